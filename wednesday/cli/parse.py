"""`wednesday parse`."""

import sys
from pathlib import Path
from typing import Annotated, Any

from typer import Argument, Option

import wednesday
from wednesday.cli.options import Grammar, Lang, with_parse_options


@with_parse_options()
def command(
    text: Annotated[str | None, Argument(help="The text; without it or -f, standard input.")] = None,
    file: Annotated[Path | None, Option("--file", "-f", metavar="FILE", help="Read this file.")] = None,
    lang: Lang = "it",
    grammar: Grammar = None,
    input: Annotated[str, Option(metavar="KIND", help="text, lines or conllu.")] = "text",
    format: Annotated[str, Option(metavar="NAME", help="text or json.")] = "text",
    **options: Any,
) -> None:
    """Parse text, and print the ranked analyses of each sentence."""
    parser = wednesday.load(lang, grammar)
    source = text if text is not None else file or sys.stdin.buffer
    for result in parser.parse_many(parser.read(source, input), **options):
        sys.stdout.write(result.format(format))
