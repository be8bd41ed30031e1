"""Cutting a sentence into tokens."""

import re
from collections.abc import Callable, Iterator, Mapping
from typing import Any

from wednesday.text.abbreviations import Abbreviations, Period
from wednesday.text.characters import ADDRESS, APOSTROPHES, BLANK, COMBINING, EMOTICON, HYPHENS, INVISIBLE, normalised

LONGEST_WORD = 1000

_LETTER = r"[^\W\d_]"
_RUN = rf"(?!ʼ)[^\W_](?:[^\W_ʼ]|[{COMBINING}]|(?:\u00ad\r?\n|[{INVISIBLE}])++(?=[^\W_]))*+"
_JOINT = r"(?<=\d)[.,:/](?=\d)|(?<=[A-Z])&(?=[A-Z])|_"
_WORD = rf"{_RUN}(?:(?:{_JOINT}){_RUN})*+(?:(?<=\d)°)?"
_MODIFIERS = r"[\ufe0e\ufe0f\u20e3\U0001f3fb-\U0001f3ff\U000e0020-\U000e007f]*+"
_TOKEN = re.compile(
    rf"(?P<whole>{ADDRESS}|(?<!\S)(?:{EMOTICON})|(?<!\w)[{APOSTROPHES}]\d{{2,3}}s?(?![\w{APOSTROPHES}])"
    r"|[\d#*]\ufe0f?\u20e3)"
    rf"|(?P<word>{_WORD})"
    r"|\.{2,}|[!?]+|-{2,}|\*{2,}|={2,}|_{2,}|``|''|<<|>>|[\U0001f1e6-\U0001f1ff]{2}"
    rf"|[^{BLANK}]{_MODIFIERS}(?:\u200d[^\w{BLANK}]{_MODIFIERS})*+"
)
_NEXT_WORD = re.compile(_WORD)
_HYPHENATED = re.compile(rf"[{HYPHENS}]{_WORD}")
_DOTTED = re.compile(rf"(?:{_LETTER}{{1,12}}\.){{1,6}}")
_FOLLOWING = re.compile(r"\s*(\S?)")
_OUTER_QUOTE = re.compile(rf"(?P<opening>(?<![\w{COMBINING}])[{APOSTROPHES}](?=\w))|[{APOSTROPHES}](?!\w)")
_LONGEST_CHAIN = 4  # hyphens in a listed word


class Tokenizer:
    """Finds tokens in any string, in linear time. `known` says whether the lexicon has a token."""

    def __init__(self, orthography: Mapping[str, Any], known: Callable[[str], bool]) -> None:
        self._known = known
        self._abbreviations = Abbreviations(orthography)
        self._elides = bool(orthography.get("elided"))
        self._accents = tuple(orthography.get("accents", ()))
        self._split_hyphens: bool = orthography.get("split_hyphens", False)
        self._prefixes = frozenset(prefix.rstrip("-") for prefix in orthography.get("hyphen_prefixes", ()))

    def spans(self, text: str) -> Iterator[tuple[int, int]]:
        """The start and end of each token. Only spaces, controls and invisible characters lie between them."""
        end = 0
        quoted = False
        while found := _TOKEN.search(text, end):
            start, end = found.span()
            if found["word"]:
                end = self._abbreviation(text, start, end) or self._word(text, start, end, quoted)
            elif found[0] in APOSTROPHES:
                word = _NEXT_WORD.match(text, end)
                if word and len(word[0]) <= LONGEST_WORD and self._clipped(text, start, word.end()):
                    end = word.end()
                else:
                    quoted = word is not None
            yield start, end

    def _clipped(self, text: str, start: int, end: int) -> bool:
        """Whether an apostrophe stands for the first letters of the word after it, rather than opening a quotation."""
        return self._known(text[start:end]) and not (self._known(text[start + 1 : end]) and _closes_later(text, end))

    def _abbreviation(self, text: str, start: int, end: int) -> int:
        """The end of the abbreviation that starts here, or 0."""
        if text[end : end + 1] != ".":
            return 0
        dotted = _DOTTED.match(text, start)
        ending = dotted and _NEXT_WORD.match(text, dotted.end())
        if ending and self._abbreviations.lists(text[start : ending.end()]):
            return ending.end()  # its period stands for letters in the middle
        stop = max(dotted.end() if dotted else 0, end + 1)
        while stop > end:
            following = _following(text, stop)
            period = self._abbreviations.period(text[start:stop], following)
            ellipsis = text.startswith("..", stop) and not text.startswith("...", stop)
            last_word = period is Period.INNER and not following and self._known(text[start : stop - 1])
            if period is not Period.FULL_STOP and not ellipsis and not last_word:
                return stop
            stop = text.rfind(".", start, stop - 1) + 1
        return 0

    def _word(self, text: str, start: int, end: int, quoted: bool) -> int:
        """The end of the word whose first run of letters is text[start:end]."""
        while end < len(text) and end - start <= LONGEST_WORD:
            if text[end] in HYPHENS and (longer := self._hyphenated(text, start, end)):
                end = longer
            elif text[end] not in APOSTROPHES:
                break
            elif not (rest := _NEXT_WORD.match(text, end + 1)):
                return end + self._keeps_apostrophe(text, start, end, quoted)
            elif self._elides and self._is_elision(text[start : end + 1], rest[0]):
                return end + 1
            else:
                end = rest.end()
        return end

    def _hyphenated(self, text: str, start: int, end: int) -> int:
        """The end of what the hyphen at `end` joins to the word, or 0."""
        ends = [end]
        while len(ends) <= _LONGEST_CHAIN and (part := _HYPHENATED.match(text, ends[-1])):
            ends.append(part.end())
        if len(ends) == 1:
            return 0
        if not self._split_hyphens or normalised(text[start:end]).lower() in self._prefixes:
            return ends[1]
        return next((stop for stop in reversed(ends[1:]) if self._known(text[start:stop])), 0)

    def _is_elision(self, word: str, rest: str) -> bool:
        if self._known(word + rest):
            return False
        foreign_name = word[0].isupper() and (rest[0].isupper() or len(rest) == 1)
        if foreign_name and (len(word) == 2 or len(rest) == 1):
            return self._known(word) and not self._accented(word)
        return True

    def _keeps_apostrophe(self, text: str, start: int, end: int, quoted: bool) -> bool:
        """Whether an apostrophe after a word is an accent or an elision, rather than a closing quote."""
        bare, marked = text[start:end], text[start : end + 1]
        if self._known(marked):
            return not quoted or not self._known(bare) or _closes_later(text, end + 1)
        return self._accented(marked) and not self._known(bare) and (not quoted or _closes_later(text, end + 1))

    def _accented(self, word: str) -> bool:
        return normalised(word).lower().endswith(self._accents)


def _following(text: str, at: int) -> str:
    found = _FOLLOWING.match(text, at)
    return found[1] if found else ""


def _closes_later(text: str, at: int) -> bool:
    """Whether the next single quote that is not inside a word could close a quotation."""
    quote = _OUTER_QUOTE.search(text, at, at + LONGEST_WORD)
    return quote is not None and not quote["opening"]
