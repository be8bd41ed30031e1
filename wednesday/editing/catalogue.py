"""A grammar, for reading."""

import unicodedata
from collections import defaultdict
from collections.abc import Iterable
from functools import cached_property
from pathlib import Path

from wednesday.editing.traits import traits, written_arc
from wednesday.editing.views import Idiom, Origin, Sense, Space, WordClass
from wednesday.errors import OptionError, unknown
from wednesday.grammar import Grammar, files
from wednesday.grammar.inheritance import Data
from wednesday.grammar.source import File, Source, read_source


class Catalogue:
    """The words, classes, idioms and spaces of a grammar. Get one from `Editor.catalogue`."""

    def __init__(self, grammar: Grammar, folder: Path | None) -> None:
        self._grammar, self._folder = grammar, folder
        self._data, self._classes = self._grammar.data, self._grammar.lexicon.classes

    @staticmethod
    def languages() -> list[str]:
        """The built-in ones."""
        return files.languages()

    @property
    def root(self) -> str:
        """The space that spans a sentence."""
        return self._grammar.root.name

    def names(self, kind: str) -> list[str]:
        """All the classes, spaces, categories, functions, concepts, paradigms, constraints or profiles."""
        kinds = ("classes", "spaces", "categories", "functions", "concepts", "paradigms", "constraints", "profiles")
        if kind not in kinds:
            raise OptionError(unknown("kind", kind, kinds))
        found = self._data[kind]
        if kind == "profiles":
            return list(dict.fromkeys(["standard", "strict", *found]))
        return sorted(name for name in found if kind != "spaces" or found[name])

    def examples(self) -> dict[str, str]:
        """The example sentence of each class that has one."""
        return {name: entry["example"] for name, entry in self._data["classes"].items() if entry.get("example")}

    def search(self, text: str, limit: int = 50) -> list[str]:
        """Lemmas: those of which `text` is a form, then those that start with it, then those that hold it.

        With no text, the user's own.
        """
        if not (text := text.strip()):
            return self._own("words")[:limit]
        return list(dict.fromkeys([*self.lemmas(text), *_matching(text, self._folded_words)]))[:limit]

    def lemmas(self, form: str) -> list[str]:
        """The listed words that have this form, the word of that very lemma first."""
        listed = [each.lemma for each in self._grammar.morphology.inflections(form) if each.guess is None]
        return [lemma for lemma in dict.fromkeys([form, *listed]) if lemma in self._data["words"]]

    def word(self, lemma: str) -> list[Sense]:
        """The senses in force; none if the word is not listed."""
        layers: dict[str, int] = {}
        senses: list[Sense] = []
        for file in self._defining("words", lemma):
            written = file.document.data["words"][lemma]
            for index, entry in enumerate(file.data["words"][lemma]):
                resolved = self._classes.resolve(entry)
                cat = resolved["cat"]
                if layers.get(cat) != file.layer:
                    layers[cat], senses = file.layer, [sense for sense in senses if sense.cat != cat]
                own = written[index] if isinstance(written, list) else written
                origin = self._origin(file, "words", lemma, index)
                senses.append(Sense(cat, own, origin, tuple(resolved["classes"]), traits(entry, self._classes)))
        return senses

    def forms(self, lemma: str) -> dict[str, list[str]]:
        """Each form of a listed word, with the feature sets that it may have."""
        found = defaultdict(list)
        known = self._grammar.features.knows
        for cat in self._data["words"].get(lemma, ()):
            for form, features in self._grammar.morphology.forms(lemma, cat):
                found[form].append(" ".join(f"{name}={value}" for name, value in features if known(name, value)))
        return {form: list(dict.fromkeys(sets)) for form, sets in found.items()}

    def lattice(self) -> dict[str, list[str]]:
        """The parents of each class."""
        return {name: self._classes.parents(entry) for name, entry in sorted(self._data["classes"].items())}

    def word_class(self, name: str) -> WordClass:
        entry, lattice, file = (
            self._entry("classes", "class", name),
            self.lattice(),
            self._defining("classes", name)[-1],
        )
        origin = self._origin(file, "classes", name)
        return WordClass(
            name=name,
            line=" ".join(entry.get("is", ())),
            parents=tuple(lattice[name]),
            children=tuple(child for child, parents in lattice.items() if name in parents),
            words=tuple(self._members[name]),
            example=entry.get("example", ""),
            own=file.document.data["classes"][name] if origin.own else None,
            origin=origin,
            traits=traits(entry, self._classes),
        )

    def space(self, name: str) -> Space:
        space = self._entry("spaces", "space", name)
        states = {state: tuple(map(written_arc, arcs)) for state, arcs in space["states"].items() if arcs is not None}
        origin = self._origin(self._defining("spaces", name)[-1], "spaces", name)
        return Space(name, space.get("about", ""), states, origin)

    def idioms(self, text: str, limit: int = 50) -> list[Idiom]:
        """Those with `text` in their names; with no text, the user's own."""
        listed = self._folded_idioms
        names = _matching(text, listed) if text.strip() else [name for name in self._own("idioms") if name in listed]
        return [self._idiom(name) for name in names[:limit]]

    def _idiom(self, name: str) -> Idiom:
        file = self._defining("idioms", name)[-1]
        written = file.document.data["idioms"][name]
        line = f"{name}: {written}" if isinstance(written, str) else ""
        return Idiom(name, file.data["idioms"][name].get("meaning", ""), line, self._origin(file, "idioms", name))

    @cached_property
    def _source(self) -> Source:
        return read_source(self._grammar.language, self._folder)

    @cached_property
    def _folded_words(self) -> dict[str, str]:
        return _folded(self._data["words"])

    @cached_property
    def _folded_idioms(self) -> dict[str, str]:
        return _folded(record["name"] for record in self._data["idioms"])

    @cached_property
    def _members(self) -> defaultdict[str, list[str]]:
        members = defaultdict(list)
        for lemma, by_cat in self._data["words"].items():
            for name in {name for senses in by_cat.values() for each in senses for name in self._classes.parents(each)}:
                members[name].append(lemma)
        return members

    def _entry(self, section: str, kind: str, name: str) -> Data:
        entry: Data | None = self._data[section].get(name)
        if entry is None:
            raise OptionError(unknown(kind, name, self.names(section)))
        return entry

    def _defining(self, section: str, name: str) -> list[File]:
        return [file for file in self._source.files if name in file.data.get(section, ())]

    def _own(self, section: str) -> list[str]:
        return sorted({name for name, _, file in self._source.definitions(section) if self._is_own(file)})

    def _is_own(self, file: File) -> bool:
        return self._folder is not None and any(
            Path(file.document.file).is_relative_to(self._folder / part) for part in files.PARTS
        )

    def _origin(self, file: File, *path: str | int) -> Origin:
        root = self._folder if self._folder and self._is_own(file) else files.DATA
        name = Path(file.document.file).relative_to(root).as_posix()
        return Origin(name, file.document.place(*path).line, self._is_own(file))


def _fold(text: str) -> str:
    """Without case and accents."""
    return "".join(each for each in unicodedata.normalize("NFD", text.casefold()) if not unicodedata.combining(each))


def _folded(names: Iterable[str]) -> dict[str, str]:
    return {name: _fold(name) for name in names}


def _matching(text: str, names: dict[str, str]) -> list[str]:
    wanted = _fold(text.strip())
    found = [name for name, folded in names.items() if wanted in folded]
    return sorted(found, key=lambda name: (not names[name].startswith(wanted), names[name]))
