"""New gold trees cut from old ones. Treebanks are mostly long, tidy sentences; what people type is often neither."""

from collections.abc import Callable, Collection
from random import Random

from wednesday.learning.treebank import Tree, Word, subtree

_CLAUSES = frozenset({"advcl", "ccomp", "conj", "parataxis"})
_PHRASES = frozenset({"nsubj", "obj", "obl", "nmod", "appos"})
_OPTIONAL = frozenset({"acl", "advcl", "appos", "conj", "nmod", "obl", "parataxis", "discourse", "vocative"})
_LINKS = frozenset({"mark", "cc", "case", "punct"})


def variant(tree: Tree, random: Random) -> Tree:
    """The tree, or a clause or noun phrase of it, with fewer modifiers, perhaps in one case or without its stop."""
    draw = random.random()
    if draw < 0.4:
        tree = _cut_out(tree, _finite_clauses(tree), random)
    elif draw < 0.5:
        tree = _cut_out(tree, [top for top in _numbers(tree, _PHRASES) if tree[top - 1].upos == "NOUN"], random)
    if random.random() < 0.75:
        tree = _prune(tree, random)
    if random.random() < 0.25 and _ends_in_stop(tree):
        tree = tree[:-1]
    if random.random() < 0.15:
        tree = recased(tree, random.choice([str.lower, str.lower, str.upper]))
    return tree


def short_clause(tree: Tree, random: Random) -> Tree:
    """The main clause or another finite one, with few modifiers."""
    if random.random() < 0.4:
        tree = _cut_out(tree, _finite_clauses(tree), random)
    return _prune(_prune(tree, random), random)


def recased(tree: Tree, case: Callable[[str], str]) -> Tree:
    """The tree with every form in one case."""
    return [word._replace(form=case(word.form)) for word in tree]


def _numbers(tree: Tree, relations: Collection[str]) -> list[int]:
    return [number for number, word in enumerate(tree, 1) if word.relation in relations and word.head]


def _finite_clauses(tree: Tree) -> list[int]:
    return [top for top in _numbers(tree, _CLAUSES) if _stands_alone(tree, top)]


def _stands_alone(tree: Tree, top: int) -> bool:
    """A finite clause can, unless it shares the subject of another."""
    dependents = [word for word in tree if word.head == top]
    verbs = [tree[top - 1], *(word for word in dependents if word.relation in ("aux", "cop"))]
    finite = any(word.tags[0].endswith("/Fin") for word in verbs)
    return finite and (tree[top - 1].relation != "conj" or any(word.relation == "nsubj" for word in dependents))


def _ends_in_stop(tree: Tree) -> bool:
    return len(tree) > 1 and tree[-1].relation == "punct" and all(word.head != len(tree) for word in tree)


def _cut_out(tree: Tree, tops: list[int], random: Random) -> Tree:
    """One of `tops` as a sentence of its own, without the words that linked it to the rest."""
    if not tops:
        return tree
    top = random.choice(tops)
    kept = subtree(tree, [top])
    while (first := min(kept)) != top and tree[first - 1].relation in _LINKS:
        kept -= subtree(tree, [first])
    return _sentence(tree, kept, top)


def _prune(tree: Tree, random: Random) -> Tree:
    rate = random.uniform(0.2, 0.9)
    dropped = subtree(tree, [number for number in _numbers(tree, _OPTIONAL) if random.random() < rate])
    top = next(number for number, word in enumerate(tree, 1) if not word.head)
    return _sentence(tree, set(range(1, len(tree) + 1)) - dropped, top) if dropped else tree


def _sentence(tree: Tree, kept: set[int], top: int) -> Tree:
    """The kept words renumbered, with the capital and the stop of the whole, and no comma left stranded at an end."""
    heads = {tree[number - 1].head for number in kept} | {top}
    order = sorted(kept)
    for end in (0, -1):
        while tree[order[end] - 1].relation == "punct" and order[end] not in heads:
            order.pop(end)
    renumbered = {old: new for new, old in enumerate(order, 1)}

    def moved(number: int) -> Word:
        word = tree[number - 1]
        return word._replace(head=renumbered[word.head]) if number != top else word._replace(head=0, relation="root")

    words = [moved(number) for number in order]
    if tree[0].form[:1].isupper():
        words[0] = words[0]._replace(form=words[0].form[:1].upper() + words[0].form[1:])
    if _ends_in_stop(tree):
        words.append(tree[-1]._replace(head=renumbered[top]))
    return words
