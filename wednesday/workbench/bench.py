"""What the server keeps between requests: an editor for each language, and the latest runs."""

import secrets
from collections import OrderedDict
from functools import cached_property
from pathlib import Path

import platformdirs

from wednesday import InputError, OptionError, Parser, Result, Run
from wednesday.editing import Catalogue, Editor
from wednesday.stepping import Edge
from wednesday.workbench import limits


class Moment:
    """The costly views of a run, each worked out once until the run moves."""

    def __init__(self, run: Run) -> None:
        self._run = run

    @cached_property
    def result(self) -> Result:
        return self._run.result

    @cached_property
    def edges(self) -> dict[int, Edge]:
        return {edge.id: edge for edge in self._run.chart}


class LiveRun:
    def __init__(self, run: Run, parser: Parser, profile: str) -> None:
        self.id = secrets.token_hex(8)
        self.run, self.parser, self.profile = run, parser, profile
        self.now = Moment(run)
        self.fresh: set[int] = set()  # the edges that the last call added


class Bench:
    """A grammar folder serves one language. If the user names none, each language has one in their data folder."""

    def __init__(self, lang: str, folder: Path | None) -> None:
        self.lang = lang
        languages = Catalogue.languages()
        if folder is None:
            home = platformdirs.user_data_path("wednesday", appauthor=False) / "grammars"
            self.editors = {each: Editor(each, home / each) for each in languages}
        else:
            self.editors = {each: Editor(each, folder if each == lang else None) for each in [*languages, lang]}
        self._runs: OrderedDict[str, LiveRun] = OrderedDict()

    def editor(self, lang: str) -> Editor:
        if lang not in self.editors:
            raise OptionError(f'unknown language "{lang}"; choose from {", ".join(self.editors)}')
        return self.editors[lang]

    def keep(self, live: LiveRun) -> None:
        self._runs[live.id] = live
        while len(self._runs) > limits.RUNS:
            self._runs.popitem(last=False)

    def live(self, run: str) -> LiveRun:
        if run not in self._runs:
            raise InputError(f"that run is gone, since only the last {limits.RUNS} are kept; parse the sentence again")
        self._runs.move_to_end(run)
        return self._runs[run]
