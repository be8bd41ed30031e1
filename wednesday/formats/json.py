"""JSON Lines. The records mirror the dataclasses of a result field for field, so they read back whole."""

import json
import re
from collections.abc import Callable, Mapping
from dataclasses import fields, is_dataclass
from functools import cache
from types import NoneType, UnionType
from typing import Any, Literal, Union, get_args, get_origin, get_type_hints

from wednesday.errors import InputError
from wednesday.results import Result

SCHEMA = 1
# What some readers take for a line end, and what UTF-8 cannot hold.
_UNSAFE = re.compile("[\x85\u2028\u2029\ud800-\udfff]")
Reader = Callable[[Any], Any]


def encode(result: Result, number: int) -> str:
    line = _ENCODER.encode({"schema": SCHEMA, **_record(result)})
    return _UNSAFE.sub(lambda found: f"\\u{ord(found[0]):04x}", line) + "\n"


def decode(line: str | bytes) -> Result:
    try:
        record = json.loads(line)
    except (ValueError, RecursionError) as error:
        raise InputError(f"not a line of JSON: {error}") from None
    schema = record.get("schema") if isinstance(record, dict) else None
    if not isinstance(schema, int):
        raise InputError('not a result of Wednesday: it has no "schema" number')
    if schema > SCHEMA:
        raise InputError(f"the result has schema {schema}, and this version reads up to {SCHEMA}; upgrade Wednesday")
    try:
        result: Result = _reader(Result)(record)
    except (TypeError, ValueError) as error:
        raise InputError(f"a damaged result: {error}") from None
    return result


@cache
def _names(kind: type) -> tuple[str, ...]:
    return tuple(field.name for field in fields(kind))


def _record(value: Any) -> dict[str, Any]:
    if isinstance(value, Mapping):
        return dict(value)
    return {name: getattr(value, name) for name in _names(value.__class__)}


_ENCODER = json.JSONEncoder(ensure_ascii=False, check_circular=False, separators=(",", ":"), default=_record)


@cache
def _reader(kind: Any) -> Reader:
    """The function that rebuilds a value of this type from JSON. Fields that it does not know are passed over."""
    origin, parts = get_origin(kind), get_args(kind)
    if isinstance(kind, type) and is_dataclass(kind):
        readers = {name: _reader(hint) for name, hint in get_type_hints(kind).items()}
        return lambda data: kind(**{k: readers[k](v) for k, v in _expect(dict, data).items() if k in readers})
    if origin in (Union, UnionType):
        (present,) = (_reader(part) for part in parts if part is not NoneType)
        return lambda data: None if data is None else present(data)
    if origin is Mapping:
        value = _reader(parts[1])
        return lambda data: {key: value(each) for key, each in _expect(dict, data).items()}
    if origin is tuple and parts[-1] is ...:
        item = _reader(parts[0])
        return lambda data: tuple(map(item, _expect(list, data)))
    if origin is tuple:
        items = [_reader(part) for part in parts]
        return lambda data: tuple(read(each) for read, each in zip(items, _expect(list, data), strict=True))
    plain = str if origin is Literal else (float, int) if kind is float else kind
    return lambda data: _expect(plain, data)


def _expect(kind: Any, data: Any) -> Any:
    if not isinstance(data, kind):
        raise TypeError(f"{json.dumps(data)[:40]} is of the wrong type")
    return data
