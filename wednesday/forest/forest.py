"""Ranking over the packed chart. Nothing here recurses, so the depth of a sentence does not matter."""

import heapq
import math
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from itertools import count
from typing import TYPE_CHECKING, NamedTuple, Self

from wednesday.chart.edges import Derivation, Edge, Kind
from wednesday.forest.ties import Tie

if TYPE_CHECKING:
    from wednesday.chart.chart import Chart


class Choice(NamedTuple):
    """One derivation of an edge, with a choice for each of its tails in turn."""

    score: float
    edge: Edge
    derivation: Derivation
    tails: "tuple[Choice, ...]"
    ranks: tuple[int, ...]


@dataclass
class _Ranking:
    """The state of Huang and Chiang's (2005) lazy k-best at one edge."""

    found: list[Choice]
    frontier: list[tuple[float, Tie, tuple[int, ...]]]
    seen: set[tuple[Derivation, tuple[int, ...]]] = field(default_factory=set)
    exhausted: bool = False


class Forest:
    """All that lies below some edges, or only the derivations that `among` picks for each."""

    def __init__(self, tops: Iterable[Edge], among: Callable[[Edge], list[Derivation]] | None = None) -> None:
        self._best: dict[Edge, Choice] = {}  # in an order in which each edge follows its tails
        self._derivations: dict[Edge, list[Derivation]] = {}
        self._rankings: dict[Edge, _Ranking] = {}
        self.tops = list(tops)
        pending = [(top, False) for top in self.tops]
        while pending:
            edge, ready = pending.pop()
            if ready:
                self._settle(edge)
            elif edge not in self._derivations:
                derivations = self._derivations[edge] = among(edge) if among else edge.derivations
                pending.append((edge, True))
                pending += [(tail, False) for derivation in derivations for tail in derivation.tails]

    @classmethod
    def spanning(cls, chart: "Chart", relaxed: bool = True) -> Self:
        """The analyses of the whole sentence, under one top edge."""
        if not chart.goals:
            return cls([])
        context = chart.lattice.context
        return cls.among({goal: context.attach[goal.head][context.root] for goal in chart.goals}, relaxed)

    @classmethod
    def among(cls, rivals: Mapping[Edge, float], relaxed: bool = True) -> Self:
        """Some edges over one span, each with a weight of its own, under one top edge."""
        some = next(iter(rivals))
        top = Edge(-1, Kind.INACTIVE, some.start, some.end, some.cat, some.head, some.frame, 0.0, 0.0)
        for edge, weight in rivals.items():
            top.derivations.append(Derivation(weight, edge.derivations[0].task, taken=edge, context=weight))
        return cls([top], None if relaxed else _unrelaxed)

    def best(self, edge: Edge | None = None) -> Choice | None:
        """Of the first top edge by default."""
        return self._best.get(edge or self.tops[0]) if self.tops else None

    def ranked(self) -> Iterator[Choice]:
        """The derivations of the first top edge, best first, each found only when asked for."""
        if self.best() is None:
            return
        for rank in count():
            if (choice := self._at_rank(self.tops[0], rank)) is None:
                return
            yield choice

    @property
    def relaxes(self) -> bool:
        return any(each.merger and each.merger.relaxed for all_ in self._derivations.values() for each in all_)

    def share(self, choice: Choice) -> float:
        """A derivation's part in the weight of all the derivations of its edge."""
        return math.exp(min(0.0, choice.score - self._inside[choice.edge]))

    def share_of(self, allow: Callable[[Edge, Derivation], bool]) -> float:
        """The part in the first top edge's weight of all the derivations whose every step is allowed."""
        top = self.tops[0]
        part = Forest([top], lambda edge: [each for each in self._derivations[edge] if allow(edge, each)])
        return math.exp(min(0.0, part._inside[top] - self._inside[top])) if part.best() else 0.0

    def posteriors(self) -> Iterator[tuple[Edge, Derivation, float]]:
        """Each derivation with the share of the first top edge's weight that passes through it."""
        inside, shares = self._inside, {self.tops[0]: [1.0]}
        for edge in reversed(self._best):
            reaching = math.fsum(shares.get(edge, ()))
            for derivation in self._derivations[edge] if edge in shares else ():
                share = reaching * math.exp(self._weight(derivation, inside) - inside[edge])
                for tail in derivation.tails:
                    shares.setdefault(tail, []).append(share)
                yield edge, derivation, share

    @cached_property
    def _inside(self) -> dict[Edge, float]:
        inside: dict[Edge, float] = {}
        for edge in self._best:
            weights = [self._weight(derivation, inside) for derivation in self._derivations[edge]]
            most = max(weights)
            # fsum is exact, so the order in which the derivations arrived leaves no trace.
            inside[edge] = most + math.log(math.fsum(math.exp(w - most) for w in weights)) if weights[1:] else most
        return inside

    @staticmethod
    def _weight(derivation: Derivation, inside: dict[Edge, float]) -> float:
        weight = derivation.weight
        for tail in derivation.tails:
            weight += inside[tail]
        return weight

    def _settle(self, edge: Edge) -> None:
        best, winner, most, usable = self._best, None, -math.inf, []
        for derivation in self._derivations[edge]:
            score = derivation.weight
            for tail in derivation.tails:
                if tail not in best:
                    break
                score += best[tail].score
            else:
                usable.append(derivation)
                if winner is None or score > most or (score == most and Tie(derivation) < Tie(winner)):
                    winner, most = derivation, score
        self._derivations[edge] = usable
        if winner:
            tails = tuple([best[tail] for tail in winner.tails])
            best[edge] = Choice(most, edge, winner, tails, (0,) * len(tails))

    def _at_rank(self, top: Edge, rank: int) -> Choice | None:
        wanted = [(top, rank)]
        while wanted:
            edge, needed = wanted[-1]
            ranking = self._ranking(edge)
            if needed < len(ranking.found) or ranking.exhausted:
                wanted.pop()
                continue
            last = ranking.found[-1]
            next_ones = [(tail.edge, at + 1) for tail, at in zip(last.tails, last.ranks, strict=True)]
            if unknown := [(tail, at) for tail, at in next_ones if not self._knows(tail, at)]:
                wanted += unknown
                continue
            for index, (tail, at) in enumerate(next_ones):
                if at < len(self._rankings[tail].found):
                    self._offer(ranking, last.derivation, (*last.ranks[:index], at, *last.ranks[index + 1 :]))
            if ranking.frontier:
                _, tie, ranks = heapq.heappop(ranking.frontier)
                ranking.found.append(self._choice(edge, tie.derivation, ranks))
            else:
                ranking.exhausted = True
        found = self._rankings[top].found
        return found[rank] if rank < len(found) else None

    def _knows(self, edge: Edge, rank: int) -> bool:
        ranking = self._ranking(edge)
        return rank < len(ranking.found) or ranking.exhausted

    def _ranking(self, edge: Edge) -> _Ranking:
        if edge not in self._rankings:
            best = self._best[edge]
            ranking = self._rankings[edge] = _Ranking([best], [])
            for derivation in self._derivations[edge]:
                if derivation is not best.derivation:
                    self._offer(ranking, derivation, (0,) * len(derivation.tails))
        return self._rankings[edge]

    def _offer(self, ranking: _Ranking, derivation: Derivation, ranks: tuple[int, ...]) -> None:
        if (derivation, ranks) not in ranking.seen:
            ranking.seen.add((derivation, ranks))
            score = self._choice(ranking.found[0].edge, derivation, ranks).score
            heapq.heappush(ranking.frontier, (-score, Tie(derivation), ranks))

    def _choice(self, edge: Edge, derivation: Derivation, ranks: tuple[int, ...]) -> Choice:
        pairs = zip(derivation.tails, ranks, strict=True)
        tails = tuple(self._rankings[tail].found[rank] if rank else self._best[tail] for tail, rank in pairs)
        score = derivation.weight
        for tail in tails:
            score += tail.score
        return Choice(score, edge, derivation, tails, ranks)


def _unrelaxed(edge: Edge) -> list[Derivation]:
    return [each for each in edge.derivations if not (each.merger and each.merger.relaxed)]


def walk(choice: Choice) -> Iterator[Choice]:
    """A choice and all those below it."""
    pending = [choice]
    while pending:
        choice = pending.pop()
        yield choice
        pending += choice.tails
