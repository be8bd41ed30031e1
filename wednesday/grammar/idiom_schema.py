"""The shape of idiom files: Stock's Figure 5, and the one line that stands for it."""

from typing import Annotated, Any, Literal

from pydantic import Field, FiniteFloat, model_validator

from wednesday.grammar.entry_schema import Alternative, Features, Names, Strict
from wednesday.grammar.idiom_lines import read_line

STATS = ("morespecific", "changeimpulse", "idmodifier", "removeimpulse")
SPECS = ("word", "fixwords", "firstwords", "morphword", "sem", "eqsubj", "slot")


class Fragment(Strict):
    """An idiom-stat: how the fragment relates to the thread's impulses, what it looks like, and its weight."""

    morespecific: str = ""
    changeimpulse: str = ""
    idmodifier: bool = False
    removeimpulse: str = ""
    alternative: str = ""  # of a morespecific impulse
    new: Alternative = Alternative()  # of a changed one

    word: str = ""
    fixwords: str = ""
    firstwords: str = ""
    morphword: Names = []
    sem: Names = []
    eqsubj: bool = False
    slot: str = ""
    mark: Names = []

    form: str = ""
    determiner: Names = []
    with_: Names = []
    possessor: bool = False  # a slot or an eqsubj that owns one of the idiom's nouns
    relaxes: Names = []  # the constraints that do not hold for it
    text: str = ""  # what a trace calls it
    optional: bool = False
    weight: Annotated[FiniteFloat, Field(ge=0)] = 10

    @model_validator(mode="after")
    def _one_of_each(self) -> "Fragment":
        if sum(bool(getattr(self, stat)) for stat in STATS) != 1:
            raise ValueError(f"a fragment needs exactly one of {', '.join(STATS)}")
        if len(self.model_fields_set.intersection(SPECS)) != (0 if self.removeimpulse else 1):
            raise ValueError(f"a fragment needs exactly one of {', '.join(SPECS)}, and removeimpulse none")
        if self.changeimpulse and not self.new.cat:
            raise ValueError("changeimpulse needs `new`, with at least the `cat` of its filler")
        return self


class Idiom(Strict):
    """Without `thread` and `fragments`, the parser works them out from the idiom's name."""

    meaning: str = ""
    prior: Annotated[float, Field(gt=0, lt=1)] = 0.9
    not_passive: bool = False
    fixed: bool = False
    flexibility: Literal["rigid", "usual", "flexible"] = "usual"
    literal: Names = []
    cues: Names = []
    subject: Names = []

    thread: str = ""
    form: str = ""  # the usual one of a thread that is a noun
    verbal: bool = True
    fragments: list[Fragment] = []
    sem_units: dict[str, str] = {}
    main: str = ""
    bindings: dict[str, str] = {}
    newbindings: dict[str, str] = {}

    @model_validator(mode="before")
    @classmethod
    def _from_line(cls, value: Any) -> Any:
        return read_line(value) if isinstance(value, str) else value

    @model_validator(mode="after")
    def _thread_with_fragments(self) -> "Idiom":
        if bool(self.thread) != bool(self.fragments):
            raise ValueError("the full form needs both a thread and fragments")
        return self


class Conventions(Strict):
    """How a language writes its idiom lines."""

    slots: dict[str, str] = {}  # each slot's name, and a word that stands in for it while the line is parsed
    fillers: dict[str, Names] = {}  # the concepts that usually fill a slot
    own: Names = []  # the slots and lemmas that stand for the subject in a line
    reflexives: dict[str, Features] = {}  # what may take their place in a sentence, and with which subjects
    possessives: dict[str, Features] = {}
    alike: list[Names] = []  # words that idioms do not tell apart
    content: Names = []  # the categories of the words that carry an idiom
    determiners: Names = []  # and of those that a sentence may replace
    particles: Names = []  # words that are never prepositions in the line of a verb with its particle
    verb: Literal["first", "last"] = "first"
    canned: list[str] = []  # the word-class lines that a fixed phrase may have
    vague: Names = []  # the concepts that are too common for a cue to stand for
    evidence: dict[str, FiniteFloat] = {}  # log odds for the idiomatic reading
