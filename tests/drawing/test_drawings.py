import subprocess
import sys
from dataclasses import replace
from itertools import combinations
from xml.etree import ElementTree

import pytest
from grammars import load
from hypothesis import given, settings
from hypothesis import strategies as st

import wednesday
from wednesday import drawing
from wednesday.drawing.canvas import width_of
from wednesday.editing import Editor
from wednesday.results import Net, Proposition

AMBIGUOUS = "the sage sees the dancer with a telescope"
LONG = (
    "Il presidente della società ha detto ieri che i nuovi operai, che nessuno conosce, "
    "prenderanno il toro per le corna quando il governo avrà approvato la legge."
)
VIEWS = [drawing.dependencies, drawing.tree, drawing.fstructure]


def labels(picture):
    """Each text with its box: left, top, right, bottom."""

    def walk(node, dx, dy):
        x, y = map(float, node.get("transform", "(0,0)").partition("(")[2][:-1].split(","))
        if node.tag.endswith("text") and node.text:
            size = float(node.get("font-size"))
            width = width_of(node.text, size, "font-weight" in node.attrib)
            left = dx + float(node.get("x")) - width * {"start": 0, "middle": 0.5, "end": 1}[node.get("text-anchor")]
            base = dy + float(node.get("y"))
            yield node.text, (left, base - 0.75 * size, left + width, base + 0.2 * size)
        for child in node:
            yield from walk(child, dx + x, dy + y)

    return list(walk(ElementTree.fromstring(str(picture)), 0, 0))


def texts(picture):
    return [text for text, _ in labels(picture)]


def marked(picture):
    groups = ElementTree.fromstring(str(picture)).iter("{http://www.w3.org/2000/svg}g")
    return [group for group in groups if "differs" in group.get("class", "")]


def assert_legible(picture):
    boxes = labels(picture)
    assert boxes
    for text, (left, top, right, bottom) in boxes:
        assert left >= 0 and top >= 0 and right <= picture.width and bottom <= picture.height, text
    for (one, a), (other, b) in combinations(boxes, 2):
        assert a[2] <= b[0] or b[2] <= a[0] or a[3] <= b[1] or b[3] <= a[1], f"{one} overlaps {other}"


@pytest.fixture(scope="module")
def two(toy):
    first, second = toy.parse(AMBIGUOUS, n=2).analyses
    return first, second


def test_arcs_show_each_word_and_relation(two):
    shown = texts(drawing.dependencies(two[0]))
    assert all(word.form in shown and word.deprel in shown for word in two[0].words)


def test_a_tree_shows_spaces_and_functions(two):
    assert {"s", "np", "pp", "subj", "obj", "telescope"} <= set(texts(drawing.tree(two[0])))


def test_an_fstructure_tags_what_fills_two_functions(italian):
    shown = texts(drawing.fstructure(italian.parse("Maria promette di partire.").best))
    assert {"PRED", "‘promettere’", "SUBJ"} <= set(shown)
    assert shown.count("1") == 2


def test_a_net_shows_predicates_and_roles(two):
    assert {"see", "sage", "with", "agent", "ground"} <= set(texts(drawing.net(two[0].net)))


@pytest.mark.parametrize("view", VIEWS)
def test_only_a_difference_is_marked(two, view):
    assert marked(view(two[0], two[1]))
    assert not marked(view(two[0], two[0])) and not marked(view(two[0]))


def test_the_difference_is_the_attachment_alone(two):
    assert len(marked(drawing.dependencies(*two))) == len(marked(drawing.net(two[0].net, two[1].net))) == 1
    assert drawing.changes(two[1], two[0]) == ["telescope: nmod of dancer"]
    (node,) = drawing.differing_nodes(two[0].net, two[1].net)
    assert [each.predicate for each in two[0].net.propositions if each.node == node] == ["with"]


@pytest.mark.parametrize(
    ("entry", "expected"),
    [
        ("shine: [intransitive, intransitive predicate=excel]", "sense excel"),
        ("shine: [intransitive, {is: intransitive predicate=shine, functions: {subj: aim}}]", "moon: aim of shine"),
        ("moon: [noun Gender=Fem, noun Gender=Masc predicate=moon]", "moon: Gender=Masc"),
    ],
)
def test_analyses_with_the_same_dependencies_are_told_apart(entry, expected):
    parser = load(f"features: {{Gender: Fem Masc}}\nwords:\n  {entry}", "toy")
    first, second = parser.parse("the moon shines", n=2).analyses
    assert drawing.changes(second, first) == [expected]


@pytest.mark.parametrize("text", ["Piove.", LONG, "di che il , ma ( se", "Dammelo!"])
def test_nothing_overlaps_on_a_sheet(italian, text):
    assert_legible(drawing.sheet(italian.parse(text), full=True))


@pytest.mark.parametrize("lang", ["it", "en", "de", "toy"])
def test_nothing_overlaps_in_a_built_in_network(lang):
    catalogue = Editor(lang).catalogue
    for name in catalogue.names("spaces"):
        states = catalogue.space(name).states
        picture = drawing.network(name, states)
        assert_legible(picture)
        assert str(picture).count('class="transition"') == sum(map(len, states.values()))


STATES = st.sampled_from(["start", "a", "b", "a-long-name", "end"])
ARCS = st.one_of(
    st.just({"exit": "1"}),
    st.fixed_dictionaries({"jump": STATES}),
    st.fixed_dictionaries({"main": st.sampled_from(["", "v", "np pp ap advp sub relative"]), "to": STATES}),
)


@settings(max_examples=60)
@given(st.dictionaries(STATES, st.lists(ARCS, max_size=4), min_size=1))
def test_any_draft_of_a_network_is_legible(states):
    assert_legible(drawing.network("s", states))


def test_an_arc_of_no_kind_is_refused():
    with pytest.raises(wednesday.InputError, match="needs one of main"):
        drawing.network("s", {"start": [{"to": "end"}]})


NODES = st.sampled_from([f"n{number}" for number in range(6)])
ROLES = st.dictionaries(st.sampled_from(["agent", "theme", "circumstance"]), NODES)


@settings(max_examples=60)
@given(
    st.lists(st.builds(Proposition, NODES, st.sampled_from(["a", "long-predicate"]), ROLES, st.just(())), max_size=7)
)
def test_any_net_is_legible_cycles_and_all(propositions):
    assert_legible(drawing.net(Net("n0", tuple(propositions))))


def test_activation_marks_spawning_and_failure(italian):
    def picture(text):
        trace = italian.trace_idioms(text)
        (story,) = (story for story in trace.stories() if story[0].idiom == "prendere il toro per le corna")
        assert_legible(drawing.activation(trace, story))
        return texts(drawing.activation(trace, story))

    assert {"threshold 10", "▲ spawned", "✓ completed"} <= set(picture("Maria prese il toro per le corna."))
    assert [text for text in picture("Maria prese il toro per la coda.") if text[0] in "✓✗"] == ["✗ removed"]


@given(st.text(max_size=12))
@settings(max_examples=40)
def test_any_text_stays_text(two, text):
    words = tuple(replace(word, form=f'<a b="{text}">', lemma="\ud800&") for word in two[0].words)
    root = ElementTree.fromstring(str(drawing.sheet(replace(two[0], words=words), full=True)))
    assert {node.tag.rpartition("}")[2] for node in root.iter()} <= {
        "svg",
        "g",
        "title",
        "text",
        "rect",
        "path",
        "polygon",
    }


def test_notebooks_get_pictures(toy):
    result = toy.parse("the moon shines")
    for subject in (result, result.best, result.best.net, drawing.tree(result.best)):
        assert "moon" in texts(subject._repr_svg_())


def test_a_result_without_analyses_shows_why(toy):
    assert any("no words" in text for text in texts(toy.parse("")._repr_svg_()))


def test_the_svg_format_has_a_document_on_each_line():
    command = [sys.executable, "-m", "wednesday", "parse", "--lang", "toy", "--format", "svg", "--input", "lines"]
    done = subprocess.run(command, input="the moon shines\nsages love dancers\n", capture_output=True, encoding="utf-8")
    first, second = done.stdout.splitlines()
    assert "‘shine’" in texts(first) and "‘love’" in texts(second)
    assert ".html" in done.stderr
