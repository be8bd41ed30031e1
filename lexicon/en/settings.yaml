# English, over the shared core.
settings:
  extends: core

flags:
  # Clauses
  Subject: No Yes Implied             # Implied: an imperative's
  Recipient: No Yes                   # an indirect object has come, or is the passive's subject
  SubjCase: Nom Acc Dat Gen           # the case that the subject has, or must have
  Dummy: None It There                # the expletive that the subject is, or must be
  Supplied: No Yes                    # the clause has what an expletive would stand for
  Form: Fin Inf Part Ger None         # the Main's own VerbForm, which no auxiliary overwrites
  Aux: None Copula Passive Progressive Perfect Modal Better To      # the outermost auxiliary so far
  Operator: Do Be Have Modal          # the auxiliary that a tag repeats
  Gap: None Subj Other Adjunct        # a conjunct need not match an adjunct's gap
  Concord: No Yes                     # the subject is a relative pronoun, so the verb agrees with the antecedent
  Piped: No Yes                       # the relative word has taken a preposition along
  Inverted: No Yes Short              # Short: nothing follows the subject (did she?)
  Elided: No Yes                      # an auxiliary stands for its verb phrase
  Negated: No Yes
  Asks: No Yes                        # an interrogative clause
  Inverts: No Yes                     # the verb itself may precede its subject: said Mary
  Contracted: No Yes                  # n't, which inverts with its auxiliary
  Pending: No Clause Object List      # something that is still to come
  # The object's features, for the infinitive that it controls
  ObjDummy: None It There
  ObjPerson: 1 2 3
  ObjNumber: Sing Plur
  ObjGender: Masc Fem Neut
  # Nominals
  Bare: Yes No                        # no determiner and nothing after the noun: fit for a compound
  Forename: No Yes
  Contact: No Yes                     # it has a relative clause with no pronoun
  Count: Yes No
  Amount: No Yes                      # few, three hundred: `a` may precede them, whatever the noun's number
  Weak: No Pronoun Relative Wh        # no particle precedes a weak pronoun, nor a preposition relative that or who
  Stranded: No Yes                    # it has left its preposition behind
  Anaphor: No Yes
  Setting: No Time Way                # a time, or a way, place or reason: its relative clause needs no gap
  # Modifiers
  Use: Any Attributive Predicative Postnominal Quantity
  Slot: Any Early Late                # an adverb's place, before or after the verb
  Place: No Yes
  Correlative: No Yes                 # so, too, enough: a clause of consequence may follow

constraints:
  case: Case SubjCase
  determiner: Det Count
  subject-drop: []                    # Sounds good to me.
  word-order: []                      # He left and did she stay?

terms:
  pivot: noun phrase after "there"
  extraposed: clause that "it" stands for
  prt: particle
  SubjCase=Nom: a nominative subject
  SubjCase=Acc: an accusative subject
  Count=No: an uncountable noun
  Count=Yes: a countable noun
  Dummy=It: the subject "it"
  Dummy=There: the subject "there"
  Dummy=None: a subject with a meaning
  Aux=To: an infinitive with "to"
  subject-drop: the subject is left out
  word-order: a statement and a question are joined

profiles:
  standard: {case: 0.005, subject-drop: 0.02, word-order: 0.003, determiner: 0.01, verbless: 0.03, loose-phrase: 0.003}
  informal: {subject-drop: 0.5, word-order: 0.05}
  dictionary: {subject-drop: 0.5}
