"""Entries of several words."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

from wednesday.morphology.lattice import Lattice
from wednesday.morphology.stems import Stems
from wednesday.morphology.words import Inflection, Piece, ranked
from wednesday.text.characters import normalised
from wednesday.text.tokenizer import Tokenizer


class Multiwords:
    """Finds multi-word entries. An entry is cut up as a text would be, so that fused words match in both."""

    def __init__(self, stems: Stems, tokenizer: Tokenizer, lattice: Lattice) -> None:
        self._stems = stems
        self._entries: dict[str, list[tuple[list[str], str]]] = defaultdict(list)
        for entry in sorted({form for form in (*stems.by_lemma, *stems.closed) if " " in form}):
            words = [
                word
                for start, end in tokenizer.spans(entry)
                for word in lattice.fused_words(normalised(entry[start:end]).lower())
            ]
            if words:
                self._entries[words[0]].append((words, entry))

    def find(self, words: Sequence[Piece]) -> Iterator[tuple[int, int, Inflection]]:
        """Each entry in these words, as the index of its first word, the index after its last, and its reading."""
        spellings = [_spellings(word) for word in words]
        for first, options in enumerate(spellings):
            for wanted, entry in (candidate for option in options for candidate in self._entries.get(option, ())):
                end = first + len(wanted)
                if end <= len(words) and all(word in spellings[first + at] for at, word in enumerate(wanted)):
                    if entry.istitle() and words[first].form.islower():
                        continue
                    yield from ((first, end, each) for each in ranked(self._stems.inflections(entry)))


def _spellings(word: Piece) -> list[str]:
    """A word in lower case and, if it is elided or a variant (d', ad), the lemmas that it may stand for."""
    form = normalised(word.form).lower()
    listed = (each for each in word.inflections if each.guess is None)
    return sorted({form, *(each.lemma for each in listed if form.endswith("'") or not each.features)})
