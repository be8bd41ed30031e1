"""Every split of a token and every reading of a word goes into the chart, and the grammar chooses."""

import pytest
from grammars import STOCK, arcs, load, parse


@pytest.fixture(scope="module")
def parser():
    more = """
        orthography: {fused: {nei: in i}}
        words:
          in: preposition
          nei: noun Gender=Masc Number=Plur lemma=neo
          versi: [noun Gender=Masc Number=Plur lemma=verso, transitive lemma=versare]
          a causa di: preposition
    """
    return load({"lexicon/stock.yaml": STOCK, "lexicon/more.yaml": more})


@pytest.mark.parametrize(
    ("text", "lemmas"),
    [
        ("splende nei versi", "splende in i verso"),
        ("versi i nei", "versare i neo"),
        ("versi i nei nei versi", "versare i neo in i verso"),
    ],
)
def test_the_grammar_chooses_the_split(parser, text, lemmas):
    result = parse(parser, text)
    assert result.status == "complete"
    assert [word.lemma for word in result.best.words] == lemmas.split()


def test_the_words_of_a_fused_token_share_its_span(parser):
    assert [(word.start, word.end) for word in parse(parser, "splende nei versi").best.words[1:3]] == [(8, 11)] * 2


def test_a_multi_word_entry_is_one_reading(parser):
    assert {"case(luna, a)", "fixed(a, causa)", "fixed(a, di)"} <= arcs(parse(parser, "balla a causa di la luna").best)


@pytest.mark.parametrize(
    ("text", "lemmas"), [("Non vedo nulla nei versi.", {"in", "verso"}), ("Maria ha due nei.", {"neo"})]
)
def test_italian_tokens(italian, text, lemmas):
    assert lemmas <= {word.lemma for word in italian.parse(text).best.words}
