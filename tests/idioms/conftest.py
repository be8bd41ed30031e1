from pathlib import Path

import pytest

import wednesday


@pytest.fixture(scope="session")
def stock():
    """Italian, with idioms in Stock's full form."""
    return wednesday.load("it", Path(__file__).with_name("figure-5"))
