"""A language's paradigms: which one a stem takes, and what forms that gives it."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from typing import Any

from wednesday.morphology.features import Cell, satisfies
from wednesday.morphology.paradigm import Paradigm
from wednesday.morphology.words import Stem

_SHORTEST_ROOT = 5  # what a prefix must leave of a lemma, unless a paradigm lists the rest
MOST_PREFIXES = 3


class Paradigms:
    """All paradigms by name, indexed by the lemmas, prefixes and endings that choose them."""

    def __init__(self, data: Mapping[str, Mapping[str, Any]]) -> None:
        self.named: dict[str, Paradigm] = {}
        self._by_lemma: dict[str, list[Paradigm]] = defaultdict(list)
        self._by_prefix: dict[str, list[Paradigm]] = defaultdict(list)
        self._by_ending: dict[str, list[Paradigm]] = defaultdict(list)

        def build(name: str) -> Paradigm:
            if name not in self.named:
                parent = data[name].get("parent")
                self.named[name] = Paradigm(name, data[name], build(parent) if parent else None)
            return self.named[name]

        for paradigm in sorted(map(build, data), key=lambda each: (not each.pattern, not each.when, each.name)):
            for key in (*paradigm.lemmas, *paradigm.irregular):
                index = self._by_ending if key.startswith("-") else self._by_lemma
                index[key.removeprefix("-")].append(paradigm)
            for ending in paradigm.endings:
                self._by_ending[ending.removeprefix("-")].append(paradigm)
            for prefix in paradigm.prefixes:
                self._by_prefix[prefix].append(paradigm)
        self._prefixes = sorted(self._by_prefix, key=len, reverse=True)
        self._longest_ending = max(map(len, self._by_ending), default=0)

    def of(self, stem: Stem) -> list[Paradigm]:
        """The paradigms that a stem takes: none if it is invariable, and several only if several list it."""
        if stem.paradigm:
            return [self.named[stem.paradigm]]
        lemma = stem.lemma
        if listing := [each for each in self._by_lemma.get(lemma, ()) if each.serves(stem.category, stem.features)]:
            return listing
        for prefix in self._prefixes:
            if self._parts_at(prefix, lemma):
                for paradigm in self._by_prefix[prefix]:
                    if paradigm.serves(stem.category, stem.features):
                        return [paradigm]
        for at in range(max(0, len(lemma) - self._longest_ending), len(lemma) + 1):
            for paradigm in self._by_ending.get(lemma[at:], ()):
                pattern = paradigm.pattern
                if paradigm.serves(stem.category, stem.features) and (not pattern or pattern.search(lemma)):
                    return [paradigm]
        return []

    def inflect(self, stem: Stem, drops: str = "", depth: int = 0) -> Iterator[tuple[str, Cell]]:
        """The forms of a stem, each with the cell that it fills."""
        paradigms = self.of(stem) if depth <= MOST_PREFIXES else []
        if not paradigms:
            yield stem.lemma, Cell(())
        for paradigm in paradigms:
            if paradigm.prefixes:
                yield from self._inflect_prefixed(stem, paradigm, drops, depth)
            else:
                yield from paradigm.inflect(stem.lemma, drops)

    def _parts_at(self, prefix: str, lemma: str) -> bool:
        if not lemma.startswith(prefix):
            return False
        return len(lemma) - len(prefix) >= _SHORTEST_ROOT or lemma[len(prefix) :] in self._by_lemma

    def _inflect_prefixed(self, stem: Stem, paradigm: Paradigm, drops: str, depth: int) -> Iterator[tuple[str, Cell]]:
        fitting = [prefix for prefix in paradigm.prefixes if stem.lemma.startswith(prefix)]
        prefix = max(fitting, key=lambda each: (self._parts_at(each, stem.lemma), len(each)), default="")
        root = Stem(stem.lemma[len(prefix) :], stem.category, stem.features)
        for form, cell in self.inflect(root, paradigm.drops or drops, depth + 1):
            yield prefix + form, cell
            if paradigm.detached and not depth and satisfies(cell.features, paradigm.detached):
                yield form, Cell((*cell.features, ("Particle", prefix)), cell.likelihood)
        if not depth:
            for form, cell in paradigm.inflect(root.lemma):
                yield prefix + form, cell
