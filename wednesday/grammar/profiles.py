"""Profiles: which named constraints may be relaxed, and at what cost."""

import math
from collections.abc import Mapping, Sequence

from wednesday.grammar.features import Features

MISSING_ARGUMENT = "missing-argument"  # the one constraint that the engine itself names


class Profile:
    def __init__(
        self, name: str, likelihoods: Mapping[str, float], constraints: Mapping[str, Sequence[str]], features: Features
    ) -> None:
        self.name = name
        self.weights = {constraint: math.log(likelihood) for constraint, likelihood in sorted(likelihoods.items())}
        # A constraint that lists features is relaxed by letting them clash.
        self.masks = [(name, features.mask(constraints[name])) for name in self.weights if constraints[name]]
        self.mildest_clash = max((self.weights[name] for name, _ in self.masks), default=-math.inf)
        self.lenient = features.mask(feature for name in self.weights for feature in constraints[name])
