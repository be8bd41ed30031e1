"""Puts an idiom's meaning in place of its words' in the net. The surface functions stay as they are."""

from collections.abc import Iterator
from dataclasses import dataclass

from wednesday.analysis.constituents import Node
from wednesday.analysis.net import Replay
from wednesday.idioms.activation import Activation
from wednesday.idioms.entry import SUBJ, Fragment, Spec
from wednesday.results import IdiomUse


@dataclass
class Substitution:
    """One idiom in one analysis."""

    thread: Node
    process: Activation
    parts: list[Node]  # its other words

    @classmethod
    def all_in(cls, nodes: list[Node]) -> "list[Substitution]":
        found = []
        for node in nodes:
            edge = node.projections[-1].edge
            if edge and edge.frame.idioms and (process := edge.frame.idioms.process):
                positions = {*process.words, *_antecedent(node, process)}
                found.append(cls(node, process, [n for n in nodes if n is not node and n.item.head in positions]))
        return found

    def substitute(self, replay: Replay) -> None:
        """Before the mergers are replayed."""
        shred = replay.shreds[self.thread] = replay.instantiate(self.process.idiom.sem_units, self._ids())
        if self.process.subject_is:  # the subject of a passive is not the idiom's subject
            shred.functions = {name if name != SUBJ else "agent": node for name, node in shred.functions.items()}
            shred.functions[SUBJ] = replay.slot(self.thread, self.process.subject_is)
        for part in self.parts:
            replay.shreds[part].drafts = []

    def bind(self, replay: Replay) -> None:
        """After them: slots and new bindings find their fillers, and what modified a fragment modifies the idiom."""
        idiom, shred = self.process.idiom, replay.shreds[self.thread]
        for fragment, filler in self._slots():
            if (name := idiom.slots[fragment.words[0]]) in shred.names:
                node = replay.shreds[filler].main if filler else replay.slot(self.thread, fragment.function)
                replay.merge(shred.names[name], node)
        for name, path in idiom.newbindings.items():
            filler = self.thread
            for function in path:
                filler = filler and filler.filler(function)
            if filler and name in shred.names:
                replay.merge(shred.names[name], replay.shreds[filler].main)
        for part in self.parts:
            if not (self.process.promised and part.item.head not in self.process.words):
                replay.alias(replay.shreds[part].main, shred.main)
        incoming = self.thread.incoming
        if incoming and incoming.alternative.outward and not idiom.record.get("verbal", not idiom.words):
            replay.predicate_of(shred, replay.shreds[incoming.host.node].main)

    def use(self) -> IdiomUse:
        idiom = self.process.idiom
        words = [word for node in self._nodes() for word in node.item.words]
        return IdiomUse(
            name=idiom.name,
            meaning=idiom.meaning,
            words=self._ids(),
            spans=tuple(dict.fromkeys((word.token.start, word.token.end) for word in words)),
            kind=idiom.kind,
            slots={fragment.words[0]: _yield(filler, self.parts) for fragment, filler in self._slots() if filler},
            departures=tuple(sorted({*self.process.departures, *self._arrangement()})),
        )

    def _nodes(self) -> list[Node]:
        return sorted([self.thread, *self.parts], key=lambda node: node.id)

    def _ids(self) -> tuple[int, ...]:
        return tuple(number for node in self._nodes() for number in node.ids)

    def _arrangement(self) -> Iterator[str]:
        """The departures that cost nothing beyond what the grammar charges for them."""
        content = [node for node in self._nodes() if node.item.upos != "PRON"]
        slots = {number for _, filler in self._slots() if filler for number in _yield(filler, [])}
        between = set(range(content[0].id, content[-1].id)) - {*self._ids(), *slots} if content else set()
        if between:
            yield "insertion"
        usual = self.process.idiom.record["spelling"].casefold()
        places = [
            usual.find(node.item.reading.lemma[:4].casefold()) for node in content if len(node.item.reading.lemma) > 3
        ]
        places = [place for place in places if place >= 0]
        if places != sorted(places):
            yield "order"

    def _slots(self) -> Iterator[tuple[Fragment, Node | None]]:
        taken = set(self.parts)
        for fragment in self.process.idiom.fragments:
            if fragment.spec is Spec.SLOT:
                filler = self._filler(fragment, taken)
                if filler or fragment.function:
                    taken |= {filler} if filler else set()
                    yield fragment, filler

    def _filler(self, slot: Fragment, taken: set[Node]) -> Node | None:
        """By its function; or by its mark, as a clitic, or as a possessor, on the thread or on a fragment."""
        if slot.function:
            return self.thread.filler(SUBJ if slot.function == self.process.subject_is else slot.function)
        options = [
            (each.dependent.node, each.dependent.edge.frame.mark, each.derivation.relation)
            for owner in (self.thread, *self.parts)
            for each in owner.dependents
            if each.dependent and each.dependent.edge and each.dependent.node not in taken
        ]
        if not slot.marks:
            return next((node for node, _, relation in options if relation.endswith(":poss")), None)
        marked = (node for node, mark, _ in options if mark in slot.marks)
        weak = (node for node, _, relation in options if relation == "iobj" or relation.endswith(":poss"))
        return next(marked, None) or next(weak, None)


def _antecedent(thread: Node, process: Activation) -> list[int]:
    """The noun that a relative clause's gap stood for."""
    return [thread.incoming.host.node.item.head] if process.promised and thread.incoming else []


def _yield(node: Node, without: list[Node]) -> tuple[int, ...]:
    return tuple(sorted(number for each in node.subtree() if each not in without for number in each.ids))
