"""A failed unification, feature by feature."""

from enum import Enum, auto
from typing import NamedTuple

from wednesday.chart.clerk import Clerk, Failure
from wednesday.grammar.features import Features
from wednesday.grammar.impulses import Alternative


class Side(Enum):
    """Which party is not what it should be."""

    DEPENDENT = auto()
    MAIN = auto()
    BOTH = auto()  # they must agree, and do not


class Clash(NamedTuple):
    """`main` and `dependent` are the values that each party has or asks for; `twin` is the dependent's `feature`."""

    side: Side
    alternative: Alternative
    feature: str
    main: list[str]
    twin: str
    dependent: list[str]


def clashes_of(failure: Failure, features: Features) -> list[Clash]:
    """Every feature that was left with no value, the plainest to explain first."""
    alternative, values = failure.alternative, features.values
    assert alternative and failure.dependent
    own, other = failure.main.features, failure.dependent.features
    asked = alternative.main & failure.arc.test
    met, taken = Clerk.meet(failure.arc, failure.main, alternative, failure.dependent)
    found = {
        name: Clash(Side.DEPENDENT, alternative, name, values(alternative.dependent, name), name, values(other, name))
        for name in features.clashes(taken)
    }
    for name in features.clashes(own & asked):
        found.setdefault(name, Clash(Side.MAIN, alternative, name, values(own, name), name, values(asked, name)))
    twins = {features.at[main_at]: features.at[other_at] for main_at, other_at, _ in alternative.crossed}
    for name in sorted(features.clashes(met), key=lambda name: "Number" not in name):
        twin = twins.get(name, name)
        found.setdefault(
            name, Clash(Side.BOTH, alternative, name, values(own & asked, name), twin, values(other, twin))
        )
    return list(found.values())
