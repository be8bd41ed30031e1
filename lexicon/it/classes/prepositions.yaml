# Governed prepositions, for verbs, nouns and adjectives alike: each is a function filled by a marked NP or a clitic.
# The alternative `anaphor` is for sé, which agrees with the subject.
classes:
  a-obj:
    example: Maria rinuncia al premio.
    functions: {a-obj: goal}
    impulses:
      a-obj:
        alternatives:
          np:
            cat: pp
            mark: a
            relation: obl nmod
            before: 0.1
            test: Phrase!=Nominal
            features: Adposition=Marker Anaphor=No
            gives: About=Yes
          of-noun:
            cat: pp
            mark: a
            relation: nmod obl
            test: Phrase=Nominal Qualified=No
            features: Adposition=Marker Sort!=Person
          # A person is rather the recipient of the verb, if that takes one.
          recipient:
            cat: pp
            mark: a
            relation: nmod
            likelihood: 0.1
            learned: 0.5
            test: Phrase=Nominal Qualified=No
            features: Adposition=Marker Sort=Person
          late: {cat: pp, mark: a, relation: nmod, likelihood: 0.001, test: Qualified=Yes, features: Adposition=Marker}
          anaphor:
            cat: pp
            mark: a
            relation: obl
            features: Adposition=Marker Anaphor=Yes
            agree: Person Number Gender
          clitic: {cat: clitic, relation: iobj expl, features: Weak=Locative}
          cui: {cat: np, relation: obl iobj, before: 1, features: Relative=Yes Case=Dat}
          clause: {cat: sub, mark: [a che], relation: ccomp advcl, before: 0, features: VerbForm=Fin}
  di-obj:
    example: Maria parla di Gianni.
    functions: {di-obj: topic}
    impulses:
      di-obj:
        alternatives:
          np:
            cat: pp
            mark: di
            relation: obl nmod
            before: 0.1
            features: Adposition=Marker Anaphor=No
            gives: About=Yes
          anaphor:
            cat: pp
            mark: di
            relation: obl
            features: Adposition=Marker Anaphor=Yes
            agree: Person Number Gender
          clitic: {cat: clitic, relation: iobj expl, features: Weak=Partitive, gives: Doubled=Partitive}
  da-obj:
    example: Il prezzo dipende dal peso.
    functions: {da-obj: source}
    impulses:
      da-obj:
        alternatives:
          np:
            cat: pp
            mark: da
            relation: obl nmod
            before: 0.1
            likelihood: 0.85
            test: Voice=Act
            features: Adposition=Marker
          # Beside a passive, whatever can act is rather the agent.
          passive:
            cat: pp
            mark: da
            relation: obl nmod
            before: 0.1
            test: Voice!=Act
            features: Adposition=Marker Sort=Thing|Time|Date
          passive-actor:
            cat: pp
            mark: da
            relation: obl nmod
            before: 0.1
            likelihood: 0.3
            test: Voice!=Act
            features: Adposition=Marker Sort=Person|Actor|Abstract
          clitic: {cat: clitic, relation: iobj expl, features: Weak=Partitive}
  in-obj:
    example: Maria crede in Gianni.
    functions: {in-obj: domain}
    impulses:
      in-obj:
        alternatives:
          np: {cat: pp, mark: in, relation: obl nmod, before: 0.1, features: Adposition=Marker Anaphor=No}
          anaphor:
            cat: pp
            mark: in
            relation: obl
            features: Adposition=Marker Anaphor=Yes
            agree: Person Number Gender
          clitic: {cat: clitic, relation: iobj expl, likelihood: 0.6, features: Weak=Locative}
  su-obj:
    example: Maria conta su Gianni.
    functions: {su-obj: ground}
    impulses:
      su-obj:
        alternatives:
          np: {cat: pp, mark: su, relation: obl nmod, before: 0.1, features: Adposition=Marker Anaphor=No}
          anaphor:
            cat: pp
            mark: su
            relation: obl
            features: Adposition=Marker Anaphor=Yes
            agree: Person Number Gender
          clitic: {cat: clitic, relation: iobj expl, likelihood: 0.6, features: Weak=Locative}
  con-obj:
    example: Maria parla con Gianni.
    functions: {con-obj: partner}
    impulses:
      con-obj:
        alternatives:
          np: {cat: pp, mark: con, relation: obl nmod, before: 0.1, features: Adposition=Marker Anaphor=No}
          anaphor:
            cat: pp
            mark: con
            relation: obl
            features: Adposition=Marker Anaphor=Yes
            agree: Person Number Gender
          clitic: {cat: clitic, relation: iobj expl, likelihood: 0.6, features: Weak=Locative}
  per-obj:
    example: Maria parte per Roma.
    functions: {per-obj: purpose}
    impulses:
      per-obj:
        alternatives:
          np: {cat: pp, mark: per, relation: obl nmod, before: 0.1, features: Adposition=Marker}
  contro-obj:
    example: Maria lotta contro il sonno.
    functions: {contro-obj: opponent}
    impulses:
      contro-obj:
        alternatives:
          np: {cat: pp, mark: contro, relation: obl nmod, before: 0.1, features: Adposition=Marker}
  tra-obj:
    example: Maria sceglie tra due libri.
    functions: {tra-obj: range}
    impulses:
      tra-obj:
        alternatives:
          np: {cat: pp, mark: tra, relation: obl nmod, before: 0.1, features: Adposition=Marker}
