"""Lays out a directed graph in rows, after Sugiyama, so that no two boxes overlap."""

import random
from collections import defaultdict
from collections.abc import Hashable, Mapping, Sequence
from itertools import combinations, pairwise
from statistics import fmean

GAP, SWEEPS, STARTS = 14, 8, 12
MOST_LINKS = 200  # counting crossings is quadratic, and a larger graph is a tangle in any order
Rows = list[list[Hashable]]
Link = tuple[Hashable, Hashable]


def ranks(nodes: Sequence[str], edges: Sequence[tuple[str, str]]) -> dict[str, int]:
    """Each node's row. Edges point down, but for those that close a cycle; the earlier nodes win those."""
    import networkx as nx

    graph: nx.DiGraph[str] = nx.DiGraph()
    graph.add_nodes_from(nodes)
    for source, target in edges:
        graph.add_edge(*((target, source) if nx.has_path(graph, target, source) else (source, target)))
    graph.remove_edges_from(list(nx.selfloop_edges(graph)))
    rank = {node: row for row, generation in enumerate(nx.topological_generations(graph)) for node in generation}
    for node in sorted(nodes, key=lambda node: -rank[node]):  # a modifier comes down to what it modifies
        rank[node] = min((rank[below] - 1 for below in graph.successors(node)), default=rank[node])
    return rank


def spread(rows: Rows, links: Sequence[Link], widths: Mapping[Hashable, float]) -> dict[Hashable, float]:
    """The centre of each box: near those that it is linked to, and clear of its neighbours.

    Sweeping may settle in a tangle, so it starts again from other orders, always the same ones.
    """
    dice, row_of = random.Random(0), {box: number for number, row in enumerate(rows) for box in row}
    between = defaultdict(list)
    for link in links:
        upper, lower = sorted(link, key=row_of.__getitem__)
        between[row_of[upper]].append((upper, lower))

    def crossings(xs: Mapping[Hashable, float]) -> int:
        pairs = (pair for each in between.values() for pair in combinations(each, 2))
        return sum((xs[a] - xs[c]) * (xs[b] - xs[d]) < 0 for (a, b), (c, d) in pairs)

    best = _swept(rows, links, widths)
    for _ in range(STARTS if len(links) <= MOST_LINKS else 0):
        if not crossings(best):
            break
        best = min(best, _swept([dice.sample(row, len(row)) for row in rows], links, widths), key=crossings)
    return best


def _swept(rows: Rows, links: Sequence[Link], widths: Mapping[Hashable, float]) -> dict[Hashable, float]:
    linked: defaultdict[Hashable, list[Hashable]] = defaultdict(list)
    for one, other in links:
        linked[one].append(other)
        linked[other].append(one)
    xs: dict[Hashable, float] = {}
    for row in rows:
        xs |= _packed(row, dict.fromkeys(row, 0.0), widths)
    for sweep in range(SWEEPS):
        ordered = rows[::-1] if sweep % 2 else rows
        for fixed, row in pairwise(ordered):
            # Early sweeps look one way, which untangles; the last look both ways, which straightens.
            guides = set(fixed) if sweep < SWEEPS - 2 else xs.keys()
            wishes = {box: fmean([xs[each] for each in linked[box] if each in guides] or [xs[box]]) for box in row}
            row.sort(key=wishes.__getitem__)
            xs |= _packed(row, wishes, widths)
    return xs


def _packed(
    row: list[Hashable], wishes: Mapping[Hashable, float], widths: Mapping[Hashable, float]
) -> dict[Hashable, float]:
    """The nearest places to those wished for that keep the order: boxes that collide move as one block."""
    offsets, right = [], 0.0
    blocks: list[list[float]] = []
    for box in row:
        offsets.append(right + widths[box] / 2)
        right += widths[box] + GAP
        blocks.append([wishes[box] - offsets[-1]])
        while len(blocks) > 1 and fmean(blocks[-2]) > fmean(blocks[-1]):
            blocks[-2:] = [blocks[-2] + blocks[-1]]
    shifts = [fmean(block) for block in blocks for _ in block]
    return {box: shift + offset for box, shift, offset in zip(row, shifts, offsets, strict=True)}
