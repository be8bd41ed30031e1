# What every language shares: settings, features, flags, and the constraints that a profile may relax.
settings:
  root: utterance
  fragments: s np pp ap advp sub relative conjunct
  chunks: np pp ap advp nump
  selection: 0.003
  vague: quantity                     # a glass of water may be drunk

# Universal Dependencies' features. A word that is silent on one may have any value.
features:
  Case: Nom Acc Dat Gen
  Clitic: Yes
  Definite: Def Ind
  Degree: Pos Cmp Sup Abs
  Gender: Masc Fem Neut
  Mood: Ind Sub Cnd Imp
  NumType: Card Ord
  Number: Sing Plur
  Person: 1 2 3
  Polarity: Neg Pos
  Poss: Yes
  PronType: Art Dem Ind Int Neg Prs Rel Tot
  Reflex: Yes
  Tense: Pres Past Imp Fut
  VerbForm: Fin Inf Part Ger None     # None: a predicate that still lacks its copula

# The grammar's own bookkeeping, which is never shown. A word that is silent on a flag has its first value.
flags:
  Phrase: None Nominal Prepositional Adjectival Adverbial Numeral Clausal Subordinate Relative
  Det: Needed Optional Free Yes       # Optional: plural or mass; Free: a name or a counted noun
  Proper: No Yes Title
  Adposition: None Marker Full        # a marker only sets a case mark; a full one has a meaning
  Subject: No Yes Causee
  Object: No Yes
  Voice: Act Pass Done                # Done: a passive that has its auxiliary
  Gap: None Subj Other                # what the topic fills in this very clause
  Wh: No Yes
  Grade: No Yes                       # an adverb of degree
  Heavy: No Complement Adjunct        # what follows an adjective in its phrase
  Joint: None Comma And Or            # what brings a conjunct in
  Lead: No Comma Bracket Colon        # the punctuation that opens a phrase,
  Trail: No Comma Stop                # that follows its Main,
  Quoted: No Yes                      # and that encloses it

# A constraint that lists features is relaxed by letting them clash; the others, where a grammar says `relaxes`.
constraints:
  agreement: Gender Number Person
  case: Case
  determiner: Det
  missing-argument: []
  valency: []                         # an argument that the word does not take
  loose-phrase: []                    # a phrase with no mark of how it belongs
  verbless: []
  definition: []                      # a dictionary's way of writing: "Who sells bread."
