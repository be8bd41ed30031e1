"""Compiled impulses: what a word looks for in its own space (its valency) and in the one around it (its aims)."""

import json
import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache

from wednesday.grammar.features import Features, Overwrite
from wednesday.grammar.inheritance import Data, overlay

NEVER = -math.inf
ANY_MARK = "any"
NO_MARK = "none"


def odds(chance: float) -> float:
    """The log weight of one side of a choice. The likelier side is free, so that a plain sentence costs nothing."""
    return math.log(min(1, chance / (1 - chance))) if 0 < chance < 1 else 0.0 if chance else NEVER


def marks(written: Sequence[str]) -> frozenset[str] | None:
    """The case marks that fit, the empty string being none; None if any will do."""
    return None if ANY_MARK in written else frozenset("" if mark == NO_MARK else mark for mark in written)


@dataclass(slots=True, eq=False)
class Alternative:
    """One way to merge a dependent with a Main, whichever of the two brought the impulse."""

    function: str
    name: str
    outward: bool
    cats: frozenset[str]
    relations: tuple[str, ...]
    main: int
    dependent: int
    marks: frozenset[str] | None
    agree: int  # the fields that must meet
    crossed: tuple[tuple[int, int, int], ...]  # agreement of unlike features: (Main's offset, dependent's, width)
    gives: Overwrite
    passes: int
    sets_mark: bool
    satisfies: tuple[str, ...]
    gap: bool
    same_mark: bool
    learned: float  # how much of the learned weights counts
    weight: float
    before: float
    after: float
    relaxes: str
    links: tuple[str, ...]


@dataclass(slots=True, eq=False)
class Impulse:
    function: str
    must: float
    alternatives: tuple[Alternative, ...]
    source: str  # its text, which orders impulses in the same way on every run


@dataclass(slots=True, eq=False)
class Valency:
    """The impulses of a Main to fill its functions. An edge keeps a bit for each that is still open."""

    impulses: tuple[Impulse, ...]
    selects: Mapping[str, int]
    bits: dict[str, int] = field(default_factory=dict)
    by_cat: dict[str, list[tuple[int, Alternative]]] = field(default_factory=dict)
    seeking: dict[str, int] = field(default_factory=dict)  # for each category, the impulses that it could fill
    by_need: dict[str, list[tuple[int, Impulse]]] = field(default_factory=dict)  # the same, one by one
    expected: dict[int, int] = field(default_factory=dict)  # a memo for `Networks.expected`
    obligatory: int = 0
    due: int = 0  # obligatory, and only before the Main
    unfilled: list[tuple[int, float]] = field(default_factory=list)

    def __post_init__(self) -> None:
        for index, impulse in enumerate(self.impulses):
            bit = self.bits[impulse.function] = 1 << index
            for alternative in impulse.alternatives:
                for cat in alternative.cats:
                    self.by_cat.setdefault(cat, []).append((bit, alternative))
                    self.seeking[cat] = self.seeking.get(cat, 0) | bit
            for cat in {cat for alternative in impulse.alternatives for cat in alternative.cats}:
                self.by_need.setdefault(cat, []).append((bit, impulse))
            if impulse.must == 1:
                self.obligatory |= bit
                self.due |= bit * all(alternative.after == NEVER for alternative in impulse.alternatives)
            elif impulse.must > 0.5:
                self.unfilled.append((bit, odds(1 - impulse.must)))

    @property
    def all(self) -> int:
        return (1 << len(self.impulses)) - 1

    def among(self, bits: int) -> list[Impulse]:
        return [impulse for index, impulse in enumerate(self.impulses) if bits >> index & 1]


@dataclass(slots=True, eq=False)
class Aims:
    """The impulses of a modifier, by the space whose Main they aim at."""

    impulses: tuple[Impulse, ...]
    selects: Mapping[str, int]
    by_space: dict[str, list[tuple[int, Alternative]]] = field(default_factory=dict)

    def __post_init__(self) -> None:
        for impulse in self.impulses:
            for alternative in impulse.alternatives:
                for space in alternative.cats:
                    self.by_space.setdefault(space, []).append((0, alternative))  # they close no impulse of the Main


CLOSED = Valency((), {})


class ImpulseCompiler:
    """Compiles impulses and interns them: words that look for the same things share edges."""

    def __init__(self, features: Features) -> None:
        self._features = features
        self._texts: dict[int, tuple[str, Data | None]] = {}
        self._impulse = cache(self._compile)
        self._valency = cache(lambda impulses, selects: Valency(impulses, dict(selects)) if impulses else CLOSED)
        self._aims = cache(lambda impulses, selects: Aims(impulses, dict(selects)))

    def valency(self, written: Mapping[str, Data | None], selects: Mapping[str, int]) -> Valency:
        return self._valency(*self._key(written, selects, outward=False))

    def aims(self, written: Mapping[str, Data | None], selects: Mapping[str, int]) -> Aims:
        return self._aims(*self._key(written, selects, outward=True))

    def _key(
        self, written: Mapping[str, Data | None], selects: Mapping[str, int], outward: bool
    ) -> tuple[tuple[Impulse, ...], tuple[tuple[str, int], ...]]:
        kept = sorted(function for function, data in written.items() if data is not None)
        impulses = tuple(self._impulse(function, self._text(written[function]), outward) for function in kept)
        return impulses, tuple((function, selects[function]) for function in kept if function in selects)

    def _text(self, data: Data | None) -> str:
        # Inheritance hands the same objects to thousands of entries. Keeping them keeps their ids valid.
        if id(data) not in self._texts:
            self._texts[id(data)] = (json.dumps(data, sort_keys=True), data)
        return self._texts[id(data)][0]

    def _compile(self, function: str, written: str, outward: bool) -> Impulse:
        shared = json.loads(written)
        named = shared.pop("alternatives", None) or {function: {}}
        alternatives = (
            self._alternative(function, name, overlay(shared, own), outward)
            for name, own in sorted(named.items())
            if own is not None
        )
        return Impulse(function, shared.get("must", 0.5), tuple(alternatives), written)

    def _alternative(self, function: str, name: str, data: Data, outward: bool) -> Alternative:
        features = self._features
        own, sought = (features.constraint(data.get(key, {})) for key in ("test", "features"))
        agree = data.get("agree", ())
        pairs = [[features.fields[side] for side in pair.split("=")] for pair in agree if "=" in pair]
        before = data.get("before", 0.5)
        return Alternative(
            function=function,
            name=name,
            outward=outward,
            cats=frozenset(data.get("cat", ())),
            relations=tuple(data.get("relation") or [function]),
            main=sought if outward else own,
            dependent=own if outward else sought,
            marks=marks(data.get("mark") or [ANY_MARK if outward else NO_MARK]),
            agree=features.mask(name for name in agree if "=" not in name),
            crossed=tuple((main.offset, other.offset, main.mask >> main.offset) for main, other in pairs),
            gives=features.overwrite(data.get("gives", {})),
            passes=features.mask(data.get("passes", ())),
            sets_mark=data.get("marks", False),
            satisfies=tuple(data.get("satisfies", ())),
            gap=data.get("gap", False),
            same_mark=data.get("same-mark", False),
            learned=data.get("learned", 1.0),
            weight=math.log(data.get("likelihood", 1)) + odds(max(data.get("must", 0.5), 1e-6)),
            before=odds(before),
            after=odds(1 - before),
            relaxes=data.get("relaxes", ""),
            links=tuple(data.get("links", ())),
        )
