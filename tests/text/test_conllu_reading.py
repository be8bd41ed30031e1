import pytest

from wednesday.errors import InputError
from wednesday.text import Range, sentences


def row(identifier, form, misc="_", *more):
    return "\t".join([identifier, form, *"_" * 7, misc, *more])


def read(*lines):
    return list(sentences(lines, "conllu", {}, "a.conllu"))


ROWS = [row("1", "Va"), row("1.1", "va"), row("2-3", "al"), row("2", "a"), row("3", "il")]
ROWS += [row("4", "mare", "SpaceAfter=No"), row("5", ".")]


def test_ranges_empty_nodes_comments_and_no_last_blank_line():
    first, second = read("# sent_id = 1", "# text = Va  al mare.", *ROWS, "", "", row("1", "#"))
    assert first.words == ("Va", "a", "il", "mare", ".")
    assert [first.text[start:end] for start, end in first.spans] == ["Va", "al", "al", "mare", "."]
    assert first.ranges == (Range(1, 3, "al"),)
    assert first.comments == ("# sent_id = 1", "# text = Va  al mare.")
    assert ["\t".join(cells) for cells in first.rows] == ROWS
    assert (second.words, second.line) == (("#",), 12)


@pytest.mark.parametrize("comments", [[], ["# text = Something else"]])
def test_the_text_is_rebuilt_if_the_tokens_do_not_spell_it(comments):
    assert read(*comments, *ROWS)[0].text == "Va al mare."


def test_cupt_keeps_its_last_column():
    assert read(row("1", "Va", "_", "1:VID"))[0].rows[0][10] == "1:VID"


def test_declared_columns():
    assert read("# global.columns = ID FORM PARSEME:MWE", "1\tVa\t*", "2\tvia\t*")[0].text == "Va via"


@pytest.mark.parametrize(
    ("bad", "message"),
    [
        ("2 via _ _", "expected 10 columns"),
        (row("x", "via"), "not a word number"),
        (row("1", "via"), "blank line missing"),
        (row("2", ""), "form is empty"),
        (row("2-3", "al"), "runs past the last word"),
        (row("2-1", "al"), "is empty"),
    ],
)
def test_a_bad_row_is_named_by_its_line(bad, message):
    with pytest.raises(InputError, match=f"a.conllu:3: .*{message}"):
        read("# sent_id = 1", row("1", "Va"), bad)
