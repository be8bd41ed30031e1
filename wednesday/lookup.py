"""A word's readings as plain data, with all the parts of Stock's lexical entry."""

import json
import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from wednesday.grammar import Grammar, impulses
from wednesday.grammar.inheritance import overlay
from wednesday.grammar.lexicon import Reading
from wednesday.morphology import Inflection
from wednesday.results import Proposition


@dataclass(frozen=True, slots=True)
class Impulse:
    """Each alternative has the keys of a grammar file, with all that it shares or inherits filled in."""

    function: str
    must: float
    alternatives: Mapping[str, Mapping[str, Any]]


@dataclass(frozen=True, slots=True)
class Entry:
    """One reading of `form`, which is one of the words of `split`, which is one way to cut `token`."""

    token: str
    split: tuple[str, ...]
    split_likelihood: float
    form: str
    lemma: str
    category: str
    upos: tuple[str, ...]
    likelihood: float
    guessed: bool
    classes: tuple[str, ...]
    rules: tuple[str, ...]  # the lexical rules that derived it
    features: Mapping[str, str]  # mood and tense among them
    mark: str
    concepts: tuple[str, ...]
    sem_units: tuple[Proposition, ...]
    main: str
    functions: Mapping[str, str]
    selects: Mapping[str, tuple[str, ...]]
    impulses: tuple[Impulse, ...]
    modifies: tuple[Impulse, ...]
    focus: str
    upward: tuple[str, ...]
    downward: tuple[str, ...]


def look_up(grammar: Grammar, text: str) -> list[Entry]:
    """Multi-word entries, then token by token, split by split and word by word; each word's likeliest reading first."""
    tokens = grammar.morphology.tokens(text)
    forms = [piece.form for token in tokens for piece in token.splits[0].words]
    found: list[Entry] = []
    for start, end, inflection in grammar.morphology.multiwords(tokens):
        form = " ".join(forms[start:end])
        found += _entries(grammar, form, (form,), 1.0, form, (inflection,))
    for token in tokens:
        for split in token.splits:
            words = tuple(piece.form for piece in split.words)
            for piece in split.words:
                found += _entries(grammar, token.form, words, split.likelihood, piece.form, piece.inflections)
    return found


def _entries(
    grammar: Grammar, token: str, split: tuple[str, ...], share: float, form: str, inflections: tuple[Inflection, ...]
) -> Iterator[Entry]:
    readings: list[Reading] = [reading for each in inflections for reading in grammar.lexicon.readings(each)]
    for reading in sorted(readings, key=lambda each: -each.weight):
        entry, meaning = reading.entry, reading.sem_units
        yield Entry(
            token=token,
            split=split,
            split_likelihood=share,
            form=form,
            lemma=reading.lemma,
            category=reading.cat,
            upos=tuple(reading.upos),
            likelihood=float(f"{math.exp(reading.weight):.6g}"),
            guessed=reading.guessed,
            classes=tuple(entry.get("named", ())),
            rules=reading.rules,
            features=grammar.features.decode(reading.features),
            mark=reading.mark,
            concepts=tuple(entry.get("sem", ())),
            sem_units=tuple(Proposition(node, name, dict(roles), ()) for node, name, roles in meaning.units),
            main=meaning.main,
            functions=dict(meaning.functions),
            selects={function: tuple(names) for function, names in entry.get("selects", {}).items() if names},
            impulses=tuple(map(_impulse, reading.valency.impulses)),
            modifies=tuple(map(_impulse, reading.aims.impulses)),
            focus=reading.paths.focus,
            upward=tuple(sorted(reading.paths.upward)),
            downward=tuple(sorted(reading.paths.downward)),
        )


def _impulse(impulse: impulses.Impulse) -> Impulse:
    shared = json.loads(impulse.source)
    own = shared.pop("alternatives", {}) or {}
    shared.pop("must", None)
    alternatives = {each.name: overlay(shared, own.get(each.name, {})) for each in impulse.alternatives}
    return Impulse(impulse.function, impulse.must, alternatives)
