"""`wednesday train`."""

import sys
from pathlib import Path
from typing import Annotated

from typer import Argument, Option

import wednesday
from wednesday.cli.options import Grammar, Lang


def command(
    files: Annotated[list[Path], Argument(help="CoNLL-U files with gold trees.")],
    lang: Lang = "it",
    grammar: Grammar = None,
    output: Annotated[
        Path | None, Option("--output", "-o", metavar="FILE", help="By default, lexicon/weights.npz under --grammar.")
    ] = None,
    adapt: Annotated[bool, Option("--adapt", help="Start from the grammar's present weights.")] = False,
    epochs: Annotated[int | None, Option(metavar="N", help="Passes over the trees.")] = None,
    seed: Annotated[int, Option(metavar="N", help="The same seed gives the same weights.")] = 0,
    force: Annotated[bool, Option("--force", help="Replace the output file if it exists.")] = False,
) -> None:
    """Learn the weights that rank analyses from a treebank."""
    if output is None:
        if grammar is None:
            raise wednesday.OptionError("say where the weights go: --grammar DIR, which may be new, or -o FILE")
        output = grammar / "lexicon" / "weights.npz"
        grammar = grammar if grammar.exists() else None
    parser = wednesday.load(lang, grammar)
    parser.train(files, output, adapt=adapt, epochs=epochs, seed=seed, force=force, progress=sys.stderr.isatty())
    print(f"Wrote {output}.")
