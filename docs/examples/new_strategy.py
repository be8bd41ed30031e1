"""A strategy of one's own, compared with some built-in ones.

python new_strategy.py
wednesday parse --strategy new_strategy.py:Wary "Maria legge un libro."
"""

from collections import Counter

import wednesday
from wednesday.stepping import compare
from wednesday.strategies import Step, Task

SENTENCES = [
    "Maria legge un libro.",
    "Il treno parte da Roma.",
    "Gianni ha scritto una lettera a Luca.",
    "Chi compra il pane?",
]


class Wary(wednesday.Strategy):
    """Likes edges with satisfied impulses, and puts off work on the edges that it has seen fail."""

    def begin(self) -> None:
        self.failures: Counter[int | None] = Counter()

    def priority(self, task: Task) -> float:
        return task.cost - 0.5 * len(task.filled) + self.failures[task.inactive]

    def observe(self, step: Step) -> bool:
        if not step.succeeded:
            self.failures[step.task.inactive] += 1
        return not step.succeeded


if __name__ == "__main__":
    print(compare(wednesday.load("it"), SENTENCES, [Wary, "best-first", "viscous", "depth-first"]))
