"""The strategies that take a line or two."""

from dataclasses import dataclass
from random import Random as Generator

from wednesday.chart.agenda import best_first
from wednesday.strategies.views import Task


@dataclass
class BestFirst:
    """The cheapest task, by an estimate that includes the learned weights."""

    def priority(self, task: Task) -> float:
        return best_first(task._task)


@dataclass
class DepthFirst:
    """The newest task, and the next reading from the left when there is no other."""

    def priority(self, task: Task) -> tuple[float, ...]:
        return (1, task.start, task.cost) if task.kind == "lexical" else (0, -task.id)


@dataclass
class BreadthFirst:
    """The oldest task."""

    def priority(self, task: Task) -> int:
        return task.id


@dataclass
class Random:
    """Any task. The same seed gives the same run."""

    seed: int = 0

    def begin(self) -> None:
        self._generator = Generator(self.seed)

    def priority(self, task: Task) -> float:
        return self._generator.random()


@dataclass
class IdiomFirst:
    """Idiomatic processes, then the most activated edges, then best-first."""

    def priority(self, task: Task) -> tuple[float, ...]:
        return (task.idiom is None, -task.activation, best_first(task._task))


@dataclass
class LiteralFirst:
    """Best-first, with idiomatic processes kept until nothing literal is left."""

    def priority(self, task: Task) -> tuple[float, ...]:
        return (task.idiom is not None, best_first(task._task))
