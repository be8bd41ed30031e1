"""Layers, inheritance, the one-line form and lexical rules, as docs/grammar.md has them."""

from pathlib import Path

import pytest
from grammars import load, meaning

from wednesday.grammar.entry_schema import Entry, Impulse, Rule
from wednesday.grammar.inheritance import Classes
from wednesday.grammar.schema import Arc, GrammarFile, Settings, Space


def readings(text, form):
    grammar = load(text, "toy")._engine.grammar
    (token,) = grammar.morphology.tokens(form)
    found = [r for inflection in token.splits[0].words[0].inflections for r in grammar.lexicon.readings(inflection)]
    return [(each.predicate, each.cat, each.rules, grammar.features.decode(each.features)) for each in found]


def test_later_overrides_earlier_and_an_ancestor_speaks_once():
    classes = Classes(
        {
            "top": {"cat": "top", "mark": "top", "features": {"A": "top"}, "example": "Not inherited."},
            "left": {"is": ["top"], "cat": "left", "links": ["left"], "features": {"B": "left"}},
            "right": {"is": ["top"], "links": ["right"]},
        }
    )
    entry = classes.resolve({"is": ["left", "right", "mark=line", "lemma=line"], "lemma": "own"})
    assert [entry[key] for key in ("cat", "links", "mark", "lemma")] == ["left", ["right"], "line", "own"]
    assert entry["features"] == {"A": "top", "B": "left"}
    assert "example" not in entry


def test_a_marked_function_brings_its_class_only_if_it_is_missing():
    classes = Classes({"obj": {"impulses": {"obj": {"cat": ["np"]}}}, "says": {"impulses": {"obj": {"cat": ["s"]}}}})
    assert classes.resolve({"is": ["obj!"]})["impulses"]["obj"] == {"cat": ["np"], "must": 1}
    assert classes.resolve({"is": ["says", "obj?"]})["impulses"]["obj"] == {"cat": ["s"], "must": 0.7}


def test_senses_add_up_in_a_layer_and_replace_those_of_their_category_below():
    files = {
        "lexicon/a.yaml": "words: {love: [noun, intransitive predicate=dote]}",
        "lexicon/b.yaml": "words: {love: noun}",
    }
    assert sorted(each[:2] for each in readings(files, "loves")) == [("dote", "v"), ("love", "n"), ("love-2", "n")]
    assert sorted(each[:2] for each in readings("words: {love: noun}", "loves")) == [("love", "n"), ("love", "v")]


def test_a_class_is_amended_for_the_words_below():
    parser = load("classes: {intransitive: {impulses: {subj: {before: 0.5}}}}", "toy")
    assert parser.parse("shines the moon").status == "complete"
    assert parser.parse("shine the moon").status == "partial"


def test_none_removes():
    parser = load("classes: {transitive: {impulses: {obj: none}}}", "toy")
    assert [parser.parse(text).status for text in ("sages love", "sages love dancers")] == ["complete", "partial"]


def test_a_new_language_may_extend_a_built_in_one():
    assert load("settings: {extends: toy}\nwords: {sun: noun}").parse("the sun shines").status == "complete"


def test_choosing_a_frame_chooses_the_sense():
    parser = load("words: {run: [intransitive, transitive predicate=manage]}", "toy")
    assert meaning(parser.parse("sages run").best.net) == {"run.agent=sage"}
    assert meaning(parser.parse("sages run moons").best.net) == {"manage.agent=sage", "manage.theme=moon"}


RULES = """
    features: {Other: Sing Plur}
    flags: {Step: None One Two}
    rules:
      a: {for: intransitive, unless: transitive, test: Number=Sing, becomes: Step=One}
      b: {for: intransitive, test: Step=One, becomes: Step=Two}
      c: {for: intransitive, step: 2, test: Step=One, moves: {Number: Other}, replaces: yes}
"""


@pytest.mark.parametrize(
    ("form", "expected"),
    [
        ("shines", {("a", "c"): {"Other": "Sing", "Step": "One"}, (): {"Number": "Sing"}}),
        ("shine", {(): {"Number": "Plur"}}),
        ("loves", {(): {"Number": "Sing"}}),
    ],
)
def test_rules_apply_step_by_step(form, expected):
    assert {rules: features for _, _, rules, features in readings(RULES, form)} == expected


@pytest.mark.parametrize("model", [GrammarFile, Settings, Entry, Impulse, Rule, Space, Arc])
def test_the_manual_names_every_key(model):
    docs = Path(__file__).parents[2] / "docs"
    manual = "".join((docs / page).read_text("utf-8") for page in ("grammar.md", "smtn.md"))
    assert [field.alias for field in model.model_fields.values() if f"`{field.alias}`" not in manual] == []
