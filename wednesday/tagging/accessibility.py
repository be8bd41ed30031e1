"""The network accessibility table: which category may follow which, within a space and across spaces.

The SMTNs are flattened into one finite-state machine. It has no stack, so a space that closes may return to any arc
that takes such a space. All matrices hold log weights from state to state, and multiply as (max, +).
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import NDArray

from wednesday.grammar import Grammar
from wednesday.grammar.networks import START, Arc, State

if TYPE_CHECKING:
    from wednesday.chart.lattice import LexicalItem

Weights = NDArray[np.float64]

CROSSING = -0.1  # for opening or closing a space: to go on in the same one is preferred
RESTART = -8.0  # where no path goes on, the next word starts afresh, bottom-up


class Accessibility:
    def __init__(self, grammar: Grammar, probabilities: bool) -> None:
        self._networks, self._share = grammar.networks, float(probabilities)
        spaces = self._networks.spaces
        states = [state for space in spaces.values() for state in space.states.values()]
        self._index = {state: index for index, state in enumerate(states)}
        # $EXP depends on the Main, which is not known yet. It may be any phrase, or a word that no arc names.
        named = {cat for state in states for cat in state.takes}
        self._expected = [c for c in self._networks.bits if c != grammar.root.name and (c in spaces or c not in named)]

        exits = np.array([max((self._weight(arc) for arc in state.exits), default=-np.inf) for state in states])
        opening, closing, taking = self._moves(states, exits)
        closed = _closure(closing)
        between = _product(closed, _closure(opening))
        self._table = {cat: _product(np.maximum(between, RESTART), take) for cat, take in taking.items()}
        self._misfit = np.full_like(between, RESTART)
        self._first = np.where([state is grammar.root.states[START] for state in states], 0.0, -np.inf)
        ending = np.where([state.space is grammar.root for state in states], exits, -np.inf)
        self._last = np.maximum((closed + ending).max(axis=1), RESTART)

    def reweigh(self, items: Sequence["LexicalItem"], place: Sequence[int], length: int) -> None:
        """Gives each reading the weight of the best path through it, against the best path of all (Viterbi)."""
        steps: dict[tuple[int, int, str], float] = defaultdict(lambda: -np.inf)
        for item in sorted(items, key=lambda item: (place[item.start], item.start)):
            step = item.start, item.end, item.reading.cat
            steps[step] = max(steps[step], item.weight)
        forward, backward = np.full((2, len(place), len(self._index)), -np.inf)
        forward[0], backward[length] = self._first, self._last
        arrivals = {}
        for (start, end, cat), weight in steps.items():
            arrival = arrivals[start, end, cat] = (forward[start, :, None] + self._row(cat)).max(axis=0)
            forward[end] = np.maximum(forward[end], arrival + weight)
        for (start, end, cat), weight in reversed(steps.items()):
            backward[start] = np.maximum(backward[start], (self._row(cat) + backward[end]).max(axis=1) + weight)
        best = (forward[length] + self._last).max()
        around = {step: float((arrival + backward[step[1]]).max() - best) for step, arrival in arrivals.items()}
        for item in items:
            item.weight = min(0.0, round(item.weight + around[item.start, item.end, item.reading.cat], 9))

    def _row(self, cat: str) -> Weights:
        return self._table.get(cat, self._misfit)

    def _moves(self, states: Sequence[State], exits: Weights) -> tuple[Weights, Weights, dict[str, Weights]]:
        """Single moves: into a space, out of one or over a gap, and over a word of each category."""

        def nothing() -> Weights:
            return np.full((len(states), len(states)), -np.inf)

        opening, closing = nothing(), nothing()
        taking: dict[str, Weights] = defaultdict(nothing)
        for source, state in enumerate(states):
            for arc in (*state.virtual, *(arc for _, arc in state.silent)):
                np.maximum.at(closing, (source, self._index[arc.target]), self._weight(arc))
            for cat, arc in self._arcs(state):
                target = self._index[arc.target]
                if space := self._networks.spaces.get(cat):
                    half = CROSSING + self._weight(arc) / 2  # the way in and the way out share the arc's weight
                    inside = [self._index[each] for each in space.states.values()]
                    np.maximum.at(opening, (source, self._index[space.states[START]]), half)
                    np.maximum.at(closing[:, target], inside, exits[inside] + half)
                else:
                    np.maximum.at(taking[cat], (source, target), self._weight(arc))
        return opening, closing, taking

    def _arcs(self, state: State) -> Iterator[tuple[str, Arc]]:
        yield from ((cat, arc) for cat, arcs in state.takes.items() for arc in arcs)
        yield from ((cat, arc) for cat in self._expected for arc in state.expected)

    def _weight(self, arc: Arc) -> float:
        return arc.weight * self._share + (RESTART / 2 if arc.relaxes else 0.0)


accessibility = lru_cache(maxsize=8)(Accessibility)


def _product(left: Weights, right: Weights) -> Weights:
    return np.array([(row[:, None] + right).max(axis=0) for row in left])


def _closure(moves: Weights) -> Weights:
    """The best way between each two states in any number of moves (Floyd-Warshall)."""
    best = moves.copy()
    np.fill_diagonal(best, 0.0)
    for via in range(len(best)):
        best = np.maximum(best, best[:, via, None] + best[via])
    return best
