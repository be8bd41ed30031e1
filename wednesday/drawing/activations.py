"""An idiom's activation, word by word, against the threshold."""

from collections import defaultdict
from collections.abc import Sequence
from itertools import accumulate
from typing import TYPE_CHECKING

from wednesday.drawing.canvas import GREEN, IDIOM, INK, MARK, MUTED, PALE_IDIOM, Canvas, Drawing, Point, width_of

if TYPE_CHECKING:
    from wednesday.idioms.trace import IdiomEvent, IdiomTrace

HEIGHT, LABEL = 110, 12
SIGNS = {"spawned": ("▲", IDIOM), "completed": ("✓", GREEN), "removed": ("✗", MARK), "died": ("✗", MARK)}


def activation(trace: "IdiomTrace", story: "Sequence[IdiomEvent]") -> Drawing:
    """One of `trace.stories()`. The words through which its process lives are shaded."""
    at: defaultdict[int, list[IdiomEvent]] = defaultdict(list)
    for event in story:
        at[event.word].append(event)
    widths = [
        max(28, width_of(form, 15), *(width_of(_label(event), LABEL, bold=True) for event in at[word])) + 12
        for word, form in enumerate(trace.words, 1)
    ]
    edges = [0.0, *accumulate(widths)]
    scale = -HEIGHT / max(trace.threshold, *(event.activation for event in story))
    levels = [each for each in trace.levels if (each.idiom, each.thread) == (story[0].idiom, story[0].thread)]

    canvas, threshold = Canvas(), trace.threshold * scale
    outline: list[Point] = [(edges[levels[0].word - 1], 0)]
    for level in levels:
        outline += [(x, level.activation * scale) for x in edges[level.word - 1 : level.word + 1]]
    living = [level for level in levels if level.state in ("process", "complete")]
    for level in living:
        left, y = edges[level.word - 1], level.activation * scale
        canvas.box(left, y, edges[living[-1].word] - left, -y, PALE_IDIOM, radius=0)
    canvas.line((0, 0), (edges[-1], 0))
    canvas.line((0, threshold), (edges[-1], threshold), colour=MUTED, dashed=True)
    canvas.text(-6, threshold + 4, f"threshold {trace.threshold:g}", LABEL, MUTED, "end")
    canvas.line(*outline, colour=IDIOM, weight=2.5)
    for word, form in enumerate(trace.words, 1):
        x, events = (edges[word - 1] + edges[word]) / 2, at[word]
        canvas.text(x, 20, form, 15, INK if events else MUTED)
        if events:
            y = events[-1].activation * scale - 7
            canvas.text(x, y, f"{events[-1].activation:g}", LABEL, IDIOM, bold=True, backed=True)
            for row, event in enumerate((each for each in events if each.event in SIGNS), 1):
                with canvas.group(event.event, event.reason):
                    canvas.text(x, y - 15 * row, _label(event), LABEL, SIGNS[event.event][1], bold=True, backed=True)
    return canvas.finish(f"The activation of {story[0].idiom}")


def _label(event: "IdiomEvent") -> str:
    return f"{SIGNS[event.event][0]} {event.event}" if event.event in SIGNS else ""
