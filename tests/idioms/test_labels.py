"""Literal against idiomatic: the evidence, learning its weights from labelled sentences, and scoring."""

import json

import pytest

import wednesday
from wednesday.cli import main
from wednesday.learning.idiom_labels import Label, read_labels

CORD = "tagliare la corda"


def probability(parser, sentence):
    return max(idiom.probability for idiom in parser.parse(sentence).idioms)


def run(capsys, *arguments):
    with pytest.raises(SystemExit) as end:
        main(list(map(str, arguments)))
    return (end.value.code, *capsys.readouterr())


def labelled(path, rows):
    path.write_text("".join(json.dumps({"text": t, "idiom": CORD, "idiomatic": said}) + "\n" for t, said in rows))
    return path


@pytest.mark.parametrize(
    ("likelier", "other"),
    [
        ("Luca getta la spugna.", "Luca getta la spugna nel lavandino."),  # a cue
        ("Il ragazzo alza i tacchi.", "Il gatto alza i tacchi."),  # the subject's class
        ("Luca prende in giro il ragazzo.", "Luca prende in giro il tavolo."),  # a filler's
    ],
)
def test_evidence_moves_the_probability(italian, likelier, other):
    assert probability(italian, likelier) > probability(italian, other)


def test_english_has_learned_its_weights(english):
    assert probability(english, "The talks were on the rocks.") > probability(english, "The waves broke on the rocks.")
    assert (
        probability(english, "She looked over the top of the wall.")
        < 0.5
        < probability(english, "The party was over the top.")
    )


def test_training_teaches_the_chart_a_users_cues(italian, tmp_path, capsys):
    rows = [
        (f"{name} taglia la corda {day}.", day == "ieri")
        for day in ("ieri", "oggi")
        for name in ("Luca", "Anna", "Maria", "Paolo", "Gianni", "Lui", "Lei", "Il sindaco", "Il ministro", "La nonna")
    ]
    labels, folder = labelled(tmp_path / "labels.jsonl", rows), tmp_path / "mine"
    assert run(capsys, "train", labels, "--grammar", folder)[0] == 0
    trained = wednesday.load("it", folder)
    assert (
        probability(trained, "Il medico taglia la corda oggi.")
        < 0.5
        < probability(trained, "Il medico taglia la corda ieri.")
    )
    assert probability(italian, "Il medico taglia la corda oggi.") > 0.5

    first = (folder / "idioms" / "tendencies.json").read_text()
    assert "--force" in run(capsys, "train", labels, "--grammar", folder)[2]
    assert run(capsys, "train", labels, "--grammar", folder, "--force")[0] == 0
    assert (folder / "idioms" / "tendencies.json").read_text() == first  # it does not build on what it replaces


def test_training_needs_idioms_that_are_listed(italian, tmp_path):
    with pytest.raises(wednesday.InputError, match=CORD):
        italian.train_idioms(labelled(tmp_path / "labels.jsonl", [("Piove.", True)]), tmp_path / "out.json")


@pytest.mark.parametrize(
    ("content", "message"), [("[]", "damaged"), ('{"format": "wednesday-tendencies", "version": 9}', "newer Wednesday")]
)
def test_a_bad_file_of_weights_is_named(tmp_path, content, message):
    (tmp_path / "idioms").mkdir()
    (tmp_path / "idioms" / "tendencies.json").write_text(content)
    with pytest.raises(wednesday.InputError, match=f"tendencies.json: .*{message}"):
        wednesday.load("it", tmp_path).parse("Luca taglia la corda.")


def test_evaluate_scores_labels_and_plots_the_sweep(tmp_path, capsys):
    rows = [
        ("Luca taglia la corda.", True),
        ("Luca fugge.", True),
        ("Luca taglia due corde.", False),
        ("Anna taglia la corda.", False),
    ]
    code, out, _ = run(
        capsys, "evaluate", labelled(tmp_path / "gold.jsonl", rows), "--json", "--plot", tmp_path / "pr.png"
    )
    scores = json.loads(out)
    assert (code, scores["found"], scores["precision"], scores["recall"], scores["f1"]) == (0, 0.5, 0.5, 0.5, 0.5)
    recalls = [point["recall"] for point in scores["sweep"]]
    assert recalls == sorted(recalls, reverse=True) and (recalls[0], recalls[-1]) == (0.5, 0)
    assert (tmp_path / "pr.png").read_bytes().startswith(b"\x89PNG")


def test_evaluate_scores_cupt_exactly_and_loosely(italian, tmp_path):
    sentences = ["Luca/* taglia/1:VID la/1 corda/1", "Luca/* vuota/1:VID il/* sacco/1", "Luca/* lava/1:VID la/1 luna/1"]
    rows = [
        [f"{n}\t" + word.replace("/", "\t_" * 8 + "\t") for n, word in enumerate(each.split(), 1)] for each in sentences
    ]
    (tmp_path / "gold.cupt").write_text("".join("\n".join(each) + "\n\n" for each in rows))
    assert italian.evaluate_idioms(tmp_path / "gold.cupt").figures == pytest.approx(
        {"VID precision exact": 1 / 2, "VID recall exact": 1 / 3, "VID precision loose": 1, "VID recall loose": 2 / 3}
    )


def test_labels_may_be_one_array_as_pandas_writes_it(tmp_path):
    (tmp_path / "a.json").write_text('[\n{"text": "a b", "spans": [[0.0, 1.0]], "idiomatic": 0}\n]')
    assert read_labels(tmp_path / "a.json") == [Label("a b", "", ((0, 1),), False)]


def test_a_concordance_can_be_labelled_in_a_spreadsheet(italian, tmp_path):
    sheet, texts = tmp_path / "sheet.csv", ["- Luca taglia la corda, dice.", "Anna taglia la corda."]
    italian.write_concordance("\n".join(texts), sheet, input="lines", format="csv")
    header, first, second = sheet.read_text(encoding="utf-8-sig").splitlines()
    sheet.write_text(f"My labels\n{header},Idiomatic\n{first},YES\n{second},\n", encoding="utf-16")
    assert read_labels(sheet) == [Label(texts[0], CORD, ((7, 13), (14, 16), (17, 22)), True)]


@pytest.mark.parametrize(
    ("name", "content", "message"),
    [
        ("a.jsonl", '{"text": "a b", "idiom": "a b", "idiomatic": true}\n{"text": ', ":2: each line"),
        ("a.jsonl", '{"text": "a b", "idiom": "a b"}', ':1: "idiomatic" should be .* missing'),
        ("a.jsonl", '{"text": "a b", "spans": [[0, 9]], "idiomatic": true}', ':1: "spans" should be'),
        ("a.jsonl", '{"text": "a b", "idiomatic": true}', ":1: say which words"),
        ("a.csv", "text;idiom;idiomatic\na b;a b;perhaps", ':2: .*not "perhaps"'),
        ("a.csv", "text,idiom,idiomatic\na, b,a b,1", ":2: more cells than columns"),
        ("a.csv", "sentence,label\na,1", "no row names the columns"),
    ],
)
def test_a_bad_label_is_named_by_its_line(tmp_path, name, content, message):
    (tmp_path / name).write_text(content)
    with pytest.raises(wednesday.InputError, match=message):
        read_labels(tmp_path / name)
