"""Section 4 of Stock (1989): when unification happens, and the five restrictions on it."""

import pytest
from grammars import STOCK, arcs, chart_of, load, parse, start

from wednesday.chart.edges import Edge, Kind, Waiting
from wednesday.chart.tasks import TaskKind


def spans(chart, cat, kind=Kind.INACTIVE):
    return {(e.start, e.end) for e in chart.edges if isinstance(e, Edge) and e.kind is kind and e.cat == cat}


@pytest.fixture(scope="module")
def listening():
    """A parser, and the mergers that its semantic component has been asked about."""
    asked = []
    return load(STOCK, semantics=lambda p: asked.append((p.word, p.function, p.filler)) or 1), asked


def asked_in(listening, text):
    parser, asked = listening
    asked.clear()
    chart = chart_of(parser, text, profile="strict")
    return chart, {each for each in asked if each[1] not in ("det", "case")}


def test_before_the_main_candidates_only_wait(listening):
    parser, asked = listening
    asked.clear()
    search = start(parser, "la guida un itinerario", open_ended=True, profile="strict")
    search.finish()
    waiting = [edge for edge in search.chart.edges if isinstance(edge, Waiting) and edge.state.space.name == "s"]
    assert {each.edge.frame.lemma for edge in waiting for each in edge.candidates} == {"guida", "itinerario"}
    assert {function for _, function, _ in asked} == {"det"}


def test_on_its_arrival_every_candidate_is_merged(listening):
    chart, asked = asked_in(listening, "la guida un itinerario prescrisse")
    assert asked == {("prescrisse", f, noun) for f in ("subj", "obj") for noun in ("guida", "itinerario")}
    assert spans(chart, "s", Kind.ACTIVE) == {(0, 5)}


def test_after_it_each_is_merged_at_once(listening):
    chart, asked = asked_in(listening, "prescrisse la guida la")
    assert asked == {("prescrisse", "subj", "guida"), ("prescrisse", "obj", "guida")}
    assert spans(chart, "s", Kind.ACTIVE) == {(0, 1), (0, 3)}


def test_each_alternative_merger_is_an_insertion_task(stock):
    search = start(stock, "il saggio ama la ballerina")
    tasks = [task for task in iter(search.step, None) if task.kind is TaskKind.INSERTION and task.end == 3]
    assert [task.derivation.merger.alternative.function for task in tasks] == ["subj", "obj"]
    assert tasks[0].parent is tasks[1].parent
    assert tasks[0].score > tasks[1].score


def test_both_readings_have_the_likelihoods_of_their_positions(stock):
    usual, topicalized = parse(stock, "il saggio ama la ballerina", n=5).analyses
    assert {"subj(ama, saggio)", "obj(ama, ballerina)"} <= arcs(usual)
    assert {"obj(ama, saggio)", "subj(ama, ballerina)"} <= arcs(topicalized)
    assert usual.likelihood / topicalized.likelihood == pytest.approx(0.9 * 0.7 / (0.1 * 0.3))


def test_restriction_1_exp_takes_only_what_an_impulse_expects(stock):
    def meetings(text):
        tasks = iter(start(stock, text).step, None)
        return [t for t in tasks if t.inactive and (t.inactive.cat, t.inactive.start, t.start) == ("np", 3, 0)]

    assert meetings("la guida ama la luna")
    assert not meetings("la guida splende la luna")


def test_restriction_2_a_space_sleeps_unless_the_left_context_wants_it(stock):
    chart = chart_of(stock, "la guida ama la luna", profile="strict")
    vertex, bits = chart.vertices[3], chart.grammar.networks.bits
    assert vertex.sleeping & bits["s"] and vertex.sleeping & bits["np"]
    assert vertex.awake == bits["np"]


def test_restriction_3_no_space_closes_with_an_obligatory_impulse_open(stock):
    chart = chart_of(stock, "il saggio prescrisse a i visitatori la guida")
    assert (0, 3) in spans(chart, "s", Kind.ACTIVE)
    assert spans(chart_of(stock, "prescrisse a i visitatori"), "s") == set()


def test_restriction_4_a_main_must_have_an_expected_mood_and_tense(stock):
    chart = chart_of(stock, "partire", profile="strict")
    assert spans(chart, "s") == {(0, 1)}
    assert spans(chart, "sentence", Kind.ACTIVE) == set()


@pytest.mark.parametrize(
    "text",
    [
        "la guida la luna splende",
        "i visitatori splende",
        "splende i visitatori",
        "da la guida splende",
        "il luna splende",
    ],
)
def test_restriction_5_a_candidate_with_no_place_makes_no_edge(stock, text):
    assert (0, len(text.split())) not in spans(chart_of(stock, text), "s", Kind.ACTIVE)


def test_what_is_due_before_the_main_is_checked_on_its_arrival():
    parser = load(STOCK.replace("{main: v, to: gap}]", "{main: v, to: rest}, {main: clitic, to: gap}]"))
    assert spans(chart_of(parser, "piace", profile="strict"), "s", Kind.ACTIVE) == set()
    assert spans(chart_of(parser, "splende", profile="strict"), "s", Kind.ACTIVE) == {(0, 1)}


def test_a_later_gap_may_still_fill_what_is_due():
    later = "{main: v, to: verb}]\n      verb: [{modifier: pp, to: gap}, EXIT]"
    parser = load(STOCK.replace("{main: v, to: gap}]", later))
    assert "subj(piace, che)" in arcs(parse(parser, "la guida che piace a la luna splende").best)


@pytest.mark.parametrize(
    ("cat", "spaces"),
    [
        ("det", "np s sentence relative"),
        ("prep", "pp s sentence relative"),
        ("v", "s sentence"),
        ("s", "sentence"),
        ("sconj", "sub"),
        ("n", ""),
    ],
)
def test_first_transitions(stock, cat, spaces):
    networks = chart_of(stock, "la").grammar.networks
    assert {space.name for space in networks.among(networks.first[cat])} == set(spaces.split())


def test_a_failed_unification_says_what_clashed(stock):
    search = start(stock, "i visitatori splende")
    clerk = search.chart.clerk
    clerk.failures = []
    search.finish()
    (failure,) = {f._replace(arc=None): f for f in clerk.failures if f.objection == "features"}.values()
    features, _ = clerk.meet(failure.arc, failure.main, failure.alternative, failure.dependent)
    assert (failure.main.lemma, failure.dependent.lemma) == ("splende", "visitatori")
    assert clerk.features.clashes(features) == ["Number"]
