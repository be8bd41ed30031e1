# Lexical rules. Those of one step apply side by side to what the steps before have made.
rules:
  # The status of a verb form, by which an auxiliary selects it.
  finite: {for: verb auxiliary, test: VerbForm=Fin, becomes: Status=Finite, replaces: yes}
  infinitive: {for: verb auxiliary, test: VerbForm=Inf Marker=None, becomes: Status=Infinitive, replaces: yes}
  zu-infinitive: {for: verb, test: VerbForm=Inf Marker=zu, becomes: Status=Zu, replaces: yes}
  perfect-with-haben:
    {for: verb auxiliary, test: VerbForm=Part Tense=Past Perfect=Haben, becomes: Status=WithHaben, replaces: yes}
  perfect-with-sein:
    {for: verb auxiliary, test: VerbForm=Part Tense=Past Perfect=Sein, becomes: Status=WithSein, replaces: yes}
  # er hat kommen müssen
  infinitive-for-participle:
    {for: modal bare-inf-object, test: VerbForm=Inf Marker=None, becomes: Status=WithHaben, likelihood: 0.5}

  passive:
    for: transitive
    test: VerbForm=Part Tense=Past
    takes: {subj: obj, agent: subj}
    becomes: passive Status=Passive
  # ihm wird geholfen
  impersonal-passive:
    for: intransitive transitive
    test: VerbForm=Part Tense=Past
    takes: {agent: subj}
    becomes: subjectless-passive Status=Passive
    likelihood: 0.1
  # das lässt sich machen, das ist zu machen
  passive-infinitive:
    for: transitive
    test: VerbForm=Inf Marker=None
    takes: {subj: obj, agent: subj}
    becomes: passive Status=PassiveInfinitive
    likelihood: 0.2
  gerundive:
    for: transitive
    test: VerbForm=Inf Marker=zu
    takes: {subj: obj, agent: subj}
    becomes: passive Status=Gerundive
    likelihood: 0.2

  # ankommt stands only in the right bracket
  prefixed: {step: 3, for: separable, test: Status=Finite Particle=None, becomes: Status=Prefixed, replaces: yes}
  imperative: {step: 2, for: verb, test: Status=Finite Mood=Imp, becomes: subjectless, replaces: yes}

  bare-singular: {for: noun, test: Number=Sing Det=Needed, becomes: Number=Sing, replaces: yes}
  bare-plural: {for: noun, test: Number=Plur Det=Needed, becomes: Number=Plur Det=Optional, replaces: yes}
  # Only the form in -s shows its case.
  plain-name: {for: name, test: Case=Nom, becomes: Inflected=No, replaces: yes}

classes:
  subjectless:
    features: Subject=Yes
    impulses: {subj: none}
  with-agent:
    features: Voice=Pass
    impulses:
      agent: {cat: pp, mark: von durch, relation: obl:agent, features: Adposition=Marker}
  passive:
    is: with-agent
    example: Der Brief wird von ihr gelesen.
    impulses:
      obj: none
      subj:
        relation: nsubj:pass
        alternatives:
          dass: {cat: sub, mark: dass ob, relation: csubj:pass, test: Person=3 Number=Sing, gives: Pending=No}
          zu-inf:
            cat: s
            relation: csubj:pass xcomp
            likelihood: 0.3
            test: Person=3 Number=Sing
            features: Status=Zu Subject=No
            gives: Pending=No
  subjectless-passive:
    is: with-agent subjectless Person=3 Number=Sing
    example: Dem Kind wird geholfen.
    functions: {subj: none}
    impulses: {obj: none}
