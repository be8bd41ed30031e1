import numpy as np
import pytest

from wednesday.chart.clues import lexicon_clues
from wednesday.grammar import files, load_grammar
from wednesday.weights import Weights

SENTENCES = {
    "it": {
        "Il gatto dorme su il divano .": "det nsubj root case det obl punct",
        "Qual è la capitale ?": "root cop det nsubj punct",
        "Quanti libri ha letto Maria ?": "det obj aux root nsubj punct",
        "IL CANE MORDE IL POSTINO": "det nsubj root det obj",
    },
    "en": {
        "The cat sleeps on the sofa .": "det nsubj root case det obl punct",
        "What did the children eat ?": "obj aux det nsubj root punct",
    },
    "de": {
        "Die Katze schläft auf dem Sofa .": "det nsubj root case det obl punct",
        "Was hat der Mann gekauft ?": "obj aux det nsubj root punct",
    },
}


@pytest.mark.parametrize("language", SENTENCES)
def test_shipped_weights_fit_the_lexicon_and_label_plain_sentences(language):
    path = files.weights_file(language, None)
    weights, grammar = Weights.load(path), load_grammar(language)
    assert path.stat().st_size < 4_000_000
    assert weights.language == language
    for text, expected in SENTENCES[language].items():
        forms = text.split()
        clues = lexicon_clues(grammar, forms)
        assert all(any(clue in weights.rows for clue in word) for word in clues[:-1])
        context = weights.context(forms, clues)
        best = [np.argmax(context.relations(*pair)) for pair in enumerate(context.heads.argmax(axis=1).tolist())]
        assert " ".join(weights.relations[index] for index in best) == expected, text


@pytest.mark.parametrize("text", ["Chi ha scritto la lettera ?", "Chi ha visto il film ?"])
def test_of_two_ways_to_share_subject_and_object_the_natural_one_wins(text):
    weights, forms = Weights.load(files.weights_file("it", None)), text.split()
    context = weights.context(forms, lexicon_clues(load_grammar("it"), forms))
    subject, patient = map(weights.relations.index, ("nsubj", "obj"))
    asker, noun = context.relations(0, 2), context.relations(4, 2)
    assert asker[subject] + noun[patient] > asker[patient] + noun[subject]
