"""The tags of Morph-it! and UniMorph, as parts of speech and features of Universal Dependencies."""

import re
from collections.abc import Iterable, Mapping
from functools import cache

Tag = tuple[str, Mapping[str, str]]  # no part of speech for a closed class or an unknown tag

_MORPH_IT_CLASSES = {"NOUN": "NOUN", "VER": "VERB", "ADJ": "ADJ", "ADV": "ADV", "NPR": "PROPN"}
_MORPH_IT = {
    "M": "Gender=Masc",
    "F": "Gender=Fem",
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
    "pos": "",
    "comp": "Degree=Cmp",
    "sup": "Degree=Abs",
}
_UNIMORPH_CLASSES = {"N": "NOUN", "V": "VERB", "ADJ": "ADJ", "ADV": "ADV", "PROPN": "PROPN"}
_UNIMORPH = {  # where two say the same feature, the later one here decides
    "MASC": "Gender=Masc",
    "FEM": "Gender=Fem",
    "NEUT": "Gender=Neut",
    "SG": "Number=Sing",
    "PL": "Number=Plur",
    "1": "Person=1 VerbForm=Fin",
    "2": "Person=2 VerbForm=Fin",
    "3": "Person=3 VerbForm=Fin",
    "PRS": "Tense=Pres VerbForm=Fin Mood=Ind",
    "PST": "Tense=Past VerbForm=Fin Mood=Ind",
    "FUT": "Tense=Fut VerbForm=Fin Mood=Ind",
    "IPFV": "Tense=Imp",
    "IND": "Mood=Ind",
    "SBJV": "Mood=Sub",
    "COND": "Mood=Cnd",
    "IMP": "Mood=Imp",
    "NFIN": "VerbForm=Inf",
    "V.PTCP": "VerbForm=Part",
    "V.CVB": "VerbForm=Ger",
    "NOM": "Case=Nom",
    "ACC": "Case=Acc",
    "DAT": "Case=Dat",
    "GEN": "Case=Gen",
    "CMPR": "Degree=Cmp",
    "SPRL": "Degree=Sup",
}
_AGREEMENT = re.compile(r"\w+\(([^()]*)\)")  # NOM(3,SG) is the person and number of the subject, and no case


@cache
def morph_it(tag: str) -> Tag:
    """A form with a part that is no feature has an enclitic, which the morphology takes off by itself.

    >>> morph_it("NOUN-F:p"), morph_it("VER:inf+pres+gli")
    (('NOUN', {'Gender': 'Fem', 'Number': 'Plur'}), ('', {}))
    """
    kind, *parts = re.split(r"[-:+]", tag)
    if kind not in _MORPH_IT_CLASSES or not _MORPH_IT.keys() >= set(parts):
        return "", {}
    return _MORPH_IT_CLASSES[kind], _features(_MORPH_IT[part] for part in parts)


@cache
def unimorph(tag: str) -> Tag:
    """
    >>> unimorph("V;V.PTCP;PST")
    ('VERB', {'Tense': 'Past', 'VerbForm': 'Part'})
    """
    parts = re.split(r"[;,]", _AGREEMENT.sub(r"\1", tag))
    kinds = (_UNIMORPH_CLASSES.get(part.partition(".")[0]) for part in parts)
    return next(filter(None, kinds), ""), _features(said for part, said in _UNIMORPH.items() if part in parts)


def _features(written: Iterable[str]) -> dict[str, str]:
    features = dict(pair.split("=") for each in written for pair in each.split())
    if features.get("VerbForm") != "Fin":
        features.pop("Mood", None)
    if features.get("VerbForm") in ("Inf", "Ger"):
        features.pop("Tense", None)
    return features
