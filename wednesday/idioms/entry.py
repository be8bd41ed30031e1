"""An idiom in Stock's full form, compiled."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from enum import StrEnum
from typing import NamedTuple

from wednesday.grammar import Grammar
from wednesday.grammar.idiom_lines import SUBJECT, read_meaning
from wednesday.grammar.impulses import Alternative, ImpulseCompiler
from wednesday.grammar.inheritance import Data
from wednesday.grammar.sem_units import SemUnits, Unit, unit

SUBJ = "subj"
ROLES = ("agent", "theme", "goal", "circumstance")  # of a meaning's arguments, in their order


class Spec(StrEnum):
    """Figure 5's fragment specifications, and the open slot."""

    WORD = "word"
    FIXWORDS = "fixwords"
    FIRSTWORDS = "firstwords"
    MORPHWORD = "morphword"
    SEM = "sem"
    EQSUBJ = "eqsubj"
    SLOT = "slot"


@dataclass(slots=True, eq=False)
class Fragment:
    bit: int
    function: str  # empty for a modifier, which may come under any function
    alternative: str
    changed: Alternative | None
    spec: Spec
    words: tuple[str, ...]
    concepts: int
    marks: frozenset[str]
    form: str  # the usual form of its head,
    determiner: tuple[str, ...]  # its usual determiners,
    companions: tuple[str, ...]  # and the other words that it must have
    weight: float
    optional: bool

    def __str__(self) -> str:
        named = (self.form,) if self.form else self.words
        return " ".join([*sorted(self.marks)[:1], *named]) or self.spec.value


class Inner(NamedTuple):
    """The place of one word within a canned phrase: its head there, if it has one, and its relation."""

    head: int | None
    relation: str


@dataclass(slots=True, eq=False)
class Idiom:
    name: str
    meaning: str
    kind: str
    record: Data  # the full form, as a grammar file would have it
    thread: frozenset[str]
    fragments: tuple[Fragment, ...]
    required: int
    removed: tuple[str, ...]
    sem_units: SemUnits
    slots: Mapping[str, str]  # the node of each open slot
    newbindings: Mapping[str, tuple[str, ...]]
    words: tuple[str, ...] = ()  # of a canned phrase
    inner: tuple[Inner, ...] = ()

    def __repr__(self) -> str:
        return f"<{self.record['spelling']}>"


def compile_idiom(record: Data, grammar: Grammar, words_of: Callable[[str], list[str]]) -> Idiom:
    """`words_of` cuts a text into the words that idioms compare."""
    stats = record.get("fragments", ())
    fragments = tuple(
        _fragment(1 << index, data, grammar, words_of)
        for index, data in enumerate(data for data in stats if "removeimpulse" not in data)
    )
    units, slots = _substitutions(record)
    return Idiom(
        name=record["name"],
        meaning=record.get("meaning") or ", ".join(each.predicate for each in units.units),
        kind=record["kind"],
        record=record,
        thread=frozenset(word for text in record.get("thread", "").split() for word in words_of(text)[:1]),
        fragments=fragments,
        required=sum(fragment.bit for fragment in fragments if not fragment.optional),
        removed=tuple(data["removeimpulse"] for data in stats if "removeimpulse" in data),
        sem_units=units,
        slots=slots,
        newbindings={node: tuple(path.split("/")) for node, path in record.get("newbindings", {}).items()},
    )


def _fragment(bit: int, data: Data, grammar: Grammar, words_of: Callable[[str], list[str]]) -> Fragment:
    def each_word(key: str) -> tuple[str, ...]:
        return tuple(word for text in data.get(key, ()) for word in words_of(text)[:1])

    spec = next(spec for spec in Spec if spec.value in data)
    words: tuple[str, ...] = ()
    if spec in (Spec.WORD, Spec.FIXWORDS, Spec.FIRSTWORDS):
        words = tuple(words_of(data[spec]))
    elif spec is not Spec.SEM and spec is not Spec.EQSUBJ:
        words = each_word(spec) if spec is Spec.MORPHWORD else (data[spec],)
    changed = None
    if function := data.get("changeimpulse"):
        new = {"mark": ["any"], **data.get("new", {})}
        changed = ImpulseCompiler(grammar.features).valency({function: new}, {}).impulses[0].alternatives[0]
    return Fragment(
        bit=bit,
        function=data.get("morespecific") or data.get("changeimpulse", ""),
        alternative=data.get("alternative", ""),
        changed=changed,
        spec=spec,
        words=words,
        concepts=grammar.lexicon.concept_mask(data.get("sem", ())),
        marks=frozenset(" ".join(words_of(mark)) for mark in data.get("mark", ())),
        form=data.get("form", ""),
        determiner=each_word("determiner"),
        companions=each_word("with"),
        weight=data.get("weight", 10),
        optional=data.get("optional", False),
    )


def _substitutions(record: Data) -> tuple[SemUnits, dict[str, str]]:
    """The idiom's sem-units and the nodes of its slots; a meaning is short for one sem-unit."""
    slots = {data["slot"]: data["slot"] for data in record.get("fragments", ()) if "slot" in data}
    if written := record.get("sem-units"):
        units = tuple(unit(node, text) for node, text in sorted(written.items()))
        return SemUnits(units, record.get("main", units[0].node), record.get("bindings", {})), slots
    predicate, arguments = read_meaning(record.get("meaning") or "-".join(record["name"].split()))
    roles = ROLES if len(arguments) > 1 or record.get("verbal") else ROLES[1:]
    bound = dict(zip(roles, (argument.partition("'")[0] for argument in arguments), strict=False))
    bindings = {SUBJ: SUBJECT, **record.get("bindings", {})}
    nodes = {slot: slot.partition("'")[0] for slot in slots}
    return SemUnits((Unit("main", predicate, bound),), "main", bindings), nodes
