# Articles, demonstratives, possessives, quantifiers and numerals. Most stand as pronouns too.
classes:
  like-adjective: paradigm=adjective-o
  indefinite: pronoun PronType=Ind
  demonstrative-pronoun: pronoun PronType=Dem
  possessive-pronoun: pronoun Det=Needed Poss=Yes PronType=Prs likelihood=0.2
  possessive-adjective: adjective upos=DET|ADJ|PRON Poss=Yes likelihood=0.02
  correlative-adjective: {features: Correlative=Yes}
  floating:
    example: I ragazzi sono tutti partiti.
    modifies: {floated: {cat: s, relation: obl advmod nsubj, agree: Number, likelihood: 0.2, links: it/subj = self}}
  comparative:
    is: quantifier
    example: Maria ha più libri che quaderni.
    modifies: {det: {gives: Correlative=Yes}}
  numeral: number NumType=Card Number=Plur

words:
  il:
    is: article Definite=Def
    forms:
      il: Gender=Masc Number=Sing
      lo: Gender=Masc Number=Sing
      la: Gender=Fem Number=Sing
      l': Number=Sing
      i: Gender=Masc Number=Plur
      gli: Gender=Masc Number=Plur
      le: Gender=Fem Number=Plur
  uno:
    - is: article Definite=Ind Number=Sing
      forms: {un: Gender=Masc, uno: Gender=Masc, una: Gender=Fem, un': Gender=Fem}
    - is: indefinite Det=Free
      forms:
        uno: Gender=Masc Number=Sing
        una: Gender=Fem Number=Sing
        uni: Gender=Masc Number=Plur
        une: Gender=Fem Number=Plur
    - {is: number NumType=Card Number=Sing likelihood=0.1, forms: {uno: "", un: "", una: ""}}
  di:                                 # the partitive article, for masses and plurals
    is: article Definite=Ind
    modifies: {det: {features: Det=Optional|Free WhDet=No}}
    forms:
      del: Gender=Masc Number=Sing
      dello: Gender=Masc Number=Sing
      della: Gender=Fem Number=Sing
      dell': Number=Sing
      dei: Gender=Masc Number=Plur
      degli: Gender=Masc Number=Plur
      delle: Gender=Fem Number=Plur
  questo:
    - is: determiner PronType=Dem
      forms:
        questo: Gender=Masc Number=Sing
        questa: Gender=Fem Number=Sing
        quest': Number=Sing
        questi: Gender=Masc Number=Plur
        queste: Gender=Fem Number=Plur
    - demonstrative-pronoun like-adjective
  quello:
    - is: determiner PronType=Dem
      forms:
        quel: Gender=Masc Number=Sing
        quello: Gender=Masc Number=Sing
        quella: Gender=Fem Number=Sing
        quell': Number=Sing
        quei: Gender=Masc Number=Plur
        quegli: Gender=Masc Number=Plur
        quelle: Gender=Fem Number=Plur
    - is: demonstrative-pronoun
      forms:
        quel: Gender=Masc Number=Sing
        quello: Gender=Masc Number=Sing
        quella: Gender=Fem Number=Sing
        quelli: Gender=Masc Number=Plur
        quelle: Gender=Fem Number=Plur
  codesto: determiner PronType=Dem like-adjective
  mio:
    - possessive paradigm=possessive
    - possessive-pronoun paradigm=possessive
    - possessive-adjective paradigm=possessive
  tuo:
    - possessive paradigm=possessive
    - possessive-pronoun paradigm=possessive
    - possessive-adjective paradigm=possessive
  suo:
    - possessive Person=3 paradigm=possessive
    - possessive-pronoun paradigm=possessive
    - possessive-adjective paradigm=possessive
  nostro: [possessive like-adjective, possessive-pronoun like-adjective, possessive-adjective like-adjective]
  vostro: [possessive like-adjective, possessive-pronoun like-adjective, possessive-adjective like-adjective]
  proprio: [possessive Person=3 like-adjective, possessive-pronoun like-adjective, possessive-adjective like-adjective]
  loro: [possessive Person=3, possessive-pronoun]
  altrui: possessive

  tutto:
    - predeterminer like-adjective
    - pronoun PronType=Tot Det=Free like-adjective floating
    - adverb degree likelihood=0.1
  entrambi:
    - {is: predeterminer Number=Plur, forms: {entrambi: Gender=Masc, entrambe: Gender=Fem}}
    - {is: pronoun PronType=Tot Number=Plur floating, forms: {entrambi: Gender=Masc, entrambe: Gender=Fem}}
  ambedue: [predeterminer Number=Plur, pronoun PronType=Tot Number=Plur]
  ogni: determiner PronType=Ind
  qualche: quantifier Number=Sing
  qualsiasi: [quantifier Number=Sing, adjective likelihood=0.2]
  qualunque: [quantifier Number=Sing, adjective likelihood=0.2]
  qualsivoglia: quantifier Number=Sing
  alcuno: [quantifier paradigm=like-uno, indefinite like-adjective]
  ciascuno: [quantifier paradigm=like-uno, indefinite like-adjective floating]
  nessuno: [quantifier PronType=Neg paradigm=like-uno, pronoun PronType=Neg like-adjective]
  taluno: [quantifier like-adjective, indefinite like-adjective]
  altro: [quantifier like-adjective, indefinite Det=Free Correlative=Yes like-adjective, adjective likelihood=0.1]
  tale:
    - quantifier PronType=Dem paradigm=adjective-e-apocope
    - adjective correlative-adjective
    - demonstrative-pronoun paradigm=adjective-e likelihood=0.1
  più: [adverb correlative focusing, comparative likelihood=0.1, indefinite Det=Free likelihood=0.02]
  meno: [adverb correlative focusing, comparative likelihood=0.1]
  abbastanza: quantifier likelihood=0.1
  tanto: [quantifier like-adjective, indefinite like-adjective, adverb correlative]
  poco:
    - quantifier like-adjective
    - {is: indefinite Det=Free, paradigm: adjective-o}
    - adverb degree
  po': masculine Number=Sing sem=quantity
  un po': adverb degree
  da poco: adverb
  così: [adverb correlative, subordinator upos=ADV|SCONJ likelihood=0.05]
  talmente: adverb correlative
  molto: [quantifier like-adjective, indefinite like-adjective, adverb degree]
  troppo: [quantifier like-adjective, indefinite like-adjective, adverb degree]
  parecchio: [quantifier like-adjective, indefinite like-adjective, adverb degree]
  certo: quantifier like-adjective
  vario: quantifier like-adjective
  diverso: quantifier like-adjective
  numeroso: quantifier like-adjective
  altrettanto: quantifier like-adjective

  zero: numeral
  due: numeral
  tre: numeral
  quattro: numeral
  cinque: numeral
  sei: numeral
  sette: numeral
  otto: numeral
  nove: numeral
  dieci: numeral
  undici: numeral
  dodici: numeral
  tredici: numeral
  quattordici: numeral
  quindici: numeral
  sedici: numeral
  diciassette: numeral
  diciotto: numeral
  diciannove: numeral
  venti: numeral
  trenta: numeral
  quaranta: numeral
  cinquanta: numeral
  sessanta: numeral
  settanta: numeral
  ottanta: numeral
  novanta: numeral
  cento: numeral
  mille: numeral
  mila: numeral

paradigms:
  possessive:
    parent: adjective-o
    stems: {MASC: {i$: ie, u$: uo}}
    forms: {superlative: _ _ _ _}
  like-uno:
    parent: adjective-o
    forms: {positive: =/- =/-' = =, superlative: _ _ _ _}
