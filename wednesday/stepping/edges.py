"""The chart as plain, immutable data."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import asdict, dataclass, field
from typing import Any

from wednesday.analysis.assembly import DIGITS, assemble, factors
from wednesday.chart import edges
from wednesday.forest import Forest
from wednesday.forest.forest import walk
from wednesday.results import Net
from wednesday.strategies.scene import Scene


class Plain:
    """For dataclasses that hold only what JSON can."""

    def to_dict(self: Any) -> dict[str, Any]:
        return asdict(self)


@dataclass(frozen=True)
class Edge(Plain):
    """An edge over the words after `start`, up to `end`."""

    id: int
    kind: str  # word, sleeping, waiting, backlog, active or inactive
    start: int
    end: int
    text: str
    category: str
    state: str = ""
    head: int | None = None  # the id of the Main's word
    lemma: str = ""
    likelihood: float = 1.0  # by the lexicon and the networks alone
    cost: float = 0.0  # with the learned weights, as a task's
    idiom: str | None = None  # if it is an idiomatic process


@dataclass(frozen=True)
class Filler(Plain):
    function: str
    edge: int | None  # None for a silent gap
    text: str


@dataclass(frozen=True)
class Impulse(Plain):
    """What the Main at `word` still looks for."""

    word: int | None
    function: str
    obligatoriness: float
    categories: tuple[str, ...]
    marks: tuple[str, ...]


@dataclass(frozen=True)
class Candidate(Plain):
    """An edge that waits for the Main, and the waiting edge that took it."""

    edge: int
    role: str
    category: str
    text: str
    previous: int


@dataclass(frozen=True)
class Derivation(Plain):
    """One way to an edge: `base` extended by `taken` along an arc. `factors` are this step's log weights."""

    task: int
    base: int | None
    taken: int | None
    arc: str
    role: str
    function: str
    factors: Mapping[str, float]


@dataclass(frozen=True)
class EdgeDetail(Edge):
    """`functions`, `factors` and `net` are those of the best derivation, and of all below it."""

    features: Mapping[str, str] = field(default_factory=dict)
    factors: Mapping[str, float] = field(default_factory=dict)
    functions: tuple[Filler, ...] = ()
    open: tuple[Impulse, ...] = ()
    candidates: tuple[Candidate, ...] = ()
    derivations: tuple[Derivation, ...] = ()
    activations: Mapping[str, float] = field(default_factory=dict)
    net: Net | None = None


def summary(scene: Scene, edge: edges.Edge | edges.Waiting) -> Edge:
    place = scene.place
    if isinstance(edge, edges.Waiting):
        start = _start(edge)
        where = (place[start], place[edge.end], scene.text(start, edge.end))
        return Edge(edge.number, "waiting", *where, edge.state.space.name, edge.state.name)
    process = edge.frame.idioms.process if edge.frame.idioms else None
    return Edge(
        id=edge.number,
        kind=edge.kind.value,
        start=place[edge.start],
        end=place[edge.end],
        text=scene.text(edge.start, edge.end),
        category=edge.cat,
        state=edge.state.name if edge.state else "",
        head=scene.word(edge.head),
        lemma=edge.frame.lemma,
        likelihood=math.exp(edge.prior),
        cost=edge.cost,
        idiom=process.idiom.name if process else None,
    )


def sleeping(scene: Scene) -> Iterator[Edge]:
    """The chart keeps these as bits. Their ids are negative, and on waking they become empty waiting edges."""
    networks = scene.chart.grammar.networks
    for index, vertex in enumerate(scene.chart.vertices):
        for space in networks.among(vertex.sleeping & ~vertex.awake):
            number, at = index * len(networks.spaces) + space.bit.bit_length(), scene.place[index]
            yield Edge(-number, "sleeping", at, at, "", space.name)


def detail(scene: Scene, edge: edges.Edge | edges.Waiting) -> EdgeDetail:
    chart, brief = scene.chart, vars(summary(scene, edge))
    if isinstance(edge, edges.Waiting):
        return EdgeDetail(**brief, candidates=_candidates(scene, edge))
    choice = Forest([edge]).best()
    assert choice
    total: dict[str, float] = {}
    for step in walk(choice):
        for name, weight in _factors(scene, step.derivation).items():
            total[name] = round(total.get(name, 0.0) + weight, DIGITS)
    spine = [choice]
    while spine[-1].derivation.base:
        spine.append(spine[-1].tails[0])
    frame = edge.frame
    table, process = frame.idioms or ((), None)
    return EdgeDetail(
        **brief,
        features=chart.grammar.features.decode(frame.features),
        factors=total,
        functions=tuple(filler for step in reversed(spine) if (filler := _filler(scene, step.derivation))),
        open=open_impulses(frame, scene.word(edge.head)),
        candidates=_candidates(scene, edge.backlog) if edge.backlog else (),
        derivations=tuple(_derivation(scene, each) for each in edge.derivations),
        activations={each.idiom.name: each.level for each in ((process,) if process else table)},
        net=assemble(chart.grammar, chart.lattice, [choice], 1.0).net,
    )


def open_impulses(frame: edges.Frame, word: int | None) -> tuple[Impulse, ...]:
    return tuple(
        Impulse(
            word,
            impulse.function,
            impulse.must,
            tuple(sorted({cat for each in impulse.alternatives for cat in each.cats})),
            tuple(sorted({mark for each in impulse.alternatives for mark in each.marks or () if mark})),
        )
        for impulse in sorted(frame.valency.among(frame.open), key=lambda impulse: -impulse.must)
    )


def _start(waiting: edges.Waiting) -> int:
    """A waiting edge is shared by every start; this is the one by which it was first reached."""
    while waiting.candidates:
        waiting = waiting.candidates[0].previous
    return waiting.end


def _candidates(scene: Scene, waiting: edges.Waiting) -> tuple[Candidate, ...]:
    return tuple(
        Candidate(edge.number, arc.role.value, edge.cat, scene.text(edge.start, edge.end), previous.number)
        for previous, edge, arc, _ in waiting.candidates
    )


def _factors(scene: Scene, derivation: edges.Derivation) -> dict[str, float]:
    weights = factors(derivation, scene.chart.lattice.context.position_share)
    return {name: rounded for name, weight in weights.items() if (rounded := round(weight, DIGITS))}


def _filler(scene: Scene, derivation: edges.Derivation) -> Filler | None:
    if not (derivation.merger and (alternative := derivation.merger.alternative)):
        return None
    if edge := derivation.task.inactive:
        return Filler(alternative.function, edge.number, scene.text(edge.start, edge.end))
    return Filler(alternative.function, None, "")


def _derivation(scene: Scene, derivation: edges.Derivation) -> Derivation:
    task, merger, taken = derivation.task, derivation.merger, derivation.task.inactive
    while task.number < 0 and task.parent:  # closing a space is no task of its own
        task = task.parent
    return Derivation(
        task=task.number,
        base=derivation.base.number if derivation.base else None,
        taken=taken.number if taken else None,
        arc=merger.arc.name if merger else "",
        role=merger.arc.role.value if merger else "",
        function=merger.alternative.function if merger and merger.alternative else "",
        factors=_factors(scene, derivation),
    )
