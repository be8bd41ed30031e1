"""Dependency arcs over the words, and the enhanced ones that they lack beneath."""

from collections import defaultdict
from itertools import pairwise
from typing import NamedTuple

from wednesday.drawing import difference
from wednesday.drawing.canvas import BLUE, IDIOM, INK, MARK, MUTED, PALE_IDIOM, PALE_MARK, Canvas, Drawing, width_of
from wednesday.results import Analysis, Word

WORD, LABEL, LEVEL = 16, 12, 22


class _Arc(NamedTuple):
    head: int
    dependent: int
    label: str
    differs: bool

    @property
    def span(self) -> tuple[int, int]:
        return min(self.head, self.dependent), max(self.head, self.dependent)


def dependencies(analysis: Analysis, against: Analysis | None = None) -> Drawing:
    """The dependency tree. What differs from `against` is marked."""
    words, canvas = {word.id: word for word in analysis.words}, Canvas()
    moved, added = difference.attachments(analysis, against), difference.dependencies(analysis, against)
    basic = [
        _Arc(word.head, word.id, _label(word, word.id in moved), word.id in moved)
        for word in words.values()
        if word.head in words
    ]
    enhanced = [
        _Arc(head, word.id, relation, (word.id, head, relation) in added)
        for word in words.values()
        for head, relation in word.deps
        if head in words and head not in (word.head, word.id)
    ]
    xs = _positions(analysis.words, basic + enhanced)
    top = _draw_arcs(canvas, basic, xs, -WORD - 6, -1)
    _draw_arcs(canvas, enhanced, xs, 40, 1)
    reread = difference.words(analysis, against)
    idioms = {word: idiom for idiom in analysis.idioms for word in idiom.words}
    for word in words.values():
        x, idiom = xs[word.id], idioms.get(word.id)
        if word.head not in words:
            with canvas.group("arc", differs=word.id in moved):
                canvas.arrow((x, top - 12), (x, -WORD - 6), colour=MARK if word.id in moved else BLUE)
                canvas.text(x, top - 17, word.deprel, LABEL, MARK if word.id in moved else BLUE)
        features = [f"{name}={value}" for name, value in word.feats.items()]
        tip = " ".join([word.lemma, *features, *([f"in the idiom {idiom.name}"] if idiom else [])])
        with canvas.group("word", tip, word.id in reread, word=word.id):
            if idiom or word.id in reread:
                half = _width(word) / 2 + 3
                canvas.box(x - half, -WORD - 2, 2 * half, 54, PALE_IDIOM if idiom else PALE_MARK)
            canvas.text(x, 0, word.form, WORD, MARK if word.id in reread else IDIOM if idiom else INK)
            canvas.text(x, 16, word.upos, 10, MUTED)
            canvas.text(x, 30, word.lemma, 11, MUTED)
    return canvas.finish("Dependencies of " + " ".join(word.form for word in analysis.words))


def _label(word: Word, differs: bool) -> str:
    """Two analyses may differ in a function alone, as an argument does from a modifier."""
    telling = differs and word.function not in ("", word.deprel)
    return f"{word.deprel} ({word.function})" if telling else word.deprel


def _width(word: Word) -> float:
    return max(width_of(word.form, WORD), width_of(word.upos, 10), width_of(word.lemma, 11))


def _positions(words: tuple[Word, ...], arcs: list[_Arc]) -> dict[int, float]:
    """Each word as far left as its neighbour and the labels of its arcs allow."""
    xs = {word.id: 0.0 for word in words[:1]}
    for before, word in pairwise(words):
        room = [xs[arc.span[0]] + width_of(arc.label, LABEL) + 28 for arc in arcs if arc.span[1] == word.id]
        xs[word.id] = max([xs[before.id] + (_width(before) + _width(word)) / 2 + 10, *room])
    return xs


def _draw_arcs(canvas: Canvas, arcs: list[_Arc], xs: dict[int, float], base: float, direction: int) -> float:
    """Each arc clears the shorter ones that it overlaps. Returns how far the outermost one lies."""
    heights: defaultdict[int, int] = defaultdict(int)
    labels = []
    for arc in sorted(arcs, key=lambda arc: arc.span[1] - arc.span[0]):
        level = 1 + max(heights[gap] for gap in range(*arc.span))
        heights.update(dict.fromkeys(range(*arc.span), level))
        y, end = base + direction * level * LEVEL, xs[arc.dependent]
        start = xs[arc.head] + (8 if end > xs[arc.head] else -8)
        with canvas.group("arc", differs=arc.differs):
            colour, weight = (MARK, 2.0) if arc.differs else (MUTED, 1.2)
            canvas.arrow(
                (start, base), (start, y), (end, y), (end, base), colour=colour, weight=weight, dashed=direction > 0
            )
        labels.append(((start + end) / 2, y + 4, arc.label, LABEL, MARK if arc.differs else BLUE))
    for label in labels:
        canvas.text(*label, backed=True)
    return base + direction * max(heights.values(), default=0) * LEVEL
