"""Each idiom's activation word by word, told from the journal of a chart."""

from collections import defaultdict
from collections.abc import Iterator, Set
from dataclasses import dataclass
from typing import TYPE_CHECKING, NamedTuple

from wednesday.analysis.harvest import Harvest
from wednesday.forest import Choice
from wednesday.forest.forest import walk
from wednesday.idioms.journal import Happening, Link, Note, link_of, never_came
from wednesday.idioms.monitor import Monitor
from wednesday.results import Result

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

_STATES = {"entered": "watched", "spawned": "process", "completed": "complete", "removed": "dead", "died": "dead"}


class IdiomEvent(NamedTuple):
    """`word` counts from 1, and is the last one read. `thread` tells two tries of one idiom apart."""

    idiom: str
    thread: int
    word: int
    form: str
    event: Happening
    activation: float
    reason: str


class IdiomLevel(NamedTuple):
    """`state` is `watched`, `process`, `complete` or `dead`."""

    idiom: str
    thread: int
    word: int
    form: str
    activation: float
    state: str


@dataclass(frozen=True)
class IdiomTrace:
    """What became of every idiom that a sentence woke. `events` and `levels` are tidy tables of named tuples."""

    result: Result
    words: tuple[str, ...]
    threshold: float
    events: tuple[IdiomEvent, ...]

    @property
    def levels(self) -> tuple[IdiomLevel, ...]:
        """A row for each idiom and each word, from its thread to its death or the end of the sentence."""
        return tuple(level for story in self.stories() for level in self._levels(story))

    def stories(self) -> list[list[IdiomEvent]]:
        """The events of each try of each idiom."""
        stories = defaultdict(list)
        for event in self.events:
            stories[event.idiom, event.thread].append(event)
        return list(stories.values())

    def plot(self, axes: "Axes | None" = None) -> "Figure":
        """Activation against words, on some axes or on a new figure. It needs matplotlib."""
        from wednesday.idioms.plots import plot_trace

        return plot_trace(self, axes)

    def __str__(self) -> str:
        lines = []
        for story in self.stories():
            lines.append(story[0].idiom)
            lines += [f"  {e.word:>2} {e.form:<14}{e.activation:>4g}  {e.event:<10}{e.reason}".rstrip() for e in story]
        return "\n".join(lines) or "no idiom was woken"

    def _levels(self, story: list[IdiomEvent]) -> Iterator[IdiomLevel]:
        first, level, state = story[0], 0.0, "watched"
        for word in range(first.word, len(self.words) + 1):
            for event in (event for event in story if event.word == word):
                level, state = event.activation, _STATES.get(event.event, state)
            yield IdiomLevel(first.idiom, first.thread, word, self.words[word - 1], level, state)
            if state == "dead":
                return


def tell(monitor: Monitor, result: Result, harvest: Harvest) -> IdiomTrace:
    assert monitor.journal
    best = [top for top in harvest.tops if isinstance(top, Choice)]
    used = {(finding.process.thread, finding.candidate.name) for finding in harvest.idioms()}
    words = tuple(word.form for word in monitor.wording.lattice.words)
    links = {link_of(step.derivation.task, step.derivation.merger) for choice in best for step in walk(choice)}
    tries = defaultdict(list)
    for note in monitor.journal.notes:
        tries[note.activation.thread, note.activation.idiom.name].append(note)
    events = [
        IdiomEvent(name, thread + 1, note.word, words[note.word - 1], note.event, note.activation.level, note.reason)
        for (thread, name), notes in sorted(tries.items())
        for note in _story(notes, links - {None}, (thread, name) in used, len(words))
    ]
    return IdiomTrace(result, words, monitor.experiment.threshold, tuple(events))


def _story(notes: list[Note], links: Set[Link | None], used: bool, length: int) -> list[Note]:
    """An idiom lives in many edges at once. This follows the try that went furthest, nearest to the best analysis."""

    def likeliest(*events: str, within: int = -1) -> list[Note]:
        fitting = [note for note in notes if note.event in events and not note.activation.matched & ~within]
        return sorted(fitting, key=lambda note: (-note.activation.level, note.link not in links, note.cost, note.word))

    story = likeliest("entered")[:1]
    last = (likeliest("completed") or likeliest("spawned", "fragment") or story)[0]
    steps, matched = [], last.activation.matched
    while earlier := likeliest("fragment", within=matched):
        steps.append(step := next((note for note in earlier if note.activation.matched == matched), earlier[0]))
        brought = step.reason.split(", ")
        matched = step.activation.matched & ~sum(f.bit for f in step.activation.idiom.fragments if f.label in brought)
    story += [*reversed(steps), *likeliest("spawned", within=last.activation.matched)[::-1][:1]]
    spawned = story[-1].event == "spawned"
    if spawned:  # it did so at the first of these fragments that brought it high enough
        at = next((note for note in story[1:] if note.activation.level >= story[-1].activation.level), story[-1])
        story[-1] = at._replace(event="spawned", reason="")
    story += [last._replace(word=max(note.word for note in story))] if last.event == "completed" else []
    story.sort(key=lambda note: (note.word, note.activation.level))
    if used:
        return story
    now = story[-1]
    deaths = [note for note in likeliest("died" if spawned else "removed") if note.word >= now.word]
    if deaths and (deaths[0].link in links or (spawned and last.event != "completed")):
        return [*story, deaths[0]._replace(activation=now.activation)]
    reason = "no analysis of the sentence uses it" if spawned else "it stayed below the threshold"
    reason = reason if now.activation.complete else never_came(now.activation)
    return [*story, Note(now.activation, "died" if spawned else "removed", length, reason)]
