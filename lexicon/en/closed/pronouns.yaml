# Personal, indefinite, relative and interrogative words.
words:
  I: {is: personal Person=1 Number=Sing sem=human, forms: {I: Case=Nom, i: Case=Nom, me: Case=Acc}}
  you: {is: personal Person=2 sem=human, forms: {you: "", ya: ""}}
  he: {is: personal Gender=Masc Number=Sing sem=human, forms: {he: Case=Nom, him: Case=Acc}}
  she: {is: personal Gender=Fem Number=Sing sem=human, forms: {she: Case=Nom, her: Case=Acc}}
  it: [personal Gender=Neut Number=Sing, expletive Dummy=It Person=3 Number=Sing]
  we: {is: personal Person=1 Number=Plur sem=human, forms: {we: Case=Nom, us: Case=Acc, "'s": Case=Acc, s: Case=Acc}}
  they: {is: personal Number=Plur, forms: {they: Case=Nom, them: Case=Acc, em: Case=Acc}}
  there: expletive Dummy=There Person=3

  myself: reflexive-pronoun Person=1 Number=Sing
  yourself: reflexive-pronoun Person=2 Number=Sing
  himself: reflexive-pronoun Gender=Masc Number=Sing
  herself: reflexive-pronoun Gender=Fem Number=Sing
  itself: reflexive-pronoun Gender=Neut Number=Sing
  oneself: reflexive-pronoun Number=Sing
  ourselves: reflexive-pronoun Person=1 Number=Plur
  yourselves: reflexive-pronoun Person=2 Number=Plur
  themselves: reflexive-pronoun Number=Plur
  each other: pronoun Case=Acc Anaphor=Yes Person=1|2|3 Number=Plur
  one another: pronoun Case=Acc Anaphor=Yes Person=1|2|3 Number=Plur

  my: possessive
  your: possessive
  his: [possessive, possessive-pronoun likelihood=0.1]
  her: possessive
  its: possessive
  our: possessive
  their: possessive
  mine: possessive-pronoun
  yours: possessive-pronoun
  hers: possessive-pronoun
  ours: possessive-pronoun
  theirs: possessive-pronoun
  "'s":
    cat: genitive
    upos: PART
    predicate: none
    forms: {"'s": "", "'": "", s: ""}
    modifies: {case: {cat: possessor, before: 0, features: Det!=Needed Weak=No}}

  someone: compound-pronoun sem=human
  somebody: compound-pronoun sem=human
  something: compound-pronoun
  anyone: compound-pronoun sem=human
  anybody: compound-pronoun sem=human
  anything: compound-pronoun
  everyone: compound-pronoun PronType=Tot sem=human
  everybody: compound-pronoun PronType=Tot sem=human
  everything: compound-pronoun PronType=Tot
  nobody: compound-pronoun PronType=Neg sem=human
  nothing: compound-pronoun PronType=Neg
  none: pronoun PronType=Neg
  else:
    is: adverb
    upos: ADV ADJ
    modifies: {advmod: {alternatives: {phrase: {cat: np advp, relation: advmod amod, likelihood: 1, before: 0}}}}

  that: pronoun relative-word Weak=Relative Person=1|2|3
  who:
    - pronoun relative-word Weak=Relative Person=1|2|3 sem=human
    - pronoun interrogative-word predicate=who likelihood=1 sem=human
    - pronoun in-situ predicate=who sem=human
  whom:
    - pronoun relative-word Case=Acc sem=human
    - pronoun interrogative-word Case=Acc predicate=who likelihood=1 sem=human
    - pronoun in-situ Case=Acc predicate=who sem=human
  whose:
    - possessive relative-word
    - possessive interrogative-word predicate=who likelihood=1
    - {is: possessive in-situ predicate=who, modifies: {poss: {gives: Wh=Yes}}}
  which:
    - pronoun relative-word
    - pronoun interrogative-word predicate=which
    - pronoun in-situ predicate=which likelihood=0.3
    - determiner interrogative-word
    - asking-determiner predicate=which
  what:
    - pronoun interrogative-word
    - pronoun in-situ predicate=what
    - free-relative predicate=what
    - determiner interrogative-word
    - asking-determiner predeterminer predicate=what
  whatever: [free-relative, pronoun interrogative-word predicate=whatever, indefinite predicate=whatever, determiner]
  whoever: [free-relative sem=human, pronoun interrogative-word predicate=whoever]
  whichever: [free-relative, determiner]
  where:
    - adverb roaming interrogative-word Place=Yes
    - adverb roaming relative-word Place=Yes Det=Yes likelihood=1
    - adverb in-situ Place=Yes predicate=where
    - adverbial-subordinator
  when:
    - adverb roaming interrogative-word
    - adverb roaming relative-word Det=Yes
    - adverb in-situ predicate=when
    - adverbial-subordinator
  why: [adverb roaming interrogative-word, adverb roaming relative-word Det=Yes, adverb in-situ predicate=why]
  how:
    - adverb degree interrogative-word
    - {is: adverb degree in-situ predicate=how, modifies: {advmod: {gives: Wh=Yes, alternatives: {clause: none}}}}
  whereby: adverb relative-word Det=Yes
  wherein: adverb relative-word Det=Yes
  whenever: [adverbial-subordinator, adverb]
  wherever: [adverbial-subordinator, adverb place-adverb]
