"""Finds the names in a grammar that refer to nothing, and the definitions that cannot work."""

from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from functools import partial

import networkx as nx

from wednesday.errors import Fault, Place, unknown
from wednesday.grammar import morphology_schema
from wednesday.grammar.inheritance import Classes, Data, setting
from wednesday.grammar.sem_units import links, unit
from wednesday.grammar.source import Source

DEEPEST = 50  # levels of inheritance, which is resolved by recursion

Faults = Iterator[Fault]
Locate = Callable[..., Place]  # from the keys below some definition to their line


def cycles(source: Source) -> Faults:
    """What inherits from itself, or through too many levels. Nothing else can be checked until there is none."""
    classes = source.sections["classes"]
    lattices = {
        "classes": {name: [token.rstrip("!?") for token in entry.get("is", ())] for name, entry in classes.items()},
        "concepts": source.sections["concepts"],
    }
    for section, parents in lattices.items():
        for cycle in cycles_in(parents):
            message = f"inheritance cycle {' -> '.join(cycle)}; remove one of these links"
            yield Fault(source.place(section, cycle[0]), message)
    paradigms = source.sections["paradigms"]
    lattices["paradigms"] = {name: [each["parent"]] for name, each in paradigms.items() if each.get("parent")}
    for section, parents in lattices.items():
        if name := _too_deep(parents):
            yield Fault(source.place(section, name), f'"{name}" has more than {DEEPEST} levels of inheritance')


def _too_deep(parents: Mapping[str, Iterable[str]]) -> str | None:
    graph = nx.DiGraph((parent, name) for name, above in parents.items() for parent in above)
    levels = list(nx.topological_generations(graph)) if nx.is_directed_acyclic_graph(graph) else []
    return min(levels[DEEPEST + 1]) if len(levels) > DEEPEST + 1 else None


def cycles_in(successors: Mapping[str, Iterable[str]]) -> Iterator[list[str]]:
    """One cycle from each tangle of a graph, from a node back to that node."""
    graph = nx.DiGraph((node, other) for node, others in successors.items() for other in others)
    for component in nx.strongly_connected_components(graph):
        if len(component) > 1 or graph.has_edge(*[min(component)] * 2):
            steps = nx.find_cycle(graph.subgraph(component), min(component))
            yield [steps[0][0], *(step[1] for step in steps)]


class Names:
    """What a grammar declares, and checks against it."""

    def __init__(self, source: Source) -> None:
        sections = source.sections
        self.classes = Classes(sections["classes"])
        self.features = {**sections["features"], **sections["flags"]}
        self.concepts, self.constraints = sections["concepts"], sections["constraints"]
        self.paradigms = sections["paradigms"]
        self.spaces = {name: space for name, space in sections["spaces"].items() if space}
        entries = [
            *sections["classes"].values(),
            *(rule.get("becomes", {}) for rule in sections["rules"].values() if rule),
            *(sense for _, senses, _ in source.definitions("words") for sense in senses),
        ]
        lines = {token for entry in entries for token in entry.get("is", ())}
        self.categories = {entry["cat"] for entry in entries if "cat" in entry}
        self.categories |= {token.removeprefix("cat=") for token in lines if token.startswith("cat=")}
        self.functions = {name for entry in entries for key in ("impulses", "modifies") for name in entry.get(key, ())}
        self.focuses = {entry["focus"] for entry in entries if "focus" in entry}

    @staticmethod
    def among(kind: str, names: Iterable[str], known: Collection[str], at: Locate) -> Faults:
        return (Fault(at(), unknown(kind, name, known)) for name in names if name and name not in known)

    def feature_sets(self, data: Data, keys: Iterable[str], at: Locate) -> Faults:
        for key in keys:
            yield from self.feature_set(data.get(key, {}), partial(at, key))

    def feature_set(self, spec: Mapping[str, str], at: Locate) -> Faults:
        yield from self.among("feature", spec, self.features, at)
        for name in spec.keys() & self.features.keys():
            values = spec[name].lstrip("!").split("|")
            yield from (
                Fault(at(name), unknown(f"value of {name}", value, self.features[name]))
                for value in values
                if value not in self.features[name]
            )


def lexicon_faults(source: Source, names: Names) -> Faults:
    for name, entry, file in source.definitions("classes"):
        yield from _entry(entry, names, partial(file.document.place, "classes", name))
    for lemma, senses, file in source.definitions("words"):
        for index, sense in enumerate(senses):
            yield from _word(lemma, sense, names, partial(file.document.place, "words", lemma, index))
    for name, rule, file in source.definitions("rules"):
        yield from _rule(rule or {}, names, partial(file.document.place, "rules", name))
    for name, guess, file in source.definitions("guesses"):
        line = {"is": guess.get("line", "").split()}
        yield from _word(name, line, names, partial(file.document.place, "guesses", name, "line"))
    for section, kind, known in (
        ("concepts", "concept", names.concepts),
        ("constraints", "feature", names.features),
        ("profiles", "constraint", names.constraints),
    ):
        for name, listed, file in source.definitions(section):
            yield from names.among(kind, listed, known, partial(file.document.place, section, name))
    hidden = source.sections["settings"].get("hidden", ())
    yield from names.among("feature", hidden, names.features, partial(source.place, "settings", "hidden"))
    vague = source.sections["settings"].get("vague", ())
    yield from names.among("concept", vague, names.concepts, partial(source.place, "settings", "vague"))
    for section in ("features", "flags"):
        for name, values, file in source.definitions(section):
            if not values:
                yield Fault(file.document.place(section, name), f"{name} needs at least one value")
            for value in {value for value in values if values.count(value) > 1}:
                yield Fault(file.document.place(section, name), f'{name} lists "{value}" twice')
    for name in source.sections["features"].keys() & source.sections["flags"].keys():
        yield Fault(source.place("flags", name), f'"{name}" is both a feature and a flag; rename one')
    parts = (source.sections[key] for key in ("paradigms", "guesses", "orthography"))
    for section, name, message in morphology_schema.faults(*parts):
        yield Fault(source.place(section, name), message)


def _word(lemma: str, sense: Data, names: Names, at: Locate) -> Faults:
    if faults := list(_entry(sense, names, at)):
        yield from faults
        return
    try:
        entry = names.classes.resolve(sense)
    except ValueError:
        return  # a bad number in one of its classes, which is reported there
    if not entry.get("cat"):
        yield Fault(at(), f'"{lemma}" has no category; give it a `cat` or a class that has one')
    for function, impulse in entry.get("impulses", {}).items():
        if impulse is not None and not impulse.keys() & {"cat", "alternatives"}:
            yield Fault(at(), f'"{lemma}" has no impulse "{function}" that says what fills it; add its class')


def _entry(entry: Data, names: Names, at: Locate) -> Faults:
    for token in entry.get("is", ()):
        yield from token_faults(token, names, partial(at, "is"))
    yield from names.feature_sets(entry, ["features"], at)
    for form, feature_sets in entry.get("forms", {}).items():
        for features in feature_sets:
            yield from names.feature_set(features, partial(at, "forms", form))
    yield from names.among("paradigm", [entry.get("paradigm", "")], names.paradigms, partial(at, "paradigm"))
    yield from names.among("concept", entry.get("sem", ()), names.concepts, partial(at, "sem"))
    for function, concepts in entry.get("selects", {}).items():
        yield from names.among("function", [function], names.functions, partial(at, "selects", function))
        yield from names.among("concept", concepts, names.concepts, partial(at, "selects", function))
    for key in ("upward", "downward"):
        yield from names.among("function", entry.get(key, ()), names.functions, partial(at, key))
    for node, text in entry.get("sem-units", {}).items():
        yield from syntax_faults(partial(unit, node), [text], partial(at, "sem-units", node))
    yield from syntax_faults(links, entry.get("links", ()), partial(at, "links"))
    for key, cats in (("impulses", names.categories | names.spaces.keys()), ("modifies", names.spaces.keys())):
        for function, impulse in entry.get(key, {}).items():
            here = partial(at, key, function)
            yield from alternative_faults(impulse or {}, cats, names, here)
            for name, alternative in (impulse or {}).get("alternatives", {}).items():
                yield from alternative_faults(alternative or {}, cats, names, partial(here, "alternatives", name))


def token_faults(token: str, names: Names, at: Locate) -> Faults:
    if "=" not in token:
        kind, known = ("function", names.functions) if token[-1] in "!?" else ("class", names.classes.classes)
        yield from names.among(kind, [token.rstrip("!?") or token], known, at)
    elif token.startswith("likelihood=") and not _is_likelihood(token.partition("=")[2]):
        yield Fault(at(), f'"{token}" should be a number above 0 and at most 1')
    else:
        yield from _entry(setting(token) or {}, names, lambda *_: at())


def _is_likelihood(text: str) -> bool:
    try:
        return 0 < float(text) <= 1
    except ValueError:
        return False


def alternative_faults(data: Data, cats: Collection[str], names: Names, at: Locate) -> Faults:
    yield from names.among("category", data.get("cat", ()), cats, partial(at, "cat"))
    yield from names.feature_sets(data, ["test", "features", "gives"], at)
    yield from names.among("feature", data.get("passes", ()), names.features, partial(at, "passes"))
    for pair in data.get("agree", ()):
        sides = pair.split("=", 1)
        yield from names.among("feature", sides, names.features, partial(at, "agree"))
        if len({tuple(names.features[side]) for side in sides if side in names.features}) > 1:
            yield Fault(at("agree"), f"{' and '.join(sides)} cannot agree: their values differ")
    yield from names.among("function", data.get("satisfies", ()), names.functions, partial(at, "satisfies"))
    yield from names.among("constraint", [data.get("relaxes", "")], names.constraints, partial(at, "relaxes"))
    yield from syntax_faults(links, data.get("links", ()), partial(at, "links"))


def _rule(rule: Data, names: Names, at: Locate) -> Faults:
    for key in ("for", "unless"):
        yield from names.among("class", rule.get(key, ()), names.classes.classes, partial(at, key))
    yield from names.among("concept", rule.get("sem", ()), names.concepts, partial(at, "sem"))
    yield from names.feature_sets(rule, ["test"], at)
    for key, kind, known in (("takes", "function", names.functions), ("moves", "feature", names.features)):
        pairs = rule.get(key, {})
        yield from names.among(kind, [*pairs, *pairs.values()], known, partial(at, key))
    yield from _entry(rule.get("becomes", {}), names, partial(at, "becomes"))


def syntax_faults(read: Callable[[str], object], texts: Iterable[str], at: Locate) -> Faults:
    for text in texts:
        try:
            read(text)
        except ValueError as error:
            yield Fault(at(), str(error))
