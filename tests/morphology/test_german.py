"""The German paradigms, guesses and orthography, over the stems that ship."""

from pathlib import Path

import pytest

from wednesday.grammar.reader import read_document
from wednesday.grammar.source import read_file
from wednesday.morphology import Morphology, Stem
from wednesday.morphology.features import read_cell, satisfies

LEXICON = Path(__file__).parents[2] / "lexicon" / "de"
OPEN_CLASSES = {"verbs/*": "v", "nouns/*": "n", "adjectives": "adj", "adverbs": "adv", "names": "name"}
GENDERS = {"masculine": "Masc", "feminine": "Fem", "neuter": "Neut", "adjectival-noun": "Masc|Fem"}
AUXILIARIES = ["sein", "haben", "werden", "dürfen", "können", "mögen", "müssen", "sollen", "wollen"]


def entries():
    """The lemma, category and tokens of each sense of an open-class word."""
    for pattern, category in OPEN_CLASSES.items():
        for path in sorted(LEXICON.glob(f"{pattern}.yaml")):
            for lemma, senses in read_document(path.name, path.read_text("utf-8")).data["words"].items():
                for line in [senses] if isinstance(senses, str) else senses:
                    yield lemma, category, line.split()


def load():
    sections = {"paradigms": {}, "guesses": {}, "orthography": {}}
    for path in sorted(LEXICON.glob("morphology/*.yaml")):
        for section, content in read_file(path.name, path.read_text("utf-8")).data.items():
            sections[section] |= content
    stems = [Stem(lemma, "aux") for lemma in AUXILIARIES]
    for lemma, category, tokens in entries():
        stems.append(Stem(lemma, category, {"Gender": GENDERS[tokens[0]]} if tokens[0] in GENDERS else {}))
    return Morphology(**sections, stems=stems)


@pytest.fixture(scope="module")
def german():
    return load()


def reads(german, form, lemma, features, guessed=False):
    return any(
        each.lemma == lemma and bool(each.guess) == guessed and satisfies(each.features, read_cell(features).features)
        for each in german.inflections(form)
    )


def table(text):
    return [tuple(line.split(maxsplit=2)) for line in text.strip().splitlines()]


@pytest.mark.parametrize(
    ("form", "lemma", "features"),
    table("""
        arbeitest arbeiten Person=2 Tense=Pres
        regnete regnen Tense=Past
        reist reisen Person=2 Number=Sing
        sammle sammeln Person=1
        studiert studieren VerbForm=Part
        geantwortet antworten VerbForm=Part
        beantragte beantragen Tense=Past
        hält halten Person=3
        nimm nehmen Mood=Imp
        gegessen essen VerbForm=Part
        vergaß vergessen Tense=Past
        gewonnen gewinnen VerbForm=Part
        käme kommen Mood=Sub
        gedacht denken VerbForm=Part
        weiß wissen Person=1
        möchte mögen Mood=Sub
        worden werden Voice=Pass
        seien sein Mood=Sub
        getan tun VerbForm=Part
        angekommen ankommen VerbForm=Part
        anzukommen ankommen Marker=zu
        kam ankommen Particle=an
        anerkannt anerkennen VerbForm=Part
        unterschrieben unterschreiben VerbForm=Part
        untergegangen untergehen VerbForm=Part
        wiederholt wiederholen VerbForm=Part
        Häusern Haus Case=Dat Number=Plur
        Hundes Hund Case=Gen
        Studenten Student Case=Acc Number=Sing
        Namens Name Case=Gen
        Herrn Herr Case=Dat Number=Sing
        Ärztinnen Ärztin Number=Plur
        Ergebnisses Ergebnis Case=Gen
        Museen Museum Number=Plur
        Museums Museum Case=Gen
        Deutscher Deutsche Case=Nom Declension=Mixed
        Marias Maria Case=Gen
        alten alt Case=Dat Number=Sing Declension=Weak
        älteres alt Degree=Cmp Declension=Mixed
        größten groß Degree=Sup
        hohem hoch Case=Dat Declension=Strong
        dunkle dunkel Degree=Pos
        besser gut Degree=Cmp Declension=None
        Strasse Straße Number=Sing
        Fluß Fluss Number=Sing
    """),
)
def test_listed_form(german, form, lemma, features):
    assert reads(german, form, lemma, features)


@pytest.mark.parametrize(
    ("form", "lemma", "features"),
    table("""
        gestudiert studieren VerbForm=Part
        gebesucht besuchen VerbForm=Part
        gebt geben Person=3
        kommte kommen Tense=Past
        holt wiederholen Particle=wieder
        Häuser Haus Case=Dat
        Student Student Case=Acc
        alter alt Case=Nom Declension=Weak Degree=Pos
        hoche hoch Degree=Pos
    """),
)
def test_wrong_form(german, form, lemma, features):
    assert not reads(german, form, lemma, features)


@pytest.mark.parametrize(
    ("form", "lemma", "features"),
    table("""
        Gartenhäusern Gartenhaus Case=Dat Gender=Neut Number=Plur
        Verzögerungen Verzögerung Gender=Fem Number=Plur
        digitalisierte digitalisieren Tense=Past
        abgekühlt abkühlen VerbForm=Part
        verkaufte verkauft Declension=Weak
        steigenden steigend Number=Plur
        fabelhaftem fabelhaft Case=Dat
    """),
)
def test_guessed_form(german, form, lemma, features):
    assert reads(german, form, lemma, features, guessed=True)


def test_verbs_marked_separable_are_those_that_lose_their_prefix(german):
    for lemma, category, tokens in entries():
        if category == "v":
            detaches = any("Particle" in dict(features) for _, features in german.forms(lemma, "v"))
            assert detaches == ("separable" in tokens), lemma


def test_tokens(german):
    tokens = german.tokens("Am 3. Mai geht's z.B. zur Schule.")
    words = [word.form.lower() for token in tokens for word in token.splits[0].words]
    assert words == ["an", "dem", "3.", "mai", "geht", "es", "z.b.", "zu", "der", "schule", "."]
