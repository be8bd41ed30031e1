"""Pruning drops work, as scheduling orders it; neither knows of the other. All costs are in natural logs."""

import math
from dataclasses import dataclass, field
from itertools import accumulate

from wednesday.chart.lattice import Lattice, LexicalItem
from wednesday.grammar.networks import Networks

SHORT = 8  # words; up to this length a sentence can afford the wide settings
FRAGMENT_COST = 3.0  # the most that a task may cost once only fragments are hoped for


@dataclass(slots=True)
class Beam:
    """What one run may leave out. The default leaves out nothing."""

    reading: float = math.inf  # a reading that costs more is not entered
    attachment: float = math.inf  # nor is a merger tried whose head costs more
    base: float = math.inf  # a task may cost this much,
    slope: float = 0.0  # and this much more for each word that it spans
    relaxing: float = math.inf  # the base for a relaxation; beyond it, fragments are nearer the truth
    margin: float = math.inf  # once there is an analysis, only this much more than that one costs on the same words
    blame: float = math.inf  # the most of that cost that counts
    rival: float = math.inf  # once a word has found its head, its own phrase may cost only this much more than that did
    cell: float = math.inf  # the most edges of one kind over one span
    tasks: float = math.inf
    pruned: bool = False
    trodden: dict[tuple[int, int], float] = field(default_factory=dict)  # by span, costs that are afforded anyway
    _place: list[int] = field(default_factory=list)
    _limits: list[float] = field(default_factory=list)  # by Main
    _blame: list[float] | None = None
    _total: float = math.inf

    @classmethod
    def default(cls, length: int, wanted: int) -> "Beam":
        """The beam for a sentence of some length, of which `wanted` analyses are wanted."""
        ease = SHORT / max(length, SHORT)
        if wanted > 1:
            return cls(
                reading=16,
                attachment=12 + 8 * ease,
                base=14 + 14 * ease,
                slope=0.5,
                margin=3 + math.log(wanted) * (1 + 3 * ease),
                cell=40 + 100 * ease,
                tasks=10_000 + 600 * length,
            )
        return cls(
            reading=3 + 10 * ease,
            attachment=3 + 14 * ease,
            base=5 + 28 * ease**2,
            slope=0.5,
            relaxing=5 + 14 * ease**2,
            margin=0.7 + ease,
            blame=1 + 5 * ease**2,
            rival=1.5 + 21 * ease**2,
            cell=12 + 100 * ease**2,
            tasks=1000 + 70 * length,
        )

    def open(self, place: list[int]) -> None:
        self._place, self._limits = place, [math.inf] * (len(place) + 1)

    def affords(self, cost: float, start: int, end: int, head: int) -> bool:
        """Whether a task of some cost is worth running between two vertices, for some Main."""
        start, end, blame = self._place[start], self._place[end], self._blame
        within = cost <= self._limits[head] and cost <= self.base + self.slope * (end - start)
        if within and (
            blame is None or (cost <= self._total and cost <= self.margin + min(self.blame, blame[end] - blame[start]))
        ):
            return True
        if cost <= self.trodden.get((start, end), -math.inf):
            return True
        self.pruned = True
        return False

    def may_relax(self, cost: float, start: int, end: int) -> bool:
        if cost <= self.relaxing + self.slope * (self._place[end] - self._place[start]):
            return True
        self.pruned = True
        return False

    def has_room(self, crowd: int, cost: float) -> bool:
        """Whether the `crowd`th edge of its span may stay."""
        if crowd <= self.cell or cost < 1:
            return True
        self.pruned = True
        return False

    def limit_rivals(self, word: int, cost: float) -> None:
        """A word has become a dependent, in an edge of some cost."""
        if cost + self.rival < self._limits[word]:
            self._limits[word] = cost + self.rival

    def settle(self, blame: list[float], total: float) -> None:
        """There is an analysis, with these costs by word: from now on only its rivals matter."""
        self._blame, self._total = [0.0, *accumulate(blame)], total + self.margin

    def give_up(self) -> None:
        """Nothing spans the sentence, and fragments need no costly edges."""
        if self.base < math.inf:
            self.base, self.slope = FRAGMENT_COST, 0.0


def hopeful(lattice: Lattice, networks: Networks, beam: Beam) -> list[LexicalItem]:
    """The readings worth entering: likely enough, and with a word in reach for each impulse that needs one."""
    if beam.reading == math.inf:
        return lattice.items
    likely = [item for item in lattice.items if item.weight >= -beam.reading]
    positions: dict[str, set[int]] = {}
    for item in likely:
        positions.setdefault(item.reading.cat, set()).add(item.head)

    def in_reach(cat: str, head: int) -> bool:
        attach = lattice.context.attach
        return cat in networks.spaces or any(attach[at][head] >= -beam.attachment for at in positions.get(cat, ()))

    def fillable(item: LexicalItem) -> bool:
        valency = item.reading.valency
        return not valency.obligatory or all(
            any(in_reach(cat, item.head) for alternative in impulse.alternatives for cat in alternative.cats)
            for impulse in valency.among(valency.obligatory)
        )

    fit = {item for item in likely if fillable(item)}
    served = {item.start for item in fit if len(item.words) == 1}
    kept = [item for item in likely if item in fit or item.start not in served]
    beam.pruned |= len(kept) < len(lattice.items)
    return kept
