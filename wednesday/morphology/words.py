"""What goes into the morphology, and what comes out."""

from collections.abc import Iterable, Mapping, Sequence
from types import MappingProxyType
from typing import NamedTuple

from wednesday.morphology.features import Features


class Stem(NamedTuple):
    """A listed word. With `forms` (each form's feature sets) it has just those; otherwise a paradigm inflects it."""

    lemma: str
    category: str
    features: Mapping[str, str] = MappingProxyType({})
    paradigm: str | None = None
    forms: Mapping[str, Sequence[Mapping[str, str]]] = MappingProxyType({})


class Inflection(NamedTuple):
    """One reading of a form. `guess` is the word-class line of a guessed word, and None for a listed one."""

    lemma: str
    category: str
    features: Features
    likelihood: float = 1.0
    guess: str | None = None


class Piece(NamedTuple):
    """A syntactic word: a whole token, or a part of a fused one."""

    form: str
    inflections: tuple[Inflection, ...]


class Split(NamedTuple):
    """One way to cut a token into words. The likelihoods of a token's splits add up to one."""

    words: tuple[Piece, ...]
    likelihood: float


class Token(NamedTuple):
    """A stretch of the text, with its splits, likeliest first."""

    form: str
    start: int
    end: int
    splits: tuple[Split, ...]


def ranked(inflections: Iterable[Inflection]) -> tuple[Inflection, ...]:
    """Each reading once, likeliest first, in an order that owes nothing to the order of the lexicon."""
    best: dict[tuple[str, str, Features, str | None], Inflection] = {}
    for each in sorted(inflections, key=lambda i: (-i.likelihood, i.category, i.lemma, i.features, i.guess or "")):
        best.setdefault((each.lemma, each.category, each.features, each.guess), each)
    return tuple(best.values())


def scaled(inflections: Iterable[Inflection], factor: float) -> list[Inflection]:
    """The same readings, with their likelihoods multiplied."""
    if factor == 1:
        return list(inflections)
    return [each._replace(likelihood=each.likelihood * factor) for each in inflections]
