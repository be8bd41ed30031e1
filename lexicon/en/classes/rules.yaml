# Lexical rules. Those of one step apply side by side to what the steps before have made.
rules:
  passive:
    for: transitive
    unless: that-clause raising-object seldom-object
    test: VerbForm=Part
    takes: {subj: obj, agent: subj}
    becomes: direct-passive
  rare-passive:
    for: seldom-object
    unless: that-clause raising-object
    test: VerbForm=Part
    takes: {subj: obj, agent: subj}
    becomes: direct-passive
    likelihood: 0.3
  # It is said that she left.
  clausal-passive:
    for: that-clause
    unless: impersonal raising-object
    test: VerbForm=Part
    takes: {subj: obj, agent: subj}
    becomes: clausal-passive
  # There is believed to be a way.
  raising-passive:
    for: raising-object
    test: VerbForm=Part
    takes: {subj: obj, agent: subj}
    becomes: raising-passive
  # Mary was given a book.
  recipient-passive:
    for: ditransitive
    test: VerbForm=Part
    takes: {subj: iobj, agent: subj}
    becomes: recipient-passive
  # Mary was laughed at.
  prepositional-passive:
    for: governs
    unless: noun adjective
    test: VerbForm=Part
    takes: {agent: subj}
    becomes: prepositional-passive
    likelihood: 0.1

  finite: {step: 2, for: verb auxiliary, test: VerbForm=Fin Mood!=Imp, becomes: SubjCase=Nom, replaces: yes}
  imperative:
    step: 2
    for: verb
    test: VerbForm=Fin Mood=Imp
    becomes: Subject=Implied Person=2 Dummy=None
    replaces: yes
  infinitive: {step: 2, for: verb, test: VerbForm=Inf, becomes: Form=Inf, replaces: yes}
  participle: {step: 2, for: verb, test: VerbForm=Part, becomes: Form=Part, replaces: yes}
  gerund: {step: 2, for: verb, test: VerbForm=Ger, becomes: Form=Ger, replaces: yes}

  bare-singular: {for: noun, test: Number=Sing Det=Needed, becomes: Number=Sing, replaces: yes}
  bare-plural: {for: noun, test: Number=Plur Det=Needed, becomes: Number=Plur Det=Optional, replaces: yes}
  collective: {step: 2, for: collective takes-the, test: Number=Sing, becomes: Number=Sing|Plur, replaces: yes}
  # A first name, which has a gender, seldom opens a compound.
  compounding-name: {for: name, test: Gender=Neut, becomes: compounding-name, replaces: yes}
  describing: {step: 3, for: noun, sem: human, becomes: describing, replaces: yes}
  superlative: {for: adjective, test: Degree=Sup, becomes: Use=Quantity, replaces: yes}

classes:
  passive:
    features: Voice=Pass
    impulses:
      subj: {relation: nsubj:pass}
      agent: {cat: pp, mark: by, relation: obl:agent, before: 0, features: Adposition=Marker}
  direct-passive:
    is: passive Object=Yes
    impulses: {obj: none, iobj: none}
  clausal-passive:
    is: direct-passive extraposing
    impulses:
      subj: {alternatives: {that: {relation: csubj:pass}, question: {relation: csubj:pass}, to: none}}
      extraposed: {relation: csubj:pass, alternatives: {ing: none}}
  raising-passive:
    is: clausal-passive dummy-there
    impulses:
      xcomp: {alternatives: {raised: {agree: Dummy Number, gives: Supplied=Yes}}}
  recipient-passive:
    is: passive Recipient=Yes
    impulses: {iobj: none}
  prepositional-passive:
    is: passive
    functions: {subj: patient}
    impulses:
      obj: none
      iobj: none
      stranded: {must: 1, cat: pp, mark: any, relation: obl, before: 0, gap: yes, links: gap = subj}
