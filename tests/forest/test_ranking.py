"""The lazy ranking and the shares, against spelling out every derivation."""

import math
from collections import Counter
from itertools import islice, product

import pytest
from drawn import cases, written
from grammars import ORDERS, chart_of, load, parse
from hypothesis import Phase, given, settings

from wednesday.forest import Forest


def attachments(count):
    return "the sage sees the dancer" + " with a telescope" * count


def spelt_out(edge):
    """Each derivation of an edge, as the list of its steps."""
    return [
        [derivation, *(step for tail in tails for step in tail)]
        for derivation in edge.derivations
        for tails in product(*map(spelt_out, derivation.tails))
    ]


def check(forest):
    derivations = spelt_out(forest.tops[0])
    scores = [sum(step.weight for step in steps) for steps in derivations]
    ranked = list(forest.ranked())
    assert [choice.score for choice in ranked] == pytest.approx(sorted(scores, reverse=True))
    assert sum(map(forest.share, ranked)) == pytest.approx(1)

    total, through = sum(map(math.exp, scores)), Counter()
    for steps, score in zip(derivations, scores, strict=True):
        through.update(dict.fromkeys(steps, math.exp(score) / total))
    assert {derivation: share for _, derivation, share in forest.posteriors()} == pytest.approx(dict(through))


@settings(max_examples=10, phases=[Phase.generate])
@given(cases())
def test_k_best_is_all_derivations_sorted(case):
    parser = load(written(case[0]))
    for text in case[1]:
        forest = Forest.spanning(chart_of(parser, text, profile="strict"))
        if forest.best() and len(list(islice(forest.ranked(), 200))) < 200:
            check(forest)


@pytest.mark.parametrize(("count", "catalan"), [(0, 1), (1, 2), (2, 5), (3, 14), (4, 42)])
def test_attachments_are_catalan_and_their_shares_sum_to_one(toy, count, catalan):
    check(Forest.spanning(chart_of(toy, attachments(count))))
    analyses = parse(toy, attachments(count), n=100).analyses
    assert len({tuple(word.head for word in each.words) for each in analyses}) == len(analyses) == catalan
    assert sum(each.likelihood for each in analyses) == pytest.approx(1)


def test_fewer_analyses_are_a_prefix_of_more(toy):
    many = parse(toy, attachments(4), n=30).analyses
    assert all(parse(toy, attachments(4), n=n).analyses == many[:n] for n in (1, 2, 7))


def test_the_best_few_of_billions_come_at_once(toy):
    likelihoods = [each.likelihood for each in parse(toy, attachments(20), n=3).analyses]
    assert len(likelihoods) == 3
    assert likelihoods == sorted(likelihoods, reverse=True)
    assert 0 < likelihoods[0] < 1e-3


def test_an_empty_forest_ranks_nothing(toy):
    assert list(Forest.spanning(chart_of(toy, "the the")).ranked()) == []


def test_senses_that_differ_only_in_their_paths_tie_in_one_order():
    parser = load("""
        settings: {root: s}
        words:
          x: [{cat: n, downward: arg}, {cat: n, likelihood: 1}]
          v: {cat: v, impulses: {arg: {cat: np}}}
        spaces:
          np: {states: {start: [{main: n, to: end}], end: [EXIT]}}
          s: {states: {start: [{main: v, to: rest}], rest: [{argument: $EXP}, EXIT]}}
    """)
    first, *others = (parse(parser, "v x", order, n=2).analyses for order in ORDERS)
    assert len(first) == 2
    assert all(other == first for other in others)
