"""Sets up the search for one sentence, and reads its result."""

from collections.abc import Sequence
from dataclasses import dataclass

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
from wednesday.morphology import Token
from wednesday.options import Options
from wednesday.results import Result
from wednesday.weights import Weights

PROGRESS = 0.3  # what best-first forgives an edge for each word that it spans


def best_first(task: Task) -> float:
    return task.cost - PROGRESS * (task.end - task.start)


@dataclass(frozen=True)
class Engine:
    """All that is the same for every sentence. It is never changed, so threads may share it."""

    grammar: Grammar
    weights: Weights | None
    judge: Judge

    def search(
        self, tokens: Sequence[Token], options: Options, priority: Priority = best_first, open_ended: bool = False
    ) -> Search:
        """A search that has not taken its first step. If `open_ended`, more words may follow."""
        grammar = self.grammar
        lattice = Lattice(grammar, tokens, self.weights if options.weights else None)
        beam = Beam() if options.exhaustive else Beam.default(lattice.length, options.n)
        beam.tasks = options.max_tasks or beam.tasks
        clerk = Clerk(grammar.features, grammar.profile(options.profile), self.judge)
        chart = Chart(grammar, lattice, clerk, Agenda(priority), beam, open_ended)
        return Search(chart, options.first, salvage=options.profile != "strict")

    def result(self, text: str, search: Search, options: Options) -> Result:
        """What a search has found so far."""
        harvest = Harvest(search.chart, options.n, salvage=options.profile != "strict")
        return Result(
            text=text,
            language=self.grammar.language,
            status=harvest.status,
            pruned=search.chart.pruned,
            analyses=tuple(harvest.analyses),
            stats=harvest.stats(),
        )
