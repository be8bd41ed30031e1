import numpy as np
import pytest

from wednesday.errors import InputError, OptionError
from wednesday.learning import accuracy, start, train
from wednesday.weights import Weights
from wednesday.weights.network import Sizes


@pytest.fixture(autouse=True)
def small_network(monkeypatch):
    monkeypatch.setattr(start, "Sizes", lambda: Sizes(32, 24, 24, 24))


def best(weights, text):
    forms = text.split()
    context = weights.context(forms, [()] * len(forms))
    return [
        (weights.tags[context.tags[word].argmax()], head, weights.relations[np.argmax(context.relations(word, head))])
        for word, head in enumerate(context.heads.argmax(axis=1).tolist())
    ]


CLAUSE = [("DET", 1, "det"), ("NOUN", 2, "nsubj"), ("VERB/Fin", 5, "root"), ("DET", 4, "det"), ("NOUN", 2, "obj")]


def test_training_generalises_calibrates_and_records_its_sources(treebank, clauses, tmp_path, capsys):
    output = tmp_path / "mine" / "lexicon" / "weights.npz"
    train([treebank(*clauses * 16)], language="it", output=output, epochs=12, progress=True)
    weights = Weights.load(output)
    assert best(weights, "Il ragno vede il bruco") == CLAUSE
    assert weights.lemma("morde", "VERB") == "mordere"
    [source] = weights.provenance["files"]
    assert (source["name"], source["sentences"], source["words"]) == ("gold.conllu", 512, 3072)
    assert weights.provenance["held_out"]["heads"]["accuracy"] > 0.95
    mislabelled = treebank(clauses[0].replace("obj", "obl"), name="other.conllu")
    assert accuracy(weights, mislabelled) == pytest.approx((1, 1, 5 / 6, 1), abs=0.02)
    printed = capsys.readouterr()
    assert "100%" in printed.err
    assert not printed.out


def test_the_seed_decides_the_file(treebank, clauses, tmp_path):
    def content(seed):
        train(treebank(*clauses), language="it", output=tmp_path / "weights.npz", epochs=2, seed=seed)
        return (tmp_path / "weights.npz").read_bytes()

    assert content(1) == content(1) != content(2)


def test_adapting_learns_new_words_and_labels_and_keeps_the_old(treebank, clauses):
    old = train(treebank(*clauses), language="it", epochs=30)
    before = {name: values.copy() for name, values in old.parameters.items()}
    domain = treebank(*["Ehi/INTJ/2/discourse corri/VERB/0/root/VerbForm=Fin"] * 16, *clauses[:8], name="mine.conllu")
    new = train(domain, language="it", start_from=old, epochs=50)
    assert best(new, "Ehi corri") == [("INTJ", 1, "discourse"), ("VERB/Fin", 2, "root")]
    assert best(new, "Il lupo morde il topo") == CLAUSE
    assert new.provenance["started_from"] == old.provenance
    assert all(np.array_equal(old.parameters[name], values) for name, values in before.items())


def test_one_word_is_enough_to_train_on(treebank):
    assert best(train(treebank("Sì/INTJ/0/root"), language="it", epochs=1), "No") == [("INTJ", 1, "root")]


def test_an_overlong_sentence_is_skipped_with_a_warning(treebank, clauses, caplog):
    weights = train(treebank(clauses[0], "a/X/0/root" + " a/X/1/dep" * 300), language="it", epochs=1)
    assert weights.provenance["files"][0]["sentences"] == 1
    assert "skipping 1 of its sentences" in caplog.text


def test_wrong_calls_fail_before_any_training(treebank, clauses, tmp_path):
    gold = treebank(*clauses)
    for arguments, error, cause in [
        ({"files": []}, OptionError, "at least one"),
        ({"epochs": 0}, OptionError, "epochs"),
        ({"seed": -1}, OptionError, "seed"),
        ({"output": tmp_path}, OptionError, "is a folder"),
        ({"output": gold}, OptionError, "one of the training files"),
        ({"output": gold / "weights.npz"}, InputError, "not a writable folder"),
        ({"files": tmp_path / "absent.conllu"}, InputError, "absent.conllu"),
        ({"files": treebank(name="empty.conllu")}, InputError, "no sentences"),
        ({"start_from": gold}, InputError, "not a weights file"),
    ]:
        with pytest.raises(error, match=cause):
            train(**{"files": gold, "language": "it", "epochs": 10**6} | arguments)
