"""Activation tables, which live in the frames of edges."""

from typing import NamedTuple

from wednesday.idioms.entry import Fragment, Idiom


class Activation(NamedTuple):
    """How far one idiom has come in one edge."""

    idiom: Idiom
    thread: int
    subject_is: str = ""  # the function whose node the reading has given to its subject, as a passive does
    matched: int = 0  # a bit for each fragment
    level: float = 0.0
    words: tuple[int, ...] = ()  # the positions of the fragments' words
    departures: tuple[str, ...] = ()
    fillers: tuple[tuple[str, int], ...] = ()  # the concepts of the subject and of each slot
    agreement: int = -1  # the features that the subject and the subject's own words have in common
    own: int = -1  # the position of the subject's own word
    promised: Fragment | None = None  # it stands outside the thread's phrase, as the noun that the phrase will modify

    @property
    def missing(self) -> list[Fragment]:
        return self.idiom.among(self.idiom.required & ~self.matched)

    @property
    def complete(self) -> bool:
        return not self.idiom.required & ~self.matched

    def departing(self, *names: str) -> "Activation":
        return self._replace(departures=tuple(sorted({*self.departures, *names}))) if names else self

    def __repr__(self) -> str:
        return f"{self.idiom!r}{self.matched, self.words, self.departures, self.fillers, self.agreement}"


class Activations(NamedTuple):
    """A literal edge has a table of the idioms that it watches for; an idiomatic edge has one process."""

    table: tuple[Activation, ...] = ()
    process: Activation | None = None


class Experiment(NamedTuple):
    """What a researcher may set for one parse."""

    threshold: float
    fragment_weight: float  # multiplies every fragment's weight
    bias: float  # is added to every idiom's log odds
