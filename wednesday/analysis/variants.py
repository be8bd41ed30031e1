"""The derivations that are one and the same analysis, so that its likelihood can count them all.

They have the same readings and the same mergers, except where that leaves no trace: where a punctuation mark hangs,
and which literal sense the words of an idiom had.
"""

from wednesday.chart.edges import Derivation, Edge
from wednesday.forest import Choice
from wednesday.forest.forest import walk

PUNCT = "punct"


class Variants:
    def __init__(self, choice: Choice) -> None:
        steps = list(walk(choice))
        self._idioms = {done.thread: done.idiom for step in steps if (done := step.derivation.completes)}
        self._idiomatic = {
            at for step in steps if (done := step.derivation.completes) for at in (done.thread, *done.words)
        }
        self._steps = {self._essence(step.edge, step.derivation) for step in steps}
        self.possible = bool(self._idioms) or any(step.derivation.relation == PUNCT for step in steps)

    def allow(self, edge: Edge, derivation: Derivation) -> bool:
        dependent = derivation.task.inactive if derivation.relation else None
        if leaving := dependent or (derivation.taken if edge.number < 0 else None):
            process = leaving.frame.idioms.process if leaving.frame.idioms else None
            if (process.idiom if process else None) is not self._idioms.get(leaving.head):
                return False
        return self._essence(edge, derivation) in self._steps

    def _essence(self, edge: Edge, derivation: Derivation) -> object:
        merger, dependent = derivation.merger, derivation.task.inactive
        if edge.item:
            idiomatic = edge.head in self._idiomatic and not edge.item.inner
            return (edge.start, edge.item.reading.lemma, edge.item.upos) if idiomatic else edge
        if merger is None:
            return edge.number, derivation.taken and derivation.taken.head
        if derivation.relation == PUNCT:
            return PUNCT, dependent and dependent.head
        if merger.alternative is None:
            return edge.head, edge.cat, merger.arc.role, merger.arc.conversion and merger.arc.conversion.name
        words = (edge.head, dependent and dependent.head, derivation.relation, merger.relaxed)
        if dependent and dependent.head in self._idiomatic and edge.head in self._idiomatic:
            return words
        return words, merger.alternative.function, merger.alternative.links
