import json
import tracemalloc
import unicodedata
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import numpy as np
import pytest
from threadpoolctl import threadpool_info, threadpool_limits

from wednesday.errors import InputError
from wednesday.weights import Weights
from wednesday.weights.network import Sizes, shapes
from wednesday.weights.surface import ROOT, WORD, surface_clues
from wednesday.weights.threads import one_blas_thread

FORMS = ["La", "città", "dorme", "."]


@pytest.fixture(scope="module")
def weights():
    clues = (ROOT, WORD, "w:la", "w:città", "s:e", "tag=NOUN")
    tags, relations, sizes = ("DET", "NOUN", "VERB/Fin"), ("det", "nsubj", "root"), Sizes(6, 5, 4, 4)
    random = np.random.default_rng(0)
    parameters = {
        name: random.normal(size=shape).astype(np.float16).astype(np.float32)
        for name, shape in shapes(sizes, len(clues), len(tags), len(relations)).items()
    }
    return Weights("it", tags, relations, clues, sizes, parameters, {"VERB": {"può": "potere"}}, {"seed": 3})


def bare(weights, forms):
    return weights.context(forms, [()] * len(forms))


def rewritten(path, header=(), **arrays):
    with np.load(path) as archive:
        content = dict(archive)
    content["header"] = np.frombuffer(json.dumps(json.loads(content["header"].tobytes()) | dict(header)).encode(), "u1")
    np.savez(path, **content | arrays)
    return path


@pytest.fixture
def saved(weights, tmp_path):
    weights.save(path := tmp_path / "lexicon" / "weights.npz")
    return path


def test_every_choice_is_a_distribution(weights):
    context = bare(weights, FORMS)
    assert context.tags.shape == (4, 3)
    assert context.heads.shape == (4, 5)
    assert np.isneginf(context.heads.diagonal()).all()
    pairs = [context.relations(dependent, head) for dependent in range(4) for head in range(5) if head != dependent]
    for table in (context.tags, context.heads, pairs):
        assert np.exp(table).sum(axis=1) == pytest.approx(1, abs=1e-5)


def test_a_lone_word_hangs_from_the_root_and_no_words_are_no_trouble(weights):
    assert bare(weights, ["Sì"]).heads.tolist() == [[-np.inf, 0]]
    assert bare(weights, []).heads.shape == (0, 1)
    assert np.isfinite(bare(weights, ["", "\0", "x" * 9000]).tags).all()


def test_relations_do_not_depend_on_the_order_of_asking(weights):
    forms = FORMS * 10
    pairs = [(dependent, head) for dependent in range(40) for head in range(41)]
    forward, backward = bare(weights, forms), bare(weights, forms)
    assert {pair: forward.relations(*pair) for pair in pairs} == {
        pair: backward.relations(*pair) for pair in pairs[::-1]
    }


def test_known_lexicon_clues_count_once_and_unknown_ones_not_at_all(weights):
    def tags(*clues):
        return weights.context(FORMS, [(), clues, (), ()]).tags.tolist()

    assert tags("tag=NOUN") != tags()
    assert tags("tag=NOUN", "tag=NOUN", "new") == tags("tag=NOUN")


def test_typography_and_encoding_do_not_matter():
    plain = ["L'", "unità", '"', "È", '"', "-", "..."]
    assert surface_clues(["L’", "unità", "«", "È", "”", "—", "…"]) == surface_clues(plain)
    assert surface_clues([unicodedata.normalize("NFD", form) for form in plain]) == surface_clues(plain)


def test_capitals_count_only_in_mixed_case():
    forms = ["Die", "Straße", "endet"]
    assert surface_clues([form.upper() for form in forms]) == surface_clues([form.lower() for form in forms])
    assert surface_clues(forms)[1] != surface_clues(["Die", "straße", "endet"])[1]


def test_a_lemma_is_found_by_normalised_form(weights):
    assert weights.lemma(unicodedata.normalize("NFD", "PUÒ"), "VERB") == "potere"
    assert weights.lemma("può", "NOUN") is None


def test_threads_share_weights(weights):
    sentences = [FORMS * length for length in range(1, 25)]
    with ThreadPoolExecutor(4) as pool:
        together = list(pool.map(lambda forms: bare(weights, forms).heads.tolist(), sentences))
    assert together == [bare(weights, forms).heads.tolist() for forms in sentences]


def test_the_blas_limit_lasts_until_its_last_user_leaves():
    def threads():
        return {pool["num_threads"] for pool in threadpool_info() if pool["user_api"] == "blas"}

    with threadpool_limits(2):
        before = threads()
        first, second = one_blas_thread(), one_blas_thread()
        first.__enter__(), second.__enter__()
        first.__exit__(None, None, None)
        assert threads() <= {1}
        second.__exit__(None, None, None)
        assert threads() == before


def test_a_file_keeps_everything(weights, saved):
    loaded = Weights.load(saved)
    assert bare(loaded, FORMS).heads.tolist() == bare(weights, FORMS).heads.tolist()
    for name in ("language", "tags", "relations", "clues", "sizes", "lemmas", "provenance"):
        assert getattr(loaded, name) == getattr(weights, name)
    assert list(saved.parent.iterdir()) == [saved]


def test_a_newer_file_says_so(saved):
    with pytest.raises(InputError, match="format version 99"):
        Weights.load(rewritten(saved, {"version": 99}))


@pytest.mark.parametrize(
    "change",
    [
        {"header": {"format": "other"}},
        {"header": {"tags": ["NOUN"]}},
        {"header": {"sizes": None}},
        {"match": np.full((5, 4), np.nan)},
        {"match": np.array([{}], dtype=object)},
    ],
)
def test_a_file_with_the_wrong_content_is_refused(saved, change):
    with pytest.raises(InputError, match=r"weights\.npz: not a weights file"):
        Weights.load(rewritten(saved, **change))


def test_a_damaged_file_is_refused_or_unharmed(weights, saved):
    whole = saved.read_bytes()
    expected = bare(weights, FORMS).heads.tolist()
    for cut in range(0, len(whole), 97):
        saved.write_bytes(whole[:cut])
        with pytest.raises(InputError, match="damaged"):
            Weights.load(saved)
        saved.write_bytes(whole[:cut] + bytes([whole[cut] ^ 0x55]) + whole[cut + 1 :])
        try:
            assert bare(Weights.load(saved), FORMS).heads.tolist() == expected
        except InputError as error:
            assert str(saved) in str(error)


def test_a_path_that_cannot_be_used_is_named(weights, saved):
    with pytest.raises(InputError, match=r"absent\.npz: cannot read"):
        Weights.load(saved.with_name("absent.npz"))
    with pytest.raises(InputError, match="cannot write"):
        weights.save(saved / "below.npz")


def test_a_very_long_sentence_takes_little_memory():
    shipped = Weights.load(Path(__file__).parents[2] / "lexicon" / "it" / "weights.npz")
    tracemalloc.start()
    try:
        context = bare(shipped, FORMS * 125)
        _, peak = tracemalloc.get_traced_memory()
    finally:
        tracemalloc.stop()
    assert context.heads.shape == (500, 501)
    assert peak < 100e6
