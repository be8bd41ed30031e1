"""Feature sets as bit fields of one integer, so that unifying is `&`.

Each feature has a bit for each of its values and one guard bit above them. Adding a full field carries into the
guard exactly when some value is left, which tests every feature at once.
"""

from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple


class Field(NamedTuple):
    offset: int
    values: tuple[str, ...]
    mask: int


class Overwrite(NamedTuple):
    """Replaces the values of some features: `features & keep | bits`."""

    keep: int
    bits: int


class Features:
    """The features of a grammar. A word that is silent on a feature has all its values, and on a flag, the first.

    >>> features = Features({"Number": ["Sing", "Plur"], "Person": ["1", "2", "3"]}, {})
    >>> verb = features.constraint({"Number": "Sing", "Person": "!3"})
    >>> features.decode(verb & features.constraint({"Person": "2|3"}))
    {'Number': 'Sing', 'Person': '2'}
    >>> features.clashes(verb & features.constraint({"Number": "Plur"}))
    ['Number']
    """

    def __init__(self, features: Mapping[str, Sequence[str]], flags: Mapping[str, Sequence[str]]) -> None:
        self.fields: dict[str, Field] = {}
        self.flags = frozenset(flags)
        self.any = self.guards = offset = 0
        for name, values in sorted({**features, **flags}.items()):
            self.fields[name] = Field(offset, tuple(values), ((1 << len(values)) - 1) << offset)
            self.any |= self.fields[name].mask
            self.guards |= 1 << (offset + len(values))
            offset += len(values) + 1
        self.at = {field.offset: name for name, field in self.fields.items()}
        self._guarded = {field.offset + len(field.values): name for name, field in self.fields.items()}
        self.defaults = self.constraint({name: values[0] for name, values in flags.items()})

    def constraint(self, spec: Mapping[str, str]) -> int:
        return self.overwritten(self.any, spec)

    def overwritten(self, features: int, spec: Mapping[str, str]) -> int:
        keep, bits = self.overwrite(spec)
        return features & keep | bits

    def overwrite(self, spec: Mapping[str, str]) -> Overwrite:
        bits = 0
        for name, written in spec.items():
            offset, values, mask = self.fields[name]
            chosen = sum({1 << (offset + values.index(value)) for value in written.lstrip("!").split("|")})
            bits |= mask & ~chosen if written.startswith("!") else chosen
        return Overwrite(self.any & ~self.mask(spec), bits)

    def knows(self, name: str, written: str) -> bool:
        return name in self.fields and set(written.split("|")) <= set(self.fields[name].values)

    def mask(self, names: Iterable[str]) -> int:
        return sum({self.fields[name].mask for name in names})

    def consistent(self, features: int) -> bool:
        return (features + self.any) & self.guards == self.guards

    def clashes(self, features: int) -> list[str]:
        """The features that have no value left."""
        names, empty = [], ~((features & self.any) + self.any) & self.guards
        while empty:
            names.append(self._guarded[(empty & -empty).bit_length() - 1])
            empty &= empty - 1
        return names

    def values(self, features: int, name: str) -> list[str]:
        field = self.fields[name]
        return [value for index, value in enumerate(field.values) if features >> (field.offset + index) & 1]

    def decode(self, features: int) -> dict[str, str]:
        """The features that say more than silence would."""
        return {
            name: "|".join(self.values(features, name))
            for name, field in self.fields.items()
            if features & field.mask != self.defaults & field.mask
        }
