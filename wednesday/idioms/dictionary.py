"""A language's idioms. A line is compiled when a sentence first has its words."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Set
from dataclasses import replace
from functools import cache, cached_property, lru_cache

from wednesday.chart.lattice import Lattice
from wednesday.grammar import Grammar
from wednesday.grammar.idiom_lines import fold
from wednesday.grammar.inheritance import Data
from wednesday.grammar.lexicon import Reading
from wednesday.idioms.entry import Idiom, Inner, compile_idiom
from wednesday.idioms.line_compiler import Line, SearchOver
from wednesday.morphology import Inflection


class Dictionary:
    def __init__(self, grammar: Grammar, lattice_of: Callable[[str], Lattice], search: SearchOver) -> None:
        self.records: list[Data] = grammar.data["idioms"]
        self._grammar, self._lattice_of, self._search = grammar, lattice_of, search
        alike = grammar.data["conventions"].get("alike", ())
        self._alike = {fold(word): fold(words[0]) for words in alike for word in words}
        self.idiom = cache(self._compile)
        self.key = lru_cache(maxsize=20_000)(self._key)

    def called_by(self, keys: Set[str], hopeless: bool = False) -> Iterator[int]:
        """The numbers of the idioms whose words are all among a sentence's; with `hopeless`, any two of them."""
        index = self._by_any_word if hopeless else self._by_first_word
        for number in sorted({number for key in keys for number in index.get(key, ())}):
            calls = self.records[number]["calls"]
            present = sum(not keys.isdisjoint(map(self.key, call)) for call in calls)
            if present == len(calls) or (hopeless and present > 1):
                yield number

    def words_of(self, text: str) -> list[str]:
        tokens = self._grammar.morphology.tokens(text)
        forms = [piece.form for token in tokens for piece in token.splits[0].words]
        return [self.key(form) for form in forms if any(map(str.isalnum, form))]

    def canned_readings(self, idiom: Idiom) -> list[Reading]:
        lines = self._grammar.data["conventions"].get("canned", ())
        inflections = [Inflection(idiom.name, "", (), 1.0, line) for line in lines]
        return [reading for inflection in inflections for reading in self._grammar.lexicon.readings(inflection)]

    @cached_property
    def _by_first_word(self) -> dict[str, list[int]]:
        return self._index(record["calls"][:1] for record in self.records)

    @cached_property
    def _by_any_word(self) -> dict[str, list[int]]:
        return self._index(record["calls"] for record in self.records)

    def _index(self, calls: Iterable[list[list[str]]]) -> dict[str, list[int]]:
        index = defaultdict(list)
        for number, words in enumerate(calls):
            for key in {key for call in words for key in call}:
                index[self._alike.get(key, key)].append(number)
        return index

    def _key(self, word: str) -> str:
        """A word as idioms compare it."""
        word = fold(word)
        return self._alike.get(word, word)

    def _compile(self, number: int) -> Idiom | None:
        """None for a line that does not parse, which `wednesday check` reports."""
        record = self.records[number]
        if "thread" in record:
            return compile_idiom(record, self._grammar, self.words_of)
        line = Line(record, self._grammar, self._lattice_of, self._search)
        if not record.get("fixed"):
            full = line.full_form()
            return compile_idiom(full, self._grammar, self.words_of) if full else None
        words = tuple(self.words_of(record["spelling"]))
        inner = line.inner() or ()
        if len(inner) != len(words):
            inner = (Inner(None, ""), *[Inner(0, "fixed")] * (len(words) - 1))
        return replace(compile_idiom(record, self._grammar, self.words_of), words=words, inner=inner)
