"""A listener, who takes the words in order and goes back only when the path runs out."""

from dataclasses import dataclass

from wednesday.chart.chart import Chart
from wednesday.strategies.scales import Scales
from wednesday.strategies.views import Step, Task


@dataclass
class Viscous:
    """Stock's three heuristics (1989, section 7.2).

    a. Satisfy impulses: `Task.prefix` is charged for each impulse that is left open, until a word promises to fill it.
    b. Stay on the current path: a task loses `viscosity` for each word that has been heard since its edge ends.
    c. Of edges of comparable length, take the likeliest: `Task.prefix` always counts from the first word.

    The next word is heard when no task is within `margin` of the leading hypothesis.
    """

    viscosity: float = 0.3
    margin: float = 0.1

    def begin(self) -> None:
        self._state: tuple[int, float] | None = None
        self._unchanged = 0

    def priority(self, task: Task) -> tuple[float, int]:
        handicap = self.margin if task.end > task.heard else self._handicap(task)
        return round(handicap - task.prefix, 6), -task.id

    def observe(self, step: Step) -> bool:
        """Ranks again when the lead changes, and ever more rarely while it does not."""
        state = (step.task.heard, step.task.lead)
        self._unchanged = self._unchanged + 1 if state == self._state else 0
        self._state = state
        return self._unchanged == 0 or (self._unchanged >= 8 and self._unchanged.bit_count() == 1)

    def would_go_on(self, task: Task) -> bool:
        """Whether one more word, if there were one, would be heard before this task."""
        return self.priority(task)[0] > self.margin - task.lead

    def _scales(self, chart: Chart) -> Scales:
        return Scales(chart)

    def _handicap(self, task: Task) -> float:
        return self.viscosity * (task.heard - task.end)
