"""The training loop."""

from collections.abc import Sequence
from random import Random

import numpy as np

from wednesday.learning.batches import Encoder, batches
from wednesday.learning.calibration import Check, calibrate, tempered
from wednesday.learning.noise import Noise
from wednesday.learning.objective import Attempt
from wednesday.learning.optimiser import Optimiser
from wednesday.learning.treebank import Tree
from wednesday.learning.variants import variant
from wednesday.weights.network import Parameters

BATCH_WORDS = 400
VARIANTS = 0.35  # the share of trees that an epoch sees cut down
HELD_OUT = 0.04  # the share of trees kept back for calibration; they join the rest for the last epochs
HELD_OUT_UNTIL = 0.8
AVERAGED = 0.07  # the running average looks back over about this share of all steps
_FEWEST_HELD_OUT = 20  # fewer trees say nothing about calibration
_FEWEST_BATCHES = 8  # an epoch over a small corpus takes smaller batches, or it would hardly move


def fit(
    parameters: Parameters,
    trees: Sequence[Tree],
    encode: Encoder,
    noise: Noise,
    epochs: int,
    rate: float,
    random: np.random.Generator,
    progress: bool,
) -> tuple[Parameters, dict[str, Check]]:
    """Averaged and calibrated parameters, and how they did on held-out trees. Overwrites `parameters`."""
    from tqdm import tqdm

    examples = [encode(tree) for tree in trees]
    words = min(BATCH_WORDS, sum(map(len, trees)) // _FEWEST_BATCHES + 1)
    order = random.permutation(len(trees)).tolist()
    held = int(HELD_OUT * len(trees)) if HELD_OUT * len(trees) >= _FEWEST_HELD_OUT else 0
    chance = Random(int(random.integers(1 << 32)))
    optimiser = Optimiser(parameters)
    checks: dict[str, Check] = {}
    layout = "{l_bar}{bar}| epoch {n:.1f}/{total} [{elapsed}<{remaining}{postfix}]"
    with tqdm(total=epochs, desc="Training", bar_format=layout, disable=not progress) as bar:
        for epoch in range(1, epochs + 1):
            lesson = [
                encode(variant(trees[index], chance)) if chance.random() < VARIANTS else examples[index]
                for index in order[0 if checks else held :]
            ]
            steps, total = list(batches(lesson, words, random)), 0.0
            for step, batch in enumerate(steps, 1):
                done = epoch - 1 + step / len(steps)
                attempt = Attempt(parameters, batch, noise)
                loss, gradients = attempt.gradients()
                optimiser.step(gradients, attempt.rows, rate * _schedule(done / epochs))
                if (len(steps) - step) % _FEWEST_BATCHES == 0:
                    optimiser.update_average(min(1, _FEWEST_BATCHES / (AVERAGED * epochs * len(steps))))
                total += loss
                bar.update(done - bar.n)
            bar.set_postfix(loss=f"{total / sum(len(example.heads) for example in lesson):.3f}")
            if held and not checks and epoch >= HELD_OUT_UNTIL * epochs:
                checks = calibrate(optimiser.average, batches([examples[i] for i in order[:held]], words, random))
    return tempered(optimiser.average, checks), checks


def _schedule(done: float) -> float:
    """The share of the full learning rate: a short rise, a plateau, and a long fall."""
    return min(done / 0.03, 1, 0.1 + 1.5 * (1 - done))
