"""A space management transition network: states in a row, loops above them, and the longer arcs beneath."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from itertools import pairwise
from textwrap import wrap
from typing import Any, NamedTuple

from wednesday.drawing.canvas import BLUE, GREEN, IDIOM, INK, MARK, MUTED, PALE_BLUE, PAPER, Canvas, Drawing, width_of
from wednesday.errors import InputError

START, EXIT = "start", "EXIT"
KINDS = {
    "main": ("MAIN", MARK),
    "argument": ("ARG", BLUE),
    "modifier": ("MOD", GREEN),
    "topic": ("TOPIC", IDIOM),
    "jump": ("JUMP", MUTED),
    "exit": (EXIT, INK),
}
SIZE, LINE, HALF = 12, 15, 15
States = Mapping[str, Sequence[Mapping[str, Any]]]


class _Label(NamedTuple):
    state: str
    number: int
    kind: str
    lines: list[str]
    tip: str

    @property
    def indent(self) -> float:
        return width_of(KINDS[self.kind][0], SIZE - 2, bold=True) + 4

    @property
    def width(self) -> float:
        return self.indent + max(width_of(line, SIZE) for line in self.lines)


def network(name: str, states: States) -> Drawing:
    """One space, from its arcs as a grammar file has them. A star marks an arc with tests or effects."""
    order = _order(states)
    place = {state: index for index, state in enumerate(order)}
    bundles: defaultdict[tuple[str, str], list[_Label]] = defaultdict(list)
    for state, arcs in states.items():
        for index, arc in enumerate(arcs):
            target = _target(state, arc)
            bundles[state, target].append(
                _label(state, index, arc, 34 if abs(place[target] - place[state]) > 1 else 17)
            )
    halves = {state: width_of(state, 13, bold=True) / 2 + 14 for state in order}
    xs = dict.fromkeys(order[:1], 0.0)
    for before, state in pairwise(order):
        between = max(_width(bundles[before, state]), _width(bundles[state, before]), 14) + 16
        loops = (_width(bundles[before, before]) + _width(bundles[state, state])) / 2 + 14
        xs[state] = xs[before] + max(halves[before] + between + halves[state], loops)

    canvas, floor = Canvas(), HALF + 8.0
    for state in order:
        if loop := bundles.pop((state, state), None):
            x = xs[state]
            if any(label.kind != "exit" for label in loop):
                canvas.arrow((x - 9, -HALF), (x - 15, -42), (x + 15, -42), (x + 9, -HALF), bend=14)
            else:
                canvas.arrow((x, -HALF), (x, -42))
            _draw_labels(canvas, loop, x, -47 - _height(loop))
    for before, state in pairwise(order):
        if bundle := bundles.pop((before, state), None):
            left, right = xs[before] + halves[before], xs[state] - halves[state]
            canvas.arrow((left, 0), (right, 0))
            _draw_labels(canvas, bundle, (left + right) / 2, 3)
            floor = max(floor, _height(bundle) + 12)
    _draw_detours(canvas, {ends: bundle for ends, bundle in bundles.items() if bundle}, xs, floor)
    for state in order:
        x, half = xs[state], halves[state]
        with canvas.group("state", state=state):
            canvas.box(x - half, -HALF, 2 * half, 2 * HALF, PALE_BLUE, BLUE, HALF)
            if any("exit" in arc for arc in states.get(state, ())):
                canvas.box(x - half + 3, 3 - HALF, 2 * half - 6, 2 * HALF - 6, line=BLUE, radius=HALF - 3)
            canvas.text(x, 4.5, state, 13, bold=True)
        if state == START:
            canvas.arrow((x - half - 20, 0), (x - half, 0))
    return canvas.finish(f"The network of the space {name}")


def _target(state: str, arc: Mapping[str, Any]) -> str:
    return str(arc.get("jump") or arc.get("to") or state)


def _order(states: States) -> list[str]:
    """Depth first and reversed, so that arcs point rightwards unless they close a cycle."""
    finished: list[str] = []
    seen = set()

    def visit(state: str) -> None:
        if state not in seen:
            seen.add(state)
            for arc in reversed(states.get(state, ())):
                visit(_target(state, arc))
            finished.append(state)

    order: list[str] = []
    for state in sorted(states, key=lambda state: state != START):
        visit(state)
        order += reversed(finished)
        finished.clear()
    return order


def _label(state: str, index: int, arc: Mapping[str, Any], columns: int) -> _Label:
    shown = {key: " ".join(value) if isinstance(value, list) else str(value) for key, value in arc.items()}
    if not (kind := next((kind for kind in KINDS if kind in arc), "")):
        raise InputError(f'an arc from "{state}" needs one of {", ".join(KINDS)}')
    words = [] if kind in ("jump", "exit") else [shown[kind]]
    if "only" in arc:
        words.append(f"({shown['only']})")
    if (likelihood := shown.get("likelihood", shown.get("exit", "1"))) not in ("1", "1.0"):
        words.append(likelihood)
    star = "*" if arc.keys() - {kind, "to", "only", "likelihood"} else ""
    lines = wrap(" ".join(words) + star, columns, break_long_words=False, break_on_hyphens=False) or [""]
    return _Label(state, index, kind, lines, "\n".join(f"{key}: {value}" for key, value in shown.items()))


def _width(labels: list[_Label]) -> float:
    return max((label.width for label in labels), default=0)


def _height(labels: list[_Label]) -> float:
    return LINE * sum(len(label.lines) for label in labels)


def _draw_labels(canvas: Canvas, labels: list[_Label], centre: float, top: float) -> None:
    left = centre - _width(labels) / 2
    for label in labels:
        name, colour = KINDS[label.kind]
        with canvas.group("transition", label.tip, state=label.state, arc=label.number):
            canvas.box(left - 2, top, _width(labels) + 4, _height([label]), PAPER)
            canvas.text(left, top + SIZE, name, SIZE - 2, colour, "start", bold=True)
            for line in label.lines:
                canvas.text(left + label.indent, top + SIZE, line, SIZE, INK, "start")
                top += LINE


def _draw_detours(
    canvas: Canvas, bundles: dict[tuple[str, str], list[_Label]], xs: dict[str, float], floor: float
) -> None:
    """Each runs beneath the shorter ones that it overlaps, with its labels under it, between two states."""
    taken: list[tuple[float, float, float]] = []
    labels = []
    for (source, target), bundle in sorted(bundles.items(), key=lambda item: abs(xs[item[0][0]] - xs[item[0][1]])):
        towards = 1 if xs[target] > xs[source] else -1
        start, end = xs[source] + 7 * towards, xs[target] - 7 * towards
        left, right = sorted((start, end))
        y = max([floor, *(bottom for low, high, bottom in taken if low < right and left < high)]) + 6
        taken.append((left, right, y + _height(bundle) + 6))
        canvas.arrow((start, HALF), (start, y), (end, y), (end, HALF), bend=12)
        labels.append((bundle, start + towards * min(_width(bundle) / 2 + 12, (right - left) / 2), y + 3))
    for label in labels:
        _draw_labels(canvas, *label)
