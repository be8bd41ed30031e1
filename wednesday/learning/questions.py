"""Questions made from a treebank's statements, for languages whose treebanks have too few.

The question words and the place of the subject are data: `questions.toml` in the language's built-in lexicon.
"""

import tomllib
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from random import Random
from typing import NamedTuple, Self

from wednesday.grammar import files
from wednesday.learning.treebank import Tree, Word, subtree

_ASKED = {"subject": ("nsubj",), "object": ("obj",), "oblique": ("obl",), "determiner": ("nsubj", "obj", "obl")}
_VERBS = ("aux", "cop")


class Ask(NamedTuple):
    """One way to ask."""

    about: str  # subject, object, oblique, determiner, predicate, circumstance or truth
    words: list[list[str]]  # form and UPOS; the last word is the head, and any others are its determiners
    needs: frozenset[str]  # features of the noun asked about; for a predicate, of its subject
    weight: float


@dataclass(frozen=True)
class Questions:
    """A language's ways to ask."""

    asks: Sequence[Ask]
    after_all_verbs: bool  # whether an inverted subject follows the whole verb group, or only the finite verb

    @classmethod
    def of(cls, language: str) -> Self | None:
        """The built-in ways, if the language has any."""
        path = files.DATA / "lexicon" / language / "questions.toml"
        if not path.is_file():
            return None
        data = tomllib.loads(path.read_text(encoding="utf-8"))
        asks = []
        for ask in data["asks"]:
            words = [word.split("/") for word in ask["words"].split()]
            needs = frozenset(ask["needs"].split("|") if "needs" in ask else ())
            asks.append(Ask(ask["for"], words, needs, ask.get("weight", 1)))
        return cls(asks, data["subject_follows"] == "verbs")

    def question(self, tree: Tree, random: Random) -> Tree | None:
        """A question about a plain finite clause; None if the tree is something else."""
        clause = _Clause(tree)
        choices = [(ask, top) for ask in self.asks for top in clause.targets(ask)] if clause.is_plain() else []
        if not choices:
            return None
        [(ask, top)] = random.choices(choices, [ask.weight for ask, _ in choices])
        return clause.asked(ask, top, self.after_all_verbs)


class _Clause:
    """A statement taken apart. Words are known by their numbers in it."""

    def __init__(self, tree: Tree) -> None:
        self.tree = tree
        self.words = dict(enumerate(tree, 1))
        [self.root] = self._below(0)
        self.subjects = self._below(self.root, "nsubj")
        verbs = [self.root, *self._below(self.root, *_VERBS)]
        self.verbs = sorted(number for number in verbs if self.words[number].upos in ("VERB", "AUX"))
        self.finite = [number for number in self.verbs if self.words[number].tags[0].endswith("/Fin")]

    def is_plain(self) -> bool:
        others = self._below(self.root, "conj", "parataxis", "csubj", "mark", "dislocated", "vocative", "dep")
        return len(self.finite) == 1 and len(self.subjects) <= 1 and not others and self.tree[-1].form != "?"

    def targets(self, ask: Ask) -> Iterator[int]:
        """The words that this way of asking could be about."""
        if ask.about in _ASKED:
            for top in self._below(self.root, *_ASKED[ask.about]):
                kinds = ("NOUN",) if ask.about == "determiner" else ("NOUN", "PROPN")
                if self.words[top].upos in kinds and ask.needs <= self.words[top].features:
                    yield top
        elif ask.about != "predicate":
            yield from (self.root for _ in self.subjects)
        elif self.root not in self.verbs:
            nouns = [top for top in self.subjects if self.words[top].upos in ("NOUN", "PROPN")]
            yield from (self.root for top in nouns if ask.needs <= self.words[top].features)

    def asked(self, ask: Ask, top: int, after_all_verbs: bool) -> Tree:
        """The asking phrase, then the verbs, the subject and all that is left. Alters `words`."""
        front, used = self._front(ask, top)
        used |= subtree(self.tree, self._below(self.root, "punct", "cc", "discourse"))
        verbs = self._verb_group() if after_all_verbs else self.finite
        subject = sorted(subtree(self.tree, self.subjects))
        order = [
            number for number in dict.fromkeys([*verbs, *subject, *range(1, len(self.tree) + 1)]) if number not in used
        ]
        while order and self.words[order[-1]].relation == "punct" and not self._below(order[-1]):
            order.pop()
        order = [*front, *order, self._add("?", "PUNCT", self.root, "punct")]
        first = next(number for number, word in enumerate(self.tree, 1) if word.relation != "punct")
        if not self.tree[first - 1].lemma[:1].isupper() and self.tree[first - 1].upos != "PROPN":
            self.words[first] = self.words[first]._replace(form=self.words[first].form.lower())
        renumbered = {old: new for new, old in enumerate([0, *order])}
        words = [self.words[number]._replace(head=renumbered[self.words[number].head]) for number in order]
        return [words[0]._replace(form=words[0].form.capitalize()), *words[1:]]

    def _front(self, ask: Ask, top: int) -> tuple[list[int], set[int]]:
        """The asking phrase, and the words of the statement that it uses up."""
        if ask.about in ("circumstance", "truth"):
            return [self._add(form, upos, top, "advmod") for form, upos in ask.words], set()
        *determiners, (form, upos) = ask.words
        if ask.about == "determiner":
            determiners = ask.words
        else:
            self.words[top] = self.words[top]._replace(form=form, lemma=form, tags=(upos,))
        added = [self._add(form, upos, top, "det") for form, upos in determiners]
        if ask.about == "predicate":
            kept = subtree(self.tree, self._below(top, "nsubj", *_VERBS))
            return [*added, top], subtree(self.tree, [top]) - kept
        return [*self._below(top, "case"), *added, top], subtree(self.tree, [top])

    def _verb_group(self) -> list[int]:
        """The verbs with what stands between them, and the clitics and particles just before."""
        start = self.verbs[0]
        light = [
            number
            for number in self._below(self.root, "expl", "obj", "iobj", "advmod")
            if len(self.words[number].form) <= 3 and not self._below(number)
        ]
        while start - 1 in light:
            start -= 1
        return list(range(start, self.verbs[-1] + 1))

    def _below(self, head: int, *relations: str) -> list[int]:
        return [
            number
            for number, word in enumerate(self.tree, 1)
            if word.head == head and (not relations or word.relation in relations)
        ]

    def _add(self, form: str, upos: str, head: int, relation: str) -> int:
        self.words[len(self.words) + 1] = Word(form, form, (upos,), head, relation)
        return len(self.words)
