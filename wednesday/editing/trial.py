"""Tries things out on a grammar that no file holds yet."""

from pathlib import Path

from wednesday.chart.semantics import selectional_restrictions
from wednesday.engine import Engine
from wednesday.grammar import Grammar, files
from wednesday.morphology import Stem
from wednesday.options import Options
from wednesday.results import Result
from wednesday.weights import Weights

_OPTIONS = Options(idioms=False, max_tasks=20_000)


class Trial:
    def __init__(self, grammar: Grammar, folder: Path | None) -> None:
        self.grammar = grammar
        weights = files.weights_file(grammar.language, folder)
        self._weights = Weights.load(weights) if weights else None

    def reads_idiom(self, name: str) -> bool:
        """Whether each spelling of an idiom parses, as it must to be compiled."""
        dictionary = self._engine(self.grammar).dictionary
        return all(map(dictionary.compiled, dictionary.named(name)))

    def stem(self, lemma: str, line: str) -> Stem:
        entry = self.grammar.lexicon.classes.resolve({"is": line.split()})
        features = {k: v for k, v in entry.get("features", {}).items() if k in self.grammar.data["inflectional"]}
        return Stem(lemma, entry["cat"], features, entry.get("paradigm"), entry.get("forms", {}))

    def parse(self, lemma: str, line: str, sentences: list[str]) -> list[Result]:
        """As if this line were the word's only entry."""
        data, stem = self.grammar.data, self.stem(lemma, line)
        words = {**data["words"], lemma: {stem.category: [{"is": line.split()}]}}
        stems = [*(each for each in data["stems"] if each[0] != lemma), stem]
        engine = self._engine(Grammar(self.grammar.language, {**data, "words": words, "stems": stems}))
        results = []
        for sentence in sentences:
            search = engine.search(engine.grammar.morphology.tokens(sentence), _OPTIONS)
            search.finish()
            results.append(engine.result(sentence, search, _OPTIONS))
        return results

    def _engine(self, grammar: Grammar) -> Engine:
        return Engine(grammar, self._weights, selectional_restrictions(grammar))
