# English adjectives, quantifiers and participles before a noun.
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
    features: NumType=Ord Use=Quantity
    example: Mary left last week.
    modifies: {amod: {alternatives: {dating: {before: 1, features: Det=Needed Setting=Time, gives: Det=Free}}}}
  dimension: {example: The wall is two feet tall.}
  # many, few, more: they stand for a determiner, or for the whole noun phrase.
  quantifier:
    is: adjective Use=Quantity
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
          tough: {cat: s sub, features: Aux=To, gap: yes, likelihood: 0.5, links: gap = subj}
