import subprocess
import sys

import pytest

from wednesday.workbench.bench import Bench

AMBIGUOUS = "the sage sees the dancer with a telescope"
KINDS = ["word", "inactive", "active", "sleeping", "idiomatic"]


def order(client, run):
    return [task["id"] for task in client.call("agenda", run=run)["tasks"]]


def test_each_view_of_each_analysis(client):
    run = client.call("start", lang="toy", text=AMBIGUOUS, analyses="all")["id"]
    first, second = client.call("result", run=run)["analyses"]
    assert first["likelihood"] > second["likelihood"] and second["changes"] == ["telescope: nmod of dancer"]
    for view in ("dependencies", "tree", "fstructure", "net"):
        assert "differs" in client.call("view", run=run, view=view, rank=1, against=0)["svg"]
    lines = client.call("view", run=run, view="logic", against=1)["lines"]
    assert ["with(" in line["text"] for line in lines] == [line["differs"] for line in lines]
    assert "has 2 analyses" in client.refusal("view", run=run, view="tree", rank=2)


def test_every_strategy_can_be_stepped_to_the_end(client):
    for strategy in client.call("setup")["strategies"]:
        run = client.call("start", lang="toy", text=AMBIGUOUS, strategy=strategy, stepping=True)["id"]
        assert client.call("result", run=run)["status"] == "running"
        for move in ("step", "word", "back", "analysis", "undo", "finish"):
            client.call("advance", run=run, move=move)
            client.call("agenda", run=run)
        assert client.call("result", run=run)["status"] == "complete"


@pytest.mark.parametrize(
    ("edit", "expected"),
    [("before", "0312"), ("after", "0132"), ("switch", "0321"), ("next", "3012"), ("delete", "012")],
)
def test_edits_of_the_agenda_and_their_undoing(client, edit, expected):
    run = client.call("start", lang="toy", text="sages see a moon", strategy="breadth-first", stepping=True)["id"]
    before = order(client, run)
    client.call("schedule", run=run, edit=edit, task=before[3], other=before[1])
    assert order(client, run) == [before[int(place)] for place in expected] + before[4:]
    client.call("advance", run=run, move="undo")
    assert order(client, run) == before
    assert "no task 999" in client.refusal("schedule", run=run, edit=edit, task=999, other=before[1])


def test_the_filters_of_the_chart(client):
    run = client.call("start", lang="toy", text=AMBIGUOUS, analyses="all")["id"]

    def edges(**filters):
        return client.call("chart", run=run, **{"kinds": KINDS} | filters)["edges"]

    assert {edge["kind"] for edge in edges()} == {"word", "inactive", "active", "sleeping"}
    assert [edge["text"] for edge in edges(kinds=["inactive"], category="pp")] == ["with a telescope"]
    assert all(edge["start"] <= 2 < max(edge["end"], edge["start"] + 1) for edge in edges(word=2))
    used = {edge["text"] for edge in edges(category="np") if edge["used"]}
    assert used == {"the sage", "the dancer", "a telescope"}
    for edge in edges():
        assert client.call("edge", run=run, edge=edge["id"])["counts"]["alike"] == edge["count"]


def test_a_grammar_broken_by_hand_is_reported_until_it_is_mended(client):
    client.call("set-word", lang="toy", name="sun", senses=["noun"])
    file = client.folder / "lexicon" / "words.yaml"
    file.write_text("words: {sun: nuon}")
    assert 'did you mean "noun"? (words.yaml:1)' in client.refusal("start", lang="toy", text="suns shine")
    file.write_text("words: {sun: noun}")
    assert client.call("start", lang="toy", text="suns shine")["finished"]


def test_with_no_folder_named_each_language_has_its_own():
    editors = Bench("it", None).editors
    assert {"it", "en", "de"} <= editors.keys()
    assert all(editor.folder.name == lang for lang, editor in editors.items())


def test_without_the_extra_the_command_says_what_to_install():
    code = "import sys; sys.modules['uvicorn'] = None; from wednesday.cli import main; main(['workbench'])"
    done = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True)
    assert done.returncode == 2 and '"wednesday-parser[workbench]"' in done.stderr
