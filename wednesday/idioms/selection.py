"""A user's own list of idioms, in place of the dictionary."""

from collections.abc import Iterable, Iterator

from wednesday.errors import InputError
from wednesday.grammar.idiom_lines import meaning_faults, slot_of
from wednesday.grammar.idiom_records import records_of
from wednesday.grammar.inheritance import Data
from wednesday.idioms.dictionary import Dictionary
from wednesday.weights import Weights


def select(dictionary: Dictionary, weights: Weights | None, lines: Iterable[str]) -> Dictionary:
    """Each line is `NAME` or `NAME: meaning; options`. A listed idiom keeps whatever its line does not say anew."""
    records: dict[str, Data] = {}
    places: dict[str, int] = {}
    for number, line in enumerate(lines, 1):
        if not line.strip() or line.lstrip().startswith("#"):
            continue
        try:
            for record in _records(line, dictionary):
                records[record["spelling"]], places[record["spelling"]] = record, number
        except ValueError as error:
            raise InputError(f"line {number} of the list of idioms: {error}") from None
    if not records:
        raise InputError("the list of idioms is empty")
    selected = Dictionary(dictionary.grammar, weights, list(records.values()))
    for number, spelling in enumerate(records):
        if not selected.compiled(number):
            raise InputError(f"line {places[spelling]} of the list of idioms: {unparsed(spelling)}")
    return selected


def unparsed(spelling: str) -> str:
    return f'"{spelling}" does not parse as one phrase of two words or more; list its words, or mark it `fixed`'


def _records(line: str, dictionary: Dictionary) -> Iterator[Data]:
    name, _, rest = line.strip().replace("\t", ":", 1).partition(":")
    name, written = " ".join(name.split()), _written(rest.strip(": \t"))
    if not any(map(str.isalnum, name)):
        raise ValueError("an idiom needs a name")
    if listed := [dictionary.records[number] for number in dictionary.named(name)]:
        found = [{**record, **written} for record in listed]
    else:
        slots = dictionary.conventions.get("slots", ())
        name = " ".join(word.upper() if slot_of(word.upper()) in slots else word for word in name.split())
        made = records_of(name, written, dictionary.conventions, dictionary.grammar.morphology)
        found = [{**record, "kind": "idiom"} for record in made]
    for record in found:
        for message in meaning_faults(record["name"], record):
            raise ValueError(message)
        yield record


def _written(text: str) -> Data:
    if not text:
        return {}
    from pydantic import ValidationError

    from wednesday.grammar.idiom_schema import Idiom

    try:
        written = Idiom.model_validate(text).model_dump(by_alias=True, exclude_unset=True)
    except ValidationError as error:
        first = error.errors()[0]
        message = first["msg"].removeprefix("Value error, ").removeprefix("Input ")
        raise ValueError(" ".join([*map(str, first["loc"]), message])) from None
    return {key: value for key, value in written.items() if value}
