"""Connects an unfinished edge with the start of the sentence, by supposing the mergers that it is heading for.

The chart merges only what is finished, so it holds no analysis of "Mary saw the". This does: a chain of open edges,
each taken by the next one to its left.
"""

import heapq
import math
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import count
from typing import NamedTuple

from wednesday.chart.clerk import Clerk
from wednesday.chart.edges import Edge, Frame, Merger, Waiting
from wednesday.grammar.impulses import CLOSED, Aims
from wednesday.grammar.networks import Arc, Role
from wednesday.strategies.scales import Scales, Taken

UNSEEN = math.log(0.25)  # for a merger that rests on the impulses of a word that is still to come
OWED = -2.0  # the most that one open impulse counts, so that satisfying it pays at once
UNFIT = -12.0  # for an edge that fits nowhere as it is, though later words might mend it


class Seeking(NamedTuple):
    """An edge that is looking for one to its left to take it."""

    cat: str
    start: int


class Position(NamedTuple):
    """How far a chain has come. At a waiting edge, the Main that `frame` describes has its candidates to merge."""

    at: Seeking | Waiting
    frame: Frame  # it has no lemma while the Main is unseen


class Link(NamedTuple):
    """One supposition. `edge` is the active edge or the candidate that it brings into the chain."""

    weight: float
    to: Position
    arc: Arc | None = None
    edge: Edge | None = None
    merger: Merger | None = None  # None if it rests on an unseen word
    leftward: bool = False  # whether `edge` is a candidate
    owed: float = 0.0  # the part of the weight that is for open impulses


class Chain(NamedTuple):
    """`links` lead outwards from the newest edge; chains compete by `weight`."""

    weight: float
    links: tuple[Link, ...]

    @property
    def log_likelihood(self) -> float:
        """`weight` without what its open impulses count against it."""
        return self.weight - sum(link.owed for link in self.links)


@dataclass(slots=True, eq=False)
class _Known:
    """Of a position: the most that the rest of a chain can weigh, and the ways on."""

    bound: float = 0.0
    links: "list[tuple[Link, _Known]] | None" = None


def unfilled(frame: Frame, spared: int = 0, fresh: bool = False) -> float:
    """What open impulses count against an edge: what closing it now would cost, within a limit.

    If the Main is `fresh`, no word has followed it yet, and one obligatory impulse is forgiven.
    """
    valency, open_ = frame.valency, frame.open & ~spared
    if open_ & valency.due:
        return UNFIT
    optional = sum(max(weight, OWED) for bit, weight in valency.unfilled if bit & open_)
    return optional + OWED * max(0, (open_ & valency.obligatory).bit_count() - fresh)


class Supposer:
    def __init__(self, scales: Scales) -> None:
        self._scales = scales
        self._chart = chart = scales.chart
        features, judge = chart.grammar.features, chart.clerk.judge

        def ask(word: Frame, function: str, filler: Frame, selected: int) -> float:
            return judge(word, function, filler, selected) if word.lemma and filler.lemma else 0.0

        self._clerk = Clerk(features, chart.clerk.profile, ask)
        self._mergers: dict[tuple[Arc, Frame, str, Frame, bool], list[Merger]] = {}
        self._known: dict[int, dict[Position, _Known]] = defaultdict(dict)  # by vertex
        paths = chart.lattice.items[0].reading.paths
        self.unseen = Frame("", 0, features.any, "", CLOSED, 0, Aims((), {}), paths, None, None, None)

    def best(self, starts: Iterable[Link]) -> Chain | None:
        """The likeliest chain that begins with one of some links.

        This is Koenig and Likhachev's Adaptive A*: each search leaves bounds that make the next one shorter.
        """
        root, order = Seeking(self._chart.grammar.root.name, 0), count()
        heap: list[tuple[float, int, int, float, tuple[Link, ...], _Known]] = []
        reached: dict[_Known, float] = {}

        def offer(weight: float, links: tuple[Link, ...], known: _Known) -> None:
            # Of equally likely chains the shortest wins.
            heapq.heappush(heap, (-round(weight + known.bound, 9), len(links), next(order), weight, links, known))

        for link in starts:
            offer(link.weight, (link,), self._know(link.to))
        while heap:
            *_, weight, links, known = heapq.heappop(heap)
            at, frame = links[-1].to
            if at == root and not frame.topic:
                for each, so_far in reached.items():
                    each.bound = min(each.bound, weight - so_far)
                return Chain(round(weight, 9), links)
            if known not in reached:
                reached[known] = weight
                if known.links is None:
                    known.links = [(link, self._know(link.to)) for link in self._links(at, frame)]
                for link, following in known.links:
                    if following not in reached:
                        offer(weight + link.weight, (*links, link), following)
        return None

    def forget(self, start: int) -> None:
        """The edges that end at a vertex have changed."""
        for vertex in [vertex for vertex in self._known if vertex >= start]:
            del self._known[vertex]

    def opening(self, edge: Edge | Waiting) -> Link:
        """The first link of the chains whose newest edge is this one."""
        if isinstance(edge, Waiting):
            return Link(0.0, Position(edge, self.unseen))
        owed = self._owed(edge.cat, edge.frame, fresh=edge.end == edge.head + 1)
        if edge.cat == self._chart.grammar.root.name:
            owed -= 1e-6  # all else being equal, the clause within is still open
        position = Position(Seeking(edge.cat, edge.start), edge.frame)
        return Link(self._scales.edge(edge) + owed, position, edge=edge, owed=owed)

    def _know(self, position: Position) -> _Known:
        at = position.at
        known = self._known[self._chart.lattice.place[at.end if isinstance(at, Waiting) else at.start]]
        return known.get(position) or known.setdefault(position, _Known())

    def _links(self, at: Seeking | Waiting, frame: Frame) -> Iterator[Link]:
        if isinstance(at, Waiting):
            yield from self._catch_up(at, frame)
            return
        vertex, taken = self._chart.vertices[at.start], Taken(at.cat, frame.mark, at.start)
        for edge in vertex.active:
            yield from self._join(edge, taken._replace(host=edge.head), frame)
        for waiting in vertex.waiting:
            for arc in waiting.state.takes.get(at.cat, ()):
                if self._admits(arc, frame):
                    yield from self._enter(waiting, arc, taken, frame)
        if frame.lemma:
            yield Link(UNFIT, Position(at, self.unseen))

    def _join(self, edge: Edge, taken: Taken, frame: Frame) -> Iterator[Link]:
        """An edge that has its Main takes the unfinished one."""
        assert edge.state
        at, scales = Seeking(edge.cat, edge.start), self._scales
        arcs = edge.state.takes.get(taken.cat, [])
        if edge.frame.open & edge.frame.valency.seeking.get(taken.cat, 0):
            arcs = [*arcs, *edge.state.expected]
        for arc in arcs:
            if self._admits(arc, frame):
                for weight, main, merger in self._outcomes(arc, edge.frame, taken, frame, before=False):
                    owed = self._owed(edge.cat, main)
                    yield Link(scales.edge(edge) + weight + owed, Position(at, main), arc, edge, merger, owed=owed)

    def _enter(self, waiting: Waiting, arc: Arc, taken: Taken, frame: Frame) -> Iterator[Link]:
        """A waiting edge takes it, as its Main or as one more candidate."""
        if arc.role is Role.MAIN:
            for merger in self._clerk.install(arc, frame._replace(valency=CLOSED, open=0)):
                if frame.lemma:
                    yield Link(merger.weight, Position(waiting, merger.frame), arc, merger=merger)
                else:  # few phrases turn out to be the predicate of a clause
                    predicate = arc.conversion and waiting.state.space.name in self._scales.bare
                    yield Link(merger.weight + (UNSEEN if predicate else 0.0), Position(waiting, frame), arc)
        else:
            for weight, main, _ in self._outcomes(arc, self.unseen, taken, frame, before=True):
                yield Link(weight, Position(waiting, main), arc)

    def _catch_up(self, waiting: Waiting, main: Frame) -> Iterator[Link]:
        if waiting.empty:
            owed = self._owed(waiting.state.space.name, main)
            weight = owed + (0.0 if main.lemma else self._scales.storage)
            yield Link(weight, Position(Seeking(waiting.state.space.name, waiting.end), main), owed=owed)
        for previous, edge, arc, _ in waiting.candidates:
            if arc.role is Role.TOPIC and main.topic not in (None, edge):
                continue
            for weight, frame, merger in self._outcomes(arc, main, Taken.of(edge), edge.frame, before=True):
                position = Position(previous, frame)
                yield Link(self._scales.edge(edge) + weight, position, arc, edge, merger, leftward=True)

    def _outcomes(
        self, arc: Arc, main: Frame, taken: Taken, frame: Frame, before: bool
    ) -> Iterator[tuple[float, Frame, Merger | None]]:
        """The weight of each way to take an arc, with the Main's frame after it."""
        bias = self._scales.bias(arc, taken)
        if arc.role is Role.TOPIC:
            main = main._replace(topic=None)
            yield arc.weight, main, Merger(main, arc)
        elif (main if arc.role is Role.ARGUMENT else frame).lemma:  # the word whose impulse it is
            for merger in self._merge(arc, main, taken.cat, frame, before):
                yield self._scales.merger(merger) + bias, merger.frame, merger
        elif not (main.topic and frame.topic):
            yield self._guess(arc, taken.cat) + bias, main._replace(topic=main.topic or frame.topic), None

    def _guess(self, arc: Arc, cat: str) -> float:
        rare = self._scales.clausal if arc.role is Role.ARGUMENT else self._scales.bare
        return arc.weight + (self._scales.unseen_clause if cat in rare else UNSEEN)

    def _owed(self, cat: str, frame: Frame, fresh: bool = False) -> float:
        """An edge whose features bar every way out of its space owes a word too."""
        states = self._chart.grammar.networks.spaces[cat].states.values()
        exits = (arc for state in states for arc in state.exits if not arc.relaxes)
        barred = frame.lemma and not any(self._clerk.features.consistent(frame.features & arc.test) for arc in exits)
        return unfilled(frame, fresh=fresh) + (OWED if barred else 0.0)

    def _admits(self, arc: Arc, frame: Frame) -> bool:
        if frame.lemma or arc.role is Role.TOPIC:  # a topic is not expected before its wh-word
            return self._clerk.admits(arc, frame)
        return self._clerk.features.consistent(frame.features & arc.features)

    def _merge(self, arc: Arc, main: Frame, cat: str, dependent: Frame, before: bool) -> list[Merger]:
        key = (arc, main, cat, dependent, before)
        if (mergers := self._mergers.get(key)) is None:
            frames = [dependent]
            if not (dependent.lemma or dependent.mark):  # its mark too may be still to come
                marks = {min(each.marks or [""]) for _, each in main.valency.by_cat.get(cat, ())}
                frames = [dependent._replace(mark=mark) for mark in sorted(marks)]
            mergers = [merger for frame in frames for merger in self._clerk.merge(arc, main, cat, frame, before)]
            self._mergers[key] = mergers
        return mergers
