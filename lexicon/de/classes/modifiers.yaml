# German adjectives and adverbs.
classes:
  adjective:
    cat: adj
    upos: ADJ ADV
    example: Das kleine Kind läuft schnell.
    features: Phrase=Adjectival Declension=None|Strong|Weak|Mixed
    functions: {subj: theme}
    modifies:
      amod:
        cat: np
        links: theme = it
        alternatives:
          declined:
            {before: 1, test: Declension!=None, agree: Case Gender Number Declension, gives: Inflected=Yes}
          set-off: {before: 0, relation: amod appos acl, test: Declension=None Lead!=No, likelihood: 0.2}
      advmod:                         # the bare form is an adverb too
        test: Declension=None
        links: theme = it
        alternatives:
          clause: {cat: s, relation: advmod xcomp advcl, features: Copular=No}
          adjective: {cat: ap, before: 1, likelihood: 0.7}
          adverb: {cat: advp nump pp, before: 1, likelihood: 0.3}
          noun: {cat: np, before: 1, relaxes: loose-phrase}
  attributive-only: Declension=Strong|Weak|Mixed
  predicative-only: Declension=None
  ordinal: NumType=Ord
  ordinal-number: adjective attributive-only ordinal upos=ADJ|NUM

  adverb:
    cat: adv
    upos: ADV ADJ
    example: Sie kommt vielleicht.
    features: Phrase=Adverbial
    functions: {subj: theme}
    modifies:
      advmod:
        links: theme = it
        alternatives:
          clause: {cat: s}
          adjective: {cat: ap, before: 1, likelihood: 0.5}
          adverb: {cat: advp nump, before: 1, likelihood: 0.2}
          phrase: {cat: pp sub, before: 1, likelihood: 0.2}
          noun: {cat: np, before: 0.7, relaxes: loose-phrase}
  degree:
    example: Das Haus ist sehr alt.
    features: Grade=Yes
    modifies:
      advmod:
        alternatives:
          adjective: {likelihood: 1, passes: Wh}
          adverb: {likelihood: 1, passes: Wh}
          noun: {before: 1, likelihood: 0.2, relaxes: ""}
  focusing:
    example: Nur der Hund schläft.
    modifies:
      advmod:
        alternatives:
          adverb: {likelihood: 1}
          phrase: {likelihood: 1}
          noun: {before: 1, likelihood: 1, relaxes: ""}
  numeral-modifier: {is: focusing, example: Etwa zehn Leute kommen.}
  postposed:
    example: Der Lehrer selbst kommt.
    modifies:
      postposed: {cat: np ap advp, before: 0, relation: advmod, likelihood: 0.3, links: theme = it}
  place-adverb: {is: postposed Adverb=Place, example: Das Haus dort ist alt.}
  time-adverb: adverb
  resumptive: {is: Adverb=Resumptive, example: "Wenn es regnet, dann bleiben wir."}
  correlative:
    is: degree Correlative=Yes
    example: Er ist so müde, dass er schläft.
    modifies: {advmod: {gives: Correlative=Yes}}
  pronominal-adverb:
    is: postposed Adverb=Pronominal Correlative=Yes
    example: Er wartet darauf, dass sie kommt.
    modifies:
      advmod: {gives: Correlative=Yes}
      postposed: {gives: Correlative=Yes}

  prepositional:
    modifies:
      aside: {cat: conjunct pp np}
      obl: {alternatives: {clause: {before: 0.5}, adjective: {before: 0.5, likelihood: 0.5}}}
