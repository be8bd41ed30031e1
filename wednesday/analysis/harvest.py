"""Reads the ranked analyses and the measures off a chart."""

from collections.abc import Hashable, Iterable, Iterator
from dataclasses import replace
from itertools import accumulate, islice

from wednesday.analysis.assembly import assemble
from wednesday.analysis.candidates import Finding, findings
from wednesday.analysis.variants import Variants
from wednesday.chart.chart import Chart
from wednesday.chart.edges import Edge
from wednesday.chart.lattice import LexicalItem
from wednesday.chart.tasks import Task, TaskKind
from wednesday.forest import Choice, Forest
from wednesday.forest.forest import walk
from wednesday.forest.fragments import best_fragments
from wednesday.results import Analysis, Stats, Status

TRIES = 30  # derivations looked at for each analysis wanted, as some differ in nothing that shows


class Harvest:
    """What a chart holds now. Beside a best analysis that is complete, those that relax something are left out."""

    def __init__(self, chart: Chart, wanted: int, salvage: bool) -> None:
        self._chart = chart
        self.forest = Forest.spanning(chart)
        self.status: Status = "none"
        self.analyses: list[Analysis] = []
        self.tops: list[Choice | LexicalItem] = []  # of the best analysis
        if best := self.forest.best():
            self.status = "relaxed" if _relaxes(best) else "complete"
            if self.status == "complete" and self.forest.relaxes:
                self.forest = Forest.spanning(chart, relaxed=False)
            self.tops = [best.tails[0]]
            self.analyses = self._distinct(wanted)
        elif salvage and chart.lattice.length:
            fragments, self.forest = best_fragments(chart, chart.grammar.fragments)
            self.tops = [self._choice(fragment) for fragment in fragments]
            self.status, self.analyses = "partial", [assemble(chart.grammar, chart.lattice, self.tops, 1.0)]

    def idioms(self) -> list[Finding]:
        """Each idiom that some analysis uses, with the share of those that do."""
        monitor = self._chart.monitor
        if monitor is None or self.status == "none":
            return []
        return findings(self._fragment_forests() if self.status == "partial" else [self.forest], monitor.wording)

    def _fragment_forests(self) -> Iterator[Forest]:
        """For each fragment of a partial analysis, all the edges that could stand in its place."""
        for top in self.tops:
            if isinstance(top, Choice):
                edges, like = self._chart.vertices[top.edge.start].inactive, (top.edge.end, top.edge.cat)
                yield Forest.among({edge: 0.0 for edge in edges if (edge.end, edge.cat) == like and edge.whole})

    def stats(self) -> Stats:
        chart = self._chart
        useful = useful_tasks(top for top in self.tops if isinstance(top, Choice))
        return Stats(
            tasks=chart.tasks_run,
            edges=len(chart.edges),
            sleeping=sum(vertex.sleeping.bit_count() for vertex in chart.vertices),
            awakened=sum(vertex.awake.bit_count() for vertex in chart.vertices),
            penetrance=round(len(useful) / max(chart.tasks_run, 1), 4),
        )

    def _choice(self, fragment: Edge | LexicalItem) -> Choice | LexicalItem:
        choice = self.forest.best(fragment) if isinstance(fragment, Edge) else fragment
        assert choice
        return choice

    def _distinct(self, wanted: int) -> list[Analysis]:
        chart = self._chart
        found: dict[Hashable, Analysis] = {}
        for choice in islice(self.forest.ranked(), wanted * TRIES):
            analysis = assemble(chart.grammar, chart.lattice, [choice.tails[0]], 0.0)
            if (identity := _identity(analysis) if wanted > 1 else None) not in found:
                found[identity] = replace(analysis, likelihood=self._likelihood(choice))
            if len(found) == wanted:
                break
        # The ranking is by best derivation, and no analysis may claim more than the one before it.
        ranked = list(found.values())
        ceilings = accumulate((each.likelihood for each in ranked), min)
        return [replace(each, likelihood=ceiling) for each, ceiling in zip(ranked, ceilings, strict=True)]

    def _likelihood(self, choice: Choice) -> float:
        variants = Variants(choice)
        return _rounded(self.forest.share_of(variants.allow) if variants.possible else self.forest.share(choice))


def useful_tasks(choices: Iterable[Choice]) -> set[Task]:
    """The tasks that led to some derivations, for Stock's penetrance."""
    tasks = set()
    for choice in choices:
        for step in walk(choice):
            task = step.derivation.task
            tasks.add(task)
            if task.kind is TaskKind.INSERTION and task.parent:
                tasks.add(task.parent)
            if task.candidate:
                tasks.add(task.candidate.task)
    return {task for task in tasks if task.number >= 0}  # closing a space is no task of its own


def _rounded(share: float) -> float:
    return float(f"{share:.10g}")


def _relaxes(choice: Choice) -> bool:
    return any(step.derivation.merger and step.derivation.merger.relaxed for step in walk(choice))


def _identity(analysis: Analysis) -> Hashable:
    """Two analyses are the same if they differ only in where the punctuation hangs."""
    words = [(w.lemma, w.upos, *w.feats.items(), w.head, w.deps) for w in analysis.words if w.deprel != "punct"]
    return *words, str(analysis.net), *(idiom.name for idiom in analysis.idioms)
