"""The Italian grammar, construction by construction. The sentences in italian.txt are model-written.

A line is `sentence | check; check`, and a starred sentence must not be complete. A check is a dependency
`relation(head, dependent)`, basic or enhanced; `lemma(form, lemma)`; or `role(predicate, argument)` in the net. It holds
of the best analysis; with `-` it does not, and with `?` it holds of some analysis.
"""

from pathlib import Path

import pytest

LINES = [
    line
    for line in Path(__file__).with_name("italian.txt").read_text(encoding="utf-8").splitlines()
    if not line.startswith("#")
]


def facts(analysis):
    names = {word.id: {word.form.lower(), word.lemma.lower()} for word in analysis.words}
    for word in analysis.words:
        yield "lemma", word.form.lower(), word.lemma.lower()
        for head, relation in {(word.head, word.deprel), *word.deps}:
            for label in (relation, relation.split(":")[0]):
                yield from ((label, above, below) for above in names.get(head, ()) for below in names[word.id])
    bare = {each.node: [] for each in analysis.net.propositions}
    for each in analysis.net.propositions:
        bare[each.node].append(each.predicate.split("-")[0].lower())
    for each in analysis.net.propositions:
        for node in each.arguments.values():
            yield from (("role", each.predicate.split("-")[0], argument) for argument in bare.get(node, ()))


@pytest.mark.parametrize("line", LINES, ids=lambda line: line.split(" | ")[0])
def test_sentence(italian, line):
    sentence, _, checks = line.partition(" | ")
    result = italian.parse(sentence.removeprefix("* "), n=20)
    assert (result.status == "complete") != sentence.startswith("* "), result.diagnosis
    for check in filter(None, checks.lower().split("; ")):
        fact = tuple(check.lstrip("?-").rstrip(")").replace("(", ",").split(","))
        analyses = result.analyses if check[0] == "?" else [result.best]
        assert any(fact in set(facts(analysis)) for analysis in analyses) != (check[0] == "-"), check
