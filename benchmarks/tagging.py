"""The four set-ups of tag disambiguation, side by side."""

from collections import Counter

from common import PARSING, count_words, parsing, sample, table

import wednesday
from wednesday.chart.lattice import Lattice
from wednesday.chart.pruning import Beam
from wednesday.tagging.set_ups import SET_UPS

UPOS = 3


def tagger_alone(parser, gold, tagging, weighted=True, verbose=False):
    """The accuracy of each word's likeliest reading, the tags a word keeps in the beam, and if the right one is."""
    engine, words = parser._engine, count_words(gold)
    errors, kept, recalled = Counter(), 0, 0
    for sentence in gold:
        lattice = Lattice(engine.grammar, parser._tokens(sentence), engine.weights if weighted else None, tagging)
        floor = -Beam.default(lattice.length, 1).reading
        tags = {(item.start, item.upos) for item in lattice.items if item.upos and item.weight >= floor}
        kept += len(tags)
        for word, row in zip(lattice.words, (row for row in sentence.rows if row[0].isdigit()), strict=True):
            recalled += (word.position, row[UPOS]) in tags
            if (upos := lattice.likeliest(word).upos) != row[UPOS]:
                errors[f"{word.form.lower()}: {upos} for {row[UPOS]}"] += 1
    if verbose:
        print(*(f"{count:4} {error}" for error, count in errors.most_common(30)), sep="\n")
    return f"{1 - errors.total() / words:.4f}", kept / words, recalled / words


def set_ups(language, treebank, words, verbose):
    parser, whole, part = wednesday.load(language), sample(treebank, 10**9), sample(treebank, words)

    def rows():
        yield "the lexicon alone", *tagger_alone(parser, whole, "biases", weighted=False)
        yield from ((f"`{name}`", *tagger_alone(parser, whole, name, verbose=verbose)) for name in SET_UPS)

    title = f"The tagger alone, on {count_words(whole):,} words of {treebank.name}"
    table(title, ["set-up", "UPOS", "tags kept a word", "right tag kept"], rows())
    list(parser.parse_many(part))  # compiles the words, off the clock
    table(
        f"Parsing {count_words(part):,} words of it",
        ["set-up", *PARSING],
        ((f"`{name}`", *parsing(parser, part, tagging=name)) for name in SET_UPS),
    )
