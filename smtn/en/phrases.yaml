# Where English differs from the core's spaces.
spaces:
  utterance:
    states:
      start:
        - {modifier: punct quote stop cconj nump}
        - {main: s, features: VerbForm=Fin Mood!=Sub Subject!=No Inverted=No Wh=No Lead=No Trail!=Stop, to: end}
        - {main: s, features: Mood!=Sub Subject!=No Inverted!=No Wh=No Lead=No Trail!=Stop Joint=None, to: asked}
        - main: s
          features: VerbForm=Fin Subject=No Lead=No Trail!=Stop Joint=None
          relaxes: subject-drop
          to: told
        - {main: s, features: VerbForm!=Fin Lead=No Trail!=Stop Joint=None, relaxes: verbless, to: fragment}
        - {main: question, features: Inverted=Yes Lead=No Trail!=Stop, to: end}
        - {main: question, features: Inverted=No Gap=Subj Lead=No Trail!=Stop, to: end}
        - {main: question, features: Inverted=No Gap!=Subj Lead=No Trail!=Stop, relaxes: verbless, to: fragment}
        - {main: pp ap advp punct stop, features: Lead=No Trail!=Stop, relaxes: verbless, to: fragment}
        - {main: np, features: Lead=No Trail!=Stop Contact=No, relaxes: verbless, to: fragment}
        # Beans I hate: with no determiner, the noun is more likely a fronted object.
        - {main: np, features: Lead=No Trail!=Stop Contact=Yes Det=Yes, relaxes: verbless, to: fragment}
        - main: np
          features: Lead=No Trail!=Stop Contact=Yes Det!=Yes
          relaxes: verbless
          likelihood: 0.05
          to: fragment
        - {main: sub, features: Lead=No Trail!=Stop, relaxes: verbless, likelihood: 0.05, to: fragment}
        - {main: intj, relaxes: verbless, to: greeting}
        - {main: relative, features: Lead=No Trail!=Stop, relaxes: definition, to: end}
      end:
        - {modifier: punct quote stop}
        - {modifier: np, only: discourse}
        - EXIT
      asked:
        - {modifier: punct quote}
        - {modifier: stop, mark: "?", to: end}
        - {modifier: stop, mark: none, likelihood: 0.1, to: end}
        - EXIT
      told:
        - {modifier: punct quote}
        - {modifier: stop, mark: none, to: end}
        - {modifier: stop, mark: "?", test: Person=2, likelihood: 0.05, to: end}
        - {modifier: stop, mark: "?", test: Person=3, likelihood: 0.002, to: end}
        - EXIT
      greeting:
        - {modifier: np intj}
        - {jump: end}
      fragment:                                           # a full stop is a sign of a full sentence
        - {modifier: punct quote}
        - {modifier: stop, likelihood: 0.1, to: end}
        - EXIT

  pp:
    states:
      start:
        - {modifier: punct quote precc}
        - {modifier: advp neg, features: Lead=No, to: modified}
        - {modifier: np, only: measure, features: Lead=No, likelihood: 0.3, to: modified}
        - {jump: modified}
      modified:
        - {modifier: prep, to: marked}
        - {main: prep, as: stranded, to: stranded}
      marked:
        - {modifier: prep, features: Adposition=Full, likelihood: 0.5}
        - {modifier: punct, gives: Lead=No, likelihood: 0.3}
        - {main: np, features: Weak!=Relative Setting!=Time, as: prepositional, to: end}
        - {main: np, features: Setting=Time, as: temporal-prepositional, to: end}
        - {main: advp ap, features: Lead=No, as: prepositional, gives: Det=Free, likelihood: 0.2, to: end}
        - {main: VIRTUAL, features: Phrase=Nominal, as: prepositional, gives: Case=Acc Stranded=Yes, to: closed}
        - {main: VIRTUAL, features: Place=Yes, as: prepositional, gives: Det=Free Stranded=Yes, to: closed}
      end:
        - {modifier: conjunct}
        - {exit: 1, test: Pending=No}
      stranded:
        - {argument: SILENT np, to: closed}
      closed:
        - EXIT

  sub:
    states:
      start:
        - {modifier: punct quote precc}
        - {modifier: advp neg}
        - {jump: modified}
      modified:
        - {modifier: sconj, to: marked}
        - {modifier: prep, to: governed}
      governed:
        - {main: s, features: VerbForm=Ger Joint=None, as: subordinate, to: end}
        - {main: question, features: Joint=None, as: subordinate, to: end}
      marked:
        - {main: s question, features: Joint=None, as: subordinate, to: end}
        - {main: ap pp advp, features: Lead=No, as: subordinate, gives: VerbForm=None, likelihood: 0.3, to: end}

  advp:
    states:
      start:
        - {modifier: punct quote}
        - {modifier: advp neg, features: Lead=No, to: modified}
        - {modifier: np, only: measure, features: Lead=No, to: modified}
        - {jump: modified}
      end:
        - {argument: $EXP}
        - {modifier: pp sub conjunct punct quote}
        - {exit: 1, test: Pending!=Clause}
        - {exit: 0.3, test: Pending=Clause, gives: Pending=No}

  relative:
    states:
      start:
        - {modifier: punct}
        - {topic: np advp, focus: relative, features: Lead=No Det!=Needed, to: topicalized}
        - {topic: pp, focus: relative, features: Lead=No, gives: Piped=Yes, to: topicalized}
      topicalized:
        - {main: s, features: VerbForm=Fin Mood=Ind Subject=Yes Joint=None, as: relative-clause, to: end}
        - {main: s, features: Aux=To Subject=No, as: relative-clause, likelihood: 0.1, to: end}

  conjunct:
    states:
      joined:
        - {modifier: neg, only: advmod}
        - {modifier: pp advp, features: Lead=Comma, only: aside}
        - {main: np pp ap advp nump s sub relative question, features: Joint=None, as: conjunct, to: end}

  question:
    states:
      start:
        - {modifier: punct quote}
        - {topic: np pp advp ap, focus: interrogative, features: Lead=No Det!=Needed, to: topicalized}
        - {topic: advp ap, focus: interrogative, features: Lead=No Det=Needed, to: topicalized}
        - {main: s, features: Wh=Yes VerbForm=Fin Subject=Yes, as: question-clause, gives: Wh=No, to: end}
      topicalized:
        - {main: s, features: VerbForm=Fin Subject=Yes Joint=None, as: question-clause, to: end}
        - {main: s, features: Aux=To Subject=No Joint=None, as: question-clause, to: end}
        # Why not ask?
        - {main: s, features: VerbForm=Inf Aux=None Gap=Adjunct, as: question-clause, relaxes: verbless, to: end}
      end:
        - {modifier: conjunct}
        - EXIT
