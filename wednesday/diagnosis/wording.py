"""Puts words, functions and feature clashes into English, with the grammar's own `terms`."""

from collections.abc import Iterable

from wednesday.analysis.constituents import Node
from wednesday.chart.lattice import Word
from wednesday.diagnosis.clashes import Clash, Side
from wednesday.grammar import Grammar
from wednesday.results import Diagnosis, Span

LONGEST_QUOTE = 5  # words; a longer phrase is named by its Main


class Wording:
    def __init__(self, grammar: Grammar, text: str) -> None:
        self._text, self._features, self._terms = text, grammar.features, grammar.data["terms"]

    def term(self, name: str) -> str:
        term: str = self._terms.get(name, name)
        return term

    def a(self, name: str) -> str:
        """A term with its indefinite article."""
        term = self.term(name)
        return f"an {term}" if term[:1] in "aeiou" else f"a {term}"

    def can_name(self, clash: Clash) -> bool:
        """A flag that has no terms is the grammar's bookkeeping, and would explain nothing."""
        named = self._named(clash.twin, clash.main) and self._named(clash.twin, clash.dependent)
        return bool(named) or clash.twin not in self._features.flags

    def about(self, cause: str, template: str, *spans: Span) -> Diagnosis:
        """Each `{}` of the template quotes the next span."""
        first, *pieces = template.split("{}", len(spans))
        message = first + "".join(self._quote(span) + piece for span, piece in zip(spans, pieces, strict=False))
        return Diagnosis(cause, message, tuple(sorted(spans)))

    def clash(self, clash: Clash, main: Node, dependent: Node) -> Diagnosis:
        function = self.term(clash.alternative.function)
        own, other = self._value(clash.twin, clash.main), self._value(clash.twin, clash.dependent)
        if clash.side is Side.MAIN:
            wanted = other if other.startswith(("a ", "an ")) else f"a word that is {other}"
            template, spans = f"{{}} is {own}, but {{}} goes with {wanted}", (word(main), phrase(dependent))
        elif clash.side is Side.BOTH and (bearer := self._bearer(main, clash.twin)):
            template, spans = f"{{}} is {own} but its {function} {{}} is {other}", (word(bearer), phrase(dependent))
        else:
            demand = f"but must be {own}" if len(clash.main) == 1 else "which it may not be"
            template, spans = f"the {function} {{}} of {{}} is {other}, {demand}", (phrase(dependent), word(main))
        return self.about("feature-clash", template, *spans)

    def _bearer(self, main: Node, feature: str) -> Node | None:
        """The word that shows a feature of a phrase: its Main, or else an auxiliary."""
        dependents = (each.dependent.node for each in main.dependents if each.dependent)
        mask = self._features.mask([feature])
        for node in (main, *(each for each in dependents if each.item.upos == "AUX")):
            if feature in node.item.reading.inflection or node.item.reading.features & mask != mask:
                return node
        return None

    def _named(self, feature: str, values: list[str]) -> list[str]:
        return list(dict.fromkeys(self._terms[key] for value in values if (key := f"{feature}={value}") in self._terms))

    def _value(self, feature: str, values: list[str]) -> str:
        return " or ".join(self._named(feature, values) or (f"{feature}={value}" for value in values))

    def _quote(self, span: Span) -> str:
        return f'"{" ".join(self._text[span[0] : span[1]].split())}"'


def word(node: Node) -> Span:
    return _span(node.item.words)


def phrase(node: Node) -> Span:
    words = [each for below in node.subtree() if below.item.upos != "PUNCT" for each in below.item.words]
    return _span(words) if 0 < len(words) <= LONGEST_QUOTE else word(node)


def _span(words: Iterable[Word]) -> Span:
    tokens = [each.token for each in words]
    return min(token.start for token in tokens), max(token.end for token in tokens)
