"""What one analysis has and another lacks. Words are matched by their place in the text, since ids may differ."""

from collections.abc import Hashable, Mapping
from typing import TypeVar

from wednesday.results import Analysis, Net, Word

Part = TypeVar("Part")


def changes(analysis: Analysis, against: Analysis) -> list[str]:
    """In a few words each, what sets it apart: literal readings and attachments, or else readings, or else meaning."""
    forms, idioms = {word.id: word.form for word in analysis.words}, {idiom.name for idiom in analysis.idioms}
    moved = attachments(analysis, against)
    found = ["literal"] if any(idiom.name not in idioms for idiom in against.idioms) else []
    found += [
        f"{word.form}: {word.function or word.deprel}" + (f" of {forms[word.head]}" if word.head in forms else "")
        for word in analysis.words
        if word.id in moved
    ]
    return found or _rereadings(analysis, against) or _meanings(analysis, against)


def _rereadings(analysis: Analysis, against: Analysis) -> list[str]:
    """Where the lemma and the part of speech are the same, the features that are not."""
    theirs, reread = {_place(word): word for word in against.words}, words(analysis, against)
    found = []
    for word in (word for word in analysis.words if word.id in reread):
        other = theirs.get(_place(word))
        alike = other is not None and (other.lemma, other.upos) == (word.lemma, word.upos)
        features = sorted(word.feats.items() - other.feats.items()) if other and alike else []
        found.append(f"{word.form}: " + (" ".join(map("=".join, features)) or f"{word.lemma}, {word.upos}"))
    return found


def _meanings(analysis: Analysis, against: Analysis) -> list[str]:
    """Another sense of a word, or else another filler of a role."""
    parts, net = propositions(analysis.net, against.net), analysis.net.propositions
    predicates = {each.node: each.predicate for each in reversed(net)}
    return [f"sense {each.predicate}" for each in net if (each.node, "") in parts] or [
        f"{predicates.get(node, 'unsaid')}: {role} of {each.predicate}"
        for each in net
        for role, node in each.arguments.items()
        if (each.node, role) in parts
    ]


def differing_nodes(net: Net, against: Net) -> set[str]:
    """The nodes of which `against` says something else."""
    return {node for node, _ in propositions(net, against)}


def words(analysis: Analysis, against: Analysis | None) -> set[int]:
    """The ids of the words that are read differently."""
    return _only(_readings(analysis), _readings(against)) if against else set()


def attachments(analysis: Analysis, against: Analysis | None) -> set[int]:
    """The ids of the words with another head, relation or function."""
    return _only(_attachments(analysis), _attachments(against)) if against else set()


def dependencies(analysis: Analysis, against: Analysis | None) -> set[tuple[int, int, str]]:
    """Enhanced dependencies, as dependent, head and relation."""
    return _only(_dependencies(analysis), _dependencies(against)) if against else set()


def phrases(analysis: Analysis, against: Analysis | None) -> set[int]:
    """Indexes into the tree."""
    return _only(_phrases(analysis), _phrases(against)) if against else set()


def propositions(net: Net, against: Net | None) -> set[tuple[str, str]]:
    """Nodes with a role that leads elsewhere, or with "" for another predicate."""
    return _only(_propositions(net), _propositions(against)) if against else set()


def _only(ours: Mapping[Part, Hashable], theirs: Mapping[Part, Hashable]) -> set[Part]:
    shared = set(theirs.values())
    return {part for part, description in ours.items() if description not in shared}


def _places(analysis: Analysis) -> dict[int, Hashable]:
    return {word.id: _place(word) for word in analysis.words}


def _place(word: Word) -> Hashable:
    return word.start, word.form


def _readings(analysis: Analysis) -> dict[int, Hashable]:
    idioms = {word: idiom.name for idiom in analysis.idioms for word in idiom.words}
    return {
        word.id: (_place(word), word.lemma, word.upos, frozenset(word.feats.items()), idioms.get(word.id))
        for word in analysis.words
    }


def _attachments(analysis: Analysis) -> dict[int, Hashable]:
    at = _places(analysis)
    return {word.id: (at[word.id], at.get(word.head), word.deprel, word.function) for word in analysis.words}


def _dependencies(analysis: Analysis) -> dict[tuple[int, int, str], Hashable]:
    at = _places(analysis)
    return {
        (word.id, head, relation): (at[word.id], at.get(head), relation)
        for word in analysis.words
        for head, relation in word.deps
    }


def _phrases(analysis: Analysis) -> dict[int, Hashable]:
    at = _places(analysis)
    return {i: (each.cat, each.function, at[each.first], at[each.last]) for i, each in enumerate(analysis.tree)}


def _propositions(net: Net) -> dict[tuple[str, str], Hashable]:
    meaning = {each.node: (each.predicate, each.words) for each in reversed(net.propositions)}
    parts: dict[tuple[str, str], Hashable] = {(node, ""): each for node, each in meaning.items()}
    for each in net.propositions:
        parts |= {(each.node, role): (meaning[each.node], role, meaning.get(to)) for role, to in each.arguments.items()}
    return parts
