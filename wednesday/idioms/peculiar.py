"""Mergers that only an idiom allows. They have no literal twin, so they spawn its process at once."""

from collections.abc import Iterator
from dataclasses import replace

from wednesday.chart.clerk import Clerk
from wednesday.chart.edges import Edge, Merger
from wednesday.chart.tasks import Task, TaskKind
from wednesday.grammar.impulses import Alternative
from wednesday.grammar.networks import Arc, Role
from wednesday.idioms.activation import Activation
from wednesday.idioms.matching import Matcher


def peculiar_mergers(
    task: Task, edge: Edge, arc: Arc, activation: Activation, literal: list[Merger], matcher: Matcher, clerk: Clerk
) -> Iterator[Merger]:
    """Those of a task whose `literal` outcomes are known."""
    taken, idiom = task.inactive, activation.idiom
    if taken is None:
        return
    before, displaced = task.candidate is not None, taken if task.kind is TaskKind.VIRTUAL else None
    for fragment in idiom.among(~activation.matched):
        new, profile = fragment.changed, fragment.relaxes
        if not ((new or profile) and matcher.match(idiom, fragment, taken, activation.matched)):
            continue
        if profile:
            lenient = Clerk(clerk.features, profile, lambda *_: 0.0)
            mergers = lenient.merge(arc, edge.frame, taken.cat, taken.frame, before, displaced)
            yield from (replace(merger, relaxed=()) for merger in mergers if merger.relaxed)
        elif new and activation.subject_is != new.function and _may_change(task, edge, arc, new, literal):
            bit = edge.frame.valency.bits.get(new.function, 0)
            if isinstance(merger := clerk.unify(arc, edge.frame, bit, new, taken.frame, before, displaced), Merger):
                yield merger


def _may_change(task: Task, edge: Edge, arc: Arc, new: Alternative, literal: list[Merger]) -> bool:
    """CHANGEIMPULSE: whether a function's new alternative applies on an arc, where no old one does."""
    taken, frame = task.inactive, edge.frame
    if taken is None or taken.cat not in new.cats:
        return False
    if new.function in arc.barred or (arc.only and new.function not in arc.only):
        return False
    # A verb that seeks no such phrase can only have met it as a would-be modifier.
    sought = task.candidate or frame.open & frame.valency.seeking.get(taken.cat, 0)
    allowed = any(m.alternative and m.alternative.function == new.function and not m.relaxed for m in literal)
    return arc.role is (Role.ARGUMENT if sought else Role.MODIFIER) and not allowed
