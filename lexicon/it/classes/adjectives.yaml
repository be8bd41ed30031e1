# Adjectives, and the clauses that they take.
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
          noun: {test: Grade=No, features: Proper!=Yes, gives: Heavy=Complement}
          graded: {test: Grade=Yes, features: Proper!=Yes, gives: Heavy=Complement Qualified=Yes}
          name: {features: Proper=Yes Det=Yes, likelihood: 0.7}
          before-bare-name: {features: Proper=Yes Det!=Yes, before: 1, likelihood: 0.7}
          after-bare-name: {features: Proper=Yes Det!=Yes, before: 0, likelihood: 0.05}
      compound: {cat: ap, relation: amod compound conj, likelihood: 0.05, links: it/shade = self}
      depictive:
        cat: s
        relation: advcl xcomp advmod
        test: Attributive=No
        links: [theme = it/subj, it/circumstance = self]
        alternatives:
          set-off: {test: Lead!=No, likelihood: 0.2}
          fronted: {before: 1, test: Trail=Comma, likelihood: 0.2}
          close: {before: 0, test: Lead=No, agree: Gender Number, likelihood: 0.05}
  prenominal: {modifies: {amod: {before: 0.7}}}
  result: {features: Result=Yes, example: La porta è rotta.}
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
