"""A saved run: the sentence, the options, and every task and edit in order. It holds no code."""

import json
from dataclasses import dataclass, replace
from pathlib import Path

from wednesday.errors import InputError, OptionError
from wednesday.options import Options
from wednesday.strategies.catalogue import BUILT_IN, built_in, name_of

FORMAT, VERSION = "wednesday-run", 1
IN_PLACE_OF_THE_USERS = "linear"  # best-first's order, under the beam that a user's strategy has
STEP = "step"
EDITS = {"before": 2, "after": 2, "switch": 2, "delete": 1}  # with the number of tasks that each names

Event = tuple[str, tuple[int, ...]]
"""An edit and its tasks; or a step and the tasks that it took from the agenda, the last of which it ran."""


@dataclass(frozen=True)
class Record:
    text: str
    language: str
    options: Options
    events: list[Event]
    digest: str  # of the tasks that ran, to notice a grammar that has changed since

    def write(self, path: Path) -> None:
        options, strategy = dict(vars(self.options)), self.options.strategy
        options["strategy"] = name_of(strategy) if type(strategy) in BUILT_IN.values() else IN_PLACE_OF_THE_USERS
        data = {"format": FORMAT, "version": VERSION, **vars(self), "options": options}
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
            if isinstance(data["options"].get("only"), str):  # that would name a file to read
                raise ValueError
            options = Options.of(data["options"])
            options = replace(options, strategy=built_in(str(options.strategy)))
            return cls(str(data["text"]), str(data["language"]), options, events, data["digest"])
        except OptionError as error:
            raise InputError(f"{path}: its options cannot be used: {error}") from None
        except OSError as error:
            raise InputError(f"{path}: {error.strerror}") from None
        except (ValueError, KeyError, TypeError, AttributeError):
            raise InputError(f"{path}: not a saved run, or a damaged one") from None
