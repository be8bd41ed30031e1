"""Compiled SMTNs. They open, maintain and close search spaces, and build no structure."""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from enum import Enum
from functools import lru_cache, reduce
from itertools import chain
from operator import or_

from wednesday.grammar.features import Overwrite
from wednesday.grammar.impulses import ANY_MARK, Valency, marks
from wednesday.grammar.inheritance import Data
from wednesday.grammar.lexicon import OPAQUE, Conversion, Lexicon

START = "start"
EXPECTED = "$EXP"  # whatever an open impulse looks for
VIRTUAL = "VIRTUAL"  # a topic from further left
SILENT = "SILENT"  # a gap, of the categories named beside it, with no word for its topic


class Role(Enum):
    """What the edge that an arc takes is to the space."""

    MAIN = "main"
    ARGUMENT = "argument"
    MODIFIER = "modifier"
    TOPIC = "topic"
    EXIT = "exit"


MAIN, ARGUMENT, MODIFIER, TOPIC, EXIT = Role  # the chart's inner loop finds these faster than an enum's attributes


@dataclass(slots=True, eq=False)
class Arc:
    name: str
    role: Role
    target: "State"
    weight: float
    only: frozenset[str]
    barred: frozenset[str]
    features: int  # of the edge that it takes
    test: int  # of the Main
    marks: frozenset[str] | None
    gives: Overwrite
    focus: str
    conversion: Conversion | None
    relaxes: str


@dataclass(slots=True, eq=False)
class State:
    space: "Space"
    name: str
    takes: dict[str, list[Arc]] = field(default_factory=dict)
    expected: list[Arc] = field(default_factory=list)
    virtual: list[Arc] = field(default_factory=list)
    silent: list[tuple[str, Arc]] = field(default_factory=list)
    exits: list[Arc] = field(default_factory=list)
    wants: int = 0  # the categories in `takes`
    gap_ahead: bool = False  # whether a virtual or silent arc leaves this state or a later one

    def viable(self, ahead: int) -> bool:
        """Lookahead: whether anything could happen in this state, before words that start these categories."""
        return bool(self.wants & ahead or self.exits or self.expected or self.virtual or self.silent)

    def __repr__(self) -> str:
        return f"{self.space.name}.{self.name}"


@dataclass(slots=True, eq=False)
class Space:
    name: str
    bit: int
    entry: int  # the moods and tenses allowed
    gathers: tuple[frozenset[str], ...]  # before the Main, and after it
    states: dict[str, State] = field(default_factory=dict)


class Networks:
    """All the spaces of a grammar. Every category, of words or of spaces, has a bit."""

    def __init__(self, written: Mapping[str, Data | None], categories: Iterable[str], lexicon: Lexicon) -> None:
        self._lexicon = lexicon
        spaces = {name: data for name, data in sorted(written.items()) if data}
        self.bits = {name: 1 << index for index, name in enumerate([*spaces, *sorted(categories), OPAQUE])}
        self.spaces = {name: self._space(name, data) for name, data in spaces.items()}
        self.space_bits = (1 << len(self.spaces)) - 1
        self._by_bit = {space.bit: space for space in self.spaces.values()}
        self.first = self._first_transitions()
        states = [state for space in self.spaces.values() for state in space.states.values()]
        self._steps = [(state, self._ways_on(state)) for state in reversed(states)]
        self._telling = reduce(or_, (cats for _, ways in self._steps for _, cats in ways), 0)
        self._live = lru_cache(maxsize=4096)(self._reaching_exits)

    def among(self, bits: int) -> Iterator[Space]:
        while bits:
            lowest = bits & -bits
            yield self._by_bit[lowest]
            bits ^= lowest

    def expected(self, valency: Valency, open_: int) -> int:
        """The categories that $EXP stands for while these impulses are open."""
        if open_ not in valency.expected:
            valency.expected[open_] = sum(self.bits[cat] for cat, bits in valency.seeking.items() if bits & open_)
        return valency.expected[open_]

    def live(self, cats: int) -> frozenset[State]:
        """Lookahead: the states from which words of these categories could lead to an exit."""
        return self._live(cats & self._telling)

    def _ways_on(self, state: State) -> list[tuple[State, int]]:
        """The other states that arcs lead to, each with the categories that do; 0 if no word is needed or known."""
        ways: dict[State, int] = defaultdict(int)
        for cat, arcs in state.takes.items():
            for arc in arcs:
                ways[arc.target] |= self.bits[cat]
        ways |= {arc.target: 0 for arc in chain(state.expected, state.virtual, (arc for _, arc in state.silent))}
        return [(target, cats) for target, cats in ways.items() if target is not state]

    def _reaching_exits(self, cats: int) -> frozenset[State]:
        live: set[State] = set()
        known = -1
        while known < len(live):
            known = len(live)
            for state, ways in self._steps:
                if state in live:
                    continue
                if state.exits or any(target in live and (needed & cats or not needed) for target, needed in ways):
                    live.add(state)
                    cats |= state.space.bit if state.name == START else 0
        return frozenset(live)

    def _first_transitions(self) -> dict[str, int]:
        """F(T): for each category, the spaces that can begin with it, directly or through a space of theirs."""
        first = dict.fromkeys(self.bits, 0)
        for cat, bit in self.bits.items():
            grown = True
            while grown:
                reached = bit | first[cat]
                opened = sum(space.bit for space in self.spaces.values() if space.states[START].wants & reached)
                first[cat], grown = opened, opened != first[cat]
        return first

    def _space(self, name: str, data: Data) -> Space:
        gathers = tuple(frozenset(data.get("gathers", {}).get(side, ())) for side in ("before", "after"))
        space = Space(name, self.bits[name], self._lexicon.features.constraint(data.get("entry", {})), gathers)
        states = {state: arcs for state, arcs in sorted(data["states"].items()) if arcs is not None}
        space.states = {state: State(space, state) for state in states}
        for state in space.states.values():
            for origin, weight in sorted(jumps(states, state.name).items()):
                for index, arc in enumerate(states[origin], 1):
                    if "jump" not in arc:
                        self._add(state, f"{name}.{origin}.{index}", arc, space.states[arc.get("to", origin)], weight)
        _note_gaps(space)
        return space

    def _add(self, state: State, name: str, data: Data, target: State, weight: float) -> None:
        features = self._lexicon.features
        role = next(role for role in Role if role.value in data)
        arc = Arc(
            name=name,
            role=role,
            target=target,
            weight=weight + math.log(data.get("likelihood", 1) * data.get("exit", 1)),
            only=frozenset(data.get("only", ())),
            barred=frozenset(data.get("except", ())),
            features=features.constraint(data.get("features", {})),
            test=features.constraint(data.get("test", {})),
            marks=marks(data.get("mark") or [ANY_MARK]),
            gives=features.overwrite(data.get("gives", {})),
            focus=data.get("focus", ""),
            conversion=self._lexicon.conversion(data["as"]) if "as" in data else None,
            relaxes=data.get("relaxes", ""),
        )
        if role is Role.EXIT:
            state.exits.append(arc)
            return
        if SILENT in data[role.value]:
            arc.features = features.overwritten(features.defaults, data.get("features", {}))
            state.silent += [(cat, arc) for cat in data[role.value] if cat != SILENT]
            return
        special = {EXPECTED: state.expected, VIRTUAL: state.virtual}
        for cat in data[role.value]:
            (special[cat] if cat in special else state.takes.setdefault(cat, [])).append(arc)
            state.wants |= self.bits.get(cat, 0)


def _note_gaps(space: Space) -> None:
    states = space.states.values()
    found = [state for state in states if state.virtual or state.silent]
    while found:
        for state in found:
            state.gap_ahead = True
        found = [
            state
            for state in states
            if not state.gap_ahead and any(arc.target.gap_ahead for arc in chain(state.expected, *state.takes.values()))
        ]


def jumps(states: Mapping[str, list[Data]], origin: str) -> dict[str, float]:
    """The states that `origin` reaches without taking anything, each with the weight of the best way there."""
    reached = {origin: 0.0}
    pending = [origin]
    while pending:
        state = pending.pop()
        for arc in states[state]:
            weight = reached[state] + math.log(arc.get("likelihood", 1))
            if "jump" in arc and weight > reached.get(arc["jump"], -math.inf):
                reached[arc["jump"]] = weight
                pending.append(arc["jump"])
    return reached
