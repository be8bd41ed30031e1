"""A parse that is taken a step at a time."""

import hashlib
from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from wednesday.analysis.harvest import Harvest
from wednesday.engine import Engine
from wednesday.errors import InputError, OptionError
from wednesday.morphology import Token
from wednesday.options import Options
from wednesday.results import Result
from wednesday.stepping import edges, hypothesis
from wednesday.stepping.edges import Edge, EdgeDetail, Plain
from wednesday.stepping.hypothesis import Hypothesis
from wednesday.stepping.measures import WordMeasures, measure
from wednesday.stepping.record import STEP, Event, Record
from wednesday.strategies import Step, Task
from wednesday.strategies.catalogue import resolve
from wednesday.strategies.scheduler import ScheduledSearch
from wednesday.strategies.supposing import Supposer
from wednesday.strategies.viscous import Viscous


@dataclass(frozen=True)
class Counters(Plain):
    """The state of a run in numbers. Penetrance is the share of the tasks that led to the best analysis so far."""

    tasks: int
    lexical: int
    extension: int
    insertion: int
    virtual: int
    failed: int
    agenda: int
    edges: int
    sleeping: int  # all that have slept, the awakened among them
    awakened: int
    heard: int  # the words that the search has come to, from the left
    derivations: int  # by which an edge of the root space spans the sentence
    penetrance: float


class Run:
    """Get one from `Parser.start`. Tasks and edges may be named by their ids. Threads must not share a run."""

    def __init__(
        self,
        engine: Engine,
        text: str,
        tokens: Sequence[Token],
        options: Options,
        finished: Callable[[Result], Result],
        open_ended: bool,
    ) -> None:
        self.text = text
        self._engine, self._tokens, self._finished, self._open_ended = engine, tokens, finished, open_ended
        self._options = replace(options, strategy=resolve(options.strategy))
        self._marks: list[int] = []  # where in the log each call began
        self._restart([])

    def __repr__(self) -> str:
        return f'<Run "{self.text}": {len(self._steps)} steps{", finished" * self.finished}>'

    # Looking

    @property
    def words(self) -> tuple[str, ...]:
        """The forms of the words that `start` and `end` count."""
        return tuple(word.form for word in self._search.chart.lattice.words)

    @property
    def finished(self) -> bool:
        return self._search.finished

    @property
    def steps(self) -> tuple[Step, ...]:
        return tuple(self._steps)

    @property
    def agenda(self) -> tuple[Task, ...]:
        """The waiting tasks, next first. The beam may yet drop one when its turn comes."""
        return tuple(Task(task, self._search.scene) for task in self._search.scheduler.tasks())

    @property
    def chart(self) -> tuple[Edge, ...]:
        """The edges, oldest first, and then those that sleep."""
        scene = self._search.scene
        return (*(edges.summary(scene, edge) for edge in scene.chart.edges), *edges.sleeping(scene))

    def edge(self, edge: Edge | int) -> EdgeDetail:
        """All that is known of one edge."""
        scene, number = self._search.scene, edge.id if isinstance(edge, Edge) else edge
        if isinstance(number, int) and 0 <= number < len(scene.chart.edges):
            return edges.detail(scene, scene.chart.edges[number])
        for sleeper in edges.sleeping(scene):
            if sleeper.id == number:
                return EdgeDetail(**vars(sleeper))
        raise OptionError(f"there is no edge {number!r} in the chart")

    @property
    def counters(self) -> Counters:
        chart = self._search.chart
        stats = Harvest(chart, 1, salvage=self.finished and self._options.profile != "strict").stats()
        kinds = Counter(step.task.kind for step in self._steps)
        return Counters(
            tasks=stats.tasks,
            **{kind: kinds[kind] for kind in ("lexical", "extension", "insertion", "virtual")},
            failed=sum(not step.succeeded for step in self._steps),
            agenda=len(self._search.scheduler.waiting),
            edges=stats.edges,
            sleeping=stats.sleeping,
            awakened=stats.awakened,
            heard=self._heard,
            derivations=self._derivations(),
            penetrance=stats.penetrance,
        )

    @property
    def result(self) -> Result:
        """What `Parser.parse` would return if the search ended here."""
        return self._finished(self._engine.result(self.text, self._search, self._options))

    @property
    def leading(self) -> Hypothesis | None:
        """The likeliest hypothesis in the chart about the words heard, if any connects them."""
        return self._leader(self._heard)

    @property
    def hypotheses(self) -> tuple[Hypothesis | None, ...]:
        """For each word heard, what was leading when the search moved on; or failing that, what leads there now."""
        earlier = (self._leaders.get(words) or self._leader(words) for words in range(1, self._heard))
        return (*earlier, self.leading) if self._heard else ()

    @property
    def measures(self) -> list[WordMeasures]:
        """A row for each word heard, which `pandas.DataFrame` reads as it is."""
        words = [(word.form, word.token.start, word.token.end) for word in self._search.chart.lattice.words]
        return list(measure(words, self._steps, self.hypotheses))

    # Going on

    def step(self, count: int = 1) -> Step | None:
        """Runs the next task, or the next `count`. Like the two below it returns the last step, if there was one."""
        goal = len(self._steps) + _count(count)
        return self._until(lambda: len(self._steps) >= goal)

    def next_word(self) -> Step | None:
        """Runs until the search comes to one more word."""
        heard = self._heard
        return self._until(lambda: self._heard > heard)

    def next_analysis(self) -> Step | None:
        """Runs until the sentence is spanned in one more way."""
        found = self._derivations()
        return self._until(lambda: self._derivations() > found)

    def finish(self) -> Result:
        self._until(lambda: False)
        return self.result

    # Scheduling by hand

    def move_before(self, task: Task | int, other: Task | int) -> None:
        self._edit("before", task, other)

    def move_after(self, task: Task | int, other: Task | int) -> None:
        self._edit("after", task, other)

    def switch(self, task: Task | int, other: Task | int) -> None:
        self._edit("switch", task, other)

    def delete(self, task: Task | int) -> None:
        """Drops a task, after which the result counts as pruned."""
        self._edit("delete", task)

    # Going back

    def undo(self) -> bool:
        """Takes back the last call that ran tasks or edited the agenda; False if there was none."""
        if not self._marks:
            return False
        self._restart(self._log[: self._marks.pop()])
        return True

    def back(self, count: int = 1) -> None:
        """Takes back the last `count` steps, and the edits made since."""
        steps = [index for index, (name, _) in enumerate(self._log) if name == STEP][: len(self._steps)]
        if steps := steps[max(0, len(steps) - _count(count)) :]:
            self._marks = [mark for mark in self._marks if mark < steps[0]]
            self._restart(self._log[: steps[0]])

    def save(self, path: str | Path) -> None:
        """Writes the run so far, for `Parser.replay`."""
        Record(self.text, self._engine.grammar.language, self._options, self._log, self._digest()).write(Path(path))

    def _replay(self, record: Record, path: Path) -> None:
        try:
            self._restart(record.events)
            same = self._log == record.events and self._digest() == record.digest
        except (KeyError, OptionError):
            same = False
        if not same:
            raise InputError(
                f"{path}: the run does not replay; the grammar or Wednesday has changed since it was saved"
            )
        self._marks = list(range(len(self._log)))

    def _restart(self, log: Sequence[Event]) -> None:
        """Runs are deterministic, so any earlier state is reached by doing it all again."""
        search = self._engine.search(self._tokens, self._options, open_ended=self._open_ended, stepped=True)
        assert isinstance(search, ScheduledSearch)
        self._search = search
        self._log: list[Event] = []
        self._steps: list[Step] = []
        self._leaders: dict[int, Hypothesis | None] = {}  # as they stood when the search moved on
        search.scheduler.on_word = self._note_leader
        for name, numbers in log:
            if name == STEP:
                search.scheduler.dictated.extend(numbers)
                self._step()
            else:
                self._apply(name, numbers)

    def _until(self, done: Callable[[], bool]) -> Step | None:
        before = len(self._steps)
        if not (self.finished or done()):
            self._marks.append(len(self._log))
        while not (self.finished or done()):
            self._step()
        return self._steps[-1] if len(self._steps) > before else None

    def _step(self) -> None:
        search = self._search
        ran = search.step()
        self._log.append((STEP, tuple(search.scheduler.given)))
        search.scheduler.given.clear()
        if ran and (step := search.last):
            self._steps.append(step)

    def _settle(self) -> None:
        """Runs until the strategy would turn to a word after the last."""
        scene, scheduler = self._search.scene, self._search.scheduler
        length, strategy = scene.chart.lattice.length, self._options.strategy
        if not isinstance(strategy, Viscous):
            self._until(lambda: not scheduler)
            return
        self._until(lambda: not scheduler or (scene.heard == length and strategy.would_go_on(scheduler.next())))

    def _note_leader(self) -> None:
        self._leaders[self._heard] = self.leading

    def _leader(self, words: int) -> Hypothesis | None:
        scene = self._search.scene
        chain = scene.leader(words, Supposer(scene.scales)) if words else None  # a new one: looking must change nothing
        return hypothesis.read(scene, chain) if chain else None

    @property
    def _heard(self) -> int:
        return self._search.scene.heard

    def _edit(self, name: str, *named: Task | int) -> None:
        self._apply(name, tuple(task.id if isinstance(task, Task) else task for task in named))
        self._marks.append(len(self._log) - 1)

    def _apply(self, name: str, numbers: tuple[int, ...]) -> None:
        scheduler = self._search.scheduler
        for number in numbers:
            if not isinstance(number, int) or number not in scheduler.waiting:
                raise OptionError(f"there is no task {number!r} on the agenda")
        if len(set(numbers)) < len(numbers):
            raise OptionError(f"two different tasks are needed, not task {numbers[0]} twice")
        if name == "delete":
            del scheduler.waiting[numbers[0]]
            self._search.chart.beam.pruned = True
        elif name == "switch":
            scheduler.switch(*numbers)
        else:
            scheduler.move(numbers[0], numbers[1], -1 if name == "before" else 1)
        self._log.append((name, numbers))

    def _derivations(self) -> int:
        return sum(len(goal.derivations) for goal in self._search.chart.goals)

    def _digest(self) -> str:
        seen = [(s.task.kind, s.task.start, s.task.end, s.task.category, s.task.role, s.edges) for s in self._steps]
        return hashlib.sha256(repr(seen).encode()).hexdigest()[:16]


def _count(count: int) -> int:
    if not isinstance(count, int) or count < 0:
        raise OptionError(f"a number of steps is a whole number from 0 up, not {count!r}")
    return count
