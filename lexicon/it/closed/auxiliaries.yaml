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
          passive: {relation: aux:pass, features: VerbForm=Part Voice=Pass, agree: Person Number Gender, gives: Voice=Done Host=No}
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
    modifies: {aux: {alternatives: {perfect: {features: VerbForm=Part Tense=Past Voice=Act Aux=Avere, gives: Host=No}}}}
  essere:
    - is: passive-auxiliary
      modifies:
        aux: {alternatives: {perfect: {features: VerbForm=Part Tense=Past Voice!=Pass Aux=Essere, gives: Host=No}}}
        cop:
          {cat: s, before: 1, features: VerbForm=None, agree: Person Number, passes: VerbForm Mood Tense}
        late-aux: {cat: s, before: 0, relation: cop aux, agree: Person Number, gives: VerbForm=Fin}
    - is: unaccusative sem=state che-clause di-inf per-inf bare-inf question   # c'è, lo è, il fatto è che
      upos: VERB AUX
      likelihood: 0.5
      impulses:
        obj: {alternatives: {clitic: {cat: clitic, relation: obj expl, features: Case=Acc Person=3 Weak=Personal}}}
  venire: passive-auxiliary
  andare: passive-auxiliary likelihood=0.3
  stare:
    - is: auxiliary
      modifies: {aux: {alternatives: {progressive: {features: VerbForm=Ger}}}}
    - unaccusative per-inf obj! sem=state likelihood=0.5 upos=VERB|AUX
  finire: unaccusative either-auxiliary per-inf obj! sem=change likelihood=0.3
  potere: modal predicate=potere
  dovere: modal predicate=dovere
  volere: modal predicate=volere
  sapere: modal predicate=sapere likelihood=0.3
  ecco: {is: verb obj che-clause question, upos: ADV, features: VerbForm=Fin Mood=Imp, forms: {ecco: ""}}
