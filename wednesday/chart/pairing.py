"""Which tasks two edges call for. A task is priced before it is run, so that the beam can refuse it unseen."""

from collections.abc import Sequence

from wednesday.chart.agenda import Agenda
from wednesday.chart.clerk import Clerk
from wednesday.chart.context import DISPLACED_SHARE
from wednesday.chart.edges import Candidate, Edge, Frame, Vertex, Waiting
from wednesday.chart.lattice import Lattice
from wednesday.chart.pruning import Beam
from wednesday.chart.tasks import Task, TaskKind
from wednesday.grammar.impulses import NEVER
from wednesday.grammar.networks import Arc, Role

LEXICAL, EXTENSION, INSERTION, VIRTUAL = TaskKind


class Pairing:
    def __init__(self, lattice: Lattice, vertices: list[Vertex], clerk: Clerk, agenda: Agenda, beam: Beam) -> None:
        self.running: Task | None = None
        self._vertices, self._clerk, self._agenda, self._beam = vertices, clerk, agenda, beam
        self._context, self._place = lattice.context, lattice.place

    def waiting(self, waiting: Waiting, inactive: Edge) -> None:
        """A waiting edge meets a candidate, or its Main."""
        start, end, head = inactive.start, inactive.end, inactive.head
        ahead, frame = self._vertices[end].ahead, inactive.frame
        for arc in waiting.state.takes[inactive.cat]:
            weight = arc.weight
            cost = inactive.cost - weight
            if (arc.role is Role.ARGUMENT or arc.role is Role.MODIFIER) and not arc.target.virtual:  # a topic lies left
                cost -= self._context.rightward(head, self._place[end])
            if arc.target.viable(ahead) and self._beam.affords(cost, start, end):
                hope = self._hope(arc, None, inactive.cat, frame, True)
                if hope > NEVER:
                    score = inactive.score + weight + hope
                    self._push(Task(EXTENSION, start, end, head, score, cost - hope, waiting, inactive, arc))

    def active(self, edge: Edge, inactive: Edge) -> None:
        """An edge that has its Main meets what follows it."""
        head = edge.head
        attach = self._context.attach[inactive.head][head]
        if attach < -self._beam.attachment:
            self._beam.pruned = True
            return
        state, cat, frame = edge.state, inactive.cat, edge.frame
        assert state
        arcs: Sequence[Arc] = state.takes.get(cat, ())
        if state.expected and frame.open & frame.valency.seeking.get(cat, 0):
            arcs = (*arcs, *state.expected)
        if not arcs:
            return
        start, end = edge.start, inactive.end
        score = edge.score + inactive.score + attach
        cost = self._cost(score, start, end, head, inactive.frame.topic or frame.topic)
        if not self._beam.affords(cost, start, end):
            return
        for arc in arcs:
            hope = self._hope(arc, frame, cat, inactive.frame, False) + arc.weight
            if hope > NEVER and arc.target.viable(self._vertices[end].ahead):
                self._push(Task(EXTENSION, start, end, head, score + hope, cost - hope, edge, inactive, arc))

    def backlog(self, edge: Edge, candidate: Candidate) -> None:
        """A Main that has just arrived meets the nearest of the candidates that were waiting for it."""
        taken, arc, topic = candidate.edge, candidate.arc, edge.frame.topic
        if arc.role is Role.TOPIC:
            if topic is not taken:
                return
            hope, topic = 0.0, None
        elif (hope := self._attachment(taken, edge.head)) > NEVER:
            hope += self._hope(arc, edge.frame, taken.cat, taken.frame, True)
        if hope > NEVER:
            score = edge.score + taken.score + hope + arc.weight
            cost = self._cost(score, taken.start, edge.end, edge.head, topic)
            self._push(Task(EXTENSION, taken.start, edge.end, edge.head, score, cost, edge, taken, arc, candidate))

    def topic(self, edge: Edge | Waiting, topic: Edge) -> None:
        """An edge with a virtual arc ahead meets a topic. A waiting edge would take it as its Main."""
        assert edge.state
        if isinstance(edge, Waiting):
            start, head, main, below = edge.end, topic.head, None, NEVER if edge.empty else 0.0
        else:
            attach = self._context.attach[topic.head][edge.head] * DISPLACED_SHARE
            start, head, main, below = edge.start, edge.head, edge.frame, edge.score + attach
        if below == NEVER or self._place[topic.end] > self._place[start]:
            return
        for arc in edge.state.virtual:
            if (score := below + arc.weight + self._hope(arc, main, topic.cat, topic.frame, None)) > NEVER:
                cost = self._cost(score, start, edge.end, head, topic)
                self._push(Task(VIRTUAL, start, edge.end, head, score, cost, edge, topic, arc))

    def silent(self, edge: Edge) -> None:
        """An edge supposes a gap that has no word for its topic."""
        assert edge.state
        for arc in dict.fromkeys(arc for _, arc in edge.state.silent):
            if self._clerk.features.consistent(edge.frame.features & arc.test):
                score, cost = edge.score + arc.weight, edge.cost - arc.weight
                self._push(Task(VIRTUAL, edge.start, edge.end, edge.head, score, cost, edge, None, arc))

    def _hope(self, arc: Arc, main: Frame | None, cat: str, taken: Frame, before: bool | None) -> float:
        clerk = self._clerk
        if not clerk.admits(arc, taken):
            return NEVER
        # Whoever records failures wants to see them happen, and an idiom may change what an impulse takes.
        if (clerk.failures is not None and not clerk.overheard) or (main and main.idioms):
            return 0.0
        return clerk.outlook.weight(arc, main, cat, taken, before)

    def _cost(self, score: float, start: int, end: int, head: int, topic: object) -> float:
        start, end = self._place[start], self._place[end]
        cost = self._context.outside(start, end, head) - score
        # A virtual arc has already paid for the topic's head.
        return cost - self._context.regret(topic.head, start, end, head) if type(topic) is Edge else cost

    def _attachment(self, dependent: Edge, head: int) -> float:
        weight = self._context.attach[dependent.head][head]
        if weight < -self._beam.attachment:
            self._beam.pruned = True
            return NEVER
        return weight

    def _push(self, task: Task) -> None:
        if self._beam.affords(task.cost, task.start, task.end):
            task.parent = self.running
            self._agenda.push(task)
