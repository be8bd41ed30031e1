"""Checks a grammar's idioms, and notes the words by which a sentence calls each of them up.

Only an idiom whose words are all in a sentence is ever compiled, so their number costs nothing at start-up.
"""

from collections.abc import Iterator
from functools import partial

from wednesday.errors import Fault
from wednesday.grammar.check import Faults, Locate, Names, alternative_faults, syntax_faults, token_faults
from wednesday.grammar.idiom_lines import SUBJECT, fold, read_meaning, slot_of, spellings
from wednesday.grammar.inheritance import Data
from wednesday.grammar.sem_units import unit
from wednesday.grammar.source import Source
from wednesday.morphology import Morphology, Piece


def idiom_faults(source: Source, names: Names) -> Faults:
    conventions = source.sections["conventions"]
    for line in conventions.get("canned", ()):
        for token in line.split():
            yield from token_faults(token, names, partial(source.place, "conventions", "canned"))
    for name, idiom, file in source.definitions("idioms"):
        if idiom is not None:
            yield from _idiom(name, idiom, names, partial(file.document.place, "idioms", name))


def _idiom(name: str, idiom: Data, names: Names, at: Locate) -> Faults:
    yield from names.among("concept", idiom.get(SUBJECT, ()), names.concepts, at)
    if faults := list(syntax_faults(read_meaning, filter(None, [idiom.get("meaning")]), at)):
        yield from faults
    elif idiom.get("meaning"):
        slots = {SUBJECT, *(word.strip(",") for word in name.replace("/", " ").split() if word.isupper())}
        slots |= {slot.partition("'")[0] for slot in slots}  # SOMEONE'S is SOMEONE in the meaning
        slots |= {fragment["slot"] for fragment in idiom.get("fragments", ()) if "slot" in fragment}
        yield from names.among("slot", read_meaning(idiom["meaning"])[1], slots, at)
    if not name.strip():
        yield Fault(at(), "an idiom needs a name")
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
    """One record for each spelling of each idiom. A later layer's idiom replaces one of the same name."""
    conventions = source.sections["conventions"]
    latest = {name: (idiom, file) for name, idiom, file in source.definitions("idioms")}
    return [
        {
            **idiom,
            "name": name,
            "spelling": spelling,
            "kind": file.data.get("kind", "idiom"),
            "calls": _calls(spelling, idiom, conventions, morphology),
        }
        for name, (idiom, file) in sorted(latest.items(), key=lambda item: item[0])
        if idiom is not None
        for spelling in ([name] if "thread" in idiom else spellings(name))
    ]


def _calls(spelling: str, idiom: Data, conventions: Data, morphology: Morphology) -> list[list[str]]:
    """For each word that a sentence must have, its form and lemmas; the most telling word comes first."""
    if "thread" in idiom:
        return [[idiom["thread"].casefold()]]
    text = " ".join(word for word in spelling.split() if slot_of(word) not in conventions.get("slots", ()))
    pieces = [piece for token in morphology.tokens(text) for piece in token.splits[0].words]
    pieces = [piece for piece in pieces if any(map(str.isalnum, piece.form))]
    if idiom.get("fixed"):
        return [[fold(piece.form)] for piece in sorted(pieces, key=lambda piece: -len(piece.form))]
    content = conventions.get("content")
    carriers = [piece for piece in pieces if not content or piece.inflections[0].category in content]
    carriers.sort(key=lambda piece: (piece is pieces[0], -len(piece.form)))  # a first word is often a light verb
    return [sorted(set(_keys(piece))) for piece in (carriers or pieces)]


def _keys(piece: Piece) -> Iterator[str]:
    yield fold(piece.form)
    yield from (fold(inflection.lemma) for inflection in piece.inflections[:4])
