import io
import itertools
import logging
import multiprocessing
import os
import threading
import time
from contextlib import contextmanager

import pytest

import wednesday
from wednesday import InputError, OptionError, WednesdayError
from wednesday.batch import sharing

NOUNS = ["moon", "sage", "dancer", "telescope"]
SENTENCES = [f"the {a} sees a {b} with the {c} ." for a, b, c in itertools.product(NOUNS, repeat=3)]


@pytest.fixture(autouse=True)
def small_batches(monkeypatch):
    monkeypatch.setattr(sharing, "BATCH", 100)


@contextmanager
def another_thread():
    release = threading.Event()
    thread = threading.Thread(target=release.wait)
    thread.start()
    try:
        yield
    finally:
        release.set()
        thread.join()


def dying(proposal):
    os._exit(1)


def endless(proposal):
    while proposal.filler == "dancer":
        time.sleep(0.01)
    return 1


def test_processes_give_the_same_results_in_order(toy):
    assert list(toy.parse_many(SENTENCES, jobs=2, n=2)) == [toy.parse(each, n=2) for each in SENTENCES]


def test_a_program_with_threads_gets_fresh_processes(toy):
    with another_thread():
        assert list(toy.parse_many(SENTENCES[:5], jobs=2)) == list(toy.parse_many(SENTENCES[:5]))
        with pytest.raises(OptionError, match="top of a module"):
            list(toy.parse_many(SENTENCES, jobs=2, strategy=lambda task: 0))


@pytest.mark.parametrize(("jobs", "most"), [(1, 1), (2, 2 * sharing.AHEAD * 3)])
def test_input_is_read_only_a_little_ahead(toy, jobs, most):
    taken = itertools.count()
    results = toy.parse_many((SENTENCES[0] for _ in taken), jobs=jobs)
    assert next(results).status == "complete"
    results.close()
    assert next(taken) <= most
    assert not multiprocessing.active_children()


@pytest.mark.parametrize("jobs", [1, 2])
def test_what_comes_before_a_bad_row_is_written(toy, jobs):
    good = "1\tmoons" + "\t_" * 8 + "\n2\tshine" + "\t_" * 8 + "\n\n"
    output = io.StringIO()
    with pytest.raises(InputError, match=":31: expected 10 columns"):
        toy.parse_corpus(good * 10 + "1\tbad\n", output, input="conllu", format="json", jobs=jobs)
    assert output.getvalue().count("\n") == 10


@pytest.fixture
def forking(monkeypatch):
    """Workers could not import this module, so they must be forks, whatever threads other tests have left."""
    if "fork" not in multiprocessing.get_all_start_methods():
        pytest.skip("needs fork")
    monkeypatch.setattr("wednesday.batch.processes._may_fork", lambda: True)


def test_a_dead_worker_is_an_error_and_no_hang(forking):
    with pytest.raises(WednesdayError, match="worker process died"):
        list(wednesday.load("toy", semantics=dying).parse_many(SENTENCES, jobs=2))


def test_closing_stops_workers_in_mid_sentence(forking):
    results = wednesday.load("toy", semantics=endless).parse_many(["moons shine"] * 9 + ["dancers shine"] * 40, jobs=2)
    assert next(results).status == "complete"
    results.close()
    assert not multiprocessing.active_children()


@pytest.mark.parametrize(
    ("keywords", "cause"),
    [
        ({"jobs": 0}, "jobs must be"),
        ({"jobs": 2, "cluster": "x"}, "either jobs or a cluster"),
        ({"cluster": ""}, "is empty"),
        ({"profile": "strct"}, "strict"),
        ({"strategy": "dept-first"}, "depth-first"),
        ({"m": 1}, "unknown option"),
    ],
)
def test_wrong_options_are_refused_at_once(toy, keywords, cause):
    with pytest.raises(OptionError, match=cause):
        toy.parse_many([], **keywords)


def test_a_string_is_not_taken_for_its_letters(toy):
    with pytest.raises(OptionError, match=r"Parser\.read"):
        toy.parse_many("moons shine")


def test_an_empty_input_gets_a_warning(toy, caplog):
    assert list(toy.read(" \n")) == [] and "the input has no sentences" in caplog.text


def test_every_kind_of_source_is_read(italian, tmp_path):
    text = "Il dott. Neri è qui. Piove\nancora."
    (path := tmp_path / "text.txt").write_text(text, "utf-16")
    for source in (text, text.encode(), path, io.BytesIO(text.encode()), io.StringIO(text), text.split("\n")):
        assert [each.text for each in italian.read(source)] == ["Il dott. Neri è qui.", "Piove\nancora."]


@pytest.mark.parametrize(
    ("text", "warnings"),
    [("The dog was in the garden, and it had a bone. " * 200, 1), ("Ho letto The Name of the Rose in un giorno.", 0)],
)
def test_another_language_gets_one_warning(italian, caplog, text, warnings):
    with caplog.at_level(logging.WARNING, "wednesday"):
        assert " ".join(each.text for each in italian.read(text)) == text.strip()
    assert caplog.text.count("try --lang en") == warnings
