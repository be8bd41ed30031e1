import os
import shutil
import signal
import sys

import pytest

import wednesday
from wednesday import OptionError
from wednesday.batch import sharing

distributed = pytest.importorskip("distributed")

SENTENCES = [f"the {a} sees a {b}" for a in ("zebra", "moon", "sage") for b in ("zebra", "dancer")] * 15


def test_a_cluster_gets_the_users_files_and_survives_a_killed_worker(grammar_folder, tmp_path, monkeypatch):
    monkeypatch.setattr(sharing, "BATCH", 40)
    folder = grammar_folder("words: {zebra: noun}")
    (strategy := tmp_path / "mine.py").write_text("def flat(task):\n    return 0\n")
    parser, options = wednesday.load("toy", folder), {"strategy": f"{strategy}:flat"}
    expected = list(parser.parse_many(SENTENCES, **options))
    assert {result.status for result in expected} == {"complete"}

    def sentences():
        # By now the files are packed. Without them here, workers can only be using the copies that they were sent.
        shutil.rmtree(folder)
        strategy.unlink()
        yield from SENTENCES

    settings = {"host": "127.0.0.1", "dashboard_address": "127.0.0.1:0", "local_directory": tmp_path}
    with (
        distributed.LocalCluster(n_workers=2, threads_per_worker=1, silence_logs=50, **settings) as cluster,
        distributed.Client(cluster, set_as_default=False) as client,
    ):
        results = parser.parse_many(sentences(), cluster=cluster.scheduler_address, **options)
        found = [next(results) for _ in range(10)]
        holdings = client.has_what()
        busiest = max(holdings, key=lambda address: len(holdings[address]))
        os.kill(client.run(os.getpid, workers=[busiest])[busiest], getattr(signal, "SIGKILL", signal.SIGTERM))
        assert [*found, *results] == expected


def test_a_wrong_address_is_named(toy):
    with pytest.raises(OptionError, match="cannot reach a Dask scheduler at nonsense://"):
        list(toy.parse_many(SENTENCES, cluster="nonsense://"))


def test_the_missing_extra_is_named(toy, monkeypatch):
    monkeypatch.setitem(sys.modules, "distributed", None)
    with pytest.raises(OptionError, match=r"wednesday-parser\[cluster\]"):
        list(toy.parse_many(SENTENCES, cluster="nonsense://"))
