"""From a corpus to its records, on a stream or in a file."""

import logging
import os
from collections.abc import Iterator
from contextlib import ExitStack, closing
from dataclasses import dataclass, fields
from pathlib import Path
from typing import Any, TextIO
from zlib import crc32

from wednesday.batch.job import Job
from wednesday.batch.journal import Journal
from wednesday.batch.progress import progress_bar
from wednesday.batch.sharing import check_workers, run
from wednesday.errors import InputError, OptionError
from wednesday.options import Options
from wednesday.strategies.catalogue import name_of
from wednesday.text import Sentence

log = logging.getLogger("wednesday")

Output = str | os.PathLike[str] | TextIO


@dataclass
class Corpus:
    job: Job
    source: object
    sentences: Iterator[Sentence]
    jobs: int
    cluster: Any
    progress: bool

    def write(self, output: Output, resume: bool) -> int:
        """The number of sentences whose records the output now has."""
        check_workers(self.jobs, self.cluster)
        if not isinstance(output, str | os.PathLike):
            if resume:
                raise OptionError("resuming needs an output file: add -o FILE")
            return self._copy(_Stream(output))
        path = Path(output)
        try:
            if path.exists() and not path.is_file():  # a device or a pipe
                with path.open("w", encoding="utf-8", errors="replace", newline="\n") as stream:
                    return self.write(stream, resume)
            return self._write_file(path, resume)
        except BrokenPipeError:
            raise
        except OSError as error:
            raise InputError(f"cannot write {error.filename or path}: {error.strerror}") from None

    def _write_file(self, path: Path, resume: bool) -> int:
        if path.exists() and _is_file_of(self.source, path):
            raise OptionError(f"{path} is the input; write the results elsewhere")
        with Journal(path, self._settings()) as journal:
            if not resume:
                journal.check_fresh_start()
            if done := journal.skip_done(self.sentences) if resume else 0:
                log.info("Resuming after sentence %d.", done)
            count = self._copy(journal, done)
            journal.finish()
        if not resume:  # who asks to resume may ask again, with a longer input
            journal.discard()
        return count

    def _copy(self, sink: "Journal | _Stream", count: int = 0) -> int:
        with ExitStack() as stack:
            advance = stack.enter_context(progress_bar(self.source, self.progress))
            outcomes = run(self.job, enumerate(self.sentences, count + 1), self.jobs, self.cluster)
            for sentence, record in stack.enter_context(closing(outcomes)):
                sink.write(sentence, record)
                advance(sentence)
                count += 1
        return count

    def _settings(self) -> dict[str, Any]:
        """All that decides what a sentence's record is."""
        job = self.job
        options = {each.name: job.options.get(each.name, each.default) for each in fields(Options)}
        settings = {"language": job.language, "format": job.format, "semantics": job.semantics, **options}
        return {name: _plain(value) for name, value in settings.items()} | job.checksums()


@dataclass
class _Stream:
    stream: TextIO

    def write(self, sentence: Sentence, record: str) -> None:
        self.stream.write(record)
        self.stream.flush()  # a program at the other end of a pipe may be waiting for it


def _is_file_of(source: Any, path: Path) -> bool:
    try:
        return os.path.samestat(path.stat(), os.stat(source if isinstance(source, os.PathLike) else source.fileno()))  # noqa: PTH116
    except (AttributeError, OSError):
        return False


def _plain(value: object) -> object:
    """A list of lines is known by its checksum, and a strategy or a semantic component by its name."""
    if isinstance(value, tuple):
        return f"{crc32(ascii(value).encode()):08x}"
    return value if value is None or isinstance(value, str | int | float) else name_of(value)
