"""The chart and its inference rules. Each rule fires when the later of its premises arrives, so any order is right.

word      a reading                      => a word edge, and a sleeping edge for each space in F(its category)
awaken    a sleeping edge + a wish for it => an empty waiting edge
wait      waiting + inactive             => waiting, with one more candidate
arrive    waiting + its Main             => backlog
catch up  backlog + a candidate          => backlog, or active once no candidate is left
extend    active + inactive              => active
virtual   active + a topic               => active, topicalized
exit      active                         => inactive
"""

from collections.abc import Iterable
from typing import Any

from wednesday.chart.agenda import Agenda
from wednesday.chart.clerk import Clerk
from wednesday.chart.edges import Candidate, Derivation, Edge, Frame, Kind, Merger, Waiting
from wednesday.chart.lattice import Lattice
from wednesday.chart.pruning import Beam, hopeful
from wednesday.chart.tasks import Task, TaskKind
from wednesday.grammar import Grammar
from wednesday.grammar.networks import START, Arc, Role, State

AT_ONCE = 0.7  # the sole outcome of a task needs no insertion task of its own unless it costs this much more
LEXICAL, EXTENSION, INSERTION, VIRTUAL = TaskKind


class Vertex:
    __slots__ = ("active", "ahead", "awake", "inactive", "sleeping", "waiting", "wished")

    def __init__(self) -> None:
        self.waiting: list[Waiting] = []  # these two end here,
        self.active: list[Edge] = []
        self.inactive: list[Edge] = []  # and this one starts here
        self.ahead = 0  # the categories that could start here
        self.sleeping = self.wished = self.awake = 0  # sets of spaces


class Chart:
    def __init__(
        self, grammar: Grammar, lattice: Lattice, clerk: Clerk, agenda: Agenda, beam: Beam, open_ended: bool = False
    ) -> None:
        self.grammar, self.lattice, self.clerk, self.agenda, self.beam = grammar, lattice, clerk, agenda, beam
        self.edges: list[Edge | Waiting] = []
        self.vertices = [Vertex() for _ in lattice.place]
        self.goals: list[Edge] = []  # the spanning edges of the root space
        self.tasks_run = 0
        self.pruned = False
        self._networks, self._context, self._place = grammar.networks, lattice.context, lattice.place
        self._index: dict[tuple[Any, ...], Edge] = {}
        self._waiting: dict[tuple[int, State], Waiting] = {}
        self._cells: dict[tuple[int, int], int] = {}
        self._topics: list[Edge] = []
        self._gaps: list[Edge | Waiting] = []  # the edges with a virtual arc ahead
        self._allowance = [beam.base + beam.slope * length for length in range(lattice.length + 1)]
        self._task: Task | None = None

        items = hopeful(lattice, self._networks, beam)
        self.pruned = len(items) < len(lattice.items)
        for item in items:
            self.vertices[item.start].ahead |= (
                self._networks.bits[item.reading.cat] | self._networks.first[item.reading.cat]
            )
            head = item.words[0].position
            agenda.push(Task(LEXICAL, item.start, item.end, head, item.weight, -item.weight, item=item))
        if open_ended:
            self.vertices[lattice.length].ahead = -1
        self.wish(0, grammar.root.bit)

    def affordable(self, task: Task) -> bool:
        """Whether the beam, which narrows once there is an analysis, still has room for a task."""
        if task.cost <= self._allowance[self._place[task.end] - self._place[task.start]] or task.kind is LEXICAL:
            return True
        self.pruned = True
        return False

    def execute(self, task: Task) -> bool:
        """Runs one task, and tells whether anything came of it."""
        self._task = task
        self.tasks_run += 1
        active, inactive, arc = task.active, task.inactive, task.arc
        if task.derivation:
            return self._insert(task, task.derivation)
        if active is None or arc is None:
            return self._enter_word(task)
        if isinstance(active, Edge):
            return self._propose(task, self._merge(task, active, arc))
        assert inactive
        if arc.role is not Role.MAIN:
            return self._wait(Candidate(active, inactive, arc, task))
        if task.kind is VIRTUAL:
            return self._propose(task, self.clerk.install(arc, inactive.frame._replace(focus=None, topic=inactive)))
        return self._propose(task, self.clerk.install(arc, inactive.frame))

    def wish(self, at: int, spaces: int) -> None:
        """Top-down confirmation: some spaces are wanted at a vertex, which awakens those that sleep there."""
        vertex = self.vertices[at]
        vertex.wished |= spaces
        while roused := vertex.sleeping & vertex.wished & ~vertex.awake:
            vertex.awake |= roused
            for space in self._networks.among(roused):
                self._add_waiting(Waiting(len(self.edges), at, space.states[START], empty=True))

    def narrow(self, allowance: Iterable[float]) -> None:
        """Lowers what a task may cost, by the number of words that it spans."""
        self._allowance = [min(pair) for pair in zip(self._allowance, allowance, strict=True)]

    # What a task does

    def _enter_word(self, task: Task) -> bool:
        item = task.item
        assert item
        cat, frame = item.reading.cat, Frame.of(item.reading)
        edge = Edge(len(self.edges), Kind.WORD, item.start, item.end, cat, task.head, frame, item.weight, item.prior)
        edge.item = item
        edge.derivations.append(Derivation(item.weight, task, context=item.weight - item.prior))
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
            self._catch_up(main, candidate)
        if candidate.arc.role is Role.TOPIC and candidate.edge not in self._topics:
            self._topics.append(candidate.edge)
            for edge in self._gaps:
                self._offer_topic(edge, candidate.edge)
        return True

    def _merge(self, task: Task, edge: Edge, arc: Arc) -> list[Merger]:
        taken, frame = task.inactive, edge.frame
        if taken is None:
            gap = Frame("", 0, arc.features, "", frame.valency, 0, frame.aims, frame.paths, None, None, None)
            assert edge.state
            cats = [cat for cat, silent in edge.state.silent if silent is arc]
            return [merger for cat in cats for merger in self.clerk.merge(arc, frame, cat, gap, True, frame.paths)]
        if arc.role is Role.TOPIC:
            return self.clerk.discharge(arc, frame, taken)
        displaced = taken if task.kind is VIRTUAL else None
        return self.clerk.merge(arc, frame, taken.cat, taken.frame, task.candidate is not None, displaced)

    def _propose(self, task: Task, mergers: list[Merger]) -> bool:
        """Weighs each outcome of a task, and enters it or makes an insertion task of it."""
        base = task.active if isinstance(task.active, Edge) else None
        dependent = task.inactive
        taken = None if task.kind is VIRTUAL else dependent  # a topic is weighed where it stands, not at its gap
        below = (base.score if base else 0.0) + (taken.score if taken else 0.0)
        for merger in mergers:
            relation, learned = "", 0.0
            if merger.alternative and dependent:
                relation, learned = self._context.relation(dependent.head, task.head, merger.alternative.relations)
                learned = (learned + self._context.attach[dependent.head][task.head]) * merger.alternative.learned
            weight = merger.weight + merger.position * self._context.position_share + learned
            derivation = Derivation(weight, task, base, taken, merger, relation, learned)
            extra = task.score - below - weight
            if len(mergers) == 1 and extra < AT_ONCE:
                self._insert(task, derivation)
                continue
            insertion = Task(INSERTION, task.start, task.end, task.head, below + weight, task.cost + extra)
            if self.affordable(insertion):
                insertion.active, insertion.inactive, insertion.arc = task.active, dependent, task.arc
                insertion.candidate, insertion.derivation, insertion.parent = task.candidate, derivation, task
                derivation.task = insertion
                self.agenda.push(insertion)
        return bool(mergers)

    def _insert(self, task: Task, derivation: Derivation) -> bool:
        merger, base, taken = derivation.merger, derivation.base, derivation.taken
        assert merger
        if merger.relaxed and not self.clerk.profile.weights:
            return False
        frame, state, backlog = merger.frame, merger.arc.target, None
        kind = Kind.INACTIVE if merger.arc.role is Role.EXIT else Kind.ACTIVE
        if left := task.candidate.previous if task.candidate else task.active if base is None else None:
            assert isinstance(left, Waiting)
            if base and base.state:
                state = base.state  # the arc was taken long ago, and the Main has led on from there
            if not left.empty:
                kind, backlog = Kind.BACKLOG, left
            elif not self._may_go_on(frame, state):
                return False

        score, prior = derivation.weight, merger.weight + merger.position
        for tail in (base, taken):
            if tail:
                score, prior = score + tail.score, prior + tail.prior
        key = (task.start, task.end, task.head, frame, state.space if kind is Kind.INACTIVE else state, backlog)
        if edge := self._index.get(key):
            edge.derivations.append(derivation)
            edge.score, edge.prior = max(edge.score, score), max(edge.prior, prior)
            return True
        crowd = self._cells[key[:2]] = self._cells.get(key[:2], 0) + 1
        if crowd > self.beam.cell and task.cost > 1:
            self.pruned = True
            return False
        edge = Edge(len(self.edges), kind, task.start, task.end, state.space.name, task.head, frame, score, prior)
        edge.derivations.append(derivation)
        self.edges.append(edge)
        self._index[key] = edge
        if kind is Kind.INACTIVE:
            self._add_inactive(edge)
        elif backlog:
            edge.state, edge.backlog = state, backlog
            backlog.mains.append(edge)
            for candidate in backlog.candidates:
                self._catch_up(edge, candidate)
        else:
            edge.state = state
            self._add_active(edge, state)
        return True

    def _may_go_on(self, frame: Frame, state: State) -> bool:
        """Checks, once all that came before the Main is merged, its mood and tense and the impulses due by then."""
        if frame.open & frame.valency.due and not (state.virtual or state.silent or self.clerk.forgives_missing):
            return False
        return self.grammar.features.consistent(frame.features & state.space.entry)

    # What a new edge sets off

    def _add_waiting(self, waiting: Waiting) -> None:
        self.edges.append(waiting)
        vertex, state = self.vertices[waiting.end], waiting.state
        vertex.waiting.append(waiting)
        for inactive in vertex.inactive:
            if inactive.cat in state.takes:
                self._meet_waiting(waiting, inactive)
        if state.virtual:
            self._add_gap(waiting)
        self.wish(waiting.end, state.wants)

    def _add_active(self, edge: Edge, state: State) -> None:
        vertex = self.vertices[edge.end]
        wants = (
            state.wants | self._networks.expected(edge.frame.valency, edge.frame.open)
            if state.expected
            else state.wants
        )
        if wants & vertex.ahead:
            vertex.active.append(edge)
            for inactive in vertex.inactive:
                self._meet_active(edge, inactive)
            if wants & ~vertex.wished:
                self.wish(edge.end, wants)
        cost = self._cost(edge.score, edge.start, edge.end, edge.head, edge)
        if edge.frame.topic is None:
            if state.virtual:
                self._add_gap(edge)
            for arc in dict.fromkeys(arc for _, arc in state.silent):
                self._schedule(Task(VIRTUAL, edge.start, edge.end, edge.head, edge.score, cost, edge, None, arc))
        for arc in state.exits:
            # Closing is part of the task that made the edge.
            closing = Task(EXTENSION, edge.start, edge.end, edge.head, edge.score, cost, edge, None, arc)
            closing.parent = self._task
            self._propose(closing, self.clerk.close(arc, edge.frame))

    def _add_inactive(self, edge: Edge) -> None:
        vertex = self.vertices[edge.start]
        vertex.inactive.append(edge)
        for waiting in vertex.waiting:
            if edge.cat in waiting.state.takes:
                self._meet_waiting(waiting, edge)
        for active in vertex.active:
            self._meet_active(active, edge)
        spanning = edge.start == 0 and edge.end == self.lattice.length and edge.cat == self.grammar.root.name
        if spanning and not edge.frame.topic:
            self.goals.append(edge)

    def _add_gap(self, edge: Edge | Waiting) -> None:
        self._gaps.append(edge)
        for topic in self._topics:
            self._offer_topic(edge, topic)

    # Which tasks two edges call for

    def _meet_waiting(self, waiting: Waiting, inactive: Edge) -> None:
        start, end, head, cost = inactive.start, inactive.end, inactive.head, None
        for arc in waiting.state.takes[inactive.cat]:
            if arc.target.viable(self.vertices[end].ahead) and self.clerk.admits(arc, inactive.frame):
                if cost is None:
                    cost = self._cost(inactive.score, start, end, head, inactive)
                score, hope = inactive.score + arc.weight, arc.weight
                if arc.role is not Role.MAIN:
                    hope += self._context.rightward(head, self._place[end])
                self._schedule(Task(EXTENSION, start, end, head, score, cost - hope, waiting, inactive, arc))

    def _meet_active(self, edge: Edge, inactive: Edge) -> None:
        state = edge.state
        assert state
        arcs = state.takes.get(inactive.cat, ())
        if state.expected and edge.frame.open & edge.frame.valency.seeking.get(inactive.cat, 0):
            arcs = (*arcs, *state.expected)
        if arcs and (attach := self._attachment(inactive, edge.head)) is not None:
            for arc in arcs:
                if arc.target.viable(self.vertices[inactive.end].ahead) and self.clerk.admits(arc, inactive.frame):
                    score = edge.score + inactive.score + attach + arc.weight
                    cost = self._cost(
                        score, edge.start, inactive.end, edge.head, inactive if inactive.frame.topic else edge
                    )
                    self._schedule(
                        Task(EXTENSION, edge.start, inactive.end, edge.head, score, cost, edge, inactive, arc)
                    )

    def _catch_up(self, edge: Edge, candidate: Candidate) -> None:
        taken, arc = candidate.edge, candidate.arc
        attach = 0.0 if arc.role is Role.TOPIC else self._attachment(taken, edge.head)
        if attach is not None:
            score = edge.score + taken.score + attach + arc.weight
            cost = self._cost(score, taken.start, edge.end, edge.head, None if arc.role is Role.TOPIC else edge)
            self._schedule(Task(EXTENSION, taken.start, edge.end, edge.head, score, cost, edge, taken, arc, candidate))

    def _offer_topic(self, edge: Edge | Waiting, topic: Edge) -> None:
        assert edge.state
        if isinstance(edge, Waiting):
            start, head, below = edge.end, topic.head, 0.0
        elif (attach := self._attachment(topic, edge.head)) is not None:
            start, head, below = edge.start, edge.head, edge.score + attach
        else:
            return
        if self._place[topic.end] <= self._place[start] and not (isinstance(edge, Waiting) and edge.empty):
            for arc in edge.state.virtual:
                if self.clerk.admits(arc, topic.frame):
                    score = below + arc.weight
                    cost = self._cost(score, start, edge.end, head, None)
                    self._schedule(Task(VIRTUAL, start, edge.end, head, score, cost, edge, topic, arc))

    def _attachment(self, dependent: Edge, head: int) -> float | None:
        weight = self._context.attach[dependent.head][head]
        if weight < -self.beam.attachment:
            self.pruned = True
            return None
        return weight

    def _cost(self, score: float, start: int, end: int, head: int, topicalized: Edge | None) -> float:
        start, end = self._place[start], self._place[end]
        cost = self._context.outside(start, end, head) - score
        if topicalized and isinstance(topic := topicalized.frame.topic, Edge):
            return cost - self._context.regret(topic.head, start, end, head)
        return cost

    def _schedule(self, task: Task) -> None:
        if self.affordable(task):
            task.parent = self._task
            self.agenda.push(task)
