"""The Good Clerk's unification. It sees frames only: when to ask it is the chart's business."""

from collections.abc import Sequence
from enum import StrEnum
from functools import lru_cache, partial
from typing import NamedTuple

from wednesday.chart.edges import Edge, Frame, Merger
from wednesday.chart.outlook import Option, Outlook
from wednesday.chart.semantics import Judge
from wednesday.grammar.features import Features
from wednesday.grammar.impulses import CLOSED, NEVER, Alternative
from wednesday.grammar.networks import ARGUMENT, MODIFIER, TOPIC, Arc, State
from wednesday.grammar.profiles import MISSING_ARGUMENT, Profile
from wednesday.grammar.senses import Paths

Relaxed = tuple[tuple[str, float], ...]


class Objection(StrEnum):
    """Why a unification failed."""

    NO_PLACE = "no-place"  # no impulse looks for such a thing
    FILLED = "filled"
    POSITION = "position"
    MARK = "mark"
    FEATURES = "features"
    ISLAND = "island"
    SEMANTICS = "semantics"
    UNFILLED = "unfilled"  # an obligatory impulse is still open
    PROFILE = "profile"  # it needs a relaxation that the profile does not allow


class Failure(NamedTuple):
    """A failed unification, with all that is needed to say what clashed."""

    objection: Objection
    main: Frame
    dependent: Frame | None
    arc: Arc
    alternative: Alternative | None = None


_frame = partial(tuple.__new__, Frame)  # `Frame(...)`, without the cost of its keywords
_outlook = lru_cache(maxsize=16)(Outlook)


class Clerk:
    def __init__(self, features: Features, profile: Profile, judge: Judge) -> None:
        self.features = features
        self.profile = profile
        self.failures: list[Failure] | None = None  # recorded only for those who ask
        self.overheard = False  # whether they only listen, so that hopeless tasks may still be left out
        self.forgives_missing = MISSING_ARGUMENT in profile.weights
        self.outlook = _outlook(features, profile)
        self.judge = judge
        self._any, self._guards = features.any, features.guards

    def stop_relaxing(self) -> None:
        self.profile = Profile(self.profile.name, {}, {}, self.features)
        self.forgives_missing = False

    def admits(self, arc: Arc, taken: Frame) -> bool:
        """What an arc itself asks of the edge that it takes; it needs no Main."""
        if ((taken.features & arc.features) + self._any) & self._guards != self._guards:
            return False
        if arc.marks is not None and taken.mark not in arc.marks:
            return False
        if arc.role is MODIFIER:
            return arc.target.space.name in taken.aims.by_space
        if arc.role is TOPIC:  # a gap within a topic would never be bound
            return not taken.topic and (taken.focus.focus if taken.focus else "") == arc.focus
        return True

    def prospect(self, arc: Arc, main: Frame, alternative: Alternative) -> float:
        """The most that the Main's own features let an alternative weigh."""
        features = main.features & alternative.main & arc.test
        if (features + self._any) & self._guards == self._guards:
            return 0.0
        forgivable = ((features | self.profile.lenient) + self._any) & self._guards == self._guards
        return self.profile.mildest_clash if forgivable else NEVER

    def install(self, arc: Arc, main: Frame) -> list[Merger]:
        """The Main arrives."""
        if conversion := arc.conversion:
            features = main.features & conversion.gives.keep | conversion.gives.bits
            valency, aims = conversion.valency, conversion.aims or main.aims
            mark = "" if conversion.unmarks else main.mark
            main = _frame((main.lemma, main.concepts, features, mark, valency, valency.all, aims, *main[7:]))
        return self._pass(arc, main)

    def discharge(self, arc: Arc, main: Frame, topic: Edge) -> list[Merger]:
        """A topicalized space stands only if a virtual arc within has used its topic."""
        if main.topic is not topic:
            return self._fail(Objection.ISLAND, main, topic.frame, arc)
        return self._pass(arc, main._replace(topic=None))

    def suppose(self, arc: Arc, main: Frame, cat: str) -> list[Merger]:
        """A silent gap of some category fills an impulse."""
        gap = Frame("", 0, arc.features, "", CLOSED, 0, main.aims, main.paths, None, None, None)
        return self.merge(arc, main, cat, gap, True, main.paths)

    def may_go_on(self, main: Frame, state: State) -> bool:
        """Checks, once all that came before the Main is merged, its mood and tense and the impulses due by then."""
        if main.open & main.valency.due and not (state.gap_ahead or self.forgives_missing):
            return False
        return self.features.consistent(main.features & state.space.entry)

    def may_close(self, arc: Arc, main: Frame) -> bool:
        """Whether an exit is worth trying. Whoever records failures wants to see them happen."""
        return ((main.features & arc.test) + self._any) & self._guards == self._guards or self.failures is not None

    def close(self, arc: Arc, main: Frame) -> list[Merger]:
        """The space closes, which no obligatory impulse may survive."""
        if ((main.features & arc.test) + self._any) & self._guards != self._guards:
            return self._fail(Objection.FEATURES, main, None, arc)
        valency = main.valency
        relaxed: Relaxed = ()
        if missing := main.open & valency.obligatory:
            self._fail(Objection.UNFILLED, main, None, arc)
            if not self.forgives_missing:
                return []
            relaxed = ((MISSING_ARGUMENT, self.profile.weights[MISSING_ARGUMENT]),) * missing.bit_count()
        lemma, concepts, features, mark, _, open_, aims, paths, focus, topic, idioms = main
        mergers = self._pass(
            arc, _frame((lemma, concepts, features, mark, CLOSED, 0, aims, paths, focus, topic, idioms))
        )
        for merger in mergers:
            merger.relaxed += relaxed
            for bit, weight in valency.unfilled:
                if bit & open_:
                    merger.obligatoriness += weight
        return mergers

    def merge(
        self,
        arc: Arc,
        main: Frame,
        cat: str,
        dependent: Frame,
        before: bool,
        displaced: Edge | Paths | None = None,
        hopeful: Sequence[Option] | None = None,
    ) -> list[Merger]:
        """Every way in which a candidate fills an impulse of the Main, or a modifier's impulse is met by it."""
        options: Sequence[tuple[int, Alternative]]
        if hopeful is not None and self.failures is None:
            bits = main.valency.bits
            options = [(0 if each.outward else bits[each.function], each) for _, each in hopeful]
        elif arc.role is ARGUMENT:
            options = main.valency.by_cat.get(cat, ())
        else:
            options = dependent.aims.by_space.get(arc.target.space.name, ())
        mergers = []
        only, barred, tried = arc.only, arc.barred, False
        for bit, alternative in options:
            if (only and alternative.function not in only) or alternative.function in barred:
                continue
            tried = True
            outcome = self.unify(arc, main, bit, alternative, dependent, before, displaced)
            if isinstance(outcome, Merger):
                mergers.append(outcome)
            elif self.failures is not None:
                self.failures.append(Failure(outcome, main, dependent, arc, alternative))
        if displaced and len(mergers) > 1:
            # Alternatives that differ only by position are one and the same for a gap.
            mergers = list({m.alternative and m.alternative.function: m for m in sorted(mergers, key=_weight)}.values())
        return mergers if tried else self._fail(Objection.NO_PLACE, main, dependent, arc)

    def unify(
        self,
        arc: Arc,
        main: Frame,
        bit: int,
        alternative: Alternative,
        dependent: Frame,
        before: bool,
        displaced: Edge | Paths | None,
    ) -> Merger | Objection:
        """Tries one alternative; `bit` is the impulse of the Main that it would close, if any."""
        if alternative.marks is not None and dependent.mark not in alternative.marks:
            return Objection.MARK
        if alternative.same_mark and dependent.mark != main.mark:
            return Objection.MARK
        if bit and not bit & main.open:
            return Objection.FILLED
        position = 0.0 if displaced else alternative.before if before else alternative.after
        if position == NEVER:
            return Objection.POSITION

        features, other = self.meet(arc, main, alternative, dependent)
        relaxed: Relaxed = ()
        if (features + self._any) & (other + self._any) & self._guards != self._guards:
            if not (relaxed := self._excuses(features, other)):
                return Objection.FEATURES
            # The features that clashed are left open, so that one slip is paid for once.
            features |= self.features.mask(self.features.clashes(features))
        for constraint in (arc.relaxes, alternative.relaxes) if arc.relaxes or alternative.relaxes else ():
            if constraint:
                if constraint not in self.profile.weights:
                    return Objection.PROFILE
                relaxed += ((constraint, self.profile.weights[constraint]),)

        focus, topic = main.focus, main.topic
        if displaced or dependent.focus or dependent.topic or alternative.gap:
            if not (carried := _carry(main, alternative, dependent, displaced)):
                return Objection.ISLAND
            focus, topic = carried

        function = alternative.function
        if alternative.outward:
            selection = self.judge(dependent, function, main, dependent.aims.selects.get(function, 0))
        else:
            selection = self.judge(main, function, dependent, main.valency.selects.get(function, 0))
        if selection == NEVER:
            return Objection.SEMANTICS

        if passes := alternative.passes:
            features = features & ~passes | dependent.features & passes
        features = (features & alternative.gives.keep | alternative.gives.bits) & arc.gives.keep | arc.gives.bits
        for satisfied in alternative.satisfies:
            bit |= main.valency.bits.get(satisfied, 0)
        lemma, concepts, _, mark, valency, open_, aims, paths, _, _, idioms = main
        if alternative.sets_mark:
            mark = dependent.mark or dependent.lemma
        frame = _frame((lemma, concepts, features, mark, valency, open_ & ~bit, aims, paths, focus, topic, idioms))
        return Merger(frame, arc, alternative, alternative.weight, position, selection, relaxed)

    @staticmethod
    def meet(arc: Arc, main: Frame, alternative: Alternative, dependent: Frame) -> tuple[int, int]:
        """The features of the Main and of the dependent, intersected with all that is asked of them."""
        other = dependent.features & alternative.dependent
        features = main.features & alternative.main & arc.test & (other | ~alternative.agree)
        for own, its, width in alternative.crossed:
            features &= (other >> its & width) << own | ~(width << own)
        return features, other

    def _excuses(self, features: int, other: int) -> Relaxed:
        """The relaxations that would cover every clash; none if the profile cannot."""
        consistent, profile = self.features.consistent, self.profile
        if not (consistent(features | profile.lenient) and consistent(other | profile.lenient)):
            return ()
        return tuple(
            (name, profile.weights[name])
            for name, mask in profile.masks
            if not (consistent(features | self._any & ~mask) and consistent(other | self._any & ~mask))
        )

    def _pass(self, arc: Arc, main: Frame) -> list[Merger]:
        """Takes an arc that merges no nodes."""
        features = main.features & arc.test
        if (features + self._any) & self._guards != self._guards:
            return self._fail(Objection.FEATURES, main, None, arc)
        features = features & arc.gives.keep | arc.gives.bits
        merger = Merger(main if features == main.features else main._replace(features=features), arc)
        if arc.relaxes:
            if arc.relaxes not in self.profile.weights:
                return self._fail(Objection.PROFILE, main, None, arc)
            merger.relaxed = ((arc.relaxes, self.profile.weights[arc.relaxes]),)
        return [merger]

    def _fail(self, objection: Objection, main: Frame, dependent: Frame | None, arc: Arc) -> list[Merger]:
        if self.failures is not None:
            self.failures.append(Failure(objection, main, dependent, arc))
        return []


def _weight(merger: Merger) -> float:
    return merger.weight


def bridges(main: Frame | None, alternative: Alternative, dependent: Frame) -> bool:
    """Whether a merger in place would let the dependent's wh-word and gap through, or bind the gap that it needs."""
    return _carry(main or dependent._replace(focus=None, topic=None), alternative, dependent, None) is not None


def _carry(
    main: Frame, alternative: Alternative, dependent: Frame, displaced: Edge | Paths | None
) -> tuple[Paths | None, Edge | Paths | None] | None:
    """The focus and topic after a merger, or None where the lexicon's path constraints make an island."""
    if displaced:
        return None if main.topic or alternative.gap else (main.focus, displaced)
    focus, topic = dependent.focus, dependent.topic
    if focus and (main.focus or alternative.function not in focus.upward):
        return None
    if alternative.gap:
        return (focus or main.focus, main.topic) if isinstance(topic, Paths) else None
    if topic:
        paths = topic if isinstance(topic, Paths) else topic.frame.focus or topic.frame.paths
        if main.topic or alternative.function not in paths.downward:
            return None
    return focus or main.focus, topic or main.topic
