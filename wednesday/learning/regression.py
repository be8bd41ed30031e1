"""Logistic regression on sparse binary features."""

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Indices = NDArray[np.intp]
STEPS, RATE = 150, 0.1


def fit(rows: Indices, columns: Indices, offsets: Floats, targets: Floats, penalties: Floats) -> Floats:
    """The weight of each column. Row `rows[i]` has the feature `columns[i]`, and its log odds start from its offset.

    Each weight has a Gaussian prior around 0, whose precision is its penalty. The loss is convex, so full-batch Adam
    with a falling rate ends in the same place on every run.
    """
    weights, mean, square = (np.zeros(len(penalties)) for _ in range(3))
    for step in range(1, STEPS + 1):
        odds = offsets + np.bincount(rows, weights[columns], len(offsets))
        errors = 0.5 + 0.5 * np.tanh(odds / 2) - targets
        gradient = np.bincount(columns, errors[rows], len(weights)) + penalties * weights
        mean, square = 0.9 * mean + 0.1 * gradient, 0.99 * square + 0.01 * gradient**2
        direction = mean / (1 - 0.9**step) / (np.sqrt(square / (1 - 0.99**step)) + 1e-3)
        weights -= RATE * (1 - step / (STEPS + 1)) * direction
    return weights
