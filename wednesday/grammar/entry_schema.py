"""The shape of lexical entries and rules; docs/grammar.md explains each key."""

from typing import Annotated, Any

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, model_validator


def _names(value: Any) -> Any:
    if isinstance(value, list) and "" in value:
        raise ValueError("a name cannot be empty")
    return value.split() if isinstance(value, str) else value


def _features(value: Any) -> Any:
    """`Number=Sing Mood!=Imp` as a mapping; a negated value starts with `!`."""
    if not isinstance(value, str):
        return value
    features = {}
    for token in value.split():
        name, sign, values = token.partition("=")
        if not sign:
            raise ValueError(f'"{token}" should read Feature=Value')
        features[name.removesuffix("!")] = "!" * name.endswith("!") + values
    return features


def _several(value: Any) -> Any:
    return value if isinstance(value, list) else [value]


def _removable(value: Any) -> Any:
    return None if value == "none" else value


Names = Annotated[list[str], BeforeValidator(_names)]
Features = Annotated[dict[str, str], BeforeValidator(_features)]
Likelihood = Annotated[float, Field(gt=0, le=1)]
Probability = Annotated[float, Field(ge=0, le=1)]
Several = BeforeValidator(_several)
Links = Annotated[list[str], Several]
Removable = BeforeValidator(_removable)


class Strict(BaseModel):
    model_config = ConfigDict(extra="forbid", alias_generator=lambda name: name.rstrip("_").replace("_", "-"))


class Alternative(Strict):
    """One way to satisfy an impulse."""

    cat: Names = []
    relation: Names = []
    test: Features = {}
    features: Features = {}
    mark: Names = []
    agree: Names = []
    before: Probability = 0.5
    likelihood: Likelihood = 1
    relaxes: str = ""
    gap: bool = False
    same_mark: bool = False
    learned: Probability = 1
    gives: Features = {}
    passes: Names = []
    marks: bool = False
    satisfies: Names = []
    links: Links = []


class Impulse(Alternative):
    """What a word looks for. Keys that stand beside `alternatives` are shared by them."""

    must: Probability = 0.5
    alternatives: dict[str, Annotated[Alternative | None, Removable]] = {}


class Entry(Strict):
    """One sense of a word, or a word class."""

    is_: Names = []
    cat: str = ""
    upos: Names = []
    lemma: str = ""
    likelihood: Likelihood = 1
    example: str = ""
    features: Features = {}
    paradigm: str = ""
    forms: dict[str, Annotated[list[Features], Several]] = {}
    mark: str = ""
    sem: Names = []
    predicate: str = ""
    sem_units: dict[str, str] = {}
    main: str = ""
    functions: dict[str, Annotated[str | None, Removable]] = {}
    links: Links = []
    selects: dict[str, Names] = {}
    impulses: dict[str, Annotated[Impulse | None, Removable]] = {}
    modifies: dict[str, Annotated[Impulse | None, Removable]] = {}
    focus: str = ""
    upward: Names = []
    downward: Names = []

    @model_validator(mode="before")
    @classmethod
    def _from_line(cls, value: Any) -> Any:
        return {"is": value} if isinstance(value, str) else value


class Rule(Strict):
    """A lexical rule: derives one reading from another."""

    for_: Names
    unless: Names = []
    sem: Names = []
    test: Features = {}
    takes: dict[str, str] = {}
    moves: dict[str, str] = {}
    becomes: Entry = Entry()
    likelihood: Likelihood = 1
    replaces: bool = False
    step: int = 1
