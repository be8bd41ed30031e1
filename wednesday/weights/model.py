"""A language's weights, and their file."""

import json
import os
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Any, Self
from zipfile import BadZipFile
from zlib import error as ZlibError

import numpy as np

from wednesday.errors import InputError
from wednesday.weights.context import Context
from wednesday.weights.network import Parameters, Sizes, shapes
from wednesday.weights.surface import ROOT, WORD, normalise, surface_clues
from wednesday.weights.threads import one_blas_thread

FORMAT = "wednesday-weights"
VERSION = 1

# All that numpy, zipfile and json raise on bytes that are not what they expect.
_DAMAGE = (BadZipFile, ZlibError, EOFError, AttributeError, LookupError, RuntimeError, TypeError, ValueError)


@dataclass(frozen=True, eq=False, repr=False)
class Weights:
    """A trained network with the names of its inputs and outputs. Threads may share one."""

    language: str
    tags: tuple[str, ...]  # UPOS; verbs and auxiliaries carry their VerbForm, as in "VERB/Fin"
    relations: tuple[str, ...]  # UD relations without subtypes
    clues: tuple[str, ...]  # one for each embedding
    sizes: Sizes
    parameters: Parameters
    lemmas: Mapping[str, Mapping[str, str]] = field(default_factory=dict)  # by UPOS, then by normalised form
    provenance: Mapping[str, Any] = field(default_factory=dict)  # what they were trained on, and how

    def __repr__(self) -> str:
        return f"<Weights for {self.language}: {len(self.clues)} clues, {len(self.tags)} tags>"

    @cached_property
    def rows(self) -> dict[str, int]:
        """The row of each clue among the embeddings."""
        return {clue: row for row, clue in enumerate(self.clues)}

    def context(self, forms: Sequence[str], clues: Sequence[Sequence[str]]) -> Context:
        """The weights of a sentence, given its words and what the lexicon says of each. Unknown clues are ignored."""
        known = self.rows
        rows, starts = [known[ROOT]], [0]
        for surface, lexical in zip(surface_clues(forms), clues, strict=True):
            starts.append(len(rows))
            rows += sorted({known[clue] for clue in (*surface, *lexical) if clue in known})
        inputs = np.add.reduceat(self.parameters["embeddings"][rows], starts)
        with one_blas_thread():
            return Context(self.parameters, inputs)

    def lemma(self, form: str, upos: str) -> str | None:
        """The commonest lemma of a form in training, to choose between homographs; None if nothing is on record."""
        return self.lemmas.get(upos, {}).get(normalise(form))

    def save(self, path: str | os.PathLike[str]) -> None:
        """Writes an .npz of a JSON header and float16 arrays. An older file is replaced only once all is written."""
        header = {"format": FORMAT, "version": VERSION, "sizes": self.sizes._asdict()}
        for name in ("language", "tags", "relations", "clues", "lemmas", "provenance"):
            header[name] = getattr(self, name)
        arrays: dict[str, Any] = {name: values.astype(np.float16) for name, values in self.parameters.items()}
        arrays["header"] = np.frombuffer(json.dumps(header, separators=(",", ":")).encode(), np.uint8)
        path = Path(path)
        draft = path.with_name(f".{path.name}.{os.getpid()}")
        try:
            path.parent.mkdir(parents=True, exist_ok=True)
            try:
                with draft.open("wb") as stream:
                    np.savez_compressed(stream, **arrays)
                draft.replace(path)
            finally:
                draft.unlink(missing_ok=True)
        except OSError as error:
            raise InputError(f"{path}: cannot write the weights: {error.strerror}") from error

    @classmethod
    def load(cls, path: str | os.PathLike[str]) -> Self:
        """Reads what `save` wrote. Nothing is unpickled, so a stranger's file runs no code."""
        try:
            with Path(path).open("rb") as stream, np.load(stream, allow_pickle=False) as archive:
                header = json.loads(archive["header"].tobytes())
                if header["format"] != FORMAT:
                    raise ValueError(header["format"])
                if header["version"] > VERSION:
                    raise InputError(
                        f"{path}: these weights have format version {header['version']}, and this Wednesday reads "
                        f"up to {VERSION}; upgrade it, or train them again"
                    )
                return cls._from_archive(header, archive)
        except OSError as error:
            raise InputError(f"{path}: cannot read the weights: {error.strerror}") from error
        except _DAMAGE as error:
            raise InputError(f"{path}: not a weights file, or a damaged one; restore it or train it again") from error

    @classmethod
    def _from_archive(cls, header: Mapping[str, Any], archive: Mapping[str, Any]) -> Self:
        tags, relations, clues = (tuple(header[name]) for name in ("tags", "relations", "clues"))
        if ROOT not in clues or WORD not in clues:
            raise ValueError("clues")
        sizes = Sizes(**header["sizes"])
        parameters = {}
        for name, shape in shapes(sizes, len(clues), len(tags), len(relations)).items():
            parameters[name] = values = archive[name].astype(np.float32)
            if values.shape != shape or not np.isfinite(values).all():
                raise ValueError(name)
        lemmas, provenance = dict(header["lemmas"]), dict(header["provenance"])
        return cls(header["language"], tags, relations, clues, sizes, parameters, lemmas, provenance)
