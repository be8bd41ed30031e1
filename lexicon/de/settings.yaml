# German, over the shared core.
settings:
  extends: core
  selection: 0.02                     # milder than any relaxation, so that a metaphor stays grammatical

# The gender and number of a clause's object and of its relative pronoun.
features:
  ObjGender: Masc Fem Neut
  ObjNumber: Sing Plur
  RelGender: Masc Fem Neut
  RelNumber: Sing Plur

flags:
  # The place of the finite verb. A clause with none counts as verb-last.
  Order: Last First Second
  # The status of the highest verb in the right bracket, and the status that an auxiliary in the left bracket governs.
  Status: None Finite Prefixed Infinitive Zu WithHaben WithSein Passive PassiveInfinitive Gerundive Predicate
  Governs: None Infinitive WithHaben WithSein Passive Gerundive Predicate
  Perfect: Haben Sein
  Marker: None zu                     # an-zu-kommen
  Particle: None ab an auf aus bei dar durch ein empor entgegen fern fest fort frei heim her heran heraus herein herum
    hervor hin hinaus hinein hinzu hoch kennen los mit nach nieder sicher statt teil um vor voran voraus vorbei vorher
    wahr weg weiter wieder zu zurück zusammen über unter
  Pending: No Clause Object           # es awaits its clause; a free dative or an infinitive, the object
  Declension: None Strong Weak Mixed
  Inflected: No Yes                   # something in the noun phrase shows its case
  Pronoun: No Personal Reflexive Es
  Refers: Any Masc Fem Neut Plur      # the antecedent that a relative pronoun asks for
  Adverb: Plain Place Pronominal Resumptive
  Correlative: No Yes                 # darauf, so: a clause may follow and spell it out
  Dative: No Yes
  Unit: No Yes
  Copular: No Yes                     # sein as a full verb: an adjective beside it would be the Main instead
  Caseless: No Yes                    # a preposition's object is an adverb or an adjective

constraints:
  agreement: Gender Number Person Declension
  word-order: []

profiles:
  standard: {word-order: 0.002}
  informal: {word-order: 0.05}

terms:
  Declension=None: uninflected
  Declension=Strong: in the strong declension
  Declension=Weak: in the weak declension
  Declension=Mixed: in the mixed declension
  Perfect=Haben: a verb that takes haben
  Perfect=Sein: a verb that takes sein
  word-order: the word order is wrong at {}
