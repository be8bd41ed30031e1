import json
from pathlib import Path

import pytest
from grammars import arcs, write_folder

import wednesday
from wednesday.editing import EditError, Editor
from wednesday.grammar import files, load_grammar


def contents(folder):
    return {path.relative_to(folder).as_posix(): path.read_text() for path in folder.rglob("*") if path.is_file()}


def status(editor, text):
    """The same from the editor, and from a fresh load of its folder."""
    result = editor.parser.parse(text)
    assert wednesday.load(editor.language, editor.folder).parse(text) == result
    return result.status


def states_of(editor, name):
    return {state: [dict(arc) for arc in each] for state, each in editor.catalogue.space(name).states.items()}


def test_a_new_word_holds_from_the_next_parse(editor, folder):
    assert editor.parser.parse("the sun shines").status != "complete"
    assert not folder.exists()
    editor.set_word("sun", "noun")
    assert status(editor, "the suns shine") == "complete"
    assert contents(folder) == {"lexicon/words.yaml": "version: 1\nwords:\n  sun: noun\n"}
    assert editor.catalogue.search("") == ["sun"]


def test_a_built_in_word_is_overridden_and_restored(editor):
    editor.set_word("shine", "transitive")
    assert [(each.written, each.origin.own) for each in editor.catalogue.word("shine")] == [("transitive", True)]
    assert status(editor, "sages shine moons") == "complete"
    editor.revert("words", "shine")
    assert status(editor, "sages shine moons") != "complete"
    with pytest.raises(EditError, match='no "shine"'):
        editor.revert("words", "shine")


def test_a_word_like_another_takes_its_classes_but_not_its_own_forms(editor):
    editor.set_word("man", {"is": "noun predicate=male", "forms": {"man": "Number=Sing", "men": "Number=Plur"}})
    editor.add_word("sun", like="men")
    assert [sense.written for sense in editor.catalogue.word("sun")] == ["noun"]
    editor.add_word("sun", like="shines")
    assert status(editor, "the sun suns") == "complete"


@pytest.mark.parametrize(("lemma", "like", "why"), [("sun", "moom", '"moon"'), ("moon", "sage", "already listed")])
def test_a_word_that_cannot_be_added(editor, lemma, like, why):
    with pytest.raises(EditError, match=why):
        editor.add_word(lemma, like)


def test_a_class_changes_for_all_its_words(editor):
    assert editor.parser.parse("sages love").status != "complete"
    editor.set_class("transitive", {"impulses": {"obj": {"must": 0.5}}})
    assert status(editor, "sages love") == status(editor, "sages see") == "complete"
    assert editor.catalogue.word_class("transitive").parents == ("intransitive",)


def test_only_the_changed_states_of_a_space_are_written(editor, folder):
    original = states_of(editor, "np")
    editor.set_space("np", original | {"rest": original["rest"][1:]})
    assert "start" not in contents(folder)["smtn/spaces.yaml"]
    assert len(editor.parser.parse("sages see dancers with telescopes", n=5).analyses) == 1
    editor.set_space("np", original)
    assert "np" not in contents(folder)["smtn/spaces.yaml"]
    assert len(editor.parser.parse("sages see dancers with telescopes", n=5).analyses) == 2


def test_states_and_spaces_come_and_go(editor):
    editor.set_space(
        "pp", {"start": [{"modifier": "prep", "to": "x"}], "x": [{"main": "np", "to": "y"}], "y": [{"exit": "1"}]}
    )
    assert list(editor.catalogue.space("pp").states) == ["start", "x", "y"]
    editor.set_space("vp", {"start": [{"main": "v", "to": "end"}], "end": [{"exit": "1"}]}, about="A verb")
    assert editor.catalogue.space("vp").about == "A verb"
    editor.set_word("try", {"is": "intransitive", "impulses": {"xcomp": {"cat": "vp"}}})
    with pytest.raises(wednesday.GrammarError, match='unknown category "vp"'):
        editor.revert("spaces", "vp")


def test_a_name_that_plain_entries_use_cannot_go(editor):
    editor.set_word("try", {"is": "intransitive", "impulses": {"goal": {"cat": "np"}}})
    editor.set_word("sun", "noun goal=")
    with pytest.raises(wednesday.GrammarError, match='unknown function "goal"'):
        editor.revert("words", "try")


FAULTY = [
    (lambda editor: editor.set_word("sun", "nuon"), 'did you mean "noun"'),
    (lambda editor: editor.set_word("sun", {"is": "noun", "colour": "red"}), 'unknown key "colour"'),
    (lambda editor: editor.set_word("sun", []), "one sense at least"),
    (lambda editor: editor.set_word(" ", "noun"), "a name needs"),
    (lambda editor: editor.set_word("sun", "noun\0"), "cannot be printed"),
    (lambda editor: editor.set_class("intransitive", "transitive"), "cycle"),
    (lambda editor: editor.set_class("transitive", ""), "nothing to save"),
    (lambda editor: editor.set_space("pp", {"start": [{"main": "np", "to": "nowhere"}]}), 'unknown state "nowhere"'),
    (lambda editor: editor.set_idiom("see the moon"), "NAME: meaning"),
    (lambda editor: editor.set_idiom("see the moon: dream(subject); rigd"), 'did you mean "rigid"'),
    (lambda editor: editor.set_idiom("the the with: dream(subject)"), "does not parse"),
    (lambda editor: editor.revert("paradigms", "noun"), "unknown section"),
]


@pytest.mark.parametrize(("edit", "why"), FAULTY)
def test_a_faulty_edit_says_why_and_changes_nothing(editor, folder, edit, why):
    editor.set_word("star", "noun")
    before, parser = contents(folder), editor.parser
    with pytest.raises(wednesday.WednesdayError, match=why):
        edit(editor)
    assert contents(folder) == before and editor.parser is parser


def test_a_fault_names_the_real_file(editor, folder):
    with pytest.raises(wednesday.GrammarError) as caught:
        editor.set_word("sun", "nuon")
    assert Path(caught.value.faults[0].place.file) == folder / "lexicon" / "words.yaml"


def test_an_edit_goes_to_the_file_that_has_the_name(editor, folder):
    write_folder(folder, {"lexicon/sky/mine.yml": "words:\n  sun: noun  # ours\n"})
    editor.set_word("sun", "intransitive")
    assert list(contents(folder)) == ["lexicon/sky/mine.yml"]
    assert "# ours" in contents(folder)["lexicon/sky/mine.yml"]


def test_windows_line_ends_are_kept(editor, folder):
    write_folder(folder, {"lexicon/words.yaml": b"words:\r\n  sun: noun  # ours\r\n"})
    editor.set_word("star", "noun")
    assert (folder / "lexicon/words.yaml").read_bytes() == b"words:\r\n  sun: noun  # ours\r\n  star: noun\r\n"


def test_a_change_by_hand_is_noticed(editor, folder):
    editor.set_word("sun", "noun")
    write_folder(folder, {"lexicon/more.yaml": "words: {star: noun}"})
    assert "nsubj(shine, stars)" in arcs(editor.parser.parse("stars shine").best)


def test_a_change_by_hand_during_the_check_is_not_overwritten(editor, folder, monkeypatch):
    editor.set_word("sun", "noun")
    monkeypatch.setattr(
        "wednesday.editing.editor.rebuilt", lambda *_: write_folder(folder, {"lexicon/words.yaml": "# mine"})
    )
    with pytest.raises(EditError, match="try again"):
        editor.set_word("star", "noun")
    assert contents(folder) == {"lexicon/words.yaml": "# mine"}


def test_a_write_that_fails_leaves_the_old_file(editor, folder, monkeypatch):
    def full(_):
        raise OSError(28, "No space left on device")

    editor.set_word("sun", "noun")
    before = contents(folder)
    monkeypatch.setattr("os.fsync", full)
    with pytest.raises(EditError, match="No space left"):
        editor.set_word("star", "noun")
    assert contents(folder) == before and not editor.catalogue.word("star")


@pytest.mark.parametrize("link", ["lexicon", "lexicon/words.yaml"])
def test_a_link_out_of_the_folder_is_not_followed(editor, folder, tmp_path, link):
    outside = write_folder(tmp_path / "outside", {"lexicon/words.yaml": "words: {star: noun}\n"})
    (folder / link).parent.mkdir(parents=True)
    (folder / link).symlink_to(outside / link)
    with pytest.raises(EditError, match="out of the grammar folder"):
        editor.set_word("sun", "noun")
    assert contents(outside) == {"lexicon/words.yaml": "words: {star: noun}\n"}


def test_built_in_files_are_never_written(tmp_path, monkeypatch):
    text = min((files.DATA / "lexicon" / "toy").glob("*.yaml")).read_text()
    data = write_folder(tmp_path / "data", {"lexicon/toy/main.yaml": text})
    monkeypatch.setattr(files, "DATA", data)
    for folder in (data, data / "lexicon" / "toy" / "mine"):
        with pytest.raises(EditError, match="built-in"):
            Editor("toy", folder).set_word("sun", "noun")
    assert contents(data) == {"lexicon/toy/main.yaml": text}


def test_quick_edits_come_to_the_same_grammar_as_compiling_it_all(folder):
    editor = Editor("it", folder)
    editor.add_word("sgrullare", like="mangiare")
    editor.set_word("corno", "feminine")  # idioms have it
    assert editor.set_idiom("sgrullare la luna: sognare(subject)") == "sgrullare la luna"
    states = states_of(editor, "pp")
    states["start"][0]["likelihood"] = "0.5"
    editor.set_space("pp", states)
    quick, whole = editor._current().grammar, load_grammar("it", folder)
    assert [key for key in whole.data if json.dumps(quick.data[key]) != json.dumps(whole.data[key])] == []
    assert quick.fingerprint == whole.fingerprint
    assert [idiom.name for idiom in editor.parser.parse("Maria sgrulla la luna.").best.idioms] == ["sgrullare la luna"]
