"""Workers on a Dask cluster. They need Wednesday installed, and are sent the user's own files."""

import hashlib
import logging
import pickle
import tempfile
import threading
from collections.abc import Iterator
from concurrent.futures import CancelledError
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass, replace
from functools import lru_cache
from pathlib import Path
from typing import Any

from wednesday.batch.job import Batch, Job
from wednesday.errors import OptionError, WednesdayError
from wednesday.grammar import files

log = logging.getLogger("wednesday")

CONNECTING = 10  # seconds
_GRAMMAR, _STRATEGY = "grammar", "strategy.py"
_unpacking = threading.Lock()


@dataclass
class Cluster:
    client: Any
    parcel: Any  # a future, which the scheduler makes again if the worker that holds it dies

    def count(self) -> int:
        return max(1, sum(self.client.nthreads().values()))

    def submit(self, batch: Batch) -> Any:
        # Pickled, or Dask would search the sentences for tasks.
        return self.client.submit(parse_batch, self.parcel, pickle.dumps(batch), pure=False)


@contextmanager
def cluster_workers(job: Job, cluster: Any) -> Iterator[Cluster]:
    """`cluster` is a scheduler's address, a Dask cluster, or a Dask client, which is left open."""
    try:
        from distributed import Client, KilledWorker
        from distributed.client import ClosedClientError
        from distributed.comm.core import CommClosedError
    except ImportError:
        raise OptionError('a cluster needs Dask: pip install "wednesday-parser[cluster]"') from None
    parcel = _pack(job)
    with ExitStack() as stack:
        client: Any = cluster
        if not isinstance(cluster, Client):
            try:
                client = Client(cluster, timeout=CONNECTING, set_as_default=False)  # type: ignore[no-untyped-call]
            except (OSError, ValueError, TypeError) as error:
                raise OptionError(f"cannot reach a Dask scheduler at {cluster}: {error}") from None
            stack.callback(client.close)
        try:
            workers = Cluster(
                client, client.submit(bytes, parcel, key=f"wednesday-{hashlib.sha256(parcel).hexdigest()}")
            )
            if not workers.client.nthreads():
                log.warning("the cluster has no workers yet; waiting for one")
            yield workers
        except KilledWorker:
            raise WednesdayError("several workers died on the same sentences; have they enough memory?") from None
        except (CancelledError, ClosedClientError, CommClosedError, ConnectionError) as error:
            raise WednesdayError(f"lost the cluster: {error}") from None


def _pack(job: Job) -> bytes:
    import cloudpickle

    contents = {}
    if job.folder:
        weights = job.folder / "lexicon" / files.WEIGHTS
        for path in [*files.user_files(job.folder), *[weights] * weights.is_file()]:
            contents[f"{_GRAMMAR}/{path.relative_to(job.folder).as_posix()}"] = path.read_bytes()
    if strategy := job.strategy_file():
        contents[_STRATEGY] = strategy[0].read_bytes()
    parcel: bytes = cloudpickle.dumps((replace(job, folder=None), contents, strategy and strategy[1], job.checksums()))
    return parcel


@lru_cache(maxsize=2)
def _unpack(parcel: bytes) -> tuple[Job, tempfile.TemporaryDirectory[str]]:
    """The job, over copies of the user's files that last as long as it does."""
    job, contents, strategy, checksums = pickle.loads(parcel)
    scratch = tempfile.TemporaryDirectory(prefix="wednesday-")
    for name, content in contents.items():
        path = Path(scratch.name, name)
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content)
    if (folder := Path(scratch.name, _GRAMMAR)).is_dir():
        job.folder = folder
    if strategy:
        job.options["strategy"] = f"{Path(scratch.name, _STRATEGY)}:{strategy}"
    if job.checksums() != checksums:
        raise WednesdayError("a worker has other weights than this machine: install the same version everywhere")
    job.load()
    return job, scratch


def parse_batch(parcel: bytes, batch: bytes) -> list[Any]:
    with _unpacking:
        job, _scratch = _unpack(parcel)
    return job.many(pickle.loads(batch))
