"""`wednesday parse`."""

import gc
import logging
import os
import sys
from pathlib import Path
from typing import Annotated, Any

from typer import Argument, Option

import wednesday
from wednesday.cli.options import Cluster, Grammar, Jobs, Lang, with_parse_options
from wednesday.garbage import collector_paused

log = logging.getLogger("wednesday")


@with_parse_options()
def command(
    text: Annotated[str | None, Argument(help="The text; without it or -f, standard input.")] = None,
    file: Annotated[Path | None, Option("--file", "-f", metavar="FILE", help="Read this file.")] = None,
    lang: Lang = "it",
    grammar: Grammar = None,
    input: Annotated[
        str, Option(metavar="KIND", help="text (running), lines (a sentence each), or conllu (also .cupt).")
    ] = "text",
    format: Annotated[str, Option(metavar="NAME", help=f"One of {', '.join(wednesday.FORMATS)}.")] = "text",
    output: Annotated[Path | None, Option("--output", "-o", metavar="FILE", help="Write to this file.")] = None,
    resume: Annotated[bool, Option("--resume", help="Go on where the output file ends.")] = False,
    jobs: Jobs = 1,
    cluster: Cluster = None,
    progress: Annotated[
        bool | None, Option(help="Show a progress bar. By default, on a terminal that the results do not go to.")
    ] = None,
    **options: Any,
) -> None:
    """Parse text, and print the ranked analyses of each sentence."""
    if text is not None and file is not None:
        raise wednesday.OptionError("give either a text or -f FILE")
    if progress is None:
        progress = sys.stderr.isatty() and (output is not None or not sys.stdout.isatty())
    if cluster:  # its tracebacks would bury our one line about a lost scheduler
        logging.getLogger("distributed.client").disabled = True
    with collector_paused():
        parser = wednesday.load(lang, grammar)
        gc.freeze()  # the grammar lives as long as the process, so no collection need ever look at it
    parser.parse_corpus(
        source_of(text, file, input),
        output,
        input=input,
        format=format,
        resume=resume,
        jobs=jobs,
        cluster=cluster,
        progress=progress,
        **options,
    )


def source_of(text: str | None, file: Path | None, input: str) -> Any:
    if text is not None and text != "-":
        if os.path.isfile(text):  # noqa: PTH113 - unlike Path's, it takes a text of any length
            log.warning('parsing the words "%s"; to parse the file, put -f before them', text)
        return text if text == text.encode(errors="replace").decode() else os.fsencode(text)
    if file is not None and str(file) != "-":
        if file.suffix in (".conllu", ".cupt") and input != "conllu":
            log.warning("reading %s as plain text; for its words, add --input conllu", file)
        return file
    if sys.stdin.isatty():
        log.info("Type sentences, each followed by an empty line. Ctrl-D ends.")
    return sys.stdin.buffer
