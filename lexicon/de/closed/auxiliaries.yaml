# Auxiliaries, modals and the copula. Each governs one status of the verb below it, from one of three places:
# the left bracket (`aux`, `cop`), the same after a fronted Main (`late-aux`), or the right bracket (`cluster`).
# The left bracket cannot yet see the right one, so it leaves word of what it Governs, for the clause's exit to check.
classes:
  auxiliary:
    cat: aux
    upos: AUX
    predicate: none
    modifies:
      aux:
        cat: s
        before: 1
        test: Status=Finite
        features: Status!=Finite
        agree: Person Number
        passes: VerbForm Mood Tense
        alternatives: {}
      late-aux:
        cat: s
        before: 0
        relation: aux
        test: Status=Finite
        agree: Person Number
        passes: VerbForm Mood Tense
        alternatives: {}
      cluster: {cat: s, before: 0, relation: aux, agree: Person Number, passes: Status, alternatives: {}}
  finite-auxiliary:
    modifies: {cluster: {features: Governs=None, passes: Status VerbForm Mood Tense}}

  with-infinitive:
    is: auxiliary
    example: Sie wird morgen kommen.
    modifies:
      aux: {alternatives: {infinitive: {gives: Governs=Infinitive}}}
      late-aux: {alternatives: {infinitive: {gives: Governs=Infinitive}}}
      cluster: {alternatives: {infinitive: {features: Status=Infinitive}}}
  modal:
    is: with-infinitive
    example: Sie hat das Buch lesen müssen.
    sem-units: {self: $(theme=theme)}
    modifies: {aux: {links: theme = it}, late-aux: {links: theme = it}, cluster: {links: theme = it}}
  with-passive:
    is: auxiliary
    example: Das Haus ist gebaut worden.
    modifies:
      aux: {alternatives: {passive: {relation: aux:pass, features: Status=Passive, gives: Governs=Passive}}}
      late-aux: {alternatives: {passive: {relation: aux:pass, features: Status=Passive, gives: Governs=Passive}}}
      cluster: {alternatives: {passive: {relation: aux:pass, features: Status=Passive}}}
  modal-alone:
    is: transitive locative obj? likelihood=0.1 sem=state
    upos: VERB AUX
    example: Sie kann das.

rules:
  finite-auxiliary: {step: 2, for: auxiliary, test: Status=Finite, becomes: finite-auxiliary, replaces: yes}

words:
  haben:
    is: auxiliary
    modifies:
      aux: {alternatives: {perfect: {gives: Governs=WithHaben}}}
      late-aux: {alternatives: {perfect: {gives: Governs=WithHaben}}}
      cluster: {alternatives: {perfect: {features: Status=WithHaben}}}
  sein:
    is: with-passive Perfect=Sein
    modifies:
      cop:
        cat: s
        before: 1
        test: Status=Finite
        agree: Person Number
        passes: VerbForm Mood Tense
        gives: Governs=Predicate
        alternatives: {plain: {features: Wh=No}, questioned: {features: Wh=Yes, learned: 0.3}}
      aux:
        alternatives:
          perfect: {gives: Governs=WithSein}
          passive: {relation: aux:pass cop, likelihood: 0.5}
          gerundive: {features: Status=Gerundive, gives: Governs=Gerundive}
      late-aux:
        alternatives:
          perfect: {gives: Governs=WithSein}
          passive: {relation: aux:pass cop, likelihood: 0.5}
          copula: {relation: cop, features: Status=Predicate, gives: Governs=Predicate}
      cluster:
        alternatives:
          perfect: {features: Status=WithSein}
          passive: {relation: aux:pass cop, likelihood: 0.5}
          gerundive: {features: Status=Gerundive}
          copula: {relation: cop, features: Status=Predicate}
  werden:
    is: with-passive with-infinitive Perfect=Sein
    features: Voice=Pass              # worden, not geworden
    modifies:                         # wird kommen, würde kommen, but never wurde kommen
      aux:
        alternatives:
          infinitive: {test: Tense=Pres}
          conditional: {test: Mood=Sub Tense=Past, gives: Governs=Infinitive}
      late-aux:
        alternatives:
          infinitive: {test: Tense=Pres}
          conditional: {test: Mood=Sub Tense=Past, gives: Governs=Infinitive}
      cluster:
        alternatives:
          infinitive: {test: Status=Finite Tense=Pres}
          conditional: {test: Status=Finite Mood=Sub Tense=Past, features: Status=Infinitive}
  können: [modal predicate=können, modal-alone]
  müssen: [modal predicate=müssen, modal-alone]
  dürfen: [modal predicate=dürfen, modal-alone]
  sollen: [modal predicate=sollen, modal-alone]
  wollen: [modal predicate=wollen, modal-alone dass-clause likelihood=0.3]
  mögen: modal predicate=mögen
