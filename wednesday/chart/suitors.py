"""The words that want a Main most, and what it costs to leave them out of its phrase.

A clause that starts after its subject, or closes before its object, is as sound as the whole one and has the same
score. The subject's loss would show only when the clause became a dependent, and by then it has been extended in every
way. A space's `gathers` lets the search charge that loss at once. Sets of words are bit masks.
"""

from wednesday.chart.lattice import Lattice
from wednesday.grammar.networks import Space

MOST = 4.0  # for one word, since a wider space may yet take it in another relation


class Suitors:
    def __init__(self, lattice: Lattice) -> None:
        spaces = lattice.grammar.networks.spaces.values()
        self._gathered_before = {relation for space in spaces for relation in space.gathers[0]}
        context, self._place = lattice.context, lattice.place
        self._of: list[list[tuple[int, str]]] = [[] for _ in range(lattice.length + 2)]
        self.all = [0] * (lattice.length + 2)
        self._regrets = []
        topics = _possible_topics(lattice)
        for word, head in enumerate(context.likeliest_heads):
            self._regrets.append(min(MOST, context.regret(word, head, head + 1, -1)))
            self.all[head] |= 1 << word
            if head < lattice.length and not (word < head and word in topics):
                self._of[head].append((word, context.likeliest_relation(word, head) or ""))
        self._gathered: dict[tuple[int, Space], tuple[int, int]] = {}
        self._losses = {0: 0.0}

    def gathered(self, head: int, space: Space) -> tuple[int, int]:
        """Those before a Main and those after it that only this space could take."""
        found = self._gathered.get((head, space))
        if found is None:
            before = after = 0
            for word, relation in self._of[head]:
                if word > head:
                    after |= (relation in space.gathers[1]) << word
                elif relation in space.gathers[0]:
                    before |= 1 << word
                elif relation in self._gathered_before:  # a wider space takes it, and so all that precedes it
                    before = 0
            found = self._gathered[head, space] = before, after
        return found

    def loss(self, words: int, start: int, end: int) -> float:
        """What those of some words that lie outside a span must pay for their next best heads."""
        words &= ~((1 << self._place[end]) - (1 << self._place[start]))
        loss = self._losses.get(words)
        if loss is None:
            loss = self._losses[words] = sum(each for at, each in enumerate(self._regrets) if words >> at & 1)
        return loss


def _possible_topics(lattice: Lattice) -> set[int]:
    """The wh-words and the words that may be above them, which reach their heads through a gap."""
    heads, attach, found = lattice.context.likeliest_heads, lattice.context.attach, set()
    for wh in {item.head for item in lattice.items if item.reading.sense.paths.focus and item.weight > -MOST}:
        for word in (wh, *(at for at in range(len(heads)) if attach[wh][at] > -MOST)):
            while word < len(heads) and word not in found:
                found.add(word)
                word = heads[word]
    return found
