import pytest

from wednesday.morphology import Stem
from wednesday.morphology.features import read_cell, satisfies

VERBS = """
parlare: parlo parlerò parlassero parlante parlar parlan *parlarò
cercare: cerchi cercherò cerchino *cerci
mangiare: mangi mangerò mangiamo *mangierò *mangii
inviare: invii inviino inviamo *invi
archiviare: archivi archivino *archivii
credere: credetti credé creduto *cresse
vendere: vendette venduto *veso
sorprendere: sorpresi sorprendesti sorpreso *sorprenduto
promettere: promise promesso
riconoscere: riconobbe riconosciuto
rimanere: rimango rimarrò rimase rimasto
ottenere: ottengo ottieni otterrebbe ottenne
scegliere: scelgo scegli scegliamo scelse scelto *sceglii
piacere: piaccio piacque piaciuto
proporre: propongo proponeva proporrò propose proposto propor
tradurre: traduco tradusse tradotto tradur
capire: capisco capiamo capiscano *capo
dormire: dormo dormano *dormisco
impartire: impartisco *imparto
applaudire: applaudo applaudisco
intimorire: intimorisco intimorito *intimorto
morire: muoio muore morto
intervenire: intervengo interviene interverrà intervenne intervenuto
scoprire: scopro scoprì scoperto *scoprito
riuscire: riesco riusciamo
essere: sono son è fossimo stata esser sarà sii *er
avere: ho han abbia ebbe avrò aver
andare: vado va' andrò vadano *ando
dare: dà diede dessi da' *dassi
fare: faccio fate facevo fece far fa'
soddisfare: soddisfa soddisfacendo soddisfatto
schiaffare: schiaffo schiaffato *schiaffatto
dire: dico dite disse di' dir
spedire: spedisco *spedico
potere: posso può potrò poter
volere: voglio vuol volle vorrei
sapere: so sappia seppe saprò
"""
NOUNS = """
Masc: banco>banchi medico>medici carico>carichi lago>laghi biologo>biologi dialogo>dialoghi figlio>figli zio>zii
Masc: problema>problemi duca>duchi giudice>giudici uomo>uomini gentiluomo>gentiluomini duomo>duomi dio>dei
Masc: cinema>cinema film>film caffè>caffè software>software lama>lama uovo>uova braccio>bracci,braccia
Fem: amica>amiche camicia>camicie arancia>arance spiaggia>spiagge energia>energie mano>mani moglie>mogli luce>luci
Fem: serie>serie crisi>crisi foto>foto lama>lame ala>ali
Masc|Fem: artista>artisti,artiste collega>colleghi,colleghe cantante>cantanti
"""
ADJECTIVES = """
bianco: bianchi bianche bianchissimo
pubblico: pubblici pubbliche *pubblichi
antico: antichi *antici
vecchio: vecchi vecchie vecchissima
dolce: dolci dolcissimo *dolchi
bello: bel bell' bei begli belli
grande: gran grandissimi
celebre: celeberrimo
innovatore: innovatrice innovatrici
rosa: rosa *rose
"""


def rows(table):
    return [(key, rest.split()) for key, rest in (line.split(": ") for line in table.strip().splitlines())]


def having(morphology, lemma, category, wanted):
    cell = read_cell(wanted).features
    return {form for form, features in morphology.forms(lemma, category) if satisfies(features, cell)}


@pytest.mark.parametrize(
    ("category", "lemma", "forms"), [("v", *row) for row in rows(VERBS)] + [("adj", *row) for row in rows(ADJECTIVES)]
)
def test_has_the_right_forms_and_finds_each_again(italian_with, category, lemma, forms):
    morphology = italian_with(Stem(lemma, category))
    table = morphology.forms(lemma, category)
    made = {form for form, _ in table}
    assert {form for form in forms if form[0] != "*"} <= made
    assert not {form[1:] for form in forms if form[0] == "*"} & made
    for form, features in table:
        assert (lemma, features, None) in {(i.lemma, i.features, i.guess) for i in morphology.inflections(form)}


@pytest.mark.parametrize(("gender", "pairs"), rows(NOUNS))
def test_plurals(italian_with, gender, pairs):
    plurals = dict(pair.split(">") for pair in pairs)
    morphology = italian_with(*(Stem(lemma, "n", {"Gender": gender}) for lemma in plurals))
    for lemma, expected in plurals.items():
        forms = morphology.forms(lemma, "n")
        made = {form for form, features in forms if ("Number", "Sing") not in features}
        assert made - {"dèi"} == set(expected.split(","))


def test_a_plural_may_change_gender(italian_with):
    morphology = italian_with(Stem("uovo", "n", {"Gender": "Masc"}))
    assert having(morphology, "uovo", "n", "Gender=Fem Number=Plur") == {"uova"}


def test_the_affix_narrows_a_common_gender(italian_with):
    morphology = italian_with(Stem("artista", "n", {"Gender": "Masc|Fem"}))
    assert having(morphology, "artista", "n", "Gender=Fem") == {"artista", "artiste"}


def test_a_stem_with_no_gender_has_both(italian_with):
    morphology = italian_with(Stem("ragazzo", "n"), Stem("attore", "n"))
    assert having(morphology, "ragazzo", "n", "Gender=Fem") == {"ragazza", "ragazze"}
    assert having(morphology, "attore", "n", "Gender=Fem") == {"attrice", "attrici"}


def test_verb_features(italian):
    assert having(italian, "parlare", "v", "Mood=Sub Tense=Imp Person=1") == {"parlassi", "parlassimo"}
    assert having(italian, "parlare", "v", "Mood=Imp Person=2") == {"parla", "parlate"}
    assert having(italian, "dovere", "aux", "Mood=Imp") == set()
