"""The tree of spaces, each with the function that it has in its parent."""

from collections import defaultdict

from wednesday.drawing import difference
from wednesday.drawing.canvas import BLUE, IDIOM, INK, MARK, MUTED, RULE, Canvas, Drawing, width_of
from wednesday.results import Analysis, Phrase

LEVEL, MAIN = 46, "main"


def tree(analysis: Analysis, against: Analysis | None = None) -> Drawing:
    """The constituent tree. A heavy line leads to each Main, and what differs from `against` is marked."""
    phrases, canvas = analysis.tree, Canvas()
    children: defaultdict[int, list[int]] = defaultdict(list)
    depths = {-1: -1}
    for index, phrase in enumerate(phrases):
        children[phrase.parent].append(index)
        depths[index] = depths[phrase.parent] + 1
    forms = {word.id: word.form for word in analysis.words}
    leaves = {
        index: " ".join(forms[word] for word in range(phrase.first, phrase.last + 1))
        for index, phrase in enumerate(phrases)
        if not children[index]
    }
    xs = _positions(phrases, children, leaves)
    marked, floor = difference.phrases(analysis, against), max(depths.values()) * LEVEL + 44
    idiomatic = {word for idiom in analysis.idioms for word in idiom.words}
    for index, phrase in enumerate(phrases):
        x, y, differs = xs[index], depths[index] * LEVEL, index in marked
        with canvas.group("phrase", differs=differs):
            if phrase.parent >= 0:
                colour, weight = (MUTED, 2.0) if phrase.function == MAIN else (RULE, 1.2)
                above = (xs[phrase.parent], y - LEVEL + (17 if _function(phrases[phrase.parent]) else 5))
                canvas.line(above, (x, y - 14), colour=MARK if differs else colour, weight=weight)
            canvas.text(x, y, phrase.cat, 14, MARK if differs else INK, bold=index not in leaves)
            if function := _function(phrase):
                canvas.text(x, y + 12, function, 11, MARK if differs else BLUE)
            if index in leaves:
                canvas.line((x, y + (17 if function else 5)), (x, floor - 16), dashed=True, weight=1)
                canvas.text(x, floor, leaves[index], 16, IDIOM if phrase.first in idiomatic else INK)
    return canvas.finish("Tree of " + " ".join(forms.values()))


def _function(phrase: Phrase) -> str:
    return "" if phrase.function in (MAIN, phrase.cat) else phrase.function


def _positions(phrases: tuple[Phrase, ...], children: dict[int, list[int]], leaves: dict[int, str]) -> dict[int, float]:
    """Each leaf has a column wide enough for all that stands over it alone; a parent is centred over its children."""
    xs, right = {}, 0.0
    for leaf, text in leaves.items():
        width, index = width_of(text, 16), leaf
        while index >= 0 and len(children[index]) < 2:
            phrase = phrases[index]
            width = max(width, width_of(phrase.cat, 14, bold=True), width_of(_function(phrase), 11))
            index = phrase.parent
        xs[leaf] = right + width / 2
        right += width + 12
    for index in reversed(range(len(phrases))):
        if below := children[index]:
            xs[index] = (xs[below[0]] + xs[below[-1]]) / 2
    return xs
