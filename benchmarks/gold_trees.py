"""How often the gold tree can be had at all, which tells the grammar's errors from the search's and the ranking's.

    python benchmarks/gold_trees.py it GOLD.conllu [--every N] [-v]

Trees are compared by their heads, punctuation aside. `-v` lists the gold dependencies at which the grammar gave up.
"""

import argparse
from collections import Counter
from collections.abc import Sequence

import numpy as np

import wednesday
from wednesday.chart.chart import Chart
from wednesday.chart.edges import Derivation, Edge
from wednesday.engine import Engine
from wednesday.forest import Forest
from wednesday.options import Options
from wednesday.text import read_lines, sentences

Row = Sequence[str]
WRONG = -100.0


class GoldWeights:
    """Stands in for the learned weights, and knows the answer."""

    def __init__(self, real, rows: list[Row]) -> None:
        self._real, self._rows = real, rows
        self.tags, self.relations, self.lemma = real.tags, real.relations, real.lemma

    def context(self, forms, clues):
        context, size = self._real.context(forms, clues), len(self._rows)
        for at, row in enumerate(self._rows):
            if row[3] == "PUNCT":
                context.heads[at] = np.maximum(context.heads[at], -2.0)
            else:
                context.heads[at] = WRONG
                context.heads[at, head_of(row, size)] = 0.0
            context.tags[at] = [0.0 if tag.partition("/")[0] == row[3] else -3.0 for tag in self.tags]
        context.relations = lambda at, _: [0.0 if self._rows[at][7].startswith(r) else -3.0 for r in self.relations]
        return context


def head_of(row: Row, size: int) -> int:
    return int(row[6]) - 1 if row[6] != "0" else size


def has_gold(chart: Chart, rows: list[Row]) -> bool:
    """Whether some derivation in the chart has every gold head."""
    size = len(rows)

    def right(dependent: int, head: int) -> bool:
        return rows[dependent][3] == "PUNCT" or head_of(rows[dependent], size) == head

    def fits(edge: Edge, derivation: Derivation) -> bool:
        if edge.item:
            return all(right(at, head) for at, (head, _) in edge.item.inner.items())
        return not derivation.relation or right(derivation.task.inactive.head, edge.head)

    forest = Forest.spanning(chart)
    good: set[Edge] = set()
    for edge, derivation, _ in reversed(list(forest.posteriors())) if forest.tops else ():
        if fits(edge, derivation) and good.issuperset(derivation.tails):
            good.add(edge)
    return any(goal in good and right(goal.head, size) for goal in chart.goals)


def main() -> None:
    reader = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    reader.add_argument("language")
    reader.add_argument("file")
    reader.add_argument("--every", type=int, default=1)
    reader.add_argument("-v", action="store_true")
    arguments = reader.parse_args()
    parser = wednesday.load(arguments.language)
    engine, options, tally = parser._engine, Options(idioms=False), Counter()
    for sentence in list(sentences(read_lines(arguments.file), "conllu", {}))[:: arguments.every]:
        rows, tokens = [row for row in sentence.rows if row[0].isdigit()], parser._tokens(sentence)
        told = Engine(engine.grammar, GoldWeights(engine.weights, rows), engine.judge)
        guided = told.search(tokens, options)
        guided.finish()
        licensed = has_gold(guided.chart, rows)
        tally.update(sentences=1, licensed=licensed)
        if arguments.v:
            explain(told.result(sentence.text, guided, options), rows)
            continue
        usual = engine.search(tokens, options)
        usual.finish()
        words = engine.result(sentence.text, usual, options).best.words
        first = all(row[3] == "PUNCT" or str(word.head) == row[6] for row, word in zip(rows, words, strict=True))
        tally.update(in_chart=has_gold(usual.chart, rows), ranked_first=first)
    total = tally.pop("sentences")
    print(f"{total} sentences:", *(f"{name} {count / total:.3f}" for name, count in tally.items()))


def explain(result: wednesday.Result, rows: list[Row]) -> None:
    words = result.best.words
    tops = [phrase.head for phrase in result.best.tree if phrase.parent < 0] if result.status == "partial" else []
    for top in tops:
        row = rows[top - 1]
        if row[3] != "PUNCT" and row[6] != "0":
            around = " ".join(word.form for word in words[max(top - 5, 0) : top + 3])
            print(f"{row[7]}({rows[int(row[6]) - 1][1]}, {row[1]})  ...{around}...")
    if tops:
        print()


if __name__ == "__main__":
    main()
