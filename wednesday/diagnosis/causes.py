"""Finds the likeliest cause, from the most telling kind of evidence to the least."""

from collections.abc import Iterator

from wednesday.analysis import dependencies
from wednesday.analysis.constituents import Attachment, Node, Unfolding
from wednesday.chart.clerk import Clerk, Failure, Objection
from wednesday.chart.edges import Derivation, Edge
from wednesday.chart.lattice import LexicalItem
from wednesday.chart.search import Search
from wednesday.diagnosis.wording import Wording
from wednesday.forest import Choice
from wednesday.grammar.impulses import NEVER
from wednesday.grammar.lexicon import OPAQUE
from wednesday.grammar.networks import Role
from wednesday.grammar.profiles import MISSING_ARGUMENT
from wednesday.results import Diagnosis

Found = Iterator[Diagnosis]
_GUESSED_BY_SHAPE = ("PROPN", "NUM", "PUNCT", "SYM")


def diagnose(text: str, search: Search, tops: list[Choice | LexicalItem], budgeted: bool) -> Diagnosis:
    """`tops` are those of the best analysis there is; `budgeted` says that the user set the budget."""
    if not search.finished and not search.chart.goals:
        return Diagnosis("unfinished", "the run has tasks left, and nothing spans the sentence yet")
    inquiry = _Inquiry(text, search, Unfolding(tops))
    steps = [inquiry.opaque, inquiry.islands, inquiry.relaxations]
    if not search.chart.goals:
        steps[2:] = [inquiry.misplaced, inquiry.clashes, inquiry.relaxations, inquiry.budget, inquiry.strays]
        if budgeted:
            steps.insert(0, inquiry.budget)
    found = (diagnosis for step in steps for diagnosis in step())
    return next(found, Diagnosis("no-place", "the words do not make up a sentence"))


class _Inquiry:
    def __init__(self, text: str, search: Search, unfolding: Unfolding) -> None:
        self._search, self._chart, self._unfolding = search, search.chart, unfolding
        self._say = Wording(search.chart.grammar, text)
        self._arcs = dependencies.basic(unfolding.nodes, search.chart.lattice.context)
        # The fragments that had to be joined to something, the smallest first: it is likeliest to be the odd one out.
        strays = [top.node for top in unfolding.tops if self._arcs[top.node][0]]
        self._strays = sorted(
            strays, key=lambda node: (node.item.upos == "PUNCT", len(list(node.subtree())), len(node.projections))
        )

    def budget(self) -> Found:
        if self._search.out_of_budget:
            tasks = self._chart.tasks_run
            yield Diagnosis("budget", f"the search stopped after {tasks} tasks; a larger budget may find an analysis")

    def opaque(self) -> Found:
        for node in self._unfolding.nodes:
            if node.item.reading.cat == OPAQUE:
                yield self._about("unknown-word", "{} is not in the lexicon", node)

    def islands(self) -> Found:
        """A wh-phrase that the analysis has no proper place for, though a verb that it cannot reach would take it."""
        for node in self._unfolding.nodes:
            phrase = node.projections[-1].edge
            paths = phrase and phrase.frame.focus
            if not (phrase and paths and self._is_amiss(node)):
                continue
            for verb in (each for each in self._unfolding.nodes if each.id > node.id and _would_take(each, phrase)):
                step = verb
                while step.incoming and step.incoming.host.node.id > node.id:
                    if (function := step.incoming.alternative.function) not in paths.downward:
                        message = f"{{}} cannot reach its place beside {{}}, inside {_a(self._say.term(function))}"
                        yield self._about("island", message, node, verb, phrase=True)
                    step = step.incoming.host.node

    def misplaced(self) -> Found:
        """A lone word that only ever precedes what it belongs with."""
        for node in self._strays:
            aims = [each for impulse in node.item.reading.aims.impulses for each in impulse.alternatives]
            if len(node.projections) == 1 and aims and all(each.sets_mark and each.after == NEVER for each in aims):
                yield self._about("word-order", "{} has no phrase after it that it could introduce", node)

    def clashes(self) -> Found:
        """Asks the Good Clerk why each stray fragment does not merge with the word that it was joined to."""
        for node in self._strays:
            host = self._arcs[node][0]
            assert host
            for failure in sorted(self._objections(node, host), key=self._distance)[:1]:
                yield from self._clash(failure, host, node)

    def relaxations(self) -> Found:
        steps = [
            (weight, name, constituent.node, derivation, attachments.get(derivation))
            for constituent in self._unfolding.constituents
            for attachments in [{each.derivation: each for each in constituent.attachments}]
            for derivation in constituent.derivations
            for name, weight in (derivation.merger.relaxed if derivation.merger else ())
        ]
        for _, name, node, derivation, attachment in sorted(steps, key=lambda step: step[0]):
            yield from self._relaxation(name, node, derivation, attachment)

    def strays(self) -> Found:
        for node in self._strays:
            yield from self._guessed(node)
            yield self._about("no-place", "{} has no place in the sentence", node, phrase=True)

    def _relaxation(self, name: str, node: Node, derivation: Derivation, attachment: Attachment | None) -> Found:
        assert derivation.merger
        base, taken = derivation.base, derivation.task.inactive
        if name == MISSING_ARGUMENT and base:
            valency = base.frame.valency
            needed = " and ".join(
                _a(self._say.term(each.function)) for each in valency.among(base.frame.open & valency.obligatory)
            )
            yield self._about("unfilled-impulse", f"{{}} needs {needed}", node)
        elif attachment and attachment.dependent and base and taken:
            other = attachment.dependent.node
            yield from self._guessed(node, other)
            failure = Failure(
                Objection.FEATURES, base.frame, taken.frame, derivation.merger.arc, attachment.alternative
            )
            if self._chart.grammar.data["constraints"][name]:
                yield from self._clash(failure, node, other)
            if "{}" in (template := self._say.term(name)):
                yield self._about(name, template, other, phrase=True)
            yield self._about("no-place", "{} has no place beside {}", other, node, phrase=True)
        else:
            yield self._about(
                name, self._say.term(name) if self._say.term(name) != name else f"{{}} breaks {name}", node
            )

    def _guessed(self, *nodes: Node) -> Found:
        for node in nodes:
            item = node.item
            if item.reading.guessed and item.upos not in _GUESSED_BY_SHAPE and self._is_unlisted(item):
                yield self._about("unknown-word", "{} is not in the lexicon, and no guess at it fits", node)

    def _is_unlisted(self, item: LexicalItem) -> bool:
        return all(other.reading.guessed for other in self._chart.lattice.items if other.start == item.start)

    def _clash(self, failure: Failure, main: Node, dependent: Node) -> Found:
        say = self._say
        spans = say.word(main), say.phrase(dependent)
        if message := say.clash(failure, *map(say.quote, spans)):
            yield Diagnosis("feature-clash", message, tuple(sorted(spans)))

    def _objections(self, node: Node, host: Node) -> Iterator[Failure]:
        chart, phrase = self._chart, node.projections[-1].edge
        if phrase is None:
            return
        clerk = Clerk(chart.grammar.features, chart.grammar.profile("strict"), lambda *_: 0.0)
        clerk.failures = []
        for projection in host.projections:
            frames = [step.base for step in projection.derivations if step.base and step.base.state]
            for edge in frames[-1:]:
                assert edge.state
                for state in edge.state.space.states.values():
                    for arc in (*state.takes.get(phrase.cat, ()), *state.expected):
                        if arc.role in (Role.ARGUMENT, Role.MODIFIER):
                            mergers = clerk.merge(arc, edge.frame, phrase.cat, phrase.frame, node.id < host.id)
                            if mergers:
                                return  # their features agree, so something else keeps them apart
        yield from (
            failure
            for failure in clerk.failures
            if failure.objection is Objection.FEATURES and failure.alternative and not failure.alternative.relaxes
            if all(map(self._say.can_name, self._clashing(failure)))
        )

    def _distance(self, failure: Failure) -> tuple[int, float]:
        """How far a unification was from succeeding."""
        return len(self._clashing(failure)), -failure.alternative.weight if failure.alternative else 0.0

    def _clashing(self, failure: Failure) -> list[str]:
        assert failure.alternative and failure.dependent
        sides = Clerk.meet(failure.arc, failure.main, failure.alternative, failure.dependent)
        return [name for side in sides for name in self._chart.grammar.features.clashes(side)]

    def _is_amiss(self, node: Node) -> bool:
        """Whether a phrase has no place, or has one only at the cost of another argument's."""
        if node.incoming is None:
            return bool(self._arcs[node][0])
        rivals = [
            each for each in node.incoming.host.node.dependents if each is node.incoming or each.alternative.relaxes
        ]
        return any(each.derivation.merger and each.derivation.merger.relaxed for each in rivals)

    def _about(self, cause: str, template: str, first: Node, *others: Node, phrase: bool = False) -> Diagnosis:
        spans = [self._say.phrase(first) if phrase else self._say.word(first), *map(self._say.word, others)]
        pieces = template.split("{}")
        quotes = [*map(self._say.quote, spans[: len(pieces) - 1]), ""]
        return Diagnosis(
            cause, "".join(piece + quote for piece, quote in zip(pieces, quotes, strict=True)), tuple(sorted(spans))
        )


def _would_take(word: Node, phrase: Edge) -> bool:
    """Whether a word has an unfilled impulse for such a phrase."""
    return any(
        phrase.cat in each.cats and not each.relaxes and (each.marks is None or phrase.frame.mark in each.marks)
        for impulse in word.impulses()
        if not word.filler(impulse.function)
        for each in impulse.alternatives
    )


def _a(noun: str) -> str:
    return f"an {noun}" if noun[:1] in "aeiou" else f"a {noun}"
