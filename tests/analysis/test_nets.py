import math

import pytest
from drawn import cases, written
from grammars import STOCK, arcs, chart_of, load, meaning, parse
from hypothesis import Phase, given, settings

from wednesday.analysis.assembly import edge_net
from wednesday.chart.edges import Edge, Kind

PRESCRIBED = {"p-prescribe.agent=guida", "p-prescribe.recipient=visitatori"}


@pytest.mark.parametrize(
    "text",
    ["la guida prescrisse un itinerario a i visitatori", "a i visitatori la guida prescrisse un itinerario"],
)
def test_figure_1_with_a_noun_phrase(stock, text):
    assert meaning(parse(stock, text).best.net) == {*PRESCRIBED, "p-prescribe.theme=itinerario"}


def test_figure_1_with_an_infinitive_shares_its_subject(stock):
    best = parse(stock, "la guida prescrisse a i visitatori di partire").best
    assert meaning(best.net) == {*PRESCRIBED, "p-prescribe.theme=partire", "partire.agent=visitatori"}
    assert best.words[5].deps == ((3, "a-obj"), (8, "subj"))


def test_figure_1_with_a_clause_pays_for_the_missing_recipient(stock):
    best = parse(stock, "la guida prescrisse che il saggio balla").best
    assert meaning(best.net) == {"p-prescribe.agent=guida", "p-prescribe.theme=balla", "balla.agent=saggio"}
    assert [(each.kind, math.exp(each.weight)) for each in best.factors] == [
        ("obligatoriness", pytest.approx(0.2 / 0.8, rel=1e-5))
    ]


def test_a_marked_np_and_a_pp_are_different_analyses(stock):
    marked, adjunct = parse(stock, "parla a la guida", n=5).analyses
    assert meaning(marked.net) == {"parla.hearer=guida"}
    assert meaning(adjunct.net) == {"at.figure=parla", "at.ground=guida"}
    assert len(parse(stock, "balla a la guida", n=5).analyses) == 1


def test_the_passive_means_what_the_active_does(stock):
    active, passive = (parse(stock, t).best for t in ("il saggio mangia la mela", "la mela è mangiata da il saggio"))
    assert {"subj(mangiata, mela)", "agent(mangiata, saggio)"} <= arcs(passive)
    assert {each.replace("mangiata", "mangia") for each in meaning(passive.net)} == meaning(active.net)
    assert not [each for each in passive.factors if each.kind == "selection"]


def test_the_passive_moves_the_restriction_with_the_role(stock):
    best = parse(stock, "il saggio è mangiata da la mela").best
    assert [each.words for each in best.factors if each.kind == "selection"] == [(4, 7)]


def test_the_italian_passive(italian):
    best = italian.parse("La lettera è stata scritta dal direttore.").best
    assert {"scrivere.agent=direttore", "scrivere.theme=lettera"} <= meaning(best.net)


def test_a_word_may_bring_several_sem_units():
    more = """
        words:
          uccide:
            is: transitive
            sem-units: {n1: 'cause(agent=n2, result=n3)', n3: 'die(theme=n4)'}
            functions: {subj: n2, obj: n4}
    """
    net = parse(load({"lexicon/a.yaml": STOCK, "lexicon/b.yaml": more}), "la guida uccide il saggio").best.net
    assert meaning(net) == {"cause.agent=guida", "cause.result=die", "die.theme=saggio"}
    assert net.propositions[0].node == net.main
    assert net.to_networkx().number_of_edges() == 3


def test_any_edge_has_its_net(stock):
    chart = chart_of(stock, "il saggio mangia la mela", profile="strict")

    def nets(kind, start, end):
        edges = [e for e in chart.edges if isinstance(e, Edge) and (e.kind, e.start, e.end) == (kind, start, end)]
        return sorted(str(edge_net(chart.grammar, edge)) for edge in edges)

    assert nets(Kind.WORD, 2, 3) == nets(Kind.BACKLOG, 2, 3) == ["n1: mangia"]
    assert nets(Kind.INACTIVE, 3, 5) == ["n1: mela"]
    assert {"n1: mangia(agent=n2)\nn2: saggio", "n1: mangia(theme=n2)\nn2: saggio"} == set(nets(Kind.ACTIVE, 0, 3))
    assert edge_net(chart.grammar, chart.goals[0]).main == "n1"


def test_an_edge_with_a_gap_shows_its_topic(stock):
    chart = chart_of(stock, "la guida con cui il saggio balla splende")
    (edge,) = [
        e
        for e in chart.edges
        if isinstance(e, Edge) and e.kind is Kind.INACTIVE and e.end == 7 and e.frame.topic and e.start == 4
    ]
    assert {"balla.agent=saggio", "con.figure=balla"} <= meaning(edge_net(chart.grammar, edge))


def assert_every_edge_has_a_net(chart):
    for edge in chart.edges:
        if isinstance(edge, Edge):
            assert edge_net(chart.grammar, edge).main == "n1"


@settings(max_examples=5, phases=[Phase.generate])
@given(cases(sentences=3))
def test_every_edge_of_a_drawn_grammar_has_a_net(case):
    parser = load(written(case[0]))
    for text in case[1]:
        assert_every_edge_has_a_net(chart_of(parser, text))


@pytest.mark.parametrize(
    "text", ["Chi è la ragazza a cui parli?", "Gianni ha tagliato la corda.", "Io bevo vino e lui acqua nei bar."]
)
def test_every_edge_of_an_italian_sentence_has_a_net(italian, text):
    assert_every_edge_has_a_net(chart_of(italian, text, max_tasks=1200))


def test_trees_that_share_their_net_and_enhanced_arcs_are_both_shown():
    parser = load("""
        settings: {root: s}
        words:
          x: {cat: n}
          makes: {cat: v, functions: {obj: theme}, impulses: {obj: {cat: n}, comp: {cat: s, links: it/subj = obj}}}
          go: {cat: v, functions: {subj: agent}, impulses: {subj: {cat: n}}}
        spaces:
          s: {states: {start: [{main: v, to: rest}], rest: [{argument: $EXP}, EXIT]}}
    """)
    assert {analysis.words[2].head for analysis in parse(parser, "makes go x", n=5).analyses} == {1, 2}


@pytest.mark.parametrize(
    ("sentence", "relations"),
    [
        ("Il direttore parte e torna.", ["nsubj", "nsubj"]),
        ("Il direttore che credevano onesto è partito.", ["obj", "nsubj", "nsubj"]),
    ],
)
def test_a_shared_noun_has_one_nominal_relation_to_each_head(italian, sentence, relations):
    assert [relation for _, relation in italian.parse(sentence).best.words[1].deps] == relations
