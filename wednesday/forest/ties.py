"""An order among equally likely derivations that owes nothing to the order in which tasks ran."""

from typing import Any

from wednesday.chart.edges import Derivation, Edge
from wednesday.grammar.senses import Paths


class Tie:
    """Compares derivations by what they are. Ties are rare, so the keys are only made on demand."""

    __slots__ = ("derivation",)

    def __init__(self, derivation: Derivation) -> None:
        self.derivation = derivation

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Tie) and self.derivation is other.derivation

    def __lt__(self, other: "Tie") -> bool:
        return _derivation_key(self.derivation) < _derivation_key(other.derivation)


def _derivation_key(derivation: Derivation) -> tuple[Any, ...]:
    merger = derivation.merger
    alternative = merger.alternative if merger else None
    return (
        edge_key(derivation.taken),
        edge_key(derivation.base),
        merger.arc.name if merger else "",
        (alternative.function, alternative.name) if alternative else (),
    )


def edge_key(edge: Edge | None) -> tuple[Any, ...]:
    if edge is None:
        return ()
    frame, item = edge.frame, edge.item
    return (
        (-edge.start, edge.end, edge.head, edge.cat, repr(edge.state), repr(edge.backlog and edge.backlog.state)),
        (frame.lemma, frame.concepts, frame.features, frame.mark, frame.open, bool(frame.focus), bool(frame.topic)),
        (item.reading.predicate, item.reading.rules, item.reading.guessed, item.upos) if item else (),
        [(impulse.function, impulse.source) for impulse in (*frame.valency.impulses, *frame.aims.impulses)],
        (sorted(frame.valency.selects.items()), sorted(frame.aims.selects.items()), repr(frame.idioms)),
        [_paths_key(paths) for paths in (frame.paths, frame.focus, frame.topic) if isinstance(paths, Paths)],
        edge_key(frame.topic) if isinstance(frame.topic, Edge) else (),
    )


def _paths_key(paths: Paths) -> tuple[Any, ...]:
    return paths.focus, sorted(paths.upward), sorted(paths.downward)
