import pytest

import wednesday
from wednesday.editing import EditError, Editor, Trait


@pytest.fixture(scope="module")
def catalogue():
    return Editor("it").catalogue


def test_search_finds_a_lemma_by_its_form_and_without_accents(catalogue):
    assert catalogue.search("mangiarono")[0] == "mangiare"
    assert "città" in catalogue.search("CITTA")
    assert len(catalogue.search("a", limit=7)) == 7


def test_idioms_are_found_by_a_part_of_their_names(catalogue):
    (idiom,) = catalogue.idioms("toro per le")
    assert idiom.line.startswith("prendere il toro per le corna: ")
    assert idiom.origin.file.startswith("idioms/it/") and not idiom.origin.own


def test_a_sense_says_what_it_inherits_and_from_where(editor):
    (sense,) = editor.catalogue.word("love")
    assert (sense.cat, sense.written, sense.classes) == ("v", "transitive", ("intransitive", "transitive"))
    assert Trait(("impulses", "subj", "agree"), "Number", "intransitive") in sense.traits
    assert Trait(("impulses", "obj", "must"), "1", "transitive") in sense.traits
    assert Trait(("features",), "Number=Sing", "") in editor.catalogue.word("a")[0].traits


def test_forms(editor):
    assert editor.catalogue.forms("moon") == {"moon": ["Number=Sing"], "moons": ["Number=Plur"]}


def test_a_class_knows_its_place_in_the_lattice(editor):
    found = editor.catalogue.word_class("intransitive")
    assert (found.parents, found.children, found.words) == ((), ("transitive",), ("shine",))
    assert editor.catalogue.lattice()["transitive"] == ["intransitive"]


def test_a_space_has_its_arcs_as_text(editor):
    assert editor.catalogue.space("np").states["rest"][1] == {"exit": "1", "test": "Determined=Yes"}


def test_unknown_names(editor):
    assert editor.catalogue.word("sun") == []
    with pytest.raises(wednesday.OptionError, match='did you mean "transitive"'):
        editor.catalogue.word_class("transitiv")
    with pytest.raises(wednesday.OptionError, match="unknown space"):
        editor.catalogue.space("vp")


def test_with_no_folder_nothing_can_be_edited():
    with pytest.raises(EditError, match="no folder"):
        Editor("toy").set_word("sun", "noun")
