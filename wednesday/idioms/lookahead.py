"""Lookahead for idioms: leaves out of the tables those whose words a sentence does not have."""

from collections.abc import Iterator

from wednesday.chart.lattice import Lattice, LexicalItem
from wednesday.idioms.dictionary import Dictionary
from wednesday.idioms.entry import Idiom
from wednesday.idioms.matching import Matcher

REACH = 8  # words; the learned weights are softened between a thread and a fragment this close


def prepare(lattice: Lattice, dictionary: Dictionary, matcher: Matcher, hopeless: bool) -> list[Idiom]:
    """The idioms to watch for. Canned phrases go straight into the lattice, as entries of several words."""
    keys = {key for keys in matcher.keys for key in keys}
    idioms = []
    for number in dictionary.called_by(keys, hopeless):
        record = dictionary.records[number]
        if record.get("fixed") and not any(_occurrences(tuple(dictionary.words_of(record["spelling"])), matcher)):
            continue
        if idiom := dictionary.idiom(number):
            idioms.append(idiom)
            lattice.items += _canned(idiom, lattice, dictionary, matcher) if idiom.words else ()
    lattice.context.favour([pair for idiom in idioms for pair in _collocations(idiom, matcher)])
    return idioms


def _occurrences(words: tuple[str, ...], matcher: Matcher) -> Iterator[list[int]]:
    """Hyphens and commas between the words do not matter."""
    positions = [at for at, is_word in enumerate(matcher.is_word) if is_word]
    for start in range(len(positions) - len(words) + 1 if words else 0):
        found = positions[start : start + len(words)]
        if all(matcher.forms[at] == word for at, word in zip(found, words, strict=True)):
            yield found


def _canned(idiom: Idiom, lattice: Lattice, dictionary: Dictionary, matcher: Matcher) -> Iterator[LexicalItem]:
    for found in _occurrences(idiom.words, matcher):
        start, end = found[0], found[-1] + 1
        head = next(at for at, inner in zip(found, idiom.inner, strict=True) if inner.head is None)
        arcs = {at: (found[to], name) for at, (to, name) in zip(found, idiom.inner, strict=True) if to is not None}
        for reading in dictionary.canned_readings(idiom):
            item = LexicalItem(
                tuple(lattice.words[start:end]), start, end, head, reading, "", reading.weight, reading.weight
            )
            item.idiom, item.inner = (
                idiom,
                {at: arcs.get(at, (head, "punct")) for at in range(start, end) if at != head},
            )
            yield item


def _collocations(idiom: Idiom, matcher: Matcher) -> Iterator[tuple[int, int]]:
    """Words that an idiom would join are likelier to belong together, whether it is meant or not."""
    threads = [at for at, keys in enumerate(matcher.keys) if not keys.isdisjoint(idiom.thread)]
    heads = [matcher.heads(fragment) for fragment in idiom.fragments if fragment.form]
    for thread in threads:
        nearest = [min(found, key=lambda at: abs(at - thread), default=thread) for found in heads]
        if all(0 < abs(at - thread) <= REACH for at in nearest):
            yield from ((at, thread) for at in nearest)
