"""The German core grammar, construction by construction. The sentences are model-written."""

import pytest
from grammars import arcs, meaning

# A sentence, and what its best analysis has: dependencies as `relation(head, dependent)`, roles as `predicate.role=x`.
ANALYSES = {
    "case": [
        ("Die Katze jagt den Vogel.", "nsubj(jagt, Katze); obj(jagt, Vogel)"),
        ("Den Brief schreibt der Vater.", "nsubj(schreibt, Vater); obj(schreibt, Brief)"),
        ("Der Arzt hilft dem kranken Kind.", "obl:arg(hilft, Kind); amod(Kind, kranken)"),
        ("Die Tochter des Lehrers singt.", "nmod(Tochter, Lehrers)"),
        ("Marias Bruder wohnt in Berlin.", "nmod:poss(Bruder, Marias)"),
        ("Wegen des schlechten Wetters bleiben wir zu Hause.", "obl(bleiben, Wetters)"),
        ("Ich wasche mir die Hände.", "obl:arg(wasche, mir); obj(wasche, Hände)"),
        ("Den Wurm frisst der Igel.", "nsubj(frisst, Igel); obj(frisst, Wurm)"),
        ("Mir ist kalt.", "obl:arg(kalt, Mir)"),
    ],
    "noun-phrases": [
        ("Ein alter Mann kauft frisches Brot.", "amod(Mann, alter); amod(Brot, frisches)"),
        ("Mein Bruder spielt mit seinen neuen Freunden.", "det:poss(Freunden, seinen); obl(spielt, Freunden)"),
        ("Das von ihm gebaute Haus ist groß.", "amod(Haus, gebaute); obl(gebaute, ihm)"),
        ("Er kauft zwei Kilo Äpfel.", "nummod(Kilo, zwei)"),
        ("Der Haustürschlüssel liegt auf dem Küchentisch.", "nsubj(liegt, Haustürschlüssel); obl(liegt, Küchentisch)"),
    ],
    "middle-field": [
        ("Dem Mädchen schenkt der Junge eine Blume.", "schenken.recipient=Mädchen; schenken.agent=Junge"),
        ("Heute zeigt den Gästen der Koch die Küche.", "obl:arg(zeigt, Gästen); nsubj(zeigt, Koch)"),
        ("Ich weiß, dass den Brief der Vater geschrieben hat.", "nsubj(geschrieben, Vater); obj(geschrieben, Brief)"),
    ],
    "verb-first": [
        ("Kommst du heute?", "nsubj(Kommst, du)"),
        ("Hast du den Film gesehen?", "aux(gesehen, Hast)"),
        ("Öffne die Tür!", "obj(Öffne, Tür)"),
        ("Sei ruhig!", "cop(ruhig, Sei)"),
        ("Hätte ich Zeit, würde ich kommen.", "advcl(kommen, Hätte); aux(kommen, würde)"),
    ],
    "verb-last": [
        ("Sie fragt, ob wir kommen.", "ccomp(fragt, kommen)"),
        ("Wenn du kommst, dann koche ich.", "advcl(koche, kommst)"),
        ("Er bleibt im Bett, weil er krank ist.", "advcl(bleibt, krank); cop(krank, ist)"),
        ("Er sagt, er habe keine Zeit.", "ccomp(sagt, habe)"),
    ],
    "bracket": [
        ("Die Kinder sind nach Hause gegangen.", "aux(gegangen, sind)"),
        ("Wir müssen das Auto verkaufen.", "aux(verkaufen, müssen); müssen.theme=verkaufen"),
        ("Er hat das Haus verkaufen müssen.", "aux(verkaufen, hat); aux(verkaufen, müssen)"),
        ("Ich weiß, dass er das Haus hat verkaufen müssen.", "aux(verkaufen, hat); ccomp(weiß, verkaufen)"),
        ("Sie wird den Brief geschrieben haben.", "aux(geschrieben, wird); aux(geschrieben, haben)"),
    ],
    "separable-verbs": [
        ("Sie ruft ihre Mutter jeden Abend an.", "compound:prt(ruft, an); anrufen.theme=Mutter; obl(ruft, Abend)"),
        ("Mach das Fenster zu!", "compound:prt(Mach, zu)"),
        ("Ich hoffe, dass der Zug pünktlich ankommt.", "ankommen.theme=Zug"),
        ("Sie hat vergessen, ihn anzurufen.", "anrufen.agent=sie; anrufen.theme=er"),
    ],
    "passives": [
        ("Das Auto wird vom Mechaniker repariert.", "reparieren.agent=Mechaniker; reparieren.theme=Auto"),
        ("Die Brücke ist 1990 gebaut worden.", "nsubj:pass(gebaut, Brücke); aux:pass(gebaut, worden)"),
        ("Der Brief muss heute geschrieben werden.", "nsubj:pass(geschrieben, Brief)"),
        ("Dem Mann wurde geholfen.", "helfen.recipient=Mann"),
        ("Das Problem ist leicht zu lösen.", "lösen.theme=Problem"),
    ],
    "relatives": [
        ("Der Mann, der dort steht, ist mein Vater.", "acl:relcl(Mann, steht); stehen.agent=Mann"),
        ("Die Frau, der ich das Buch gegeben habe, wohnt hier.", "geben.recipient=Frau"),
        ("Das Haus, in dem wir wohnen, ist alt.", "acl:relcl(Haus, wohnen)"),
        ("Ich kenne den Mann, dessen Hund schläft.", "Hund.possessor=Mann"),
        ("Ich habe das Buch gelesen, das du mir gegeben hast.", "acl:relcl(Buch, gegeben); geben.theme=Buch"),
        ("Gestern ist ein Mann gekommen, den niemand kannte.", "acl:relcl(Mann, kannte); kennen.theme=Mann"),
    ],
    "questions": [
        ("Wer hat den Kuchen gegessen?", "nsubj(gegessen, Wer)"),
        ("Wen hat der Hund gebissen?", "obj(gebissen, Wen)"),
        ("Was hat Peter gekauft?", "obj(gekauft, Was); nsubj(gekauft, Peter)"),
        ("Welches Buch liest du?", "obj(liest, Buch)"),
        ("Mit wem spricht sie?", "obl(spricht, wem)"),
        ("Ich weiß, wie alt er ist.", "ccomp(weiß, alt); nsubj(alt, er)"),
    ],
    "infinitives": [
        ("Er behauptet, das Buch gelesen zu haben.", "xcomp(behauptet, gelesen); lesen.agent=er"),
        ("Sie bittet ihn, das Fenster zu öffnen.", "öffnen.agent=er"),
        ("Sie arbeitet, um Geld zu verdienen.", "advcl(arbeitet, verdienen); verdienen.agent=sie"),
        ("Ich höre die Kinder singen.", "singen.agent=Kind"),
        ("Er lässt das Auto reparieren.", "reparieren.theme=Auto"),
    ],
    "copula-and-es": [
        ("Sie ist Lehrerin.", "cop(Lehrerin, ist)"),
        ("Er ist lange krank gewesen.", "cop(krank, gewesen); aux(krank, ist)"),
        ("Es ist schön, dass du kommst.", "expl(schön, Es); csubj(schön, kommst)"),
        ("Es kommen viele Gäste.", "expl(kommen, Es); nsubj(kommen, Gäste)"),
        ("Es gibt hier keinen Arzt.", "obj(gibt, Arzt)"),
    ],
    "coordination": [
        ("Der Hund und die Katze schlafen.", "conj(Hund, Katze)"),
        ("Er öffnet die Tür und geht in den Garten.", "conj(öffnet, geht); gehen.theme=er"),
        ("Sie hat das Buch gekauft und gelesen.", "conj(gekauft, gelesen); lesen.theme=Buch"),
        ("Ich glaube, dass er singt und tanzt.", "conj(singt, tanzt)"),
        ("Er trinkt weder Kaffee noch Tee.", "conj(Kaffee, Tee)"),
        ("Anna kauft ein Buch und Peter eine Zeitung.", "conj(kauft, Peter); kaufen.theme=Zeitung"),
    ],
}

# Each sentence is grammatical with the first of the two choices, and not with the second.
MINIMAL_PAIRS = [
    ("Die Katze {} den Vogel.", "jagt", "jagen"),
    ("Der Hund und die Katze {}.", "schlafen", "schläft"),
    ("Der Hund sieht {} Vogel.", "den", "der"),
    ("Ich helfe {}.", "dir", "dich"),
    ("Ich beeile {}.", "mich", "sich"),
    ("{} Mann kommt.", "Ein", "Eine"),
    ("Er geht durch {} Park.", "den", "dem"),
    ("Er spielt mit den {}.", "Kindern", "Kinder"),
    ("Der {} Mann schläft.", "alte", "alter"),
    ("Ein {} Mann schläft.", "alter", "alte"),
    ("Er kauft {} Brot.", "frisches", "frische"),
    ("Das Haus ist {}.", "alt", "altes"),
    ("Morgen {} nach Hamburg.", "fahren wir", "wir fahren"),
    ("Danach {} die Tür.", "öffnete die Frau", "die Frau öffnete"),
    ("Ich {} nach Hause.", "gehe heute", "heute gehe"),
    ("Der Mann {}.", "liest das Buch", "das Buch liest"),
    ("Wenn es regnet, {} zu Hause.", "bleiben wir", "wir bleiben"),
    ("Wen {} gesehen?", "hat der Hund", "der Hund hat"),
    ("Ich weiß, dass er {}.", "das Buch liest", "liest das Buch"),
    ("Ich weiß, dass er das Buch {}.", "gelesen hat", "hat gelesen"),
    ("Ich bleibe, weil ich {}.", "müde bin", "bin müde"),
    ("Er hat {}.", "das Buch gelesen", "gelesen das Buch"),
    ("Er {} nach Hause gegangen.", "ist", "hat"),
    ("Er muss das Auto {}.", "verkaufen", "zu verkaufen"),
    ("Er versucht, das Auto {}.", "zu verkaufen", "verkaufen"),
    ("Das Haus wurde {}.", "gebaut", "bauen"),
    ("Das Haus ist gebaut {}.", "worden", "geworden"),
    ("Der Zug {}.", "kommt morgen an", "ankommt morgen"),
    ("Der Zug kommt {}.", "heute an", "an heute"),
    ("Ich hoffe, dass der Zug {}.", "ankommt", "kommt an"),
    ("Der Mann, {} dort steht, schläft.", "der", "die"),
    ("Der Mann, der {}, schläft.", "hier wohnt", "wohnt hier"),
    ("Der Brief, den sie {}, ist kurz.", "schreibt", "ihn schreibt"),
]


@pytest.mark.parametrize(
    ("sentence", "expected"),
    [pytest.param(*case, id=f"{kind}: {case[0]}") for kind, cases in ANALYSES.items() for case in cases],
)
def test_best_analysis(german, sentence, expected):
    result = german.parse(sentence)
    assert result.status == "complete"
    assert set(expected.split("; ")) <= arcs(result.best) | meaning(result.best.net)


@pytest.mark.parametrize(("frame", "good", "starred"), MINIMAL_PAIRS)
def test_minimal_pair(german, frame, good, starred):
    assert german.parse(frame.format(good)).status == "complete"
    assert german.parse(frame.format(starred)).status != "complete"


@pytest.mark.parametrize(
    ("sentence", "constraint"),
    [
        ("Die Katze jagen den Vogel.", "agreement"),
        ("Er geht durch dem Park.", "case"),
        ("Morgen wir fahren nach Hamburg.", "word-order"),
    ],
)
def test_a_fault_is_named(german, sentence, constraint):
    assert [each.constraint for each in german.parse(sentence).best.relaxed] == [constraint]


def test_case_leaves_one_subject(german):
    analyses = german.parse("Den Vogel jagt der Hund.", n=50).analyses
    assert not any("nsubj(jagt, Vogel)" in arcs(each) for each in analyses if not each.relaxed)


def test_a_verb_of_giving_prefers_a_dative_to_a_genitive(german):
    best = german.parse("Heute hat die Oma der Nichte ein Lied geschickt.", n=20).best
    assert "obl:arg(geschickt, Nichte)" in arcs(best)
