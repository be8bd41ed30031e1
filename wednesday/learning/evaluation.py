"""Scores results against the gold trees that they were parsed from."""

import os
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from wednesday.errors import InputError
from wednesday.results import Result, Word
from wednesday.text import Sentence

_LEMMA, _UPOS, _HEAD, _DEPREL = 2, 3, 6, 7
_BLANK = "_"


@dataclass(frozen=True, slots=True)
class Scores:
    """Shares of the words that the gold file annotates (None if it annotates none), and then of the sentences."""

    sentences: int
    words: int
    upos: float | None
    lemma: float | None
    uas: float | None
    las: float | None
    complete: float
    spanning: float
    words_per_second: float  # of CPU time, that of worker processes included


def checked(sentences: Iterable[Sentence], name: str) -> Iterator[Sentence]:
    """Stops at a gold sentence that could only be scored wrongly."""
    for sentence in sentences:
        heads = {_BLANK, *map(str, range(len(sentence.words or ()) + 1))}
        for row in _word_rows(sentence.rows):
            if len(row) <= _DEPREL:
                raise InputError(f"{name}:{sentence.line}: a gold file needs all the columns of CoNLL-U")
            if row[_HEAD] not in heads:
                message = f'the head of word {row[0]} is "{row[_HEAD]}", which is no word of this sentence'
                raise InputError(f"{name}:{sentence.line}: {message}")
        yield sentence


def score(results: Iterable[Result], name: str) -> Scores:
    """Punctuation counts, subtypes of relations and the case of lemmas do not, and no analysis gets nothing right."""
    asked: Counter[str] = Counter()
    right: Counter[str] = Counter()
    statuses: Counter[str] = Counter()
    words, started = 0, _cpu_seconds()
    for result in results:
        rows = _word_rows(result.source.rows if result.source else ())
        statuses[result.status] += 1
        words += len(rows)
        for row, word in zip(rows, result.best.words if result.best else [None] * len(rows), strict=True):
            for measure, correct in _verdicts(row, word):
                asked[measure] += 1
                right[measure] += correct
    if not asked:
        raise InputError(f"{name} has no annotated words to score against")
    upos, lemma, uas, las = (right[m] / asked[m] if asked[m] else None for m in ("upos", "lemma", "uas", "las"))
    total = statuses.total()
    complete, spanning = statuses["complete"] / total, (statuses["complete"] + statuses["relaxed"]) / total
    speed = words / max(_cpu_seconds() - started, 0.01)
    return Scores(total, words, upos, lemma, uas, las, complete, spanning, speed)


def _verdicts(row: tuple[str, ...], word: Word | None) -> Iterator[tuple[str, bool]]:
    if row[_UPOS] != _BLANK:
        yield "upos", word is not None and word.upos == row[_UPOS]
    if row[_LEMMA] != _BLANK:
        yield "lemma", word is not None and word.lemma.lower() == row[_LEMMA].lower()
    if row[_HEAD] != _BLANK:
        attached = word is not None and str(word.head) == row[_HEAD]
        yield "uas", attached
        if row[_DEPREL] != _BLANK:
            yield "las", attached and word is not None and _universal(word.deprel) == _universal(row[_DEPREL])


def _universal(relation: str) -> str:
    return relation.partition(":")[0]


def _word_rows(rows: Iterable[tuple[str, ...]]) -> list[tuple[str, ...]]:
    return [row for row in rows if row[0].isdigit()]


def _cpu_seconds() -> float:
    return sum(os.times()[:4])
