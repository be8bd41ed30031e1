"""What a strategy sees: read-only tasks, and the steps that ran them."""

import math
from dataclasses import dataclass
from typing import Any

from wednesday.chart import tasks
from wednesday.chart.edges import Edge, Frame, Merger, Waiting
from wednesday.grammar.impulses import Impulse
from wednesday.grammar.networks import Role
from wednesday.strategies.scales import Scales, Taken
from wednesday.strategies.scene import UNCONNECTED, Scene
from wednesday.strategies.supposing import Seeking, unfilled

_FIELDS = (
    *("id", "kind", "start", "end", "head", "text", "category", "role", "function", "likelihood", "cost"),
    *("filled", "open", "activation", "idiom", "parent", "active", "inactive"),
)


class Task:
    """A unit of work, described by the edge that it would make. Fields are worked out when asked for."""

    __slots__ = ("_scene", "_task")

    def __init__(self, task: tasks.Task, scene: Scene) -> None:
        self._task, self._scene = task, scene

    def __repr__(self) -> str:
        what = " ".join(filter(None, (self.kind, self.category, self.function or self.role)))
        return f'<Task {self.id}: {what} "{self.text}">'

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Task) and self._task is other._task

    def __hash__(self) -> int:
        return self.id

    def to_dict(self) -> dict[str, Any]:
        return {name: getattr(self, name) for name in _FIELDS}

    @property
    def id(self) -> int:
        """Tasks are numbered as they are proposed."""
        return self._task.number

    @property
    def kind(self) -> str:
        """`lexical`, `extension`, `insertion` or `virtual`."""
        return self._task.kind.value

    @property
    def start(self) -> int:
        """The number of words before the edge."""
        return self._scene.place[self._task.start]

    @property
    def end(self) -> int:
        return self._scene.place[self._task.end]

    @property
    def head(self) -> int | None:
        """The id of the Main's word; for a candidate that is to wait for a Main, of its own."""
        return self._scene.word(self._task.head)

    @property
    def text(self) -> str:
        return self._scene.text(self._task.start, self._task.end)

    @property
    def category(self) -> str:
        """The space of the edge, or the category of the reading."""
        task = self._task
        return task.arc.target.space.name if task.arc else task.item.reading.cat if task.item else ""

    @property
    def role(self) -> str:
        """What the edge that it takes would be: `main`, `argument`, `modifier` or `topic`; or else `exit`."""
        return self._task.arc.role.value if self._task.arc else ""

    @property
    def function(self) -> str:
        """The function of the merger. Only an insertion knows it beforehand."""
        merger = self._merger
        return merger.alternative.function if merger and merger.alternative else ""

    @property
    def likelihood(self) -> float:
        """By the lexicon and the networks alone, as far as it is known before the task runs."""
        return math.exp(self._weight(Scales(self._scene.chart)))

    @property
    def cost(self) -> float:
        """The least that any analysis with this edge loses, in natural logs. It includes the learned weights."""
        return self._task.cost

    @property
    def filled(self) -> tuple[str, ...]:
        """The impulses of the Main that are satisfied."""
        frame = self._frame
        return _functions(frame.valency.among(~frame.open)) if frame else ()

    @property
    def open(self) -> tuple[str, ...]:
        frame = self._frame
        return _functions(frame.valency.among(frame.open)) if frame else ()

    @property
    def activation(self) -> float:
        """The highest activation of an idiom in the edge."""
        frame = self._frame
        if not (frame and frame.idioms):
            return 0.0
        table, process = frame.idioms
        return max((each.level for each in ((process,) if process else table)), default=0.0)

    @property
    def idiom(self) -> str | None:
        """The idiom whose process the task continues or takes in; None for a literal task."""
        task = self._task
        if task.item and task.item.idiom:
            return task.item.idiom.name
        for frame in (self._frame, task.inactive and task.inactive.frame):
            if frame and frame.idioms and frame.idioms.process:
                return frame.idioms.process.idiom.name
        return None

    @property
    def parent(self) -> int | None:
        """The id of the task that proposed this one."""
        parent = self._task.parent
        while parent and parent.number < 0:  # closing a space is no task of its own
            parent = parent.parent
        return parent.number if parent else None

    @property
    def active(self) -> int | None:
        """The id of the edge that it extends."""
        return self._task.active.number if self._task.active else None

    @property
    def inactive(self) -> int | None:
        """The id of the edge that it takes."""
        return self._task.inactive.number if self._task.inactive else None

    @property
    def opens(self) -> bool:
        """Whether it starts a new phrase."""
        return isinstance(self._task.active, Waiting) and self._task.active.empty

    # What a listener would know. These change as the chart grows, and cost more to work out.

    @property
    def heard(self) -> int:
        """The number of words that the search has come to, from the left."""
        return self._scene.heard

    @property
    def lead(self) -> float:
        """The log likelihood of the leading hypothesis about those words."""
        return self._scene.lead(self._scene.heard)

    @property
    def prefix(self) -> float:
        """The log likelihood of all the words up to `end`, if the edge got the best place that there is for it."""
        task, scene = self._task, self._scene
        if task.active is None:
            return scene.lead(self.start) + self._weight(scene.scales)
        left = task.candidate.previous if task.candidate else task.active
        chain = scene.context(left if isinstance(left, Waiting) else Seeking(left.cat, left.start))
        weight = self._weight(scene.scales) + (chain.weight if chain else UNCONNECTED * self.end)
        if (frame := self._frame) is None:
            return weight
        spared = scene.promised(frame, task.end) | frame.valency.due
        if isinstance(left, Waiting) and not left.empty:
            spared = frame.open  # any of them may yet be filled by a candidate
        elif self.role == "argument" and not task.derivation:
            spared |= frame.valency.seeking.get(task.inactive.cat, 0) if task.inactive else frame.open
        return weight + unfilled(frame, spared, fresh=task.end == task.head + 1)

    @property
    def _merger(self) -> Merger | None:
        return self._task.derivation.merger if self._task.derivation else None

    @property
    def _frame(self) -> Frame | None:
        """The Main's specifications, as far as they are known; None before the Main."""
        task = self._task
        if merger := self._merger:
            return merger.frame
        if task.item:
            return Frame.of(task.item.reading)
        if isinstance(task.active, Edge):
            return task.active.frame
        return task.inactive.frame if task.inactive and task.arc and task.arc.role is Role.MAIN else None

    def _weight(self, scales: Scales) -> float:
        task = self._task
        if task.item:
            return task.item.prior
        if task.derivation:
            return scales.derivation(task.derivation)
        assert task.arc and task.active
        weight = task.arc.weight + (0.0 if isinstance(task.active, Waiting) else scales.edge(task.active))
        if task.inactive and task.kind is not tasks.TaskKind.VIRTUAL:
            weight += scales.edge(task.inactive) + scales.bias(task.arc, Taken.of(task.inactive, task.head))
        return weight


@dataclass(frozen=True, slots=True)
class Step:
    """A task that has run. `objections` are the Good Clerk's, one for each unification that failed."""

    number: int
    task: Task
    heard: int  # the words that the search had come to, with this step
    succeeded: bool
    objections: tuple[str, ...]
    edges: tuple[int, ...]  # the ids of those that it added

    def to_dict(self) -> dict[str, Any]:
        return {name: getattr(self, name) for name in self.__slots__} | {"task": self.task.to_dict()}


def _functions(impulses: list[Impulse]) -> tuple[str, ...]:
    return tuple(impulse.function for impulse in impulses)
