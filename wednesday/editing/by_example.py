"""Works out a word's classes from sentences that use it, as TEAM did (Grosz 1984).

The lexicon says which classes are worth trying, and the parser which of them fit: first those that give a category,
then, one at a time, those that add to it.
"""

import math
from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass

from wednesday.editing.folder import EditError
from wednesday.editing.trial import Trial
from wednesday.grammar.inheritance import Data
from wednesday.morphology import Morphology
from wednesday.results import Result

MOST_SAMPLES, LONGEST_SAMPLE = 5, 200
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


def suggest(trial: Trial, lemma: str, samples: list[str]) -> list[Suggestion]:
    if not 0 < len(samples) <= MOST_SAMPLES or any(len(sample) > LONGEST_SAMPLE for sample in samples):
        raise EditError(f"give from 1 to {MOST_SAMPLES} sample sentences, of {LONGEST_SAMPLE} characters at most")
    usage = _Usage(trial)
    words = [_words(trial, sample) for sample in samples]
    bases = [name for name in usage.bases if all(_forms(trial, lemma, name) & each for each in words)][:MOST_BASES]
    if not bases:
        raise EditError(f'no class gives "{lemma}" a form in every sample; is that its dictionary form?')

    def rank(fit: _Fit) -> tuple[int, float]:
        return -fit.complete, -fit.weight - CUSTOM * math.log(usage.counts[fit.line.split()[0]])

    fits = sorted((_fit(trial, lemma, name, samples) for name in bases), key=rank)
    # A base may fail for want of an addition alone, so the runner-up gets its chance too.
    for best in fits[: 1 if fits[0].complete == len(samples) else 3]:
        for name in list(usage.additions(best.line, set().union(*words)))[:MOST_ADDITIONS]:
            if (fit := _fit(trial, lemma, f"{best.line} {name}", samples)).improves(best):
                fits.insert(0, best := fit)
    fits.sort(key=lambda fit: (-fit.complete, -fit.arguments, rank(fit)))
    return [Suggestion(fit.line, fit.statuses, usage.like(fit.line, lemma)) for fit in fits[:MOST_SUGGESTIONS]]


class _Usage:
    """How the listed words use the classes."""

    def __init__(self, trial: Trial) -> None:
        data, self._classes = trial.grammar.data, trial.grammar.lexicon.classes
        self._lemmas: defaultdict[frozenset[str], list[str]] = defaultdict(list)
        self._beside: defaultdict[str, Counter[str]] = defaultdict(Counter)
        self.counts: Counter[str] = Counter()
        for lemma, by_cat in data["words"].items():
            for cat, senses in by_cat.items():
                lines = [[token for token in sense.get("is", ()) if "=" not in token] for sense in senses]
                self._lemmas[frozenset(lines[0])].append(lemma)
                self.counts.update(name for line in lines for name in line[:1])
                self._beside[cat].update(name for line in lines for name in line[1:])
        least = OPEN * self.counts.total()
        self.bases = [name for name, n in self.counts.most_common() if n > least and "cat" in self._resolve(name)]

    def additions(self, base: str, words: set[str]) -> Iterator[str]:
        """The commonest first, and none that only looks for a mark which is not among the words."""
        entry = self._resolve(base)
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

    def _resolve(self, line: str) -> Data:
        return self._classes.resolve({"is": line.split()})


def _alternatives(entry: Data) -> Iterator[Data]:
    for impulse in filter(None, entry.get("impulses", {}).values()):
        shared = {key: value for key, value in impulse.items() if key != "alternatives"}
        yield from ({**shared, **each} for each in impulse.get("alternatives", {"": {}}).values() if each is not None)


def _words(trial: Trial, sample: str) -> set[str]:
    """The forms in a sample, however its tokens are split, and the lemmas of its listed words."""
    tokens = trial.grammar.morphology.tokens(sample)
    pieces = [piece for token in tokens for split in token.splits for piece in split.words]
    lemmas = {each.lemma for piece in pieces for each in piece.inflections if each.guess is None}
    return {each.casefold() for each in lemmas | {piece.form for piece in pieces}}


def _forms(trial: Trial, lemma: str, line: str) -> set[str]:
    data, stem = trial.grammar.data, trial.stem(lemma, line)
    morphology = Morphology(data["paradigms"], {}, {}, [stem])
    return {form.casefold() for form, _ in morphology.forms(lemma, stem.category)}


def _fit(trial: Trial, lemma: str, line: str, samples: list[str]) -> _Fit:
    impulses = trial.grammar.lexicon.classes.resolve({"is": line.split()}).get("impulses", {})
    results = trial.parse(lemma, line, samples)
    statuses, arguments, weight = [], 0, 0.0
    for result in results:
        ids = _uses(result, lemma)
        statuses.append(result.status if ids else "none")
        if best := result.best:
            weight += sum(factor.weight for factor in best.factors)
            if statuses[-1] == "complete":
                arguments += sum(word.head in ids and word.function in impulses for word in best.words)
    return _Fit(line, tuple(statuses), arguments, weight)


def _uses(result: Result, lemma: str) -> set[int]:
    return {word.id for word in result.best.words if word.lemma == lemma} if result.best else set()
