"""What holds of every grammar and every sentence."""

import random
from itertools import pairwise, permutations

import pytest
from drawn import cases, written
from grammars import chart_of, finish, load, start
from hypothesis import Phase, given, settings
from hypothesis import strategies as st

from wednesday.chart.edges import Frame

VALUES = {"Number": ["Sing", "Plur"], "Person": ["1", "2", "3"], "Gender": ["Masc", "Fem", "Neut"]}
feature_sets = st.fixed_dictionaries(
    {}, optional={name: st.sets(st.sampled_from(values), min_size=1) for name, values in VALUES.items()}
)
few = settings(max_examples=8, phases=[Phase.generate])


@pytest.fixture(scope="module")
def merged():
    """Merges fillers with a Main, each by a function of its own, and gives the Main's features; None on a clash."""
    parser = load("""
        settings: {root: s}
        features: {Number: Sing Plur, Person: 1 2 3, Gender: Masc Fem Neut}
        words:
          main:
            cat: v
            impulses:
              f0: {cat: c0, agree: Number Person}
              f1: {cat: c1, agree: Person Gender}
              f2: {cat: c2, agree: Number Gender}
          filler: [{cat: c0}, {cat: c1}, {cat: c2}]
        spaces:
          s: {states: {start: [{main: v, to: rest}], rest: [{argument: $EXP}, EXIT]}}
    """)
    chart = start(parser, "main filler").chart
    features, (arc,) = chart.grammar.features, chart.grammar.root.states["rest"].expected
    frames = {item.reading.cat: Frame.of(item.reading) for item in chart.lattice.items}

    def having(cat, sets):
        return frames[cat]._replace(features=features.constraint({name: "|".join(sets[name]) for name in sets}))

    def merge(own, fillers):
        main = having("v", own)
        for number, sets in fillers:
            if not (mergers := chart.clerk.merge(arc, main, f"c{number}", having(f"c{number}", sets), False)):
                return None
            main = mergers[0].frame
        return {name: set(features.values(main.features, name)) for name in VALUES}

    return merge


@given(feature_sets, st.tuples(feature_sets, feature_sets, feature_sets))
def test_unification_is_independent_of_order(merged, own, fillers):
    first, *others = (merged(own, order) for order in permutations(enumerate(fillers)))
    assert all(other == first for other in others)


@given(feature_sets, st.tuples(feature_sets, feature_sets, feature_sets))
def test_unification_is_monotonic(merged, own, fillers):
    steps = [merged(own, list(enumerate(fillers))[:count]) for count in range(4)]
    for earlier, later in pairwise(steps):
        assert later is None or (earlier is not None and all(later[name] <= earlier[name] for name in VALUES))


@given(feature_sets, feature_sets)
def test_unification_is_intersection(merged, own, filler):
    expected = {name: own.get(name, set(values)) for name, values in VALUES.items()}
    for name in ("Number", "Person"):
        expected[name] = expected[name] & filler.get(name, expected[name])
    assert merged(own, [(0, filler)]) == (expected if all(expected.values()) else None)


def test_sleeping_edges_lose_nothing_and_save_edges():
    totals = [0, 0]

    @few
    @given(cases(sentences=4))
    def compare(case):
        parser = load(written(case[0]))
        for text in case[1]:
            confirmed, bottom_up = (start(parser, text, profile="strict") for _ in range(2))
            for vertex in range(len(bottom_up.chart.vertices)):
                bottom_up.chart.wish(vertex, bottom_up.chart.grammar.networks.space_bits)
            one, other = (finish(parser, text, search, n=20, profile="strict") for search in (confirmed, bottom_up))
            assert one.analyses == other.analyses
            assert one.stats.edges <= other.stats.edges
            totals[0] += one.stats.edges
            totals[1] += other.stats.edges

    compare()
    assert totals[0] < 0.9 * totals[1]


def shuffled(data, dice):
    """Mappings in another order. Lists keep theirs, which ranks senses."""
    if isinstance(data, list):
        return [shuffled(each, dice) for each in data]
    if isinstance(data, dict):
        return {key: shuffled(data[key], dice) for key in dice.sample(list(data), len(data))}
    return data


@few
@given(cases(sentences=4), st.integers())
def test_the_order_of_entries_and_files_changes_nothing(case, seed):
    (grammar, sentences), dice = case, random.Random(seed)
    files = [{}, {}, {}]
    for section, entries in shuffled(grammar, dice).items():
        for name, entry in entries.items():
            dice.choice(files).setdefault(section, {})[name] = entry
    one, other = load(written(grammar)), load({f"lexicon/{i}.yaml": written(file) for i, file in enumerate(files)})
    for text in sentences:
        assert one.parse(text, n=10) == other.parse(text, n=10)


def assert_is_a_tree(analysis):
    heads = {word.id: word.head for word in analysis.words}
    assert list(heads) == list(range(1, len(heads) + 1))
    assert list(heads.values()).count(0) == 1
    for word in heads:
        for _ in heads:
            word = heads.get(word, word)
        assert word == 0


PIECES = st.sampled_from(["il ", "che ", "dammelo ", "nei ", "l'", ", ", '"', "(", ".", "è ", "e ", "a causa del "])


@settings(max_examples=40)
@given(st.lists(PIECES | st.text(st.characters(), max_size=4), max_size=7).map("".join))
def test_any_string_gives_a_result(italian, toy, text):
    for parser in (italian, toy):
        result = parser.parse(text, max_tasks=500)
        assert result.status == "refused" or result.best
        for analysis in result.analyses:
            assert_is_a_tree(analysis)


@pytest.mark.parametrize(
    "text",
    [
        "," * 500,
        "Vedo " + " e ".join(["cani"] * 200) + ".",
        "Dice che " * 150 + "piove.",
        "(" * 200 + "piove" + ")" * 200,
        "Vedo la casa " + "di Maria " * 200,
    ],
    ids=["commas", "conjuncts", "complements", "brackets", "attachments"],
)
def test_hard_input_stays_within_the_budget(italian, text):
    result = italian.parse(text, max_tasks=1500)
    assert result.stats.tasks <= 1500
    assert_is_a_tree(result.best)


def test_nesting_is_not_bounded_by_the_stack():
    parser = load("""
        settings: {root: s}
        words: {very: {cat: w, functions: {arg: arg}, impulses: {arg: {must: 1, cat: s}}}, good: {cat: w}}
        spaces: {s: {states: {start: [{main: w, to: rest}], rest: [{argument: $EXP}, EXIT]}}}
    """)
    text = "very " * 1500 + "good"  # past the parser's own limit, and past Python's on recursion
    result = finish(parser, text, start(parser, text), n=2)
    assert result.status == "complete"
    assert [word.head for word in result.best.words] == list(range(1501))


def test_packing_keeps_the_chart_polynomial(toy):
    text = "the sage sees the dancer" + " with a telescope" * 12  # 742,900 analyses
    assert len(chart_of(toy, text).edges) < 1000


def test_a_cut_search_says_so(toy):
    text = "the sage sees the dancer with a telescope"
    assert toy.parse(text, max_tasks=10).pruned
    assert not toy.parse(text, exhaustive=True).pruned
