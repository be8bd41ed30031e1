import inspect
import io
import json
import logging
import os
import signal
import subprocess
import sys
from dataclasses import fields
from typing import NamedTuple

import pytest

import wednesday
from wednesday.cli import COMMANDS, main, parse

COMMAND = [sys.executable, "-m", "wednesday"]
GOLD = """\
1 the the DET _ _ 2 det _ _
2 moon Moon NOUN _ _ 3 nsubj:pass _ _
3 shines shine VERB _ _ 0 root _ _

1 sages sage PROPN _ _ 2 obj _ _
2 shine _ VERB _ _ 0 root _ _
""".replace(" ", "\t")


class Done(NamedTuple):
    status: int
    out: str
    err: str


@pytest.fixture
def run(capsys, monkeypatch, tmp_path):
    log = logging.getLogger("wednesday")
    monkeypatch.setattr(log, "handlers", [])
    monkeypatch.chdir(tmp_path)

    def run(*arguments, stdin=b""):
        monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(stdin)))
        with pytest.raises(SystemExit) as ending:
            main(list(map(str, arguments)))
        return Done(ending.value.code, *capsys.readouterr())

    yield run
    log.setLevel(logging.NOTSET)


def test_every_option_is_a_keyword_with_the_same_default():
    options = {name: each.default for name, each in inspect.signature(parse.command).parameters.items()}
    keywords = {each.name: each.default for each in fields(wednesday.Options)}
    for function in (wednesday.load, wednesday.Parser.parse_corpus):
        keywords |= {name: each.default for name, each in inspect.signature(function).parameters.items()}
    assert {name for name in options if keywords.get(name, ...) != options[name]} == {"text", "file", "progress"}
    assert {each.name for each in fields(wednesday.Options)} <= options.keys()


def test_text_file_and_standard_input_agree(run, toy, tmp_path):
    (tmp_path / "in.txt").write_text("moons shine", "utf-16")
    call = ("parse", "--lang", "toy", "--format", "json")
    expected = Done(0, toy.parse("moons shine").format("json"), "")
    assert run(*call, "moons shine") == run(*call, "-f", "in.txt") == run(*call, stdin=b"moons shine\r\n") == expected
    assert run(*call, "moons shine", "-o", "out.jsonl").out == ""
    assert (tmp_path / "out.jsonl").read_text() == expected.out
    assert "put -f before" in run(*call, "in.txt").err


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("a --format jsn", 'did you mean "json"'),
        ("a --input words", "kind of input"),
        ("a --lang xx", "unknown language"),
        ("a -n 0", "n must be"),
        ("a -n x", "Invalid value"),
        ("a --resume", "add -o FILE"),
        ("a -f b", "either"),
        ("-f missing.txt", "cannot read missing.txt"),
        ("a -o no/such/folder", "cannot write no/such/folder"),
        ("a -o .", "cannot write"),
        ("a --grammar missing", "no such grammar folder"),
        ("", "is a PDF file"),
    ],
)
def test_a_wrong_call_exits_with_2_and_its_cause(run, arguments, cause):
    done = run("parse", "--lang", "toy", *arguments.split(), stdin=b"%PDF-1.7")
    assert (done.status, done.out) == (2, "") and cause in done.err


def test_version_and_help(run):
    assert run("--version").out.startswith("wednesday 0.")
    assert all(f"\n  {name} " in run("--help").out for name in COMMANDS)


def test_the_progress_bar_counts_lines(run, monkeypatch, tmp_path):
    monkeypatch.setattr("wednesday.batch.progress._PATIENCE", 0)
    (tmp_path / "in.txt").write_text("moons shine\n" * 3)
    assert "/3 " in run("parse", "--lang", "toy", "--input", "lines", "-f", "in.txt", "--progress").err


def test_check_lists_every_fault_with_its_line(run, grammar_folder):
    assert run("check", "--lang", "toy")[:2] == (0, "No faults.\n")
    folder = grammar_folder("words:\n  cat: nuon\n  dog: noun Numbr=Sing\n")
    done = run("check", "--lang", "toy", "--grammar", folder)
    assert done.status == 2 and "main.yaml:2: " in done.err and "main.yaml:3: " in done.err and "2 faults" in done.err


def test_check_parses_the_examples(run, grammar_folder):
    folder = grammar_folder("classes:\n  noun: {example: moons shine}\n  transitive:\n    example: moons see\n")
    done = run("check", "--lang", "toy", "--grammar", folder)
    assert done.status == 2 and 'main.yaml:4: the example of the class "transitive"' in done.err
    assert "1 fault" in done.err


def test_lookup_shows_every_part_of_an_entry(run, toy):
    (entry,) = toy.lookup("sees")
    assert (entry.lemma, entry.category, entry.features, entry.main) == ("see", "v", {"Number": "Sing"}, "self")
    assert entry.functions == {"subj": "agent", "obj": "theme"}
    assert (entry.impulses[0].must, entry.impulses[0].alternatives) == (1, {"obj": {"cat": ["np"], "before": 0.1}})
    out = run("lookup", "sees", "--lang", "toy").out
    assert "self: see(agent=agent, theme=theme)" in out and "obj: cat np, before 0.1" in out
    assert json.loads(run("lookup", "sees", "--lang", "toy", "--json").out)["entries"][0]["lemma"] == "see"
    assert "no reading" in run("lookup", "zzz", "--lang", "toy").out


def test_lookup_shows_splits_rules_and_guesses(italian):
    assert {each.split for each in italian.lookup("nei")} >= {("in", "i")}
    assert any("passive" in rule for each in italian.lookup("mangiato") for rule in each.rules)
    assert all(each.guessed for each in italian.lookup("sgrinfiavano"))


def test_evaluate(run, tmp_path):
    (tmp_path / "gold.conllu").write_text(GOLD)
    scores = json.loads(run("evaluate", "gold.conllu", "--lang", "toy", "--json").out)
    expected = {"sentences": 2, "words": 5, "upos": 0.8, "lemma": 1, "uas": 1, "las": 0.8, "complete": 1, "spanning": 1}
    assert {name: scores[name] for name in expected} == expected
    assert "las               0.800" in run("evaluate", "gold.conllu", "--lang", "toy").out


@pytest.mark.parametrize(
    ("gold", "cause"),
    [("", "no annotated words"), (GOLD.replace("\t2\tobj", "\t9\tobj"), 'gold.conllu:5: the head of word 1 is "9"')],
)
def test_a_useless_gold_file_is_refused(run, tmp_path, gold, cause):
    (tmp_path / "gold.conllu").write_text(gold)
    done = run("evaluate", "gold.conllu", "--lang", "toy")
    assert done.status == 2 and cause in done.err


def test_train_writes_weights_that_the_grammar_then_uses(run, tmp_path):
    (tmp_path / "gold.conllu").write_text(GOLD)
    call = ("train", "gold.conllu", "--lang", "toy", "--epochs", "1")
    assert "say where" in run(*call).err
    assert "no weights to adapt" in run(*call, "--grammar", "mine", "--adapt").err
    assert run(*call, "--grammar", "mine").status == 0
    assert "--force" in run(*call, "--grammar", "mine").err
    assert run(*call, "--grammar", "mine", "--adapt", "--force").status == 0


def test_import(run, tmp_path):
    (tmp_path / "words.tsv").write_text("zumi\tzumo\tNOUN-M:p\ncani\tcane\tNOUN-M:p\n")
    done = run("import", "words.tsv", "--grammar", "mine")
    assert "1 added, 1 known" in done.out and (tmp_path / "mine/lexicon/imported-words.yaml").is_file()


@pytest.mark.skipif(os.name != "posix", reason="needs process groups")
@pytest.mark.parametrize(("ending", "jobs", "status"), [("interrupt", "2", 130), ("closed pipe", "1", 1)])
def test_an_early_end_is_quiet(toy, tmp_path, ending, jobs, status):
    (path := tmp_path / "long.txt").write_text("the sage sees a moon\n" * 50_000)
    call = [*COMMAND, "parse", "--lang", "toy", "--input", "lines", "-f", path, "--jobs", jobs]
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
    listening = lambda: signal.signal(signal.SIGINT, signal.SIG_DFL)  # noqa: E731 - a background job ignores Ctrl-C
    with subprocess.Popen(call, start_new_session=True, preexec_fn=listening, **pipes) as process:
        assert process.stdout.readline()
        if ending == "interrupt":
            os.killpg(process.pid, signal.SIGINT)
            process.stdout.read()
        process.stdout.close()
        errors = [line for line in process.stderr if not line.startswith(b"Compiling")]
        assert (process.wait(), errors) == (status, [])


def test_an_interruption_while_the_libraries_load_is_quiet():
    code = """if True:
        import runpy, sys

        class Interrupting:
            def find_spec(self, name, *_):
                if name == "typer":
                    raise KeyboardInterrupt

        sys.meta_path.insert(0, Interrupting())
        runpy.run_module("wednesday", run_name="__main__")
    """
    done = subprocess.run([sys.executable, "-c", code], capture_output=True)
    assert (done.returncode, done.stderr) == (130, b"")


def test_a_text_may_start_with_a_dash(run):
    done = run("parse", "- the moon shines", "--lang", "toy", "--format", "json")
    assert json.loads(done.out)["text"] == "- the moon shines"


def test_the_options_in_a_list_of_idioms_are_read_as_typed(run, tmp_path):
    (path := tmp_path / "list.txt").write_text("tagliare la corda: fuggire(subject); prior\u00a00.6", "utf-8")
    assert "fuggire" in run("idioms", "Taglia la corda.", "--only", path).out
    path.write_text("tagliare la corda: fuggire(subject); prior often")
    assert "prior should be a valid number" in run("idioms", "Taglia la corda.", "--only", path).err
