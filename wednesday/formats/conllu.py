"""CoNLL-U, one block for each analysis, valid at level 2 of the UD validator."""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from itertools import groupby

from wednesday.formats.layout import one_line
from wednesday.results import Analysis, Result, Word
from wednesday.text.conllu import read_conllu

COLUMNS = ("ID", "FORM", "LEMMA", "UPOS", "XPOS", "FEATS", "HEAD", "DEPREL", "DEPS", "MISC")
XPOS, MISC = COLUMNS.index("XPOS"), COLUMNS.index("MISC")
NO_SPACE = "SpaceAfter=No"
Row = Sequence[str]

_KEY = re.compile(r"#\s*([\w.]*)")
_SENT_ID = re.compile(r"#\s*sent_id\s*=\s*(\S.*)")
_REWRITTEN = {"global.columns", "sent_id", "text", "status", "rank", "likelihood", "diagnosis", "relaxed", "idiom"}


def encode(result: Result, number: int) -> str:
    ranks = range(1, max(len(result.analyses), 1) + 1)
    return "".join(block(*comments_and_rows(result, number, rank)) for rank in ranks)


def block(comments: Sequence[str], rows: Sequence[Row]) -> str:
    return "".join(line + "\n" for line in (*comments, *map("\t".join, rows), "")) if rows else ""


def comments_and_rows(result: Result, number: int, rank: int) -> tuple[list[str], list[Row]]:
    """The block of the analysis with this rank, from 1."""
    analysis = result.analyses[rank - 1] if result.analyses else None
    rows: list[Row] = []
    text = ""
    for token_rows, spelling in _tokens(result, analysis.words if analysis else _unanalysed(result)):
        rows += token_rows
        text += spelling
    given = result.source.comments if result.source else ()
    name = next((one_line(found[1]) for found in map(_SENT_ID.match, given) if found), str(number))
    # Marks such as `newdoc` must not be repeated, so the first analysis alone keeps the input's comments.
    comments = [_composed(line) for line in given if rank == 1 and _key(line) not in _REWRITTEN]
    own = [("sent_id", name if rank == 1 else f"{name}~{rank}"), ("text", text), *_findings(result, analysis, rank)]
    return [*comments, *(f"# {key} = {_cell(value)}" for key, value in own)], rows


def _key(comment: str) -> str:
    found = _KEY.match(comment)
    return found[1] if found else ""


def _findings(result: Result, analysis: Analysis | None, rank: int) -> Iterator[tuple[str, str]]:
    yield "status", result.status
    if result.diagnosis:
        yield "diagnosis", result.diagnosis.message
    if len(result.analyses) > 1:
        yield "rank", str(rank)
    if analysis:
        yield "likelihood", f"{analysis.likelihood:.6g}"
        yield from (("relaxed", f"{each.constraint} {list(each.words)}") for each in analysis.relaxed)
        yield from (("idiom", f"{each.name} {list(each.words)}") for each in analysis.idioms)


def _tokens(result: Result, words: Sequence[Word]) -> Iterator[tuple[list[Row], str]]:
    """The rows of each token, and its share of `# text`."""
    given = {row[0]: row for row in result.source.rows if len(row) >= len(COLUMNS)} if result.source else {}
    tokens = [(span, list(parts)) for span, parts in groupby(words, key=lambda word: (word.start, word.end))]
    following = [start for (start, _), _ in tokens[1:]]
    for index, ((start, end), parts) in enumerate(tokens):
        form, fused = _cell(result.text[start:end]), len(parts) > 1
        name = f"{parts[0].id}-{parts[-1].id}" if fused else str(parts[0].id)
        glued = index < len(following) and not any(map(str.isspace, result.text[end : following[index]]))
        misc = _misc(given.get(name), glued)
        rows: list[Row] = [[name, form, *"_" * 7, misc]] if fused else []
        for word in parts:
            old = given.get(str(word.id))
            xpos = old[XPOS] if old else "_"
            rows.append(_row(word, word.form, xpos, _misc(old, False)) if fused else _row(word, form, xpos, misc))
        yield rows, form + " " * (not glued)


def _row(word: Word, form: str, xpos: str, misc: str) -> Row:
    feats = "|".join(f"{name}={word.feats[name]}" for name in sorted(word.feats, key=str.lower))
    deps = "|".join(f"{head}:{relation}" for head, relation in word.deps)
    cells = (word.id, form, word.lemma, word.upos, xpos, feats, word.head, word.deprel, deps, misc)
    return [_cell(str(cell)) for cell in cells]


def _misc(given: Row | None, glued: bool) -> str:
    kept = [each for each in given[MISC].split("|") if each not in ("_", NO_SPACE)] if given else []
    return _cell("|".join([*kept, *[NO_SPACE] * glued]))


def _unanalysed(result: Result) -> list[Word]:
    """CoNLL-U has no block without a tree, so a sentence with no analysis gets a flat one, which says nothing."""
    if result.source:
        rows = ("\t".join([*row[:2], *"_" * 8]) for row in result.source.rows)
        sentence = next(read_conllu([f"# text = {result.text}", *rows]))
        pieces = list(zip(sentence.words or (), sentence.spans, strict=True))
    else:
        pieces = [(found[0], found.span()) for found in re.finditer(r"\S+", result.text)]
    arcs = [(0, "root"), *[(1, "dep")] * len(pieces)]
    return [Word(at + 1, form, "_", "X", {}, *arcs[at], (arcs[at],), *span) for at, (form, span) in enumerate(pieces)]


def _cell(text: str) -> str:
    return _composed(one_line(text)) or "_"


def _composed(text: str) -> str:
    return unicodedata.normalize("NFC", text)
