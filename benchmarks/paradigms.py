"""How well the Italian paradigms agree with Morph-it! (Baroni and Zanchetta) on the stems in the lexicon.

    python benchmarks/paradigms.py morph-it.tsv [--misses]

A row of Morph-it! counts if the lexicon lists its lemma in its category, and for a noun in its gender. It agrees if
looking the form up gives that lemma with features that fit the tag. Rows with enclitics must split into such a verb.
"""

import argparse
from collections import Counter, defaultdict
from collections.abc import Iterator
from pathlib import Path

from wednesday.grammar.compiled import load_grammar
from wednesday.morphology import Morphology
from wednesday.morphology.features import read_cell, unify
from wednesday.text.decoding import read_lines

CATEGORIES = {"VER": "v", "NOUN-M": "n", "NOUN-F": "n", "ADJ": "adj"}
FEATURES = {
    "NOUN-M": "Gender=Masc",
    "NOUN-F": "Gender=Fem",
    "m": "Gender=Masc",
    "f": "Gender=Fem",
    "s": "Number=Sing",
    "p": "Number=Plur",
    "1": "Person=1",
    "2": "Person=2",
    "3": "Person=3",
    "ind": "VerbForm=Fin Mood=Ind",
    "sub": "VerbForm=Fin Mood=Sub",
    "cond": "VerbForm=Fin Mood=Cnd",
    "impr": "VerbForm=Fin Mood=Imp",
    "inf": "VerbForm=Inf",
    "ger": "VerbForm=Ger",
    "part": "VerbForm=Part",
    "pres": "Tense=Pres",
    "past": "Tense=Past",
    "impf": "Tense=Imp",
    "fut": "Tense=Fut",
    "VER": "",
    "ADJ": "",
    "pos": "",
    "comp": "",
    "sup": "",
}


def judged(morphology: Morphology, path: Path) -> Iterator[tuple[str, str, str, bool]]:
    """Kind, lemma, form and agreement for each row that counts."""
    paradigm_of: dict[tuple[str, str], list[dict[str, str]]] = {}
    for line in read_lines(path):
        if line.count("\t") != 2:
            continue
        form, lemma, tag = line.split("\t")
        labels = tag.replace(":", "+").split("+")
        if not (category := CATEGORIES.get(labels[0])):
            continue
        if (lemma, category) not in paradigm_of:
            paradigm_of[lemma, category] = [dict(features) for _, features in morphology.forms(lemma, category)]
        gender = read_cell(FEATURES[labels[0]]).features
        if all(unify(features, gender) is None for features in paradigm_of[lemma, category]):
            continue
        wanted = read_cell(" ".join(FEATURES.get(label, "") for label in labels)).features
        enclitic = labels[-1] not in FEATURES
        if enclitic:
            splits = morphology.tokens(form)[0].splits
            readings = [each for split in splits if len(split.words) > 1 for each in split.words[0].inflections]
        else:
            readings = list(morphology.inflections(form))
        agrees = any(
            (each.lemma, each.category, each.guess) == (lemma, category, None)
            and unify(dict(each.features), wanted) is not None
            for each in readings
        )
        yield category + " + enclitic" * enclitic, lemma, form, agrees


def main() -> None:
    options = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    options.add_argument("morph_it", type=Path, help="Morph-it!, as rows of form, lemma and tag")
    options.add_argument("--misses", action="store_true", help="list the forms that do not agree")
    arguments = options.parse_args()

    rows: Counter[str] = Counter()
    agreeing: Counter[str] = Counter()
    misses: dict[tuple[str, str], list[str]] = defaultdict(list)
    for kind, lemma, form, agrees in judged(load_grammar("it").morphology, arguments.morph_it):
        rows.update((kind, "all"))
        agreeing.update((kind, "all") * agrees)
        if not agrees:
            misses[kind, lemma].append(form)
    if arguments.misses:
        for (kind, lemma), forms in sorted(misses.items()):
            print(f"{kind}\t{lemma}\t{' '.join(dict.fromkeys(forms))}")
    for kind in sorted(rows, key=rows.__getitem__):
        print(f"{kind:14}{rows[kind]:8,} rows  {agreeing[kind] / rows[kind]:.2%}")


if __name__ == "__main__":
    main()
