# Conjunctions, zu, the negation, interjections, and the particles of separable verbs.
classes:
  conjunction:
    is: subordinator
    example: Er bleibt, weil es regnet.
    modifies: {mark: {features: Order=Last VerbForm=Fin|Part|None}}
  infinitive-conjunction:
    is: subordinator
    upos: SCONJ ADP
    example: Er kommt, um zu helfen.
    modifies: {mark: {features: Status=Zu}}
  infinitive-marker:
    cat: zu
    upos: PART
    predicate: none
    example: Er glaubt, es gesehen zu haben.
    modifies:
      mark: {cat: s, before: 1}
      late-mark: {cat: s, before: 0, relation: mark}
  before-number:
    upos: ADV ADP ADJ
    example: Über zehn Leute kommen.
    modifies:
      advmod:
        alternatives:
          clause: none
          adjective: none
          phrase: none
          adverb: {cat: nump, likelihood: 1, learned: 0.3}
          noun: {before: 1, features: Det=Free Proper=No, relaxes: ""}
  before-adjective:
    upos: ADV PART
    example: Das Haus ist zu klein.
    modifies: {advmod: {alternatives: {clause: none, phrase: none, noun: none}}}
  hyphen:
    cat: hyphen
    upos: PUNCT
    predicate: none
    modifies: {punct: {cat: first-part last-part, learned: 0.3}}
  particle:
    cat: particle
    upos: ADP ADV ADJ
    predicate: none
    example: Der Zug kommt morgen an.
    modifies:
      prt:
        cat: s
        before: 0
        relation: compound:prt
        alternatives:
          listed: {agree: Particle, gives: Particle=None, learned: 0.3}
          unlisted: {features: Particle=None, satisfies: obj, likelihood: 0.05}      # the frame may differ too

words:
  de: name-particle
  del: name-particle
  di: name-particle
  la: name-particle
  le: name-particle
  of: name-particle
  the: name-particle
  and: name-particle
  van: name-particle
  y: name-particle
  dass:
    is: complementizer
    forms: {dass: "", daß: ""}
    modifies: {mark: {features: Order=Last VerbForm=Fin}}
  ob: [{is: complementizer, modifies: {mark: {features: Order=Last}}}, conjunction likelihood=0.1]
  "&": coordinator upos=CCONJ|SYM
  weil: conjunction
  wenn: conjunction
  als:
    - conjunction
    - {is: subordinator predicate=als-ob, modifies: {mark: {features: Order=First}}}      # als wäre er krank
  da: conjunction
  obwohl: conjunction
  obgleich: conjunction
  während: conjunction
  nachdem: conjunction
  bevor: conjunction
  ehe: conjunction
  bis: [conjunction, disjunctive upos=CCONJ|ADP likelihood=0.2]
  seit: conjunction
  seitdem: conjunction
  sobald: conjunction
  solange: conjunction
  sofern: conjunction
  soweit: conjunction
  falls: conjunction
  indem: conjunction
  damit: conjunction
  sodass: conjunction
  zumal: conjunction
  wie: conjunction
  wenngleich: conjunction
  wohingegen: conjunction
  so dass: conjunction
  als ob: conjunction
  ohne dass: conjunction
  um: [infinitive-conjunction, particle Particle=um]
  ohne: infinitive-conjunction
  statt: [infinitive-conjunction, particle Particle=statt]
  anstatt: infinitive-conjunction
  und: coordinator
  aber: [coordinator, adverb postposed upos=ADV|CCONJ]
  sondern: disjunctive
  denn: [coordinator, adverb likelihood=0.2]
  sowie: coordinator
  als auch: coordinator
  doch: coordinator upos=CCONJ|ADV likelihood=0.5
  jedoch: coordinator upos=CCONJ|ADV likelihood=0.5
  oder: disjunctive
  bzw.: disjunctive
  beziehungsweise: disjunctive
  noch: {is: disjunctive, upos: CCONJ ADV, likelihood: 0.1, modifies: {cc: {cat: conjunct, learned: 0.3}}}
  entweder: [preconjunct, adverb upos=CCONJ|ADV likelihood=0.3]
  weder: [preconjunct, adverb upos=CCONJ|ADV likelihood=0.3]
  sowohl: [preconjunct, adverb upos=CCONJ|ADV likelihood=0.3]
  nicht: adverb focusing Polarity=Neg upos=PART
  bitte: [adverb, interjection]
  über: [adverb before-number, particle Particle=über]
  bis zu: adverb before-number
  mehr als: adverb before-number
  weniger als: adverb before-number
  rund: adverb before-number
  vor allem: adverb focusing
  unter anderem: adverb focusing
  z.B.: adverb focusing
  ca.: adverb focusing
  je: adverb degree
  desto: adverb degree
  umso: adverb degree
  ja: interjection
  nein: interjection
  danke: interjection
  hallo: interjection
  ach: interjection
  oh: interjection
  na: interjection
  zu: [adverb correlative before-adjective, particle Particle=zu, infinitive-marker]
  ab: particle Particle=ab
  an: particle Particle=an
  auf: particle Particle=auf
  aus: particle Particle=aus
  bei: particle Particle=bei
  dar: particle Particle=dar
  durch: particle Particle=durch
  ein: particle Particle=ein
  empor: particle Particle=empor
  entgegen: particle Particle=entgegen
  fern: particle Particle=fern
  fest: particle Particle=fest
  fort: particle Particle=fort
  frei: particle Particle=frei
  heim: particle Particle=heim
  her: particle Particle=her
  heran: particle Particle=heran
  heraus: particle Particle=heraus
  herein: particle Particle=herein
  herum: particle Particle=herum
  hervor: particle Particle=hervor
  hin: particle Particle=hin
  hinaus: particle Particle=hinaus
  hinein: particle Particle=hinein
  hinzu: particle Particle=hinzu
  hoch: particle Particle=hoch
  kennen: particle Particle=kennen
  los: particle Particle=los
  mit: [particle Particle=mit, adverb likelihood=0.05]
  nach: particle Particle=nach
  nieder: particle Particle=nieder
  sicher: particle Particle=sicher
  teil: particle Particle=teil
  vor: particle Particle=vor
  voran: particle Particle=voran
  voraus: particle Particle=voraus
  vorbei: particle Particle=vorbei
  vorher: particle Particle=vorher
  wahr: particle Particle=wahr
  weg: particle Particle=weg
  weiter: particle Particle=weiter
  wieder: particle Particle=wieder
  zurück: particle Particle=zurück
  zusammen: particle Particle=zusammen
  unter: particle Particle=unter
  "-": hyphen
  "„": quotation-mark
  "“": quotation-mark
  "``": quotation-mark
  "''": quotation-mark
