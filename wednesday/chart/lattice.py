"""The input as the chart sees it: every reading of every word of every split of a token, between vertices."""

import math
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from typing import TYPE_CHECKING, NamedTuple

from wednesday.chart.clues import sentence_clues, tag
from wednesday.chart.context import Unweighted, Weighted
from wednesday.chart.verbless import favour_verbs
from wednesday.grammar import Grammar
from wednesday.grammar.lexicon import Reading
from wednesday.morphology import Inflection, Piece, Token
from wednesday.tagging.accessibility import accessibility
from wednesday.tagging.biases import apply_biases
from wednesday.tagging.set_ups import DEFAULT, SET_UPS
from wednesday.weights import Context, Weights

if TYPE_CHECKING:
    from wednesday.idioms.entry import Idiom

LEXICAL_SHARE = 0.3  # between tags the learned weights lead, and the lexicon's likelihoods count this much
GUESS_BESIDE_ENTRY = -2.0  # for a guessed reading of a listed word
DOUBTFUL_TAG = -1.5  # below this weight of its tag, such a guess is not made at all
FIXED_SHARE = 0.5  # treebanks disagree on which phrases are `fixed`, so their weights count less within an entry
RARER_LEMMA = -1.0  # for a homograph that the training data did not favour


class Word(NamedTuple):
    """A syntactic word. `position` is its index in the likeliest splitting of the sentence."""

    form: str
    token: Token
    position: int


@dataclass(slots=True, eq=False)
class LexicalItem:
    """One reading between two vertices. It has several words if it is a multi-word entry."""

    words: tuple[Word, ...]
    start: int
    end: int
    head: int  # the position of its Main's word
    reading: Reading
    upos: str
    prior: float  # the lexicon's log likelihood, against the word's likeliest reading
    weight: float  # the same with the learned weights
    inner: Mapping[int, tuple[int, str]] = field(default_factory=dict)  # the head and relation of each other word
    idiom: "Idiom | None" = None  # if it is a canned phrase


@lru_cache(maxsize=2)
def _learned(weights: Weights, forms: tuple[str, ...], clues: tuple[tuple[str, ...], ...]) -> Context:
    """Remembered, since an idiom's line or a failed sentence is tried several times running."""
    return weights.context(forms, clues)


class Lattice:
    """Vertices 0 to `length` lie between the words of the likeliest splitting; other splits add vertices after."""

    def __init__(
        self, grammar: Grammar, tokens: Sequence[Token], weights: Weights | None, tagging: str = DEFAULT
    ) -> None:
        self.grammar, self._weights = grammar, weights
        set_up = SET_UPS[tagging]
        self.tokens = tokens
        pieces = [(piece, token) for token in tokens for piece in token.splits[0].words]
        self.words = [Word(piece.form, token, position) for position, (piece, token) in enumerate(pieces)]
        self.length = len(pieces)
        self.place = list(range(self.length + 1))  # for each vertex, the nearest one of the likeliest splitting
        self.context = self._context([piece for piece, _ in pieces])
        self._tagger = self.context if set_up.statistics else Unweighted(self.length)
        self._lexical_share = (LEXICAL_SHARE if weights else 1.0) if set_up.biases else 0.0
        self.items = [
            item
            for word, (piece, _) in zip(self.words, pieces, strict=True)
            for item in self._items(word, piece.inflections, word.position, word.position + 1)
        ]
        singles = self.items.copy()
        if set_up.biases and grammar.data["biases"]:
            apply_biases(grammar.data["biases"].values(), singles)
        if set_up.biases:
            favour_verbs(self)
        self._add_multiwords()
        self._add_other_splits()
        if set_up.syntax:
            accessibility(grammar, set_up.probabilities).reweigh(self.items, self.place, self.length)
        self._likeliest = {item.start: item for item in sorted(singles, key=lambda item: (item.weight, item.prior))}

    def likeliest(self, word: Word) -> LexicalItem:
        return self._likeliest[word.position]

    def _context(self, pieces: list[Piece]) -> Unweighted:
        if self._weights is None or not pieces:
            return Unweighted(len(pieces))
        forms = self.grammar.morphology.spellings([piece.form for piece in pieces])
        pieces = [Piece(form, piece.inflections) for form, piece in zip(forms, pieces, strict=True)]
        clues = sentence_clues(self.grammar, pieces)
        return Weighted(self._weights, _learned(self._weights, tuple(forms), tuple(clues)))

    def _items(self, word: Word, inflections: Sequence[Inflection], start: int, end: int) -> list[LexicalItem]:
        priors = {reading: reading.weight for reading in self._readings(inflections)}
        priors = priors or {self.grammar.lexicon.opaque(word.form): 0.0}
        listed = {reading.cat for reading in priors if not reading.guessed}
        wanted = self._tagger.likeliest_tag(word.position)
        if wanted and not any(tag(reading, upos) == wanted for reading in priors for upos in reading.upos):
            guesses = [r for r in self._readings(self.grammar.morphology.guessed(word.form)) if r not in priors]
            guesses = [r for r in guesses if r.cat not in listed and any(tag(r, upos) == wanted for upos in r.upos)]
            best = max(priors.values()) - max((guess.weight for guess in guesses), default=0)
            priors |= {guess: guess.weight + best + GUESS_BESIDE_ENTRY / LEXICAL_SHARE for guess in guesses}

        by_tag: dict[str, list[LexicalItem]] = defaultdict(list)
        likeliest = max(priors.values())
        for reading, prior in priors.items():
            weight, _, upos = max(
                (self._tagger.tag(word.position, tag(reading, upos)), -rank, upos)
                for rank, upos in enumerate(reading.upos)
            )
            if listed and reading.guessed and weight < DOUBTFUL_TAG and word.position != self.context.unseen:
                continue
            by_tag[tag(reading, upos)].append(
                LexicalItem((word,), start, end, word.position, reading, upos, prior - likeliest, weight)
            )
        for items in by_tag.values():
            self._weigh(word, items)
        items = [item for items in by_tag.values() for item in items]
        if word.position != self.context.unseen:
            best = max(item.weight for item in items)
            for item in items:
                item.weight -= best
        return items

    def _weigh(self, word: Word, items: list[LexicalItem]) -> None:
        """Adds the lexicon's likelihoods to the weight of the tag that some readings share."""
        lemmas = {item.reading.lemma for item in items}
        usual = None
        if self._weights and len(lemmas) > 1:
            usual = self._weights.lemma(self.grammar.morphology.spelling(word.form), items[0].upos)
        leading = max(item.prior for item in items) * (1 - self._lexical_share)
        for item in items:
            item.weight += item.prior - leading + (RARER_LEMMA if usual in lemmas - {item.reading.lemma} else 0.0)

    def _readings(self, inflections: Sequence[Inflection]) -> list[Reading]:
        return [reading for inflection in inflections for reading in self.grammar.lexicon.readings(inflection)]

    def _add_multiwords(self) -> None:
        for start, end, inflection in self.grammar.morphology.multiwords(self.tokens):
            for reading in self._readings([inflection]):
                self.items.append(self._multiword(start, end, reading))

    def _multiword(self, start: int, end: int, reading: Reading) -> LexicalItem:
        """Several words as one entry, the later ones `fixed` to the first."""
        context, later = self.context, range(start + 1, end)
        fixed = sum(context.attach[at][start] + context.relation(at, start, ("fixed",))[1] for at in later)
        words, inner = tuple(self.words[start:end]), dict.fromkeys(later, (start, "fixed"))
        return LexicalItem(
            words, start, end, start, reading, "", reading.weight, reading.weight + fixed * FIXED_SHARE, inner
        )

    def _add_other_splits(self) -> None:
        start = 0
        for token in self.tokens:
            first, *others = token.splits
            end = start + len(first.words)
            for split in others:
                inner = range(len(self.place), len(self.place) + len(split.words) - 1)
                self.place += [start] * len(inner)
                vertices = [start, *inner, end]
                for index, piece in enumerate(split.words):
                    word = Word(piece.form, token, self.context.unseen)
                    share = 0.0 if index else math.log(split.likelihood / first.likelihood)
                    for item in self._items(word, piece.inflections, vertices[index], vertices[index + 1]):
                        item.prior, item.weight = item.prior + share, item.weight + share
                        self.items.append(item)
            start = end
