"""Every use of every idiom in a corpus, and a tally for each idiom (docs/concordance.md)."""

from collections import Counter
from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass, field

from wednesday.results import Result, Span

LIKELY = 0.5


@dataclass(frozen=True, slots=True)
class Citation:
    """One use of an idiom's words, with the probability that they are meant idiomatically."""

    sentence: int  # its place in the corpus, from 1
    text: str
    idiom: str
    kind: str
    meaning: str
    words: str
    spans: tuple[Span, ...]
    probability: float
    slots: Mapping[str, str]  # the words that fill each, the subject among them
    departures: tuple[str, ...]

    def pieces(self) -> Iterator[tuple[str, bool]]:
        """The text in order, each piece with whether it is the idiom's."""
        done = 0
        for start, end in _joined(self.text, self.spans):
            yield self.text[done:start], False
            yield self.text[start:end], True
            done = end
        yield self.text[done:], False


@dataclass(slots=True)
class Tally:
    """One idiom in a whole corpus. A use counts as `idiomatic` if that is its likelier reading."""

    idiom: str
    kind: str
    meaning: str
    uses: int = 0
    idiomatic: int = 0
    expected: float = 0.0  # the sum of the probabilities
    departures: Counter[str] = field(default_factory=Counter)


class Summary:
    def __init__(self) -> None:
        self._tallies: dict[str, Tally] = {}

    def add(self, citation: Citation) -> None:
        tally = self._tallies.setdefault(citation.idiom, Tally(citation.idiom, citation.kind, citation.meaning))
        tally.uses += 1
        tally.idiomatic += citation.probability >= LIKELY
        tally.expected += citation.probability
        tally.departures.update(citation.departures)

    def tallies(self) -> list[Tally]:
        """The most used first."""
        return sorted(self._tallies.values(), key=lambda tally: (-tally.uses, tally.idiom))


def citations(number: int, result: Result, least: float, kinds: Collection[str]) -> Iterator[Citation]:
    text = result.text
    for found in result.idioms:
        if found.probability >= least and (not kinds or found.kind in kinds):
            yield Citation(
                sentence=number,
                text=text,
                idiom=found.name,
                kind=found.kind,
                meaning=found.meaning,
                words=" … ".join(text[start:end] for start, end in _joined(text, found.spans)),
                spans=found.spans,
                probability=round(found.probability, 4),
                slots={name: text[start:end] for name, (start, end) in found.slots.items()},
                departures=found.departures,
            )


def _joined(text: str, spans: tuple[Span, ...]) -> list[Span]:
    """Neighbouring words as one span."""
    joined: list[Span] = []
    for start, end in sorted(spans):
        if joined and not text[joined[-1][1] : start].strip(" -"):
            joined[-1] = (joined[-1][0], max(end, joined[-1][1]))
        else:
            joined.append((start, end))
    return joined
