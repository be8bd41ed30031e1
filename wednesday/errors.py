"""The errors that Wednesday raises on purpose."""

from collections.abc import Iterable, Sequence
from difflib import get_close_matches
from typing import NamedTuple


class WednesdayError(Exception):
    """A fault in what the user gave us. The command prints it without a traceback."""


class InputError(WednesdayError):
    """A text, corpus or saved file that cannot be read."""


class OptionError(WednesdayError, ValueError):
    """An option with a value that it cannot have."""


class Place(NamedTuple):
    """A line of a grammar file."""

    file: str
    line: int

    def __str__(self) -> str:
        return f"{self.file}:{self.line}"


class Fault(NamedTuple):
    """One thing wrong with a grammar."""

    place: Place
    message: str

    def __str__(self) -> str:
        return f"{self.place}: {self.message}"


class GrammarError(WednesdayError):
    """A grammar that does not load; `faults` lists all that was found."""

    def __init__(self, faults: Sequence[Fault]) -> None:
        super().__init__(faults)
        self.faults = sorted(set(faults))

    def __str__(self) -> str:
        return "\n".join(map(str, self.faults))


def unknown(kind: str, name: str, known: Iterable[str]) -> str:
    """A message about a name that does not exist, with the likely fix.

    >>> unknown("feature", "Gendre", ["Gender", "Number"])
    'unknown feature "Gendre"; did you mean "Gender"?'
    """
    choices = sorted(known)
    message = f'unknown {kind} "{name}"'
    by_lower = {choice.lower(): choice for choice in choices}
    # Swapped letters are the commonest slip, and in a short name they leave little for difflib to match.
    shuffled = [choice for choice in by_lower if sorted(choice) == sorted(name.lower())]
    if close := get_close_matches(name.lower(), shuffled or by_lower, n=1, cutoff=0 if shuffled else 0.6):
        return f'{message}; did you mean "{by_lower[close[0]]}"?'
    return f"{message}; choose from {', '.join(choices)}" if 0 < len(choices) <= 15 else message
