"""`wednesday check`."""

import wednesday
from wednesday.cli.options import Grammar, Lang


def command(lang: Lang = "it", grammar: Grammar = None) -> None:
    """List a grammar's faults, each with its file and line."""
    if faults := wednesday.load(lang, grammar).check():
        raise wednesday.GrammarError(faults)
    print("No faults.")
