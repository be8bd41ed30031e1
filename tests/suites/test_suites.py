import json
import re
from pathlib import Path

import pytest

import wednesday
from wednesday.cli import main

AMBIGUOUS = "sages see the moon with a telescope"
NO_NMOD = "spaces: {np: {states: {rest: [{exit: 1}]}}}"


@pytest.fixture
def suite(tmp_path):
    def write(text, encoding="utf-8"):
        (path := tmp_path / "suite.txt").write_bytes(text.encode(encoding))
        return path

    return write


def run(capsys, *arguments):
    with pytest.raises(SystemExit) as ending:
        main(list(map(str, arguments)))
    return ending.value.code, capsys.readouterr().out


@pytest.mark.parametrize(
    ("check", "passes"),
    [
        ("obl(see,telescope)", True),
        ("OBL( see , Telescope );", True),
        ("nmod(moon,telescope)", False),
        ("-nmod(moon,telescope)", True),
        ("-obl(see,telescope)", False),
        ("?nmod(moon,telescope)", True),
        ("?nmod(sage,telescope)", False),
        ("!nmod(moon,telescope)", False),
        ("!nmod(sage,telescope)", True),
        ("iobj/obj(see,moon); nsubj(see,sage); root(root,see)", True),
        ("lemma(sages,sage); net(moon); role(see,sage)", True),
        ("role(sage,see)", False),
        ("idiom()", False),
    ],
)
def test_checks(toy, suite, check, passes):
    assert toy.test(suite(f"{AMBIGUOUS} | {check}")).passed == passes


def test_a_check_finds_an_idiom_by_part_of_its_name(italian, suite):
    assert italian.test(suite("Gianni ha tagliato la corda. | ?idiom(corda); !idiom(toro)")).passed


def test_a_failure_has_its_line_and_diagnosis(toy, suite):
    report = toy.test(suite("# a comment\r\n\r\nthe moon glows\r\n*moons shine\r\n* moons shines\r\n", "utf-16"))
    assert [failure.case.line for failure in report.failures] == [3, 4]
    assert "suite.txt:3: the moon glows\n  should be complete, and is partial (unknown-word:" in str(report)
    assert str(report).endswith("1 passed, 2 failed.")


def test_a_refused_sentence_does_not_pass_for_being_starred(toy, suite):
    assert not toy.test(suite("* " + "moons " * 501)).passed


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("# nothing", "has no sentences"),
        ("moons shine\n* | net(moon)", ":2: the line has no sentence"),
        ("moons shine | nsubj", ':1: "nsubj" is not a check'),
        ("moons shine | -net(moon) net(shine)", "is not a check"),
        ("moons shine | -nsubj(shine)", "needs two words"),
    ],
)
def test_a_faulty_suite_is_named_by_its_line(toy, suite, text, message):
    with pytest.raises(wednesday.InputError, match=message):
        toy.test(suite(text))


def test_readings_gained_and_lost(toy, suite, grammar_folder, tmp_path):
    path, saved = suite(f"{AMBIGUOUS}\nmoons shine"), tmp_path / "run.json"
    assert toy.test(path, save=saved).changes is None
    assert toy.test(path, against=saved).changes == []
    report = wednesday.load("toy", grammar_folder(NO_NMOD)).test(path, against=saved, save=saved)
    assert [(each.text, len(each.gained), len(each.lost)) for each in report.changes] == [(AMBIGUOUS, 0, 1)]
    assert "lost:   nmod(moon,telescope)\n" in str(report)
    report = toy.test(suite(f"{AMBIGUOUS}\nsages shine"), against=saved)
    assert "gained: nmod(moon,telescope)\n" in str(report)
    assert report.uncompared == 1


def test_a_new_first_reading_is_a_change(toy, suite, grammar_folder, tmp_path):
    path, saved = suite(AMBIGUOUS), tmp_path / "run.json"
    toy.test(path, save=saved)
    folder = grammar_folder("classes: {prepositional: {modifies: {obl: {likelihood: 0.1}}}}")
    (change,) = wednesday.load("toy", folder).test(path, against=saved).changes
    assert str(change) == f"{AMBIGUOUS}\n  now first: nmod(moon,telescope)"


def test_a_run_replaces_no_other_file(toy, suite):
    path = suite("moons shine")
    with pytest.raises(wednesday.InputError, match="is not a saved run"):
        toy.test(path, save=path)
    assert path.read_text() == "moons shine"


@pytest.mark.parametrize(
    ("change", "message"), [({"version": 2}, "version 2"), ({"language": "it"}, '"it"'), ({"sentences": 3}, "damaged")]
)
def test_a_run_that_cannot_be_used(toy, suite, tmp_path, change, message):
    path, saved = suite("moons shine"), tmp_path / "run.json"
    toy.test(path, save=saved)
    saved.write_text(json.dumps(json.loads(saved.read_text()) | change))
    with pytest.raises(wednesday.InputError, match=message):
        toy.test(path, against=saved)


def test_the_exit_status_tells_whether_all_passed(capsys, suite):
    assert run(capsys, "test", suite("moons shine"), "-l", "toy") == (0, "1 passed, 0 failed.\n")
    assert run(capsys, "test", suite("* moons shine"), "-l", "toy")[0] == 1


def test_explain_marks_the_words_and_lists_the_fragments(capsys):
    status, out = run(capsys, "explain", "the moon glows", "-l", "toy")
    assert status == 0
    assert out.startswith("the moon glows\n         ^^^^^\nunknown-word: ")
    assert "  status     partial\n  fragments  np: the moon\n" in out
    assert run(capsys, "explain", "moons shine", "-l", "toy")[1] == "moons shine\n  status     complete\n\n"


def test_explain_lists_what_was_relaxed(capsys):
    assert "  relaxed    agreement: luna, splendono\n" in run(capsys, "explain", "La luna splendono.")[1]


def test_the_manual_has_every_cause():
    package = Path(wednesday.__file__).parent
    source = "".join(path.read_text("utf-8") for path in package.rglob("*.py"))
    causes = set(re.findall(r'(?:Diagnosis|about)\(\s*"([\w-]+)"', source))
    page = (Path(__file__).parents[2] / "docs" / "diagnosis.md").read_text("utf-8")
    assert "island" in causes
    assert [cause for cause in causes if f"`{cause}`" not in page] == []
