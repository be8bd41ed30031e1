"""A saved run: the sentence, the options, and every task and edit in order. It holds no code."""

import json
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from wednesday.errors import InputError

FORMAT, VERSION = "wednesday-run", 1
STEP = "step"
EDITS = {"before": 2, "after": 2, "switch": 2, "delete": 1}  # with the number of tasks that each names

Event = tuple[str, tuple[int, ...]]
"""An edit and its tasks; or a step and the tasks that it took from the agenda, the last of which it ran."""


@dataclass(frozen=True)
class Record:
    text: str
    language: str
    options: dict[str, Any]  # `strategy` is among them only if it is a built-in one
    events: list[Event]
    digest: str  # of the tasks that ran, to notice a grammar that has changed since

    def write(self, path: Path) -> None:
        data = {"format": FORMAT, "version": VERSION, **vars(self)}
        try:
            path.write_text(json.dumps(data, ensure_ascii=False, separators=(",", ":")) + "\n", encoding="utf-8")
        except OSError as error:
            raise InputError(f"{path}: {error.strerror}") from None

    @classmethod
    def read(cls, path: Path) -> "Record":
        try:
            data = json.loads(path.read_bytes())
            if data["format"] != FORMAT:
                raise ValueError
            if data["version"] != VERSION:
                raise InputError(f"{path}: a run saved in version {data['version']}; this release reads {VERSION}")
            events = [(name, tuple(map(int, numbers))) for name, numbers in data["events"]]
            if any(name != STEP and EDITS[name] != len(numbers) for name, numbers in events):
                raise ValueError
            return cls(str(data["text"]), str(data["language"]), dict(data["options"]), events, data["digest"])
        except OSError as error:
            raise InputError(f"{path}: {error.strerror}") from None
        except (ValueError, KeyError, TypeError):
            raise InputError(f"{path}: not a saved run, or a damaged one") from None
