"""What each means of speed buys: the same sample with one of them switched off. The budget of tasks stays."""

from contextlib import nullcontext
from functools import cache
from unittest.mock import patch

from common import PARSING, count_words, parsing, sample, table

import wednesday
from wednesday.chart.chart import Chart
from wednesday.chart.context import Unweighted, Weighted
from wednesday.chart.outlook import Outlook
from wednesday.chart.pruning import Beam
from wednesday.chart.suitors import Suitors


def no_lookahead():
    set_up = Chart.__init__

    def expecting_anything(chart, *arguments, **keywords):
        set_up(chart, *arguments, **keywords)
        for vertex in chart.vertices:
            vertex.ahead, vertex.live = -1, chart.grammar.networks.live(-1)

    return patch.object(Chart, "__init__", expecting_anything)


def no_tag_pruning():
    return patch("wednesday.chart.chart.hopeful", lambda lattice, *_: lattice.items)


def no_beams():
    default = Beam.default

    def wide_open(*arguments):
        beam = default(*arguments)
        return Beam(reading=beam.reading, tasks=beam.tasks)

    return patch.object(Beam, "default", wide_open)


def no_outside_estimate():
    return patch.multiple(Weighted, **{name: getattr(Unweighted, name) for name in ("outside", "regret", "rightward")})


def no_suitors():
    return patch.object(Suitors, "loss", lambda *_: 0.0)


def no_outlook():
    class Blind(Outlook):
        def _weigh(self, *_):
            return 0.0

    return patch("wednesday.chart.clerk._outlook", cache(Blind))


LEVERS = {
    "nothing": nullcontext,
    "lookahead": no_lookahead,
    "tag pruning": no_tag_pruning,
    "the beams": no_beams,
    "the outside estimate": no_outside_estimate,
    "the suitors": no_suitors,
    "the outlook": no_outlook,
}


def each_off(language, treebank, words):
    parser, gold = wednesday.load(language), sample(treebank, words)
    list(parser.parse_many(gold))  # compiles the words, off the clock

    def row(name):
        with LEVERS[name]():
            return name, *parsing(parser, gold)

    table(f"Levers, on {count_words(gold):,} words of {treebank.name}", ["switched off", *PARSING], map(row, LEVERS))
