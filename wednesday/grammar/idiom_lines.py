"""The one line in which an idiom is written: `NAME: meaning(subject, SLOT); option; option`."""

import re
from collections.abc import Iterator
from itertools import islice, product

from wednesday.errors import unknown
from wednesday.grammar.inheritance import Data
from wednesday.text.characters import normalised

SUBJECT = "subject"
MOST_SPELLINGS = 12
_MEANING = re.compile(r"\s*([^()]+?)\s*(?:\(([^()]*)\))?\s*")
_FLAGS: dict[str, Data] = {
    "no-passive": {"not-passive": True},
    "fixed": {"fixed": True},
    "rigid": {"flexibility": "rigid"},
    "flexible": {"flexibility": "flexible"},
}
_VALUED = ("prior", "literal", "cues", SUBJECT)


def read_line(line: str) -> Data:
    """
    >>> read_line("die(subject); no-passive; prior 0.8")
    {'meaning': 'die(subject)', 'not-passive': True, 'prior': '0.8'}
    """
    meaning, *options = (" ".join(part.split()) for part in line.split(";"))
    data: Data = {"meaning": meaning}
    for option in filter(None, options):
        name, _, value = option.partition(" ")
        if name in _VALUED:
            data[name] = value
        elif option in _FLAGS:
            data |= _FLAGS[option]
        else:
            raise ValueError(unknown("option", name, [*_FLAGS, *_VALUED]))
    return data


def read_meaning(meaning: str) -> tuple[str, list[str]]:
    """
    >>> read_meaning("tease(subject, SOMEONE)")
    ('tease', ['subject', 'SOMEONE'])
    """
    if not (match := _MEANING.fullmatch(meaning)):
        raise ValueError(f'the meaning "{meaning}" should read predicate(subject, SLOT)')
    return match[1], [argument.strip() for argument in (match[2] or "").split(",") if argument.strip()]


def meaning_faults(name: str, idiom: Data) -> Iterator[str]:
    """The arguments of a meaning that are no slots of its idiom."""
    slots = {SUBJECT, *(word.strip(",") for word in name.replace("/", " ").split() if word.isupper())}
    slots |= {fragment["slot"] for fragment in idiom.get("fragments", ()) if "slot" in fragment}
    slots |= {node_of(slot) for slot in slots}
    arguments = read_meaning(idiom["meaning"])[1] if idiom.get("meaning") else ()
    return (unknown("slot", argument, slots) for argument in arguments if argument not in slots)


def spellings(name: str) -> list[str]:
    """
    >>> spellings("give a call/ring")
    ['give a call', 'give a ring']
    """
    choices = [word.split("/") if word.strip("/") == word else [word] for word in name.split()]
    return [" ".join(words) for words in islice(product(*choices), MOST_SPELLINGS)]


def slot_of(word: str) -> str:
    """A slot's name without its number or the punctuation beside it: SOMEONE2 is a SOMEONE."""
    return re.sub(r"[\d,]", "", word).replace("’", "'")


def node_of(slot: str) -> str:
    """SOMEONE'S is SOMEONE in a meaning."""
    return slot.replace("’", "'").partition("'")[0]


def fold(word: str) -> str:
    """A word as idioms compare it."""
    return normalised(word).casefold()
