# Plain words for functions, feature values and constraints, for explaining why a sentence does not parse.
terms:
  subj: subject
  obj: object
  dative: indirect object
  iobj: indirect object
  locative: place
  predicative: predicative complement
  xcomp: complement
  det: determiner
  amod: adjective
  aux: auxiliary
  cop: copula
  poss: possessive
  nummod: numeral
  conj: conjunct
  relcl: relative clause
  acl: clause that modifies a noun
  advcl: adverbial clause
  nmod: modifier of a noun
  Number=Sing: singular
  Number=Plur: plural
  Gender=Masc: masculine
  Gender=Fem: feminine
  Gender=Neut: neuter
  Person=1: first person
  Person=2: second person
  Person=3: third person
  Case=Nom: nominative
  Case=Acc: accusative
  Case=Dat: dative
  Case=Gen: genitive
  VerbForm=Fin: a finite verb
  VerbForm=Inf: an infinitive
  VerbForm=Part: a participle
  VerbForm=Ger: a gerund
  VerbForm=None: a predicate with no verb
  Mood=Imp: an imperative
  Det=Needed: a bare singular noun
  Det=Optional: a noun with no determiner
  Det=Free: a name
  Det=Yes: a noun with its determiner
  determiner: "{} needs a determiner"
  verbless: there is no finite verb
  definition: there is only a relative clause
