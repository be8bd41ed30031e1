import pytest

import wednesday
from wednesday import InputError, import_lexicon
from wednesday.importing.tagsets import morph_it, unimorph

MORPH_IT = """\
frullosa frullosa NOUN-F:s
frullose frullosa NOUN-F:p
sgrinfio sgrinfiare VER:ind+pres+1+s
sgrinfiarlo sgrinfiare VER:inf+pres+lo
blorisco blorire VER:ind+pres+1+s
snorto snortire VER:ind+pres+1+s
snortono snortire VER:ind+pres+3+p
zumo zumo NOUN-M:s
zumini zumo NOUN-M:p
cane cane NOUN-M:s
no no NOUN-F:s
di di PRE
3,5 3,5 NOUN-M:s
""".replace(" ", "\t")
UNIMORPH = "plorare\tplorò\tV;IND;PST;3;SG;PFV\n\nfrullosa\tfrullose\tN;FEM;PL\n"
SPREADSHEET = 'My words\nlemma;form;tag\nplorare;plorò;"V;IND;PST;3;SG"\n;;\nfrullosa; frullose ;"N;FEM;PL"\n'
CONLLU = "1\tFrullose\tfrullosa\tNOUN\t_\tGender=Fem|Number=Plur\t2\tnsubj\t_\t_\n2\tplorano\tplorare\tVERB" + "\t_" * 6


@pytest.fixture
def run(tmp_path):
    def run(content, encoding="utf-8", **keywords):
        (tmp_path / "mine.tsv").write_text(content, encoding)
        return import_lexicon(tmp_path / "mine.tsv", tmp_path / "grammar", **keywords)

    return run


def test_imported_words_are_listed_with_their_paradigms(run, tmp_path):
    done = run(MORPH_IT)
    assert done.added + done.known == 7 and done.unusable == 1
    assert "cane" not in done.file.read_text("utf-8")
    parser = wednesday.load("it", tmp_path / "grammar")

    def listed(form):
        return {(each.lemma, each.features.get("Number")) for each in parser.lookup(form) if not each.guessed}

    assert listed("sgrinfiavano") == {("sgrinfiare", "Plur")}  # a form that the file lacks
    assert listed("blorisce") == {("blorire", "Sing")}
    assert listed("snorte") == {("snortire", "Sing")} and not listed("snortisce")
    assert listed("zumini") == {("zumo", "Plur")}  # a form that no paradigm has
    assert parser.parse("La frullosa sgrinfia gli zumini.").status == "complete"
    assert parser.parse("Il frullosa dorme.").status != "complete"
    again = run(MORPH_IT, name="again")
    assert (again.file, again.added, again.known) == (None, 0, 7)


@pytest.mark.parametrize(
    ("content", "encoding"),
    [(UNIMORPH, "utf-16"), (CONLLU, "utf-8"), (SPREADSHEET, "cp1252")],
    ids=["unimorph", "conllu", "spreadsheet"],
)
def test_the_kind_of_file_is_recognised(run, content, encoding):
    lines = run(content, encoding).file.read_text("utf-8").splitlines()
    assert lines[1:] == ["version: 1", "words:", "  frullosa: unknown-noun Gender=Fem", "  plorare: unknown-verb"]


def test_nothing_is_overwritten(run):
    file = run(UNIMORPH).file
    file.write_text("# edited")
    with pytest.raises(InputError, match="exists already"):
        run(UNIMORPH)
    assert file.read_text() == "# edited"


@pytest.mark.parametrize(
    ("content", "keywords", "cause"),
    [
        ("just some words\n", {}, "cannot tell what this is"),
        (MORPH_IT + "broken\tline\n", {}, r"mine\.tsv:14: expected 3 columns"),
        (UNIMORPH, {"input": "morph-it"}, "has no nouns"),
    ],
)
def test_a_bad_file_is_named_and_writes_nothing(run, tmp_path, content, keywords, cause):
    with pytest.raises(InputError, match=cause):
        run(content, **keywords)
    assert not (tmp_path / "grammar").exists()


def test_tags():
    finite = {"Person": "3", "Number": "Sing", "VerbForm": "Fin", "Mood": "Ind", "Tense": "Pres"}
    assert unimorph("V;PRS;NOM(3,SG)") == morph_it("VER:ind+pres+3+s") == ("VERB", finite)
    assert morph_it("VER:inf+pres") == unimorph("V;NFIN") == ("VERB", {"VerbForm": "Inf"})
