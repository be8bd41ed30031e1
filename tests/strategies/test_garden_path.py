"""Delmonte's processor, and the scripts in docs/examples."""

import csv
import runpy
import sys
from pathlib import Path
from statistics import fmean

import pytest

EXAMPLES = Path(__file__).parents[2] / "docs" / "examples"


def listen(parser, text, switches=""):
    options = {"first": True, "weights": False, "idioms": False, "profile": "strict"}
    run = parser.start(text, strategy=f"garden-path:{switches}", **options)
    assert run.finish().status == "complete"
    return run


def at(run, form):
    return run.measures[run.words.index(form)]


def test_only_a_strong_garden_path_crosses_a_clause(english):
    strong = at(listen(english, "While the farmer hunted the deer ran into the woods."), "ran")
    weak = at(listen(english, "The editor forgot the story appeared in the paper."), "appeared")
    assert strong.switch and strong.crossed_clause and strong.backtracked
    assert weak.switch and not weak.crossed_clause
    assert strong.work > weak.work and strong.fall > weak.fall > 0


def test_a_participle_keeps_its_own_phrases(english):
    leading = listen(english, "The cart drawn to the gate vanished.").leading
    assert leading.attachments[5].head == 3


def test_a_plain_sentence_needs_no_reanalysis(english):
    assert not any(row.switch for row in listen(english, "The teacher reads a book.").measures)


@pytest.mark.parametrize(
    ("switch", "text"),
    [
        ("functional-preference", "Mary slept during the concert."),
        ("compatibility", "The stone ate."),
        ("minimal-attachment", "Mary knew John slept."),
        ("late-closure", "While John slept Mary smiled."),
    ],
)
def test_a_principle_counts_against_what_breaks_it(english, switch, text):
    on, off = (listen(english, text, f"{switch}={value}").leading for value in ("on", "off"))
    assert on.log_likelihood < off.log_likelihood


def test_argument_precedence_keeps_a_phrase_for_the_verb_that_waits_for_it(english):
    text = "Mary put the book in the box on the table."
    on, off = (listen(english, text, f"argument-precedence={value}").leading for value in ("on", "off"))
    assert (on.attachments[9].function, off.attachments[9].function) == ("locative", "nmod")


def test_lookahead_passes_over_a_reading_that_the_next_word_rules_out(english):
    on, off = (listen(english, "The answer was in the book.", f"lookahead={value}") for value in ("on", "off"))
    assert at(off, "the").switch and not at(on, "the").switch


def script(name, monkeypatch, *arguments):
    monkeypatch.setattr(sys, "argv", [name, *map(str, arguments)])
    runpy.run_path(str(EXAMPLES / name), run_name="__main__")


def test_the_garden_path_script(monkeypatch, tmp_path, capsys):
    script("garden_paths.py", monkeypatch, "--csv", tmp_path / "rows.csv")
    assert capsys.readouterr().out.splitlines()[-1].startswith("all")
    with (tmp_path / "rows.csv").open() as file:
        rows = list(csv.DictReader(file))
    assert len(rows) == 24 and fmean(row["peaks"] == "True" for row in rows) > 0.8
    cost = {row["suite"]: fmean(float(each["cost"]) for each in rows if each["suite"] == row["suite"]) for row in rows}
    assert 0 < cost["np-s"] < min(cost["np-z"], cost["reduced-relative"])


def test_the_garden_path_script_refuses_other_json(monkeypatch, tmp_path):
    (tmp_path / "other.json").write_text("[]")
    with pytest.raises(SystemExit, match="not a suite"):
        script("garden_paths.py", monkeypatch, tmp_path / "other.json")


def test_the_ranked_parsing_script(monkeypatch, capsys):
    script("ranked_parsing.py", monkeypatch)
    printed = capsys.readouterr().out
    assert "(osserva, binocolo)" in printed and "(uomo, binocolo)" in printed


def test_the_new_strategy_script(monkeypatch, capsys):
    script("new_strategy.py", monkeypatch)
    assert capsys.readouterr().out.splitlines()[1].split()[:2] == ["Wary", "100%"]
