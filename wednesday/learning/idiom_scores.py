"""Scores the idioms that the parser finds against labelled sentences, or against a .cupt file."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from wednesday.errors import InputError
from wednesday.formats import conllu, cupt
from wednesday.idioms.dictionary import Dictionary
from wednesday.idioms.plots import axes_for, plot_sweep
from wednesday.idioms.survey import check_apart
from wednesday.learning.idiom_labels import Label, is_labelled, read_labels
from wednesday.results import IdiomCandidate, IdiomUse, Result
from wednesday.text import Sentence, read_lines, sentences

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

THRESHOLDS = (0.01, *(step / 20 for step in range(1, 20)), 0.99)
Expression = tuple[str, frozenset[str]]  # a PARSEME category, and the numbers of the words


class Point(NamedTuple):
    """The outcome of calling idiomatic all that has at least this probability."""

    threshold: float
    precision: float
    recall: float


@dataclass(frozen=True)
class IdiomScores:
    """docs/concordance.md says what each of the `figures` is."""

    sentences: int
    figures: Mapping[str, float]
    sweep: tuple[Point, ...] = field(repr=False)

    def plot(self, axes: "Axes | None" = None) -> "Figure":
        """Precision and recall against the threshold, on some axes or on a new figure. It needs matplotlib."""
        return plot_sweep(self.sweep, axes)


def evaluate(
    gold: Path, parse: Callable[[Iterable[Sentence]], Iterator[Result]], dictionary: Dictionary, plot: str | Path | None
) -> IdiomScores:
    check_apart([gold], [plot])
    axes = axes_for(Path(plot)) if plot else None  # before the long part, in case it cannot be drawn
    if is_labelled(gold):
        labels = read_labels(gold)
        results = parse(Sentence(label.text, number) for number, label in enumerate(labels, 1))
        scores = _score_labels(labels, results, dictionary)
    else:
        scores = _score_expressions(parse(sentences(read_lines(gold), "conllu", {}, str(gold))), str(gold))
    if plot:
        scores.plot(axes).savefig(plot)
    return scores


def _score_labels(labels: Sequence[Label], results: Iterable[Result], dictionary: Dictionary) -> IdiomScores:
    tally: Counter[tuple[bool, bool]] = Counter()
    ranked, found = [], 0
    for label, result in zip(labels, results, strict=True):
        names = set() if label.spans else {dictionary.records[at]["name"] for at in dictionary.named(label.idiom)}
        candidates = [each.probability for each in result.idioms if _is_meant(each, label, names)]
        chosen = any(_is_meant(each, label, names) for each in (result.best.idioms if result.best else ()))
        tally[label.idiomatic, chosen] += 1
        found += label.idiomatic and bool(candidates)
        ranked.append((max(candidates, default=0.0), label.idiomatic))
    hits, misses, alarms, rests = (tally[gold, said] for gold in (True, False) for said in (True, False))
    figures = {
        "found": _share(found, hits + misses),
        "precision": _share(hits, hits + alarms),
        "recall": _share(hits, hits + misses),
        "accuracy": _share(hits + rests, len(labels)),
        "f1": _share(hits, 2 * hits + alarms + misses) + _share(rests, 2 * rests + alarms + misses),
    }
    return IdiomScores(len(labels), figures, _sweep(ranked, hits + misses))


def _score_expressions(results: Iterable[Result], name: str) -> IdiomScores:
    """By category: as PARSEME counts, where all the words must be right, and loosely, where two will do."""
    tally: Counter[tuple[str, str]] = Counter()
    ranked: list[tuple[float, bool]] = []
    count = 0
    for count, result in enumerate(results, 1):
        gold = set(_expressions(result.source.rows if result.source else (), name))
        written = result.format("cupt", count).splitlines()
        said = set(_expressions([line.split("\t") for line in written if line[:1].isdigit()], name))
        for side, own, other in (("precision", said, gold), ("recall", gold, said)):
            for category, words in own:
                tally[category, side] += 1
                tally[category, f"{side} exact"] += (category, words) in other
                tally[category, f"{side} loose"] += any(c == category and len(words & w) > 1 for c, w in other)
        ranked += _verbal_idioms(result, gold)
    if not any(side == "recall" for _, side in tally):
        raise InputError(f"{name} has no expression in its PARSEME:MWE column to score against")
    figures = {
        f"{category} {side} {strictness}": _share(tally[category, f"{side} {strictness}"], tally[category, side])
        for category in cupt.CATEGORIES.values()
        if tally[category, "recall"]
        for strictness in ("exact", "loose")
        for side in ("precision", "recall")
    }
    return IdiomScores(count, figures, _sweep(ranked, tally[cupt.CATEGORIES["idiom"], "recall"]))


def _is_meant(idiom: IdiomCandidate | IdiomUse, label: Label, names: set[str]) -> bool:
    return label.lies_on(idiom.spans) if label.spans else idiom.name in names


def _expressions(rows: Iterable[Sequence[str]], name: str) -> Iterator[Expression]:
    words, categories = defaultdict(set), {}
    for row in (row for row in rows if row[0].isdigit()):
        if len(row) <= len(conllu.COLUMNS):
            raise InputError(f"{name} needs an eleventh column, PARSEME:MWE")
        for code in row[len(conllu.COLUMNS)].split(";"):
            number, _, category = code.partition(":")
            words[number].add(row[0])
            if category:
                categories[number] = category
    return ((category, frozenset(words[number])) for number, category in categories.items())


def _verbal_idioms(result: Result, gold: set[Expression]) -> Iterator[tuple[float, bool]]:
    """The probability of each candidate that has a verb, and whether it is right, loosely. None is right twice."""
    unclaimed = [words for category, words in gold if category == cupt.CATEGORIES["idiom"]]
    for idiom in sorted(result.idioms, key=lambda idiom: -idiom.probability) if result.best else ():
        assert result.best
        own = [word for word in result.best.words if (word.start, word.end) in idiom.spans]
        if idiom.kind == "idiom" and any(word.upos == "VERB" for word in own):
            right = next((words for words in unclaimed if len(words & {str(word.id) for word in own}) > 1), None)
            unclaimed = [words for words in unclaimed if words is not right]
            yield idiom.probability, right is not None


def _sweep(ranked: list[tuple[float, bool]], wanted: int) -> tuple[Point, ...]:
    points = []
    for threshold in THRESHOLDS:
        said = [right for probability, right in ranked if probability >= threshold]
        points.append(Point(threshold, _share(sum(said), len(said)) if said else 1.0, _share(sum(said), wanted)))
    return tuple(points)


def _share(part: int, whole: int) -> float:
    return part / whole if whole else 0.0
