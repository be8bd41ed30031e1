import pytest


def antecedents(result, form):
    words = result.best.words
    return [words[number - 1].form for word in words if word.form == form for number in word.antecedents]


@pytest.mark.parametrize(
    ("sentence", "pronoun", "expected"),
    [
        ("Gianni dice che Paolo lo ama.", "lo", ["Gianni"]),  # not the subject of its own verb
        ("Maria dice che Paolo lo ama.", "lo", []),  # nor one of another gender
        ("Lui dice che Paolo dorme.", "Lui", []),  # nor a name below it
        ("Paolo ama sua madre.", "sua", ["Paolo"]),
        ("Gianni dice che Paolo parla di se stesso.", "se", ["Paolo"]),
        ("Il libro che leggo è lungo.", "che", ["libro"]),
    ],
)
def test_antecedents(italian, sentence, pronoun, expected):
    assert antecedents(italian.parse(sentence), pronoun) == expected


@pytest.mark.parametrize("sentence", ["Maria si lava.", "Maria lava se stessa."])
def test_a_reflexive_shares_the_subjects_node(italian, sentence):
    propositions = {each.predicate: each for each in italian.parse(sentence).best.net.propositions}
    assert propositions["lavare"].arguments == {
        "agent": propositions["Maria"].node,
        "theme": propositions["Maria"].node,
    }
