"""From treebank files to weights."""

import hashlib
import logging
import os
from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path
from random import Random

import numpy as np

from wednesday.chart.clues import lexicon_clues
from wednesday.errors import InputError, OptionError
from wednesday.grammar import Grammar
from wednesday.learning.batches import Encoder, no_lexicon
from wednesday.learning.fitting import fit
from wednesday.learning.lessons import Lessons, made_questions
from wednesday.learning.noise import Noise
from wednesday.learning.punctuation import harmonised
from wednesday.learning.questions import Questions
from wednesday.learning.start import count_clues, starting_weights
from wednesday.learning.treebank import Tree, commonest_lemmas, read_trees
from wednesday.weights import Weights
from wednesday.weights.threads import one_blas_thread

log = logging.getLogger("wednesday")

FilePath = str | os.PathLike[str]

EPOCHS, RATE = 30, 0.004
ADAPTING_EPOCHS, ADAPTING_RATE = 10, 0.0007  # gentler, so that the old weights are not forgotten
LONGEST_TREE = 250  # words; memory grows with the square
_FAMILIAR = 10  # how often a clue of the old weights is taken to have been seen


def train(
    files: FilePath | Iterable[FilePath],
    *,
    language: str,
    grammar: Grammar | None = None,
    output: FilePath | None = None,
    start_from: Weights | FilePath | None = None,
    epochs: int | None = None,
    seed: int = 0,
    progress: bool = False,
) -> Weights:
    """Learns weights from CoNLL-U files, and writes them to the file `output` if one is given.

    `grammar` supplies the lexicon's clues; without it the weights go by spelling alone. `start_from` adapts existing
    weights instead of starting afresh. On one machine, the same arguments give the same weights.
    """
    paths = [Path(files)] if isinstance(files, str | os.PathLike) else [Path(file) for file in files]
    old = Weights.load(start_from) if isinstance(start_from, str | os.PathLike) else start_from
    if epochs is None:
        epochs = ADAPTING_EPOCHS if old else EPOCHS
    _check(paths, epochs, seed, output)
    treebanks = harmonised([_usable_trees(path) for path in paths])
    trees = [tree for treebank in treebanks for tree in treebank]
    sources = [_source(path, treebank) for path, treebank in zip(paths, treebanks, strict=True)]

    lexicon = partial(lexicon_clues, grammar) if grammar else no_lexicon
    random = np.random.default_rng(seed)
    questions = Questions.of(language)
    counts = count_clues([*trees, *made_questions(trees, questions, Random(seed))], lexicon)
    weights = starting_weights(language, trees, counts, old, random)
    counts.update(dict.fromkeys(old.clues if old else (), _FAMILIAR))
    noise = Noise(np.array([counts[clue] for clue in weights.clues], float), random)
    lessons = Lessons(trees, Encoder(weights, lexicon), questions, seed)
    with one_blas_thread():
        rate = ADAPTING_RATE if old else RATE
        parameters, checks = fit(weights.parameters, lessons, noise, epochs, rate, random, progress)

    lemmas = {upos: dict(table) for upos, table in old.lemmas.items()} if old else {}
    for upos, table in commonest_lemmas(trees).items():
        lemmas.setdefault(upos, {}).update(table)
    provenance = {
        "files": sources,
        "lexicon": grammar is not None,
        "epochs": epochs,
        "seed": seed,
        "held_out": checks,
        "started_from": dict(old.provenance) if old else None,
    }
    # Rounded as in the file, so that the weights in hand and the weights on disk parse alike.
    parameters = {name: values.astype(np.float16).astype(np.float32) for name, values in parameters.items()}
    weights = replace(weights, parameters=parameters, lemmas=lemmas, provenance=provenance)
    if output is not None:
        weights.save(output)
    return weights


def _check(paths: Sequence[Path], epochs: int, seed: int, output: FilePath | None) -> None:
    """Finds now what would otherwise go wrong after minutes of work."""
    if not paths:
        raise OptionError("training needs at least one CoNLL-U file")
    if epochs < 1:
        raise OptionError(f"epochs must be at least 1, not {epochs}")
    if seed < 0:
        raise OptionError(f"seed must be at least 0, not {seed}")
    if output is None:
        return
    target = Path(output).resolve()
    if target.is_dir():
        raise OptionError(f"{output} is a folder; name a file, such as {Path(output, 'lexicon', 'weights.npz')}")
    if target in map(Path.resolve, paths):
        raise OptionError(f"{output} is one of the training files; write the weights elsewhere")
    folder = next(parent for parent in target.parents if parent.exists())
    if not (folder.is_dir() and os.access(folder, os.W_OK)):
        raise InputError(f"{output}: cannot write the weights: {folder} is not a writable folder")


def _usable_trees(path: Path) -> list[Tree]:
    trees = read_trees(path)
    usable = [tree for tree in trees if len(tree) <= LONGEST_TREE]
    if not usable:
        raise InputError(f"{path}: every sentence has more than {LONGEST_TREE} words, the most that training takes")
    if skipped := len(trees) - len(usable):
        log.warning("%s: skipping %d of its sentences, for having more than %d words", path, skipped, LONGEST_TREE)
    return usable


def _source(path: Path, trees: Sequence[Tree]) -> dict[str, str | int]:
    digest = hashlib.sha256(path.read_bytes()).hexdigest()
    return {"name": path.name, "sha256": digest, "sentences": len(trees), "words": sum(map(len, trees))}
