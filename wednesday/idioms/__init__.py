"""Idioms: their dictionary, and the activation tables through which the chart recognises them (docs/idioms.md)."""
