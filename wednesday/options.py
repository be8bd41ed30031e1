"""The options of a parse, checked once."""

from collections.abc import Sequence
from dataclasses import dataclass, fields
from pathlib import Path
from typing import Any, TypedDict

from wednesday.errors import OptionError, unknown
from wednesday.tagging.set_ups import DEFAULT, SET_UPS
from wednesday.text import read_lines


class OptionKeywords(TypedDict, total=False):
    """The keywords of `Parser.parse`; `Options` has their defaults."""

    n: int
    strategy: Any
    exhaustive: bool
    first: bool
    max_tasks: int | None
    profile: str
    weights: bool
    tagging: str
    chunks: bool
    idioms: bool
    only: Sequence[str] | str | Path | None
    threshold: float
    fragment_weight: float
    idiom_bias: float


@dataclass(frozen=True)
class Options:
    n: int = 1
    strategy: Any = "best-first"
    exhaustive: bool = False
    first: bool = False
    max_tasks: int | None = None
    profile: str = "standard"
    weights: bool = True
    tagging: str = DEFAULT
    chunks: bool = False
    idioms: bool = True
    only: tuple[str, ...] | None = None  # the lines of a list of idioms, to use in place of the dictionary
    threshold: float = 10.0
    fragment_weight: float = 1.0
    idiom_bias: float = 0.0

    def __post_init__(self) -> None:
        for name, value in (("n", self.n), ("max_tasks", 1 if self.max_tasks is None else self.max_tasks)):
            if not isinstance(value, int) or value < 1:
                raise OptionError(f"{name} must be a whole number from 1 up, not {value!r}")
        for name, number in (("threshold", self.threshold), ("fragment_weight", self.fragment_weight)):
            if not isinstance(number, int | float) or not number > 0:
                raise OptionError(f"{name} must be a number above 0, not {number!r}")
        if not isinstance(self.tagging, str) or self.tagging not in SET_UPS:
            raise OptionError(unknown("tagging set-up", str(self.tagging), SET_UPS))
        if not isinstance(self.idiom_bias, int | float) or not abs(self.idiom_bias) <= 100:
            raise OptionError(f"idiom_bias must be a number from -100 to 100, not {self.idiom_bias!r}")

    @classmethod
    def of(cls, keywords: OptionKeywords) -> "Options":
        names = [field.name for field in fields(cls)]
        for name in keywords:
            if name not in names:
                raise OptionError(unknown("option", name, names))
        settled: dict[str, Any] = dict(keywords)
        if (only := keywords.get("only")) is not None:
            settled["only"] = tuple(read_lines(Path(only)) if isinstance(only, str | Path) else only)
        return cls(**settled)
