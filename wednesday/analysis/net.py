"""Replays the node mergers of a derivation, which gives its semantic net."""

from collections import Counter
from collections.abc import Collection, Iterator
from dataclasses import dataclass, field
from itertools import count
from typing import NamedTuple

from wednesday.analysis.constituents import Attachment, Constituent, Node
from wednesday.grammar.sem_units import SELF, SemUnits, links
from wednesday.grammar.senses import Paths
from wednesday.results import Net, Proposition

IT, FOCUS, GAP, COPY = "it", "focus", "gap", "copy"


@dataclass(eq=False)
class Draft:
    """A proposition whose nodes may still merge."""

    node: int
    predicate: str
    arguments: dict[str, int]
    words: tuple[int, ...]
    declared: frozenset[str] = frozenset()  # the roles that its sem-unit has


@dataclass(eq=False)
class Shred:
    """One instance of a word's sem-units."""

    main: int
    drafts: list[Draft]
    functions: dict[str, int]
    names: dict[str, int] = field(default_factory=dict)


class _End(NamedTuple):
    """Where a path leads; `vacant` if to a function that nothing in the sentence fills."""

    node: int
    vacant: bool = False


class Replay:
    def __init__(self, nodes: list[Node], functions: Collection[str]) -> None:
        self._functions = functions
        self._parents: list[int] = []
        self.shreds = {node: self.instantiate(node.item.reading.sem_units, tuple(node.ids)) for node in nodes}
        self.copies: dict[Attachment, Shred] = {}
        self.antecedents: dict[Node, Node] = {}  # of the relative pronouns
        self.extraposed: dict[Node, Node] = {}  # relative clauses that stand apart from their nouns

    def run(self) -> None:
        attachments = [attachment for node in self.shreds for attachment in node.dependents]
        for attachment in attachments:
            if attachment.dependent and not attachment.alternative.outward:
                slot = self.slot(attachment.host.node, attachment.alternative.function)
                self.merge(slot, self.shreds[attachment.dependent.node].main)
        for node in self.shreds:
            for conversion in node.conversions:
                for text in conversion.links:
                    self._link(text, node.projections[-1], None, None)
        for attachment in attachments:
            parties = (attachment.host, attachment.dependent)
            owner, other = parties[::-1] if attachment.alternative.outward else parties
            for text in attachment.alternative.links if owner else ():
                assert owner
                self._link(text, owner, other, attachment)
        for attachment in attachments:
            if attachment.dependent and not attachment.alternative.outward:
                self._distribute(attachment.host.node, attachment.dependent.node)
        for attachment, copy in self.copies.items():
            self._complete(copy, self.shreds[attachment.host.node])

    def instantiate(self, units: SemUnits, words: tuple[int, ...]) -> Shred:
        names: dict[str, int] = {}

        def node(name: str) -> int:
            if name not in names:
                names[name] = self._fresh()
            return names[name]

        drafts = [
            Draft(node(at), predicate, {role: node(name) for role, name in roles.items()}, words, frozenset(roles))
            for at, predicate, roles in units.units
        ]
        return Shred(node(units.main), drafts, {f: node(name) for f, name in units.functions.items()}, names)

    def find(self, node: int) -> int:
        parents = self._parents
        while parents[node] != node:
            parents[node] = parents[parents[node]]
            node = parents[node]
        return node

    def merge(self, one: int, other: int) -> None:
        self._parents[self.find(one)] = self.find(other)

    def alias(self, node: int, other: int) -> None:
        """Merges a node that has lost its own proposition with another, unless it has gained one since."""
        root = self.find(node)
        if not any(self.find(draft.node) == root for shred in self.shreds.values() for draft in shred.drafts):
            self.merge(node, other)

    def predicate_of(self, shred: Shred, node: int) -> None:
        """Makes a shred say something of a node, unless a link has already tied the two."""
        drafts = [draft for each in self.shreds.values() for draft in each.drafts]
        own, other = self.find(shred.main), self.find(node)
        tied = any({own, other} <= set(map(self.find, (draft.node, *draft.arguments.values()))) for draft in drafts)
        if not tied and (end := self._within(shred, None, "theme")):
            self.merge(end.node, node)

    def connect(self, draft: Draft, node: int, role: str) -> None:
        """Makes a node an argument of a proposition, unless some chain of propositions already joins the two."""
        drafts = [each for shred in self.shreds.values() for each in shred.drafts]
        groups = [set(map(self.find, (each.node, *each.arguments.values()))) for each in drafts]
        reached = {self.find(draft.node)}
        while touching := [group for group in groups if group & reached and group - reached]:
            reached = reached.union(*touching)
        if self.find(node) not in reached:
            draft.arguments[next(name for name in _numbered(role) if name not in draft.arguments)] = node

    def slot(self, node: Node, function: str) -> int:
        """The node that a function of a word is bound to."""
        functions = self.shreds[node].functions
        if function not in functions:
            filler = node.filler(function)
            functions[function] = self.shreds[filler].main if filler else self._fresh()
        return functions[function]

    def net(self, root: Node) -> Net:
        """Arguments that nothing fills or shares are left out."""
        find = self.find
        drafts = [draft for shred in (*self.shreds.values(), *self.copies.values()) for draft in shred.drafts]
        uses = Counter(find(node) for draft in drafts for node in (draft.node, draft.node, *draft.arguments.values()))
        names: dict[int, str] = {}

        def name(node: int) -> str:
            return names.setdefault(find(node), f"n{len(names) + 1}")

        main = name(self.shreds[root].main)
        for draft in drafts:
            name(draft.node)
        propositions = [
            Proposition(
                name(draft.node),
                draft.predicate,
                {role: name(node) for role, node in draft.arguments.items() if uses[find(node)] > 1},
                draft.words,
            )
            for draft in drafts
        ]
        return Net(main, tuple(sorted(propositions, key=lambda each: int(each.node[1:]))))

    def _distribute(self, word: Node, filler: Node) -> None:
        """Each later conjunct of an argument has the same role as the first, numbered."""
        conjuncts = [
            each.dependent.node for each in filler.dependents if each.dependent and each.derivation.relation == "conj"
        ]
        first = self.find(self.shreds[filler].main)
        for draft in self.shreds[word].drafts if conjuncts else ():
            for role in [role for role, node in draft.arguments.items() if self.find(node) == first]:
                for conjunct in conjuncts:
                    free = next(name for name in _numbered(role) if name not in draft.arguments)
                    draft.arguments[free] = self.shreds[conjunct].main

    def _fresh(self) -> int:
        self._parents.append(len(self._parents))
        return len(self._parents) - 1

    def _link(self, text: str, owner: Constituent, other: Constituent | None, attachment: Attachment | None) -> None:
        for link in links(text):
            left = self._follow(link.left, owner, other, attachment)
            right = left and self._follow(link.right, owner, other, attachment)
            if left and right and (not link.weak or left.vacant or right.vacant):
                self.merge(left.node, right.node)
                if link.left == (FOCUS,) and other and (pronoun := _focus(owner)):
                    self.antecedents[pronoun] = noun = other.node.filler(link.right[-1]) or other.node
                    if noun is not other.node:
                        self.extraposed[owner.node] = noun
                return

    def _follow(
        self, path: tuple[str, ...], owner: Constituent, other: Constituent | None, attachment: Attachment | None
    ) -> _End | None:
        """A path starts at the impulse's owner, or at what its first step names; it may lead nowhere."""
        first, *steps = path
        node: Node | None
        if first == GAP:
            gap = _gap(attachment.dependent) if attachment and attachment.dependent else None
            return _End(self.slot(gap.host.node, gap.alternative.function), vacant=True) if gap else None
        if first == COPY and attachment:
            return self._within(self._copy(attachment), None, steps[0] if steps else SELF)
        if first in (IT, FOCUS, SELF):
            node = _focus(owner) if first == FOCUS else owner.node if first == SELF else other.node if other else None
        else:
            node, steps = owner.node, list(path)
        for step in steps[:-1]:
            node = node and node.filler(step)
        return self._within(self.shreds[node], node, steps[-1] if steps else SELF) if node else None

    def _within(self, shred: Shred, node: Node | None, name: str) -> _End | None:
        """A function, or else a role of the word's own proposition, which is added if its sem-units lack it."""
        if name == SELF:
            return _End(shred.main)
        if name == FOCUS:
            pronoun = node and _focus(node.projections[0])
            return _End(self.shreds[pronoun].main) if pronoun else None
        if name in self._functions:
            if node is None:
                return _End(shred.functions[name]) if name in shred.functions else None
            return _End(self.slot(node, name), all(each.alternative.function != name for each in node.dependents))
        draft = next((draft for draft in shred.drafts if draft.node == shred.main), None)
        if draft is None:
            return None
        if name not in draft.declared:
            name = next(role for role in _numbered(name) if role not in draft.arguments)
            draft.arguments[name] = self._fresh()
        return _End(draft.arguments[name])

    def _copy(self, attachment: Attachment) -> Shred:
        """A second instance of the host's predicate, for a clause that leaves it unsaid."""
        if attachment not in self.copies:
            host = attachment.host.node
            self.copies[attachment] = self.instantiate(host.item.reading.sem_units, tuple(host.ids))
        return self.copies[attachment]

    def _complete(self, copy: Shred, original: Shred) -> None:
        """What a copy was not given, it shares with its original."""
        sizes = Counter(map(self.find, range(len(self._parents))))
        for function, node in copy.functions.items():
            given = original.functions.get(function)
            if given is not None and sizes[self.find(node)] == 1 and sizes[self.find(given)] > 1:
                self.merge(node, given)


def _numbered(role: str) -> Iterator[str]:
    yield role
    yield from (f"{role}-{number}" for number in count(2))


def _focus(constituent: Constituent) -> Node | None:
    """The wh-word in the topic of a clause."""
    topic = next((each.topic for each in reversed(constituent.node.projections) if each.topic), constituent)
    pending = [topic]
    while pending:
        current = pending.pop()
        if current.item and current.item.reading.paths.focus:
            return current.node
        parts = (current.main, *(attachment.dependent for attachment in current.attachments))
        pending += [part for part in parts if part and part.edge and part.edge.frame.focus]
    return None


def _gap(constituent: Constituent) -> Attachment | None:
    """The silent gap within a constituent."""
    pending = [constituent]
    while pending:
        current = pending.pop()
        if current.edge and isinstance(current.edge.frame.topic, Paths):
            for attachment in current.attachments:
                if attachment.dependent is None:
                    return attachment
                pending.append(attachment.dependent)
            pending += [current.main] if current.main else []
    return None
