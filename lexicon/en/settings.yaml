# English, over the shared core.
settings:
  extends: core

flags:
  # Clauses
  Subject: No Yes Implied             # Implied: an imperative's
  Object: No Yes Dummy There          # an expletive `it` or `there` as the object
  SubjCase: Nom Acc Dat Gen           # the case that the subject has, or must have
  Dummy: None It There                # the expletive that the subject is, or must be
  Form: Fin Inf Part Ger None         # the Main's own VerbForm, which no auxiliary overwrites
  Aux: None Copula Passive Progressive Perfect Modal To      # the outermost auxiliary so far
  Operator: Do Be Have Modal          # the auxiliary that a tag repeats
  Inverted: No Yes
  Negated: No Yes
  Asks: No Yes                        # an interrogative clause
  Reports: No Yes                     # a verb of saying, which may precede its subject
  Pending: No Clause Object List      # something that is still to come
  # Nominals
  Bare: Yes No                        # no determiner and nothing after the noun: fit for a compound
  Count: Yes No
  Amount: No Yes                      # few, three hundred: `a` may precede them, whatever the noun's number
  Weak: No Pronoun That               # no particle before a weak pronoun, and no preposition before relative `that`
  Anaphor: No Yes
  Setting: No Yes                     # a time, place, way or reason: its relative clause needs no gap
  # Modifiers
  Use: Any Attributive Predicative Postnominal Quantity
  Slot: Any Early Late                # an adverb's place, before or after the verb
  Place: No Yes
  Correlative: No Yes                 # so, too, enough: a clause of consequence may follow

constraints:
  case: Case SubjCase
  determiner: Det Count
  subject-drop: []                    # Hope this helps.
  word-order: []                      # What you want?

profiles:
  standard: {subject-drop: 0.05, word-order: 0.003, determiner: 0.03, verbless: 0.1, loose-phrase: 0.01}
  informal: {subject-drop: 0.5, word-order: 0.05}
  dictionary: {subject-drop: 0.5}
