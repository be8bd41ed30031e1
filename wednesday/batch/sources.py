"""From whatever holds a text to its sentences."""

import io
import logging
import re
from collections.abc import Iterable, Iterator
from functools import cache
from os import PathLike
from typing import BinaryIO, cast

from wednesday.grammar import Grammar, files
from wednesday.text import Sentence, other_language, read_lines, sentences

log = logging.getLogger("wednesday")

Source = str | bytes | PathLike[str] | BinaryIO | Iterable[str]
"""A text, its bytes, the path of its file, a stream of either kind, or its lines."""

_SAMPLE = 5000  # characters
_AT_HOME = 0.25  # with this share of the language's common words, a text raises no suspicion


def read_sentences(source: Source, kind: str, grammar: Grammar) -> Iterator[Sentence]:
    name = str(source) if isinstance(source, PathLike) else "the input"
    binary = isinstance(source, bytes | PathLike | io.RawIOBase | io.BufferedIOBase)
    lines = read_lines(cast(BinaryIO, source), name) if binary else cast(Iterable[str], source)
    return _watched(sentences(lines, kind, grammar.data["orthography"], name), grammar, name)


def _watched(found: Iterator[Sentence], grammar: Grammar, name: str) -> Iterator[Sentence]:
    """Passes sentences on, and warns once if the first of them are in another language."""
    sample = ""
    for sentence in found:
        sample += sentence.text + "\n"
        yield sentence
        if len(sample) >= _SAMPLE:
            break
    if not sample:
        log.warning("%s has no sentences", name)
    own = set(grammar.data["orthography"].get("common", ()))
    words = re.findall(r"\w+", sample[:_SAMPLE].lower())
    if own and sum(word in own for word in words) < _AT_HOME * len(words):
        common = {language: _common_words(language) for language in files.languages()} | {grammar.language: own}
        if other := other_language(sample, grammar.language, common):
            log.warning('%s seems to be in "%s", not "%s"; try --lang %s', name, other, grammar.language, other)
    yield from found


@cache
def _common_words(language: str) -> set[str]:
    """From the one file that has them, which is far cheaper than loading the grammar."""
    from wednesday.grammar.reader import read_document

    for path in files.built_in(language):
        if path.stem == "orthography":
            common = read_document(str(path), files.read_text(path)).data["orthography"].get("common", ())
            return set(common.split() if isinstance(common, str) else common)
    return set()
