"""The facade."""

from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Unpack

from wednesday.batch.sources import Source, read_sentences
from wednesday.chart.semantics import Semantics, asking, selectional_restrictions
from wednesday.engine import Engine
from wednesday.grammar import files, load_grammar
from wednesday.morphology import Token
from wednesday.options import OptionKeywords, Options
from wednesday.results import Diagnosis, Result
from wednesday.text import LONGEST_WORD, Sentence
from wednesday.weights import Weights

LONGEST_SENTENCE = 500


class Parser:
    """A grammar, ready to parse. Get one from `wednesday.load`; threads may share it."""

    def __init__(self, language: str, folder: Path | None, semantics: Semantics | None) -> None:
        grammar = load_grammar(language, folder)
        weights = files.weights_file(language, folder)
        judge = asking(semantics, grammar) if semantics else selectional_restrictions(grammar)
        self._engine = Engine(grammar, weights and Weights.load(weights), judge)
        self._folder, self._semantics = folder, semantics

    @property
    def language(self) -> str:
        return self._engine.grammar.language

    def parse(self, text: str, **options: Unpack[OptionKeywords]) -> Result:
        """The ranked analyses of one sentence."""
        return self._parse(Sentence(text), Options.of(options))

    def read(self, source: Source, input: str = "text") -> Iterator[Sentence]:
        """The sentences of a string, of the file at a `Path`, or of a stream, lazily."""
        return read_sentences(source, input, self._engine.grammar)

    def parse_many(self, sentences: Iterable[str | Sentence], **options: Unpack[OptionKeywords]) -> Iterator[Result]:
        """A result for each sentence, lazily and in order."""
        checked = Options.of(options)
        return (self._parse(Sentence(each) if isinstance(each, str) else each, checked) for each in sentences)

    def _parse(self, sentence: Sentence, options: Options) -> Result:
        tokens = self._tokens(sentence)
        if refusal := _refusal(tokens):
            return Result(sentence.text, self.language, "refused", diagnosis=refusal)
        search = self._engine.search(tokens, options)
        search.finish()
        return self._engine.result(sentence.text, search, options)

    def _tokens(self, sentence: Sentence) -> list[Token]:
        morphology = self._engine.grammar.morphology
        if sentence.words is None:
            return morphology.tokens(sentence.text)
        return morphology.given(sentence.words, sentence.spans, sentence.ranges)


def _refusal(tokens: list[Token]) -> Diagnosis | None:
    if (length := sum(len(token.splits[0].words) for token in tokens)) > LONGEST_SENTENCE:
        return Diagnosis("limit", f"the sentence has {length} words, and the limit is {LONGEST_SENTENCE}")
    for token in tokens:
        if len(token.form) > LONGEST_WORD:
            message = f"a word has {len(token.form)} characters, and the limit is {LONGEST_WORD}"
            return Diagnosis("limit", message, ((token.start, token.end),))
    return None if tokens else Diagnosis("empty", "there are no words")


def load(lang: str = "it", grammar: str | Path | None = None, *, semantics: Semantics | None = None) -> Parser:
    """The parser for a language, with a user's `grammar` folder laid over the built-in files.

    `semantics` replaces the selectional restrictions: it is asked for the likelihood of every merger.
    """
    return Parser(lang, None if grammar is None else Path(grammar), semantics)
