"""Compiles a grammar again after one edit, without going over the thousands of entries that it cannot affect.

The usual compiler runs on an excerpt, and the outcome is spliced into the old grammar. That is sound while the classes
stay the same and no name that the other entries may use has gone; otherwise all is compiled.
"""

from collections.abc import Callable
from dataclasses import replace
from pathlib import Path

from wednesday.grammar import Grammar, cache, files, load_grammar
from wednesday.grammar.build import build_source
from wednesday.grammar.idiom_index import index_idioms
from wednesday.grammar.idiom_lines import fold
from wednesday.grammar.inheritance import Data
from wednesday.grammar.source import Source, read_source


def rebuilt(old: Grammar, folder: Path, section: str, name: str) -> Grammar:
    """The grammar in `folder`, which differs from `old` in one definition."""
    if section == "classes":
        return load_grammar(old.language, folder)
    source = read_source(old.language, folder)
    lemmas = {lemma for lemma, senses, _ in source.definitions("words") if any(map(_declares, senses))}
    lemmas |= {name} if section == "words" else set()
    idioms = {name} if section == "idioms" else set()
    part = build_source(_excerpt(source, lemmas.__contains__, idioms.__contains__))
    if not _names(old.data) <= _names(part):
        return load_grammar(old.language, folder)

    words = {lemma: senses for lemma, senses in old.data["words"].items() if lemma not in lemmas} | part["words"]
    stems = [*(stem for stem in old.data["stems"] if stem[0] not in lemmas), *part["stems"]]
    data = part | {"words": dict(sorted(words.items())), "stems": sorted(stems, key=lambda stem: stem[0])}
    new = Grammar(old.language, data, _fingerprint(old.language, folder))
    if section == "words":  # an idiom is indexed by the lemmas of its words
        starts = {fold(form)[:-1] or fold(form) for grammar in (old, new) for form in _forms(grammar, name)}
        idioms = {each["name"] for each in old.data["idioms"] if any(map(fold(each["name"]).__contains__, starts))}
    records = [each for each in old.data["idioms"] if each["name"] not in idioms]
    records += index_idioms(_excerpt(source, lambda _: False, idioms.__contains__), new.morphology)
    data["idioms"] = sorted(records, key=lambda each: each["name"])
    return new


def _declares(sense: Data) -> bool:
    """Whether it may bring in a category, a function or a focus, and does not merely name classes."""
    return sense.keys() != {"is"} or any(token.startswith("cat=") for token in sense["is"])


def _excerpt(source: Source, has_word: Callable[[str], bool], has_idiom: Callable[[str], bool]) -> Source:
    def cut(data: Data) -> Data:
        kept = {"words": has_word, "idioms": has_idiom}
        return data | {key: {k: v for k, v in data.get(key, {}).items() if has(k)} for key, has in kept.items()}

    return replace(source, files=[replace(file, data=cut(file.data)) for file in source.files])


def _names(data: Data) -> set[tuple[str, str]]:
    spaces = {("spaces", name) for name, space in data["spaces"].items() if space}
    return spaces | {(kind, name) for kind in ("categories", "functions") for name in data[kind]}


def _forms(grammar: Grammar, lemma: str) -> set[str]:
    categories = grammar.data["words"].get(lemma, ())
    return {form for category in categories for form, _ in grammar.morphology.forms(lemma, category)}


def _fingerprint(language: str, folder: Path) -> str:
    """The one that loading the folder would give, since worker processes compare theirs with it."""
    layers = files.own_layers(language, folder)
    bases = [files.CORE] if layers[0] else [files.CORE, *files.languages()]
    return cache.key([*map(files.built_in, bases), *layers])
