"""Where a grammar's files are: the built-in folders of a language, and a user's folder over them."""

import logging
from pathlib import Path

from wednesday.errors import InputError, OptionError, unknown
from wednesday.text import read_lines

log = logging.getLogger("wednesday")

PARTS = ("lexicon", "smtn", "idioms")
WEIGHTS = "weights.npz"
TENDENCIES = "tendencies.json"
_PACKAGE = Path(__file__).resolve().parent.parent
# A wheel has the data inside the package; a checkout has it beside.
DATA = _PACKAGE / "data" if (_PACKAGE / "data").is_dir() else _PACKAGE.parent
CORE = "core"


def languages() -> list[str]:
    """The built-in languages."""
    return sorted(path.name for path in (DATA / "lexicon").iterdir() if path.is_dir() and path.name != CORE)


def built_in(name: str) -> list[Path]:
    """The files of a built-in language, or of the core; none if there is no such thing."""
    return _yaml_under([DATA / part / name for part in PARTS]) if name in (CORE, *languages()) else []


def user_files(folder: Path) -> list[Path]:
    if not folder.is_dir():
        raise InputError(f"{folder}: no such grammar folder")
    if not any((folder / part).is_dir() for part in PARTS) and _yaml_under([folder]):
        raise InputError(f"{folder}: grammar files belong in its subfolders {', '.join(PARTS)}")
    return _yaml_under([folder / part for part in PARTS])


def warn_of_misnamed(folder: Path) -> None:
    """Notepad and TextEdit add a suffix of their own, and may hide it."""
    for path in sorted(path for part in PARTS for path in (folder / part).rglob("*")):
        if path.name.lower().endswith((".yaml.txt", ".yml.txt", ".yaml.rtf", ".yml.rtf")):
            log.warning("%s is not read; save it as plain text under the name %s", path, path.stem)


def own_layers(language: str, folder: Path | None) -> list[list[Path]]:
    """The files of the language and those of the user."""
    layers = [built_in(language), user_files(folder) if folder else []]
    if not any(layers) or language == CORE:
        raise OptionError(unknown("language", language, languages()))
    return layers


def weights_file(language: str, folder: Path | None) -> Path | None:
    paths = [*([folder / "lexicon" / WEIGHTS] if folder else []), DATA / "lexicon" / language / WEIGHTS]
    return next((path for path in paths if path.is_file()), None)


def tendencies_files(language: str, folder: Path | None) -> list[Path]:
    """The learned weights of idioms: the built-in ones, and then the user's."""
    paths = [DATA / "idioms" / language / TENDENCIES, *([folder / "idioms" / TENDENCIES] if folder else [])]
    return [path for path in paths if path.is_file()]


def read_text(path: Path) -> str:
    """YAML that was copied from a web page or a word processor has no-break spaces in its layout."""
    return "\n".join(read_lines(path)).replace("\u00a0", " ")


def _yaml_under(folders: list[Path]) -> list[Path]:
    return [
        path
        for folder in folders
        for path in sorted(folder.rglob("*"))
        if path.suffix.lower() in (".yaml", ".yml") and not path.name.startswith(".") and path.is_file()
    ]
