"""The layers of the network. Each returns its output and a function that carries a gradient back through it.

That function takes the gradient of the output and returns those of the inputs, in their order.
Sequences are laid out as (position, sentence, feature).
"""

from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.floating[Any]]
Integers = NDArray[np.integer[Any]]
Backward = Callable[[Floats], tuple[Floats, ...]]

_DISTANCE_STEPS = np.array([1, 2, 3, 4, 5, 6, 8, 11, 15, 21, 31])
DISTANCES = 2 * len(_DISTANCE_STEPS) + 1


def distance_class(dependents: Integers, heads: Integers) -> Integers:
    """Classes of signed distance that widen as it grows. Class 0 is for the root, which has position 0."""
    offset = heads - dependents
    step = np.searchsorted(_DISTANCE_STEPS, np.abs(offset), side="right")
    return np.where(heads == 0, 0, step + len(_DISTANCE_STEPS) * (offset > 0))


def log_softmax(scores: Floats) -> Floats:
    """Log probabilities along the last axis."""
    shifted: Floats = scores - scores.max(axis=-1, keepdims=True)
    shifted -= np.log(np.exp(shifted).sum(axis=-1, keepdims=True))
    return shifted


def affine(inputs: Floats, matrix: Floats) -> tuple[Floats, Backward]:
    """A linear map of the last axis. The matrix's last row is the bias."""
    rows = inputs.reshape(-1, inputs.shape[-1])
    outputs = rows @ matrix[:-1]
    outputs += matrix[-1]

    def backward(gradient: Floats) -> tuple[Floats, ...]:
        gradient = gradient.reshape(outputs.shape)
        return (gradient @ matrix[:-1].T).reshape(inputs.shape), np.vstack([rows.T @ gradient, gradient.sum(axis=0)])

    return outputs.reshape(*inputs.shape[:-1], matrix.shape[1]), backward


def bilstm(inputs: Floats, entry: Floats, recurrence: Floats, lengths: Integers) -> tuple[Floats, Backward]:
    """An LSTM in each direction, their states side by side. Padding is read last in both, so it changes nothing."""
    steps, count, _ = inputs.shape
    size = recurrence.shape[1]
    positions = np.arange(steps)[:, None]
    mirror = np.where(positions < lengths, lengths - 1 - positions, positions), np.arange(count)

    def by_direction(pair: Floats) -> Floats:
        half = pair.shape[-1] // 2
        return np.stack([pair[..., :half], pair[..., half:][mirror]], axis=1)

    def by_position(pair: Floats) -> Floats:
        return np.concatenate([pair[:, 0], pair[:, 1][mirror]], axis=-1)

    drive, drive_backward = affine(inputs, entry)
    states, lstm_backward = _lstm(by_direction(drive), recurrence, size)

    def backward(gradient: Floats) -> tuple[Floats, ...]:
        d_drive, d_recurrence = lstm_backward(by_direction(gradient))
        return *drive_backward(by_position(d_drive)), d_recurrence

    return by_position(states), backward


def _lstm(gates: Floats, recurrence: Floats, size: int) -> tuple[Floats, Backward]:
    """Both directions in one loop over (position, direction, sentence, feature). Overwrites `gates`.

    A gate is (1 + tanh) / 2, so that one call squashes the three gates and the candidate.
    """
    steps = len(gates)
    states = np.zeros((steps + 1, *gates.shape[1:3], size), gates.dtype)
    cells, squashed = np.zeros_like(states), np.empty_like(states[1:])
    admit, keep, emit, candidate = (gates[..., part * size : (part + 1) * size] for part in range(4))
    scale = np.repeat(np.array([0.5, 0.5, 0.5, 1], gates.dtype), size)
    shift = 1 - scale
    for step, gate in enumerate(gates):
        gate += states[step] @ recurrence
        np.tanh(gate, out=gate)
        gate *= scale
        gate += shift
        cell = np.multiply(keep[step], cells[step], out=cells[step + 1])
        cell += admit[step] * candidate[step]
        np.multiply(emit[step], np.tanh(cell, out=squashed[step]), out=states[step + 1])

    def backward(gradient: Floats) -> tuple[Floats, ...]:
        d_gates = np.empty_like(gates)
        d_state, d_cell = np.zeros_like(states[0]), np.zeros_like(states[0])
        transposed = np.ascontiguousarray(recurrence.swapaxes(1, 2))
        peak = scale * scale
        for step in reversed(range(steps)):
            d_state += gradient[step]
            d_cell += d_state * emit[step] * (1 - np.square(squashed[step]))
            parts = d_cell * candidate[step], d_cell * cells[step], d_state * squashed[step], d_cell * admit[step]
            d_gate = np.concatenate(parts, axis=-1, out=d_gates[step])
            d_gate *= (peak - np.square(gates[step] - shift)) / scale
            d_cell *= keep[step]
            d_state = d_gate @ transposed
        d_recurrence = [states[:-1, way].reshape(-1, size).T @ d_gates[:, way].reshape(-1, 4 * size) for way in (0, 1)]
        return d_gates, np.stack(d_recurrence)

    return states[1:], backward


def biaffine(dependents: Floats, heads: Floats, matrix: Floats, reach: Floats) -> tuple[Floats, Backward]:
    """Scores as (sentence, dependent, head): how well the two match, and how each likes the distance between them."""
    steps = len(dependents)
    positions = np.arange(steps)
    distance = distance_class(positions[:, None], positions)
    queries, queries_backward = affine(dependents, matrix)
    upward, upward_backward = affine(dependents, reach[0])
    downward, downward_backward = affine(heads, reach[1])
    scores = queries.swapaxes(0, 1) @ heads.transpose(1, 2, 0)
    scores += upward.swapaxes(0, 1)[:, positions[:, None], distance]
    scores += downward.swapaxes(0, 1)[:, positions, distance]

    def backward(gradient: Floats) -> tuple[Floats, ...]:
        classes = np.eye(DISTANCES, dtype=gradient.dtype)[distance]
        d_dependents, d_matrix = queries_backward((gradient @ heads.swapaxes(0, 1)).swapaxes(0, 1))
        d_heads = (gradient.swapaxes(1, 2) @ queries.swapaxes(0, 1)).swapaxes(0, 1)
        d_below, d_upward = upward_backward(gradient.swapaxes(0, 1) @ classes)
        d_above, d_downward = downward_backward(gradient.transpose(2, 0, 1) @ classes.swapaxes(0, 1))
        return d_dependents + d_below, d_heads + d_above, d_matrix, np.stack([d_upward, d_downward])

    return scores, backward


def scatter(rows: Integers, values: Floats, count: int) -> Floats:
    """The sums of `values` by their row among `count`: the gradient of a look-up. Far quicker than `np.add.at`."""
    incidence = np.zeros((count, len(rows)), values.dtype)
    incidence[rows, np.arange(len(rows))] = 1
    return incidence @ values
