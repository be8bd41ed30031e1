"""The calls that browse a grammar and edit it."""

from typing import Any

from wednesday import drawing
from wednesday.strategies import BUILT_IN
from wednesday.workbench import limits, requests
from wednesday.workbench.bench import Bench

Answer = dict[str, Any]
_NAMES = ("classes", "spaces", "categories", "functions", "concepts", "paradigms", "constraints", "profiles")


def setup(bench: Bench, request: requests.Request) -> Answer:
    return {"lang": bench.lang, "languages": list(bench.editors), "strategies": list(BUILT_IN)}


def grammar(bench: Bench, request: requests.OfGrammar) -> Answer:
    editor = bench.editor(request.lang)
    catalogue = editor.catalogue
    return {
        "lang": request.lang,
        "folder": str(editor.folder or ""),
        "root": catalogue.root,
        "names": {kind: catalogue.names(kind) for kind in _NAMES},
        "lattice": catalogue.lattice(),
        "examples": catalogue.examples(),
    }


def search(bench: Bench, request: requests.Named) -> Answer:
    catalogue = bench.editor(request.lang).catalogue
    return {
        "words": catalogue.search(request.name, limits.FOUND),
        "idioms": catalogue.idioms(request.name, limits.FOUND),
    }


def word(bench: Bench, request: requests.Named) -> Answer:
    catalogue = bench.editor(request.lang).catalogue
    return {"senses": catalogue.word(request.name), "forms": catalogue.forms(request.name)}


def word_class(bench: Bench, request: requests.Named) -> object:
    return bench.editor(request.lang).catalogue.word_class(request.name)


def space(bench: Bench, request: requests.Named) -> object:
    return bench.editor(request.lang).catalogue.space(request.name)


def network(bench: Bench, request: requests.Network) -> Answer:
    """A draft, which need not be sound."""
    return {"svg": drawing.network(request.name, request.states)}


def suggest(bench: Bench, request: requests.Suggest) -> object:
    return bench.editor(request.lang).suggest(request.name, request.samples)


def set_word(bench: Bench, request: requests.SetWord) -> None:
    bench.editor(request.lang).set_word(request.name, request.senses)


def add_word(bench: Bench, request: requests.AddWord) -> None:
    bench.editor(request.lang).add_word(request.name, request.like)


def set_class(bench: Bench, request: requests.SetClass) -> None:
    bench.editor(request.lang).set_class(request.name, request.entry)


def set_space(bench: Bench, request: requests.Network) -> None:
    bench.editor(request.lang).set_space(request.name, request.states, request.about)


def set_idiom(bench: Bench, request: requests.SetIdiom) -> str:
    return bench.editor(request.lang).set_idiom(request.line)


def revert(bench: Bench, request: requests.Revert) -> None:
    bench.editor(request.lang).revert(request.section, request.name)


CALLS = (
    *(setup, grammar, search, word, word_class, space, network, suggest),
    *(set_word, add_word, set_class, set_space, set_idiom, revert),
)
