"""Sem-units: the shred of semantic net that a word brings, and the links that side effects make between nodes."""

import re
from collections.abc import Mapping
from functools import cache
from typing import NamedTuple

from wednesday.grammar.inheritance import Data

SELF = "self"
NO_PREDICATE = "none"
OWN = "$"
_UNIT = re.compile(r"\s*([^\s(),=]+)\s*(?:\(([^()]*)\))?\s*")
_LINK = re.compile(r"\s*([\w:/-]+)\s*([=~])\s*([\w:/-]+)\s*")


class Unit(NamedTuple):
    """A proposition: `node` stands for the predicate's instance, and `arguments` maps roles to nodes."""

    node: str
    predicate: str
    arguments: Mapping[str, str]


class SemUnits(NamedTuple):
    units: tuple[Unit, ...]
    main: str
    functions: Mapping[str, str]


class Link(NamedTuple):
    """Merges the nodes at the ends of two paths; if `weak`, only where one of them is an unfilled function."""

    left: tuple[str, ...]
    right: tuple[str, ...]
    weak: bool


def sem_units(entry: Data, predicate: str) -> SemUnits:
    """An entry that spells out no sem-units has one: its predicate, with a role named after each function's node."""
    functions = {function: node for function, node in entry.get("functions", {}).items() if node}
    if predicate == NO_PREDICATE:
        return SemUnits((), entry.get("main", SELF), functions)
    if written := entry.get("sem-units"):
        units = tuple(unit(node, text, predicate) for node, text in sorted(written.items()))
        return SemUnits(units, entry.get("main", units[0].node), functions)
    roles = {node: node for node in sorted(functions.values()) if node != SELF}
    return SemUnits((Unit(SELF, predicate, roles),), entry.get("main", SELF), functions)


def unit(node: str, text: str, own: str = OWN) -> Unit:
    """Reads one sem-unit, in which `$` stands for the word's own predicate.

    >>> unit("n1", "give(agent=n2, theme=n3)")
    Unit(node='n1', predicate='give', arguments={'agent': 'n2', 'theme': 'n3'})
    """
    match = _UNIT.fullmatch(text)
    pairs = [argument.split("=") for argument in (match[2] or "").split(",") if argument.strip()] if match else []
    if not match or any(len(pair) != 2 for pair in pairs):
        raise ValueError(f'"{text}" should read predicate(role=node, ...)')
    return Unit(node, own if match[1] == OWN else match[1], {role.strip(): filler.strip() for role, filler in pairs})


@cache
def link(text: str) -> Link:
    """
    >>> link("it/subj = obj")
    Link(left=('it', 'subj'), right=('obj',), weak=False)
    """
    if not (match := _LINK.fullmatch(text)):
        raise ValueError(f'"{text}" should read like "it/subj = obj"')
    return Link(tuple(match[1].split("/")), tuple(match[3].split("/")), match[2] == "~")


@cache
def links(text: str) -> tuple[Link, ...]:
    """Links joined by `or`, of which the first whose paths lead somewhere is made."""
    return tuple(map(link, text.split(" or ")))
