"""One line a sentence, with the chunks of the best analysis in square brackets."""

from collections.abc import Collection

from wednesday.formats.layout import one_line
from wednesday.results import Analysis, Chunk, Result

_PARTS_OF_A_HEAD = ("flat", "fixed", "compound")
_ESCAPES = str.maketrans({"[": "-LSB-", "]": "-RSB-"})


def encode(result: Result, number: int) -> str:
    if not result.best:
        return one_line(result.text).translate(_ESCAPES) + "\n"
    forms = [one_line(word.form).translate(_ESCAPES) for word in result.best.words]
    for chunk in result.chunks:
        forms[chunk.first - 1] = f"[{chunk.cat} {forms[chunk.first - 1]}"
        forms[chunk.last - 1] += "]"
    return " ".join(forms) + "\n"


def find_chunks(analysis: Analysis, categories: Collection[str]) -> tuple[Chunk, ...]:
    """A chunk runs from the start of a phrase to its head, so none holds another. What follows a head starts anew."""
    words = analysis.words
    chunks: list[Chunk] = []
    free = 1  # the first word that is in no chunk
    for phrase in analysis.tree:  # from left to right, and the widest first
        if phrase.cat not in categories or phrase.first < free or not phrase.first <= phrase.head <= phrase.last:
            continue
        first, last = phrase.first, phrase.head
        while first < last and words[first - 1].upos == "PUNCT":
            first += 1
        while last < phrase.last and words[last].deprel.startswith(_PARTS_OF_A_HEAD) and words[last].head <= last:
            last += 1
        chunks.append(Chunk(phrase.cat, first, last, phrase.head))
        free = last + 1
    return tuple(chunks)
