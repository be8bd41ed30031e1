# German nouns, names, numbers and pronouns, and the determiners that go with them.
classes:
  # What any noun phrase may do besides filling a function.
  nominal-uses:
    features: Phrase=Nominal Person=3
    modifies:
      genitive:
        {cat: np, before: 0, relation: nmod, test: Case=Gen Inflected=Yes Lead=No, links: it/possessor = self}
      appos:
        before: 0
        links: it/apposition = self
        alternatives:
          noun: {cat: np, relation: appos, test: Lead!=No, agree: Case}
          other-case: {cat: np, relation: appos nmod, test: Lead!=No, likelihood: 0.3}
          aside: {cat: s ap, relation: parataxis appos obl, before: 0.3, test: Lead=Bracket|Colon, likelihood: 0.3}
          comment: {cat: s, relation: appos obl, test: Lead=Comma, likelihood: 0.05}
          measured: {cat: np, relation: nmod appos, test: Lead=No Det!=Yes, features: Unit=Yes}
          close:
            {cat: np, relation: appos nmod, test: Lead=No Det!=Yes Proper=No, features: Det=Yes|Free, likelihood: 0.1}
          quoted: {cat: np, relation: appos nmod, test: Lead=No Quoted=Yes, likelihood: 0.5}
      free-dative:                    # sie backt ihm einen Kuchen
        cat: s
        relation: obl:arg
        test: Case=Dat Inflected=Yes
        features: Dative=No
        gives: Dative=Yes
        likelihood: 0.05
        links: it/beneficiary = self
        alternatives:
          with-object: {features: Object=Yes}
          before-object: {features: Object=No Pending=No Status!=Predicate, gives: Pending=Object}
          with-predicate: {features: Status=Predicate|Passive}
          experiencer:                # mir ist kalt
            test: Pronoun=Personal
            features: Status=Predicate Subject=No Person=3 Number=Sing Declension=None
            gives: Subject=Yes
            satisfies: subj
      loose:
        relaxes: loose-phrase
        links: it/other = self
        alternatives:
          in-clause: {cat: s ap, relation: obl nsubj obj appos parataxis}
          in-noun: {cat: np, before: 0, relation: nmod appos flat}
  nominal: nominal-uses Declension=Strong|Weak|Mixed

  noun:
    is: nominal
    cat: n
    upos: NOUN
    modifies:
      compound: {cat: np, before: 1, relaxes: loose-phrase, links: it/kind = self}      # written apart, as in English
  masculine: {is: noun Gender=Masc, example: Der Hund schläft.}
  feminine: {is: noun Gender=Fem, example: Die Katze schläft.}
  neuter: {is: noun Gender=Neut, example: Das Kind schläft.}
  plural-only: {is: noun, example: Die Leute schlafen.}
  adjectival-noun: {is: noun Gender=Masc|Fem, example: Ein Beamter kommt.}
  unknown-noun: noun mass upos=NOUN|PROPN
  mass: {features: Det=Optional, example: Ich trinke Wasser.}
  title: {features: Proper=Title Det=Optional, example: Herr Müller schläft.}
  unit:
    example: Er kauft drei Kilo Mehl.
    features: Unit=Yes
    modifies:
      measure: {cat: ap advp pp, before: 1, relation: obl nmod, test: Det!=Needed Case=Acc, links: it/amount = self}
      obl: {cat: s, test: Case=Acc Det=Free, likelihood: 0.2, links: it/amount = self}
  multiple:
    is: unit
    example: Das kostet zwei Millionen Euro.
    modifies:
      multiple: {cat: np, before: 1, relation: nmod nummod, gives: Det=Free Number=Sing|Plur, links: it/amount = self}
  temporal:
    is: unit
    example: Er arbeitet jeden Tag.
    modifies:
      obl:
        likelihood: 0.7
        links: it/time = self
        alternatives:
          determined: {test: Case=Acc|Gen Det!=Needed}
          with-adjective: {test: Det=Needed Inflected=Yes}      # letzte Woche
      time-of-day: {cat: advp, before: 0, relation: obl nmod, test: Det!=Yes Number=Sing, links: it/time = self}
  month:
    is: temporal mass
    example: Er kommt Ende Mai.
    modifies:
      flat: {cat: np, before: 0, relation: nmod appos flat, gives: Det=Free, links: it/month = self}

  name:
    is: nominal
    cat: name
    upos: PROPN
    example: Marias Bruder kennt Anna Müller.
    features: Det=Free Proper=Yes Inflected=Yes
    modifies:
      flat: {cat: np, before: 0, relation: flat:name, features: Proper=Yes, passes: Inflected, links: it = self}
      compound: {cat: np, before: 1, test: Inflected=No, features: Proper=Yes, likelihood: 0.05, links: it/kind = self}
      name-genitive:
        cat: np
        before: 1
        relation: nmod:poss
        test: Case=Gen Inflected=Yes Det=Free Lead=No
        features: Det!=Yes Declension=Strong
        gives: Det=Yes
        links: it/possessor = self
      label:
        cat: np
        before: 0
        relation: appos flat:name nmod
        test: Lead=No Det=Free
        links: it/name = self
        alternatives:
          after-title: {features: Proper=Title}
          after-noun: {features: Proper=No Pronoun=No Det!=Needed, likelihood: 0.5}
          after-bare-noun: {features: Proper=No Det=Needed, gives: Det=Free, likelihood: 0.3}
      vocative:
        cat: s
        likelihood: 0.1
        links: it/addressee = self
        alternatives:
          first: {before: 1, test: Trail=Comma Lead=No}
          later: {before: 0, test: Lead=Comma}
  takes-article: {features: Det=Needed, example: Die Schweiz ist klein.}
  name-particle:
    cat: name
    upos: PROPN ADP DET X
    predicate: none
    example: Ludwig van Beethoven schläft.
    modifies:
      flat: {cat: np, before: 0, relation: flat:name, learned: 0.5, features: Proper=Yes}
      compound: {cat: np, before: 1, relation: det compound, likelihood: 0.3}
  symbol:
    is: nominal unit Det=Free
    cat: sym
    upos: SYM
    modifies:
      flat: {cat: np, before: 0, relation: nmod flat, links: it/sign = self}

  first-part:
    modifies:
      compound: {cat: np ap, before: 1, links: it/kind = self}
  last-part:
    modifies:
      flat: {cat: np, before: 0, relation: flat compound, likelihood: 0.3, links: it/part = self}

  number:
    cat: num
    upos: NUM
    example: Ich habe zwei Katzen.
    features: Phrase=Numeral
    functions: {subj: theme}
    modifies:
      nummod:
        cat: np
        links: theme = it
        alternatives:
          count: {before: 1, features: Number=Plur, gives: Det=Free}
          amount: {before: 1, features: Number=Sing Unit=Yes, gives: Det=Free Number=Sing|Plur}      # drei Kilo
          singular: {before: 1, features: Number=Sing Unit=No, gives: Det=Free Number=Sing|Plur, relaxes: agreement}
          ordinal: {before: 1, relation: amod nummod, test: Trail=Stop}                              # am 3 . Mai
          label: {before: 0, relation: nmod nummod appos, features: Det=Yes, likelihood: 0.7}        # im Jahr 1990
          bare-label: {before: 0, relation: nmod nummod appos, features: Det!=Yes, gives: Det=Free, likelihood: 0.5}
      item: {cat: utterance, before: 1, relation: nummod dep, test: Trail!=No, links: theme = it}
      flat: {cat: nump, before: 0, relation: flat nummod compound, links: it/part = self, likelihood: 0.3}
  # A number or an adjective that stands as a noun.
  counted:
    is: nominal Det=Free
    modifies:
      obl: {cat: s ap, test: Det=Free, likelihood: 0.5, links: it/time = self}
  nominalised:
    is: nominal-uses
    example: Er nimmt das rote.

  pronoun:
    is: nominal
    cat: pron
    upos: PRON
    features: Det=Yes Inflected=Yes
  relative-word:
    predicate: none
    features: PronType=Rel
    focus: relative
    upward: poss
    downward: obj xcomp
  interrogative-word:
    focus: interrogative
    features: PronType=Int Wh=Yes
    upward: det poss advmod amod
    downward: obj xcomp

  # A determiner's Declension is the one that it calls for in the adjectives after it.
  determiner:
    cat: det
    upos: DET
    example: Der alte Mann liest ein altes Buch.
    features: Declension=Weak
    functions: {subj: theme}
    modifies:
      det:
        cat: np
        before: 1
        features: Det!=Yes
        agree: Case Gender Number Declension
        passes: Wh
        gives: Det=Yes Inflected=Yes
        links: theme = it
  possessive:
    cat: det
    upos: DET PRON
    features: Poss=Yes PronType=Prs Declension=Mixed
    modifies:
      poss:
        cat: np
        before: 1
        relation: det:poss
        features: Det!=Yes
        agree: Case Gender Number Declension
        passes: Refers Wh
        gives: Det=Yes Inflected=Yes
        links: it/possessor = self
