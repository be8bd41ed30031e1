import pytest

from wednesday.editing import Editor


@pytest.fixture
def folder(tmp_path):
    return tmp_path / "grammar"


@pytest.fixture
def editor(folder, tmp_path, monkeypatch):
    """Of the teaching grammar, whose many versions should not crowd the shared cache."""
    monkeypatch.setenv("WEDNESDAY_CACHE", str(tmp_path / "cache"))
    return Editor("toy", folder)
