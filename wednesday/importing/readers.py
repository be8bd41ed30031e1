"""What a file says of its words, whichever kind of file it is."""

import csv
import unicodedata
from collections.abc import Iterable, Iterator, Mapping
from itertools import chain, dropwhile, islice
from pathlib import Path
from typing import NamedTuple

from wednesday.errors import InputError, OptionError, unknown
from wednesday.importing.tagsets import morph_it, unimorph
from wednesday.text import read_lines
from wednesday.text.conllu import read_conllu

KINDS = ("morph-it", "unimorph", "conllu")
_SAMPLE = 2000  # lines
_SEPARATORS = "\t,;"
_LONGEST_ROW = 10_000


class Attestation(NamedTuple):
    lemma: str
    upos: str
    form: str
    features: Mapping[str, str]


def attestations(path: Path, kind: str | None) -> Iterator[Attestation]:
    """The forms in a file. Without a `kind`, its first lines tell."""
    if kind is not None and kind not in KINDS:
        raise OptionError(unknown("kind of input", kind, KINDS))
    lines = (unicodedata.normalize("NFC", line) for line in read_lines(path))
    sample = list(islice(lines, _SAMPLE))
    separator = max(_SEPARATORS, key=lambda each: sum(len(_cells(line, each)) >= 3 for line in sample))
    kind = kind or _recognise([_cells(line, separator) for line in sample], path)
    if kind == "conllu":
        return _from_treebank(chain(sample, lines), path)
    return _from_table((_cells(line, separator) for line in chain(sample, lines)), path, kind)


def _cells(line: str, separator: str) -> list[str]:
    """As a spreadsheet may have saved them: padded, or in quotes. A comment has none."""
    if line.startswith(("#", "```")):
        return []
    if separator != "\t":
        return [cell.strip() for cell in next(csv.reader([line[:_LONGEST_ROW]], delimiter=separator), [])]
    cells = [cell.strip() for cell in line.strip().split(separator)]  # a bare quotation mark may be a form here
    return [cell[1:-1].replace('""', '"') if len(cell) > 2 and cell[0] == cell[-1] == '"' else cell for cell in cells]


def _recognise(sample: list[list[str]], path: Path) -> str:
    rows = [row for row in sample if len(row) >= 3]
    votes = {
        "conllu": sum(len(row) >= 10 and row[0].isdigit() for row in rows),
        "morph-it": sum(bool(morph_it(row[2])[0]) for row in rows),
        "unimorph": sum(bool(unimorph(row[2])[0]) for row in rows),
    }
    best, second = sorted(votes, key=lambda kind: -votes[kind])[:2]
    if votes[best] == votes[second]:
        raise InputError(
            f"{path}: cannot tell what this is. Expected the columns form, lemma and tag "
            "(--input morph-it), lemma, form and tag (--input unimorph), or CoNLL-U (--input conllu)"
        )
    return best


def _from_table(rows: Iterable[list[str]], path: Path, kind: str) -> Iterator[Attestation]:
    for number, cells in dropwhile(lambda row: len(row[1]) < 3, enumerate(rows, 1)):  # a title may come first
        if not any(cells):
            continue
        if len(cells) < 3:
            raise InputError(f"{path}:{number}: expected 3 columns, found {len(cells)}")
        form, lemma = cells[:2] if kind == "morph-it" else (cells[1], cells[0])
        upos, features = morph_it(cells[2]) if kind == "morph-it" else unimorph(cells[2])
        yield Attestation(lemma, upos, form, features)


def _from_treebank(lines: Iterable[str], path: Path) -> Iterator[Attestation]:
    for sentence in read_conllu(lines, str(path)):
        fused = {str(index + 1) for each in sentence.ranges for index in range(each.first, each.end)}
        for row in sentence.rows:
            if row[0].isdigit() and len(row) > 5:
                number, form, lemma, upos, _, feats = row[:6]
                features = dict(pair.replace(",", "|").split("=", 1) for pair in feats.split("|") if "=" in pair)
                if "Typo" not in features and "Foreign" not in features:
                    # Running text capitalises what it likes, and clips the host of a clitic.
                    spelt = form.lower() if lemma.islower() else form.capitalize() if lemma.istitle() else form
                    yield Attestation(lemma, upos, "" if number in fused else spelt, features)
