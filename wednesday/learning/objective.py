"""The loss: the cross-entropy of each word's tag, of its head, and of its relation to that head."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from wednesday.learning.batches import Batch
from wednesday.learning.noise import Noise
from wednesday.weights.layers import Floats, Integers, log_softmax
from wednesday.weights.network import Parameters, Pass, no_dropout, relation_scores

_RECURRENCES = ("lower_recurrence", "upper_recurrence")


class Choices(NamedTuple):
    """For each word, the scores of its options and which of them are right."""

    scores: Floats
    right: NDArray[np.bool_]

    def loss(self, temperature: float = 1.0) -> tuple[float, Floats]:
        """The summed loss of the scores over `temperature`, and its gradient. Any right option will do."""
        every = log_softmax(self.scores / temperature)
        right = log_softmax(np.where(self.right, every, -np.inf))
        return float((right[self.right] - every[self.right]) @ np.exp(right[self.right])), np.exp(every) - np.exp(right)


class Attempt:
    """The network's choices for a batch, under the names `tags`, `heads` and `relations`."""

    def __init__(self, parameters: Parameters, batch: Batch, noise: Noise | None = None) -> None:
        self._gold = sentences, dependents, heads = batch.gold
        self._masks = {name: noise.connections(parameters[name].shape) for name in _RECURRENCES} if noise else {}
        parameters = parameters | {name: parameters[name] * mask for name, mask in self._masks.items()}
        dropout = noise.units if noise else no_dropout
        self.rows, self._incidence = batch.incidence(noise.clues(batch) if noise else 1.0)
        inputs = (self._incidence @ parameters["embeddings"][self.rows]).reshape(*batch.shape, -1)
        self._run = run = Pass(parameters, inputs, batch.lengths, dropout)
        relations, self._relations_backward = relation_scores(parameters, run.roles, batch.gold, dropout)
        self.choices = {
            "tags": Choices(run.tags[dependents, sentences], batch.tags),
            "heads": _one_right(run.heads[sentences, dependents], heads),
            "relations": _one_right(relations, batch.relations),
        }

    def gradients(self) -> tuple[float, Parameters]:
        """The summed loss and its gradients. That of the embeddings covers only `rows`."""
        sentences, dependents, _ = self._gold
        losses, (by_tag, by_head, by_relation) = zip(
            *(choices.loss() for choices in self.choices.values()), strict=True
        )
        d_tags, d_heads = np.zeros_like(self._run.tags), np.zeros_like(self._run.heads)
        d_tags[dependents, sentences] = by_tag
        d_heads[sentences, dependents] = by_head
        d_roles, of_relations = self._relations_backward(by_relation)
        d_inputs, gradients = self._run.backward(d_tags, d_heads, d_roles)
        for name, mask in self._masks.items():
            gradients[name] *= mask
        gradients["embeddings"] = self._incidence.T @ d_inputs.reshape(len(self._incidence), -1)
        return sum(losses), gradients | of_relations


def _one_right(scores: Floats, answers: Integers) -> Choices:
    return Choices(scores, answers[:, None] == np.arange(scores.shape[1]))
