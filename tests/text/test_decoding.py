import io
import random

import pytest

from wednesday.errors import InputError
from wednesday.text import read_lines

LINES = ["Perché l’acqua è già là?", "", "Costa 5 €."]


class Trickle(io.RawIOBase):
    """A pipe that gives one byte at a time."""

    def __init__(self, data):
        self.data = io.BytesIO(data)

    def read(self, size=-1):
        return self.data.read(1)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"])
@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("stream", [io.BytesIO, Trickle])
def test_encodings_and_line_ends(encoding, newline, stream):
    assert list(read_lines(stream(newline.join(LINES).encode(encoding)))) == LINES


def test_files_pasted_together(caplog):
    data = "però\n".encode("utf-8-sig") + "così\n".encode("cp1252") + "già\n".encode("utf-8-sig")
    assert list(read_lines(data)) == ["però", "così", "già"]
    assert caplog.messages == ["the input is not UTF-8; reading it as Windows-1252"]


def test_terminal_colours_are_dropped():
    assert list(read_lines(b"\x1b[32mPiove.\x1b[0m\n")) == ["Piove."]


def test_an_empty_file_has_no_lines():
    assert list(read_lines(b"")) == []


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (b"%PDF-1.7\n", "is a PDF file"),
        (b"PK\x03\x04", "office document"),
        (random.Random(0).randbytes(2000), "binary file"),
        (bytes(100), "binary file"),
        ("ciao".encode("utf-16")[:-1], "damaged"),
    ],
    ids=["pdf", "zip", "noise", "zeros", "cut"],
)
def test_what_is_not_text_is_named(tmp_path, data, message):
    path = tmp_path / "sample"
    path.write_bytes(data)
    with pytest.raises(InputError, match=f"sample .*{message}"):
        list(read_lines(path))


def test_a_missing_file(tmp_path):
    with pytest.raises(InputError, match=r"cannot read .*absent"):
        list(read_lines(tmp_path / "absent"))
