"""What the lines of a dictionary compile to, for those who write them."""

from collections.abc import Iterator
from typing import Any

from wednesday.checking import Finding
from wednesday.grammar.inheritance import Data
from wednesday.idioms.dictionary import Dictionary
from wednesday.idioms.selection import unparsed

_DERIVED = ("name", "spelling", "calls", "content", "kind")


def unparsed_lines(dictionary: Dictionary) -> Iterator[Finding]:
    for number, record in enumerate(dictionary.records):
        if not dictionary.compiled(number):
            yield Finding(("idioms", record["name"]), unparsed(record["spelling"]))


def written_in_full(dictionary: Dictionary) -> str:
    """An idiom file in full form. A line with several spellings or analyses gives an entry for each."""
    import yaml

    entries: Data = {}
    for number in range(len(dictionary.records)):
        for idiom in dictionary.compiled(number):
            name = idiom.record["spelling"]
            name += f" ({idiom.record['thread']})" if name in entries else ""
            entries[name] = _plain({key: value for key, value in idiom.record.items() if key not in _DERIVED})
    return yaml.safe_dump({"idioms": entries}, allow_unicode=True, sort_keys=False, default_flow_style=None, width=120)


def _plain(value: Any) -> Any:
    """As a person would write it, with names in a row."""
    if isinstance(value, dict):
        return {key: _plain(each) for key, each in value.items() if each != ""}
    if isinstance(value, list):
        in_a_row = all(isinstance(each, str) and " " not in each for each in value)
        return " ".join(value) if in_a_row else list(map(_plain, value))
    return int(value) if isinstance(value, float) and value.is_integer() else value
