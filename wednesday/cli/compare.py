"""`wednesday compare`."""

import sys
from pathlib import Path
from typing import Annotated, Any

from typer import Argument, Option

import wednesday
from wednesday.cli.options import Grammar, Lang, with_parse_options
from wednesday.stepping import compare
from wednesday.stepping.experiments import figure_for
from wednesday.strategies import BUILT_IN

Sentences = Annotated[Path, Argument(help="A file of sentences.")]
Input = Annotated[str, Option(metavar="KIND", help="lines (one sentence each), text or conllu.")]


@with_parse_options(without=("n", "strategy", "first"))
def command(
    file: Sentences,
    strategies: Annotated[
        list[str] | None,
        Option("--strategy", "-s", metavar="NAME", help="A name or FILE.py:OBJECT; repeat it. Default: all built in."),
    ] = None,
    lang: Lang = "it",
    grammar: Grammar = None,
    input: Input = "lines",
    first: Annotated[bool, Option("--first/--all", help="Stop at the first complete analysis, or go on.")] = True,
    csv: Annotated[Path | None, Option(metavar="FILE", help="Write a row for each strategy and sentence.")] = None,
    plot: Annotated[Path | None, Option(metavar="FILE", help="Draw box plots: .png, .svg or .pdf.")] = None,
    **options: Any,
) -> None:
    """Compare the work that strategies do on some sentences."""
    # What would fail after the work fails before it.
    if plot:
        figure_for(plot)
    for output in filter(None, (csv, plot)):
        if output.is_dir() or not output.parent.is_dir() or output.resolve() == file.resolve():
            raise wednesday.OptionError(f"{output}: name a file in a folder that exists, other than the input")
    parser = wednesday.load(lang, grammar)
    texts = [sentence.text for sentence in parser.read(file, input)]
    chosen = strategies or [name for name in BUILT_IN if name != "linear"]  # untuned, that is best-first
    comparison = compare(parser, texts, chosen, progress=sys.stderr.isatty(), first=first, **options)
    print(comparison)
    if csv:
        comparison.to_csv(csv)
    if plot:
        comparison.plot(plot)
