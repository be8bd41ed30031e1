"""The f-structure, as an attribute-value matrix."""

from collections import defaultdict

from wednesday.drawing import difference
from wednesday.drawing.canvas import BLUE, INK, MARK, MUTED, Canvas, Drawing, width_of
from wednesday.results import Analysis, Word

ROW, SIZE, PAD = 17, 12, 6


def fstructure(analysis: Analysis, against: Analysis | None = None) -> Drawing:
    """Each word's lemma, features and functions. A boxed number stands for a structure that fills two functions."""
    matrices = _Matrices(analysis, against)
    top = 0.0
    for word in matrices.dependents[0]:
        top = matrices.draw(word, 0, top)[1] + ROW
    return matrices.canvas.finish("F-structure of " + " ".join(word.form for word in analysis.words))


class _Matrices:
    def __init__(self, analysis: Analysis, against: Analysis | None) -> None:
        self.canvas = Canvas()
        self._reread, self._moved = difference.words(analysis, against), difference.attachments(analysis, against)
        self._idioms = {word: idiom.name for idiom in analysis.idioms for word in idiom.words}
        self.dependents: defaultdict[int, list[Word]] = defaultdict(list)
        self._borrowed: defaultdict[int, list[tuple[str, int]]] = defaultdict(list)
        self._tags: dict[int, int] = {}
        ids = {word.id for word in analysis.words}
        for word in analysis.words:
            if word.upos == "PUNCT" and word.head and all(other.head != word.id for other in analysis.words):
                continue
            self.dependents[word.head if word.head in ids else 0].append(word)
            for head, relation in word.deps:
                if head not in (0, word.head):
                    self._borrowed[head].append((relation, self._tags.setdefault(word.id, len(self._tags) + 1)))

    def draw(self, word: Word, left: float, top: float) -> tuple[float, float]:
        """Returns the matrix's right and bottom."""
        canvas, dependents, borrowed = self.canvas, self.dependents[word.id], self._borrowed[word.id]
        if word.id in self._tags:
            left = self._tag(self._tags[word.id], left, top + 3) + 4
        rows = [("PRED", f"‘{word.lemma}’")]
        if word.id in self._idioms and self._idioms.get(word.head) != self._idioms[word.id]:
            rows.append(("IDIOM", self._idioms[word.id]))
        if word.feats:
            rows.append(("FEATS", " ".join(f"{name}={value}" for name, value in word.feats.items())))
        names = [*(name for name, _ in [*rows, *borrowed]), *map(_function, dependents)]
        column = left + PAD + max(width_of(name.upper(), SIZE - 1) for name in names) + 10
        right, y, reread = column, top + 3, word.id in self._reread
        for name, value in rows:
            with canvas.group("attribute", differs=reread):
                canvas.text(left + PAD, y + SIZE, name, SIZE - 1, MUTED, "start")
                colour = MARK if reread else MUTED if name == "FEATS" else INK
                canvas.text(column, y + SIZE, value, SIZE, colour, "start", bold=name == "PRED")
            right, y = max(right, column + width_of(value, SIZE, bold=name == "PRED")), y + ROW
        for relation, tag in borrowed:
            canvas.text(left + PAD, y + SIZE, relation.upper(), SIZE - 1, BLUE, "start")
            right, y = max(right, self._tag(tag, column, y)), y + ROW
        for dependent in dependents:
            moved = dependent.id in self._moved
            with canvas.group("attribute", differs=moved):
                name = _function(dependent).upper()
                canvas.text(left + PAD, y + SIZE + 5, name, SIZE - 1, MARK if moved else BLUE, "start", bold=moved)
            inner_right, bottom = self.draw(dependent, column, y + 2)
            right, y = max(right, inner_right), bottom + 3
        right, bottom = right + PAD, y + 2
        for x, serif in ((left, 4), (right, -4)):
            canvas.line((x + serif, top), (x, top), (x, bottom), (x + serif, bottom), colour=MUTED)
        return right, bottom

    def _tag(self, number: int, left: float, top: float) -> float:
        width = width_of(str(number), SIZE - 1) + 8
        self.canvas.box(left, top + 1, width, 14, line=INK, radius=0)
        self.canvas.text(left + width / 2, top + SIZE, str(number), SIZE - 1)
        return left + width


def _function(word: Word) -> str:
    return word.function or word.deprel
