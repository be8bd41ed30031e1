"""`wednesday idioms`."""

import sys
from pathlib import Path
from typing import Annotated, Any

from typer import Argument, Option

import wednesday
from wednesday.cli.options import Cluster, Grammar, Jobs, Lang, with_parse_options
from wednesday.cli.parse import source_of

_SUFFIXES = {".csv": "csv", ".jsonl": "json", ".json": "json", ".html": "html", ".htm": "html", ".cupt": "cupt"}


@with_parse_options(without=("n", "idioms"))
def command(
    text: Annotated[str | None, Argument(help="The text; without it or -f, standard input.")] = None,
    file: Annotated[Path | None, Option("--file", "-f", metavar="FILE", help="Read this corpus.")] = None,
    lang: Lang = "it",
    grammar: Grammar = None,
    input: Annotated[
        str | None, Option(metavar="KIND", help="text, lines or conllu. By default conllu for .conllu and .cupt.")
    ] = None,
    format: Annotated[
        str | None, Option(metavar="NAME", help="text, csv, json, html or cupt. By default, as the output is named.")
    ] = None,
    output: Annotated[Path | None, Option("--output", "-o", metavar="FILE", help="Write to this file.")] = None,
    summary: Annotated[Path | None, Option(metavar="FILE", help="Write a row for each idiom to this CSV file.")] = None,
    kind: Annotated[
        list[str] | None, Option(metavar="NAME", help="Only this kind: idiom, light-verb or verb-particle. Repeatable.")
    ] = None,
    min_probability: Annotated[float, Option(metavar="P", help="Leave out uses that are less likely idiomatic.")] = 0.0,
    trace: Annotated[bool, Option("--trace", help="Show each idiom's activation word by word instead.")] = False,
    full_form: Annotated[
        bool, Option("--full-form", help="Take the text for an idiom's line, and compile it.")
    ] = False,
    jobs: Jobs = 1,
    cluster: Cluster = None,
    **options: Any,
) -> None:
    """List every use of every idiom in a corpus, with the probability that it is meant."""
    if text is not None and file is not None:
        raise wednesday.OptionError("give either a text or -f FILE")
    parser = wednesday.load(lang, grammar)
    if full_form:
        print(parser.full_form(text or ""), end="")
        return
    input = input or ("conllu" if file and file.suffix.lower() in (".conllu", ".cupt") else "text")
    source = source_of(text, file, input)
    if trace:
        for sentence in parser.read(source, input):
            print(sentence.text, parser.trace_idioms(sentence.text, **options), sep="\n", end="\n\n")
        return
    format = format or (_SUFFIXES.get(output.suffix.lower(), "text") if output else "text")
    tallies = parser.write_concordance(
        source,
        output,
        input=input,
        format=format,
        summary=summary,
        kinds=kind or (),
        min_probability=min_probability,
        jobs=jobs,
        cluster=cluster,
        progress=sys.stderr.isatty() and (output is not None or not sys.stdout.isatty()),
        **options,
    )
    if output or format != "text":
        uses, idiomatic = sum(each.uses for each in tallies), sum(each.idiomatic for each in tallies)
        print(f"Idioms: {len(tallies)}. Uses: {uses}, of which likelier idiomatic: {idiomatic}.", file=sys.stderr)
