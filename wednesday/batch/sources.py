"""From whatever holds a text to its sentences."""

from collections.abc import Iterable, Iterator
from os import PathLike
from typing import BinaryIO

from wednesday.grammar import Grammar
from wednesday.text import Sentence, read_lines, sentences

Source = str | bytes | PathLike[str] | BinaryIO | Iterable[str]


def read_sentences(source: Source, kind: str, grammar: Grammar) -> Iterator[Sentence]:
    name = str(source) if isinstance(source, PathLike) else "the input"
    lines = source if isinstance(source, str) else read_lines(source, name)
    return sentences(lines, kind, grammar.data["orthography"], name)
