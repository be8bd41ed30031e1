"""A sentence's words as idioms compare them."""

from collections import defaultdict
from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from functools import cached_property

from wednesday.chart.edges import Edge
from wednesday.chart.lattice import Lattice
from wednesday.idioms.entry import Fragment, Spec


class Wording:
    """A word's `keys` are its form and all its lemmas; the other lists go by its likeliest reading."""

    def __init__(self, lattice: Lattice, key: Callable[[str], str]) -> None:
        self.lattice, self.key = lattice, key
        self.forms = [key(word.form) for word in lattice.words]
        self.is_word = [any(map(str.isalnum, form)) for form in self.forms]
        self.keys = [{form} for form in self.forms]
        for item in lattice.items:
            if len(item.words) == 1 and item.head < lattice.length:
                self.keys[item.head].add(key(item.reading.lemma))
        self.positions: dict[str, list[int]] = defaultdict(list)
        for at, keys in enumerate(self.keys):
            for each in keys:
                self.positions[each].append(at)

    @cached_property
    def upos(self) -> list[str]:
        return [self.lattice.likeliest(word).upos for word in self.lattice.words]

    @cached_property
    def lemmas(self) -> list[str]:
        return [self.key(self.lattice.likeliest(word).reading.lemma) for word in self.lattice.words]

    @cached_property
    def concepts(self) -> list[int]:
        return [self.lattice.likeliest(word).reading.sense.concepts for word in self.lattice.words]

    def find(self, keys: Iterable[str]) -> list[int]:
        """The words that have any of some keys."""
        return sorted({at for key in keys for at in self.positions.get(self.key(key), ())})

    def heads(self, fragment: Fragment) -> list[int]:
        """The words that could be a fragment's Main."""
        return self.find(fragment.words) if fragment.spec in (Spec.WORD, Spec.MORPHWORD) else []

    def nearest(self, keys: Iterable[str], near: float, taken: Collection[int] = ()) -> int | None:
        return min((at for at in self.find(keys) if at not in taken), key=lambda at: abs(at - near), default=None)

    def place(self, calls: Sequence[Sequence[str]], among: Collection[int]) -> list[int]:
        """Where an idiom's words are, in its own order: among some words, or else as near to them as may be."""
        found: list[int] = []
        for call in calls:
            options = [at for at in self.find(call) if at not in found]
            if options:
                found.append(min(options, key=lambda at: min(abs(at - other) for other in among)))
        return found

    def runs(self, forms: Sequence[str]) -> Iterator[list[int]]:
        """Each place where some forms follow one another. Hyphens and commas between them do not matter."""
        for start in self.positions.get(forms[0], ()):
            found = [at for at in range(start, min(start + 2 * len(forms), len(self.forms))) if self.is_word[at]]
            if [self.forms[at] for at in found[: len(forms)]] == list(forms):
                yield found[: len(forms)]

    def span(self, edge: Edge) -> list[int]:
        place = self.lattice.place
        return [at for at in range(place[edge.start], place[edge.end]) if self.is_word[at]]

    def text(self, edge: Edge) -> str:
        return " ".join(self.lattice.words[at].form for at in self.span(edge))
