"""Throwaway grammars, and ways into the engine that the public API does not offer."""

import os
import tempfile
from pathlib import Path
from textwrap import dedent
from unittest import mock

import wednesday
from wednesday.options import Options

STOCK = Path(__file__).with_name("stock.yaml").read_text("utf-8")
ORDERS = ("best-first", "depth-first", "breadth-first", "random")


def write_folder(folder, files):
    """`files` is one YAML text, or maps paths within the folder to texts or bytes."""
    for name, content in (files if isinstance(files, dict) else {"lexicon/main.yaml": files}).items():
        path = folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content if isinstance(content, bytes) else dedent(content).encode())
    return folder


def load(files, lang="new", **keywords):
    """A parser for some files, which crowd nothing out of the shared cache."""
    with tempfile.TemporaryDirectory() as scratch, mock.patch.dict(os.environ, WEDNESDAY_CACHE=scratch):
        return wednesday.load(lang, write_folder(Path(scratch, "grammar"), files), **keywords)


def parse(parser, text, order="best-first", **options):
    return parser.parse(text, exhaustive=True, strategy=order, **options)


def start(parser, text, order="best-first", open_ended=False, **options):
    """An unpruned search that has not taken its first step."""
    engine = parser._engine
    tokens = engine.grammar.morphology.tokens(text)
    return engine.search(tokens, Options(exhaustive=True, strategy=order, **options), open_ended)


def chart_of(parser, text, order="best-first", **options):
    search = start(parser, text, order, **options)
    search.finish()
    return search.chart


def finish(parser, text, search, **options):
    search.finish()
    return parser._engine.result(text, search, Options(exhaustive=True, **options))


def arcs(analysis):
    """The dependencies as `relation(head, dependent)`."""
    forms = ["root", *(word.form for word in analysis.words)]
    return {f"{word.deprel}({forms[word.head]}, {word.form})" for word in analysis.words}


def meaning(net):
    """The net as `predicate.role=predicate`; a node with no predicate is `_`."""
    names = {each.node: each.predicate for each in net.propositions}
    return {
        f"{each.predicate}.{role}={names.get(node, '_')}"
        for each in net.propositions
        for role, node in each.arguments.items()
    }
