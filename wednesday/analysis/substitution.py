"""Puts an idiom's meaning in place of its words' in the net. The surface functions stay as they are."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

from wednesday.analysis.constituents import Attachment, Node
from wednesday.analysis.net import Replay
from wednesday.grammar.idiom_lines import SUBJECT, fold, node_of
from wednesday.idioms.activation import Activation
from wednesday.idioms.entry import SUBJ, Fragment, Spec
from wednesday.idioms.evidence import Departure
from wednesday.results import IdiomUse, Span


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
                parts = [each for each in nodes if each is not node and each.item.head in process.words]
                if process.promised and node.incoming:
                    parts.append(node.incoming.host.node)
                found.append(cls(node, process, parts))
        return found

    def substitute(self, replay: Replay) -> None:
        """Before the mergers are replayed."""
        literal = replay.shreds[self.thread]
        shred = replay.shreds[self.thread] = replay.instantiate(self.process.idiom.sem_units, self._ids)
        if self.process.subject_is:  # the subject of a passive is not the idiom's subject
            shred.functions = {name if name != SUBJ else "agent": node for name, node in shred.functions.items()}
            shred.functions[SUBJ] = replay.slot(self.thread, self.process.subject_is)
        literal.drafts = []
        for part in self.parts:
            replay.shreds[part].drafts = []

    def bind(self, replay: Replay) -> None:
        """After them: slots and new bindings are filled, and what was said of a fragment is said of the idiom."""
        idiom, shred = self.process.idiom, replay.shreds[self.thread]
        for slot, filler in self._slots.items():
            if (name := node_of(slot.words[0])) in shred.names and (filler or slot.function):
                node = replay.shreds[filler].main if filler else replay.slot(self.thread, slot.function)
                replay.merge(shred.names[name], node)
        for name, path in idiom.newbindings.items():
            filler = self.thread
            for function in path:
                filler = filler and filler.filler(function)
            if filler and name in shred.names:
                replay.merge(shred.names[name], replay.shreds[filler].main)
        subject = replay.slot(self.thread, "agent" if self.process.subject_is else SUBJ)
        for part in self.parts:
            node = replay.shreds[part].main
            if part.item.head == self.process.own:
                replay.merge(node, subject)
            elif replay.find(node) != replay.find(subject) or part is self.thread.filler(SUBJ):
                replay.alias(node, shred.main)
        if self.thread.incoming and not (idiom.verbal or self.process.promised):
            self._say_of_host(self.thread.incoming, replay)
        self._keep_the_rest(replay)

    def use(self) -> IdiomUse:
        idiom = self.process.idiom
        slots = {name: tuple(at for node in nodes for at in node.ids) for name, nodes in self._fillers().items()}
        return IdiomUse(idiom.name, idiom.meaning, self._ids, self.spans, idiom.kind, slots, self.departures)

    @property
    def spans(self) -> tuple[Span, ...]:
        return tuple(dict.fromkeys(span for node in self._nodes for span in _spans(node)))

    @property
    def slot_spans(self) -> dict[str, Span]:
        return {name: (_spans(nodes[0])[0][0], _spans(nodes[-1])[-1][1]) for name, nodes in self._fillers().items()}

    @property
    def departures(self) -> tuple[str, ...]:
        """Those that the process has paid for, and an insertion, which costs only what the grammar charges."""
        content = [node for node in self._nodes if node.item.upos not in ("PRON", "AUX")] or self._nodes
        known = {*self._ids, *(at for nodes in self._fillers().values() for node in nodes for at in node.ids)}
        inserted = not known.issuperset(range(content[0].id, content[-1].id))
        return tuple(sorted(map(str, {*self.process.departures, *[Departure.INSERTION] * inserted})))

    @cached_property
    def _nodes(self) -> list[Node]:
        return sorted([self.thread, *self.parts], key=lambda node: node.id)

    @cached_property
    def _ids(self) -> tuple[int, ...]:
        return tuple(number for node in self._nodes for number in node.ids)

    def _attachments(self) -> Iterator[tuple[Attachment, Node]]:
        """The phrases that hang on the idiom's words, and are no part of it."""
        for owner in (self.thread, *self.parts):
            for each in owner.dependents:
                if each.dependent and each.dependent.node not in self._nodes:
                    yield each, each.dependent.node

    @cached_property
    def _slots(self) -> dict[Fragment, Node | None]:
        slots: dict[Fragment, Node | None] = {}
        for slot in (each for each in self.process.idiom.fragments if each.spec is Spec.SLOT):
            slots[slot] = next((node for node in self._candidates(slot) if node not in slots.values()), None)
        return slots

    def _candidates(self, slot: Fragment) -> Iterator[Node]:
        """What may fill a slot, likeliest first: by its function; or by its mark, as a possessor or as a clitic."""
        if slot.function:
            functions = ("dislocated", SUBJ if slot.function == self.process.subject_is else slot.function)
            yield from filter(None, map(self.thread.filler, functions[slot.function != "obj" :]))
            return
        attachments = list(self._attachments())
        yield from (node for each, node in attachments if slot.marks & {_mark(each), *_mark(each).split()})
        yield from (node for each, node in attachments if each.derivation.relation.endswith(":poss"))
        yield from (node for each, node in attachments if _is_oblique_pronoun(each, node))
        if slot.possessor:
            yield from (node for each, node in attachments if each.derivation.relation == "nmod")

    def _fillers(self) -> dict[str, list[Node]]:
        """The words of the subject and of each slot, in order."""
        subject = self.thread.filler("agent" if self.process.subject_is else SUBJ)
        fillers = {SUBJECT: subject} | {slot.words[0]: node for slot, node in self._slots.items()}
        return {name: self._phrase(node) for name, node in fillers.items() if node and node not in self._nodes}

    def _phrase(self, head: Node) -> list[Node]:
        nodes = [node for node in head.subtree() if node not in self._nodes and node.item.upos != "PUNCT"]
        return sorted(nodes or [head], key=lambda node: node.id)

    def _say_of_host(self, incoming: Attachment, replay: Replay) -> None:
        """A state that hangs on a verb is its object's, or else its subject's. Other modifiers are their host's."""
        shred, host = replay.shreds[self.thread], incoming.host.node
        is_state = SUBJECT in shred.names and any(shred.names[SUBJECT] in d.arguments.values() for d in shred.drafts)
        if is_state and (self.thread.filler(SUBJ) or self.thread.filler("cop")):
            return
        if is_state and host.item.upos == "VERB" and incoming.alternative.function not in (SUBJ, "obj"):
            bearer = host.filler("obj")
            is_noun = bearer and bearer.item.upos in ("NOUN", "PROPN", "PRON")
            if incoming.alternative.outward or not incoming.alternative.links or _mark(incoming):
                replay.merge(shred.names[SUBJECT], replay.slot(host, "obj" if is_noun else SUBJ))
        elif incoming.alternative.outward:
            replay.predicate_of(shred, replay.shreds[host].main)

    def _keep_the_rest(self, replay: Replay) -> None:
        """An argument that the meaning has no place for gets a role named after its function, and none gets two."""
        shred = replay.shreds[self.thread]
        main = next((draft for draft in shred.drafts if draft.node == shred.main), None)
        if main is None:
            return
        bound = {replay.find(main.arguments[role]) for role in main.declared}
        for role in main.arguments.keys() - main.declared:
            if replay.find(main.arguments[role]) in {*bound, replay.find(main.node)}:
                del main.arguments[role]
        for each, node in self._attachments():
            if any(replay.shreds[word].drafts for word in node.subtree()):
                replay.connect(main, replay.shreds[node].main, each.alternative.function)


def _mark(attachment: Attachment) -> str:
    edge = attachment.dependent and attachment.dependent.edge
    return fold(edge.frame.mark) if edge and not edge.item else ""


def _is_oblique_pronoun(attachment: Attachment, node: Node) -> bool:
    """One that stands for a marked phrase, and not for an object or for the subject."""
    features = node.item.reading.inflection
    is_weak = features.get("Clitic") == "Yes" and attachment.alternative.function != "obj" and "Reflex" not in features
    return is_weak or attachment.derivation.relation == "iobj"


def _spans(node: Node) -> list[Span]:
    return [(word.token.start, word.token.end) for word in node.item.words]
