"""The benchmarks reach into the engine, so they are run once here, on a few words. No time is checked."""

import subprocess
import sys
from pathlib import Path

import pytest

import wednesday

BENCHMARKS = Path(__file__).parents[1] / "benchmarks"
GOLD = """\
1 La il DET _ _ 2 det _ _
2 luna luna NOUN _ _ 3 nsubj _ _
3 splende splendere VERB _ _ 0 root _ _
""".replace(" ", "\t")


def test_a_plain_sentence_survives_every_lever_and_set_up(tmp_path):
    (gold := tmp_path / "gold.conllu").write_text(GOLD)
    command = [sys.executable, BENCHMARKS / "run.py", "levers", "tagging", "--it", gold]
    done = subprocess.run(command, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    for row in ("the outlook", "lookahead", "`syntax`"):
        assert f"| {row} | 1.000 | 1.000 | 1.000 |" in done.stdout


@pytest.mark.parametrize(("pps", "catalan"), [(0, 1), (1, 2), (2, 5), (3, 14)])
def test_the_small_grammar_has_every_attachment(pps, catalan):
    parser = wednesday.load("small", BENCHMARKS / "small")
    assert len(parser.parse("I saw the man" + " in the park" * pps, exhaustive=True, n=50).analyses) == catalan
