# English noun and adjective phrases.
spaces:
  np:
    about: A noun phrase
    states:
      start:
        - {modifier: punct precc intj}
        - {modifier: nump, only: label, features: Trail!=No}
        - {modifier: advp neg, features: Lead=No, gives: Bare=No}
        - {modifier: det, only: predet, to: determiner}
        - {jump: determiner}
      determiner:
        - {modifier: quote}
        - {modifier: det possessor, only: det poss, to: determined}
        - {jump: attributes}
        - {main: pron, to: after}
        - {main: possessor, as: possessed, likelihood: 0.1, to: after}
        - {main: ap, features: Use=Quantity Lead=No Heavy=No, as: quantity, to: after}
      determined:
        - {modifier: quote punct, gives: Lead=No}
        - {main: ap, features: Use=Quantity Lead=No Heavy=No, as: quantity, to: after}
        - {main: ap, features: Use!=Quantity Lead=No Heavy=No, as: nominalised, likelihood: 0.1, to: after}
        - {main: participle, features: Lead=No, as: nominalised, likelihood: 0.1, to: after}
        - {jump: attributes}
      attributes:
        - {modifier: ap nump participle, features: Heavy=No Lead=No, to: attributed}
        - {modifier: np, only: compound dated, features: Bare=Yes Lead=No, to: attributed}
        - {modifier: prefixed, to: attributed}
        - {main: n name sym, to: name}
        - {main: nump, features: Lead=No, as: counted, likelihood: 0.7, to: after}
      attributed:
        - {modifier: punct, gives: Lead=No}
        - {modifier: quote, likelihood: 0.5}
        - {jump: attributes}
      name:
        - {modifier: name, only: flat}
        - {modifier: suffixed}
        - {jump: after}
      after:
        - {argument: $EXP, gives: Bare=No Heavy=Adjunct}
        - {modifier: ap pp np advp s sub, gives: Bare=No Heavy=Adjunct}
        - {modifier: relative, features: Lead!=No, gives: Bare=No Heavy=Adjunct}
        - {modifier: relative, features: Lead=No, test: Heavy=No, gives: Bare=No Heavy=Adjunct}
        # A restrictive clause would rather go with the nearest noun.
        - {modifier: relative, features: Lead=No, test: Heavy!=No, gives: Bare=No Heavy=Adjunct, likelihood: 0.3}
        - {modifier: conjunct, gives: Heavy=Adjunct}
        - {modifier: nump punct quote}
        - {modifier: intj, likelihood: 0.1}
        - {modifier: stop, likelihood: 0.03}
        - {exit: 1, test: Pending=No}
        - {exit: 0.5, test: Pending=List, gives: Pending=No, relaxes: loose-phrase}

  possessor:
    about: A noun phrase with the clitic 's
    states:
      start: [{main: np, features: Lead=No, as: possessor, to: owner}]
      owner: [{modifier: genitive, to: end}]
      end: [EXIT]

  ap:
    about: An adjective phrase
    states:
      start:
        - {modifier: punct quote precc}
        - {modifier: advp neg, features: Lead=No, to: modified}
        - {modifier: np, only: measure, features: Lead=No, likelihood: 0.5, to: modified}
        - {modifier: np, only: compound, features: Lead=No, likelihood: 0.1, to: modified}
        - {modifier: ap, only: shade, features: Lead=No Heavy=No, to: modified}
        - {main: adj, to: after}
      modified:
        - {modifier: advp, features: Lead=No}
        - {modifier: punct, gives: Lead=No}
        - {main: adj, to: after}
      after:
        - {argument: $EXP, except: subj extraposed, gives: Heavy=Complement}
        - {modifier: pp sub s np, gives: Heavy=Adjunct}
        - {modifier: advp conjunct punct quote}
        - {exit: 1, test: Pending=No}
        - {exit: 0.3, test: Pending=Clause, gives: Pending=No}

  participle:
    about: A participle before a noun, as in "a well-made plan"
    states:
      start:
        - {modifier: advp ap, only: advmod shade, features: Lead=No, to: modified}
        - {modifier: np, only: compound, features: Lead=No, likelihood: 0.2, to: modified}
        - {jump: modified}
      modified:
        - {modifier: punct, gives: Lead=No}
        - {main: v, features: VerbForm=Part|Ger, as: attributive-participle, to: end}
      end:
        - {modifier: punct}
        - {argument: prt}
        - EXIT

  prefixed:
    about: A preposition tied to a noun, as in "an in-house lawyer"
    states:
      start: [{modifier: prep, to: hyphen}]
      hyphen: [{modifier: punct, mark: "-", to: word}]
      word: [{main: n, as: prefixed, to: end}]
      end: [EXIT]

  suffixed:
    about: A particle tied to a noun, as in "the check-in"
    states:
      start: [{modifier: punct, mark: "-", to: word}]
      word: [{main: prt, as: suffixed, to: end}]
      end: [EXIT]
