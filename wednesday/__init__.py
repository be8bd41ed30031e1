"""Wednesday: a chart parser after Stock's WEDNESDAY 2. The names listed here are the whole public API."""

from wednesday.chart.semantics import Proposal
from wednesday.errors import GrammarError, InputError, OptionError, WednesdayError
from wednesday.options import Options
from wednesday.parser import Parser, load
from wednesday.results import Analysis, Net, Result, Word

__all__ = [
    "Analysis",
    "GrammarError",
    "InputError",
    "Net",
    "OptionError",
    "Options",
    "Parser",
    "Proposal",
    "Result",
    "WednesdayError",
    "Word",
    "load",
]
