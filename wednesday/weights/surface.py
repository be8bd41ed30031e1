"""The clues that a word's spelling gives, in any language."""

import re
import unicodedata
from collections.abc import Sequence
from functools import lru_cache
from itertools import groupby

ROOT = "<root>"  # the only clue of the position before the first word
WORD = "<word>"  # a clue of every word

_TYPOGRAPHY = str.maketrans(
    dict.fromkeys("‘’‚‛ʼ´`", "'") | dict.fromkeys("“”„‟«»", '"') | dict.fromkeys("‐‑‒–—―−", "-")
)
_DIGIT = re.compile(r"\d")
_LONGEST = 40


def normalise(form: str) -> str:
    """A form without the differences that only case, typography or encoding make.

    >>> normalise("DELL’"), normalise("…")
    ("dell'", '...')
    """
    return unicodedata.normalize("NFKC", form.translate(_TYPOGRAPHY)).casefold()


def surface_clues(forms: Sequence[str]) -> list[tuple[str, ...]]:
    """The clues of each word of a sentence. Capitals count only where the sentence mixes both cases.

    >>> surface_clues(["Ab", "12"])[0]
    ('<word>', 'w:ab', 's:b', 'shape:^Xx')
    """
    text = "".join(forms)
    cased = not (text.isupper() or text.islower())
    first = next((index for index, form in enumerate(forms) if form[:1].isalnum()), 0)
    return [_clues(form[:_LONGEST], cased, index == first) for index, form in enumerate(forms)]


@lru_cache(maxsize=1 << 15)
def _clues(form: str, cased: bool, first: bool) -> tuple[str, ...]:
    word = _DIGIT.sub("0", normalise(form))
    suffixes = [f"s:{word[-size:]}" for size in (1, 2, 3, 4) if size < len(word)]
    prefixes = [f"p:{word[:size]}" for size in (3, 5) if size < len(word)]
    return (WORD, f"w:{word}", *suffixes, *prefixes, f"shape:{'^' * first}{_shape(form, cased)}")


def _shape(form: str, cased: bool) -> str:
    def kind(character: str) -> str:
        if not character.isalpha():
            return "0" if character.isdigit() else character
        return "a" if not cased else "X" if character.isupper() else "x"

    characters = unicodedata.normalize("NFKC", form.translate(_TYPOGRAPHY))
    return "".join(key for key, _ in groupby(map(kind, characters)))[:4]
