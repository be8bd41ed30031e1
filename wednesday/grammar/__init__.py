"""Grammars: read from YAML, checked, inherited and compiled."""

from wednesday.grammar.compiled import Grammar, load_grammar

__all__ = ["Grammar", "load_grammar"]
