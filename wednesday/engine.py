"""Sets up the search for one sentence, and reads its result."""

from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache
from pathlib import Path

from wednesday.analysis.harvest import Harvest
from wednesday.chart.agenda import Agenda
from wednesday.chart.chart import Chart
from wednesday.chart.clerk import Clerk
from wednesday.chart.lattice import Lattice
from wednesday.chart.pruning import Beam
from wednesday.chart.search import Search
from wednesday.chart.semantics import Judge
from wednesday.diagnosis import diagnose
from wednesday.grammar import Grammar
from wednesday.idioms.activation import Experiment
from wednesday.idioms.dictionary import Dictionary
from wednesday.idioms.journal import Journal
from wednesday.idioms.monitor import Monitor
from wednesday.idioms.selection import select
from wednesday.idioms.tendencies import Tendencies
from wednesday.idioms.trace import IdiomTrace, tell
from wednesday.idioms.wording import Wording
from wednesday.morphology import Token
from wednesday.options import Options
from wednesday.results import Diagnosis, Result
from wednesday.strategies.catalogue import resolve
from wednesday.strategies.scheduler import ScheduledSearch, Scheduler, beam_for
from wednesday.weights import Weights


class Engine:
    """All that is the same for every sentence. Only its caches change, so threads may share it."""

    def __init__(
        self, grammar: Grammar, weights: Weights | None, judge: Judge, tendencies: Sequence[Path] = ()
    ) -> None:
        self.grammar, self.weights, self.judge = grammar, weights, judge
        self.tendencies = Tendencies(grammar.data["conventions"].get("evidence", {}), tendencies)
        self.dictionary = Dictionary(grammar, weights, grammar.data["idioms"])
        self.dictionary_of = lru_cache(maxsize=4)(self._select)

    def search(
        self,
        tokens: Sequence[Token],
        options: Options,
        open_ended: bool = False,
        traced: bool = False,
        stepped: bool = False,
    ) -> Search:
        """A search that has not taken its first step.

        If `open_ended`, more words may follow. If `traced`, idioms record what happens to them, hopeless ones too.
        If `stepped`, even best-first gets an agenda that can be edited.
        """
        grammar = self.grammar
        lattice = Lattice(grammar, tokens, self.weights if options.weights else None, options.tagging)
        strategy = None if options.strategy == "best-first" and not stepped else resolve(options.strategy)
        beam = Beam() if options.exhaustive else beam_for(strategy, lattice.length, options.n)
        beam.tasks = options.max_tasks or beam.tasks
        profile = grammar.profile(options.profile)
        if options.exhaustive and profile.weights and not open_ended and self._is_licensed(tokens, options):
            # Unpruned, relaxations let anything attach anywhere, and beside a complete analysis none would be shown.
            profile = grammar.profile("strict")
        clerk = Clerk(grammar.features, profile, self.judge)
        monitor = self._monitor(lattice, clerk, options, traced, open_ended)
        agenda, kind = (Agenda(), Search) if strategy is None else (Scheduler(strategy), ScheduledSearch)
        chart = Chart(grammar, lattice, clerk, agenda, beam, monitor, open_ended)
        if options.chunks:
            chart.confine(grammar.chunks)
            return kind(chart, options.first, salvage=grammar.chunks)
        return kind(chart, options.first, salvage=() if options.profile == "strict" else grammar.fragments)

    def _is_licensed(self, tokens: Sequence[Token], options: Options) -> bool:
        search = self.search(tokens, replace(options, profile="strict", strategy="best-first", first=True))
        search.finish()
        return bool(search.chart.goals)

    def _monitor(
        self, lattice: Lattice, clerk: Clerk, options: Options, traced: bool, open_ended: bool
    ) -> Monitor | None:
        if not options.idioms:
            return None
        dictionary = self.dictionary_of(options.only)
        wording = Wording(lattice, dictionary.key)
        experiment = Experiment(options.threshold, options.fragment_weight, options.idiom_bias)
        journal = Journal(wording) if traced else None
        monitor = Monitor(wording, dictionary, self.tendencies, clerk, experiment, journal, open_ended)
        return monitor if monitor.idioms or traced else None

    def _select(self, only: tuple[str, ...] | None) -> Dictionary:
        return self.dictionary if only is None else select(self.dictionary, self.weights, only)

    def result(self, text: str, search: Search, options: Options) -> Result:
        """What a search has found so far."""
        harvest = Harvest(search.chart, options.n, salvage=options.chunks or options.profile != "strict")
        return Result(
            text=text,
            language=self.grammar.language,
            status=harvest.status,
            pruned=search.chart.pruned,
            analyses=tuple(harvest.analyses),
            idioms=tuple(finding.candidate for finding in harvest.idioms()),
            diagnosis=None if harvest.status == "complete" else self._diagnosis(text, search, harvest, options),
            stats=harvest.stats(),
        )

    def trace(self, text: str, tokens: Sequence[Token], options: Options) -> IdiomTrace:
        search = self.search(tokens, options, traced=True)
        search.finish()
        assert search.chart.monitor
        harvest = Harvest(search.chart, 1, salvage=True)
        return tell(search.chart.monitor, self.result(text, search, options), harvest)

    def _diagnosis(self, text: str, search: Search, harvest: Harvest, options: Options) -> Diagnosis:
        if options.chunks:
            return Diagnosis("chunks", "only chunks were asked for")
        tops = harvest.tops
        if harvest.status == "none" and search.finished:
            # What is wrong shows best in the analysis that a lenient profile finds.
            lenient = replace(options, profile="standard", strategy="best-first", exhaustive=False, n=1)
            search = self.search(search.chart.lattice.tokens, lenient)
            search.finish()
            tops = Harvest(search.chart, 1, salvage=True).tops
        return diagnose(text, search, tops, budgeted=options.max_tasks is not None)
