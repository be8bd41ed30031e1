"""The units of work on the agenda."""

from collections.abc import Sequence
from dataclasses import dataclass
from enum import StrEnum
from typing import TYPE_CHECKING

from wednesday.chart.edges import Candidate, Derivation, Edge, Waiting
from wednesday.grammar.networks import Arc

if TYPE_CHECKING:
    from wednesday.chart.lattice import LexicalItem
    from wednesday.chart.outlook import Option


class TaskKind(StrEnum):
    LEXICAL = "lexical"  # enter one reading of a word
    EXTENSION = "extension"  # extend an active edge by an inactive one
    INSERTION = "insertion"  # enter one of the alternative outcomes of an extension
    VIRTUAL = "virtual"  # extend an active edge by a displaced one


@dataclass(slots=True, eq=False)
class Task:
    """`start`, `end` and `head` are those of the edge that it would make."""

    kind: TaskKind
    start: int
    end: int
    head: int
    score: float  # the log weight of that edge, as far as it is known
    cost: float  # how far any analysis that uses that edge falls short of the ideal
    active: Edge | Waiting | None = None
    inactive: Edge | None = None
    arc: Arc | None = None
    candidate: Candidate | None = None  # where a backlog edge takes one
    derivation: Derivation | None = None  # what an insertion enters
    item: "LexicalItem | None" = None
    parent: "Task | None" = None  # the task that proposed this one
    number: int = -1
    options: "Sequence[Option] | None" = None  # the alternatives that are worth trying, if known

    def insertion(self, derivation: Derivation, extra: float) -> "Task":
        """The task that enters one of this one's outcomes, which turned out to cost `extra` more."""
        where = (self.start, self.end, self.head, self.score - extra, self.cost + extra)
        return Task(
            TaskKind.INSERTION, *where, self.active, self.inactive, self.arc, self.candidate, derivation, None, self
        )
