# Coordination and gapping. These amend the classes of the core.
classes:
  conjunct:
    example: Maria e Gianni dormono.
    modifies:
      conj:
        # A name goes best with a name of its sort; where it does not, the verb may be gapped instead.
        alternatives:
          and: {features: Proper!=Yes}
          names:
            cat: np
            test: Phrase=Nominal Joint=And Proper=Yes
            features: Proper=Yes
            agree: Sort
            gives: Number=Plur Person=1|2|3 Gender=Masc|Fem|Neut Det=Yes
          name-and-bare:
            cat: np
            test: Phrase=Nominal Joint=And Det=Needed|Optional
            features: Proper=Yes
            likelihood: 0.01
            gives: Number=Plur Det=Yes
          name-and-other:
            cat: np
            test: Phrase=Nominal Joint=And Det=Free|Yes
            features: Proper=Yes
            likelihood: 0.15
            gives: Number=Plur Person=1|2|3 Gender=Masc|Fem|Neut Det=Yes
          other-mark: {test: Proper!=Yes, features: Proper!=Yes, likelihood: 0.15}
          other-mark-name: {cat: pp, test: Proper=Yes, features: Proper!=Yes, agree: Phrase, likelihood: 0.03}
          other-mark-names: {cat: pp, test: Proper=Yes, features: Proper=Yes, agree: Phrase, likelihood: 0.2}
          other-mark-after-name: {cat: pp, test: Proper!=Yes, features: Proper=Yes, agree: Phrase, likelihood: 0.005}
          unlike: {cat: pp ap advp nump sub relative}
          unlike-after-noun: {cat: np, test: Phrase!=Nominal|Clausal, likelihood: 0.5, relaxes: loose-phrase}
          contrast: {cat: s, test: Phrase!=Clausal Negated=Yes, likelihood: 0.1}     # legge libri, e non riviste
          fragment: {likelihood: 0.15, relaxes: verbless}
          after-fragment: {likelihood: 0.4}

  # Gapping. What the two remnants are decides which roles they take in the second instance of the predicate.
  remnant:
    example: Maria beve un tè e Gianni un caffè.
    impulses:
      orphan:
        alternatives:
          object: {cat: np, gives: Object=Yes}
          recipient: {cat: pp, mark: a, features: Adposition=Marker Sort=Person, gives: Dative=Yes}
          adjunct: {cat: pp ap advp, features: Adposition!=Marker, likelihood: 0.8}
    modifies:
      conj:
        likelihood: 0.6
        alternatives:
          subject: {test: Object=Yes}
          subject-and-adjunct: {test: Dative=No}
          person-and-adjunct:         # Anna paga il conto oggi e Luca domani
            test: Phrase=Nominal Sort=Person Object=No Dative=No
            features: Object=Yes
            links: [cc/first = it or it/conjunct = self, copy/subj = self, copy/circumstance = orphan]
          subject-and-recipient:
            test: Phrase=Nominal Sort=Person Dative=Yes
            features: Dative=Yes
            links: [cc/first = it or it/conjunct = self, copy/subj = self, copy/dative = orphan]
          object-and-recipient:
            test: Phrase=Nominal Sort!=Person Dative=Yes
            features: Object=Yes Dative=Yes
            links: [cc/first = it or it/conjunct = self, copy/obj = self, copy/dative = orphan]
          object-and-adjunct:
            test: Phrase=Nominal Sort!=Person Object=No Dative=No
            features: Object=Yes
            links: [cc/first = it or it/conjunct = self, copy/obj = self, copy/circumstance = orphan]
          adjuncts: {test: Adposition=Full, likelihood: 0.5}
          di-obj:
            mark: di
            test: Adposition=Marker
            links:
              - cc/first = it or it/conjunct = self
              - copy/di-obj = self or copy/circumstance = self
              - copy/circumstance = orphan
          in-obj:
            mark: in
            test: Adposition=Marker
            links:
              - cc/first = it or it/conjunct = self
              - copy/in-obj = self or copy/circumstance = self
              - copy/circumstance = orphan
          con-obj:
            mark: con
            test: Adposition=Marker
            links:
              - cc/first = it or it/conjunct = self
              - copy/con-obj = self or copy/circumstance = self
              - copy/circumstance = orphan
