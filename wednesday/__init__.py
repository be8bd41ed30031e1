"""Wednesday: a chart parser after Stock's WEDNESDAY 2."""
