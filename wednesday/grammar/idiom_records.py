"""An idiom as the compiled grammar keeps it: what was written, and the words that call it up."""

from collections.abc import Collection, Iterator

from wednesday.grammar.idiom_lines import fold, slot_of, spellings
from wednesday.grammar.inheritance import Data
from wednesday.morphology import Morphology, Piece


def records_of(name: str, idiom: Data, conventions: Data, morphology: Morphology) -> Iterator[Data]:
    """One record for each spelling.

    Its `calls` are the words that a sentence must have, in order, each as its form and lemmas. Its `content` points to
    those that carry it, the most telling first.
    """
    if "thread" in idiom:
        calls = [[fold(word) for word in idiom["thread"].split()]]
        yield {**idiom, "name": name, "spelling": name, "calls": calls, "content": [0]}
        return
    for spelling in spellings(name):
        if idiom.get("fixed"):
            pieces = _pieces(spelling, morphology)
            calls = [[fold(piece.form)] for piece in pieces]
        else:
            pieces = _constants(spelling, conventions, morphology)
            calls = [sorted(_keys(piece, conventions)) for piece in pieces]
        content = [at for at, piece in enumerate(pieces) if _carries(piece, conventions)] or list(range(len(pieces)))
        content.sort(key=lambda at: (at == 0, -len(pieces[at].form)))  # a first word is often a light verb
        yield {**idiom, "name": name, "spelling": spelling, "calls": calls, "content": content}


def _constants(spelling: str, conventions: Data, morphology: Morphology) -> list[Piece]:
    """The words that no use goes without. A determiner may be replaced, and a slot may go unfilled, mark and all."""
    words = spelling.split()
    is_slot = [slot_of(word) in conventions.get("slots", ()) for word in words]
    constants, marks = [], []
    for word, slot, before_slot in zip(words, is_slot, [*is_slot[1:], False], strict=True):
        pieces = [] if slot else _pieces(word, morphology)
        for piece in pieces:
            is_enclitic = piece is not pieces[0] and _carries(pieces[0], conventions)
            if is_enclitic or not _may_be(piece, conventions.get("determiners", ())):
                constants.append(piece)
                if before_slot and not _carries(piece, conventions, by_every_reading=True):
                    marks.append(piece)
    unmarked = [piece for piece in constants if all(piece is not mark for mark in marks)]
    return unmarked if len(unmarked) > 1 else constants


def _may_be(piece: Piece, categories: Collection[str]) -> bool:
    return any(inflection.category in categories for inflection in piece.inflections)


def _pieces(text: str, morphology: Morphology) -> list[Piece]:
    pieces = [piece for token in morphology.tokens(text) for piece in token.splits[0].words]
    return [piece for piece in pieces if any(map(str.isalnum, piece.form))]


def _carries(piece: Piece, conventions: Data, by_every_reading: bool = False) -> bool:
    content = conventions.get("content")
    inflections = piece.inflections if by_every_reading else piece.inflections[:1]
    return not content or all(each.category in content for each in inflections)


def _keys(piece: Piece, conventions: Data) -> set[str]:
    keys = {fold(piece.form), *(fold(inflection.lemma) for inflection in piece.inflections[:4])}
    is_own = not keys.isdisjoint(conventions.get("own", ()))
    return keys.union(conventions.get("reflexives", ())) if is_own else keys
