"""What one merger does to one idiom's activation: it brings a fragment, contrasts with the idiom, or passes by."""

from typing import NamedTuple

from wednesday.chart.edges import Merger
from wednesday.chart.tasks import Task, TaskKind
from wednesday.grammar.idiom_lines import SUBJECT
from wednesday.grammar.impulses import Alternative
from wednesday.idioms.activation import Activation
from wednesday.idioms.dictionary import Dictionary
from wednesday.idioms.entry import SUBJ, Fragment, Spec
from wednesday.idioms.evidence import Departure
from wednesday.idioms.matching import Match, Matcher
from wednesday.idioms.wording import Wording

_APART = ("parataxis", "vocative", "appos", "conj")  # relations under which a mere noun is no fragment of a verb
_ON_A_NOUN = {
    "det": Departure.DETERMINER,
    "nummod": Departure.DETERMINER,
    "amod": Departure.MODIFIER,
    "compound": Departure.MODIFIER,
    "nmod": Departure.COMPLEMENT,
    "acl": Departure.COMPLEMENT,
}


class Contrast(NamedTuple):
    """The sentence has something else where the idiom needs a fragment. Without one, the subject is not the owner."""

    function: str
    fragment: Fragment | None = None


class Progress:
    def __init__(self, wording: Wording, dictionary: Dictionary, fragment_weight: float) -> None:
        self._wording, self._fragment_weight = wording, fragment_weight
        self._features = dictionary.grammar.features
        self._unrelated = ~dictionary.pronouns.features
        self.matcher = Matcher(wording, dictionary)

    def advance(self, task: Task, activation: Activation, merger: Merger) -> Activation | Contrast:
        assert merger.alternative
        function = merger.alternative.function
        if function == SUBJ:
            if activation.promised and task.kind is not TaskKind.VIRTUAL and activation.subject_is:
                return Contrast(SUBJ, activation.promised)
            function = activation.subject_is or SUBJ
        after = self._meet(task, activation, merger, function)
        if isinstance(after, Contrast):
            return after
        if function == SUBJ and task.inactive and after.matched == activation.matched:
            subject = task.inactive.frame
            agreement = after.agreement & (subject.features | self._unrelated) if after.idiom.has(Spec.EQSUBJ) else -1
            after = after._replace(fillers=_with(after, SUBJECT, subject.concepts), agreement=agreement)
        if after.own >= 0 and not self._features.consistent(after.agreement & self._of_subject(after, merger)):
            return Contrast(function)
        return after

    def promising(self, activation: Activation, fragment: Fragment) -> Activation:
        """The activation once it counts on the noun that its phrase will modify."""
        match = Match(fragment.bit, departures={Departure.RELATIVE})
        return self._raised(activation, match)._replace(promised=fragment)

    def _of_subject(self, activation: Activation, merger: Merger) -> int:
        """A verb agrees with its subject, so it speaks for one that is left unsaid."""
        speaks = activation.idiom.verbal and not activation.subject_is
        return merger.frame.features if speaks else self._features.any

    def _meet(self, task: Task, activation: Activation, merger: Merger, function: str) -> Activation | Contrast:
        taken, idiom, alternative = task.inactive, activation.idiom, merger.alternative
        assert alternative
        relation, contrast = alternative.relations[0], None
        if relation == "punct":
            return activation
        is_taken = bool(taken and taken.frame.idioms and taken.frame.idioms.process)  # by another idiom
        for fragment in idiom.among(~activation.matched):
            if not _may_fill(fragment, function, alternative, idiom.verbal):
                continue
            if is_taken and fragment.spec not in (Spec.SLOT, Spec.SEM):
                continue
            if taken is None and fragment.spec is Spec.SLOT and fragment.function == function:
                return self._raised(activation, Match(fragment.bit))
            if merger.relaxed and (fragment.changed or fragment.relaxes):
                continue  # the idiom makes this merger for itself, and relaxes nothing
            if self._through_gap(task, activation, fragment, function):
                return self.promising(activation, fragment)
            if taken and (match := self.matcher.match(idiom, fragment, taken, activation.matched)):
                raised = self._raised(activation, match)
                if fragment.spec is Spec.SLOT:
                    return raised._replace(fillers=_with(raised, fragment.words[0], taken.frame.concepts))
                return raised
            # A clitic is no contrast: the phrase that it stands for may be dislocated.
            if fragment.function == function and not fragment.optional and not (taken and taken.item):
                contrast = Contrast(function, fragment)
        return contrast or activation.departing(*_intrusion(activation, relation.partition(":")[0], function))

    def _through_gap(self, task: Task, activation: Activation, fragment: Fragment, function: str) -> bool:
        """Whether a relative word or a silent gap stands for a fragment that came earlier."""
        taken = task.inactive
        if task.kind is not TaskKind.VIRTUAL or fragment.function != function or activation.promised:
            return False
        heads = self._wording.heads(fragment)
        if taken and (taken.head in heads or len(self._wording.span(taken)) > 2):
            return False
        return any(at < activation.thread for at in heads)

    def _raised(self, activation: Activation, match: Match) -> Activation:
        weight = sum(fragment.weight for fragment in activation.idiom.among(match.matched))
        raised = activation.departing(*match.departures)._replace(
            matched=activation.matched | match.matched,
            level=activation.level + weight * self._fragment_weight,
            words=tuple(sorted({*activation.words, *match.words})),
            agreement=activation.agreement & match.agreement,
            own=max(activation.own, match.own),
        )
        return self._completed(raised) if raised.complete and not activation.complete else raised

    def _completed(self, activation: Activation) -> Activation:
        """The departures that show only once all the fragments are there."""
        idiom, record = activation.idiom, activation.idiom.record
        places = self._wording.place(record["calls"], (activation.thread, *activation.words))
        content = [places[at] for at in sorted(record["content"]) if at < len(places)]
        lacking = [each for each in idiom.among(~activation.matched) if each.spec in (Spec.MORPHWORD, Spec.EQSUBJ)]
        departures = [Departure.ORDER] * (content != sorted(content)) + [Departure.DETERMINER] * bool(lacking)
        return activation.departing(*departures)


def _may_fill(fragment: Fragment, function: str, alternative: Alternative, verbal: bool) -> bool:
    if fragment.alternative not in ("", alternative.name):
        return False
    if verbal and alternative.relations[0] in _APART and not fragment.companions:
        return False
    if fragment.possessor:
        return alternative.relations[0].endswith(":poss") or function == "poss"
    if function == SUBJ:
        return fragment.function == SUBJ or (not verbal and not fragment.function and fragment.spec is Spec.MORPHWORD)
    if fragment.spec is Spec.MORPHWORD:  # the reading in this sentence may have another name for the function
        return fragment.function != SUBJ or not verbal
    return fragment.function in ("", function) or alternative.relations[0] == "dislocated"


def _intrusion(activation: Activation, relation: str, function: str) -> list[str]:
    """How a dependent that is no fragment departs from the idiom, if it does."""
    idiom = activation.idiom
    if idiom.verbal:
        has_place = any(fragment.function == function for fragment in idiom.fragments)
        is_stray = relation == "obj" and idiom.parts and not has_place
        return [Departure.ARGUMENT] if is_stray else []
    # A bare noun phrase takes modifiers like any other, but one under a preposition has a usual `form`.
    return [_ON_A_NOUN[relation]] if idiom.record.get("form") and relation in _ON_A_NOUN else []


def _with(activation: Activation, slot: str, concepts: int) -> tuple[tuple[str, int], ...]:
    return tuple(sorted({*activation.fillers, (slot, concepts)})) if concepts else activation.fillers
