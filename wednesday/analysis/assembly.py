"""Puts an `Analysis` together from a derivation, or from the derivations of some fragments."""

from collections.abc import Iterator

from wednesday.analysis import binding, dependencies
from wednesday.analysis.constituents import Constituent, Node, Unfolding
from wednesday.analysis.net import Replay
from wednesday.analysis.substitution import Substitution
from wednesday.chart.edges import Derivation, Edge
from wednesday.chart.lattice import Lattice, LexicalItem
from wednesday.forest import Choice, Forest
from wednesday.grammar import Grammar
from wednesday.results import Analysis, Factor, Net, Phrase, Relaxation, Word

DIGITS = 6


def assemble(grammar: Grammar, lattice: Lattice, tops: list[Choice | LexicalItem], likelihood: float) -> Analysis:
    unfolding = Unfolding(tops)
    nodes = unfolding.nodes
    idioms = Substitution.all_in(nodes)
    replay = _replay(grammar, nodes, idioms)
    arcs = dependencies.basic(nodes, lattice.context)
    arcs |= {clause: (noun, arcs[clause][1]) for clause, noun in replay.extraposed.items()}
    deps = dependencies.enhanced(arcs, replay)
    pronouns = binding.antecedents(replay, binding.bind_reflexives(replay), deps)
    root = next(node for node, (head, _) in arcs.items() if head is None)
    analysis = Analysis(
        likelihood=likelihood,
        words=tuple(
            word
            for node in nodes
            for word in _words(grammar, lattice, node, arcs[node], deps[node], pronouns.get(node, ()))
        ),
        net=replay.net(root),
        idioms=tuple(idiom.use() for idiom in idioms),
        relaxed=tuple(sorted(_relaxations(unfolding), key=lambda each: (each.words, each.constraint))),
        tree=_tree(unfolding),
        factors=tuple(sorted(_factors(unfolding, lattice), key=lambda each: (each.words, each.kind))),
    )
    unfolding.release()
    return analysis


def edge_net(grammar: Grammar, edge: Edge) -> Net:
    """The net of any edge that has its Main, by its best derivation. An idiom stays literal until it is complete."""
    choice = Forest([edge]).best()
    assert choice
    unfolding = Unfolding([choice])
    idioms = [idiom for idiom in Substitution.all_in(unfolding.nodes) if idiom.process.complete]
    return _replay(grammar, unfolding.nodes, idioms).net(unfolding.tops[0].node)


def _replay(grammar: Grammar, nodes: list[Node], idioms: list[Substitution]) -> Replay:
    replay = Replay(nodes, grammar.functions)
    for idiom in idioms:
        idiom.substitute(replay)
    replay.run()
    for idiom in idioms:
        idiom.bind(replay)
    return replay


def _words(
    grammar: Grammar,
    lattice: Lattice,
    node: Node,
    arc: dependencies.Arc,
    deps: list[dependencies.Arc],
    antecedents: tuple[int, ...],
) -> Iterator[Word]:
    item, (head, relation) = node.item, arc
    for number, word in zip(node.ids, item.words, strict=True):
        own = lattice.likeliest(word) if item.inner else item
        lemma, span = own.reading.lemma, (word.token.start, word.token.end)
        if number != node.id:
            inner_head, name = item.inner[word.position]
            above = node.id + inner_head - item.head
            yield Word(
                number, word.form, lemma, own.upos, _feats(grammar, own, None), above, name, ((above, name),), *span
            )
            continue
        feats = _feats(grammar, own, node.projections[min(1, len(node.projections) - 1)])
        enhanced = tuple(sorted({(above.id if above else 0, name) for above, name in deps}))
        function = node.incoming.alternative.function if node.incoming else ""
        yield Word(
            number,
            word.form,
            lemma,
            own.upos,
            feats,
            head.id if head else 0,
            relation,
            enhanced,
            *span,
            function,
            antecedents,
        )


def _feats(grammar: Grammar, item: LexicalItem, phrase: Constituent | None) -> dict[str, str]:
    """A disjunctive feature is shown only where agreement has settled it."""
    feats = {}
    for name, value in sorted(item.reading.inflection.items()):
        if name in grammar.hidden:
            continue
        if "|" not in value:
            feats[name] = value
        elif phrase and phrase.edge:
            left = set(grammar.features.values(phrase.edge.frame.features, name)).intersection(value.split("|"))
            if len(left) == 1:
                feats[name] = left.pop()
    return feats


def _tree(unfolding: Unfolding) -> tuple[Phrase, ...]:
    spans: dict[Constituent, tuple[int, int]] = {}
    for each in reversed(unfolding.constituents):
        if each.item:
            spans[each] = (each.node.ids[0], each.node.ids[-1])
        if each.parent:
            first, last = spans.get(each.parent, spans[each])
            spans[each.parent] = (min(first, spans[each][0]), max(last, spans[each][1]))
    # The sort is stable, so of two constituents over the same words the parent stays first.
    ordered = sorted(unfolding.constituents, key=lambda each: (spans[each][0], -spans[each][1]))
    index = {each: number for number, each in enumerate(ordered)}
    return tuple(
        Phrase(_cat(each), each.function, *spans[each], each.node.id, index[each.parent] if each.parent else -1)
        for each in ordered
    )


def _cat(constituent: Constituent) -> str:
    return constituent.edge.cat if constituent.edge else constituent.node.item.reading.cat


def _parties(unfolding: Unfolding) -> Iterator[tuple[tuple[int, ...], Derivation]]:
    """Each step with the words that it concerns: the Main's, then the dependent's."""
    for each in unfolding.constituents:
        dependents = {at.derivation: (at.dependent.node.id,) for at in each.attachments if at.dependent}
        for derivation in each.derivations:
            yield (each.node.id, *dependents.get(derivation, ())), derivation


def _relaxations(unfolding: Unfolding) -> Iterator[Relaxation]:
    for words, derivation in _parties(unfolding):
        if derivation.merger:
            yield from (Relaxation(name, words) for name, _ in derivation.merger.relaxed)


def _factors(unfolding: Unfolding, lattice: Lattice) -> Iterator[Factor]:
    for words, derivation in _parties(unfolding):
        for kind, weight in factors(derivation, lattice.context.position_share).items():
            if weight := round(weight, DIGITS):
                yield Factor(kind, words, weight)


def factors(derivation: Derivation, position_share: float) -> dict[str, float]:
    """The terms of one step's weight, by name."""
    merger = derivation.merger
    if merger is None:
        return {
            "reading": derivation.weight - derivation.context - derivation.idiom,
            "idiom": derivation.idiom,
            "context": derivation.context,
        }
    return {
        "transition": merger.arc.weight,
        "obligatoriness": merger.obligatoriness,
        "position": merger.position * position_share,
        "selection": merger.selection,
        "relaxation": sum(weight for _, weight in merger.relaxed),
        "idiom": merger.idiom,
        "context": derivation.context,
    }
