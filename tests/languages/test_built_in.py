"""The built-in grammars pass their own checks: every class's example and every idiom's line parses."""

import pytest


@pytest.mark.parametrize("language", ["italian", "english", "german"])
def test_check_finds_no_fault(request, language):
    assert request.getfixturevalue(language).check() == []
