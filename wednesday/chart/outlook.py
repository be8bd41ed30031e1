"""Which alternatives a merger could use, and the most that each could weigh, from the dependent's side alone.

Most pairs of edges fail on a case mark or a flag, or pass only by relaxing something. Knowing this before a task is
made keeps the first kind off the agenda and the second far down it.
"""

from wednesday.chart.edges import Frame
from wednesday.grammar.features import Features
from wednesday.grammar.impulses import NEVER, Aims, Alternative, Impulse
from wednesday.grammar.networks import MODIFIER, Arc
from wednesday.grammar.profiles import Profile

Option = tuple[float, Alternative]  # with the most that it could weigh
_MOST = 200_000  # bounds the memo on an endless corpus


class Outlook:
    """One for each profile of a grammar, shared by all its parses."""

    def __init__(self, features: Features, profile: Profile) -> None:
        self._features, self._profile = features, profile
        self._known: dict[tuple[Arc, Aims | Impulse, str, str, int, bool | None], list[Option]] = {}

    def options(self, arc: Arc, main: Frame | None, cat: str, dependent: Frame, before: bool | None) -> list[Option]:
        """The alternatives worth trying. `before` is None for a displaced edge; only a modifier needs no `main`."""
        known, mark, features = self._known, dependent.mark, dependent.features
        if main is None or arc.role is MODIFIER:
            key = (arc, dependent.aims, "", mark, features, before)
            found = known.get(key)
            return self._learn(key, arc.target.space.name, dependent) if found is None else found
        options, valency = [], main.valency
        for bit, impulse in valency.by_need.get(cat, ()):
            if bit & main.open:
                own = (arc, impulse, cat, mark, features, before)
                found = known.get(own)
                options += self._learn(own, cat, dependent) if found is None else found
        return options

    def _learn(
        self, key: tuple[Arc, Aims | Impulse, str, str, int, bool | None], cat: str, dependent: Frame
    ) -> list[Option]:
        arc, owner, *_, before = key
        if len(self._known) > _MOST:
            self._known.clear()
        impulses = owner.impulses if isinstance(owner, Aims) else (owner,)
        alternatives = [each for impulse in impulses for each in impulse.alternatives if cat in each.cats]
        weighed = [(self._weigh(arc, each, dependent, before), each) for each in alternatives]
        options = self._known[key] = [option for option in weighed if option[0] > NEVER]
        return options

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
            weight += profile.mildest_clash
        return weight
