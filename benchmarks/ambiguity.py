"""Semantics beside NLTK's feature chart, and how the chart grows with attachment ambiguity."""

import math
import sys
import time
from functools import partial
from itertools import cycle, islice

from common import PEERS, SMALL, child, cpu_time, table

import wednesday

SHORT = (
    "the dog barks",
    "I saw the man",
    "a man chases the dogs",
    "the dogs bark in the park",
    "the dog on the hill chases a man",
    "I saw the man with a telescope",
)
PPS = ("in the park", "on the hill", "with a telescope")
BUDGET = 400_000  # tasks; once a parse needs more, no longer sentence is tried


def with_pps(count):
    return " ".join(["I saw the man", *islice(cycle(PPS), count)])


def nltk(sentences, repeat):
    """NLTK's seconds and number of meanings for each sentence, and its peak memory."""
    usage = child([sys.executable, PEERS / "nltk_chart.py", SMALL / "small.fcfg", repeat, *sentences])
    return [(float(line.split()[0]), int(line.split()[1])) for line in usage.output.splitlines()], usage.megabytes


def short_sentences():
    parse = partial(wednesday.load("small", SMALL).parse, exhaustive=True, n=10)
    theirs, _ = nltk(SHORT, 10)
    if [len(parse(sentence).analyses) for sentence in SHORT] != [meanings for _, meanings in theirs]:
        raise AssertionError("the two grammars no longer give the same number of meanings")
    ours = sum(cpu_time(partial(parse, sentence), 10) for sentence in SHORT) / len(SHORT)
    peer = sum(seconds for seconds, _ in theirs) / len(SHORT)
    header = ["Wednesday, ms", "NLTK, ms", "times faster"]
    table("A short sentence with all its meanings", header, [(ours * 1000, peer * 1000, peer / ours)])


def full_chart(most):
    parse = partial(wednesday.load("small", SMALL).parse, exhaustive=True)

    def row(count):
        sentence = with_pps(count)
        ((peer, meanings),), megabytes = nltk([sentence], 1)
        ours = cpu_time(partial(parse, sentence), 5)
        return count, meanings, parse(sentence).stats.edges, ours * 1000, peer * 1000, megabytes, peer / ours

    header = ["PPs", "meanings", "edges", "Wednesday, ms", "NLTK, ms", "NLTK, MB", "times faster"]
    table('The full chart of "I saw the man" and some PPs', header, map(row, sorted({2, 4, most})))


def growth(most):
    parse = partial(wednesday.load("en").parse, exhaustive=True, n=10, max_tasks=BUDGET)
    parse(with_pps(len(PPS)))

    def rows():
        before = None
        for count in sorted({*range(4, most, 4), 2, most}):
            started = time.process_time()
            result = parse(with_pps(count) + ".")
            seconds, words, stats = time.process_time() - started, len(result.best.words), result.stats
            if result.pruned:
                yield count, words, f"over {stats.edges:,}", None, f"over {stats.tasks:,}", f"over {seconds:.1f}"
                return
            power = before and math.log(stats.edges / before[1]) / math.log(words / before[0])
            yield count, words, stats.edges, power, stats.tasks, seconds
            before = words, stats.edges

    header = ["PPs", "words", "edges", "as a power of the words", "tasks", "seconds"]
    table("The same with the English grammar, `--exhaustive -n 10`", header, rows())
