"""What several codecs need to lay a result out."""

import re
import unicodedata
from collections import defaultdict

from wednesday.results import Analysis, Result, Word

_BLANKS = re.compile(r"[\s\x00-\x1f\x7f-\x9f]+")


def one_line(text: str) -> str:
    """With a single space for each run of blanks and control characters."""
    return _BLANKS.sub(" ", text).strip()


def width(text: str) -> int:
    """The columns that a text takes on a terminal."""
    if text.isascii():
        return len(text)
    shown = (char for char in text if unicodedata.category(char) not in ("Mn", "Me", "Cf"))
    return sum(2 if unicodedata.east_asian_width(char) in "WF" else 1 for char in shown)


def dependents(analysis: Analysis) -> defaultdict[int, list[Word]]:
    """The words under each head, in order. The root is under 0."""
    below = defaultdict(list)
    for word in analysis.words:
        below[word.head].append(word)
    return below


def heading(result: Result, rank: int) -> str:
    """The standing of the analysis with this rank, from 1, or of a result that has none."""
    parts = [f"analysis {rank} of {len(result.analyses)}"] if len(result.analyses) > 1 else []
    if rank == 1:
        parts.append(result.status)
    if result.analyses:
        parts.append(f"likelihood {result.analyses[rank - 1].likelihood:.3g}")
    return ", ".join(parts)
