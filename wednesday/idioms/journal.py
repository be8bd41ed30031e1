"""All that happens to idioms in any edge of one chart, noted for a trace."""

from collections.abc import Iterable
from typing import Literal, NamedTuple

from wednesday.chart.edges import Merger
from wednesday.chart.lattice import LexicalItem
from wednesday.chart.tasks import Task
from wednesday.idioms.activation import Activation
from wednesday.idioms.progress import Contrast
from wednesday.idioms.wording import Wording

Happening = Literal["entered", "fragment", "spawned", "completed", "removed", "died"]
Link = tuple[int, int, str]  # a dependent's word, its head's, and the function


class Note(NamedTuple):
    activation: Activation
    event: Happening
    word: int  # the last one read, counted from 1
    reason: str = ""
    cost: float = 0.0  # of its task
    link: Link | None = None  # of its merger


def link_of(task: Task, merger: Merger | None) -> Link | None:
    if not (task.inactive and merger and merger.alternative):
        return None
    return task.inactive.head, task.head, merger.alternative.function


class Journal:
    def __init__(self, wording: Wording) -> None:
        self.notes: list[Note] = []
        self._wording = wording

    def enter(self, item: LexicalItem, table: Iterable[Activation]) -> None:
        self.notes += [Note(activation, "entered", item.head + 1, cost=-item.weight) for activation in table]

    def ready_made(self, task: Task, process: Activation) -> None:
        self._note(task, None, process, "entered")
        self.process(task, None, process, spawned=True, completed=process.complete)

    def advance(
        self, task: Task, merger: Merger, before: Activation, after: Activation | Contrast, in_process: bool
    ) -> None:
        if isinstance(after, Contrast):
            found = f'"{self._wording.text(task.inactive)}"' if task.inactive else "a gap"
            reason = "its pronoun does not stand for the subject"
            if after.fragment:
                reason = f'its {after.function} is {found}, not "{after.fragment.label}"'
            self._note(task, merger, before, "died" if in_process else "removed", reason)
        elif new := after.idiom.among(after.matched & ~before.matched):
            self._note(task, merger, after, "fragment", ", ".join(fragment.label for fragment in new))

    def process(self, task: Task, merger: Merger | None, process: Activation, spawned: bool, completed: bool) -> None:
        if spawned:
            self._note(task, merger, process, "spawned")
        if completed:
            self._note(task, merger, process, "completed")

    def unfinished(self, task: Task, process: Activation) -> None:
        assert task.inactive
        reason = never_came(process)
        if process.complete and process.promised:
            reason = f'it does not modify "{process.promised.label}"'
        self.notes.append(Note(process, "died", self._wording.lattice.place[task.inactive.end], reason, task.cost))

    def _note(
        self, task: Task, merger: Merger | None, activation: Activation, event: Happening, reason: str = ""
    ) -> None:
        word = self._wording.lattice.place[task.end]
        cost = task.cost - (merger.weight if merger else 0.0)
        self.notes.append(Note(activation, event, word, reason, cost, link_of(task, merger)))


def never_came(activation: Activation) -> str:
    return " and ".join(f'"{fragment.label}"' for fragment in activation.missing) + " never came"
