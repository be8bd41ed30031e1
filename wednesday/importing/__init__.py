"""Turns a user's own word list or treebank into a layer of the lexicon."""

from wednesday.importing.layer import Imported, import_lexicon

__all__ = ["Imported", "import_lexicon"]
