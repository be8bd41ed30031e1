"""Which tasks two edges call for. A task is priced before it is run, so that the beam can refuse it unseen."""

from typing import TYPE_CHECKING

from wednesday.chart.agenda import Agenda
from wednesday.chart.clerk import Clerk, bridges
from wednesday.chart.context import DISPLACED_SHARE
from wednesday.chart.edges import Candidate, Edge, Frame, Vertex, Waiting
from wednesday.chart.lattice import Lattice
from wednesday.chart.pruning import Beam
from wednesday.chart.suitors import Suitors
from wednesday.chart.tasks import Task, TaskKind
from wednesday.grammar.impulses import NEVER
from wednesday.grammar.networks import ARGUMENT, MAIN, MODIFIER, TOPIC, Arc, State

if TYPE_CHECKING:
    from wednesday.idioms.monitor import Monitor

AT_ONCE = 0.7  # an outcome needs no task of its own unless it costs this much more
LEXICAL, EXTENSION, INSERTION, VIRTUAL = TaskKind


class Pairing:
    def __init__(
        self,
        lattice: Lattice,
        vertices: list[Vertex],
        clerk: Clerk,
        agenda: Agenda,
        beam: Beam,
        monitor: "Monitor | None",
    ) -> None:
        self.running: Task | None = None
        self._monitor = monitor
        self._vertices, self._clerk, self._agenda, self._beam = vertices, clerk, agenda, beam
        self._context, self._place = lattice.context, lattice.place
        self.suitors = Suitors(lattice)
        self._known: dict[tuple[State, Edge], tuple[list[Arc], list[Arc]]] = {}

    def waiting(self, waiting: Waiting, inactive: Edge) -> None:
        """A waiting edge meets a candidate, or its Main."""
        start, end, head, suitors = inactive.start, inactive.end, inactive.head, self.suitors
        for arc in self._arcs(waiting.state, inactive)[0]:
            cost = inactive.cost - arc.weight
            if arc.role is MAIN:
                if waiting.empty and (shut := suitors.gathered(head, arc.target.space)[0] & ~inactive.shut):
                    cost += suitors.loss(shut, start, end)
            elif arc.role is not TOPIC and not arc.target.virtual:  # a topic lies left
                cost -= self._context.rightward(head, self._place[end])
                cost += suitors.loss(suitors.all[head] & ~inactive.shut, start, end)
            if self._beam.affords(cost, start, end, head):
                task = Task(EXTENSION, start, end, head, inactive.score + arc.weight, cost, waiting, inactive, arc)
                self._offer(task, None, True)

    def active(self, edge: Edge, inactive: Edge) -> None:
        """An edge that has its Main meets what follows it."""
        head, frame, state = edge.head, edge.frame, edge.state
        assert state
        sought = frame.open & frame.valency.seeking.get(inactive.cat, 0)
        if not sought and inactive.cat not in state.takes:
            return
        attach = self._context.attach[inactive.head][head]
        if attach < -self._beam.attachment:
            self._beam.pruned = True
            return
        arcs, expected = self._known.get((state, inactive)) or self._arcs(state, inactive)
        if expected and sought:
            arcs = arcs + expected
        if not arcs:
            return
        start, end = edge.start, inactive.end
        score = edge.score + inactive.score + attach
        cost = self._cost(score, start, end, head, inactive.frame.topic or frame.topic, edge.shut)
        if self._beam.affords(cost, start, end, head):
            for arc in arcs:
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
            shut = edge.shut
            if candidate.previous.empty:
                shut |= self.suitors.gathered(edge.head, arc.target.space)[0]
            cost = self._cost(score, start, end, edge.head, topic, shut)
            if self._beam.affords(cost, start, end, edge.head):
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
            if self._clerk.admits(arc, topic.frame):
                score = below + arc.weight
                cost = self._cost(score, start, edge.end, head, topic, edge.shut if isinstance(edge, Edge) else 0)
                self._offer(Task(VIRTUAL, start, edge.end, head, score, cost, edge, topic, arc), main, None)

    def silent(self, edge: Edge) -> None:
        """An edge supposes a gap that has no word for its topic."""
        assert edge.state
        for arc in dict.fromkeys(arc for _, arc in edge.state.silent):
            if self._clerk.features.consistent(edge.frame.features & arc.test):
                score, cost = edge.score + arc.weight, edge.cost - arc.weight
                self._push(Task(VIRTUAL, edge.start, edge.end, edge.head, score, cost, edge, None, arc))

    def closing(self, edge: Edge, arc: Arc) -> Task | None:
        """The task that closes a space, to be run at once, or None if it shuts out suitors and has to wait its turn."""
        task = Task(EXTENSION, edge.start, edge.end, edge.head, edge.score, edge.cost, edge, None, arc)
        if shut := self.suitors.gathered(edge.head, arc.target.space)[1] & ~edge.shut:
            task.cost += self.suitors.loss(shut, edge.start, edge.end)
            if task.cost - edge.cost >= AT_ONCE:
                self._push(task)
                return None
        task.parent = self.running
        return task

    def _arcs(self, state: State, taken: Edge) -> tuple[list[Arc], list[Arc]]:
        """The arcs from a state that admit an edge and lead somewhere: those that name its category, and $EXP."""
        found = self._known.get((state, taken))
        if found is None:
            found = self._known[state, taken] = [], []
            vertex, admits, frame = self._vertices[taken.end], self._clerk.admits, taken.frame
            for arcs, kept in ((state.takes.get(taken.cat, ()), found[0]), (state.expected, found[1])):
                for arc in arcs:
                    if arc.target in vertex.live and admits(arc, frame) and arc.target.viable(vertex.ahead):
                        kept.append(arc)
        return found

    def _offer(self, task: Task, main: Frame | None, before: bool | None) -> None:
        """Schedules a task if some alternative could work, at the price of the cheapest."""
        clerk, arc, taken = self._clerk, task.arc, task.inactive
        assert arc and taken
        # Whoever records failures wants to see them happen, and an idiom may change what an impulse takes.
        blind = clerk.failures is not None and not clerk.overheard
        if main and main.idioms and self._monitor and not blind:
            blind = self._monitor.may_bend(main.idioms, taken)
        if not blind and (arc.role is MODIFIER or (main and arc.role is ARGUMENT)):
            dependent, hope, share = taken.frame, NEVER, DISPLACED_SHARE if before is None else 1.0
            task.options = clerk.outlook.options(arc, main, taken.cat, dependent, before)
            laden = dependent.topic or dependent.focus
            for weight, alternative in task.options:
                if (laden or alternative.gap) and before is not None and not bridges(main, alternative, dependent):
                    continue
                if main and alternative.learned < 1:  # the task was priced with all of the learned weight
                    weight -= self._context.attach[taken.head][task.head] * (1 - alternative.learned) * share
                if main and weight > hope and (weight := weight + clerk.prospect(arc, main, alternative)) > hope:
                    label = self._context.relation(taken.head, task.head, alternative.relations)[1]
                    weight += label * alternative.learned * share
                if weight > hope:
                    hope = weight
            if hope == NEVER:
                return
            task.score += hope
            task.cost -= hope
        self._push(task)

    def _cost(self, score: float, start: int, end: int, head: int, topic: object, shut: int) -> float:
        cost = self.suitors.loss(shut, start, end) - score if shut else -score
        start, end = self._place[start], self._place[end]
        cost += self._context.outside(start, end, head)
        # A virtual arc has already paid for the topic's head.
        return cost - self._context.regret(topic.head, start, end, head) if type(topic) is Edge else cost

    def _attachment(self, dependent: Edge, head: int) -> float:
        weight = self._context.attach[dependent.head][head]
        if weight < -self._beam.attachment:
            self._beam.pruned = True
            return NEVER
        return weight

    def _push(self, task: Task) -> None:
        if self._beam.affords(task.cost, task.start, task.end, task.head):
            task.parent = self.running
            self._agenda.push(task)
