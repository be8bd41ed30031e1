"""Biases: a grammar's own patches for the errors that statistics make."""

import math
from collections.abc import Iterable, Mapping, Sequence
from typing import TYPE_CHECKING

from wednesday.grammar.inheritance import Data

if TYPE_CHECKING:
    from wednesday.chart.lattice import LexicalItem


def apply_biases(biases: Iterable[Data | None], items: Sequence["LexicalItem"]) -> None:
    """Reweighs single words. A neighbour is its likeliest reading before any bias, so their order does not matter."""
    likeliest = {item.start: item for item in sorted(items, key=lambda item: item.weight)}
    touched = set()
    for bias in filter(None, biases):
        for item in items:
            if item.upos in bias["upos"] and _applies(bias, item, likeliest):
                item.weight += math.log(bias["times"])
                touched.add(item.start)
    for start in touched:
        rivals = [item for item in items if item.start == start]
        best = max(item.weight for item in rivals)
        for item in rivals:
            item.weight -= best


def _applies(bias: Data, item: "LexicalItem", likeliest: Mapping[int, "LexicalItem"]) -> bool:
    sides = (("words", item), ("after", likeliest.get(item.start - 1)), ("before", likeliest.get(item.end)))
    return all(word and _is_among(word, bias[key]) for key, word in sides if bias.get(key))


def _is_among(item: "LexicalItem", names: Sequence[str]) -> bool:
    return item.upos in names or item.reading.lemma in names or item.words[0].form.lower() in names
