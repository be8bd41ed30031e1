import json
import threading
from http.client import HTTPConnection

import pytest

from wednesday.workbench.bench import Bench
from wednesday.workbench.server import listening, web_server


class Client:
    """Talks to the test's own server, and to nothing else."""

    def __init__(self, port, folder):
        self.port, self.folder = port, folder

    def send(self, method, path, body=None, **headers):
        connection = HTTPConnection("127.0.0.1", self.port, timeout=120)
        try:
            connection.request(method, path, body, {"Content-Type": "application/json", **headers})
            response = connection.getresponse()
            response.body = response.read()
            return response
        finally:
            connection.close()

    def call(self, call, /, **request):
        response = self.send("POST", f"/api/{call}", json.dumps(request))
        assert response.status == 200, response.body
        return json.loads(response.body)

    def refusal(self, call, /, **request):
        response = self.send("POST", f"/api/{call}", json.dumps(request))
        assert 400 <= response.status < 500, response.body
        return " ".join(json.loads(response.body)["errors"])


@pytest.fixture
def client(tmp_path, monkeypatch):
    """A server for the teaching grammar, in a thread."""
    monkeypatch.setenv("WEDNESDAY_CACHE", str(tmp_path / "cache"))
    with listening(0) as listener:
        port = listener.getsockname()[1]
        server = web_server(Bench("toy", tmp_path / "grammar"), port)
        thread = threading.Thread(target=server.run, args=[[listener]])
        thread.start()
        yield Client(port, tmp_path / "grammar")
        server.should_exit = True
        thread.join()
