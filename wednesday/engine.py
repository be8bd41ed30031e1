"""Sets up the search for one sentence, and reads its result."""

from collections.abc import Sequence
from dataclasses import replace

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
from wednesday.idioms.activation import Event
from wednesday.idioms.dictionary import Dictionary
from wednesday.idioms.lookahead import prepare
from wednesday.idioms.matching import Matcher
from wednesday.idioms.monitor import Experiment, Monitor
from wednesday.idioms.tendencies import Tendencies
from wednesday.morphology import Token
from wednesday.options import Options
from wednesday.results import Diagnosis, Result
from wednesday.strategies.catalogue import resolve
from wednesday.strategies.scheduler import ScheduledSearch, Scheduler
from wednesday.strategies.simple import BestFirst
from wednesday.weights import Weights


class Engine:
    """All that is the same for every sentence. Only its caches change, so threads may share it."""

    def __init__(self, grammar: Grammar, weights: Weights | None, judge: Judge) -> None:
        self.grammar, self.weights, self.judge = grammar, weights, judge
        self.tendencies = Tendencies()
        self.dictionary = Dictionary(grammar, self._line_lattice, self._line_search)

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
        lattice = Lattice(grammar, tokens, self.weights if options.weights else None)
        default = options.strategy == "best-first"
        strategy = None if default and not stepped else resolve(options.strategy)
        # The narrow beam and its budget suit only best-first, so other strategies get those of a ranked list.
        wanted = options.n if default or strategy == BestFirst() else max(options.n, 2)
        beam = Beam() if options.exhaustive else Beam.default(lattice.length, wanted)
        beam.tasks = options.max_tasks or beam.tasks
        clerk = Clerk(grammar.features, grammar.profile(options.profile), self.judge)
        monitor = self._monitor(lattice, clerk, options, traced, hopeless=traced or open_ended)
        agenda, kind = (Agenda(), Search) if strategy is None else (Scheduler(strategy), ScheduledSearch)
        chart = Chart(grammar, lattice, clerk, agenda, beam, monitor, open_ended)
        if options.chunks:
            chart.confine(grammar.chunks)
            return kind(chart, options.first, salvage=grammar.chunks)
        return kind(chart, options.first, salvage=() if options.profile == "strict" else grammar.fragments)

    def _monitor(
        self, lattice: Lattice, clerk: Clerk, options: Options, traced: bool, hopeless: bool
    ) -> Monitor | None:
        if not (options.idioms and self.dictionary.records):
            return None
        matcher = Matcher(lattice, self.dictionary)
        if not (idioms := prepare(lattice, self.dictionary, matcher, hopeless)):
            return None
        experiment = Experiment(options.threshold, options.fragment_weight, options.idiom_bias)
        events: list[Event] | None = [] if traced else None
        return Monitor(self.grammar, lattice, clerk, matcher, self.tendencies, experiment, idioms, events)

    def _line_lattice(self, text: str) -> Lattice:
        return Lattice(self.grammar, self.grammar.morphology.tokens(text), self.weights)

    def _line_search(self, lattice: Lattice) -> Search:
        """For the dictionary form of an idiom, whose words need not make literal sense."""
        grammar = self.grammar
        profile = grammar.profile("dictionary" if "dictionary" in grammar.data["profiles"] else "standard")
        clerk = Clerk(grammar.features, profile, lambda *_: 0.0)
        beam = replace(Beam.default(lattice.length, 1), margin=0.1)
        return Search(Chart(grammar, lattice, clerk, Agenda(), beam), first=False, salvage=())

    def result(self, text: str, search: Search, options: Options) -> Result:
        """What a search has found so far."""
        harvest = Harvest(search.chart, options.n, salvage=options.chunks or options.profile != "strict")
        return Result(
            text=text,
            language=self.grammar.language,
            status=harvest.status,
            pruned=search.chart.pruned,
            analyses=tuple(harvest.analyses),
            idioms=harvest.idioms(),
            diagnosis=None if harvest.status == "complete" else self._diagnosis(text, search, harvest, options),
            stats=harvest.stats(),
        )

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
