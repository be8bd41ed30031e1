"""Section 6.2 of Stock's paper: watches every merger for fragments, and spawns idiomatic processes."""

from collections.abc import Iterator
from dataclasses import replace

from wednesday.chart.clerk import Clerk
from wednesday.chart.edges import Derivation, Edge, Frame, Merger
from wednesday.chart.lattice import LexicalItem
from wednesday.chart.tasks import Task
from wednesday.grammar.networks import Arc
from wednesday.idioms import evidence
from wednesday.idioms.activation import Activation, Activations, Experiment
from wednesday.idioms.dictionary import Dictionary
from wednesday.idioms.entry import SUBJ, VERB_PARTICLE, Idiom
from wednesday.idioms.evidence import Departure
from wednesday.idioms.journal import Journal
from wednesday.idioms.lookahead import prepare
from wednesday.idioms.matching import is_passive
from wednesday.idioms.peculiar import peculiar_mergers
from wednesday.idioms.progress import Contrast, Progress
from wednesday.idioms.tendencies import Tendencies
from wednesday.idioms.wording import Wording

MOST_DOUBT = 2.5  # the most that the search holds against a canned phrase


class Monitor:
    """One sentence's idioms. With a `journal` it records all that happens to them, to hopeless ones too."""

    def __init__(
        self,
        wording: Wording,
        dictionary: Dictionary,
        tendencies: Tendencies,
        clerk: Clerk,
        experiment: Experiment,
        journal: Journal | None = None,
        open_ended: bool = False,
    ) -> None:
        self.wording, self.experiment, self.journal = wording, experiment, journal
        self._grammar, self._tendencies, self._clerk = dictionary.grammar, tendencies, clerk
        self.idioms = prepare(wording, dictionary, hopeless=open_ended or journal is not None)
        self._progress = Progress(wording, dictionary, experiment.fragment_weight)
        self._around: dict[tuple[Idiom, tuple[int, ...]], float] = {}
        lattice = wording.lattice
        lattice.items = [item for item in lattice.items if not item.idiom or self._admit(item, item.idiom)]

    def enter(self, item: LexicalItem, frame: Frame, derivation: Derivation) -> Frame:
        """The table enters with the thread word. A reading that only an idiom has is a process from the start."""
        if item.idiom is None:
            table = tuple(filter(None, (self._activation(item, idiom) for idiom in self.idioms)))
            if self.journal:
                self.journal.enter(item, table)
            return frame._replace(idioms=Activations(table)) if table else frame
        process = self._ready_made(item, item.idiom)
        derivation.idiom, derivation.completes = self._odds(process), process if process.complete else None
        derivation.weight += derivation.idiom
        if item.idiom.canned:
            derivation.weight, derivation.context = item.prior + derivation.idiom, 0.0
        if self.journal:
            self.journal.ready_made(derivation.task, process)
        return frame._replace(idioms=Activations((), process))

    def watch(self, task: Task, edge: Edge, arc: Arc, mergers: list[Merger]) -> list[Merger]:
        """The outcomes of a merger once idioms have had their say: literal ones with their tables, and processes."""
        if task.inactive and not self._may_leave(task, task.inactive, edge):
            return []
        if edge.frame.idioms is None:
            return mergers
        table, process = edge.frame.idioms
        outcomes: list[Merger] = []
        for merger in mergers:
            if process is None:
                outcomes += self._literal(task, table, merger)
            elif after := self._advance(task, process, merger, in_process=True):
                outcomes.append(self._idiomatic(task, process, after, merger))
        for activation in (process,) if process else table:
            for merger in peculiar_mergers(task, edge, arc, activation, mergers, self._progress.matcher, self._clerk):
                if after := self._advance(task, activation, merger, in_process=bool(process)):
                    outcomes.append(self._idiomatic(task, process, after, merger))
        return outcomes

    def may_bend(self, idioms: Activations, taken: Edge) -> bool:
        """Whether an idiom might take an edge in a way that the grammar alone would not."""
        return any(
            self._progress.matcher.match(each.idiom, fragment, taken, each.matched)
            for each in ((idioms.process,) if idioms.process else idioms.table)
            for fragment in each.idiom.fragments
            if (fragment.changed or fragment.relaxes) and not fragment.bit & each.matched
        )

    def _activation(self, item: LexicalItem, idiom: Idiom) -> Activation | None:
        """An idiom's entry in the table of a reading, if that can be its thread."""
        reading, wording = item.reading, self.wording
        if len(item.words) > 1 or item.head >= len(wording.forms):
            return None
        lemma = wording.key(reading.lemma)
        if lemma not in idiom.thread and (idiom.verbal or wording.forms[item.head] not in idiom.thread):
            return None
        passive = idiom.verbal and is_passive(reading)
        if (passive and idiom.record.get("not-passive")) or not _may_be_thread(idiom, item.upos):
            return None
        functions = reading.entry.get("functions", {})
        lost = (name for name in functions if name != SUBJ and name not in reading.valency.bits)
        shared = (name for name in lost if functions[name] and functions[name] == functions.get(SUBJ))
        inflected = wording.key(idiom.record.get("form", "")) not in ("", wording.forms[item.head])
        departures = [Departure.PASSIVE] * passive + [Departure.NUMBER] * inflected
        return Activation(idiom, item.head, next(shared, "") if idiom.verbal else "").departing(*departures)

    def _ready_made(self, item: LexicalItem, idiom: Idiom) -> Activation:
        if idiom.canned or len(item.words) > 1:
            words = tuple(word.position for word in item.words if self.wording.is_word[word.position])
            return Activation(idiom, item.head, matched=idiom.required, words=words)
        participle = self._activation(item, idiom)
        assert participle
        return self._progress.promising(participle, next(each for each in idiom.fragments if each.function == "obj"))

    def _admit(self, item: LexicalItem, idiom: Idiom) -> bool:
        if idiom.canned:
            # Its words cost nothing, so a doubtful phrase would otherwise push its literal rival out of the beam.
            item.weight += max(-MOST_DOUBT, min(0.0, self._odds(self._ready_made(item, idiom))))
            return True
        most = sum(fragment.weight for fragment in idiom.fragments) * self.experiment.fragment_weight
        return most >= self.experiment.threshold and (len(item.words) > 1 or bool(self._activation(item, idiom)))

    def _may_leave(self, task: Task, taken: Edge, host: Edge) -> bool:
        """A process ends when its phrase becomes a dependent: by then it must have all its fragments."""
        process = taken.frame.idioms.process if taken.frame.idioms else None
        if process is None:
            return True
        if process.complete and (not process.promised or host.head in self.wording.heads(process.promised)):
            return True
        if self.journal:
            self.journal.unfinished(task, process)
        return False

    def _literal(self, task: Task, table: tuple[Activation, ...], merger: Merger) -> Iterator[Merger]:
        """The literal process goes on, without the idioms that contrast with it or that have spawned from it."""
        advanced = list(filter(None, (self._advance(task, each, merger, in_process=False) for each in table)))
        kept = tuple(each for each in advanced if each.level < self.experiment.threshold)
        yield replace(merger, frame=merger.frame._replace(idioms=Activations(kept) if kept else None))
        yield from (self._idiomatic(task, None, each, merger) for each in advanced if each not in kept)

    def _advance(self, task: Task, activation: Activation, merger: Merger, in_process: bool) -> Activation | None:
        outcome = self._progress.advance(task, activation, merger)
        if self.journal:
            self.journal.advance(task, merger, activation, outcome, in_process)
        return None if isinstance(outcome, Contrast) else outcome

    def _idiomatic(self, task: Task, before: Activation | None, after: Activation, merger: Merger) -> Merger:
        """A merger's outcome in an idiomatic process, which pays for each thing as it comes to know it.

        With no process `before`, this is where it spawns.
        """
        frame = merger.frame._replace(idioms=Activations((), after))
        if before is None:
            removed = sum(frame.valency.bits.get(function, 0) for function in after.idiom.removed)
            frame = frame._replace(open=frame.open & ~removed)
        completes = after.complete and not (before and before.complete)
        if self.journal:
            self.journal.process(task, merger, after, spawned=before is None, completed=completes)
        weight = 0.0 if after == before else self._odds(after) - (self._odds(before) if before else 0.0)
        # The thread and its fragments have lost their literal meanings, so no selectional restriction applies.
        return replace(merger, frame=frame, idiom=weight, selection=0.0, completes=after if completes else None)

    def _odds(self, process: Activation) -> float:
        """The words around an idiom count once it is known where all of it lies."""
        record = process.idiom.record
        odds = self._tendencies.weigh(record, evidence.of_process(process, self._grammar)) + self.experiment.bias
        if process.complete:
            return odds + self._weigh_sentence(process.idiom, (process.thread, *process.words))
        return odds + self._tendencies.weigh(record, [evidence.ALWAYS])

    def _weigh_sentence(self, idiom: Idiom, words: tuple[int, ...]) -> float:
        if (idiom, words) not in self._around:
            around = evidence.of_sentence(idiom.record, self.wording, words, self._grammar)
            rivals = evidence.of_rivals(idiom, self.idioms, self.wording, words)
            self._around[idiom, words] = self._tendencies.weigh(idiom.record, [*around, *rivals])
        return self._around[idiom, words]


def _may_be_thread(idiom: Idiom, upos: str) -> bool:
    """Words are often of uncertain class, so only two mistakes are ruled out."""
    if idiom.kind == VERB_PARTICLE:
        return upos == "VERB"
    return upos != "VERB" or not any(part.head < 0 and part.upos == "NOUN" for part in idiom.parts)
