"""The format itself, on the example in the manual."""

import re
from pathlib import Path

import pytest
from pydantic import ValidationError

from wednesday.morphology import Stem

MANUAL = (Path(__file__).parents[2] / "docs" / "morphology.md").read_text("utf-8")
EXAMPLE = "\n".join(re.findall(r"```yaml\n(.*?)```", MANUAL, re.DOTALL))
VERBS = ["machen", "singen", "finden", "fahren", "aufmachen", "abfahren", "verkaufen", "anvertrauen"]


@pytest.fixture(scope="module")
def german(built):
    return built(EXAMPLE, [*(Stem(verb, "v") for verb in VERBS), Stem("Tür", "n", {"Gender": "Fem"})])


def lemmas(morphology, form):
    return {each.lemma for each in morphology.inflections(form) if each.guess is None}


def test_the_example_is_sound(faults_in):
    assert faults_in(EXAMPLE) == []


@pytest.mark.parametrize(
    ("form", "expected"),
    [
        ("gemacht", {"machen"}),
        ("sang", {"singen"}),
        ("gefunden", {"finden"}),
        ("aufgemacht", {"aufmachen"}),
        ("aufzumachen", {"aufmachen"}),
        ("abfährt", {"abfahren"}),
        ("fährt", {"fahren", "abfahren"}),
        ("verkauft", {"verkaufen"}),
        ("anzuvertrauen", {"anvertrauen"}),
        ("vergekauft", set()),
        ("fahrt", set()),
    ],
)
def test_affixes_and_stem_changes(german, form, expected):
    assert lemmas(german, form) == expected


def test_every_form_is_found_again(german):
    for verb in VERBS:
        for form, features in german.forms(verb, "v"):
            assert (verb, features) in {(each.lemma, each.features) for each in german.inflections(form)}


def test_a_detached_form_names_its_particle(german):
    particles = {each.lemma: dict(each.features).get("Particle") for each in german.inflections("machte")}
    assert particles == {"machen": None, "aufmachen": "auf"}


def test_a_compound_inflects_like_its_last_member(german):
    best = german.inflections("Haustür")[0]
    assert (best.lemma, best.features, best.guess) == ("Haustür", (("Gender", "Fem"),), "unknown-noun")


def test_doubling_and_a_named_paradigm(built):
    morphology = built(
        """
        paradigms:
          plain: {categories: v, endings: "-", cells: {past: Tense=Past}, forms: {past: -ed}}
          doubling:
            {parent: plain, endings: p, pattern: "[^aeiou][aeiou].$", stems: {TWICE: {p$: pp}}, forms: {past: TWICE+ed}}
          go: {parent: plain, forms: {past: went}}
        """,
        [Stem("stop", "v"), Stem("seep", "v"), Stem("gossip", "v", paradigm="plain"), Stem("go", "v", paradigm="go")],
    )
    found = {form: lemmas(morphology, form) for form in ["stopped", "stoped", "seeped", "gossiped", "went"]}
    assert found == {"stopped": {"stop"}, "stoped": set(), "seeped": {"seep"}, "gossiped": {"gossip"}, "went": {"go"}}


def test_contractions(german):
    words = [[word.form for word in token.splits[0].words] for token in german.tokens("Can't Kim's")]
    assert words == [["Ca", "n't"], ["Kim's"]]  # the example's only hosts are verbs


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("paradigms: {weak: {}, a: {parent: waek}}", 'did you mean "weak"'),
        ("paradigms: {a: {parent: b}, b: {parent: a}}", "a -> b -> a"),
        ("paradigms: {a: {forms: {past: -ed}}}", 'unknown row of cells "past"'),
        ("paradigms: {a: {cells: {past: _}, forms: {past: -a -b}}}", "1 cells but 2 forms"),
        ("paradigms: {a: {cells: {past: _}, forms: {past: BSAE+t}}}", 'did you mean "BASE"'),
        ("paradigms: {a: {parts: PAST, irregular: {go: went gone}}}", "2 principal parts"),
        ("guesses: {a: {line: x, category: x, paradigms: b}}", 'unknown paradigm "b"'),
        ("orthography: {hosts: {a: {enclitics: si}}}", 'unknown enclitic "si"'),
    ],
)
def test_faults_are_named(faults_in, text, message):
    assert message in faults_in(text)[0]


@pytest.mark.parametrize("entry", ["{pattern: (}", "{cells: {a: Plural}}", "{cells: {a: likelihood=x}}", "{ending: a}"])
def test_malformed_paradigms_are_rejected(faults_in, entry):
    with pytest.raises(ValidationError):
        faults_in(f"paradigms: {{a: {entry}}}")
