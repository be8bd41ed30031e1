"""Workers on this machine."""

import _thread
import multiprocessing
import os
import pickle
import signal
import sys
import threading
from collections.abc import Iterator
from concurrent.futures import BrokenExecutor, Future, ProcessPoolExecutor
from contextlib import contextmanager
from dataclasses import dataclass
from multiprocessing.connection import Connection, wait
from typing import Any

from wednesday.batch.job import Batch, Job
from wednesday.errors import OptionError, WednesdayError


@dataclass
class Processes:
    executor: ProcessPoolExecutor
    size: int

    def count(self) -> int:
        return self.size

    def submit(self, batch: Batch) -> Future[list[Any]]:
        return self.executor.submit(_work, batch)


@contextmanager
def process_workers(job: Job, count: int) -> Iterator[Processes]:
    forks = _may_fork()
    if not forks:
        _check_picklable(job)
    context = multiprocessing.get_context("fork" if forks else "spawn")
    stopped, stop = context.Pipe(duplex=False)
    executor = ProcessPoolExecutor(count, context, _start, (job, stopped))
    try:
        yield Processes(executor, count)
    except BrokenExecutor:
        hint = "" if forks else ', or a script lacks `if __name__ == "__main__":`'
        raise WednesdayError(f"a worker process died: it was killed or ran out of memory{hint}") from None
    finally:
        with stop, stopped:
            stop.send_bytes(b"")
            executor.shutdown(cancel_futures=True)


def _may_fork() -> bool:
    """A fork starts with the grammar loaded, but is safe only where no other thread may hold a lock."""
    return sys.platform == "linux" and threading.active_count() == 1


def _check_picklable(job: Job) -> None:
    try:
        pickle.dumps(job)
    except (pickle.PicklingError, AttributeError, TypeError) as error:
        message = "with jobs, a strategy or semantic component must be defined at the top of a module"
        raise OptionError(f"{message}: {error}") from None


class _Worker:
    """The state of a worker process. It is interrupted only within a batch, so it never leaves half a message."""

    job: Job
    busy = interrupted = False


def _start(job: Job, stopped: Connection) -> None:
    _Worker.job = job
    signal.signal(signal.SIGINT, _interrupt)
    threading.Thread(target=_watch, args=(stopped,), daemon=True).start()


def _work(batch: Batch) -> list[Any]:
    try:
        _Worker.busy = True
        if _Worker.interrupted:
            raise KeyboardInterrupt
        return _Worker.job.many(batch)
    finally:
        _Worker.busy = False


def _interrupt(*_: object) -> None:
    first, _Worker.interrupted = not _Worker.interrupted, True
    if first and _Worker.busy:
        raise KeyboardInterrupt


def _watch(stopped: Connection) -> None:
    """Drops the work in hand when it is no longer wanted, and leaves no orphan if the parent is killed."""
    parent = multiprocessing.parent_process()
    assert parent
    wait([stopped, parent.sentinel])
    _thread.interrupt_main()
    parent.join()
    os._exit(1)
