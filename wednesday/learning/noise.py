"""What training hides from the network, so that it copes with new words and with a lexicon that has changed."""

import numpy as np

from wednesday.learning.batches import Batch
from wednesday.weights.layers import Floats

UNITS = 0.33  # the share of units dropped in each layer
RECURRENCE = 0.2  # of recurrent connections
CLUES = 0.15  # of clues, one by one
LEXICON = 0.05  # of words, and again of sentences, that lose all their lexicon clues
RARITY = 1.5  # a clue seen this many times is hidden half of the time


class Noise:
    """Seeded dropout. `counts` says how often each clue was seen."""

    def __init__(self, counts: Floats, random: np.random.Generator) -> None:
        self._familiarity = counts / (counts + RARITY)
        self._random = random

    def units(self, shape: tuple[int, ...]) -> Floats:
        """A mask for a layer's output."""
        return self._mask(shape, UNITS)

    def connections(self, shape: tuple[int, ...]) -> Floats:
        """A mask for a recurrent matrix."""
        return self._mask(shape, RECURRENCE)

    def clues(self, batch: Batch) -> Floats:
        """The strength of each clue. A word loses its rare clues together, as a new word lacks them together."""
        draw, (steps, count) = self._random.random, batch.shape
        known = self._familiarity[batch.clues] > draw(steps * count)[batch.cells]
        unlisted = ((draw((steps, count)) < LEXICON) | (draw(count) < LEXICON)).ravel()[batch.cells]
        strengths: Floats = self._mask(known.shape, CLUES) * (known & ~(unlisted & batch.lexical))
        return strengths

    def _mask(self, shape: tuple[int, ...], rate: float) -> Floats:
        return (self._random.random(shape, np.float32) >= rate) * np.float32(1 / (1 - rate))
