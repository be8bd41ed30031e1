# Italian verbs: the basic frames, and the noun phrases that may be added to them.
classes:
  # Whatever has a subject: verbs, and predicates under a copula.
  predication:
    is: clause
    downward: obj xcomp
    impulses:
      subj:
        relation: nsubj
        gives: Subject=Yes Fronted=No
        alternatives:
          np: {cat: np, before: 0.85, test: Mood!=Imp, features: Case=Nom Det=Free|Yes, agree: Person Number Gender}
          undetermined: {cat: np, features: Det=Needed, agree: Person Number Gender, relaxes: determiner}
          bare:
            cat: np
            before: 0.4
            likelihood: 0.4
            test: Mood!=Imp
            features: Case=Nom Det=Optional
            agree: Person Number Gender
      extra:
        relaxes: valency
        before: 0.1
        links: self/unplaced = it
        alternatives:
          np: {cat: np, relation: obj xcomp}
          ap: {cat: ap, relation: xcomp}
          clause: {cat: sub, mark: che se, relation: ccomp csubj}
          infinitive: {cat: s sub, mark: none di a, features: VerbForm=Inf, relation: xcomp ccomp csubj}
          question: {cat: question, relation: ccomp}

  verb:
    is: predication
    cat: v
    upos: VERB
    features: Aux=Avere
    functions: {subj: agent}
    impulses:
      subj:
        alternatives:
          activity: {cat: s, relation: csubj, before: 0.9, likelihood: 0.05, test: Person=3 Number=Sing VerbForm=Fin, features: VerbForm=Inf Subject=No}
          fact: {cat: sub, mark: che, relation: csubj, before: 1, likelihood: 0.05, test: Person=3 Number=Sing, features: Adposition=Marker}
          causee:
            cat: np
            before: 0
            relation: obj nsubj
            test: VerbForm=Inf Object=No
            features: Det!=Needed Case=Acc
            gives: Subject=Causee
            likelihood: 0.5
      dislocated:
        relation: dislocated
        learned: 0.5
        alternatives:
          object:
            cat: np
            relation: dislocated obj
            test: Doubled=Object
            features: Case=Acc Det!=Needed
            agree: ObjGender=Gender ObjNumber=Number
            links: it = obj
          before-enclitic:            # la macchina vuole lavarla lui
            cat: np
            before: 1
            likelihood: 0.3
            test: Doubled=No Host=Yes Object=No Pending=No
            features: Det=Yes|Free
            agree: ObjGender=Gender ObjNumber=Number
            gives: Pending=Clitic
            links: it = obj
          clause: {cat: sub, mark: che di, relation: dislocated ccomp, before: 1, test: Doubled=Object, links: it = obj}
          afterthought: {cat: sub, mark: che di, relation: dislocated ccomp, before: 0, test: Doubled=Object, features: Lead=Comma, links: it = obj}
          dative: {cat: pp, mark: a, relation: dislocated obl, test: Doubled=Dative, features: Adposition=Marker, links: it = dative}
    modifies:
      acl:
        cat: np
        before: 0.05
        relation: acl amod
        agree: Gender Number
        links: subj = it
        alternatives:
          passive: {test: VerbForm=Part Voice=Pass Subject=No}
          unaccusative: {test: VerbForm=Part Tense=Past Voice=Act Aux=Essere Subject=No}
          present: {test: VerbForm=Part Tense=Pres Subject=No}
          gerund: {test: VerbForm=Ger Lead!=No, agree: [], likelihood: 0.1}
      advcl:
        alternatives:
          participle: {test: VerbForm=Part Aux=Essere, likelihood: 0.3}

  intransitive:
    is: verb
    example: Maria dorme.
  unaccusative:
    is: verb
    example: Maria è arrivata.
    features: Aux=Essere
    functions: {subj: theme}
    impulses: {subj: {alternatives: {np: {before: 0.6}}}}
  either-auxiliary:
    example: Maria è vissuta a Roma.
    features: Aux=Avere|Essere
  impersonal:
    is: verb either-auxiliary
    example: Piove.
    features: Person=3 Number=Sing
    functions: {subj: none}
    impulses: {subj: none}
  transitive:
    is: verb obj
    example: Maria legge un libro.
    impulses: {obj: {must: 1}}
  pronominal:
    is: verb with-si
    example: Maria si è pentita.
  unknown-verb:
    is: transitive either-auxiliary dative che-clause di-inf a-inf obj?
    example: Maria sgrulla i piatti.

  with-si:
    features: Aux=Essere
    impulses:
      si: {must: 1, cat: clitic, relation: expl, features: Weak=Reflexive, agree: Person Number}

  obj:
    functions: {obj: theme}
    impulses:
      obj:
        gives: Object=Yes
        alternatives:
          np: {cat: np, before: 0, features: Case=Acc Det!=Needed Anaphor=No}
          anaphor: {cat: np, before: 0, features: Anaphor=Yes, agree: Person Number Gender}
          bare: {cat: np, before: 0, features: Det=Needed Sort=Abstract, likelihood: 0.2}     # perdere vigore
          undetermined: {cat: np, before: 0, features: Det=Needed Sort!=Abstract, relaxes: determiner}
          # With no clitic to resume it, an object comes first only if the subject is plain to see.
          fronted: {cat: np, before: 1, likelihood: 0.5, learned: 0.6, test: Doubled=No Subject=Yes, features: Case=Acc Det!=Needed}
          fronted-before-subject:
            {cat: np, before: 1, likelihood: 0.5, learned: 0.6, test: Doubled=No Subject=No, features: Case=Acc Det!=Needed, gives: Fronted=Yes}
          fronted-by-speaker:
            {cat: np, before: 1, likelihood: 0.1, test: Doubled=No Subject=No Person=1|2 Mood!=Sub|Imp VerbForm=Fin, features: Case=Acc Det=Yes|Free}
          clitic:
            cat: clitic
            relation: obj expl
            features: Case=Acc Weak=Personal Person=3
            agree: ObjGender=Gender ObjNumber=Number
            gives: Doubled=Object Pending=No
          speaker: {cat: clitic, features: Case=Acc Weak=Personal Person=1|2, gives: Doubled=Object Pending=No}
          partitive: {cat: clitic, relation: obj iobj, features: Weak=Partitive, gives: Pending=No, likelihood: 0.1}

  dative:
    example: Maria telefona a Gianni.
    functions: {dative: recipient}
    impulses:
      dative:
        gives: Dative=Yes
        alternatives:
          np: {cat: pp, mark: a, relation: obl, before: 0.2, features: Adposition=Marker}
          clitic: {cat: clitic, relation: iobj, features: Case=Dat Weak=Personal, gives: Doubled=Dative}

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
            mark: a in su da per tra verso presso sotto sopra dentro dietro contro oltre lungo attraverso fino fuori
              vicino davanti accanto intorno
            features: Adposition=Full
            likelihood: 0.85
            links: it/case/figure = self
          adverb: {cat: advp, relation: advmod, features: Place=Yes}
          clitic: {cat: clitic, relation: expl obl iobj, before: 0.5, features: Weak=Locative|Partitive}

  placing:
    is: locative
    example: Maria mette il libro sul tavolo.
    impulses: {locative: {must: 0.9}}

  measure:
    example: Il libro costa dieci euro.
    functions: {measure: amount}
    impulses:
      measure: {cat: np, relation: obj obl, before: 0.1, features: Det!=Needed}

  predicative:
    example: Maria diventa famosa.
    functions: {predicative: attribute}
    impulses:
      predicative:
        relation: xcomp
        before: 0.05
        alternatives:
          ap: {cat: ap, agree: Gender Number, links: it/theme = subj}
          np: {cat: np, before: 0, features: Det=Needed|Optional, agree: Number, links: it/theme = subj}
          pp: {cat: pp, mark: di in a come da, relation: obl xcomp, features: Adposition=Full, likelihood: 0.3, links: it/case/figure = subj}
          participle: {cat: s, features: VerbForm=Part Aux=Essere Subject=No, agree: Number, links: it/subj = subj}
  # The verbs that are little more than a copula take any noun phrase.
  copular:
    is: predicative
    example: Maria sembra la direttrice.
    impulses: {predicative: {alternatives: {np: {features: Det=Needed|Optional|Free|Yes, agree: []}}}}
  # A participle names the result of a change, so it does not go with a verb that names the change.
  resultative:
    impulses: {predicative: {alternatives: {participle: none}}}

  object-predicative:
    example: Considero Gianni intelligente.
    functions: {predicative: attribute}
    impulses:
      predicative:
        relation: xcomp
        before: 0.02
        must: 0.7
        alternatives:
          ap: {cat: ap, learned: 0.5, links: it/theme = obj}
          np: {cat: np, before: 0, features: Definite=Ind, links: it/theme = obj, likelihood: 0.7}
          definite: {cat: np, before: 0, test: Object=Yes, features: Definite=Def Det=Yes, links: it/theme = obj, likelihood: 0.1}
          participle: {cat: s, features: VerbForm=Part Aux=Essere Subject=No, links: it/subj = obj}
