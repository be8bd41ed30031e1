"""A cheap upper bound on the weight of a merger, from the dependent's side alone.

Most pairs of edges fail on a case mark or a flag, or pass only by relaxing something. Knowing this before a task is
made keeps the first kind off the agenda and the second far down it.
"""

from wednesday.chart.edges import Frame
from wednesday.grammar.features import Features
from wednesday.grammar.impulses import NEVER, Aims, Alternative, Impulse
from wednesday.grammar.networks import Arc, Role
from wednesday.grammar.profiles import Profile

_MOST = 200_000  # bounds the memo on an endless corpus


class Outlook:
    """One for each profile of a grammar, shared by all its parses."""

    def __init__(self, features: Features, profile: Profile) -> None:
        self._features, self._profile = features, profile
        self._known: dict[tuple[Arc, Aims | Impulse, str, str, int, bool | None], float] = {}

    def weight(self, arc: Arc, main: Frame | None, cat: str, dependent: Frame, before: bool | None) -> float:
        """`before` is None for a displaced edge; with no `main`, only a modifier can be judged."""
        if arc.role is Role.MODIFIER:
            return self._bound(arc, dependent.aims, arc.target.space.name, dependent, before)
        if main is None or arc.role is not Role.ARGUMENT:
            return 0.0
        best, bits = NEVER, main.open & main.valency.seeking.get(cat, 0)
        while bits:
            index = bits.bit_length() - 1
            bits ^= 1 << index
            weight = self._bound(arc, main.valency.impulses[index], cat, dependent, before)
            if weight > best:
                best = weight
        return best

    def _bound(self, arc: Arc, owner: Aims | Impulse, cat: str, dependent: Frame, before: bool | None) -> float:
        key = (arc, owner, cat, dependent.mark, dependent.features, before)
        weight = self._known.get(key)
        if weight is None:
            if len(self._known) > _MOST:
                self._known.clear()
            impulses = owner.impulses if isinstance(owner, Aims) else (owner,)
            alternatives = [each for impulse in impulses for each in impulse.alternatives if cat in each.cats]
            weight = max((self._weigh(arc, each, dependent, before) for each in alternatives), default=NEVER)
            self._known[key] = weight
        return weight

    def _weigh(self, arc: Arc, alternative: Alternative, dependent: Frame, before: bool | None) -> float:
        function, profile, consistent = alternative.function, self._profile, self._features.consistent
        if (arc.only and function not in arc.only) or function in arc.barred:
            return NEVER
        if alternative.marks is not None and dependent.mark not in alternative.marks:
            return NEVER
        if before is not None and (alternative.before if before else alternative.after) == NEVER:
            return NEVER
        weight = alternative.weight + sum(
            profile.weights.get(c, NEVER) for c in (arc.relaxes, alternative.relaxes) if c
        )
        features = dependent.features & alternative.dependent
        if not consistent(features):
            if not consistent(features | profile.lenient):
                return NEVER
            weight += max(profile.weights[name] for name, _ in profile.masks)
        return weight
