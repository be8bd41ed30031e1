"""What the lexicon tells the learned weights about a word."""

from collections.abc import Iterable, Sequence

from wednesday.grammar import Grammar
from wednesday.grammar.lexicon import Reading
from wednesday.morphology import Piece


def tag(reading: Reading, upos: str) -> str:
    """A reading's tag among `Weights.tags`."""
    form = reading.inflection.get("VerbForm")
    return f"{upos}/{form}" if form and upos in ("VERB", "AUX") else upos


def lexicon_clues(grammar: Grammar, forms: Sequence[str]) -> list[list[str]]:
    """The clues of words that are taken as given."""
    return [piece_clues(grammar, token.splits[0].words[0]) for token in grammar.morphology.given(forms)]


def piece_clues(grammar: Grammar, piece: Piece) -> list[str]:
    readings = [reading for inflection in piece.inflections for reading in grammar.lexicon.readings(inflection)]
    listed = [reading for reading in readings if not reading.guessed]
    if not listed:
        best = max(readings, key=lambda reading: reading.weight, default=None)
        return ["unlisted", *([f"guess={tag(best, best.upos[0])}"] if best else [])]
    return sorted({clue for reading in listed for clue in _clues(reading)})


def _clues(reading: Reading) -> Iterable[str]:
    yield f"lemma={reading.lemma}"
    yield from (f"tag={tag(reading, upos)}" for upos in reading.upos)
    yield from (f"{name}={value}" for name, value in reading.inflection.items())
    yield from (f"sem={concept}" for concept in reading.entry.get("sem", ()))
    yield from (f"class={name}" for name in reading.entry["named"])
