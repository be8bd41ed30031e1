"""From bytes, as people save them, to lines of text."""

import codecs
import io
import logging
import re
from collections.abc import Iterable, Iterator
from itertools import chain
from os import PathLike
from pathlib import Path
from typing import BinaryIO

from wednesday.errors import InputError

log = logging.getLogger("wednesday")

_CHUNK = 1 << 16
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
)
_SIGNATURES = {
    b"%PDF-": "a PDF file",
    b"PK\x03\x04": "a zip archive or an office document",
    b"\xd0\xcf\x11\xe0": "an office document",
    b"{\\rtf": "an RTF document",
    b"\x1f\x8b": "a gzip archive",
    b"\xfd7zXZ": "an xz archive",
    b"\x89PNG": "an image",
    b"\xff\xd8\xff": "an image",
}
_CONTROLS = re.compile(rb"[\x00-\x08\x0e-\x19\x1c-\x1f]")
_BINARY_SHARE = 0.05  # of control characters
_STRAY_BYTE = re.compile("[\udc80-\udcff]")
_NOT_TEXT = re.compile(r"^\ufeff+|\x1b\[[0-9;]{0,20}m|\x1a$")  # marks, terminal colours, the end of a DOS file
_NEWLINE = re.compile(r"\r\n?|[\n\u2028\u2029]")


def read_lines(source: bytes | BinaryIO | str | PathLike[str], name: str | None = None) -> Iterator[str]:
    """The lines of some bytes, a binary stream or the file at a path, as they arrive and without their line ends.

    UTF-8, UTF-16 and UTF-32 are recognised. A byte that is not UTF-8 is read as Windows-1252, so a file that was pasted
    together from both comes out right. `name` is what errors call the source.
    """
    if isinstance(source, bytes):
        source = io.BytesIO(source)
    if not isinstance(source, str | PathLike):
        yield from _lines(_decoded(source, name or "the input"))
        return
    try:
        with Path(source).open("rb") as stream:
            yield from _lines(_decoded(stream, name or str(source)))
    except OSError as error:
        raise InputError(f"cannot read {name or source}: {error.strerror}") from None


def split_lines(text: str) -> Iterator[str]:
    """The lines of a string, cut as `read_lines` cuts them."""
    return _lines([text])


def _decoded(stream: BinaryIO, name: str) -> Iterator[str]:
    read = getattr(stream, "read1", stream.read)  # do not wait for a pipe to fill
    head: bytes = read(_CHUNK)
    while len(head) < max(map(len, _SIGNATURES)) and b"\n" not in head and (more := read(_CHUNK)):
        head += more
    encoding = _encoding(head, name)
    decoder = codecs.getincrementaldecoder(encoding)("surrogateescape" if encoding == "utf-8" else "strict")
    warned = False
    try:
        for chunk in chain([head], iter(lambda: read(_CHUNK), b""), [b""]):
            text, strays = _STRAY_BYTE.subn(_windows_1252, decoder.decode(chunk, final=not chunk))
            if strays and not warned:
                log.warning("%s is not UTF-8; reading it as Windows-1252", name)
                warned = True
            yield text
    except UnicodeDecodeError as error:
        raise InputError(f"{name} starts as {encoding.upper()} but is damaged: {error.reason}") from None


def _encoding(head: bytes, name: str) -> str:
    for signature, kind in _SIGNATURES.items():
        if head.startswith(signature):
            raise InputError(f"{name} is {kind}, not plain text; save or extract its text first")
    for mark, encoding in _MARKS:
        if head.startswith(mark):
            return encoding
    # Latin script in UTF-16 has a zero in every other byte.
    for encoding, high, low in (("utf-16-le", head[1::2], head[::2]), ("utf-16-be", head[::2], head[1::2])):
        if high.count(0) > 0.7 * len(high) and len(_CONTROLS.findall(low)) < _BINARY_SHARE * len(low):
            return encoding
    if len(_CONTROLS.findall(head)) > max(1, _BINARY_SHARE * len(head)):
        raise InputError(f"{name} is a binary file, not plain text")
    return "utf-8"


def _windows_1252(stray: re.Match[str]) -> str:
    return bytes([ord(stray[0]) - 0xDC00]).decode("cp1252", "replace")


def _lines(chunks: Iterable[str]) -> Iterator[str]:
    pending: list[str] = []
    after_return = False
    for chunk in filter(None, chunks):
        *ended, rest = _NEWLINE.split(chunk.removeprefix("\n") if after_return else chunk)
        after_return = chunk.endswith("\r")
        for piece in ended:
            yield _NOT_TEXT.sub("", "".join([*pending, piece]))
            pending.clear()
        pending.append(rest)
    if last := _NOT_TEXT.sub("", "".join(pending)):
        yield last
