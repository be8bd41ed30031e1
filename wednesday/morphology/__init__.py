"""From written words to their lemmas and features (docs/morphology.md)."""

from wednesday.morphology.analyser import Morphology
from wednesday.morphology.words import Inflection, Piece, Split, Stem, Token

__all__ = ["Inflection", "Morphology", "Piece", "Split", "Stem", "Token"]
