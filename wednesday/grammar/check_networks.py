"""Finds what is wrong with a grammar's SMTNs."""

from functools import partial

import networkx as nx

from wednesday.errors import Fault
from wednesday.grammar.check import Faults, Locate, Names, cycles_in
from wednesday.grammar.inheritance import Data
from wednesday.grammar.networks import EXPECTED, SILENT, START, VIRTUAL, jumps
from wednesday.grammar.source import Source

States = dict[str, list[Data]]
_SPECIAL = {"main": {VIRTUAL}, "argument": {EXPECTED, VIRTUAL, SILENT}, "modifier": {VIRTUAL}, "topic": set()}
_RELATIONS = {  # those of UD v2, without subtypes, as the learned weights know them
    *("acl", "advcl", "advmod", "amod", "appos", "aux", "case", "cc", "ccomp", "clf", "compound", "conj", "cop"),
    *("csubj", "dep", "det", "discourse", "dislocated", "expl", "fixed", "flat", "goeswith", "iobj", "list", "mark"),
    *("nmod", "nsubj", "nummod", "obj", "obl", "orphan", "parataxis", "punct", "reparandum", "vocative", "xcomp"),
}


def network_faults(source: Source, names: Names) -> Faults:
    settings = source.sections["settings"]
    if not settings.get("root"):
        yield Fault(source.place("settings", "root"), "no root space; add `settings: {root: NAME}`")
    for key in ("root", "fragments", "chunks"):
        listed = [settings.get(key, "")] if key == "root" else settings.get(key, ())
        yield from names.among("space", listed, names.spaces, partial(source.place, "settings", key))
    wrapped = {}
    for name, space in names.spaces.items():
        at = partial(source.place, "spaces", name)
        states = {state: arcs for state, arcs in space.get("states", {}).items() if arcs is not None}
        faults = list(names.feature_sets(space, ["entry"], at))
        for side, relations in space.get("gathers", {}).items():
            faults += names.among("relation", relations, _RELATIONS, partial(at, "gathers", side))
        if name in names.categories:
            faults.append(Fault(at(), f'"{name}" is both a space and a word category; rename one'))
        if START not in states:
            faults.append(Fault(at(), f'space "{name}" has no state "{START}"'))
        for state, arcs in states.items():
            for index, arc in enumerate(arcs):
                faults += _arc(arc, states, names, partial(at, "states", state, index))
        yield from faults or _paths(name, states, partial(at, "states"))
        if not faults:
            wrapped[name] = _sole_mains(states)
    for cycle in cycles_in(wrapped):
        message = f"spaces contain each other with no word between: {' -> '.join(cycle)}"
        yield Fault(source.place("spaces", cycle[0]), message)


def _arc(arc: Data, states: States, names: Names, at: Locate) -> Faults:
    for role, special in _SPECIAL.items():
        yield from names.among("category", arc.get(role, ()), names.categories | names.spaces.keys() | special, at)
    cats = set(arc.get("argument", ()))
    if SILENT in cats and (cats == {SILENT} or cats & {EXPECTED, VIRTUAL}):
        yield Fault(at(), f"{SILENT} needs the categories of its gap beside it, and nothing else")
    yield from names.among("state", [arc.get("to", ""), arc.get("jump", "")], states, at)
    yield from names.among("function", [*arc.get("only", ()), *arc.get("except", ())], names.functions, at)
    yield from names.among("class", [arc.get("as", "")], names.classes.classes, at)
    yield from names.among("constraint", [arc.get("relaxes", "")], names.constraints, at)
    yield from names.among("focus", [arc.get("focus", "")], names.focuses, at)
    yield from names.feature_sets(arc, ["features", "test", "gives"], at)


def _paths(space: str, states: States, at: Locate) -> Faults:
    """Every state must lie on a path from the start to an exit, and every such path must have one Main."""
    graph: nx.DiGraph[str] = nx.DiGraph()
    graph.add_nodes_from(states)
    before_main = graph.copy()
    for state, arcs in states.items():
        for arc in arcs:
            for each in (graph,) if "main" in arc else (graph, before_main):
                each.add_edge(state, arc.get("jump") or arc.get("to") or state)
    waiting = _reachable(before_main, [START])
    mains = [arc.get("to", state) for state in waiting for arc in states[state] if "main" in arc]
    working = _reachable(graph, mains)
    closing = _reachable(graph.reverse(), [state for state in states if any("exit" in arc for arc in states[state])])
    for state, arcs in states.items():
        name = f'state "{state}" of "{space}"'
        if state not in waiting | working:
            yield Fault(at(state), f"{name} is unreachable; lead an arc to it or remove it")
        elif state not in closing:
            yield Fault(at(state), f"{name} leads to no EXIT")
        elif state in waiting and state in working:
            yield Fault(at(state), f"{name} lies both before and after the Main; split it in two")
        else:
            for index, arc in enumerate(arcs):
                if misplaced := _misplaced(arc, after_main=state in working):
                    yield Fault(at(state, index), misplaced)


def _misplaced(arc: Data, after_main: bool) -> str | None:
    if after_main:
        return next((f"a {key} arc cannot follow the Main" for key in ("main", "topic") if key in arc), None)
    early = "exit" in arc or {EXPECTED, VIRTUAL, SILENT} & {*arc.get("argument", ()), *arc.get("modifier", ())}
    return "this arc can only follow the Main" if early else None


def _reachable(graph: "nx.DiGraph[str]", origins: list[str]) -> set[str]:
    return {*origins, *(state for origin in origins for state in nx.descendants(graph, origin))}


def _sole_mains(states: States) -> set[str]:
    """The categories that can make up a whole space alone."""
    return {
        cat
        for state in jumps(states, START)
        for arc in states[state]
        if any("exit" in last for after in jumps(states, arc.get("to", state)) for last in states[after])
        for cat in arc.get("main", ())
    }
