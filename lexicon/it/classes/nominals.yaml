# Italian nouns, names, numbers and pronouns, and the determiners that go with them.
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
          aside: {cat: s ap, relation: parataxis appos obl, before: 0.3, test: Lead=Bracket|Colon, likelihood: 0.3}
          comment: {cat: s ap, relation: obl appos advcl, before: 0.3, test: Lead=Comma, likelihood: 0.01}
          bare: {cat: np, relation: nmod compound appos, test: Lead=No Det=Needed|Optional, likelihood: 0.05}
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
  masculine: {is: noun Gender=Masc, example: Il libro cade.}
  feminine: {is: noun Gender=Fem, example: La luna splende.}
  common-gender: {is: noun Gender=Masc|Fem, example: La cantante dorme.}
  two-genders: noun
  unknown-noun: noun mass
  mass: {features: Det=Optional, example: Bevo acqua.}
  title: {features: Proper=Title Det=Optional, example: Il signor Rossi dorme.}
  temporal:
    example: Maria parte questa sera.
    modifies:
      obl: {cat: s ap, links: it/time = self}
      measure: {cat: advp, before: 1, relation: obl, links: it/amount = self}
  month:
    is: temporal mass
    example: Maria parte il 15 aprile.
    modifies:
      flat: {cat: np, before: 0, relation: flat nmod compound, features: Proper=No Counted=Yes, links: it/month = self}
  noun-che:
    example: Il fatto che piova mi sorprende.
    functions: {content: content}
    impulses: {content: {before: 0, relation: acl ccomp, alternatives: {che: {cat: sub, mark: che, features: VerbForm=Fin}}}}
  noun-di-inf:
    functions: {content: content}
    impulses: {content: {before: 0, relation: acl ccomp, alternatives: {di: {cat: sub, mark: di, features: VerbForm=Inf}}}}
  noun-a-inf:
    functions: {content: content}
    impulses: {content: {before: 0, relation: acl ccomp, alternatives: {a: {cat: sub, mark: a, features: VerbForm=Inf}}}}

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
          after-title: {cat: np, relation: nmod appos flat:name, test: Lead=No, features: Proper=Title, gives: Det=Yes}
      label:
        cat: np
        before: 0
        relation: nmod appos
        test: Lead=No Det=Free
        features: Proper=No
        links: it/name = self
        alternatives:
          name: {test: Sort=Thing, likelihood: 0.3}
          of-person: {test: Sort=Person, features: Sort=Person}
          of-thing: {test: Sort=Person, features: Sort!=Person, likelihood: 0.002}
      vocative:
        cat: s
        test: Sort=Person
        likelihood: 0.1
        links: it/addressee = self
        alternatives:
          first: {before: 1, test: Trail=Comma Lead=No}
          later: {test: Lead=Comma}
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
      flat: {cat: np, before: 0, relation: nmod flat, links: it/sign = self}
      discourse: {cat: s, likelihood: 0.1, links: it/comment = self}
  letter:
    is: symbol upos=NOUN|X|SYM
    example: Vale la lettera b.
    modifies:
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
      obl: {cat: s, test: Det=Yes, likelihood: 0.3, links: it/time = self}
  nominalised: nominal Det=Needed VerbForm=None

  pronoun:
    is: nominal
    cat: pron
    upos: PRON
    features: Det=Yes
  personal: pronoun PronType=Prs
  relative-word:
    predicate: none
    focus: relative
    features: Relative=Yes
    upward: poss nmod di-obj
    downward: obj xcomp predicative
  interrogative-word:
    focus: interrogative
    features: PronType=Int
    upward: det nmod advmod
    downward: obj xcomp predicative
  # The same words where they head no question of their own: chi è? hai visto cosa?
  in-situ:
    features: Wh=Yes PronType=Int
    likelihood: 0.2
  free-relative:
    is: pronoun PronType=Rel
    example: Chi dorme non mangia.
    impulses:
      relcl:
        must: 1
        cat: s
        before: 0
        relation: acl:relcl acl
        alternatives:
          subject: {features: VerbForm=Fin|Part Subject=No, links: it/subj = self}
          object: {features: VerbForm=Fin, links: it/obj ~ self, likelihood: 0.3}

  clitic:
    cat: clitic
    upos: PRON
    features: Clitic=Yes PronType=Prs
  dative-clitic:
    is: clitic Weak=Personal
    modifies:
      benefactive: {cat: s, relation: iobj expl, likelihood: 0.1, gives: Doubled=Dative, links: it/beneficiary = self}
  reflexive-clitic: clitic Weak=Reflexive predicate=none
  adverbial-clitic:
    is: clitic
    modifies:
      expl: {cat: s, relation: expl iobj obl, likelihood: 0.5, links: it/circumstance = self}

  determiner:
    cat: det
    upos: DET
    functions: {subj: theme}
    modifies:
      det: {cat: np, before: 1, features: Det!=Yes, agree: Gender Number, gives: Det=Yes, passes: Definite, links: theme = it}
  article: determiner PronType=Art predicate=none
  # These may also follow another determiner: i molti amici, un tale errore.
  quantifier:
    is: determiner PronType=Ind
    upos: DET ADJ
    modifies:
      det: {relation: det amod}
      postdet: {cat: np, before: 1, relation: det amod, agree: Gender Number, likelihood: 0.3, links: theme = it}
  predeterminer:
    is: determiner PronType=Tot
    modifies:
      det: {likelihood: 0.2}
      predet: {cat: np, before: 1, relation: det:predet, features: Det=Free|Yes, agree: Gender Number, links: theme = it}
  possessive:
    cat: det
    upos: DET PRON
    features: Poss=Yes PronType=Prs
    modifies:
      poss:
        cat: np
        relation: det:poss
        agree: Gender Number
        links: it/possessor = self
        alternatives:
          kin: {features: Det=Needed|Optional, gives: Det=Free}
          other: {features: Det=Free|Yes}
