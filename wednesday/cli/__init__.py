"""The `wednesday` command. Each subcommand is a module with a function `command`, thin over the public API."""

import io
import logging
import os
import re
import sys
from importlib import import_module
from typing import Annotated, NoReturn

import typer

from wednesday import GrammarError, WednesdayError
from wednesday.garbage import collector_paused

COMMANDS = {  # name: module
    "parse": "parse",
    "idioms": "idioms",
    "lookup": "lookup",
    "explain": "explain",
    "check": "check",
    "test": "suite",
    "train": "train",
    "evaluate": "evaluate",
    "import": "importing",
    "compare": "compare",
    "tune": "tune",
    "workbench": "workbench",
}
WRONG_CALL = 2


def main(arguments: list[str] | None = None) -> None:
    """Runs the command and exits with its status."""
    arguments = sys.argv[1:] if arguments is None else arguments
    _set_up_streams()
    if arguments[:1] != ["train"]:  # a parse has no use for BLAS threads, and they spin as numpy loads
        os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    try:
        with collector_paused():
            application = _application(arguments)
        application(_with_texts_apart(arguments), prog_name="wednesday")
    except GrammarError as error:
        _fail(f"{error}\nwednesday: the grammar has {len(error.faults)} fault{'s' * (len(error.faults) != 1)}")
    except WednesdayError as error:
        _fail(f"wednesday: {error}")
    except OSError as error:
        _fail(": ".join(map(str, filter(None, ["wednesday", error.filename, error.strerror or error]))))
    finally:
        _flush()


def _with_texts_apart(arguments: list[str]) -> list[str]:
    """A line of dialogue, such as "- Piove.", is no option."""
    texts = [each for each in arguments if re.match(r"-+\s", each)]
    if not texts or "--" in arguments:
        return arguments
    return [*(each for each in arguments if each not in texts), "--", *texts]


def _fail(message: str) -> NoReturn:
    print(message, file=sys.stderr)
    sys.exit(WRONG_CALL)


def _flush() -> None:
    """Output that has nowhere to go is dropped now, or Python would complain of it as it exits."""
    try:
        sys.stdout.flush()
    except OSError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


def _application(arguments: list[str]) -> typer.Typer:
    application = typer.Typer(
        no_args_is_help=True,
        add_completion=False,
        pretty_exceptions_enable=False,
        rich_markup_mode=None,
        context_settings={"help_option_names": ["-h", "--help"]},
    )
    application.callback()(_root)
    # A call pays for importing its own subcommand alone.
    for name in [name for name in arguments[:1] if name in COMMANDS] or COMMANDS:
        application.command(name)(import_module(f"{__name__}.{COMMANDS[name]}").command)
    return application


def _show_version(asked: bool) -> None:
    if asked:
        from importlib.metadata import version

        print("wednesday", version("wednesday-parser"))
        raise typer.Exit


def _root(
    version: Annotated[
        bool, typer.Option("--version", help="Show the version and exit.", callback=_show_version, is_eager=True)
    ] = False,
) -> None:
    """A chart parser that ranks its analyses, finds idioms and shows every step."""


class _Messages(logging.Handler):
    def emit(self, record: logging.LogRecord) -> None:
        prefix = "wednesday: warning: " if record.levelno >= logging.WARNING else ""
        print(prefix + record.getMessage(), file=sys.stderr)


def _set_up_streams() -> None:
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8", errors="replace", newline="\n", line_buffering=True)
    log = logging.getLogger("wednesday")
    log.setLevel(logging.INFO)
    if not any(isinstance(handler, _Messages) for handler in log.handlers):
        log.addHandler(_Messages())
