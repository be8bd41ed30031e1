"""Expands the patterns beside this file into made-up training trees, the same on every run.

python tools/english_drills.py > drills.conllu
"""

import random
import re
import tomllib
from pathlib import Path

TREES = 2500
TAGS = {"NOUN": "person thing stuff place", "PROPN": "name", "ADJ": "quality", "ADV": "adverb", "SCONJ": "sub"}
TAGS |= {"ADP": "path prep particle"}
FORMS = {"s": "Fin", "pres": "Fin", "past": "Fin", "part": "Part", "ing": "Ger", "inf": "Inf"}
PLURALS = {"man": "men", "woman": "women", "child": "children", "thief": "thieves", "knife": "knives"}
TABLE = (Path(__file__).parents[1] / "lexicon/en/morphology/irregular-verbs.yaml").read_text("utf-8")
IRREGULAR = {m[0]: m[1:] for m in re.findall(r"^ +-?(\w+): (\w+)\S* (\w+)\S*$", TABLE, re.M)}


def inflect(lemma, form):
    short = re.fullmatch(r"[^aeiou]*[aeiou][bdgmnpt]|control", lemma)
    stem = lemma + lemma[-1] if short else re.sub(r"(?<!e)e$", "", lemma)
    if form in ("s", "pl"):
        return PLURALS.get(lemma) or re.sub(r"(?<=[^aeiou])y$", "ie", re.sub(r"(s|x|ch|sh|to)$", r"\1e", lemma)) + "s"
    if form in ("past", "part"):
        regular = re.sub(r"(?<=[^aeiou])y$", "i", stem).removesuffix("e") + ("eed" if lemma.endswith("ee") else "ed")
        return IRREGULAR[lemma][form == "part"] if lemma in IRREGULAR else regular
    return stem + "ing" if form == "ing" else lemma


def expand(pattern, data, rows, phrase):
    """Appends the words of a pattern; each row points to its phrase, and each phrase to its parent."""
    tokens = re.findall(r"\[|\]\?*|[^\s\[\]]+", pattern)
    while tokens:
        token = tokens.pop(0)
        if token == "[":
            phrase = {"relation": tokens.pop(0), "parent": phrase, "start": len(rows)}
        elif token.startswith("]"):
            if random.random() > 0.45 ** token.count("?"):
                del rows[phrase["start"] :]
            phrase = phrase["parent"]
        elif token in data["phrases"]:
            expand(random.choice(data["phrases"][token].split("|")), data, rows, phrase)
        else:
            rows.append((*word(token, data), phrase))
            phrase["head"] = len(rows)


def word(token, data):
    if "/" in token:
        form, tag = token.split("/")
        verb_form = "Inf" if form == "be" else "Fin"
        return form, "_", tag, f"VerbForm={verb_form}" if tag == "AUX" else "_"
    name, _, form = token.partition(".")
    lemma = random.choice(data["words"][name].split())
    tag = next((tag for tag, names in TAGS.items() if name in names.split()), "VERB")
    return inflect(lemma, form), lemma, tag, f"VerbForm={FORMS[form]}" if tag == "VERB" else "_"


def main():
    data = tomllib.loads(Path(__file__).with_suffix(".toml").read_text("utf-8"))
    patterns = {f"{each} [punct ./PUNCT]": share for each, share in data["statements"].items()}
    patterns |= {f"{each} [punct ?/PUNCT]": share for each, share in data["questions"].items()}
    random.seed(0)
    for pattern in random.choices(list(patterns), list(patterns.values()), k=TREES):
        rows = []
        expand(pattern, data, rows, {"relation": "root", "parent": {"head": 0}})
        for at, (form, lemma, tag, features, phrase) in enumerate(rows, 1):
            form = "an" if form == "a" and rows[at][0][0] in "aeiou" else form
            form = form[0].upper() + form[1:] if at == 1 else form
            head = phrase["parent"]["head"]
            print(at, form, lemma, tag, "_", features, head, phrase["relation"], "_", "_", sep="\t")
        print()


if __name__ == "__main__":
    main()
