"""The network: summed clue embeddings, two BiLSTM layers, and scores for tags, heads and relations.

It follows Dozat and Manning's biaffine parser. Training and parsing run the same forward pass.
"""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from wednesday.weights.layers import DISTANCES, Floats, Integers, affine, biaffine, bilstm, distance_class, scatter

Parameters = dict[str, Floats]
Dropout = Callable[[tuple[int, ...]], Floats | float]


class Sizes(NamedTuple):
    """The widths of the layers."""

    embedding: int = 80
    state: int = 128
    merger: int = 96
    relation: int = 96


def shapes(sizes: Sizes, clues: int, tags: int, relations: int) -> dict[str, tuple[int, ...]]:
    """The name and shape of every parameter."""
    embedding, state, merger, relation = sizes
    word = embedding + 2 * state
    return {
        "embeddings": (clues, embedding),
        "lower_entry": (embedding + 1, 8 * state),
        "lower_recurrence": (2, state, 4 * state),
        "upper_entry": (2 * state + 1, 8 * state),
        "upper_recurrence": (2, state, 4 * state),
        "tags": (word + 1, tags),
        "merger_roles": (word + 1, 2 * merger),
        "match": (merger + 1, merger),
        "reach": (2, merger + 1, DISTANCES),
        "relation_roles": (word + 1, 2 * relation),
        "relation_distances": (DISTANCES, relation),
        "relations": (relation + 1, relations),
    }


def no_dropout(shape: tuple[int, ...]) -> float:
    """Keeps every unit."""
    return 1.0


class Pass:
    """One run over a padded batch of sentences, each with the root at position 0.

    `tags` is (position, sentence, tag) and `heads` is (sentence, dependent, head); both are unnormalised.
    """

    def __init__(self, parameters: Parameters, inputs: Floats, lengths: Integers, dropout: Dropout = no_dropout):
        self._parameters = p = parameters
        self._input_mask = dropout(inputs.shape)
        inputs = inputs * self._input_mask
        lower, self._lower = bilstm(inputs, p["lower_entry"], p["lower_recurrence"], lengths)
        self._lower_mask = dropout(lower.shape)
        lower *= self._lower_mask
        upper, self._upper = bilstm(lower, p["upper_entry"], p["upper_recurrence"], lengths)
        self._upper_mask = dropout(upper.shape)
        words = np.concatenate([inputs, lower + upper * self._upper_mask], axis=-1)

        self.tags, self._tags = affine(words, p["tags"])

        roles, self._merger_roles = affine(words, p["merger_roles"])
        self._role_mask = (roles > 0).astype(roles.dtype) * dropout(roles.shape)
        dependents, heads = np.split(roles * self._role_mask, 2, axis=-1)
        self.heads, self._heads = biaffine(dependents, heads, p["match"], p["reach"])
        positions = np.arange(len(inputs))
        self.heads[:, positions[1:], positions[1:]] = -np.inf
        self.heads.swapaxes(1, 2)[positions >= lengths[:, None]] = -np.inf

        self.roles, self._relation_roles = affine(words, p["relation_roles"])

    def backward(self, d_tags: Floats, d_heads: Floats, d_roles: Floats) -> tuple[Floats, Parameters]:
        """The gradients of the inputs and of the parameters, given those of `tags`, `heads` and `roles`."""
        d: Parameters = {}
        d_dependents, d_governors, d["match"], d["reach"] = self._heads(d_heads)
        d_merger_roles = np.concatenate([d_dependents, d_governors], axis=-1) * self._role_mask
        from_mergers, d["merger_roles"] = self._merger_roles(d_merger_roles)
        from_relations, d["relation_roles"] = self._relation_roles(d_roles)
        from_tags, d["tags"] = self._tags(d_tags)
        width = self._parameters["embeddings"].shape[1]
        d_inputs, d_states = np.split(from_mergers + from_relations + from_tags, [width], axis=-1)
        d_lower, d["upper_entry"], d["upper_recurrence"] = self._upper(d_states * self._upper_mask)
        from_lower, d["lower_entry"], d["lower_recurrence"] = self._lower((d_states + d_lower) * self._lower_mask)
        return (d_inputs + from_lower) * self._input_mask, d


class Mergers(NamedTuple):
    """Pairs of words in a batch, as three parallel arrays."""

    sentences: Integers
    dependents: Integers
    heads: Integers


def relation_scores(
    parameters: Parameters, roles: Floats, mergers: Mergers, dropout: Dropout = no_dropout
) -> tuple[Floats, Callable[[Floats], tuple[Floats, Parameters]]]:
    """Unnormalised scores as (merger, relation) from a pass's `roles`, and the way back to those and the parameters."""
    sentences, dependents, heads = mergers
    steps, count, _ = roles.shape
    width = roles.shape[-1] // 2
    distances = distance_class(dependents, heads)
    hidden = roles[dependents, sentences, :width] + roles[heads, sentences, width:]
    hidden += parameters["relation_distances"][distances]
    mask = (hidden > 0).astype(hidden.dtype) * dropout(hidden.shape)
    scores, scores_backward = affine(hidden * mask, parameters["relations"])

    def backward(gradient: Floats) -> tuple[Floats, Parameters]:
        d_hidden, d_relations = scores_backward(gradient)
        d_hidden *= mask
        d_roles = np.hstack([scatter(end * count + sentences, d_hidden, steps * count) for end in (dependents, heads)])
        d_distances = scatter(distances, d_hidden, DISTANCES)
        return d_roles.reshape(roles.shape), {"relations": d_relations, "relation_distances": d_distances}

    return scores, backward
