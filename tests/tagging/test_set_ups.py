import math

import pytest
from grammars import load

import wednesday
from wednesday.chart.lattice import Lattice
from wednesday.tagging.set_ups import SET_UPS

# "dance" is a likelier noun than verb.
HOMOGRAPH = "settings: {extends: toy}\nwords: {dance: [noun, intransitive likelihood=0.5]}\n"


def weights(parser, text, word, tagging):
    """The weight of each tag of a word."""
    engine = parser._engine
    lattice = Lattice(engine.grammar, engine.grammar.morphology.tokens(text), engine.weights, tagging)
    items = sorted((item for item in lattice.items if item.words[0].form == word), key=lambda item: item.weight)
    return {item.upos: item.weight for item in items}


@pytest.fixture(scope="module")
def dancing():
    return load(HOMOGRAPH)


@pytest.mark.parametrize("tagging", ["syntax", "syntax-probabilities"])
def test_syntax_rules_out_what_no_network_lets_follow(dancing, tagging):
    after_determiner = weights(dancing, "sages love the dance", "dance", tagging)
    assert after_determiner["NOUN"] == 0 and after_determiner["VERB"] < -5
    across_spaces = weights(dancing, "sages shine with dance", "dance", tagging)
    assert across_spaces["NOUN"] == 0 and across_spaces["VERB"] < -5


def test_only_biases_heed_the_lexicon(dancing):
    assert weights(dancing, "sages dance", "dance", "statistics") == {"NOUN": 0, "VERB": 0}
    assert weights(dancing, "sages dance", "dance", "biases") == {"NOUN": 0, "VERB": pytest.approx(math.log(0.5))}


def test_only_probabilities_heed_the_likelihoods_of_arcs():
    arcs = "[{argument: np}, {main: v, to: rest, likelihood: 0.001}, {main: n, to: rest}]"
    parser = load(HOMOGRAPH + f"spaces: {{s: {{states: {{start: {arcs}}}}}}}")
    assert weights(parser, "dance", "dance", "syntax")["VERB"] == 0
    assert weights(parser, "dance", "dance", "syntax-probabilities")["VERB"] == pytest.approx(math.log(0.0005))


def test_syntax_alone_has_no_statistics(italian):
    text = "La vecchia porta la sbarra."
    engine = italian._engine
    tokens = engine.grammar.morphology.tokens(text)
    learned, bare = (Lattice(engine.grammar, tokens, each, "syntax") for each in (engine.weights, None))
    assert {(i.start, i.upos): i.weight for i in sorted(learned.items, key=lambda i: i.weight)} == pytest.approx(
        {(i.start, i.upos): i.weight for i in sorted(bare.items, key=lambda i: i.weight)}
    )


@pytest.mark.parametrize(
    ("condition", "applies"),
    [
        ("words: dance", True),
        ("words: shine", False),
        ("after: NOUN", True),
        ("after: sage", True),
        ("after: sages, before: ADP", True),
        ("after: sages, before: DET", False),
    ],
)
def test_a_bias_applies_where_all_its_conditions_hold(condition, applies):
    parser = load(HOMOGRAPH + f"biases: {{verbs: {{upos: VERB, times: 8, {condition}}}}}")
    expected = {"VERB": 0, "NOUN": math.log(0.25)} if applies else {"NOUN": 0, "VERB": math.log(0.5)}
    assert weights(parser, "sages dance with moons", "dance", "biases") == pytest.approx(expected)
    assert weights(parser, "sages dance with moons", "dance", "statistics") == {"NOUN": 0, "VERB": 0}


@pytest.mark.parametrize("bias", ["{upos: VERB, times: 0}", "{upos: VERB}", "{upos: VREB, times: 2}"])
def test_a_faulty_bias_is_refused(bias):
    with pytest.raises(wednesday.GrammarError, match=r"main\.yaml:3"):
        load(HOMOGRAPH + f"biases: {{verbs: {bias}}}")


@pytest.mark.parametrize("tagging", SET_UPS)
def test_every_set_up_parses_fused_words_and_multiwords(italian, tagging):
    result = italian.parse("Prima di partire portami la chiave della porta.", tagging=tagging)
    assert result.status == "complete"
    assert [word.upos for word in result.best.words if word.form == "porta"][-1] == "NOUN"


@pytest.mark.parametrize("text", ["with with with", "glows", "the glows sages"])
def test_words_that_no_path_takes_keep_a_reading(toy, text):
    assert len(toy.parse(text, tagging="syntax").best.words) == len(text.split())


def test_an_unknown_set_up(toy):
    with pytest.raises(wednesday.OptionError, match='did you mean "syntax"'):
        toy.parse("moons shine", tagging="sintax")
