"""Reads a YAML file into plain data that remembers its lines.

Every scalar stays a string, so the words "no", "on" and "null" are only words. Tags mean nothing and aliases
are refused: a grammar file can neither run code nor multiply itself in memory.
"""

from dataclasses import dataclass, field
from typing import Any

import yaml

from wednesday.errors import Fault, GrammarError, Place

KeyPath = tuple[str | int, ...]
MAX_DEPTH = 30
_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)


@dataclass
class Document:
    """The contents of one grammar file."""

    file: str
    data: Any = None
    lines: dict[KeyPath, int] = field(default_factory=dict)

    def place(self, *path: str | int) -> Place:
        """The line of the value at `path`, skipping the steps that a shorthand left out."""
        known: KeyPath = ()
        for step in path:
            if (*known, step) in self.lines:
                known = (*known, step)
        return Place(self.file, self.lines.get(known, 1))


@dataclass
class _Open:
    """A collection that is still being read."""

    path: KeyPath
    items: Any
    key: str | None = None


def read_document(file: str, text: str) -> Document:
    document = Document(file)
    stack: list[_Open] = []
    try:
        for event in yaml.parse(text, _LOADER):
            if isinstance(event, yaml.CollectionEndEvent):
                stack.pop()
            elif isinstance(event, yaml.NodeEvent):
                _add(document, stack, event)
    except yaml.MarkedYAMLError as error:
        mark = error.problem_mark or error.context_mark
        opened = f" ({error.context}, line {error.context_mark.line + 1})" if error.context_mark else ""
        line = mark.line + 1 if mark else 1
        tabbed = "".join(text.split("\n")[line - 1 : line]).lstrip(" ").startswith("\t")
        problem = "indent with spaces, not tabs" if tabbed else f"{error.problem}{opened}"
        raise _error(file, line, f"not YAML: {problem}") from None
    except yaml.YAMLError as error:  # a character that YAML forbids
        forbidden = yaml.reader.Reader.NON_PRINTABLE.search(text)
        line = text.count("\n", 0, forbidden.start() if forbidden else 0) + 1
        raise _error(file, line, f"not YAML: {str(error).splitlines()[0]}") from None
    return document


def _add(document: Document, stack: list[_Open], event: Any) -> None:
    line = event.start_mark.line + 1
    if isinstance(event, yaml.AliasEvent):
        raise _error(document.file, line, "aliases are not allowed; share a word class instead")
    if len(stack) > MAX_DEPTH:
        raise _error(document.file, line, f"nested more than {MAX_DEPTH} levels deep")
    scalar = isinstance(event, yaml.ScalarEvent)
    value: Any = event.value if scalar else {} if isinstance(event, yaml.MappingStartEvent) else []
    path: KeyPath = ()
    if not stack:
        if document.data is not None:
            raise _error(document.file, line, 'a second document; remove the "---" before it')
        document.data = value
    elif isinstance((parent := stack[-1]).items, list):
        path = (*parent.path, len(parent.items))
        document.lines[path] = line
        parent.items.append(value)
    elif parent.key is not None:
        path = (*parent.path, parent.key)
        parent.items[parent.key], parent.key = value, None
    elif not scalar:
        raise _error(document.file, line, "a key must be plain text")
    elif value in parent.items:
        raise _error(document.file, line, f'"{value}" is already on line {document.lines[*parent.path, value]}')
    else:
        parent.key = value
        document.lines[*parent.path, value] = line
    if not scalar:
        stack.append(_Open(path, value))


def _error(file: str, line: int, message: str) -> GrammarError:
    return GrammarError([Fault(Place(file, line), message)])
