"""Adam, with decoupled weight decay, gradient clipping and a running average of the parameters."""

import numpy as np

from wednesday.weights.layers import Integers
from wednesday.weights.network import Parameters

MOMENTUM, MEMORY = 0.9, 0.98
DECAY = 0.15
EMBEDDING_PACE = 2.0  # an embedding is updated only when its clue turns up
_EPSILON = 1e-4  # gradients are sums over a batch, not means


class Optimiser:
    """Updates `parameters` in place."""

    def __init__(self, parameters: Parameters) -> None:
        self.parameters = parameters
        self.average = {name: values.copy() for name, values in parameters.items()}
        self._means = {name: np.zeros_like(values) for name, values in parameters.items()}
        self._squares = {name: np.zeros_like(values) for name, values in parameters.items()}
        self._steps = 0
        self._usual_norm = np.inf

    def step(self, gradients: Parameters, rows: Integers, rate: float) -> None:
        """One update. The gradient of the embeddings covers only `rows`."""
        self._steps += 1
        clip = self._clip(gradients)
        correction = (1 - MEMORY**self._steps) ** 0.5 / (1 - MOMENTUM**self._steps)
        for name, gradient in gradients.items():
            part, pace = (rows, rate * EMBEDDING_PACE) if name == "embeddings" else (slice(None), rate)
            values, mean, square = (table[name][part] for table in (self.parameters, self._means, self._squares))
            mean *= MOMENTUM
            mean += (1 - MOMENTUM) * clip * gradient
            square *= MEMORY
            square += (1 - MEMORY) * clip**2 * np.square(gradient)
            values *= 1 - pace * DECAY
            values -= pace * correction * mean / (np.sqrt(square) + _EPSILON)
            if part is rows:  # indexing by rows made copies
                self.parameters[name][rows], self._means[name][rows], self._squares[name][rows] = values, mean, square

    def update_average(self, share: float) -> None:
        """Moves the average this share of the way to the present parameters."""
        for name, values in self.parameters.items():
            self.average[name] += share * (values - self.average[name])

    def _clip(self, gradients: Parameters) -> float:
        """The factor that keeps a gradient within twice the recent norm."""
        norm = sum(float(np.vdot(gradient, gradient)) for gradient in gradients.values()) ** 0.5 + _EPSILON
        allowed = min(norm, 2 * self._usual_norm)
        self._usual_norm = allowed if self._steps == 1 else 0.95 * self._usual_norm + 0.05 * allowed
        return float(allowed / norm)
