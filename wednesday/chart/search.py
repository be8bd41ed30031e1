"""The one loop: parsing is stepping to the end."""

import math
from collections.abc import Collection

from wednesday.chart.chart import Chart
from wednesday.chart.tasks import Task
from wednesday.forest import Choice, Forest
from wednesday.forest.forest import walk

SALVAGE_SHARE = 0.1  # of the budget is kept for fragments, in case nothing spans the sentence


class Search:
    """If nothing spans the sentence, it goes on to look for the spaces in `salvage` everywhere."""

    def __init__(self, chart: Chart, first: bool, salvage: Collection[str]) -> None:
        self.chart = chart
        self.out_of_budget = False
        self.finished = False
        self.last_succeeded = True
        self._first, self._salvage = first, salvage
        self._budget = chart.beam.tasks * (1 - SALVAGE_SHARE) if salvage else chart.beam.tasks
        self._best = -math.inf

    def step(self) -> Task | None:
        """Runs the next task; None when there is nothing left to do."""
        chart, agenda = self.chart, self.chart.agenda
        while not self.finished:
            if not agenda or chart.tasks_run >= self._budget:
                self._run_out()
                continue
            task = agenda.pop()
            if chart.beam.affords(task.cost, task.start, task.end, task.head):
                self.last_succeeded = chart.execute(task)
                if chart.goals and task.end - task.start == chart.lattice.length:
                    self._note_goals()
                return task
        return None

    def finish(self) -> None:
        while self.step():
            pass

    def _note_goals(self) -> None:
        chart, context = self.chart, self.chart.lattice.context
        if self._first and _best_is_complete(chart):
            chart.beam.pruned |= bool(chart.agenda)
            self.finished = True
        best = max(goal.score + context.attach[goal.head][context.root] for goal in chart.goals)
        if best <= self._best:
            return
        self._best, self._budget = best, chart.beam.tasks
        if chart.beam.margin < math.inf and (choice := Forest.spanning(chart).best()):
            chart.beam.settle(_blame(choice, chart.lattice.length), -best)
            if chart.monitor:  # an idiom and its literal twin take the same steps, and one of them is still on its way
                _tread(choice, chart)
        if chart.monitor is None and best > max(chart.clerk.profile.weights.values(), default=math.inf):
            # Nothing relaxed can win any more, and beside a complete analysis it would not be shown.
            chart.clerk.stop_relaxing()

    def _run_out(self) -> None:
        chart = self.chart
        if chart.agenda:
            chart.beam.pruned = self.out_of_budget = True
        if chart.goals or not self._salvage:
            self.finished = True
            return
        spaces = sum(chart.grammar.networks.bits[name] for name in self._salvage)
        self._salvage, self._budget = (), chart.beam.tasks
        chart.beam.give_up()
        for vertex in range(len(chart.vertices)):
            chart.wish(vertex, spaces)


def _tread(choice: Choice, chart: Chart) -> None:
    place, trodden = chart.lattice.place, chart.beam.trodden
    for task in (step.derivation.task for step in walk(choice)):
        for each in (task, task.candidate.task) if task.candidate else (task,):
            span = place[each.start], place[each.end]
            trodden[span] = max(trodden.get(span, 0.0), each.cost + 1e-6)


def _best_is_complete(chart: Chart) -> bool:
    complete = Forest.spanning(chart, relaxed=False).best()
    best = complete and Forest.spanning(chart).best()
    return bool(complete and best and complete.score >= best.score)


def _blame(choice: Choice, length: int) -> list[float]:
    """What an analysis costs at each word. A merger is blamed on both its words, since either might change."""
    blame = [0.0] * length
    for step in walk(choice):
        derivation = step.derivation
        dependent = derivation.task.inactive if derivation.relation else derivation.taken
        for word in {step.edge.head, dependent.head if dependent else step.edge.head}:
            if word < length:
                blame[word] += derivation.idiom - derivation.weight
    return blame
