"""Turns checked grammar data back into the text that a file would hold."""

from collections.abc import Iterator
from typing import Any

from wednesday.editing.views import Arc, Trait
from wednesday.grammar.inheritance import Classes, Data

FEATURE_SETS = ("features", "test", "gives")
_BOOKKEEPING = ("classes", "named")
_CLASSLESS = Classes({})


def traits(entry: Data, classes: Classes) -> tuple[Trait, ...]:
    """All that an entry says and inherits."""
    resolved = classes.resolve(entry)
    sources: dict[tuple[str, ...], str] = {}
    for name, said in [*((name, classes.classes[name]) for name in resolved["classes"]), ("", entry)]:
        sources |= {path: name for path, _ in _leaves(_CLASSLESS.resolve(said))}
    return tuple(Trait(path, value, sources[path]) for path, value in _leaves(resolved))


def written_arc(arc: Data) -> Arc:
    return {key: text(key, value) for key, value in arc.items()}


def text(key: str, value: Any) -> str:
    """
    >>> text("test", {"Mood": "!Imp", "Person": "1|2"}), text("cat", ["np", "pp"]), text("must", 1.0)
    ('Mood!=Imp Person=1|2', 'np pp', '1')
    """
    if isinstance(value, dict):
        return " ".join(f"{name}!={each[1:]}" if each[:1] == "!" else f"{name}={each}" for name, each in value.items())
    if isinstance(value, list):
        spaced = key == "links" or any(isinstance(each, dict) for each in value)
        return ("; " if spaced else " ").join(text(key, each) for each in value)
    if isinstance(value, bool):
        return "yes" if value else "no"
    return "none" if value is None else str(value).removesuffix(".0") if isinstance(value, float) else str(value)


def _leaves(data: Data, path: tuple[str, ...] = ()) -> Iterator[tuple[tuple[str, ...], str]]:
    for key, value in data.items():
        if isinstance(value, dict) and key not in FEATURE_SETS:
            yield from _leaves(value, (*path, key))
        elif path or key not in _BOOKKEEPING:
            yield (*path, key), text(key, value)
