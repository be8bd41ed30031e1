"""One paradigm, with its inheritance resolved: from a lemma to its forms."""

import re
from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property, lru_cache
from typing import Any, NamedTuple

from wednesday.morphology.features import Cell, read_cell

RARE = 0.1
"""The likelihood of a form marked `~`."""

Change = tuple[tuple[str, str], ...]
"""How a stem differs from the base: pairs of old and new letters, where `$` stands for the end."""

_STEM = re.compile(r"(?:([^+]*)\+)?([A-Z][A-Z0-9]+)(?:\+(.*))?")


class Template(NamedTuple):
    """A stem between affixes; with no stem, `suffix` is the whole form."""

    prefix: str
    stem: str
    suffix: str


class Paradigm:
    """A table of templates, and the rules that make the stems which they name."""

    def __init__(self, name: str, data: Mapping[str, Any], parent: "Paradigm | None") -> None:
        self.name = name
        self.lemmas: Sequence[str] = data.get("lemmas", ())
        self.endings: Sequence[str] = data.get("endings", ())
        self.pattern = re.compile(data["pattern"]) if data.get("pattern") else None
        self.irregular: Mapping[str, Sequence[str]] = data.get("irregular", {})
        self.prefixes: Sequence[str] = data.get("prefixes", ())
        self.drops: str = data.get("drops", "")
        self.detached = read_cell(data.get("detached", "")).features

        above: Mapping[str, Any] = parent._data if parent else {}
        self._data: dict[str, Any] = {**above, **data}
        for key in ("stems", "cells"):
            self._data[key] = {**above.get(key, {}), **data.get(key, {})}
        self._data["forms"] = _overlaid(above.get("forms", {}), data.get("forms", {}))

        self.categories: Sequence[str] = self._data.get("categories", ())
        self.when: Mapping[str, Sequence[str]] = self._data.get("when", {})
        self.parts: Sequence[str] = self._data.get("parts", ())
        self.strip = tuple(sorted(self._data.get("strip", ()), key=len, reverse=True))
        self.changes: dict[str, Change] = {
            stem: (("$", rule),) if isinstance(rule, str) else tuple(rule.items())
            for stem, rule in self._data["stems"].items()
        }

    @cached_property
    def slots(self) -> list[tuple[Template, Cell]]:
        """Every template with the cell that it fills."""
        slots = [
            slot
            for row, templates in self._data["forms"].items()
            for written, cell in zip(templates, self._data["cells"].get(row, ()), strict=False)
            for slot in _slots(written, cell)
        ]
        return slots + [
            (Template(prefix, stem, suffix.removesuffix(full) + short), Cell(cell.features, cell.likelihood * RARE))
            for full, short in self._data.get("apocope", {}).items()
            for (prefix, stem, suffix), cell in slots
            if suffix.endswith(full)
        ]

    def serves(self, category: str, features: Mapping[str, str]) -> bool:
        """Whether a stem of this category and with these features may take the paradigm."""
        return category in self.categories and all(
            set(features.get(name, "none").split("|")) in (set(value.split("|")) for value in values)
            for name, values in self.when.items()
        )

    def inflect(self, lemma: str, drops: str = "") -> Iterator[tuple[str, Cell]]:
        """The forms of a lemma, leaving out the prefix `drops` wherever a template has it."""
        stems = self._stems(lemma)
        for (prefix, name, suffix), cell in self.slots:
            for stem in stems[name]:
                yield (stem + suffix if prefix == drops else prefix + stem + suffix), cell

    def _stems(self, lemma: str) -> dict[str, list[str]]:
        base = next((lemma.removesuffix(ending) for ending in self.strip if lemma.endswith(ending)), lemma)
        stems = {"": [""], "LEMMA": [lemma], "BASE": [base]} | {part: [base] for part in self.parts}
        stems |= {name: [_changed(base, change)] for name, change in self.changes.items()}
        if self.irregular:
            keys = (lemma, *(f"-{lemma[at:]}" for at in range(len(lemma))))
            if key := next((key for key in keys if key in self.irregular), None):
                head = lemma.removesuffix(key.removeprefix("-"))
                for name, written in zip(self.parts, self.irregular[key], strict=True):
                    options = [option for option in written.split("/") if option != "_"]
                    stems[name] = [stems[name][0] if option == "=" else head + option for option in options]
        return stems


def _overlaid(above: Mapping[str, Sequence[str]], own: Mapping[str, Sequence[str]]) -> dict[str, Sequence[str]]:
    """A child's rows laid over its parent's, with each `=` filled in."""
    rows = dict(above)
    for row, templates in own.items():
        inherited = [*above.get(row, ()), *["_"] * len(templates)]
        rows[row] = [
            "/".join(old if option == "=" else option for option in new.split("/")) if "=" in new else new
            for new, old in zip(templates, inherited, strict=False)
        ]
    return rows


@lru_cache(maxsize=8192)
def _slots(written: str, features: str) -> tuple[tuple[Template, Cell], ...]:
    cell = read_cell(features)
    rare = Cell(cell.features, cell.likelihood * RARE)
    options = (option for option in written.split("/") if option != "_")
    return tuple((_template(option.lstrip("~")), rare if option.startswith("~") else cell) for option in options)


def _template(text: str) -> Template:
    if text.startswith("-"):
        return Template("", "BASE", text[1:])
    if found := _STEM.fullmatch(text):
        return Template(*found.groups(""))
    return Template("", "", text)


def _changed(base: str, change: Change) -> str:
    """Apply the pair that fits furthest to the right; of two that end together, the longer."""
    marked = base + "$"
    fits = [(at + len(old), len(old), new) for old, new in change if (at := marked.rfind(old)) >= 0]
    if not fits:
        return base
    end, length, new = max(fits)
    return base[: end - length] + new + base[end:]
