# English adjectives, adverbs and prepositions.
classes:
  adjective:
    cat: adj
    upos: ADJ
    example: Mary has a new house.
    features: Phrase=Adjectival
    functions: {subj: theme}
    modifies:
      amod:
        cat: np
        links: theme = it
        alternatives:
          before: {before: 1, test: Use!=Predicative Heavy=No, gives: Count=Yes}       # a deep knowledge
          heavy: {before: 0, test: Heavy!=No, features: Weak=No}
          set-off: {before: 0, test: Heavy=No Lead!=No, likelihood: 0.3}
          after-pronoun: {before: 0, test: Heavy=No Lead=No, features: Use=Postnominal}
      depictive:
        cat: s
        relation: advcl xcomp advmod parataxis
        test: Use!=Attributive
        links: [theme = it/subj, it/circumstance = self]
        alternatives:
          set-off: {test: Lead!=No, likelihood: 0.2}
          fronted: {before: 1, test: Trail=Comma Lead=No, likelihood: 0.2}
          close: {test: Lead=No, relaxes: loose-phrase}
      loose: {cat: np, before: 0, relation: amod parataxis list appos, relaxes: loose-phrase, links: theme = it}
      shade: {cat: ap participle, before: 1, relation: amod advmod compound, likelihood: 0.1, links: theme = it}
  attributive-only: Use=Attributive
  predicative-only: Use=Predicative
  postnominal:
    example: We took every seat available.
    modifies: {amod: {alternatives: {after: {before: 0, test: Heavy=No Lead=No, features: Weak=No Use=Any}}}}
  ordinal:
    features: NumType=Ord Use=Any|Quantity
    example: Mary left last week.
    modifies: {amod: {alternatives: {dating: {before: 1, features: Det=Needed Setting=Time, gives: Det=Free}}}}
  dimension: {example: The wall is two feet tall.}
  # many, few, more: they stand for a determiner, or for the whole noun phrase.
  quantifier:
    is: adjective Use=Any|Quantity
    example: Too many people came.
    modifies: {amod: {alternatives: {before: {agree: Number, gives: Det=Free Amount=Yes Count=Yes, passes: Wh}}}}
  attributive-participle:
    example: The dried fruit is sweet.
    features: Phrase=Adjectival
    impulses:
      prt: {cat: prt, mark: any, relation: compound:prt, before: 0, links: it/theme = self}
    modifies:
      amod: {cat: np, before: 1, relation: amod compound, links: subj = it}

  adjective-content:
    functions: {content: content}
    impulses: {content: {before: 0, mark: any, relation: xcomp ccomp advcl, alternatives: {}}}
  adjective-np:
    is: adjective-content
    example: It is worth the money.
    impulses: {content: {alternatives: {np: {cat: np, relation: obj obl:unmarked}}}}
  adjective-that:
    is: adjective-content
    example: Mary is sure that it rains.
    impulses:
      content:
        alternatives:
          that: {cat: sub, mark: that, relation: ccomp}
          no-that: {cat: s, relation: ccomp, features: VerbForm=Fin Subject=Yes Inverted=No}
  adjective-question:
    is: adjective-content
    example: Mary is unsure who came.
    impulses:
      content:
        alternatives:
          whether: {cat: sub, mark: whether if, relation: ccomp, features: Adposition=Marker}
          question: {cat: question, relation: ccomp, features: Inverted=No}
  adjective-to-inf:
    is: adjective-content
    example: Mary is eager to leave.
    impulses: {content: {alternatives: {to: {cat: s, features: Aux=To Subject=No, links: it/subj = subj}}}}
  adjective-raising:
    is: adjective-to-inf Dummy=None|It|There
    example: It is likely to rain.
    impulses: {content: {alternatives: {to: {agree: Dummy, gives: Supplied=Yes}}}}
  adjective-ing:
    is: adjective-content
    example: Mary is busy working.
    impulses: {content: {alternatives: {ing: {cat: s, features: VerbForm=Ger Subject=No, links: it/subj = subj}}}}
  tough:
    is: adjective-content
    example: Mary is easy to please.
    impulses:
      content:
        alternatives:
          tough: {cat: s sub, features: Aux=To, gap: yes, links: gap = subj}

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
  focusing:
    is: roaming
    modifies: {advmod: {alternatives: {phrase: {cat: np pp sub, before: 0.8, likelihood: 1}, adverb: {likelihood: 1}, noun: none}}}
  place-adverb:
    is: roaming
    features: Place=Yes
    modifies: {advmod: {alternatives: {phrase: {likelihood: 0.5}, after-noun: {cat: np, before: 0}}}}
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

  adposition:
    is: bridge
    upos: ADP SCONJ
    mark: self
    modifies:
      case:
        features: Case=Acc Det!=Needed
        alternatives:
          adjacent: {features: Stranded=No}
          stranded: {features: Stranded=Yes, learned: 0.3}
      # by leaving, about what to do
      mark:
        cat: sub
        before: 1
        marks: yes
        alternatives:
          gerund: {features: VerbForm=Ger SubjCase=Acc}
          question: {features: Asks=Yes Inverted=No}
  preposition:
    features: Adposition=Full
    functions: {ground: ground}
    modifies: {mark: {gives: Adposition=Full, links: ground = it}}
  case-marker:
    features: Adposition=Marker
    functions: {ground: self}
    modifies: {mark: {gives: Adposition=Marker}}
  # A preposition whose object is a silent gap.
  stranded:
    example: The man I talked to has left.
    features: Phrase=Prepositional
    impulses:
      ground: {must: 1, cat: np}
    modifies:
      obl: {cat: s ap, before: 0, test: Adposition=Full, links: figure = it}
      nmod: {cat: np, before: 0, test: Adposition=Full, likelihood: 0.5, links: figure = it}
  prepositional:
    modifies:
      nmod: {before: 0, features: Weak=No|Wh}
      range: {cat: nump, before: 0, relation: nmod, test: Adposition=Full, likelihood: 0.3, links: case/figure = it}
  # A time is the time of an event, and hardly of a thing.
  temporal-prepositional:
    is: prepositional
    example: The thieves stole the painting in the night.
    selects: {dating: abstract phenomenon document}
    modifies:
      nmod: {mark: of for from to about with by like than as per between including}
      dating:
        cat: np
        relation: nmod
        mark: in on at during after before since until till within over throughout through around
        before: 0
        likelihood: 0.5
        test: Adposition=Full
        features: Weak=No
        links: case/figure = it

  punctuation:
    modifies:
      punct: {cat: utterance s np pp ap advp nump sub relative question conjunct gapped tag participle}
  preconjunct:
    modifies: {cc: {cat: np pp ap s sub, relation: cc:preconj, gives: Pending=List}}
  interjection:
    modifies: {discourse: {cat: s np ap utterance}}
