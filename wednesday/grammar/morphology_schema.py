"""The `paradigms`, `guesses` and `orthography` sections of a lexicon file (docs/morphology.md)."""

import re
from collections.abc import Iterator, Mapping
from typing import Annotated, Any, Literal

from pydantic import AfterValidator, BaseModel, BeforeValidator, ConfigDict, Field

from wednesday.errors import unknown

_Data = Mapping[str, Any]
_Fault = tuple[str, str, str]


def _split(value: object) -> object:
    return value.split() if isinstance(value, str) else value


def _listed(value: object) -> object:
    return [value] if isinstance(value, str) else value


def _pattern(text: str) -> str:
    try:
        re.compile(text)
    except re.error as error:
        raise ValueError(f"not a regular expression: {error}") from None
    return text


def _features(text: str) -> str:
    for token in text.split():
        if not re.fullmatch(r"likelihood=\d*\.?\d+|(?!likelihood=)[^=]+=[^=]+|_", token):
            raise ValueError(f'"{token}" is neither Feature=Value nor likelihood=NUMBER')
    return text


Words = Annotated[list[str], BeforeValidator(_split)]
Pattern = Annotated[str, AfterValidator(_pattern)]
Features = Annotated[str, AfterValidator(_features)]
FeatureSets = Annotated[list[Features], BeforeValidator(_listed)]
Likelihood = Annotated[float, Field(gt=0, allow_inf_nan=False)]
Shape = Literal["word", "capitalised", "number", "address", "symbol", "punctuation"]


class _Section(BaseModel):
    model_config = ConfigDict(extra="forbid")


class Paradigm(_Section):
    """How a class of lemmas inflects, and which lemmas are in it."""

    parent: str | None = None
    categories: Words = []
    when: dict[str, Words] = {}
    lemmas: Words = []
    endings: Words = []
    pattern: Pattern | None = None
    strip: Words = []
    stems: dict[str, str | dict[str, str]] = {}
    cells: dict[str, FeatureSets] = {}
    forms: dict[str, Words] = {}
    apocope: dict[str, str] = {}
    parts: Words = []
    irregular: dict[str, Words] = {}
    prefixes: Words = []
    drops: str = ""
    detached: Features = ""


class Guess(_Section):
    """A reading for words that the lexicon lacks."""

    line: str
    category: str
    shape: Shape = "word"
    pattern: Pattern | None = None
    features: Features = ""
    paradigms: Words = []
    compound: bool = False
    always: bool = False
    likelihood: Likelihood = 1.0


class Host(_Section):
    """A kind of word that enclitics attach to."""

    categories: Words = []
    features: FeatureSets = []
    pattern: Pattern | None = None
    enclitics: Words = []
    doubles: str = ""
    restores: str = ""
    likelihood: Likelihood = 1.0


class Orthography(_Section):
    """How a language's words are written down."""

    common: Words = []
    abbreviations: Words = []
    final_abbreviations: Words = []
    ordinal_period: bool = False
    elided: Words = []
    split_hyphens: bool = False
    hyphen_prefixes: Words = []
    accents: dict[str, Words] = {}
    respellings: dict[str, str] = {}
    variants: dict[str, Words] = {}
    fused: dict[str, Words] = {}
    enclitics: dict[str, Words] = {}
    hosts: dict[str, Host] = {}


def faults(paradigms: Mapping[str, _Data], guesses: Mapping[str, _Data], orthography: _Data) -> Iterator[_Fault]:
    """The broken cross-references in validated data, as (section, name, message)."""
    for name in paradigms:
        for message in _paradigm_faults(name, paradigms):
            yield "paradigms", name, message
    for name, guess in guesses.items():
        for paradigm in guess.get("paradigms", ()):
            if paradigm not in paradigms:
                yield "guesses", name, unknown("paradigm", paradigm, paradigms)
    enclitics = orthography.get("enclitics", {})
    for host in orthography.get("hosts", {}).values():
        for enclitic in host.get("enclitics", ()):
            if enclitic not in enclitics:
                yield "orthography", "hosts", unknown("enclitic", enclitic, enclitics)
    for key in ("fused", "enclitics"):
        for written, words in orthography.get(key, {}).items():
            if not written or not words:
                yield "orthography", key, f'"{written}" stands for no words'


def _paradigm_faults(name: str, paradigms: Mapping[str, _Data]) -> Iterator[str]:
    lineage = [name]
    while parent := paradigms[lineage[-1]].get("parent"):
        if parent not in paradigms:
            if len(lineage) == 1:
                yield unknown("paradigm", parent, paradigms)
            return
        if parent in lineage:
            if parent == name:
                yield "paradigms inherit in a cycle: " + " -> ".join([*lineage, name])
            return
        lineage.append(parent)
    own = paradigms[name]
    cells: dict[str, list[str]] = {}
    stems: dict[str, Any] = {"BASE": "", "LEMMA": ""}
    parts: list[str] = []
    for ancestor in reversed(lineage):
        cells |= paradigms[ancestor].get("cells", {})
        stems |= paradigms[ancestor].get("stems", {})
        parts = paradigms[ancestor].get("parts", parts)
    known = {*stems, *parts}
    for stem in (*own.get("stems", ()), *own.get("parts", ())):
        if not _is_stem(stem):
            yield f'the name of a stem is two or more capitals, not "{stem}"'
    for row, templates in own.get("forms", {}).items():
        if row not in cells:
            yield unknown("row of cells", row, cells)
        elif len(templates) != len(cells[row]):
            yield f'"{row}" has {len(cells[row])} cells but {len(templates)} forms'
        for template in (option for each in templates for option in each.split("/")):
            named = [piece for piece in template.lstrip("~").split("+") if _is_stem(piece)]
            if "+" in template and len(named) != 1:
                yield f'"{template}" must name one stem, as in ge+BASE+t'
            yield from (unknown("stem", stem, known) for stem in named if stem not in known)
    for lemma, given in own.get("irregular", {}).items():
        if len(given) != len(parts):
            yield f'"{lemma}" has {len(given)} principal parts, but `parts` names {len(parts)}'


def _is_stem(text: str) -> bool:
    return re.fullmatch(r"[A-Z][A-Z0-9]+", text) is not None
