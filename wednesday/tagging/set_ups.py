"""The four set-ups of the syntactic-statistical disambiguator, by what each listens to."""

from typing import NamedTuple


class SetUp(NamedTuple):
    statistics: bool  # the learned weights of tags
    biases: bool  # the lexicon's likelihoods between tags, and the grammar's `biases`
    syntax: bool  # the accessibility table
    probabilities: bool = False  # the likelihoods of arcs, in that table


DEFAULT = "biases"
SET_UPS = {
    "statistics": SetUp(statistics=True, biases=False, syntax=False),
    "biases": SetUp(statistics=True, biases=True, syntax=False),
    "syntax": SetUp(statistics=False, biases=False, syntax=True),
    "syntax-probabilities": SetUp(statistics=True, biases=True, syntax=True, probabilities=True),
}
