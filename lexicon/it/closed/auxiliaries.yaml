# Auxiliaries, modals and the copula. Each passes its mood and tense to the Main, so the nearest one applies first.
classes:
  auxiliary:
    cat: aux
    upos: AUX
    predicate: none
    modifies:
      aux: {cat: s, before: 1, passes: VerbForm Mood Tense, agree: Person Number, alternatives: {}}
  aux-with-avere: auxiliary
  passive-auxiliary:
    is: auxiliary
    modifies:
      aux:
        alternatives:
          passive:
            relation: aux:pass
            features: VerbForm=Part Voice=Pass
            agree: Person Number Gender
            gives: Voice=Done
  modal:
    is: aux-with-avere
    example: Maria lo vuole leggere.
    sem-units: {self: $(theme=theme)}
    modifies:
      aux:
        alternatives:
          modal: {features: VerbForm=Inf, gives: Aux=Avere|Essere, links: theme = it}
      late-aux: {cat: s, before: 0, relation: aux, agree: Person Number, gives: VerbForm=Fin, links: theme = it}

words:
  avere:
    is: aux-with-avere
    modifies:
      aux:
        alternatives:
          perfect: {features: VerbForm=Part Tense=Past Voice=Act Aux=Avere AuxToComp=No}
          to-comp: {features: VerbForm=Part Voice=Act Aux=Avere AuxToComp=Yes, learned: 0.05}
  essere:
    - is: passive-auxiliary
      modifies:
        aux:
          alternatives:
            perfect: {features: VerbForm=Part Tense=Past Voice!=Pass Aux=Essere AuxToComp=No}
            to-comp: {features: VerbForm=Part Voice!=Pass Aux=Essere AuxToComp=Yes, learned: 0.05}
            impersonal:               # si è arrivati
              test: VerbForm=Fin Person=3 Number=Sing
              features: VerbForm=Part Tense=Past Voice=Act Aux=Essere Number=Plur
              agree: Person
              gives: Number=Sing Pending=Impersonal
              likelihood: 0.3
        cop:
          cat: s
          before: 1
          features: VerbForm=None
          passes: VerbForm Mood Tense
          alternatives:
            personal: {agree: Person Number}
            impersonal:               # si è felici
              test: VerbForm=Fin Person=3 Number=Sing
              features: Number=Plur Det=Needed
              gives: Person=3 Number=Sing Pending=Impersonal
              likelihood: 0.3
        cleft: {cat: s, before: 1, relation: cop, test: VerbForm=Fin Person=3 Number=Sing, features: VerbForm=Fin}
        late-aux: {cat: s, before: 0, relation: cop aux, agree: Person Number, gives: VerbForm=Fin}
    - is: unaccusative sem=state che-clause di-inf per-inf da-inf bare-inf question   # c'è, lo è, il fatto è che
      upos: VERB AUX
      likelihood: 0.5
      impulses:
        obj: {alternatives: {clitic: {cat: clitic, relation: obj expl, features: Case=Acc Person=3 Weak=Personal}}}
  venire: passive-auxiliary
  andare: passive-auxiliary likelihood=0.3
  stare:
    - is: auxiliary
      modifies: {aux: {alternatives: {progressive: {features: VerbForm=Ger}}}}
    - is: unaccusative per-inf restructuring obj! sem=state likelihood=0.5 upos=VERB|AUX
      impulses: {obj: {alternatives: {restructured: {mark: per}}}}
  finire: unaccusative either-auxiliary per-inf obj! sem=change likelihood=0.3
  potere: modal predicate=potere
  dovere: modal predicate=dovere
  volere: modal predicate=volere
  sapere: modal predicate=sapere
  ecco: {is: verb obj che-clause question, upos: ADV, features: VerbForm=Fin Mood=Imp, forms: {ecco: ""}}
