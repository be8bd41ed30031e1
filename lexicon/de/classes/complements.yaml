# Clauses as arguments. Most are further alternatives of `obj`; a link says who controls an infinitive's subject.
classes:
  takes-clause:
    functions: {obj: theme}
    impulses: {obj: {gives: Object=Yes Pending=No, alternatives: {}}}
  dass-clause:
    is: takes-clause
    example: Ich glaube, dass es regnet.
    impulses:
      obj:
        alternatives:
          dass: {cat: sub, mark: dass, relation: ccomp, before: 0.2, features: VerbForm=Fin Adposition=Marker}
          verb-second: {cat: s, relation: ccomp, before: 0, features: Order=Second Subject=Yes Lead!=No}
          reported: {cat: s, relation: ccomp, before: 1, features: Order=Second Subject=Yes Trail!=No}
  question:
    is: takes-clause
    example: Sie fragt, wer kommt.
    impulses:
      obj:
        alternatives:
          question: {cat: question, relation: ccomp, before: 0.2, features: Order=Last}
          ob: {cat: sub, mark: ob, relation: ccomp, before: 0.2, features: VerbForm=Fin Adposition=Marker}
  says:
    is: takes-clause
    example: "Sie sagt: Es regnet."
    impulses:
      obj:
        must: 0.9                     # the words that were said may be all around it
        alternatives:
          after: {cat: s question, relation: ccomp, before: 0, features: Order!=Last Subject=Yes Lead=Colon}
          before: {cat: s question, relation: ccomp, before: 1, features: Order!=Last Subject=Yes Trail!=No}

  zu-inf:
    is: takes-clause
    example: Er verspricht, das Buch zu lesen.
    impulses:
      obj:
        alternatives:
          zu-inf: {cat: s, relation: xcomp, before: 0.3, features: Status=Zu Subject=No, links: it/subj = subj}
  raising:
    is: zu-inf
    example: Er scheint zu schlafen.
  zu-inf-dative:
    is: takes-clause dative
    example: Sie erlaubt dem Kind, zu spielen.
    impulses:
      obj:
        alternatives:
          zu-inf-dative: {cat: s, relation: xcomp, before: 0.3, features: Status=Zu Subject=No, links: it/subj = dative}
  bare-inf:
    is: takes-clause
    example: Wir gehen schwimmen.
    impulses:
      obj:
        alternatives:
          inf: {cat: s, relation: xcomp, features: Status=Infinitive Order=Last Subject=No, links: it/subj = subj}

  object-control:
    functions: {xcomp: action}
    impulses:
      xcomp: {cat: s, features: Order=Last Subject=No, links: it/subj = obj, alternatives: {}}
  zu-inf-object:
    is: object-control
    example: Sie bittet ihn, zu kommen.
    impulses:
      xcomp:
        alternatives:
          zu: {test: Voice=Act, features: Status=Zu}
          zu-in-passive: {test: Voice=Pass, features: Status=Zu, links: it/subj = subj}
  bare-inf-object:
    is: object-control
    example: Ich höre ihn singen.
    impulses:
      xcomp:
        alternatives:
          after-object: {test: Object=Yes, features: Status=Infinitive}
          before-object: {test: Object=No, features: Status=Infinitive, gives: Pending=Object}
  causative:
    is: bare-inf-object
    example: Er lässt das Auto reparieren.
    impulses:
      xcomp:
        alternatives:
          passive: {features: Status=PassiveInfinitive}
          no-causee: {test: Object=No, features: Status=Infinitive Object=Yes, satisfies: obj, links: []}

  clausal-subject:
    example: Es freut mich, dass du kommst.
    impulses:
      subj:
        alternatives:
          dass: {cat: sub, mark: dass ob, relation: csubj, test: Person=3 Number=Sing, gives: Pending=No}
          zu-inf:
            {cat: s, relation: csubj, test: Person=3 Number=Sing, features: Status=Zu Subject=No, gives: Pending=No}
          free-relative: {likelihood: 1, gives: Pending=No}
          verb-second:                # das Problem ist, er kommt nicht
            cat: s
            relation: csubj ccomp
            before: 0
            likelihood: 0.1
            features: Order=Second Subject=Yes Lead!=No

  # The clauses of nouns and adjectives.
  takes-content:
    functions: {content: content}
    impulses: {content: {before: 0, relation: acl ccomp xcomp, alternatives: {}}}
  noun-dass:
    is: takes-content
    example: Die Tatsache, dass er kommt, freut mich.
    impulses: {content: {alternatives: {dass: {cat: sub, mark: dass, features: VerbForm=Fin}}}}
  noun-question:
    is: takes-content
    example: Die Frage, ob er kommt, ist offen.
    impulses: {content: {alternatives: {ob: {cat: sub, mark: ob}, question: {cat: question, features: Order=Last}}}}
  noun-zu-inf:
    is: takes-content
    example: Der Versuch, ihn zu finden, scheitert.
    impulses: {content: {alternatives: {zu: {cat: s, features: Status=Zu Subject=No}}}}
  adjective-dass:
    is: noun-dass
    example: Ich bin froh, dass du kommst.
    impulses: {content: {relation: ccomp}}
  adjective-zu-inf:
    is: noun-zu-inf
    example: Sie ist bereit, uns zu helfen.
    impulses: {content: {relation: xcomp ccomp, alternatives: {zu: {links: it/subj = subj}}}}
