"""The public names are a promise, so the manual must list every one."""

from pathlib import Path

import pytest

import wednesday

PAGE = (Path(__file__).parents[1] / "docs" / "api.md").read_text("utf-8")
METHODS = [name for name, member in vars(wednesday.Parser).items() if callable(member) and not name.startswith("_")]


@pytest.mark.parametrize("name", sorted({*wednesday.__all__, *METHODS} - {"Parser", "load"}))
def test_a_public_name_is_in_the_manual(name):
    assert f"`{name}`" in PAGE
