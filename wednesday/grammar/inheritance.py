"""Word classes: an entry is what its classes say, in order, and then what it says itself."""

from collections.abc import Mapping
from typing import Any

Data = dict[str, Any]


def overlay(below: Data, above: Data) -> Data:
    """Mappings merge key by key; anything else, `None` too, replaces what lies below."""
    merged = dict(below)
    for key, value in above.items():
        old = merged.get(key)
        merged[key] = overlay(old, value) if isinstance(old, dict) and isinstance(value, dict) else value
    return merged


def setting(token: str) -> Data | None:
    """What a token of an entry's line says directly, or None if it only names a class.

    >>> setting("obj=food|drink"), setting("Gender=Fem"), setting("obj?")
    ({'selects': {'obj': ['food', 'drink']}}, {'features': {'Gender': 'Fem'}}, {'impulses': {'obj': {'must': 0.7}}})
    """
    key, sign, value = token.partition("=")
    if not sign:
        return {"impulses": {token[:-1]: {"must": 1.0 if token[-1] == "!" else 0.7}}} if token[-1] in "!?" else None
    if key == "likelihood":
        return {key: float(value)}
    if key in ("lemma", "predicate", "paradigm", "mark", "cat"):
        return {key: value}
    if key in ("sem", "upos"):
        return {key: value.split("|")}
    return {"features": {key: value}} if key[:1].isupper() else {"selects": {key: value.split("|")}}


class Classes:
    """The lattice of word classes. It must have no cycle; `check` sees to that."""

    def __init__(self, classes: Mapping[str, Data]) -> None:
        self.classes = classes
        self._inherited: dict[tuple[str, ...], Data] = {}

    def parents(self, entry: Data) -> list[str]:
        """The classes that an entry names. `obj!` names the class `obj` only if the entry lacks that impulse."""
        names: list[str] = []
        for token in entry.get("is", ()):
            name = token.rstrip("!?")
            if name in self.classes and (name == token or name not in self._inherit(tuple(names)).get("impulses", ())):
                names.append(name)
        return names

    def resolve(self, entry: Data) -> Data:
        """The entry with all that it inherits; `named` lists its own classes, and `classes` all their ancestors too."""
        return overlay(self._inherit(tuple(self.parents(entry))), self._own(entry))

    def _inherit(self, parents: tuple[str, ...]) -> Data:
        if parents not in self._inherited:
            # Each ancestor speaks once, so that a class met again on a second path undoes nothing.
            ancestors = list(dict.fromkeys(name for parent in parents for name in self._lineage(parent)))
            merged: Data = {"classes": ancestors, "named": parents}
            for name in ancestors:
                merged = overlay(merged, self._own(self.classes[name]))
            merged.pop("example", None)
            self._inherited[parents] = merged
        return self._inherited[parents]

    def _lineage(self, name: str) -> list[str]:
        return [*self._inherit(tuple(self.parents(self.classes[name])))["classes"], name]

    @staticmethod
    def _own(entry: Data) -> Data:
        own: Data = {}
        for token in entry.get("is", ()):
            own = overlay(own, setting(token) or {})
        return overlay(own, {key: value for key, value in entry.items() if key != "is"})
