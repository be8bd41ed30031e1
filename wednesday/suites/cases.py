"""The lines of a suite, `sentence | check; check`, and whether a result bears them out."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from wednesday.errors import InputError
from wednesday.results import Analysis, Result
from wednesday.text import read_lines
from wednesday.text.characters import is_blank, normalised

_CHECK = re.compile(r"([-?!]?)\s*(\w[\w:/-]*)\s*\((.*)\)")
_BETWEEN_CHECKS = re.compile(r"(?<=\))\s*;")
_SENSE = re.compile(r"-\d+$")
_UNARY = ("net", "idiom")
_COMPLAINTS = {
    "": "does not hold in the best analysis",
    "-": "holds in the best analysis",
    "?": "holds in no analysis",
    "!": "holds in some analysis",
}


class Check(NamedTuple):
    prefix: str
    names: tuple[str, ...]  # any of them will do
    arguments: tuple[str, ...]
    written: str  # without its prefix

    def passes(self, analyses: Sequence[Analysis]) -> bool:
        scope = analyses if self.prefix in ("?", "!") else analyses[:1]
        return any(map(self._holds, scope)) != (self.prefix in ("-", "!"))

    def _holds(self, analysis: Analysis) -> bool:
        if self.names == ("idiom",):
            return any(self.arguments[0] in _folded(idiom.name) for idiom in analysis.idioms)
        return not {(name, *self.arguments) for name in self.names}.isdisjoint(_facts(analysis))


class Case(NamedTuple):
    line: int
    text: str
    starred: bool
    checks: tuple[Check, ...]

    def __str__(self) -> str:
        return "* " * self.starred + self.text

    def faults(self, result: Result) -> list[str]:
        """All that is not as the line says."""
        faults = []
        if result.status == "refused" or (result.status == "complete") == self.starred:
            why = f" ({result.diagnosis.cause}: {result.diagnosis.message})" if result.diagnosis else ""
            faults.append(f"should {'not ' * self.starred}be complete, and is {result.status}{why}")
        failed = [check for check in self.checks if not check.passes(result.analyses)]
        return faults + [f"{check.written} {_COMPLAINTS[check.prefix]}" for check in failed]


def read_suite(path: Path) -> list[Case]:
    cases = []
    for number, line in enumerate(map(str.strip, read_lines(path)), 1):
        if is_blank(line) or line.startswith("#"):
            continue
        sentence, checks = line.rsplit("|", 1) if "|" in line else (line, "")
        text, place = sentence.removeprefix("*").strip(), f"{path}:{number}"
        if is_blank(text):
            raise InputError(f"{place}: the line has no sentence")
        written = filter(None, map(str.strip, _BETWEEN_CHECKS.split(checks)))
        cases.append(Case(number, text, line.startswith("*"), tuple(_check(each, place) for each in written)))
    if not cases:
        raise InputError(f"{path} has no sentences")
    return cases


def _check(written: str, place: str) -> Check:
    found = _CHECK.fullmatch(written)
    if not found or re.search(r"\).*\(", found[3]):
        raise InputError(f'{place}: "{written}" is not a check; write them as in: nsubj(head,dependent); net(word)')
    prefix, name, inside = found[1], found[2].lower(), found[3]
    arguments = tuple(_folded(each.strip()) for each in ([inside] if name in _UNARY else inside.split(",", 1)))
    if name != "idiom" and not (all(arguments) and len(arguments) == (1 if name in _UNARY else 2)):
        raise InputError(f'{place}: "{written}" needs {"a word" if name in _UNARY else "two words, with a comma"}')
    return Check(prefix, tuple(name.split("/")), arguments, written.removeprefix(prefix).strip())


def _facts(analysis: Analysis) -> Iterator[tuple[str, ...]]:
    names = {word.id: {_folded(word.form), _folded(word.lemma)} for word in analysis.words} | {0: {"root"}}
    for word in analysis.words:
        yield "lemma", _folded(word.form), _folded(word.lemma)
        for head, relation in {(word.head, word.deprel), *word.deps}:
            for label in (relation, relation.partition(":")[0]):
                yield from ((label, above, below) for above in names.get(head, ()) for below in names[word.id])
    predicates: dict[str, set[str]] = defaultdict(set)
    for each in analysis.net.propositions:
        predicates[each.node] |= _senses(each.predicate)
    for each in analysis.net.propositions:
        for predicate in _senses(each.predicate):
            yield "net", predicate
            for node in each.arguments.values():
                yield from (("role", predicate, argument) for argument in predicates[node])


def _senses(predicate: str) -> set[str]:
    """A check may name a predicate with its sense number or without."""
    return {_folded(predicate), _folded(_SENSE.sub("", predicate))}


def _folded(word: str) -> str:
    return unicodedata.normalize("NFC", normalised(word)).lower()
