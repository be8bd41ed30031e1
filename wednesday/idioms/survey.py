"""Runs a concordance over a corpus, and writes it."""

import logging
import os
from collections import deque
from collections.abc import Callable, Collection, Iterable, Iterator
from contextlib import ExitStack
from dataclasses import dataclass
from pathlib import Path
from typing import TextIO

from wednesday.errors import InputError, OptionError, unknown
from wednesday.idioms.concordance import Citation, Summary, Tally, citations
from wednesday.idioms.dictionary import Dictionary
from wednesday.idioms.listings import LISTINGS, summary_csv
from wednesday.results import Result
from wednesday.text import Sentence

log = logging.getLogger("wednesday")

Place = str | os.PathLike[str]


@dataclass
class Survey:
    dictionary: Dictionary
    parse_many: Callable[[Iterable[Sentence]], Iterator[Result]]
    may_have_idioms: Callable[[Sentence], bool]
    least: float
    kinds: Collection[str]

    def __post_init__(self) -> None:
        if not 0 <= self.least <= 1:
            raise OptionError(f"min_probability must lie between 0 and 1, not {self.least!r}")
        known = {record["kind"] for record in self.dictionary.records}
        for kind in set(self.kinds) - known:
            raise OptionError(unknown("kind of idiom", kind, known))

    def citations(self, sentences: Iterable[str | Sentence]) -> Iterator[Citation]:
        if isinstance(sentences, str | bytes | os.PathLike | Sentence):
            raise OptionError("a concordance takes several sentences; `Parser.read` finds them in a text or a file")
        results = self._results(sentences, every=False)
        return (each for number, result in results for each in citations(number, result, self.least, self.kinds))

    def write(
        self, sentences: Iterable[Sentence], output: Place | TextIO, format: str, summary: Place | None
    ) -> list[Tally]:
        if format not in LISTINGS:
            raise OptionError(unknown("format", format, LISTINGS))
        results, tallies = self._results(sentences, every=format == "cupt"), Summary()
        first = next(results, None)  # a corpus that cannot be read shows before any file is replaced
        with ExitStack() as stack:
            sink = _opened(output, format, stack)
            table = _opened(summary, "csv", stack) if summary else None
            listing = LISTINGS[format](self.dictionary.grammar.language, sink.isatty() and "NO_COLOR" not in os.environ)
            sink.write(listing.opening())
            while first:
                number, result = first
                sink.write(result.format(format, number) if format == "cupt" else "")
                for citation in citations(number, result, self.least, self.kinds):
                    tallies.add(citation)
                    sink.write(listing.citation(citation))
                sink.flush()
                first = next(results, None)
            sink.write(listing.closing(tallies.tallies()))
            if table:
                table.write(summary_csv(tallies.tallies()))
        return tallies.tallies()

    def _results(self, sentences: Iterable[str | Sentence], every: bool) -> Iterator[tuple[int, Result]]:
        """A sentence that wakes no idiom need not be parsed."""
        numbers: deque[int] = deque()

        def wanted() -> Iterator[Sentence]:
            for number, each in enumerate(sentences, 1):
                sentence = Sentence(each, number) if isinstance(each, str) else each
                if every or self.may_have_idioms(sentence):
                    numbers.append(number)
                    yield sentence

        for result in self.parse_many(wanted()):
            if result.status == "refused":
                log.warning("sentence %d was not searched: %s", numbers[0], result.diagnosis)
            yield numbers.popleft(), result


def check_apart(inputs: Iterable[object], outputs: Iterable[object]) -> None:
    """No file may be written over one that is read, or written twice."""
    taken = [Path(each) for each in inputs if isinstance(each, os.PathLike)]
    for output in (Path(each) for each in outputs if isinstance(each, str | os.PathLike)):
        for path in taken:
            if output.resolve() == path.resolve() or (output.exists() and path.exists() and output.samefile(path)):
                raise InputError(f"{output} would be written over {path}; choose another name")
        taken.append(output)


def _opened(output: Place | TextIO, format: str, stack: ExitStack) -> TextIO:
    if not isinstance(output, str | os.PathLike):
        return output
    encoding = "utf-8-sig" if format == "csv" else "utf-8"  # Excel takes a file for UTF-8 only if it is marked
    try:
        return stack.enter_context(Path(output).open("w", encoding=encoding, errors="replace", newline=""))
    except OSError as error:
        raise InputError(f"cannot write {output}: {error.strerror}") from None
