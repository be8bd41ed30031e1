import csv

import pytest

from wednesday import InputError, OptionError
from wednesday.cli import main
from wednesday.stepping import compare, tune

SENTENCES = ["Maria legge un libro.", "Gianni scrive una lettera.", "Luca compra una casa.", "Anna vende un quadro."]


def run_command(*arguments):
    with pytest.raises(SystemExit) as stop:
        main([str(each) for each in arguments])
    return stop.value.code


@pytest.fixture
def file(tmp_path):
    (tmp_path / "sentences.txt").write_text("\n".join(SENTENCES))
    return tmp_path / "sentences.txt"


def test_compare(italian):
    comparison = compare(italian, SENTENCES[:2], {"informed": "best-first", "blind": lambda task: task.id})
    assert [(each.strategy, each.sentence) for each in comparison.trials][1:3] == [("informed", 2), ("blind", 1)]
    informed, blind = comparison.summaries
    assert informed.tasks < blind.tasks and informed.penetrance > blind.penetrance
    assert informed.spanned == blind.spanned == 1
    assert comparison.trials[0].tasks == italian.parse(SENTENCES[0], first=True).stats.tasks


def test_a_refused_sentence_does_not_stop_a_comparison(italian):
    assert [each.status for each in compare(italian, ["", "Piove."], ["viscous"]).trials] == ["refused", "complete"]


def test_tuning_mends_a_poor_strategy_for_unseen_sentences(italian):
    sentences = [sentence.replace(".", " di storia per la scuola.") for sentence in SENTENCES]
    tuning = tune(italian, sentences, "linear:span=0.6,lexical=-0.8", rounds=1, held_out=0.5)
    seen, unseen = ({each.text for each in part.trials} for part in (tuning.fitted, tuning.held_out))
    assert len(unseen) == 2 and seen | unseen == set(sentences) and not seen & unseen
    before, after = tuning.held_out.summaries
    assert after.penetrance > before.penetrance
    assert compare(italian, unseen, [tuning.strategy]).summaries[0].penetrance == after.penetrance


@pytest.mark.parametrize(
    ("call", "error"),
    [
        (lambda parser: compare(parser, [], ["viscous"]), InputError),
        (lambda parser: compare(parser, SENTENCES, []), OptionError),
        (lambda parser: compare(parser, SENTENCES, ["viscous", "viscous"]), OptionError),
        (lambda parser: tune(parser, SENTENCES[:1] * 3), InputError),
        (lambda parser: tune(parser, SENTENCES, "depth-first"), OptionError),
        (lambda parser: tune(parser, SENTENCES, held_out=1), OptionError),
    ],
)
def test_wrong_calls(italian, call, error):
    with pytest.raises(error):
        call(italian)


def test_the_compare_command(file, tmp_path, capsys):
    table, plot = tmp_path / "out.csv", tmp_path / "out.svg"
    assert run_command("compare", file, "-s", "viscous", "-s", "best-first", "--csv", table, "--plot", plot) == 0
    assert [line.split()[0] for line in capsys.readouterr().out.splitlines()] == ["strategy", "viscous", "best-first"]
    with table.open() as rows:
        assert [row["text"] for row in csv.DictReader(rows)] == SENTENCES * 2
    assert "<svg" in plot.read_text()


def test_outputs_are_checked_before_the_work(file, tmp_path, capsys):
    for option, path in [("--plot", tmp_path / "out.doc"), ("--csv", tmp_path / "no" / "out.csv"), ("--csv", file)]:
        assert run_command("compare", file, option, path) == 2
        assert path.name in capsys.readouterr().err
    assert file.read_text() == "\n".join(SENTENCES)


def test_the_tune_command(file, capsys):
    assert run_command("tune", file, "--strategy", "viscous", "--rounds", 1) == 0
    printed = capsys.readouterr().out
    assert "Held out: 1 sentence" in printed and "--strategy viscous" in printed
