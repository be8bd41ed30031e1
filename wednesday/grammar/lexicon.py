"""Readings: a sense of a word unified with its inflection, compiled when a text first needs it."""

import json
import math
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import cache, lru_cache
from itertools import groupby

from wednesday.grammar.features import Features, Overwrite
from wednesday.grammar.impulses import NO_MARK, Aims, ImpulseCompiler, Valency
from wednesday.grammar.inheritance import Classes, Data
from wednesday.grammar.sem_units import SELF, SemUnits, sem_units
from wednesday.grammar.senses import Paths, Rule, Sense
from wednesday.morphology import Inflection

OPAQUE = "?"  # the category of a word that the grammar can neither look up nor guess
STEM = "Stem"  # a pseudo-feature that numbers the stems of a word whose senses inflect differently
Variant = tuple[Sense, int, float]  # with its features, and the log likelihood of the rules that made it


@dataclass(slots=True, eq=False)
class Reading:
    """One reading of a word form."""

    lemma: str
    predicate: str
    weight: float
    features: int
    inflection: Mapping[str, str]  # the features to show
    guessed: bool
    sense: Sense

    @property
    def entry(self) -> Data:
        return self.sense.entry

    @property
    def cat(self) -> str:
        cat: str = self.sense.entry["cat"]
        return cat

    @property
    def upos(self) -> list[str]:
        return self.sense.entry.get("upos") or ["X"]

    @property
    def mark(self) -> str:
        mark: str = self.sense.entry.get("mark", "")
        return self.lemma if mark == SELF else mark

    @property
    def valency(self) -> Valency:
        return self.sense.valency

    @property
    def aims(self) -> Aims:
        return self.sense.aims

    @property
    def paths(self) -> Paths:
        return self.sense.paths

    @property
    def rules(self) -> tuple[str, ...]:
        return self.sense.rules

    @property
    def sem_units(self) -> SemUnits:
        return sem_units(self.sense.entry, self.predicate)


@dataclass(slots=True, eq=False)
class Conversion:
    """A word class that a whole phrase takes on when it is the Main of a wider space, as a predicate does."""

    name: str
    gives: Overwrite
    valency: Valency
    aims: Aims | None
    links: tuple[str, ...]
    unmarks: bool


class Lexicon:
    def __init__(self, data: Data, features: Features) -> None:
        self.features = features
        self.classes = Classes(data["classes"])
        self.words: Mapping[str, Mapping[str, list[Data]]] = data["words"]
        self.concepts = {name: 1 << index for index, name in enumerate(sorted(data["concepts"]))}
        self._inflectional = frozenset(data["inflectional"])
        self._above: Mapping[str, list[str]] = data["concepts"]
        written = sorted((name, rule) for name, rule in data["rules"].items() if rule)
        rules = [
            Rule(
                name,
                rule,
                self.classes.resolve(rule.get("becomes", {})),
                self.concept_mask(rule.get("sem", ())),
                features,
            )
            for name, rule in written
        ]
        self._steps = [list(step) for _, step in groupby(sorted(rules, key=_step), key=_step)]
        self._compiler = ImpulseCompiler(features)
        # The grammar bounds these caches, and the text bounds none but the last.
        self._ancestry = cache(self._concept_and_above)
        self._paths = cache(Paths)
        self._sense = cache(lambda written: self._compile(self.classes.resolve(json.loads(written))))
        self._variants = cache(self._inflect)
        self.readings = lru_cache(maxsize=20_000)(self._readings)

    def opaque(self, form: str) -> Reading:
        """The reading of last resort, which no network takes."""
        return Reading(form, form, 0.0, self.features.defaults, {}, True, self._sense(json.dumps({"cat": OPAQUE})))

    def conversion(self, name: str) -> Conversion:
        sense = self._sense(json.dumps({"is": [name]}))
        gives = self.features.overwrite(sense.entry.get("features", {}))
        aims = sense.aims if "modifies" in sense.entry else None
        links, unmarks = tuple(sense.entry.get("links", ())), sense.entry.get("mark") == NO_MARK
        return Conversion(name, gives, sense.valency, aims, links, unmarks)

    def concept_mask(self, names: Iterable[str]) -> int:
        return sum({self.concepts[name] for name in names})

    def concept_names(self, concepts: int) -> list[str]:
        return [name for name, bit in self.concepts.items() if concepts & bit]

    def _readings(self, inflection: Inflection) -> tuple[Reading, ...]:
        guess = inflection.guess
        written = self.words[inflection.lemma][inflection.category] if guess is None else [{"is": guess.split()}]
        readings, stem = [], dict(inflection.features).get(STEM)
        for rank, sense in enumerate((self._sense(json.dumps(each)) for each in written), 1):
            entry = sense.entry
            if guess is None and entry.get(STEM) != stem:
                continue
            lemma: str = entry.get("lemma", inflection.lemma)
            predicate: str = entry.get("predicate", lemma if rank == 1 or "lemma" in entry else f"{lemma}-{rank}")
            weight = math.log(max(inflection.likelihood * entry.get("likelihood", 1 / rank), 1e-30))
            shown, variants = self._variants(sense, inflection.features)
            readings += [
                Reading(lemma, predicate, weight + cost, features, shown, guess is not None, variant)
                for variant, features, cost in variants
            ]
        return tuple(readings)

    def _inflect(self, sense: Sense, affixes: tuple[tuple[str, str], ...]) -> tuple[dict[str, str], list[Variant]]:
        """Unifies a stem's features with its affixes', and applies the lexical rules."""
        features, stem = self.features, sense.entry.get("features", {})
        # Morphology may know of features and values that this grammar does not use.
        given = {name: value for name, value in affixes if features.knows(name, value)}
        # Morphology has already unified these, and an affix may override them: un uovo, due uova.
        stem = {name: value for name, value in stem.items() if name not in given or name not in self._inflectional}
        unified = features.constraint(stem) & features.constraint(given)
        if not features.consistent(unified):
            return {}, []
        named = stem.keys() | given.keys()
        shown = {name: "|".join(features.values(unified, name)) for name in sorted(named - features.flags)}
        variants = [(sense, unified & (features.defaults | features.mask(named)), 0.0)]
        for rules in self._steps:
            variants = [derived for variant in variants for derived in self._derive(variant, rules)]
        return shown, variants

    def _derive(self, variant: Variant, rules: list[Rule]) -> Iterator[Variant]:
        """A variant and all that the lexical rules of one step make of it."""
        sense, features, weight = variant
        fitting = [rule for rule in rules if rule.fits(sense, features)]
        for rule in fitting:
            if rule.name not in sense.derived:
                sense.derived[rule.name] = self._compile(rule.entry(sense.entry), (*sense.rules, rule.name))
            yield sense.derived[rule.name], rule.features(features), weight + rule.weight
        if not any(rule.replaces for rule in fitting):
            yield variant

    def _compile(self, entry: Data, rules: tuple[str, ...] = ()) -> Sense:
        concepts = 0
        for concept in entry.get("sem", ()):
            concepts |= self._ancestry(concept)
        selects = {function: self.concept_mask(names) for function, names in entry.get("selects", {}).items() if names}
        return Sense(
            entry=entry,
            classes=frozenset(entry["classes"]),
            concepts=concepts,
            valency=self._compiler.valency(entry.get("impulses", {}), selects),
            aims=self._compiler.aims(entry.get("modifies", {}), selects),
            paths=self._paths(entry.get("focus", ""), *(frozenset(entry.get(k, ())) for k in ("upward", "downward"))),
            rules=rules,
        )

    def _concept_and_above(self, name: str) -> int:
        mask = self.concepts[name]
        for parent in self._above[name]:
            mask |= self._ancestry(parent)
        return mask


def _step(rule: Rule) -> int:
    return rule.step
