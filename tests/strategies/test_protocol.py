"""Strategies of the user's own."""

import pytest

from wednesday import OptionError, Strategy, StrategyError
from wednesday.strategies import GardenPath

TEXT = "La luna splende."


class Pessimist(Strategy):
    """Runs the newest task, until a failure makes it turn to the oldest."""

    def begin(self):
        self.sign, self.objections = -1, []

    def priority(self, task):
        return self.sign * task.id

    def observe(self, step):
        self.objections += step.objections
        if not step.succeeded and self.sign < 0:
            self.sign = 1
            return True
        return False


@pytest.mark.parametrize("strategy", [lambda task: -task.likelihood, Pessimist, Pessimist(), GardenPath(margin=1)])
def test_a_function_a_class_or_an_object_will_do(italian, strategy):
    assert italian.parse(TEXT, strategy=strategy).status == "complete"


def test_a_strategy_hears_of_failures_and_ranks_again(italian):
    strategy = Pessimist()
    run = italian.start("La luna splendono.", strategy=strategy, profile="strict")
    while run.step().succeeded:
        ids = [task.id for task in run.agenda]
        assert ids == sorted(ids, reverse=True)
    ids = [task.id for task in run.agenda]
    assert len(ids) > 1 and ids == sorted(ids)
    run.finish()
    assert "features" in strategy.objections


def test_tasks_show_impulses_idioms_and_parents(italian):
    run = italian.start("Il ladro tagliò la corda.")
    run.finish()
    tasks = [step.task for step in run.steps]
    assert any("obj" in task.open and "subj" in task.filled for task in tasks)
    assert max(task.activation for task in tasks if task.idiom == "tagliare la corda") >= 10
    for at, task in enumerate(tasks):
        assert task.parent is None if task.kind == "lexical" else task.parent in [each.id for each in tasks[:at]]
    with pytest.raises(AttributeError):
        tasks[0].cost = 0


def test_a_file_is_read_again_when_it_changes(italian, tmp_path):
    file = tmp_path / "mine.py"
    firsts = []
    for sign in "+-":
        file.write_text(f"def order(task):\n    return {sign}task.start\n")
        firsts.append(italian.start(TEXT, strategy=f"{file}:order").step().task.text)
    assert firsts == ["La", "."]


@pytest.mark.parametrize(
    ("source", "said"),
    [
        ("def mine(task):\n    return task.lenght", r"(?s)mine\.py\", line 2, in mine.*AttributeError"),
        ("def mine(task):\n    pass", "a priority is a number"),
        ("def mine(task):\n    return float('nan')", "a priority is a number"),
        ("def mine(task):\n    return task.id or 'first'", "not supported between"),
        ("def mine(task)", "SyntaxError"),
        ("import no_such_module", r"(?s)line 1.*no_such_module"),
        ("class mine:\n    def __init__(self, weight): ...", "weight"),
        ("class mine:\n    priority = id\n    def begin(self): 1 / 0", r"(?s)line 3, in begin.*ZeroDivision"),
        ("class mine:\n    priority = id\n    def observe(self, step): 1 / 0", r"(?s)in observe.*ZeroDivision"),
    ],
)
def test_a_fault_is_reported_as_the_users(italian, tmp_path, source, said):
    (tmp_path / "mine.py").write_text(source)
    with pytest.raises(StrategyError, match=said) as caught:
        italian.parse(TEXT, strategy=f"{tmp_path / 'mine.py'}:mine")
    assert "scheduler.py" not in str(caught.value)


@pytest.mark.parametrize(
    ("strategy", "said"),
    [
        ("viscuous", 'did you mean "viscous"'),
        ("viscous:viscocity=1", 'did you mean "viscosity"'),
        ("viscous:margin=nan", "must be a number"),
        ("garden-path:lookahead=maybe", "on or off"),
        ("random:seed=1.5", "whole number"),
        ("no-such-file.py:mine", "no-such-file.py"),
        ("mine.py", "mine.py:OBJECT"),
        (f"{__file__}:Pesimist", 'did you mean "Pessimist"'),
        (3, "a strategy is"),
        (None, "a strategy is"),
    ],
)
def test_a_wrong_strategy_is_named(italian, strategy, said):
    with pytest.raises(OptionError, match=said):
        italian.parse(TEXT, strategy=strategy)
