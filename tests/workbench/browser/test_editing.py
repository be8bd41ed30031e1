SAVED = "Saved. It holds from the next parse."
DREAM = "Maria sgrulla la luna."


def search(bench, expect, name):
    bench.open("Lexicon")
    bench.field("Search").fill(name)
    bench.page.get_by_role("button", name=name, exact=True).first.click()
    expect(bench.find(".page h2")).to_have_text(name)


def test_a_word_an_arc_and_an_idiom_hold_at_once_and_after_a_restart(bench, expect):
    bench.start("it")
    bench.open("Lexicon")
    bench.press("Add a word")
    bench.field("Dictionary form").fill("sgrullare")
    bench.field("It works like").fill("mangiare")
    bench.press("Add word")
    expect(bench.find(".outcome")).to_have_text(SAVED)
    expect(bench.find(".forms")).to_contain_text("sgrullarono")

    bench.press("Add an idiom")
    bench.field("Idiom line").fill("sgrullare la luna: sognare(subject)")
    bench.press("Save idiom")
    expect(bench.find(".outcome")).to_have_text(SAVED)

    bench.open("Networks")
    bench.press("np")
    bench.find(".network .transition", "pron").first.click()
    bench.field("likelihood").fill("0.37")
    bench.press("Save network")
    expect(bench.find(".outcome")).to_have_text(SAVED)

    for restarted in (False, True):
        if restarted:
            bench.start("it")
        bench.parse(DREAM, analyses="the best")
        expect(bench.find(".analysis").first).to_contain_text("sgrullare la luna")
        expect(bench.find("figure").last).to_contain_text("sognare")
        bench.open("Idioms")
        expect(bench.find(".trace").first).to_contain_text("▲ spawned")
        bench.open("Networks")
        bench.press("np")
        expect(bench.find(".network")).to_contain_text("0.37")
        search(bench, expect, "sgrullare")
        expect(bench.find(".origin")).to_contain_text("yours")


def edit_an_arc(bench, field, value):
    bench.start("toy")
    bench.open("Networks")
    bench.field("State").select_option("rest")
    bench.press("modifier pp")
    bench.field(field).fill(value)
    bench.press("Save network")


def test_a_faulty_arc_shows_its_error_and_loses_nothing(bench, expect):
    edit_an_arc(bench, "takes", "preps")
    expect(bench.find(".outcome")).to_contain_text('unknown category "preps"; did you mean "prep"?')
    expect(bench.field("takes")).to_have_value("preps")
    assert not bench.folder.exists()

    bench.press("Delete arc")
    bench.press("Save network")
    expect(bench.find(".outcome")).to_have_text(SAVED)
    bench.parse("sages see dancers with telescopes")
    expect(bench.find(".analysis")).to_have_count(1)
    expect(bench.find("figure").first).to_contain_text("nmod")


def test_a_word_from_samples_and_entries_in_forms(bench, expect):
    bench.start("toy")
    bench.open("Lexicon")
    bench.press("Add a word")
    bench.field("Dictionary form").fill("admire")
    bench.field("Sample sentences, one a line").fill("the sage admires the moon")
    bench.press("Suggest classes")
    bench.press("Add as transitive")
    expect(bench.field("Classes")).to_have_value("transitive")

    bench.field("Likelihood").fill("7")
    bench.press("Save word")
    expect(bench.find(".outcome")).to_contain_text("at most 1")
    bench.field("Likelihood").fill("0.5")
    bench.press("Save word")
    expect(bench.find(".outcome")).to_have_text(SAVED)
    assert "admire: transitive likelihood=0.5\n" in (bench.folder / "lexicon" / "words.yaml").read_text()

    search(bench, expect, "transitive")
    bench.find("summary", "Impulse obj").click()
    bench.find(".traits tr", "must").get_by_role("button", name="change").click()
    bench.field("Value").fill("0.5")
    bench.press("Save class")
    expect(bench.find(".outcome")).to_have_text(SAVED)
    assert "is:" not in (bench.folder / "lexicon" / "classes.yaml").read_text()
    bench.parse("sages admire")
    expect(bench.find(".status")).to_have_text("complete")


def test_the_list_of_arcs_tells_except_from_only(bench, expect):
    edit_an_arc(bench, "except", "nmod")
    expect(bench.find("button", "modifier pp")).to_contain_text("except nmod")
