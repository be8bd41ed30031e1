"""The agenda and the search under any strategy. Plain best-first parsing needs neither, and goes without."""

import heapq
import math
from collections import deque
from collections.abc import Callable, Collection
from dataclasses import replace
from fractions import Fraction
from typing import Any, NamedTuple

from wednesday.chart.agenda import Agenda
from wednesday.chart.chart import Chart
from wednesday.chart.clerk import Failure
from wednesday.chart.pruning import Beam
from wednesday.chart.search import Search
from wednesday.chart.tasks import Task as Work
from wednesday.strategies.catalogue import name_of
from wednesday.strategies.protocol import StrategyError
from wednesday.strategies.scales import Scales
from wednesday.strategies.scene import Scene
from wednesday.strategies.simple import BestFirst
from wednesday.strategies.views import Step, Task
from wednesday.strategies.viscous import Viscous


def beam_for(strategy: object, length: int, wanted: int) -> Beam:
    """The default beam counts on the best edges coming first. Other orders need more room, and a larger budget."""
    narrow, wide = Beam.default(length, wanted), Beam.default(length, max(wanted, 2))
    if strategy is None or isinstance(strategy, BestFirst):
        return narrow
    if isinstance(strategy, Viscous):
        return wide  # a listener follows paths that the learned weights, which know the ending, would not
    # Best-first gets to the costliest tasks only if all else fails. Another order might begin with them.
    roomy = replace(narrow, cell=math.inf, rival=math.inf, margin=wide.margin, blame=wide.blame, tasks=wide.tasks)
    return replace(roomy, base=narrow.relaxing)


class _Entry(NamedTuple):
    priority: Any
    order: int | Fraction  # among equal priorities; a fraction puts a moved task between two others
    number: int
    ranked_as: Work  # a task that was moved by hand shares the priority of the one that it was put beside


class Scheduler(Agenda):
    """An agenda that can be ranked again, edited by hand, and told which tasks to give out."""

    scene: Scene

    def __init__(self, strategy: Any) -> None:
        self.strategy = strategy
        self.issued = 0
        self.waiting: dict[int, Work] = {}
        self.dictated: deque[int] = deque()  # given out before all others, to replay a run
        self.given: list[int] = []
        self.on_word: Callable[[], None] | None = None  # called before the search comes to another word
        self._priority = getattr(strategy, "priority", strategy)
        self._new: list[Work] = []  # ranked only once the step that proposed them has been observed
        self._entries: list[_Entry] = []  # a heap, which may still hold tasks that have gone

    def __bool__(self) -> bool:
        return bool(self.waiting)

    def push(self, task: Work) -> None:
        task.number = self.issued
        self.issued += 1
        self.waiting[task.number] = task
        self._new.append(task)

    def pop(self) -> Work:
        self.ask(self._rank_new)
        number = self.dictated.popleft() if self.dictated else self.ask(self._first)
        task = self.waiting.pop(number)
        self.given.append(number)
        if self.on_word and self.scene.comes_to_a_word(task):
            self.on_word()
        return task

    def tasks(self) -> list[Work]:
        return [self.waiting[entry.number] for entry in self._sorted()]

    def next(self) -> Task:
        """The task that `pop` would give out."""
        self.ask(self._rank_new)
        return Task(self.waiting[self.ask(self._first)], self.scene)

    def rank_again(self) -> None:
        self.scene.refresh()
        entries = [entry for entry in self._entries if entry.number in self.waiting]
        self._entries = [_Entry(self._rank(each), order, number, each) for _, order, number, each in entries]
        heapq.heapify(self._entries)

    def move(self, number: int, beside: int, side: int) -> None:
        """Puts a task just before (`side` -1) or just after (+1) another."""
        entries = [entry for entry in self._sorted() if entry.number != number]
        at = next(index for index, entry in enumerate(entries) if entry.number == beside)
        anchor = entries[at]
        tied = 0 <= at + side < len(entries) and entries[at + side].priority == anchor.priority
        order = Fraction(anchor.order + (entries[at + side].order if tied else anchor.order + side), 2)
        self._entries = sorted([*entries, anchor._replace(order=order, number=number)])

    def switch(self, one: int, other: int) -> None:
        swapped = {one: other, other: one}
        self._entries = sorted(e._replace(number=swapped.get(e.number, e.number)) for e in self._sorted())

    def ask(self, question: Callable[..., Any], *arguments: object) -> Any:
        """Calls what runs the strategy's code, or compares its priorities."""
        try:
            return question(*arguments)
        except Exception as error:
            raise StrategyError.of(name_of(self.strategy), error) from error

    def _rank(self, task: Work) -> Any:
        priority = self._priority(Task(task, self.scene))
        if priority is None or priority != priority:
            raise ValueError(f"a priority is a number or a tuple of them, not {priority}")
        return priority

    def _rank_new(self) -> None:
        while self._new:
            task = self._new[0]
            heapq.heappush(self._entries, _Entry(self._rank(task), task.number, task.number, task))
            del self._new[0]

    def _first(self) -> int:
        while self._entries[0].number not in self.waiting:
            heapq.heappop(self._entries)
        return self._entries[0].number

    def _sorted(self) -> list[_Entry]:
        self.ask(self._rank_new)
        entries: list[_Entry] = self.ask(sorted, [entry for entry in self._entries if entry.number in self.waiting])
        return entries


class ScheduledSearch(Search):
    """Tells the strategy of each step."""

    def __init__(self, chart: Chart, first: bool, salvage: Collection[str]) -> None:
        super().__init__(chart, first, salvage)
        assert isinstance(chart.agenda, Scheduler)
        self.scheduler = chart.agenda
        strategy = self.scheduler.strategy
        scales = strategy._scales(chart) if isinstance(strategy, Viscous) else Scales(chart)
        self.scene = self.scheduler.scene = Scene(chart, scales)
        self.last: Step | None = None
        self._observe = getattr(strategy, "observe", None)
        if begin := getattr(strategy, "begin", None):
            self.scheduler.ask(begin)

    def step(self) -> Work | None:
        chart, scheduler = self.chart, self.scheduler
        failures: list[Failure] = []
        listener, chart.clerk.failures, edges = chart.clerk.failures, failures, len(chart.edges)
        chart.clerk.overheard = listener is None
        task = super().step()
        chart.clerk.failures, chart.clerk.overheard = listener, False
        if listener is not None:
            listener += failures
        if task:
            self.scene.note(task)
            objections = tuple(failure.objection.value for failure in failures)
            view, added = Task(task, self.scene), tuple(range(edges, len(chart.edges)))
            self.last = Step(chart.tasks_run, view, self.scene.heard, self.last_succeeded, objections, added)
            if self._observe and scheduler.ask(self._observe, self.last):
                scheduler.ask(scheduler.rank_again)
        return task
