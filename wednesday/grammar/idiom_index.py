"""Checks a grammar's idioms, and notes the words by which a sentence calls each of them up.

Only an idiom whose words are all in a sentence is ever compiled, so their number costs nothing at start-up.
"""

from functools import partial

from wednesday.errors import Fault
from wednesday.grammar.check import Faults, Locate, Names, alternative_faults, syntax_faults, token_faults
from wednesday.grammar.idiom_lines import SUBJECT, meaning_faults, read_meaning
from wednesday.grammar.idiom_records import records_of
from wednesday.grammar.inheritance import Data
from wednesday.grammar.sem_units import unit
from wednesday.grammar.source import Source
from wednesday.morphology import Morphology


def idiom_faults(source: Source, names: Names) -> Faults:
    conventions = source.sections["conventions"]
    for line in conventions.get("canned", ()):
        for token in line.split():
            yield from token_faults(token, names, partial(source.place, "conventions", "canned"))
    for concepts in conventions.get("fillers", {}).values():
        yield from names.among("concept", concepts, names.concepts, partial(source.place, "conventions", "fillers"))
    for name, idiom, file in source.definitions("idioms"):
        if idiom is not None:
            yield from _idiom(name, idiom, names, partial(file.document.place, "idioms", name))


def _idiom(name: str, idiom: Data, names: Names, at: Locate) -> Faults:
    if not any(map(str.isalnum, name)):
        yield Fault(at(), "an idiom needs a name")
    yield from names.among("concept", idiom.get(SUBJECT, ()), names.concepts, at)
    if faults := list(syntax_faults(read_meaning, filter(None, [idiom.get("meaning")]), at)):
        yield from faults
    else:
        yield from (Fault(at(), message) for message in meaning_faults(name, idiom))
    for node, text in idiom.get("sem-units", {}).items():
        yield from syntax_faults(partial(unit, node), [text], partial(at, "sem-units", node))
    paths = [step for path in idiom.get("newbindings", {}).values() for step in path.split("/")]
    yield from names.among("function", [*idiom.get("bindings", ()), *paths], names.functions, at)
    for index, fragment in enumerate(idiom.get("fragments", ())):
        here = partial(at, "fragments", index)
        functions = [fragment.get(stat, "") for stat in ("morespecific", "changeimpulse", "removeimpulse")]
        yield from names.among("function", functions, names.functions, here)
        yield from names.among("concept", fragment.get("sem", ()), names.concepts, here)
        yield from alternative_faults(fragment.get("new", {}), names.categories | names.spaces.keys(), names, here)


def index_idioms(source: Source, morphology: Morphology) -> list[Data]:
    """A later layer's idiom replaces one of the same name."""
    latest = {name: (idiom, file) for name, idiom, file in source.definitions("idioms")}
    return [
        {**record, "kind": file.data.get("kind", "idiom")}
        for name, (idiom, file) in sorted(latest.items(), key=lambda item: item[0])
        if idiom is not None
        for record in records_of(name, idiom, source.sections["conventions"], morphology)
    ]
