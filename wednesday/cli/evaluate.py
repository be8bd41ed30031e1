"""`wednesday evaluate`."""

import json
import sys
from dataclasses import asdict
from pathlib import Path
from typing import Annotated, Any

from typer import Argument

import wednesday
from wednesday.cli.options import Grammar, Jobs, Json, Lang, with_parse_options


@with_parse_options(without=("n",))
def command(
    gold: Annotated[Path, Argument(help="A CoNLL-U file. Only its words are shown to the parser.")],
    lang: Lang = "it",
    grammar: Grammar = None,
    jobs: Jobs = 1,
    as_json: Json = False,
    **options: Any,
) -> None:
    """Score the parser against a gold file."""
    parser = wednesday.load(lang, grammar)
    _show(asdict(parser.evaluate(gold, jobs=jobs, progress=sys.stderr.isatty(), **options)), as_json)


def _show(scores: dict[str, Any], as_json: bool) -> None:
    if as_json:
        print(json.dumps({"schema": 1, **scores}))
        return
    for name, value in scores.items():
        share = isinstance(value, float) and value <= 1
        print(f"{name.replace('_', ' '):17}", "-" if value is None else f"{value:.3f}" if share else f"{value:.0f}")
