from random import Random

import pytest

from wednesday.errors import InputError
from wednesday.learning.punctuation import harmonised
from wednesday.learning.questions import Questions
from wednesday.learning.treebank import commonest_lemmas, subtree, tag_set
from wednesday.learning.variants import variant


def test_a_missing_verb_form_is_narrowed_down(trees):
    [tree] = trees("ha/AUX/2/aux:pass/Mood=Ind voluto/VERB/0/root/Tense=Past dire/VERB/2/xcomp")
    assert [word.tags for word in tree] == [("AUX/Fin",), ("VERB/Part",), ("VERB/Inf", "VERB/Ger")]
    assert tree[0].relation == "aux"
    assert tag_set([tree]) == {"AUX/Fin", "VERB/Part", "VERB/Inf"}


def test_a_treebank_without_features_leaves_the_verb_form_open(trees):
    assert trees("piove/VERB/0/root")[0][0].tags == ("VERB/Fin", "VERB/Inf", "VERB/Part", "VERB/Ger")


@pytest.mark.parametrize(
    ("sentence", "cause"),
    [
        ("a/X/_/_", "needs a UPOS, a HEAD and a DEPREL"),
        ("a/X/0/root b/X/7/dep", 'the head of word 2 is "7"'),
        ("a/X/0/root b/X/0/root", "this has 2"),
        ("a/X/0/root b/X/3/dep c/X/2/dep", "above word 2 run in a circle"),
    ],
)
def test_what_is_no_tree_is_named_by_its_line(trees, sentence, cause):
    with pytest.raises(InputError, match=rf"gold\.conllu:3: .*{cause}"):
        trees("a/X/0/root", sentence)


def test_lemmas_are_kept_for_forms_that_may_be_inflected(trees):
    gold = trees(*["Parti/VERB/0/root/_/partire"] * 2, "parti/VERB/0/root/_/partorire", "casa/NOUN/0/root")
    assert commonest_lemmas(gold) == {"VERB": {"parti": "partire"}}


def test_variants_are_trees_that_keep_their_relations(trees):
    [tree] = trees(
        "Ieri/ADV/4/advmod ,/PUNCT/1/punct Ada/PROPN/4/nsubj disse/VERB/0/root/VerbForm=Fin che/SCONJ/10/mark "
        "il/DET/7/det figlio/NOUN/10/nsubj di/ADP/9/case Ugo/PROPN/7/nmod dorme/VERB/4/ccomp/VerbForm=Fin "
        "e/CCONJ/12/cc russa/VERB/10/conj/VerbForm=Fin ./PUNCT/4/punct"
    )

    def arcs(words):
        return {(w.lemma, w.relation, words[w.head - 1].lemma) for w in words if w.relation not in ("root", "punct")}

    random, texts = Random(0), set()
    for _ in range(400):
        cut = variant(tree, random)
        [root] = [number for number, word in enumerate(cut, 1) if word.head == 0]
        assert cut[root - 1].relation == "root"
        assert len(subtree(cut, [root])) == len(cut)
        assert arcs(cut) <= arcs(tree)
        texts.add(" ".join(word.form for word in cut))
    assert {"Il figlio dorme .", "Il figlio di Ugo .", "Il figlio dorme", "il figlio dorme ."} <= texts
    assert "Russa ." not in texts


def test_the_commoner_comma_convention_wins_only_where_treebanks_disagree(trees):
    forward, backward = trees(*(f"pane/NOUN/0/root ,/PUNCT/{head}/punct vino/NOUN/1/conj" for head in (3, 1)))
    assert harmonised([[forward] * 30, [backward] * 12]) == [[forward] * 30, [forward] * 12]
    mixed = [[forward] * 30 + [backward] * 12]
    assert harmonised(mixed) == mixed


def asked(language, tree):
    """Every question made from a tree, with the form of each word's head."""
    questions, random = Questions.of(language), Random(0)
    made = (questions.question(tree, random) for _ in range(500))
    return {
        " ".join(word.form for word in words): [f"{w.relation}:{words[w.head - 1].form}" for w in words if w.head]
        for words in made
    }


def test_a_question_fronts_what_it_asks_and_inverts_the_subject(trees):
    transitive, copular = trees(
        "Il/DET/2/det gatto/NOUN/5/nsubj/Number=Sing non/ADV/5/advmod ha/AUX/5/aux/VerbForm=Fin "
        "preso/VERB/0/root/VerbForm=Part i/DET/7/det topi/NOUN/5/obj/Gender=Masc|Number=Plur ./PUNCT/5/punct",
        "Il/DET/2/det premio/NOUN/5/nsubj/Number=Sing è/AUX/5/cop/VerbForm=Fin un/DET/5/det libro/NOUN/0/root",
    )
    made = asked("it", transitive)
    assert {"Chi non ha preso i topi ?", "Dove non ha preso il gatto i topi ?"} <= made.keys()
    assert made["Quanti topi non ha preso il gatto ?"][:2] == ["det:topi", "obj:preso"]
    assert not any(text.startswith("Quante") for text in made)
    assert asked("it", copular)["Qual è il premio ?"] == ["cop:Qual", "det:premio", "nsubj:Qual", "punct:Qual"]


def test_in_a_verb_second_language_only_the_finite_verb_moves(trees):
    [tree] = trees(
        "Anna/PROPN/4/nsubj hat/AUX/4/aux/VerbForm=Fin Brot/NOUN/4/obj/Case=Acc/Brot gekauft/VERB/0/root/VerbForm=Part"
    )
    assert {"Was hat Anna gekauft ?", "Hat Anna Brot gekauft ?"} <= asked("de", tree).keys()


def test_no_question_comes_of_a_phrase_or_of_a_language_without_the_data(trees):
    assert Questions.of("it").question(trees("Il/DET/2/det gatto/NOUN/0/root")[0], Random(0)) is None
    assert Questions.of("xx") is None
