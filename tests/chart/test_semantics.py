"""The semantic component is asked at each merger."""

import pytest
from grammars import STOCK, arcs, load, parse

import wednesday

TEXT = "la mela mangia il saggio"


def subjects(result):
    return [word.form for analysis in result.analyses for word in analysis.words if word.deprel == "subj"]


def test_a_violated_restriction_is_a_cost(stock):
    result = parse(stock, TEXT, n=5)
    assert subjects(result) == ["mela", "saggio"]
    assert result.analyses[0].likelihood / result.analyses[1].likelihood == pytest.approx(0.1 * 0.63 / 0.03)
    assert [factor.words for factor in result.best.factors if factor.kind == "selection"] == [(3, 2)]


def test_a_grammar_may_make_it_hard():
    assert subjects(parse(load(STOCK.replace("selection: 0.1", "selection: 0")), TEXT, n=5)) == ["saggio"]


def test_the_component_can_be_replaced():
    asked = []

    def only_apples_eat(proposal):
        asked.append(proposal)
        return proposal.function != "subj" or proposal.filler == "mela"

    result = parse(load(STOCK, semantics=only_apples_eat), TEXT, n=5)
    assert subjects(result) == ["mela"]
    assert wednesday.Proposal("mangia", "subj", "saggio", {"human", "animate", "entity"}, {"animate"}) in asked


@pytest.mark.parametrize("answer", [2, -1, None, "yes", float("nan")])
def test_an_answer_that_is_no_likelihood_is_refused(answer):
    with pytest.raises(wednesday.OptionError, match="between 0 and 1"):
        load(STOCK, semantics=lambda _: answer).parse(TEXT)


def test_meaning_chooses_where_agreement_cannot(italian):
    assert "nsubj(mangia, bambino)" in arcs(italian.parse("La mela mangia il bambino.").best)
