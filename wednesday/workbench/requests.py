"""The shape of each request. None has a path, and none can name code."""

from typing import Annotated, Any, Literal

from pydantic import AfterValidator, BaseModel, ConfigDict, Field

from wednesday.strategies import BUILT_IN
from wednesday.workbench import limits


def _built_in(name: str) -> str:
    if name not in BUILT_IN:
        raise ValueError(f"choose from {', '.join(BUILT_IN)}")
    return name


Name = Annotated[str, Field(max_length=200)]
Line = Annotated[str, Field(max_length=2000)]
Rank = Annotated[int, Field(ge=0, lt=limits.ANALYSES)]
Entry = Line | dict[Name, Any]
Arcs = Annotated[list[dict[Name, Line]], Field(max_length=limits.ARCS)]
States = Annotated[dict[Name, Arcs], Field(max_length=limits.STATES)]


class Request(BaseModel):
    model_config = ConfigDict(extra="forbid", allow_inf_nan=False)


class OfGrammar(Request):
    lang: Name


class Start(OfGrammar):
    text: Annotated[str, Field(max_length=limits.CHARACTERS)]
    strategy: Annotated[Name, AfterValidator(_built_in)] = "best-first"
    profile: Name = "standard"
    analyses: Literal["first", "best", "several", "all"] = "best"
    weights: bool = True
    threshold: Annotated[float, Field(gt=0, le=1000)] = 10
    stepping: bool = False


class OfRun(Request):
    run: Name


class Advance(OfRun):
    move: Literal["step", "word", "analysis", "finish", "back", "undo"]
    count: Annotated[int, Field(ge=1, le=1000)] = 1


class Schedule(OfRun):
    edit: Literal["before", "after", "switch", "delete", "next"]
    task: int
    other: int = -1


class Agenda(OfRun):
    find: Name = ""


class Chart(OfRun):
    kinds: set[Literal["word", "inactive", "active", "sleeping", "idiomatic"]]
    category: Name = ""
    word: int | None = None


class OfEdge(OfRun):
    edge: int


class View(OfRun):
    view: Literal["dependencies", "tree", "fstructure", "net", "logic"]
    rank: Rank = 0
    against: Rank | None = None


class Named(OfGrammar):
    name: Name


class SetWord(Named):
    senses: Annotated[list[Entry], Field(max_length=40)]


class AddWord(Named):
    like: Name


class Suggest(Named):
    samples: list[Line]


class SetClass(Named):
    entry: Entry


class Network(Named):
    states: States
    about: Line | None = None


class SetIdiom(OfGrammar):
    line: Line


class Revert(Named):
    section: Literal["words", "classes", "spaces", "idioms"]
