"""Semantic nets in PENMAN notation, which wants one concept a node and one connected, shallow graph."""

import json
import re
from collections import defaultdict, deque
from typing import Any

import penman
from penman.model import Model

from wednesday.formats.layout import one_line
from wednesday.results import Net, Result

NO_PREDICATE = "_"
ALSO = ":also"  # leads from a node to each further proposition about it
TOP = ("top", "fragments")
DEEPEST = 100  # the library recurses, in writing and in reading

_ODD = re.compile(r'[\s"()/:~#\\]')
Arc = tuple[str, str, str]
Branch = tuple[str, list[tuple[str, Any]]]


def encode(result: Result, number: int) -> str:
    records = []
    for rank, analysis in enumerate(result.analyses or [None], 1):
        metadata = {
            "id": str(number) if rank == 1 else f"{number}~{rank}",
            "snt": re.sub(":(?=:)", ": ", one_line(result.text)),  # two colons would start a new key
            "status": result.status,
            **({"likelihood": f"{analysis.likelihood:.6g}"} if analysis else {}),
        }
        tree = _tree(analysis.net if analysis else Net("n1", ()))
        records.append(penman.format(penman.Tree(tree, metadata), indent=4) + "\n\n")
    return "".join(records)


def _triples(net: Net) -> tuple[dict[str, str], list[Arc]]:
    concepts: dict[str, str] = {}
    arcs = []
    for index, proposition in enumerate(net.propositions, 1):
        node, predicate = proposition.node, one_line(proposition.predicate)
        if node in concepts:
            arcs.append((node, ALSO, node := f"{node}p{index}"))
        concepts[node] = json.dumps(predicate, ensure_ascii=False) if _ODD.search(predicate or " ") else predicate
        arcs += [(node, ":" + _ODD.sub("_", role), filler) for role, filler in proposition.arguments.items()]
    nodes = [net.main, *concepts, *(target for _, _, target in arcs)]
    return {node: concepts.get(node, NO_PREDICATE) for node in nodes}, arcs


def _tree(net: Net) -> Branch:
    """Spells each node out where it is first reached. An arc is written backwards only to reach a new node."""
    concepts, arcs = _triples(net)
    outgoing, incoming = defaultdict(list), defaultdict(list)
    for arc in arcs:
        outgoing[arc[0]].append(arc)
        incoming[arc[2]].append(arc)
    branches: dict[str, Branch] = {}
    depths: dict[str, int] = {}
    forward: deque[Arc] = deque()
    backward: deque[Arc] = deque()
    inverted: set[Arc] = set()

    def reach(node: str, depth: int) -> Branch:
        branches[node], depths[node] = (node, [("/", concepts[node])]), depth
        forward.extend(arc for arc in outgoing[node] if arc not in inverted)
        backward.extend(incoming[node])
        return branches[node]

    tops = []
    for top in (node for node in concepts if node not in branches):
        tops.append(reach(top, 0))
        while forward or backward:
            if forward:
                source, role, target = forward.popleft()
                new = target not in branches and depths[source] < DEEPEST
                branches[source][1].append((role, reach(target, depths[source] + 1) if new else target))
                continue
            source, role, target = arc = backward.popleft()
            if source not in branches and depths[target] < DEEPEST:
                inverted.add(arc)
                branches[target][1].append((Model().invert_role(role), reach(source, depths[target] + 1)))
    if len(tops) == 1:
        return tops[0]
    return TOP[0], [("/", TOP[1]), *((f":op{number}", top) for number, top in enumerate(tops, 1))]
