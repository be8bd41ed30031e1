"""A strategy whose weights can be fitted to a sublanguage."""

from dataclasses import dataclass

from wednesday.chart.agenda import PROGRESS
from wednesday.strategies.views import Task


@dataclass
class Linear:
    """A task's `cost` plus a weighted sum of its traits. With the default weights it is best-first's order."""

    span: float = -PROGRESS  # for each word that the edge spans
    end: float = 0.0  # for each word up to its end
    lexical: float = 0.0
    insertion: float = 0.0
    virtual: float = 0.0
    main: float = 0.0
    argument: float = 0.0
    modifier: float = 0.0
    opens: float = 0.0
    filled: float = 0.0  # for each impulse that is satisfied
    idiom: float = 0.0

    def priority(self, task: Task) -> float:
        weights: dict[str, float] = vars(self)
        return (
            task.cost
            + self.span * (task.end - task.start)
            + self.end * task.end
            + weights.get(task.kind, 0.0)
            + weights.get(task.role, 0.0)
            + self.opens * task.opens
            + (self.filled and self.filled * len(task.filled))
            + (self.idiom and self.idiom * (task.idiom is not None))
        )
