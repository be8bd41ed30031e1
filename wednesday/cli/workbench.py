"""`wednesday workbench`."""

from importlib.util import find_spec
from pathlib import Path
from typing import Annotated

from typer import Option

from wednesday import WednesdayError
from wednesday.cli.options import Lang


def command(
    lang: Lang = "it",
    grammar: Annotated[
        Path | None, Option(metavar="DIR", help="Your grammar folder for that language; edits are saved there.")
    ] = None,
    port: Annotated[int | None, Option(metavar="N", help="8989 if it is free; 0 takes any free one.")] = None,
    browser: Annotated[bool, Option(help="Open the page.")] = True,
) -> None:
    """Parse, step, and edit the grammar in a browser."""
    if missing := [name for name in ("starlette", "uvicorn", "ruamel") if not find_spec(name)]:
        raise WednesdayError(f'the workbench needs {", ".join(missing)}: pip install "wednesday-parser[workbench]"')
    from wednesday.workbench import serve

    serve(lang, grammar, port, browser)
