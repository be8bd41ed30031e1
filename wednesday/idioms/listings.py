"""The formats of a concordance. Each gives its text piece by piece, so that a corpus of any size streams."""

import csv
import io
import json
import re
from collections.abc import Iterable, Sequence
from dataclasses import asdict
from html import escape

from wednesday.idioms.concordance import LIKELY, Citation, Tally

SCHEMA = 1
COLUMNS = ("sentence", "idiom", "kind", "meaning", "probability", "words", "slots", "departures", "spans", "text")
SUMMARY_COLUMNS = ("idiom", "kind", "meaning", "uses", "idiomatic", "expected", "departures")
FORMULA = re.compile(r"'*\s*[=+\-@＝＋－＠]")  # how a cell starts that a spreadsheet would run
_CONTROLS = re.compile("[\x00-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff]")
_PAGE = """<!DOCTYPE html>
<html lang="{language}">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>Idioms</title>
<style>
:root {{ color-scheme: light dark; font: 15px/1.45 system-ui, sans-serif }}
body {{ max-width: 80rem; margin: 2rem auto; padding: 0 1rem }}
table {{ border-collapse: collapse; width: 100% }}
th, td {{ padding: .35rem .6rem; border-bottom: 1px solid #8884; text-align: left; vertical-align: top }}
th {{ position: sticky; top: 0; background: Canvas }}
mark {{ background: #fc06; color: inherit; font-weight: 600 }}
.literal mark {{ background: none; text-decoration: underline dotted }}
small {{ display: block; opacity: .7 }}
</style>
<h1>Idioms</h1>
<p lang="en">Words are highlighted where the idiom is the likelier reading, and underlined where the literal one is.
<a href="#summary">Summary</a></p>
<table>
"""


class Listing:
    """A format that has nothing but its citations."""

    def __init__(self, language: str, coloured: bool = False) -> None:
        self._language, self._coloured = language, coloured

    def opening(self) -> str:
        return ""

    def citation(self, citation: Citation) -> str:
        return ""

    def closing(self, tallies: Sequence[Tally]) -> str:
        return ""


class Text(Listing):
    def citation(self, citation: Citation) -> str:
        left, right = ("\x1b[1;4m", "\x1b[0m") if self._coloured else "[]"
        text = "".join(f"{left}{_plain(part)}{right}" if own else _plain(part) for part, own in citation.pieces())
        notes = [f"{citation.idiom} = {citation.meaning}", _slots(citation), ", ".join(citation.departures)]
        return (
            f"{citation.sentence:>5}  {text}\n{citation.probability:>11.2f}  {_plain('; '.join(filter(None, notes)))}\n"
        )

    def closing(self, tallies: Sequence[Tally]) -> str:
        lines = [f"{t.uses:>5}  {t.idiomatic:>9}  {_plain(t.idiom)}  {_counted(t, '({})')}".rstrip() for t in tallies]
        return "\n".join(["", " uses  idiomatic  idiom", *lines, ""]) if tallies else "No idiom was found.\n"


class Csv(Listing):
    def opening(self) -> str:
        return _csv(COLUMNS)

    def citation(self, citation: Citation) -> str:
        spans = " ".join(f"[{start},{end}]" for start, end in citation.spans)
        cells = {"slots": _slots(citation), "departures": " ".join(citation.departures), "spans": spans}
        return _csv(cells[name] if name in cells else getattr(citation, name) for name in COLUMNS)


class Json(Listing):
    def citation(self, citation: Citation) -> str:
        line = json.dumps({"schema": SCHEMA, **asdict(citation)}, ensure_ascii=False)
        return _CONTROLS.sub(lambda found: f"\\u{ord(found[0]):04x}", line) + "\n"


class Html(Listing):
    def opening(self) -> str:
        names = ("sentence", "text", "idiom", "probability", "slots", "departures")
        return _PAGE.format(language=escape(self._language)) + _row("th", names)

    def citation(self, citation: Citation) -> str:
        text = "".join(f"<mark>{_html(part)}</mark>" if own else _html(part) for part, own in citation.pieces())
        idiom = f"{_html(citation.idiom)}<small>{_html(citation.meaning)}</small>"
        notes = (f"{citation.probability:.2f}", _html(_slots(citation)), ", ".join(citation.departures))
        return _row("td", (citation.sentence, text, idiom, *notes), literal=citation.probability < LIKELY)

    def closing(self, tallies: Sequence[Tally]) -> str:
        rows = "".join(_row("td", map(_html, _summary_cells(tally))) for tally in tallies)
        heading = '<h2 id="summary">Summary</h2>'
        return f"</table>\n{heading}\n<table>\n{_row('th', SUMMARY_COLUMNS)}{rows}</table>\n</html>\n"


# The records of .cupt are whole sentences, which its codec writes.
LISTINGS: dict[str, type[Listing]] = {"text": Text, "csv": Csv, "json": Json, "html": Html, "cupt": Listing}


def summary_csv(tallies: Sequence[Tally]) -> str:
    return "".join(map(_csv, [SUMMARY_COLUMNS, *map(_summary_cells, tallies)]))


def _summary_cells(tally: Tally) -> tuple[object, ...]:
    figures = (tally.uses, tally.idiomatic, round(tally.expected, 2))
    return tally.idiom, tally.kind, tally.meaning, *figures, _counted(tally)


def _counted(tally: Tally, frame: str = "{}") -> str:
    counts = ", ".join(f"{name} {count}" for name, count in tally.departures.most_common())
    return counts and frame.format(counts)


def _slots(citation: Citation) -> str:
    return "; ".join(f"{name}: {words}" for name, words in citation.slots.items())


def _plain(text: str) -> str:
    """A corpus's control characters could drive a terminal, or cut a row. Offsets stay as they are."""
    return _CONTROLS.sub(" ", text)


def _html(cell: object) -> str:
    return escape(_plain(str(cell)))


def _row(tag: str, cells: Iterable[object], literal: bool = False) -> str:
    return ('<tr class="literal">' if literal else "<tr>") + "".join(f"<{tag}>{c}</{tag}>" for c in cells) + "</tr>\n"


def _csv(cells: Iterable[object]) -> str:
    """An apostrophe keeps text from being taken for a formula, and quotes keep it whole in any locale."""
    plain = [_plain(cell) if isinstance(cell, str) else cell for cell in cells]
    safe = [f"'{cell}" if isinstance(cell, str) and FORMULA.match(cell) else cell for cell in plain]
    line = io.StringIO()
    csv.writer(line, quoting=csv.QUOTE_NONNUMERIC, lineterminator="\n").writerow(safe)
    return line.getvalue()
