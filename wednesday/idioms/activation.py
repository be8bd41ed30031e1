"""Activation tables, which live in the frames of edges."""

from dataclasses import dataclass
from typing import NamedTuple

from wednesday.idioms.entry import Fragment, Idiom


class Activation(NamedTuple):
    """How far one idiom has come in one edge."""

    idiom: Idiom
    thread: int
    passive: bool
    subject_is: str  # the function whose node the reading has given to its subject, as a passive does; or empty
    matched: int = 0  # a bit for each fragment
    level: float = 0.0
    words: tuple[int, ...] = ()  # the positions of the fragments' words
    departures: tuple[str, ...] = ()
    promised: Fragment | None = None  # it came through a relative gap, and the antecedent has yet to be seen

    @property
    def missing(self) -> list[Fragment]:
        return [each for each in self.idiom.fragments if each.bit & self.idiom.required & ~self.matched]

    @property
    def complete(self) -> bool:
        return not self.idiom.required & ~self.matched

    def __repr__(self) -> str:
        return f"{self.idiom!r}{self.matched, self.words, self.departures}"


class Activations(NamedTuple):
    """A literal edge has a table of the idioms that it watches for; an idiomatic edge has one process."""

    table: tuple[Activation, ...] = ()
    process: Activation | None = None


@dataclass(frozen=True, slots=True)
class Event:
    """Something that happened to an idiom in some edge, for traces. `word` counts from 1."""

    idiom: str
    event: str  # entered, fragment, spawned, completed, removed or died
    word: int
    activation: float
    reason: str = ""
