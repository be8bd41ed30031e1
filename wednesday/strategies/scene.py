"""The chart of one run as a listener would have it: how far the words have come, and how likely they are so far."""

from collections import defaultdict
from functools import cached_property

from wednesday.chart.chart import Chart
from wednesday.chart.edges import Edge, Frame, Kind, Waiting
from wednesday.chart.tasks import Task
from wednesday.strategies.scales import Scales
from wednesday.strategies.supposing import Chain, Link, Position, Seeking, Supposer

UNCONNECTED = -1000.0  # in place of the log likelihood of what no chain reaches


class Scene:
    """Chains are only looked for when a strategy or a measure asks, and are remembered until they may be stale."""

    def __init__(self, chart: Chart, scales: Scales) -> None:
        self.chart, self.scales = chart, scales
        self.place = chart.lattice.place
        self.heard = 0  # the words that the search has come to, from the left
        self.supposer = Supposer(scales)
        self._open: dict[int, list[Edge | Waiting]] = defaultdict(list)  # by the vertex at which they end
        self._indexed = 0
        self._contexts: list[dict[Seeking | Waiting, Chain | None]] = [{} for _ in range(chart.lattice.length + 1)]
        self._leads: dict[int, float] = {}
        self._stale = len(self._contexts)  # the first vertex at which something has changed

    def text(self, start: int, end: int) -> str:
        return " ".join(word.form for word in self.chart.lattice.words[self.place[start] : self.place[end]])

    def word(self, position: int) -> int | None:
        """The id of the word at a position, unless it belongs to a less likely split of its token."""
        return position + 1 if position < self.chart.lattice.length else None

    def comes_to_a_word(self, task: Task) -> bool:
        return self.place[task.start] <= self.heard < self.place[task.end]

    def note(self, task: Task) -> None:
        """A task has run."""
        end = self.place[task.end]
        if self.comes_to_a_word(task):
            self.heard = end
        self._stale = min(self._stale, end)
        if end >= self.heard and not self.chart.goals:
            self._forget(end)

    def refresh(self) -> None:
        """Takes in the work that was done behind the newest word."""
        self._forget(self._stale)
        self._stale = len(self._contexts)

    def leader(self, vertex: int, supposer: Supposer) -> Chain | None:
        """The likeliest hypothesis about the words before a vertex."""
        chart = self.chart
        ended = vertex == chart.lattice.length and chart.vertices[vertex].ahead >= 0  # or else anything may follow
        return supposer.best(map(supposer.opening, chart.goals if ended and chart.goals else self._open_edges(vertex)))

    def _open_edges(self, vertex: int) -> list[Edge | Waiting]:
        for edge in self.chart.edges[self._indexed :]:
            if not edge.empty if isinstance(edge, Waiting) else edge.kind is Kind.ACTIVE and self.scales.may_lead(edge):
                self._open[edge.end].append(edge)
        self._indexed = len(self.chart.edges)
        return self._open[vertex]

    def lead(self, vertex: int) -> float:
        """The log likelihood of the leader."""
        if vertex not in self._leads:
            chain = self.leader(vertex, self.supposer) if 0 < vertex <= self.heard else None
            self._leads[vertex] = chain.weight if chain else UNCONNECTED * vertex
        return self._leads[vertex]

    def context(self, at: Seeking | Waiting) -> Chain | None:
        """The best that an edge could find to its left, whatever its Main."""
        known = self._contexts[self.place[at.end if isinstance(at, Waiting) else at.start]]
        if at not in known:
            known[at] = self.supposer.best([Link(0.0, Position(at, self.supposer.unseen))])
        return known[at]

    def promised(self, frame: Frame, end: int) -> int:
        """The impulses of a frame whose marks are among the words that have been heard since a vertex."""
        marks = {mark for marks in self._marks[self.place[end] : self.heard] for mark in marks}
        valency = frame.valency
        return sum(
            valency.bits[impulse.function]
            for impulse in (valency.among(frame.open) if marks else ())
            if any(marks.intersection(alternative.marks or ()) for alternative in impulse.alternatives)
        )

    @cached_property
    def _marks(self) -> list[set[str]]:
        marks: list[set[str]] = [set() for _ in self._contexts]
        for item in self.chart.lattice.items:
            marks[self.place[item.start]].add(item.reading.mark or item.reading.lemma)
        return marks

    def _forget(self, start: int) -> None:
        self.supposer.forget(start)
        for vertex in range(start, len(self._contexts)):
            self._contexts[vertex].clear()
            self._leads.pop(vertex, None)
