"""Learns the weights that tell idioms from their literal twins, as corrections to those that a grammar has."""

import logging
from collections import Counter, defaultdict
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

import numpy as np

from wednesday.analysis.harvest import Harvest
from wednesday.engine import Engine
from wednesday.errors import InputError
from wednesday.garbage import collector_paused
from wednesday.grammar.inheritance import Data
from wednesday.idioms import evidence
from wednesday.idioms.tendencies import Table, Tendencies, scopes, write_table
from wednesday.learning.idiom_labels import Label, read_labels
from wednesday.learning.regression import fit
from wednesday.morphology import Token
from wednesday.options import Options

log = logging.getLogger("wednesday")

LONGEST = 300  # tokens
PARSED = 1500  # the words around an idiom take no parse, and form and fillers have few weights to learn
BIAS_PENALTY, OWN_PENALTY, SHARED_PENALTY = 0.5, 1.5, 6.0
SHARED_BY = 3  # idioms; evidence that fewer have shown says nothing of their kind
LEAST_WEIGHT = 0.1


class Observation(NamedTuple):
    record: Data
    evidence: list[str]
    idiomatic: bool


def train(engine: Engine, files: Sequence[Path], output: Path, progress: bool) -> None:
    labels = [label for path in files for label in read_labels(path)]
    table = learn(observe(engine, labels, progress), engine.tendencies.without(output))
    write_table(output, table, f"Learned from {', '.join(path.name for path in files)}")


def observe(engine: Engine, labels: Sequence[Label], progress: bool = False) -> list[Observation]:
    """The evidence in each sentence whose idiom the dictionary has. Of many sentences, the shortest are parsed."""
    from tqdm import tqdm

    observations, skipped = [], Counter[str]()
    ordered = sorted(labels, key=lambda label: (len(label.text), label))
    for rank, label in enumerate(tqdm(ordered, unit=" sentences", disable=not progress, leave=False)):
        tokens = engine.grammar.morphology.tokens(label.text)
        with collector_paused():
            found = _in_words(engine, label, tokens) if 0 < len(tokens) <= LONGEST else None
            if found and rank < PARSED and not found.record.get("fixed"):
                found = _in_chart(engine, found, tokens) or found
        if found:
            observations.append(found)
        else:
            skipped[label.idiom or label.text] += 1
    names = ", ".join(f'"{name}"' for name, _ in skipped.most_common(3))
    if not observations:
        raise InputError(f"no labelled sentence has the words of an idiom in the dictionary; add a line for {names}")
    if skipped:
        log.warning("left out %d sentences in which no listed idiom was seen, such as for %s", skipped.total(), names)
    return observations


def learn(observations: Sequence[Observation], known: Tendencies) -> Table:
    """Fits all the evidence, and then again only that which turned out to matter, so the table stays small."""
    witnesses = defaultdict(set)
    for record, names, _ in observations:
        for name in names:
            witnesses[scopes(record)[1], name].add(record["name"])
    features = [
        [(own, name) for name in names] + [(kind, name) for name in names if len(witnesses[kind, name]) >= SHARED_BY]
        for (own, kind), names in ((scopes(record), names) for record, names, _ in observations)
    ]
    offsets = np.array([known.weigh(record, names) for record, names, _ in observations])
    targets = np.array([float(observation.idiomatic) for observation in observations])

    def fitted(rows: list[list[tuple[str, str]]]) -> dict[tuple[str, str], float]:
        index: dict[tuple[str, str], int] = {}
        columns = np.array([index.setdefault(each, len(index)) for row in rows for each in row], dtype=np.intp)
        penalties = np.array([_penalty(each, shared=each in witnesses) for each in index])
        owners = np.repeat(np.arange(len(rows)), list(map(len, rows)))
        return dict(zip(index, fit(owners, columns, offsets, targets, penalties).tolist(), strict=True))

    first = fitted(features)
    kept = [
        [each for each in row if abs(first[each]) >= LEAST_WEIGHT or each[1] == evidence.ALWAYS] for row in features
    ]
    table: Table = defaultdict(dict)
    for (scope, name), weight in fitted(kept).items():
        table[scope][name] = round(weight, 2)
    return table


def _penalty(feature: tuple[str, str], shared: bool) -> float:
    return SHARED_PENALTY if shared else BIAS_PENALTY if feature[1] == evidence.ALWAYS else OWN_PENALTY


def _in_words(engine: Engine, label: Label, tokens: list[Token]) -> Observation | None:
    """The listed idiom that fits the label best, with the evidence around it."""
    dictionary = engine.dictionary
    wording = dictionary.wording(tokens)
    spans = [(word.token.start, word.token.end) for word in wording.lattice.words]
    labelled = {at for at, (a, b) in enumerate(spans) if any(a < end and start < b for start, end in label.spans)}
    named, fits = dictionary.named(label.idiom) if label.idiom else [], []
    for number in dictionary.called_by(wording):
        record = dictionary.records[number]
        words = wording.place(record["calls"], labelled or wording.find(record["calls"][record["content"][0]]))
        if label.lies_on(spans[at] for at in words) and (labelled or number in named):
            fits.append(((number in named, -len(labelled.symmetric_difference(words))), record, words))
    if not fits:
        return None
    _, record, words = max(fits, key=lambda each: each[0])
    return Observation(record, evidence.of_sentence(record, wording, words, engine.grammar), label.idiomatic)


def _in_chart(engine: Engine, seen: Observation, tokens: list[Token]) -> Observation | None:
    """The same with its form and fillers, if the chart finds it."""
    search = engine.search(tokens, Options())
    search.finish()
    for process, _ in Harvest(search.chart, 1, salvage=True).idioms():
        if process.idiom.name == seen.record["name"]:
            return seen._replace(evidence=[*seen.evidence, *evidence.of_process(process, engine.grammar)])
    return None
