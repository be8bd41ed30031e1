"""A grammar writer's suite: sentences and starred sentences, and what has changed since a saved run."""
