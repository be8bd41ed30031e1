# Adverbs and the negation.
classes:
  adverb:
    cat: adv
    upos: ADV
    example: Maria parte subito.
    features: Phrase=Adverbial
    functions: {subj: theme}
    modifies:
      advmod:
        links: theme = it
        alternatives:
          clause: {cat: s}
          adjective: {cat: ap, before: 0.9, likelihood: 0.4}
          adverb: {cat: advp nump, before: 1, likelihood: 0.25}
          phrase: {cat: np pp sub, before: 0.7, likelihood: 0.2}
      aside: {cat: conjunct, before: 1, relation: advmod, links: theme = it}
  degree:
    example: Maria è molto alta.
    features: Grade=Yes
    modifies: {advmod: {alternatives: {adjective: {likelihood: 1, gives: Grade=Yes}, adverb: {likelihood: 1}}}}
  correlative:
    is: degree
    example: Maria è così stanca che dorme.
    modifies: {advmod: {gives: Correlative=Yes Result=No}}
  focusing:
    example: Anche Maria dorme.
    modifies: {advmod: {alternatives: {phrase: {likelihood: 1}, adverb: {likelihood: 1}}}}
  particle:                           # also a preposition, so it only follows its verb
    example: Maria sale su.
    features: Place=Particle
    modifies: {advmod: {before: 0, alternatives: {adjective: none, adverb: none, phrase: none}}}
  place-adverb: Place=Yes
  time-adverb: adverb
  negation:
    is: adverb degree focusing
    example: Maria non dorme.
    cat: neg
    features: Grade=No Polarity=Neg
    modifies:
      advmod:
        before: 1
        alternatives:
          clause: {gives: Negated=Yes}
          adjective: {likelihood: 0.3}
          phrase: {likelihood: 0.2, gives: Negated=Yes}
      prohibition:
        cat: s
        before: 1
        relation: advmod
        likelihood: 0.1
        features: VerbForm=Inf Subject=No Person=2 Number=Sing
        gives: VerbForm=Fin Mood=Imp Negated=Yes
        links: theme = it
