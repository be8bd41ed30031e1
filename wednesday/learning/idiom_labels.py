"""Sentences in which someone has said whether an idiom is meant: JSON Lines, or a spreadsheet's CSV."""

import csv
import json
import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from itertools import chain
from pathlib import Path
from typing import Any, NamedTuple

from wednesday.errors import InputError
from wednesday.idioms.listings import FORMULA
from wednesday.results import Span
from wednesday.text import read_lines

_YES, _NO = ("true", "yes", "y", "1", "1.0", "idiomatic"), ("false", "no", "n", "0", "0.0", "literal")
_LABEL = "idiomatic"


class Label(NamedTuple):
    """`spans` or the `idiom`'s name say which words are meant; either will do."""

    text: str
    idiom: str
    spans: tuple[Span, ...]
    idiomatic: bool

    def lies_on(self, spans: Iterable[Span]) -> bool:
        """Whether some spans cover two of its words, or its only one."""
        spans = list(spans)
        covered = sum(any(a < end and start < b for a, b in spans) for start, end in self.spans)
        return covered >= min(2, len(self.spans))


def is_labelled(path: Path) -> bool:
    """As opposed to a treebank."""
    first = next((line.strip() for line in read_lines(path) if line.strip()), "")
    return first.startswith(("{", "[")) or path.suffix.lower() in (".jsonl", ".json", ".csv") or _is_header(first)


def read_labels(path: Path) -> list[Label]:
    """A row whose label is blank is passed over, so a concordance may be labelled in part."""
    lines = list(read_lines(path))
    is_json = next((line.lstrip()[0] for line in lines if line.strip()), "") in ("{", "[")
    is_json |= path.suffix.lower() in (".jsonl", ".json")
    labels = []
    for number, row in _json_rows(lines, path) if is_json else _table_rows(lines, path):
        try:
            if _LABEL not in row or str(row[_LABEL]).strip() not in ("", "None"):
                labels.append(_label(row))
        except ValueError as error:
            raise InputError(f"{path}:{number}: {error}") from None
    if not labels:
        raise InputError(f"{path} has no labelled sentence")
    return labels


def _json_rows(lines: list[str], path: Path) -> Iterator[tuple[int, dict[str, Any]]]:
    """One array of objects will do too; then they are numbered in place of the lines."""
    with suppress(ValueError, RecursionError):
        if isinstance(rows := json.loads("\n".join(lines)), list):
            lines = list(map(json.dumps, rows))
    for number, line in enumerate(lines, 1):
        try:
            row = json.loads(line) if line.strip() else None
        except (ValueError, RecursionError):
            row = line
        if isinstance(row, dict):
            yield number, row
        elif line.strip():
            raise InputError(f"{path}:{number}: each line should be one JSON object, with text, idiom and {_LABEL}")


def _is_header(line: str) -> bool:
    return {_LABEL, "text"} <= {cell.strip(" \"'") for cell in re.split(r"[,;\t|]", line.casefold())}


def _table_rows(lines: list[str], path: Path) -> Iterator[tuple[int, dict[str, Any]]]:
    """Whatever stands above the header is a title."""
    top = next((at for at, line in enumerate(lines) if _is_header(line)), None)
    if top is None:
        raise InputError(f'{path}: no row names the columns "text" and "{_LABEL}"')
    delimiter = max(",;\t|", key=lines[top].count)
    reader = csv.reader((line + "\n" for line in lines[top:]), delimiter=delimiter, skipinitialspace=True)
    try:
        names = [name.strip().casefold() for name in next(reader)]
        for cells in reader:
            if any(map(str.strip, cells[len(names) :])):
                raise csv.Error(f'more cells than columns; put quotes around a text that has "{delimiter}" in it')
            row = dict(zip(names, chain(cells, [""] * len(names)), strict=False))
            if row["text"].startswith("'") and FORMULA.match(row["text"]):  # as a concordance protects it
                row["text"] = row["text"][1:]
            if not _is_header(delimiter.join(cells)):
                yield top + reader.line_num, row
    except csv.Error as error:
        raise InputError(f"{path}:{top + reader.line_num}: {error}") from None


def _label(row: dict[str, Any]) -> Label:
    text, idiom, said = row.get("text"), row.get("idiom") or "", str(row.get(_LABEL)).strip().casefold()
    if not isinstance(text, str) or not text.strip():
        raise ValueError('there is no "text"')
    if said not in (*_YES, *_NO):
        found = f'not "{row[_LABEL]}"' if _LABEL in row else "and is missing"
        raise ValueError(f'"{_LABEL}" should be true or false, yes or no, 1 or 0, {found}')
    spans = _spans(row.get("spans") or (), len(text))
    if not isinstance(idiom, str) or not (idiom.strip() or spans):
        raise ValueError('say which words are meant, by the name of the "idiom" or by its "spans"')
    return Label(text, " ".join(idiom.split()), spans, said in _YES)


def _spans(written: Any, length: int) -> tuple[Span, ...]:
    numbers = [int(number) for number in re.findall(r"(-?\d{1,9})(?:\.0+)?", str(written))]
    spans = tuple(zip(numbers[::2], numbers[1::2], strict=False))
    if len(numbers) % 2 or (written and not spans) or not all(0 <= start < end <= length for start, end in spans):
        raise ValueError(f'"spans" should be pairs [start, end] within the {length} characters of the text')
    return spans
