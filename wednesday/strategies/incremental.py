"""Two models of a listener, who takes the words in order and goes back only when the path runs out."""

from dataclasses import dataclass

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

    def _handicap(self, task: Task) -> float:
        return self.viscosity * (task.heard - task.end)


PREFERENCE = 0.2  # what going against a principle costs: enough to decide between readings that are about as likely
DEAD_END = 10.0


@dataclass
class GardenPath(Viscous):
    """Delmonte's serial processor. Each principle postpones the tasks that go against it, and none drops any."""

    viscosity: float = 0.3
    margin: float = 0.5
    lookahead: bool = True
    functional_preference: bool = True
    argument_precedence: bool = True
    compatibility: bool = True
    minimal_attachment: bool = True
    late_closure: bool = True

    def _handicap(self, task: Task) -> float:
        modifies, selection = task.role == "modifier", task.factors.get("selection", 0.0)
        head, rivals = task.head or 0, task.rivals if modifies else ()
        wanting = [rival.head for rival in rivals if rival.as_argument]
        against = (
            2 * (self.functional_preference and head in wanting)
            + 2 * (self.argument_precedence and any(rival < head for rival in wanting))
            + (self.minimal_attachment and task.opens)
            + (self.late_closure and any(rival.head > head for rival in rivals))
        )
        return (
            super()._handicap(task)
            + PREFERENCE * against
            + DEAD_END * (self.lookahead and task.dead_end)
            + (0.0 if self.compatibility else selection)  # the prefix has paid for it, so this gives it back
        )
