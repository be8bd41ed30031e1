"""The output formats (docs/results.md).

Each is a module with `encode(result, number) -> str`, which gives one whole record, so that records can be made
anywhere and joined. `number` is the sentence's place in its corpus, from 1.
"""

from collections.abc import Callable
from importlib import import_module

from wednesday.errors import OptionError, unknown
from wednesday.results import Result

FORMATS = (
    "text",
    "json",
    "conllu",
    "cupt",
    "penman",
    "tree",
    "fstructure",
    "chunks",
    "svg",
)
Encoder = Callable[[Result, int], str]


def encoder(name: str) -> Encoder:
    if name not in FORMATS:
        raise OptionError(unknown("format", name, FORMATS))
    encode: Encoder = import_module(f"{__name__}.{name}").encode
    return encode
