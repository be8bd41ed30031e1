"""Stock's explorative environment as objects: a parse taken step by step. See docs/stepping.md."""

from wednesday.stepping.edges import Edge, EdgeDetail
from wednesday.stepping.run import Counters, Run

__all__ = ["Counters", "Edge", "EdgeDetail", "Run"]
