import os

import pytest

import wednesday
from wednesday import InputError, OptionError

LINES = [f"the {noun} {verb}" for noun in ("moon", "sage", "dancer") for verb in ("shines", "sees a moon")]


@pytest.fixture
def output(tmp_path):
    return tmp_path / "out.conllu"


@pytest.fixture
def write(toy, output):
    return lambda lines=LINES, parser=toy, **more: parser.parse_corpus(
        lines, output, **{"input": "lines", "format": "conllu", **more}
    )


def interrupted(count):
    yield from LINES[:count]
    raise KeyboardInterrupt


def test_a_run_goes_on_where_it_was_interrupted(write, output):
    write()
    whole = output.read_bytes()
    with pytest.raises(KeyboardInterrupt):
        write(interrupted(4))
    asked = set()
    assert output.read_bytes().count(b"# text") == 4
    with pytest.raises(InputError, match="unfinished run: add --resume"):
        write()
    parser = wednesday.load("toy")
    parse = parser.parse
    parser.parse = lambda sentence, **options: asked.add(sentence.text) or parse(sentence, **options)
    assert write(parser=parser, resume=True) == len(LINES)
    assert (output.read_bytes(), asked) == (whole, set(LINES[4:]))


@pytest.mark.parametrize("torn", ["out.conllu", "out.conllu.resume"])
def test_either_file_may_end_anywhere(write, output, torn):
    write(resume=True)
    whole, path = output.read_bytes(), output.with_name(torn)
    content = path.read_bytes()
    start = content.index(b"\n") + 1 if torn.endswith("resume") else 0
    for end in [*range(start, len(content), len(content) // 23), len(content)]:
        path.write_bytes(content[:end])
        write(resume=True)
        assert (output.read_bytes(), path.read_bytes()) == (whole, content)


def test_a_finished_run_leaves_only_its_output(write, output):
    write()
    assert list(output.parent.iterdir()) == [output]


def test_resuming_starts_a_new_file_and_takes_a_longer_input(write, output):
    write(LINES[:2], resume=True)
    assert write(resume=True, jobs=2) == output.read_text().count("# text") == len(LINES)
    assert "# sent_id = 6\n" in output.read_text()


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({"n": 2}, "n was 1 and is now 2"),
        ({"format": "json"}, "format was conllu and is now json"),
        ({"lines": [LINES[0], "moons shine", *LINES[2:]]}, "not the same, from sentence 2"),
        ({"lines": LINES[:3]}, "not the same, from sentence 4"),
    ],
)
def test_another_run_is_refused_and_nothing_is_lost(write, output, change, cause):
    write(resume=True)
    whole = output.read_bytes()
    with pytest.raises(InputError, match=cause):
        write(resume=True, **change)
    assert output.read_bytes() == whole


@pytest.mark.skipif(os.name != "posix", reason="needs flock")
def test_two_runs_cannot_write_one_file(write, output):
    def meddling():
        yield from LINES[:2]
        with pytest.raises(InputError, match="still writing"):
            write(resume=True)
        yield from LINES[2:]

    assert write(meddling()) == output.read_text().count("# text") == len(LINES)


def test_another_grammar_is_refused(write, grammar_folder):
    write(resume=True)
    with pytest.raises(InputError, match="grammar was"):
        write(parser=wednesday.load("toy", grammar_folder("words: {cat: noun}")), resume=True)


def test_an_edited_or_foreign_file_is_left_alone(write, output):
    write(resume=True)
    output.write_bytes(edited := output.read_bytes().replace(b"sage", b"SAGE"))
    with pytest.raises(InputError, match="record 3 has been changed"):
        write(resume=True)
    output.with_name("out.conllu.resume").write_text('{"version": 2}\n')
    with pytest.raises(InputError, match="has version 2"):
        write(resume=True)
    output.with_name("out.conllu.resume").unlink()
    with pytest.raises(InputError, match="is missing"):
        write(resume=True)
    assert output.read_bytes() == edited


def test_a_wrong_call_does_not_empty_the_output(write, output):
    output.write_text("precious")
    with pytest.raises(InputError, match="cannot read"):
        write(output.with_name("missing.txt"))
    with pytest.raises(OptionError, match="is the input"):
        write(output)
    with output.open("rb") as stream, pytest.raises(OptionError, match="is the input"):
        write(stream)
    assert output.read_text() == "precious"
