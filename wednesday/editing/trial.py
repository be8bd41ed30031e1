"""Tries a word out in a grammar that no file holds."""

from pathlib import Path

from wednesday.grammar import Grammar
from wednesday.grammar.inheritance import Data
from wednesday.morphology import Morphology, Stem
from wednesday.parser import Parser
from wednesday.results import Result


class Trial:
    """Some sentences, and the lexicon cut down to their words, so that a grammar for each try is quick to make."""

    def __init__(self, grammar: Grammar, folder: Path | None, sentences: list[str]) -> None:
        self.grammar, self._folder, self._sentences = grammar, folder, sentences
        self.words = [self._words(sentence) for sentence in sentences]
        wanted = set().union(*self.words)
        self._stems = [stem for stem in grammar.data["stems"] if wanted.issuperset(stem[0].casefold().split()[:1])]

    def resolve(self, line: str) -> Data:
        return self.grammar.lexicon.classes.resolve({"is": line.split()})

    def forms(self, lemma: str, line: str) -> list[str]:
        """One for each cell of the paradigm that the word would get."""
        stem = self._stem(lemma, line)
        morphology = Morphology(self.grammar.data["paradigms"], {}, {}, [stem])
        return [form.casefold() for form, _ in morphology.forms(lemma, stem.category)]

    def parse(self, lemma: str, line: str) -> list[Result]:
        """As if this line were the word's only entry."""
        language, data, stem = self.grammar.language, self.grammar.data, self._stem(lemma, line)
        words = {**data["words"], lemma: {stem.category: [{"is": line.split()}]}}
        stems = [*(each for each in self._stems if each[0] != lemma), stem]
        parser = Parser(language, self._folder, None, Grammar(language, {**data, "words": words, "stems": stems}))
        return [parser.parse(sentence, idioms=False) for sentence in self._sentences]

    def _stem(self, lemma: str, line: str) -> Stem:
        entry = self.resolve(line)
        features = {k: v for k, v in entry.get("features", {}).items() if k in self.grammar.data["inflectional"]}
        return Stem(lemma, entry["cat"], features, entry.get("paradigm"), entry.get("forms", {}))

    def _words(self, sentence: str) -> set[str]:
        """Its forms, however its tokens are split, and the lemmas of its listed words."""
        tokens = self.grammar.morphology.tokens(sentence)
        pieces = [piece for token in tokens for split in token.splits for piece in split.words]
        lemmas = {each.lemma for piece in pieces for each in piece.inflections if each.guess is None}
        return {each.casefold() for each in lemmas | {piece.form for piece in pieces}}
