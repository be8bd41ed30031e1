"""The idioms that any analysis in a chart uses, each with the share of those that do."""

import math
from collections import defaultdict
from collections.abc import Iterable
from typing import NamedTuple

from wednesday.analysis.constituents import Unfolding
from wednesday.analysis.substitution import Substitution
from wednesday.chart.edges import Edge, Kind
from wednesday.forest import Forest
from wednesday.idioms.activation import Activation
from wednesday.idioms.wording import Wording
from wednesday.results import IdiomCandidate


class Finding(NamedTuple):
    """A candidate with its likeliest process."""

    process: Activation
    candidate: IdiomCandidate


def findings(forests: Iterable[Forest], wording: Wording) -> list[Finding]:
    """In the order of their threads."""
    found = []
    for forest in forests:
        shares: dict[tuple[int, str], list[float]] = defaultdict(list)
        phrases: dict[tuple[int, str], dict[Edge, float]] = defaultdict(lambda: defaultdict(float))
        for edge, derivation, share in forest.posteriors():
            if process := derivation.completes:
                shares[process.thread, process.idiom.name].append(share)
            taken = derivation.task.inactive if derivation.relation else derivation.taken
            # A phrase is at its widest where it becomes a dependent, or is the whole.
            if taken and (derivation.relation or edge in forest.tops) and (process := _process(taken)):
                phrases[process.thread, process.idiom.name][taken] += share
        for key in shares.keys() & phrases.keys():
            edge = max(phrases[key], key=lambda edge: (round(phrases[key][edge], 9), repr(edge.frame.idioms), edge.end))
            found.append(_finding(edge, min(1.0, math.fsum(shares[key])), wording))
    return sorted(found, key=lambda each: (each.process.thread, each.candidate.name))


def _process(edge: Edge) -> Activation | None:
    process = edge.frame.idioms.process if edge.frame.idioms else None
    return process if process and process.complete and edge.kind in (Kind.INACTIVE, Kind.WORD) else None


def _finding(edge: Edge, probability: float, wording: Wording) -> Finding:
    choice, process = Forest([edge]).best(), _process(edge)
    assert choice and process
    use = next(each for each in Substitution.all_in(Unfolding([choice]).nodes) if each.process == process)
    spans = set(use.spans)
    if process.promised and (nouns := [at for at in wording.heads(process.promised) if at < process.thread]):
        token = wording.lattice.words[nouns[-1]].token
        spans.add((token.start, token.end))
    idiom, rounded = process.idiom, float(f"{probability:.10g}")
    details = (idiom.kind, use.slot_spans, use.departures)
    return Finding(process, IdiomCandidate(idiom.name, idiom.meaning, tuple(sorted(spans)), rounded, *details))
