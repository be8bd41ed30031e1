"""Senses and lexical rules: all of an entry that does not depend on its lemma or its inflection."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field

from wednesday.grammar.features import Features, Overwrite
from wednesday.grammar.impulses import Aims, Valency
from wednesday.grammar.inheritance import Data, overlay


@dataclass(slots=True, eq=False)
class Paths:
    """The lexicon's constraints on a long-distance dependency, as the functions that it may pass through."""

    focus: str  # the kind of clause that the word opens, if any
    upward: frozenset[str]
    downward: frozenset[str]


@dataclass(slots=True, eq=False)
class Sense:
    """Words whose lines read the same share one of these."""

    entry: Data  # with all that it inherits
    classes: frozenset[str]
    concepts: int
    valency: Valency
    aims: Aims
    paths: Paths
    rules: tuple[str, ...] = ()  # those that derived it
    derived: "dict[str, Sense]" = field(default_factory=dict)


class Rule:
    """A lexical rule, such as the passive."""

    def __init__(self, name: str, data: Data, change: Data, concepts: int, features: Features) -> None:
        self.name, self._change, self._features = name, change, features
        self.step: int = data.get("step", 1)
        self.replaces: bool = data.get("replaces", False)
        self.weight = math.log(data.get("likelihood", 1))
        self._for, self._unless = frozenset(data["for"]), frozenset(data.get("unless", ()))
        self._concepts = concepts
        self._test = features.constraint(data.get("test", {}))
        self._takes: Mapping[str, str] = data.get("takes", {})
        self._moves = [(features.fields[old], features.fields[new]) for old, new in data.get("moves", {}).items()]
        self._gives: Overwrite = features.overwrite(change.get("features", {}))

    def fits(self, sense: Sense, features: int) -> bool:
        if self._for.isdisjoint(sense.classes) or not self._unless.isdisjoint(sense.classes):
            return False
        if self._concepts and not self._concepts & sense.concepts:
            return False
        return self._features.consistent(features & self._test)

    def features(self, features: int) -> int:
        for old, new in self._moves:
            moved = (features & old.mask) >> old.offset << new.offset & new.mask
            features = (features | old.mask) & ~new.mask | (moved or new.mask)
        return features & self._gives.keep | self._gives.bits

    def entry(self, entry: Data) -> Data:
        """Each function in `takes` gets the node and the restriction of another, and then `becomes` is laid over."""
        functions, selects = entry.get("functions", {}), entry.get("selects", {})
        rearranged = {
            **entry,
            "functions": {**functions, **{new: functions.get(old) for new, old in self._takes.items()}},
            "selects": {**selects, **{new: selects.get(old, []) for new, old in self._takes.items()}},
        }
        classes = entry["classes"] + self._change["classes"]
        return {**overlay(rearranged, self._change), "named": entry["named"], "classes": classes}
