"""Text as people type and save it gets the analysis of clean text."""

import io
import json
import re
import textwrap
import unicodedata

import pytest

from wednesday.errors import unknown
from wednesday.text import sentences

CLEAN = {
    "italian": [
        "È vero che l'amico di Maria ha tagliato la corda.",
        "Perché la città è così bella?",
        "Non c'è più niente da fare.",
        "Né Paolo né Anna vogliono un po' di caffè.",
        'Ha scritto "verità" sulla lavagna.',
        "Ha fatto di necessità virtù.",
    ],
    "english": ["John's brother didn't kick the bucket.", 'She wrote "truth" on the board of the café.'],
    "german": ["Wir müssen über die große Brücke gehen.", 'Er sagte: "Der Bär schläft".'],
}


def typed_accents(text):
    return re.sub(r"[àèéìòùÈ]\b", lambda found: unicodedata.normalize("NFD", found[0])[0] + "'", text)


TYPINGS = {
    "marks": lambda text: "\ufeff" + text.replace(" ", " \ufeff", 1),
    "decomposed": lambda text: unicodedata.normalize("NFD", text),
    "curly": lambda text: re.sub(r'"(.*?)"', r"“\1”", text).replace("'", "’"),
    "no-break spaces": lambda text: text.replace(" ", "\u00a0"),
    "soft hyphens": lambda text: re.sub(r"(\w{3})(\w{3})", "\\1\u00ad\\2", text),
    "wrapped": lambda text: textwrap.fill(text, 20).replace("\n", "\r\n"),
    "capitals": str.upper,
}
ITALIAN_TYPINGS = {
    "apostrophes for accents": typed_accents,
    "wrong accents": lambda text: text.replace("é", "è"),
    "spaced elisions": lambda text: re.sub(r"(\w')(\w)", r"\1 \2", text),
}


def substance(result):
    best = result.best
    words = [(word.head, word.deprel, word.upos == "PUNCT" or word.lemma) for word in best.words]
    return result.status, words, str(best.net), [idiom.name for idiom in best.idioms]


@pytest.mark.parametrize(
    ("language", "typing"),
    [*((language, name) for language in CLEAN for name in TYPINGS), *(("italian", name) for name in ITALIAN_TYPINGS)],
)
def test_typing_changes_no_analysis(request, language, typing):
    parser = request.getfixturevalue(language)
    for clean in CLEAN[language]:
        text = (TYPINGS | ITALIAN_TYPINGS)[typing](clean)
        result = parser.parse(text)
        assert substance(result) == substance(parser.parse(clean)), text
        spans = dict.fromkeys((word.start, word.end) for word in result.best.words)
        assert "".join(text[start:end] for start, end in spans) == re.sub(r"[\s\ufeff]", "", text)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "cp1252"])
def test_saving_changes_no_record(italian, tmp_path, encoding):
    def records(content):
        (path := tmp_path / "text.txt").write_bytes(content)
        italian.parse_corpus(path, output := io.StringIO(), format="json")
        return [json.loads(line) for line in output.getvalue().splitlines()]

    saved = records("\r\n".join(CLEAN["italian"]).encode(encoding))
    assert [record["text"] for record in saved] == CLEAN["italian"]
    assert saved == records("\n".join(CLEAN["italian"]).encode())


@pytest.mark.parametrize(
    "token", ["https://example.org/a?b=1", "anna.neri@example.org", "#buon_giorno", "👨‍👩‍👧", "🇮🇹"]
)
def test_addresses_and_emoji_are_one_word(italian, token):
    assert [word.form for word in italian.parse(f"Scrivo a {token}.").best.words] == ["Scrivo", "a", token, "."]


def test_a_question_ends_before_a_script_without_capitals():
    assert [each.text for each in sentences("Chi? שלום! 你好. Eh? dice.", "text", {})] == [
        "Chi?",
        "שלום!",
        "你好.",
        "Eh? dice.",
    ]


def test_swapped_letters_suggest_the_name_that_has_them():
    assert unknown("function", "ojb", ["obj", "obl", "subj", "iobj"]).endswith('did you mean "obj"?')
