# Just enough Italian for the examples of Stock (1989), so that tests of the engine do not move with the real grammar.
settings: {root: sentence, fragments: s np pp, selection: 0.1}

features:
  Case: Nom Acc
  Gender: Masc Fem
  Mood: Ind
  Number: Sing Plur
  ObjGender: Masc Fem
  Tense: Pres Past
  VerbForm: Fin Inf Part
flags:
  Adposition: None Marker Full
  Voice: Act Pass

concepts: {entity: [], animate: entity, human: animate, thing: entity}
constraints: {agreement: Gender Number, missing-argument: [], verbless: []}
profiles:
  lenient: {agreement: 0.01, missing-argument: 0.02, verbless: 0.1}

classes:
  article:
    cat: det
    predicate: none
    modifies: {det: {cat: np, agree: Gender Number}}
  noun: {cat: n, features: Number=Sing}
  verb:
    cat: v
    features: VerbForm=Fin Number=Sing
    functions: {subj: agent}
    impulses: {subj: {cat: np, before: 0.9, agree: Number}}
  transitive:
    is: verb
    functions: {obj: theme}
    impulses: {obj: {must: 1, cat: np, before: 0.3}}
  adposition:
    cat: prep
    modifies: {case: {cat: pp, marks: yes}}
  marker:
    is: adposition
    predicate: none
    modifies: {case: {gives: Adposition=Marker}}
  preposition:
    is: adposition
    likelihood: 1
    sem-units: {self: '$(figure=figure, ground=ground)'}
    modifies: {case: {gives: Adposition=Full, links: ground = it}}
  prepositional:
    modifies:
      obl: {cat: s, test: Adposition=Full, likelihood: 0.5, links: case/figure = it}
      nmod: {cat: np, before: 0, test: Adposition=Full, likelihood: 0.25, links: case/figure = it}
  relative-clause:
    modifies: {relcl: {cat: np, before: 0, links: focus = it}}
  relative-pronoun: {cat: pron, predicate: none, focus: relative, upward: nmod, downward: ccomp}

rules:
  passive:
    for: transitive
    test: VerbForm=Part
    takes: {subj: obj, agent: subj}
    replaces: yes
    becomes:
      features: Voice=Pass
      impulses: {obj: none, agent: {cat: pp, mark: da, features: Adposition=Marker}}

words:
  il: article Gender=Masc Number=Sing
  un: article Gender=Masc Number=Sing
  i: article Gender=Masc Number=Plur
  la: [article Gender=Fem Number=Sing, {cat: clitic}]
  luna: noun Gender=Fem sem=thing
  mela: noun Gender=Fem sem=thing
  itinerario: noun Gender=Masc sem=thing
  saggio: noun Gender=Masc sem=human
  fratello: noun Gender=Masc sem=human
  ballerina: noun Gender=Fem sem=human
  guida: noun Gender=Fem sem=human
  visitatori: noun Gender=Masc Number=Plur sem=human
  cui: relative-pronoun
  che: [relative-pronoun, {cat: sconj, predicate: none, modifies: {mark: {cat: sub, marks: yes}}}]
  a: [marker, preposition predicate=at]
  con: preposition
  di: [preposition, {cat: sconj, predicate: none, modifies: {mark: {cat: sub, marks: yes}}}]
  da: marker
  è: {cat: aux, predicate: none, modifies: {aux: {cat: s, before: 1, features: Voice=Pass, gives: VerbForm=Fin}}}
  splende: verb
  balla: verb
  partire: verb VerbForm=Inf Number=Sing|Plur
  ama: transitive
  mangia: transitive subj=animate
  mangiata: transitive subj=animate VerbForm=Part
  piace: {is: verb, impulses: {subj: {must: 1, before: 1}}}
  parla:
    is: verb
    functions: {a-obj: hearer}
    impulses: {a-obj: {cat: pp, mark: a, features: Adposition=Marker}}
  dice:
    is: verb
    functions: {ccomp: theme}
    impulses: {ccomp: {must: 1, cat: sub, mark: che, before: 0}}

  # Figure 1. The nodes and the numbers are Stock's.
  prescrisse:
    cat: v
    likelihood: 0.6
    features: VerbForm=Fin Mood=Ind Tense=Past
    sem-units: {n1: 'p-prescribe(agent=n2, theme=n3, recipient=n4)'}
    main: n1
    functions: {subj: n2, obj: n3, a-obj: n4}
    impulses:
      subj: {must: 0.5, cat: np, before: 0.9, features: Number=Sing Case=Nom}
      obj:
        must: 1
        alternatives:
          np: {cat: np, before: 0.3, features: Case=Acc}
          subordinate: {cat: sub, mark: che, before: 0.3}
          infinitive: {cat: sub, mark: di, features: VerbForm=Inf, before: 0.1, links: it/subj = a-obj}
      a-obj: {must: 0.8, cat: pp, mark: a, before: 0.2, features: Adposition=Marker}

spaces:
  sentence:
    entry: VerbForm=Fin
    states:
      start: [{main: s, to: end}, {main: np, relaxes: verbless, to: end}]
      end: [EXIT]
  s:
    states:
      start: [{argument: np pp}, {modifier: pp aux}, {main: v, to: gap}]
      gap: [{argument: VIRTUAL, to: rest}, {modifier: VIRTUAL, to: rest}, {jump: rest}]
      rest: [{argument: $EXP}, {modifier: pp}, EXIT]
  np:
    states:
      start: [{modifier: det, to: noun}, {main: pron, to: end}]
      noun: [{main: n, to: rest}]
      rest: [{modifier: pp relative}, EXIT]
      end: [EXIT]
  pp:
    states:
      start: [{modifier: prep, to: marked}]
      marked: [{main: np, as: prepositional, to: end}]
      end: [EXIT]
  sub:
    states:
      start: [{modifier: sconj, to: marked}]
      marked: [{main: s, to: end}]
      end: [EXIT]
  relative:
    states:
      start: [{topic: np pp, focus: relative, to: clause}]
      clause: [{main: s, as: relative-clause, to: end}]
      end: [EXIT]
