from itertools import islice, repeat

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from wednesday.errors import OptionError
from wednesday.text import other_language, sentences
from wednesday.text.characters import is_blank

ORTHOGRAPHY = {"abbreviations": ["dott.", "art.", "no."], "final_abbreviations": ["ecc."], "common": ["il", "la", "no"]}
COMMON = {"it": ["il", "la", "di", "e", "in", "è"], "en": ["the", "of", "and", "in", "is"]}


def texts(text, kind="text", **orthography):
    return [sentence.text for sentence in sentences(text, kind, ORTHOGRAPHY | orthography)]


@pytest.mark.parametrize(
    "marked",
    [
        "Piove. |Esci? |No! |Bene.",
        "Il dott. Neri cita l'art. 5 e G. Verdi. |Poi tace.",
        "IL DOTT. NERI TACE. |POI PARLA.",
        "Mele, pere ecc. e altro. |Mele ecc. |Poi basta.",
        "Disse di no. |Vedi il no. 5.",
        "Costa 3.50 euro. |12 persone pagano.",
        "Disse: «Vengo.» |«Quando?» chiese lei.",
        'Disse "basta". |Poi uscì.',
        "Forse... non so... |Vedremo.",
        "Uscì (era tardi. Molto tardi) e corse. |Fine.",
        "Prende la vitamina C. |La dose è alta.",
        "Una frase che va\na capo due volte, con\nMaria. |Poi il dott.\nNeri.\n|Fine.",
        "Un titolo\n\n|senza punto",
        "Un titolo\n|La prima frase del testo viene subito dopo.",
        "Serve:\n|1. Una mela\n|2. Una pera",
        "Vedi www.example.org e basta.|La frase dopo.",
        "piove molto. |poi smette.",
    ],
)
def test_sentence_ends(marked):
    assert texts(marked.replace("|", "")) == [part.strip() for part in marked.split("|")]


def test_ordinal_periods():
    assert texts("Am 3. Mai kam er. Gut.", ordinal_period=True) == ["Am 3. Mai kam er.", "Gut."]


def test_sentences_know_their_line():
    assert [each.line for each in sentences("\nPiove. Poi\nsmette.\nFine.\n\nAncora.", "text", {})] == [2, 2, 4, 6]


def test_lines_are_not_split():
    assert texts("Piove. Esco.\r\n \r\n\ufeffResto\n", "lines") == ["Piove. Esco.", "Resto"]


@pytest.mark.parametrize("line", ["Piove ancora.", "parole senza fine " * 50], ids=["stops", "none"])
def test_endless_input_streams(line):
    assert len(list(islice(sentences(repeat(line), "text", {}), 3))) == 3


def test_an_unknown_kind():
    with pytest.raises(OptionError, match='did you mean "conllu"'):
        sentences([], "conll", {})


@settings(max_examples=300, derandomize=True, deadline=None)
@given(st.text() | st.text('aA1.!?"()-• \n\x1c\ufeff'))
def test_nothing_visible_is_lost(text):
    def visible(string):
        return [char for char in string if not is_blank(char)]

    assert visible("".join(texts(text))) == visible(text)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("The cat is in the garden and sleeps.", "en"),
        ("Il gatto è in giardino e dorme.", None),
        ("Il film di ieri è The Taming of the Shrew and More.", None),
        ("The end", None),
        ("", None),
    ],
)
def test_other_language(text, expected):
    assert other_language(text, "it", COMMON) == expected
