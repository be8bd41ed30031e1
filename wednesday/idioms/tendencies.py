"""The weights that tell an idiom from its literal twin, as log odds."""

import math
from collections.abc import Set

from wednesday.idioms.entry import Idiom

LITERAL_CUE, IDIOMATIC_CUE, MOST_CUES = -2.5, 1.5, 2
UNUSUAL_SUBJECT = -1.5
DEPARTURES = {
    "determiner": -3.0,
    "number": -3.0,
    "modifier": -2.0,
    "argument": -3.0,
    "passive": -1.5,
    "relative": -1.5,
    "order": -0.2,
    "insertion": -0.1,
}
FLEXIBILITY = {"rigid": 2.0, "usual": 1.0, "flexible": 0.25}


class Tendencies:
    def odds(self, idiom: Idiom, words: Set[str]) -> float:
        """Of the idiomatic reading in its usual form, in a sentence whose other words and lemmas are given."""
        record = idiom.record
        prior: float = record.get("prior", 0.9)
        literal, idiomatic = (min(len(words & set(record.get(key, ()))), MOST_CUES) for key in ("literal", "cues"))
        return math.log(prior / (1 - prior)) + literal * LITERAL_CUE + idiomatic * IDIOMATIC_CUE

    def departure(self, idiom: Idiom, name: str) -> float:
        return DEPARTURES[name] * FLEXIBILITY[idiom.record.get("flexibility", "usual")]

    def filler(self, idiom: Idiom, function: str, concepts: list[str]) -> float:
        """Of the idiomatic reading, given the semantic classes of what fills one of the thread's functions."""
        usual = idiom.record.get("subject")
        return UNUSUAL_SUBJECT if function == "subj" and usual and concepts and set(usual).isdisjoint(concepts) else 0.0
