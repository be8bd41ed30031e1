"""Telling when a text is plainly in another language."""

import re
from collections.abc import Collection, Mapping

from wednesday.text.characters import normalised

_WORD = re.compile(r"[^\W\d_]+")
_SAMPLE = 5000  # characters
_FEWEST_WORDS = 3
_PLAINLY = 4


def other_language(text: str, language: str, common: Mapping[str, Collection[str]]) -> str | None:
    """The language that the text is plainly in, if that is not `language`. `common` has each language's common words.

    Only words that tell two languages apart count. The other language needs three different ones, a fifth of the text,
    and four times as many as the expected language has, so a foreign title or quotation raises no alarm.
    """
    words = _WORD.findall(normalised(text[:_SAMPLE]).lower())
    expected = set(common.get(language, ()))
    found: list[tuple[int, str]] = []
    for other in common.keys() - {language} if expected else ():
        rival = set(common[other])
        theirs = [word for word in words if word in rival and word not in expected]
        ours = sum(word in expected and word not in rival for word in words)
        if len(set(theirs)) >= _FEWEST_WORDS and len(theirs) >= max(len(words) / 5, _PLAINLY * ours):
            found.append((len(theirs), other))
    return max(found)[1] if found else None
