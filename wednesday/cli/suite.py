"""`wednesday test`."""

import sys
from pathlib import Path
from typing import Annotated, Any

from typer import Argument, Exit, Option

import wednesday
from wednesday.cli.options import Grammar, Jobs, Lang, with_parse_options
from wednesday.suites.report import READINGS

FAILED = 1


@with_parse_options(without=("n", "chunks"))
def command(
    suite: Annotated[Path, Argument(help="One sentence a line, with * before those that must not be complete.")],
    lang: Lang = "it",
    grammar: Grammar = None,
    save: Annotated[Path | None, Option(metavar="RUN", help="Write each sentence's readings to this file.")] = None,
    against: Annotated[Path | None, Option(metavar="RUN", help="List the readings gained and lost since.")] = None,
    n: Annotated[int, Option("-n", metavar="N", help="Look at the N best analyses.")] = READINGS,
    jobs: Jobs = 1,
    **options: Any,
) -> None:
    """Test a grammar on sentences and starred sentences."""
    parser = wednesday.load(lang, grammar)
    report = parser.test(suite, save=save, against=against, jobs=jobs, progress=sys.stderr.isatty(), n=n, **options)
    print(report)
    if not report.passed:
        raise Exit(FAILED)
