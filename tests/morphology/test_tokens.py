import unicodedata

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from wednesday.text.characters import is_blank


def splits(morphology, form):
    (token,) = morphology.tokens(form)
    return ["+".join(word.form for word in split.words) for split in token.splits]


def lemmas(tokens):
    return [word.inflections[0].lemma for token in tokens for word in token.splits[0].words]


@pytest.mark.parametrize(
    ("form", "expected"),
    [
        ("nei", ["in+i", "nei"]),
        ("Della", ["Di+la"]),
        ("glielo", ["gli+lo"]),
        ("portale", ["portale", "porta+le"]),
        ("gatti", ["gatti"]),
    ],
)
def test_the_whole_lattice(italian, form, expected):
    assert splits(italian, form) == expected


@pytest.mark.parametrize("words", ["porta+mi", "portar+lo", "vende+si", "ecco+lo", "scannerizzar+lo", "PORTA+MI"])
def test_enclitics(italian, words):
    assert splits(italian, words.replace("+", ""))[0] == words


@pytest.mark.parametrize(
    ("form", "words"),
    [("rifacendogliene", "rifacendo+gli+ne"), ("dammelo", "da'+me+lo"), ("dimmi", "di'+mi"), ("digli", "di'+gli")],
)
def test_enclitics_that_change_at_the_joint(italian, form, words):
    assert splits(italian, form)[0] == words


@pytest.mark.parametrize("form", ["portaremi", "portavami", "dami", "Carlo"])
def test_other_forms_take_no_enclitic(italian, form):
    assert splits(italian, form) == [form]


def test_pieces_keep_only_the_readings_that_fit(italian):
    host, clitic = italian.tokens("portala")[0].splits[0].words
    assert [dict(each.features)["Mood"] for each in host.inflections] == ["Imp"]
    assert [each.category for each in clitic.inflections] == ["clitic"]
    assert [each.category for each in italian.tokens("della")[0].splits[0].words[1].inflections] == ["det"]


@pytest.mark.parametrize(
    "text",
    [
        "Perché l’amico è in città",
        "PERCHÉ L'AMICO È IN CITTÀ",
        "PERCHE' L'AMICO E' IN CITTA'",
        "perche' l' amico e' in citta'",
        "perchè l'ami\u00adco é\u00a0in\ncittà",
        unicodedata.normalize("NFD", "\ufeffPerché l'amico è in città"),
    ],
)
def test_spellings_of_one_sentence(italian, text):
    assert lemmas(italian.tokens(text)) == ["perché", "il", "amico", "essere", "in", "città"]


@pytest.mark.parametrize(
    "expected",
    [
        "dell'|amico| d'accordo",
        "'|la| casa|'| e| '|il| bar|'",
        "'|un| po'| di| citta'|'",
        "il| dott.| G.| Neri| e| la| sig.ra| Bo|,| ecc.",
        "la| vitamina| C|.",
        "1.250,50| euro| il| 3/4/2021| alle| 9:30|,| nel| '93|,| 5|%",
        "vedi| https://example.org/a?b=1|,| a.b@example.org| #ciao| @tu|.",
        "👩‍👩‍👧|👍🏽|🇮🇹| :-)",
        "O'Brien|...| storico-culturale| -| no|?!",
    ],
)
def test_token_boundaries(italian, expected):
    tokens = italian.tokens(expected.replace("|", ""))
    assert [token.form for token in tokens] == [form.strip() for form in expected.split("|")]


@pytest.mark.parametrize(
    ("form", "lemma", "category"),
    [
        ("digitalizzavano", "digitalizzare", "v"),
        ("rottamazioni", "rottamazione", "n"),
        ("cliccabili", "cliccabile", "adj"),
        ("storico-culturali", "storico-culturale", "adj"),
        ("goffamente", "goffamente", "adv"),
        ("duecentotré", "duecentotré", "num"),
        ("12,5", "12,5", "num"),
        ("XIX", "XIX", "adj"),
        ("Zurlini", "Zurlini", "name"),
        ("€", "€", "sym"),
        ("MCCOY", "McCoy", "name"),
        ("dev'", "dovere", "aux"),
        ("dott.", "dottore", "n"),
        ("«", '"', "punct"),
        ("…", "...", "punct"),
        ("—", "-", "punct"),
    ],
)
def test_best_reading(italian, form, lemma, category):
    assert italian.inflections(form)[0][:2] == (lemma, category)


def test_a_capital_suggests_a_name_less_at_the_start(italian):
    def name(initial):
        return next(each.likelihood for each in italian.inflections("Casa", initial) if each.category == "name")

    assert name(initial=True) < name(initial=False)
    assert [each.guess for each in italian.inflections("Roma")] == [None]


def test_guesses_for_a_listed_word_come_on_request(italian):
    assert {each.category for each in italian.inflections("gatto")} == {"n"}
    assert "adj" in {each.category for each in italian.guessed("gatto")}


@pytest.mark.parametrize(
    ("words", "ranges", "expected"),
    [
        ("de l gatto", [], "di il gatto"),
        ("ne lla casa", [], "in il casa"),
        ("glie lo dar mi", [], "gli lo dare mi"),
        ("dim mi", [(0, 2, "dimmi")], "dire mi"),
        ("nel bar", [], "in bar"),
    ],
)
def test_given_words(italian, words, ranges, expected):
    tokens = italian.given(words.split(), ranges=ranges)
    assert [words[token.start : token.end] for token in tokens] == words.split()
    for token, lemma in zip(tokens, expected.split(), strict=True):
        assert (lemma, None) in {(each.lemma, each.guess) for each in token.splits[0].words[0].inflections}


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("A causa del gatto", [(0, 3, "a causa di")]),
        ("parla al di là", [(1, 5, "al di là")]),
        ("negli STATI UNITI", [(2, 4, "Stati Uniti")]),
        ("sono stati uniti a causa", []),
    ],
)
def test_multiwords(italian, text, expected):
    assert [(first, end, each.lemma) for first, end, each in italian.multiwords(italian.tokens(text))] == expected


@settings(max_examples=300, derandomize=True, deadline=None)
@given(st.text() | st.text("aeLlomi'’ʼ.-@#1 \n\u00ad\u0300\u200dİß"))
def test_any_string_is_covered_by_tokens_with_readings(italian, text):
    tokens = italian.tokens(text)
    end = 0
    for token in tokens:
        assert end <= token.start < token.end
        assert is_blank(text[end : token.start])
        assert token.form == text[token.start : token.end]
        assert sum(split.likelihood for split in token.splits) == pytest.approx(1)
        assert all(word.form and word.inflections for split in token.splits for word in split.words)
        end = token.end
    assert is_blank(text[end:])
    assert italian.inflections(text)
