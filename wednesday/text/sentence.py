"""A sentence as it was read."""

from typing import NamedTuple


class Range(NamedTuple):
    """A multiword token: the index of its first word, the index after its last, and its form."""

    first: int
    end: int
    form: str


class Sentence(NamedTuple):
    """A sentence's text and the line where it starts. The other fields are filled for CoNLL-U alone."""

    text: str
    line: int = 1
    words: tuple[str, ...] | None = None
    """The syntactic words, to be taken as given."""
    spans: tuple[tuple[int, int], ...] = ()
    """Each word's offsets in `text`; the words of a multiword token share its span."""
    ranges: tuple[Range, ...] = ()
    comments: tuple[str, ...] = ()
    """Whole comment lines, with their `#`."""
    rows: tuple[tuple[str, ...], ...] = ()
    """The columns of every row, ranges and empty nodes too."""
