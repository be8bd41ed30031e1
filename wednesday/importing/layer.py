"""The file that an import adds to a grammar folder."""

from collections import defaultdict
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from wednesday.errors import InputError, OptionError
from wednesday.grammar import Grammar, load_grammar
from wednesday.importing.entries import OPEN_CLASSES, EntryWriter, is_word
from wednesday.importing.readers import Attestation, attestations


@dataclass(frozen=True, slots=True)
class Imported:
    """A word is a lemma with a part of speech. `file` is None if there was nothing to add."""

    file: Path | None
    added: int
    known: int
    unusable: int  # not spelt as a word, or of a kind that the language has no guess for


def import_lexicon(
    file: str | Path, grammar: str | Path, *, lang: str = "it", input: str | None = None, name: str | None = None
) -> Imported:
    """Writes the open-class words of a file that the grammar lacks to `grammar/lexicon/NAME.yaml`.

    `input` is morph-it, unimorph or conllu; by default the file's content tells. No file is ever overwritten.
    """
    path, folder = Path(file), Path(grammar)
    if name is not None and (not name or name.startswith(".") or Path(name).name != name):
        raise OptionError(f'name must be a plain file name, not "{name}"')
    target = folder / "lexicon" / f"{(name or 'imported-' + path.stem).removesuffix('.yaml')}.yaml"
    if target.exists():
        raise InputError(f"{target} exists already: delete it, or choose another --name")
    seen: dict[tuple[str, str], list[Attestation]] = defaultdict(list)
    for each in attestations(path, input):
        if each.upos in OPEN_CLASSES and each not in (forms := seen[each.lemma, each.upos]):
            forms.append(each)
    if not seen:
        raise InputError(f"{path} has no nouns, verbs, adjectives, adverbs or names")
    words, added, known = _new_words(load_grammar(lang, folder if folder.exists() else None), seen)
    if words:
        _write(target, path, words)
    return Imported(target if words else None, added, known, len(seen) - added - known)


def _new_words(grammar: Grammar, seen: dict[tuple[str, str], list[Attestation]]) -> tuple[dict[str, Any], int, int]:
    writer = EntryWriter(grammar)
    words: dict[str, list[Any]] = defaultdict(list)
    added = known = 0
    for (lemma, upos), forms in sorted(seen.items()):
        if not (kind := writer.kind(upos)) or not is_word(lemma):
            continue
        if writer.knows(lemma, kind, forms):
            known += 1
        else:
            words[lemma] += writer.senses(lemma, kind, forms)
            added += 1
    return {lemma: senses[0] if len(senses) == 1 else senses for lemma, senses in words.items()}, added, known


def _write(target: Path, source: Path, words: dict[str, Any]) -> None:
    import yaml

    dumper = getattr(yaml, "CSafeDumper", yaml.SafeDumper)
    content = yaml.dump({"version": 1, "words": words}, Dumper=dumper, allow_unicode=True, sort_keys=False, width=1000)
    draft = target.with_name(f".{target.name}.part")
    try:
        target.parent.mkdir(parents=True, exist_ok=True)
        draft.write_text(f"# Imported from {source.name!r}, whose licence applies to it.\n{content}", "utf-8")
        draft.replace(target)
    except OSError as error:
        raise InputError(f"cannot write {target}: {error.strerror}") from None
