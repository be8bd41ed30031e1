"""`wednesday explain`."""

from pathlib import Path
from typing import Annotated, Any

from typer import Argument, Option

import wednesday
from wednesday.cli.options import Grammar, Jobs, Lang, with_parse_options
from wednesday.cli.parse import source_of
from wednesday.formats.text import explanation


@with_parse_options(without=("n", "chunks"))
def command(
    text: Annotated[str | None, Argument(help="The text; without it or -f, standard input.")] = None,
    file: Annotated[Path | None, Option("--file", "-f", metavar="FILE", help="Read this file.")] = None,
    lang: Lang = "it",
    grammar: Grammar = None,
    input: Annotated[str, Option(metavar="KIND", help="text (running), lines (a sentence each), or conllu.")] = "text",
    jobs: Jobs = 1,
    **options: Any,
) -> None:
    """Say why a sentence does not parse."""
    if text is not None and file is not None:
        raise wednesday.OptionError("give either a text or -f FILE")
    parser = wednesday.load(lang, grammar)
    for result in parser.parse_many(parser.read(source_of(text, file, input), input), jobs=jobs, **options):
        print(explanation(result))
