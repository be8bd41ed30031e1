"""An idiom in Stock's full form, compiled."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from enum import StrEnum
from typing import NamedTuple

from wednesday.grammar import Grammar
from wednesday.grammar.idiom_lines import SUBJECT, node_of, read_meaning
from wednesday.grammar.impulses import ANY_MARK, Alternative, ImpulseCompiler
from wednesday.grammar.inheritance import Data
from wednesday.grammar.profiles import Profile
from wednesday.grammar.sem_units import SemUnits, Unit, unit

SUBJ = "subj"
VERB_PARTICLE = "verb-particle"
ROLES = ("agent", "theme", "goal", "circumstance")  # of a meaning's arguments, in their order
WordsOf = Callable[[str], list[str]]  # cuts a text into the words that idioms compare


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
    label: str  # for people
    function: str  # empty for a modifier, which may come under any function
    alternative: str
    changed: Alternative | None
    relaxes: Profile | None
    spec: Spec
    words: tuple[str, ...]  # or the name of a slot
    concepts: int
    marks: frozenset[str]
    form: str  # the usual form of a head that is a noun,
    determiners: tuple[str, ...]  # its usual determiners,
    companions: tuple[str, ...]  # and the other words that it must have
    possessor: bool
    weight: float
    optional: bool


class Part(NamedTuple):
    """One word in the analysis of a dictionary form. `head` is an index among the parts, and -1 for the thread."""

    keys: frozenset[str]
    cat: str
    upos: str
    head: int


@dataclass(slots=True, eq=False)
class Idiom:
    record: Data  # the full form, as a grammar file would have it
    name: str
    meaning: str
    kind: str
    thread: frozenset[str]
    verbal: bool
    fragments: tuple[Fragment, ...]
    required: int
    removed: frozenset[str]
    sem_units: SemUnits
    newbindings: Mapping[str, tuple[str, ...]]
    parts: tuple[Part, ...] = ()

    @property
    def canned(self) -> bool:
        return not self.thread

    def among(self, bits: int) -> list[Fragment]:
        return [fragment for fragment in self.fragments if fragment.bit & bits]

    def has(self, spec: Spec) -> bool:
        return any(fragment.spec is spec for fragment in self.fragments)

    def __repr__(self) -> str:
        return f"<{self.record['spelling']}: {self.record.get('thread', '')}>"


def compile_idiom(record: Data, grammar: Grammar, words_of: WordsOf) -> Idiom:
    stats = record.get("fragments", ())
    present = [stat for stat in stats if "removeimpulse" not in stat]
    fragments = tuple(_fragment(1 << index, stat, grammar, words_of) for index, stat in enumerate(present))
    verbal = record.get("verbal", bool(stats))
    sem_units = _sem_units(record, verbal)
    return Idiom(
        record=record,
        name=record["name"],
        meaning=record.get("meaning") or ", ".join(each.predicate for each in sem_units.units),
        kind=record["kind"],
        thread=frozenset(word for text in record.get("thread", "").split() for word in words_of(text)[:1]),
        verbal=verbal,
        fragments=fragments,
        required=sum(fragment.bit for fragment in fragments if not fragment.optional),
        removed=frozenset(stat["removeimpulse"] for stat in stats if "removeimpulse" in stat),
        sem_units=sem_units,
        newbindings={node: tuple(path.split("/")) for node, path in record.get("newbindings", {}).items()},
    )


def _fragment(bit: int, stat: Data, grammar: Grammar, words_of: WordsOf) -> Fragment:
    def each_word(key: str) -> tuple[str, ...]:
        return tuple(word for text in stat.get(key, ()) for word in words_of(text)[:1])

    spec = next(spec for spec in Spec if spec.value in stat)
    words: tuple[str, ...] = ()
    match spec:
        case Spec.WORD | Spec.FIXWORDS | Spec.FIRSTWORDS:
            words, label = tuple(words_of(stat[spec])), stat[spec]
        case Spec.MORPHWORD:
            words, label = each_word(spec), stat.get("form") or stat[spec][-1]
        case Spec.SLOT:
            words, label = (stat[spec],), stat[spec]
        case Spec.SEM:
            label = "|".join(stat[spec]).upper()
        case Spec.EQSUBJ:
            label = "the subject's own"
    changed, waived = None, dict.fromkeys(stat.get("relaxes", ()), 1.0)
    if function := stat.get("changeimpulse"):
        impulses = {function: {"mark": [ANY_MARK], **stat["new"]}}
        changed = ImpulseCompiler(grammar.features).valency(impulses, {}).impulses[0].alternatives[0]
    return Fragment(
        bit=bit,
        label=stat.get("text") or " ".join([*stat.get("mark", ())[:1], label]),
        function=stat.get("morespecific") or stat.get("changeimpulse", ""),
        alternative=stat.get("alternative", ""),
        changed=changed,
        relaxes=Profile("idiom", waived, grammar.data["constraints"], grammar.features) if waived else None,
        spec=spec,
        words=words,
        concepts=grammar.lexicon.concept_mask(stat.get("sem", ())),
        marks=frozenset(" ".join(words_of(mark)) for mark in stat.get("mark", ())),
        form=" ".join(words_of(stat.get("form", ""))),
        determiners=each_word("determiner"),
        companions=each_word("with"),
        possessor=stat.get("possessor", False),
        weight=stat.get("weight", 10),
        optional=stat.get("optional", False),
    )


def _sem_units(record: Data, verbal: bool) -> SemUnits:
    """A meaning is short for one sem-unit. Without one, the name is the predicate, and the slots its arguments."""
    if written := record.get("sem-units"):
        units = tuple(unit(node, text) for node, text in sorted(written.items()))
        return SemUnits(units, record.get("main", units[0].node), record.get("bindings", {}))
    if record.get("meaning"):
        predicate, arguments = read_meaning(record["meaning"])
    else:
        slots = [stat["slot"] for stat in record.get("fragments", ()) if "slot" in stat]
        predicate = "-".join(word for word in record["spelling"].split() if word not in slots)
        arguments = [*[SUBJECT] * verbal, *slots]
    roles = ROLES if len(arguments) > 1 or verbal else ROLES[1:]
    bound = dict(zip(roles, map(node_of, arguments), strict=False))
    return SemUnits((Unit("main", predicate, bound),), "main", {SUBJ: SUBJECT, **record.get("bindings", {})})
