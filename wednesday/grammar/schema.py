"""The shape of grammar files; docs/grammar.md explains each key."""

from typing import Annotated, Any, Literal

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, model_validator

from wednesday.grammar.morphology_schema import Guess, Orthography, Paradigm


def _names(value: Any) -> Any:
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
Links = Annotated[list[str], BeforeValidator(_several)]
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
    forms: dict[str, Annotated[list[Features], BeforeValidator(_several)]] = {}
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
    test: Features = {}
    takes: dict[str, str] = {}
    moves: dict[str, str] = {}
    becomes: Entry = Entry()
    likelihood: Likelihood = 1
    replaces: bool = False
    step: int = 1


class Arc(Strict):
    """A transition of an SMTN: exactly one of the first six keys says what kind."""

    main: Names = []
    argument: Names = []
    modifier: Names = []
    topic: Names = []
    jump: str = ""
    exit: Likelihood = 1
    to: str = ""
    only: Names = []
    except_: Names = []
    features: Features = {}
    test: Features = {}
    gives: Features = {}
    mark: Names = []
    focus: str = ""
    as_: str = ""
    likelihood: Likelihood = 1
    relaxes: str = ""

    @model_validator(mode="before")
    @classmethod
    def _from_word(cls, value: Any) -> Any:
        return {"exit": 1} if value == "EXIT" else value

    @model_validator(mode="after")
    def _one_kind(self) -> "Arc":
        kinds = ("main", "argument", "modifier", "topic", "jump", "exit")
        if len(self.model_fields_set.intersection(kinds)) != 1:
            raise ValueError(f"an arc needs exactly one of {', '.join(kinds)}")
        return self


class Space(Strict):
    """A space management transition network. It is entered at the state `start`."""

    about: str = ""
    entry: Features = {}
    states: dict[str, Annotated[list[Arc] | None, Removable]] = {}


class Settings(Strict):
    extends: Names = []
    root: str = ""
    fragments: Names = []
    chunks: Names = []
    selection: Probability = 0.03


class GrammarFile(Strict):
    version: Literal["1"] = "1"
    settings: Settings = Settings()
    features: dict[str, Names] = {}
    flags: dict[str, Names] = {}
    concepts: dict[str, Names] = {}
    constraints: dict[str, Names] = {}
    profiles: dict[str, dict[str, Likelihood]] = {}
    classes: dict[str, Entry] = {}
    rules: dict[str, Annotated[Rule | None, Removable]] = {}
    words: dict[str, Annotated[list[Entry], BeforeValidator(_several)]] = {}
    paradigms: dict[str, Paradigm] = {}
    guesses: dict[str, Guess] = {}
    orthography: Orthography = Orthography()
    spaces: dict[str, Annotated[Space | None, Removable]] = {}
    kind: str = "idiom"
    idioms: dict[str, str] = {}
