"""What tells an idiom from its literal twin. Each piece of evidence is a name, to which `Tendencies` gives a weight."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from enum import StrEnum
from functools import lru_cache

from wednesday.grammar import Grammar
from wednesday.grammar.idiom_lines import SUBJECT, slot_of
from wednesday.grammar.inheritance import Data
from wednesday.idioms.activation import Activation
from wednesday.idioms.entry import Idiom, Spec
from wednesday.idioms.wording import Wording

ALWAYS = "bias"
MOST_CUES = 3
WINDOW = 8  # words on each side whose semantic classes count


class Departure(StrEnum):
    """The ways in which a use may differ from the dictionary form."""

    PASSIVE = "passive"
    RELATIVE = "relative"  # a fragment is the noun that the thread modifies
    ORDER = "order"
    INSERTION = "insertion"
    NUMBER = "number"
    DETERMINER = "determiner"
    MODIFIER = "modifier"
    COMPLEMENT = "complement"  # a phrase or clause hangs on one of its nouns
    ARGUMENT = "argument"  # the verb has an object that the idiom has no place for


def of_sentence(record: Data, wording: Wording, words: Iterable[int], grammar: Grammar) -> list[str]:
    """The evidence around an idiom that lies on some words. It takes no parse, so it can be learned from many rows."""
    own = wording.place(record["calls"], list(words))
    first, last, length = min(own), max(own), len(wording.forms)
    others = [at for at in range(length) if wording.is_word[at] and at not in own]
    between = [at for at in range(first, last) if at not in own]
    nouns = [at for at in others if wording.upos[at] == "NOUN" and first - WINDOW <= at <= last + WINDOW]
    near = {name for at in nouns for name in grammar.lexicon.concept_names(wording.concepts[at])}
    evidence = {
        ALWAYS,
        f"gap:{min(len(between), 4)}",
        *_cues(record, {key for at in others for key in wording.keys[at]}, near, grammar),
        *(f"word:{wording.lemmas[at]}" for at in others),
        *(f"form:{wording.forms[at]}" for at in own),
        *(f"between:{wording.forms[at]}" for at in between[:4]),
        *(f"near:{name}" for name in near),
    }
    for side, at in (("before", first - 1), ("after", last + 1)):
        evidence |= {f"{side}:{wording.lemmas[at]}", f"{side}:{wording.upos[at]}"} if 0 <= at < length else {side}
    if verbs := [at for at in others if first - 4 <= at < first and wording.upos[at] in ("VERB", "AUX")]:
        evidence.add(f"verb:{wording.lemmas[verbs[-1]]}")
        evidence |= {f"verb-class:{name}" for name in grammar.lexicon.concept_names(wording.concepts[verbs[-1]])}
    if any(wording.lattice.words[at].form[0].isupper() for at in own if at):
        evidence.add("capital")
    return sorted(evidence)


def of_rivals(idiom: Idiom, others: Iterable[Idiom], wording: Wording, words: Sequence[int]) -> Iterator[str]:
    """Of two idioms on the same words, the longer is the likelier."""
    own = set(wording.place(idiom.record["calls"], words))
    for other in others:
        places = wording.place(other.record["calls"], words)
        is_whole = len(places) == len(other.record["calls"]) and max(places) - min(places) < len(places) + 3
        if is_whole and own < set(places):
            yield "within-longer"
            return


def of_process(process: Activation, grammar: Grammar) -> Iterator[str]:
    """The evidence that only the chart has: the idiom's form, and the classes of its subject and of its slots."""
    record = process.idiom.record
    yield from process.departures
    unfilled = process.idiom.among(~process.matched)
    if any(each.spec is Spec.SLOT and each.function not in ("", process.subject_is) for each in unfilled):
        yield "empty-slot"
    for slot, concepts in process.fillers:
        names = grammar.lexicon.concept_names(concepts)
        role = SUBJECT if slot == SUBJECT else "slot"
        yield from (f"{role}:{name}" for name in names)
        usual = record.get(SUBJECT) if slot == SUBJECT else None
        usual = usual or grammar.data["conventions"].get("fillers", {}).get(slot_of(slot))
        if usual and len(names) > 1 and set(usual).isdisjoint(names):  # the topmost concept alone rules nothing out
            yield f"unusual-{role}"


def _cues(record: Data, keys: set[str], near: set[str], grammar: Grammar) -> Iterator[str]:
    """An entry lists what its literal uses speak of, so it tells something when a sentence has none of that."""
    literal, idiomatic = (keys.intersection(map(str.casefold, record.get(name, ()))) for name in ("literal", "cues"))
    for name, found in (("literal-cue", literal), ("idiomatic-cue", idiomatic)):
        yield from (f"{name}:{number + 1}" for number in range(min(len(found), MOST_CUES)))
    if record.get("literal") and not literal:
        yield "no-literal-cue"
        if near & _classes_of(tuple(record["literal"]), grammar):
            yield "literal-class"


@lru_cache(maxsize=2000)
def _classes_of(cues: tuple[str, ...], grammar: Grammar) -> set[str]:
    """The semantic classes that several of the nouns among some cues belong to."""
    lexicon = grammar.lexicon
    entries = [lexicon.classes.resolve(senses[0]) for cue in cues for senses in lexicon.words.get(cue, {}).values()]
    counts = Counter(name for entry in entries if "NOUN" in entry.get("upos", ()) for name in entry.get("sem", ()))
    return {name for name, count in counts.items() if count > 1} - set(grammar.data["conventions"].get("vague", ()))
