"""What a file says of its words, whichever kind of file it is."""

import unicodedata
from collections.abc import Iterable, Iterator, Mapping
from itertools import chain, islice
from pathlib import Path
from typing import NamedTuple

from wednesday.errors import InputError, OptionError, unknown
from wednesday.importing.tagsets import morph_it, unimorph
from wednesday.text import read_lines
from wednesday.text.conllu import read_conllu

KINDS = ("morph-it", "unimorph", "conllu")
_SAMPLE = 2000  # lines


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
    kind = kind or _recognise(sample, path)
    if kind == "conllu":
        return _from_treebank(chain(sample, lines), path)
    return _from_table(chain(sample, lines), path, kind)


def _cells(line: str) -> list[str]:
    """As a spreadsheet may have saved them: padded, or in quotes."""
    cells = [cell.strip() for cell in line.strip().split("\t")]
    return [cell[1:-1].replace('""', '"') if len(cell) > 2 and cell[0] == cell[-1] == '"' else cell for cell in cells]


def _recognise(sample: list[str], path: Path) -> str:
    rows = [row for row in map(_cells, sample) if len(row) >= 3]
    votes = {
        "conllu": sum(len(row) >= 10 and row[0].isdigit() for row in rows),
        "morph-it": sum(bool(morph_it(row[2])[0]) for row in rows),
        "unimorph": sum(bool(unimorph(row[2])[0]) for row in rows),
    }
    best, second = sorted(votes, key=lambda kind: -votes[kind])[:2]
    if votes[best] == votes[second]:
        raise InputError(
            f"{path}: cannot tell what this is. Expected columns with tabs between them: form, lemma and tag "
            "(--input morph-it), lemma, form and tag (--input unimorph), or CoNLL-U (--input conllu)"
        )
    return best


def _from_table(lines: Iterable[str], path: Path, kind: str) -> Iterator[Attestation]:
    for number, line in enumerate(lines, 1):
        cells = _cells(line)
        if not any(cells) or line.startswith("#"):
            continue
        if len(cells) < 3:
            raise InputError(f"{path}:{number}: expected 3 columns with tabs between them, found {len(cells)}")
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
