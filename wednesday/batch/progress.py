"""A progress bar on standard error."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from functools import partial
from os import PathLike
from pathlib import Path

from wednesday.text import Sentence

_PATIENCE = 1  # seconds before the bar appears


@contextmanager
def progress_bar(source: object, wanted: bool) -> Iterator[Callable[[Sentence], None]]:
    """Gives the function to call with each finished sentence. A file's progress is in lines, which are known."""
    if not wanted:
        yield lambda sentence: None
        return
    from tqdm import tqdm

    class Bar(tqdm):  # type: ignore[type-arg]
        monitor_interval = 0  # no thread, which would keep workers from forking

    lines = _count_lines(Path(source)) if isinstance(source, PathLike) and Path(source).is_file() else 0
    total = lines if lines > 1 else None
    with Bar(total=total, unit=" lines" if total else " sentences", delay=_PATIENCE, miniters=0, leave=False) as bar:

        def advance(sentence: Sentence) -> None:
            bar.update(min(sentence.line, total) - bar.n if total else 1)

        yield advance


def tracked(sentences: Iterable[Sentence], source: object, wanted: bool) -> Iterator[Sentence]:
    """The same sentences, moving a bar as they are taken."""
    with progress_bar(source, wanted) as advance:
        for sentence in sentences:
            yield sentence
            advance(sentence)


def _count_lines(path: Path) -> int:
    with path.open("rb") as stream:
        return sum(chunk.count(b"\n") for chunk in iter(partial(stream.read, 1 << 20), b""))
