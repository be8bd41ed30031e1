import pytest
from grammars import parse


@pytest.mark.parametrize(
    ("text", "relaxed"),
    [
        ("i visitatori splende", [("agreement", (3, 2))]),
        ("il luna splende", [("agreement", (2, 1))]),
        ("i visitatori prescrisse a la guida la luna la luna", None),
        ("la guida dice", [("missing-argument", (3,))]),
        ("la luna", [("verbless", (2,))]),
    ],
)
def test_only_a_profile_that_names_a_constraint_relaxes_it(stock, text, relaxed):
    assert parse(stock, text).status == "partial"
    assert parse(stock, text, profile="strict").status == "none"
    result = parse(stock, text, profile="lenient")
    assert result.status == ("relaxed" if relaxed else "partial")
    assert [(each.constraint, each.words) for each in result.best.relaxed] == (relaxed or [])


def test_nothing_relaxed_is_shown_beside_a_complete_analysis(stock):
    text = "il saggio ama i visitatori"
    assert parse(stock, text, n=9, profile="lenient").analyses == parse(stock, text, n=9, profile="strict").analyses
