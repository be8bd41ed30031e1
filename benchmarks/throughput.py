"""Words a second on real text, beside link-grammar. Both are given the raw text, a sentence at a time."""

import gc
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

from common import PEERS, child, count_words, cpu_time, sample, table

import wednesday


def link_grammar(gold, python):
    """It is copyleft and comes with the system's Python, so it runs apart."""
    with TemporaryDirectory() as folder:
        (path := Path(folder, "text.txt")).write_text("".join(f"{each.text}\n" for each in gold), "utf-8")
        try:
            return count_words(gold) / float(child([python, PEERS / "link_grammar.py", path]).output.split()[-1])
        except ChildProcessError as error:
            print(f"link-grammar did not run: {str(error).strip()}", file=sys.stderr)
            return None


def ours(language, gold):
    parser = wednesday.load(language)
    parser.parse(gold[0].text)  # the morphology is built at the first word, and is part of loading
    gc.freeze()  # as the command does
    return count_words(gold) / cpu_time(lambda: [parser.parse(each.text).status for each in gold])


def real_text(english, italian, words, python):
    peer = link_grammar(sample(english, words), python)

    def rows():
        yield "link-grammar", english.name, count_words(sample(english, words)), peer, None
        for language, treebank in (("en", english), ("it", italian)):
            speed = ours(language, gold := sample(treebank, words))
            yield "Wednesday", treebank.name, count_words(gold), speed, peer and speed / peer

    table("Real text, best analysis", ["parser", "text", "words", "words/s", "against link-grammar"], rows())
