"""Learned log weights for a word's tag and for each merger of a dependent with a head, given the whole sentence.

They only choose among the analyses that the grammar licenses. `wednesday.learning` estimates them.
"""

from wednesday.weights.context import Context
from wednesday.weights.model import Weights

__all__ = ["Context", "Weights"]
