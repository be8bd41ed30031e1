"""Edits of a user's grammar folder. Each is checked on a copy first, so a faulty one changes nothing."""

import threading
import unicodedata
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from wednesday.editing.by_example import Suggestion, suggest
from wednesday.editing.catalogue import Catalogue
from wednesday.editing.folder import EditError, Folder
from wednesday.editing.rebuilding import rebuilt
from wednesday.editing.traits import written_arc
from wednesday.editing.views import Arc, Written
from wednesday.errors import InputError, unknown
from wednesday.grammar import Grammar, files, load_grammar
from wednesday.grammar.inheritance import Data, overlay
from wednesday.grammar.reader import read_document
from wednesday.grammar.source import read_source
from wednesday.parser import Parser

NEW_FILES = {
    "words": "lexicon/words.yaml",
    "classes": "lexicon/classes.yaml",
    "spaces": "smtn/spaces.yaml",
    "idioms": "idioms/idioms.yaml",
}
LONGEST_NAME = 200
_OF_THE_WORD_ALONE = ("lemma", "predicate", "paradigm", "forms", "example")


@dataclass
class _Edition:
    """The grammar of a folder whose files had a certain stamp."""

    stamp: object
    grammar: Grammar
    folder: Path | None

    @cached_property
    def parser(self) -> Parser:
        return Parser(self.grammar.language, self.folder, None, self.grammar)

    @cached_property
    def catalogue(self) -> Catalogue:
        return Catalogue(self.grammar, self.folder)


class Editor:
    """A language's grammar under a user's folder, which need not exist yet. With no folder it can only be read.

    `parser` and `catalogue` follow the files, whoever changes them. Threads may share an editor.
    """

    def __init__(self, lang: str = "it", grammar: str | Path | None = None) -> None:
        self.language = lang
        self._folder = None if grammar is None else Folder(Path(grammar))
        self._lock = threading.RLock()
        self._edition: _Edition | None = None

    @property
    def folder(self) -> Path | None:
        return self._folder.path if self._folder else None

    @property
    def parser(self) -> Parser:
        return self._current().parser

    @property
    def catalogue(self) -> Catalogue:
        return self._current().catalogue

    def set_word(self, lemma: str, senses: Written | Sequence[Written]) -> None:
        """These senses replace the word's built-in ones of the same categories."""
        listed = [senses] if isinstance(senses, str | Mapping) else list(senses)
        if not listed or not all(listed):
            raise EditError(f'each sense of "{lemma}" needs a class or a category, and it needs one sense at least')
        self._define("words", lemma, listed[0] if len(listed) == 1 else listed)

    def add_word(self, lemma: str, like: str) -> None:
        """Gives a word the senses of another, but for what is that word's alone, such as its irregular forms."""
        with self._lock:
            catalogue = self.catalogue
            if not (models := catalogue.lemmas(like.strip())):
                raise EditError(unknown("word", like, catalogue.search(like.strip()[:3], limit=2000)))
            senses = catalogue.word(models[0])
            had = catalogue.word(lemma := _name(lemma))
            if shared := {sense.cat for sense in had} & {sense.cat for sense in senses}:
                raise EditError(f'"{lemma}" is already listed as {min(shared)}; edit its entry instead')
            kept = [sense.written for sense in had if sense.origin.own]
            self.set_word(lemma, [*kept, *(_general(sense.written) for sense in senses)])

    def suggest(self, lemma: str, samples: Iterable[str]) -> list[Suggestion]:
        """Lines for `set_word` under which these sentences parse, the best first. Nothing is saved."""
        sentences = [each.strip() for each in samples if each.strip()]
        return suggest(self._current().grammar, self.folder, _name(lemma), sentences)

    def set_class(self, name: str, entry: Written) -> None:
        """A new class, or what is to be laid over a built-in one, key by key. An `is` replaces its whole line."""
        if not entry:
            raise EditError(f'there is nothing to save for "{name}"')
        self._define("classes", name, entry)

    def set_space(self, name: str, states: Mapping[str, Sequence[Arc]], about: str | None = None) -> None:
        """The whole network of a space. Only the states that differ from the built-in ones are written."""
        with self._lock:
            below = self._built_in_space(name)
            old = {state: list(map(written_arc, arcs)) for state, arcs in below.get("states", {}).items() if arcs}
            changed: Data = dict.fromkeys([state for state in old if state not in states], "none")
            for state, arcs in states.items():
                if list(arcs) != old.get(state):
                    changed[_name(state)] = ["EXIT" if arc == {"exit": "1"} else arc for arc in arcs]
            written = self._written("spaces", name)[1]
            space = {**(written if isinstance(written, dict) else {}), "states": changed}
            if about is not None:
                space["about"] = "" if about == below.get("about") else about
            space = {key: value for key, value in space.items() if value}
            if space or written or not below:
                self._define("spaces", name, space if space or not below else None)

    def set_idiom(self, line: str) -> str:
        """From its one line, `NAME: meaning(subject); option`. Returns the name."""
        name, _, rest = (part.strip() for part in line.partition(":"))
        if not (name and rest.partition(";")[0]):
            raise EditError("an idiom's line reads NAME: meaning(subject), with any options after semicolons")

        def check(grammar: Grammar) -> None:
            try:
                Parser(self.language, self.folder, None, grammar).full_form(name)
            except InputError:
                advice = "give its dictionary form in listed words, or add the option `fixed`"
                raise EditError(f'"{name}" does not parse as one phrase of two words or more; {advice}') from None

        self._define("idioms", name := _name(name), rest, check)
        return name

    def revert(self, section: str, name: str) -> None:
        """Removes what the folder says of one of its `words`, `classes`, `spaces` or `idioms`."""
        if section not in NEW_FILES:
            raise EditError(unknown("section", section, NEW_FILES))
        with self._lock:
            if self._written(section, name)[1] is None:
                raise EditError(f'your folder has no "{name}" among its {section}')
            self._define(section, name, None)

    def _current(self) -> _Edition:
        with self._lock:
            stamp = self._folder.stamp() if self._folder else None
            if self._edition is None or self._edition.stamp != stamp:
                folder = self.folder if self.folder and self.folder.exists() else None
                self._edition = _Edition(stamp, load_grammar(self.language, folder), folder)
            return self._edition

    def _writable(self) -> Folder:
        if self._folder is None:
            raise EditError(f"the grammar for {self.language} has no folder of yours, so it cannot be edited")
        return self._folder

    def _written(self, section: str, name: str) -> tuple[Path, Any]:
        """The user's file for a name, and what it says of it now."""
        folder, found = self._writable(), []
        for path in folder.files():
            data = read_document(str(path), files.read_text(path)).data
            if isinstance(data, dict) and isinstance(data.get(section), dict) and name in data[section]:
                found.append((path, data[section][name]))
        if len(found) > 1:
            raise EditError(f'"{name}" is in both {found[0][0]} and {found[1][0]}; keep it in one to edit it here')
        return found[0] if found else (folder.path / NEW_FILES[section], None)

    def _built_in_space(self, name: str) -> Data:
        own, space = set(map(str, self._writable().files())), Data()
        for each, definition, file in read_source(self.language, self._current().folder).definitions("spaces"):
            if each == name and file.document.file not in own:
                space = overlay(space, definition) if definition else {}
        return space

    def _define(self, section: str, name: str, value: Any, check: Callable[[Grammar], None] | None = None) -> None:
        if not find_spec("ruamel"):
            raise EditError('editing needs ruamel.yaml: pip install "wednesday-parser[workbench]"')
        from wednesday.editing.rewriting import NEW_FILE, rewritten

        folder, name = self._writable(), _name(name)
        with self._lock:
            path = self._written(section, name)[0]
            folder.check_writable(path)
            before = self._current()
            old = files.read_text(path) + "\n" if path.is_file() else NEW_FILE
            new = rewritten(old, section, name, value := _as_text(value))
            if _without(new, section, name) != (_without(old, section, name)[0], value):
                raise EditError(f"{path} is laid out in a way that this edit would damage; change it by hand")
            if path.is_file() and b"\r\n" in path.read_bytes():
                new = new.replace("\n", "\r\n")
            with folder.draft(path, new) as draft:
                grammar = rebuilt(before.grammar, draft, section, name)
            if check:
                check(grammar)
            if folder.stamp() != before.stamp:
                raise EditError("the grammar folder changed while this edit was checked; try again")
            folder.write(path, new)
            self._edition = _Edition(folder.stamp(), grammar, folder.path)


def _name(text: str) -> str:
    name = unicodedata.normalize("NFC", " ".join(text.split()))
    if not name or len(name) > LONGEST_NAME or not name.isprintable():
        raise EditError(f"a name needs from 1 to {LONGEST_NAME} printable characters")
    return name


def _as_text(value: Any, depth: int = 0) -> Any:
    """In a grammar file every scalar is text."""
    if depth > 12:
        raise EditError("the entry is nested too deeply")
    if isinstance(value, Mapping):
        return {_as_text(key, depth + 1): _as_text(each, depth + 1) for key, each in value.items()}
    if isinstance(value, list | tuple):
        return [_as_text(each, depth + 1) for each in value]
    if value is None:
        return "none" if depth else None
    text = " ".join(str(value).split())
    if not text.isprintable():
        raise EditError(f"{text!r} has characters that cannot be printed")
    return text


def _without(text: str, section: str, name: str) -> tuple[Data, Any]:
    """All that a file says but for one definition, and that definition."""
    data = read_document("", text).data or {}
    value = (data.get(section) or {}).pop(name, None)
    return {key: each for key, each in data.items() if each and key != "version"}, value


def _general(sense: Written) -> Written:
    entry = {"is": sense} if isinstance(sense, str) else sense
    general = {key: value for key, value in entry.items() if key not in _OF_THE_WORD_ALONE}
    tokens = line.split() if isinstance(line := general.pop("is", ""), str) else line
    line = " ".join(token for token in tokens if "=" not in token or token.partition("=")[0] not in _OF_THE_WORD_ALONE)
    return {"is": line, **general} if general else line
