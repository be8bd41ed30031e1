"""How well the weights do alone, with no grammar to license their choices."""

import os
from pathlib import Path
from typing import NamedTuple

import numpy as np

from wednesday.chart.clues import lexicon_clues
from wednesday.grammar import Grammar
from wednesday.learning.batches import no_lexicon
from wednesday.learning.treebank import read_trees
from wednesday.weights import Weights


class Accuracy(NamedTuple):
    """Shares of all words, punctuation included."""

    upos: float
    uas: float
    las: float
    confidence: float  # the mean probability of the chosen head; calibrated weights have it near `uas`


def accuracy(weights: Weights, file: str | os.PathLike[str], grammar: Grammar | None = None) -> Accuracy:
    """Scores each word's likeliest tag, head and relation against a gold CoNLL-U file."""
    rows = []
    for tree in read_trees(Path(file)):
        forms = [word.form for word in tree]
        context = weights.context(forms, lexicon_clues(grammar, forms) if grammar else no_lexicon(forms))
        for index, word in enumerate(tree):
            upos = weights.tags[context.tags[index].argmax()].partition("/")[0]
            head = int(context.heads[index].argmax())
            attached = (head + 1) % (len(tree) + 1) == word.head
            labelled = attached and weights.relations[np.argmax(context.relations(index, head))] == word.relation
            rows.append((upos == word.upos, attached, labelled, np.exp(context.heads[index, head])))
    return Accuracy(*np.mean(rows, axis=0, dtype=float).tolist())
