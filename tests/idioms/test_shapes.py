"""Common idioms in every shape that the grammars allow, with the nets that they must get."""

from pathlib import Path

import networkx as nx
import pytest

FIXTURES = {"it": "italian", "en": "english", "de": "german"}
CASES = [
    pytest.param(fixture, *line.split(" | "), id=line.split(" | ")[0])
    for language, fixture in FIXTURES.items()
    for line in Path(__file__).with_name(f"{language}.txt").read_text(encoding="utf-8").splitlines()
    if " | " in line and not line.startswith("#")
]


def uses(analyses, word):
    return [(analysis, use) for analysis in analyses for use in analysis.idioms if word in use.name]


@pytest.mark.parametrize(("fixture", "sentence", "wanted"), CASES)
def test_shape(request, fixture, sentence, wanted):
    word, *roles = wanted.split()
    mode, word = (word[0], word[1:]) if word[0] in "?-!" else ("", word)
    result = request.getfixturevalue(fixture).parse(sentence, n=12 if mode in ("?", "!") else 1)
    found = uses(result.analyses, word)
    if mode in ("-", "!"):
        assert result.analyses and not found
        return
    assert found, result.idioms
    assert result.status == "complete"
    faults = [list(faults_of(analysis, use, roles)) for analysis, use in found]
    assert not all(faults), (faults[0], str(found[0][0].net))


def faults_of(analysis, use, roles):
    graph = analysis.net.to_networkx()
    own = [each for each in analysis.net.propositions if set(each.words) & set(use.words)]
    if [each.predicate for each in own] != [use.meaning.partition("(")[0]]:
        yield "the meaning is not all that is left of its words"
        return
    if not nx.is_weakly_connected(graph):
        yield "the net is in pieces"
    if own[0].node in own[0].arguments.values() or len(set(own[0].arguments.values())) < len(own[0].arguments):
        yield "one node has two roles"
    for role, predicate in (each.split("=") for each in roles):
        node = own[0].arguments.get(role)
        if node is None or predicate not in [name.partition("-")[0] for name in graph.nodes[node]["predicates"]]:
            yield f"its {role} is not {predicate}"
