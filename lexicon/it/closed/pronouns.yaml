# Personal, indefinite, relative and interrogative words. Case=Dat is also the form that follows a preposition.
words:
  io: personal Person=1 Number=Sing Case=Nom sem=human
  tu: personal Person=2 Number=Sing Case=Nom sem=human
  egli: personal Gender=Masc Number=Sing Case=Nom sem=human
  ella: personal Gender=Fem Number=Sing Case=Nom sem=human
  lui: personal Gender=Masc Number=Sing sem=human
  lei: personal Gender=Fem Number=Sing sem=human
  esso: personal like-adjective
  noi: personal Person=1 Number=Plur sem=human
  voi: personal Person=2 Number=Plur sem=human
  loro:
    - personal Number=Plur
    - is: personal likelihood=0.4
      modifies: {benefactive: {cat: s, before: 0.1, relation: iobj, links: it/recipient = self}}
  me: personal Person=1 Number=Sing Case=Acc|Dat sem=human
  te: personal Person=2 Number=Sing Case=Acc|Dat sem=human
  sé: personal Reflex=Yes Anaphor=Yes Case=Acc|Dat
  se: personal Reflex=Yes Anaphor=Yes Case=Acc|Dat likelihood=0.5

  lo:
    is: clitic Weak=Personal Slot=Third Case=Acc Person=3
    forms: {lo: Gender=Masc Number=Sing, l': Number=Sing}
  la: clitic Weak=Personal Slot=Third Case=Acc Person=3 Gender=Fem Number=Sing
  li: clitic Weak=Personal Slot=Third Case=Acc Person=3 Gender=Masc Number=Plur
  le:
    - clitic Weak=Personal Slot=Third Case=Acc Person=3 Gender=Fem Number=Plur
    - dative-clitic Slot=First Case=Dat Person=3 Gender=Fem Number=Sing likelihood=1 predicate=le
  gli: dative-clitic Slot=First|Linking Case=Dat Person=3
  mi:
    - {is: dative-clitic Case=Acc|Dat Person=1 Number=Sing, forms: {mi: Slot=First, me: Slot=Linking, m': Slot=First}}
    - is: reflexive-clitic Person=1 Number=Sing likelihood=1
      forms: {mi: Slot=First, me: Slot=Linking, m': Slot=First}
  ti:
    - {is: dative-clitic Case=Acc|Dat Person=2 Number=Sing, forms: {ti: Slot=First, te: Slot=Linking, t': Slot=First}}
    - is: reflexive-clitic Person=2 Number=Sing likelihood=1
      forms: {ti: Slot=First, te: Slot=Linking, t': Slot=First}
  si:
    is: reflexive-clitic Person=3
    forms: {si: Slot=First, se: Slot=Linking, s': Slot=First}
    modifies:                         # with a copula: si è felici
      expl:
        cat: s
        relation: expl:impers
        likelihood: 0.02
        features: Person=3 Pending=No|Impersonal
        gives: Pending=No
        satisfies: subj
  ci:
    - is: adverbial-clitic Weak=Locative predicate=none
      forms: {ci: Slot=First, ce: Slot=Linking, c': Slot=First}
      modifies:                       # ci si lava: the impersonal si becomes ci before a reflexive one
        impersonal:
          cat: s
          before: 1
          relation: expl:impers
          features: Si=Yes Person=3 Number=Sing Pending=No|Impersonal
          gives: Pending=No
          satisfies: subj
    - is: dative-clitic Case=Acc|Dat Person=1 Number=Plur likelihood=0.9 predicate=ci
      forms: {ci: Slot=First, ce: Slot=Linking, c': Slot=First}
    - is: reflexive-clitic Person=1 Number=Plur likelihood=1
      forms: {ci: Slot=First, ce: Slot=Linking, c': Slot=First}
  vi:
    - {is: adverbial-clitic Weak=Locative predicate=none, forms: {vi: Slot=First, ve: Slot=Linking, v': Slot=First}}
    - is: dative-clitic Case=Acc|Dat Person=2 Number=Plur likelihood=0.9 predicate=vi
      forms: {vi: Slot=First, ve: Slot=Linking, v': Slot=First}
    - is: reflexive-clitic Person=2 Number=Plur likelihood=1
      forms: {vi: Slot=First, ve: Slot=Linking, v': Slot=First}
  ne:
    is: adverbial-clitic Weak=Partitive Slot=Last
    forms: {ne: "", n': ""}
    modifies:                         # it is taken from an object, or from the subject of a verb with essere
      expl:
        relation: iobj expl
        alternatives:
          of-object: {features: Aux=Avere, gives: Pending=Source}
          of-subject: {features: Aux=Essere, gives: Pending=No}

  ciò: demonstrative-pronoun Gender=Masc Number=Sing
  costui:
    is: demonstrative-pronoun sem=human
    forms: {costui: Gender=Masc Number=Sing, costei: Gender=Fem Number=Sing, costoro: Number=Plur}
  colui: {is: demonstrative-pronoun sem=human, forms: {colui: Gender=Masc Number=Sing, colei: Gender=Fem Number=Sing}}
  coloro: demonstrative-pronoun Number=Plur sem=human
  qualcuno: {is: indefinite Number=Sing, forms: {qualcuno: Gender=Masc, qualcun: Gender=Masc, qualcuna: Gender=Fem}}
  ognuno: {is: indefinite floating Number=Sing, forms: {ognuno: Gender=Masc, ognuna: Gender=Fem}}
  qualcosa: {is: indefinite Number=Sing, forms: {qualcosa: "", qualcos': ""}}
  alcunché: indefinite Number=Sing
  niente:
    - {is: pronoun PronType=Neg Number=Sing, forms: {niente: "", nient': ""}}
    - determiner PronType=Neg likelihood=0.05
  nulla: pronoun PronType=Neg Number=Sing Det=Free
  chiunque: [indefinite Number=Sing sem=human, free-relative Number=Sing sem=human]

  che:
    - is: pronoun relative-word PronType=Rel Person=1|2|3 Case=Nom|Acc
      forms: {che: "", ch': ""}
      modifies: {obl: {cat: s, relaxes: loose-phrase, links: it/time = self}}   # il giorno che sei partito
    - pronoun interrogative-word Number=Sing likelihood=0.1 predicate=che
    - {is: determiner interrogative-word likelihood=0.3, modifies: {det: {gives: WhDet=Yes}}}
  il che: pronoun relative-word PronType=Rel Gender=Masc Number=Sing Case=Nom|Acc
  cui:
    - pronoun relative-word PronType=Rel Case=Dat
    - pronoun PronType=Rel Case=Dat Wh=Yes likelihood=0.1 predicate=cui     # with no verb after it
    - is: possessive relative-word PronType=Rel
      modifies: {poss: {agree: [], gives: WhDet=Yes, features: Proper!=Yes}}
  quale:
    - pronoun relative-word PronType=Rel Relative=Formal Case=Nom|Dat Det=Needed paradigm=adjective-e
    - pronoun interrogative-word paradigm=adjective-e-apocope predicate=quale
    - pronoun in-situ paradigm=adjective-e-apocope predicate=quale
    - {is: determiner interrogative-word paradigm=adjective-e-apocope, modifies: {det: {gives: WhDet=Yes}}}
    - {is: preposition likelihood=0.1, upos: ADP ADJ PRON, forms: {quale: "", quali: ""}}
  chi:
    - pronoun interrogative-word Number=Sing sem=human
    - pronoun in-situ sem=human predicate=chi
    - free-relative Number=Sing sem=human likelihood=1 predicate=chi
  cosa:
    - {is: pronoun interrogative-word Number=Sing, forms: {cosa: "", cos': ""}}
    - {is: pronoun in-situ Det=Free predicate=cosa, forms: {cosa: "", cos': ""}}
  che cosa: [pronoun interrogative-word Number=Sing, pronoun in-situ]
  quanto:
    - {is: determiner interrogative-word like-adjective, modifies: {det: {gives: WhDet=Yes}}}
    - pronoun interrogative-word like-adjective
    - pronoun in-situ like-adjective predicate=quanto
    - free-relative like-adjective likelihood=1 predicate=quanto
    - adverb degree interrogative-word
    - adverb degree in-situ predicate=quanto
    - subordinator upos=SCONJ|ADV likelihood=0.2
    - preposition upos=ADP|ADV|SCONJ likelihood=0.05
  dove:
    - is: adverb place-adverb relative-word Det=Yes
      upos: ADV PRON
      forms: {dove: "", dov': "", ove: ""}
      modifies: {advmod: {links: it/place = self}}
    - {is: adverb place-adverb interrogative-word predicate=dove likelihood=1, forms: {dove: "", dov': ""}}
    - {is: adverb place-adverb in-situ predicate=dove, forms: {dove: "", dov': ""}}
    - subordinator upos=SCONJ|ADV likelihood=0.2
  come:
    - {is: adverb interrogative-word, upos: ADV SCONJ, forms: {come: "", com': ""}}
    - {is: adverb in-situ predicate=come, upos: ADV SCONJ, forms: {come: "", com': ""}}
  quando:
    - adverb interrogative-word upos=ADV|SCONJ
    - adverb in-situ upos=ADV|SCONJ predicate=quando
  perché:
    - adverb interrogative-word upos=ADV|SCONJ
    - adverb in-situ upos=ADV|SCONJ predicate=perché
  come mai: adverb interrogative-word
