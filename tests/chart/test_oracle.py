"""The engine agrees with the oracle, in whatever order its tasks run.

Set WEDNESDAY_ORACLE_GRAMMARS to look harder.
"""

import os
from collections import Counter, defaultdict

import oracle
import pytest
from drawn import cases, written
from grammars import ORDERS, chart_of, load, parse
from hypothesis import Phase, given, settings

GRAMMARS = int(os.environ.get("WEDNESDAY_ORACLE_GRAMMARS", "40"))
MOST = 60  # derivations of one sentence, beyond which comparing is slow and shows nothing new


def expected_shares(phrases):
    """Derivations that look the same are shown once, as the likeliest of them."""
    total, shares = sum(phrase.weight for phrase in phrases), defaultdict(float)
    for phrase in phrases:
        arcs = {(head.id, function, dependent.id) for head, function, dependent in phrase.arcs}
        key = frozenset(arcs), oracle.net(phrase)
        shares[key] = max(shares[key], phrase.weight / total)
    return dict(shares)


def found_shares(result):
    shares = defaultdict(float)
    for analysis in result.analyses:
        nodes = defaultdict(set)
        for each in analysis.net.propositions:
            for role, node in {"": each.node, **each.arguments}.items():
                nodes[node].add((*each.words, each.predicate, role))
        arcs = {(word.head, word.deprel, word.id) for word in analysis.words if word.head}
        key = frozenset(arcs), frozenset(map(frozenset, nodes.values()))
        shares[key] = max(shares[key], analysis.likelihood)
    return dict(shares)


def traits(phrases):
    functions = {function for phrase in phrases for _, function, _ in phrase.arcs}
    return ["sentence", *["parsed"] * bool(phrases), *["ambiguous"] * (len(phrases) > 1), *functions]


def test_the_engine_agrees_with_the_oracle():
    seen = Counter()

    @settings(max_examples=GRAMMARS, phases=[Phase.generate])
    @given(cases())
    def agree(case):
        grammar, sentences = case
        parser = load(written(grammar))
        for sentence in sentences:
            phrases = oracle.Oracle(grammar, sentence).analyses()
            if len(phrases) > MOST:
                continue
            seen.update(traits(phrases))
            if not phrases:
                assert not any(chart_of(parser, sentence, order, profile="strict").goals for order in ORDERS), sentence
                continue
            first, *others = (parse(parser, sentence, order, n=MOST + 1, profile="strict") for order in ORDERS)
            assert first.status == "complete", sentence
            assert found_shares(first) == pytest.approx(expected_shares(phrases), rel=1e-6), sentence
            likelihoods = [analysis.likelihood for analysis in first.analyses]
            assert likelihoods == sorted(likelihoods, reverse=True), sentence
            assert not first.pruned
            for other in others:
                assert other.analyses == first.analyses, sentence

    agree()
    # Agreeing that nothing parses would show little.
    assert seen["parsed"] > 0.35 * seen["sentence"]
    assert seen["ambiguous"] > 0.2 * seen["sentence"]
    assert all(seen[function] for function in ("subj", "obj", "comp", "dative", "amod", "nmod", "obl", "relcl"))
