"""The shape of grammar files; docs/grammar.md explains each key."""

from typing import Annotated, Any, Literal

from pydantic import Field, field_validator, model_validator

from wednesday.errors import unknown
from wednesday.grammar.entry_schema import (
    Entry,
    Features,
    Likelihood,
    Names,
    Probability,
    Removable,
    Rule,
    Several,
    Strict,
)
from wednesday.grammar.idiom_schema import Conventions, Idiom
from wednesday.grammar.morphology_schema import Guess, Orthography, Paradigm

UPOS = "ADJ ADP ADV AUX CCONJ DET INTJ NOUN NUM PART PRON PROPN PUNCT SCONJ SYM VERB X".split()  # noqa: SIM905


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
        given = self.model_fields_set.intersection(kinds)
        if len(given) != 1:
            raise ValueError(f"an arc needs exactly one of {', '.join(kinds)}")
        for key in given | self.model_fields_set.intersection(["to", "as_"]):
            if not getattr(self, key):
                raise ValueError(f"`{key.rstrip('_')}` says nothing")
        return self


class Gathers(Strict):
    """The UD relations that a Main gets in this space or not at all, on each side of it. They only guide the search."""

    before: Names = []
    after: Names = []


class Space(Strict):
    """A space management transition network. It is entered at the state `start`."""

    about: str = ""
    entry: Features = {}
    gathers: Gathers = Gathers()
    states: dict[str, Annotated[list[Arc] | None, Removable]] = {}


class Bias(Strict):
    """Multiplies the likelihood of some tags, for some words or beside some."""

    upos: Names
    times: Annotated[float, Field(gt=0, allow_inf_nan=False)]
    words: Names = []
    after: Names = []
    before: Names = []

    @field_validator("upos")
    @classmethod
    def _are_tags(cls, tags: list[str]) -> list[str]:
        for tag in tags:
            if tag not in UPOS:
                raise ValueError(unknown("tag", tag, UPOS))
        return tags


class Settings(Strict):
    extends: Names = []
    root: str = ""
    fragments: Names = []
    chunks: Names = []
    vague: Names = []
    hidden: Names = []
    selection: Probability = 0.03


class GrammarFile(Strict):
    version: Literal["1"] = "1"
    settings: Settings = Settings()
    features: dict[str, Names] = {}
    flags: dict[str, Names] = {}
    concepts: dict[str, Names] = {}
    constraints: dict[str, Names] = {}
    profiles: dict[str, dict[str, Likelihood]] = {}
    biases: dict[str, Annotated[Bias | None, Removable]] = {}
    terms: dict[str, str] = {}
    classes: dict[str, Entry] = {}
    rules: dict[str, Annotated[Rule | None, Removable]] = {}
    words: dict[str, Annotated[list[Entry], Several]] = {}
    paradigms: dict[str, Paradigm] = {}
    guesses: dict[str, Guess] = {}
    orthography: Orthography = Orthography()
    spaces: dict[str, Annotated[Space | None, Removable]] = {}
    kind: str = "idiom"
    conventions: Conventions = Conventions()
    idioms: dict[str, Annotated[Idiom | None, Removable]] = {}
