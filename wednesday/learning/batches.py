"""Gold trees as arrays, in batches of like length."""

from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from wednesday.learning.treebank import Tree
from wednesday.weights import Weights
from wednesday.weights.layers import Floats, Integers
from wednesday.weights.network import Mergers
from wednesday.weights.surface import ROOT, surface_clues

Lexicon = Callable[[Sequence[str]], Sequence[Sequence[str]]]  # the lexicon's clues for each word of a sentence


def no_lexicon(forms: Sequence[str]) -> Sequence[Sequence[str]]:
    """Says nothing of any word."""
    return [()] * len(forms)


class Example(NamedTuple):
    """A gold tree in numbers."""

    clues: Integers  # the embedding rows of all its words' clues
    positions: Integers  # the word that each clue belongs to; 0 is the root
    lexical: NDArray[np.bool_]  # whether each clue comes from the lexicon
    tags: NDArray[np.bool_]  # (word, tag): which tags are right
    heads: Integers
    relations: Integers


class Encoder:
    """Turns trees into examples, by the clues, tags and relations of some weights."""

    def __init__(self, weights: Weights, lexicon: Lexicon) -> None:
        self._rows, self._lexicon = weights.rows, lexicon
        self._tags = {tag: index for index, tag in enumerate(weights.tags)}
        self._relations = {relation: index for index, relation in enumerate(weights.relations)}

    def knows(self, tree: Tree) -> bool:
        """Whether the weights have all the tree's tags and relations."""
        return all(word.relation in self._relations and not self._tags.keys().isdisjoint(word.tags) for word in tree)

    def __call__(self, tree: Tree) -> Example:
        rows, forms = self._rows, [word.form for word in tree]
        found = [(rows[ROOT], 0, False)]
        for position, (surface, lexical) in enumerate(zip(surface_clues(forms), self._lexicon(forms), strict=True), 1):
            found += [(rows[clue], position, False) for clue in surface if clue in rows]
            found += [(rows[clue], position, True) for clue in lexical if clue in rows]
        tags = np.zeros((len(tree), len(self._tags)), bool)
        for index, word in enumerate(tree):
            tags[index, [self._tags[tag] for tag in word.tags if tag in self._tags]] = True
        clues, positions, origins = np.array(found, np.int32).T
        heads = np.array([word.head for word in tree])
        relations = np.array([self._relations[word.relation] for word in tree])
        return Example(clues, positions, origins.astype(bool), tags, heads, relations)


class Batch:
    """Examples side by side. A cell is a place in the flattened (position, sentence) grid."""

    def __init__(self, examples: Sequence[Example]) -> None:
        self.clues, positions, self.lexical, self.tags, heads, self.relations = map(
            np.concatenate, zip(*examples, strict=True)
        )
        words = np.array([len(example.heads) for example in examples])
        sentences = np.arange(len(examples))
        self.lengths = words + 1
        self.shape = int(self.lengths.max()), len(examples)
        self.cells = positions * len(examples) + np.repeat(sentences, [len(example.clues) for example in examples])
        dependents = np.concatenate([np.arange(1, length) for length in self.lengths])
        self.gold = Mergers(np.repeat(sentences, words), dependents, heads)

    def incidence(self, strengths: Floats | float = 1.0) -> tuple[Integers, Floats]:
        """The embedding rows in use, and a (cell, row) matrix that sums them into the inputs."""
        rows, columns = np.unique(self.clues, return_inverse=True)
        matrix = np.zeros((self.shape[0] * self.shape[1], len(rows)), np.float32)
        matrix[self.cells, columns] = strengths
        return rows, matrix


def batches(examples: Sequence[Example], words: int, random: np.random.Generator) -> Iterator[Batch]:
    """Batches of about so many words, in random order. Sentences of like length go together, to spare padding."""
    lengths = np.array([len(example.heads) + 1 for example in examples])
    order = np.argsort(lengths * random.uniform(0.93, 1.07, len(lengths)), kind="stable")
    groups = np.split(order, np.flatnonzero(np.diff(np.cumsum(lengths[order]) // words)) + 1)
    for index in random.permutation(len(groups)):
        yield Batch([examples[member] for member in groups[index]])
