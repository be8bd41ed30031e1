"""Corpora: reading them, sharing out their sentences and writing their records (docs/corpora.md)."""
