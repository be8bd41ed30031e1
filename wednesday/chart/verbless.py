"""Doubts the learned weights where they see no finite verb in a text that is punctuated as a sentence.

If they have taken its verb for a noun, they are wrong about that word's head and dependents too. One mistake would be
paid for several times, and a reading with no verb would win.
"""

from typing import TYPE_CHECKING

from wednesday.chart.clues import tag

if TYPE_CHECKING:
    from wednesday.chart.lattice import Lattice

FINITE = ("VERB/Fin", "AUX/Fin")
SHARE = 0.3  # of those costs remains


def favour_verbs(lattice: "Lattice") -> None:
    """Eases the listed finite readings, and the dependencies that would make one of them the root."""
    context, words = lattice.context, range(lattice.length)
    tags = [context.likeliest_tag(word) for word in words]
    if not tags or None in tags or lattice.words[-1].form not in (".", "!", "?") or not set(tags).isdisjoint(FINITE):
        return
    finite = [item for item in lattice.items if tag(item.reading, item.upos) == FINITE[0] and not item.reading.guessed]
    shares: dict[tuple[int, int], float] = {}
    for verb in sorted({item.head for item in finite}):
        readings = [item for item in finite if item.head == verb]
        relief = -max(item.weight for item in readings) * (1 - SHARE)
        for item in readings:
            item.weight += relief
        shares |= {(word, verb) if word != verb else (verb, context.root): SHARE for word in words}
    context.favour(shares)
