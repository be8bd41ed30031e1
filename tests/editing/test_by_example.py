import pytest

from wednesday.editing import EditError, Editor


@pytest.mark.parametrize(
    ("samples", "line"),
    [
        (["the zorp shines", "sages see zorps"], "noun"),
        (["the moon zorps"], "intransitive"),
        (["the sage zorps the moon"], "transitive"),
    ],
)
def test_samples_give_the_class(editor, folder, samples, line):
    best = editor.suggest("zorp", samples)[0]
    assert (best.line, set(best.statuses)) == (line, {"complete"})
    assert best.like and not folder.exists()


@pytest.fixture(scope="module")
def italian_editor():
    return Editor("it")


@pytest.mark.parametrize(
    ("lemma", "sample", "classes"),
    [
        ("blorfare", "Maria blorfa la mela a Gianni.", {"transitive", "dative"}),
        ("blorfa", "Le blorfe sono rosse.", {"feminine"}),
        ("blorfamente", "Maria dorme blorfamente.", {"adverb"}),
    ],
)
def test_samples_give_gender_and_frame(italian_editor, lemma, sample, classes):
    assert set(italian_editor.suggest(lemma, [sample])[0].line.split()) == classes


@pytest.mark.parametrize(
    ("samples", "why"), [(["the moon shines"], "dictionary form"), ([" "], "from 1 to"), (["zorps"] * 6, "from 1 to")]
)
def test_samples_that_cannot_serve(editor, samples, why):
    with pytest.raises(EditError, match=why):
        editor.suggest("zorp", samples)
