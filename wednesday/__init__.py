"""Wednesday: a chart parser after Stock's WEDNESDAY 2.

The public API is the names listed here, and those that `drawing`, `editing`, `stepping` and `strategies` list.
"""

from wednesday.chart.semantics import Proposal
from wednesday.errors import GrammarError, InputError, OptionError, WednesdayError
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
