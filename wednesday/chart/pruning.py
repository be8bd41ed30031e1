"""Pruning drops work, as scheduling orders it; neither knows of the other. All costs are in natural logs."""

import math
from dataclasses import dataclass

from wednesday.chart.lattice import Lattice, LexicalItem
from wednesday.grammar.networks import Networks

SHORT = 10  # words; up to this length a sentence can afford the wide settings


@dataclass(slots=True)
class Beam:
    """What a run may leave out. The default leaves out nothing."""

    reading: float = math.inf  # a reading that costs more is not entered
    attachment: float = math.inf  # nor is a merger tried whose head costs more
    base: float = math.inf  # a task may cost this much,
    slope: float = 0.0  # and this much more for each word that it spans
    margin: float = math.inf  # once there is an analysis, only this much more than its share of that one's cost
    cell: float = math.inf  # the most edges over one span
    tasks: float = math.inf

    @classmethod
    def default(cls, length: int, wanted: int) -> "Beam":
        """The beam for a sentence of some length, of which `wanted` analyses are wanted."""
        ease = SHORT / max(length, SHORT)
        if wanted > 1:
            return cls(16, 12 + 8 * ease, 16 + 14 * ease, 0.5, 8 + 14 * ease, 100 + 200 * ease, 20_000 + 1000 * length)
        return cls(7 + 6 * ease, 6 + 9 * ease, 10 + 12 * ease, 0.4, 2.5, 30 + 50 * ease, 3000 + 250 * length)


def hopeful(lattice: Lattice, networks: Networks, beam: Beam) -> list[LexicalItem]:
    """The readings worth entering: likely enough, and with a word in reach for each impulse that needs one."""
    if beam.reading == math.inf:
        return lattice.items
    likely = [item for item in lattice.items if item.weight >= -beam.reading]
    positions: dict[str, set[int]] = {}
    for item in likely:
        positions.setdefault(item.reading.cat, set()).add(item.words[0].position)

    def in_reach(cat: str, head: int) -> bool:
        attach = lattice.context.attach
        return cat in networks.spaces or any(attach[at][head] >= -beam.attachment for at in positions.get(cat, ()))

    def fillable(item: LexicalItem) -> bool:
        valency, head = item.reading.valency, item.words[0].position
        return all(
            any(in_reach(cat, head) for alternative in impulse.alternatives for cat in alternative.cats)
            for impulse in (valency.among(valency.obligatory) if valency.obligatory else ())
        )

    served = {item.start for item in likely if fillable(item) and len(item.words) == 1}
    return [item for item in likely if item.start not in served or fillable(item)]
