"""The learned weights of one sentence, in the form that the chart adds up.

Every weight is relative to the word's best choice, so an edge's score is how far it falls short of the ideal, and
`outside` says how much more any analysis around it must lose. Together they make best-first an A* search.
"""

import math
from collections.abc import Mapping, Sequence

import numpy as np

from wednesday.weights import Context, Weights

# The weights are overconfident on constructions that they have seldom seen. Tempering leaves small costs alone and
# flattens large ones, so that agreement and selection can overrule them. Lower is flatter.
HEAD_TEMPER, RELATION_TEMPER, TAG_TEMPER = 8.0, 2.0, 8.0
POSITION_SHARE = 0.2  # the weights already know word order, so the lexicon's likelihood of a position counts less
DISPLACED_SHARE = 0.5  # treebanks have few long-distance dependencies, so the weights count less at a gap
UNSEEN = -1.0  # for a word that the weights did not see, being in a less likely split of its token


def tempered(weight: float, temper: float) -> float:
    return -temper * math.log1p(-weight / temper)


class Unweighted:
    """No learned weights: the lexicon's likelihoods alone. Position n is the root, and n + 1 any unseen word."""

    position_share = 1.0

    def __init__(self, length: int) -> None:
        self.root, self.unseen = length, length + 1
        self.attach = [[0.0] * (length + 2)] * (length + 2)
        self.likeliest_heads: list[int] = []

    def tag(self, position: int, tag: str) -> float:
        return 0.0

    def likeliest_tag(self, position: int) -> str | None:
        return None

    def relation(self, dependent: int, head: int, relations: Sequence[str]) -> tuple[str, float]:
        """The likeliest of some relations between two words, and its weight."""
        return relations[0], 0.0

    def likeliest_relation(self, dependent: int, head: int) -> str | None:
        return None

    def favour(self, shares: Mapping[tuple[int, int], float]) -> None:
        """Leaves some words only a share of what they must pay to depend on others."""

    def crown(self, word: int) -> None:
        """Makes one word the root, whatever the learned weights say."""
        self.attach = [[*row[: self.root], 0.0 if at == word else -50.0, row[-1]] for at, row in enumerate(self.attach)]

    def outside(self, start: int, end: int, head: int) -> float:
        return 0.0

    def regret(self, word: int, start: int, end: int, head: int) -> float:
        return 0.0

    def rightward(self, dependent: int, vertex: int) -> float:
        """The weight of a word's best head beyond a vertex, which is all that a waiting candidate can hope for."""
        return 0.0


class Weighted(Unweighted):
    position_share = POSITION_SHARE

    def __init__(self, weights: Weights, context: Context) -> None:
        length = len(context.heads)
        super().__init__(length)
        self._context, self._weights = context, weights
        self._tags = (context.tags - context.tags.max(axis=1, keepdims=True)).tolist()
        self._tag_index = {tag: index for index, tag in enumerate(weights.tags)}
        self._relation_index = {relation: index for index, relation in enumerate(weights.relations)}

        shortfall = np.maximum(context.heads - context.heads.max(axis=1, keepdims=True), -100).astype(float)
        self._heads = -HEAD_TEMPER * np.log1p(-shortfall / HEAD_TEMPER)
        self._relations: dict[tuple[int, int, Sequence[str]], tuple[str, float]] = {}
        self._eased: dict[tuple[int, int], float] = {}
        self._estimate()

    def favour(self, shares: Mapping[tuple[int, int], float]) -> None:
        # Where the weights did not expect a dependency, they know little of its relation either.
        self._eased |= {pair: math.sqrt(share) for pair, share in shares.items() if self._heads[pair] < 0}
        for pair, share in shares.items():
            self._heads[pair] *= share
        if shares:
            self._estimate()

    def crown(self, word: int) -> None:
        self._heads[:, -1] = self._heads[word] = -HEAD_TEMPER * 2
        self._heads[word, -1] = 0.0
        self._heads -= self._heads.max(axis=1, keepdims=True)
        self._estimate()

    def _estimate(self) -> None:
        heads, length = self._heads, len(self._heads)
        attach = np.full((length + 2, length + 2), UNSEEN)
        attach[:length, : length + 1] = heads
        self.attach = attach.tolist()
        beyond = np.full((length + 2, length + 1), -50.0)
        beyond[:, :length] = np.maximum.accumulate(attach[:, length - 1 :: -1], axis=1)[:, ::-1]
        self._rightward = beyond.clip(-50).tolist()

        # Each word's heads, best first, and for each head the words that want it most.
        self._ranked = np.argsort(-heads, axis=1, kind="stable").tolist()
        self._suitors: list[list[int]] = [[] for _ in range(length + 1)]
        self.likeliest_heads = [ranked[0] for ranked in self._ranked]
        for word, head in enumerate(self.likeliest_heads):
            self._suitors[head].append(word)
        self._outside: dict[tuple[int, int, int], float] = {}

    def tag(self, position: int, tag: str) -> float:
        if position == self.unseen:
            return UNSEEN
        if tag in self._tag_index:
            return tempered(self._tags[position][self._tag_index[tag]], TAG_TEMPER)
        related = [w for name, w in zip(self._tag_index, self._tags[position], strict=True) if name[:4] == tag[:4]]
        return tempered(max(related), TAG_TEMPER) if related else UNSEEN

    def likeliest_tag(self, position: int) -> str | None:
        return None if position == self.unseen else self._weights.tags[self._tags[position].index(0.0)]

    def relation(self, dependent: int, head: int, relations: Sequence[str]) -> tuple[str, float]:
        key = (dependent, head, relations)
        if key not in self._relations:
            unseen = self.unseen in (dependent, head)
            chosen, weight = (relations[0], 0.0) if unseen else self._choose(*key)
            self._relations[key] = chosen, weight * self._eased.get((dependent, head), 1.0)
        return self._relations[key]

    def _choose(self, dependent: int, head: int, relations: Sequence[str]) -> tuple[str, float]:
        row = self._context.relations(dependent, head)
        chosen, best = relations[0], -math.inf
        for relation in relations:
            index = self._relation_index.get(relation.partition(":")[0])
            if index is not None and row[index] > best:
                chosen, best = relation, row[index]
        return chosen, UNSEEN if best == -math.inf else tempered(best - max(row), RELATION_TEMPER)

    def likeliest_relation(self, dependent: int, head: int) -> str | None:
        if self.unseen in (dependent, head):
            return None
        row = self._context.relations(dependent, head).copy()
        if "root" in self._relation_index:
            row[self._relation_index["root"]] = -math.inf
        return self._weights.relations[row.index(max(row))]

    def outside(self, start: int, end: int, head: int) -> float:
        """What the words outside a span lose by the heads that lie buried in it, and what its Main does likewise."""
        lost = self._outside.get((start, end, head))
        if lost is None:
            lost = self.regret(head, start, end, -1) if start <= head < end else 0.0
            for buried in range(start, end):
                if buried != head:
                    for word in self._suitors[buried]:
                        if word < start or word >= end:
                            lost += self.regret(word, start, end, head)
            self._outside[start, end, head] = lost
        return lost

    def regret(self, word: int, start: int, end: int, head: int) -> float:
        """What one word must pay for its best head that is not buried in a span."""
        if word >= self.root:
            return 0.0
        for choice in self._ranked[word]:
            if choice < start or choice >= end or choice == head:
                break
        weight: float = self.attach[word][choice]
        return -weight

    def rightward(self, dependent: int, vertex: int) -> float:
        weight: float = self._rightward[dependent][vertex]
        return weight
