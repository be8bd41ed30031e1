"""For people at a terminal."""

from collections import defaultdict
from collections.abc import Iterator

from wednesday.results import Analysis, Result, Word


def encode(result: Result, number: int) -> str:
    lines = [" ".join(result.text.split()), f"{result.status}"]
    for analysis in result.analyses:
        lines += [f"likelihood {analysis.likelihood:.3g}", *(a + w.form + " " + w.deprel for a, w in _outline(analysis))]
        lines.append(str(analysis.net))
    return "\n".join(lines) + "\n\n"


def _outline(analysis: Analysis) -> Iterator[tuple[str, Word]]:
    below = defaultdict(list)
    for word in analysis.words:
        below[word.head].append(word)
    pending = [("", word) for word in below[0]]
    while pending:
        indent, word = pending.pop()
        yield indent, word
        pending += [(indent + "  ", each) for each in reversed(below[word.id])]
