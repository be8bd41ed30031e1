"""F-structures in the style of LFG. A structure that fills two functions is written once, and has an index."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from wednesday.formats.layout import dependents, heading, one_line
from wednesday.results import Analysis, Proposition, Result, Word

SUBJ = "SUBJ"
PRO = "'pro'"
_FUNCTIONS = {"nsubj": SUBJ, "csubj": SUBJ}  # other relations keep their names
_DEEPEST_MARGIN = 200


@dataclass(eq=False)
class _Structure:
    features: list[tuple[str, str]] = field(default_factory=list)
    functions: "list[_Function]" = field(default_factory=list)
    node: str = ""  # of the net


class _Function(NamedTuple):
    name: str
    value: _Structure
    shared: bool = False  # if the value is written out elsewhere


def encode(result: Result, number: int) -> str:
    lines = [f"# {one_line(result.text)}"]
    for rank, analysis in enumerate(result.analyses, 1):
        lines += [f"# {heading(result, rank)}", *_lines(_Builder(analysis).build()), ""]
    return "\n".join(lines if result.analyses else [*lines, f"# {result.status}", ""]) + "\n"


class _Builder:
    def __init__(self, analysis: Analysis) -> None:
        self._analysis = analysis
        self._below = dependents(analysis)
        self._structures = {word.id: _Structure() for word in analysis.words}
        self._propositions: dict[int, Proposition] = {}
        for proposition in analysis.net.propositions:  # that of an idiom belongs to its topmost word
            tops = [each for each in proposition.words if analysis.words[each - 1].head not in proposition.words]
            if tops and tops[0] not in self._propositions:
                self._propositions[tops[0]] = proposition
                self._structures[tops[0]].node = proposition.node

    def build(self) -> _Structure:
        words, structures = self._analysis.words, self._structures
        sharing = [*self._discourse_functions(), *(arc for word in words for arc in self._further_functions(word))]
        for holder, name, value in sharing:
            structures[holder].functions.append(_Function(name, structures[value], shared=True))
        needed = {each for holder, _, value in sharing for each in (holder, value)} | self._propositions.keys()
        for word in words:
            structures[word.id].features[:0] = [(name.upper(), value) for name, value in word.feats.items()]
            if word.head:
                self._attach(word, whole=word.id in needed or word.upos == "PRON" or bool(self._below[word.id]))
        self._add_unexpressed()
        for word in words:
            structures[word.id].features.insert(0, self._predicate(word))
        return structures[self._below[0][0].id]

    def _attach(self, word: Word, whole: bool) -> None:
        """A word with no meaning of its own, such as an article, is only a feature of its head."""
        holder, name = self._structures[word.head], (word.function or word.deprel).upper()
        if whole:
            holder.functions.append(_Function(name, self._structures[word.id]))
        elif word.upos != "PUNCT":
            holder.features.append((name, _quoted(word.lemma)))

    def _discourse_functions(self) -> Iterator[tuple[int, str, int]]:
        """The topic of a question is its FOCUS. That of a relative clause, or a dislocated phrase, is a TOPIC."""
        words, tree = self._analysis.words, self._analysis.tree
        for phrase in tree:
            if phrase.function == "topic" and phrase.parent >= 0:
                clause = words[tree[phrase.parent].head - 1]
                kinds = {word.feats.get("PronType") for word in words[phrase.first - 1 : phrase.last]}
                relative = "Rel" in kinds or ("Int" not in kinds and clause.deprel.endswith("relcl"))
                yield clause.id, "TOPIC" if relative else "FOCUS", phrase.head
        yield from ((word.head, "TOPIC", word.id) for word in words if word.function == "dislocated")

    def _further_functions(self, word: Word) -> Iterator[tuple[int, str, int]]:
        """Control and other sharing, from the enhanced dependencies."""
        # A conjunct is already inside the first one, and a relative pronoun already fills its antecedent's function.
        said = set(self._analysis.words[word.head - 1].deps) if word.deprel == "conj" else set()
        said |= {(each.head, each.deprel) for each in self._analysis.words if (word.id, "ref") in each.deps}
        for head, relation in word.deps:
            if relation == "ref":
                yield word.id, "ANTECEDENT", head
            elif head not in (0, word.head) and (head, relation) not in said:
                universal = relation.partition(":")[0]
                yield head, _FUNCTIONS.get(universal, universal.upper()), word.id
        yield from ((word.id, "ANTECEDENT", each) for each in word.antecedents if (each, "ref") not in word.deps)

    def _add_unexpressed(self) -> None:
        """An argument that no word expresses is a `pro`: the subject, if that is missing."""
        expressed = {proposition.node for proposition in self._analysis.net.propositions}
        silent: dict[str, _Structure] = {}
        for word, proposition in sorted(self._propositions.items()):
            functions = self._structures[word].functions
            for role, node in proposition.arguments.items():
                if node not in expressed:
                    name = role.upper() if any(each.name == SUBJ for each in functions) else SUBJ
                    shared = node in silent
                    value = silent.setdefault(node, _Structure([("PRED", PRO)], node=node))
                    functions.insert(0, _Function(name, value, shared))

    def _predicate(self, word: Word) -> tuple[str, str]:
        proposition = self._propositions.get(word.id)
        if proposition is None:
            return ("PRED", PRO) if word.upos == "PRON" else ("FORM", _quoted(word.lemma))
        names = {_node(each.value): each.name for each in self._structures[word.id].functions}
        frame = [f"{names[node]}:{role}" if node in names else role for role, node in proposition.arguments.items()]
        return "PRED", _quoted(proposition.predicate + (f"<{', '.join(frame)}>" if frame else ""))


def _node(structure: _Structure) -> str:
    return structure.node or next((each.value.node for each in structure.functions if each.name == "ANTECEDENT"), "")


def _quoted(text: str) -> str:
    return f"'{one_line(text)}'"


def _lines(root: _Structure) -> list[str]:
    structures = [root]
    for structure in structures:
        structures += [each.value for each in structure.functions if not each.shared]
    uses = Counter([root, *(each.value for structure in structures for each in structure.functions)])
    indices = {each: f"#{index}" for index, each in enumerate((each for each in structures if uses[each] > 1), 1)}
    lines: list[str] = []
    # What opens a line, and its value. None closes a structure.
    pending: list[tuple[str, _Structure | str | None]] = [("", root)]
    while pending:
        opening, value = pending.pop()
        if value is None:
            lines[-1] += " ]"
        elif isinstance(value, str):
            lines.append(opening + value)
        else:
            opening += f"{indices[value]} [ " if value in indices else "[ "
            pairs: list[tuple[str, _Structure | str]] = [*value.features]
            pairs += [(each.name, indices[each.value] if each.shared else each.value) for each in value.functions]
            room, margin = max(len(name) for name, _ in pairs), " " * min(len(opening), _DEEPEST_MARGIN)
            rows = [(f"{margin if at else opening}{name:{room}} ", each) for at, (name, each) in enumerate(pairs)]
            pending += [("", None), *reversed(rows)]
    return lines
