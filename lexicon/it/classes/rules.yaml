# Lexical rules. Those of one step apply side by side to what the steps before have made.
rules:
  passive:
    for: transitive
    unless: no-passive
    test: VerbForm=Part Tense=Past
    takes: {subj: obj, agent: subj}
    becomes: passive
  reflexive:
    for: transitive
    unless: no-passive
    becomes: reflexive
    likelihood: 0.8
  # si vendono libri, il vetro si rompe
  middle:
    for: transitive
    test: Person=3
    takes: {subj: obj}
    becomes: middle
    likelihood: 0.7
  # si mangia bene, si lava le mani: the frame stays as it is
  impersonal-si:
    for: verb
    unless: pronominal impersonal
    test: Person=3
    becomes: with-impersonal-si
    likelihood: 0.5
  dative-si:
    for: transitive
    unless: pronominal no-passive
    becomes: with-dative-si obj!
    likelihood: 0.2
  reciprocal:
    for: dative
    unless: pronominal unaccusative impersonal
    test: Number=Plur
    becomes: reciprocal
    likelihood: 0.2
  # è pentito, i tifosi infuriati: the state that a feeling leaves has no si
  stative:
    for: pronominal
    sem: emotion
    test: VerbForm=Part Tense=Past
    becomes: {features: Voice=Pass, impulses: {si: none}}
    likelihood: 0.3
  feeling:                            # è stupito del ritardo, è stupito che piova
    step: 5
    for: passive
    sem: emotion
    becomes: with-cause
    replaces: yes

  # With avere, a participle's ending speaks of the object; with essere, of the subject.
  participle-with-avere:
    step: 2
    for: verb aux-with-avere
    test: VerbForm=Part Tense=Past Aux=Avere Voice=Act
    moves: {Gender: ObjGender, Number: ObjNumber}
    becomes: agrees-with-object
    replaces: yes
  participle-with-essere:
    step: 2
    for: verb
    test: VerbForm=Part Tense=Past Aux=Essere Voice=Act
    becomes: Aux=Essere
    replaces: yes
  participle-with-si:                 # se le è lavate
    step: 2
    for: obj
    unless: without-object
    test: VerbForm=Part Tense=Past Si=Before
    moves: {Gender: ObjGender, Number: ObjNumber}
    becomes: Pending=Clitic
    likelihood: 0.5

  # Only a preceding clitic licenses an ending other than -o.
  feminine-participle:
    step: 3
    for: agrees-with-object
    test: ObjGender=Fem
    becomes: Pending=Agreement
    replaces: yes
  plural-participle:
    {step: 3, for: agrees-with-object, test: ObjGender=Masc ObjNumber=Plur, becomes: Pending=Agreement, replaces: yes}

  # The forms that take enclitics.
  nonfinite-host: {step: 4, for: verb, test: VerbForm=Inf|Ger, becomes: Host=Yes, replaces: yes}
  participle-host: {step: 4, for: verb, test: VerbForm=Part, becomes: Host=Alone, replaces: yes}
  imperative-host: {step: 4, for: verb, test: VerbForm=Fin Mood=Imp, becomes: Host=Yes, replaces: yes}
  si-may-follow: {step: 5, for: derived-with-si, test: Host!=No, becomes: Si=Anywhere, replaces: yes}

  # A plural may go without a determiner; and the concepts that syntax heeds become values of Sort.
  bare-singular: {for: noun, test: Number=Sing Det=Needed, becomes: Number=Sing, replaces: yes}
  bare-plural: {for: noun, test: Number=Plur Det=Needed, becomes: Number=Plur Det=Optional, replaces: yes}
  person: {step: 2, for: nominal, sem: human, becomes: Sort=Person, replaces: yes}
  abstraction:
    step: 3
    for: noun
    sem: event attribute feeling
    test: Sort=Thing
    becomes: Sort=Abstract
    replaces: yes
  actor: {step: 4, for: nominal, sem: agent phenomenon, test: Sort=Thing, becomes: Sort=Actor, replaces: yes}
  time: {step: 4, for: temporal, unless: month, test: Sort=Thing|Abstract, becomes: Sort=Time, replaces: yes}
  inanimate: {step: 5, for: noun, sem: inanimate, test: Sort!=Person|Actor, becomes: Inanimate=Yes, replaces: yes}
  amount: {step: 6, for: noun, unless: temporal, sem: quantity, becomes: measuring, replaces: yes}

classes:
  agrees-with-object:
    features: Aux=Avere

  without-object:
    impulses: {obj: none, dislocated: none, climbed: none}
  passive:
    is: without-object
    example: Il libro è letto da Maria.
    features: Voice=Pass Aux=Essere
    impulses:
      subj:
        relation: nsubj:pass
        alternatives:
          causee: none
          activity: none
          fact: none
          clause:
            cat: sub
            mark: che di
            relation: csubj:pass
            before: 0.05
            test: Person=3 Number=Sing
            likelihood: 0.3
          inf:                        # è vietato fumare
            cat: s
            relation: csubj:pass
            before: 0
            test: Person=3 Number=Sing Gender=Masc Voice=Done
            features: VerbForm=Inf Subject=No
            likelihood: 0.3
      inner-subj: {relation: nsubj:pass}
      agent:
        cat: pp
        mark: da
        relation: obl:agent
        before: 0.05
        features: Adposition=Marker
        gives: Heavy=Complement
        alternatives:
          actor: {features: Sort=Person|Actor}
          cause: {features: Sort=Thing|Abstract, likelihood: 0.8}
  # Without its clitic such a reading is just a wrong guess, so no profile forgives the lack.
  derived-with-si: with-si Si=Before
  reflexive:
    is: without-object derived-with-si
    example: Maria si lava.
    impulses:
      si: {relation: expl obj, links: obj = subj}
      subj: {alternatives: {np: {features: Inanimate=No}}}
  middle:
    is: without-object derived-with-si
    example: Qui si vendono libri.
    features: Person=3
    impulses:
      si: {features: Person=3}
      subj: {must: 0.7, learned: 0.5, alternatives: {np: {before: 0.5}, bare: {likelihood: 1}}}
  with-impersonal-si:
    is: derived-with-si
    example: Qui si dorme bene.
    impulses:
      si: {relation: expl:impers, test: Number=Sing Pending=No|Impersonal, features: Person=3, gives: Pending=No}
      subj: none
      inner-subj: none
  with-dative-si:
    is: derived-with-si
    example: Maria si lava le mani.
    impulses:
      si: {relation: expl iobj, links: dative = subj}
      dative: none
  reciprocal:
    is: with-dative-si Number=Plur
    example: Maria e Gianni si telefonano.
  with-cause:
    is: di-obj che-object
    example: Maria è stupita che piova.
