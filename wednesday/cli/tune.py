"""`wednesday tune`."""

import sys
from typing import Annotated, Any

from typer import Option

import wednesday
from wednesday.cli.compare import Input, Sentences
from wednesday.cli.options import Grammar, Lang, with_parse_options
from wednesday.stepping import tune


@with_parse_options(without=("n", "strategy", "first"))
def command(
    file: Sentences,
    strategy: Annotated[str, Option(metavar="NAME", help="What to fit: linear, viscous or garden-path.")] = "linear",
    lang: Lang = "it",
    grammar: Grammar = None,
    input: Input = "lines",
    held_out: Annotated[float, Option(metavar="SHARE", help="The share of the sentences kept for measuring.")] = 0.25,
    rounds: Annotated[int, Option(metavar="N", help="Passes over the weights, each with half the step.")] = 3,
    seed: Annotated[int, Option(metavar="N", help="Chooses the sentences that are held out.")] = 0,
    **options: Any,
) -> None:
    """Fit the weights of a strategy to a sublanguage."""
    parser = wednesday.load(lang, grammar)
    texts = [sentence.text for sentence in parser.read(file, input)]
    shown = sys.stderr.isatty()
    tuning = tune(parser, texts, strategy, held_out=held_out, rounds=rounds, seed=seed, progress=shown, **options)
    for title, comparison in (("Fitted to", tuning.fitted), ("Held out:", tuning.held_out)):
        count = comparison.summaries[0].sentences
        print(f"{title} {count} sentence{'s' * (count > 1)}\n{comparison}\n")
    print(f"--strategy {tuning.strategy}")
