import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from wednesday.editing.rewriting import rewritten
from wednesday.grammar.reader import read_document

FILE = """\
# My words.
version: 1

words:
  # Things in the sky
  sun: noun        # a star
  no: determiner
  "007": 'noun'
  run:
    - intransitive # the usual one
    - transitive   # a firm

  # The last
  sharp: {is: noun, example: "C # D"}

spaces:
  np:
    states:
      rest:
        - {modifier: pp}  # first
        - {modifier: ap}  # second
        - EXIT
# The end.
"""
COMMENTS = [
    "My words.",
    "Things in the sky",
    "a star",
    "the usual one",
    "a firm",
    "The last",
    "first",
    "second",
    "The end.",
]


def test_a_new_entry_changes_no_other_line():
    assert rewritten(FILE, "words", "star", "noun").replace("  star: noun\n", "") == FILE


def test_a_changed_entry_keeps_its_comment_beside_it():
    assert rewritten(FILE, "words", "sun", "name") == FILE.replace("sun: noun", "sun: name")


def test_an_arc_keeps_its_comment_when_another_comes_before_it():
    rest = [{"modifier": "advp"}, {"modifier": "pp"}, {"modifier": "ap", "likelihood": "0.5"}, "EXIT"]
    lines = rewritten(FILE, "spaces", "np", {"states": {"rest": rest}}).splitlines()
    assert "        - {modifier: pp}  # first" in lines
    assert any("likelihood: 0.5" in line and line.endswith("# second") for line in lines)


@pytest.mark.parametrize("text", ["", "# Only a comment\n", "words:\n", "words: {}  # Only a comment\n"])
def test_a_file_with_nothing_in_it(text):
    new = rewritten(text, "words", "sun", "noun")
    assert read_document("", new).data["words"] == {"sun": "noun"}
    assert new.count("# Only a comment") == text.count("# Only a comment")


TEXTS = st.sampled_from(
    ["noun", "no", "null", "1.0", "007", "a: b", "# x", "*x", "&x", "!x", "'", "[", "- x", "<<", "=", "é", "?"]
)
VALUES = st.recursive(
    TEXTS, lambda inner: st.lists(inner, max_size=3) | st.dictionaries(TEXTS, inner, max_size=2), max_leaves=4
)


@settings(max_examples=80)
@given(st.sampled_from(["sun", "no", "007", "run", "sharp"]) | TEXTS, st.none() | VALUES)
def test_any_edit_reads_back_as_given_and_loses_no_comment(name, value):
    new, expected = rewritten(FILE, "words", name, value), read_document("", FILE).data
    expected["words"] = {key: each for key, each in (expected["words"] | {name: value}).items() if each is not None}
    assert read_document("", new).data == expected
    assert [comment for comment in COMMENTS if new.count(f"# {comment}") != 1] == []
