"""Writes the entry for a new word. Its word class is the one that the language's `guesses` give to its kind."""

import re
from collections.abc import Iterator, Sequence
from functools import cache
from typing import Any, NamedTuple

from wednesday.grammar import Grammar
from wednesday.importing.readers import Attestation
from wednesday.morphology import Stem
from wednesday.morphology.features import read_cell
from wednesday.morphology.paradigms import Paradigms
from wednesday.morphology.stems import Stems

OPEN_CLASSES = ("NOUN", "VERB", "ADJ", "ADV", "PROPN")


class Kind(NamedTuple):
    """How a language lists the words of one part of speech."""

    line: str
    category: str
    inherent: frozenset[str]  # the features that a stem has of itself, such as a noun's gender
    paradigms: tuple[str, ...]


class EntryWriter:
    def __init__(self, grammar: Grammar) -> None:
        self._grammar = grammar
        self._stems = Stems(Paradigms(grammar.data["paradigms"]), ())
        self.kind = cache(self._kind)

    def knows(self, lemma: str, kind: Kind, seen: Sequence[Attestation]) -> bool:
        """It is listed, or all its forms belong to listed words of its category."""
        if kind.category in self._grammar.lexicon.words.get(lemma, ()):
            return True
        readings = map(self._grammar.morphology.inflections, {each.form or lemma for each in seen})
        return all(any(each.category == kind.category and not each.guess for each in found) for found in readings)

    def senses(self, lemma: str, kind: Kind, seen: Sequence[Attestation]) -> list[Any]:
        """One line; and if no paradigm gives all the attested forms, a second sense that lists the others."""
        inherent = self._inherent(lemma, kind, seen)
        stem = Stem(lemma, kind.category, inherent)
        paradigm, missing = self._best_paradigm(stem, kind, {each.form for each in seen if is_word(each.form)})
        line = " ".join([kind.line, *(f"{name}={value}" for name, value in inherent.items())])
        senses: list[Any] = [f"{line} paradigm={paradigm}" if paradigm else line]
        forms: dict[str, list[str]] = {}
        for each in seen:
            features = [f"{k}={v}" for k, v in sorted(each.features.items()) if self._grammar.features.knows(k, v)]
            if each.form in missing and features and " ".join(features) not in forms.setdefault(each.form, []):
                forms[each.form].append(" ".join(features))
        return [*senses, {"is": line, "predicate": lemma, "likelihood": 1, "forms": forms}] if forms else senses

    def _kind(self, upos: str) -> Kind | None:
        resolve = self._grammar.lexicon.classes.resolve
        guesses = [
            guess
            for guess in self._grammar.data["guesses"].values()
            if upos in OPEN_CLASSES and resolve({"is": guess["line"].split()}).get("upos", [])[:1] == [upos]
        ]
        if not guesses:
            return None
        general = min(guesses, key=lambda guess: ("pattern" in guess, "compound" in guess))
        inflected = [guess for guess in guesses if guess.get("paradigms") and guess["line"] == general["line"]]
        return Kind(
            general["line"],
            general["category"],
            frozenset(name for guess in inflected for name, _ in read_cell(guess.get("features", "")).features),
            tuple(dict.fromkeys(name for guess in inflected for name in guess["paradigms"])),
        )

    def _inherent(self, lemma: str, kind: Kind, seen: Sequence[Attestation]) -> dict[str, str]:
        """As the file has them, or else as the guesser would."""
        found = {}
        for name in sorted(kind.inherent):
            said = [each.features[name] for each in seen if name in each.features] or [*self._guess(lemma, kind, name)]
            values = {value for each in said for value in each.split("|") if self._grammar.features.knows(name, value)}
            if values:
                found[name] = "|".join(each for each in self._grammar.features.fields[name].values if each in values)
        return found

    def _guess(self, lemma: str, kind: Kind, name: str) -> Iterator[str]:
        for each in self._grammar.morphology.guessed(lemma):
            if (each.lemma, each.category) == (lemma, kind.category) and name in dict(each.features):
                yield dict(each.features)[name]
                return

    def _best_paradigm(self, stem: Stem, kind: Kind, forms: set[str]) -> tuple[str | None, set[str]]:
        """The paradigm to name, if one fits better than the stem's own, and the forms that it still lacks."""
        best, missing = None, self._lacking(stem, forms)
        for name in kind.paradigms if missing else ():
            paradigm = self._stems.paradigms.named[name]
            serves = paradigm.serves(stem.category, stem.features)
            if serves and len(lacking := self._lacking(stem._replace(paradigm=name), forms)) < len(missing):
                best, missing = name, lacking
        return best, missing

    def _lacking(self, stem: Stem, forms: set[str]) -> set[str]:
        return forms.difference(form for form, _ in self._stems.inflect(stem))


def is_word(text: str) -> bool:
    """Numbers, addresses and the like are left to the guesser."""
    return len(text) <= 60 and re.fullmatch(r"[^\W\d_]+(?:[-' ][^\W\d_]+)*'?", text) is not None
