"""The chart and its inference rules. Each rule fires when the later of its premises arrives, so any order is right.

    word      a reading                       => a word edge, and a sleeping edge for each space in F(its category)
    awaken    a sleeping edge + a wish for it => an empty waiting edge
    wait      waiting + inactive              => waiting, with one more candidate
    arrive    waiting + its Main              => backlog
    catch up  backlog + a candidate           => backlog, or active once no candidate is left
    extend    active + inactive               => active
    virtual   active + a topic                => active, topicalized
    exit      active                          => inactive
"""  # fmt: skip

from collections.abc import Iterable
from itertools import accumulate
from operator import or_
from typing import TYPE_CHECKING, Any

from wednesday.chart.agenda import Agenda
from wednesday.chart.clerk import Clerk
from wednesday.chart.context import DISPLACED_SHARE
from wednesday.chart.edges import Candidate, Derivation, Edge, Frame, Kind, Merger, Vertex, Waiting
from wednesday.chart.lattice import Lattice, LexicalItem
from wednesday.chart.pairing import AT_ONCE, Pairing
from wednesday.chart.pruning import Beam, hopeful
from wednesday.chart.tasks import Task, TaskKind
from wednesday.grammar import Grammar
from wednesday.grammar.networks import EXIT, MAIN, START, TOPIC, Arc, State

if TYPE_CHECKING:
    from wednesday.idioms.monitor import Monitor

LEXICAL, EXTENSION, INSERTION, VIRTUAL = TaskKind
WORD, BACKLOG, ACTIVE, INACTIVE = Kind


class Chart:
    def __init__(
        self,
        grammar: Grammar,
        lattice: Lattice,
        clerk: Clerk,
        agenda: Agenda,
        beam: Beam,
        monitor: "Monitor | None" = None,
        open_ended: bool = False,
    ) -> None:
        self.grammar, self.lattice, self.clerk, self.agenda, self.beam = grammar, lattice, clerk, agenda, beam
        self.monitor = monitor
        self.edges: list[Edge | Waiting] = []
        self.vertices = [Vertex() for _ in lattice.place]
        self.goals: list[Edge] = []  # the spanning edges of the root space
        self.tasks_run = 0
        self._networks, self._context = grammar.networks, lattice.context
        self._pair = Pairing(lattice, self.vertices, clerk, agenda, beam, monitor)
        self._index: dict[tuple[Any, ...], Edge] = {}
        self._waiting: dict[tuple[int, State], Waiting] = {}
        self._cells: dict[tuple[int, int, Kind], int] = {}
        self._allowed = -1  # the spaces that may be awakened
        self._topics: list[Edge] = []
        self._gaps: list[Edge | Waiting] = []  # the edges with a virtual arc ahead

        beam.open(lattice.place)
        items = hopeful(lattice, self._networks, beam)
        self._look_ahead(items, open_ended)
        for item in items:
            agenda.push(Task(LEXICAL, item.start, item.end, item.head, item.weight, -item.weight, item=item))
        self.wish(0, grammar.root.bit)

    @property
    def pruned(self) -> bool:
        return self.beam.pruned

    def execute(self, task: Task) -> bool:
        """Runs one task, and tells whether anything came of it."""
        self._pair.running = task
        self.tasks_run += 1
        active, inactive, arc = task.active, task.inactive, task.arc
        if task.derivation:
            task.derivation.task = task
            return self._insert(task, task.derivation)
        if active is None or arc is None:
            return self._enter_word(task)
        if isinstance(active, Edge):
            return self._propose(task, self._merge(task, active, arc))
        assert inactive
        if arc.role is not MAIN:
            return self._wait(Candidate(active, inactive, arc, task))
        main = inactive.frame._replace(focus=None, topic=inactive) if task.kind is VIRTUAL else inactive.frame
        return self._propose(task, self.clerk.install(arc, main))

    def confine(self, spaces: Iterable[str]) -> None:
        """From now on, opens no other spaces than these."""
        self._allowed = sum(self._networks.bits[name] for name in spaces)

    def wish(self, at: int, spaces: int) -> None:
        """Top-down confirmation: some spaces are wanted at a vertex, which awakens those that sleep there."""
        vertex = self.vertices[at]
        vertex.wished |= spaces
        while roused := vertex.sleeping & vertex.wished & self._allowed & ~vertex.awake:
            vertex.awake |= roused
            for space in self._networks.among(roused):
                self._add_waiting(Waiting(len(self.edges), at, space.states[START], empty=True))

    def release(self) -> None:
        """Cuts the cycles of a chart that is done with, so that it is freed without the collector's search."""
        for edge in self.edges:
            if isinstance(edge, Waiting):
                edge.candidates.clear()
                edge.mains.clear()
                continue
            for derivation in edge.derivations:
                derivation.task.derivation = derivation.task.parent = None
            edge.derivations.clear()

    def _look_ahead(self, items: list[LexicalItem], open_ended: bool) -> None:
        networks, place = self._networks, self.lattice.place
        later = [0] * self.lattice.length + [-1 if open_ended else 0]
        self.vertices[self.lattice.length].ahead = later[-1]
        for item in items:
            cat = item.reading.cat
            self.vertices[item.start].ahead |= networks.bits[cat] | networks.first[cat]
            later[place[item.start]] |= networks.bits[cat]
        live = [networks.live(cats) for cats in accumulate(reversed(later), or_)][::-1]
        for vertex, at in zip(self.vertices, place, strict=True):
            vertex.live = live[at]

    # What a task does

    def _enter_word(self, task: Task) -> bool:
        item = task.item
        assert item
        cat, frame = item.reading.cat, Frame.of(item.reading)
        derivation = Derivation(item.weight, task, context=item.weight - item.prior)
        if self.monitor:
            frame = self.monitor.enter(item, frame, derivation)
        edge = Edge(len(self.edges), WORD, item.start, item.end, cat, item.head, frame, item.weight, item.prior)
        edge.item, edge.cost = item, task.cost
        edge.derivations.append(derivation)
        self.edges.append(edge)
        self._add_inactive(edge)
        self.vertices[item.start].sleeping |= self._networks.first[cat]
        self.wish(item.start, 0)
        return True

    def _wait(self, candidate: Candidate) -> bool:
        key = (candidate.edge.end, candidate.arc.target)
        if (waiting := self._waiting.get(key)) is None:
            waiting = self._waiting[key] = Waiting(len(self.edges), *key, empty=False)
            self._add_waiting(waiting)
        waiting.candidates.append(candidate)
        for main in waiting.mains:
            self._pair.backlog(main, candidate)
        if candidate.arc.role is TOPIC and candidate.edge not in self._topics:
            self._topics.append(candidate.edge)
            for edge in self._gaps:
                self._pair.topic(edge, candidate.edge)
        return True

    def _merge(self, task: Task, edge: Edge, arc: Arc) -> list[Merger]:
        taken, frame, clerk = task.inactive, edge.frame, self.clerk
        if arc.role is EXIT:
            return clerk.close(arc, frame)
        if taken is None:
            assert edge.state
            mergers = [m for cat, silent in edge.state.silent if silent is arc for m in clerk.suppose(arc, frame, cat)]
        elif arc.role is TOPIC:
            return clerk.discharge(arc, frame, taken)
        else:
            displaced = taken if task.kind is VIRTUAL else None
            mergers = clerk.merge(
                arc, frame, taken.cat, taken.frame, task.candidate is not None, displaced, task.options
            )
        if self.monitor and (frame.idioms or (taken and taken.frame.idioms)):
            return self.monitor.watch(task, edge, arc, mergers)
        return mergers

    def _propose(self, task: Task, mergers: list[Merger]) -> bool:
        """Weighs each outcome of a task, and enters it or makes an insertion task of it."""
        if not mergers:
            return False
        context, dependent = self._context, task.inactive
        base = task.active if isinstance(task.active, Edge) else None
        taken = None if task.kind is VIRTUAL else dependent  # a topic is weighed where it stands, not at its gap
        below = (base.score if base else 0.0) + (taken.score if taken else 0.0)
        for merger in mergers:
            relation, learned = "", 0.0
            if dependent and (alternative := merger.alternative):
                relation, learned = context.relation(dependent.head, task.head, alternative.relations)
                learned = (learned + context.attach[dependent.head][task.head]) * alternative.learned
                if task.kind is VIRTUAL:
                    learned *= DISPLACED_SHARE
            weight = merger.weight + merger.position * context.position_share + learned
            extra = task.score - below - weight
            derivation = Derivation(weight + merger.idiom, task, base, taken, merger, relation, learned, merger.idiom)
            derivation.completes = merger.completes
            if extra < AT_ONCE and len(mergers) == 1:
                self._insert(task, derivation)
            elif self.beam.affords(task.cost + extra, task.start, task.end, task.head):
                self.agenda.push(task.insertion(derivation, extra))
        return True

    def _insert(self, task: Task, derivation: Derivation) -> bool:
        merger, base, taken = derivation.merger, derivation.base, derivation.taken
        assert merger
        if merger.relaxed and not (self.clerk.profile.weights and self.beam.may_relax(task.cost, task.start, task.end)):
            return False
        frame, state, backlog = merger.frame, merger.arc.target, None
        kind = INACTIVE if merger.arc.role is EXIT else ACTIVE
        left = task.active
        if task.candidate:
            assert base and base.state
            left, state = task.candidate.previous, base.state  # the Main has already led on from that arc
        if isinstance(left, Waiting):
            if not left.empty:
                kind, backlog = BACKLOG, left
            elif not self.clerk.may_go_on(frame, state):
                return False

        # An idiom's weight is kept from the search, so that no beam comes between it and its literal twin.
        score, prior = derivation.weight - derivation.idiom, merger.weight + merger.position + merger.idiom
        if base:
            score, prior = score + base.score, prior + base.prior
        if taken:
            score, prior = score + taken.score, prior + taken.prior
        start, end = task.start, task.end
        key = (start, end, task.head, frame, state.space if kind is INACTIVE else state, backlog)
        if edge := self._index.get(key):
            edge.derivations.append(derivation)
            edge.prior = max(edge.prior, prior)
            if score > edge.score:
                edge.score, edge.cost = score, edge.cost + edge.score - score
            return True

        cost = task.cost + task.score - score
        # Edges with idioms are neither counted nor limited, or they would crowd out their literal twins.
        crowd = self._cells[start, end, kind] = self._cells.get((start, end, kind), 0) + (frame.idioms is None)
        if not (frame.idioms or self.beam.has_room(crowd, cost)):
            return False
        if base and taken:
            self.beam.limit_rivals(taken.head, cost)
        edge = Edge(len(self.edges), kind, start, end, state.space.name, task.head, frame, score, prior, cost)
        edge.derivations.append(derivation)
        edge.shut = source.shut if (source := base or taken) else 0
        if not backlog:
            edge.shut |= self._pair.suitors.gathered(task.head, state.space)[kind is INACTIVE]
        self.edges.append(edge)
        self._index[key] = edge
        if kind is INACTIVE:
            self._add_inactive(edge)
        elif backlog:
            self._add_backlog(edge, state, backlog)
        else:
            self._add_active(edge, state)
        return True

    # What a new edge sets off

    def _add_waiting(self, waiting: Waiting) -> None:
        self.edges.append(waiting)
        vertex, state = self.vertices[waiting.end], waiting.state
        vertex.waiting.append(waiting)
        for inactive in vertex.inactive:
            if inactive.cat in state.takes:
                self._pair.waiting(waiting, inactive)
        if state.virtual:
            self._add_gap(waiting)
        if state.wants & ~vertex.wished:
            self.wish(waiting.end, state.wants)

    def _add_backlog(self, edge: Edge, state: State, backlog: Waiting) -> None:
        edge.state, edge.backlog = state, backlog
        backlog.mains.append(edge)
        for candidate in backlog.candidates:
            self._pair.backlog(edge, candidate)

    def _add_active(self, edge: Edge, state: State) -> None:
        edge.state = state
        vertex, frame, wants = self.vertices[edge.end], edge.frame, state.wants
        if state.expected and frame.open:
            wants |= self._networks.expected(frame.valency, frame.open)
        if wants & vertex.ahead:
            vertex.active.append(edge)
            for inactive in vertex.inactive:
                self._pair.active(edge, inactive)
            if wants & ~vertex.wished:
                self.wish(edge.end, wants)
        if frame.topic is None:
            if state.virtual:
                self._add_gap(edge)
            if state.silent:
                self._pair.silent(edge)
        for arc in state.exits:
            if self.clerk.may_close(arc, frame) and (closing := self._pair.closing(edge, arc)):
                self._propose(closing, self.clerk.close(arc, frame))

    def _add_inactive(self, edge: Edge) -> None:
        vertex = self.vertices[edge.start]
        vertex.inactive.append(edge)
        for waiting in vertex.waiting:
            if edge.cat in waiting.state.takes:
                self._pair.waiting(waiting, edge)
        for active in vertex.active:
            self._pair.active(active, edge)
        if edge.start == 0 and edge.end == self.lattice.length and edge.cat == self.grammar.root.name and edge.whole:
            self.goals.append(edge)

    def _add_gap(self, edge: Edge | Waiting) -> None:
        self._gaps.append(edge)
        for topic in self._topics:
            self._pair.topic(edge, topic)
