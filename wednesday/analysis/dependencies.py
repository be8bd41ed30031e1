"""Universal Dependencies, read off the mergers; enhanced ones, off the nodes that the net shares."""

from collections import defaultdict

from wednesday.analysis.constituents import Node
from wednesday.analysis.net import Replay
from wednesday.chart.context import Unweighted
from wednesday.grammar.impulses import Alternative

Arc = tuple[Node | None, str]  # a head, None being the root, and a relation
_NOMINAL = {"csubj": "nsubj", "ccomp": "obj"}


def basic(nodes: list[Node], context: Unweighted) -> dict[Node, Arc]:
    arcs: dict[Node, Arc] = {
        node: (node.incoming.host.node, node.incoming.derivation.relation) for node in nodes if node.incoming
    }
    return arcs | _joins([node for node in nodes if not node.incoming], context)


def _joins(heads: list[Node], context: Unweighted) -> dict[Node, Arc]:
    """Joins fragments into one tree, likeliest link first. These are the only arcs that no derivation made."""
    if len(heads) == 1:
        return {heads[0]: (None, "root")}
    attach = context.attach
    members = {head: list(head.subtree()) for head in heads}
    root = max(heads, key=lambda h: (h.item.upos != "PUNCT", attach[_at(h)][context.root], len(members[h])))
    arcs: dict[Node, Arc] = {root: (None, "root")}
    links = {head: (-float("inf"), root) for head in heads if head is not root}
    joined = root
    while links:
        hosts = [node for node in members[joined] if node.item.upos != "PUNCT"]
        for head, (weight, _) in links.items():
            row = attach[_at(head)]
            if hosts and row[_at(host := max(hosts, key=lambda node: row[_at(node)]))] > weight:
                links[head] = (row[_at(host)], host)
        joined = max(links, key=lambda head: links[head][0])
        host = links.pop(joined)[1]
        relation = "punct" if joined.item.upos == "PUNCT" else context.likeliest_relation(_at(joined), _at(host))
        arcs[joined] = (host, relation or "dep")
    return arcs


def _at(node: Node) -> int:
    return node.item.head


def enhanced(arcs: dict[Node, Arc], replay: Replay) -> dict[Node, list[Arc]]:
    deps = {node: [arc] for node, arc in arcs.items()}
    for pronoun, antecedent in replay.antecedents.items():
        if antecedent is not arcs[pronoun][0] and arcs[pronoun][0] is not None:
            deps[antecedent].append(arcs[pronoun])
            deps[pronoun] = [(antecedent, "ref")]

    bearers: dict[int, list[Node]] = defaultdict(list)
    for node, shred in replay.shreds.items():
        if node not in replay.antecedents:
            bearers[replay.find(shred.main)].append(node)
    for node, shred in replay.shreds.items():
        filled = {each.alternative.function for each in node.dependents if each.dependent}
        unfilled: dict[Node, list[Alternative]] = defaultdict(list)  # two functions may share a node
        for impulse in node.impulses():
            if impulse.function not in filled and impulse.function in shred.functions and impulse.alternatives:
                for bearer in bearers.get(replay.find(shred.functions[impulse.function]), ())[:1]:
                    unfilled[bearer] += impulse.alternatives
        for bearer, alternatives in unfilled.items():
            if bearer is not node and arcs[bearer][0] is not node and not _is_reduced(node, bearer, arcs):
                deps[bearer].append((node, _relation(bearer, alternatives)))

    for node in replay.shreds:  # first conjuncts come first
        head, relation = arcs[node]
        if relation == "conj" and head:
            deps[node] += [(above, name) for above, name in deps[head] if above not in (None, node) and name != "conj"]
    return deps


def _relation(bearer: Node, alternatives: list[Alternative]) -> str:
    """The relation that a word would have had, if it had filled one of some alternatives itself."""
    phrase = bearer.projections[min(1, len(bearer.projections) - 1)].edge
    if fitting := [each for each in alternatives if phrase and phrase.cat in each.cats]:
        return fitting[0].relations[0]
    relation = alternatives[0].relations[0]
    return relation if bearer.item.upos == "VERB" else _NOMINAL.get(relation, relation)


def _is_reduced(clause: Node, noun: Node, arcs: dict[Node, Arc]) -> bool:
    """UD gives no subject to a participle that modifies its own."""
    head, relation = arcs[clause]
    return head is noun and relation in ("acl", "amod")
