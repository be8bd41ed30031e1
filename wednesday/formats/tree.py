"""Constituents in Penn brackets, labelled `category:function`."""

from collections import defaultdict

from wednesday.formats.layout import one_line
from wednesday.results import Analysis, Phrase, Result

LINE = 80
_ESCAPES = str.maketrans({"(": "-LRB-", ")": "-RRB-", " ": "_"})


def encode(result: Result, number: int) -> str:
    return "".join(_brackets(analysis) + "\n\n" for analysis in result.analyses) or f"({result.status})\n\n"


def _brackets(analysis: Analysis) -> str:
    """Built from the leaves up, as a parent always comes before its children."""
    depths = {-1: int(sum(phrase.parent < 0 for phrase in analysis.tree) > 1) - 1}
    for index, phrase in enumerate(analysis.tree):
        depths[index] = depths[phrase.parent] + 1
    parts: defaultdict[int, list[str]] = defaultdict(list)
    for index, phrase in reversed(list(enumerate(analysis.tree))):
        if index in parts:
            written = _bracket(_label(phrase), parts.pop(index)[::-1], depths[index])
        else:
            forms = (_atom(word.form) for word in analysis.words[phrase.first - 1 : phrase.last])
            written = f"({_label(phrase)} {' '.join(forms)})"
        parts[phrase.parent].append(written)
    return parts[-1][0] if len(parts[-1]) == 1 else _bracket("fragments", parts[-1][::-1], 0)


def _bracket(label: str, parts: list[str], depth: int) -> str:
    fits = 2 * depth + len(label) + sum(len(part) + 1 for part in parts) + 2 <= LINE
    joint = " " if fits else "\n" + "  " * (depth + 1)
    return f"({joint.join([label, *parts])})"


def _label(phrase: Phrase) -> str:
    return _atom(phrase.cat if phrase.function in ("", "main") else f"{phrase.cat}:{phrase.function}")


def _atom(text: str) -> str:
    return one_line(text).translate(_ESCAPES) or "_"
