"""The weights of evidence, as log odds for the idiomatic reading: the written ones plus the learned ones."""

import json
import math
from collections.abc import Iterable, Mapping, Sequence
from functools import cached_property
from pathlib import Path

from wednesday.errors import InputError
from wednesday.grammar.inheritance import Data
from wednesday.idioms.evidence import ALWAYS, Departure

FORMAT, VERSION = "wednesday-tendencies", 1
USUAL_PRIOR = 0.9
FLEXIBILITY = {"rigid": 2.0, "usual": 1.0, "flexible": 0.25}  # multiplies the cost of a departure
Table = dict[str, dict[str, float]]  # by scope, then by evidence
_DEPARTURES = frozenset(Departure)


def scopes(record: Data) -> tuple[str, str]:
    """What is learned holds for one idiom, or for all of its kind."""
    return record["name"], f"<{record['kind']}>"


class Tendencies:
    def __init__(self, written: Mapping[str, float], files: Sequence[Path]) -> None:
        """The weights in the files add up, so a user's refine the built-in ones."""
        self._written, self._files = written, files

    def without(self, path: Path) -> "Tendencies":
        """As they would be if a file were not there, for learning that file anew."""
        return Tendencies(self._written, [each for each in self._files if each.resolve() != path.resolve()])

    def weigh(self, record: Data, evidence: Iterable[str]) -> float:
        learned = [table[scope] for table in self._tables for scope in scopes(record) if scope in table]
        return math.fsum(
            self._as_written(record, name) + sum(weights.get(name, 0.0) for weights in learned) for name in evidence
        )

    def _as_written(self, record: Data, name: str) -> float:
        if name == ALWAYS:
            prior = record.get("prior", USUAL_PRIOR)
            return math.log(prior / (1 - prior))
        weight = self._written.get(name, 0.0)
        return weight * FLEXIBILITY[record.get("flexibility", "usual")] if name in _DEPARTURES else weight

    @cached_property
    def _tables(self) -> list[Table]:
        return [read_table(path) for path in self._files]


def read_table(path: Path) -> Table:
    try:
        content = json.loads(path.read_bytes())
        if content["format"] != FORMAT:
            raise ValueError
        if content["version"] != VERSION:
            raise InputError(f"{path}: format version {content['version']} needs a newer Wednesday")
        table = {scope: {name: float(w) for name, w in row.items()} for scope, row in content["weights"].items()}
        if not all(math.isfinite(weight) for row in table.values() for weight in row.values()):
            raise ValueError
    except OSError as error:
        raise InputError(f"{path}: {error.strerror}") from None
    except (ValueError, TypeError, KeyError, AttributeError):
        raise InputError(f"{path}: not a file of idiom weights, or a damaged one; train it again") from None
    return table


def write_table(path: Path, table: Table, credit: str) -> None:
    """One scope a line, so that a person can read it. The file is replaced at one stroke."""
    head = json.dumps({"format": FORMAT, "version": VERSION, "credit": credit}, ensure_ascii=False)
    rows = [
        json.dumps({scope: weights}, ensure_ascii=False, sort_keys=True, separators=(",", ":"))[1:-1]
        for scope, weights in sorted(table.items())
    ]
    draft = path.with_suffix(".part")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        draft.write_text(head[:-1] + ', "weights": {\n' + ",\n".join(rows) + "\n}}\n", encoding="utf-8")
        draft.replace(path)
    except OSError as error:
        raise InputError(f"{path}: {error.strerror}") from None
