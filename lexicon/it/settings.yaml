# Italian, over the shared core.
settings:
  extends: core
  hidden: Aux

features:
  Aux: Avere Essere
  ObjGender: Masc Fem Neut            # of a preceding object, which a participle with avere agrees with
  ObjNumber: Sing Plur

flags:
  Weak: No Personal Reflexive Locative Partitive     # the kinds of clitic
  Host: No Yes                        # a verb form that takes enclitics
  Doubled: No Object Dative Partitive       # a clitic has filled this function, so a full phrase may be dislocated
  # What a clause has not yet accounted for: a participle's ending; a clitic that has climbed, or is still to come;
  # the object that ne is taken from; the si that lets è go with a plural.
  Pending: No Agreement Climbing Clitic Source Impersonal
  Si: No Yes                          # the verb has its reflexive clitic
  AuxToComp: No Yes                   # the subject stands between a gerund and its participle
  About: No Yes                       # a governed phrase with di has come
  Naming: No Yes                      # the verb gives its object a name or a title
  Telic: No Yes                       # the verb names a culmination, which cannot last
  Gap: None Subj Other Formal         # Formal: the subject is il quale
  Trail: No Comma Stop Dash
  Dative: No Yes                      # the clause has one
  Governed: No A Di Da Per            # prepositions that are not free to modify any verb
  Relative: No Yes Formal             # a relative word itself, which agrees with its antecedent
  WhDet: No Yes                       # a noun whose determiner is a wh-word: quale libro, il cui libro
  Sort: Thing Person Abstract Actor Time Date    # from a noun's semantic class
  Anaphor: No Yes                     # sé, which agrees with the subject
  Fronted: No Yes                     # the object has come first, and the subject is still to come
  Correlative: No Yes                 # così, tanto: a clause of consequence may follow
  Place: No Yes                       # an adverb of place
  Counted: No Yes                     # a noun phrase whose Main is a number

# One concept more, for the verbs whose object is never a person or an animal.
concepts:
  inanimate: [entity]
  abstract: [inanimate]
  phenomenon: [inanimate]
  artifact: [concrete, inanimate]
  body-part: [concrete, inanimate]
  food: [concrete, inanimate]
  natural-object: [concrete, inanimate]
  place: [concrete, inanimate]
  plant: [concrete, inanimate]
  substance: [concrete, inanimate]

constraints:
  agreement: Gender Number ObjGender ObjNumber
  person-agreement: Person
  auxiliary: Aux
  determiner: []                      # only where an alternative says so

profiles:
  standard: {auxiliary: 0.002, person-agreement: 0.002, verbless: 0.04}
  informal: {auxiliary: 0.02, person-agreement: 0.02}

terms:
  Aux=Avere: a verb that takes avere
  Aux=Essere: a verb that takes essere
  si: reflexive pronoun
