"""A language's idioms. A line is compiled when a sentence first has its words."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cache, cached_property, lru_cache
from typing import NamedTuple

from wednesday.chart.lattice import Lattice
from wednesday.grammar import Grammar
from wednesday.grammar.idiom_lines import fold
from wednesday.grammar.inheritance import Data
from wednesday.grammar.lexicon import Reading
from wednesday.idioms.entry import Idiom, compile_idiom
from wednesday.idioms.line_compiler import full_form, parts_of
from wednesday.idioms.line_parser import Line
from wednesday.idioms.wording import Wording
from wednesday.morphology import Inflection, Token
from wednesday.weights import Weights

REACH = 14  # words; an idiom's words lie no further than this from its most telling one


class Pronouns(NamedTuple):
    """The words that may stand for a subject, each with the features that the subject must have."""

    reflexives: dict[str, int]
    possessives: dict[str, int]
    features: int  # all that any of them speaks of


class Dictionary:
    def __init__(self, grammar: Grammar, weights: Weights | None, records: Sequence[Data]) -> None:
        self.grammar, self.records, self._weights = grammar, records, weights
        self.conventions: Data = grammar.data["conventions"]
        self._alike = {fold(word): fold(words[0]) for words in self.conventions.get("alike", ()) for word in words}
        self.compiled = cache(self._compile)
        self.key = lru_cache(maxsize=20_000)(self._key)

    def called_by(self, wording: Wording, hopeless: bool = False) -> Iterator[int]:
        """The numbers of the idioms that a sentence has all the words for; with `hopeless`, any two that carry it."""
        index = self._by_any_word if hopeless else self._by_telling_word
        for number in sorted({number for key in wording.positions for number in index.get(key, ())}):
            record = self.records[number]
            if record.get("fixed"):
                called = any(wording.runs(self.canned_forms(record)))
            else:
                places = [wording.find(call) for call in record["calls"]]
                called = _together(places, record["content"][0])
                called |= hopeless and sum(bool(places[at]) for at in record["content"]) > 1
            if called:
                yield number

    def named(self, name: str) -> list[int]:
        """The numbers of an idiom's spellings. Its slots and their marks may be left out of the name."""
        exact = [number for number, record in enumerate(self.records) if name in (record["name"], record["spelling"])]
        return exact or self._by_bare_name.get(" ".join(self.words_of(name)), [])

    def wording(self, tokens: Sequence[Token]) -> Wording:
        return Wording(Lattice(self.grammar, tokens, self._weights), self.key)

    def words_of(self, text: str) -> list[str]:
        tokens = self.grammar.morphology.tokens(text)
        forms = [piece.form for token in tokens for piece in token.splits[0].words]
        return [self.key(form) for form in forms if any(map(str.isalnum, form))]

    def canned_forms(self, record: Data) -> list[str]:
        return [self.key(call[0]) for call in record["calls"]]

    def canned_readings(self, idiom: Idiom) -> list[Reading]:
        inflections = [Inflection(idiom.name, "", (), 1.0, line) for line in self.conventions.get("canned", ())]
        return [reading for inflection in inflections for reading in self.grammar.lexicon.readings(inflection)]

    @cached_property
    def pronouns(self) -> Pronouns:
        features, named = self.grammar.features, set[str]()
        tables: list[dict[str, int]] = [{}, {}]
        for table, name in zip(tables, ("reflexives", "possessives"), strict=True):
            for word, written in self.conventions.get(name, {}).items():
                known = {feature: value for feature, value in written.items() if features.knows(feature, value)}
                table[self.key(word)] = features.constraint(known)
                named |= known.keys()
        return Pronouns(tables[0], tables[1], features.mask(named))

    @cached_property
    def _by_telling_word(self) -> dict[str, list[int]]:
        return self._index(1)

    @cached_property
    def _by_any_word(self) -> dict[str, list[int]]:
        return self._index(None)

    @cached_property
    def _by_bare_name(self) -> dict[str, list[int]]:
        index = defaultdict(list)
        for number, record in enumerate(self.records):
            words = record["spelling"].split()
            bare = [word for word in words if not word.isupper()]
            for name in (bare, bare[:-1]) if words[-1].isupper() and len(bare) > 2 else (bare,):
                index[" ".join(self.words_of(" ".join(name)))].append(number)
        return index

    def _index(self, most: int | None) -> dict[str, list[int]]:
        index = defaultdict(list)
        for number, record in enumerate(self.records):
            for key in {key for at in record["content"][:most] for key in record["calls"][at]}:
                index[self._alike.get(key, key)].append(number)
        return index

    def _key(self, word: str) -> str:
        """A word as idioms compare it."""
        word = fold(word)
        return self._alike.get(word, word)

    def _compile(self, number: int) -> tuple[Idiom, ...]:
        """One idiom for each way to read the line: none if it does not parse, which `wednesday check` reports."""
        record = self.records[number]
        if not record["calls"]:
            return ()
        if "thread" in record or record.get("fixed"):
            return (compile_idiom(record, self.grammar, self.words_of),)
        line = Line(record, self.grammar, self._weights)
        return tuple(
            replace(compile_idiom(full, self.grammar, self.words_of), parts=tuple(parts_of(line, root, self.key)))
            for root in line.analyses()
            if (full := full_form(line, root))
        )


def _together(places: list[list[int]], telling: int) -> bool:
    return any(all(any(abs(at - centre) <= REACH for at in each) for each in places) for centre in places[telling])
