"""What a listener makes of the words so far: a chain of open edges, read as one partial analysis."""

import math
from dataclasses import dataclass, replace
from typing import NamedTuple

from wednesday.analysis.assembly import assemble
from wednesday.analysis.constituents import Node, Unfolding
from wednesday.chart.edges import Derivation, Edge, Waiting
from wednesday.chart.lattice import LexicalItem
from wednesday.forest import Choice
from wednesday.grammar.networks import Role
from wednesday.idioms.entry import SUBJ
from wednesday.results import Net
from wednesday.stepping.edges import Impulse, Plain, open_impulses
from wednesday.strategies.scales import Scales
from wednesday.strategies.scene import Scene
from wednesday.strategies.supposing import Chain, Link

_LOOSE = (Role.TOPIC, None)  # the place of a topic that came in with its gap


@dataclass(frozen=True)
class Attachment(Plain):
    """How a word is taken. `head` and `function` are None and empty while the word that decides them is to come."""

    word: int
    form: str
    category: str
    role: str  # argument, modifier or topic; main if nothing has taken it
    function: str
    head: int | None
    clauses: tuple[int, ...]  # the Mains of the clauses that it is in, innermost first


@dataclass(frozen=True)
class Hypothesis(Plain):
    """The likeliest reading of the first words of a sentence, by the lexicon's likelihoods."""

    log_likelihood: float
    attachments: tuple[Attachment, ...]
    net: Net
    open: tuple[Impulse, ...]  # innermost first
    expected: tuple[str, ...]  # the categories that the innermost open phrase can take next

    @property
    def likelihood(self) -> float:
        return math.exp(self.log_likelihood)

    def revises(self, earlier: "Hypothesis") -> tuple[int, ...]:
        """The words that an earlier hypothesis took in another way."""
        pairs = zip(earlier.attachments, self.attachments, strict=False)
        return tuple(old.word for old, new in pairs if _gave_up(old, new))

    def crosses_a_clause(self, earlier: "Hypothesis") -> bool:
        """Whether a revised word has left the clause that it was in, which makes Delmonte's true garden path."""
        pairs = zip(earlier.attachments, self.attachments, strict=False)
        return any(_gave_up(old, new) and not {*old.clauses[:1]} <= {*new.clauses} for old, new in pairs)


def _gave_up(old: Attachment, new: Attachment) -> bool:
    if old.category != new.category or old.role not in (Role.MAIN.value, new.role):
        return True
    return old.head is not None and (old.head, old.function) != (new.head, new.function)


def read(scene: Scene, chain: Chain) -> Hypothesis:
    chart = scene.chart
    pieces = _pieces(chain, scene.scales)
    tops: list[Choice | LexicalItem] = list(pieces)
    unfolding = Unfolding(tops)
    by_position = {node.item.head: node for node in unfolding.nodes}
    places = {
        top.node: (place.role, by_position.get(place.host))
        for top, place in zip(unfolding.tops, pieces.values(), strict=True)
    }
    frames = [(link.edge, link.to.frame) for link in chain.links if link.edge and not link.leftward]
    return Hypothesis(
        log_likelihood=round(chain.log_likelihood, 6),
        attachments=tuple(each for node in unfolding.nodes for each in _attachments(node, places)),
        net=assemble(chart.grammar, chart.lattice, tops, 1.0).net,
        open=tuple(each for edge, frame in frames for each in open_impulses(frame, scene.word(edge.head))),
        expected=_expected(chain.links[0]),
    )


class _Place(NamedTuple):
    role: Role
    host: int  # the position of the nearest Main that the piece is under, or -1


def _pieces(chain: Chain, scales: Scales) -> dict[Choice, _Place]:
    """Derivations that cover the words, with the supposed mergers in them. An unseen word parts one from the next."""
    pieces: dict[Choice, _Place] = {}
    inner: Choice | None = None
    for at, link in enumerate(chain.links):
        own = _likeliest(link.edge, scales) if link.edge else None
        hosts = (each.edge.head for each in chain.links[at:] if each.edge and not each.leftward)
        place = _Place(link.arc.role if link.arc else Role.MAIN, next(hosts, -1))
        if inner and link.merger:
            inner = _supposed(link, *((inner, own) if link.leftward else (own, inner)))
        elif own and link.leftward:
            pieces[own] = place
        elif own or link.arc or not link.to.frame.lemma:
            if inner:
                pieces[inner] = place
            inner = own
    if inner:
        pieces[inner] = _Place(Role.MAIN, -1)
    used = {piece.edge.frame.topic for piece in pieces}  # these come with the piece whose gap they fill
    return {piece: place for piece, place in pieces.items() if piece.edge not in used}


def _supposed(link: Link, base: Choice | None, taken: Choice | None) -> Choice:
    assert link.merger and taken
    alternative = link.merger.alternative
    relation = alternative.relations[0] if alternative else ""
    derivation = Derivation(0.0, taken.derivation.task, base.edge if base else None, taken.edge, link.merger, relation)
    edge = replace((base or taken).edge, cat=link.merger.arc.target.space.name, frame=link.merger.frame, item=None)
    tails = (base, taken) if base else (taken,)
    return Choice(0.0, edge, derivation, tails, (0,) * len(tails))


def _likeliest(top: Edge, scales: Scales) -> Choice:
    """The best derivation without the learned weights; of equals, the one that the strategy found first."""
    chosen: dict[Edge, Choice] = {}
    pending = [top]
    while pending:
        edge = pending[-1]
        derivation = max(edge.derivations, key=scales.derivation)
        if missing := [tail for tail in derivation.tails if tail not in chosen]:
            pending += missing
        else:
            tails = tuple(chosen[tail] for tail in derivation.tails)
            chosen[pending.pop()] = Choice(edge.prior, edge, derivation, tails, (0,) * len(tails))
    return chosen[top]


def _attachments(node: Node, places: dict[Node, tuple[Role, Node | None]]) -> list[Attachment]:
    above: list[Node] = []
    next_up: Node | None = node
    while next_up and next_up not in above:
        above.append(next_up)
        next_up = next_up.incoming.host.node if next_up.incoming else places.get(next_up, _LOOSE)[1]
    clauses = tuple(each.id for each in above if any(impulse.function == SUBJ for impulse in each.impulses()))
    role, function, head = places.get(node, _LOOSE)[0], "", None
    if incoming := node.incoming:
        role = Role.MODIFIER if incoming.alternative.outward else Role.ARGUMENT
        function, head = incoming.alternative.function, incoming.host.node.id
    return [
        Attachment(number, word.form, node.item.reading.cat, role.value, function, head, clauses)
        for number, word in zip(node.ids, node.item.words, strict=True)
    ]


def _expected(newest: Link) -> tuple[str, ...]:
    at, frame = newest.to
    state = at.state if isinstance(at, Waiting) else newest.edge.state if newest.edge else None
    if state is None:
        return ()
    sought = [cat for cat, bits in frame.valency.seeking.items() if bits & frame.open and state.expected]
    return tuple(sorted({*state.takes, *sought}))
