# What English clauses may modify, and how they are joined, beyond the core.
classes:
  clause:
    modifies:
      parataxis:
        mark: any
        test: VerbForm=Fin Subject!=No Inverted!=Short Wh=No
        alternatives:
          after: {cat: s np ap}
          run-on: {cat: s np ap}
          complement: {cat: s, before: 0, test: Lead=No Subject=Yes, relation: ccomp, relaxes: valency}
          after-stop: {cat: s, before: 0, test: Lead=No, features: Trail=Stop, gives: Trail=No}
          subjectless: {cat: s np ap, before: 0, test: Subject=No, relaxes: subject-drop, likelihood: 0.1}
      loose:
        cat: s np ap
        relation: parataxis advcl acl ccomp xcomp list
        test: VerbForm!=Fin
        relaxes: loose-phrase
        links: it/extra = self
      advcl:
        before: 0.2
        alternatives:
          gerund: {cat: s, test: VerbForm=Ger Subject=No}
          participle: {test: VerbForm=Part Voice=Pass Subject=No Lead!=No, likelihood: 0.5}
          fronted-participle: {test: VerbForm=Part Voice=Pass Subject=No Lead=No, before: 1, likelihood: 0.3}
          close-participle: {test: VerbForm=Part Voice=Pass Subject=No Lead=No Heavy!=No, before: 0, likelihood: 0.1}
          absolute: {test: VerbForm=Ger|Part Subject=Yes SubjCase=Acc, likelihood: 0.1, before: 0.5}
          purpose: {test: Aux=To Subject=No Dummy=None, agree: Person Number Gender, likelihood: 0.3}
          enough: {cat: s ap advp, test: Aux=To Subject=No, features: Correlative=Yes}
          # too old to hire
          consequence: {cat: s ap advp, test: Aux=To, features: Correlative=Yes, gap: yes, links: gap = it/theme}
          result: {cat: s ap advp, test: VerbForm=Fin Subject=Yes, features: Correlative=Yes, likelihood: 0.1}
          # Had I known, ...
          conditional: {test: Inverted=Yes Operator!=Do Asks=No, before: 0.9, likelihood: 0.3, learned: 0.5}
      acl:
        cat: np
        before: 0
        features: Weak=No
        links: subj = it
        alternatives:
          passive: {test: VerbForm=Part Voice=Pass Subject=No Heavy!=No}
          lone-participle: {test: VerbForm=Part Voice=Pass Subject=No Heavy=No, likelihood: 0.03}
          gerund: {test: VerbForm=Ger Subject=No}
          infinitive: {test: Aux=To Subject=No Dummy=None, features: Proper!=Yes, likelihood: 0.5}
          infinitive-with-gap: {test: Aux=To Subject=No, features: Proper!=Yes Heavy=No, gap: yes, links: gap = it}
          far-infinitive: {test: Aux=To Subject=No, features: Heavy!=No, gap: yes, likelihood: 0.02, links: gap = it}
      # A relative clause with no pronoun: the book I read, the day I left.
      relcl:
        cat: np
        relation: acl:relcl
        before: 0
        test: VerbForm=Fin Mood=Ind Subject=Yes Inverted=No Gap!=Subj Lead=No Wh=No
        features: Weak=No
        alternatives:
          gap: {gap: yes, links: gap = it}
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
        learned: 0.3
        features: Case=Nom Weak=Pronoun
        agree: Person Number Gender Dummy
    modifies:
      parataxis:
        cat: s
        before: 0
        learned: 0.3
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
          for-to: {mark: for, test: Adposition=Marker Aux=To, links: it/purpose = self}
          too: {cat: s ap, mark: for, test: Adposition=Marker Aux=To, features: Correlative=Yes, gap: yes, links: gap = it/theme}
          consequence: {mark: that, test: Adposition=Marker, features: Correlative=Yes, links: it/result = self}
          whether: {mark: whether, test: Adposition=Marker, likelihood: 0.3, links: it/circumstance = self}
          # taller than I thought, as Mary said
          comparison: {mark: than as, gap: yes, links: mark/figure = it}
      acl:
        alternatives:
          adverbial: {}
          for-to: {mark: for, test: Adposition=Marker Aux=To, gap: yes, likelihood: 1, links: gap = it}
          comparison: {mark: than as, gap: yes, links: [mark/figure = it, gap = it]}
          setting: {mark: that, test: Adposition=Marker, features: Setting!=No, relation: acl:relcl, links: self/circumstance = it}
          content: {mark: that, test: Adposition=Marker VerbForm=Fin, relaxes: valency, links: it/content = self}

  relative-clause:
    modifies:
      relcl:
        test: Inverted=No
        alternatives:
          subject: {test: Concord=Yes, features: Weak=No}
          pied-piped: {cat: np, test: Gap=Subj Concord=No, features: Weak=No}
          other: {features: Weak=No}
          far: {cat: s, test: Lead!=No, likelihood: 0.3, relation: advcl:relcl acl:relcl parataxis}
          # A man came in who knew her.
          extraposed: {cat: s, test: Lead=No, features: Subject=Yes Object=No, likelihood: 0.05, links: focus = it/subj}
          after-passive: {cat: s, test: Lead=No, features: Voice=Done, likelihood: 0.05, links: focus = it/subj}

  conjunct:
    modifies:
      conj:
        alternatives:
          # The first person wins over the others: Tom and I saw ourselves.
          and: none
          and-another:
            {cat: np, test: Phrase=Nominal Joint=And Person=3, agree: Case, gives: Number=Plur Det=Yes Pending=No}
          and-speaker:
            cat: np
            test: Phrase=Nominal Joint=And Person=1|2
            agree: Case
            passes: Person
            gives: Number=Plur Det=Yes Pending=No
          fragment: {relaxes: loose-phrase, likelihood: 1}
          or: {test: Number=Sing, agree: Case, gives: Pending=No}
          or-plural:
            {cat: np, test: Phrase=Nominal Joint=Or Number=Plur, agree: Case, gives: Number=Plur Det=Yes Pending=No}
          like: {gives: Pending=No}
          adjective: {gives: Pending=No}
          list: {gives: Pending=List}
          clause: {features: Gap!=Other, agree: Inverted, gives: Pending=No}
          # Mary left, and so did John.
          echo: {cat: s, test: Phrase=Clausal Inverted=Short Correlative=Yes Joint!=Comma Negated=No, learned: 0.5}
          other-mood: {cat: s, test: Phrase=Clausal VerbForm=Fin Subject!=No, relaxes: word-order}
          question: {cat: s, test: Phrase=Clausal Asks=Yes}
          command: {cat: s, test: Phrase=Clausal Subject=Implied, features: Subject=Implied}
          after-command: {cat: s, test: Phrase=Clausal Subject=Yes VerbForm=Fin, features: Subject=Implied}
          predicate: {test: Joint!=Comma, features: Gap!=Other, agree: VerbForm Person Number, gives: Pending=No}
          listed-predicate:
            cat: s
            test: Phrase=Clausal Subject=No Joint=Comma
            agree: Form Person Number
            gives: Pending=List
            links: [it/conjunct = self, subj ~ it/subj]
          # He has eaten and left; she is rich and loved.
          under-auxiliary:
            cat: s
            test: Phrase=Clausal Subject=No VerbForm!=Fin
            features: Aux!=None Gap!=Other
            agree: Form=VerbForm
            gives: Pending=No
            links: [cc/first = it, subj ~ it/subj]
          under-copula:
            cat: s
            test: Phrase=Clausal Subject=No VerbForm=Part|Ger
            features: Form=None
            likelihood: 0.3
            links: [cc/first = it, subj ~ it/subj]
          new-subject: {relaxes: subject-drop}
          # the book that Mary wrote and John read
          across-the-board:
            cat: s
            test: Phrase=Clausal Joint!=Comma
            features: Gap=Other
            agree: Form
            gap: yes
            links: [cc/first = it, subj ~ it/subj, gap = it/obj]
      raising-conj: {agree: Form Person Number}
      # The object that follows belongs to both verbs.
      sharing-conj:
        cat: s
        relation: conj
        before: 0
        test: Phrase=Clausal Gap=Other
        gap: yes
        learned: 0.4
        gives: Pending=Object
        links: [cc/first = it, subj ~ it/subj, gap = it/obj]
        alternatives:
          verbs: {test: Subject=No, agree: Form Person Number}
          clauses: {test: Subject=Yes, agree: VerbForm}

  remnant:
    impulses:
      orphan:
        alternatives:
          nominal: {cat: np, features: Det!=Needed Case=Acc, gives: Object=Yes}
          other: {cat: pp ap advp}
    modifies:
      conj:
        alternatives:
          subject: {test: Det=Free|Yes Case=Nom}
          subject-and-adjunct: {test: Det!=Needed Case=Nom Object=No}
          subject-and-predicate:
            test: Phrase=Nominal Det=Free|Yes Case=Nom Object=Yes
            features: Form=None
            links: [cc/first = it, orphan/theme = self]
