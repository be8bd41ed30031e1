"""An output file that can be resumed.

Beside it lies a journal: a line of JSON with the settings, then for each record its length, its checksum and that of
its sentence, then `done`. Resuming keeps the records that the journal vouches for, so either file may end at any byte.
"""

import json
import re
import sys
from collections.abc import Iterator, Mapping
from contextlib import ExitStack
from pathlib import Path
from typing import Any, BinaryIO
from zlib import crc32

from wednesday.errors import InputError
from wednesday.text import Sentence

VERSION = 1
SUFFIX = ".resume"
_DONE = b"done\n"
_ENTRY = re.compile(rb"(\d{1,12}) ([0-9a-f]{8}) ([0-9a-f]{8})\n")


class Journal(ExitStack):
    """Touches neither file before the first record is ready, so that a wrong call destroys nothing."""

    def __init__(self, output: Path, settings: Mapping[str, Any]) -> None:
        super().__init__()
        self._output, self._path = output, output.with_name(output.name + SUFFIX)
        self._settings = {"version": VERSION, **settings}
        self._kept = (0, 0)  # bytes of the output and of the journal
        self._streams: tuple[BinaryIO, BinaryIO] | None = None

    def check_fresh_start(self) -> None:
        if not (self._has_output() and self._path.is_file()):
            return
        with self._path.open("rb") as journal:
            journal.seek(max(0, self._path.stat().st_size - len(_DONE)))
            if journal.read() != _DONE:
                raise InputError(f"{self._output} holds an unfinished run: add --resume, or delete it to start again")

    def skip_done(self, sentences: Iterator[Sentence]) -> int:
        """Takes the sentences whose records are whole out of the iterator, and counts them."""
        if not self._has_output():
            return 0
        if not self._path.is_file():
            raise self._refusal(f"{self._path} is missing, as it is after a run that finished without --resume")
        count = 0
        with self._path.open("rb") as journal, self._output.open("rb") as output:
            self._check_settings(journal.readline())
            self._kept = (0, journal.tell())
            while entry := _ENTRY.fullmatch(journal.readline()):
                record = output.read(int(entry[1]))
                if len(record) < int(entry[1]) or record.endswith(b"\0"):  # a power cut may leave zeros
                    break
                count += 1
                if _checksum(record) != entry[2]:
                    raise self._refusal(f"its record {count} has been changed")
                if (sentence := next(sentences, None)) is None or _identity(sentence) != entry[3]:
                    raise self._refusal(f"the input is not the same, from sentence {count} on")
                self._kept = (output.tell(), journal.tell())
        return count

    def write(self, sentence: Sentence, record: str) -> None:
        output, journal = self._open()
        content = record.encode(errors="replace")
        output.write(content)
        output.flush()
        journal.write(b"%d %s %s\n" % (len(content), _checksum(content), _identity(sentence)))
        journal.flush()

    def finish(self) -> None:
        self._open()[1].write(_DONE)

    def discard(self) -> None:
        self._path.unlink(missing_ok=True)

    def _has_output(self) -> bool:
        return self._output.is_file() and self._output.stat().st_size > 0

    def _open(self) -> tuple[BinaryIO, BinaryIO]:
        if self._streams is None:
            output, journal = (self.enter_context(path.open("ab")) for path in (self._output, self._path))
            self._lock(journal)
            output.truncate(self._kept[0])
            journal.truncate(self._kept[1])
            if not self._kept[1]:
                journal.write(json.dumps(self._settings).encode() + b"\n")
                journal.flush()
            self._streams = output, journal
        return self._streams

    def _lock(self, journal: BinaryIO) -> None:
        if sys.platform != "win32":
            import fcntl

            try:
                fcntl.flock(journal, fcntl.LOCK_EX | fcntl.LOCK_NB)
            except BlockingIOError:
                raise InputError(f"another run is still writing {self._output}") from None
            except OSError:
                pass  # some network disks have no locks

    def _check_settings(self, line: bytes) -> None:
        try:
            earlier = dict(json.loads(line))
        except (ValueError, TypeError):
            raise self._refusal(f"{self._path} is damaged") from None
        if earlier.get("version") != VERSION:
            raise self._refusal(
                f"{self._path} has version {earlier.get('version')}, and this Wednesday reads {VERSION}"
            )
        now = json.loads(json.dumps(self._settings))
        if changed := [name for name in now | earlier if now.get(name) != earlier.get(name)]:
            raise self._refusal(
                "; ".join(f"{name} was {earlier.get(name)} and is now {now.get(name)}" for name in changed)
            )

    def _refusal(self, reason: str) -> InputError:
        return InputError(f"cannot resume {self._output}: {reason}. Delete it to start again")


def _checksum(content: bytes) -> bytes:
    return b"%08x" % crc32(content)


def _identity(sentence: Sentence) -> bytes:
    return _checksum(json.dumps([sentence.text, sentence.comments, sentence.rows]).encode())
