"""A derivation unfolded into constituents, and those read as a tree of words."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from wednesday.chart.edges import Derivation, Edge
from wednesday.chart.lattice import LexicalItem
from wednesday.forest import Choice, Forest
from wednesday.grammar.impulses import Alternative, Impulse
from wednesday.grammar.lexicon import Conversion
from wednesday.grammar.networks import Role


@dataclass(eq=False)
class Node:
    """A reading in one analysis, with its dependents from every space that it is the Main of."""

    item: LexicalItem
    id: int = 0  # of its Main's word
    ids: range = range(0)
    incoming: "Attachment | None" = None
    dependents: "list[Attachment]" = field(default_factory=list)
    conversions: list[Conversion] = field(default_factory=list)
    projections: "list[Constituent]" = field(default_factory=list)  # the narrowest first

    def filler(self, function: str) -> "Node | None":
        found = (each.dependent for each in self.dependents if each.alternative.function == function)
        return next((constituent.node for constituent in found if constituent), None)

    def impulses(self) -> Iterator[Impulse]:
        yield from self.item.reading.valency.impulses
        for conversion in self.conversions:
            yield from conversion.valency.impulses

    def subtree(self) -> "Iterator[Node]":
        pending = [self]
        while pending:
            node = pending.pop()
            yield node
            pending += [each.dependent.node for each in node.dependents if each.dependent]


@dataclass(eq=False)
class Attachment:
    """One merger of a dependent, or of a silent gap, with a Main."""

    host: "Constituent"
    derivation: Derivation
    alternative: Alternative
    dependent: "Constituent | None"


@dataclass(eq=False)
class Constituent:
    edge: Edge | None  # None for a lone word that the search never entered
    parent: "Constituent | None" = None
    function: str = ""
    main: "Constituent | None" = None
    item: LexicalItem | None = None
    topic: "Constituent | None" = None
    derivations: list[Derivation] = field(default_factory=list)  # from the Main outwards
    attachments: list[Attachment] = field(default_factory=list)
    node: Node = field(init=False)


class Unfolding:
    """The constituents of one or more derivations, each after its parent."""

    def __init__(self, tops: list[Choice | LexicalItem]) -> None:
        self.constituents: list[Constituent] = []
        self._pending: list[tuple[Constituent, Choice]] = []
        self._topics: dict[Edge, Constituent] = {}
        self._displaced: list[tuple[Constituent, Attachment | None, Edge]] = []
        self.tops = [self._open(top, None, "") for top in tops]
        while self._pending or self._displaced:
            while self._pending:
                self._unfold(*self._pending.pop())
            if self._displaced:
                self._resolve(*self._displaced.pop())
        self.nodes = self._project()

    def release(self) -> None:
        """Cuts its cycles once it is done with, so that it is freed without the collector's search."""
        for constituent in self.constituents:
            constituent.main = constituent.topic = None
            constituent.attachments.clear()
        for node in self.nodes:
            node.incoming, node.dependents, node.projections = None, [], []

    def _open(self, source: Choice | LexicalItem, parent: Constituent | None, function: str) -> Constituent:
        if isinstance(source, LexicalItem):
            constituent = Constituent(None, parent, function, item=source)
        else:
            constituent = Constituent(source.edge, parent, function, item=source.edge.item)
            self._pending.append((constituent, source))
        self.constituents.append(constituent)
        return constituent

    def _unfold(self, constituent: Constituent, choice: Choice) -> None:
        steps = [choice]
        while steps[-1].derivation.base:
            steps.append(steps[-1].tails[0])
        for step in reversed(steps):
            derivation = step.derivation
            constituent.derivations.append(derivation)
            if (merger := derivation.merger) is None or merger.arc.role is Role.EXIT:
                continue
            alternative, role = merger.alternative, merger.arc.role
            function = alternative.function if alternative else role.value
            child = self._open(step.tails[-1], constituent, function) if derivation.taken else None
            attachment = None
            if alternative:
                attachment = Attachment(constituent, derivation, alternative, child)
                constituent.attachments.append(attachment)
            elif role is Role.MAIN:
                constituent.main = child
            elif child and derivation.taken:
                constituent.topic = self._topics[derivation.taken] = child
            if derivation.taken is None and derivation.task.inactive:  # a virtual arc
                self._displaced.append((constituent, attachment, derivation.task.inactive))

    def _resolve(self, constituent: Constituent, attachment: Attachment | None, topic: Edge) -> None:
        if topic not in self._topics:  # it lies outside the edge that is being inspected
            choice = Forest([topic]).best()
            assert choice
            self._topics[topic] = self._open(choice, None, Role.TOPIC.value)
        if attachment:
            attachment.dependent = self._topics[topic]
        else:
            constituent.main = self._topics[topic]

    def _project(self) -> list[Node]:
        """Gives each constituent the node of its Main's word, and each node its dependents."""
        nodes = []
        wider: dict[Constituent, Constituent] = {each.main: each for each in self.constituents if each.main}
        for word in self.constituents:
            if word.item is None:
                continue
            node = Node(word.item)
            nodes.append(node)
            projection: Constituent | None = word
            while projection:
                projection.node = node
                node.projections.append(projection)
                node.dependents += projection.attachments
                arrival = projection.derivations[0].merger if projection.derivations else None
                if arrival and arrival.arc.conversion:
                    node.conversions.append(arrival.arc.conversion)
                projection = wider.get(projection)
        for node in nodes:
            for attachment in node.dependents:
                if attachment.dependent:
                    attachment.dependent.node.incoming = attachment
        # Vertices off the likeliest splitting are numbered late, and in order within their token.
        nodes.sort(key=lambda node: (node.item.words[0].token.start, node.item.start))
        next_id = 1
        for node in nodes:
            item = node.item
            node.id = next_id + item.head - item.words[0].position
            node.ids = range(next_id, next_id := next_id + len(item.words))
        return nodes
