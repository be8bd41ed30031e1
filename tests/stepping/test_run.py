import json

import pytest

from wednesday import InputError, OptionError

TEXT = "Maria vede un uomo con un cane."


def state(run):
    return [task.to_dict() for task in run.agenda], run.chart, [step.to_dict() for step in run.steps], run.finished


def ids(run):
    return [task.id for task in run.agenda]


@pytest.mark.parametrize("strategy", ["best-first", "viscous", "garden-path", "random:seed=3"])
@pytest.mark.parametrize("text", ["La luna splende.", "La luna splendono.", "il il di luna"])
def test_stepping_to_the_end_is_parsing_however_much_one_looks(italian, text, strategy):
    run = italian.start(text, strategy=strategy, n=3)
    while run.step(7):
        assert run.counters.tasks == len(run.steps)
        assert run.agenda is not None and len(run.measures) == run.counters.heard
    assert run.finished and run.step() is None
    assert run.result == italian.parse(text, strategy=strategy, n=3)


def test_next_analysis(italian):
    run = italian.start(TEXT, n=5, profile="strict")
    assert run.result.status == "none"
    run.next_analysis()
    assert run.result.status == "complete" and not run.finished
    found = run.counters
    assert 0 < found.penetrance <= 1
    assert found.tasks == found.lexical + found.extension + found.insertion + found.virtual
    run.next_analysis()
    assert run.counters.derivations > found.derivations


@pytest.mark.parametrize("strategy", ["best-first", "breadth-first", "viscous"])
def test_editing_the_agenda(italian, strategy):
    run = italian.start(TEXT, strategy=strategy)
    run.step(5)
    a, b, c, d, *rest = ids(run)
    run.move_before(d, b)
    assert ids(run) == [a, d, b, c, *rest]
    run.move_after(a, d)
    assert ids(run) == [d, a, b, c, *rest]
    run.switch(d, c)
    assert ids(run) == [c, a, b, d, *rest]
    run.delete(run.agenda[1])
    assert ids(run) == [c, b, d, *rest]
    run.move_before(rest[-1], c)
    assert run.step().task.id == rest[-1]
    assert run.result.pruned
    for _ in range(6):
        assert run.undo()
    assert ids(run) == [a, b, c, d, *rest]
    assert run.undo() and not run.undo() and not run.steps


def test_deleting_tasks_changes_the_analysis(italian):
    run = italian.start("La luna splende.", profile="strict")
    for task in run.agenda:
        if task.text == "splende":
            run.delete(task)
    assert run.finish().status == "none"


@pytest.mark.parametrize("strategy", ["best-first", "random", "viscous"])
def test_going_back(italian, strategy):
    run = italian.start("Maria legge un libro.", strategy=strategy)
    run.step(10)
    earlier = state(run)
    result = run.finish()
    run.undo()
    assert state(run) == earlier
    run.finish()
    run.back(len(run.steps) - 10)
    assert state(run) == earlier
    assert run.finish() == result
    run.back(10**6)
    assert not run.steps and not run.undo()


@pytest.mark.parametrize(
    "call",
    [
        lambda run: run.delete(10**6),
        lambda run: run.switch(0, 0),
        lambda run: run.move_after("first", 1),
        lambda run: run.edge(10**6),
        lambda run: run.step(-1),
        lambda run: run.back(1.5),
    ],
)
def test_a_wrong_call_changes_nothing(italian, call):
    run = italian.start(TEXT)
    before = state(run)
    with pytest.raises(OptionError):
        call(run)
    assert state(run) == before and not run.undo()


def test_there_must_be_words(italian):
    with pytest.raises(InputError, match="no words"):
        italian.start(" ")


def test_every_edge_can_be_inspected(italian):
    run = italian.start("Il ladro tagliò la corda.")
    run.finish()
    details = [run.edge(edge) for edge in run.chart]
    assert json.loads(json.dumps([each.to_dict() for each in (*details, *run.steps, run.counters, *run.measures)]))
    assert {each.kind for each in details} == {"word", "sleeping", "waiting", "backlog", "active", "inactive"}
    assert len({each.id for each in details}) == len(details)
    assert sum(each.kind == "sleeping" for each in details) == run.counters.sleeping - run.counters.awakened

    verb = next(each for each in details if (each.kind, each.text) == ("active", "Il ladro tagliò"))
    assert [(filler.function, filler.text) for filler in verb.functions] == [("subj", "Il ladro")]
    assert "obj" in [impulse.function for impulse in verb.open]
    assert {each.predicate for each in verb.net.propositions} >= {"ladro"}
    assert "tagliare la corda" in verb.activations
    assert any(each.idiom == "tagliare la corda" and "idiom" in each.factors for each in details)
    assert any((c.role, c.text) == ("argument", "Il ladro") for each in details for c in each.candidates)


@pytest.mark.parametrize("strategy", ["best-first", "random:seed=4", "garden-path:late-closure=off,margin=0.25"])
def test_a_saved_run_replays_exactly(italian, tmp_path, strategy):
    run = italian.start("Maria legge un libro.", strategy=strategy, n=2)
    run.step(12)
    run.switch(*run.agenda[:2])
    run.step(5)
    run.save(tmp_path / "run.json")
    again = italian.replay(tmp_path / "run.json")
    assert state(again) == state(run)
    assert again.finish() == run.finish()
    run.save(tmp_path / "run.json")
    assert state(italian.replay(tmp_path / "run.json")) == state(run)


def test_a_run_replays_without_the_users_strategy(italian, tmp_path):
    run = italian.start("Maria legge un libro.", strategy=lambda task: (-task.start, task.cost))
    run.finish()
    run.save(tmp_path / "run.json")
    assert italian.replay(tmp_path / "run.json").result == run.result


@pytest.mark.parametrize(
    ("change", "said"),
    [
        ({"version": 99}, "version 99"),
        ({"format": "other"}, "not a saved run"),
        ({"events": [["jump", [1]]]}, "not a saved run"),
        ({"language": "de"}, 'language "de"'),
        ({"text": "Piove."}, "does not replay"),
        ({"digest": "0"}, "does not replay"),
        ({"options": {"strategy": "code.py:run"}}, "cannot be used"),
        ({"options": {"n": 0}}, "cannot be used"),
    ],
)
def test_a_file_that_does_not_fit_is_refused(italian, tmp_path, change, said):
    path = tmp_path / "run.json"
    run = italian.start(TEXT)
    run.step(30)
    run.save(path)
    path.write_text(json.dumps(json.loads(path.read_text()) | change))
    with pytest.raises(InputError, match=said):
        italian.replay(path)
