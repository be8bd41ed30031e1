"""Which tasks two edges call for. A task is priced before it is run, so that the beam can refuse it unseen."""

from collections.abc import Sequence

from wednesday.chart.agenda import Agenda
from wednesday.chart.clerk import Clerk
from wednesday.chart.edges import Candidate, Edge, Vertex, Waiting
from wednesday.chart.lattice import Lattice
from wednesday.chart.pruning import Beam
from wednesday.chart.tasks import Task, TaskKind
from wednesday.grammar.networks import Arc, Role

LEXICAL, EXTENSION, INSERTION, VIRTUAL = TaskKind


class Pairing:
    def __init__(self, lattice: Lattice, vertices: list[Vertex], clerk: Clerk, agenda: Agenda, beam: Beam) -> None:
        self.running: Task | None = None
        self._vertices, self._agenda, self._beam = vertices, agenda, beam
        self._context, self._place, self._admits = lattice.context, lattice.place, clerk.admits
        self._consistent = clerk.features.consistent

    def waiting(self, waiting: Waiting, inactive: Edge) -> None:
        """A waiting edge meets a candidate, or its Main."""
        start, end, head = inactive.start, inactive.end, inactive.head
        ahead, cost = self._vertices[end].ahead, inactive.cost
        for arc in waiting.state.takes[inactive.cat]:
            hope = arc.weight
            if arc.role is not Role.MAIN and arc.role is not Role.TOPIC:
                hope += self._context.rightward(head, self._place[end])
            if (
                arc.target.viable(ahead)
                and self._beam.affords(cost - hope, start, end)
                and self._admits(arc, inactive.frame)
            ):
                score = inactive.score + arc.weight
                self._push(Task(EXTENSION, start, end, head, score, cost - hope, waiting, inactive, arc))

    def active(self, edge: Edge, inactive: Edge) -> None:
        """An edge that has its Main meets what follows it."""
        state, cat = edge.state, inactive.cat
        assert state
        arcs: Sequence[Arc] = state.takes.get(cat, ())
        if state.expected and edge.frame.open & edge.frame.valency.seeking.get(cat, 0):
            arcs = (*arcs, *state.expected)
        if not arcs or (attach := self._attachment(inactive, edge.head)) is None:
            return
        start, end, head = edge.start, inactive.end, edge.head
        score = edge.score + inactive.score + attach
        cost = self.cost(score, start, end, head, inactive.frame.topic or edge.frame.topic)
        if not self._beam.affords(cost, start, end):
            return
        for arc in arcs:
            if arc.target.viable(self._vertices[end].ahead) and self._admits(arc, inactive.frame):
                self._push(
                    Task(EXTENSION, start, end, head, score + arc.weight, cost - arc.weight, edge, inactive, arc)
                )

    def backlog(self, edge: Edge, candidate: Candidate) -> None:
        """A Main that has just arrived meets the nearest of the candidates that were waiting for it."""
        taken, arc, topic = candidate.edge, candidate.arc, edge.frame.topic
        attach: float | None = 0.0
        if arc.role is not Role.TOPIC:
            attach = self._attachment(taken, edge.head)
        elif topic is not taken:
            return
        if attach is not None:
            score = edge.score + taken.score + attach + arc.weight
            cost = self.cost(score, taken.start, edge.end, edge.head, None if topic is taken else topic)
            if self._beam.affords(cost, taken.start, edge.end):
                self._push(Task(EXTENSION, taken.start, edge.end, edge.head, score, cost, edge, taken, arc, candidate))

    def topic(self, edge: Edge | Waiting, topic: Edge) -> None:
        """An edge with a virtual arc ahead meets a topic. A waiting edge would take it as its Main."""
        assert edge.state
        if isinstance(edge, Waiting):
            start, head, below = edge.end, topic.head, None if edge.empty else 0.0
        else:
            attach = self._attachment(topic, edge.head)
            start, head, below = edge.start, edge.head, None if attach is None else edge.score + attach
        if below is None or self._place[topic.end] > self._place[start]:
            return
        for arc in edge.state.virtual:
            cost = self.cost(below + arc.weight, start, edge.end, head, topic)
            if self._beam.affords(cost + topic.cost, start, edge.end) and self._admits(arc, topic.frame):
                self._push(Task(VIRTUAL, start, edge.end, head, below + arc.weight, cost, edge, topic, arc))

    def silent(self, edge: Edge) -> None:
        """An edge supposes a gap that has no word for its topic."""
        assert edge.state
        for arc in dict.fromkeys(arc for _, arc in edge.state.silent):
            cost = edge.cost - arc.weight
            if self._beam.affords(cost, edge.start, edge.end) and self._consistent(edge.frame.features & arc.test):
                self._push(
                    Task(VIRTUAL, edge.start, edge.end, edge.head, edge.score + arc.weight, cost, edge, None, arc)
                )

    def cost(self, score: float, start: int, end: int, head: int, topic: object) -> float:
        start, end = self._place[start], self._place[end]
        cost = self._context.outside(start, end, head) - score
        return cost - self._context.regret(topic.head, start, end, head) if type(topic) is Edge else cost

    def _attachment(self, dependent: Edge, head: int) -> float | None:
        weight = self._context.attach[dependent.head][head]
        if weight < -self._beam.attachment:
            self._beam.pruned = True
            return None
        return weight

    def _push(self, task: Task) -> None:
        task.parent = self.running
        self._agenda.push(task)
