import pytest
from grammars import ORDERS, parse


def fragments(analysis):
    return [(each.cat, each.first, each.last) for each in analysis.tree if each.parent == -1]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("i visitatori splende", [("np", 1, 2), ("s", 3, 3)]),
        ("la luna splende il il saggio balla", [("s", 1, 3), ("det", 4, 4), ("s", 5, 7)]),
        ("la luna xyzzy splende", [("np", 1, 2), ("?", 3, 3), ("s", 4, 4)]),
        ("il", [("det", 1, 1)]),
    ],
)
def test_the_fewest_fragments_make_one_tree_in_any_order(stock, text, expected):
    result, *others = (parse(stock, text, order) for order in ORDERS)
    assert result.status == "partial"
    assert fragments(result.best) == expected
    assert [word.head for word in result.best.words].count(0) == 1
    assert all(other.analyses == result.analyses for other in others)


def test_only_the_joins_have_no_function(stock):
    words = parse(stock, "la luna splende il il saggio balla").best.words
    assert [word.form for word in words if not word.function] == ["splende", "il", "balla"]


def test_a_fragment_keeps_its_meaning(stock):
    assert "balla(agent=" in str(parse(stock, "il il saggio balla").best.net)
