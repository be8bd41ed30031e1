"""The Italian grammar, construction by construction. The sentences in italian.txt are model-written."""

from pathlib import Path

import pytest

from wednesday.suites.cases import read_suite
from wednesday.suites.report import READINGS


@pytest.mark.parametrize("case", read_suite(Path(__file__).with_name("italian.txt")), ids=str)
def test_sentence(italian, case):
    assert case.faults(italian.parse(case.text, n=READINGS)) == []
