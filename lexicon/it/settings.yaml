# Italian, over the shared core.
settings:
  extends: core
  hidden: Aux Slot

features:
  Aux: Avere Essere
  ObjGender: Masc Fem Neut            # of a preceding object, which a participle with avere agrees with
  ObjNumber: Sing Plur
  Slot: First Linking Third Last      # a clitic's place in a cluster: mi, me, lo, ne

flags:
  Weak: No Personal Reflexive Locative Partitive     # the kinds of clitic
  Host: No Yes Alone                  # a verb form that takes enclitics; a participle does so with no auxiliary
  Doubled: No Object Dative Partitive       # a clitic has filled this function, so a full phrase may be dislocated
  # What a clause has not yet accounted for: a participle's ending; a clitic that has climbed, or is still to come;
  # the object that ne is taken from; the si that lets è go with a plural.
  Pending: No Agreement Climbing Clitic Source Impersonal
  Si: No Yes Before Anywhere          # the verb has its reflexive clitic; or a rule's reading still waits for it
  AuxToComp: No Yes                   # the subject stands between a gerund and its participle
  About: No Yes                       # a governed phrase with di or a has come
  Naming: No Yes                      # the verb gives its object a name or a title
  Telic: No Yes                       # the verb names a culmination, which cannot last
  Gap: None Subj Other Formal         # Formal: the subject is il quale
  Trail: No Comma Stop Dash
  Dative: No Yes                      # the clause has one
  Governed: No A Di Da Per Che        # prepositions that are not free to modify any verb
  Relative: No Yes Formal             # a relative word itself, which agrees with its antecedent
  WhDet: No Yes                       # a noun whose determiner is a wh-word: quale libro, il cui libro
  Sort: Thing Person Abstract Actor Time Date    # from a noun's semantic class
  Anaphor: No Yes                     # sé, which agrees with the subject
  Fronted: No Thing Animate           # the object has come first, and the subject is still to come
  Correlative: No Yes                 # così, tanto: a clause of consequence may follow
  Negated: No Yes                     # the phrase has non
  Place: No Yes Particle              # an adverb of place
  Inanimate: No Yes                   # no person, animal, group or force; of a clause, its subject
  Pronoun: No Yes
  Qualified: No Yes                   # a noun with a graded adjective, which its arguments seldom follow
  Kin: No Yes                         # a noun whose possessive needs no article
  Attributive: No Yes                 # an adjective that only stands by a noun
  Result: No Yes                      # an adjective that names the state left by a change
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

# Nothing is relaxed more cheaply than a selectional restriction is broken, but for a missing verb or determiner.
profiles:
  standard: {auxiliary: 0.002, person-agreement: 0.0005, verbless: 0.03, missing-argument: 0.002}
  informal: {auxiliary: 0.02, person-agreement: 0.02}

terms:
  Aux=Avere: a verb that takes avere
  Aux=Essere: a verb that takes essere
  si: reflexive pronoun
