"""The cache is only ever a shortcut."""

import os
from concurrent.futures import ThreadPoolExecutor
from threading import Barrier

import pytest

import wednesday
from wednesday.grammar import build, cache


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.setenv("WEDNESDAY_CACHE", str(tmp_path / "cache"))
    return tmp_path / "cache"


@pytest.fixture
def builds(monkeypatch):
    """Grows by one whenever a grammar is compiled."""
    calls, real = [], build.build
    monkeypatch.setattr(build, "build", lambda *arguments: calls.append(arguments) or real(*arguments))
    return calls


def shines(noun="moon", grammar=None):
    return wednesday.load("toy", grammar).parse(f"the {noun} shines")


def test_a_warm_start_compiles_nothing_and_parses_alike(folder, builds):
    assert shines() == shines()
    assert len(builds) == 1


@pytest.mark.parametrize(
    "damage",
    [
        lambda content: b"",
        lambda content: content[: len(content) // 2],
        lambda content: content.replace(b"moon", b"noon"),
        lambda content: b"\x80\x04" + content,
    ],
    ids=["empty", "cut", "altered", "binary"],
)
def test_a_damaged_entry_is_made_again(folder, builds, damage):
    first = shines()
    (entry,) = folder.iterdir()
    entry.write_bytes(damage(entry.read_bytes()))
    assert shines() == shines() == first
    assert len(builds) == 2


def test_an_edit_shows_though_size_and_time_are_the_same(folder, grammar_folder):
    mine = grammar_folder("words: {sun: noun}")
    (file,) = mine.rglob("*.yaml")
    assert shines("sun", mine).status == "complete"
    before = file.stat()
    file.write_text("words: {sea: noun}")
    os.utime(file, ns=(before.st_atime_ns, before.st_mtime_ns))
    assert (shines("sun", mine).status, shines("sea", mine).status) == ("partial", "complete")


def test_an_entry_under_another_name_is_not_believed(folder, grammar_folder):
    mine = grammar_folder("words: {sun: noun}")
    shines()
    (plain,) = folder.iterdir()
    shines("sun", mine)
    (other,) = set(folder.iterdir()) - {plain}
    other.write_bytes(plain.read_bytes())
    assert shines("sun", mine).status == "complete"


def test_a_cache_that_cannot_be_written_only_costs_time(folder, builds, caplog):
    folder.write_text("a file is in the way")
    assert shines().status == shines().status == "complete"
    assert len(builds) == 2
    assert "WEDNESDAY_CACHE" in caplog.text


def test_two_builders_at_once_leave_one_sound_entry(folder, builds, monkeypatch):
    both_built, write = Barrier(2, timeout=60), cache.write
    monkeypatch.setattr(cache, "write", lambda *arguments: (both_built.wait(), write(*arguments)))
    with ThreadPoolExecutor(2) as pool:
        one, other = pool.map(shines, ["moon"] * 2)
    assert one == other == shines()
    assert len(builds) == 2
    assert len(list(folder.iterdir())) == 1


def test_the_entries_least_recently_used_go(folder, monkeypatch):
    monkeypatch.setattr(cache, "KEPT", 2)
    for age, key in enumerate(["old but used", "unused"]):
        cache.write(key, {})
        os.utime(folder / f"{key}.grammar", (age, age))
    cache.read("old but used")
    cache.write("new", {})
    assert {path.stem for path in folder.iterdir()} == {"old but used", "new"}
