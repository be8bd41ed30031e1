"""What a parse returns: plain, immutable data. docs/results.md describes each field."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Literal

if TYPE_CHECKING:
    import networkx as nx

Status = Literal["complete", "relaxed", "partial", "none", "refused"]
Span = tuple[int, int]


@dataclass(frozen=True, slots=True)
class Word:
    """A syntactic word, as UD has them. `head` 0 is the root; the words of a fused token share its offsets."""

    id: int
    form: str
    lemma: str
    upos: str
    feats: Mapping[str, str]
    head: int
    deprel: str
    deps: tuple[tuple[int, str], ...]
    start: int
    end: int
    function: str = ""  # the grammar's name for the impulse that attached it; empty for a join between fragments
    antecedents: tuple[int, ...] = ()  # the words that a pronoun may stand for


@dataclass(frozen=True, slots=True)
class Proposition:
    node: str
    predicate: str
    arguments: Mapping[str, str]
    words: tuple[int, ...]

    def __str__(self) -> str:
        arguments = ", ".join(f"{role}={node}" for role, node in self.arguments.items())
        return f"{self.node}: {self.predicate}" + (f"({arguments})" if arguments else "")


@dataclass(frozen=True, slots=True)
class Net:
    """A semantic net. Its string is the logical form, one proposition a line."""

    main: str
    propositions: tuple[Proposition, ...]

    def __str__(self) -> str:
        return "\n".join(map(str, self.propositions))

    def _repr_svg_(self) -> str:
        from wednesday.drawing import net

        return str(net(self))

    def to_networkx(self) -> "nx.MultiDiGraph[str]":
        """Nodes have `predicates` and `words`, edges have a `role`, and the graph has its `main`."""
        import networkx as nx

        graph: nx.MultiDiGraph[str] = nx.MultiDiGraph(main=self.main)
        nodes = [self.main, *(node for each in self.propositions for node in (each.node, *each.arguments.values()))]
        graph.add_nodes_from((node, {"predicates": [], "words": []}) for node in nodes)
        for each in self.propositions:
            graph.nodes[each.node]["predicates"].append(each.predicate)
            graph.nodes[each.node]["words"] += each.words
            for role, node in each.arguments.items():
                graph.add_edge(each.node, node, role=role)
        return graph


@dataclass(frozen=True, slots=True)
class Phrase:
    """A constituent over the words `first` to `last`. `parent` is an index into `Analysis.tree`, or -1."""

    cat: str
    function: str
    first: int
    last: int
    head: int
    parent: int


@dataclass(frozen=True, slots=True)
class Chunk:
    """The words `first` to `last`: a phrase up to its head."""

    cat: str
    first: int
    last: int
    head: int


@dataclass(frozen=True, slots=True)
class IdiomUse:
    """An idiom in one analysis."""

    name: str
    meaning: str
    words: tuple[int, ...]
    spans: tuple[Span, ...]
    kind: str = "idiom"
    slots: Mapping[str, tuple[int, ...]] = field(default_factory=dict)
    departures: tuple[str, ...] = ()


@dataclass(frozen=True, slots=True)
class IdiomCandidate:
    """An idiom that some analysis in the chart uses, with the share of those that do."""

    name: str
    meaning: str
    spans: tuple[Span, ...]
    probability: float
    kind: str = "idiom"
    slots: Mapping[str, Span] = field(default_factory=dict)  # in the likeliest of those analyses, as are
    departures: tuple[str, ...] = ()  # these


@dataclass(frozen=True, slots=True)
class Relaxation:
    """A named constraint that an analysis breaks, and the words between which it does."""

    constraint: str
    words: tuple[int, ...]


@dataclass(frozen=True, slots=True)
class Factor:
    """One term of an analysis's log weight. Terms that cost nothing are left out."""

    kind: str
    words: tuple[int, ...]
    weight: float


@dataclass(frozen=True, slots=True)
class Analysis:
    likelihood: float
    words: tuple[Word, ...]
    net: Net
    idioms: tuple[IdiomUse, ...] = ()
    relaxed: tuple[Relaxation, ...] = ()
    tree: tuple[Phrase, ...] = ()
    factors: tuple[Factor, ...] = ()

    def _repr_svg_(self) -> str:
        from wednesday.drawing import sheet

        return str(sheet(self))

    def to_networkx(self) -> "nx.MultiDiGraph[int]":
        """The enhanced dependencies, from head to dependent. Node 0 is the root."""
        import networkx as nx

        graph: nx.MultiDiGraph[int] = nx.MultiDiGraph()
        for word in self.words:
            graph.add_node(word.id, form=word.form, lemma=word.lemma, upos=word.upos)
            for head, relation in word.deps:
                graph.add_edge(head, word.id, relation=relation)
        return graph


@dataclass(frozen=True, slots=True)
class Diagnosis:
    """The likeliest reason why a sentence is not `complete`."""

    cause: str
    message: str
    spans: tuple[Span, ...] = ()

    def __str__(self) -> str:
        return self.message


@dataclass(frozen=True, slots=True)
class Stats:
    tasks: int = 0
    edges: int = 0
    sleeping: int = 0
    awakened: int = 0
    penetrance: float = 0.0


@dataclass(frozen=True, slots=True)
class Block:
    """The lines of CoNLL-U that a sentence was read from."""

    comments: tuple[str, ...]
    rows: tuple[tuple[str, ...], ...]


@dataclass(frozen=True, slots=True)
class Result:
    """The outcome for one sentence, best analysis first."""

    text: str
    language: str
    status: Status
    pruned: bool = False
    analyses: tuple[Analysis, ...] = ()
    idioms: tuple[IdiomCandidate, ...] = ()
    diagnosis: Diagnosis | None = None
    stats: Stats = Stats()
    chunks: tuple[Chunk, ...] = field(default=(), compare=False)  # they follow from the best analysis
    source: Block | None = None

    @property
    def best(self) -> Analysis | None:
        return self.analyses[0] if self.analyses else None

    def _repr_svg_(self) -> str:
        from wednesday.drawing import sheet

        return str(sheet(self))

    def format(self, name: str = "text", number: int = 1) -> str:
        """The record that `--format name` prints for the sentence with this number."""
        from wednesday.formats import encoder

        return encoder(name)(self, number)

    @staticmethod
    def from_json(line: str | bytes) -> "Result":
        """Reads back a line of `--format json`."""
        from wednesday.formats.json import decode

        return decode(line)
