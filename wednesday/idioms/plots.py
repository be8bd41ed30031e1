"""Plots of idioms' activation, and of precision against recall."""

from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, cast

from wednesday.errors import OptionError

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

    from wednesday.idioms.trace import IdiomTrace

_MARKERS = {"spawned": "^", "completed": "o", "died": "X", "removed": "x"}


def plot_trace(trace: "IdiomTrace", axes: "Axes | None") -> "Figure":
    axes = axes or _new_axes(max(6.0, 0.6 * len(trace.words)), 4)
    levels, labelled = trace.levels, set()
    for story in trace.stories():
        own = [level for level in levels if level[:2] == story[0][:2]]
        xs, ys = [level.word for level in own], [level.activation for level in own]
        (line,) = axes.step(xs, ys, where="post", label=story[0].idiom, alpha=0.8)
        for event in (event for event in story if event.event in _MARKERS):
            axes.plot(event.word, event.activation, _MARKERS[event.event], color=line.get_color(), markersize=8)
            labelled.add(event.event)
    for name, marker in _MARKERS.items():
        if name in labelled:
            axes.plot([], [], marker, color="grey", label=name)
    axes.axhline(trace.threshold, color="grey", linestyle="--", linewidth=1, label="threshold")
    axes.set_xticks(range(1, len(trace.words) + 1), trace.words, rotation=45, ha="right", parse_math=False)
    axes.set(ylabel="activation", xlim=(0.5, len(trace.words) + 0.5))
    axes.legend(fontsize="small")
    return cast("Figure", axes.figure)


def plot_sweep(points: Sequence[tuple[float, float, float]], axes: "Axes | None") -> "Figure":
    """Each point is a threshold with its precision and recall."""
    axes = axes or _new_axes(6, 4)
    thresholds, precision, recall = zip(*points, strict=True)
    axes.plot(thresholds, precision, marker=".", label="precision")
    axes.plot(thresholds, recall, marker=".", label="recall")
    axes.set(xlabel="least probability that counts as idiomatic", xlim=(0, 1), ylim=(0, 1.02))
    axes.grid(alpha=0.3)
    axes.legend()
    return cast("Figure", axes.figure)


def axes_for(path: Path) -> "Axes":
    """Axes on a new figure, if that could be saved under some name."""
    axes = _new_axes(6, 4)
    formats = axes.figure.canvas.get_supported_filetypes()
    if path.suffix.lower()[1:] not in formats:
        raise OptionError(f"{path}: the name of a plot should end in .png, .svg or .pdf")
    if not path.parent.is_dir():
        raise OptionError(f"{path.parent}: no such folder")
    return axes


def _new_axes(width: float, height: float) -> "Axes":
    try:
        from matplotlib.figure import Figure
    except ImportError:
        raise OptionError('plots need matplotlib: pip install "wednesday-parser[plot]"') from None
    return Figure(figsize=(width, height), layout="constrained").add_subplot()
