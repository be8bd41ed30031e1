import pytest


def marked(result):
    return [result.text[start:end] for start, end in result.diagnosis.spans]


@pytest.mark.parametrize(
    ("sentence", "cause", "message"),
    [
        ("La luna splendono.", "feature-clash", '"splendono" is plural but its subject "La luna" is singular'),
        ("La treno parte.", "feature-clash", '"treno" is masculine but its determiner "La" is feminine'),
        ("Il ragazzo stanchi canta.", "feature-clash", '"ragazzo" is singular but its adjective "stanchi" is plural'),
        ("Le lettere le ho scritto.", "feature-clash", '"scritto" is singular but its object "le" is plural'),
        (
            "Luisa ha arrivato.",
            "feature-clash",
            '"arrivato" is a verb that takes essere, but "ha" goes with a verb that takes avere',
        ),
        ("Paolo mette.", "unfilled-impulse", '"mette" needs an object'),
        ("Il sole splende la sedia.", "no-place", '"la sedia" has no place beside "splende"'),
        ("Luca compra sedia.", "determiner", '"sedia" needs a determiner'),
        (
            "Quale film conosci il regista che ha comprato?",
            "island",
            '"Quale film" cannot reach its place beside "comprato", inside a relative clause',
        ),
        (
            "Il collega cui con ho parlato è uscito.",
            "word-order",
            '"con" has no phrase after it that it could introduce',
        ),
        ("La vecchia sedia.", "verbless", "there is no finite verb"),
    ],
)
def test_the_cause_is_named(italian, sentence, cause, message):
    diagnosis = italian.parse(sentence).diagnosis
    assert (diagnosis.cause, diagnosis.message) == (cause, message)


@pytest.mark.parametrize(
    ("language", "sentence", "message"),
    [
        ("toy", "the moon shine", '"shine" is plural but its subject "the moon" is singular'),
        ("toy", "a moons shine", '"moons" is plural but its determiner "a" is singular'),
        ("toy", "sages see", '"see" needs an object'),
        ("english", "Him likes me.", 'the subject "Him" of "likes" is accusative, but must be nominative'),
        ("english", "They is happy.", '"is" is singular but its subject "They" is plural'),
        ("english", "He can sings.", '"sings" is a finite verb, but "can" goes with an infinitive'),
        ("german", "Die Kinder spielt.", '"spielt" is singular but its subject "Die Kinder" is plural'),
        (
            "german",
            "Ich helfe den Mann.",
            'the indirect object "den Mann" of "helfe" is accusative, but must be dative',
        ),
        ("german", "Heute ich gehe nach Hause.", 'the word order is wrong at "ich"'),
    ],
)
def test_other_readings_and_neighbours_are_probed(request, language, sentence, message):
    assert request.getfixturevalue(language).parse(sentence).diagnosis.message == message


def test_the_words_are_marked(italian):
    assert marked(italian.parse("La luna splendono.")) == ["La luna", "splendono"]


def test_a_complete_sentence_has_no_diagnosis(italian):
    assert italian.parse("La luna splende.").diagnosis is None


def test_the_strict_profile_has_no_analysis_but_the_same_cause(italian):
    result = italian.parse("La luna splendono.", profile="strict")
    assert (result.status, result.analyses, result.diagnosis.cause) == ("none", (), "feature-clash")


def test_an_exhausted_budget(italian):
    result = italian.parse("La luna splende nel cielo.", max_tasks=10)
    assert (result.status, result.pruned, result.diagnosis.cause) == ("partial", True, "budget")


def test_an_unknown_word(toy):
    result = toy.parse("zzz")
    assert (result.diagnosis.cause, marked(result)) == ("unknown-word", ["zzz"])
