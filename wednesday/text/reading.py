"""From lines to sentences, for each kind of input."""

from collections.abc import Iterable, Iterator, Mapping
from typing import Any

from wednesday.errors import OptionError, unknown
from wednesday.text.characters import is_blank
from wednesday.text.conllu import read_conllu
from wednesday.text.decoding import split_lines
from wednesday.text.sentence import Sentence
from wednesday.text.splitting import Splitter

KINDS = ("text", "lines", "conllu")


def sentences(
    lines: str | Iterable[str], kind: str, orthography: Mapping[str, Any], name: str = "the input"
) -> Iterator[Sentence]:
    """The sentences in a string or a stream of lines, lazily. `name` is what errors call the source."""
    if kind not in KINDS:
        raise OptionError(unknown("kind of input", kind, KINDS))
    bare = split_lines(lines) if isinstance(lines, str) else (line.rstrip("\r\n").lstrip("\ufeff") for line in lines)
    if kind == "conllu":
        return read_conllu(bare, name)
    if kind == "lines":
        return (Sentence(line.strip(), number) for number, line in enumerate(bare, 1) if not is_blank(line))
    return Splitter(orthography).sentences(bare)
