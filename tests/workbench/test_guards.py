import ast
import json
import re
import threading
from concurrent.futures import ThreadPoolExecutor, as_completed
from pathlib import Path

import pytest

import wednesday
from wednesday.workbench import app, limits, requests
from wednesday.workbench.server import listening

PACKAGE = Path(app.__file__).parent
EDIT = json.dumps({"lang": "toy", "name": "sun", "senses": ["noun"]})


def test_it_listens_on_the_loopback_address_alone():
    with listening(0) as listener:
        assert listener.getsockname()[0] == "127.0.0.1"


def test_a_port_that_is_taken_is_named():
    with listening(0) as listener, pytest.raises(wednesday.OptionError, match="choose another with --port"):
        listening(listener.getsockname()[1])
    with pytest.raises(wednesday.OptionError, match="from 0 to 65535"):
        listening(70_000)


def test_a_foreign_host_is_refused(client):
    port = client.port
    for host in ("example.test", f"example.test:{port}", f"127.0.0.1.example.test:{port}", "127.0.0.1:1", ""):
        assert client.send("GET", "/", Host=host).status == 403
        assert client.send("POST", "/api/set-word", EDIT, Host=host).status == 403
    assert not client.folder.exists()
    assert client.send("GET", "/", Host=f"localhost:{port}").status == 200


def test_a_foreign_origin_is_refused(client):
    for origin in ("http://example.test", "null", "http://127.0.0.1:1", f"https://127.0.0.1:{client.port}"):
        assert client.send("POST", "/api/set-word", EDIT, Origin=origin).status == 403
    assert not client.folder.exists()
    assert client.send("POST", "/api/set-word", EDIT, Origin=f"http://127.0.0.1:{client.port}").status == 200


def test_what_a_plain_form_or_a_link_could_send_is_refused(client):
    assert client.send("POST", "/api/set-word", EDIT, **{"Content-Type": "text/plain"}).status == 403
    assert client.send("GET", "/api/set-word").status in (404, 405)
    assert not client.folder.exists()


def test_every_answer_carries_the_content_security_policy(client):
    for response in (client.send("GET", "/"), client.send("GET", "/nothing"), client.send("POST", "/api/setup", "{}")):
        policy = response.getheader("Content-Security-Policy")
        assert "default-src 'none'" in policy and "frame-ancestors 'none'" in policy and "unsafe" not in policy


def test_only_the_static_files_are_served(client):
    assert client.send("GET", "/main.js").getheader("Content-Type").startswith("text/javascript")
    for path in ("/../app.py", "/%2e%2e/app.py", "/styles/../../app.py"):
        assert client.send("GET", path).status == 404


def test_a_name_is_never_a_path(client, tmp_path):
    client.call("set-word", lang="toy", name="../../outside.yaml", senses=["noun"])
    assert "unknown language" in client.refusal("set-word", lang="../toy", name="sun", senses=["noun"])
    assert "Extra inputs" in client.refusal("set-word", lang="toy", name="sun", senses=["noun"], file="x.yaml")
    assert list(tmp_path.rglob("*.yaml")) == [client.folder / "lexicon" / "words.yaml"]


def test_another_language_cannot_write_to_the_folder(client):
    assert "no folder" in client.refusal("set-word", lang="it", name="sole", senses=["masculine"])


def test_no_strategy_code_is_loaded(client, tmp_path):
    ran, strategy = tmp_path / "ran", tmp_path / "mine.py"
    strategy.write_text(f"open({str(ran)!r}, 'w').close()\npriority = lambda task: 0\n")
    assert "choose from best-first" in client.refusal(
        "start", lang="toy", text="moons shine", strategy=f"{strategy}:priority"
    )
    assert not ran.exists()


def test_the_size_of_a_request_is_bounded(client):
    body = b" " * limits.BODY + b"{}"
    assert client.send("POST", "/api/setup", body).status == 413
    assert client.send("POST", "/api/setup", iter([body])).status == 413  # in chunks, with no length declared


def test_a_malformed_request_gets_an_answer(client):
    for body in (b"", b"{", b"[]", b"\xff", b"[" * 20_000, b'{"lang": 1}', rb'{"lang": "toy", "text": "\ud800"}'):
        assert client.send("POST", "/api/start", body).status == 400
    assert "no such call" in client.refusal("shutdown")


def test_the_work_is_bounded(client):
    assert "at most 500 characters" in client.refusal("start", lang="toy", text="moon " * 101)
    assert f"takes {limits.WORDS}" in client.refusal("start", lang="toy", text="moon " * (limits.WORDS + 1))
    assert "Extra inputs" in client.refusal("start", lang="toy", text="moons shine", max_tasks=10**9)
    assert "count" in client.refusal("advance", run="", move="step", count=10**9)


def test_no_run_passes_the_budget_of_tasks(client, monkeypatch):
    monkeypatch.setattr(limits, "TASKS", 100)
    run = client.call("start", lang="toy", text="sages see moons" + " with telescopes" * 12, analyses="all")
    assert run["finished"] and run["counters"]["tasks"] <= 100


def test_the_live_runs_are_bounded(client):
    first, second, *_ = (client.call("start", lang="toy", text="moons shine")["id"] for _ in range(limits.RUNS))
    client.call("result", run=first)
    client.call("start", lang="toy", text="moons shine")
    assert "parse the sentence again" in client.refusal("result", run=second)
    assert client.call("result", run=first)["status"] == "complete"


def test_the_line_of_requests_is_bounded(client, monkeypatch):
    release = threading.Event()

    def wait(bench, request: requests.Request):
        release.wait(60)

    monkeypatch.setitem(app.CALLS, "wait", wait)
    with ThreadPoolExecutor(limits.WAITING + 1) as pool:
        sent = [pool.submit(client.send, "POST", "/api/wait", "{}") for _ in range(limits.WAITING + 1)]
        first = next(as_completed(sent)).result()
        release.set()
    assert first.status == 429
    assert sum(each.result().status == 200 for each in sent) == limits.WAITING


def test_the_page_needs_nothing_from_the_network():
    for path in (PACKAGE / "static").rglob("*.*"):
        assert set(re.findall(r"https?://[\w./]+", path.read_text("utf-8"))) <= {"http://www.w3.org/2000/svg"}, path


def test_it_uses_only_the_public_api():
    public = {f"wednesday{name}" for name in ("", ".drawing", ".editing", ".stepping", ".strategies")}
    trees = [ast.parse(path.read_text("utf-8")) for path in PACKAGE.glob("*.py")]
    used = {node.module for tree in trees for node in ast.walk(tree) if isinstance(node, ast.ImportFrom)}
    assert {name for name in used if re.match(r"wednesday\b(?!\.workbench)", name)} <= public
