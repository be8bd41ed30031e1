"""The calls that show the chart. It has thousands of edges, so they are bundled and filtered here."""

from collections import defaultdict
from collections.abc import Hashable
from typing import Any

from wednesday import drawing
from wednesday.stepping import Edge
from wednesday.workbench import limits, requests
from wednesday.workbench.bench import Bench, LiveRun

Answer = dict[str, Any]
MOST_LISTED = 12  # of an edge's derivations, its candidates and its likes


def chart(bench: Bench, request: requests.Chart) -> Answer:
    """The bundles that pass the filters: the newest, those of the best analysis, and `most` of the cheapest others."""
    live = bench.live(request.run)
    used = _used(live)
    bundles: defaultdict[Hashable, list[Edge]] = defaultdict(list)
    for edge in live.now.edges.values():
        if _passes(edge, request):
            bundles[_bundle(edge)].append(edge)
    shown = [_shown(edges, live.fresh, used) for edges in bundles.values()]
    shown.sort(key=lambda each: (not _is_wanted(each), each["cost"], each["start"] - each["end"]))
    return {
        "edges": shown[: min(sum(map(_is_wanted, shown)) + request.most, limits.EDGES)],
        "bundles": len(shown),
        "categories": sorted({edge.category for edge in live.now.edges.values()}),
    }


def edge(bench: Bench, request: requests.OfEdge) -> Answer:
    live = bench.live(request.run)
    detail, edges = live.run.edge(request.edge), live.now.edges
    alike = sorted((each for each in edges.values() if _bundle(each) == _bundle(detail)), key=_promise)
    derivations = detail.derivations[:MOST_LISTED]
    named = {part for each in derivations for part in (each.base, each.taken) if part is not None}
    return vars(detail) | {
        "kind": _kind(detail),
        "stage": detail.kind,
        "derivations": derivations,
        "candidates": detail.candidates[:MOST_LISTED],
        "alike": alike[:MOST_LISTED],
        "counts": {"derivations": len(detail.derivations), "candidates": len(detail.candidates), "alike": len(alike)},
        "named": {number: edges[number] for number in named},
        "net": drawing.net(detail.net) if detail.net and detail.net.propositions else None,
        "logic": str(detail.net or ""),
    }


def _kind(edge: Edge) -> str:
    return "active" if edge.kind in ("waiting", "backlog") else edge.kind


def _passes(edge: Edge, request: requests.Chart) -> bool:
    if edge.idiom:
        wanted = "idiomatic" in request.kinds and (request.kinds == {"idiomatic"} or _kind(edge) in request.kinds)
    else:
        wanted = _kind(edge) in request.kinds
    covers = request.word is None or edge.start <= request.word < max(edge.end, edge.start + 1)
    return wanted and covers and request.category in ("", edge.category)


def _bundle(edge: Edge) -> Hashable:
    """Edges that would look alike are one bar, and so are all the empty ones of a kind at a vertex."""
    return _kind(edge), edge.start, edge.end, edge.category if edge.end > edge.start else "", edge.idiom


def _promise(edge: Edge) -> tuple[bool, float, int]:
    return edge.kind == "waiting", edge.cost, edge.id  # a waiting edge has no cost of its own


def _used(live: LiveRun) -> set[tuple[str, int, int]]:
    """The phrases of the best analysis, once there is one."""
    best = live.now.result.best if live.run.finished or live.run.counters.derivations else None
    return {(phrase.cat, phrase.first - 1, phrase.last) for phrase in best.tree} if best else set()


def _shown(edges: list[Edge], fresh: set[int], used: set[tuple[str, int, int]]) -> Answer:
    new = [edge for edge in edges if edge.id in fresh]
    best = min(new or edges, key=_promise)
    return vars(best) | {
        "kind": _kind(best),
        "cost": best.cost + 2 * (best.kind == "waiting"),
        "count": len(edges),
        "categories": sorted({edge.category for edge in edges}),
        "fresh": bool(new),
        "used": best.kind in ("word", "inactive") and (best.category, best.start, best.end) in used,
    }


def _is_wanted(shown: Answer) -> bool:
    return bool(shown["fresh"] or shown["used"] or shown["start"] == shown["end"])


CALLS = (chart, edge)
