# The spaces around a clause. Each says where the clause's finite verb must stand.
spaces:
  utterance:
    states:
      start:
        - {modifier: punct quote stop cconj nump}
        - {main: s, features: Order=Second Subject=Yes Lead=No Trail!=Stop Joint=None, to: end}
        - {main: s question, features: Order=First Mood!=Sub Subject=Yes Lead=No Trail!=Stop Joint=None, to: end}
        - {main: s question, features: Order=First Mood=Sub Tense=Past Subject=Yes Lead=No Trail!=Stop, to: end}
        - {main: s, features: Order=First Mood=Imp Status=Predicate Subject=No Lead=No Trail!=Stop, to: end}
        - {main: s, features: Order!=Last Subject=No Lead=No, relaxes: missing-argument, likelihood: 0.3, to: end}
        - {main: s, features: Order=Last VerbForm=Fin Lead=No Trail!=Stop, relaxes: word-order, to: end}
        - {main: s, features: VerbForm!=Fin Subject=No Lead=No Trail!=Stop Joint=None, relaxes: verbless, to: end}
        - {main: s, features: VerbForm!=Fin Subject=Yes Lead=No, relaxes: verbless, likelihood: 0.1, to: end}
        - {main: question, features: Order=Last Lead=No Trail!=Stop, relaxes: verbless, to: end}
        - {main: np pp ap advp sub intj, features: Lead=No Trail!=Stop, relaxes: verbless, to: end}

  sub:
    states:
      marked:
        - {modifier: sconj, likelihood: 0.1}
        - {main: s, features: Order=Last VerbForm=Fin Subject=Yes Joint=None Lead=No, as: subordinate, to: end}
        - {main: s, features: VerbForm!=Fin Subject=No Joint=None Lead=No, as: subordinate, to: end}
        - {main: s, features: Order=First Mood=Sub Subject=Yes Lead=No, as: subordinate, to: end}
        - {main: s, features: Order=Second, as: subordinate, gives: Order=Last, relaxes: word-order, to: end}
        - {main: ap pp advp, features: Lead=No, as: subordinate, gives: VerbForm=None, likelihood: 0.1, to: end}

  relative:
    states:
      start:
        - {modifier: punct}
        - {topic: np pp, focus: relative, features: Lead=No Refers=Masc,
           gives: Refers=Masc RelGender=Masc RelNumber=Sing, to: topicalized}
        - {topic: np pp, focus: relative, features: Lead=No Refers=Fem,
           gives: Refers=Fem RelGender=Fem RelNumber=Sing, to: topicalized}
        - {topic: np pp, focus: relative, features: Lead=No Refers=Neut,
           gives: Refers=Neut RelGender=Neut RelNumber=Sing, to: topicalized}
        - {topic: np pp, focus: relative, features: Lead=No Refers=Plur,
           gives: Refers=Plur RelNumber=Plur, to: topicalized}
        - {topic: np advp, focus: relative, features: Lead=No Refers=Any, gives: Refers=Any, to: topicalized}
      topicalized:
        - {main: s, features: Order=Last VerbForm=Fin Subject=Yes Joint=None Lead=No, as: relative-clause, to: end}

  # Verb first after the topic makes a direct question, and verb last an indirect one.
  question:
    states:
      start:
        - {modifier: punct quote}
        - {topic: np pp advp ap, focus: interrogative, features: Lead=No, to: topicalized}
      topicalized:
        - {main: s, features: Order!=Second VerbForm=Fin Subject=Yes Joint=None Lead=No, to: end}
