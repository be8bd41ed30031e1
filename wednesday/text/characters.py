"""What characters are, and which of them count as the same."""

import re
import unicodedata

INVISIBLE = "\u00ad\u200b\u200c\u200d\u200e\u200f\u2060\ufeff"
APOSTROPHES = "'’‘ʼ´`′"
HYPHENS = "-‐‑"
COMBINING = "\u0300-\u036f"
BLANK = rf"\s\x00-\x1f\x7f-\x9f{INVISIBLE}"

# Every repetition that could fail after a long run is bounded, which keeps tokenizing linear.
ADDRESS = (
    r"(?:(?:https?|ftp)://|www\.|mailto:)[^\s<>\"“”«»]{0,2000}[^\s<>\"“”«».,;:!?'’)\]]"
    r"|\w[\w.+-]{0,63}@[\w-]{1,63}(?:\.[\w-]{1,63}){1,6}"
    r"|(?:[\w-]{1,63}\.){1,4}(?:com|org|net|edu|gov|info|eu|it|de|uk|ch|io|pdf|docx?|xlsx?|html?|txt|jpg|png)\b(?:/[\w/.%?=&#-]{0,2000}[\w/])?"
    rf"|(?<!\w)[#@](?=\d{{0,20}}[^\W\d])[\w{COMBINING}]+"
)
EMOTICON = r"[:;=]-?[()DP]+(?!\w)|<3(?!\w)"

_VISIBLE = re.compile(f"[^{BLANK}]")
_ADDRESS = re.compile(ADDRESS)
_EMOTICON = re.compile(EMOTICON)
_NUMBER = re.compile(r"['+-]?[.,]?\d+(?:[.,:/'x -]\d+)*[.°ºª]?|[¼-¾⅐-⅞]")
_LINE_BREAK = re.compile(r"\u00ad\s+")
_SAME = str.maketrans(
    dict.fromkeys(INVISIBLE, "")
    | dict.fromkeys(APOSTROPHES, "'")
    | dict.fromkeys(HYPHENS, "-")
    | {"\u00a0": " ", "\u202f": " ", "ﬀ": "ff", "ﬁ": "fi", "ﬂ": "fl", "ﬃ": "ffi", "ﬄ": "ffl"}
)
_PLAIN = str.maketrans(dict.fromkeys("“”„‟«»‹›″", '"') | dict.fromkeys("‒–—―−", "-") | {"‚": "'", "…": "..."})
_SYMBOLS = frozenset("%‰&§#@*†‡¶\\")  # punctuation to Unicode, but words to a reader


def is_blank(text: str) -> bool:
    """Whether there is nothing to see, and so no token."""
    return not _VISIBLE.search(text)


def normalised(form: str) -> str:
    """A token with composed accents, plain apostrophes and hyphens, and no invisible characters."""
    if form.isascii() and "`" not in form:
        return form
    if not any(map(str.isalnum, form)) and not set(form) <= {*APOSTROPHES, *HYPHENS, *INVISIBLE}:
        return form  # the joiners in an emoji are part of it
    return unicodedata.normalize("NFC", _LINE_BREAK.sub("", form).translate(_SAME)) or form


def plain_punctuation(form: str) -> str:
    """Quotes, dashes and ellipses in ASCII."""
    plain = form.translate(_PLAIN)
    if plain in ("''", "<<", ">>"):
        return '"'
    return "..." if plain.startswith("..") else plain


def opens_sentence(form: str) -> bool:
    """Whether the word after this token may have a capital just because it comes first."""
    return plain_punctuation(normalised(form))[:1] in ('"', ".", "!", "?", ":") and not form[-1].isalnum()


def shape_of(form: str) -> str:
    """The shape of a normalised token, as guesses name it."""
    if not form.isalpha():
        if _NUMBER.fullmatch(form):
            return "number"
        if _ADDRESS.fullmatch(form):
            return "address"
        if _EMOTICON.fullmatch(form):
            return "symbol"
    if letter := next(filter(str.isalpha, form), ""):
        return "capitalised" if letter.isupper() else "word"
    marks = all(unicodedata.category(char)[0] == "P" and char not in _SYMBOLS for char in plain_punctuation(form))
    return "punctuation" if marks else "symbol"
