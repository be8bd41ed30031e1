"""Takes every idiom of a dictionary through tenses, persons and an inserted adverb, and looks for it.

    python benchmarks/idiom_forms.py it [--step N] [--misses]

A verbal idiom gets three sentences. Any other gets one, in which it is the predicate or stands alone.
"""

import argparse
from collections.abc import Iterator
from typing import NamedTuple

import wednesday


class Frame(NamedTuple):
    subject: str
    verb: str  # its features
    adverb: str
    own: dict[str, str]  # the words that follow the person of the subject


FRAMES = {
    "it": [
        Frame("Maria", "Mood=Ind Tense=Pres Person=3 Number=Sing", "", {}),
        Frame("Noi", "Mood=Ind Tense=Imp Person=1 Number=Plur", "spesso", {"si": "ci", "se": "ce"}),
        Frame("Tu", "Mood=Ind Tense=Fut Person=2 Number=Sing", "presto", {"si": "ti", "se": "te"}),
    ],
    "en": [
        Frame("Mary", "Tense=Pres Person=3 Number=Sing", "", {"ONE'S": "her", "ONESELF": "herself"}),
        Frame("We", "VerbForm=Fin Tense=Past", "often", {"ONE'S": "our", "ONESELF": "ourselves"}),
        Frame("You are", "VerbForm=Ger", "always", {"ONE'S": "your", "ONESELF": "yourself"}),
    ],
    "de": [
        Frame("Maria", "Mood=Ind Tense=Pres Person=3 Number=Sing", "", {}),
        Frame("wir", "Mood=Ind Tense=Past Person=1 Number=Plur", "oft", {"sich": "uns"}),
        Frame("sie", "Mood=Ind Tense=Pres Person=3 Number=Plur", "immer", {}),
    ],
}
FILLERS = {
    **{"QUALCUNO": "Paolo", "QUALCOSA": "questo", "SOMEONE": "John", "SOMETHING": "it", "SOMEONE'S": "John's"},
    **{"ONE'S": "its", "ONESELF": "itself", "JEMANDEN": "den Mann", "JEMANDEM": "dem Mann", "ETWAS": "das Buch"},
}
CARRIERS = {"it": "Maria è {}.", "en": "It is {}.", "de": "Das ist {}."}


def uses(parser: wednesday.Parser, record: dict) -> Iterator[str]:
    dictionary = parser._engine.dictionary
    compiled = dictionary.compiled(dictionary.records.index(record))
    words = record["spelling"].split()
    has_subject = any(each.function == "subj" for idiom in compiled for each in idiom.fragments)
    if compiled and compiled[-1].verbal and not has_subject:
        yield from filter(None, (_inflected(parser, words, frame) for frame in FRAMES[parser.language]))
    else:
        text = " ".join(FILLERS.get(word, word) for word in words)
        yield f"{text[0].upper()}{text[1:]}." if has_subject else CARRIERS[parser.language].format(text)


def _inflected(parser: wednesday.Parser, words: list[str], frame: Frame) -> str | None:
    morphology, language = parser._engine.grammar.morphology, parser.language
    rest = [frame.own.get(word) or FILLERS.get(word.rstrip("2"), word) for word in words]
    negation = [rest.pop(0)] if rest[0] == "non" else []
    infinitive, *clitics = morphology.tokens(rest.pop(-1 if language == "de" else 0))[0].splits[0].words
    wanted = dict(pair.split("=") for pair in frame.verb.split())
    forms = [
        form
        for lemma in sorted((each.lemma for each in infinitive.inflections if each.category == "v"), key=len)[:1]
        for form, features in morphology.forms(lemma, "v")
        if all(value in dict(features).get(name, "").split("|") for name, value in wanted.items())
    ]
    if not forms:
        return None
    verb = [*negation, *(frame.own.get(clitic.form, clitic.form) for clitic in clitics), forms[0]]
    order = {
        "it": [frame.subject, *verb, frame.adverb, *rest],
        "en": [frame.subject, frame.adverb, *verb, *rest],
        "de": ["Paul sagt, dass", frame.subject, frame.adverb, *rest, *verb],
    }
    return " ".join(filter(None, order[language])) + "."


def is_found(parser: wednesday.Parser, name: str, text: str) -> bool:
    return any(idiom.name == name for idiom in parser.parse(text).idioms)


def main() -> None:
    reader = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    reader.add_argument("language", choices=FRAMES)
    reader.add_argument("--step", type=int, default=1, help="take every Nth line")
    reader.add_argument("--misses", action="store_true")
    job = reader.parse_args()
    parser, found = wednesday.load(job.language), []
    records = parser._engine.dictionary.records[:: job.step]
    for record in records:
        for text in uses(parser, record):
            found.append(is_found(parser, record["name"], text))
            if job.misses and not found[-1]:
                print(f"{record['name']}: {text}", flush=True)
    print(f"{len(records)} lines, {len(found)} sentences, {sum(found)} found")


if __name__ == "__main__":
    main()
