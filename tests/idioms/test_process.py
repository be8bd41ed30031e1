"""Sections 6.2 and 6.3 of Stock's paper: how idioms are activated, spawn and die."""

import pytest
from matplotlib.figure import Figure

GOAT = "L'informatico prese per le corna la capra."
BULL, CONFUSION = "prendere il toro per le corna", "prendere una cosa per un'altra"


def story(trace, idiom):
    return [(event.form, event.event, event.activation) for event in trace.events if event.idiom == idiom]


def test_the_idiom_spawns_at_the_modifier_and_dies_at_the_object(stock):
    trace = stock.trace_idioms(GOAT)
    assert story(trace, BULL) == [
        ("prese", "entered", 0),
        ("corna", "fragment", 10),
        ("corna", "spawned", 10),
        ("capra", "died", 10),
    ]
    assert [e.reason for e in trace.events if e.event == "died"] == ['its obj is "la capra", not "il toro"']


def test_a_second_idiom_starts_late_and_concludes_at_once(stock):
    assert story(stock.trace_idioms(GOAT), CONFUSION) == [
        ("prese", "entered", 0),
        ("corna", "fragment", 6),
        ("capra", "fragment", 12),
        ("capra", "spawned", 12),
        ("capra", "completed", 12),
    ]


def test_the_literal_analysis_is_intact_and_the_late_idiom_unlikely(stock):
    result = stock.parse(GOAT, n=20)
    assert result.best.net == stock.parse(GOAT, idioms=False).best.net
    assert [(idiom.name, idiom.probability < 0.5) for idiom in result.idioms] == [(CONFUSION, True)]
    confused = next(analysis for analysis in result.analyses if analysis.idioms)
    assert {"confuse", "informatico", "capra"} <= {each.predicate for each in confused.net.propositions}


def test_step_by_step_the_process_starts_from_the_literal_edge_that_goes_on(stock):
    run = stock.start(GOAT, strategy="breadth-first")
    edges = run._search.chart.edges

    def processes():
        tables = [(edge, edge.frame.idioms) for edge in edges if hasattr(edge, "frame") and edge.frame.idioms]
        return [edge for edge, idioms in tables if idioms.process and idioms.process.idiom.name == BULL]

    while not processes():
        assert run.step()
    spawned = processes()[0]
    base = spawned.derivations[0].base
    assert spawned.end == 6  # after "per le corna"
    assert BULL in [activation.idiom.name for activation in base.frame.idioms.table]
    run.finish()
    twins = [edge for edge in edges if any(d.base is base for d in getattr(edge, "derivations", ())) and edge.end == 6]
    assert any(not (edge.frame.idioms and edge.frame.idioms.process) for edge in twins)
    assert not any(edge.frame.idioms.process.complete for edge in processes())


def test_a_fragment_before_the_thread_counts_when_the_thread_comes(italian):
    trace = italian.trace_idioms("Il toro, Maria lo ha preso per le corna.")
    assert story(trace, BULL)[:2] == [("preso", "entered", 0), ("preso", "fragment", 8)]


def test_a_contrast_removes_an_idiom_that_has_not_spawned(italian):
    trace = italian.trace_idioms("Maria prese la capra per le corna.")
    assert story(trace, BULL) == [("prese", "entered", 0), ("capra", "removed", 0)]


def test_a_trace_says_what_never_came(italian):
    last = [event for event in italian.trace_idioms("Maria prese il toro.").events if event.idiom == BULL][-1]
    assert (last.event, last.activation, last.reason) == ("removed", 8, '"per le corna" never came')


def test_levels_are_word_by_word(stock):
    levels = [
        (each.form, each.activation, each.state) for each in stock.trace_idioms(GOAT).levels if each.idiom == BULL
    ]
    assert levels == [
        *[(form, 0, "watched") for form in ("prese", "per", "le")],
        *[(form, 10, "process") for form in ("corna", "la")],
        ("capra", 10, "dead"),
    ]


def test_a_lower_threshold_spawns_sooner(italian):
    sentence = "Maria prese il toro per le corna."
    for threshold, form in ((8, "toro"), (10, "corna")):
        trace = italian.trace_idioms(sentence, threshold=threshold)
        assert [word for word, event, _ in story(trace, BULL) if event == "spawned"] == [form]
    assert not italian.parse(sentence, threshold=19).idioms


def test_the_plot_has_a_line_for_each_idiom(stock):
    figure = stock.trace_idioms(GOAT).plot()
    assert isinstance(figure, Figure)
    assert {BULL, CONFUSION, "threshold", "spawned", "died"} <= {line.get_label() for line in figure.axes[0].lines}


def test_the_bias_moves_the_odds_by_just_so_much(italian):
    def odds(bias):
        (idiom,) = italian.parse("Maria taglia la corda.", idiom_bias=bias).idioms
        return idiom.probability / (1 - idiom.probability)

    assert odds(1) / odds(0) == pytest.approx(2.71828, rel=1e-3)


@pytest.mark.parametrize(
    "sentence",
    ["Maria taglia la corda.", "Prese fiato.", "Siamo al verde.", "Parte a malincuore.", "Lo prende in giro."],
)
def test_idioms_lose_no_literal_analysis_when_nothing_is_pruned(italian, sentence):
    def literal(**options):
        result = italian.parse(sentence, n=3000, exhaustive=True, profile="strict", **options)
        assert not result.pruned and len(result.analyses) < 3000
        return {(str(each.net), *map(repr, each.words)) for each in result.analyses if not each.idioms}, result.idioms

    with_idioms, found = literal()
    assert found
    assert with_idioms == literal(idioms=False)[0]


def test_the_beam_keeps_an_idiom_and_its_twin_together(italian):
    sentence = (
        "La ditta va a rotoli, i clienti sono pochi, stanchi dei ritardi, degli errori in ogni conto e ordine, "
        "e noi dobbiamo ascoltare le vostre scuse da mesi."
    )
    (idiom,) = [each for each in italian.parse(sentence).idioms if "rotoli" in each.name]
    assert 0.5 < idiom.probability < 1


def test_idioms_do_not_crowd_their_twins_out_of_a_cell(italian):
    assert all(idiom.probability < 1 for idiom in italian.parse("Tirati su!").idioms)


def test_idioms_are_found_in_partial_and_relaxed_analyses(italian):
    for sentence, status in (
        ("I ladro hanno tagliato la corda.", "relaxed"),
        ("Di di ha tagliato la corda il il", "partial"),
    ):
        result = italian.parse(sentence)
        assert (result.status, [use.name for use in result.best.idioms]) == (status, ["tagliare la corda"])
        assert result.idioms[0].probability > 0.5


@pytest.mark.parametrize(
    ("sentence", "departure"),
    [
        ("Il sacco fu vuotato.", "passive"),
        ("Il sacco lo vuota Maria.", "order"),
        ("Maria vuota subito il sacco.", "insertion"),
        ("Maria vuota i sacchi.", "number"),
        ("Maria vuota un sacco.", "determiner"),
        ("Maria vuota il sacco pesante.", "modifier"),
        ("Il sacco che Maria ha vuotato era pieno.", "relative"),
    ],
)
def test_a_departure_is_named_and_does_not_help(italian, sentence, departure):
    (usual,) = italian.parse("Maria vuota il sacco.").idioms
    (bent,) = [idiom for idiom in italian.parse(sentence).idioms if idiom.name == usual.name]
    assert usual.departures == () and departure in bent.departures
    assert bent.probability < usual.probability or departure == "insertion"
