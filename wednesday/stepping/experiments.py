"""Strategies compared over many sentences, and fitted to them."""

import csv
import random
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, fields, replace
from pathlib import Path
from statistics import fmean
from typing import TYPE_CHECKING, Any, Unpack

from wednesday.errors import InputError, OptionError, WednesdayError
from wednesday.options import OptionKeywords
from wednesday.results import Result
from wednesday.stepping.edges import Plain
from wednesday.strategies.catalogue import BUILT_IN, name_of, resolve
from wednesday.strategies.protocol import StrategyLike

if TYPE_CHECKING:
    from wednesday.parser import Parser

FIRST_STEP = 0.8  # by which the tuner moves a weight; it halves with each round
_PER_WORD = ("span", "end")  # these weights add up over words, and so move less


@dataclass(frozen=True)
class Trial(Plain):
    """One strategy on one sentence."""

    strategy: str
    sentence: int
    text: str
    status: str
    agrees: bool  # whether it came to the dependencies that an ordinary parse ranks first
    tasks: int
    lexical: int
    extension: int
    insertion: int
    virtual: int
    failed: int
    edges: int
    sleeping: int
    awakened: int
    penetrance: float


@dataclass(frozen=True)
class Summary(Plain):
    """One strategy's means over the sentences."""

    strategy: str
    sentences: int
    spanned: float
    agrees: float
    tasks: float
    edges: float
    penetrance: float

    @classmethod
    def of(cls, trials: Sequence[Trial]) -> "Summary":
        means = (fmean(getattr(each, name) for each in trials) for name in ("agrees", "tasks", "edges", "penetrance"))
        spanned = fmean(each.status in ("complete", "relaxed") for each in trials)
        return cls(trials[0].strategy, len(trials), *(round(mean, 4) for mean in (spanned, *means)))


@dataclass(frozen=True)
class Comparison:
    """`trials` and `summaries` are tidy rows, which `pandas.DataFrame` reads as they are. Its string is a table."""

    trials: list[Trial]

    @property
    def summaries(self) -> list[Summary]:
        return [Summary.of(trials) for trials in self._by_strategy().values()]

    def __str__(self) -> str:
        width = max(len("strategy"), *map(len, self._by_strategy()))
        rows = (
            f"{s.strategy:{width}}{s.spanned:9.0%}{s.agrees:8.0%}{s.tasks:10.1f}{s.edges:10.1f}{s.penetrance:12.3f}"
            for s in self.summaries
        )
        return "\n".join([f"{'strategy':{width}}  spanned  agrees     tasks     edges  penetrance", *rows])

    def to_csv(self, path: str | Path) -> None:
        with Path(path).open("w", encoding="utf-8", newline="") as file:
            writer = csv.DictWriter(file, [field.name for field in fields(Trial)])
            writer.writeheader()
            writer.writerows(trial.to_dict() for trial in self.trials)

    def plot(self, path: str | Path) -> None:
        """Box plots of the tasks and the penetrance, in the format that the file's suffix names."""
        groups, figure = self._by_strategy(), figure_for(path)
        figure.set_size_inches(9, 1.2 + 0.4 * len(groups))
        for axes, measure in zip(figure.subplots(1, 2, sharey=True), ("tasks", "penetrance"), strict=True):
            values = [[getattr(trial, measure) for trial in trials] for trials in groups.values()]
            axes.boxplot(values, orientation="horizontal", widths=0.6)
            axes.set(xlabel=measure, xscale="log" if measure == "tasks" else "linear")
            axes.set_yticks(range(1, len(groups) + 1), [_short(name) for name in groups])
            axes.set_ylim(len(groups) + 0.5, 0.5)
        figure.savefig(path)

    def _by_strategy(self) -> dict[str, list[Trial]]:
        groups: dict[str, list[Trial]] = {}
        for trial in self.trials:
            groups.setdefault(trial.strategy, []).append(trial)
        return groups


@dataclass(frozen=True)
class Tuning:
    """`strategy` is the fitted one, as the option takes it. Each comparison has it beside the one that it began as."""

    strategy: str
    fitted: Comparison
    held_out: Comparison


def compare(
    parser: "Parser",
    sentences: Iterable[str],
    strategies: Iterable[StrategyLike] | Mapping[str, StrategyLike],
    *,
    progress: bool = False,
    **options: Unpack[OptionKeywords],
) -> Comparison:
    """Runs each strategy on each sentence, by default up to its first analysis. A mapping gives them names."""
    given = [strategies] if isinstance(strategies, str) else strategies
    named = list(given.items()) if isinstance(given, Mapping) else [(name_of(each), each) for each in given]
    names = [name for name, _ in named]
    if not names or len(set(names)) < len(names):
        raise OptionError("a comparison needs strategies, each with a name of its own")
    for _, strategy in named:
        resolve(strategy)  # a wrong one shows before any work is done
    bench = _Bench(parser, sentences, options)
    with _bar(len(named) * len(bench.texts), progress) as bar:
        return Comparison([trial for name, strategy in named for trial in bench.trials(name, strategy, bar)])


def tune(
    parser: "Parser",
    sentences: Iterable[str],
    strategy: StrategyLike = "linear",
    *,
    held_out: float = 0.25,
    rounds: int = 3,
    seed: int = 0,
    progress: bool = False,
    **options: Any,
) -> Tuning:
    """Fits the numeric settings of a built-in strategy by coordinate ascent, on all but a share of the sentences.

    It maximises mean penetrance, which counts as 0 where the first analysis is not the ordinary parse's best.
    """
    start = resolve(strategy)
    settings = [each.name for each in fields(start) if each.type is float] if type(start) in BUILT_IN.values() else []
    if not settings:
        raise OptionError(f"{name_of(strategy)} has no weights to fit: tune linear, viscous or garden-path")
    if not 0 < held_out < 1 or rounds < 1:
        raise OptionError("held-out is a share between 0 and 1, and rounds a number from 1 up")
    texts = list(dict.fromkeys(sentences))
    if len(texts) < 2:
        raise InputError("tuning needs at least two different sentences, so that one can be held out")
    random.Random(seed).shuffle(texts)
    cut = min(max(1, round(len(texts) * held_out)), len(texts) - 1)
    unseen, seen = _Bench(parser, texts[:cut], options), _Bench(parser, texts[cut:], options)

    with _bar((1 + 2 * rounds * len(settings)) * len(seen.texts), progress) as bar:

        def merit(candidate: Any) -> float:
            return fmean(trial.penetrance * trial.agrees for trial in seen.trials("", candidate, bar))

        best, most = start, merit(start)
        for step in (FIRST_STEP / 2**done for done in range(rounds)):
            for name in settings:
                value, move = getattr(best, name), step / 4 if name in _PER_WORD else step
                for candidate in [replace(best, **{name: round(value + side * move, 4)}) for side in (-1, 1)]:
                    if (reached := merit(candidate)) > most:
                        best, most = candidate, reached
    fitted, held = (Comparison([*each.trials("before", start), *each.trials("tuned", best)]) for each in (seen, unseen))
    return Tuning(name_of(best), fitted, held)


class _Bench:
    """Some sentences, with the dependencies that an ordinary parse gives each."""

    def __init__(self, parser: "Parser", sentences: Iterable[str], options: Mapping[str, Any]) -> None:
        if "strategy" in options:
            raise OptionError("give the strategies as an argument, not as the option `strategy`")
        self.texts = [sentences] if isinstance(sentences, str) else list(sentences)
        if not self.texts:
            raise InputError("there are no sentences")
        self._parser, self._options = parser, {"first": True, **options}
        self._ordinary: dict[str, Any] = {**options, "strategy": "best-first", "first": False, "max_tasks": None}
        self._best: dict[str, object] = {}

    def trials(self, name: str, strategy: StrategyLike, bar: Any = None) -> Iterator[Trial]:
        for number, text in enumerate(self.texts, 1):
            if text not in self._best:
                self._best[text] = _dependencies(self._parser.parse(text, **self._ordinary))
            counts, status, agrees = dict.fromkeys(_COUNTS, 0), "refused", False
            if self._best[text] != "refused":
                run = self._parser.start(text, strategy=strategy, **self._options)
                result, counters = run.finish(), run.counters
                counts = {each: getattr(counters, each) for each in _COUNTS}
                status, agrees = result.status, _dependencies(result) == self._best[text]
            yield Trial(name, number, text, status, agrees, **counts)
            if bar is not None:
                bar.update()


_COUNTS = [field.name for field in fields(Trial)][5:]


def figure_for(path: str | Path) -> Any:
    """An empty figure, if one can be saved in the format that a path names."""
    try:
        from matplotlib.figure import Figure
    except ImportError:
        raise WednesdayError('plots need matplotlib: pip install "wednesday-parser[plot]"') from None
    figure = Figure(layout="constrained")
    if Path(path).suffix[1:].lower() not in figure.canvas.get_supported_filetypes():
        raise OptionError(f"{path}: a plot's name ends in its format, such as .png, .svg or .pdf")
    return figure


def _dependencies(result: Result) -> object:
    if result.best is None:
        return result.status
    return [(word.head, word.deprel) for word in result.best.words if word.deprel != "punct"]


def _short(name: str) -> str:
    return name if len(name) <= 32 else f"{name[:31]}…"


def _bar(total: int, shown: bool) -> Any:
    from tqdm import tqdm

    return tqdm(total=total, unit=" parses", disable=not shown, leave=False)
