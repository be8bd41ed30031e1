# English adverbs, the negation and particles.
classes:
  adverb:
    cat: adv
    upos: ADV
    example: Mary left quickly.
    features: Phrase=Adverbial
    functions: {subj: theme}
    modifies:
      advmod:
        links: theme = it
        alternatives:
          clause: {cat: s participle, before: 0}
          # An adverb of manner stands next to its verb, or opens a statement.
          preverbal: {cat: s participle, before: 1, features: Aux=None Subject!=Yes}
          fronted: {cat: s, before: 1, features: Subject=Yes Inverted=No, likelihood: 0.5}
          adjective: {cat: ap, before: 0.9, likelihood: 0.3}
          adverb: {cat: advp nump, before: 0.9, likelihood: 0.1}
          phrase: {cat: pp sub, before: 1, likelihood: 0.1}
          noun: {cat: np, relaxes: loose-phrase}
  # Other adverbs may stand anywhere in their clause.
  roaming:
    modifies: {advmod: {alternatives: {clause: {before: 0.5}, preverbal: none, fronted: none}}}
  degree:
    is: roaming
    features: Grade=Yes
    modifies: {advmod: {alternatives: {adjective: {likelihood: 1}, adverb: {likelihood: 1}}}}
  guessed-adverb:
    is: adverb
    modifies: {advmod: {alternatives: {adjective: {likelihood: 1}, adverb: {likelihood: 0.5}}}}
  degree-only:
    is: degree
    modifies: {advmod: {alternatives: {clause: {cat: participle}, phrase: none, noun: none}}}
  correlative:
    is: degree
    modifies: {advmod: {gives: Correlative=Yes}}
  # The first `as` looks forward to a second.
  equative:
    example: Mary is as tall as John.
    modifies: {advmod: {alternatives: {adjective: {gives: Pending=Clause}, adverb: {cat: advp, gives: Pending=Clause}}}}
  focusing:
    is: roaming
    modifies:
      advmod:
        alternatives: {phrase: {cat: np pp sub, before: 0.8, likelihood: 1}, adverb: {likelihood: 1}, noun: none}
  place-adverb:
    is: roaming
    features: Place=Yes
    modifies: {advmod: {alternatives: {phrase: {likelihood: 0.5}, after-noun: {cat: np, before: 0}}}}
  # After an object it is rather the verb's particle, if the verb has one.
  particle-adverb:
    example: Mary rolled the barrel away.
    modifies:
      advmod:
        alternatives:
          clause: {features: Object=No}
          after-object: {cat: s, features: Object=Yes, likelihood: 0.3}
  time-adverb:
    is: roaming
    modifies: {advmod: {alternatives: {after-noun: {cat: np, before: 0, likelihood: 0.3}}}}
  sentence-adverb: roaming
  preverbal: roaming Slot=Early
  postverbal: Slot=Late
  numeral-modifier:
    modifies: {advmod: {alternatives: {adverb: {likelihood: 1}, amount: {cat: np, before: 1, features: Proper=No}}}}
  preposition-modifier:
    modifies: {advmod: {alternatives: {phrase: {likelihood: 1}, adverb: {likelihood: 1, gives: Amount=Yes}}}}
  negation:
    is: adverb degree focusing
    cat: neg
    upos: PART
    mark: not
    features: Grade=No Polarity=Neg
    modifies:
      advmod:
        alternatives:
          clause: {cat: s, gives: Negated=Yes}
          tag: {cat: tag, gives: Negated=Yes, learned: 0.2}
          adjective: {test: Contracted=No, likelihood: 0.3}
          adverb: {test: Contracted=No}
          phrase:
            test: Contracted=No
            features: Proper=No Det=Free|Yes Weak=No
            before: 1
            likelihood: 0.3
            gives: Negated=Yes
          contrast: {cat: conjunct, before: 1}
  particle:
    cat: prt
    upos: ADP ADV
    mark: self
    functions: {subj: theme}
    modifies:
      particle: {cat: s, before: 0, relation: compound:prt, relaxes: valency, links: theme = it}
