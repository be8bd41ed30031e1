"""Binds reflexives, and lists the antecedents that a pronoun may have in its sentence."""

from wednesday.analysis.constituents import Node
from wednesday.analysis.dependencies import Arc
from wednesday.analysis.net import Replay

SUBJ = "subj"
_PARTS_OF_NAMES = ("flat", "compound", "fixed")


def bind_reflexives(replay: Replay) -> dict[Node, int]:
    """A reflexive is the subject of the nearest predicate above it that has one. Returns the node of each."""
    bound = {}
    for node, shred in replay.shreds.items():
        if "Reflex" not in node.item.reading.inflection:
            continue
        above = _governor(node)
        while above and not any(impulse.function == SUBJ for impulse in above.impulses()):
            above = _governor(above)
        if above:
            bound[node] = replay.slot(above, SUBJ)
            if replay.find(bound[node]) != replay.find(shred.main):
                shred.drafts = [] if above.filler(SUBJ) else shred.drafts
                replay.merge(shred.main, bound[node])
    return bound


def antecedents(replay: Replay, bound: dict[Node, int], deps: dict[Node, list[Arc]]) -> dict[Node, tuple[int, ...]]:
    nouns = [
        node
        for node in replay.shreds
        if node.item.upos in ("NOUN", "PROPN") and not deps[node][0][1].startswith(_PARTS_OF_NAMES)
    ]
    found = {}
    for node in replay.shreds:
        features = node.item.reading.inflection
        if node in bound:
            binders = (
                each for each, shred in replay.shreds.items() if replay.find(shred.main) == replay.find(bound[node])
            )
            found[node] = tuple(each.id for each in binders if each not in bound and each not in replay.antecedents)[:1]
        elif node in replay.antecedents:
            found[node] = (replay.antecedents[node].id,)
        elif features.get("PronType") == "Prs" and features.get("Person") == "3" and replay.shreds[node].drafts:
            found[node] = tuple(noun.id for noun in nouns if _may_corefer(node, noun, deps))
    return found


def _may_corefer(pronoun: Node, noun: Node, deps: dict[Node, list[Arc]]) -> bool:
    own, its = pronoun.item.reading.inflection, noun.item.reading.inflection
    host, relation = deps[pronoun][0]
    if "Poss" in own:  # its inflection may be that of what is possessed, and its clause does not bind it
        return noun is not host
    for name in ("Gender", "Number"):
        if name in own and name in its and set(own[name].split("|")).isdisjoint(its[name].split("|")):
            return False
    if any(head is host and name.startswith(("nsubj", "obj", "iobj", "obl")) for head, name in deps[noun]):
        return False  # principle B: not another argument of the same predicate
    commanded = host is not None and relation.startswith("nsubj") and noun.id > pronoun.id
    return not (commanded and host and noun in host.subtree())  # principle C


def _governor(node: Node) -> Node | None:
    return node.incoming.host.node if node.incoming else None
