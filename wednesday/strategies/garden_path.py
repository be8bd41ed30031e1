"""Delmonte's serial processor (GETARUNS). His well-formed substring table is the chart."""

from dataclasses import dataclass

from wednesday.chart.chart import Chart
from wednesday.chart.edges import Edge, Merger
from wednesday.grammar.networks import Arc, Role
from wednesday.strategies.scales import Scales, Taken, arcs_of, mains
from wednesday.strategies.views import Step
from wednesday.strategies.viscous import Viscous

# What it costs to go against each principle, in natural logs.
ADJUNCT = 0.4  # Functional Preference: any phrase as a modifier,
UNMARKED_ADJUNCT = 2.0  # and more if it looks like an argument
CLAUSE = 1.0  # Minimal Attachment: a further clause that nothing introduces,
UNAWAITED_CLAUSE = 2.0  # and more unless a Main to its left is looking for one;
STORAGE = 0.3  # and each phrase that is still waiting for its Main
DISTANCE = 0.02  # Late Closure: each word between a Main and a later modifier,
EARLY_CLOSURE = 2.9  # a clause that ends before the main one, with no punctuation to close it;
PAST_PUNCTUATION = 4.0  # and an argument that comes after punctuation
OVERRULED = 1.0  # Argument Precedence: a modifier that a Main further left is waiting for


@dataclass
class GardenPath(Viscous):
    """Follows one hypothesis, chosen by principles that can each be switched off, until a word does not fit it."""

    margin: float = 0.3
    lookahead: bool = True
    functional_preference: bool = True
    argument_precedence: bool = True
    compatibility: bool = True
    minimal_attachment: bool = True
    late_closure: bool = True

    def observe(self, step: Step) -> bool:
        if again := super().observe(step):
            self._principles.forget()
        return again

    def _scales(self, chart: Chart) -> Scales:
        self._principles = Principles(chart, self)
        return self._principles


class Principles(Scales):
    """The principles are weights, so that they choose the leading hypothesis as well as the next task."""

    def __init__(self, chart: Chart, switches: GardenPath) -> None:
        super().__init__(chart)
        self._on = switches
        self._spaces = spaces = chart.grammar.networks.spaces
        self._arguments = {
            name: {cat for cat, arc in arcs_of(spaces[name]) if arc.role is Role.ARGUMENT} for name in self.bare
        }
        verbs = {cat for name in self.bare for cat in mains(spaces[name])} - spaces.keys()
        self._verbal = self.bare | {name for name, space in spaces.items() if set() < mains(space) <= verbs}
        self.storage = -STORAGE * switches.minimal_attachment
        if switches.minimal_attachment:
            self.unseen_clause += CLAUSE + UNAWAITED_CLAUSE  # which `bias` charges, and once is enough
        self._punctuation = {word.position for word in chart.lattice.words if not any(map(str.isalnum, word.form))}
        self._weighed: dict[Edge, tuple[int, float]] = {}  # with the number of derivations that it had then

    def bias(self, arc: Arc, taken: Taken) -> float:
        if taken.cat not in self._spaces or arc.role not in (Role.ARGUMENT, Role.MODIFIER):
            return 0.0
        on, modifies, cost = self._on, arc.role is Role.MODIFIER, 0.0
        if on.functional_preference and modifies:
            like_an_argument = not taken.mark and taken.cat in self._arguments.get(arc.target.space.name, ())
            cost += ADJUNCT + UNMARKED_ADJUNCT * like_an_argument
        if on.minimal_attachment and taken.cat in self._verbal:
            cost += CLAUSE + UNAWAITED_CLAUSE * (modifies or taken.host is None)
        if taken.host is None:
            return -cost - (EARLY_CLOSURE if on.late_closure and self._closed_early(taken) else 0.0)
        if on.late_closure:
            distance = self.chart.lattice.place[taken.start] - taken.host - 1
            cost += DISTANCE * max(distance, 0) if modifies else PAST_PUNCTUATION * (taken.start in self._punctuation)
        if on.argument_precedence and modifies and self._awaited(taken, taken.host):
            cost += OVERRULED
        return -cost

    def may_lead(self, edge: Edge) -> bool:
        """Lookahead: the next word must be able to go on with it."""
        chart = self.chart
        return not self._on.lookahead or edge.end == chart.lattice.length or edge in chart.vertices[edge.end].active

    def merger(self, merger: Merger) -> float:
        """The Cross Compatibility Check is the selectional restrictions."""
        return super().merger(merger) - (0.0 if self._on.compatibility else merger.selection)

    def edge(self, edge: Edge) -> float:
        count, weight = self._weighed.get(edge, (0, 0.0))
        if count < len(edge.derivations):
            weight = max(map(self.derivation, edge.derivations))
            self._weighed[edge] = (len(edge.derivations), weight)
        return weight

    def forget(self) -> None:
        """A reanalysis may have given a better derivation to an edge deep inside those that are weighed."""
        self._weighed.clear()

    def _closed_early(self, taken: Taken) -> bool:
        end = taken.end
        return taken.cat in self.clausal and end is not None and self._punctuation.isdisjoint((end - 1, end))

    def _awaited(self, taken: Taken, host: int) -> bool:
        """Whether a Main to the left of the host has an open impulse for a phrase with this mark."""
        return bool(taken.mark) and any(
            bit & edge.frame.open and taken.mark in (alternative.marks or ())
            for edge in self.chart.vertices[taken.start].active
            if edge.head < host
            for bit, alternative in edge.frame.valency.by_cat.get(taken.cat, ())
        )
