"""Keeps checked grammars on disk, by the hash of their files.

The cache is only ever a shortcut. An entry is JSON behind its own checksum and is put in place by one rename, so a
damaged, stale or unwritable cache, or two processes that fill it at once, cost time and nothing else.
"""

import hashlib
import json
import logging
import os
import tempfile
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

import platformdirs

from wednesday.grammar.inheritance import Data

log = logging.getLogger("wednesday")

KEPT = 24


def folder() -> Path:
    return Path(os.environ.get("WEDNESDAY_CACHE") or platformdirs.user_cache_path("wednesday", appauthor=False))


def key(layers: Iterable[Iterable[Path]]) -> str:
    """A hash of the files, layer by layer, and of the code that compiles them."""
    digest = hashlib.sha256()
    for layer in (sorted(Path(__file__).parent.glob("*.py")), *layers):
        for path in layer:
            digest.update(hashlib.sha256(path.read_bytes()).digest())
        digest.update(b"/")
    return digest.hexdigest()[:32]


def read(key: str) -> Data | None:
    with suppress(OSError):
        path = folder() / f"{key}.grammar"
        checksum, _, content = path.read_bytes().partition(b"\n")
        if checksum == _checksum(key, content):
            with suppress(OSError):
                os.utime(path)  # so that many drafts of a user's grammar do not push out one that is in use
            data: Data = json.loads(content)
            return data
    return None


def write(key: str, data: Data) -> None:
    content = json.dumps(data, separators=(",", ":")).encode()
    try:
        folder().mkdir(parents=True, exist_ok=True)
        with tempfile.NamedTemporaryFile(dir=folder(), suffix=".part.grammar", delete=False) as draft:
            draft.write(_checksum(key, content) + b"\n" + content)
        Path(draft.name).replace(folder() / f"{key}.grammar")
    except OSError as error:
        advice = "each run will compile the grammar until WEDNESDAY_CACHE names a folder that can be written"
        log.warning("cannot write the cache in %s: %s; %s", folder(), error.strerror, advice)
    with suppress(OSError):
        for old in sorted(folder().glob("*.grammar"), key=lambda path: path.stat().st_mtime)[:-KEPT]:
            old.unlink()


def _checksum(key: str, content: bytes) -> bytes:
    return hashlib.sha256(key.encode() + content).hexdigest().encode()
