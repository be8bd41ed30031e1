"""The readings that a suite's sentences had in one run: their file, and how two runs differ."""

import json
import os
from collections.abc import Iterator, Mapping
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from wednesday.errors import InputError
from wednesday.results import Analysis, Result
from wednesday.text import read_lines

FORMAT, VERSION = "wednesday-suite-run", 1

Reading = tuple[str, ...]
"""What tells an analysis from its rivals: words, dependencies, predicates and idioms. Likelihoods are left out."""


class Readings(NamedTuple):
    """Those of one sentence, best first. Only a `complete` sentence has any."""

    status: str
    readings: tuple[Reading, ...]
    cut: bool  # whether there may be more than were asked for

    @classmethod
    def of(cls, result: Result, wanted: int) -> "Readings":
        analyses = result.analyses if result.status == "complete" else ()
        return cls(result.status, tuple(dict.fromkeys(map(_reading, analyses))), len(analyses) >= wanted)


class Change(NamedTuple):
    """How a sentence differs from a saved run."""

    text: str
    before: Readings
    after: Readings

    @property
    def gained(self) -> list[Reading]:
        return [reading for reading in self.after.readings if reading not in self.before.readings]

    @property
    def lost(self) -> list[Reading]:
        return [reading for reading in self.before.readings if reading not in self.after.readings]

    @property
    def reranked(self) -> bool:
        """Whether another reading has taken the first place."""
        before, after = self.before.readings, self.after.readings
        return bool(before and after) and before[0] != after[0]

    def __bool__(self) -> bool:
        return bool(self.before.status != self.after.status or self.gained or self.lost or self.reranked)

    def __str__(self) -> str:
        before, after = self.before, self.after
        lines = [f"was {before.status}, is {after.status}"] if before.status != after.status else []
        lines += [f"gained: {_against(reading, before.readings)}" for reading in self.gained]
        lines += [f"lost:   {_against(reading, after.readings)}" for reading in self.lost]
        if self.reranked:
            lines.append(f"now first: {_against(after.readings[0], before.readings[:1])}")
        if (self.gained and before.cut) or (self.lost and after.cut):
            lines.append("only the best readings were compared, so some may just have moved; raise -n")
        return "\n  ".join([self.text, *lines])


def _against(reading: Reading, others: tuple[Reading, ...]) -> str:
    """A reading by what the nearest of the others lacks; with no others, by its dependencies."""
    if not others:
        return " ".join(fact for fact in reading if fact.endswith(")"))
    nearest = min(others, key=lambda other: len({*reading} ^ {*other}))
    own = [fact for fact in reading if fact not in nearest]
    return " ".join(own or ["without", *(fact for fact in nearest if fact not in reading)])


def _reading(analysis: Analysis) -> Reading:
    return tuple(dict.fromkeys(_facts(analysis)))


def _facts(analysis: Analysis) -> Iterator[str]:
    forms = [word.form for word in analysis.words]
    names = {word.id: word.form + f"-{word.id}" * (forms.count(word.form) > 1) for word in analysis.words}
    for word in analysis.words:
        if word.deprel != "punct":
            yield f"{names[word.id]}={word.lemma}/{word.upos}"
            for head, relation in ((word.head, word.deprel), *word.deps):
                yield f"{relation}({names.get(head, 'root')},{names[word.id]})"
    yield from sorted(f"net:{each.predicate}" for each in analysis.net.propositions)
    yield from (f"idiom({idiom.name})" for idiom in analysis.idioms)


def load(path: Path, language: str | None = None) -> dict[str, Readings]:
    text = "\n".join(read_lines(path))
    try:
        data = json.loads(text)
        if data["format"] != FORMAT:
            raise ValueError
        if data["version"] != VERSION:
            raise InputError(f"{path}: a run saved in version {data['version']}; this release reads {VERSION}")
        if language not in (None, data["language"]):
            raise InputError(f'{path}: a run in the language "{data["language"]}", not "{language}"')
        return {
            each["text"]: Readings(each["status"], tuple(tuple(map(str, r)) for r in each["readings"]), each["cut"])
            for each in data["sentences"]
        }
    except (ValueError, LookupError, TypeError, RecursionError):
        raise InputError(f"{path}: not the saved run of a suite, or a damaged one") from None


def check_writable(path: Path) -> None:
    """A run may replace an earlier run, and nothing else."""
    if not path.parent.is_dir():
        raise InputError(f"{path}: there is no folder {path.parent}")
    if path.exists() and not (path.is_file() and path.stat().st_size == 0):
        try:
            load(path)
        except InputError:
            raise InputError(f"{path} exists, and is not a saved run; choose another name") from None


def save(path: Path, language: str, sentences: Mapping[str, Readings]) -> None:
    check_writable(path)
    rows = [{"text": text, **readings._asdict()} for text, readings in sentences.items()]
    data = {"format": FORMAT, "version": VERSION, "language": language, "sentences": rows}
    draft = path.with_name(f".{path.name}.{os.getpid()}")
    try:
        draft.write_text(json.dumps(data, ensure_ascii=False, indent=1) + "\n", encoding="utf-8")
        draft.replace(path)
    except OSError as error:
        with suppress(OSError):
            draft.unlink()
        raise InputError(f"{path}: {error.strerror}") from None
