import json
import pickle
import re
import subprocess
import sys
from dataclasses import asdict, replace
from pathlib import Path

import penman
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import wednesday
from wednesday import Analysis, InputError, Net, OptionError, Result, Word
from wednesday.results import Diagnosis, IdiomUse, Phrase, Proposition

SENTENCES = [
    "Il libro che Maria legge è sul tavolo.",
    "Gianni ha tagliato la corda, e ora dammelo!",
    "Maria promette\ndi partire  per la citta\u0300.",
    "La gatti dorme",
    "di ( con ) :: il # [ \u200b \u2028 e",
    "x" * 1001 + " dorme",
]
GIVEN = """\
# newdoc id = d1
# sent_id = first
# text = Vado al mare.
# note = kept
1\tVado\t_\t_\tV\t_\t_\t_\t_\tGloss=go
2-3\tal\t_\t_\t_\t_\t_\t_\t_\t_
2\ta\t_\t_\t_\t_\t_\t_\t_\t_
3\til\t_\t_\t_\t_\t_\t_\t_\t_
4\tmare\t_\t_\t_\t_\t_\t_\t_\tSpaceAfter=No
4.1\tgone\t_\t_\t_\t_\t_\t_\t_\t_
5\t.\t_\t_\t_\t_\t_\t_\t_\t_
"""


@pytest.fixture(scope="module")
def given_words(italian):
    return italian.parse(next(italian.read(GIVEN, "conllu")), n=2)


@pytest.fixture(scope="module")
def results(italian, given_words):
    unanalysed = replace(given_words, status="none", analyses=(), chunks=())
    unanalysed = replace(unanalysed, source=replace(unanalysed.source, comments=()))
    return [*italian.parse_many(SENTENCES, n=2), given_words, unanalysed]


def rows(record):
    return [line.split("\t") for line in record.split("\n") if line[:1].isdigit()]


def with_net(*propositions):
    net = Net("n1", tuple(Proposition(node, name, roles, ()) for node, name, roles in propositions))
    return Result("a :: b", "xx", "complete", analyses=(Analysis(1.0, (), net),))


def chain(length):
    """Each word hangs from the one before, in the tree and in the net."""
    ids = range(1, length + 1)
    words = tuple(Word(i, "w", "w", "NOUN", {}, i - 1, "dep", ((i - 1, "dep"),), 2 * i - 2, 2 * i - 1) for i in ids)
    net = Net("n1", tuple(Proposition(f"n{i}", "w", {"of": f"n{i + 1}"}, (i,)) for i in ids))
    tree = [(Phrase("np", "", i, length, i, max(2 * i - 4, -1)), Phrase("n", "", i, i, i, 2 * i - 2)) for i in ids]
    return Result("w " * length, "xx", "complete", analyses=(Analysis(1.0, words, net, tree=sum(tree, ())),))


def test_json_and_pickle_give_a_result_back_whole(results):
    for result in results:
        line = result.format("json")
        assert len(line.splitlines()) == 1
        assert asdict(Result.from_json(line)) == asdict(result) == asdict(pickle.loads(pickle.dumps(result)))


def test_json_has_the_published_fields(toy):
    record = json.loads(toy.parse("the moon shines").format("json"))
    assert (record["schema"], record["status"], record["diagnosis"]) == (1, "complete", None)
    moon = record["analyses"][0]["words"][1]
    assert [moon[key] for key in ("id", "head", "deps", "start", "end")] == [2, 3, [[3, "nsubj"]], 4, 8]


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ('{"schema": 2}', "schema 2.*upgrade"),
        ('{"schema": 1, "te', "not a line of JSON"),
        ("[1]", "not a result"),
        ('{"schema": 1, "text": "a"}', "damaged"),
        ('{"schema": 1, "text": 5, "language": "it", "status": "none"}', "5 is of the wrong type"),
    ],
)
def test_json_that_cannot_be_read_is_named(line, cause):
    with pytest.raises(InputError, match=cause):
        Result.from_json(line)


def test_json_passes_over_fields_added_later():
    line = '{"schema": 1, "text": "a", "language": "it", "status": "none", "later": 1}'
    assert Result.from_json(line) == Result("a", "it", "none")


def test_conllu_is_valid(results, tmp_path):
    pytest.importorskip("udtools")
    path = tmp_path / "all.conllu"
    path.write_text("".join(result.format("conllu", n) for n, result in enumerate(results, 1)), "utf-8")
    validator = Path(sys.executable).with_name("udvalidate")
    done = subprocess.run([validator, "--lang", "it", "--level", "2", path], capture_output=True, text=True)
    assert done.returncode == 0, done.stderr + done.stdout
    assert "# sent_id = 2~2" in path.read_text("utf-8")


def test_conllu_has_tokens_and_spaces(italian):
    found = rows(italian.parse("Vado al mare.").format("conllu"))
    assert [(row[0], row[1], row[9]) for row in found] == [
        ("1", "Vado", "_"),
        ("2-3", "al", "_"),
        ("2", "a", "_"),
        ("3", "il", "_"),
        ("4", "mare", "SpaceAfter=No"),
        ("5", ".", "_"),
    ]


def test_conllu_keeps_what_the_input_said(given_words):
    record = given_words.format("conllu", 7)
    assert record.startswith("# newdoc id = d1\n# note = kept\n# sent_id = first\n# text = Vado al mare.\n")
    assert record.count("newdoc") == 1
    assert [rows(record)[0][column] for column in (2, 4, 9)] == ["andare", "V", "Gloss=go"]


def test_parsing_our_own_conllu_changes_nothing(italian):
    once = italian.parse(next(italian.read(GIVEN, "conllu"))).format("conllu")
    assert italian.parse(next(italian.read(once, "conllu"))).format("conllu") == once


def test_cupt_marks_verbal_expressions(italian):
    result = italian.parse("Gianni ha tagliato la corda.", idiom_bias=20)
    assert [row[10] for row in rows(result.format("cupt"))] == ["*", "*", "1:VID", "1", "1", "*"]
    assert result.format("cupt", 1).startswith("# global.columns") and "global" not in result.format("cupt", 2)


def test_cupt_numbers_overlapping_expressions_and_skips_nominal_ones(toy):
    result = toy.parse("the sage sees a moon")
    kinds = {(3, 5): "light-verb", (1, 2): "idiom", (3, 4): "verb-particle"}
    idioms = tuple(IdiomUse("", "", words, (), kind) for words, kind in kinds.items())
    record = replace(result, analyses=(replace(result.best, idioms=idioms),)).format("cupt")
    assert [row[10] for row in rows(record)] == ["*", "*", "1:VPC.full;2:LVC.full", "1", "2"]


def test_cupt_keeps_the_other_columns_of_a_cupt(toy):
    lines = ["# source_sent_id = . . x", "1\tmoons\tL\tS\tS\tn=p\t2\tsubj\t_\t_\t1:VID", "2\tshine" + "\t_" * 9]
    record = toy.parse(next(toy.read(lines, "conllu"))).format("cupt", 2)
    assert record.split("\n") == [lines[0], lines[1].replace("1:VID", "*"), lines[2][:-1] + "*", "", ""]


def test_penman_takes_any_net():
    result = with_net(
        ("n1", "say", {"agent": "n2", "theme": "n1"}),
        ("n1", "shout", {"odd role": "n2"}),
        ("n3", 'a "b" (c)/~', {}),
        ("n4", "red", {"theme": "n2"}),
    )
    graph = penman.decode(result.format("penman"))
    assert graph.metadata["snt"] == "a : : b"
    assert set(graph.triples) == {
        ("top", ":instance", "fragments"),
        ("top", ":op1", "n1"),
        ("top", ":op2", "n3"),
        ("n1", ":instance", "say"),
        ("n1", ":agent", "n2"),
        ("n1", ":theme", "n1"),
        ("n1", ":also", "n1p2"),
        ("n1p2", ":instance", "shout"),
        ("n1p2", ":odd_role", "n2"),
        ("n2", ":instance", "_"),
        ("n3", ":instance", r'"a \"b\" (c)/~"'),
        ("n4", ":instance", "red"),
        ("n4", ":theme", "n2"),
    }


@settings(max_examples=60)
@given(st.lists(st.tuples(st.text(max_size=4), st.dictionaries(st.sampled_from("ab"), st.integers(1, 6))), max_size=6))
def test_penman_has_each_arc_once(drawn):
    net = [(f"n{i}", name, {role: f"n{to}" for role, to in roles.items()}) for i, (name, roles) in enumerate(drawn, 1)]
    graph = penman.decode(with_net(*net).format("penman"))
    arcs = [(node, f":{role}", to) for node, _, roles in net for role, to in roles.items()]
    assert sorted(tuple(edge) for edge in graph.edges() if edge.source != "top") == sorted(arcs)


def test_tree(toy):
    assert toy.parse("the moon shines").format("tree") == "(s (np:subj (det:det the) (n moon)) (v shines))\n\n"


def test_brackets_balance(results):
    for result in results:
        assert result.format("tree").count("(") == result.format("tree").count(")") > 0


def test_chunks_end_at_their_heads(italian):
    record = italian.parse("Il vecchio cane di Mario Rossi dorme sul tavolo.").format("chunks")
    assert record == "[np Il vecchio cane] [pp di Mario Rossi] dorme [pp su il tavolo] .\n"


def test_fstructure_shows_control_by_a_shared_index(italian):
    record = italian.parse("Maria promette di partire.").format("fstructure")
    assert re.search(r"SUBJ +#1 \[ PRED +'Maria'", record)
    assert re.search(r"'partire<SUBJ:\w+>'[^\]]*SUBJ +#1", record)


@pytest.mark.parametrize(("text", "name"), [("Vedo il libro che Maria legge.", "TOPIC"), ("Che cosa legge?", "FOCUS")])
def test_fstructure_ties_a_topic_to_its_function(italian, text, name):
    record = italian.parse(text).format("fstructure")
    index = re.search(rf"{name} +(#\d)", record)[1]
    assert re.search(rf"(OBJ|SUBJ) +{index} \[", record)


def test_text_reads_downwards(toy):
    lines = toy.parse("the sage sees a moon").format().split("\n")
    assert [line[:13].rstrip() for line in lines[3:8]] == [
        "     ┌─ the",
        "  ┌─ sage",
        "  sees",
        "  │  ┌─ a",
        "  └─ moon",
    ]
    assert any(re.fullmatch(r"  meaning +n1: see\(agent=n\d, theme=n\d\)", line) for line in lines)


def test_text_marks_the_words_of_a_diagnosis():
    result = Result("e\u0300\n  月 bad", "xx", "none", diagnosis=Diagnosis("clash", "why", ((7, 10),)))
    assert result.format() == "e\u0300 月 bad\n     ^^^\nclash: why\nnone\n\n"


@pytest.mark.parametrize("name", wednesday.FORMATS)
def test_no_format_recurses(name):
    assert chain(500).format(name).count("w") >= 500


def test_a_deep_net_can_be_read_back():
    assert len(penman.decode(chain(500).format("penman")).edges(role=":of")) == 500


@pytest.mark.parametrize("name", wednesday.FORMATS)
def test_every_result_has_a_record(name, results):
    assert all(result.format(name).endswith("\n") for result in results)


@settings(max_examples=40)
@given(st.text(max_size=12))
def test_any_text_has_a_record_in_every_format(toy, text):
    result = toy.parse(text)
    records = {name: result.format(name) for name in wednesday.FORMATS}
    assert Result.from_json(records["json"].encode()) == result
    assert all(len(row) == 10 for row in rows(records["conllu"]))


def test_an_unknown_format_is_named(toy):
    with pytest.raises(OptionError, match='did you mean "conllu"'):
        toy.parse("moons shine").format("conll")
