"""`wednesday import`."""

from pathlib import Path
from typing import Annotated

from typer import Argument, Option

import wednesday
from wednesday.cli.options import Lang


def command(
    file: Annotated[Path, Argument(help="A Morph-it!, UniMorph or CoNLL-U file.")],
    grammar: Annotated[Path, Option(metavar="DIR", help="The grammar folder to add to; it may be new.")],
    lang: Lang = "it",
    input: Annotated[
        str | None, Option(metavar="KIND", help="morph-it, unimorph or conllu. By default, the content tells.")
    ] = None,
    name: Annotated[str | None, Option("--name", metavar="NAME", help="Write lexicon/NAME.yaml.")] = None,
) -> None:
    """Add the words of a lexicon or treebank to a grammar folder."""
    done = wednesday.import_lexicon(file, grammar, lang=lang, input=input, name=name)
    print(f"Words: {done.added} added, {done.known} known already, {done.unusable} unusable.")
    print(f"Wrote {done.file}." if done.file else "Wrote nothing.")
