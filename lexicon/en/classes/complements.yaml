# Clauses and predicates as arguments of verbs. A link says who controls a missing subject.
classes:
  # Further alternatives of `obj`
  takes-clause:
    functions: {obj: theme}
    impulses: {obj: {before: 0, gives: Object=Yes, alternatives: {}}}
  that-clause:
    is: takes-clause
    example: Mary thinks that it rains.
    impulses:
      obj:
        alternatives:
          that: {cat: sub, mark: that, relation: ccomp, features: VerbForm=Fin Mood=Ind}
          no-that:
            cat: s
            mark: any
            relation: ccomp
            test: Trail=No
            features: VerbForm=Fin Mood=Ind Subject=Yes Inverted=No Wh=No Lead=No
  subjunctive:
    is: that-clause
    example: Mary demands that he leave.
    impulses:
      obj:
        alternatives:
          subjunctive: {cat: sub, mark: that, relation: ccomp, features: VerbForm=Inf}
          were: {cat: s sub, mark: none that, relation: ccomp, features: VerbForm=Fin Mood=Sub Subject=Yes}
  question:
    is: takes-clause
    example: Mary wonders who came.
    impulses:
      obj:
        alternatives:
          question: {cat: question, mark: any, relation: ccomp, features: Inverted=No, links: it/subj ~ subj}
          whether: {cat: sub, mark: whether if, relation: ccomp, features: Adposition=Marker, links: it/subj ~ subj}
  says:
    is: takes-clause Inverts=Yes
    example: '"It rains," said Mary.'
    impulses:
      obj:
        alternatives:
          after: {cat: s question, mark: any, relation: ccomp parataxis, features: VerbForm=Fin Subject!=No Lead!=No}
          quoted: {cat: s question, mark: any, relation: ccomp, features: VerbForm=Fin Quoted=Yes Lead=No}
          before: {cat: s question, mark: any, relation: ccomp, before: 1, features: VerbForm=Fin Subject!=No}
    modifies:
      parataxis:
        alternatives:
          reporting: {cat: s, test: Subject=Yes Object=No Lead!=No, gap: yes, links: gap = it}
  as-if-clause:
    is: takes-clause dummy-it
    example: It looks as if it will rain.
    impulses: {obj: {alternatives: {as-if: {cat: sub, mark: like as-if, relation: advcl ccomp, gives: Supplied=Yes}}}}
  so-anaphor:
    is: takes-clause
    example: I think so.
    impulses: {obj: {alternatives: {so: {cat: advp neg, mark: so not, relation: advmod obj}}}}
  to-inf:
    is: takes-clause
    example: Mary tried to sleep.
    impulses:
      obj:
        alternatives:
          to-inf:
            cat: s
            mark: any
            relation: xcomp
            test: Recipient=No
            features: Aux=To Subject=No Dummy=None
            agree: Person Number Gender
            links: it/subj = subj
  promising:
    is: to-inf
    example: Mary promised him to stay.
    impulses: {obj: {alternatives: {to-inf: {test: Recipient=No|Yes Voice=Act}}}}
  for-to-inf:
    is: takes-clause
    example: Mary arranged for him to leave.
    impulses: {obj: {alternatives: {for-to: {cat: sub, mark: for, relation: ccomp advcl, features: Aux=To}}}}
  bare-inf:
    is: takes-clause
    example: Mary helped clean the house.
    impulses:
      obj:
        alternatives:
          inf: {cat: s, mark: any, relation: xcomp, features: VerbForm=Inf Aux=None Subject=No, links: it/subj = subj}
  ing-clause:
    is: takes-clause
    example: Mary enjoys swimming.
    impulses:
      obj:
        alternatives:
          ing: {cat: s, mark: any, relation: xcomp ccomp, features: VerbForm=Ger SubjCase=Acc, links: it/subj ~ subj}

  # Alternatives of `xcomp` that are said of the subject
  takes-predicate:
    functions: {xcomp: attribute}
    impulses: {xcomp: {before: 0, mark: any, alternatives: {}}}
  raises:
    is: takes-predicate dummy-it dummy-there
  raising:
    is: raises
    example: There seems to be a problem.
    functions: {subj: none}
    impulses:
      xcomp:
        alternatives:
          to:
            cat: s
            features: Aux=To Subject=No
            agree: Dummy Person Number Gender
            gives: Supplied=Yes
            links: it/subj = subj
  raising-ing:
    is: raises
    example: It kept raining.
    impulses:
      xcomp:
        alternatives:
          ing:
            {cat: s, features: VerbForm=Ger Subject=No, agree: Dummy Number, gives: Supplied=Yes, links: it/subj = subj}
  predicative:
    is: takes-predicate extraposing
    example: Mary looks tired.
    impulses:
      xcomp: {alternatives: {ap: {cat: ap, features: Use!=Attributive, links: it/theme = subj}}}
  predicative-noun:
    is: takes-predicate
    example: Mary became a doctor.
    impulses:
      xcomp: {alternatives: {np: {cat: np, features: Weak=No, links: it/theme = subj}}}
  passive-participle:
    is: takes-predicate
    example: Mary got arrested.
    impulses:
      xcomp: {alternatives: {participle: {cat: s, features: Voice=Pass Subject=No, links: it/subj = subj}}}

  # Alternatives of `xcomp` that are said of the object
  object-control:
    is: takes-predicate ObjPerson=1|2|3 ObjNumber=Sing|Plur ObjGender=Masc|Fem|Neut
    impulses:
      obj: {alternatives: {np: {agree: ObjPerson=Person ObjNumber=Number ObjGender=Gender}}}
      xcomp: {agree: ObjDummy=Dummy ObjPerson=Person ObjNumber=Number ObjGender=Gender}
  to-inf-object:
    is: object-control
    example: Mary persuaded him to leave.
    impulses:
      obj: {alternatives: {np: {relation: obj iobj}}}
      xcomp:
        alternatives:
          control:
            {cat: s, test: Object=Yes, features: Aux=To Subject=No Dummy=None, learned: 0.5, links: it/subj = obj}
  dummy-object:
    is: takes-predicate
    impulses:
      obj:
        alternatives:
          it: {cat: expl, relation: expl, learned: 0.3, features: Dummy=It, gives: Pending=Clause ObjDummy=It}
          there: {cat: expl, relation: expl, learned: 0.3, features: Dummy=There, gives: Pending=Clause ObjDummy=There}
  raising-object:
    is: object-control dummy-object
    example: Mary expects there to be trouble.
    impulses:
      xcomp:
        alternatives:
          raised:
            {cat: s, test: Object=Yes Gap!=Other, features: Aux=To Subject=No, gives: Pending=No, links: it/subj = obj}
          # "What do you want to eat?" seldom asks for the eater.
          after-gap: {cat: s, test: Gap=Other, features: Aux=To Subject=No, likelihood: 0.05, links: it/subj = obj}
  bare-inf-object:
    is: object-control dummy-object
    example: Mary made him leave.
    impulses:
      xcomp:
        alternatives:
          bare:
            cat: s
            test: Object=Yes Voice=Act
            features: VerbForm=Inf Aux!=To Subject=No
            gives: Pending=No
            links: it/subj = obj
          passive: {cat: s, test: Voice!=Act, features: Aux=To Subject=No, links: it/subj = obj}
  ing-object:
    is: takes-predicate
    example: Mary saw him leaving.
    impulses:
      xcomp:
        alternatives:
          object-ing: {cat: s, test: Object=Yes, features: VerbForm=Ger Subject=No, links: it/subj = obj}
  participle-object:
    is: takes-predicate
    example: Mary had the car fixed.
    impulses:
      xcomp:
        alternatives:
          object-participle: {cat: s, test: Object=Yes, features: Voice=Pass Subject=No, links: it/subj = obj}
  object-predicative:
    is: dummy-object
    example: Mary found it hard to leave.
    impulses:
      xcomp:
        alternatives:
          object-ap: {cat: ap, test: Object=Yes, agree: [], learned: 0.6, links: it/theme = obj}
      postponed:
        cat: s sub
        mark: any
        relation: ccomp csubj
        before: 0
        learned: 0.5
        test: ObjDummy=It
        gives: Pending=No
        links: obj = it
  object-predicative-noun:
    is: takes-predicate
    example: They elected her president.
    impulses:
      xcomp:
        alternatives: {object-np: {cat: np, test: Object=Yes, features: Weak=No, agree: [], links: it/theme = obj}}
  as-predicative:
    is: takes-predicate
    example: Mary regards him as a friend.
    impulses:
      xcomp:
        alternatives:
          as:
            cat: pp
            mark: as
            relation: obl xcomp advcl
            features: Adposition=Marker
            agree: []
            links: it/theme = obj

  # A clause as the subject, in its place or extraposed.
  clausal-subject:
    is: extraposing Dummy=None|It|There
    example: It bothers me that he left.
  extraposing:
    is: dummy-it
    impulses:
      subj:
        alternatives:
          that:
            cat: sub
            mark: that whether for
            relation: csubj
            test: Dummy=None Person=3 Number=Sing
            features: Adposition=Marker Phrase=Subordinate
          to: {cat: s, mark: any, relation: csubj, test: Dummy=None Person=3 Number=Sing, features: Aux=To Subject=No}
          question:
            {cat: question, mark: any, relation: csubj, test: Dummy=None Person=3 Number=Sing, features: Inverted=No}
      extraposed:
        relation: csubj
        learned: 0.5
        before: 0
        mark: any
        test: Dummy=It
        gives: Supplied=Yes
        links: subj = it
        alternatives:
          that: {cat: sub, mark: that whether if for, features: Adposition=Marker}
          no-that: {cat: s, features: VerbForm=Fin Subject=Yes Inverted=No, likelihood: 0.3}
          to: {cat: s, features: Aux=To Subject=No Dummy=None}
          ing: {cat: s, features: VerbForm=Ger Subject=No, likelihood: 0.3}
          question: {cat: question, features: Inverted=No}
