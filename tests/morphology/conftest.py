from functools import cache
from pathlib import Path

import pytest
import yaml

from wednesday.grammar.morphology_schema import Guess, Orthography, Paradigm, faults
from wednesday.morphology import Morphology, Stem

ROOT = Path(__file__).parents[2]


def sections(*texts):
    """The three sections, validated and dumped as the grammar's loader does it."""
    paradigms, guesses, orthography = {}, {}, {}
    for text in texts:
        data = yaml.load(text, yaml.BaseLoader)
        for model, key, into in ((Paradigm, "paradigms", paradigms), (Guess, "guesses", guesses)):
            into |= {name: model(**entry).model_dump(exclude_unset=True) for name, entry in data.get(key, {}).items()}
        orthography |= Orthography(**data.get("orthography", {})).model_dump(exclude_unset=True)
    return paradigms, guesses, orthography


@cache
def italian_sections():
    return sections(*(path.read_text("utf-8") for path in sorted(ROOT.glob("lexicon/it/morphology/*.yaml"))))


@pytest.fixture(scope="session")
def faults_in():
    return lambda text: [message for _, _, message in faults(*sections(text))]


@pytest.fixture(scope="session")
def built():
    """A morphology from YAML and stems."""
    return lambda text, stems: Morphology(*sections(text), stems)


@pytest.fixture(scope="session")
def italian_with():
    """The Italian paradigms over the given stems."""
    assert not list(faults(*italian_sections()))
    return lambda *stems: Morphology(*italian_sections(), stems)


@pytest.fixture(scope="session")
def italian(italian_with):
    """The Italian paradigms over a small lexicon that the tests control."""

    def closed(category, words):
        return [Stem(word, category, forms={word: [{}]}) for word in words.split()]

    return italian_with(
        *(Stem(verb, "v") for verb in ["portare", "rifare", "dare", "dire", "vendere", "parlare", "organizzare"]),
        *(Stem(verb, "aux") for verb in ["essere", "dovere"]),
        *(Stem(noun, "n", {"Gender": "Masc"}) for noun in ["neo", "amico", "portale", "dottore", "bar", "gatto"]),
        *(Stem(noun, "n", {"Gender": "Fem"}) for noun in ["porta", "città", "casa", "causa", "nazione", "stazione"]),
        *(Stem(adjective, "adj") for adjective in ["culturale", "amabile"]),
        *(Stem(name, "name") for name in ["Roma", "McCoy", "Stati Uniti"]),
        Stem("il", "det", forms={form: [{}] for form in ["il", "lo", "la", "l'", "i", "gli", "le"]}),
        Stem("a causa di", "p"),
        Stem("d'accordo", "adv"),
        Stem("al di là", "adv"),
        *closed("p", "di a da in su con"),
        *closed("clitic", "mi me si lo la le gli ne"),
        *closed("adv", "perché po' là ecco"),
        *closed("punct", '. , " - ... !'),
    )
