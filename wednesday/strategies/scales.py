"""How a listener weighs mergers and edges. The learned weights have seen the whole sentence, and so have no say."""

import math
from functools import lru_cache
from typing import NamedTuple

from wednesday.chart.chart import Chart
from wednesday.chart.edges import Derivation, Edge, Merger
from wednesday.grammar import Grammar
from wednesday.grammar.networks import Arc, Role, Space


class Taken(NamedTuple):
    """What an arc takes, finished or not."""

    cat: str
    mark: str
    start: int
    host: int | None = None  # the position of the Main, if that came first
    end: int | None = None  # if it is finished

    @classmethod
    def of(cls, edge: Edge, host: int | None = None) -> "Taken":
        host = host if host is not None and host < edge.head else None
        return cls(edge.cat, edge.frame.mark, edge.start, host, edge.end)


class Scales:
    """By the lexicon's likelihoods alone."""

    storage = 0.0  # the weight of each phrase that is still waiting for its Main
    unseen_clause = math.log(0.002)  # of a clause as an unseen word's argument, or as a modifier that nothing marks

    def __init__(self, chart: Chart) -> None:
        self.chart = chart
        self.bare, self.clausal = _clauses(chart.grammar)

    def bias(self, arc: Arc, taken: Taken) -> float:
        """What a strategy adds to the weight of an arc."""
        return 0.0

    def may_lead(self, edge: Edge) -> bool:
        """Whether a hypothesis may end in this edge."""
        return True

    def merger(self, merger: Merger) -> float:
        return merger.weight + merger.position + merger.idiom

    def edge(self, edge: Edge) -> float:
        return edge.prior

    def derivation(self, derivation: Derivation) -> float:
        merger, taken, task = derivation.merger, derivation.taken, derivation.task
        if merger is None:
            return task.item.prior if task.item else 0.0
        bias = self.bias(merger.arc, Taken.of(taken, task.head)) if taken else 0.0
        return round(self.merger(merger) + bias + sum(map(self.edge, derivation.tails)), 9)


@lru_cache(maxsize=8)
def _clauses(grammar: Grammar) -> tuple[frozenset[str], frozenset[str]]:
    """The spaces that can be a sentence by themselves; and those together with the ones that only wrap them."""

    spaces = grammar.networks.spaces
    bare = frozenset(mains(grammar.root) & spaces.keys() or {grammar.root.name})
    return bare, bare | {name for name, space in spaces.items() if set() < mains(space) <= bare}


def mains(space: Space) -> set[str]:
    """The categories that are the Main of a space at no cost."""
    return {cat for cat, arc in arcs_of(space) if arc.role is Role.MAIN and not (arc.weight or arc.relaxes)}


def arcs_of(space: Space) -> list[tuple[str, Arc]]:
    return [(cat, arc) for state in space.states.values() for cat, arcs in state.takes.items() for arc in arcs]
