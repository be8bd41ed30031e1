"""Several drawings on one sheet, for files and notebooks."""

from collections.abc import Iterable

from wednesday.drawing.arcs import dependencies
from wednesday.drawing.canvas import IDIOM, INK, MARK, MUTED, Canvas, Drawing, stacked
from wednesday.drawing.constituents import tree
from wednesday.drawing.matrices import fstructure
from wednesday.drawing.nets import net
from wednesday.results import Analysis, Result


def sheet(*subjects: Result | Analysis, full: bool = False) -> Drawing:
    """The arcs and the net of each analysis; if `full`, its tree and f-structure too."""
    parts = [part for subject in subjects for part in _parts(subject, full)]
    return stacked(parts, " ".join(each.text for each in subjects if isinstance(each, Result)) or "Analyses")


def _parts(subject: Result | Analysis, full: bool) -> Iterable[Drawing]:
    if isinstance(subject, Analysis):
        yield from _analysis(subject, None, full)
        return
    notes = [(f"{subject.status}: {subject.diagnosis}", 13, MARK)] if subject.diagnosis else []
    yield _caption([(subject.text, 17, INK), *notes])
    for rank, analysis in enumerate(subject.analyses, 1):
        idioms = [(f"{idiom.name} = {idiom.meaning}", 13, IDIOM) for idiom in analysis.idioms]
        yield _caption([(f"Analysis {rank}, likelihood {analysis.likelihood:.3g}", 13, MUTED), *idioms])
        yield from _analysis(analysis, subject.best if rank > 1 else None, full)


def _analysis(analysis: Analysis, against: Analysis | None, full: bool) -> Iterable[Drawing]:
    yield dependencies(analysis, against)
    meaning = net(analysis.net, against.net if against else None)
    if full:
        yield stacked([tree(analysis, against), meaning], "Tree and net", across=True, gap=20)
        yield fstructure(analysis, against)
    else:
        yield meaning


def _caption(lines: list[tuple[str, int, str]]) -> Drawing:
    canvas = Canvas()
    for row, (text, size, colour) in enumerate(lines):
        canvas.text(0, 20 * row, text, size, colour, "start")
    return canvas.finish(lines[0][0])
