# Coordination, beyond the core. A list stays `Pending` until a conjunction closes it.
classes:
  preconjunct:
    example: Either Mary or John will call.
    modifies: {cc: {cat: np pp ap s sub, relation: cc:preconj, gives: Pending=List}}

  conjunct:
    example: Mary opened the door and left.
    modifies:
      conj:
        alternatives:
          # Noun phrases share their case, and the first person wins over the third: Tom and I saw ourselves.
          and: none
          and-another:
            cat: np
            test: Phrase=Nominal Joint=And Person=3
            agree: Case
            gives: Number=Plur Det=Yes Anaphor=No Pending=No
          and-speaker:
            cat: np
            test: Phrase=Nominal Joint=And Person=1|2
            agree: Case
            passes: Person
            gives: Number=Plur Det=Yes Anaphor=No Pending=No
          or: {test: Number=Sing, agree: Case, gives: Pending=No}
          or-plural:
            cat: np
            test: Phrase=Nominal Joint=Or Number=Plur
            agree: Case
            gives: Number=Plur Det=Yes Anaphor=No Pending=No
          list: {gives: Pending=List}
          like: {gives: Pending=No}
          adjective: {gives: Pending=No}
          fragment: {relaxes: loose-phrase, likelihood: 1}

          # Clauses. A gap in the first must be matched in the second.
          clause: {test: Elided=No, features: Gap!=Other, agree: Inverted, gives: Pending=No}
          # The verb that an auxiliary stands for is said again in the net.
          elided:
            cat: s
            test: Elided=Yes Subject=Yes Inverted=No Operator!=Modal
            gives: Pending=No
            links: [cc/first = it, copy/subj = subj, copy = self]
          elided-after-modal:
            cat: s
            test: Elided=Yes Subject=Yes Inverted=No Operator=Modal
            gives: Pending=No
            links: [cc/first = it, copy/subj = subj, copy = theme]
          # Mary left, and so did John.
          echo:
            cat: s
            test: Inverted=Short Correlative=Yes Joint!=Comma Negated=No
            learned: 0.5
            links: [cc/first = it, copy/subj = subj, copy = self]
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
          verbs: {test: Subject=No Lead=No, agree: Form Person Number}
          paused-verbs: {test: Subject=No Lead!=No, agree: Form Person Number, likelihood: 0.3}
          clauses: {test: Subject=Yes, agree: VerbForm}

  remnant:
    example: Tom ordered a salad and Anna a steak.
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
