"""Runs a job over a stream of sentences: in order, and never far ahead of whoever takes the outcomes."""

from collections import deque
from collections.abc import Generator, Iterable, Iterator
from contextlib import AbstractContextManager
from os import PathLike
from typing import Any, Protocol

from wednesday.batch.job import Batch, Job, Numbered
from wednesday.errors import OptionError
from wednesday.text import Sentence

BATCH = 1200  # characters: enough to dwarf the cost of sending them, and few enough to keep all workers busy to the end
AHEAD = 8  # batches for each worker, so that one slow sentence does not hold the others up
Outcomes = Generator[tuple[Sentence, Any], None, None]


class Pending(Protocol):
    def result(self) -> list[Any]: ...


class Workers(Protocol):
    def count(self) -> int: ...

    def submit(self, batch: Batch) -> Pending: ...


def check_workers(jobs: int, cluster: Any) -> None:
    if not isinstance(jobs, int) or jobs < 1:
        raise OptionError(f"jobs must be a whole number from 1 up, not {jobs!r}")
    if cluster == "":
        raise OptionError("the address of the cluster is empty")
    if jobs > 1 and cluster is not None:
        raise OptionError("give either jobs or a cluster, which has its own workers")


def results(job: Job, sentences: Iterable[str | Sentence], jobs: int, cluster: Any) -> Iterator[Any]:
    check_workers(jobs, cluster)
    if isinstance(sentences, str | bytes | PathLike | Sentence):
        raise OptionError("parse_many takes several sentences; `Parser.read` finds them in a text or a file")
    numbered = ((n, Sentence(each, n) if isinstance(each, str) else each) for n, each in enumerate(sentences, 1))
    return (outcome for _, outcome in run(job, numbered, jobs, cluster))


def run(job: Job, sentences: Iterable[Numbered], jobs: int, cluster: Any) -> Outcomes:
    """Each sentence with its outcome. Closing the generator stops the workers."""
    place: AbstractContextManager[Workers]
    if cluster is not None:
        from wednesday.batch.cluster import cluster_workers

        place = cluster_workers(job, cluster)
    elif jobs > 1:
        from wednesday.batch.processes import process_workers

        place = process_workers(job, jobs)
    else:
        yield from ((sentence, job.one(number, sentence)) for number, sentence in sentences)
        return
    with place as workers:
        for batch, pending in _ahead(workers, _batches(sentences)):
            yield from zip((sentence for _, sentence in batch), pending.result(), strict=True)


def _ahead(workers: Workers, batches: Iterator[Batch]) -> Iterator[tuple[Batch, Pending]]:
    window: deque[tuple[Batch, Pending]] = deque()
    try:
        for batch in batches:
            window.append((batch, workers.submit(batch)))
            if len(window) >= AHEAD * workers.count():
                yield window.popleft()
    except Exception:
        yield from window  # what came before a bad line is not lost
        raise
    yield from window


def _batches(sentences: Iterable[Numbered]) -> Iterator[Batch]:
    batch: list[Numbered] = []
    size = 0
    try:
        for numbered in sentences:
            batch.append(numbered)
            size += len(numbered[1].text) + 1
            if size >= BATCH:
                yield batch
                batch, size = [], 0
    except Exception:
        yield batch
        raise
    if batch:
        yield batch
