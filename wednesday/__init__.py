"""Wednesday: a chart parser after Stock's WEDNESDAY 2.

The public API is the names listed here, and those that `drawing`, `editing`, `stepping` and `strategies` list.
"""

from importlib import import_module
from typing import TYPE_CHECKING

from wednesday.errors import GrammarError, InputError, OptionError, WednesdayError

if TYPE_CHECKING:
    from wednesday.chart.semantics import Proposal
    from wednesday.formats import FORMATS
    from wednesday.idioms.concordance import Citation
    from wednesday.idioms.trace import IdiomTrace
    from wednesday.importing import import_lexicon
    from wednesday.lookup import Entry
    from wednesday.options import Options
    from wednesday.parser import Parser, load
    from wednesday.results import Analysis, Net, Result, Word
    from wednesday.stepping import Run
    from wednesday.strategies import Strategy, StrategyError

__all__ = [
    "FORMATS",
    "Analysis",
    "Citation",
    "Entry",
    "GrammarError",
    "IdiomTrace",
    "InputError",
    "Net",
    "OptionError",
    "Options",
    "Parser",
    "Proposal",
    "Result",
    "Run",
    "Strategy",
    "StrategyError",
    "WednesdayError",
    "Word",
    "import_lexicon",
    "load",
]

# Each name is imported when it is first used, so that the command can prepare the process before numpy loads.
_HOMES = {
    "chart.semantics": "Proposal",
    "formats": "FORMATS",
    "idioms.concordance": "Citation",
    "idioms.trace": "IdiomTrace",
    "importing": "import_lexicon",
    "lookup": "Entry",
    "options": "Options",
    "parser": "Parser load",
    "results": "Analysis Net Result Word",
    "stepping": "Run",
    "strategies": "Strategy StrategyError",
}
_PACKAGES = ("drawing", "editing", "stepping", "strategies")

if not TYPE_CHECKING:  # or a misspelt name would pass the type checker

    def __getattr__(name: str) -> object:
        if name in _PACKAGES:
            return import_module(f"{__name__}.{name}")
        for module, names in _HOMES.items():
            if name in names.split():
                return globals().setdefault(name, getattr(import_module(f"{__name__}.{module}"), name))
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")

    def __dir__() -> list[str]:
        return sorted({*globals(), *__all__, *_PACKAGES})
