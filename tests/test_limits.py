"""Any input gets a result, in every format, within a budget."""

from concurrent.futures import ThreadPoolExecutor

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import wednesday
from wednesday.formats import encoder

LANGUAGES = ["italian", "english", "german"]
WORDS = ["il", "cane", "dammelo", "l'", "e'", "the", "dog's", "zum", "sieht", "(", '"', ",", ".", "\n", "\t", "#", "_"]
TEXTS = st.lists(st.text(max_size=6) | st.sampled_from(WORDS), max_size=8).flatmap(
    lambda pieces: st.sampled_from([" ".join(pieces), "".join(pieces)])
)


def check_formats(result):
    records = {name: encoder(name)(result, 1) for name in wednesday.FORMATS}
    assert all(record.endswith("\n") for record in records.values() if record)
    assert encoder("json")(wednesday.Result.from_json(records["json"]), 1) == records["json"]


def test_a_refusal_does_not_stop_the_batch(italian):
    results = list(italian.parse_many(["cane " * 501, "a" * 1001, " \u00ad\n", "Piove."]))
    assert [result.status for result in results] == ["refused", "refused", "refused", "complete"]
    assert [result.diagnosis.cause for result in results[:3]] == ["limit", "limit", "empty"]
    for result in results:
        check_formats(result)


@pytest.mark.parametrize(
    "text",
    [
        "," * 499 + "piove",
        "Vedo " + " e ".join(["cani"] * 249),
        "(" * 240 + "Maria dorme" + ")" * 240,
        "dice che " * 245 + "piove",
    ],
    ids=["commas", "conjuncts", "brackets", "clauses"],
)
def test_the_budget_bounds_the_longest_sentences(italian, text):
    result = italian.parse(text)
    assert result.pruned and len(result.best.words) > 480
    assert result.stats.tasks < 100 * len(result.best.words)
    check_formats(result)


def test_bare_commas_leave_nothing_to_search(italian):
    result = italian.parse("," * 500)
    assert result.status == "partial" and len(result.best.words) == 500
    assert result.stats.tasks <= 500
    check_formats(result)


@pytest.mark.parametrize("language", LANGUAGES)
def test_any_string_gives_a_result(request, language):
    parser = request.getfixturevalue(language)

    @given(TEXTS)
    @settings(max_examples=40)
    def check(text):
        result = parser.parse(text, n=2)
        assert result.text == text and (result.best is None) == (result.status == "refused")
        check_formats(result)

    check()


def test_threads_share_a_parser(italian):
    texts = ["Gianni ha tagliato la corda.", "La luna splendono.", "Il libro che hai letto è mio.", "Dammelo!"] * 3
    fresh = wednesday.load("it")
    with ThreadPoolExecutor(4) as pool:
        shared = list(pool.map(lambda text: fresh.parse(text, n=3), texts))
    assert shared == [italian.parse(text, n=3) for text in texts]
