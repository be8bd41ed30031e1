"""A grammar as the parser uses it."""

import logging
from functools import cached_property
from pathlib import Path

from wednesday.errors import InputError, OptionError, unknown
from wednesday.grammar import cache, files
from wednesday.grammar.features import Features
from wednesday.grammar.inheritance import Data
from wednesday.grammar.lexicon import Lexicon
from wednesday.grammar.networks import Networks
from wednesday.grammar.profiles import Profile
from wednesday.morphology import Morphology, Stem

log = logging.getLogger("wednesday")


class Grammar:
    def __init__(self, language: str, data: Data, fingerprint: str = "") -> None:
        self.language = language
        self.data = data
        self.fingerprint = fingerprint
        self.features = Features(data["features"], data["flags"])
        self.lexicon = Lexicon(data, self.features)
        self.networks = Networks(data["spaces"], data["categories"], self.lexicon)
        self.functions = frozenset(data["functions"])
        settings = data["settings"]
        self.root = self.networks.spaces[settings["root"]]
        self.fragments = frozenset(settings.get("fragments") or self.networks.spaces)
        self.chunks = frozenset(settings.get("chunks") or self.fragments)
        self.hidden = frozenset(settings.get("hidden", ()))
        self.selection: float = settings.get("selection", 0.03)
        self._profiles = {
            name: Profile(name, likelihoods, data["constraints"], self.features)
            for name, likelihoods in {"strict": {}, "standard": {}, **data["profiles"]}.items()
        }

    @cached_property
    def morphology(self) -> Morphology:
        data = self.data
        return Morphology(data["paradigms"], data["guesses"], data["orthography"], [Stem(*s) for s in data["stems"]])

    def profile(self, name: str) -> Profile:
        if name not in self._profiles:
            raise OptionError(unknown("profile", name, self._profiles))
        return self._profiles[name]


def load_grammar(language: str, folder: str | Path | None = None) -> Grammar:
    """The grammar of a language with a user's folder laid over it, from the cache if no file has changed."""
    path = None if folder is None else Path(folder)
    layers = files.own_layers(language, path)
    if path:
        files.warn_of_misnamed(path)
    # A new language may extend any built-in one.
    bases = [files.CORE] if layers[0] else [files.CORE, *files.languages()]
    try:
        key = cache.key([*map(files.built_in, bases), *layers])
    except OSError as error:
        raise InputError(f"{error.filename}: {error.strerror}") from None
    data = cache.read(key)
    if data is None:
        from wednesday.grammar.build import build  # pydantic and networkx are slow to import

        log.info('Compiling the grammar "%s"; the next run will not need to.', language)
        data = build(language, path)
        cache.write(key, data)
    return Grammar(language, data, key)
