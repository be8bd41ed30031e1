"""Which tasks two edges call for. A task is priced before it is run, so that the beam can refuse it unseen."""

from collections.abc import Sequence

from wednesday.chart.agenda import Agenda
from wednesday.chart.clerk import Clerk, bridges
from wednesday.chart.context import DISPLACED_SHARE
from wednesday.chart.edges import Candidate, Edge, Frame, Vertex, Waiting
from wednesday.chart.lattice import Lattice
from wednesday.chart.pruning import Beam
from wednesday.chart.tasks import Task, TaskKind
from wednesday.grammar.impulses import NEVER
from wednesday.grammar.networks import ARGUMENT, MODIFIER, TOPIC, Arc

LEXICAL, EXTENSION, INSERTION, VIRTUAL = TaskKind


class Pairing:
    def __init__(self, lattice: Lattice, vertices: list[Vertex], clerk: Clerk, agenda: Agenda, beam: Beam) -> None:
        self.running: Task | None = None
        self._vertices, self._clerk, self._agenda, self._beam = vertices, clerk, agenda, beam
        self._context, self._place = lattice.context, lattice.place

    def waiting(self, waiting: Waiting, inactive: Edge) -> None:
        """A waiting edge meets a candidate, or its Main."""
        start, end, head = inactive.start, inactive.end, inactive.head
        ahead = self._vertices[end].ahead
        for arc in waiting.state.takes[inactive.cat]:
            weight = arc.weight
            cost = inactive.cost - weight
            if (arc.role is ARGUMENT or arc.role is MODIFIER) and not arc.target.virtual:  # a topic lies left
                cost -= self._context.rightward(head, self._place[end])
            if arc.target.viable(ahead) and self._beam.affords(cost, start, end):
                self._offer(
                    Task(EXTENSION, start, end, head, inactive.score + weight, cost, waiting, inactive, arc), None, True
                )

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
            if arc.target.viable(self._vertices[end].ahead):
                task = Task(EXTENSION, start, end, head, score + arc.weight, cost - arc.weight, edge, inactive, arc)
                self._offer(task, frame, False)

    def backlog(self, edge: Edge, candidate: Candidate) -> None:
        """A Main that has just arrived meets the nearest of the candidates that were waiting for it."""
        taken, arc, topic = candidate.edge, candidate.arc, edge.frame.topic
        if arc.role is TOPIC:
            attach, topic = 0.0 if topic is taken else NEVER, None
        else:
            attach = self._attachment(taken, edge.head)
        if attach > NEVER:
            start, end, score = taken.start, edge.end, edge.score + taken.score + attach + arc.weight
            cost = self._cost(score, start, end, edge.head, topic)
            if self._beam.affords(cost, start, end):
                self._offer(
                    Task(EXTENSION, start, end, edge.head, score, cost, edge, taken, arc, candidate), edge.frame, True
                )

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
            cost = self._cost(below + arc.weight, start, edge.end, head, topic)
            self._offer(Task(VIRTUAL, start, edge.end, head, below + arc.weight, cost, edge, topic, arc), main, None)

    def silent(self, edge: Edge) -> None:
        """An edge supposes a gap that has no word for its topic."""
        assert edge.state
        for arc in dict.fromkeys(arc for _, arc in edge.state.silent):
            if self._clerk.features.consistent(edge.frame.features & arc.test):
                score, cost = edge.score + arc.weight, edge.cost - arc.weight
                self._push(Task(VIRTUAL, edge.start, edge.end, edge.head, score, cost, edge, None, arc))

    def _offer(self, task: Task, main: Frame | None, before: bool | None) -> None:
        """Schedules a merger if some alternative could work, at the price of the cheapest."""
        clerk, arc, taken = self._clerk, task.arc, task.inactive
        assert arc and taken
        if not clerk.admits(arc, taken.frame):
            return
        # Whoever records failures wants to see them happen, and an idiom may change what an impulse takes.
        blind = (clerk.failures is not None and not clerk.overheard) or (main and main.idioms)
        if not blind and (arc.role is MODIFIER or (main and arc.role is ARGUMENT)):
            options = task.options = clerk.outlook.options(arc, main, taken.cat, taken.frame, before)
            hope, share = NEVER, 0.0 if main is None else 1.0 if before is not None else DISPLACED_SHARE
            laden = taken.frame.topic or taken.frame.focus
            for weight, alternative in options:
                if (laden or alternative.gap) and before is not None and not bridges(main, alternative, taken.frame):
                    continue
                if share and weight > hope:
                    label = self._context.relation(taken.head, task.head, alternative.relations)[1]
                    weight += label * alternative.learned * share
                if weight > hope:
                    hope = weight
            if hope == NEVER:
                return
            task.score += hope
            task.cost -= hope
        self._push(task)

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
