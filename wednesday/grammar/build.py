"""Checks a grammar's source and boils it down to plain data, ready to be cached."""

from collections import defaultdict
from pathlib import Path
from typing import Any

from wednesday.errors import GrammarError
from wednesday.grammar.check import Names, cycles, lexicon_faults
from wednesday.grammar.check_networks import network_faults
from wednesday.grammar.idiom_index import idiom_faults, index_idioms
from wednesday.grammar.inheritance import Classes, Data
from wednesday.grammar.lexicon import STEM
from wednesday.grammar.schema import GrammarFile
from wednesday.grammar.source import Source, read_source
from wednesday.morphology import Morphology, Stem


def build(language: str, folder: Path | None) -> Data:
    return build_source(read_source(language, folder))


def build_source(source: Source) -> Data:
    if faults := list(cycles(source)):
        raise GrammarError(faults)
    names = Names(source)
    if faults := [*lexicon_faults(source, names), *network_faults(source, names), *idiom_faults(source, names)]:
        raise GrammarError(faults)
    sections, inflectional = source.sections, _inflectional(source)
    words = _words(source, names.classes)
    stems = _stems(words, names.classes, inflectional)
    morphology = Morphology(
        sections["paradigms"], sections["guesses"], sections["orthography"], [Stem(*s) for s in stems]
    )
    return {
        **{section: sections[section] for section in GrammarFile.model_fields},
        "categories": sorted(names.categories),
        "functions": sorted(names.functions),
        "inflectional": sorted(inflectional),
        "words": words,
        "stems": stems,
        "idioms": index_idioms(source, morphology),
    }


def _words(source: Source, classes: Classes) -> dict[str, dict[str, list[Data]]]:
    """Senses by lemma and category. Within a layer they add up; a higher layer replaces those of its category."""
    words: dict[str, dict[str, list[Data]]] = defaultdict(dict)
    layers: dict[tuple[str, str], int] = {}
    for lemma, senses, file in source.definitions("words"):
        for sense in senses:
            cat = classes.resolve(sense)["cat"]
            if layers.get((lemma, cat)) != file.layer:
                layers[lemma, cat], words[lemma][cat] = file.layer, []
            words[lemma][cat].append(sense)
    return dict(sorted(words.items()))


def _inflectional(source: Source) -> set[str]:
    """The features by which paradigms choose their stems."""
    return {name for paradigm in source.sections["paradigms"].values() for name in paradigm.get("when", ())}


def _stems(words: dict[str, dict[str, list[Data]]], classes: Classes, inflectional: set[str]) -> list[list[Any]]:
    """What morphology needs to know of each sense, in the order of `Stem`'s fields.

    Where the senses of a word inflect differently, their stems are numbered, so that a form finds only its own senses.
    """
    stems: list[list[Any]] = []
    for lemma, by_cat in words.items():
        for cat, senses in sorted(by_cat.items()):
            own = [_stem(classes.resolve(sense), inflectional) for sense in senses]
            distinct = [stem for index, stem in enumerate(own) if stem not in own[:index]]
            numbered = len(distinct) > 1
            if numbered:
                senses[:] = [
                    {**sense, STEM: str(distinct.index(stem))} for sense, stem in zip(senses, own, strict=True)
                ]
            for number, (features, paradigm, forms) in enumerate(distinct):
                stems.append([lemma, cat, {**features, STEM: str(number)} if numbered else features, paradigm, forms])
    return stems


def _stem(entry: Data, inflectional: set[str]) -> tuple[dict[str, str], str | None, Data]:
    features = {k: v for k, v in entry.get("features", {}).items() if k in inflectional and not v.startswith("!")}
    return features, entry.get("paradigm"), entry.get("forms", {})
