# Verbs: their subjects, their auxiliaries and the basic frames.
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
          np:
            cat: np
            before: 0.85
            test: Mood!=Imp VerbForm!=Ger Fronted!=Animate
            features: Case=Nom Det=Free|Yes Sort!=Date
            passes: Inanimate
            agree: Person Number Gender
          after-animate:              # a person followed by a thing is never object and subject
            cat: np
            before: 0.85
            test: Mood!=Imp Fronted=Animate
            features: Case=Nom Det=Free|Yes Inanimate=No
            agree: Person Number Gender
          after-topic:                # la torta Anna l'ha mangiata: the weights would join the name to the noun
            cat: np
            before: 1
            likelihood: 0.3
            learned: 0.4
            test: Doubled=Object VerbForm=Fin
            features: Proper=Yes Sort=Person
            agree: Person Number Gender
          of-gerund:
            cat: np
            before: 0
            likelihood: 0.01
            test: VerbForm=Ger
            features: Case=Nom Det=Free|Yes
            agree: Person Number Gender
          date: {cat: np, likelihood: 0.1, test: Person=3 Number=Sing, features: Sort=Date}
          undetermined: {cat: np, features: Det=Needed, agree: Person Number Gender, relaxes: determiner}
          bare:
            cat: np
            before: 0.4
            likelihood: 0.4
            test: Mood!=Imp Fronted!=Animate
            features: Case=Nom Det=Optional
            agree: Person Number Gender
      # An argument that the frame lacks.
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
          activity:
            cat: s
            relation: csubj
            before: 0.9
            likelihood: 0.05
            test: Person=3 Number=Sing VerbForm=Fin
            features: VerbForm=Inf Subject=No
          fact:
            cat: sub
            mark: che
            relation: csubj
            before: 1
            likelihood: 0.05
            test: Person=3 Number=Sing
            features: Adposition=Marker
          causee:                     # fa piangere il bambino
            cat: np
            before: 0
            relation: obj nsubj
            test: VerbForm=Inf Object=No
            features: Det!=Needed Case=Acc
            gives: Subject=Causee
            likelihood: 0.5
          causee-with-da:             # lo fa riparare dal meccanico
            cat: pp
            mark: da
            before: 0
            relation: obl:agent
            test: VerbForm=Inf Voice=Act
            features: Adposition=Marker Sort=Person
            gives: Subject=Causee
      # Avendo Maria firmato. Treebanks have hardly any, so the learned weights count little.
      inner-subj:
        cat: np
        relation: nsubj
        before: 1
        learned: 0.05
        test: VerbForm=Part Tense=Past Subject=No
        features: Case=Nom Det=Free|Yes
        agree: Person Number Gender
        gives: Subject=Yes AuxToComp=Yes
        satisfies: subj
        links: it = subj
      # A phrase that a clitic stands for.
      dislocated:
        relation: dislocated
        learned: 0.5
        alternatives:
          person:                     # where either reading agrees, a person is rather the subject
            cat: np
            relation: dislocated obj
            likelihood: 0.05
            test: Doubled=Object
            features: Case=Acc Det!=Needed Sort=Person
            agree: ObjGender=Gender ObjNumber=Number
            links: it = obj
          object:
            cat: np
            relation: dislocated obj
            test: Doubled=Object
            features: Case=Acc Det!=Needed Sort!=Person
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
          clause:
            cat: sub
            mark: che di
            relation: dislocated ccomp
            before: 1
            test: Doubled=Object
            links: it = obj
          afterthought:
            cat: sub
            mark: che di
            relation: dislocated ccomp
            before: 0
            test: Doubled=Object
            features: Lead=Comma
            links: it = obj
          dative:
            cat: pp
            mark: a
            relation: dislocated obl
            test: Doubled=Dative
            features: Adposition=Marker
            links: it = dative
          partitive:
            cat: pp
            mark: di
            relation: dislocated obl
            test: Doubled=Partitive
            features: Adposition=Marker
            links: it = di-obj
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
          aux-to-comp: {test: VerbForm=Ger AuxToComp=Yes, learned: 0.1}
          participle: {test: VerbForm=Part Aux=Essere Lead!=No, likelihood: 0.5}
          first-participle: {test: VerbForm=Part Aux=Essere Lead=No, before: 1, likelihood: 0.4}
          close-participle: {test: VerbForm=Part Voice=Pass Lead=No Heavy!=No, before: 0, likelihood: 0.3}
          loose-participle: {test: VerbForm=Part Aux=Essere Lead=No, before: 0, relaxes: loose-phrase}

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
    impulses: {subj: none, inner-subj: none}
  transitive:
    is: verb obj
    example: Maria legge un libro.
    impulses: {obj: {must: 1}}
  no-passive: {example: La questione riguarda Maria.}
  pronominal:
    is: verb with-si
    example: Maria si è pentita.
  unknown-verb:
    is: transitive either-auxiliary dative che-clause di-inf a-inf obj?
    example: Maria sgrulla i piatti.

  with-si:
    features: Aux=Essere
    impulses:
      si: {must: 1, cat: clitic, relation: expl, features: Weak=Reflexive, agree: Person Number, gives: Si=Yes}
