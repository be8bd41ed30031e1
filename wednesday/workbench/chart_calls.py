"""The calls that show the chart. It has thousands of edges, so they are bundled and filtered here."""

from collections import defaultdict
from collections.abc import Collection
from typing import Any, NamedTuple

from wednesday import drawing
from wednesday.stepping import Edge
from wednesday.workbench import limits, requests
from wednesday.workbench.bench import Bench, LiveRun

Answer = dict[str, Any]
MOST_LISTED = 12  # of an edge's derivations, its candidates and its likes
HANDICAP = {"waiting": 4, "backlog": 2, "active": 2}  # added to the cost, since a closed edge tells more


class Bundle(NamedTuple):
    """Edges that would look alike are one bar, and so are all the empty ones of a kind at a vertex."""

    kind: str
    start: int
    end: int
    category: str
    idiom: str | None


def chart(bench: Bench, request: requests.Chart) -> Answer:
    """The bundles that pass the filters, in the order in which they deserve room."""
    live = bench.live(request.run)
    bundles: defaultdict[Bundle, list[Edge]] = defaultdict(list)
    for edge in live.now.edges.values():
        bundles[_bundle(edge)].append(edge)
    used = _used(live, bundles.keys())
    shown = [_shown(edges, live.fresh, key in used) for key, edges in bundles.items() if _passes(edges[0], request)]
    shown.sort(key=lambda each: (not each["wanted"], each["cost"], each["start"] - each["end"]))
    return {
        "edges": shown[: limits.EDGES],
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


def _bundle(edge: Edge) -> Bundle:
    return Bundle(_kind(edge), edge.start, edge.end, edge.category if edge.end > edge.start else "", edge.idiom)


def _promise(edge: Edge) -> tuple[bool, float, int]:
    return edge.kind == "waiting", edge.cost, edge.id  # a waiting edge has no cost of its own


def _used(live: LiveRun, bundles: Collection[Bundle]) -> set[Bundle]:
    """For each phrase of the best analysis, its bundle: that of the idiom which it is the thread of, if any."""
    used = set()
    for best in live.now.analyses[:1]:
        for phrase in best.tree:
            idioms = [idiom.name for idiom in best.idioms if phrase.head in idiom.words]
            where = (phrase.first - 1, phrase.last, phrase.cat)
            possible = [Bundle(kind, *where, idiom) for idiom in (*idioms, None) for kind in ("inactive", "word")]
            used.update([bundle for bundle in possible if bundle in bundles][:1])
    return used


def _shown(edges: list[Edge], fresh: set[int], used: bool) -> Answer:
    new = [edge for edge in edges if edge.id in fresh]
    best = min(new or edges, key=_promise)
    return vars(best) | {
        "kind": _kind(best),
        "cost": best.cost + HANDICAP.get(best.kind, 0),
        "count": len(edges),
        "categories": sorted({edge.category for edge in edges}),
        "fresh": bool(new),
        "used": used,
        "wanted": bool(new) or used or best.start == best.end,
    }


CALLS = (chart, edge)
