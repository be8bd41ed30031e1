# Governed prepositions, for verbs, nouns and adjectives alike: each is a function filled by a marked NP or a clitic.
classes:
  a-obj:
    functions: {a-obj: goal}
    impulses:
      a-obj:
        alternatives:
          np: {cat: pp, mark: a, relation: obl nmod, before: 0.1, features: Adposition=Marker}
          clitic: {cat: clitic, relation: iobj expl, features: Weak=Locative}
  di-obj:
    functions: {di-obj: topic}
    impulses:
      di-obj:
        alternatives:
          np: {cat: pp, mark: di, relation: obl nmod, before: 0.1, features: Adposition=Marker}
          clitic: {cat: clitic, relation: iobj expl, features: Weak=Partitive}
  da-obj:
    functions: {da-obj: source}
    impulses:
      da-obj:
        alternatives:
          np: {cat: pp, mark: da, relation: obl nmod, before: 0.1, likelihood: 0.85, features: Adposition=Marker}
          clitic: {cat: clitic, relation: iobj expl, features: Weak=Partitive}
  in-obj:
    functions: {in-obj: domain}
    impulses:
      in-obj:
        alternatives:
          np: {cat: pp, mark: in, relation: obl nmod, before: 0.1, features: Adposition=Marker}
          clitic: {cat: clitic, relation: iobj expl, features: Weak=Locative}
  su-obj:
    functions: {su-obj: ground}
    impulses:
      su-obj:
        alternatives:
          np: {cat: pp, mark: su, relation: obl nmod, before: 0.1, features: Adposition=Marker}
          clitic: {cat: clitic, relation: iobj expl, features: Weak=Locative}
  con-obj:
    functions: {con-obj: partner}
    impulses:
      con-obj:
        alternatives:
          np: {cat: pp, mark: con, relation: obl nmod, before: 0.1, features: Adposition=Marker}
          clitic: {cat: clitic, relation: iobj expl, features: Weak=Locative}
  per-obj:
    functions: {per-obj: purpose}
    impulses:
      per-obj:
        alternatives:
          np: {cat: pp, mark: per, relation: obl nmod, before: 0.1, features: Adposition=Marker}
  contro-obj:
    functions: {contro-obj: opponent}
    impulses:
      contro-obj:
        alternatives:
          np: {cat: pp, mark: contro, relation: obl nmod, before: 0.1, features: Adposition=Marker}
  tra-obj:
    functions: {tra-obj: range}
    impulses:
      tra-obj:
        alternatives:
          np: {cat: pp, mark: tra, relation: obl nmod, before: 0.1, features: Adposition=Marker}
