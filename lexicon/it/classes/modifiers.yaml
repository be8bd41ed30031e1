# Italian adjectives and adverbs, and what prepositional phrases and marked clauses may do beyond the core.
classes:
  adjective:
    cat: adj
    upos: ADJ
    example: Ho una casa nuova.
    features: Phrase=Adjectival
    functions: {subj: theme}
    modifies:
      amod:
        cat: np
        before: 0.2
        agree: Gender Number
        links: theme = it
        alternatives:
          noun: {features: Proper!=Yes}
          name: {features: Proper=Yes Det=Yes, likelihood: 0.7}
          before-bare-name: {features: Proper=Yes Det!=Yes, before: 1, likelihood: 0.7}
          after-bare-name: {features: Proper=Yes Det!=Yes, before: 0, likelihood: 0.05}
      compound: {cat: ap, relation: amod compound conj, likelihood: 0.05, links: it/shade = self}
      depictive:
        cat: s
        relation: advcl xcomp advmod
        links: [theme = it/subj, it/circumstance = self]
        alternatives:
          set-off: {test: Lead!=No, likelihood: 0.2}
          fronted: {before: 1, test: Trail=Comma, likelihood: 0.2}
          close: {before: 0, test: Lead=No, agree: Gender Number, likelihood: 0.05}
  prenominal: {modifies: {amod: {before: 0.7}}}
  ordinal: prenominal NumType=Ord
  ordinal-number: adjective ordinal
  takes-content:
    functions: {content: content}
    impulses: {content: {before: 0, relation: advcl xcomp ccomp, alternatives: {}}}
  adjective-che:
    is: takes-content
    example: Maria è sicura che piove.
    impulses: {content: {alternatives: {che: {cat: sub, mark: che, relation: ccomp, features: VerbForm=Fin}}}}
  adjective-di-inf:
    is: takes-content
    example: Maria è capace di nuotare.
    impulses: {content: {alternatives: {di: {cat: sub, mark: di, features: VerbForm=Inf, links: it/subj = subj}}}}
  adjective-a-inf:
    is: takes-content
    example: Maria è pronta a partire.
    impulses: {content: {alternatives: {a: {cat: sub, mark: a, features: VerbForm=Inf, links: it/subj = subj}}}}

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
          adjective: {cat: ap, before: 0.9, likelihood: 0.2}
          adverb: {cat: advp nump, before: 1, likelihood: 0.1}
          phrase: {cat: np pp sub, before: 0.7, likelihood: 0.1}
      aside: {cat: conjunct, before: 1, relation: advmod, links: theme = it}
  degree:
    features: Grade=Yes
    modifies: {advmod: {alternatives: {adjective: {likelihood: 1}, adverb: {likelihood: 1}}}}
  correlative:
    is: degree
    modifies: {advmod: {gives: Correlative=Yes}}
  focusing:
    modifies: {advmod: {alternatives: {phrase: {likelihood: 1}, adverb: {likelihood: 1}}}}
  place-adverb: Place=Yes
  time-adverb: adverb
  negation:
    is: adverb degree focusing
    cat: neg
    features: Grade=No Polarity=Neg
    modifies:
      advmod:
        before: 1
        alternatives:
          adjective: {likelihood: 0.3}
          phrase: {likelihood: 0.1}
          prohibition: {cat: s, features: VerbForm=Inf Subject=No, gives: VerbForm=Fin Mood=Imp, likelihood: 0.05}

  prepositional:
    modifies:
      nmod:
        passes: Trail                 # a comma that ends this phrase ends its noun's too
        alternatives:
          noun: {features: Proper!=Yes, test: Governed!=A}
          a-thing: {features: Proper!=Yes, test: Governed=A Sort!=Person}
          a-person: {features: Proper!=Yes, test: Governed=A Sort=Person, likelihood: 0.02}
          of-name: {features: Proper=Yes, mark: di}
          name: {features: Proper=Yes, likelihood: 0.1}
      obl:
        alternatives:
          clause: {test: Governed=No}
          adjective: {test: Sort!=Person}
          adjective-person: {cat: ap, before: 0, test: Sort=Person Governed!=A, likelihood: 0.3}
          a-thing: {cat: s, before: 0.3, test: Governed=A Sort!=Person, likelihood: 0.7}
          a-person: {cat: s, before: 0.3, test: Governed=A Sort=Person, relaxes: valency}
          comparison: {cat: s, before: 0, test: Governed=Di, features: Correlative=Yes}
          di-bare: {cat: s, before: 0.3, test: Governed=Di Det=Needed|Optional, likelihood: 0.5}     # di notte, di corsa
          di-number: {cat: s, before: 0.3, test: Governed=Di Det=Free Proper=No, likelihood: 0.2}    # di due metri
          di-other: {cat: s, before: 0.3, test: Governed=Di Det=Free|Yes, relaxes: valency}

  conjunct:
    modifies: {conj: {alternatives: {fragment: {likelihood: 1, relaxes: verbless}}}}

  relative-clause:
    modifies:
      relcl:
        alternatives:
          subject: {test: Lead=No, features: Trail=No}
          other: {test: Lead=No, features: Trail=No}
          aside-subject: {cat: np, test: Lead!=No Gap=Subj, features: Proper!=Yes, agree: Number, likelihood: 0.2}
          aside-other: {cat: np, test: Lead!=No Gap!=Subj, features: Proper!=Yes, likelihood: 0.2}
          aside-on-name: {cat: np, test: Lead!=No, features: Proper=Yes, learned: 0.4}

  subordinate:
    modifies:
      acl:
        alternatives:
          adverbial: {}
          infinitive: {mark: di a, test: Adposition=Marker VerbForm=Inf, relation: acl, links: it/about = self}
          purpose: {mark: da, gap: yes, likelihood: 1, relation: acl, links: [gap = it, mark/figure = it]}
          content: {mark: che, test: Adposition=Marker VerbForm=Fin, relation: acl ccomp, relaxes: valency}
      advcl:
        alternatives:
          consequence: {mark: che, test: Adposition=Marker, features: Correlative=Yes, links: it/result = self}
          tough: {cat: ap s, mark: da, gap: yes, links: [gap = it/subj, mark/figure = it]}

  # A phrase under a copula.
  predicate:
    is: predication clausal-subject
    features: VerbForm=None Person=1|2|3 Aux=Essere Lead=No Trail=No Subject=No Object=No Voice=Act Joint=None
  adjectival-predicate: predicate
  nominal-predicate:
    is: predicate
    features: Gender=Masc|Fem Number=Sing|Plur Case=Nom|Acc|Dat
    links: subj = theme
  prepositional-predicate:
    is: nominal-predicate
    links: subj = case/figure
