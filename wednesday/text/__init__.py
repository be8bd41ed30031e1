"""From bytes to sentences and tokens (docs/input.md)."""

from wednesday.text.decoding import read_lines
from wednesday.text.language import other_language
from wednesday.text.reading import KINDS, sentences
from wednesday.text.sentence import Range, Sentence
from wednesday.text.tokenizer import LONGEST_WORD

__all__ = ["KINDS", "LONGEST_WORD", "Range", "Sentence", "other_language", "read_lines", "sentences"]
