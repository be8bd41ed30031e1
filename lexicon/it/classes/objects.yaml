# Objects, recipients, places and predicative complements: the phrases that may be added to a frame.
classes:
  obj:
    example: Maria la legge.
    functions: {obj: theme}
    impulses:
      obj:
        gives: Object=Yes
        alternatives:
          np: {cat: np, before: 0, features: Case=Acc Det!=Needed Anaphor=No Sort!=Person}
          person: {cat: np, before: 0, test: Dative=No, features: Case=Acc Det!=Needed Anaphor=No Sort=Person}
          # After a recipient a person is rather the subject, above all if the rival is a thing.
          after-recipient:
            cat: np
            before: 0
            likelihood: 0.2
            test: Dative=Yes Inanimate=No
            features: Case=Acc Det!=Needed Anaphor=No Sort=Person
          after-thing:
            cat: np
            before: 0
            likelihood: 0.002
            test: Dative=Yes Inanimate=Yes
            features: Case=Acc Det!=Needed Anaphor=No Sort=Person
          anaphor: {cat: np, before: 0, features: Anaphor=Yes, agree: Person Number Gender}
          bare: {cat: np, before: 0, features: Det=Needed Sort=Abstract, likelihood: 0.2}     # perdere vigore
          undetermined: {cat: np, before: 0, features: Det=Needed Sort!=Abstract, relaxes: determiner}
          # With no clitic to resume it, an object comes first only if the subject is plain to see.
          fronted:
            cat: np
            before: 1
            likelihood: 0.5
            learned: 0.6
            test: Doubled=No Subject=Yes
            features: Case=Acc Det!=Needed Anaphor=No
          fronted-before-subject:
            cat: np
            before: 1
            likelihood: 0.5
            learned: 0.6
            test: Doubled=No Subject=No Si=No
            features: Case=Acc Det!=Needed Anaphor=No Sort!=Person|Actor
            gives: Fronted=Thing
          animate-before-subject:
            cat: np
            before: 1
            likelihood: 0.5
            learned: 0.6
            test: Doubled=No Subject=No Si=No
            features: Case=Acc Det!=Needed Anaphor=No Sort=Person|Actor
            gives: Fronted=Animate
          fronted-by-speaker:
            cat: np
            before: 1
            likelihood: 0.1
            test: Doubled=No Subject=No Person=1|2 Mood!=Sub|Imp VerbForm=Fin
            features: Case=Acc Det=Yes|Free
          clitic:
            cat: clitic
            relation: obj expl
            features: Case=Acc Weak=Personal Person=3
            agree: ObjGender=Gender ObjNumber=Number
            gives: Doubled=Object Pending=No
          speaker: {cat: clitic, features: Case=Acc Weak=Personal Person=1|2, gives: Pending=No}
          partitive: {cat: clitic, relation: obj iobj, features: Weak=Partitive, gives: Pending=No, likelihood: 0.1}
  cognate-object:
    is: obj
    example: Maria dorme un sonno profondo.
    impulses:
      obj:
        must: 1
        alternatives:
          np: {features: Sort=Abstract}
          person: none
          after-recipient: none
          after-thing: none
          fronted: none
          fronted-before-subject: none
          animate-before-subject: none
          fronted-by-speaker: none
          partitive: none

  dative:
    example: Maria telefona a Gianni.
    functions: {dative: recipient}
    # not a place
    selects: {dative: agent abstract phenomenon artifact body-part food plant substance natural-object}
    impulses:
      dative:
        gives: Dative=Yes
        alternatives:
          np: {cat: pp, mark: a, relation: obl, before: 0.2, features: Adposition=Marker Anaphor=No Sort=Person}
          thing:                      # a little less likely than a place, where the verb takes both
            cat: pp
            mark: a
            relation: obl
            before: 0.2
            likelihood: 0.8
            features: Adposition=Marker Anaphor=No Sort=Thing|Abstract|Actor
          anaphor:
            cat: pp
            mark: a
            relation: obl
            features: Adposition=Marker Anaphor=Yes
            agree: Person Number Gender
          # Treebanks have few fronted recipients, so the learned weights count less.
          fronted:
            cat: pp
            mark: a
            relation: obl
            before: 1
            likelihood: 0.7
            learned: 0.4
            features: Adposition=Marker Sort=Person
          cui: {cat: np, relation: obl iobj, before: 1, features: Relative=Yes Case=Dat}
          clitic:
            cat: clitic
            relation: iobj
            learned: 0.5
            test: Mood!=Imp
            features: Case=Dat Weak=Personal
            gives: Doubled=Dative
          # Treebanks have few imperatives too.
          of-command:
            cat: clitic
            relation: iobj
            learned: 0.1
            test: Mood=Imp VerbForm=Fin
            features: Case=Dat Weak=Personal
            gives: Doubled=Dative

  locative:
    example: Maria abita a Roma.
    functions: {locative: place}
    impulses:
      locative:
        before: 0.2
        alternatives:
          pp:
            cat: pp
            relation: obl
            mark: a in su per tra verso presso sotto sopra dentro dietro contro oltre lungo attraverso fino fuori
              vicino davanti accanto intorno
            features: Adposition=Full Governed!=Da Sort!=Time|Date|Person
            likelihood: 0.85
            links: it/case/figure = self
          person:                     # with a, a person is a recipient
            cat: pp
            relation: obl
            mark: in su tra verso presso sotto sopra dietro contro vicino davanti accanto intorno
            features: Adposition=Full Sort=Person
            likelihood: 0.85
            links: it/case/figure = self
          period:                     # ambientato nel Medioevo
            cat: pp
            relation: obl
            mark: in
            features: Adposition=Full Sort=Time
            likelihood: 0.85
            links: it/case/figure = self
          source:
            cat: pp
            mark: da
            relation: obl
            likelihood: 0.85
            test: Voice=Act
            features: Adposition=Full
            links: it/case/figure = self
          adverb: {cat: advp, relation: advmod, features: Place=Yes}
          particle: {cat: advp, relation: advmod, before: 0, features: Place=Particle}
          ci: {cat: clitic, relation: expl obl iobj, before: 0.5, likelihood: 0.7, features: Weak=Locative}
          ne:
            cat: clitic
            relation: expl obl iobj
            before: 0.5
            likelihood: 0.7
            test: Aux=Essere
            features: Weak=Partitive

  placing:
    is: locative
    example: Maria mette il libro sul tavolo.
    impulses: {locative: {must: 0.9}}

  measure:
    example: Il libro costa dieci euro.
    functions: {measure: amount}
    impulses:
      measure: {cat: np, relation: obj obl, before: 0, features: Det!=Needed Sort!=Person|Actor}

  predicative:
    example: Maria diventa famosa.
    functions: {predicative: attribute}
    impulses:
      predicative:
        relation: xcomp
        before: 0.05
        alternatives:
          ap: {cat: ap, features: Attributive=No, agree: Gender Number, links: it/theme = subj}
          np: {cat: np, before: 0, features: Det=Needed|Optional, agree: Number, links: it/theme = subj}
          pp:
            cat: pp
            mark: di in a come da
            relation: obl xcomp
            features: Adposition=Full
            likelihood: 0.3
            links: it/case/figure = subj
          participle: {cat: s, features: VerbForm=Part Voice=Pass Subject=No, agree: Number, links: it/subj = subj}
  # The verbs that are little more than a copula take any noun phrase.
  copular:
    is: predicative
    example: Maria sembra la direttrice.
    impulses:
      predicative:
        alternatives:
          np: {features: Det=Needed|Optional|Free|Yes, agree: []}
          clitic:
            cat: clitic
            relation: obj
            before: 0.5
            features: Case=Acc Person=3 Gender=Masc Number=Sing Weak=Personal
  # A participle names the result of a change, so it does not go with a verb that names the change.
  resultative:
    example: Maria rende felice Gianni.
    impulses: {predicative: {alternatives: {participle: none, ap: {features: Attributive=No Result=No}}}}

  object-predicative:
    example: Considero Gianni intelligente.
    functions: {predicative: attribute}
    impulses:
      predicative:
        relation: xcomp
        before: 0.02
        must: 0.7
        alternatives:
          ap: {cat: ap, features: Attributive=No, learned: 0.5, links: it/theme = obj}
          np:
            cat: np
            before: 0
            features: Definite=Ind Proper!=Yes PronType!=Int|Rel WhDet=No
            links: it/theme = obj
            likelihood: 0.7
          name:
            cat: np
            before: 0
            test: Naming=Yes
            features: Proper=Yes Det=Free
            links: it/theme = obj
            likelihood: 0.2
          definite:
            cat: np
            before: 0
            test: Object=Yes Naming=Yes
            features: Definite=Def Det=Yes
            links: it/theme = obj
            likelihood: 0.1
          participle: {cat: s, features: VerbForm=Part Aux=Essere Subject=No, links: it/subj = obj}
          pp:
            cat: pp
            mark: di
            relation: obl xcomp
            before: 0
            features: Adposition=Full Det=Needed|Optional
            likelihood: 0.1
            links: it/case/figure = obj
