"""Words a second on real text, beside link-grammar. Both are given the raw text, a sentence at a time."""

import gc
import sys
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory

from common import PEERS, child, count_words, cpu_time, sample, table

import wednesday

HEADER = ["parser", "text", "words", "words/s", "without the slowest 1% of sentences", "slowest sentence, s"]


def link_grammar(gold, python):
    """The time of each sentence. It is copyleft and comes with the system's Python, so it runs apart."""
    with TemporaryDirectory() as folder:
        (path := Path(folder, "text.txt")).write_text("".join(f"{each.text}\n" for each in gold), "utf-8")
        try:
            return list(map(float, child([python, PEERS / "link_grammar.py", path]).output.splitlines()[-1].split()))
        except ChildProcessError as error:
            print(f"link-grammar did not run: {str(error).strip()}", file=sys.stderr)
            return None


def ours(language, gold):
    parser = wednesday.load(language)
    parser.parse(gold[0].text)  # the morphology is built at the first word, and is part of loading
    gc.freeze()  # as the command does
    return [cpu_time(partial(parser.parse, each.text)) for each in gold]


def figures(gold, times):
    usual = sorted(zip(times, (len(each.words) for each in gold), strict=True))[: len(gold) - len(gold) // 100]
    seconds, words = map(sum, zip(*usual, strict=True))
    return count_words(gold), count_words(gold) / sum(times), words / seconds, max(times)


def real_text(english, italian, words, python):
    def rows():
        if times := link_grammar(gold := sample(english, words), python):
            yield "link-grammar", english.name, *figures(gold, times)
        for language, treebank in (("en", english), ("it", italian)):
            gold = sample(treebank, words)
            yield "Wednesday", treebank.name, *figures(gold, ours(language, gold))

    table("Real text, best analysis", HEADER, rows())
