"""Paradigms run backwards: from a form to the lemmas that it might come from."""

from collections import defaultdict
from collections.abc import Iterable, Iterator

from wednesday.morphology.paradigm import Change, Paradigm
from wednesday.morphology.paradigms import MOST_PREFIXES

_Undoing = tuple[str, Change, tuple[str, ...]]  # a template's prefix, its stem's change, and the lemma's endings


class Stripper:
    """Proposes lemmas. It misses none but proposes too many, so callers inflect each to see whether the form comes out.

    The index holds affixes and principal parts alone, and so costs nothing for each stem in the lexicon.
    """

    def __init__(self, paradigms: Iterable[Paradigm]) -> None:
        self._by_suffix: dict[str, set[_Undoing]] = defaultdict(set)
        self._by_part: dict[str, set[str]] = defaultdict(set)
        self._suppletive: dict[str, set[str]] = defaultdict(set)
        self._prefixes: set[str] = set()
        self._particles: set[str] = set()
        self._droppable: set[str] = set()
        for paradigm in paradigms:
            self._add(paradigm)
        self._longest = max(map(len, (*self._by_suffix, *self._by_part)), default=0)

    def _add(self, paradigm: Paradigm) -> None:
        for prefix, stem, suffix in {template for template, _ in paradigm.slots}:
            if stem:
                endings = () if stem == "LEMMA" else paradigm.strip
                self._by_suffix[suffix].add((prefix, paradigm.changes.get(stem, ()), endings))
            else:
                self._suppletive[suffix].update(paradigm.lemmas, paradigm.irregular)
        for key, parts in paradigm.irregular.items():
            for part in "/".join(parts).split("/"):
                self._by_part[part].add(key.removeprefix("-"))
        self._prefixes.update(paradigm.prefixes)
        self._droppable.add(paradigm.drops)
        if paradigm.detached:
            self._particles.update(paradigm.prefixes)

    def lemmas(self, form: str) -> set[str]:
        """The lemmas that the form might come from."""
        return {form, *self._prefixed(form, MOST_PREFIXES)}

    def with_particles(self, lemmas: set[str]) -> set[str]:
        """These lemmas, and those that a particle elsewhere in the sentence would make of them."""
        return lemmas | {particle + lemma for particle in self._particles for lemma in lemmas}

    def _prefixed(self, form: str, most: int) -> Iterator[str]:
        yield from self._simple(form)
        for prefix in self._prefixes if most else ():
            if form.startswith(prefix):
                yield from (prefix + lemma for lemma in self._prefixed(form[len(prefix) :], most - 1))

    def _simple(self, form: str) -> Iterator[str]:
        for dropped in {"", *self._droppable}:
            yield from self._suppletive.get(dropped + form, ())
        stems = set()
        for at in range(max(0, len(form) - self._longest), len(form) + 1):
            for prefix, change, endings in self._by_suffix.get(form[at:], ()):
                options = [form[len(prefix) : at]] if form.startswith(prefix) else []
                if prefix and prefix in self._droppable:
                    options.append(form[:at])
                for stem in options:
                    stems.add(stem)
                    for base in _unchanged(stem, change):
                        yield base
                        yield from (base + ending for ending in endings)
        for stem in stems:
            for at in range(max(0, len(stem) - self._longest), len(stem) + 1):
                yield from (stem[:at] + ending for ending in self._by_part.get(stem[at:], ()))


def _unchanged(stem: str, change: Change) -> Iterator[str]:
    """The bases that a change might have turned into this stem."""
    yield stem
    for old, new in change:
        if old.endswith("$"):
            if stem.endswith(new):
                yield stem.removesuffix(new) + old[:-1]
        else:
            places = (at for at in range(len(stem) + 1) if stem.startswith(new, at))
            yield from (stem[:at] + old + stem[at + len(new) :] for at in places)
