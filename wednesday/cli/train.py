"""`wednesday train`."""

import sys
from pathlib import Path
from typing import Annotated

from typer import Argument, Option

import wednesday
from wednesday.cli.options import Grammar, Lang
from wednesday.learning.idiom_labels import is_labelled


def command(
    files: Annotated[list[Path], Argument(help="CoNLL-U files with gold trees, or files of labelled idioms.")],
    lang: Lang = "it",
    grammar: Grammar = None,
    output: Annotated[
        Path | None, Option("--output", "-o", metavar="FILE", help="By default, its place under --grammar.")
    ] = None,
    adapt: Annotated[bool, Option("--adapt", help="Start from the grammar's present weights.")] = False,
    epochs: Annotated[int | None, Option(metavar="N", help="Passes over the trees.")] = None,
    seed: Annotated[int, Option(metavar="N", help="The same seed gives the same weights.")] = 0,
    force: Annotated[bool, Option("--force", help="Replace the output file if it exists.")] = False,
) -> None:
    """Learn the weights that rank analyses from a treebank, or those of idioms from labelled sentences."""
    idioms, *others = {is_labelled(file) for file in files}
    if others:
        raise wednesday.OptionError("train on treebanks and on labelled idioms in separate calls")
    if idioms and (adapt or epochs is not None):
        raise wednesday.OptionError("--adapt and --epochs are for treebanks")
    if output is None:
        if grammar is None:
            raise wednesday.OptionError("say where the weights go: --grammar DIR, which may be new, or -o FILE")
        output = grammar / ("idioms/tendencies.json" if idioms else "lexicon/weights.npz")
        grammar = grammar if grammar.exists() else None
    parser = wednesday.load(lang, grammar)
    if idioms:
        parser.train_idioms(files, output, force=force, progress=sys.stderr.isatty())
    else:
        parser.train(files, output, adapt=adapt, epochs=epochs, seed=seed, force=force, progress=sys.stderr.isatty())
    print(f"Wrote {output}.")
