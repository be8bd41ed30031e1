"""Each construct of Stock's Figure 5, in a pair of sentences or of idioms that only it tells apart."""

import pytest


def names(parser, sentence, **options):
    return {idiom.name for idiom in parser.parse(sentence, n=2, **options).idioms}


def meaning(analysis, predicate):
    """The predicates of each argument of a proposition."""
    nodes = analysis.net.to_networkx().nodes
    (found,) = [each for each in analysis.net.propositions if each.predicate == predicate]
    return {role: " ".join(nodes[node]["predicates"]) for role, node in found.arguments.items()}


@pytest.mark.parametrize(
    ("idiom", "fitting", "contrasting"),
    [
        ("not-passive", "Maria lava il sole.", "Il sole è lavato da Maria."),
        ("fixwords", "Maria dipinge la luna.", "Maria dipinge la bella luna."),
        ("fixwords", "Maria ha dipinto la luna.", "La luna ha dipinto me."),  # MORESPECIFIC names the function
        ("alternative", "La luna Maria vende.", "Maria vende la luna."),
        ("word", "Maria dipinge tre nuvole rosse.", "Maria dipinge una nuvola."),
        ("morphword", "Maria dipinge le stelle.", "Maria dipinge le strade."),
        ("firstwords", "Maria dipinge il sole rosso.", "Maria dipinge un sole rosso."),
        ("sem", "Maria canta con il gatto.", "Maria canta con il martello."),  # and IDMODIFIER
        ("sem", "Con un cavallo canta Maria.", "Maria canta per il gatto."),
        ("eqsubj", "Io mi guardo nel pozzo.", "Maria mi guarda nel pozzo."),
    ],
)
def test_a_fragment_fits_one_sentence_and_not_another(stock, idiom, fitting, contrasting):
    assert idiom in names(stock, fitting)
    assert idiom not in names(stock, contrasting)


def test_an_idiom_is_passive_unless_it_says_otherwise(stock):
    analysis = stock.parse("La luna è lavata da Maria.").best
    assert [(use.name, "passive" in use.departures) for use in analysis.idioms] == [("passive", True)]
    assert meaning(analysis, "x") == {"agent": "Maria"}


@pytest.mark.parametrize(
    ("idiom", "sentence", "without_it"),
    [
        ("changeimpulse", "Maria compra luna.", "Maria compra stella."),
        ("new-mark", "Io distruggo nella luna.", "Io distruggo nella stella."),
        ("removeimpulse", "Io rovescio nella luna.", "Io possiedo nella luna."),
    ],
)
@pytest.mark.parametrize("profile", ["strict", "standard"])
def test_an_idiom_may_be_what_the_grammar_is_not(stock, idiom, sentence, without_it, profile):
    result = stock.parse(sentence, profile=profile)
    assert (result.status, [use.name for use in result.best.idioms]) == ("complete", [idiom])
    assert stock.parse(sentence, profile=profile, idioms=False).status != "complete"
    assert stock.parse(without_it, profile=profile).status != "complete"


def test_eqsubj_is_the_subject_in_the_net(stock):
    assert meaning(stock.parse("Maria si guarda nel pozzo.").best, "judge") == {"agent": "Maria", "theme": "Maria"}


def test_sem_units_and_bindings_replace_the_literal_ones(stock):
    analysis = stock.parse("L'informatico prese il toro per le corna.").best
    predicates = {each.predicate for each in analysis.net.propositions}
    assert predicates == {"informatico", "confront", "situation", "difficult"}
    assert meaning(analysis, "confront")["agent"] == "informatico"
    assert [word.deprel for word in analysis.words if word.form in ("informatico", "toro")] == ["nsubj", "obj"]


def test_main_chooses_among_the_sem_units(stock):
    net = stock.parse("Maria beve la luna.").best.net
    assert [each.predicate for each in net.propositions if each.node == net.main] == ["vain"]


def test_newbindings_reach_into_a_fragment(stock):
    analysis = stock.parse("Gianni bacia l'ombra di Maria.").best
    assert meaning(analysis, "adore") == {"agent": "Gianni", "theme": "Maria"}


def test_weights_must_reach_the_threshold(stock):
    sentence = "Maria mangia la luna."
    assert "weights" not in names(stock, sentence)
    assert "weights" in names(stock, sentence, threshold=4)
    assert "weights" in names(stock, sentence, fragment_weight=2.5)


def test_a_canned_phrase_admits_nothing(italian):
    assert "di punto in bianco" in names(italian, "Maria parte di punto in bianco.")
    assert not names(italian, "Maria parte di punti in bianco.")
