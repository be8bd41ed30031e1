"""Section 5 of Stock (1989): topics, virtual arcs, and the lexicon's constraints on their paths."""

import pytest
from grammars import STOCK, arcs, load, meaning, parse

PIED_PIPED = "la guida con il fratello di cui il saggio dice che la ballerina balla splende"


def parses(parser, text):
    return parse(parser, text, n=50, profile="strict").analyses


def test_the_pronoun_fills_the_gap_and_is_the_noun(stock):
    best = parses(stock, "la mela che il saggio mangia splende")[0]
    assert {"obj(mangia, che)", "relcl(mela, mangia)"} <= arcs(best)
    assert meaning(best.net) == {"mangia.agent=saggio", "mangia.theme=mela", "splende.agent=mela"}


def test_a_pied_piped_topic_goes_down_into_a_complement(stock):
    wanted = {"con.figure=balla", "con.ground=fratello", "di.figure=fratello", "di.ground=guida"}
    assert any(wanted <= meaning(analysis.net) for analysis in parses(stock, PIED_PIPED))


def test_without_the_upward_path_nothing_is_pied_piped():
    parser = load(STOCK.replace("upward: nmod, ", ""))
    assert parses(parser, "la guida con cui il saggio balla splende")
    assert not any("con.figure=balla" in meaning(analysis.net) for analysis in parses(parser, PIED_PIPED))


def test_without_the_downward_path_the_gap_stays_in_the_top_clause():
    found = parses(load(STOCK.replace(", downward: ccomp", "")), PIED_PIPED)
    assert found
    assert not any("con.figure=balla" in meaning(analysis.net) for analysis in found)


def test_a_relative_clause_is_an_island(stock):
    assert parses(stock, "la guida che ama la ballerina che mangia la mela splende")
    assert not parses(stock, "la mela che il saggio ama la ballerina che mangia splende la luna")


@pytest.mark.parametrize("text", ["la guida che la luna splende balla", "la guida ama cui"])
def test_a_topic_needs_its_gap_and_a_wh_word_its_topic(stock, text):
    assert not parses(stock, text)


def test_a_topic_cannot_hide_the_gap_of_another():
    parser = load("""
        settings: {root: top}
        words:
          x: {cat: x, downward: inner}
          y: {cat: y, impulses: {hole: {must: 1, cat: x}}}
          z: {cat: z, impulses: {hole: {must: 1, cat: low}}}
          w: {cat: w, impulses: {inner: {must: 1, cat: top}, hole: {must: 1, cat: x}}}
        spaces:
          top: {states: {start: [{topic: x low, to: rest}], rest: [{main: low, to: end}], end: [EXIT]}}
          low:
            states:
              start: [{main: y z w, to: gap}]
              gap: [{argument: VIRTUAL, to: rest}]
              rest: [{argument: $EXP}, EXIT]
    """)
    assert parses(parser, "x w x y")
    assert not parses(parser, "x w y z")  # x would fill two gaps, one of them within the topic y


def test_a_silent_gap_is_bound_by_the_alternative_that_asks_for_one():
    parser = load("""
        settings: {root: ap}
        words:
          easy: {cat: a, functions: {task: task}, impulses: {task: {cat: vp, gap: yes, links: gap = theme}}}
          eager: {cat: a, impulses: {task: {cat: vp}}}
          please: {cat: v, functions: {obj: theme}, impulses: {obj: {must: 1, cat: n}}}
          him: {cat: n}
        spaces:
          ap: {states: {start: [{main: a, to: rest}], rest: [{argument: $EXP}, EXIT]}}
          vp: {states: {start: [{main: v, to: rest}], rest: [{argument: SILENT n}, {argument: $EXP}, EXIT]}}
    """)
    easy, please = parses(parser, "easy please")[0].net.propositions
    assert easy.arguments["theme"] == please.arguments["theme"]
    assert parses(parser, "eager please him")
    assert not parses(parser, "eager please")
    assert not parses(parser, "easy please him")


@pytest.mark.parametrize(
    ("text", "wanted"),
    [
        ("Il libro che Gianni dice che Maria ha letto è lungo.", "leggere.theme=libro"),
        ("La ragazza a cui ho scritto è partita.", "scrivere.recipient=ragazza"),
    ],
)
def test_italian_relatives(italian, text, wanted):
    assert wanted in meaning(italian.parse(text).best.net)


def test_an_italian_island(italian):
    assert italian.parse("Quale libro pensi che Maria abbia comprato?").status == "complete"
    assert italian.parse("Quale libro conosci la ragazza che ha comprato?").status != "complete"
