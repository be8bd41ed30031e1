"""Whether an edge is one of an idiom's fragments, and how it departs from the usual form.

A match may depend only on an edge's signature: its frame, and the words of its span.
"""

from typing import NamedTuple

from wednesday.chart.edges import Edge
from wednesday.chart.lattice import Lattice
from wednesday.idioms.dictionary import Dictionary
from wednesday.idioms.entry import Fragment, Idiom, Spec

DETERMINER, NUMBER, MODIFIER = "determiner", "number", "modifier"


class Match(NamedTuple):
    matched: int  # the fragment, and any others that lie within it
    words: tuple[int, ...]
    departures: tuple[str, ...] = ()


class Matcher:
    def __init__(self, lattice: Lattice, dictionary: Dictionary) -> None:
        self._lattice, self.key = lattice, dictionary.key
        self.forms = [self.key(word.form) for word in lattice.words]
        self.keys = [{form} for form in self.forms]  # with the lemmas of each word
        for item in lattice.items:
            if len(item.words) == 1 and item.head < lattice.length:
                self.keys[item.head].add(self.key(item.reading.lemma))
        self.upos = [lattice.likeliest(word).upos for word in lattice.words]
        self.is_word = [any(map(str.isalnum, form)) for form in self.forms]

    def heads(self, fragment: Fragment) -> list[int]:
        """The words that could be a fragment's head."""
        words = fragment.words if fragment.spec in (Spec.WORD, Spec.MORPHWORD) else ()
        return [at for at, keys in enumerate(self.keys) if not keys.isdisjoint(words)]

    def span(self, edge: Edge) -> list[int]:
        place = self._lattice.place
        return [at for at in range(place[edge.start], place[edge.end]) if self.is_word[at]]

    def match(self, idiom: Idiom, fragment: Fragment, edge: Edge, matched: int) -> Match | None:
        frame, spec = edge.frame, fragment.spec
        span = self.span(edge)
        if spec is Spec.FIXWORDS or spec is Spec.FIRSTWORDS:
            span = span if spec is Spec.FIXWORDS else span[: len(fragment.words)]
            return Match(fragment.bit, tuple(span)) if tuple(self.forms[at] for at in span) == fragment.words else None
        mark = "" if edge.item else self.key(frame.mark)
        if edge.head not in span or (mark not in fragment.marks if fragment.marks else mark):
            return None
        marker = tuple(at for at in span if at < edge.head and mark and mark.split()[0] in self.keys[at])[:1]
        if spec is Spec.SLOT:
            return Match(fragment.bit, marker)
        if spec is Spec.EQSUBJ:
            word = self._lattice.likeliest(self._lattice.words[edge.head]).reading.inflection
            return Match(fragment.bit, (*marker, edge.head)) if "Reflex" in word or "Poss" in word else None
        if spec is Spec.SEM:
            return Match(fragment.bit, tuple(span)) if frame.concepts & fragment.concepts else None
        known = {self.forms[edge.head]} if spec is Spec.WORD else self.keys[edge.head]
        if known.isdisjoint(fragment.words):
            return None
        return self._compare(idiom, fragment, edge.head, span, marker, matched)

    def _compare(
        self, idiom: Idiom, fragment: Fragment, head: int, span: list[int], marker: tuple[int, ...], matched: int
    ) -> Match | None:
        rest = [at for at in span if at != head and at not in marker]
        match = self._phrase(fragment, head, rest, marker)
        if match is None:
            return None
        for other in idiom.fragments:
            if not other.bit & (matched | match.matched) and (inner := self._within(other, head, rest)):
                match = Match(*(mine + its for mine, its in zip(match, inner, strict=True)))  # type: ignore[operator]
        possessor = any(each.spec is Spec.SLOT and not each.marks and not each.function for each in idiom.fragments)
        departures = set(match.departures)
        if possessor:
            departures.discard(DETERMINER)
        for at in rest if fragment.form else ():
            if at > head or not possessor:
                departures.add(DETERMINER if at < head and self.upos[at] in ("DET", "NUM") else MODIFIER)
        return match._replace(departures=tuple(sorted(departures)))

    def _phrase(self, fragment: Fragment, head: int, rest: list[int], marker: tuple[int, ...]) -> Match | None:
        """Takes a fragment's own words out of `rest`."""
        words, departures = [*marker, head], []
        for key in (*fragment.companions, *fragment.determiner):
            needed = key in fragment.companions
            found = [at for at in rest if key in self.keys[at] and (needed or at < head)]
            if found:
                words.append(found[0])
                rest.remove(found[0])
            elif needed:
                return None
            else:
                departures.append(DETERMINER)
        if fragment.form and self.forms[head] != self.key(fragment.form):
            departures.append(NUMBER)
        return Match(fragment.bit, tuple(words), tuple(departures))

    def _within(self, fragment: Fragment, outer: int, rest: list[int]) -> Match | None:
        """A marked fragment that hangs on another's noun, and not on the thread; its words are taken out of `rest`."""
        for marker in rest:
            if marker < outer or self.keys[marker].isdisjoint(fragment.marks):
                continue
            following = [at for at in rest if at > marker]
            if fragment.spec is Spec.SLOT:
                rest[:] = [at for at in rest if at < marker]
                return Match(fragment.bit, (marker,))
            reach = following[: 2 + len(fragment.companions) + len(fragment.determiner)]
            head = next((at for at in reach if not self.keys[at].isdisjoint(fragment.words)), None)
            if head and (match := self._phrase(fragment, head, [at for at in following if at != head], (marker,))):
                rest[:] = [at for at in rest if at not in match.words]
                return match
        return None
