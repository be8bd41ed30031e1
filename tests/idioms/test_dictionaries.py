"""Takes the dictionaries' idioms through tenses, persons and an inserted adverb.

A seeded sample keeps this quick; `python benchmarks/idiom_forms.py` takes them all.
"""

import random
import runpy
from pathlib import Path

import pytest

forms = runpy.run_path(str(Path(__file__).parents[2] / "benchmarks" / "idiom_forms.py"))


@pytest.mark.parametrize(("fixture", "sample"), [("italian", 25), ("english", 12), ("german", 6)])
def test_idioms_are_found_in_every_form(request, fixture, sample):
    parser = request.getfixturevalue(fixture)
    records = random.Random(1989).sample(parser._engine.dictionary.records, sample)
    uses = [(record["name"], text) for record in records for text in forms["uses"](parser, record)]
    assert len(uses) > sample
    misses = [text for name, text in uses if not forms["is_found"](parser, name, text)]
    assert len(misses) <= 0.07 * len(uses), misses  # some generated sentences are ambiguous, or not grammatical


@pytest.mark.parametrize(("fixture", "least"), [("italian", 1200), ("english", 1600)])
def test_the_dictionaries_are_large(request, fixture, least):
    records = request.getfixturevalue(fixture)._engine.dictionary.records
    assert len({record["name"] for record in records if record["kind"] == "idiom"}) >= least
    assert {record["kind"] for record in records} == {"idiom", "light-verb", "verb-particle"}
