"""The morphology's one door."""

from collections.abc import Iterable, Mapping, Sequence
from functools import cached_property, lru_cache
from typing import Any

from wednesday.morphology.features import Features
from wednesday.morphology.guesser import Guesser
from wednesday.morphology.lattice import Lattice
from wednesday.morphology.lookup import CACHED_FORMS, Lookup
from wednesday.morphology.multiwords import Multiwords
from wednesday.morphology.paradigms import Paradigms
from wednesday.morphology.readings import Readings
from wednesday.morphology.stems import Stems
from wednesday.morphology.words import Inflection, Piece, Split, Stem, Token
from wednesday.text.characters import normalised, opens_sentence
from wednesday.text.tokenizer import Tokenizer


class Morphology:
    """A language's words. It takes the validated sections of the lexicon as plain data; threads may share it."""

    def __init__(
        self,
        paradigms: Mapping[str, Mapping[str, Any]],
        guesses: Mapping[str, Mapping[str, Any]],
        orthography: Mapping[str, Any],
        stems: Iterable[Stem],
    ) -> None:
        self._stems = Stems(Paradigms(paradigms), stems)
        lookup = Lookup(self._stems, orthography)
        self._spelling = lru_cache(CACHED_FORMS)(lookup.spelling)
        self._readings = Readings(lookup, Guesser(guesses, self._stems))
        self._lattice = Lattice(self._readings, orthography)
        self._tokenizer = Tokenizer(orthography, self._lattice.knows)

    def inflections(self, form: str, initial: bool = False) -> tuple[Inflection, ...]:
        """The readings of one word, likeliest first. `initial` says that it starts a sentence."""
        return self._readings.all(normalised(form), initial)

    def guessed(self, form: str, initial: bool = False) -> tuple[Inflection, ...]:
        """Every guess at a word, even a listed one, however faint."""
        return self._readings.guessed(normalised(form), initial)

    def spelling(self, form: str) -> str:
        """A word as clean text would have it, so that how it was typed sways no weight."""
        return self._spelling(normalised(form)) if form else form

    def spellings(self, forms: Sequence[str]) -> list[str]:
        """The same for a sentence. One all in capitals gets its case back, if the lexicon leaves no doubt of it."""
        spelt = [self.spelling(form) for form in forms]
        if not "".join(spelt).isupper():
            return spelt
        cased = [self._usual_case(form) if form.isupper() else form for form in spelt]
        if not all(cased):
            return spelt
        first = next(at for at, form in enumerate(spelt) if form.isupper())
        cased[first] = cased[first][0].upper() + cased[first][1:]
        return cased

    def _usual_case(self, form: str) -> str:
        """How a word in capitals is usually written; the empty string if it is not listed, or listed in two ways."""
        lemmas = {each.lemma for each in self._readings.listed(form, True)}
        ways = {form if each.isupper() else form.capitalize() if each[0].isupper() else form.lower() for each in lemmas}
        return ways.pop() if len(ways) == 1 else ""

    def forms(self, lemma: str, category: str) -> list[tuple[str, Features]]:
        """The forms of a listed word, with their features."""
        stems = [stem for stem in self._stems.by_lemma.get(lemma, ()) if stem.category == category]
        return list(dict.fromkeys((form, each.features) for stem in stems for form, each in self._stems.inflect(stem)))

    def tokens(self, text: str) -> list[Token]:
        """The tokens of one sentence."""
        spans = list(self._tokenizer.spans(text))
        forms = [text[start:end] for start, end in spans]
        return [
            Token(form, start, end, self._lattice.splits(form, initial))
            for form, (start, end), initial in zip(forms, spans, _initials(forms), strict=True)
        ]

    def given(
        self,
        forms: Sequence[str],
        spans: Sequence[tuple[int, int]] | None = None,
        ranges: Iterable[tuple[int, int, str]] = (),
    ) -> list[Token]:
        """One token of one word for each form.

        `spans` are the words' offsets, by default as if spaces joined them. `ranges` are the multiword tokens, as the
        index of the first word, the index after the last, and the token's form; they narrow their words' readings.
        """
        initials = _initials(forms)
        readings = [self._unsplit(form, initial) for form, initial in zip(forms, initials, strict=True)]
        unlisted = [not self._lattice.knows(form) for form in forms]
        pairs = [
            (at, at + 2, joined)
            for at in range(len(forms) - 1)
            if (unlisted[at] or unlisted[at + 1])
            and len(self._lattice.fused_words(normalised(joined := forms[at] + forms[at + 1]).lower())) == 2
        ]
        for first, end, form in (*pairs, *ranges):
            for split in self._lattice.splits(form, initials[first]):
                if len(split.words) == end - first:
                    readings[first:end] = [word.inflections for word in split.words]
                    break
        return [
            Token(form, start, end, (Split((Piece(form, inflections),), 1.0),))
            for form, (start, end), inflections in zip(forms, spans or _spaced(forms), readings, strict=True)
        ]

    def multiwords(self, tokens: Iterable[Token]) -> list[tuple[int, int, Inflection]]:
        """The multi-word entries over the words of the likeliest splits: first word, last word + 1, and reading."""
        return list(self._multiwords.find([word for token in tokens for word in token.splits[0].words]))

    @cached_property
    def _multiwords(self) -> Multiwords:
        return Multiwords(self._stems, self._tokenizer, self._lattice)

    def _unsplit(self, form: str, initial: bool) -> tuple[Inflection, ...]:
        """The readings of a word that may not be split; a fused one that is not listed stands for its first word."""
        if not self._readings.listed(normalised(form), initial):
            first, *others = self._lattice.splits(form, initial)[0].words
            if others and any(each.guess is None for each in first.inflections):
                return first.inflections
        return self.inflections(form, initial)


def _initials(forms: Sequence[str]) -> list[bool]:
    """For each word, whether its place would explain a capital. In a sentence all in capitals, every place does."""
    shouted = "".join(forms).isupper()
    initials, initial = [], True
    for form in forms:
        initials.append(initial or shouted)
        initial = opens_sentence(form) or (initial and not any(map(str.isalpha, form)))
    return initials


def _spaced(forms: Sequence[str]) -> list[tuple[int, int]]:
    spans, start = [], 0
    for form in forms:
        spans.append((start, start + len(form)))
        start += len(form) + 1
    return spans
