"""Whether an edge is one of an idiom's fragments, and how it departs from the usual form.

A match may depend only on an edge's signature: its frame, and the words of its span.
"""

from dataclasses import dataclass, field

from wednesday.chart.edges import Edge
from wednesday.grammar.lexicon import Reading
from wednesday.idioms.dictionary import Dictionary
from wednesday.idioms.entry import Fragment, Idiom, Spec
from wednesday.idioms.evidence import Departure
from wednesday.idioms.wording import Wording

_PASSIVE = "passive"  # in the name of a lexical rule


def is_passive(reading: Reading) -> bool:
    return any(_PASSIVE in rule for rule in reading.rules)


@dataclass(slots=True)
class Match:
    matched: int  # the fragment, and any others that lie within it
    words: list[int] = field(default_factory=list)
    departures: set[str] = field(default_factory=set)
    own: int = -1  # the position of a word that must stand for the subject,
    agreement: int = -1  # and the features of the subjects that it can stand for


class Matcher:
    def __init__(self, wording: Wording, dictionary: Dictionary) -> None:
        self._wording, self._keys = wording, wording.keys
        self._reflexives, self._possessives, _ = dictionary.pronouns

    def match(self, idiom: Idiom, fragment: Fragment, edge: Edge, matched: int) -> Match | None:
        """`matched` are the fragments that have come already."""
        wording, spec, span = self._wording, fragment.spec, self._wording.span(edge)
        if spec is Spec.FIXWORDS or spec is Spec.FIRSTWORDS:
            span = span if spec is Spec.FIXWORDS else span[: len(fragment.words)]
            return Match(fragment.bit, span) if tuple(wording.forms[at] for at in span) == fragment.words else None
        if edge.head not in span:
            return None
        if spec is Spec.MORPHWORD and " " in edge.frame.lemma and (edge.item or not edge.frame.mark):
            return self._as_one_entry(idiom, fragment, span, matched)
        mark = "" if edge.item else wording.key(edge.frame.mark)
        marker = [at for at in span if mark and at != edge.head and mark.split()[0] in self._keys[at]][:1]
        if fragment.marks and not set(fragment.companions).isdisjoint(mark.split()):  # a complex preposition
            marker = [at for at in span if at < edge.head and not self._keys[at].isdisjoint(fragment.marks)][:1]
        elif not (mark in fragment.marks if fragment.marks else fragment.possessor or not mark):
            return self._as_preposition(idiom, fragment, mark, marker)
        match spec:
            case Spec.SLOT:
                return Match(fragment.bit, marker)
            case Spec.SEM:
                return Match(fragment.bit, marker) if edge.frame.concepts & fragment.concepts else None
            case Spec.EQSUBJ:
                match = Match(fragment.bit, marker)
                return match if self._own(fragment, edge.head, match) else None
        names = {wording.forms[edge.head]} if spec is Spec.WORD else self._keys[edge.head]
        if names.isdisjoint(fragment.words):
            return None
        rest = [at for at in span if at != edge.head and at not in marker]
        return self._compare(idiom, fragment, edge.head, Match(0, marker), rest, matched)

    def _as_one_entry(self, idiom: Idiom, fragment: Fragment, span: list[int], matched: int) -> Match | None:
        """The lexicon may list a fragment with its mark, or two fragments, as an entry of several words."""
        marker = [at for at in span if not self._keys[at].isdisjoint(fragment.marks)][:1]
        heads = [at for at in self._wording.heads(fragment) if at in span]
        if not heads or bool(marker) != bool(fragment.marks):
            return None
        rest = [at for at in span if at != heads[0] and at not in marker]
        match = self._compare(idiom, fragment, heads[0], Match(0, marker), rest, matched)
        for other in idiom.among(~matched & ~fragment.bit):
            if match and not other.marks and (found := [at for at in self._wording.heads(other) if at in rest]):
                self._phrase(other, found[0], rest, match)
        return match

    @staticmethod
    def _as_preposition(idiom: Idiom, fragment: Fragment, mark: str, marker: list[int]) -> Match | None:
        """A particle may have become a preposition: "una pietra sopra il passato", "girare attorno a"."""
        particle = mark.partition(" ")[0]
        if fragment.spec is not Spec.MORPHWORD or fragment.marks or fragment.form or fragment.companions:
            return None
        if particle not in fragment.words or not idiom.verbal:
            return None
        if slot := next((each for each in idiom.fragments if each.spec is Spec.SLOT and particle in each.marks), None):
            return Match(fragment.bit | slot.bit, marker)
        has_noun = any(each.form for each in idiom.fragments)  # a verb and a preposition alone tell too little
        return Match(fragment.bit, marker, {Departure.COMPLEMENT}) if has_noun else None

    def _compare(
        self, idiom: Idiom, fragment: Fragment, head: int, match: Match, rest: list[int], matched: int
    ) -> Match | None:
        """Each step takes the words that it accounts for out of `rest`; those left over are departures."""
        if not self._phrase(fragment, head, rest, match):
            return None
        others = [each for each in idiom.fragments if not each.bit & (matched | match.matched)]
        for other in others:
            if other.marks:
                self._marked_within(other, head, rest, match)
        for other in others:
            if other.possessor:
                self._possessor_within(other, head, rest, match)
        if fragment.form:
            match.departures |= self._additions(head, rest)
        return match

    def _phrase(self, fragment: Fragment, head: int, rest: list[int], match: Match) -> bool:
        words = [head]
        for key in fragment.companions:
            if (found := next((at for at in rest if key in self._keys[at] and at not in words), None)) is None:
                return False
            words.append(found)
        for key in fragment.determiners:
            if before := [at for at in rest if key in self._keys[at] and at < max(words) and at not in words]:
                words.append(before[0])
            else:
                match.departures.add(Departure.DETERMINER)
        if fragment.form not in ("", self._wording.forms[head]):
            match.departures.add(Departure.NUMBER)
        match.matched |= fragment.bit
        match.words += words
        rest[:] = [at for at in rest if at not in words]
        return True

    def _marked_within(self, fragment: Fragment, outer: int, rest: list[int], match: Match) -> None:
        """A marked fragment that hangs on another's noun, and not on the thread."""
        for marker in [at for at in rest if at > outer and not self._keys[at].isdisjoint(fragment.marks)]:
            following = [at for at in rest if at > marker]
            reach = following[: 3 + len(fragment.companions) + len(fragment.determiners)]
            if fragment.spec is Spec.SLOT:
                found, following = True, []
            elif fragment.spec is Spec.EQSUBJ:
                found = bool(following) and self._own(fragment, following.pop(0), match)
            elif heads := [at for at in reach if not self._keys[at].isdisjoint(fragment.words)]:
                found = self._phrase(fragment, heads[0], following, match)
            else:
                continue
            if found:
                match.matched |= fragment.bit
                match.words.append(marker)
                rest[:] = [at for at in rest if at < marker or at in following]
                return

    def _possessor_within(self, fragment: Fragment, outer: int, rest: list[int], match: Match) -> None:
        """A possessor takes the place of the determiner."""
        if fragment.spec is Spec.EQSUBJ:
            last = max(match.words) + 1
            taken = next(([at] for at in rest if at <= last and self._own(fragment, at, match)), [])
        else:
            before = [at for at in rest if at < outer]
            taken = [] if all(self._is_article(at) or self._wording.upos[at] == "ADJ" for at in before) else before
        if taken:
            match.matched |= fragment.bit
            rest[:] = [at for at in rest if at not in taken]

    def _own(self, fragment: Fragment, at: int, match: Match) -> bool:
        pronouns = self._possessives if fragment.possessor else self._reflexives
        form = self._wording.forms[at]
        if (key := form if form in pronouns else min(self._keys[at] & pronouns.keys(), default=None)) is None:
            return False
        match.own, match.agreement = at, pronouns[key]
        match.words.append(at)
        return True

    def _is_article(self, at: int) -> bool:
        return self._wording.upos[at] == "DET" and self._keys[at].isdisjoint(self._possessives)

    def _additions(self, head: int, rest: list[int]) -> set[str]:
        """An adverb before a noun phrase is none of its business."""
        upos = self._wording.upos
        before = {upos[at] for at in rest if at < head} - {"ADV", "ADP", "CCONJ"}
        departures: set[str] = {
            Departure.DETERMINER if each in ("DET", "NUM") else Departure.MODIFIER for each in before
        }
        if after := [upos[at] for at in rest if at > head and upos[at] != "ADV"]:
            departures.add(Departure.MODIFIER if after[0] in ("ADJ", "NOUN", "DET") else Departure.COMPLEMENT)
        return departures
