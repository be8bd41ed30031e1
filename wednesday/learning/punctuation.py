"""Settles by vote where commas and stops attach, when treebanks follow different conventions.

Left alone, the network learns to guess a sentence's treebank from its topic, and is unsure of every comma.
"""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from wednesday.learning.treebank import Tree

_SEPARATORS = frozenset(",;:.!?")
_QUORUM = 10  # a treebank with fewer marks in some setting has no convention for it


class _Mark(NamedTuple):
    position: int
    setting: tuple[object, ...]
    options: dict[str, int]  # the head that each convention would give it


def harmonised(treebanks: Sequence[Sequence[Tree]]) -> list[list[Tree]]:
    """The same trees, with the commonest convention applied in each setting on which two treebanks disagree."""
    votes: defaultdict[tuple[object, ...], list[Counter[str]]] = defaultdict(lambda: [Counter() for _ in treebanks])
    for index, trees in enumerate(treebanks):
        for tree in trees:
            for position, setting, options in _marks(tree):
                votes[setting][index].update(name for name, head in options.items() if head == tree[position].head)
    winners = {
        setting: _commonest(sum(ballots, Counter()))
        for setting, ballots in votes.items()
        if len({_commonest(ballot) for ballot in ballots if ballot.total() >= _QUORUM}) > 1
    }

    def settled(tree: Tree) -> Tree:
        words = list(tree)
        for position, setting, options in _marks(tree):
            if setting in winners:
                words[position] = tree[position]._replace(head=options[winners[setting]])
        return words

    return [[settled(tree) for tree in trees] for trees in treebanks]


def _commonest(ballot: Counter[str]) -> str:
    return max(sorted(ballot), key=ballot.__getitem__)


def _marks(tree: Tree) -> Iterator[_Mark]:
    """Each separator, with the widest phrases that end just before it and begin just after it."""
    ending, beginning = _widest_phrases(tree)
    words = [number for number, word in enumerate(tree, 1) if word.relation != "punct"]
    heads = {word.head for word in tree}
    for number, word in enumerate(tree, 1):
        if word.relation != "punct" or word.form not in _SEPARATORS or number in heads:
            continue
        sides = {
            "left": ending.get(max((other for other in words if other < number), default=0)),
            "right": beginning.get(min((other for other in words if other > number), default=0)),
        }
        setting: list[object] = [word.form]
        options: dict[str, int] = {}
        for side, top in sides.items():
            if top is not None:
                head = tree[top - 1].head
                setting += [side, head > top, head == 0, side == "right" and tree[top - 1].relation == "conj"]
                options |= {side: top, f"head of {side}": head} if head else {side: top}
        yield _Mark(number - 1, tuple(setting), options)


def _widest_phrases(tree: Tree) -> tuple[dict[int, int], dict[int, int]]:
    """The top of the widest phrase that ends at each word, and of the widest that begins there."""
    spans: dict[int, tuple[int, int]] = {}
    for number, word in enumerate(tree, 1):
        top = number if word.relation != "punct" else 0
        while top:
            spans[top] = spans.get(top, (number,))[0], number
            top = tree[top - 1].head
    by_width = sorted(spans, key=lambda top: spans[top][1] - spans[top][0])
    return {spans[top][1]: top for top in by_width}, {spans[top][0]: top for top in by_width}
