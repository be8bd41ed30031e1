"""The options that subcommands share."""

import inspect
from collections.abc import Callable
from functools import wraps
from pathlib import Path
from typing import Annotated, Any

from typer import Option

from wednesday import Options

Lang = Annotated[str, Option("--lang", "-l", metavar="CODE", help="The language.")]
Grammar = Annotated[
    Path | None, Option(metavar="DIR", help="A folder whose lexicon/, smtn/ and idioms/ are laid over the language.")
]
Jobs = Annotated[int, Option("--jobs", "-j", metavar="N", help="Parse in this many processes.")]
Cluster = Annotated[str | None, Option(metavar="ADDRESS", help="Parse on the Dask cluster with this scheduler.")]
Json = Annotated[bool, Option("--json", help="Print JSON.")]

# The fields of `Options`, which has their defaults.
PARSE_OPTIONS: dict[str, Any] = {
    "n": Annotated[int, Option("-n", metavar="N", help="Give the N best analyses.")],
    "strategy": Annotated[str, Option(metavar="NAME", help="The order of tasks: a built-in name, or FILE.py:OBJECT.")],
    "exhaustive": Annotated[bool, Option("--exhaustive", help="Prune nothing.")],
    "first": Annotated[bool, Option("--first", help="Stop at the first complete analysis.")],
    "max_tasks": Annotated[int | None, Option(metavar="N", help="A budget for each sentence.")],
    "profile": Annotated[
        str, Option(metavar="NAME", help="What may be relaxed: standard, strict, informal, dictionary, or your own.")
    ],
    "weights": Annotated[bool, Option(help="Use the trained weights, besides the grammar's likelihoods.")],
    "tagging": Annotated[
        str, Option(metavar="NAME", help="What weighs tags: statistics, biases, syntax or syntax-probabilities.")
    ],
    "idioms": Annotated[bool, Option(help="Recognise idioms.")],
    "only": Annotated[Path | None, Option(metavar="FILE", help="Look for the idioms in this list alone.")],
    "threshold": Annotated[float, Option(metavar="X", help="The activation at which an idiom's process starts.")],
    "fragment_weight": Annotated[float, Option(metavar="X", help="Scales what each fragment adds to an activation.")],
    "idiom_bias": Annotated[float, Option(metavar="X", help="A log weight added to every idiomatic reading.")],
    "chunks": Annotated[bool, Option("--chunks", help="Stop at chunks, which is cheaper than a full parse.")],
}


def with_parse_options(*, without: tuple[str, ...] = ()) -> Callable[[Callable[..., None]], Callable[..., None]]:
    """Turns a command's `**options` into the options of a parse, but for those named in `without`."""

    def decorate(command: Callable[..., None]) -> Callable[..., None]:
        own = [each for each in inspect.signature(command).parameters.values() if each.kind is not each.VAR_KEYWORD]
        added = [
            inspect.Parameter(name, inspect.Parameter.KEYWORD_ONLY, default=getattr(Options, name), annotation=kind)
            for name, kind in PARSE_OPTIONS.items()
            if name not in without
        ]

        @wraps(command)
        def extended(**arguments: Any) -> None:
            command(**arguments)

        extended.__signature__ = inspect.Signature([*own, *added])  # type: ignore[attr-defined]
        extended.__annotations__ = {each.name: each.annotation for each in (*own, *added)}
        return extended

    return decorate
