"""What browsing a grammar returns: plain, immutable data."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

Written = str | Mapping[str, Any]
"""An entry as a grammar file has it: its one line, or its keys."""
Arc = Mapping[str, str]


@dataclass(frozen=True, slots=True)
class Origin:
    """Where something is written. `file` is relative to the user's folder if it is `own`, else to the built-in data."""

    file: str
    line: int
    own: bool


@dataclass(frozen=True, slots=True)
class Trait:
    """One thing that holds of an entry, and the class that has the last word on it; "" is the entry itself."""

    path: tuple[str, ...]
    value: str
    source: str


@dataclass(frozen=True, slots=True)
class Sense:
    cat: str
    written: Written
    origin: Origin
    classes: tuple[str, ...]  # all that it inherits from, the most general first
    traits: tuple[Trait, ...]


@dataclass(frozen=True, slots=True)
class WordClass:
    name: str
    line: str  # its `is`: classes and settings
    parents: tuple[str, ...]
    children: tuple[str, ...]
    words: tuple[str, ...]  # those that name it themselves
    example: str
    own: Written | None  # what the user's folder says of it, over any built-in entry
    origin: Origin
    traits: tuple[Trait, ...]


@dataclass(frozen=True, slots=True)
class Space:
    name: str
    about: str
    states: Mapping[str, tuple[Arc, ...]]
    origin: Origin


@dataclass(frozen=True, slots=True)
class Idiom:
    name: str
    meaning: str
    line: str  # empty if it is written in the full form
    origin: Origin
