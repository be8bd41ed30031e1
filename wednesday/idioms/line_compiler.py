"""From the analysis of an idiom's one line to its full form.

The Main is the thread, and each of its dependents a fragment. A marked phrase is a fragment of its own however deep it
lies, so that it does not matter where a parse hangs it.
"""

from collections.abc import Callable, Iterator

from wednesday.analysis.constituents import Node
from wednesday.grammar.idiom_lines import slot_of
from wednesday.grammar.inheritance import Data
from wednesday.grammar.profiles import MISSING_ARGUMENT
from wednesday.idioms.entry import SUBJ, Part
from wednesday.idioms.line_parser import Line

THRESHOLD = 10.0
TELLING, WEAKER, FAINT = 10.0, 8.0, 2.0  # as in Stock's example, an object tells less than a modifier beside it
_NOT_OF_THE_LINE = ("verbless", "definition", MISSING_ARGUMENT)  # what any dictionary form relaxes


def full_form(line: Line, root: Node) -> Data | None:
    """None if nothing in the line could be a thread with a fragment."""
    verbal = root.item.reading.inflection.get("VerbForm") in ("Inf", "Fin")
    fragments = {node: stat for node in _in_order(root) if (stat := _fragment(line, node, root, verbal))}
    if not any("morphword" in stat for stat in fragments.values()):  # look into SOMETHING: the mark is all there is
        for stat in (stat for stat in fragments.values() if "slot" in stat):
            stat["optional"] = not stat["mark"]
    if line.slot(root) or all(stat.get("optional") for stat in fragments.values()):
        return None
    _weigh(fragments, line)
    removed = [
        {"removeimpulse": impulse.function}
        for impulse in root.impulses()
        if impulse.must == 1 and impulse.function != SUBJ and not root.filler(impulse.function)
    ]
    stats = [{key: value for key, value in stat.items() if value or key == "weight"} for stat in fragments.values()]
    thread = {"thread": " ".join(_names(root)), "verbal": verbal, "form": _noun_form(root) if _mark(root) else ""}
    return {**line.record, **thread, "fragments": stats + removed}


def parts_of(line: Line, root: Node, key: Callable[[str], str]) -> Iterator[Part]:
    """Each word that is not a slot's or a determiner."""

    def stays(node: Node) -> bool:
        if node.incoming is None:
            return True
        return node.item.upos not in ("PUNCT", "DET") and not _is_open(line, node) and stays(_host(node))

    nodes = [node for node in _in_order(root) if stays(node)]
    for node in nodes:
        head = nodes.index(_host(node)) if node.incoming else -1
        yield Part(frozenset(map(key, _names(node))), _cat(node), node.item.upos, head)


def _fragment(line: Line, node: Node, root: Node, verbal: bool) -> Data | None:
    if node is root or node.item.upos == "PUNCT":
        return None
    direct = _host(node) is root
    if _is_open(line, node):
        return _open_fragment(line, node, direct)
    if direct and not verbal and _is_determiner(node):
        # A noun phrase takes whatever determiner its sentence needs, but one under a preposition has its own.
        return {"idmodifier": True, "morphword": _names(node), "optional": True} if _mark(root) else None
    # What a parse has hung on a bare slot cannot be the slot's, which is open.
    if direct or _stands_apart(node) or (line.slot(_host(node)) and not _mark(_host(node))):
        return {**_stat(node, direct), **_description(line, node)}
    return None


def _open_fragment(line: Line, node: Node, direct: bool) -> Data:
    """A slot, or a word that stands for the subject."""
    assert node.incoming
    mark, relation = _mark(node), node.incoming.derivation.relation
    possessor = not mark and (relation.endswith(":poss") or node.item.reading.inflection.get("Poss") == "Yes")
    if _is_own(line, node):
        return {"idmodifier": True, "eqsubj": True, "mark": mark, "possessor": possessor, "optional": possessor}
    # An adverb just before a slot's preposition makes a complex one with it, which goes by the adverb.
    phrase = _in_order(node)
    for each in (*phrase, *_in_order(_host(node))) if mark else ():
        if each.item.upos == "ADV" and each.id == node.id - 2:
            mark = [each.item.reading.lemma, *([] if each in phrase else mark)]
            break
    bare_argument = direct and not (mark or possessor)
    stat = {"morespecific": node.incoming.alternative.function} if bare_argument else {"idmodifier": True}
    return {**stat, "slot": line.slot(node), "mark": mark, "possessor": possessor, "optional": True}


def _stat(node: Node, direct: bool) -> Data:
    """A bare argument refines its impulse, or changes it if the grammar would not have it; the rest are modifiers."""
    attachment = node.incoming
    assert attachment and attachment.derivation.merger and attachment.dependent and attachment.dependent.edge
    alternative, phrase = attachment.alternative, attachment.dependent.edge
    relaxed = [name for name, _ in attachment.derivation.merger.relaxed if name not in _NOT_OF_THE_LINE]
    if not direct or _mark(node) or alternative.outward or phrase.item:
        return {"idmodifier": True, "relaxes": relaxed if direct else []}
    if relaxed:
        new = {"cat": [phrase.cat], "relation": [attachment.derivation.relation], "mark": ["none"]}
        return {"changeimpulse": alternative.function, "new": new}
    return {"morespecific": alternative.function}


def _description(line: Line, node: Node) -> Data:
    determiners: list[str] = []
    companions: list[str] = []
    phrase = [node]
    for owner in phrase:
        for each in owner.dependents:
            part = each.dependent and each.dependent.node
            if part and not (part.item.upos == "PUNCT" or _is_open(line, part) or _stands_apart(part)):
                phrase.append(part)
                if not each.alternative.sets_mark:
                    (determiners if _is_determiner(part) else companions).append(part.item.reading.lemma)
    tokens = sorted({(word.token.start, word.token.end) for part in phrase for word in part.item.words})
    text = line.text_of(tokens) if len(phrase) > 1 else ""
    description = {"morphword": _names(node), "form": _noun_form(node), "mark": _mark(node)}
    return {**description, "determiner": determiners, "with": companions, "text": text}


def _weigh(fragments: dict[Node, Data], line: Line) -> None:
    """Whatever their number, the obligatory fragments reach the default threshold together."""
    needed = {node: stat for node, stat in fragments.items() if not stat.get("optional")}
    content = line.conventions.get("content")
    telling = [node for node, stat in needed.items() if "morphword" in stat and (not content or _cat(node) in content)]
    for node, stat in fragments.items():
        strong = WEAKER if len(telling) > 1 and "idmodifier" not in stat else TELLING
        stat["weight"] = strong if node in telling else FAINT if node in needed else 0.0
    next(reversed(needed.values()))["weight"] += max(0.0, THRESHOLD - sum(stat["weight"] for stat in needed.values()))


def _in_order(root: Node) -> list[Node]:
    return sorted(root.subtree(), key=lambda node: node.id)


def _host(node: Node) -> Node:
    assert node.incoming
    return node.incoming.host.node


def _cat(node: Node) -> str:
    return node.item.reading.cat


def _is_own(line: Line, node: Node) -> bool:
    return (slot_of(line.slot(node) or "") or node.item.reading.lemma) in line.conventions.get("own", ())


def _is_open(line: Line, node: Node) -> bool:
    return bool(line.slot(node)) or _is_own(line, node)


def _is_determiner(node: Node) -> bool:
    return node.item.upos == "DET" and node.item.reading.inflection.get("PronType", "Art") == "Art"


def _stands_apart(node: Node) -> bool:
    return bool(_mark(node)) and node.incoming is not None and node.incoming.derivation.relation != "conj"


def _mark(node: Node) -> list[str]:
    """The outermost mark."""
    edge = node.projections[-1].edge
    return [edge.frame.mark] if edge and any(each.alternative.sets_mark for each in node.dependents) else []


def _names(node: Node) -> list[str]:
    return list(dict.fromkeys([node.item.reading.lemma.split()[0], node.item.words[0].form]))


def _noun_form(node: Node) -> str:
    return node.item.words[0].form if node.item.upos == "NOUN" else ""
