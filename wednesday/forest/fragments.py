"""The best sequence of fragments, for a sentence that nothing spans."""

from collections.abc import Collection
from typing import NamedTuple

from wednesday.chart.chart import Chart
from wednesday.chart.edges import Edge, Kind
from wednesday.chart.lattice import LexicalItem
from wednesday.forest.forest import Forest
from wednesday.forest.ties import edge_key

FRAGMENT = 1.5  # the cost of each one, so that few and long ones win
LONE_WORD = 1.0  # more for a word that is in no space


class _Path(NamedTuple):
    cost: float
    last: Edge | LexicalItem | None


def best_fragments(chart: Chart, spaces: Collection[str]) -> tuple[list[Edge | LexicalItem], Forest]:
    """The cheapest way across the sentence, by edges of some spaces and by single readings."""
    lattice, place = chart.lattice, chart.lattice.place
    edges = [
        edge
        for vertex in chart.vertices[: lattice.length]
        for edge in vertex.inactive
        if edge.kind is Kind.INACTIVE and edge.cat in spaces and edge.whole and edge.end <= lattice.length
    ]
    forest = Forest(edges)
    arriving: list[list[Edge]] = [[] for _ in range(lattice.length + 1)]
    for edge in edges:
        arriving[edge.end].append(edge)

    paths = [_Path(0.0, None)]
    for word in lattice.words:
        item = lattice.likeliest(word)
        path = _Path(paths[-1].cost + FRAGMENT + LONE_WORD, item)
        for edge in arriving[item.end]:
            choice = forest.best(edge)
            assert choice
            misfit = lattice.context.outside(place[edge.start], place[edge.end], edge.head) - choice.score
            cost = paths[edge.start].cost + FRAGMENT + misfit
            tied = cost == path.cost and isinstance(path.last, Edge) and edge_key(edge) < edge_key(path.last)
            if cost < path.cost or tied:
                path = _Path(cost, edge)
        paths.append(path)

    fragments, vertex = [], lattice.length
    while last := paths[vertex].last:
        fragments.append(last)
        vertex = last.start
    return fragments[::-1], forest
