"""Compiles an idiom's one line to the full form, by parsing its name with the grammar itself.

The Main of the analysis is the thread, and each of its dependents a fragment. A marked phrase is a fragment of its own
however deep it lies, so that it does not matter where a parse hangs it.
"""

from collections.abc import Callable, Iterator
from dataclasses import replace

from wednesday.analysis.constituents import Node, Unfolding
from wednesday.chart.lattice import Lattice
from wednesday.chart.search import Search
from wednesday.forest import Forest
from wednesday.grammar import Grammar
from wednesday.grammar.idiom_lines import SUBJECT, read_meaning, slot_of
from wednesday.grammar.inheritance import Data
from wednesday.grammar.profiles import MISSING_ARGUMENT
from wednesday.idioms.entry import SUBJ, Inner

THRESHOLD = 10.0
TELLING, WEAKER, FAINT = 10.0, 8.0, 2.0  # as in Stock's example, an object tells less than a modifier beside it
_NOT_OF_THE_LINE = ("verbless", "definition", MISSING_ARGUMENT)  # what any dictionary form relaxes
SearchOver = Callable[[Lattice], Search]


class Line:
    """An idiom's name, with a word standing in for each slot."""

    def __init__(self, record: Data, grammar: Grammar, lattice_of: Callable[[str], Lattice], search: SearchOver):
        self._record, self._conventions = record, grammar.data["conventions"]
        self._lattice_of, self._search = lattice_of, search
        self._slots: dict[int, str] = {}  # by offset in the text
        self._text = ""
        for word in record["spelling"].split():
            if stand_in := self._conventions.get("slots", {}).get(slot_of(word)):
                self._slots[len(self._text)] = word.strip(",")
            self._text += f"{stand_in or word} "

    def full_form(self) -> Data | None:
        """None if the line does not parse."""
        meaning = self._record.get("meaning")
        has_subject = not meaning or SUBJECT in read_meaning(meaning)[1]
        root = (self._parse(verbal=True) if has_subject else None) or self._parse(verbal=False)
        if root is None or self._slot(root):
            return None
        fragments = self._weighed(list(self._fragments(root)))
        if not any(not fragment.get("optional") for fragment in fragments):
            return None
        removed = [
            {"removeimpulse": impulse.function}
            for impulse in root.impulses()
            if impulse.must == 1 and impulse.function != SUBJ and not root.filler(impulse.function)
        ]
        verbal = "VerbForm" in root.item.reading.inflection
        word = root.item.words[0].form
        thread = root.item.reading.lemma if verbal else f"{root.item.reading.lemma} {word}"
        return {**self._record, "thread": thread, "form": word, "verbal": verbal, "fragments": fragments + removed}

    def inner(self) -> tuple[Inner, ...] | None:
        """The dependencies within a canned phrase, if it parses word by word."""
        root = self._parse(verbal=False)
        nodes = sorted(root.subtree(), key=lambda node: node.id) if root else []
        if not nodes or any(len(node.item.words) > 1 or node.item.head != node.id - 1 for node in nodes):
            return None
        return tuple(
            Inner(node.incoming.host.node.id - 1, node.incoming.derivation.relation)
            if node.incoming
            else Inner(None, "")
            for node in nodes
        )

    def _parse(self, verbal: bool) -> Node | None:
        lattice = self._lattice_of(self._text)
        if verbal and not self._insist_on_verb(lattice):
            return None
        if not verbal:
            _prefer_noun(lattice)
        search = self._search(lattice)
        search.finish()
        best = Forest.spanning(search.chart).best()
        return Unfolding([best.tails[0]]).tops[0].node if best else None

    def _insist_on_verb(self, lattice: Lattice) -> bool:
        """Leaves only the infinitive readings of the word where a dictionary puts the verb, and makes it the root."""
        last = self._conventions.get("verb") == "last"
        for word in lattice.words[:-2:-1] if last else lattice.words[:2]:
            items = [item for item in lattice.items if item.start == word.position and len(item.words) == 1]
            infinitives = [item for item in items if item.reading.inflection.get("VerbForm") == "Inf"]
            verbs = [item for item in infinitives if item.upos != "AUX"]
            if verbs := [item for item in verbs if not item.reading.guessed] or (verbs if verbs == items else []):
                best = max(item.weight for item in verbs)
                others = [item for item in lattice.items if not item.start <= word.position < item.end]
                lattice.items = others + [replace(item, weight=item.weight - best) for item in verbs]
                lattice.context.crown(word.position)
                return True
            if not any(item.reading.inflection.get("Polarity") == "Neg" for item in items):
                break
        return False

    def _slot(self, node: Node) -> str | None:
        return self._slots.get(node.item.words[0].token.start)

    def _fragments(self, root: Node) -> Iterator[Data]:
        verbal = "VerbForm" in root.item.reading.inflection
        marked = bool(_mark(root))
        for node in sorted(root.subtree(), key=lambda node: node.id):
            if node.incoming is None or node.item.upos == "PUNCT":
                continue
            direct = node.incoming.host.node is root
            if slot := self._slot(node):
                yield self._slot_fragment(node, slot, direct)
            elif direct and node.item.upos == "DET" and not verbal:
                if marked:  # a noun phrase takes whatever determiner its sentence needs
                    yield {"idmodifier": True, "morphword": _names(node), "optional": True}
            elif direct or (_mark(node) and node.incoming.derivation.relation != "conj"):
                yield {**_stat(node, direct), **self._description(node)}

    def _slot_fragment(self, node: Node, slot: str, direct: bool) -> Data:
        assert node.incoming
        mark = _mark(node)
        stat = {"morespecific": node.incoming.alternative.function} if direct and not mark else {"idmodifier": True}
        if direct and slot_of(slot) in self._conventions.get("own", ()) and node.item.reading.inflection.get("Reflex"):
            return {**stat, "eqsubj": True, "mark": mark}
        return {**stat, "slot": slot, "mark": mark, "optional": True}

    def _description(self, node: Node) -> Data:
        determiner: list[str] = []
        companions: list[str] = []
        pending = [node]
        while pending:
            for each in pending.pop().dependents:
                part = each.dependent and each.dependent.node
                own_fragment = part and (self._slot(part) or (_mark(part) and each.derivation.relation != "conj"))
                if part and not own_fragment and part.item.upos != "PUNCT" and not each.alternative.sets_mark:
                    is_determiner = part.item.upos == "DET" and each.host.node is node
                    (determiner if is_determiner else companions).append(part.item.reading.lemma)
                    pending.append(part)
        content = node.item.reading.cat in self._conventions.get("content", [node.item.reading.cat])
        return {
            "morphword": _names(node),
            "form": node.item.words[0].form if content else "",
            "mark": _mark(node),
            "determiner": determiner,
            "with": companions,
        }

    @staticmethod
    def _weighed(fragments: list[Data]) -> list[Data]:
        if all("slot" in fragment for fragment in fragments):  # look into SOMETHING: the mark is all there is
            fragments = [{**fragment, "optional": not fragment["mark"]} for fragment in fragments]
        telling = sum(bool(fragment.get("form")) for fragment in fragments)
        for fragment in fragments:
            strong = WEAKER if telling > 1 and not fragment.get("idmodifier") else TELLING
            fragment["weight"] = 0.0 if fragment.get("optional") else strong if fragment.get("form") else FAINT
        total = sum(fragment["weight"] for fragment in fragments)
        if 0 < total < THRESHOLD:
            last = next(fragment for fragment in reversed(fragments) if fragment["weight"])
            last["weight"] += THRESHOLD - total
        return fragments


def _prefer_noun(lattice: Lattice) -> None:
    """A name that is not a verb's does not begin with one, if its first word can be anything else."""
    first = [item for item in lattice.items if item.start == 0]
    others = [item for item in first if "VerbForm" not in item.reading.inflection and not item.reading.guessed]
    if others and len(others) < len(first):
        best = max(item.weight for item in others)
        later = [item for item in lattice.items if item.start]
        lattice.items = [replace(item, weight=item.weight - best) for item in others] + later


def _mark(node: Node) -> list[str]:
    edge = node.projections[-1].edge
    marked = any(each.alternative.sets_mark for each in node.dependents)
    return [edge.frame.mark] if edge and marked else []


def _names(node: Node) -> list[str]:
    return list(dict.fromkeys([node.item.reading.lemma.split()[0], node.item.words[0].form]))


def _stat(node: Node, direct: bool) -> Data:
    """A bare argument refines its impulse, or changes it if the grammar would not have it; the rest are modifiers."""
    attachment = node.incoming
    assert attachment and attachment.derivation.merger and attachment.dependent and attachment.dependent.edge
    alternative, phrase = attachment.alternative, attachment.dependent.edge
    if not direct or _mark(node) or alternative.outward or phrase.item:
        return {"idmodifier": True}
    if any(name not in _NOT_OF_THE_LINE for name, _ in attachment.derivation.merger.relaxed):
        new = {"cat": [phrase.cat], "relation": [attachment.derivation.relation], "mark": ["none"]}
        return {"changeimpulse": alternative.function, "new": new}
    return {"morespecific": alternative.function}
