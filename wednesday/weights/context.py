"""The weights of one sentence."""

import numpy as np

from wednesday.weights.layers import Floats, Integers, log_softmax
from wednesday.weights.network import Mergers, Parameters, Pass, relation_scores

_LIKELY = np.log(0.002)  # mergers above this get their relations at once, in one batch
_BLOCK = 16


class Context:
    """Log probabilities for a sentence of n words, which are numbered from 0; n stands for the root.

    `tags[word, tag]` follows `Weights.tags`. `heads[dependent, head]` is n by n + 1, and -inf on the diagonal.
    """

    def __init__(self, parameters: Parameters, inputs: Floats) -> None:
        run = Pass(parameters, inputs[:, None], np.array([len(inputs)]))
        self.tags: Floats = log_softmax(run.tags[1:, 0])
        self.heads: Floats = np.roll(log_softmax(run.heads[0, 1:]), -1, axis=1)
        self._parameters, self._roles = parameters, run.roles
        self._relations: dict[tuple[int, int], list[float]] = {}
        self._score(*np.nonzero(self.heads > _LIKELY))

    def relations(self, dependent: int, head: int) -> list[float]:
        """The log probability of each of `Weights.relations`, given that `dependent` depends on `head`."""
        if (dependent, head) not in self._relations:
            # A chart that asks for one unlikely head soon asks for its neighbours, which cost little more.
            # Fixed blocks keep the rounding the same in whatever order it asks.
            start = head - head % _BLOCK
            heads = np.arange(start, min(start + _BLOCK, len(self._roles)))
            self._score(np.full_like(heads, dependent), heads)
        return self._relations[dependent, head]

    def _score(self, dependents: Integers, heads: Integers) -> None:
        mergers = Mergers(np.zeros_like(heads), dependents + 1, (heads + 1) % len(self._roles))
        scores, _ = relation_scores(self._parameters, self._roles, mergers)
        rows = log_softmax(scores).tolist()
        for dependent, head, row in zip(dependents.tolist(), heads.tolist(), rows, strict=True):
            self._relations.setdefault((dependent, head), row)
