from itertools import product

import pytest

from wednesday.learning.treebank import read_trees


def as_conllu(sentence):
    """From words written as form/UPOS/head/relation, with features and a lemma after them if need be."""
    rows = []
    for number, word in enumerate(sentence.split(), 1):
        form, upos, head, relation, *rest = word.split("/")
        features, lemma = [*rest, *["_", form.lower()][len(rest) :]]
        rows.append("\t".join([str(number), form, lemma, upos, "_", features, head, relation, "_", "_"]))
    return "\n".join(rows) + "\n\n"


@pytest.fixture
def treebank(tmp_path):
    def write(*sentences, name="gold.conllu"):
        path = tmp_path / name
        path.write_text("".join(map(as_conllu, sentences)), encoding="utf-8")
        return path

    return write


@pytest.fixture
def trees(treebank):
    return lambda *sentences: read_trees(treebank(*sentences))


@pytest.fixture
def clauses():
    nouns = ["gatto", "cane", "topo", "lupo"]
    return [
        f"Il/DET/2/det {subject}/NOUN/3/nsubj {verb}/VERB/0/root/VerbForm=Fin/{verb}re "
        f"il/DET/5/det {patient}/NOUN/3/obj ./PUNCT/3/punct"
        for subject, verb, patient in product(nouns, ["vede", "morde"], nouns)
    ]
