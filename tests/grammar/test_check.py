"""Each kind of fault, with its file, its line and its likely fix. `#!` marks the line at fault."""

import codecs
from pathlib import Path
from textwrap import dedent

import pytest
from grammars import load, write_folder

import wednesday

NOUN = "words: {cat: noun}\n"


def faults(files, lang="toy"):
    with pytest.raises(wednesday.GrammarError) as raised:
        load(files, lang)
    return [(Path(fault.place.file).name, fault.place.line, fault.message) for fault in raised.value.faults]


def in_entry(text):
    return f"words:\n  nap:\n    is: intransitive\n    {text} #!"


def in_impulse(text):
    return f"classes:\n  odd:\n    impulses:\n      obj:\n        must: 1\n        {text} #!"


def in_space(*states):
    return "spaces:\n  new:\n    states:\n" + "".join(f"      {state}\n" for state in states)


def in_arc(text):
    return in_space("start: [{main: n, to: end}]", "end:", "  - EXIT", f"  - {text} #!")


FAULTS = [
    # Files
    ("words:\n  a: noun\n b: noun #!", "not YAML"),
    ("words:\n  a: noun\n\tb: noun #!", "not YAML: indent with spaces"),
    ("words:\n  a: noun\n  b: no\x07un #!", "not YAML"),
    ("words:\n  a: &same noun\n  b: *same #!", "aliases are not allowed"),
    ("words:\n  a: noun\n  a: noun #!", '"a" is already on line 2'),
    ("words: {}\n---\nwords: {} #!", "a second document"),
    ("words:\n  [a, b]: noun #!", "a key must be plain text"),
    ("words: " + "[" * 40 + "]" * 40 + " #!", "nested more than"),
    ("version: 2 #!", "needs a newer Wednesday"),
    ("settings:\n  extends: croe #!", 'unknown grammar "croe"; did you mean "core"?'),
    # Keys and types
    ("wrods: {a: noun} #!", 'unknown key "wrods"; did you mean "words"?'),
    (in_entry("impulse: {}"), 'did you mean "impulses"?'),
    (in_entry("sem_units: {}"), 'did you mean "sem-units"?'),
    (in_impulse("befor: 1"), 'did you mean "before"?'),
    (in_impulse("alternatives: {np: {mrak: a}}"), 'did you mean "mark"?'),
    (in_arc("{modifier: pp, exept: obl}"), 'did you mean "except"?'),
    ("- words #!", "should be a mapping"),
    ("words: #!\n  - a", "words: should be a mapping"),
    (in_entry("likelihood: often"), "likelihood: should be a valid number"),
    (in_entry("likelihood: 0"), "likelihood: should be greater than 0"),
    (in_entry("features: Sing"), '"Sing" should read Feature=Value'),
    (in_entry("cat: [n, v]"), "cat: should be a valid string"),
    (in_impulse("before: 90"), "before: should be less than or equal to 1"),
    (in_impulse("before: nan"), "before: should be"),
    (in_impulse("cat: ['']"), "a name cannot be empty"),
    (in_arc("{modifier: pp, argument: np}"), "exactly one of"),
    (in_arc("{jump: ''}"), "says nothing"),
    (in_arc("{modifier: []}"), "says nothing"),
    # Names
    ("words:\n  a: noun\n  b: nuon #!", 'unknown class "nuon"; did you mean "noun"?'),
    ("words:\n  a:\n    - noun\n    - nuon #!", 'did you mean "noun"?'),
    ("words:\n  a: noun Numbre=Sing #!", 'unknown feature "Numbre"; did you mean "Number"?'),
    ("words:\n  a: noun Number=Plural #!", 'unknown value of Number "Plural"; did you mean "Plur"?'),
    ("words:\n  a: transitive objct? #!", 'unknown function "objct"; did you mean "obj"?'),
    ("words:\n  a: noun likelihood=2 #!", "above 0 and at most 1"),
    ("words:\n  a: noun sem=beast #!", 'unknown concept "beast"'),
    ("words:\n  a: noun paradigm=nuon #!", 'unknown paradigm "nuon"; did you mean "noun"?'),
    ("words:\n  a: Number=Sing #!", '"a" has no category'),
    ("words:\n  a: noun cat= #!", '"a" has no category'),
    ("words:\n  a: intransitive obj! #!", 'no impulse "obj" that says what fills it'),
    (in_entry("forms: {naps: Number=Singular}"), 'did you mean "Sing"?'),
    (in_entry("downward: subject"), 'did you mean "subj"?'),
    (in_entry("sem-units: {n1: 'nap(agent)'}"), "should read predicate(role=node"),
    (in_impulse("cat: nq"), 'unknown category "nq"'),
    (in_impulse("agree: Numbr"), 'did you mean "Number"?'),
    (in_impulse("agree: Number=Determined"), "cannot agree"),
    (in_impulse("test: Determined=Ye"), 'did you mean "Yes"?'),
    (in_impulse("relaxes: manners"), 'unknown constraint "manners"'),
    (in_impulse("links: it subj"), "should read like"),
    ("classes:\n  odd:\n    modifies: {amod: {cat: n}} #!", 'unknown category "n"'),
    ("rules:\n  passive:\n    for: transtive #!", 'did you mean "transitive"?'),
    ("rules:\n  passive:\n    for: transitive\n    takes: {subj: objct} #!", 'did you mean "obj"?'),
    ("guesses:\n  any:\n    category: n\n    line: Number=Sing #!", "has no category"),
    ("profiles:\n  mine: {agrement: 0.1} #!", 'unknown constraint "agrement"'),
    ("features:\n  Tense: [] #!", "needs at least one value"),
    ("features:\n  Tense: Past Pres Past #!", 'lists "Past" twice'),
    ("flags:\n  Number: Sing Plur #!", "both a feature and a flag"),
    # Inheritance
    ("classes:\n  a: b #!\n  b: c\n  c: a", "inheritance cycle a -> b -> c -> a"),
    ("classes:\n  a: a #!", "inheritance cycle a -> a"),
    ("concepts:\n  a: b #!\n  b: a", "inheritance cycle a -> b -> a"),
    # Networks
    ("settings:\n  root: ss #!", 'unknown space "ss"; did you mean "s"?'),
    ("spaces:\n  np:\n    gathers:\n      after: amod nmdo #!", 'unknown relation "nmdo"; did you mean "nmod"?'),
    ("spaces:\n  np:\n    gathers: {after: 'acl:relcl'} #!", 'unknown relation "acl:relcl"'),
    ("spaces:\n  new: #!\n    states: {begin: [EXIT]}", 'has no state "start"'),
    ("spaces:\n  det: #!\n    states: {start: [{main: n, to: end}], end: [EXIT]}", "both a space and a word category"),
    (in_arc("{modifier: pp, to: edn}"), 'unknown state "edn"; did you mean "end"?'),
    (in_arc("{modifier: prepp}"), 'did you mean "prep"?'),
    (in_arc("{modifier: $EXP}"), 'unknown category "$EXP"'),
    (in_arc("{modifier: pp, only: nmdo}"), 'did you mean "nmod"?'),
    (in_arc("{main: n}"), "a main arc cannot follow the Main"),
    (in_arc("{argument: SILENT}"), "SILENT needs"),
    (in_space("start: [{main: n, to: end, as: prepositonal}] #!", "end: [EXIT]"), 'did you mean "prepositional"?'),
    (in_space("start: [{main: n, to: end}]", "end: [EXIT]", "island: [EXIT] #!"), '"island" of "new" is unreachable'),
    (in_space("start: [{main: n, to: end}, {jump: pit}]", "end: [EXIT]", "pit: [] #!"), "leads to no EXIT"),
    (in_space("start: [{main: n, to: end}, {jump: end}]", "end: [EXIT] #!"), "both before and after the Main"),
    (in_space("start: [{argument: $EXP}, {main: n, to: end}] #!", "end: [EXIT]"), "can only follow the Main"),
    ("spaces:\n  np: #!\n    states: {noun: [{main: n np, to: rest}]}", "no word between: np -> np"),
]


@pytest.mark.parametrize(("text", "message"), FAULTS, ids=[message for _, message in FAULTS])
def test_a_fault_has_its_place_and_its_fix(text, message):
    ((file, line, found),) = faults({"lexicon/mine.yaml": text.encode()})
    assert message in found
    assert (file, line) == ("mine.yaml", text.count("\n", 0, text.index("#!")) + 1)


def test_all_the_faults_of_a_round_are_given_in_order():
    found = faults({"lexicon/b.yaml": "words: {x: nuon}", "lexicon/a.yaml": "words:\n  y: nuon\n  z: vreb"})
    assert [place for *place, _ in found] == [["a.yaml", 2], ["a.yaml", 3], ["b.yaml", 1]]


def test_a_name_defined_twice_in_a_layer_gives_both_places():
    ((file, line, message),) = faults({"lexicon/a.yaml": "classes: {x: noun}", "smtn/b.yaml": "\nclasses: {x: noun}"})
    assert (file, line) == ("b.yaml", 2)
    assert message.endswith("a.yaml:1")


def test_a_new_language_needs_a_root():
    assert "no root space" in faults("words: {}", lang="new")[0][2]


def chain(section, length, first):
    return f"{section}:\n  c0: {first}\n" + "".join(f"  c{i + 1}: c{i}\n" for i in range(length))


@pytest.mark.parametrize(("section", "first", "line"), [("classes", "noun", "c{}"), ("concepts", "[]", "noun sem=c{}")])
def test_a_long_chain_of_inheritance_works_or_is_refused(section, first, line):
    def grammar(length):
        return chain(section, length, first) + f"words: {{cat: {line.format(length)}}}"

    assert load(grammar(40), "toy").parse("cats shine").status == "complete"
    ((_, _, message),) = faults(grammar(1500))
    assert "levels of inheritance" in message


def test_a_long_chain_of_paradigms_is_refused():
    parents = "".join(f"  p{i + 1}: {{parent: p{i}}}\n" for i in range(1500))
    ((_, _, message),) = faults("paradigms:\n  p0: {parent: noun}\n" + parents)
    assert "levels of inheritance" in message


@pytest.mark.parametrize("word", ["no", "on", "null", "true", "yes", "off", "none", "1e3", "0x10", "010", "~"])
def test_what_yaml_would_convert_stays_a_word(word):
    parser = load(f"words:\n  {word}: determiner", "toy")
    result = parser.parse(f"{word} moon shines")
    assert result.status == "complete"
    assert result.best.words[0].lemma == word


def test_tags_run_nothing():
    assert "unknown class" in faults("words:\n  a: !!python/name:os.getcwd getcwd")[0][2]


@pytest.mark.parametrize(
    "encode",
    [
        lambda text: codecs.BOM_UTF8 + text.encode(),
        lambda text: text.encode("utf-16"),
        lambda text: codecs.BOM_UTF16_BE + text.encode("utf-16-be"),
        lambda text: text.replace("\n", "\r\n").encode(),
        lambda text: text.encode("cp1252"),
        lambda text: text.replace(" ", "\u00a0").encode(),
    ],
    ids=["BOM", "UTF-16", "UTF-16-BE", "CRLF", "Windows-1252", "no-break spaces"],
)
def test_files_as_editors_save_them(encode):
    text = dedent("""\
        words:
          café: noun
    """)
    assert load({"lexicon/a.yaml": encode(text)}, "toy").parse("the café shines").status == "complete"
    assert faults({"lexicon/a.yaml": encode(text + "  bar: nuon\n")})[0][:2] == ("a.yaml", 3)


@pytest.mark.parametrize("text", ["", "\n", "# to do\n", "---\n", "words:\n", "words:\nclasses:\n"])
def test_an_empty_file_says_nothing(text):
    assert load(text, "toy").parse("the moon shines").status == "complete"


def test_a_file_that_is_not_text_is_named():
    with pytest.raises(wednesday.WednesdayError, match=r"a\.yaml is a zip"):
        load({"lexicon/a.yaml": b"PK\x03\x04"}, "toy")


def test_a_wrong_folder_or_language_is_explained(tmp_path):
    with pytest.raises(wednesday.InputError, match="no such grammar folder"):
        wednesday.load("toy", tmp_path / "missing")
    with pytest.raises(wednesday.InputError, match="belong in its subfolders"):
        load({"words.yaml": NOUN}, "toy")
    with pytest.raises(wednesday.OptionError, match='did you mean "toy"'):
        wednesday.load("tyo")


@pytest.mark.parametrize(
    ("text", "idle"),
    [
        ("classes:\n  odd:\n    modifies:\n      extra: {cat: s, links: it/extra = self} #!", True),
        ("classes:\n  odd:\n    impulses:\n      extra:\n        cat: np\n        links: extra = it #!", True),
        ("words:\n  nap:\n    is: intransitive\n    impulses:\n      agent: {cat: pp, links: agent = it} #!", True),
        (
            "classes:\n  by: {functions: {agent: cause}, impulses: {agent: {cat: pp}}}\n"
            "  odd: {is: intransitive, impulses: {by: {cat: pp, links: agent = it}}} #!",
            True,
        ),
        ("classes:\n  odd:\n    modifies:\n      extra: {cat: s, links: it/other = self}", False),
        ("classes:\n  odd:\n    modifies:\n      extra: {cat: s, links: it/subj = self}", False),
        ("classes:\n  odd:\n    modifies:\n      extra: {cat: s, links: copy/obj = extra}", False),
    ],
)
def test_a_role_that_is_named_like_a_function_is_found(text, idle, tmp_path):
    found = wednesday.load("toy", write_folder(tmp_path, text)).check()
    assert [(fault.place.line, "adds no role" in fault.message) for fault in found] == idle * [
        (text.count("\n") + 1, True)
    ]


def test_a_file_that_an_editor_gave_its_own_suffix_is_named(caplog):
    load({"lexicon/mine.yaml.txt": NOUN, "lexicon/notes.txt": "to do"}, "toy")
    (warning,) = [record.getMessage() for record in caplog.records if record.levelname == "WARNING"]
    assert "mine.yaml.txt is not read" in warning
