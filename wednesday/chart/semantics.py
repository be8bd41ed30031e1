"""The semantic component, which is asked at every merger."""

import math
from collections.abc import Callable
from typing import NamedTuple

from wednesday.chart.edges import Frame
from wednesday.errors import OptionError
from wednesday.grammar import Grammar
from wednesday.grammar.impulses import NEVER


class Proposal(NamedTuple):
    """A merger that the syntax allows: `word` has an impulse, named `function`, that `filler` would satisfy."""

    word: str
    function: str
    filler: str
    filler_concepts: frozenset[str]  # with all those above them
    selected: frozenset[str]  # the entry's selectional restriction: any of these concepts


Semantics = Callable[[Proposal], float]
"""Gives a proposal's likelihood, from 0, which forbids the merger, to 1."""

Judge = Callable[[Frame, str, Frame, int], float]


def selectional_restrictions(grammar: Grammar) -> Judge:
    """The default: a filler of a known class outside the restriction costs the grammar's `selection`."""
    violation = math.log(grammar.selection) if grammar.selection else NEVER
    vague = grammar.lexicon.concept_mask(grammar.data["settings"].get("vague", ()))

    def judge(word: Frame, function: str, filler: Frame, selected: int) -> float:
        concepts = filler.concepts
        # A filler with no concept, or with only the topmost, is too vague to be ruled out.
        return violation if selected and concepts & (concepts - 1) and not (selected | vague) & concepts else 0.0

    return judge


def asking(semantics: Semantics, grammar: Grammar) -> Judge:
    """A judge that consults the user's component."""
    names = grammar.lexicon.concept_names

    def judge(word: Frame, function: str, filler: Frame, selected: int) -> float:
        concepts = frozenset(names(filler.concepts)), frozenset(names(selected))
        likelihood = semantics(Proposal(word.lemma, function, filler.lemma, *concepts))
        if not isinstance(likelihood, int | float) or not 0 <= likelihood <= 1:
            raise OptionError(f"the semantic component gave {likelihood!r}; a likelihood lies between 0 and 1")
        return math.log(likelihood) if likelihood else NEVER

    return judge
