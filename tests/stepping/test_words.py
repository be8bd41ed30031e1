"""Word by word: hypotheses and measures."""

import pytest

from wednesday import InputError


def predicates(hypothesis):
    return {each.predicate: each for each in hypothesis.net.propositions}


@pytest.mark.parametrize("strategy", ["viscous", "garden-path", "best-first"])
def test_a_listener_has_a_meaning_and_expectations_before_the_end(italian, strategy):
    listener = italian.listen(strategy=strategy)
    listener.feed("Maria")
    hypothesis = listener.feed("mette")
    assert predicates(hypothesis)["mettere"].arguments == {"agent": predicates(hypothesis)["Maria"].node}
    assert {"obj", "locative"} <= {impulse.function for impulse in hypothesis.open}

    hypothesis = listener.feed("il")
    assert "n" in hypothesis.expected
    hypothesis = listener.feed("libro")
    assert predicates(hypothesis)["mettere"].arguments["theme"] == predicates(hypothesis)["libro"].node
    assert hypothesis.open[0].function == "locative" and "pp" in hypothesis.open[0].categories
    assert listener.text == "Maria mette il libro"


def test_an_unfinished_phrase_is_part_of_the_meaning(italian):
    hypothesis = italian.listen().feed("Gianni dice che Maria legge")
    said = predicates(hypothesis)
    assert said["leggere"].node in said["dire"].arguments.values()
    assert [each.clauses for each in hypothesis.attachments] == [(2,), (2,), (5, 2), (5, 2), (5, 2)]
    assert 0 < hypothesis.likelihood <= 1


def test_a_refused_word_is_not_kept(italian):
    listener = italian.listen()
    listener.feed("Maria")
    with pytest.raises(InputError):
        listener.feed("a" * 10_000)
    assert listener.text == "Maria"


@pytest.mark.parametrize("strategy", ["viscous", "best-first", "depth-first"])
@pytest.mark.parametrize("text", ["Maria va al mare.", "Chi vede Maria?", "Il libro che leggo finisce."])
def test_the_measures_add_up(italian, strategy, text):
    run = italian.start(text, strategy=strategy, first=True)
    run.finish()
    rows = run.measures
    assert tuple(row.form for row in rows) == run.words
    assert sum(row.tasks for row in rows) == run.counters.tasks
    assert sum(row.work for row in rows) == sum(step.heard > 0 for step in run.steps)
    assert sum(row.fall for row in rows) == pytest.approx(-rows[-1].log_likelihood, abs=1e-4)
    for length, hypothesis in enumerate(run.hypotheses, 1):
        assert [each.form for each in hypothesis.attachments] == list(run.words[:length])
