# Classes that a whole phrase takes on in a wider space (an arc's `as`), and the ways in which clauses modify.
classes:
  prepositional:
    features: Phrase=Prepositional
    modifies:
      nmod: {cat: np, before: 0.02, likelihood: 0.8, test: Adposition=Full, links: case/figure = it}
      obl:
        test: Adposition=Full
        links: case/figure = it
        alternatives:
          clause: {cat: s, before: 0.3, likelihood: 0.7}
          adjective: {cat: ap, before: 0.02, likelihood: 0.3}
          adverb: {cat: advp, before: 0, likelihood: 0.3}
      aside: {cat: conjunct pp, before: 1, relation: nmod obl, test: Adposition=Full, links: case/figure = it}

  subordinate:
    features: Phrase=Subordinate
    modifies:
      advcl:
        cat: s ap advp
        before: 0.3
        test: Adposition=Full
        links: [mark/figure = it, subj ~ it/subj]
        alternatives:
          nonfinite: {test: VerbForm!=Fin}
          finite: {test: VerbForm=Fin, links: mark/figure = it}
      acl: {cat: np, before: 0, likelihood: 0.3, relation: acl advcl, test: Adposition=Full, links: mark/figure = it}

  relative-clause:
    features: Phrase=Relative
    modifies:
      relcl:
        relation: acl:relcl
        before: 0
        links: focus = it
        alternatives:
          subject: {cat: np, test: Gap=Subj, agree: Number}
          other: {cat: np, test: Gap!=Subj}
          far: {cat: s ap, likelihood: 0.05, relation: acl:relcl advcl}

  # What a clause may do unmarked, whether a verb or a predicate is its Main.
  clause:
    features: Phrase=Clausal
    modifies:
      parataxis:
        cat: s np ap
        test: VerbForm=Fin
        links: it/comment = self
        alternatives:
          after: {test: Lead!=No, likelihood: 0.5}
          before: {cat: s, test: Lead=No Trail!=No, before: 1, likelihood: 0.2}
          run-on: {cat: s, test: Lead=No, before: 0, relaxes: loose-phrase}
      advcl:
        cat: s
        links: [it/circumstance = self, subj ~ it/subj]
        alternatives:
          gerund: {cat: s ap, test: VerbForm=Ger, before: 0.3}

  conjunct:
    modifies:
      conj:
        before: 0
        links: [cc/first = it or it/conjunct = self]
        alternatives:
          and: {cat: np, test: Phrase=Nominal Joint=And, gives: Number=Plur Person=1|2|3 Gender=Masc|Fem|Neut Det=Yes}
          or: {cat: np, test: Phrase=Nominal Joint=Or, gives: Number=Sing|Plur Gender=Masc|Fem|Neut Det=Yes}
          list: {cat: np, test: Phrase=Nominal Joint=Comma, gives: Number=Sing|Plur Det=Yes}
          like:
            cat: pp advp nump sub relative
            test: Joint!=Comma
            agree: Phrase
            same-mark: yes
            links: [cc/first = it or it/conjunct = self, focus = it/focus]
          other-mark: {cat: pp sub, agree: Phrase, likelihood: 0.2}
          like-listed: {cat: pp advp nump sub relative, test: Joint=Comma, agree: Phrase, same-mark: yes}
          adjective: {cat: ap, test: Phrase=Adjectival, agree: Gender, links: [cc/first = it or it/conjunct = self, theme = it/theme]}
          unlike: {cat: np pp ap advp nump sub relative, test: Phrase!=Nominal|Clausal, likelihood: 0.03}
          unlike-noun: {cat: pp ap advp, test: Phrase=Nominal, likelihood: 0.01}
          clause: {cat: s, test: Phrase=Clausal VerbForm=Fin Subject=Yes}
          # A conjunct with no subject shares the first one's.
          predicate:
            cat: s
            test: Phrase=Clausal Subject=No
            agree: Person Number
            links: [cc/first = it or it/conjunct = self, subj ~ it/subj]
          new-subject: {cat: s, test: Phrase=Clausal VerbForm=Fin Subject=No, likelihood: 0.1}
          fragment: {cat: s, test: Phrase!=Clausal Joint!=Comma, likelihood: 0.02}
          after-fragment: {cat: np pp ap, test: Phrase=Clausal, relaxes: verbless}
      # Right-node raising: the networks allow it straight after the first verb.
      raising-conj:
        cat: s
        relation: conj
        before: 0
        test: Phrase=Clausal Object=Yes Joint!=Comma
        features: Object=No
        agree: VerbForm
        satisfies: obj
        likelihood: 0.8
        links: [cc/first = it or it/conjunct = self, subj ~ it/subj, obj ~ it/obj]

  # Gapping: the first phrase left in the clause stands in for the verb, whose predicate is said again in the net.
  remnant:
    impulses:
      orphan: {must: 1, cat: np pp ap advp, mark: any, before: 0, learned: 0.2}
    modifies:
      conj:
        cat: s
        before: 0
        likelihood: 0.3
        learned: 0.3
        alternatives:
          subject:
            test: Phrase=Nominal
            features: Object=Yes
            links: [cc/first = it or it/conjunct = self, copy/subj = self, copy/obj = orphan]
          subject-and-adjunct:
            test: Phrase=Nominal
            features: Object=No
            links: [cc/first = it or it/conjunct = self, copy/subj = self, copy/circumstance = orphan, orphan/theme = self]
          adjuncts:
            test: Phrase!=Nominal
            links: [cc/first = it or it/conjunct = self, copy/circumstance = self, copy/circumstance = orphan]
