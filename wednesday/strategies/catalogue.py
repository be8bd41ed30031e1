"""Finds the strategy that an option names."""

import copy
import hashlib
import sys
from collections.abc import Mapping
from dataclasses import fields
from functools import lru_cache
from math import isfinite
from pathlib import Path
from types import MappingProxyType, ModuleType
from typing import Any

from wednesday.errors import OptionError, unknown
from wednesday.strategies import garden_path, linear, simple, viscous
from wednesday.strategies.protocol import StrategyError

BUILT_IN: Mapping[str, type[Any]] = MappingProxyType(
    {
        "best-first": simple.BestFirst,
        "depth-first": simple.DepthFirst,
        "breadth-first": simple.BreadthFirst,
        "random": simple.Random,
        "idiom-first": simple.IdiomFirst,
        "literal-first": simple.LiteralFirst,
        "viscous": viscous.Viscous,
        "garden-path": garden_path.GardenPath,
        "linear": linear.Linear,
    }
)
_NAMES = {kind: name for name, kind in BUILT_IN.items()}
_SWITCH = {"on": True, "true": True, "off": False, "false": False}


def resolve(given: object) -> Any:
    """The object that schedules one run: it has a `priority` method, or is that function itself."""
    if isinstance(given, str):
        path, _, name = given.rpartition(":")
        given = _from_file(Path(path), name) if path.endswith(".py") else built_in(given)
    if isinstance(given, type):
        try:
            given = given()
        except Exception as error:
            raise StrategyError.of(name_of(given), error) from error
    if not callable(getattr(given, "priority", given)):
        raise OptionError(f"a strategy is a name, a function of a task, or has a method `priority`; not {given!r}")
    return copy.copy(given) if type(given) in _NAMES else given  # so that runs can share a built-in one


def built_in(written: str) -> Any:
    """`NAME`, or `NAME:SETTING=VALUE,...`. This never runs a user's code."""
    name, _, settings = written.partition(":")
    if name.endswith(".py"):
        raise OptionError(f"name the strategy in the file too, as in {name}:OBJECT")
    if name not in BUILT_IN:
        raise OptionError(unknown("strategy", name, BUILT_IN))
    kinds = {field.name.replace("_", "-"): field.type for field in fields(BUILT_IN[name])}
    values = {}
    for setting in filter(None, settings.split(",")):
        key, _, value = setting.strip().replace("_", "-").partition("=")
        if key not in kinds:
            raise OptionError(unknown(f"setting of {name}", key, kinds))
        values[key.replace("-", "_")] = _value(key, kinds[key], value)
    return BUILT_IN[name](**values)


def name_of(strategy: Any) -> str:
    """For a built-in strategy, the text that `built_in` reads."""
    if isinstance(strategy, str):
        return strategy
    if type(strategy) not in _NAMES:
        return str(getattr(strategy, "__name__", type(strategy).__name__))
    changed = {f.name: value for f in fields(strategy) if (value := getattr(strategy, f.name)) != f.default}
    settings = ",".join(f"{name.replace('_', '-')}={str(value).lower()}" for name, value in changed.items())
    return _NAMES[type(strategy)] + (settings and f":{settings}")


def _value(key: str, kind: Any, text: str) -> Any:
    try:
        value = _SWITCH[text.lower()] if kind is bool else kind(text)
        if isfinite(value):
            return value
    except (KeyError, ValueError, OverflowError):
        pass
    wanted = {bool: "on or off", int: "a whole number"}.get(kind, "a number")
    raise OptionError(f'{key} must be {wanted}, not "{text}"')


def _from_file(path: Path, name: str) -> object:
    try:
        module = _module(path.resolve(), path.read_bytes())
    except OSError as error:
        raise OptionError(f"{path}: {error.strerror}") from None
    if not hasattr(module, name):
        raise OptionError(f"{path}: " + unknown("object", name, [key for key in vars(module) if key[0] != "_"]))
    return getattr(module, name)


@lru_cache(maxsize=16)
def _module(path: Path, source: bytes) -> ModuleType:
    """A file is run once, and again when it has changed."""
    module = ModuleType(f"wednesday_strategy_{hashlib.sha256(bytes(path)).hexdigest()[:12]}")
    module.__file__ = str(path)
    sys.modules[module.__name__] = module  # dataclasses look their module up
    try:
        exec(compile(source, path, "exec"), vars(module))
    except Exception as error:
        raise StrategyError.of(f"in {path.name}", error) from error
    return module
