"""A user's grammar folder: the only place that an edit may write to."""

import os
import shutil
import tempfile
import uuid
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from wednesday.errors import Fault, GrammarError, Place, WednesdayError
from wednesday.grammar import files


class EditError(WednesdayError):
    """An edit that cannot be made. Nothing has changed."""


class Folder:
    """It need not exist until the first edit."""

    def __init__(self, path: Path) -> None:
        self.path = path.resolve()

    def files(self) -> list[Path]:
        return files.user_files(self.path) if self.path.exists() else []

    def stamp(self) -> list[tuple[Path, int, int, int]]:
        """It changes whenever a file does."""
        states = [(path, path.stat()) for path in self.files()]
        return [(path, state.st_mtime_ns, state.st_size, state.st_ino) for path, state in states]

    def check_writable(self, path: Path) -> None:
        real = path.resolve()
        if not real.is_relative_to(self.path):
            raise EditError(f"{path} is a link out of the grammar folder, so it will not be written")
        if any(real.is_relative_to((files.DATA / part).resolve()) for part in files.PARTS):
            raise EditError(f"{path} is among the built-in files, which are never written; choose another folder")

    @contextmanager
    def draft(self, path: Path, text: str) -> Iterator[Path]:
        """A throwaway copy with one file changed. Faults that are found in it are told of the real files."""
        with tempfile.TemporaryDirectory(prefix="wednesday-") as scratch:
            copy = Path(scratch)
            for each in {*self.files(), path}:
                (copied := copy / each.relative_to(self.path)).parent.mkdir(parents=True, exist_ok=True)
                copied.write_bytes(text.encode() if each == path else each.read_bytes())
            try:
                yield copy
            except GrammarError as error:
                real = str(self.path)
                faults = [
                    Fault(Place(place.file.replace(scratch, real), place.line), message.replace(scratch, real))
                    for place, message in error.faults
                ]
                raise GrammarError(faults) from None

    def write(self, path: Path, text: str) -> None:
        """By one rename, so that a crash leaves either the old file or the new one."""
        self.check_writable(path)
        target = path.resolve()
        part = target.with_name(f".{uuid.uuid4().hex}.part")
        try:
            target.parent.mkdir(parents=True, exist_ok=True)
            with part.open("xb") as stream:
                stream.write(text.encode())
                stream.flush()
                os.fsync(stream.fileno())
            if target.exists():
                shutil.copymode(target, part)
            part.replace(target)
        except OSError as error:
            with suppress(OSError):
                part.unlink()
            raise EditError(f"{path} cannot be written: {error.strerror}") from None
