"""Tag disambiguation: how likely each reading of a word is in its sentence, before any parsing (docs/tagging.md)."""
