"""Looking a word up as people write it: in any case, elided, or with its accents mistyped."""

from collections.abc import Iterator, Mapping, Sequence
from functools import lru_cache
from typing import Any

from wednesday.morphology.stems import Stems
from wednesday.morphology.words import Inflection, ranked, scaled
from wednesday.text.characters import plain_punctuation
from wednesday.text.tokenizer import LONGEST_WORD

CACHED_FORMS = 30_000

_NEEDLESS_CAPITAL = 0.5
_MISSING_CAPITAL = 0.2
_RIVAL_ACCENT = 0.5


class Lookup:
    """The listed readings of a normalised form. `initial` says that a capital there tells nothing."""

    def __init__(self, stems: Stems, orthography: Mapping[str, Any]) -> None:
        self._stems = stems
        self._elided: Sequence[str] = orthography.get("elided", ())
        self._accents: Mapping[str, Sequence[str]] = orthography.get("accents", {})
        self._respellings: Mapping[str, str] = orthography.get("respellings", {})
        self._variants: Mapping[str, Sequence[str]] = orthography.get("variants", {})
        self._exact = lru_cache(CACHED_FORMS)(stems.inflections)
        self.listed = lru_cache(CACHED_FORMS)(self._listed)

    def miscased(self, form: str) -> list[Inflection]:
        """The readings that a lower-case form would have with its capitals."""
        if not form.islower() or len(form) > LONGEST_WORD:
            return []
        return scaled(self._exact(self._stems.cased.get(form, form.capitalize())), _MISSING_CAPITAL)

    def accented(self, form: str) -> list[str]:
        """What a form may stand for, if its last accent is mistyped."""
        return [
            form[: -len(typed)] + (meant.upper() if form.isupper() else meant)
            for typed, options in self._accents.items()
            if form.lower().endswith(typed)
            for meant in options
        ]

    def spelling(self, form: str) -> str:
        """A form with its mistyped accent or letters mended, if it is not listed as it stands."""
        if len(form) > LONGEST_WORD or not form[0].isalnum() or self._in_any_case(form, True):
            return form
        meant = (*self.accented(form), *(() if form.endswith("'") else self._repairs(form)))
        if mended := next((each for each in meant if self._in_any_case(each, True)), None):
            return mended
        return meant[0] if meant and form.endswith("'") and not self.listed(form, True) else form

    def _listed(self, form: str, initial: bool) -> tuple[Inflection, ...]:
        if len(form) > LONGEST_WORD:
            return ()
        found = self._in_any_case(form, initial)
        if not found or form.endswith("'"):
            accented = [each for meant in self.accented(form) for each in self._in_any_case(meant, initial)]
            found += scaled(accented, _RIVAL_ACCENT if found else 1)
        if not found:
            found = [each for meant in self._repairs(form) for each in self._in_any_case(meant, initial)]
        return ranked(found)

    def _in_any_case(self, form: str, initial: bool) -> list[Inflection]:
        lower = form.lower()
        found = list(self._exact(form))
        for variant in self._variants.get(lower, ()):
            found += self._exact(variant)
        if lower != form:
            found += scaled(self._exact(lower), 1 if initial or form.isupper() else _NEEDLESS_CAPITAL)
            if form.isupper() or not found:
                found += self._exact(form.capitalize())
                found += self._exact(self._stems.cased.get(lower, form))
        return found

    def _repairs(self, form: str) -> Iterator[str]:
        if not any(map(str.isalnum, form)):
            plain = plain_punctuation(form)
            yield plain if plain in self._stems.closed or plain in self._stems.by_lemma else plain[:1]
        elif form.endswith("'"):
            yield from (form[:-1] + (ending.upper() if form.isupper() else ending) for ending in self._elided)
        else:
            spelt = respelt = form.lower() if form.isupper() else form
            for typed, meant in self._respellings.items():
                if typed in spelt:
                    respelt = respelt.replace(typed, meant)
                    for option in (spelt.replace(typed, meant), respelt):
                        yield from (option, option.capitalize()) if form.isupper() else (option,)
