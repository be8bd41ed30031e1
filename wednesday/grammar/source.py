"""Validates a grammar's files and lays them over one another."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import lru_cache
from pathlib import Path
from typing import Any, get_args

from pydantic import BaseModel, ValidationError

from wednesday.errors import Fault, GrammarError, Place, unknown
from wednesday.grammar import files
from wednesday.grammar.inheritance import Data, overlay
from wednesday.grammar.reader import Document, read_document
from wednesday.grammar.schema import GrammarFile


@dataclass
class File:
    """One valid file. Files of a higher `layer` override those of a lower one."""

    document: Document
    data: Data
    layer: int = 0


@dataclass
class Source:
    """A grammar as written: its files, and their sections merged (all but `words` and `idioms`)."""

    files: list[File]
    sections: defaultdict[str, Data] = field(default_factory=lambda: defaultdict(dict))

    def definitions(self, section: str) -> Iterator[tuple[str, Any, File]]:
        """Each name in a section, with what one file says of it."""
        for file in self.files:
            for name, value in file.data.get(section, {}).items():
                yield name, value, file

    def place(self, section: str, name: str, *path: str | int) -> Place:
        """The last place that speaks of a name, or the one that has the start of `path` too."""
        documents = [file.document for file in self.files if name in file.data.get(section, ())]
        documents = documents or [self.files[-1].document]
        exact = [document for document in documents if (section, name, *path[:2]) in document.lines]
        return (exact or documents)[-1].place(section, name, *path)


def read_source(language: str, folder: Path | None) -> Source:
    faults: list[Fault] = []
    layers = [_read_all(paths, faults) for paths in files.own_layers(language, folder)]
    bases: dict[str, Place] = {
        base: file.document.place("settings", "extends")
        for layer in layers
        for file in layer
        for base in file.data.get("settings", {}).get("extends", ())
    }
    for base, place in reversed(bases.items()):
        if not files.built_in(base):
            faults.append(Fault(place, unknown("grammar", base, [files.CORE, *files.languages()])))
        layers.insert(0, _read_all(files.built_in(base), faults))
    source = Source([File(file.document, file.data, depth) for depth, layer in enumerate(layers) for file in layer])
    faults.extend(_merge(source))
    if faults:
        raise GrammarError(faults)
    return source


def _merge(source: Source) -> Iterator[Fault]:
    seen: dict[tuple[int, str, str], Place] = {}
    for file in source.files:
        for section, content in file.data.items():
            if section in ("words", "idioms") or not isinstance(content, dict):
                continue
            for name in content:
                place = file.document.place(section, name)
                if (first := seen.setdefault((file.layer, section, name), place)) != place:
                    yield Fault(place, f'"{name}" is already defined at {first}')
            source.sections[section] = overlay(source.sections[section], content)


def _read_all(paths: list[Path], faults: list[Fault]) -> list[File]:
    found = []
    for path in paths:
        try:
            found.append(read_file(str(path), files.read_text(path)))
        except GrammarError as error:
            faults.extend(error.faults)
    return found


@lru_cache(maxsize=512)  # an editor builds again and again, and only one file has changed
def read_file(name: str, text: str) -> File:
    document = read_document(name, text)
    # A section with nothing under it reads as an empty string.
    data = {k: v for k, v in document.data.items() if v != ""} if isinstance(document.data, dict) else document.data
    try:
        return File(document, GrammarFile.model_validate(data or {}).model_dump(by_alias=True, exclude_unset=True))
    except ValidationError as error:
        raise GrammarError([Fault(document.place(*e["loc"]), _explain(e)) for e in error.errors()]) from None


def _explain(error: Any) -> str:
    path = error["loc"]
    if error["type"] == "extra_forbidden":
        return unknown("key", str(path[-1]), _keys_at(path[:-1]))
    if path == ("version",):
        return f"format version {error['input']} needs a newer Wednesday"
    key = next((step for step in reversed(path) if isinstance(step, str)), "the file")
    expected = "should be a mapping of keys to values" if error["type"] in ("model_type", "dict_type") else error["msg"]
    return f"{key}: {expected.removeprefix('Value error, ').removeprefix('Input ')}"


def _keys_at(path: tuple[str | int, ...]) -> list[str]:
    """The keys that the schema allows at the end of a path."""
    model: type[BaseModel] = GrammarFile
    for step in path:
        fields = {info.alias or name: info for name, info in model.model_fields.items()}
        if step in fields:
            model = _model_in(fields[str(step)].annotation) or model
    return [info.alias or name for name, info in model.model_fields.items()]


def _model_in(annotation: Any) -> type[BaseModel] | None:
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        return annotation
    return next(filter(None, map(_model_in, get_args(annotation))), None)
