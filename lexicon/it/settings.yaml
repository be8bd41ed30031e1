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
  Doubled: No Object Dative           # a clitic has filled this function, so a full phrase may be dislocated
  Pending: No Agreement Climbing Clitic     # something in the clause that is not yet accounted for
  Dative: No Yes                      # the clause has one
  Governed: No A Di                   # prepositions that mostly need a word to govern them
  Relative: No Yes                    # a relative word itself, which agrees with its antecedent
  Sort: Thing Person Abstract         # from a noun's semantic class
  Anaphor: No Yes                     # sé, which agrees with the subject
  Fronted: No Yes                     # the object has come first, and the subject is still to come
  Correlative: No Yes                 # così, tanto: a clause of consequence may follow
  Place: No Yes                       # an adverb of place
  Counted: No Yes                     # a noun phrase whose Main is a number

constraints:
  agreement: Gender Number ObjGender ObjNumber
  person-agreement: Person
  auxiliary: Aux
  determiner: []                      # only where an alternative says so

profiles:
  standard: {auxiliary: 0.002, person-agreement: 0.002}
  informal: {auxiliary: 0.02, person-agreement: 0.02}

terms:
  Aux=Avere: a verb that takes avere
  Aux=Essere: a verb that takes essere
  si: reflexive pronoun
