"""Finds the likeliest cause, from the most telling kind of evidence to the least."""

from collections.abc import Iterator

from wednesday.analysis import dependencies
from wednesday.analysis.constituents import Attachment, Constituent, Node, Unfolding
from wednesday.chart.clerk import Failure, Objection
from wednesday.chart.edges import Derivation, Edge
from wednesday.chart.lattice import LexicalItem
from wednesday.chart.search import Search
from wednesday.diagnosis.clashes import Side, clashes_of
from wednesday.diagnosis.probing import Probe
from wednesday.diagnosis.wording import Wording, phrase, word
from wednesday.forest import Choice
from wednesday.grammar.impulses import NEVER, Impulse
from wednesday.grammar.lexicon import OPAQUE
from wednesday.grammar.profiles import MISSING_ARGUMENT
from wednesday.results import Diagnosis

Found = Iterator[Diagnosis]
PROBED_STRAYS = 3  # with more loose pieces than this, one clash explains little
_GUESSED_BY_SHAPE = ("PROPN", "NUM", "PUNCT", "SYM")


def diagnose(text: str, search: Search, tops: list[Choice | LexicalItem], budgeted: bool) -> Diagnosis:
    """`tops` are those of the best analysis there is; `budgeted` says that the user set the budget."""
    if not search.finished and not search.chart.goals:
        return Diagnosis("unfinished", "the run has tasks left, and nothing spans the sentence yet")
    ask = _Inquiry(text, search, unfolding := Unfolding(tops))
    if search.chart.goals:
        steps = [ask.opaque, ask.islands, ask.relaxations]
    else:
        steps = [ask.budget] if budgeted else []
        steps += [ask.opaque, ask.islands, ask.misplaced, ask.clashes, ask.relaxations, ask.budget, ask.unfilled]
        steps += [ask.strays]
    found = (diagnosis for step in steps for diagnosis in step())
    likeliest = next(found, Diagnosis("no-place", "the words do not make up a sentence"))
    unfolding.release()
    return likeliest


class _Inquiry:
    """Each public method yields the causes of one kind, the likeliest first."""

    def __init__(self, text: str, search: Search, unfolding: Unfolding) -> None:
        self._search, self._chart, self._unfolding = search, search.chart, unfolding
        self._say, self._probe = Wording(search.chart.grammar, text), Probe(search.chart)
        arcs = dependencies.basic(unfolding.nodes, search.chart.lattice.context)
        # The fragments that had to be joined to something, the smallest first: it is likeliest to be the odd one out.
        joined = [(top.node, host) for top in unfolding.tops if (host := arcs[top.node][0])]
        self._strays = dict(sorted(joined, key=lambda pair: _size(pair[0])))

    def budget(self) -> Found:
        if self._search.out_of_budget:
            tasks = self._chart.tasks_run
            yield Diagnosis("budget", f"the search stopped after {tasks} tasks; a larger budget may find an analysis")

    def opaque(self) -> Found:
        for node in self._unfolding.nodes:
            if node.item.reading.cat == OPAQUE:
                yield self._say.about("unknown-word", "{} is not in the lexicon", word(node))

    def islands(self) -> Found:
        """A wh-phrase that the analysis has no proper place for, though a verb that it cannot reach would take it."""
        for node in self._unfolding.nodes:
            edge = node.projections[-1].edge
            if not (edge and (paths := edge.frame.focus) and self._is_amiss(node)):
                continue
            for verb in (each for each in self._unfolding.nodes if each.id > node.id and _would_take(each, edge)):
                step = verb
                while step.incoming and step.incoming.host.node.id > node.id:
                    if (function := step.incoming.alternative.function) not in paths.downward:
                        template = f"{{}} cannot reach its place beside {{}}, inside {self._say.a(function)}"
                        yield self._say.about("island", template, phrase(node), word(verb))
                    step = step.incoming.host.node

    def misplaced(self) -> Found:
        """A lone word that only ever precedes what it belongs with."""
        for node in self._strays:
            aims = [each for impulse in node.item.reading.aims.impulses for each in impulse.alternatives]
            if len(node.projections) == 1 and aims and all(each.sets_mark and each.after == NEVER for each in aims):
                yield self._say.about("word-order", "{} has no phrase after it that it could introduce", word(node))

    def clashes(self) -> Found:
        """A stray fragment that only features keep from the word that it was joined to, or from a neighbour."""
        tops = [top.node for top in self._unfolding.tops]
        loose = sum(node.item.upos != "PUNCT" for node in self._strays)
        for node, host in list(self._strays.items())[:PROBED_STRAYS] if loose <= PROBED_STRAYS else ():
            at = tops.index(node)
            following = [each for each in self._unfolding.nodes if each.id == node.id + 1 and not node.dependents]
            for other in dict.fromkeys([host, *tops[at + 1 : at + 2], *tops[:at][-1:], *following]):
                yield from self._near_miss(other, node)
                if other in tops:
                    yield from self._near_miss(node, other)

    def relaxations(self) -> Found:
        """The constraints that the analysis relaxes, the costliest first."""
        steps = [
            (weight, name, constituent, derivation)
            for constituent in self._unfolding.constituents
            for derivation in constituent.derivations
            for name, weight in (derivation.merger.relaxed if derivation.merger else ())
        ]
        for _, name, constituent, derivation in sorted(steps, key=lambda step: step[0]):
            yield from self._relaxation(name, constituent, derivation)

    def unfilled(self) -> Found:
        """A lone word whose obligatory impulse no other fragment could fill from where it stands."""
        tops = self._unfolding.tops
        for at, top in enumerate(tops):
            valency = top.node.item.reading.valency
            if len(top.node.projections) == 1 and len(tops) <= PROBED_STRAYS + 1:
                impulses = valency.among(valency.obligatory)
                if missing := [each for each in impulses if not _has_candidate(each, tops[:at], tops[at + 1 :])]:
                    yield self._needs(top.node, missing)

    def strays(self) -> Found:
        for node in self._strays:
            yield from self._guessed(node)
            yield self._say.about("no-place", "{} has no place in the sentence", phrase(node))

    def _relaxation(self, name: str, constituent: Constituent, derivation: Derivation) -> Found:
        node, base, term = constituent.node, derivation.base, self._say.term(name)
        attachment = next((each for each in constituent.attachments if each.derivation is derivation), None)
        if name == MISSING_ARGUMENT and base:
            valency = base.frame.valency
            yield self._needs(node, valency.among(base.frame.open & valency.obligatory))
        elif attachment and attachment.dependent:
            other = attachment.dependent.node
            yield from self._guessed(node, other)
            if self._chart.grammar.data["constraints"][name]:
                yield from self._excused(attachment, other, "{}" in term)
            if "{}" in term:
                yield self._say.about(name, term, phrase(other))
            yield from self._near_miss(node, other)
            yield self._say.about("no-place", "{} has no place beside {}", phrase(other), word(node))
        else:
            yield self._say.about(name, f"{{}} breaks the constraint {name}" if term == name else term, word(node))

    def _excused(self, attachment: Attachment, dependent: Node, has_term: bool) -> Found:
        """The clash that a relaxation let through. What the dependent alone lacks, a constraint's term says better."""
        main, step = attachment.host.node, attachment.derivation
        if not (step.base and step.task.inactive and step.merger):
            return
        if main.incoming and self._probe.agree(main, dependent):
            # The phrase is sound by itself, and was misread to suit the word above it.
            yield from self._near_miss(main.incoming.host.node, main, main.incoming.alternative.function)
        frames = step.base.frame, step.task.inactive.frame
        failure = Failure(Objection.FEATURES, *frames, step.merger.arc, attachment.alternative)
        for clash in clashes_of(failure, self._chart.grammar.features):
            if not (has_term and clash.side is Side.DEPENDENT):
                yield self._say.clash(clash, main, dependent)

    def _near_miss(self, main: Node, dependent: Node, function: str = "") -> Found:
        for miss in self._probe.misses(main, dependent, function):
            if all(map(self._say.can_name, miss)):
                yield self._say.clash(miss[0], main, dependent)

    def _needs(self, node: Node, impulses: list[Impulse]) -> Diagnosis:
        needed = " and ".join(self._say.a(each.function) for each in impulses)
        return self._say.about("unfilled-impulse", f"{{}} needs {needed}", word(node))

    def _guessed(self, *nodes: Node) -> Found:
        for node in nodes:
            item = node.item
            rivals = (other for other in self._chart.lattice.items if other.start == item.start)
            if item.upos not in _GUESSED_BY_SHAPE and all(other.reading.guessed for other in (item, *rivals)):
                yield self._say.about("unknown-word", "{} is not in the lexicon, and no guess at it fits", word(node))

    def _is_amiss(self, node: Node) -> bool:
        """Whether a phrase has no place, or has one only at the cost of another argument's."""
        if node.incoming is None:
            return node in self._strays
        siblings = node.incoming.host.node.dependents
        rivals = [each for each in siblings if each is node.incoming or each.alternative.relaxes]
        return any(each.derivation.merger and each.derivation.merger.relaxed for each in rivals)


def _size(node: Node) -> tuple[bool, int, int]:
    return node.item.upos == "PUNCT", len(list(node.subtree())), len(node.projections)


def _would_take(verb: Node, edge: Edge) -> bool:
    """Whether a word has an unfilled impulse for such a phrase."""
    return any(
        edge.cat in each.cats and not each.relaxes and (each.marks is None or edge.frame.mark in each.marks)
        for impulse in verb.impulses()
        if not verb.filler(impulse.function)
        for each in impulse.alternatives
    )


def _has_candidate(impulse: Impulse, before: list[Constituent], after: list[Constituent]) -> bool:
    """Whether a fragment that is no punctuation stands on the likelier side."""
    sides = (before if each.before > each.after else after for each in impulse.alternatives)
    return any(top.node.item.upos != "PUNCT" for side in sides for top in side)
