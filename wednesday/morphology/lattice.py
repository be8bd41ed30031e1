"""The ways in which one token may be several words: fused words and enclitics."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import lru_cache
from typing import Any

from wednesday.morphology.features import read_cell, satisfies
from wednesday.morphology.lookup import CACHED_FORMS
from wednesday.morphology.readings import Readings
from wednesday.morphology.words import Inflection, Piece, Split, ranked, scaled
from wednesday.text.characters import normalised

# The weights of a token's splits, against 1 for an enclitic on a listed host of the likeliest kind.
_FUSED = 200.0
_LISTED_WHOLE = 40.0
_NAME_WHOLE = 2.0
_GUESSED_HOST = 0.2
_GUESSED_WHOLE = 0.03
_SHORTEST_GUESSED_HOST = 5


class Host:
    """A kind of word that enclitics attach to."""

    def __init__(self, data: Mapping[str, Any]) -> None:
        self.likelihood = float(data.get("likelihood", 1))
        self.restores: str = data.get("restores", "")
        self._categories: Sequence[str] = data.get("categories", ())
        self._features = [read_cell(text).features for text in data.get("features", ())] or [()]
        self._pattern = re.compile(data.get("pattern") or "")
        self._enclitics: Sequence[str] = data.get("enclitics", ())
        self._doubles: str = data.get("doubles", "")

    def before(self, rest: str, enclitic: str) -> str:
        """The host that `rest` spells before this enclitic, or the empty string."""
        if self._enclitics and enclitic not in self._enclitics:
            return ""
        if enclitic[0] in self._doubles:
            rest = rest[:-1] if rest[-1].lower() == enclitic[0] else ""
        return rest if self._pattern.search(rest.lower()) else ""

    def admitted(self, inflections: Iterable[Inflection]) -> tuple[Inflection, ...]:
        """Those of the readings that take enclitics."""
        return tuple(
            each
            for each in inflections
            if (not self._categories or each.category in self._categories)
            and any(satisfies(each.features, wanted) for wanted in self._features)
        )


class Lattice:
    """Splits tokens. `initial` says that a capital there tells nothing."""

    def __init__(self, readings: Readings, orthography: Mapping[str, Any]) -> None:
        self._readings = readings
        self._fused: Mapping[str, Sequence[str]] = orthography.get("fused", {})
        self._enclitics: Mapping[str, Sequence[str]] = orthography.get("enclitics", {})
        self._longest_enclitic = max(map(len, self._enclitics), default=0)
        self._hosts = [Host(data) for _, data in sorted(orthography.get("hosts", {}).items())]
        self.splits = lru_cache(CACHED_FORMS)(self._splits)

    def knows(self, written: str) -> bool:
        """Whether the lexicon has this token, as one word or fused."""
        form = normalised(written)
        return form.lower() in self._fused or bool(self._readings.listed(form, True))

    def fused_words(self, form: str) -> list[str]:
        """The words that a lower-case form stands for: itself, unless it is fused."""
        return [entry.partition("/")[0] for entry in self._fused.get(form, ())] or [form]

    def _splits(self, written: str, initial: bool) -> tuple[Split, ...]:
        form = normalised(written)
        listed = bool(self._readings.listed(form, initial))
        named = not initial and form.istitle()
        if words := self._fused.get(form.lower()):
            splits = [Split(self._pieces(words, form), _FUSED), *self._encliticised(form, initial, guess=False)]
            certain = True
        else:
            splits = list(self._encliticised(form, initial, guess=False))
            if not splits and not listed:
                splits = list(self._encliticised(form, initial, guess=True))
            certain = any("'" in piece.form for split in splits for piece in split.words[1:])
        if listed or not certain or (named and "'" not in form):
            weight = _LISTED_WHOLE if listed else _NAME_WHOLE if named else _GUESSED_WHOLE
            splits.append(Split((Piece(written, self._readings.all(form, initial)),), weight))
        return _shares(splits)

    def _encliticised(self, form: str, initial: bool, guess: bool) -> Iterator[Split]:
        for at in range(max(1, len(form) - self._longest_enclitic), len(form)):
            enclitic = form[at:].lower()
            if enclitic not in self._enclitics:
                continue
            marked = "'" in enclitic  # an apostrophe shows the joint, so the host can be anything
            for host in self._hosts:
                if not (word := host.before(form[:at], enclitic)):
                    continue
                word += host.restores
                if not guess:
                    inflections = self._readings.listed(word, initial)
                    if inflections and marked:
                        inflections = self._readings.all(word, initial)
                elif marked or (host.likelihood >= 1 and len(word) >= _SHORTEST_GUESSED_HOST):
                    inflections = self._readings.all(word, initial)
                else:
                    continue
                if admitted := host.admitted(inflections):
                    if not marked:  # the enclitic has settled what made these readings rare
                        admitted = tuple(scaled(admitted, 1 / (admitted[0].likelihood or 1)))
                    words = (Piece(word, admitted), *self._pieces(self._enclitics[enclitic], form[at:]))
                    yield Split(words, host.likelihood * (_GUESSED_HOST if guess else 1))

    def _pieces(self, words: Sequence[str], like: str) -> tuple[Piece, ...]:
        """The words that a fused token or a cluster stands for, in its case. `la/det` admits one category."""
        pieces: list[Piece] = []
        for entry in words:
            word, _, category = entry.partition("/")
            inflections = self._readings.all(word, True)
            inflections = tuple(each for each in inflections if each.category == category) or inflections
            if like.isupper():
                word = word.upper()
            elif like[0].isupper() and not pieces:
                word = word.capitalize()
            pieces.append(Piece(word, inflections))
        return tuple(pieces)


def _shares(splits: Iterable[Split]) -> tuple[Split, ...]:
    """Likeliest first and adding up to one. Splits into the same words become one, so that no analysis comes twice."""
    merged: dict[tuple[object, ...], Split] = {}
    for split in sorted(splits, key=lambda each: -each.likelihood):
        key = (split.words[0].form, *split.words[1:])
        if best := merged.get(key):
            host = [*best.words[0].inflections, *scaled(split.words[0].inflections, split.likelihood / best.likelihood)]
            split = Split((Piece(split.words[0].form, ranked(host)), *best.words[1:]), best.likelihood)
        merged[key] = split
    total = sum(split.likelihood for split in merged.values())
    return tuple(Split(split.words, split.likelihood / total) for split in merged.values())
