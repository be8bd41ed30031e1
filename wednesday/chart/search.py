"""The one loop: parsing is stepping to the end."""

import math

from wednesday.chart.chart import Chart
from wednesday.chart.tasks import Task
from wednesday.forest import Forest

SALVAGE_SHARE = 0.2  # of the budget is kept for fragments, in case nothing spans the sentence
SALVAGE_COST = 4.0
LOCAL_SHARE = 0.25  # a small edge may be blamed for this much of the best analysis's cost


class Search:
    def __init__(self, chart: Chart, first: bool, salvage: bool) -> None:
        self.chart = chart
        self.out_of_budget = False
        self.finished = False
        self.last_succeeded = True
        self._first, self._salvage = first, salvage
        self._budget = chart.beam.tasks * (1 - SALVAGE_SHARE * salvage)
        self._best = -math.inf

    def step(self) -> Task | None:
        """Runs the next task; None when there is nothing left to do."""
        chart, agenda = self.chart, self.chart.agenda
        while not self.finished:
            if not agenda or chart.tasks_run >= self._budget:
                self._run_out()
            elif chart.affordable(task := agenda.pop()):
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
        best = max(goal.score + context.attach[goal.head][context.root] for goal in chart.goals)
        if self._first and Forest.spanning(chart, relaxed=False).best():
            chart.pruned |= bool(chart.agenda)
            self.finished = True
        if best <= self._best:
            return
        self._best, self._budget = best, chart.beam.tasks
        length = chart.lattice.length
        chart.narrow(chart.beam.margin - best * min(1, LOCAL_SHARE + span / length) for span in range(length + 1))
        if best > max(chart.clerk.profile.weights.values(), default=math.inf):
            # Nothing relaxed can win any more, and beside a complete analysis it would not be shown.
            chart.clerk.stop_relaxing()

    def _run_out(self) -> None:
        chart = self.chart
        if chart.agenda:
            chart.pruned = self.out_of_budget = True
        if chart.goals or not self._salvage:
            self.finished = True
            return
        self._salvage, self._budget = False, chart.beam.tasks
        if chart.beam.base < math.inf:
            chart.narrow([SALVAGE_COST] * (chart.lattice.length + 1))
        networks = chart.grammar.networks
        fragments = sum(networks.bits[name] for name in chart.grammar.fragments)
        for vertex in range(len(chart.vertices)):
            chart.wish(vertex, fragments)
