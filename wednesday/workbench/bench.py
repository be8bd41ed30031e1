"""What the server keeps between requests: an editor for each language, and the latest runs."""

import secrets
from collections import OrderedDict
from functools import cached_property
from pathlib import Path
from typing import Any

import platformdirs

from wednesday import Analysis, IdiomTrace, InputError, OptionError, Parser, Result, Run
from wednesday.editing import Catalogue, Editor
from wednesday.stepping import Counters, Edge
from wednesday.workbench import limits


class Moment:
    """The costly views of a run, each worked out once until the run moves."""

    def __init__(self, run: Run) -> None:
        self._run = run

    @cached_property
    def counters(self) -> Counters:
        return self._run.counters

    @cached_property
    def result(self) -> Result | None:
        """None until something spans the sentence: so far there are only fragments, and no failure to explain."""
        return self._run.result if self._run.finished or self.counters.derivations else None

    @property
    def analyses(self) -> tuple[Analysis, ...]:
        return self.result.analyses if self.result else ()

    @cached_property
    def edges(self) -> dict[int, Edge]:
        return {edge.id: edge for edge in self._run.chart}


class LiveRun:
    def __init__(self, parser: Parser, text: str, options: dict[str, Any]) -> None:
        self.id = secrets.token_hex(8)
        self.run = parser.start(text, **options)
        self.now = Moment(self.run)
        self.fresh: set[int] = set()  # the edges that the last call added
        self._parser, self._options = parser, options

    @cached_property
    def trace(self) -> IdiomTrace:
        """Of a search of its own, to the end: the run itself watches no hopeless idiom."""
        options = {name: value for name, value in self._options.items() if name != "first"}
        return self._parser.trace_idioms(self.run.text, **options)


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
