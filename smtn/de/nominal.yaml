# German noun, adjective and prepositional phrases.
spaces:
  np:
    about: A noun phrase
    states:
      start:
        - {modifier: punct precc}
        - {modifier: advp ap, except: amod, features: Lead=No}
        - {modifier: pp, only: aside, features: Lead=No, relaxes: loose-phrase}
        - {modifier: det, only: predet, to: determiner}
        - {jump: determiner}
      determiner:
        - {modifier: quote}
        - {modifier: det, only: det poss, to: determined}
        - {modifier: np, only: name-genitive, to: attributes}
        - {main: pron, features: Pronoun=No, to: after}
        - {main: pron, features: Pronoun!=No, to: personal}
        - {jump: attributes}
      determined:
        - {main: pron, features: Pronoun=No, to: after}
        - {main: ap, features: Lead=No Declension!=None, as: nominalised, likelihood: 0.3, to: after}
        - {jump: attributes}
      attributes:
        - {modifier: quote}
        - {modifier: ap nump, features: Lead=No}
        - {modifier: first-part}
        - {modifier: name n, only: compound}
        - {modifier: np, only: multiple}
        - {main: n name sym, to: name}
        - {main: ap, features: Lead=No Declension!=None, as: nominalised, relaxes: determiner, to: after}
        - {main: nump, features: Lead=No, as: counted, likelihood: 0.7, to: name}
      name:
        - {modifier: name n sym, only: flat}
        - {modifier: last-part}
        - {jump: after}
      after:
        - {argument: $EXP}
        - {modifier: pp np nump advp, features: Lead=No}
        - {modifier: stop, likelihood: 0.05}
        - {jump: set-off}
      set-off:
        - {modifier: relative sub}
        - {modifier: ap pp np nump advp s, features: Lead!=No, to: after}
        - {modifier: conjunct punct quote, to: after}
        - {jump: closing}
      personal:
        - {modifier: np relative conjunct advp punct quote, except: genitive, likelihood: 0.5}
        - {jump: closing}
      closing:                        # with no determiner, adjectives take the strong endings
        - {exit: 1, test: Det=Yes, gives: Declension=None}
        - {exit: 1, test: Det!=Yes Declension=Strong, gives: Declension=None}
        - {exit: 1, test: Det!=Yes Inflected=Yes Declension=Weak, gives: Declension=None, relaxes: agreement}

  # Most compounds are one word, which morphology takes apart. These are for input that is split at hyphens.
  first-part:
    about: A word and the hyphen that ties it to the next
    states:
      start:
        - {main: n name adj num sym, as: first-part, to: hyphen}
      hyphen:
        - {modifier: hyphen, to: end}
      end:
        - EXIT
  last-part:
    about: A hyphen and the word that it ties to a name
    states:
      start:
        - {modifier: hyphen, to: word}
      word:
        - {main: n name num, as: last-part, to: end}
      end:
        - EXIT

  ap:
    about: An adjective phrase. Before a noun, all its dependents precede it
    states:
      start:
        - {modifier: punct quote precc}
        - {jump: before}
      before:
        - {argument: np pp advp, features: Lead=No}
        - {modifier: advp ap pp np, features: Lead=No}
        - {modifier: first-part}
        - {main: adj, to: after}
      after:
        - {argument: $EXP, test: Declension=None}
        - {modifier: pp sub s advp, test: Declension=None}
        - {modifier: conjunct punct quote}
        - EXIT

  pp:
    states:
      start:
        - {modifier: punct quote precc}
        - {modifier: advp ap}
        - {modifier: np, only: measure}
        - {jump: modified}
      modified:
        - {modifier: prep, to: marked}
        - {main: np, features: Lead=No, as: prepositional, to: postposition}
      marked:
        - {modifier: prep, likelihood: 0.3}                                       # bis zum Ende
        - {main: np, features: Lead=No, as: prepositional, to: circumposition}
        - {main: advp ap, features: Lead=No, as: prepositional, gives: Caseless=Yes, to: circumposition}
      postposition:
        - {modifier: postp, only: case, to: end}
      circumposition:                                                             # von Anfang an
        - {modifier: postp, only: second-case, to: end}
        - {jump: end}

  advp:
    states:
      start:
        - {modifier: punct quote}
        - {modifier: advp ap, features: Lead=No, to: modified}
        - {modifier: np, only: measure, to: modified}
        - {jump: modified}
      end:
        - {modifier: pp sub s conjunct punct quote}
        - {modifier: np advp, only: time-of-day postposed}
        - EXIT

  nump:
    states:
      start:
        - {modifier: advp ap, features: Lead=No, to: modified}
        - {jump: modified}
