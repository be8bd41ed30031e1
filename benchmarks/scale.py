"""Time and memory as the input grows tenfold, and the gain from a second process."""

import os
from itertools import cycle
from pathlib import Path
from tempfile import TemporaryDirectory

from ambiguity import SHORT
from common import SMALL, WEDNESDAY, child, sample, table

import wednesday


def parse(lines, words, *options):
    """Runs the command on so many words. `lines` are texts with their lengths, repeated as need be."""
    with TemporaryDirectory() as folder:
        with (path := Path(folder, "text.txt")).open("w", encoding="utf-8") as stream:
            for text, length in cycle(lines):
                print(text, file=stream)
                if (words := words - length) <= 0:
                    break
        return child([*WEDNESDAY, "parse", "-f", path, "--input", "lines", "--format", "conllu", *options])


def lines_of(italian):
    wednesday.load("it")  # fills the cache
    return [(each.text, len(each.words)) for each in sample(italian, 10**9)]


def tenfold(italian, words, small_words):
    wednesday.load("small", SMALL)
    inputs = (
        (italian.name, lines_of(italian), words, ()),
        ("the small grammar", [(s, len(s.split())) for s in SHORT], small_words, ("-l", "small", "--grammar", SMALL)),
    )

    def rows():
        for name, lines, least, options in inputs:
            for size in (least, 10 * least):
                usage = parse(lines, size, "-o", os.devnull, *options)
                yield name, size, usage.cpu, size / usage.cpu, usage.megabytes

    table("Ten times the input, start-up included", ["text", "words", "seconds", "words/s", "MB"], rows())


def two_jobs(italian, words):
    one, two = (parse(lines_of(italian), words, "--jobs", jobs) for jobs in (1, 2))
    header = ["words", "one job, s", "two jobs, s", "times faster", "same output"]
    row = words, one.wall, two.wall, one.wall / two.wall, "yes" if one.output == two.output else "NO"
    table("`--jobs 2`, in wall time, start-up included", header, [row])
