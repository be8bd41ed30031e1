"""A space management transition network: states in a row, loops above them, and the longer arcs beneath."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from itertools import accumulate, pairwise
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
SIZE, LINE, HALF, PORT = 12, 15, 15, 11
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


class _Detour(NamedTuple):
    """The arcs between two states that no straight arrow can join. States and gaps count from the left."""

    source: int
    target: int
    gap: int  # where its labels go
    labels: list[_Label]


def network(name: str, states: States) -> Drawing:
    """One space, from its arcs as a grammar file has them. A star marks an arc with tests or effects."""
    order = _order(states)
    place = {state: index for index, state in enumerate(order)}
    bundles: defaultdict[tuple[str, str], list[_Label]] = defaultdict(list)
    for state, arcs in states.items():
        for index, arc in enumerate(arcs):
            target = _target(state, arc)
            bundles[state, target].append(
                _label(state, index, arc, 26 if abs(place[target] - place[state]) > 1 else 17)
            )
    halves = {state: width_of(state, 13, bold=True) / 2 + 14 for state in order}
    gaps = [
        max(
            halves[before] + max(_width(bundles[before, state]), 14) + 16 + halves[state],
            (_width(bundles[before, before]) + _width(bundles[state, state])) / 2 + 14,
        )
        for before, state in pairwise(order)
    ]
    detours = []
    for (source, target), labels in bundles.items():
        if labels and place[target] - place[source] not in (0, 1):
            # Lines drop from states only, so its labels are safe between two states that stand far enough apart.
            gap = max(range(*sorted((place[source], place[target]))), key=gaps.__getitem__)
            gaps[gap] = max(gaps[gap], _width(labels) + 4 * PORT)
            detours.append(_Detour(place[source], place[target], gap, labels))
    centres = [0.0, *accumulate(gaps)]
    xs = dict(zip(order, centres, strict=False))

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
    _draw_detours(canvas, detours, centres, floor)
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


def _draw_detours(canvas: Canvas, detours: list[_Detour], xs: list[float], floor: float) -> None:
    """Each runs beneath the shorter ones that it overlaps, with its labels under it."""
    ends = [(at, other, n) for n, each in enumerate(detours) for at, other in (each[:2], each[1::-1])]
    ports: dict[tuple[int, int], float] = {}
    for at, x in enumerate(xs):
        # The nearer the other end, the further out the port, so that the lines of one state do not cross.
        here = sorted((other > at, -other, n if other > at else -n) for state, other, n in ends if state == at)
        step = min(PORT, 3 * PORT / len(here)) if here else 0
        ports |= {(at, abs(n)): x + step * (index - (len(here) - 1) / 2) for index, (*_, n) in enumerate(here)}
    depths = [floor] * len(xs)
    for n, detour in sorted(enumerate(detours), key=lambda item: (abs(item[1].source - item[1].target), -item[0])):
        crossed = range(*sorted(detour[:2]))
        y = max(depths[gap] for gap in crossed) + 8
        for gap in crossed:
            depths[gap] = y + (_height(detour.labels) + 2 if gap == detour.gap else 2)
        start, end = ports[detour.source, n], ports[detour.target, n]
        canvas.arrow((start, HALF), (start, y), (end, y), (end, HALF), bend=10)
        _draw_labels(canvas, detour.labels, (xs[detour.gap] + xs[detour.gap + 1]) / 2, y + 2)
