"""The packed chart read as a forest of derivations: their ranking, their shares, and fragments where none spans."""

from wednesday.forest.forest import Choice, Forest

__all__ = ["Choice", "Forest"]
