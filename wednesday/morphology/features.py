"""Features as the lexicon writes them, and the unification of a stem's with an affix's."""

from collections.abc import Mapping
from functools import lru_cache
from typing import NamedTuple

Features = tuple[tuple[str, str], ...]


class Cell(NamedTuple):
    """A place in a paradigm."""

    features: Features
    likelihood: float = 1.0


@lru_cache(maxsize=4096)
def read_cell(text: str) -> Cell:
    """Read `Number=Plur Person=3 likelihood=0.5`."""
    pairs = {name: value for name, _, value in (token.partition("=") for token in text.split()) if value}
    likelihood = float(pairs.pop("likelihood", 1))
    return Cell(tuple(sorted(pairs.items())), likelihood)


def unify(stem: Mapping[str, str], affix: Features) -> Features | None:
    """The features of stem and affix together, or None if they clash. A value that ends in `!` overrides the stem's.

    >>> unify({"Gender": "Masc|Fem"}, (("Gender", "Fem"), ("Number", "Plur")))
    (('Gender', 'Fem'), ('Number', 'Plur'))
    """
    merged = dict(stem)
    for name, value in affix:
        if name not in merged or value.endswith("!"):
            merged[name] = value.removesuffix("!")
        elif shared := [each for each in merged[name].split("|") if each in value.split("|")]:
            merged[name] = "|".join(shared)
        else:
            return None
    return tuple(sorted(merged.items()))


def satisfies(features: Features, wanted: Features) -> bool:
    """Whether each wanted feature is there, with a value that fits."""
    have = dict(features)
    return all(name in have for name, _ in wanted) and unify(have, wanted) is not None
