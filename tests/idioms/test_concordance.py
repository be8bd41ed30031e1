"""`wednesday idioms` and its API."""

import csv
import io
import json
from html.parser import HTMLParser
from itertools import count, islice

import pytest

import wednesday
from wednesday.cli import main

CORPUS = ["Piove.", "Maria è stata presa in giro da Paolo.", "Il marinaio taglia una corda.", "Luca taglia la corda."]


def written(parser, lines, format, **options):
    stream = io.StringIO()
    parser.write_concordance("\n".join(lines), stream, input="lines", format=format, **options)
    return stream.getvalue()


def run(capsys, *arguments):
    with pytest.raises(SystemExit) as end:
        main(["idioms", *map(str, arguments)])
    return (end.value.code, *capsys.readouterr())


def test_a_citation_has_the_words_slots_and_departures(italian):
    teased, literal, fled = italian.concordance(CORPUS)
    assert (teased.sentence, teased.idiom, teased.words) == (2, "prendere in giro QUALCUNO", "presa in giro")
    assert (teased.slots, teased.departures) == ({"subject": "da Paolo", "QUALCUNO": "Maria"}, ("passive",))
    assert (literal.words, literal.departures) == ("taglia … corda", ("determiner", "insertion"))
    assert literal.probability < 0.5 < fled.probability


def test_a_concordance_streams(italian):
    endless = (CORPUS[number % 4] for number in count())
    assert [each.sentence for each in islice(italian.concordance(endless), 4)] == [2, 3, 4, 6]


def test_processes_give_the_same_concordance(italian):
    only = ["tagliare la corda"]
    assert list(italian.concordance(CORPUS, jobs=2, only=only)) == list(italian.concordance(CORPUS, only=only))


def test_probability_and_kind_filter_it(italian):
    assert [each.sentence for each in italian.concordance(CORPUS, min_probability=0.5)] == [2, 4]
    assert [each.kind for each in italian.concordance([*CORPUS, "Ho fame."], kinds=["light-verb"])] == ["light-verb"]
    with pytest.raises(wednesday.OptionError, match='did you mean "light-verb"'):
        italian.concordance(CORPUS, kinds=["lightverb"])


def test_the_summary_tallies_each_idiom(italian, tmp_path):
    text = written(italian, CORPUS, "text", summary=tmp_path / "summary.csv")
    assert "Luca [taglia la corda]." in text and "    2          1  tagliare la corda" in text
    rows = list(csv.DictReader((tmp_path / "summary.csv").read_text(encoding="utf-8-sig").splitlines()))
    assert [(row["idiom"][:8], row["uses"], row["idiomatic"]) for row in rows] == [
        ("tagliare", "2", "1"),
        ("prendere", "1", "1"),
    ]


@pytest.mark.parametrize("start", ["=", "+", "-", "@", "'="])
def test_corpus_text_stays_text_in_a_spreadsheet(italian, start):
    sentence = f'{start} Luca, "stanco"; taglia la corda.'
    (row,) = csv.DictReader(io.StringIO(written(italian, [sentence], "csv")))
    assert row["text"] == f"'{sentence}"


def test_corpus_text_stays_text_in_html(italian):
    class Page(HTMLParser):
        def handle_starttag(self, tag, attributes):
            tags.append(tag)

        def handle_data(self, data):
            texts.append(data)

    tags, texts, sentence = [], [], "Luca taglia la corda. <script>a & b</script>"
    Page().feed(written(italian, [sentence], "html"))
    assert "script" not in tags and "mark" in tags
    assert sentence in "".join(texts)


def test_corpus_text_cannot_drive_a_terminal(italian):
    assert "\x1b" not in written(italian, ["Luca taglia la corda. \x1b]0;x"], "text")


def test_json_lines_have_offsets_into_the_text(italian):
    (row,) = map(json.loads, written(italian, CORPUS[3:], "json").splitlines())
    assert [row["text"][start:end] for start, end in row["spans"]] == ["taglia", "la", "corda"]


def test_cupt_keeps_its_other_columns_and_every_sentence(capsys, tmp_path):
    sentences = [["Piove"], ["Luca", "taglia", "la", "corda"]]
    rows = [[f"{n}\t{form}\tL\tU\tX\tF=1\t0\tR\t_\tM=2\t*" for n, form in enumerate(each, 1)] for each in sentences]
    (tmp_path / "in.cupt").write_text("".join("\n".join(each) + "\n\n" for each in rows))
    assert run(capsys, "-f", tmp_path / "in.cupt", "-o", tmp_path / "out.cupt")[0] == 0
    out = [line.rpartition("\t") for line in (tmp_path / "out.cupt").read_text().splitlines() if line[:1].isdigit()]
    assert [kept for kept, _, _ in out] == [row[:-2] for each in rows for row in each]
    assert [code for _, _, code in out] == ["*", "*", "1:VID", "1", "1"]


def test_only_takes_listed_and_new_idioms_with_or_without_meanings(italian, tmp_path):
    listed = tmp_path / "mine.txt"
    listed.write_text(
        "# mine\nprendere in giro\n\nlavare la luna\ndipingere il sole a qualcuno: illudere(subject, QUALCUNO)\n",
        "utf-16",
    )
    corpus = [*CORPUS, "Laveremo presto la luna.", "Gli dipinse il sole."]
    assert [(each.sentence, each.meaning) for each in italian.concordance(corpus, only=listed)] == [
        (2, "deridere(subject, QUALCUNO)"),
        (5, "lavare-la-luna"),
        (6, "illudere(subject, QUALCUNO)"),
    ]


@pytest.mark.parametrize(
    ("lines", "message"),
    [
        ([], "is empty"),
        (["tagliare la corda", "corda"], 'line 2 .* "corda" does not parse'),
        (["lavare la luna: x(subject, CHI)"], 'line 1 .* unknown slot "CHI"'),
        (["lavare la luna: x; prior 7"], "line 1 .* prior"),
        ([": x"], "needs a name"),
    ],
)
def test_a_faulty_list_is_refused_before_anything_is_parsed(italian, lines, message):
    with pytest.raises(wednesday.InputError, match=message):
        italian.concordance(CORPUS, only=lines)


def test_no_file_is_lost_to_a_wrong_call(capsys, tmp_path):
    corpus, earlier = tmp_path / "corpus.txt", tmp_path / "earlier.csv"
    corpus.write_text(CORPUS[3])
    earlier.write_text("kept")
    for arguments in (("-f", corpus, "-o", corpus), ("-f", tmp_path / "none.txt", "-o", earlier)):
        code, _, error = run(capsys, *arguments)
        assert code == 2 and arguments[1].name in error
    assert (corpus.read_text(), earlier.read_text()) == (CORPUS[3], "kept")


def test_the_command_shows_traces_and_full_forms(capsys):
    assert "spawned" in run(capsys, "--trace", CORPUS[3])[1]
    assert "thread: tagliare" in run(capsys, "--full-form", "tagliare la corda")[1]
