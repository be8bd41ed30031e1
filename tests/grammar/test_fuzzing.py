"""A damaged grammar is either refused with its place, or parses. It never gives a traceback."""

import json

import yaml
from grammars import STOCK, load
from hypothesis import Phase, given, settings
from hypothesis import strategies as st

import wednesday

MORE = """
terms: {Number: number}
paradigms:
  base: {cells: {number: [Number=Sing, Number=Plur likelihood=0.5]}}
  noun: {parent: base, categories: n, endings: o, strip: o, forms: {number: -o -i}}
guesses:
  noun: {line: noun, category: n, features: Gender=Masc, paradigms: noun, likelihood: 0.5}
orthography: {fused: {ai: a i}}
rules:
  agreeing: {for: verb, unless: noun, step: 2, test: Voice=Pass, moves: {Gender: ObjGender}, becomes: Mood=Ind}
words:
  va:
    is: verb obj! likelihood=0.5
    upos: VERB
    forms: {vado: Number=Sing}
    impulses: {obj: {cat: s, gap: yes, links: gap = subj}}
  e:
    cat: aux
    modifies: {conj: {cat: s, satisfies: subj, passes: Voice, agree: ObjGender=Gender, links: copy/subj ~ self}}
"""
SENTENCES = [
    "la guida prescrisse ai visitatori di partire",
    "la mela con cui il saggio dice che balla è mangiata da il gatto",
    "vado e ama",
    "la luna piace il",
]
JUNK = ["", " ", "none", "0", "1", "-1", "1e-320", "nan", "=", "!", "?", "a b", "A=", "=x", "Number=Sing!", "cat=", "é"]
JUNK += ["EXIT", "$EXP", "VIRTUAL", "SILENT", "start", "self", "it = it", "copy = gap", [], {}, [""], [[]], {"": ""}]


def sound():
    grammar, more = (yaml.load(text, yaml.BaseLoader) for text in (STOCK, MORE))
    grammar["spaces"]["s"]["states"]["gap"].append({"argument": "SILENT np", "to": "rest", "likelihood": "0.5"})
    return json.dumps({key: grammar.get(key, {}) | more.get(key, {}) for key in grammar | more})


SOUND = sound()


def slots(data):
    for key, value in data.items() if isinstance(data, dict) else enumerate(data) if isinstance(data, list) else ():
        yield data, key
        yield from slots(value)


def damaged(dice):
    grammar = json.loads(SOUND)
    for _ in range(dice.choice([1, 1, 2])):
        everything = list(slots(grammar))
        parent, key = dice.choice(everything)
        elsewhere, other = dice.choice(dice.choice([everything, [each for each in everything if each[1] == key]]))
        value = json.loads(json.dumps(dice.choice([dice.choice(JUNK), elsewhere[other]])))
        kind = dice.choice(["replace", "replace", "remove", "rename", "add"])
        if kind == "remove":
            del parent[key]
        elif kind == "replace" or isinstance(parent, list):
            parent[key] = value
        elif kind == "rename":
            parent[dice.choice([str(other), str(dice.choice(JUNK))])] = parent.pop(key)
        else:
            parent[str(other)] = value
    return json.dumps(grammar, indent=1, ensure_ascii=False)


def outcome(text):
    try:
        parser = load(text)
    except wednesday.GrammarError as error:
        assert all(fault.message and 1 <= fault.place.line <= text.count("\n") + 1 for fault in error.faults)
        return None
    return [parser.parse(sentence, n=2, max_tasks=400).status for sentence in SENTENCES]


def test_the_undamaged_grammar_parses():
    assert outcome(SOUND) == ["complete", "complete", "complete", "partial"]


def test_damage_gives_no_traceback():
    loaded = []

    @settings(max_examples=50, phases=[Phase.generate])
    @given(st.randoms(use_true_random=True).map(damaged))
    def survive(text):
        loaded.append(outcome(text) is not None)

    survive()
    assert 0.2 < sum(loaded) / len(loaded) < 0.8


def test_an_impulse_with_no_alternative_left_may_still_be_shared():
    text = STOCK.replace("partire: verb", "partire:\n    impulses: {subj: {alternatives: {only: none}}}\n    is: verb")
    assert load(text).parse("la guida prescrisse a i visitatori di partire").status == "complete"
