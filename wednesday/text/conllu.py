"""Reading CoNLL-U and .cupt. Rows are kept as written, for writing back, and a bad one is named by its line."""

import re
from collections.abc import Iterable, Iterator, Sequence

from wednesday.errors import InputError
from wednesday.text.sentence import Range, Sentence

_COLUMNS = ("ID", "FORM", "LEMMA", "UPOS", "XPOS", "FEATS", "HEAD", "DEPREL", "DEPS", "MISC")
_ID = re.compile(r"([0-9]{1,9})(?:([-.])([0-9]{1,9}))?")
_TEXT = re.compile(r"#\s*text\s*=\s?(.*)")
_DECLARATION = re.compile(r"#\s*global\.columns\s*=(.*)")
_SPACE = re.compile(r"\s*")


def read_conllu(lines: Iterable[str], name: str = "the input") -> Iterator[Sentence]:
    """The sentences of a CoNLL-U file."""
    columns: Sequence[str] = _COLUMNS
    block = _Block(name)
    for number, line in enumerate(lines, 1):
        if not line.strip():
            if block.rows:
                yield block.sentence()
                block = _Block(name)
        elif line.startswith("#"):
            if declared := _DECLARATION.match(line):
                columns = declared[1].split()
                if columns[:2] != ["ID", "FORM"]:
                    raise InputError(f"{name}:{number}: global.columns must start with ID and FORM")
            block.comments.append(line.rstrip())
        else:
            block.add(line, number, columns)
    if block.rows:
        yield block.sentence()


class _Block:
    """The lines of one sentence, checked as they come."""

    def __init__(self, name: str) -> None:
        self.comments: list[str] = []
        self.rows: list[tuple[str, ...]] = []
        self._name = name
        self._line = 0
        self._words: list[str] = []
        self._ranges: list[Range] = []
        self._range_line = 0
        self._tokens: list[tuple[str, int, bool]] = []  # form, number of words, and whether a space follows

    def add(self, line: str, number: int, columns: Sequence[str]) -> None:
        row = tuple(cell.strip(" ") or cell for cell in line.rstrip().split("\t"))
        if len(row) < len(columns) or len(row) > max(len(columns), len(_COLUMNS) + 1):
            raise self._error(number, f"expected {len(columns)} columns with tabs between them, found {len(row)}")
        if not (identifier := _ID.fullmatch(row[0])):
            raise self._error(number, f'"{row[0][:20]}" is not a word number, a range (1-2) or an empty node (1.1)')
        if not row[1]:
            raise self._error(number, "the form is empty")
        self._line = self._line or number
        self.rows.append(row)
        if identifier[2] == ".":
            return
        index = len(self._words)
        if int(identifier[1]) != index + 1:
            hint = "; is a blank line missing?" if identifier[1] == "1" else ""
            raise self._error(number, f"expected word {index + 1}, found {row[0]}{hint}")
        inside_range = bool(self._ranges) and index < self._ranges[-1].end
        spaced = "MISC" not in columns or "SpaceAfter=No" not in row[columns.index("MISC")].split("|")
        if identifier[2]:
            end = int(identifier[3])
            if inside_range or end <= index:
                raise self._error(number, f"the range {row[0]} {'overlaps another' if inside_range else 'is empty'}")
            self._ranges.append(Range(index, end, row[1]))
            self._range_line = number
            self._tokens.append((row[1], end - index, spaced))
        else:
            self._words.append(row[1])
            if not inside_range:
                self._tokens.append((row[1], 1, spaced))

    def sentence(self) -> Sentence:
        if self._ranges and self._ranges[-1].end > len(self._words):
            raise self._error(self._range_line, "the range runs past the last word")
        if not self._words:
            raise self._error(self._line, "the sentence has empty nodes but no words")
        text = next((found[1] for found in map(_TEXT.match, self.comments) if found), "")
        if not (spans := self._spans(text)):
            text = "".join(form + " " * spaced for form, _, spaced in self._tokens[:-1]) + self._tokens[-1][0]
            spans = self._spans(text)
        words, ranges = tuple(self._words), tuple(self._ranges)
        return Sentence(text, self._line, words, spans, ranges, tuple(self.comments), tuple(self.rows))

    def _spans(self, text: str) -> tuple[tuple[int, int], ...]:
        """Where each word stands in the text; nothing if the tokens do not spell it."""
        spans: list[tuple[int, int]] = []
        end = 0
        for form, words, _ in self._tokens:
            start = text.find(form, end)
            if start < 0 or not _SPACE.fullmatch(text, end, start):
                return ()
            end = start + len(form)
            spans += [(start, end)] * words
        return tuple(spans)

    def _error(self, number: int, message: str) -> InputError:
        return InputError(f"{self._name}:{number}: {message}")
