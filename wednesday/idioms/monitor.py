"""Section 6.2 of Stock's paper: watches every merger for fragments, and spawns idiomatic processes."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from wednesday.chart.clerk import Clerk
from wednesday.chart.edges import Derivation, Edge, Frame, Merger
from wednesday.chart.lattice import Lattice, LexicalItem
from wednesday.chart.tasks import Task, TaskKind
from wednesday.grammar import Grammar
from wednesday.grammar.networks import Arc, Role
from wednesday.idioms.activation import Activation, Activations, Event
from wednesday.idioms.entry import SUBJ, Fragment, Idiom, Spec
from wednesday.idioms.matching import DETERMINER, MODIFIER, NUMBER, Match, Matcher
from wednesday.idioms.tendencies import Tendencies

PASSIVE = "passive"  # in the name of a lexical rule
_APART = ("conj", "parataxis", "vocative", "appos", "punct")  # relations under which no phrase is a fragment


@dataclass(frozen=True, slots=True)
class Experiment:
    """What a researcher may set for one parse."""

    threshold: float
    fragment_weight: float  # multiplies every fragment's weight
    bias: float  # is added to every idiom's log odds


@dataclass
class Monitor:
    grammar: Grammar
    lattice: Lattice
    clerk: Clerk
    matcher: Matcher
    tendencies: Tendencies
    experiment: Experiment
    idioms: list[Idiom]  # those that this sentence could have
    events: list[Event] | None = None  # recorded only for a trace

    def __post_init__(self) -> None:
        self._words = {key for keys in self.matcher.keys for key in keys}
        self._odds: dict[Idiom, float] = {}

    def enter(self, item: LexicalItem, frame: Frame, derivation: Derivation) -> Frame:
        """The table enters with the thread word. A canned phrase is a process from the start."""
        if item.idiom:
            words = tuple(word.position for word in item.words if self.matcher.is_word[word.position])
            process = Activation(item.idiom, item.head, False, "", words=words)
            derivation.idiom, derivation.completes = self._chances(process), process
            derivation.weight += derivation.idiom
            self._note(process, "completed", item.end)
            return frame._replace(idioms=Activations((), process))
        table = tuple(self._table(item))
        for activation in table:
            self._note(activation, "entered", item.end)
        return frame._replace(idioms=Activations(table)) if table else frame

    def watch(self, task: Task, edge: Edge, arc: Arc, mergers: list[Merger]) -> list[Merger]:
        """The outcomes of a merger once idioms have had their say: literal ones with their tables, and processes."""
        taken = task.inactive
        if taken and taken.frame.idioms and not self._may_leave(taken, edge):
            return []
        if edge.frame.idioms is None:
            return mergers
        table, process = edge.frame.idioms
        outcomes: list[Merger] = []
        for merger in mergers:
            if process is None:
                outcomes += self._literal(task, table, merger)
            elif advanced := self._advance(task, process, merger):
                outcomes.append(self._idiomatic(task, process, advanced, merger, spawning=False))
        for activation in (process,) if process else table:
            outcomes += self._changed(task, edge, arc, activation, mergers, spawning=process is None)
        return outcomes

    def _table(self, item: LexicalItem) -> Iterator[Activation]:
        reading = item.reading
        if len(item.words) > 1 or item.head >= self.lattice.length:
            return
        lemma, form = self.matcher.key(reading.lemma), self.matcher.forms[item.head]
        passive = any(PASSIVE in rule for rule in reading.rules)
        functions = reading.entry.get("functions", {})
        shared = (name for name, node in functions.items() if name != SUBJ and node and node == functions.get(SUBJ))
        subject_is = next(shared, "")
        for idiom in self.idioms:
            usual = self.matcher.key(idiom.record.get("form", ""))
            if (lemma in idiom.thread or form == usual) and not (passive and idiom.record.get("not-passive")):
                inflected = usual not in ("", form) and not idiom.record.get("verbal")
                departures = (PASSIVE,) * passive + (NUMBER,) * inflected
                yield Activation(idiom, item.head, passive, subject_is, departures=departures)

    def _may_leave(self, taken: Edge, host: Edge) -> bool:
        """A process ends when its phrase becomes a dependent: by then it must have all its fragments."""
        assert taken.frame.idioms
        process = taken.frame.idioms.process
        if process is None:
            return True
        if not process.complete:
            return self._note(process, "died", taken.end, f'"{process.missing[0]}" never came')
        if process.promised and host.head not in self.matcher.heads(process.promised):
            return self._note(process, "died", taken.end, f'the antecedent is not "{process.promised}"')
        return True

    def _literal(self, task: Task, table: tuple[Activation, ...], merger: Merger) -> Iterator[Merger]:
        kept, spawned = [], []
        for activation in table:
            if advanced := self._advance(task, activation, merger):
                if advanced.level >= self.experiment.threshold:
                    spawned.append(self._idiomatic(task, activation, advanced, merger, spawning=True))
                else:
                    kept.append(advanced)
        merger.frame = merger.frame._replace(idioms=Activations(tuple(kept)) if kept else None)
        yield merger
        yield from spawned

    def _changed(
        self, task: Task, edge: Edge, arc: Arc, activation: Activation, mergers: list[Merger], spawning: bool
    ) -> Iterator[Merger]:
        """CHANGEIMPULSE: a filler that only the idiom allows. It has no literal twin, so it spawns at once."""
        taken = task.inactive
        for fragment in activation.idiom.fragments:
            new = fragment.changed
            if not (new and taken and taken.cat in new.cats and arc.role is Role.ARGUMENT):
                continue
            allowed = any(m.alternative and m.alternative.function == new.function and not m.relaxed for m in mergers)
            barred = new.function in arc.barred or (arc.only and new.function not in arc.only)
            if allowed or barred or fragment.bit & activation.matched or activation.subject_is == new.function:
                continue
            if self.matcher.match(activation.idiom, fragment, taken, activation.matched):
                bit = edge.frame.valency.bits.get(new.function, 0)
                displaced = taken if task.kind is TaskKind.VIRTUAL else None
                merger = self.clerk.unify(arc, edge.frame, bit, new, taken.frame, bool(task.candidate), displaced)
                if isinstance(merger, Merger) and (advanced := self._advance(task, activation, merger)):
                    yield self._idiomatic(task, activation, advanced, merger, spawning)

    def _advance(self, task: Task, activation: Activation, merger: Merger) -> Activation | None:
        """The activation after a merger, or None if the merger contrasts with the idiom."""
        alternative, taken, idiom = merger.alternative, task.inactive, activation.idiom
        assert alternative
        function = (
            activation.subject_is if alternative.function == SUBJ and activation.subject_is else alternative.function
        )
        contrast = None
        for fragment in idiom.fragments if alternative.relations[0] not in _APART[1:] else ():
            if fragment.bit & activation.matched or not self._may_fill(fragment, function, merger):
                continue
            if self._through_gap(task, activation, fragment, function):
                return self._raised(task, activation, Match(fragment.bit, (), ("relative",)))._replace(
                    promised=fragment
                )
            if taken and (match := self.matcher.match(idiom, fragment, taken, activation.matched)):
                return self._raised(task, activation, match)
            # A clitic is no contrast: the phrase that it stands for may be dislocated.
            if fragment.function == function and not fragment.optional and not (taken and taken.item):
                contrast = fragment
        if contrast:
            found = " ".join(self.lattice.words[at].form for at in self.matcher.span(taken)) if taken else "a gap"
            event = "died" if merger.frame.idioms and merger.frame.idioms.process else "removed"
            self._note(activation, event, task.end, f'its {function} is "{found}", not "{contrast}"')
            return None
        departure = self._intrusion(task, activation, merger, function)
        return (
            activation._replace(departures=tuple(sorted({*activation.departures, departure})))
            if departure
            else activation
        )

    @staticmethod
    def _may_fill(fragment: Fragment, function: str, merger: Merger) -> bool:
        assert merger.alternative
        if fragment.alternative and fragment.alternative != merger.alternative.name:
            return False
        if fragment.spec is Spec.SLOT and not fragment.marks:
            return function == fragment.function
        if fragment.spec is Spec.MORPHWORD and fragment.function not in ("", SUBJ):
            return function != SUBJ  # the reading in this sentence may have another name for the function
        return fragment.function in ("", function) and (function != SUBJ or fragment.function == SUBJ)

    def _through_gap(self, task: Task, activation: Activation, fragment: Fragment, function: str) -> bool:
        """Whether a relative word or a silent gap stands for a fragment that came earlier."""
        taken = task.inactive
        if task.kind is not TaskKind.VIRTUAL or fragment.function != function or activation.promised:
            return False
        if taken and self.lattice.place[taken.end] - self.lattice.place[taken.start] > 2:
            return False
        heads = self.matcher.heads(fragment)
        return any(at < activation.thread for at in heads) and not (taken and taken.head in heads)

    def _intrusion(self, task: Task, activation: Activation, merger: Merger, function: str) -> str | None:
        """How a dependent that is no fragment departs from the idiom, if it does."""
        assert merger.alternative
        idiom, relation = activation.idiom, merger.alternative.relations[0].partition(":")[0]
        if idiom.record.get("verbal", True):
            placed = any(fragment.function == function for fragment in idiom.fragments)
            return "argument" if relation == "obj" and not placed and "form" in idiom.record else None
        if not any(
            fragment.function == "" and not fragment.form and not fragment.marks for fragment in idiom.fragments
        ):
            return None  # a noun phrase, which takes modifiers like any other
        if any(fragment.spec is Spec.SLOT for fragment in idiom.fragments):
            return None
        return (
            DETERMINER if relation in ("det", "nummod") else MODIFIER if relation in ("amod", "nmod", "acl") else None
        )

    def _raised(self, task: Task, activation: Activation, match: Match) -> Activation:
        weight = sum(each.weight for each in activation.idiom.fragments if each.bit & match.matched)
        raised = activation._replace(
            matched=activation.matched | match.matched,
            level=activation.level + weight * self.experiment.fragment_weight,
            words=tuple(sorted({*activation.words, *match.words})),
            departures=tuple(sorted({*activation.departures, *match.departures})),
        )
        named = ", ".join(str(each) for each in activation.idiom.fragments if each.bit & match.matched)
        self._note(raised, "fragment", task.end, named)
        return raised

    def _idiomatic(self, task: Task, before: Activation, after: Activation, merger: Merger, spawning: bool) -> Merger:
        """The outcome of a merger in the idiomatic process, which pays for each thing as it comes to know it."""
        idiom, frame, weight = after.idiom, merger.frame, 0.0
        if spawning:
            lacking = any(
                e.optional and e.spec is Spec.MORPHWORD and not e.bit & after.matched for e in idiom.fragments
            )
            after = after._replace(departures=tuple(sorted({*after.departures, *[DETERMINER] * lacking})))
            removed = sum(frame.valency.bits.get(function, 0) for function in set(idiom.removed))
            frame, weight = frame._replace(open=frame.open & ~removed), self._chances(after)
            self._note(after, "spawned", task.end)
        paid = () if spawning else before.departures
        weight += sum(self.tendencies.departure(idiom, name) for name in after.departures if name not in paid)
        completes = after.complete and (spawning or not before.complete)
        if completes:
            self._note(after, "completed", task.end)
        frame = frame._replace(idioms=Activations((), after))
        # A fragment has lost its literal meaning, so no selectional restriction applies to it.
        selection = merger.selection if after.matched == before.matched else 0.0
        return replace(merger, frame=frame, idiom=weight, selection=selection, completes=after if completes else None)

    def _chances(self, activation: Activation) -> float:
        idiom = activation.idiom
        if idiom not in self._odds:
            own = {key for call in idiom.record["calls"] for key in call}
            self._odds[idiom] = self.tendencies.odds(idiom, self._words - own) + self.experiment.bias
        return self._odds[idiom]

    def _note(self, activation: Activation, event: str, vertex: int, reason: str = "") -> bool:
        if self.events is not None:
            word = self.lattice.place[vertex]
            self.events.append(Event(activation.idiom.name, event, word, activation.level, reason))
        return False
