"""What is to be done to each sentence, in a form that can travel to another process."""

import hashlib
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING, Any

from wednesday.chart.semantics import Semantics
from wednesday.errors import WednesdayError
from wednesday.grammar import files
from wednesday.options import OptionKeywords
from wednesday.text import Sentence

if TYPE_CHECKING:
    from wednesday.parser import Parser

Numbered = tuple[int, Sentence]
Batch = Sequence[Numbered]


@dataclass
class Job:
    """Gives a sentence's result, or with a `format` its record. The parser stays behind, and is loaded again."""

    language: str
    folder: Path | None
    semantics: Semantics | None
    fingerprint: str  # of the grammar
    options: OptionKeywords
    format: str | None
    parser: "Parser | None" = field(default=None, repr=False)

    def __getstate__(self) -> dict[str, Any]:
        return {**vars(self), "parser": None}

    def one(self, number: int, sentence: Sentence) -> Any:
        parser = self.parser or self.load()
        try:
            result = parser.parse(sentence, **self.options)
            return result.format(self.format, number) if self.format else result
        except Exception as error:
            error.add_note(f"in sentence {number}, at line {sentence.line}: {sentence.text[:200]}")
            raise

    def many(self, batch: Batch) -> list[Any]:
        return [self.one(*each) for each in batch]

    def load(self) -> "Parser":
        from wednesday.parser import load

        parser = load(self.language, self.folder, semantics=self.semantics)
        if parser._engine.grammar.fingerprint != self.fingerprint:
            raise WednesdayError(
                "a worker's grammar differs from this one: install the same version of Wednesday everywhere, "
                "and leave the grammar's files alone during a run"
            )
        self.parser = parser
        return parser

    def strategy_file(self) -> tuple[Path, str] | None:
        """The file and the object, if the strategy is given as `FILE.py:OBJECT`."""
        strategy = self.options.get("strategy")
        path, _, name = strategy.rpartition(":") if isinstance(strategy, str) else ("", "", "")
        return (Path(path), name) if path.endswith(".py") and Path(path).is_file() else None

    def checksums(self) -> dict[str, str]:
        """Of all the files that the results depend on."""
        strategy = self.strategy_file()
        paths = {
            "weights file": files.weights_file(self.language, self.folder),
            "strategy file": strategy and strategy[0],
        }
        digests = {name: hashlib.sha256(path.read_bytes()).hexdigest()[:32] for name, path in paths.items() if path}
        return {"grammar": self.fingerprint, **digests}
