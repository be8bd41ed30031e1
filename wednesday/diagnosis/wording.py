"""Puts words, functions and feature clashes into English, with the grammar's own `terms`."""

from collections.abc import Iterable, Iterator

from wednesday.analysis.constituents import Node
from wednesday.chart.clerk import Clerk, Failure
from wednesday.chart.lattice import Word
from wednesday.grammar import Grammar
from wednesday.results import Span

LONGEST_QUOTE = 5  # words; a longer phrase is named by its Main


class Wording:
    def __init__(self, grammar: Grammar, text: str) -> None:
        self._text, self._features, self._terms = text, grammar.features, grammar.data["terms"]

    def term(self, name: str) -> str:
        term: str = self._terms.get(name, name)
        return term

    def can_name(self, feature: str) -> bool:
        """A flag that has no terms is the grammar's bookkeeping, and would explain nothing."""
        return feature not in self._features.flags or any(term.startswith(f"{feature}=") for term in self._terms)

    def word(self, node: Node) -> Span:
        return _span(node.item.words)

    def phrase(self, node: Node) -> Span:
        words = [word for each in node.subtree() if each.item.upos != "PUNCT" for word in each.item.words]
        return _span(words) if 0 < len(words) <= LONGEST_QUOTE else self.word(node)

    def quote(self, span: Span) -> str:
        return f'"{self._text[span[0] : span[1]]}"'

    def clash(self, failure: Failure, main: str, dependent: str) -> str | None:
        """What a failed unification stumbled on; `main` and `dependent` are the two parties, quoted."""
        return next(self._clashes(failure, main, dependent), None)

    def _clashes(self, failure: Failure, main: str, dependent: str) -> Iterator[str]:
        alternative, features = failure.alternative, self._features
        if alternative is None or failure.dependent is None:
            return
        its = f"its {self.term(alternative.function)} {dependent}"
        own, other = failure.main.features, failure.dependent.features
        met, taken = Clerk.meet(failure.arc, failure.main, alternative, failure.dependent)
        for name in features.clashes(taken):
            yield f"{its.replace('its', 'the', 1)} of {main} is {self._value(other, name)}" + self._but(
                alternative.dependent, name
            )
        for name in features.clashes(own & alternative.main & failure.arc.test):
            wanted = alternative.main & failure.arc.test
            yield f"{main} is {self._value(own, name)}, but {dependent} goes with {self._noun(wanted, name)}"
        twins = {main_at: other_at for main_at, other_at, _ in alternative.crossed}
        by_offset = {field.offset: name for name, field in features.fields.items()}
        for name in sorted(features.clashes(met), key=lambda name: "Number" not in name):
            twin = by_offset[twins.get(features.fields[name].offset, features.fields[name].offset)]
            yield f"{main} is {self._value(own, name, twin)} but {its} is {self._value(other, twin)}"

    def _but(self, wanted: int, name: str) -> str:
        values = self._features.values(wanted, name)
        return f", but must be {self._value(wanted, name)}" if len(values) == 1 else ", which it may not be"

    def _value(self, features: int, name: str, like: str = "") -> str:
        return " or ".join(self.term(f"{like or name}={value}") for value in self._features.values(features, name))

    def _noun(self, features: int, name: str) -> str:
        value = self._value(features, name)
        return value if value.startswith(("a ", "an ")) else f"a word that is {value}"


def _span(words: Iterable[Word]) -> Span:
    tokens = [word.token for word in words]
    return min(token.start for token in tokens), max(token.end for token in tokens)
