"""Runs a suite, and says what came of it."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from wednesday.results import Result
from wednesday.suites import readings
from wednesday.suites.cases import Case, read_suite
from wednesday.suites.readings import Change, Readings
from wednesday.text import Sentence

READINGS = 20  # of each sentence, unless the user asks for another number


class Failure(NamedTuple):
    case: Case
    faults: list[str]
    result: Result


@dataclass(frozen=True)
class Report:
    """Its string is what `wednesday test` prints. `changes` is None if there was no run to compare with."""

    suite: Path
    cases: int
    failures: list[Failure]
    changes: list[Change] | None
    uncompared: int  # sentences that the saved run does not have

    @property
    def passed(self) -> bool:
        return not self.failures

    def __str__(self) -> str:
        blocks = ["\n  ".join([f"{self.suite}:{case.line}: {case}", *faults]) for case, faults, _ in self.failures]
        summary = f"{self.cases - len(self.failures)} passed, {len(self.failures)} failed."
        if self.changes is not None:
            blocks += map(str, self.changes)
            gained, lost = sum(len(each.gained) for each in self.changes), sum(len(each.lost) for each in self.changes)
            summary += f" Readings: {gained} gained, {lost} lost."
            summary += f" Sentences that the saved run lacks: {self.uncompared}." * bool(self.uncompared)
        return "\n\n".join([*blocks, summary])


def run_suite(
    suite: Path,
    parse: Callable[[list[Sentence]], Iterable[Result]],
    language: str,
    wanted: int,
    save: Path | None,
    against: Path | None,
) -> Report:
    """`parse` gives up to `wanted` analyses of each sentence. Faulty files are found before it is called."""
    cases = read_suite(suite)
    before = readings.load(against, language) if against else {}
    if save:
        readings.check_writable(save)
    failures, after = [], {}
    for case, result in zip(cases, parse([Sentence(case.text, case.line) for case in cases]), strict=True):
        after[case.text] = Readings.of(result, wanted)
        if faults := case.faults(result):
            failures.append(Failure(case, faults, result))
    if save:
        readings.save(save, language, after)
    if not against:
        return Report(suite, len(cases), failures, None, 0)
    changes = [change for text in after if text in before and (change := Change(text, before[text], after[text]))]
    return Report(suite, len(cases), failures, changes, len(after.keys() - before.keys()))
