# Articles, demonstratives, possessives, quantifiers and numerals. Most stand as pronouns too.
classes:
  der-word: determiner paradigm=der-word
  ein-word: determiner Declension=Mixed paradigm=ein-word
  possessive-word: possessive paradigm=ein-word
  standing-alone: pronoun paradigm=der-word upos=PRON|DET likelihood=0.5
  possessive-pronoun: standing-alone Poss=Yes PronType=Prs likelihood=0.05
  # These decline as adjectives do, and leave the adjectives after them as they are: viele alte Häuser.
  quantifier:
    is: adjective attributive-only PronType=Ind
    upos: DET ADJ PRON
    modifies: {amod: {relation: det amod}}
  undeclined:
    is: determiner Declension=Strong PronType=Ind
    upos: DET ADV PRON ADJ
    example: Sie hat viel freie Zeit.
    modifies: {det: {relation: det advmod, gives: Inflected=No}}
  predeterminer:
    example: Alle meine Freunde kommen.
    modifies:
      predet: {cat: np, before: 1, relation: det, features: Det=Yes, agree: Case Number, links: theme = it}
  floating:
    example: Die Kinder schlafen alle.
    modifies:
      floated: {cat: s np, relation: det obl appos, likelihood: 0.1, agree: Number, links: it/subj = self}
  amount: pronoun PronType=Ind Number=Sing Gender=Neut Case=Nom|Acc|Dat Inflected=No upos=PRON|DET|ADV
  numeral: number NumType=Card

words:
  der:
    is: determiner PronType=Art Definite=Def predicate=none
    forms:
      der: [Case=Nom Gender=Masc Number=Sing, Case=Dat|Gen Gender=Fem Number=Sing, Case=Gen Number=Plur]
      die: [Case=Nom|Acc Gender=Fem Number=Sing, Case=Nom|Acc Number=Plur]
      das: Case=Nom|Acc Gender=Neut Number=Sing
      den: [Case=Acc Gender=Masc Number=Sing, Case=Dat Number=Plur]
      dem: Case=Dat Gender=Masc|Neut Number=Sing
      des: Case=Gen Gender=Masc|Neut Number=Sing
  ein:
    - ein-word PronType=Art Definite=Ind Number=Sing predicate=none upos=DET|NUM
    - standing-alone PronType=Ind Number=Sing Det=Free
  kein: [ein-word PronType=Neg, standing-alone PronType=Neg]
  irgendein: [ein-word PronType=Ind Number=Sing, standing-alone PronType=Ind Number=Sing]
  dieser: [der-word PronType=Dem, standing-alone PronType=Dem]
  jener: [der-word PronType=Dem, standing-alone PronType=Dem]
  jeder: [der-word PronType=Tot Number=Sing, standing-alone PronType=Tot Number=Sing]
  jeglicher: der-word PronType=Tot
  mancher: [der-word PronType=Ind Declension=Weak|Strong, standing-alone PronType=Ind]
  alle: [der-word predeterminer PronType=Tot, standing-alone floating PronType=Tot]
  beides: amount PronType=Tot lemma=beide
  all: determiner predeterminer PronType=Tot likelihood=0.3
  sämtliche: der-word PronType=Tot
  beide: [der-word PronType=Tot Number=Plur, quantifier Number=Plur, standing-alone floating PronType=Tot Number=Plur]
  derselbe:
    - is: determiner PronType=Dem
      forms:
        derselbe: Case=Nom Gender=Masc Number=Sing
        dieselbe: Case=Nom|Acc Gender=Fem Number=Sing
        dasselbe: Case=Nom|Acc Gender=Neut Number=Sing
        denselben: [Case=Acc Gender=Masc Number=Sing, Case=Dat Number=Plur]
        demselben: Case=Dat Gender=Masc|Neut Number=Sing
        derselben: [Case=Dat|Gen Gender=Fem Number=Sing, Case=Gen Number=Plur]
        desselben: Case=Gen Gender=Masc|Neut Number=Sing
        dieselben: Case=Nom|Acc Number=Plur
  derjenige:
    is: pronoun PronType=Dem
    forms:
      derjenige: Case=Nom Gender=Masc Number=Sing
      diejenige: Case=Nom|Acc Gender=Fem Number=Sing
      denjenigen: [Case=Acc Gender=Masc Number=Sing, Case=Dat Number=Plur]
      diejenigen: Case=Nom|Acc Number=Plur
      derjenigen: Case=Gen Number=Plur

  mein: [possessive-word, possessive-pronoun]
  dein: [possessive-word, possessive-pronoun]
  sein: [possessive-word, possessive-pronoun]
  ihr: [possessive-word, possessive-pronoun]
  unser: [possessive-word, possessive-pronoun]
  euer: possessive-word

  einige: [quantifier, standing-alone PronType=Ind]
  etliche: [quantifier, standing-alone PronType=Ind]
  mehrere: [quantifier Number=Plur, standing-alone PronType=Ind Number=Plur]
  solch: [quantifier PronType=Dem, standing-alone PronType=Dem]
  meist: quantifier
  selb: quantifier PronType=Dem
  anderer: standing-alone PronType=Ind Det=Free
  viel: [quantifier, undeclined, standing-alone PronType=Ind, amount, adverb degree]
  wenig: [quantifier, undeclined, standing-alone PronType=Ind, amount, adverb degree]
  mehr: [undeclined, amount, adverb degree postposed]
  weniger: [undeclined, amount, adverb degree]
  etwas: [undeclined, amount, adverb degree]
  genug: [undeclined, amount]
  ein paar: undeclined Number=Plur
  ein bisschen: [undeclined, adverb degree]
  ein wenig: [undeclined, adverb degree]

  null: numeral
  eins: numeral
  zwei: numeral
  drei: numeral
  vier: numeral
  fünf: numeral
  sechs: numeral
  sieben: numeral
  acht: numeral
  neun: numeral
  zehn: numeral
  elf: numeral
  zwölf: numeral
  zwanzig: numeral
  hundert: numeral
  tausend: numeral
  anderthalb: numeral

paradigms:
  der-word:
    strip: er e
    cells:
      e: [Case=Nom|Acc Gender=Fem Number=Sing, Case=Nom|Acc Number=Plur]
      en: [Case=Acc Gender=Masc Number=Sing, Case=Dat Number=Plur]
      em: Case=Dat Gender=Masc|Neut Number=Sing
      er: [Case=Dat|Gen Gender=Fem Number=Sing, Case=Gen Number=Plur]
      es: Case=Gen Gender=Masc|Neut Number=Sing
      direct: [Case=Nom Gender=Masc Number=Sing, Case=Nom|Acc Gender=Neut Number=Sing]
    forms: {e: -e -e, en: -en -en, em: -em, er: -er -er, es: -es, direct: -er -es}
  ein-word:   # no ending in the nominative masculine and the direct neuter
    parent: der-word
    stems: {FULL: {$: "", euer$: eur}}
    strip: ""
    forms:
      {e: FULL+e FULL+e, en: FULL+en FULL+en, em: FULL+em, er: FULL+er FULL+er, es: FULL+es, direct: LEMMA LEMMA}
