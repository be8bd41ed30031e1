"""Asks the Good Clerk whether two pieces of an analysis could have merged, and if not, what clashed."""

from collections.abc import Hashable, Iterator
from functools import lru_cache

from wednesday.analysis.constituents import Node
from wednesday.chart.chart import Chart
from wednesday.chart.clerk import Clerk, Failure, Objection
from wednesday.chart.edges import Edge, Frame
from wednesday.diagnosis.clashes import Clash, Side, clashes_of
from wednesday.forest import Forest
from wednesday.forest.forest import walk
from wednesday.grammar.lexicon import Reading
from wednesday.grammar.networks import Arc, Role, Space

RIVAL_EDGES = 12  # over one span; more would only cost time


class Probe:
    def __init__(self, chart: Chart) -> None:
        self._chart, self._grammar = chart, chart.grammar

    def agree(self, main: Node, dependent: Node) -> bool:
        """Whether some readings of the two unify."""
        return self._unify(main, dependent, "", None)

    def misses(self, main: Node, dependent: Node, function: str = "") -> list[list[Clash]]:
        """If no readings of the two unify, in one `function` or in any, each near miss, the nearest first."""
        failures: list[Failure] = []
        if self._unify(main, dependent, function, failures):
            return []
        others = (each for each in main.dependents if each.dependent and each.dependent.node is not dependent)
        taken = {each.alternative.function for each in others if not each.alternative.outward}
        near = {_gist(each): each for each in failures if _is_near(each, function, taken)}
        misses = [clashes_of(each, self._grammar.features) for each in near.values()]
        # A modifier that fails a test of its own was never meant to be that modifier.
        misses = [miss for miss in misses if not (miss[0].alternative.outward and miss[0].side is Side.DEPENDENT)]
        return sorted(misses, key=lambda miss: (len(miss), -miss[0].alternative.weight))

    def _unify(self, main: Node, dependent: Node, function: str, failures: list[Failure] | None) -> bool:
        clerk = Clerk(self._grammar.features, self._grammar.profile("strict"), lambda *_: 0.0)
        clerk.failures = failures
        phrases = dict.fromkeys(self._phrases(dependent))
        for space, frame in dict.fromkeys(self._mains(main, dependent, clerk)):
            for cat, phrase in phrases:
                for arc in _arcs(space, cat, Role.ARGUMENT, Role.MODIFIER):
                    mergers = clerk.merge(arc, frame, cat, phrase, dependent.id < main.id)
                    if any(each.alternative and function in ("", each.alternative.function) for each in mergers):
                        return True
        return False

    def _mains(self, node: Node, dependent: Node, clerk: Clerk) -> Iterator[tuple[Space, Frame]]:
        """A word as the Main of a space: as it stands in the analysis, and afresh in each of its readings."""
        readings = self._readings(node)
        helpers = [dependent, *(each.dependent.node for each in node.dependents if each.dependent)]
        if not node.incoming and all(each.item.upos != "AUX" for each in helpers):
            # A sentence's only verb is meant to be finite, and as an infinitive it would agree with anything.
            readings = [each for each in readings if each.inflection.get("VerbForm") == "Fin"] or readings
        for projection in node.projections if node.item.reading in readings else ():
            last = projection.derivations[-1].base if projection.derivations else None
            if last and last.state:
                yield last.state.space, last.frame
        for reading in readings:
            for space in self._grammar.networks.spaces.values():
                for arc in _arcs(space, reading.cat, Role.MAIN):
                    yield from ((space, merger.frame) for merger in clerk.install(arc, Frame.of(reading)))

    def _phrases(self, node: Node) -> Iterator[tuple[str, Frame]]:
        """The edges over the same words with the same Main that relax nothing; for one word, its readings too."""
        if not node.dependents:
            yield from ((reading.cat, Frame.of(reading)) for reading in self._readings(node))
        if own := node.projections[-1].edge:
            edges = self._chart.vertices[own.start].inactive
            rivals = [edge for edge in edges if (edge.end, edge.head) == (own.end, own.head) and edge.whole]
            yield from ((edge.cat, edge.frame) for edge in rivals[:RIVAL_EDGES] if _is_sound(edge))

    def _readings(self, node: Node) -> list[Reading]:
        """Those of the same part of speech, as nearly any word can be taken for a name or the like."""
        like = node.item.start, node.item.end, node.item.upos
        return [item.reading for item in self._chart.lattice.items if (item.start, item.end, item.upos) == like]


@lru_cache(maxsize=4096)
def _arcs(space: Space, cat: str, *roles: Role) -> list[Arc]:
    arcs = (arc for state in space.states.values() for arc in (*state.takes.get(cat, ()), *state.expected))
    return [arc for arc in dict.fromkeys(arcs) if arc.role in roles]


def _is_sound(edge: Edge) -> bool:
    best = Forest([edge]).best()
    return best is not None and not any(
        step.derivation.merger and step.derivation.merger.relaxed for step in walk(best)
    )


def _gist(failure: Failure) -> Hashable:
    """All that decides which features clashed."""
    return (
        failure.alternative,
        failure.arc.test,
        failure.main.features,
        failure.dependent and failure.dependent.features,
    )


def _is_near(failure: Failure, function: str, taken: set[str]) -> bool:
    """Whether nothing but features stood in the way. A function that is filled already is no near miss."""
    alternative = failure.alternative
    if failure.objection is not Objection.FEATURES or not alternative or function not in ("", alternative.function):
        return False
    return not (alternative.relaxes or failure.arc.relaxes or alternative.function in taken)
