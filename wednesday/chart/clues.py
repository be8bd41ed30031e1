"""What the lexicon tells the learned weights about a word."""

from collections.abc import Iterable, Sequence
from functools import lru_cache

from wednesday.grammar import Grammar
from wednesday.grammar.lexicon import Lexicon, Reading
from wednesday.morphology import Inflection, Piece


def tag(reading: Reading, upos: str) -> str:
    """A reading's tag among `Weights.tags`."""
    form = reading.inflection.get("VerbForm")
    return f"{upos}/{form}" if form and upos in ("VERB", "AUX") else upos


def lexicon_clues(grammar: Grammar, forms: Sequence[str]) -> list[tuple[str, ...]]:
    """The clues of words that are taken as given."""
    return sentence_clues(grammar, [token.splits[0].words[0] for token in grammar.morphology.given(forms)])


def sentence_clues(grammar: Grammar, pieces: Sequence[Piece]) -> list[tuple[str, ...]]:
    before = ["", *(piece.form for piece in pieces)]
    return [
        _word_clues(grammar.lexicon, piece.inflections, previous.isalnum() and piece.form.istitle())
        for previous, piece in zip(before, pieces, strict=False)
    ]


@lru_cache(maxsize=20_000)
def _word_clues(lexicon: Lexicon, inflections: tuple[Inflection, ...], like_a_name: bool) -> tuple[str, ...]:
    readings = [reading for inflection in inflections for reading in lexicon.readings(inflection)]
    if like_a_name:  # that a surname looks like a verb says nothing about it
        readings = [reading for reading in readings if "VerbForm" not in reading.inflection] or readings
    listed = [reading for reading in readings if not reading.guessed]
    if not listed:
        best = max(readings, key=lambda reading: reading.weight, default=None)
        return ("unlisted", f"guess={tag(best, best.upos[0])}") if best else ("unlisted",)
    distinct = {(reading.predicate, id(reading.inflection)): reading for reading in listed}  # rules add no clue
    return tuple(sorted({clue for reading in distinct.values() for clue in _clues(reading)}))


def _clues(reading: Reading) -> Iterable[str]:
    yield f"lemma={reading.lemma}"
    yield from (f"tag={tag(reading, upos)}" for upos in reading.upos)
    yield from (f"{name}={value}" for name, value in reading.inflection.items())
    yield from (f"sem={concept}" for concept in reading.entry.get("sem", ()))
    yield from (f"class={name}" for name in reading.entry["named"])
