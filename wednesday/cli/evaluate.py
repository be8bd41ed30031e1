"""`wednesday evaluate`."""

import json
import sys
from dataclasses import asdict
from pathlib import Path
from typing import Annotated, Any

from typer import Argument, Option

import wednesday
from wednesday.cli.options import Grammar, Jobs, Json, Lang, with_parse_options
from wednesday.learning.idiom_labels import is_labelled


@with_parse_options(without=("n",))
def command(
    gold: Annotated[Path, Argument(help="Trees in CoNLL-U, expressions in .cupt, or labelled idioms.")],
    lang: Lang = "it",
    grammar: Grammar = None,
    jobs: Jobs = 1,
    as_json: Json = False,
    plot: Annotated[Path | None, Option(metavar="FILE", help="For idioms: draw precision and recall here.")] = None,
    **options: Any,
) -> None:
    """Score the parser against a gold file."""
    parser = wednesday.load(lang, grammar)
    if not (gold.suffix.lower() == ".cupt" or is_labelled(gold)):
        if plot:
            raise wednesday.OptionError("--plot is for labelled idioms and .cupt files")
        _show(asdict(parser.evaluate(gold, jobs=jobs, progress=sys.stderr.isatty(), **options)), as_json)
        return
    scores = parser.evaluate_idioms(gold, plot=plot, jobs=jobs, progress=sys.stderr.isatty(), **options)
    sweep = {"sweep": [point._asdict() for point in scores.sweep]} if as_json else {}
    _show({"sentences": scores.sentences, **scores.figures, **sweep}, as_json)


def _show(scores: dict[str, Any], as_json: bool) -> None:
    if as_json:
        print(json.dumps({"schema": 1, **scores}))
        return
    width = max(17, *map(len, scores))
    for name, value in scores.items():
        share = isinstance(value, float) and value <= 1
        print(
            f"{name.replace('_', ' '):{width}}", "-" if value is None else f"{value:.3f}" if share else f"{value:.0f}"
        )
