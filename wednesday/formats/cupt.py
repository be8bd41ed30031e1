"""PARSEME's .cupt: CoNLL-U with a column for the verbal multiword expressions of the best analysis."""

from collections import defaultdict

from wednesday.formats import conllu
from wednesday.results import Analysis, IdiomUse, Result

HEADER = f"# global.columns = {' '.join(conllu.COLUMNS)} PARSEME:MWE"
CATEGORIES = {"idiom": "VID", "light-verb": "LVC.full", "verb-particle": "VPC.full"}
NONE, UNKNOWN = "*", "_"


def encode(result: Result, number: int) -> str:
    width, source = len(conllu.COLUMNS), result.source
    if source and all(len(row) > width for row in source.rows):
        comments = [line for line in source.comments if "global.columns" not in line]
        rows: list[conllu.Row] = [row[:width] for row in source.rows]
    else:
        comments, rows = conllu.comments_and_rows(result, number, 1)
    if not any("source_sent_id" in line for line in comments):
        comments.insert(0, f"# source_sent_id = . . {number}")
    codes = _codes(result.best) if result.best else {}
    marked = [[*row, ";".join(codes.get(row[0], [NONE if result.best else UNKNOWN]))] for row in rows]
    return conllu.block([HEADER] * (number == 1) + comments, marked)


def _codes(analysis: Analysis) -> dict[str, list[str]]:
    """By word: `1:VID` on the first word of the first expression, `1` on its others, and so on."""
    codes = defaultdict(list)
    verbal = sorted((sorted(idiom.words), idiom.kind) for idiom in analysis.idioms if _is_verbal(idiom, analysis))
    for number, (words, kind) in enumerate(verbal, 1):
        for word in words:
            category = f":{CATEGORIES.get(kind, CATEGORIES['idiom'])}" if word == words[0] else ""
            codes[str(word)].append(f"{number}{category}")
    return codes


def _is_verbal(idiom: IdiomUse, analysis: Analysis) -> bool:
    """A verb heads it, or is its copula; one in a clause within a nominal idiom does not count."""
    words = [analysis.words[each - 1] for each in idiom.words]
    headed = any(word.deprel == "cop" or (word.upos == "VERB" and word.head not in idiom.words) for word in words)
    return headed or (idiom.kind != "idiom" and idiom.kind in CATEGORIES)
