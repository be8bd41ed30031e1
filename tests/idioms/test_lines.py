"""Idioms written in one line: what they compile to, and how their faults are reported."""

import pytest
import yaml

import wednesday


def full_form(parser, line):
    (entry,) = yaml.safe_load(parser.full_form(line))["idioms"].values()
    return entry


def test_a_line_compiles_to_a_thread_with_weighted_fragments(italian):
    entry = full_form(italian, "mettere i bastoni tra le ruote")
    assert entry["thread"] == "mettere"
    assert [(each.get("morespecific"), each.get("mark"), each["weight"]) for each in entry["fragments"]] == [
        ("obj", None, 8),
        (None, "tra", 10),
        (None, "a", 0),
    ]


@pytest.mark.parametrize(
    ("line", "thread", "stat"),
    [
        ("prendere fiato", "prendere", {"morphword": "fiato"}),
        ("tirare luna", "tirare", {"changeimpulse": "obj"}),
        ("giocare l'ultima carta", "giocare", {"with": "ultimo"}),
        ("essere sulla luna", "luna", {"morphword": "essere"}),
        ("mangiarsi le mani", "mangiare", {"eqsubj": True}),
        ("tallone d'Achille", "tallone", {"mark": "di"}),
    ],
)
def test_kinds_of_line(italian, line, thread, stat):
    entry = full_form(italian, line)
    assert entry["thread"].split()[0] == thread
    assert any(stat.items() <= each.items() for each in entry["fragments"])
    assert not any(each.get("morespecific") == "subj" for each in entry["fragments"])


def test_a_bare_noun_under_a_preposition_is_the_idioms_own_right(english):
    sentence = "The hotel is off planet."
    assert english.parse(sentence, profile="strict").status == "none"
    assert english.parse(sentence, profile="strict", only=["off planet"]).best.idioms


@pytest.fixture(scope="module")
def users(tmp_path_factory):
    """The teaching grammar is quick to compile."""

    def load(text):
        folder = tmp_path_factory.mktemp("grammar")
        (folder / "idioms").mkdir()
        (folder / "idioms" / "mine.yaml").write_text(text, encoding="utf-8")
        return wednesday.load("toy", folder)

    return load


def test_check_names_the_file_and_line_of_what_does_not_parse(users):
    (fault,) = users("idioms:\n\n  of of of: nothing\n").check()
    assert str(fault).endswith("`fixed`") and 'mine.yaml:3: "of of of" does not parse' in str(fault)


@pytest.mark.parametrize(
    ("entry", "message"),
    [
        ("see stars: faint(subject, THEM)", 'unknown slot "THEM"'),
        ("see stars: faint(subject); priror 0.5", 'did you mean "prior"'),
        ("see stars: faint(subject); prior 2", "less than 1"),
        ("see stars: faint(subject", "should read predicate"),
        ("x: {thread: see}", "both a thread and fragments"),
        ("x: {thread: see, fragments: [{word: a}]}", "exactly one of morespecific"),
        ("x: {thread: see, fragments: [{changeimpulse: obj, word: a}]}", "needs `new`"),
        ("x: {thread: see, fragments: [{morespecific: ojb, word: a}]}", 'unknown function "ojb"'),
    ],
)
def test_a_faulty_entry_is_refused_with_its_line(users, entry, message):
    with pytest.raises(wednesday.GrammarError, match=f"mine.yaml:2: .*{message}"):
        users(f"idioms:\n  {entry}\n")


def test_a_sentence_compiles_only_the_lines_whose_words_it_has():
    parser = wednesday.load("it")
    parser.parse("Maria ha tagliato la corda con le forbici di Gianni.")
    assert parser._engine.dictionary.compiled.cache_info().currsize == 1
