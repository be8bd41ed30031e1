"""What each epoch sees: the gold trees, some of them cut down, and questions made from them."""

from collections.abc import Iterator, Sequence
from random import Random

from wednesday.learning.batches import Encoder, Example
from wednesday.learning.questions import Questions
from wednesday.learning.treebank import Tree
from wednesday.learning.variants import short_clause, variant

VARIANTS = 0.35  # the share of trees that an epoch sees cut down
QUESTIONS = 0.2  # the share of trees from which it also tries to make a question
HELD_OUT = 0.04
_FEWEST_HELD_OUT = 20  # fewer trees say nothing about calibration


def made_questions(trees: Sequence[Tree], questions: Questions | None, random: Random) -> Iterator[Tree]:
    """A fresh draw of questions."""
    if questions:
        clauses = (short_clause(tree, random) for tree in trees if random.random() < QUESTIONS)
        yield from filter(None, (questions.question(clause, random) for clause in clauses))


class Lessons:
    """Draws the examples of each epoch. A few trees are `held_out` for calibration, unless the corpus is tiny."""

    def __init__(self, trees: Sequence[Tree], encode: Encoder, questions: Questions | None, seed: int) -> None:
        self._random = Random(seed)
        self._trees = self._random.sample(trees, len(trees))
        self._examples = [encode(tree) for tree in self._trees]
        self._encode, self._questions = encode, questions
        held = int(HELD_OUT * len(trees))
        self.held_out = self._examples[: held if held >= _FEWEST_HELD_OUT else 0]
        self.words = sum(map(len, trees))

    def draw(self, with_held_out: bool) -> list[Example]:
        start, random = 0 if with_held_out else len(self.held_out), self._random
        trees = self._trees[start:]
        lesson = [
            self._encode(variant(tree, random)) if random.random() < VARIANTS else example
            for tree, example in zip(trees, self._examples[start:], strict=True)
        ]
        questions = filter(self._encode.knows, made_questions(trees, self._questions, random))
        return [*lesson, *map(self._encode, questions)]
