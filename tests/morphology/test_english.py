"""The English paradigms, guesses and orthography, over the open-class words alone."""

from pathlib import Path

import pytest

from wednesday.grammar import morphology_schema as schema
from wednesday.grammar.reader import read_document
from wednesday.morphology import Morphology, Stem

LEXICON = Path(__file__).parents[2] / "lexicon"
CATEGORIES = {"verbs": "v", "nouns": "n", "adjectives": "adj", "adverbs": "adv", "names": "name"}
AUXILIARIES = [Stem(lemma, "aux") for lemma in ("be", "have", "do", "ca", "wo", "can")]


def read(path):
    return read_document(path.name, path.read_text(encoding="utf-8")).data


def senses():
    for name, category in CATEGORIES.items():
        for path in [*LEXICON.glob(f"en/{name}/*.yaml"), *LEXICON.glob(f"en/{name}.yaml")]:
            for lemma, lines in read(path)["words"].items():
                for line in [lines] if isinstance(lines, str) else lines:
                    yield lemma, category, dict(token.split("=") for token in line.split() if "=" in token)


def sections():
    merged = {"paradigms": {}, "guesses": {}, "orthography": {}}
    for path in LEXICON.glob("en/morphology/*.yaml"):
        for section, data in read(path).items():
            merged[section] |= data

    def valid(model, data):
        return model.model_validate(data).model_dump(exclude_unset=True)

    return (
        {name: valid(schema.Paradigm, data) for name, data in merged["paradigms"].items()},
        {name: valid(schema.Guess, data) for name, data in merged["guesses"].items()},
        valid(schema.Orthography, merged["orthography"]),
    )


def build():
    stems = [
        Stem(lemma, category, {name: value for name, value in values.items() if name[0].isupper()})
        for lemma, category, values in senses()
    ]
    return Morphology(*sections(), [*stems, *AUXILIARIES])


@pytest.fixture(scope="module")
def english():
    return build()


def agrees(features, wanted):
    have = dict(features)
    pairs = (token.split("=") for token in wanted.split())
    return all(value in have.get(name, value).split("|") for name, value in pairs)


def test_the_sections_refer_only_to_what_exists():
    assert list(schema.faults(*sections())) == []


def test_every_semantic_class_is_a_concept():
    concepts = read(LEXICON / "core" / "concepts.yaml")["concepts"]
    used = {
        concept
        for _, _, values in senses()
        for name in ("sem", "subj", "obj", "iobj")
        for concept in values.get(name, "entity").split("|")
    }
    assert used <= set(concepts)


@pytest.mark.parametrize(
    ("category", "forms"),
    [
        ("v", "walk walks walked walking"),
        ("v", "hope hopes hoped hoping"),
        ("v", "hop hops hopped hopping"),
        ("v", "agree agrees agreed agreeing"),
        ("v", "die dies died dying"),
        ("v", "try tries tried trying"),
        ("v", "play plays played playing"),
        ("v", "watch watches watched watching"),
        ("v", "panic panics panicked panicking"),
        ("v", "prefer prefers preferred preferring"),
        ("v", "offer offers offered offering"),
        ("v", "visit visits visited visiting"),
        ("v", "travel travels traveled travelled traveling travelling"),
        ("v", "go goes went gone going"),
        ("v", "begin begins began begun beginning"),
        ("v", "misunderstand misunderstands misunderstood misunderstanding"),
        ("v", "welcome welcomes welcomed welcoming"),
        ("v", "have has had having"),
        ("aux", "have has had having 've 's 'd"),
        ("aux", "do does did"),
        ("n", "city cities"),
        ("n", "day days"),
        ("n", "box boxes"),
        ("n", "knife knives"),
        ("n", "crisis crises"),
        ("n", "policewoman policewomen"),
        ("n", "human humans"),
        ("n", "sheep"),
        ("n", "police"),
        ("n", "trousers"),
        ("n", "furniture"),
        ("adj", "big bigger biggest"),
        ("adj", "happy happier happiest"),
        ("adj", "simple simpler simplest"),
        ("adj", "good better best"),
        ("adj", "beautiful"),
        ("adv", "soon sooner soonest"),
        ("adv", "quickly"),
    ],
)
def test_a_word_has_just_these_forms(english, category, forms):
    lemma = forms.split()[0]
    assert {form for form, _ in english.forms(lemma, category)} == set(forms.split())
    for form in forms.split():
        assert (lemma, category) in {(each.lemma, each.category) for each in english.inflections(form)}


@pytest.mark.parametrize(
    ("lemma", "category", "wanted", "forms"),
    [
        ("sleep", "v", "VerbForm=Fin Mood=Ind Tense=Pres Person=3 Number=Sing", "sleeps"),
        ("sleep", "v", "VerbForm=Fin Mood=Ind Tense=Pres Person=1 Number=Sing", "sleep"),
        ("sleep", "v", "VerbForm=Fin Mood=Ind Tense=Pres Person=3 Number=Plur", "sleep"),
        ("write", "v", "VerbForm=Part", "written"),
        ("be", "aux", "VerbForm=Fin Mood=Ind Tense=Past Person=1 Number=Sing", "was"),
        ("be", "aux", "VerbForm=Fin Mood=Ind Tense=Past Person=2 Number=Sing", "were"),
        ("be", "aux", "VerbForm=Fin Mood=Ind Tense=Pres Person=1 Number=Sing", "am 'm ai m"),
        ("police", "n", "Number=Sing", ""),
        ("sheep", "n", "Number=Plur", "sheep"),
    ],
)
def test_features_choose_the_form(english, lemma, category, wanted, forms):
    assert {form for form, features in english.forms(lemma, category) if agrees(features, wanted)} == set(forms.split())


@pytest.mark.parametrize(
    ("form", "lemma", "category"),
    [
        ("glorbified", "glorbify", "v"),
        ("snarbled", "snarble", "v"),
        ("blicked", "blick", "v"),
        ("florpations", "florpation", "n"),
        ("frumious", "frumious", "adj"),
        ("frumiously", "frumiously", "adv"),
        ("Zembla", "Zembla", "name"),
        ("42nd", "42nd", "adj"),
        ("1980s", "1980s", "n"),
        ("3,500", "3,500", "num"),
    ],
)
def test_the_best_guess(english, form, lemma, category):
    best = english.inflections(form)[0]
    assert (best.lemma, best.category) == (lemma, category)
    assert best.guess


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("Mary's dog doesn't bark.", "Mary 's dog does n't bark ."),
        ("I can't, and they won’t.", "I ca n't , and they wo n't ."),
        ("We've seen the boys' room.", "We 've seen the boys ' room ."),
        ("I cannot and dont.", "I can not and do n't ."),
        ("Dr. Lee re-read a two-page e-mail.", "Dr. Lee re-read a two - page e-mail ."),
        ("The answer is no.", "The answer is no ."),
        ("Then the cat sat.", "Then the cat sat ."),
    ],
)
def test_words_are_cut_as_the_treebank_cuts_them(english, text, words):
    assert [word.form for token in english.tokens(text) for word in token.splits[0].words] == words.split()
