"""What a strategy is, and how its faults are reported."""

import traceback
from collections.abc import Callable
from pathlib import Path
from typing import Any, Protocol

from wednesday.errors import WednesdayError
from wednesday.strategies.views import Step, Task

_PACKAGE = Path(__file__).parents[1]


class Strategy(Protocol):
    """Orders the agenda. Only `priority` is required: inherit the other two methods, or leave them out."""

    def priority(self, task: Task) -> Any:
        """A number, or a tuple of them. The lowest runs first, and of equals the oldest."""

    def begin(self) -> None:
        """A run starts, or starts again to be undone or replayed: this is where state is reset."""
        return

    def observe(self, step: Step) -> bool | None:
        """A task has run, and may have failed. Return True to have every waiting task ranked again."""
        return False


StrategyLike = str | Strategy | type[Strategy] | Callable[[Task], Any]
"""A built-in name, `FILE.py:OBJECT`, a strategy or its class, or just a `priority` function."""


class StrategyError(WednesdayError):
    """A fault in a user's strategy. The message holds their part of the traceback."""

    @classmethod
    def of(cls, name: str, error: Exception) -> "StrategyError":
        frames = traceback.extract_tb(error.__traceback__)
        theirs = [f for f in frames if _PACKAGE not in Path(f.filename).parents]
        lines = [*traceback.format_list(theirs), *traceback.format_exception_only(error)]
        return cls(f"the strategy {name} failed:\n{''.join(lines).rstrip()}")
