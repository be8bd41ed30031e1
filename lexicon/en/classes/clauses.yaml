# What English clauses may modify, beyond the core.
classes:
  clause:
    modifies:
      parataxis:
        mark: any
        test: VerbForm=Fin Subject!=No Inverted!=Short Wh=No
        features: Inverted!=Short
        alternatives:
          after: {cat: s np ap, features: Inverted=No}
          run-on: {cat: s np ap, features: Inverted=No}
          # What looks like a question before a statement is more often a condition: had she known, she would have come.
          after-question: {cat: s, before: 0, features: Inverted=Yes, likelihood: 0.02}
          complement: {cat: s, before: 0, test: Lead=No Subject=Yes, relation: ccomp, relaxes: valency}
          after-stop: {cat: s, before: 0, test: Lead=No, features: Trail=Stop, gives: Trail=No}
          subjectless: {cat: s np ap, before: 0, test: Subject=No, relaxes: subject-drop, likelihood: 0.1}
      loose:
        cat: s np ap
        relation: parataxis advcl acl ccomp xcomp list
        relaxes: loose-phrase
        links: it/other = self
        alternatives:
          nonfinite: {test: VerbForm=Inf|Ger|None}
          passive: {test: VerbForm=Part Voice!=Act Heavy!=No}
          # Such a word is more often a past tense, whose subject lies further left.
          lone-participle: {test: VerbForm=Part Voice!=Act Heavy=No, likelihood: 0.1}
          active-participle: {test: VerbForm=Part Voice=Act, likelihood: 0.01}
      advcl:
        before: 0.2
        alternatives:
          gerund: {cat: s, test: VerbForm=Ger Subject=No}
          participle: {test: VerbForm=Part Voice=Pass Subject=No Lead!=No, likelihood: 0.5}
          fronted-participle: {test: VerbForm=Part Voice=Pass Subject=No Lead=No, before: 1, likelihood: 0.3}
          close-participle: {test: VerbForm=Part Voice=Pass Subject=No Lead=No Heavy!=No, before: 0, likelihood: 0.1}
          absolute: {test: VerbForm=Ger|Part Subject=Yes SubjCase=Acc Lead!=No, likelihood: 0.1, before: 0.5}
          fronted-absolute: {test: VerbForm=Ger|Part Subject=Yes SubjCase=Acc Trail=Comma, likelihood: 0.1, before: 1}
          close-absolute: {test: VerbForm=Ger Subject=Yes SubjCase=Acc Lead=No, likelihood: 0.02, before: 0}
          purpose: {test: Aux=To Subject=No Dummy=None, agree: Person Number Gender, likelihood: 0.3}
          enough: {cat: s ap advp, test: Aux=To Subject=No, features: Correlative=Yes}
          # too old to hire
          consequence: {cat: s ap advp, test: Aux=To, features: Correlative=Yes, gap: yes, links: gap = it/theme}
          result: {cat: s ap advp, test: VerbForm=Fin Subject=Yes, features: Correlative=Yes, likelihood: 0.1}
          # Had I known, ...
          conditional: {test: Inverted=Yes Operator!=Do Asks=No, before: 0.9, likelihood: 0.7, learned: 0.5}
      acl:
        cat: np
        before: 0
        features: Weak=No
        links: subj = it
        alternatives:
          passive: {test: VerbForm=Part Voice=Pass Subject=No Heavy!=No}
          lone-participle: {test: VerbForm=Part Voice=Pass Subject=No Heavy=No, features: Proper!=Yes, likelihood: 0.03}
          gerund: {test: VerbForm=Ger Subject=No}
          infinitive: {test: Aux=To Subject=No Dummy=None, features: Proper!=Yes Heavy=No, likelihood: 0.5}
          late-infinitive: {test: Aux=To Subject=No Dummy=None, features: Heavy!=No, likelihood: 0.1}
          infinitive-with-gap: {test: Aux=To Subject=No, features: Proper!=Yes Heavy=No, gap: yes, links: gap = it}
          far-infinitive: {test: Aux=To Subject=No, features: Heavy!=No, gap: yes, likelihood: 0.02, links: gap = it}
      # the words "I am sorry"
      quotation:
        cat: np
        relation: appos acl
        before: 0
        test: Quoted=Yes Lead=No
        likelihood: 0.2
        links: it/content = self
      # A relative clause with no pronoun: the book I read, the day I left.
      relcl:
        cat: np
        relation: acl:relcl
        before: 0
        test: VerbForm=Fin Mood=Ind Subject=Yes Inverted=No Gap!=Subj Lead=No Wh=No
        features: Weak=No Trail=No
        alternatives:
          gap: {gap: yes, gives: Contact=Yes, links: gap = it}
          setting: {features: Setting!=No, links: self/circumstance = it}

  question-clause:
    is: clause Asks=Yes
    modifies: {advcl: none, acl: none, relcl: none}

  tag-question:
    example: Mary left, didn't she?
    features: Dummy=None|It|There
    impulses:
      subj:
        must: 1
        cat: np expl
        relation: nsubj expl
        learned: 0.15
        features: Case=Nom Weak=Pronoun
        agree: Person Number Gender Dummy
    modifies:
      parataxis:
        cat: s
        before: 0
        learned: 0.15
        features: VerbForm=Fin Subject=Yes Inverted=No
        agree: Operator Tense Person Number Gender Dummy
        links: it/comment = self
        alternatives:
          negative: {test: Negated=Yes, features: Negated=No}
          positive: {test: Negated=No}

  subordinate:
    modifies:
      advcl:
        alternatives:
          for-to: {mark: for, test: Adposition=Marker Aux=To, features: Object=No, links: it/purpose = self}
          # After an object, the infinitive more often has a gap for it.
          late-for-to:
            {mark: for, test: Adposition=Marker Aux=To, features: Object=Yes, likelihood: 0.2, links: it/purpose = self}
          too:
            cat: s ap
            mark: for
            test: Adposition=Marker Aux=To
            features: Correlative=Yes
            gap: yes
            links: gap = it/theme
          consequence: {mark: that, test: Adposition=Marker, features: Correlative=Yes, links: it/result = self}
          whether: {mark: whether, test: Adposition=Marker, likelihood: 0.3, links: it/circumstance = self}
          equative: {cat: ap advp, mark: as, features: Pending=Clause, gives: Pending=No, links: mark/figure = it}
          # taller than I thought, as Mary said
          comparison: {mark: than as, gap: yes, links: mark/figure = it}
      acl:
        alternatives:
          adverbial: {}
          for-to: {mark: for, test: Adposition=Marker Aux=To, gap: yes, likelihood: 1, links: gap = it}
          comparison: {mark: than as, gap: yes, links: [mark/figure = it, gap = it]}
          setting:
            mark: that
            test: Adposition=Marker
            features: Setting!=No
            relation: acl:relcl
            links: self/circumstance = it
          content: {mark: that, test: Adposition=Marker VerbForm=Fin, relaxes: valency, links: it/topic = self}

  relative-clause:
    modifies:
      relcl:
        test: Inverted=No
        alternatives:
          subject: {test: Concord=Yes, features: Weak=No Proper!=Yes}
          subject-after-name: {cat: np, test: Concord=Yes, features: Proper=Yes, agree: Number, likelihood: 0.7}
          larger-subject: {cat: np, test: Gap=Subj Concord=No, features: Weak=No}
          other: {test: Piped=No, features: Weak=No}
          after-preposition: {cat: np, test: Piped=Yes, features: Weak=No, learned: 0.3}
          far: {cat: s, test: Lead!=No, likelihood: 0.3, relation: advcl:relcl acl:relcl parataxis}
          # A man came in who knew her.
          extraposed: {cat: s, test: Lead=No, features: Subject=Yes Object=No, likelihood: 0.05, links: focus = it/subj}
          after-passive: {cat: s, test: Lead=No, features: Voice=Done, likelihood: 0.05, links: focus = it/subj}
