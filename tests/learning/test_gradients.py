import numpy as np
import pytest

from wednesday.learning.batches import Batch, Encoder, batches
from wednesday.learning.calibration import calibrate, tempered
from wednesday.learning.noise import Noise
from wednesday.learning.objective import Attempt
from wednesday.learning.start import count_clues, starting_weights
from wednesday.weights import Weights
from wednesday.weights.network import Sizes, shapes


def lexicon(forms):
    return [[f"length={len(form)}"] for form in forms]


@pytest.fixture
def gold(trees, clauses):
    return trees(
        clauses[1],
        "Piove/VERB/0/root/Mood=Ind",
        "Vedere/VERB/0/root correndo/VERB/1/advcl/VerbForm=Ger dormire/VERB/1/xcomp/VerbForm=Inf",
    )


@pytest.fixture
def weights(gold):
    random, sizes = np.random.default_rng(1), Sizes(5, 4, 3, 6)
    names = starting_weights("it", gold, count_clues(gold * 2, lexicon), None, random)
    layout = shapes(sizes, len(names.clues), len(names.tags), len(names.relations))
    parameters = {name: random.normal(0, 0.3, shape) for name, shape in layout.items()}
    return Weights("it", names.tags, names.relations, names.clues, sizes, parameters)


@pytest.fixture
def batch(weights, gold):
    return Batch([Encoder(weights, lexicon)(tree) for tree in gold])


@pytest.mark.parametrize("noisy", [False, True])
def test_the_backward_pass_agrees_with_finite_differences(weights, batch, noisy):
    def attempt(parameters):
        noise = Noise(np.full(len(weights.clues), 5.0), np.random.default_rng(2)) if noisy else None
        return Attempt(parameters, batch, noise)

    first = attempt(weights.parameters)
    _, gradients = first.gradients()
    assert gradients.keys() == weights.parameters.keys()
    random = np.random.default_rng(3)
    for name, values in weights.parameters.items():
        for _ in range(3):
            step = random.normal(0, 1e-6, values.shape)
            above, below = (attempt(weights.parameters | {name: values + way}).gradients()[0] for way in (step, -step))
            expected = np.vdot(gradients[name], step[first.rows] if name == "embeddings" else step)
            assert (above - below) / 2 == pytest.approx(expected, rel=1e-4), name


def test_a_padded_batch_scores_as_each_sentence_does_alone(weights, gold, batch):
    alone = 0.0
    for tree in gold:
        forms = [word.form for word in tree]
        context = weights.context(forms, lexicon(forms))
        for index, word in enumerate(tree):
            head = (word.head - 1) % (len(tree) + 1)
            alone -= np.logaddexp.reduce([context.tags[index, weights.tags.index(tag)] for tag in word.tags])
            alone -= context.heads[index, head] + context.relations(index, head)[weights.relations.index(word.relation)]
    assert Attempt(weights.parameters, batch).gradients()[0] == pytest.approx(alone)


def test_calibration_cools_weights_that_are_sure_and_wrong(weights, batch):
    rash = weights.parameters | {name: weights.parameters[name] * 30 for name in ("tags", "match", "relations")}
    checks = calibrate(rash, [batch])
    before, after = Attempt(rash, batch).choices, Attempt(tempered(rash, checks), batch).choices
    for kind, check in checks.items():
        assert check["temperature"] > 1
        assert after[kind].scores == pytest.approx(before[kind].scores / check["temperature"])


def test_batches_hold_every_word_once(weights, gold):
    examples = [Encoder(weights, lexicon)(tree) for tree in gold * 20]
    made = list(batches(examples, 30, np.random.default_rng(0)))
    assert len(made) > 5
    assert sorted(length - 1 for batch in made for length in batch.lengths) == sorted(map(len, gold * 20))
