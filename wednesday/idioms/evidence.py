"""What tells an idiom from its literal twin. Each piece of evidence is a name, to which `Tendencies` gives a weight."""

from collections.abc import Iterable, Iterator, Sequence
from enum import StrEnum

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
    evidence = {
        ALWAYS,
        f"gap:{min(len(between), 4)}",
        *_cues(record, {key for at in others for key in wording.keys[at]}),
        *(f"word:{wording.lemmas[at]}" for at in others),
        *(f"form:{wording.forms[at]}" for at in own),
        *(f"between:{wording.forms[at]}" for at in between[:4]),
        *(f"near:{name}" for at in nouns for name in grammar.lexicon.concept_names(wording.concepts[at])),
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


def _cues(record: Data, keys: set[str]) -> Iterator[str]:
    for option, name in (("literal", "literal-cue"), ("cues", "idiomatic-cue")):
        count = len(keys.intersection(map(str.casefold, record.get(option, ()))))
        yield from (f"{name}:{number + 1}" for number in range(min(count, MOST_CUES)))
