"""The agenda: the tasks that wait, in the order that a strategy gives them."""

import heapq
from collections.abc import Callable
from typing import Any

from wednesday.chart.tasks import Task

Priority = Callable[[Task], Any]
"""Lower comes first. Ties go to the older task, so that every run is the same."""

PROGRESS = 0.35  # what best-first forgives an edge for each word that it spans


def best_first(task: Task) -> float:
    return task.cost - PROGRESS * (task.end - task.start)


class Agenda:
    def __init__(self, priority: Priority = best_first) -> None:
        self.priority = priority
        self.issued = 0
        self._heap: list[tuple[Any, int, Task]] = []

    def __bool__(self) -> bool:
        return bool(self._heap)

    def push(self, task: Task) -> None:
        task.number = self.issued
        self.issued += 1
        heapq.heappush(self._heap, (self.priority(task), task.number, task))

    def pop(self) -> Task:
        return heapq.heappop(self._heap)[2]

    def tasks(self) -> list[Task]:
        """In the order in which they would run."""
        return [entry[2] for entry in sorted(self._heap)]
