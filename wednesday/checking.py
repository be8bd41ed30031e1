"""The faults that show only when a grammar is used. Those of its files are found as it loads."""

from collections.abc import Callable, Iterator
from pathlib import Path
from typing import NamedTuple

from wednesday.errors import Fault
from wednesday.grammar import Grammar
from wednesday.grammar.check_links import idle_links
from wednesday.results import Result


class Finding(NamedTuple):
    """A fault, with the keys that lead to it in the grammar's files: a section, a name, and any below."""

    keys: tuple[str | int, ...]
    message: str


def failing_examples(grammar: Grammar, parse: Callable[[str], Result]) -> Iterator[Finding]:
    for name, entry in grammar.data["classes"].items():
        if (example := entry.get("example")) and (result := parse(example)).status != "complete":
            reason = f": {result.diagnosis}" if result.diagnosis else ""
            message = f'the example of the class "{name}", "{example}", is {result.status}, not complete{reason}'
            yield Finding(("classes", name, "example"), message)


def links_without_effect(grammar: Grammar) -> Iterator[Finding]:
    return (Finding(*each) for each in idle_links(grammar.data))


def placed(findings: list[Finding], language: str, folder: Path | None) -> list[Fault]:
    """The compiled grammar has forgotten its lines, so the files are read again if there is anything to place."""
    if not findings:
        return []
    from wednesday.grammar.source import read_source

    source = read_source(language, folder)
    return sorted(Fault(source.place(str(keys[0]), str(keys[1]), *keys[2:]), message) for keys, message in findings)
