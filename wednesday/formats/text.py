"""For people at a terminal: the sentence, what is wrong with it, and each analysis as a tree and a meaning."""

import re
from collections.abc import Iterable, Iterator, Sequence

from wednesday.formats.layout import dependents, heading, one_line, width
from wednesday.results import Analysis, Result, Span, Word

LINE = 100
_LABEL = 11


def encode(result: Result, number: int) -> str:
    lines = list(_marked(result.text, result.diagnosis.spans if result.diagnosis else ()))
    if result.diagnosis:
        lines.append(f"{result.diagnosis.cause}: {one_line(result.diagnosis.message)}")
    if not result.analyses:
        lines += [result.status, ""]
    for rank, analysis in enumerate(result.analyses, 1):
        lines += [heading(result, rank) + ", pruned" * (result.pruned and rank == 1), ""]
        lines += [*_table([_row(analysis, branch, word) for branch, word in _branches(analysis)]), ""]
        lines += [*_notes(analysis), ""]
    if candidates := [f"{each.name}: {each.probability:.3g}" for each in result.idioms]:
        lines += [*_labelled("idiomatic", candidates), ""]
    return "\n".join(lines) + "\n"


def explanation(result: Result) -> str:
    """The diagnosis without the analysis: the words at fault, the cause, what was relaxed, and any fragments."""
    diagnosis, best = result.diagnosis, result.best
    lines = [*_marked(result.text, diagnosis.spans if diagnosis else ())]
    if diagnosis:
        lines.append(f"{diagnosis.cause}: {one_line(diagnosis.message)}")
    lines += _labelled("status", [result.status])
    if best:
        lines += _relaxed(best)
    if best and result.status == "partial":
        tops = [(top.cat, best.words[top.first - 1 : top.last]) for top in best.tree if top.parent < 0]
        lines += _labelled("fragments", (f"{cat}: {' '.join(word.form for word in words)}" for cat, words in tops))
    return "\n".join(lines) + "\n"


def _marked(text: str, spans: Sequence[Span]) -> Iterator[str]:
    """The text, wrapped, with carets under the spans."""
    marked = {at for start, end in spans for at in range(start, min(end, len(text)))}
    line = carets = ""
    for found in re.finditer(r"[^\s\x00-\x1f\x7f-\x9f]+", text):
        if line and len(carets) + width(found[0]) > LINE:
            yield from filter(None, (line.rstrip(), carets.rstrip()))
            line = carets = ""
        line += found[0] + " "
        carets += "".join(" ^"[at in marked] * width(text[at]) for at in range(*found.span())) + " "
    yield from filter(None, (line.rstrip(), carets.rstrip()))


def _branches(analysis: Analysis) -> Iterator[tuple[str, Word]]:
    """Each word with the lines that lead to it. Left dependents stand above their head, so the sentence reads down."""
    below = dependents(analysis)
    # A word, what is drawn before it, and, until it is unfolded, before the words above and below it.
    pending: list[tuple[Word, str, tuple[str, str] | None]] = [(word, "", ("", "")) for word in reversed(below[0])]
    while pending:
        word, own, margins = pending.pop()
        if margins is None:
            yield own, word
            continue
        above, under = margins
        left = [each for each in below[word.id] if each.id < word.id]
        right = below[word.id][len(left) :]
        for each in reversed(right):
            corner, rest = ("└─ ", "   ") if each is right[-1] else ("├─ ", "│  ")
            pending.append((each, under + corner, (under + "│  ", under + rest)))
        pending.append((word, own, None))
        for each in reversed(left):
            corner, rest = ("┌─ ", "   ") if each is left[0] else ("├─ ", "│  ")
            pending.append((each, above + corner, (above + rest, above + "│  ")))


def _row(analysis: Analysis, branch: str, word: Word) -> tuple[str, ...]:
    function = f" ({word.function})" if word.function not in ("", word.deprel) else ""
    forms = {head: one_line(analysis.words[head - 1].form) for head in (*dict(word.deps), *word.antecedents)}
    notes = [
        f"stands for {forms[head]}" if relation == "ref" else f"also {relation} of {forms[head]}"
        for head, relation in word.deps
        if head not in (0, word.head)
    ]
    if possible := [forms[each] for each in word.antecedents if (each, "ref") not in word.deps]:
        notes.append("may stand for " + " or ".join(possible))
    return branch + one_line(word.form), word.deprel + function, word.upos, one_line(word.lemma), ", ".join(notes)


def _table(rows: Sequence[Sequence[str]]) -> Iterator[str]:
    widths = [min(max(map(width, column)), LINE // 2) for column in zip(*rows, strict=True)]
    for row in rows:
        yield "".join("  " + cell + " " * (room - width(cell)) for cell, room in zip(row, widths, strict=True)).rstrip()


def _notes(analysis: Analysis) -> Iterator[str]:
    def forms(ids: Iterable[int]) -> str:
        return " ".join(analysis.words[each - 1].form for each in sorted(ids))

    yield from _labelled("meaning", map(str, analysis.net.propositions))
    for idiom in analysis.idioms:
        details = [f"words: {forms(idiom.words)}", *(f"{slot}: {forms(ids)}" for slot, ids in idiom.slots.items())]
        details += [f"departures: {', '.join(idiom.departures)}"] if idiom.departures else []
        yield from _labelled("idiom", [f"{idiom.name} = {idiom.meaning}", "; ".join(details)])
    yield from _relaxed(analysis)


def _relaxed(analysis: Analysis) -> Iterator[str]:
    forms = [", ".join(analysis.words[at - 1].form for at in sorted(each.words)) for each in analysis.relaxed]
    return _labelled("relaxed", (f"{each.constraint}: {at}" for each, at in zip(analysis.relaxed, forms, strict=True)))


def _labelled(label: str, lines: Iterable[str]) -> Iterator[str]:
    for line in lines:
        yield f"  {label:{_LABEL}}{one_line(line)}"
        label = ""
