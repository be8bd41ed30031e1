"""All the readings of one word: the listed ones and the guessed."""

from functools import lru_cache

from wednesday.morphology.guesser import Guesser
from wednesday.morphology.lookup import CACHED_FORMS, Lookup
from wednesday.morphology.words import Inflection, ranked, scaled

_FAINTEST_GUESS = 0.02  # fainter ones are left for a caller who asks for `guessed`
_BESIDE_LISTED = 0.3
_BESIDE_LISTED_INITIAL = 0.01


class Readings:
    """Decides when to guess. Forms are normalised; `initial` says that a capital there tells nothing."""

    def __init__(self, lookup: Lookup, guesser: Guesser) -> None:
        self.listed = lookup.listed
        self.guessed = lru_cache(CACHED_FORMS)(self._guessed)
        self.all = lru_cache(CACHED_FORMS)(self._all)
        self._lookup = lookup
        self._guesser = guesser

    def _guessed(self, form: str, initial: bool) -> tuple[Inflection, ...]:
        meant = self._lookup.accented(form) if form.endswith("'") else []
        return self._guesser.guessed(meant[0] if meant else form, initial)

    def _all(self, form: str, initial: bool) -> tuple[Inflection, ...]:
        if listed := self.listed(form, initial):
            covered = {each.category for each in listed if not each.lemma.islower() or form.islower()}
            extra = [each for each in self._guesser.always(form) if each.category not in covered]
            return ranked([*listed, *scaled(extra, _BESIDE_LISTED_INITIAL if initial else _BESIDE_LISTED)])
        guessed = [each for each in self.guessed(form, initial) if each.likelihood >= _FAINTEST_GUESS]
        return ranked([*guessed, *self._lookup.miscased(form)])
