"""What each word cost."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from wednesday.stepping.edges import Plain
from wednesday.stepping.hypothesis import Hypothesis
from wednesday.strategies import Step


@dataclass(frozen=True)
class WordMeasures(Plain):
    """One row of `Run.measures`. The last five compare the leading hypotheses before and after the word."""

    word: int
    form: str
    start: int  # character offsets, as a `Word`'s
    end: int
    tasks: int  # that ran for edges that end with this word
    work: int  # all the tasks that ran while it was the newest word
    backtracked: int  # those of them that were for edges that end earlier
    log_likelihood: float | None  # None if nothing connects the word with those before it
    fall: float | None
    switch: bool
    reanalysed: int  # the earlier words that are now taken in another way
    crossed_clause: bool


def measure(
    words: Sequence[tuple[str, int, int]], steps: Sequence[Step], leaders: Sequence[Hypothesis | None]
) -> Iterator[WordMeasures]:
    """`words` are forms with their offsets, and `leaders` has a hypothesis for each that has been heard."""
    tasks = Counter(step.task.end for step in steps)
    work = Counter(step.heard for step in steps)
    backtracked = Counter(step.heard for step in steps if step.task.end < step.heard)
    before: Hypothesis | None = None
    for number, (word, leader) in enumerate(zip(words, leaders, strict=False), 1):
        revised = leader.revises(before) if leader and before else ()
        yield WordMeasures(
            number,
            *word,
            tasks=tasks[number],
            work=work[number],
            backtracked=backtracked[number],
            log_likelihood=leader.log_likelihood if leader else None,
            fall=round((before.log_likelihood if before else 0.0) - leader.log_likelihood, 6) if leader else None,
            switch=bool(revised),
            reanalysed=len(revised),
            crossed_clause=bool(leader and before and leader.crosses_a_clause(before)),
        )
        before = leader or before
