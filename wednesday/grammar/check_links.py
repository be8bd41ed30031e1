"""Finds the links that were meant to add a role, but name a function and so add nothing."""

from collections.abc import Iterator

from wednesday.grammar.inheritance import Classes, Data
from wednesday.grammar.sem_units import SELF, links, sem_units

Keys = tuple[str | int, ...]
_WORDS = (("it",), (SELF,))  # the paths that lead to a word's own node


def idle_links(data: Data) -> Iterator[tuple[Keys, str]]:
    """Each such link of a compiled grammar: the keys that lead to it, and a message."""
    classes, functions, rules = Classes(data["classes"]), set(data["functions"]), data["rules"]
    entries: list[tuple[Keys, Data]] = [(("classes", name), entry) for name, entry in data["classes"].items()]
    entries += [(("rules", name, "becomes"), rule.get("becomes", {})) for name, rule in rules.items() if rule]
    entries += [
        (("words", lemma, index), sense)
        for lemma, by_cat in data["words"].items()
        for senses in by_cat.values()
        for index, sense in enumerate(senses)
    ]
    bound = {name for _, entry in entries for name, node in entry.get("functions", {}).items() if node}
    bound |= {name for rule in rules.values() if rule for name in rule.get("takes", ())}
    for keys, entry in entries:
        for below, text in _written(entry):
            for *steps, name in _paths_to_words(text):
                shadowed = steps in ([], [SELF]) and _is_only_a_role(name, classes.resolve(entry))
                if name in functions and (name not in bound or shadowed):
                    reason = f'"{name}" is the name of a function, which has no node here'
                    advice = "rename the role, or give the function a node under `functions`"
                    yield (*keys, *below), f'the link "{text}" adds no role: {reason}; {advice}'


def _written(entry: Data, keys: Keys = ()) -> Iterator[tuple[Keys, str]]:
    yield from (((*keys, "links"), text) for text in entry.get("links", ()))
    for key in ("impulses", "modifies", "alternatives"):
        for name, part in entry.get(key, {}).items():
            yield from _written(part or {}, (*keys, key, name))


def _paths_to_words(text: str) -> Iterator[tuple[str, ...]]:
    """The paths that are merged with a whole word. Others may well end at the filler of a function with no node."""
    for left, right, _ in links(text):
        yield from (path for path, other in ((left, right), (right, left)) if other in _WORDS)


def _is_only_a_role(name: str, entry: Data) -> bool:
    meaning = sem_units(entry, "")
    return name not in meaning.functions and any(name in unit.arguments for unit in meaning.units)
