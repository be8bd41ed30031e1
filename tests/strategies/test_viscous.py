"""Section 7.2 of Stock's paper."""

import pytest


@pytest.mark.parametrize(
    ("text", "verb", "second", "object_"),
    [
        ("A Napoli preferisco Roma a Milano.", 3, 5, "Roma"),
        ("A Torino antepongo il lavoro al riposo.", 3, 6, "il lavoro"),
        ("In estate metto i libri in cantina.", 3, 6, "i libri"),
    ],
)
@pytest.mark.parametrize("weights", [True, False])
def test_oscillation(italian, text, verb, second, object_, weights):
    run = italian.start(text, strategy="viscous", weights=weights)
    result = run.finish()
    roles = [hypothesis.attachments[1].role for hypothesis in run.hypotheses[1:]]
    assert roles == ["modifier"] + ["argument"] * (second - verb) + ["modifier"] * (len(run.words) - second + 1)
    assert [row.word for row in run.measures if row.switch] == [verb, second]
    assert result.best.words == italian.parse(text, weights=weights).best.words

    # The object is already there: going back to the first hypothesis takes the edge that the second one used.
    def objects(steps):
        return {s.task.inactive for s in steps if s.task.role == "argument" and s.task.end == second - 1}

    turn = [step for step in run.steps if step.heard == second]
    before = [step for step in run.steps if step.heard < second]
    assert not [step for step in turn if step.task.start >= verb and step.task.end < second]
    assert objects(turn) <= objects(before)
    assert {run.edge(edge).text for edge in objects(turn)} == {object_}


def test_without_a_second_preposition_the_argument_stays(italian):
    run = italian.start("A Napoli preferisco Roma.", strategy="viscous", first=True)
    run.finish()
    assert [row.form for row in run.measures if row.switch] == ["preferisco"]


def test_the_words_are_heard_in_order(italian):
    run = italian.start("Maria legge un libro.", strategy="viscous")
    for heard in range(1, 6):
        assert run.next_word().task.kind == "lexical"
        assert run.counters.heard == max(step.task.end for step in run.steps) == heard
