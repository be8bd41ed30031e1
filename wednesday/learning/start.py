"""The weights that training starts from: random ones, or trained ones widened to take in new clues and labels."""

from collections import Counter
from collections.abc import Sequence
from itertools import chain

import numpy as np

from wednesday.learning.batches import Lexicon
from wednesday.learning.treebank import Tree, tag_set
from wednesday.weights import Weights
from wednesday.weights.layers import Floats
from wednesday.weights.network import Sizes, shapes
from wednesday.weights.surface import ROOT, WORD, surface_clues

MOST_CLUES = 13_000  # keeps a file under 4 MB
_NEW_LABEL = -5.0  # the bias of a label that trained weights have yet to learn


def count_clues(trees: Sequence[Tree], lexicon: Lexicon) -> Counter[str]:
    """How many words have each clue, as written or, if that is more, in sentences without capitals."""
    written, caseless = Counter({ROOT: len(trees)}), Counter[str]()
    for tree in trees:
        forms = [word.form for word in tree]
        written.update(chain(*surface_clues(forms), *lexicon(forms)))
        caseless.update(chain(*surface_clues([form.lower() for form in forms])))
    return written | caseless


def starting_weights(
    language: str, trees: Sequence[Tree], counts: Counter[str], old: Weights | None, random: np.random.Generator
) -> Weights:
    """Weights for the labels of `trees` and their commonest clues. All that `old` knows keeps its place."""
    common = sorted((clue for clue in counts if counts[clue] > 1), key=lambda clue: (-counts[clue], clue))
    relations = {word.relation for tree in trees for word in tree}
    clues = _extended(old.clues if old else (ROOT, WORD), common[:MOST_CLUES])
    tags = _extended(old.tags if old else (), sorted(tag_set(trees, old.tags if old else ())))
    labels = _extended(old.relations if old else (), sorted(relations))
    sizes = old.sizes if old else Sizes()
    parameters = {}
    for name, shape in shapes(sizes, len(clues), len(tags), len(labels)).items():
        parameters[name] = _widened(name, old.parameters[name], shape) if old else _drawn(name, shape, random)
    return Weights(language, tags, labels, clues, sizes, parameters)


def _extended(old: Sequence[str], new: Sequence[str]) -> tuple[str, ...]:
    return tuple(dict.fromkeys([*old, *new]))


def _drawn(name: str, shape: tuple[int, ...], random: np.random.Generator) -> Floats:
    if name in ("match", "reach", "tags", "relation_distances"):
        return np.zeros(shape, np.float32)
    spread = 0.05 if name == "embeddings" else 0.6 * shape[-2] ** -0.5
    return random.normal(0, spread, shape).astype(np.float32)


def _widened(name: str, old: Floats, shape: tuple[int, ...]) -> Floats:
    values = np.zeros(shape, np.float32)
    if name in ("tags", "relations"):
        values[-1] = _NEW_LABEL
    values[tuple(map(slice, old.shape))] = old
    return values
