"""Lookahead and the suitors save work, and lose no analysis."""

from unittest.mock import patch

from grammars import STOCK, chart_of, load

from wednesday.chart.edges import Waiting
from wednesday.chart.suitors import Suitors

SENTENCE = "The company has moved the workers to a new office in the city."


def blind():
    return patch.object(Suitors, "loss", lambda *_: 0.0)


def test_charging_for_suitors_saves_tasks(english):
    charged = english.parse(SENTENCE)
    with blind():
        free = english.parse(SENTENCE)
    assert charged.best.words == free.best.words
    assert charged.stats.tasks < free.stats.tasks


def test_it_changes_no_analysis_when_nothing_is_pruned(english):
    charged = english.parse("Who did the man see?", exhaustive=True, n=10)
    with blind():
        assert english.parse("Who did the man see?", exhaustive=True, n=10).analyses == charged.analyses


def test_no_candidate_waits_for_a_main_that_cannot_come():
    def candidates(text):
        chart = chart_of(load(STOCK), text, profile="strict")
        clauses = (edge for edge in chart.edges if isinstance(edge, Waiting) and edge.state.space.name == "s")
        return {each.edge.frame.lemma for edge in clauses for each in edge.candidates}

    assert candidates("un itinerario prescrisse") == {"itinerario"}
    assert candidates("un itinerario") == set()


def test_a_suitor_beyond_a_marker_is_left_to_the_wider_space(english):
    subject = english.parse("The plan of the new owners is to sell the old house.").best.words[1]
    assert subject.deprel == "nsubj:outer"
