AMBIGUOUS = "sages see dancers with telescopes"


def test_parsing_comparing_and_failing(bench, expect):
    bench.start("toy")
    bench.parse(AMBIGUOUS)
    expect(bench.find(".status")).to_have_text("complete")
    expect(bench.find(".analysis")).to_have_count(2)
    for view, shown in {
        "Tree": "pp",
        "F-structure": "PRED",
        "Semantic net": "ground",
        "Logical form": "see(agent=",
    }.items():
        bench.press(view)
        expect(bench.find("figure").first).to_contain_text(shown)
    bench.press("Dependencies")
    bench.field("Compare with").select_option(label="analysis 2")
    expect(bench.find("figure:has(.arc.differs)")).to_have_count(2)

    bench.parse("the moon shine")
    expect(bench.find(".diagnosis")).to_contain_text("shine")
    expect(bench.find(".sentence mark").last).to_have_text("shine")


def test_the_chart_is_filtered_and_an_edge_opens(bench, expect):
    bench.start("toy")
    bench.parse(AMBIGUOUS)
    bench.open("Chart")
    expect(bench.find(".bars .active")).not_to_have_count(0)
    bench.page.get_by_role("checkbox", name="active", exact=True).uncheck()
    expect(bench.find(".bars .active")).to_have_count(0)
    bench.page.get_by_role("button", name="inactive np “dancers with telescopes”").click()
    for part in ("Likelihood", "Factors", "nmod", "Derivations", "ground"):
        expect(bench.find(".detail")).to_contain_text(part)
    bench.find(".detail .link", "with telescopes").first.click()
    expect(bench.find(".detail h2")).to_have_text("pp “with telescopes”")


def test_reordering_the_agenda_brings_another_analysis_first(bench, expect):
    bench.start("toy")
    bench.parse(AMBIGUOUS, strategy="depth-first", analyses="first found")
    expect(bench.find("figure").first).to_contain_text("obl")

    bench.parse(AMBIGUOUS, mode="stepping")
    tasks = bench.find("[data-counter=tasks] dd")
    to_verb, to_noun = (bench.find(".agenda tr", f"{host}” takes pp") for host in ("see dancers", "np “dancers"))
    for step in range(1, 40):
        bench.press("Step")
        expect(tasks).to_have_text(str(step))
        bench.settle()
        if to_verb.count() and to_noun.count():
            break
    to_noun.click()
    to_verb.click()
    bench.press("Move A before B")
    expect(bench.find(".agenda tbody tr").first).to_contain_text("np “dancers” takes pp")
    bench.press("Finish")
    expect(bench.find(".report")).to_have_text("Finished.")
    bench.open("Parse")
    expect(bench.find("figure").first).to_contain_text("nmod")


def test_it_works_from_the_keyboard(bench, expect):
    bench.start("toy")
    keys, tasks = bench.page.keyboard, bench.find("[data-counter=tasks] dd")

    def press(*names):
        for name in names:
            keys.press(name)
            bench.settle()

    keys.type("sages love moons")
    press("Tab", "Tab", "Tab", "Tab", "Tab", "ArrowDown", "Escape", "/", "Enter")  # to the mode, and back
    expect(tasks).to_have_text("0")
    expect(bench.find("#transport :focus")).to_have_text("Step")
    press("s", "s", "b")
    expect(tasks).to_have_text("1")
    expect(bench.find("#transport")).to_contain_text("1 task · ")

    rows = bench.find(".agenda tbody tr")
    second = rows.nth(1).get_attribute("data-task")
    bench.field("Find tasks").focus()
    press("Tab", "ArrowDown", "Space", *["Shift+Tab"] * 6, "Enter")  # pick the second, and run it next
    expect(rows.first).to_have_attribute("data-task", second)
    press("u")
    expect(rows.nth(1)).to_have_attribute("data-task", second)

    press("p")
    expect(tasks).not_to_have_text("1")
    press("f")
    expect(bench.find(".report")).to_have_text("Finished.")
    press("2")
    bench.find(".bars [tabindex='0']").focus()
    press("ArrowUp", "Enter")
    expect(bench.find(".detail h2")).to_contain_text("“sages”")
    press("1")
    expect(bench.find(".status")).to_have_text("complete")


def test_what_a_user_types_stays_text(bench, expect):
    markup = "<img/src=x/onerror=alert(1)>"
    bench.start("toy")
    bench.parse(f"moons {markup} shine")
    expect(bench.find(".sentence")).to_contain_text(markup)
    bench.open("Lexicon")
    bench.press("Add a word")
    bench.field("Dictionary form").fill(markup)
    bench.field("It works like").fill("moon")
    bench.press("Add word")
    expect(bench.find(".page h2")).to_have_text(markup)
    bench.open("Networks")
    bench.field("New state").fill(markup)
    bench.page.keyboard.press("Enter")
    expect(bench.find(".network")).to_contain_text(markup)
    assert bench.page.locator("img").count() == 0


def test_readings_are_told_apart_and_a_narrow_bar_keeps_the_start_of_its_label(bench, expect):
    (bench.folder / "lexicon").mkdir(parents=True)
    words = "words:\n  see: [transitive, intransitive]\n  I: {cat: personal-pronoun-of-the-first-person-singular}\n"
    (bench.folder / "lexicon" / "words.yaml").write_text(words)
    bench.start("toy")
    bench.parse("sages see", mode="stepping", strategy="breadth-first")
    expect(bench.find(".agenda tr", "read “see”").locator("small")).to_have_text(["with obj", ""])

    bench.parse("I see moons", mode="through")
    bench.open("Chart")
    bar = bench.find(".bars .word", "personal")
    assert bar.locator("b").bounding_box()["x"] >= bar.bounding_box()["x"]
