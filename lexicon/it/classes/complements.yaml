# Clauses as arguments. Most are further alternatives of `obj`; a link says who controls an infinitive's subject.
classes:
  takes-clause:
    functions: {obj: theme}
  che-clause:
    is: takes-clause
    example: Maria dice che piove.
    impulses:
      obj:
        alternatives:
          che:
            cat: sub
            mark: che
            relation: ccomp
            before: 0.03
            test: About=No
            features: VerbForm=Fin Adposition=Marker
          # dice di Luca che è pigro
          che-about:
            cat: sub
            mark: che
            relation: ccomp
            before: 0
            likelihood: 0.03
            test: About=Yes
            features: VerbForm=Fin Adposition=Marker
          no-che:
            {cat: s, relation: ccomp, before: 0, test: About=No, features: VerbForm=Fin Mood=Sub|Cnd, likelihood: 0.2}
          come: {cat: sub, mark: come, relation: ccomp, before: 0, features: VerbForm=Fin, likelihood: 0.3}
  che-subjunctive:
    is: che-clause
    example: Maria vuole che Gianni parta.
    impulses: {obj: {alternatives: {che: {features: Mood=Sub}, no-che: {features: Mood=Sub}}}}
  extraposing:
    is: takes-clause object-predicative
    example: Maria trova inutile partire.
    impulses:
      predicative: {alternatives: {ap: {gives: Heavy=Complement}}}
      obj:
        alternatives:
          extraposed:
            cat: s
            relation: ccomp xcomp csubj
            before: 0
            test: Heavy=Complement
            features: VerbForm=Inf Subject=No
  question:
    is: takes-clause
    example: Maria chiede chi viene.
    impulses:
      obj:
        alternatives:
          question: {cat: question, relation: ccomp, before: 0.03}
          whether: {cat: sub, mark: se, relation: ccomp, before: 0.03, features: Adposition=Marker}
  says:
    is: takes-clause
    example: "Maria dice: piove."
    impulses:
      obj:
        must: 0.9                     # the words that were said may be all around it
        alternatives:
          after: {cat: s question, relation: ccomp parataxis, before: 0, features: VerbForm=Fin Lead=Colon}
          quoted: {cat: s question, relation: ccomp parataxis, features: VerbForm=Fin Quoted=Yes Lead!=Colon}
          before: {cat: s, relation: ccomp parataxis, before: 1, features: VerbForm=Fin Quoted=No Trail!=No}

  di-inf:
    is: takes-clause
    example: Maria promette di partire.
    impulses:
      obj:
        alternatives:
          di-inf:
            cat: sub
            mark: di
            relation: xcomp
            before: 0.03
            features: VerbForm=Inf Subject=No
            links: it/subj = subj
  bare-inf:
    is: takes-clause
    example: Maria preferisce partire.
    impulses:
      obj:
        alternatives:
          inf: {cat: s, relation: xcomp, before: 0.03, features: VerbForm=Inf Subject=No, links: it/subj = subj}
  # The object clitic of the infinitive may climb to this verb, and leaves a silent gap behind.
  restructuring:
    is: takes-clause
    impulses:
      climbed: {cat: clitic, relation: obj, before: 1, features: Case=Acc Weak=Personal, gives: Pending=Climbing}
      obj:
        alternatives:
          restructured:
            cat: sub
            mark: a
            relation: xcomp
            before: 0
            gap: yes
            test: Pending=Climbing
            gives: Pending=No
            links: [it/subj = subj, gap = climbed]
  aspectual:
    is: restructuring
    example: Lo finisco di leggere.
    impulses: {obj: {alternatives: {restructured: {mark: di}}}}
  a-inf-climbing:
    is: a-inf restructuring
    example: Lo vado a prendere.
  a-inf:
    is: takes-clause
    example: Maria si decide a partire.
    impulses:
      obj:
        alternatives:
          a-inf:
            cat: sub
            mark: a
            relation: xcomp
            before: 0.03
            features: VerbForm=Inf Subject=No
            links: it/subj = subj
  per-inf:
    is: takes-clause
    example: Maria sta per partire.
    impulses:
      obj:
        alternatives:
          per-inf:
            cat: sub
            mark: per da
            relation: xcomp
            before: 0
            features: VerbForm=Inf Subject=No
            links: it/subj = subj
  da-inf:
    is: takes-clause
    example: Il lavoro resta da finire.
    impulses:
      obj:
        alternatives:
          da-inf: {cat: sub, mark: da, relation: xcomp, before: 0, gap: yes, links: gap = subj}
  da-inf-dative:
    is: takes-clause dative
    example: Maria dà da mangiare al gatto.
    impulses:
      obj:
        alternatives:
          da-inf: {cat: sub, mark: da, relation: xcomp, before: 0, features: VerbForm=Inf, links: it/subj = dative}
  di-inf-dative:
    is: takes-clause dative
    example: Maria ordina a Gianni di partire.
    impulses:
      obj:
        alternatives:
          di-inf: {likelihood: 0.7}   # where the subject may control too (chiedere), a dative that is there wins
          di-inf-dative:
            cat: sub
            mark: di
            relation: xcomp
            before: 0
            test: Dative=Yes
            features: VerbForm=Inf Subject=No
            links: it/subj = dative
          di-inf-unsaid:
            cat: sub
            mark: di
            relation: xcomp
            likelihood: 0.5
            test: Dative=No
            features: VerbForm=Inf Subject=No
            links: it/subj = dative
  a-inf-dative:
    is: takes-clause dative
    example: Maria insegna a Gianni a nuotare.
    impulses:
      obj:
        alternatives:
          a-inf-dative:
            cat: sub
            mark: a
            relation: xcomp
            before: 0.03
            features: VerbForm=Inf Subject=No
            links: it/subj = dative

  object-control:
    functions: {xcomp: action}
    impulses:
      xcomp: {before: 0.02, features: VerbForm=Inf Subject=No, links: it/subj = obj, alternatives: {}}
  a-inf-object:
    is: object-control
    example: Maria costringe Gianni a partire.
    impulses: {xcomp: {alternatives: {a: {cat: sub, mark: a}}}}
  di-inf-object:
    is: object-control
    example: Maria prega Gianni di partire.
    impulses: {xcomp: {alternatives: {di: {cat: sub, mark: di}}}}
  che-object:
    example: Maria avverte Gianni che piove.
    functions: {content: content}
    impulses:
      content:
        cat: sub
        mark: che
        relation: ccomp
        before: 0
        features: VerbForm=Fin Adposition=Marker
  bare-inf-object:
    is: object-control
    example: Maria vede Gianni partire.
    impulses:
      xcomp:
        alternatives:
          bare: {cat: s}
          causee-inside: {cat: s, features: Subject=Causee, satisfies: obj, links: []}

  # The causee is the object if the infinitive has none, and else a dative or a phrase with da.
  causative:
    is: object-control obj dative
    example: Il maestro fa leggere il libro ai bambini.
    impulses:
      xcomp:
        alternatives:
          causee-is-object: {cat: s, features: Object=No}
          causee-inside: {cat: s, features: Subject=Causee, satisfies: obj, links: []}
          causee-is-dative: {cat: s, features: Object=Yes Doubled!=Object, satisfies: obj, links: it/subj = dative}
          object-climbs: {cat: s, gap: yes, features: Subject!=Yes, links: [gap = obj, it/subj = dative]}

  clausal-subject:
    example: Mi piace nuotare.
    impulses:
      subj:
        alternatives:
          che:
            cat: sub
            mark: che di
            relation: csubj
            before: 0.1
            test: Person=3 Number=Sing Fronted=No
            features: Adposition=Marker
          activity: none
          fact: none
          inf:
            cat: s
            relation: csubj
            before: 0.3
            test: Person=3 Number=Sing Fronted=No
            features: VerbForm=Inf Subject=No
          question: {cat: question, relation: csubj, before: 0.1, test: Person=3 Number=Sing}
