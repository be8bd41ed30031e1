"""Checks a grammar's source and boils it down to plain data, ready to be cached."""

from collections import defaultdict
from collections.abc import Container
from pathlib import Path

from wednesday.errors import GrammarError
from wednesday.grammar.check import Names, cycles, lexicon_faults
from wednesday.grammar.check_networks import network_faults
from wednesday.grammar.inheritance import Classes, Data
from wednesday.grammar.schema import GrammarFile
from wednesday.grammar.source import Source, read_source


def build(language: str, folder: Path | None) -> Data:
    return build_source(read_source(language, folder))


def build_source(source: Source) -> Data:
    if faults := list(cycles(source)):
        raise GrammarError(faults)
    names = Names(source)
    if faults := [*lexicon_faults(source, names), *network_faults(source, names)]:
        raise GrammarError(faults)
    words = _words(source, names.classes)
    return {
        **{section: source.sections[section] for section in GrammarFile.model_fields},
        "categories": sorted(names.categories),
        "functions": sorted(names.functions),
        "words": words,
        "stems": _stems(words, names.classes, source.sections["features"].keys()),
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


def _stems(
    words: dict[str, dict[str, list[Data]]], classes: Classes, inflectional: Container[str]
) -> list[list[object]]:
    """What morphology needs to know of each sense, in the order of `Stem`'s fields."""
    stems: list[list[object]] = []
    for lemma, by_cat in words.items():
        found: list[list[object]] = []
        for cat, senses in sorted(by_cat.items()):
            for entry in map(classes.resolve, senses):
                features = {k: v for k, v in entry.get("features", {}).items() if k in inflectional and v[0] != "!"}
                stem: list[object] = [lemma, cat, features, entry.get("paradigm"), entry.get("forms", {})]
                if stem not in found:
                    found.append(stem)
        stems += found
    return stems
