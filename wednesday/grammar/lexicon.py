"""Readings: a sense of a word unified with its inflection, compiled when a text first needs it."""

import math
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import cache, cached_property, lru_cache
from itertools import groupby

from wednesday.grammar.features import Features, Overwrite
from wednesday.grammar.impulses import Aims, ImpulseCompiler, Valency
from wednesday.grammar.inheritance import Classes, Data, overlay
from wednesday.grammar.sem_units import SELF, SemUnits, sem_units
from wednesday.morphology import Inflection

OPAQUE = "?"  # the category of a word that the grammar can neither look up nor guess


@dataclass(slots=True, eq=False)
class Paths:
    """The lexicon's constraints on a long-distance dependency, as the functions that it may pass through."""

    focus: str  # the kind of clause that the word opens, if any
    upward: frozenset[str]
    downward: frozenset[str]


@dataclass(eq=False)
class Reading:
    """One reading of a word form, with all that it inherits."""

    lemma: str
    cat: str
    upos: tuple[str, ...]
    predicate: str
    weight: float
    features: int
    inflection: Mapping[str, str]  # the features to show
    mark: str
    concepts: int
    valency: Valency
    aims: Aims
    paths: Paths
    guessed: bool
    rules: tuple[str, ...]
    entry: Data

    @cached_property
    def sem_units(self) -> SemUnits:
        return sem_units(self.entry, self.predicate)


@dataclass(slots=True, eq=False)
class Conversion:
    """A word class that a whole phrase takes on when it is the Main of a wider space, as a predicate does."""

    name: str
    gives: Overwrite
    valency: Valency
    aims: Aims | None
    links: tuple[str, ...]


class Lexicon:
    def __init__(self, data: Data, features: Features) -> None:
        self.features = features
        self.classes = Classes(data["classes"])
        self.words: Mapping[str, Mapping[str, list[Data]]] = data["words"]
        self.concepts = {name: 1 << index for index, name in enumerate(sorted(data["concepts"]))}
        self._above: Mapping[str, list[str]] = data["concepts"]
        rules = sorted((rule.get("step", 1), name, rule) for name, rule in data["rules"].items() if rule)
        self._steps = [[rule[1:] for rule in step] for _, step in groupby(rules, key=lambda rule: rule[0])]
        self._compiler = ImpulseCompiler(features)
        self._ancestry = cache(self._concept_and_above)
        self._paths = cache(Paths)
        self.readings = lru_cache(maxsize=20_000)(self._readings)

    def senses(self, inflection: Inflection) -> list[Data]:
        if inflection.guess is not None:
            return [self.classes.resolve({"is": inflection.guess.split()})]
        return [self.classes.resolve(sense) for sense in self.words[inflection.lemma].get(inflection.category, ())]

    def opaque(self, form: str) -> Reading:
        """The reading of last resort, which no network takes."""
        entry = {"lemma": form, "predicate": form, "cat": OPAQUE, "likelihood": 1, "features": {}}
        return self._compile({**entry, "rules": (), "classes": [], "named": ()}, {}, guessed=True)

    def conversion(self, name: str) -> Conversion:
        entry = self.classes.resolve({"is": [name]})
        valency, aims = self._impulses(entry)
        gives = self.features.overwrite(entry.get("features", {}))
        return Conversion(name, gives, valency, aims if "modifies" in entry else None, tuple(entry.get("links", ())))

    def concept_names(self, concepts: int) -> list[str]:
        return [name for name, bit in self.concepts.items() if concepts & bit]

    def _readings(self, inflection: Inflection) -> tuple[Reading, ...]:
        readings = []
        for rank, sense in enumerate(self.senses(inflection), 1):
            features = self._unify(sense.get("features", {}), dict(inflection.features))
            if features is None:
                continue
            lemma = sense.get("lemma", inflection.lemma)
            name = lemma if rank == 1 or "lemma" in sense else f"{lemma}-{rank}"
            likelihood = inflection.likelihood * sense.get("likelihood", 1 / rank)
            entry = {"predicate": name, **sense, "lemma": lemma, "features": features, "likelihood": likelihood}
            entries = [{**entry, "rules": ()}]
            for rules in self._steps:
                entries = [derived for entry in entries for derived in self._derive(entry, rules)]
            readings += [self._compile(entry, features, inflection.guess is not None) for entry in entries]
        return tuple(readings)

    def _unify(self, stem: Mapping[str, str], affixes: Mapping[str, str]) -> dict[str, str] | None:
        # Morphology may know of features that this grammar does not use.
        merged = {name: value for name, value in affixes.items() if name in self.features.fields}
        for name, value in stem.items():
            both = self.features.constraint({name: value}) & self.features.constraint({name: merged.get(name, value)})
            merged[name] = "|".join(self.features.values(both, name))
        return merged if all(merged.values()) else None

    def _derive(self, entry: Data, rules: list[tuple[str, Data]]) -> Iterator[Data]:
        """The entry and all that the lexical rules of one step make of it."""
        classes = set(entry["classes"])
        features = self.features.overwritten(self.features.defaults, entry["features"])
        kept = True
        for name, rule in rules:
            fits = not classes.isdisjoint(rule["for"]) and classes.isdisjoint(rule.get("unless", ()))
            if fits and self.features.consistent(features & self.features.constraint(rule.get("test", {}))):
                kept = kept and not rule.get("replaces")
                yield self._apply(name, rule, entry)
        if kept:
            yield entry

    def _apply(self, name: str, rule: Data, entry: Data) -> Data:
        functions, selects = entry.get("functions", {}), entry.get("selects", {})
        takes, moves = rule.get("takes", {}).items(), rule.get("moves", {})
        rearranged = {
            **entry,
            "functions": {**functions, **{new: functions.get(old) for new, old in takes}},
            "selects": {**selects, **{new: selects.get(old, []) for new, old in takes}},
            "features": {moves.get(feature, feature): value for feature, value in entry["features"].items()},
        }
        change = self.classes.resolve(rule.get("becomes", {}))
        return {
            **overlay(rearranged, change),
            "named": entry["named"],
            "classes": entry["classes"] + change["classes"],
            "likelihood": entry["likelihood"] * rule.get("likelihood", 1),
            "rules": (*entry["rules"], name),
        }

    def _compile(self, entry: Data, inflected: Mapping[str, str], guessed: bool) -> Reading:
        valency, aims = self._impulses(entry)
        concepts = 0
        for concept in entry.get("sem", ()):
            concepts |= self._ancestry(concept)
        return Reading(
            lemma=entry["lemma"],
            cat=entry["cat"],
            upos=tuple(entry.get("upos") or ["X"]),
            predicate=entry["predicate"],
            weight=math.log(entry["likelihood"]),
            features=self.features.overwritten(self.features.defaults, entry["features"]),
            inflection={name: value for name, value in inflected.items() if name not in self.features.flags},
            mark=entry["lemma"] if entry.get("mark") == SELF else entry.get("mark", ""),
            concepts=concepts,
            valency=valency,
            aims=aims,
            paths=self._paths(entry.get("focus", ""), *(frozenset(entry.get(k, ())) for k in ("upward", "downward"))),
            guessed=guessed,
            rules=entry["rules"],
            entry=entry,
        )

    def _impulses(self, entry: Data) -> tuple[Valency, Aims]:
        selects = {function: self._mask(names) for function, names in entry.get("selects", {}).items() if names}
        return (
            self._compiler.valency(entry.get("impulses", {}), selects),
            self._compiler.aims(entry.get("modifies", {}), selects),
        )

    def _mask(self, names: Iterable[str]) -> int:
        return sum({self.concepts[name] for name in names})

    def _concept_and_above(self, name: str) -> int:
        mask = self.concepts[name]
        for parent in self._above[name]:
            mask |= self._ancestry(parent)
        return mask
