"""Edges. One is a signature of what the future can see, plus every derivation that leads to it."""

from dataclasses import dataclass, field
from enum import Enum
from typing import TYPE_CHECKING, NamedTuple

from wednesday.grammar.impulses import Aims, Alternative, Valency
from wednesday.grammar.lexicon import Reading
from wednesday.grammar.networks import Arc, State
from wednesday.grammar.senses import Paths

if TYPE_CHECKING:
    from wednesday.chart.lattice import LexicalItem
    from wednesday.chart.tasks import Task
    from wednesday.idioms.activation import Activation, Activations


class Frame(NamedTuple):
    """The syntactic specifications of an edge. The semantic net is not among them: derivations replay it."""

    lemma: str
    concepts: int
    features: int
    mark: str
    valency: Valency
    open: int  # the impulses of the valency that are still unfilled
    aims: Aims
    paths: Paths
    focus: Paths | None  # a wh-word within, on its way up
    topic: "Edge | Paths | None"  # the displaced edge that a virtual arc within has used; `Paths` for a silent gap
    idioms: "Activations | None"

    @classmethod
    def of(cls, reading: Reading) -> "Frame":
        sense = reading.sense
        valency, paths = sense.valency, sense.paths
        focus = paths if paths.focus else None
        head = (reading.lemma, sense.concepts, reading.features, reading.mark)
        return cls(*head, valency, valency.all, sense.aims, paths, focus, None, None)


class Kind(Enum):
    WORD = "word"
    BACKLOG = "backlog"  # the Main has arrived, and candidates to its left are still being merged
    ACTIVE = "active"
    INACTIVE = "inactive"

    __hash__ = object.__hash__  # an enum's own hash is written in Python, and the chart counts edges by kind


@dataclass(slots=True)
class Merger:
    """One outcome of taking an arc: the new frame, how it came about, and Stock's factors as log weights."""

    frame: Frame
    arc: Arc
    alternative: Alternative | None = None
    obligatoriness: float = 0.0
    position: float = 0.0
    selection: float = 0.0
    relaxed: tuple[tuple[str, float], ...] = ()
    idiom: float = 0.0
    completes: "Activation | None" = None  # the idiom whose last fragment this is

    @property
    def weight(self) -> float:
        """All the factors but `position` and `idiom`."""
        weight = self.arc.weight + self.obligatoriness + self.selection
        return weight + sum(cost for _, cost in self.relaxed) if self.relaxed else weight


@dataclass(slots=True, eq=False)
class Derivation:
    """One way to an edge: `base` extended by `taken`. A Main's arrival has no base, an exit takes nothing."""

    weight: float
    task: "Task"
    base: "Edge | None" = None
    taken: "Edge | None" = None
    merger: Merger | None = None
    relation: str = ""
    context: float = 0.0  # the part of the weight that was learned
    idiom: float = 0.0  # and the part that is an idiom's
    completes: "Activation | None" = None

    @property
    def tails(self) -> "tuple[Edge, ...]":
        base, taken = self.base, self.taken
        return ((base, taken) if taken else (base,)) if base else (taken,) if taken else ()


@dataclass(slots=True, eq=False)
class Edge:
    """An edge that has its Main. `score` and `prior` guide the search; the ranking is worked out from the forest."""

    number: int
    kind: Kind
    start: int
    end: int
    cat: str
    head: int  # the position of the Main's word
    frame: Frame
    score: float  # the log weight of the best derivation so far
    prior: float  # the same without the learned weights
    cost: float = 0.0  # how far any analysis that uses it falls short of the ideal
    shut: int = 0  # the Main's suitors that can no longer reach it, unless they lie within
    state: State | None = None
    backlog: "Waiting | None" = None
    item: "LexicalItem | None" = None
    derivations: list[Derivation] = field(default_factory=list)

    @property
    def whole(self) -> bool:
        """Whether it can stand alone, owing nothing to a topic or an idiom."""
        process = self.frame.idioms and self.frame.idioms.process
        return not self.frame.topic and (not process or (process.complete and not process.promised))


class Candidate(NamedTuple):
    """An edge that was taken before the Main, and the waiting edge that took it."""

    previous: "Waiting"
    edge: Edge
    arc: Arc
    task: "Task"


@dataclass(slots=True, eq=False)
class Waiting:
    """An active edge before its Main. It is lazy: it only notes its candidates.

    All the ways to one state at one vertex share this edge, wherever they began, so free order before the verb costs
    linear work. An edge with no candidates is the empty one that a sleeping edge becomes.
    """

    number: int
    end: int
    state: State
    empty: bool
    candidates: list[Candidate] = field(default_factory=list)
    mains: list[Edge] = field(default_factory=list)  # the backlog edges that are working through its candidates


@dataclass(slots=True)
class Vertex:
    waiting: list[Waiting] = field(default_factory=list)  # these two end here,
    active: list[Edge] = field(default_factory=list)
    inactive: list[Edge] = field(default_factory=list)  # and these start here
    ahead: int = 0  # the categories that could start here
    live: frozenset[State] = frozenset()  # the states that the words from here on could lead to an exit
    sleeping: int = 0  # these three are sets of spaces
    wished: int = 0
    awake: int = 0
