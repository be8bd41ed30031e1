# Nouns, names and numbers.
classes:
  # What any noun phrase may do besides filling a function.
  nominal:
    features: Phrase=Nominal Person=3
    modifies:
      appos:
        before: 0
        links: it/apposition = self
        alternatives:
          noun: {cat: np, relation: appos nmod, test: Lead!=No}
          after-comma: {cat: np, relation: appos nmod, test: Lead=No, features: Trail=Comma, likelihood: 0.3}
          aside: {cat: s ap, relation: parataxis appos obl, before: 0.3, test: Lead=Bracket|Colon, likelihood: 0.3}
          comment: {cat: s ap, relation: obl appos advcl, before: 0.3, test: Lead=Comma, likelihood: 0.01}
          bare:
            cat: np
            relation: nmod compound appos
            test: Lead=No Det=Needed|Optional Sort!=Person
            features: Pronoun=No
            likelihood: 0.1
          bare-person:
            cat: np
            relation: nmod compound appos
            test: Lead=No Det=Needed|Optional Sort=Person
            agree: Number
            likelihood: 0.1
      loose:
        relaxes: loose-phrase
        links: it/unplaced = self
        alternatives:
          in-clause: {cat: s ap, relation: obl parataxis vocative dislocated}
          in-noun: {cat: np, before: 0, relation: nmod appos}

  noun:
    is: nominal
    cat: n
    upos: NOUN
    modifies:
      vocative:
        cat: s
        test: Sort=Person Det=Needed|Optional
        likelihood: 0.1
        links: it/addressee = self
        alternatives:
          first: {before: 1, test: Trail=Comma Lead=No}
          later: {test: Lead=Comma}
  masculine: {is: noun Gender=Masc, example: Il libro cade.}
  feminine: {is: noun Gender=Fem, example: La luna splende.}
  common-gender: {is: noun Gender=Masc|Fem, example: La cantante dorme.}
  two-genders: noun
  unknown-noun: noun mass
  mass: {features: Det=Optional, example: Bevo acqua.}
  kin: {features: Kin=Yes, example: Mia sorella dorme.}
  title: {features: Proper=Title Det=Optional, example: Il signor Rossi dorme.}
  measuring:
    example: Maria abita due metri sotto.
    modifies:
      measure: {cat: advp, before: 1, relation: obl, links: it/amount = self}
  temporal:
    is: measuring
    example: Maria parte questa sera.
    modifies:
      obl: {cat: s ap, links: it/time = self}
  month:
    is: temporal mass
    example: Maria parte il 15 aprile.
    modifies:
      flat:
        cat: np
        before: 0
        relation: flat nmod compound
        features: Proper=No Counted=Yes
        gives: Sort=Date
        links: it/month = self
  noun-che:
    example: Il fatto che piova mi sorprende.
    functions: {content: content}
    impulses:
      content: {before: 0, relation: acl ccomp, alternatives: {che: {cat: sub, mark: che, features: VerbForm=Fin}}}
  noun-di-inf:
    example: Maria ha voglia di partire.
    functions: {content: content}
    impulses:
      content: {before: 0, relation: acl ccomp, alternatives: {di: {cat: sub, mark: di, features: VerbForm=Inf}}}
  noun-a-inf:
    example: Maria ha la tendenza a dormire.
    functions: {content: content}
    impulses:
      content: {before: 0, relation: acl ccomp, alternatives: {a: {cat: sub, mark: a, features: VerbForm=Inf}}}

  name:
    is: nominal
    cat: name
    upos: PROPN
    example: Franco Avveduti parte.
    features: Det=Free Proper=Yes
    modifies:
      flat: {cat: np, before: 0, relation: flat:name, features: Proper=Yes, links: it = self}
      appos:
        alternatives:
          after-title:
            cat: np
            relation: nmod appos flat:name
            test: Lead=No
            features: Proper=Title WhDet=No
            gives: Det=Yes
      label:                          # il fiume Po, il collega Gianni
        cat: np
        before: 0
        relation: nmod appos
        test: Lead=No Det=Free
        features: Proper=No Pronoun=No
        links: it/name = self
        alternatives:
          name: {test: Sort!=Person, features: WhDet=No, likelihood: 0.5}
          of-person: {test: Sort=Person, features: Sort=Person WhDet=No}
          # In "il cui collega Gianni ha detto", the name is rather the subject.
          after-wh: {features: WhDet=Yes, likelihood: 0.0001}
          of-thing: {test: Sort=Person, features: Sort!=Person, likelihood: 0.002}
      vocative:
        cat: s
        test: Sort=Person
        likelihood: 0.1
        links: it/addressee = self
        alternatives:
          first: {before: 1, test: Trail=Comma Lead=No}
          later: {test: Lead=Comma}
      item: {cat: utterance, before: 1, relation: parataxis nmod obl, test: Trail=Dash, links: it/dateline = self}
  foreign:
    is: name
    cat: foreign
    upos: X NOUN
    modifies: {flat: {relation: flat:foreign, features: Proper=No|Yes}}
  symbol:
    is: nominal
    cat: sym
    upos: SYM
    features: Det=Free
    modifies:
      flat: {cat: np, before: 0, relation: nmod flat, features: Pronoun=No, links: it/sign = self}
      discourse: {cat: s, likelihood: 0.1, links: it/comment = self}
  letter:
    is: symbol upos=NOUN|X|SYM Det=Needed
    example: Vale la lettera b.
    modifies:
      discourse: none
      item: {cat: utterance, before: 1, relation: nmod nummod dep, test: Trail!=No, links: it/index = self}

  number:
    cat: num
    upos: NUM
    example: Ho due gatti.
    features: Phrase=Numeral
    functions: {subj: theme}
    modifies:
      nummod:
        cat: np
        links: theme = it
        alternatives:
          count: {before: 1, agree: Number, gives: Det=Free}
          label: {before: 0, relation: nummod nmod flat, features: Det=Yes, likelihood: 0.8}
          bare-label: {before: 0, relation: nummod nmod flat, features: Det!=Yes, gives: Det=Free, likelihood: 0.8}
      item: {cat: utterance, before: 1, relation: nummod dep, test: Trail!=No, links: theme = it}
      flat: {cat: nump, before: 0, relation: flat nummod compound, links: it/part = self, likelihood: 0.3}
  # A number, an adjective or an infinitive that stands as a noun.
  counted:
    is: nominal Det=Free Counted=Yes
    modifies:
      obl:
        cat: s
        test: Det=Yes
        links: it/time = self
        alternatives:
          date: {test: Sort=Date, learned: 0.4}
          number: {test: Sort!=Date, likelihood: 0.3}
  nominalised: nominal Det=Needed VerbForm=None
