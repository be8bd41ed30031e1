"""Changes one definition in the text of a grammar file, and keeps its comments."""

import io
import re
from collections import Counter
from collections.abc import Mapping
from typing import Any

import yaml
from ruamel.yaml import YAML
from ruamel.yaml.comments import CommentedMap, CommentedSeq
from ruamel.yaml.error import YAMLError
from ruamel.yaml.resolver import VersionedResolver

from wednesday.editing.folder import EditError

NEW_FILE = "version: 1\n"
_COMMENT = re.compile(r"#.*")


class _OnlyText(VersionedResolver):
    """As the grammar's own reader has it: `no`, `null` and `007` are words."""

    @property
    def versioned_resolver(self) -> dict[str, Any]:
        return {}


def rewritten(text: str, section: str, name: str, value: Any) -> str:
    """The text with `name` set to `value`, or removed if that is None."""
    codec = YAML()
    codec.Resolver, codec.preserve_quotes, codec.width = _OnlyText, True, 10_000
    codec.indent(mapping=2, sequence=4, offset=2)
    try:
        root = codec.load(text)
    except YAMLError as error:
        raise EditError(f'the file for "{name}" can only be changed by hand: {error}') from None
    if not isinstance(root, CommentedMap):  # nothing but comments
        root = codec.load("".join(f"{comment}\n" for comment in _comments(text)) + NEW_FILE)
    if not root.get(section):
        root[section] = CommentedMap()
    if value is None:
        root[section].pop(name, None)
    else:
        root[section][name] = _merged(root[section].get(name), value)
    if not root[section]:
        del root[section]
    output = io.StringIO()
    codec.dump(root, output)
    # A comment goes with the line that it stood on. It is the user's all the same, so it moves to the end.
    orphans = Counter(_comments(text)) - Counter(_comments(output.getvalue()))
    return output.getvalue() + "".join(f"{comment}\n" for comment in orphans.elements())


def _merged(old: Any, new: Any, listed: bool = False) -> Any:
    """`new`, in the very nodes of `old` wherever they agree, since those hold the comments and the style."""
    if isinstance(new, Mapping):
        if not isinstance(old, CommentedMap):
            old = CommentedMap()
            if listed and not any(isinstance(each, Mapping) for each in new.values()):
                old.fa.set_flow_style()
        for key in [key for key in old if key not in new]:
            del old[key]
        for key, each in new.items():
            old[key] = _merged(old.get(key), each)
        return old
    if isinstance(new, list | tuple):
        return _merged_list(old if isinstance(old, CommentedSeq) else CommentedSeq(), list(new))
    return old if old == new else new


def _merged_list(old: CommentedSeq, new: list[Any]) -> CommentedSeq:
    for index, each in enumerate(new):
        while len(old) > len(new) and old[index] != each and each in list(old)[index:]:
            del old[index]
        if index == len(old) or (len(old) < len(new) and old[index] != each and old[index] in new[index:]):
            old.insert(index, _merged(None, each, listed=True))
        else:
            old[index] = _merged(old[index], each, listed=True)
    while len(old) > len(new):
        del old[len(old) - 1]
    return old


def _comments(text: str) -> list[str]:
    """Comments are what lies between the tokens."""
    gaps, position = [], 0
    for token in yaml.scan(text, yaml.BaseLoader):
        gaps.append(text[position : token.start_mark.index])
        position = max(position, token.end_mark.index)
    return [comment.rstrip() for gap in gaps for comment in _COMMENT.findall(gap)]
