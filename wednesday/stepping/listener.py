"""Parsing words as they come."""

from collections.abc import Callable

from wednesday.stepping.hypothesis import Hypothesis
from wednesday.stepping.run import Run


class Listener:
    """Get one from `Parser.listen`. A new word can change how earlier ones are split, so each starts a new run."""

    def __init__(self, start: Callable[[str], Run]) -> None:
        self._start = start
        self.text = ""

    def feed(self, words: str) -> Hypothesis | None:
        """Hears a word, or several. Returns the best hypothesis about all so far, or None if nothing connects them."""
        text = f"{self.text} {words}".strip()
        run = self._start(text)
        run._settle()
        self.text = text
        return run.leading
