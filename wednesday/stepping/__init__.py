"""Stock's explorative environment as objects: a parse taken step by step. See docs/stepping.md."""

from wednesday.stepping.edges import Edge, EdgeDetail
from wednesday.stepping.experiments import Comparison, Tuning, compare, tune
from wednesday.stepping.hypothesis import Hypothesis
from wednesday.stepping.listener import Listener
from wednesday.stepping.measures import WordMeasures
from wednesday.stepping.run import Counters, Run

__all__ = [
    "Comparison",
    "Counters",
    "Edge",
    "EdgeDetail",
    "Hypothesis",
    "Listener",
    "Run",
    "Tuning",
    "WordMeasures",
    "compare",
    "tune",
]
