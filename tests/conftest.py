import os

import pytest
from grammars import STOCK, load, write_folder
from hypothesis import HealthCheck, settings

import wednesday

settings.register_profile(
    "seeded", derandomize=True, database=None, deadline=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")


def pytest_configure(config):
    # Runs share their compiled grammars, and leave the user's own cache alone.
    cache = getattr(config, "cache", None)
    folder = cache.mkdir("wednesday") if cache else config.rootpath / ".pytest_cache" / "d" / "wednesday"
    os.environ["WEDNESDAY_CACHE"] = str(folder)


@pytest.fixture(scope="session")
def italian():
    return wednesday.load("it")


@pytest.fixture(scope="session")
def english():
    return wednesday.load("en")


@pytest.fixture(scope="session")
def german():
    return wednesday.load("de")


@pytest.fixture(scope="session")
def toy():
    return wednesday.load("toy")


@pytest.fixture(scope="session")
def stock():
    return load(STOCK)


@pytest.fixture
def grammar_folder(tmp_path):
    """Writes a user's grammar, from one YAML text or from `{path: text}`, and gives its folder."""
    return lambda files: write_folder(tmp_path / "grammar", files)
