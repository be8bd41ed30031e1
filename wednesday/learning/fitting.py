"""The training loop."""

import numpy as np

from wednesday.learning.batches import batches
from wednesday.learning.calibration import Check, calibrate, tempered
from wednesday.learning.lessons import Lessons
from wednesday.learning.noise import Noise
from wednesday.learning.objective import Attempt
from wednesday.learning.optimiser import Optimiser
from wednesday.weights.network import Parameters

BATCH_WORDS = 400
HELD_OUT_UNTIL = 0.8  # then the held-out trees set the temperatures and join the rest
AVERAGED = 0.07  # the running average looks back over about this share of all steps
_FEWEST_BATCHES = 8  # an epoch over a small corpus takes smaller batches, or it would hardly move


def fit(
    parameters: Parameters,
    lessons: Lessons,
    noise: Noise,
    epochs: int,
    rate: float,
    random: np.random.Generator,
    progress: bool,
) -> tuple[Parameters, dict[str, Check]]:
    """Averaged and calibrated parameters, and how they did on held-out trees. Overwrites `parameters`."""
    from tqdm import tqdm

    words = min(BATCH_WORDS, lessons.words // _FEWEST_BATCHES + 1)
    optimiser = Optimiser(parameters)
    checks: dict[str, Check] = {}
    layout = "{l_bar}{bar}| epoch {n:.1f}/{total} [{elapsed}<{remaining}{postfix}]"
    with tqdm(total=epochs, desc="Training", bar_format=layout, disable=not progress) as bar:
        for epoch in range(1, epochs + 1):
            lesson = lessons.draw(with_held_out=bool(checks))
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
            if lessons.held_out and not checks and epoch >= HELD_OUT_UNTIL * epochs:
                checks = calibrate(optimiser.average, batches(lessons.held_out, words, random))
    return tempered(optimiser.average, checks), checks


def _schedule(done: float) -> float:
    """The share of the full learning rate: a short rise, a plateau, and a long fall."""
    return min(done / 0.03, 1, 0.1 + 1.5 * (1 - done))
