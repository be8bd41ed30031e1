# The spaces that every language shares. Each language adds `s`, `np` and `ap`, and replaces the states that differ.
spaces:
  s:
    gathers:
      before: nsubj csubj aux cop expl obj iobj obl advcl ccomp
      after: nsubj csubj aux cop expl obj iobj obl advcl ccomp xcomp advmod compound parataxis
  np:
    gathers: {before: det amod nummod compound nmod, after: amod nummod nmod appos flat}
  utterance:
    about: A whole sentence with its outer punctuation
    states:
      start:
        - {modifier: punct quote stop cconj nump}
        - {main: s question, features: VerbForm=Fin Mood=Sub Lead=No Trail!=Stop Joint=None, likelihood: 0.05, to: end}
        - {main: s question, features: VerbForm=Fin Mood!=Sub Lead=No Trail!=Stop Joint=None, to: end}
        - {main: s, features: VerbForm!=Fin Lead=No Trail!=Stop Joint=None, relaxes: verbless, to: end}
        - {main: question, features: VerbForm!=Fin Lead=No Trail!=Stop, relaxes: verbless, to: end}
        - {main: np pp ap advp sub intj, features: Lead=No Trail!=Stop, relaxes: verbless, to: end}
        - {main: relative, features: Lead=No Trail!=Stop, relaxes: definition, to: end}
      end:
        - {modifier: punct quote stop}
        - EXIT

  pp:
    about: A prepositional phrase, or a marked NP if its preposition is only a marker
    gathers: {before: case}
    states:
      start:
        - {modifier: punct quote precc}
        - {modifier: advp}
        - {jump: modified}
      modified:
        - {modifier: prep, to: marked}
      marked:
        - {modifier: prep, likelihood: 0.1}
        - {main: np, features: Lead=No Case!=Nom, as: prepositional, to: end}
        - {main: advp ap, features: Lead=No, as: prepositional, likelihood: 0.2, to: end}
      end:
        - {modifier: conjunct}
        - EXIT

  sub:
    about: A clause under a subordinator or a complementizer
    gathers: {before: mark}
    states:
      start:
        - {modifier: punct quote precc}
        - {modifier: advp}
        - {jump: modified}
      modified:
        - {modifier: sconj, to: marked}
      marked:
        - {modifier: sconj, likelihood: 0.1}
        - {main: s, features: Joint=None, as: subordinate, to: end}
        - {main: ap pp np advp, features: Lead=No, as: subordinate, gives: VerbForm=None, likelihood: 0.1, to: end}
      end:
        - {modifier: conjunct}
        - EXIT

  relative:
    about: A topic with a relative word in it, and the clause in which it fills a gap
    states:
      start:
        - {modifier: punct}
        - {topic: np pp advp, focus: relative, features: Lead=No Det!=Needed, to: topicalized}
      topicalized:
        - {main: s, features: VerbForm=Fin|Inf Joint=None, as: relative-clause, to: end}
      end:
        - {modifier: conjunct}
        - EXIT

  question:
    about: The same with an interrogative word, or a clause whose predicate is one
    states:
      start:
        - {modifier: punct quote}
        - {topic: np pp advp ap, focus: interrogative, features: Lead=No, to: topicalized}
        - {main: s, features: Wh=Yes VerbForm=Fin, gives: Wh=No, likelihood: 0.1, to: end}
      topicalized:
        - {main: s, features: VerbForm=Fin|Inf Joint=None, to: end}
      end:
        - EXIT

  advp:
    about: An adverb with its modifiers
    states:
      start:
        - {modifier: punct quote}
        - {modifier: advp, features: Lead=No, to: modified}
        - {modifier: np, only: measure, to: modified}
        - {jump: modified}
      modified:
        - {main: adv, to: end}
      end:
        - {argument: $EXP}
        - {modifier: pp sub conjunct punct quote}
        - EXIT

  nump:
    about: A number
    states:
      start:
        - {modifier: advp, features: Lead=No, to: modified}
        - {modifier: punct, likelihood: 0.5, to: modified}
        - {jump: modified}
      modified:
        - {main: num, to: end}
      end:
        - {modifier: num, only: flat}
        - {modifier: conjunct punct stop, likelihood: 0.3}
        - EXIT

  conjunct:
    about: A later conjunct, with its comma or conjunction
    gathers: {before: cc punct}
    states:
      start:
        - {modifier: punct quote, to: paused}
        - {modifier: punct, gives: Joint=Comma, to: joined}
        - {jump: paused}
      paused:
        - {modifier: cconj, to: joined}
      joined:
        - {modifier: pp advp, features: Lead=Comma, only: aside}
        - {main: np pp ap advp nump s sub relative question, features: Joint=None, as: conjunct, to: end}
      end:
        - EXIT

  gapped:
    about: A later clause whose verb is left out
    states:
      start:
        - {modifier: punct}
        - {modifier: cconj, to: joined}
        - {modifier: punct, likelihood: 0.1, to: joined}
      joined:
        - {main: np pp, features: Lead=No, as: remnant, to: first}
      first:
        - {argument: $EXP, to: end}
      end:
        - EXIT
