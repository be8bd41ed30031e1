"""Parses an idiom's dictionary form with the grammar itself."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from itertools import pairwise

from wednesday.analysis.constituents import Node, Unfolding
from wednesday.chart.agenda import Agenda
from wednesday.chart.chart import Chart
from wednesday.chart.clerk import Clerk
from wednesday.chart.edges import Frame
from wednesday.chart.lattice import Lattice, LexicalItem
from wednesday.chart.pruning import Beam
from wednesday.chart.search import Search
from wednesday.forest import Forest
from wednesday.grammar import Grammar
from wednesday.grammar.idiom_lines import SUBJECT, read_meaning, slot_of
from wednesday.grammar.impulses import NEVER
from wednesday.grammar.inheritance import Data
from wednesday.idioms.entry import SUBJ, VERB_PARTICLE
from wednesday.weights import Weights

Test = Callable[[LexicalItem], bool]
UNLIKELY = -4.0  # for a subject, or a verb that is not where a dictionary puts it


class Line:
    """An idiom's name, with a word standing in for each slot.

    The learned weights know sentences and not headwords, so each attempt says what kind of phrase to expect.
    """

    def __init__(self, record: Data, grammar: Grammar, weights: Weights | None) -> None:
        self.record, self.conventions = record, grammar.data["conventions"]
        self._grammar, self._weights = grammar, weights
        self._slots: dict[int, str] = {}  # by offset in the text
        text = ""
        for word in record["spelling"].split():
            if stand_in := self.conventions.get("slots", {}).get(slot_of(word)):
                self._slots[len(text)] = word.strip(",")
            text += f"{stand_in or word} "
        self._text, self._tokens = text, grammar.morphology.tokens(text)

    def slot(self, node: Node) -> str | None:
        return self._slots.get(node.item.words[0].token.start)

    def text_of(self, tokens: Iterable[tuple[int, int]]) -> str:
        return "".join(self._text[start:end] + " " * (self._text[end] == " ") for start, end in tokens).strip()

    def analyses(self) -> Iterator[Node]:
        """The roots of its analyses: two if its first word may be a verb or a preposition, and otherwise one."""
        meaning = self.record.get("meaning")
        first = [item for item in self._lattice().items if item.start == 0 and not item.reading.guessed]
        verbal = None
        if not meaning or SUBJECT in read_meaning(meaning)[1]:
            verbal = self._as_predicate() or self._as_verb_phrase(subject=NEVER)
        elif first and all(map(_is_verb, first)):
            verbal = self._as_verb_phrase(subject=0.0)
        if verbal:
            yield verbal
        if not verbal or (self.record["kind"] != VERB_PARTICLE and any(item.upos == "ADP" for item in first)):
            other = self._as_other_phrase()
            if other and not (verbal and verbal.id == other.id):
                yield other

    def _as_predicate(self) -> Node | None:
        def is_copula(item: LexicalItem) -> bool:
            return _is_infinitive(item) and "cop" in item.reading.entry.get("modifies", ())

        lattice = self._lattice()
        at = self._verb_position(lattice)
        root = self._parse(lattice, subject=NEVER) if _keep(lattice, at, is_copula) else None
        return root if root and not _is_verb(root.item) else None

    def _as_verb_phrase(self, subject: float) -> Node | None:
        lattice = self._lattice()
        at = self._verb_position(lattice)
        listed = any(item.start == at and not item.reading.guessed for item in lattice.items)

        def fits(item: LexicalItem) -> bool:
            return _is_infinitive(item) and item.upos != "AUX" and not (listed and item.reading.guessed)

        if not _keep(lattice, at, fits):
            return None
        particles = self.conventions.get("particles", ()) if self.record["kind"] == VERB_PARTICLE else ()
        for word in (word for word in lattice.words if word.form in particles):
            _keep(lattice, word.position, lambda item: item.upos == "ADV")
        lattice.context.crown(at)
        for item in lattice.items:
            item.weight += UNLIKELY / 2 * (item.upos == "VERB" and item.start != at)
        root = self._parse(lattice, subject)
        return root if root and root.item.head == at else None

    def _as_other_phrase(self) -> Node | None:
        lattice = self._lattice()
        _keep(lattice, 0, lambda item: not (_is_verb(item) or item.reading.guessed))
        adjectives = {item.start for item in lattice.items if item.upos == "ADJ" and not item.reading.guessed}
        for item in lattice.items:
            item.weight += UNLIKELY * _is_finite(item)
        for at in adjectives:
            _keep(lattice, at, lambda item: not _is_finite(item))
        return self._parse(lattice, UNLIKELY) or self._parse(self._lattice(weighted=False), UNLIKELY)

    def _verb_position(self, lattice: Lattice) -> int:
        if self.conventions.get("verb") == "last":
            return lattice.length - 1
        negated = any(item.start == 0 and item.reading.inflection.get("Polarity") == "Neg" for item in lattice.items)
        return int(negated and lattice.length > 1)

    def _lattice(self, weighted: bool = True) -> Lattice:
        lattice = Lattice(self._grammar, self._tokens, self._weights if weighted else None)
        lattice.items = [item for item in lattice.items if len(item.words) == 1 and item.head < lattice.length]
        for word, following in pairwise(lattice.words):  # an article that is no enclitic is no pronoun either
            is_enclitic = word.position and lattice.words[word.position - 1].token is word.token is not following.token
            if not is_enclitic:
                _keep(lattice, word.position, lambda item: item.reading.inflection.get("PronType") == "Art")
        return lattice

    def _parse(self, lattice: Lattice, subject: float) -> Node | None:
        """`subject` is the log weight of having one. No selectional restriction applies to an idiom's words."""

        def judge(word: Frame, function: str, filler: Frame, selected: int) -> float:
            if function == "iobj" and self.record["kind"] == VERB_PARTICLE:  # its one slot is an object
                return UNLIKELY
            return subject if function == SUBJ else 0.0

        grammar = self._grammar
        profile = grammar.profile("dictionary" if "dictionary" in grammar.data["profiles"] else "standard")
        for wanted in (1, 2):  # the wide beam is seldom needed
            beam = replace(Beam.default(lattice.length, wanted), margin=0.1)
            chart = Chart(grammar, lattice, Clerk(grammar.features, profile, judge), Agenda(), beam)
            Search(chart, first=False, salvage=()).finish()
            if best := Forest.spanning(chart).best():
                return Unfolding([best.tails[0]]).tops[0].node
        return None


def _keep(lattice: Lattice, at: int, test: Test) -> bool:
    """Leaves a word only the readings that pass a test, unless none does."""
    if not (kept := [item for item in lattice.items if item.start == at and test(item)]):
        return False
    best = max(item.weight for item in kept)
    lattice.items = [item for item in lattice.items if item.start != at]
    lattice.items += [replace(item, weight=item.weight - best) for item in kept]
    return True


def _is_verb(item: LexicalItem) -> bool:
    return "VerbForm" in item.reading.inflection


def _is_finite(item: LexicalItem) -> bool:
    return item.upos == "VERB" and item.reading.inflection.get("VerbForm") == "Fin"


def _is_infinitive(item: LexicalItem) -> bool:
    return item.reading.inflection.get("VerbForm") == "Inf"
