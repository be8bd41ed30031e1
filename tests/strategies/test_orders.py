"""Scheduling orders the work and drops none of it."""

import pytest

from wednesday.strategies import BUILT_IN

SEEDS = [f"random:seed={seed}" for seed in range(100)]


def outcome(parser, text, strategy, **options):
    result = parser.parse(text, exhaustive=True, n=20, strategy=strategy, **options)
    assert not result.pruned
    return result.status, result.analyses, result.idioms


@pytest.mark.parametrize(
    ("text", "status", "seeds"),
    [
        ("Chi dorme?", "complete", 100),
        ("A Napoli preferisco Roma.", "complete", 5),
        ("Tirò le cuoia.", "complete", 20),
        ("La luna splendono.", "relaxed", 20),
        ("il il di luna", "partial", 100),
    ],
)
def test_unpruned_every_order_gives_the_same_analyses(italian, text, status, seeds):
    expected = outcome(italian, text, "best-first")
    assert expected[0] == status
    assert bool(expected[2]) == ("cuoia" in text)
    for strategy in [*BUILT_IN, *SEEDS[:seeds]]:
        assert outcome(italian, text, strategy) == expected, strategy


@pytest.mark.parametrize("strategy", BUILT_IN)
def test_every_strategy_finishes_an_ordinary_sentence(italian, strategy):
    text = "I ragazzi mangiano la torta."
    result = italian.parse(text, strategy=strategy)
    assert result.status == "complete"
    assert result.best.words == italian.parse(text).best.words
    assert italian.parse(text, strategy=strategy, first=True).status == "complete"


def order(parser, text, strategy):
    run = parser.start(text, strategy=strategy)
    run.finish()
    return [step.task for step in run.steps]


def test_a_seed_fixes_the_order(italian):
    one, again, other = ([t.id for t in order(italian, "Maria dorme.", f"random:seed={s}")] for s in (1, 1, 2))
    assert one == again != other


def test_breadth_first_is_a_queue_and_depth_first_a_stack(italian):
    ids = [task.id for task in order(italian, "Maria dorme.", "breadth-first")]
    assert ids == sorted(ids)
    run = italian.start("Maria dorme.", strategy="depth-first")
    run.step(3)
    proposed = [task.id for task in run.agenda if task.kind != "lexical"]
    assert run.agenda[0].id == max(proposed)


def test_idiom_first_and_literal_first_choose_the_first_analysis(italian):
    text = "Il ladro tagliò la corda."
    assert italian.parse(text, strategy="idiom-first", first=True).best.idioms
    assert not italian.parse(text, strategy="literal-first", first=True).best.idioms
