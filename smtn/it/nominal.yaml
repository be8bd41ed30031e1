# Italian noun and adjective phrases.
spaces:
  np:
    about: A noun phrase
    states:
      start:
        - {modifier: punct precc}
        - {modifier: advp neg, features: Lead=No}
        - {modifier: pp, features: Wh=Yes}                   # tra cui tre donne
        - {modifier: pp ap sub, features: Wh=No, relaxes: verbless, likelihood: 0.4}
        - {modifier: det, only: predet, to: determiner}
        - {jump: determiner}
      determiner:
        - {modifier: quote}
        - {modifier: det, only: det, to: determined}
        - {jump: attributes}
        - {main: pron, to: after}
      determined:
        - {main: pron, to: after}
        - {main: ap, features: Lead=No Heavy=No, as: nominalised, likelihood: 0.4, to: after}
        - {main: s, features: VerbForm=Part Lead=No, as: nominalised, likelihood: 0.1, to: end}
        - main: s
          features: VerbForm=Inf Lead=No
          as: nominalised
          gives: Gender=Masc Number=Sing
          likelihood: 0.3
          to: end
        - {jump: attributes}
      attributes:
        - {modifier: quote}
        - {modifier: det, only: poss postdet}
        - {modifier: ap nump, features: Heavy=No Lead=No}
        - {modifier: advp, features: Lead=No, likelihood: 0.1}
        - {modifier: v, only: acl, likelihood: 0.3}
        - {main: n name foreign sym, to: name}
        - {main: nump, features: Lead=No, as: counted, likelihood: 0.85, to: name}
      name:
        - {modifier: name foreign n sym, only: flat}
        - {jump: after}
      after:
        - {argument: $EXP, gives: Heavy=Complement}
        - {modifier: pp, gives: Heavy=Complement}
        - {modifier: ap np nump advp s sub relative conjunct punct quote}
        - {modifier: det, only: poss, likelihood: 0.2}
        - {modifier: stop, likelihood: 0.05}
        - EXIT
      end:
        - EXIT

  ap:
    about: An adjective phrase
    states:
      start:
        - {modifier: punct quote precc}
        - {modifier: advp neg, features: Lead=No}
        - {modifier: pp ap, likelihood: 0.2}
        - {main: adj, to: after}
      after:
        - {argument: $EXP, gives: Heavy=Complement}
        - {modifier: pp sub s np ap advp relative, gives: Heavy=Adjunct}
        - {modifier: conjunct punct quote}
        - EXIT
