"""What the benchmarks share: samples of a treebank, clocks, child processes and Markdown tables."""

import os
import subprocess
import sys
import time
from collections.abc import Callable, Iterable, Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

from wednesday import Parser
from wednesday.learning.evaluation import score
from wednesday.text import Sentence, read_lines, sentences

PEERS, SMALL = (Path(__file__).with_name(name) for name in ("peers", "small"))
PARSING = ("UPOS", "LAS", "spanning", "tasks a word", "words/s")
WEDNESDAY = [sys.executable, "-m", "wednesday"]


class Usage(NamedTuple):
    cpu: float  # seconds, those of its own children included
    wall: float
    megabytes: float  # the peak resident memory of the largest process
    output: bytes


def sample(treebank: Path, words: int) -> list[Sentence]:
    """About so many words of a CoNLL-U file, in sentences spread evenly over it."""
    every = list(sentences(read_lines(treebank), "conllu", {}, str(treebank)))
    return every[:: max(1, round(count_words(every) / words))]


def count_words(gold: Iterable[Sentence]) -> int:
    return sum(len(sentence.words) for sentence in gold)


def cpu_time(work: Callable[[], object], repeat: int = 1) -> float:
    """The least CPU time that some work takes."""
    times = []
    for _ in range(repeat):
        started = time.process_time()
        work()
        times.append(time.process_time() - started)
    return min(times)


def parsing(parser: Parser, gold: Sequence[Sentence], **options: object) -> tuple[float, ...]:
    """The figures that `PARSING` names."""
    results = []
    seconds = cpu_time(lambda: results.extend(parser.parse_many(gold, **options)))
    scores, tasks = score(results, "the sample"), sum(result.stats.tasks for result in results)
    return scores.upos, scores.las, scores.spanning, tasks / scores.words, scores.words / seconds


def child(command: Sequence[object], environment: Mapping[str, str] = {}) -> Usage:
    """Runs a command by way of a small launcher: a process forked from this one would start with our peak memory."""
    launcher = [sys.executable, "-S", PEERS / "launch.py"]
    environment = {**os.environ, "PYTHONDONTWRITEBYTECODE": "", **environment}  # an installed package has bytecode
    done = subprocess.run(list(map(str, [*launcher, *command])), capture_output=True, env=environment)
    if done.returncode:
        raise ChildProcessError(done.stderr.decode(errors="replace"))
    cpu, wall, megabytes = map(float, done.stderr.splitlines()[-1].split())
    return Usage(cpu, wall, megabytes, done.stdout)


def table(title: str, header: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    """Prints each row as soon as it is measured."""
    print(f"### {title}\n\n| {' | '.join(header)} |\n|{'---|' * len(header)}", flush=True)
    for row in rows:
        print(f"| {' | '.join(map(_cell, row))} |", flush=True)
    print()


def _cell(value: object) -> str:
    if isinstance(value, float):
        return f"{value:,.0f}" if value >= 100 else f"{value:.1f}" if value >= 10 else f"{value:.3f}"
    return f"{value:,}" if isinstance(value, int) else "-" if value is None else str(value)
