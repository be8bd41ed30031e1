"""Lookahead for idioms: which of them a sentence could have, and what they add to its lattice. It decides nothing."""

from collections.abc import Iterator
from dataclasses import replace

from wednesday.chart.context import Unweighted
from wednesday.chart.lattice import LexicalItem
from wednesday.idioms.dictionary import Dictionary
from wednesday.idioms.entry import VERB_PARTICLE, Idiom
from wednesday.idioms.matching import is_passive
from wednesday.idioms.wording import Wording

# The learned weights have seldom met an idiom, and its words are likely to belong together whether it is meant or not.
# These are the shares of their cost that remain when the words stand side by side, and when they are only near.
SIDE_BY_SIDE, NEAR = 0.08, 0.3
PARTICLE = 0.4  # next to its verb; the weights know particles, and a preposition is often just that
REACH = 8  # words


def prepare(wording: Wording, dictionary: Dictionary, hopeless: bool) -> list[Idiom]:
    """The idioms to watch for."""
    lattice = wording.lattice
    idioms = [idiom for number in dictionary.called_by(wording, hopeless) for idiom in dictionary.compiled(number)]
    shares: dict[tuple[int, int], float] = {}
    added: list[LexicalItem] = []
    for idiom in idioms:
        for places in _placements(idiom, wording):
            for pair, share in _favoured(idiom, places, wording, dictionary):
                shares[pair] = min(share, shares.get(pair, 1.0))
            if idiom.kind == VERB_PARTICLE:
                continue
            added += _listed(idiom, places, wording)
            if run := _hyphenated(places, wording):
                added += _canned(idiom, run, wording, dictionary)
    lattice.context.favour(shares)
    for idiom in idioms:
        added += _participles(idiom, wording)
        for run in wording.runs(dictionary.canned_forms(idiom.record)) if idiom.canned else ():
            added += _canned(idiom, run, wording, dictionary)
    lattice.items += added
    return idioms


def _placements(idiom: Idiom, wording: Wording) -> Iterator[list[int]]:
    """For each word that could be the thread, the nearest word for each part, if all are within reach."""
    parts = idiom.parts
    for thread in wording.find(idiom.thread) if parts else ():
        places = {index: thread for index, part in enumerate(parts) if part.head < 0}
        pending = list(places)
        while pending:
            head = pending.pop()
            for index in (index for index, part in enumerate(parts) if part.head == head):
                at = wording.nearest(parts[index].keys, places[head] + index - head, places.values())
                if at is not None and abs(at - places[head]) <= REACH:
                    places[index] = at
                    pending.append(index)
        if len(places) == len(parts):
            yield [places[index] for index in range(len(parts))]


def _favoured(
    idiom: Idiom, places: list[int], wording: Wording, dictionary: Dictionary
) -> Iterator[tuple[tuple[int, int], float]]:
    """Eases the readings that an idiom needs, and gives the dependencies to ease, each with its share."""
    share = SIDE_BY_SIDE if _side_by_side(places, wording) else NEAR
    if idiom.kind == VERB_PARTICLE:
        last = wording.lattice.words[max(places)]
        if last.token.form not in dictionary.conventions.get("particles", ()):
            share = PARTICLE if share == SIDE_BY_SIDE and last.form == last.token.form else 1.0
    for part, at in zip(idiom.parts, places, strict=True):
        _favour_category(wording, at, part.cat, share)
        if part.head >= 0:
            yield (at, places[part.head]), share
        elif share == SIDE_BY_SIDE:
            yield from ((pair, share) for pair in _inherited(at, places, wording))


def _inherited(thread: int, places: list[int], wording: Wording) -> Iterator[tuple[int, int]]:
    """If the weights took another of its words for the Main, the thread may have that word's head and dependents."""
    attach, length = wording.lattice.context.attach, wording.lattice.length
    likeliest = [max(range(length + 1), key=attach[at].__getitem__) for at in range(length)]
    for main in places if likeliest[thread] in places and attach[thread][length] < 0 else ():
        if likeliest[main] not in places:
            yield thread, likeliest[main]
            yield from ((at, thread) for at in range(length) if likeliest[at] == main and at not in places)


def _side_by_side(places: list[int], wording: Wording) -> bool:
    between = [at for at in range(places[0], places[-1]) if at not in places]
    return places == sorted(places) and all(wording.upos[at] in ("DET", "PRON") for at in between)


def _favour_category(wording: Wording, at: int, cat: str, share: float) -> None:
    items = [item for item in wording.lattice.items if item.start == at == item.head and item.reading.cat == cat]
    relief = -max((item.weight for item in items), default=0.0) * (1 - share)
    for item in items if relief > 0 else ():
        item.weight += relief


def _listed(idiom: Idiom, places: list[int], wording: Wording) -> Iterator[LexicalItem]:
    """A second reading for an entry of several words that the lexicon has for the whole idiom."""
    for item in wording.lattice.items:
        if len(item.words) > 1 and item.start <= min(places) and max(places) < item.end:
            yield replace(item, idiom=idiom)


def _participles(idiom: Idiom, wording: Wording) -> Iterator[LexicalItem]:
    """A second reading for a passive participle straight after its own object, as in "the strings pulled"."""
    objects = [at for each in idiom.fragments if each.function == "obj" for at in wording.heads(each)]
    for item in wording.lattice.items if objects and not idiom.record.get("not-passive") else ():
        follows = any(0 < item.head - at <= 2 for at in objects)
        if follows and is_passive(item.reading) and wording.key(item.reading.lemma) in idiom.thread:
            yield replace(item, idiom=idiom)


def _hyphenated(places: list[int], wording: Wording) -> list[int]:
    """The words of an idiom that hyphens have made into a canned phrase, as in "an off-the-cuff remark"."""
    stretch = range(min(places), max(places) + 1)
    joints = {wording.forms[at] for at in stretch[1::2]}
    return list(stretch[::2]) if joints == {"-"} and len(stretch) % 2 else []


def _canned(idiom: Idiom, run: list[int], wording: Wording, dictionary: Dictionary) -> Iterator[LexicalItem]:
    """A canned phrase is an entry of several words."""
    lattice, start, end = wording.lattice, run[0], run[-1] + 1
    head, inner = _inner_tree(run, lattice.context, lattice.length)
    inner |= {at: (head, "punct") for at in range(start, end) if at not in run}
    words = tuple(lattice.words[start:end])
    for reading in dictionary.canned_readings(idiom):
        yield LexicalItem(words, start, end, head, reading, "", reading.weight, reading.weight, inner, idiom)


def _inner_tree(run: list[int], context: Unweighted, length: int) -> tuple[int, dict[int, tuple[int, str]]]:
    """The head of a canned phrase and the dependencies within it, by the learned weights; without them, flat."""
    attach = context.attach
    outside = [at for at in range(length + 1) if not run[0] <= at <= run[-1]]

    def headship(word: int) -> float:
        return max(attach[word][at] for at in outside) - max((attach[word][at] for at in run if at != word), default=0)

    joined, inner = [max(run, key=headship)], {}
    while loose := [word for word in run if word not in joined]:
        word, host = max(((w, h) for w in loose for h in joined), key=lambda pair: attach[pair[0]][pair[1]])
        inner[word] = (host, context.likeliest_relation(word, host) or "fixed")
        joined.append(word)
    return joined[0], inner
