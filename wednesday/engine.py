"""Sets up the search for one sentence, and reads its result."""

from collections.abc import Sequence
from dataclasses import replace

from wednesday.analysis.harvest import Harvest
from wednesday.chart.agenda import Agenda, Priority
from wednesday.chart.chart import Chart
from wednesday.chart.clerk import Clerk
from wednesday.chart.lattice import Lattice
from wednesday.chart.pruning import Beam
from wednesday.chart.search import Search
from wednesday.chart.semantics import Judge
from wednesday.chart.tasks import Task
from wednesday.grammar import Grammar
from wednesday.idioms.activation import Event
from wednesday.idioms.dictionary import Dictionary
from wednesday.idioms.lookahead import prepare
from wednesday.idioms.matching import Matcher
from wednesday.idioms.monitor import Experiment, Monitor
from wednesday.idioms.tendencies import Tendencies
from wednesday.morphology import Token
from wednesday.options import Options
from wednesday.results import Result
from wednesday.weights import Weights

PROGRESS = 0.3  # what best-first forgives an edge for each word that it spans


def best_first(task: Task) -> float:
    return task.cost - PROGRESS * (task.end - task.start)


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
        priority: Priority = best_first,
        open_ended: bool = False,
        traced: bool = False,
    ) -> Search:
        """A search that has not taken its first step.

        If `open_ended`, more words may follow. If `traced`, idioms record what happens to them, hopeless ones too.
        """
        grammar = self.grammar
        lattice = Lattice(grammar, tokens, self.weights if options.weights else None)
        beam = Beam() if options.exhaustive else Beam.default(lattice.length, options.n)
        beam.tasks = options.max_tasks or beam.tasks
        clerk = Clerk(grammar.features, grammar.profile(options.profile), self.judge)
        monitor = self._monitor(lattice, clerk, options, traced, hopeless=traced or open_ended)
        chart = Chart(grammar, lattice, clerk, Agenda(priority), beam, monitor, open_ended)
        return Search(chart, options.first, salvage=() if options.profile == "strict" else grammar.fragments)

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
        return Search(Chart(grammar, lattice, clerk, Agenda(best_first), beam), first=False, salvage=())

    def result(self, text: str, search: Search, options: Options) -> Result:
        """What a search has found so far."""
        harvest = Harvest(search.chart, options.n, salvage=options.profile != "strict")
        return Result(
            text=text,
            language=self.grammar.language,
            status=harvest.status,
            pruned=search.chart.pruned,
            analyses=tuple(harvest.analyses),
            idioms=harvest.idioms(),
            stats=harvest.stats(),
        )
