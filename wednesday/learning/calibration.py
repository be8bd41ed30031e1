"""Temperature scaling: makes the probabilities as sure as held-out sentences bear out."""

from collections.abc import Iterable, Mapping, Sequence
from typing import TypedDict

import numpy as np

from wednesday.learning.batches import Batch
from wednesday.learning.objective import Attempt, Choices
from wednesday.weights.network import Parameters

# Each kind of score is linear in these parameters, so scaling them scales it.
_OUTPUTS = {"tags": ("tags",), "heads": ("match", "reach"), "relations": ("relations",)}
_TEMPERATURES = [twentieths / 20 for twentieths in range(16, 51)]


class Check(TypedDict):
    """How one kind of choice did on held-out words."""

    accuracy: float
    temperature: float  # the divisor of its scores that gives the least loss


def calibrate(parameters: Parameters, held_out: Iterable[Batch]) -> dict[str, Check]:
    """A check each for tags, heads and relations."""
    attempts = [Attempt(parameters, batch).choices for batch in held_out]
    return {kind: _check([choices[kind] for choices in attempts]) for kind in _OUTPUTS}


def _check(parts: Sequence[Choices]) -> Check:
    hits = np.concatenate([right[np.arange(len(right)), scores.argmax(axis=1)] for scores, right in parts])
    best = min(_TEMPERATURES, key=lambda temperature: sum(choices.loss(temperature)[0] for choices in parts))
    return {"accuracy": round(float(hits.mean()), 4), "temperature": best}


def tempered(parameters: Parameters, checks: Mapping[str, Check]) -> Parameters:
    """Parameters whose scores are already divided by their temperatures."""
    return parameters | {
        name: parameters[name] / check["temperature"] for kind, check in checks.items() for name in _OUTPUTS[kind]
    }
