"""The semantic net: a box for each node, and an arrow for each role."""

from collections import defaultdict
from collections.abc import Hashable
from itertools import pairwise

from wednesday.drawing import difference, layers
from wednesday.drawing.canvas import (
    BLUE,
    INK,
    MARK,
    MUTED,
    PALE_BLUE,
    PALE_MARK,
    PAPER,
    RULE,
    Canvas,
    Drawing,
    width_of,
)
from wednesday.results import Net

ROW, HALF, SIZE, LABEL = 42, 14, 14, 12
Role = tuple[str, str, str]  # from a node, by a name, to a node


def net(net: Net, against: Net | None = None) -> Drawing:
    """The Main's node is shaded, and what differs from `against` is marked."""
    roles = [(each.node, role, node) for each in net.propositions for role, node in each.arguments.items()]
    roles = list(dict.fromkeys(roles))
    nodes = list(dict.fromkeys([net.main, *(each.node for each in net.propositions), *(role[2] for role in roles)]))
    labels = {node: ", ".join(each.predicate for each in net.propositions if each.node == node) for node in nodes}
    rank = layers.ranks(nodes, [(source, target) for source, _, target in roles])
    # Nodes take the even rows. An arrow has a box of its own in each row that it crosses, the first for its label.
    row_of: dict[Hashable, int] = {node: 2 * rank[node] for node in nodes}
    widths: dict[Hashable, float] = {node: _width(node, labels[node]) for node in nodes}
    routes: dict[Role, list[Hashable]] = {}
    for role in roles:
        start, end = row_of[role[0]], row_of[role[2]]
        step = -1 if end < start else 1
        crossed = range(start + step, end, step) or [start + 1]
        routes[role] = [role[0], *((role, row) for row in crossed), role[2]]
        row_of |= {(role, row): row for row in crossed}
        widths |= {(role, row): width_of(role[1], LABEL) if row == crossed[0] else 0 for row in crossed}
    rows: defaultdict[int, list[Hashable]] = defaultdict(list)
    for box, row in row_of.items():
        rows[row].append(box)
    links = [link for route in routes.values() for link in pairwise(route)]
    xs = layers.spread([rows[row] for row in sorted(rows)], links, widths)

    canvas, marked = Canvas(), difference.propositions(net, against)
    for role, route in routes.items():
        points = [(xs[box], float(row_of[box] * ROW)) for box in route]
        for end, neighbour in ((0, 1), (-1, -2)):
            (x, y), (next_x, next_y), reach = points[end], points[neighbour], widths[route[end]] / 2 - HALF
            points[end] = (x + max(-reach, min(reach, (next_x - x) / 2)), y + (HALF if next_y > y else -HALF))
        differs = role[:2] in marked
        with canvas.group("role", differs=differs):
            canvas.arrow(*points, colour=MARK if differs else MUTED, weight=2 if differs else 1.2, bend=20)
    for role, (_, box, *_) in routes.items():
        canvas.text(xs[box], row_of[box] * ROW + 4, role[1], LABEL, MARK if role[:2] in marked else BLUE, backed=True)
    for node in nodes:
        left, y, differs = xs[node] - widths[node] / 2, row_of[node] * ROW, (node, "") in marked
        fill, line = (PALE_MARK, MARK) if differs else (PALE_BLUE, BLUE) if node == net.main else (PAPER, RULE)
        with canvas.group("node", differs=differs, node=node):
            canvas.box(left, y - HALF, widths[node], 2 * HALF, fill, line, HALF)
            canvas.text(left + 11, y + 4, node, 10, MUTED, "start")
            canvas.text(left + 16 + width_of(node, 10), y + 5, labels[node], SIZE, INK, "start")
    return canvas.finish("Semantic net of " + (labels[net.main] or net.main))


def _width(node: str, label: str) -> float:
    return width_of(node, 10) + width_of(label, SIZE) + (27 if label else 22)
