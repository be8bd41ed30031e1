"""Works out a word's classes from sentences that use it, as TEAM did (Grosz 1984).

The lexicon says which classes are worth trying, and the parser which of them fit: first those that give a category,
then, one at a time, those that add to it.
"""

import math
from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from wednesday.editing.folder import EditError
from wednesday.editing.trial import Trial
from wednesday.grammar import Grammar
from wednesday.grammar.inheritance import Data
from wednesday.results import Result

MOST_SAMPLES, MOST_CHARACTERS = 5, 200
MOST_BASES, MOST_ADDITIONS, MOST_SUGGESTIONS = 12, 14, 4
OPEN = 0.004  # a class with a smaller share of the lexicon is closed to new words
CUSTOM = 0.3  # how much it counts that many listed words have a class
GAIN = 0.3  # the log weight that an added class must win, unless it makes an argument of something


@dataclass(frozen=True, slots=True)
class Suggestion:
    """A line for a new word, the status that each sample gets with it, and some listed words of the same classes."""

    line: str
    statuses: tuple[str, ...]
    like: tuple[str, ...]


@dataclass(frozen=True, slots=True)
class _Fit:
    line: str
    statuses: tuple[str, ...]
    arguments: int  # the word's impulses that the samples fill
    weight: float

    @property
    def complete(self) -> int:
        return self.statuses.count("complete")

    def improves(self, other: "_Fit") -> bool:
        if self.complete != other.complete:
            return self.complete > other.complete
        return self.weight > other.weight + (-GAIN if self.arguments > other.arguments else GAIN)


def suggest(grammar: Grammar, folder: Path | None, lemma: str, samples: list[str]) -> list[Suggestion]:
    if not 0 < len(samples) <= MOST_SAMPLES or sum(map(len, samples)) > MOST_CHARACTERS:
        raise EditError(f"give from 1 to {MOST_SAMPLES} sample sentences, of {MOST_CHARACTERS} characters in all")
    usage = _Usage(trial := Trial(grammar, folder, samples))
    bases = [name for name in usage.bases if usage.inflects(lemma, name)][:MOST_BASES]
    if not bases:
        raise EditError(f'no class gives "{lemma}" a form in every sample; is that its dictionary form?')

    def rank(fit: _Fit) -> tuple[int, float]:
        return -fit.complete, -fit.weight - CUSTOM * math.log(usage.counts[fit.line.split()[0]])

    fits = sorted((_fit(trial, lemma, name) for name in bases), key=rank)
    # A base may fail for want of an addition alone, so the runner-up gets its chance too.
    for best in fits[: 1 if fits[0].complete == len(samples) else 3]:
        for name in list(usage.additions(best.line))[:MOST_ADDITIONS]:
            if (fit := _fit(trial, lemma, f"{best.line} {name}")).improves(best):
                fits.insert(0, best := fit)
    most = max(fit.complete for fit in fits)
    fits = sorted((fit for fit in fits if fit.complete == most), key=lambda fit: (-fit.arguments, rank(fit)))
    return [Suggestion(fit.line, fit.statuses, usage.like(fit.line, lemma)) for fit in fits[:MOST_SUGGESTIONS]]


class _Usage:
    """How the listed words use the classes."""

    def __init__(self, trial: Trial) -> None:
        self._trial, self._resolve = trial, trial.resolve
        self._lemmas: defaultdict[frozenset[str], list[str]] = defaultdict(list)
        self._beside: defaultdict[str, Counter[str]] = defaultdict(Counter)
        self.counts: Counter[str] = Counter()
        for lemma, by_cat in trial.grammar.data["words"].items():
            for cat, senses in by_cat.items():
                lines = [[token for token in sense.get("is", ()) if "=" not in token] for sense in senses]
                self._lemmas[frozenset(lines[0])].append(lemma)
                self.counts.update(name for line in lines for name in line[:1])
                self._beside[cat].update(name for line in lines for name in line[1:])
        guessed = {guess["category"] for guess in trial.grammar.data["guesses"].values()} or self._beside.keys()
        common = [name for name, count in self.counts.most_common() if count > OPEN * self.counts.total()]
        self.bases = [name for name in common if self._resolve(name).get("cat") in guessed]

    def inflects(self, lemma: str, base: str) -> bool:
        """Whether the class gives the word a form in every sample, and a paradigm if its other words have one."""
        forms, others = self._trial.forms(lemma, base), self.like(base, lemma)
        if len(forms) == 1 and others and all(len(self._trial.forms(other, base)) > 1 for other in others):
            return False
        return all(words.intersection(forms) for words in self._trial.words)

    def additions(self, base: str) -> Iterator[str]:
        """The commonest first, and none that only looks for a mark which is not among the words."""
        entry, words = self._resolve(base), set().union(*self._trial.words)
        had = list(_alternatives(entry))
        for name, _ in self._beside[entry["cat"]].most_common():
            wider = self._resolve(f"{base} {name}")
            if wider["cat"] != entry["cat"] or any("cat" not in each for each in _alternatives(wider)):
                continue
            marks = [set(each.get("mark", ["none"])) for each in _alternatives(wider) if each not in had]
            if not marks or any(mark & {"none", "any", *words} for mark in marks):
                yield name

    def like(self, line: str, lemma: str) -> tuple[str, ...]:
        return tuple(sorted({*self._lemmas[frozenset(line.split())]} - {lemma}, key=lambda each: (len(each), each))[:4])


def _alternatives(entry: Data) -> Iterator[Data]:
    for impulse in filter(None, entry.get("impulses", {}).values()):
        shared = {key: value for key, value in impulse.items() if key != "alternatives"}
        yield from ({**shared, **each} for each in impulse.get("alternatives", {"": {}}).values() if each is not None)


def _fit(trial: Trial, lemma: str, line: str) -> _Fit:
    impulses = trial.resolve(line).get("impulses", {})
    statuses, arguments, weight = [], 0, 0.0
    for result in trial.parse(lemma, line):
        ids = _uses(result, lemma)
        statuses.append(result.status if ids else "none")
        if best := result.best:
            weight += sum(factor.weight for factor in best.factors)
            if statuses[-1] == "complete":
                arguments += sum(word.head in ids and word.function in impulses for word in best.words)
    return _Fit(line, tuple(statuses), arguments, weight)


def _uses(result: Result, lemma: str) -> set[int]:
    return {word.id for word in result.best.words if word.lemma == lemma} if result.best else set()
