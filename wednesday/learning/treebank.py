"""Gold trees as training needs them."""

from collections import Counter, defaultdict
from collections.abc import Collection, Iterable, Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

from wednesday.errors import InputError
from wednesday.text import Sentence, read_lines
from wednesday.text.conllu import read_conllu
from wednesday.weights.surface import normalise

_VERB_FORMS = ("Fin", "Inf", "Part", "Ger")


class Word(NamedTuple):
    """A word of a gold tree."""

    form: str
    lemma: str
    tags: tuple[str, ...]  # more than one where the treebank leaves the verb form open
    head: int  # words count from 1; 0 is the root
    relation: str
    features: frozenset[str] = frozenset()  # as in "Number=Sing"

    @property
    def upos(self) -> str:
        return self.tags[0].partition("/")[0]


Tree = Sequence[Word]


def read_trees(path: Path) -> list[Tree]:
    """The trees of a CoNLL-U file. One that is unannotated or no tree is an error that names its line."""
    sentences = list(read_conllu(read_lines(path), str(path)))
    if not sentences:
        raise InputError(f"{path}: no sentences to learn from")
    marks_mood = any("Mood=" in cell for sentence in sentences for row in sentence.rows for cell in row[5:6])
    return [_tree(sentence, marks_mood, f"{path}:{sentence.line}") for sentence in sentences]


def _tree(sentence: Sentence, marks_mood: bool, place: str) -> Tree:
    rows = [row for row in sentence.rows if row[0].isdigit()]
    numbers = {str(number): number for number in range(len(rows) + 1)}
    words = []
    for row in rows:
        if len(row) < 8 or "_" in (row[3], row[6], row[7]):
            raise InputError(f'{place}: word {row[0]} ("{row[1]}") needs a UPOS, a HEAD and a DEPREL to learn from')
        number, form, lemma, upos, _, feats, head, relation = row[:8]
        if head not in numbers:
            raise InputError(f'{place}: the head of word {number} is "{head}", which is no word of this sentence')
        features = dict(feature.partition("=")[::2] for feature in feats.split("|"))
        label = "root" if head == "0" else relation.partition(":")[0]
        tags = _tags(upos, features, marks_mood)
        words.append(Word(form, lemma, tags, numbers[head], label, frozenset(feats.split("|"))))
    roots = [number for number, word in enumerate(words, 1) if not word.head]
    if len(roots) != 1:
        raise InputError(f"{place}: a sentence needs one word with head 0, and this has {len(roots)}")
    if stray := set(range(1, len(words) + 1)) - subtree(words, roots):
        raise InputError(f"{place}: the heads above word {min(stray)} run in a circle")
    return words


def subtree(tree: Tree, tops: Collection[int]) -> set[int]:
    """The numbers of some words and of all that hangs from them."""
    found, level = set(tops), set(tops)
    while level := {number for number, word in enumerate(tree, 1) if word.head in level} - found:
        found |= level
    return found


def _tags(upos: str, features: Mapping[str, str], marks_mood: bool) -> tuple[str, ...]:
    """The tags that a word may have. Where VerbForm is missing, the other features narrow it down."""
    if upos not in ("VERB", "AUX"):
        return (upos,)
    forms: Sequence[str]
    if "VerbForm" in features:
        forms = features["VerbForm"].split(",")
    elif "Mood" in features or "Person" in features:
        forms = ["Fin"]
    elif not marks_mood:
        forms = _VERB_FORMS
    else:
        forms = ["Part"] if "Tense" in features else ["Inf", "Ger"]
    return tuple(f"{upos}/{form}" for form in forms)


def tag_set(trees: Iterable[Tree], known: Iterable[str] = ()) -> set[str]:
    """The known tags, those that some word has for certain, and one for each word that would be left without any."""
    choices = {word.tags for tree in trees for word in tree}
    certain = {*known, *(tags[0] for tags in choices if len(tags) == 1)}
    return certain | {tags[0] for tags in choices if certain.isdisjoint(tags)}


def commonest_lemmas(trees: Iterable[Tree]) -> dict[str, dict[str, str]]:
    """By UPOS and form. A form that is always its own lemma is left out, and so are names, numbers and signs."""
    counts: defaultdict[tuple[str, str], Counter[str]] = defaultdict(Counter)
    inflected = set()
    for tree in trees:
        for word in tree:
            if word.lemma != "_" and word.upos not in ("PROPN", "NUM", "PUNCT", "SYM", "X"):
                form = normalise(word.form)
                counts[word.upos, form][word.lemma] += 1
                if normalise(word.lemma) != form:
                    inflected.add(form)
    lemmas: dict[str, dict[str, str]] = {}
    for (upos, form), seen in sorted(counts.items()):
        if form in inflected:
            lemmas.setdefault(upos, {})[form] = seen.most_common(1)[0][0]
    return lemmas
