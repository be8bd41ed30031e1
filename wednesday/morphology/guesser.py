"""Readings for words that the lexicon lacks."""

import re
from bisect import bisect_left
from collections.abc import Iterator, Mapping
from functools import cached_property
from os.path import commonprefix
from typing import Any

from wednesday.morphology.features import read_cell
from wednesday.morphology.stems import Stems
from wednesday.morphology.stripping import Stripper
from wednesday.morphology.words import Inflection, Stem, ranked, scaled
from wednesday.text.characters import shape_of

_LONGEST_ANALYSED = 60  # a longer string is no inflected word
_SHORTEST_BASE = 2
_SHORTEST_INFLECTED = 4
_SHORTEST_MEMBER = 3  # of a compound
_LETTER = 4.0  # how much likelier a lemma is for each letter of the form that it accounts for
_LETTERS_COMPARED = 5
_LEMMAS_KEPT = 2
_RUNNER_UP = 0.3  # a guess's second lemma is kept if it is this likely beside the first
_COMPOUND = 5.0
_NEEDLESS_CAPITAL = 0.1
_NEEDED_CAPITAL = 0.7


class Guess:
    """One entry of `guesses`."""

    def __init__(self, data: Mapping[str, Any], stems: Stems) -> None:
        self.line: str = data["line"]
        self.category: str = data["category"]
        self.shape: str = data.get("shape", "word")
        self.always: bool = data.get("always", False)
        self.likelihood = float(data.get("likelihood", 1))
        self._compound: bool = data.get("compound", False)
        self._pattern = re.compile(data["pattern"]) if data.get("pattern") else None
        self._features = dict(read_cell(data.get("features", "")).features)
        self._paradigms = {stems.paradigms.named[name] for name in data.get("paradigms", ())}
        self._stems = stems
        self.by_analogy = bool(self._paradigms) and not self._pattern and not self._compound
        """Whether its only evidence is likeness to listed words, which is weighed against that of other guesses."""

    def as_is(self, form: str) -> Inflection:
        """The form as its own lemma."""
        return Inflection(form, self.category, tuple(sorted(self._features.items())), self.likelihood, self.line)

    def inflections(self, form: str) -> list[Inflection]:
        """The guessed readings of a form that has the right shape."""
        if self.shape == "word":
            form = form.lower()
        if (self._compound or self._paradigms or self._pattern) and len(form) > _LONGEST_ANALYSED:
            return []
        if self._pattern and not self._pattern.fullmatch(form):
            return []
        if self._compound:
            return self._by_last_member(form)
        if not self._paradigms:
            return [self.as_is(form)]
        found = self._by_paradigm(form.capitalize() if form.isupper() else form)
        return scaled(found if self.by_analogy else _relative(found), self.likelihood)

    def _by_last_member(self, form: str) -> list[Inflection]:
        for at in range(2, len(form) - _SHORTEST_MEMBER + 1):
            head, member = form[:at], form[at:]
            found = [
                each._replace(lemma=head + (each.lemma if head.endswith("-") else each.lemma.lower()), guess=self.line)
                for spelling in {member.lower(), member.capitalize()}
                for each in self._stems.inflections(spelling)
                if each.category == self.category and "Particle" not in dict(each.features)
            ]
            if found and (at >= _SHORTEST_MEMBER or head.endswith("-")):
                return scaled(found, self.likelihood * _COMPOUND)
        return []

    def _by_paradigm(self, form: str) -> list[Inflection]:
        candidates = sorted(self._candidates(form), key=lambda each: (-each[0], each[1][0].lemma))[:_LEMMAS_KEPT]
        return [
            each._replace(likelihood=each.likelihood * weight, guess=self.line)
            for weight, readings in candidates
            if weight >= candidates[0][0] * _RUNNER_UP
            for each in readings
        ]

    def _candidates(self, form: str) -> Iterator[tuple[float, tuple[Inflection, ...]]]:
        """The readings that each possible lemma gives, the best at 1, with the weight of that lemma."""
        for lemma in self._stripper.lemmas(form):
            stem = Stem(lemma, self.category, self._features)
            if lemma != form and min(len(lemma), len(form)) < _SHORTEST_INFLECTED:
                continue
            if self._paradigms.isdisjoint(self._stems.paradigms.of(stem)):
                continue
            if readings := ranked(each for _, each in self._stems.inflect(stem, form)):
                yield readings[0].likelihood * self._analogy(form, lemma), tuple(_relative(list(readings)))

    def _analogy(self, form: str, lemma: str) -> float:
        """The listed lemmas that end as this one does, each counting more the more letters of the form it explains."""
        shared = len(commonprefix([form, lemma]))  # noqa: RUF071 - letters, not paths
        affix = min(len(form) - shared, _LETTERS_COMPARED + 1) if shared >= _SHORTEST_BASE else 0
        weight = 0.5
        for letters in range(not affix, min(_LETTERS_COMPARED, shared) + 1):
            ending = lemma[shared - letters :][::-1]
            count = bisect_left(self._backwards, ending + "\U0010ffff") - bisect_left(self._backwards, ending)
            weight += count * _LETTER**letters
        return weight * _LETTER**affix

    @cached_property
    def _stripper(self) -> Stripper:
        prefixed = any(paradigm.prefixes for paradigm in self._paradigms)
        return Stripper(self._stems.paradigms.named.values() if prefixed else self._paradigms)

    @cached_property
    def _backwards(self) -> list[str]:
        """The listed lemmas of this kind, spelt backwards and sorted."""
        return sorted(
            lemma[::-1]
            for lemma, stems in self._stems.by_lemma.items()
            for stem in stems
            if stem.category == self.category
            and all(stem.features.get(name, value) == value for name, value in self._features.items())
        )


class Guesser:
    """All of a language's guesses, weighed against one another."""

    def __init__(self, guesses: Mapping[str, Mapping[str, Any]], stems: Stems) -> None:
        self._guesses = [Guess(guesses[name], stems) for name in sorted(guesses)]

    def guessed(self, form: str, initial: bool) -> tuple[Inflection, ...]:
        """Every guess at a form, the best with likelihood 1; never none, if the grammar has any guess."""
        shapes = _shapes(form, initial)
        analogies: list[Inflection] = []
        others: list[Inflection] = []
        for guess in self._guesses:
            if guess.shape in shapes:
                (analogies if guess.by_analogy else others).extend(scaled(guess.inflections(form), shapes[guess.shape]))
        fit = max((shapes.get(guess.shape, 0) for guess in self._guesses if guess.by_analogy), default=1)
        found = scaled(_relative(analogies), fit) + others
        if not found:
            last_resort = [guess for guess in self._guesses if guess.shape == "symbol"] or self._guesses[:1]
            found = [guess.as_is(form) for guess in last_resort]
        return ranked(_relative(found))

    def always(self, form: str) -> list[Inflection]:
        """The guesses that even a listed form gets."""
        shapes = _shapes(form, initial=False)
        fitting = (guess for guess in self._guesses if guess.always and guess.shape in shapes)
        return [each for guess in fitting for each in _no_likelier(guess.inflections(form), guess.likelihood)]


def _shapes(form: str, initial: bool) -> dict[str, float]:
    """The shapes of guess that fit a form, and how well."""
    shape = shape_of(form)
    if shape != "capitalised":
        return {shape: 1.0}
    return {"word": 1.0, shape: _NEEDED_CAPITAL} if initial else {"word": _NEEDLESS_CAPITAL, shape: 1.0}


def _relative(inflections: list[Inflection]) -> list[Inflection]:
    return scaled(inflections, 1 / (max((each.likelihood for each in inflections), default=1) or 1))


def _no_likelier(inflections: list[Inflection], likelihood: float) -> list[Inflection]:
    return scaled(_relative(inflections), min(likelihood, 1))
