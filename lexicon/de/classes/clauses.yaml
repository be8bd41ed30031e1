# How German clauses modify and are joined, where that differs from the core.
classes:
  clause:
    modifies:
      parataxis:
        test: Order!=Last Subject=Yes
        relation: parataxis conj
        alternatives:
          after: {cat: s, features: Order!=First}
          after-verb-first: {cat: s, test: Lead!=No, features: Order=First, before: 0, likelihood: 0.05}
          aside: {cat: np ap, before: 0, test: Lead=Bracket|Colon, likelihood: 0.5}
      advcl:
        alternatives:
          gerund: none
          conditional: {test: Order=First Subject=Yes Mood!=Imp Trail=Comma, before: 1, learned: 0.3}
          participle: {test: VerbForm=Part Subject=No Status=Passive|WithSein|None Trail=Comma, likelihood: 0.2}
          late-participle: {test: VerbForm=Part Subject=No Status=Passive|WithSein|None Lead=Comma, likelihood: 0.2}
      acl:
        cat: np
        before: 0
        test: Subject=No Lead!=No
        alternatives:
          participle: {test: VerbForm=Part Status=Passive|WithSein, likelihood: 0.3, links: subj = it}
          infinitive: {test: Status=Zu, relation: acl xcomp, likelihood: 0.1, links: it/matter = self}
      content:                        # er denkt daran, zu gehen
        cat: s ap advp
        before: 0
        relation: xcomp ccomp advcl acl
        test: Status=Zu Subject=No
        links: [it/matter = self, subj ~ it/subj]
        alternatives:
          announced: {features: Correlative=Yes}
          extraposed: {cat: s, features: Correlative=No, likelihood: 0.02}

  subordinate:
    modifies:
      advcl: {before: 0.5}
      content:
        cat: s ap advp np
        before: 0
        relation: ccomp advcl acl
        mark: dass ob
        test: Adposition=Marker
        links: it/matter = self
        alternatives:
          announced: {features: Correlative=Yes}
          of-noun: {cat: np, relation: acl ccomp, features: Correlative=No, likelihood: 0.05}

  relative-clause:
    modifies:
      relcl:
        cat: np
        alternatives:
          subject: none
          other: none
          pronoun: {test: Refers!=Any, agree: Gender=RelGender Number=RelNumber}
          adverbial: {test: Refers=Any}
          far: {cat: s, test: Refers=Any, likelihood: 0.5, relation: advcl acl:relcl ccomp parataxis}
      # Past the right bracket, the clause finds its noun through the verb.
      extraposed:
        cat: s
        relation: acl:relcl
        before: 0
        learned: 0.3
        test: Refers!=Any Lead=Comma
        alternatives:
          object: {features: Object=Yes, agree: ObjGender=RelGender ObjNumber=RelNumber, links: focus = it/obj}
          subject: {agree: Gender=RelGender Number=RelNumber, likelihood: 0.5, links: focus = it/subj}
          unattached: {relaxes: loose-phrase, learned: 1}

  conjunct:
    modifies:
      conj:
        alternatives:
          and: {agree: Case}
          or: {agree: Case}
          list: {agree: Case}
          adjective: {agree: Case Gender Number Declension}
          clause: {agree: Order}
          other-order: {cat: s, test: Order!=Last Subject=Yes, features: Order!=Last, likelihood: 0.5}
          predicate: {test: Order=First, features: Order!=Last}
          verb-last:
            cat: s
            test: Phrase=Clausal Order=Last VerbForm=Fin Subject=No
            features: Order=Last VerbForm=Fin
            agree: Person Number
            links: [cc/first = it, subj ~ it/subj]
          nonfinite:
            cat: s
            test: Phrase=Clausal VerbForm!=Fin
            agree: Status
            links: [cc/first = it, subj ~ it/subj]
          shared-object:              # er hat das Buch gekauft und gelesen
            cat: s
            gap: yes
            test: Phrase=Clausal VerbForm!=Fin
            features: Object=Yes
            agree: Status
            links: [cc/first = it, subj ~ it/subj, gap = it/obj]
          unlike: {cat: np pp ap advp, test: Phrase!=Nominal|Clausal|Relative}
          new-subject: {relaxes: missing-argument, likelihood: 1}
