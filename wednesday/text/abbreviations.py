"""Periods that belong to a word. The sentence splitter and the tokenizer must agree on them."""

import re
from collections.abc import Mapping
from enum import Enum, auto
from typing import Any

from wednesday.text.characters import normalised

_DOTTED = re.compile(r"(?:[^\W\d_]\.){2,}")
_ORDINAL = re.compile(r"(?:\d{1,2}|[IVX]{1,5})\.")


class Period(Enum):
    """What the period at the end of a word does."""

    FULL_STOP = auto()
    INNER = auto()  # marks an abbreviation that something follows
    EITHER = auto()  # marks an abbreviation, and may end the sentence too


class Abbreviations:
    """A language's abbreviations, with initials and ordinals."""

    def __init__(self, orthography: Mapping[str, Any]) -> None:
        self._inner = frozenset(orthography.get("abbreviations", ()))
        self._final = frozenset(orthography.get("final_abbreviations", ()))
        self._common = frozenset(orthography.get("common", ()))
        self._ordinals: bool = orthography.get("ordinal_period", False)

    def lists(self, word: str) -> bool:
        """Whether the word is a listed abbreviation, in any case."""
        return not self._inner.isdisjoint({word, word.lower()})

    def period(self, word: str, following: str) -> Period:
        """Judge a word that ends in a period, given the next character that is no space (if any)."""
        word = normalised(word)
        spellings = {word, word.lower(), word.capitalize()} if word.isupper() else {word, word.lower()}
        if spellings & self._final:
            return Period.EITHER
        initial = len(word) == 2 and word[0].isupper()
        if spellings & self._inner and not initial:
            also_a_word = word[:-1].lower() in self._common
            return Period.FULL_STOP if also_a_word and not following.isdigit() else Period.INNER
        if _DOTTED.fullmatch(word):
            return Period.EITHER if word.islower() else Period.INNER
        if initial or (self._ordinals and _ORDINAL.fullmatch(word)):
            return Period.INNER if following.isalnum() or following == "," else Period.FULL_STOP
        return Period.FULL_STOP
