"""Cutting running text into sentences."""

import re
from collections.abc import Iterable, Iterator, Mapping
from typing import Any

from wednesday.text.abbreviations import Abbreviations, Period
from wednesday.text.characters import APOSTROPHES, COMBINING, INVISIBLE, is_blank
from wednesday.text.sentence import Sentence

LONGEST_SENTENCE = 100_000
"""Characters after which text with no sentence end is cut at a line end, to keep memory flat."""

_STOP = re.compile(r"(?<![.!?…])(?P<marks>[.!?…]++)(?P<closers>(?:[\"'’”“‘«»›)\]]|\s[»”](?!\w))*+)")
_NEXT = re.compile(
    rf"(?P<gap>[\s{INVISIBLE}]*+)(?P<openers>[\"'“‘„‚«»‹(\[¿¡—–\s-]{{0,8}})(?P<word>\w{{0,30}})(?P<dot>\.?)"
)
_WORD_BEFORE = re.compile(rf"[\w.{COMBINING}{INVISIBLE}]*")  # matched against the text backwards
_ITEM = re.compile(r"\s*(?:[•▪◦‣*]|\d{1,3}[.)]|[a-z]\))\s")
_DASH = re.compile(r"\s*[-–—]\s")
_LONGEST_ABBREVIATION = 30
_HEADING = 0.6  # a line this much shorter than the next was not wrapped
_WRAPPED = 30  # nor is any line that could take the next word and stay under this width
_PAIRS = (("(", ")"), ("[", "]"))
_LONGEST_ASIDE = 200


class Splitter:
    """Finds sentence ends from punctuation, abbreviations and layout."""

    def __init__(self, orthography: Mapping[str, Any]) -> None:
        self._abbreviations = Abbreviations(orthography)
        self._common = frozenset(orthography.get("common", ()))

    def sentences(self, lines: Iterable[str]) -> Iterator[Sentence]:
        """The sentences of running text. A sentence that was wrapped keeps its line breaks."""
        pending, first_line, previous = "", 1, ""
        scanned = 0
        for number, line in enumerate(lines, 1):
            if pending and (is_blank(line) or len(pending) > LONGEST_SENTENCE or self._breaks(previous, line)):
                yield from _trimmed(pending, first_line)
                pending = ""
            previous = line
            if is_blank(line):
                continue
            if not pending:
                first_line, scanned = number, 0
            pending = f"{pending}\n{line}" if pending else line
            start = 0
            for end in self._ends(pending, scanned):
                yield from _trimmed(pending[start:end], first_line)
                first_line += pending.count("\n", start, end)
                start = end
            pending = pending[start:]
            scanned = max(0, len(pending) - len(line))  # the last line's final stop waits for the next line
        yield from _trimmed(pending, first_line)

    def _breaks(self, previous: str, line: str) -> bool:
        """Whether the layout alone parts two lines: a list item or a speech follows, or a heading went before."""
        before, after = previous.strip(), line.strip()
        if _ITEM.match(line):
            return before[-1] in ".:;!?" or bool(_ITEM.match(previous)) or not after[0].isalnum()
        if _DASH.match(line):
            return before[-1] in ":;" or (bool(_DASH.match(previous)) and after[2:3].isupper())
        last, first = before.rsplit(maxsplit=1)[-1], after.split(maxsplit=1)[0]
        if not (last[-1].isalnum() and first[0].isupper()) or last.lower() in self._common or after.isupper():
            return False
        room = len(before) + len(first) < max(_HEADING * len(after), _WRAPPED)
        return room and re.split(f"[{APOSTROPHES}]", first)[0].lower() in self._common

    def _ends(self, text: str, scanned: int) -> Iterator[int]:
        start = 0
        for stop in _STOP.finditer(text, scanned):
            if self._ends_sentence(text, start, stop):
                start = stop.end()
                yield start

    def _ends_sentence(self, text: str, start: int, stop: re.Match[str]) -> bool:
        after = _NEXT.match(text, stop.end())
        assert after is not None  # every part of the pattern is optional
        if after.end("gap") == len(text) or _inside_aside(text, start, stop.end()):
            return False
        word, following = _word_before(text, start, stop.start()), after["word"]
        if not after["gap"]:  # a forgotten space, but no file name or address
            return word.isalpha() and word.islower() and following.istitle() and self._glued(word, following, stop)
        if not following:
            return text[after.end("gap")] not in ",;:.!?…)]" and self._period(word, stop, "") is Period.FULL_STOP
        if stop["marks"] != ".":
            return following[0].isupper() or (not following[0].islower() and stop["marks"][-1] in "!?")
        if (
            word.isdigit()
            and len(word) <= 3
            and is_blank(text[max(start, stop.start() - 20) : stop.start() - len(word)])
        ):
            return False  # the number of a list item
        period = self._period(word, stop, following[0])
        if period is Period.FULL_STOP:
            return not following[0].islower() or not (stop["closers"] or after["openers"] or len(word) <= 3)
        # A capital on a common word can only mean a new sentence, unless a title stands before it.
        opener = following.istitle() and following.lower() in self._common and not after["dot"]
        if period is Period.EITHER:
            return opener or (following.istitle() and word.count(".") == 0)
        return opener and (word.isupper() or word.isdigit())

    def _period(self, word: str, stop: re.Match[str], following: str) -> Period:
        return self._abbreviations.period(word + ".", following) if stop["marks"] == "." else Period.FULL_STOP

    def _glued(self, word: str, following: str, stop: re.Match[str]) -> bool:
        full_stop = self._period(word, stop, following[0]) is Period.FULL_STOP
        return full_stop and not stop["closers"] and len(word) > 3 and following.lower() in self._common


def _word_before(text: str, start: int, end: int) -> str:
    backwards = _WORD_BEFORE.match(text[max(start, end - _LONGEST_ABBREVIATION) : end][::-1])
    return backwards[0][::-1] if backwards else ""


def _inside_aside(text: str, start: int, at: int) -> bool:
    """Whether a bracket that opened in mid-sentence closes soon after this place."""
    before, after = text[max(start, at - _LONGEST_ASIDE) : at].lstrip(), text[at : at + _LONGEST_ASIDE]
    return any(
        before.rfind(opening) > max(0, before.rfind(closing)) and closing in after.partition(opening)[0]
        for opening, closing in _PAIRS
    )


def _trimmed(text: str, line: int) -> Iterator[Sentence]:
    if not is_blank(text):
        kept = text.lstrip().lstrip("\ufeff").lstrip()
        yield Sentence(kept.rstrip(), line + text.count("\n", 0, len(text) - len(kept)))
