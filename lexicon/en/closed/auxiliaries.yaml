# Auxiliaries, modals, the copula and infinitival `to`. The nearest applies first, and passes its form to the Main.
classes:
  auxiliary:
    cat: aux
    upos: AUX
    predicate: none
    features: SubjCase=Nom|Acc
    modifies:
      aux:
        cat: s
        before: 1
        passes: VerbForm Mood Tense Operator
        agree: Person Number SubjCase
        alternatives: {}
  modal:
    is: auxiliary VerbForm=Fin Operator=Modal
    example: Mary can swim.
    upos: AUX VERB
    features: Mood=Ind
    modifies:
      aux:
        alternatives:
          modal: {features: VerbForm=Inf Aux!=To, gives: Aux=Modal, links: theme = it}
      late-aux: {cat: s, before: 0, relation: aux, gives: VerbForm=Fin Mood=Ind, links: theme = it}
    sem-units: {self: $(theme=theme)}
  passive-auxiliary:
    is: auxiliary
    example: The book was written.
    modifies:
      aux:
        alternatives:
          passive: {relation: aux:pass, features: VerbForm=Part Voice=Pass Aux=None, gives: Voice=Done Aux=Passive}

words:
  be:
    - is: passive-auxiliary Operator=Be
      modifies:
        aux:
          alternatives:
            progressive: {features: VerbForm=Ger Aux=None|Copula|Passive, gives: Aux=Progressive}
            # Mary is to leave.
            obligation: {test: VerbForm=Fin, features: Aux=To, gives: Aux=Modal, likelihood: 0.05}
        cop:
          cat: s
          before: 1
          features: VerbForm=None
          agree: Person Number SubjCase
          passes: VerbForm Mood Tense Operator
          gives: Aux=Copula
          alternatives:
            statement: {test: Mood!=Imp}
            command: {test: VerbForm=Fin Mood=Imp, gives: Subject=Implied}
        late-aux:
          cat: s
          before: 0
          relation: cop aux:pass aux
          agree: Person Number
          gives: VerbForm=Fin Mood=Ind Aux=Copula
    - is: intransitive existential pivot! Dummy=There Supplied=Yes Operator=Be sem=state predicate=exist
      upos: VERB AUX
      functions: {subj: theme}
  have:
    is: auxiliary Operator=Have
    modifies:
      aux:
        alternatives:
          perfect: {features: VerbForm=Part Voice!=Pass Aux!=Perfect, gives: Aux=Perfect}
          had-better: {test: Tense=Past, features: Aux=Better, learned: 0.1, gives: Aux=Modal}
  do:
    is: auxiliary
    modifies:
      aux:
        alternatives:
          support: {test: Mood=Ind, features: VerbForm=Inf Aux=None Operator=Do, gives: Aux=Modal}
          command: {test: Mood=Imp, features: VerbForm=Inf Aux!=To, gives: Aux=Modal Subject=Implied}
  get: passive-auxiliary paradigm=irregular-doubling-verb likelihood=0.3
  can: {is: modal predicate=can, forms: {can: "", ca: ""}}
  could: modal predicate=could
  may: modal predicate=may
  might: modal predicate=might
  must: modal predicate=must
  shall: {is: modal predicate=shall, forms: {shall: "", sha: ""}}
  should: modal predicate=should
  will: {is: modal predicate=will, forms: {will: "", wo: "", "'ll": "", ll: ""}}
  would: {is: modal predicate=would, forms: {would: "", "'d": "", d: ""}}
  need: {is: modal predicate=need likelihood=0.02, forms: {need: ""}}
  dare: {is: modal predicate=dare likelihood=0.05, forms: {dare: ""}}
  ought:
    - is: modal predicate=ought
      modifies: {aux: {alternatives: {modal: {features: Aux=To}}}}
    - {is: intransitive raising xcomp! Operator=Modal sem=state, forms: {ought: VerbForm=Fin Mood=Ind}}
  better:
    is: modal predicate=should upos=ADV likelihood=1
    modifies: {aux: {alternatives: {modal: {relation: advmod, learned: 0.2, gives: Aux=Better}}}, late-aux: none}
  to:
    cat: inf
    upos: PART
    predicate: none
    features: VerbForm=Inf Aux=To
    modifies:
      mark: {cat: s, before: 1, features: VerbForm=Inf Aux!=To, gives: Aux=To}
