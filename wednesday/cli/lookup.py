"""`wednesday lookup`."""

import json
from collections.abc import Iterator, Mapping
from dataclasses import asdict
from itertools import groupby
from typing import Annotated, Any

from typer import Argument, Option

import wednesday
from wednesday.cli.options import Grammar, Json, Lang


def command(
    word: Annotated[str, Argument(help="A word as it stands in a text, or several.")],
    lang: Lang = "it",
    grammar: Grammar = None,
    brief: Annotated[bool, Option("--brief", help="Leave out the impulses.")] = False,
    as_json: Json = False,
) -> None:
    """Show every reading of a word in full."""
    entries = wednesday.load(lang, grammar).lookup(word)
    if as_json:
        print(json.dumps({"schema": 1, "entries": list(map(asdict, entries))}, ensure_ascii=False))
        return
    if not entries:
        print(f'The grammar has no reading of "{word}", and no guess.')
    for (token, split, share), readings in groupby(entries, lambda e: (e.token, e.split, e.split_likelihood)):
        if len(split) > 1 or share < 1:
            print(f"{token} = {' + '.join(split)}, likelihood {share:.3g}\n")
        for entry in readings:
            print(*_lines(entry, brief), sep="\n", end="\n\n")


def _lines(entry: wednesday.Entry, brief: bool) -> Iterator[str]:
    guessed = ", guessed" * entry.guessed
    yield f"{entry.form}: {entry.lemma}, {entry.category}, likelihood {entry.likelihood:.3g}{guessed}"
    parts = {
        "upos": entry.upos,
        "classes": entry.classes,
        "rules": entry.rules,
        "features": entry.features,
        "mark": entry.mark,
        "sem": entry.concepts,
        "sem-units": "; ".join(map(str, entry.sem_units)),
        "main": entry.main,
        "functions": entry.functions,
        "selects": {function: "|".join(concepts) for function, concepts in entry.selects.items()},
        "focus": entry.focus,
        "upward": entry.upward,
        "downward": entry.downward,
    }
    yield from (f"  {name:10} {_written(value)}" for name, value in parts.items() if value)
    for label, impulses in () if brief else (("impulse", entry.impulses), ("modifies", entry.modifies)):
        for impulse in impulses:
            yield f"  {label:10} {impulse.function}, must {impulse.must:g}"
            for name, keys in impulse.alternatives.items():
                said = (f"{key} {_written(keys[key])}" for key in sorted(keys, key=lambda key: (key != "cat", key)))
                yield f"  {'':10}   {name}: {', '.join(said)}"


def _written(value: Any) -> str:
    """As a grammar file would have it."""
    if isinstance(value, Mapping):
        return " ".join(f"{name}={each}".replace("=!", "!=") for name, each in value.items())
    if isinstance(value, list | tuple):
        return ("; " if any(" " in each for each in value) else " ").join(value)
    if isinstance(value, bool):
        return "yes" if value else "no"
    return f"{value:g}" if isinstance(value, float) else str(value)
