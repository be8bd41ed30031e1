# English nouns, names, numbers and pronouns.
classes:
  # What any noun phrase may do besides filling a function.
  nominal:
    features: Phrase=Nominal Person=3
    modifies:
      compound:
        cat: np participle ap
        relation: compound nmod:unmarked obl:unmarked
        before: 1
        test: Bare=Yes Lead=No
        links: it/kind = self
        alternatives:
          plain: {test: Number=Sing, features: Forename=No}
          plural: {test: Number=Plur, features: Forename=No, likelihood: 0.2}
          describing: {features: Forename=Yes, likelihood: 0.02}
      appos:
        before: 0
        links: it/apposition = self
        alternatives:
          noun: {cat: np, relation: appos list nmod:unmarked parataxis, test: Lead!=No}
          aside: {cat: s ap, relation: parataxis appos obl:unmarked list, test: Lead=Bracket|Colon, likelihood: 0.3}
      vocative:
        cat: s
        likelihood: 0.2
        links: it/addressee = self
        alternatives:
          first: {before: 1, test: Trail=Comma Lead=No Weak=No Det!=Yes}
          later: {test: Lead=Comma Weak=No Det!=Yes}
          greeted: {cat: utterance, before: 0, likelihood: 1}
      loose:
        relaxes: loose-phrase
        links: it/other = self
        alternatives:
          in-clause: {cat: s ap, relation: obl:unmarked parataxis vocative discourse list appos nsubj obj}
          in-noun: {cat: np, before: 0, relation: nmod:unmarked appos list parataxis flat conj}

  noun:
    is: nominal
    cat: n
    upos: NOUN
    example: The dog sleeps.
  unknown-noun: noun mass
  describing: {example: We met singer Mary Smith., modifies: {compound: {alternatives: {describing: {likelihood: 1}}}}}
  mass: {features: Det=Optional, example: The glass contains water.}
  uncountable: {features: Count=No, example: Mary needs some information.}
  plural-only: {features: Det=Optional, example: The police have come.}
  collective: {example: The team are tired.}
  bare-location: {features: Det=Optional, example: Mary went to school.}
  title:
    is: describing
    features: Proper=Title
    example: President Smith sleeps.
    modifies: {compound: {relation: compound nmod:desc}}
  unit:
    example: The road is two miles long.
    modifies:
      measure:
        cat: ap advp pp sub
        before: 1
        relation: obl:unmarked nmod:unmarked
        gives: Amount=Yes
        links: it/amount = self
      per:
        cat: np s
        before: 0
        relation: nmod:unmarked obl:unmarked
        test: Bare=No
        likelihood: 0.2
        links: it/rate = self
  temporal:
    is: unit Setting=Time
    example: Mary left last week.
    modifies:
      per: none
      # Tuesday morning
      dated:
        cat: np
        before: 1
        relation: compound nmod:unmarked
        test: Det=Free|Optional Bare=Yes
        features: Setting=Time
        gives: Det=Free
        links: it/day = self
      obl: {cat: s, relation: obl:unmarked, test: Det!=Needed, links: it/time = self}
      after-noun:
        {cat: np, relation: nmod:unmarked, before: 0, test: Det!=Needed, likelihood: 0.3, links: it/time = self}
  manner-noun:
    example: Mary did it this way.
    features: Setting=Way
    modifies:
      obl: {cat: s, relation: obl:unmarked, test: Det=Yes, links: it/manner = self}
  kind-noun:
    example: Mary likes this kind of house.
    functions: {kind: topic}
    impulses:
      kind: {cat: pp, mark: of, relation: nmod, before: 0, features: Adposition=None}
  noun-content:
    functions: {content: content}
    impulses: {content: {before: 0, relation: acl, mark: any, alternatives: {}}}
  noun-that:
    is: noun-content
    example: The fact that it rains is sad.
    impulses:
      content:
        alternatives:
          that: {cat: sub, mark: that}
          no-that: {cat: s, features: VerbForm=Fin Subject=Yes Inverted=No, likelihood: 0.2}
  noun-to-inf:
    is: noun-content
    example: The attempt to leave failed.
    impulses: {content: {alternatives: {to: {cat: s, features: Aux=To Subject=No}}}}
  noun-question:
    is: noun-content
    example: I have no idea who came.
    impulses:
      content: {alternatives: {whether: {cat: sub, mark: whether}, wh: {cat: question, features: Inverted=No}}}

  name:
    is: nominal
    cat: name
    upos: PROPN
    example: Mary Smith sleeps.
    features: Det=Free Proper=Yes Forename=Yes
    modifies:
      compound: {likelihood: 0.01}
      flat: {cat: np, before: 0, features: Proper=Yes|Title, links: it = self}
      label:
        cat: np
        before: 0
        relation: appos
        test: Lead=No
        features: Proper!=Yes Weak=No
        likelihood: 0.3
        links: it/name = self
  compounding-name: {is: Forename=No, example: The London office closed., modifies: {compound: {likelihood: 1}}}
  takes-the: {example: The Thames is wide.}
  weekday: {example: Mary left on Monday.}
  month: {example: "Mary left on May 5, 2001."}
  day-number:
    is: noun temporal Det=Free sem=time
    example: Mary left on May 5th.
  demonym: {example: Two Italians came.}
  symbol:
    is: nominal
    cat: sym
    upos: SYM
    features: Det=Free
    modifies:
      discourse: {cat: s np ap utterance, relation: discourse punct, likelihood: 0.3, links: it/comment = self}

  number:
    cat: num
    upos: NUM
    example: Mary has two cats.
    features: Phrase=Numeral
    functions: {subj: theme}
    modifies:
      nummod:
        cat: np
        links: theme = it
        alternatives:
          count: {before: 1, relation: nummod compound nmod:unmarked, agree: Number, gives: Det=Free Amount=Yes}
          # a five-star hotel
          measure: {before: 1, test: Number=Plur, features: Number=Sing, gives: Case=Gen, likelihood: 0.5}
          label: {before: 0, relation: nummod flat nmod:unmarked appos, features: Weak=No, gives: Det=Free}
      item: {cat: utterance, before: 1, relation: discourse nummod, links: theme = it}
      label: {cat: s np, before: 1, relation: discourse nummod, likelihood: 0.3, links: theme = it}      # (b) a chair
      digits: {cat: nump, relation: compound nummod flat, links: it/part = self}
  numeral: number NumType=Card Number=Plur
  prefixed:
    example: We have an in-house lawyer.
    modifies: {compound: {cat: np, before: 1, relation: compound nmod amod, learned: 0.3, links: it/kind = self}}
  suffixed:
    example: The check-in was slow.
    modifies: {compound: {cat: np, before: 0, learned: 0.3, likelihood: 0.3, links: it/kind = self}}
  # A number or an adjective that stands as a noun.
  counted:
    is: nominal Det=Free
    modifies: {compound: none, vocative: none}
  nominalised: nominal Det=Needed Count=No Number=Sing|Plur Heavy=No
  quantity:
    is: nominal Det=Free Heavy=No Bare=No Amount=Yes
    modifies:
      compound: none
      vocative: none
      measure: {cat: ap advp, before: 1, relation: obl:unmarked, test: Det=Yes, links: it/amount = self}     # a little

  pronoun:
    is: nominal
    cat: pron
    upos: PRON
    features: Det=Yes Bare=No
    modifies: {compound: none, vocative: none}
  personal: pronoun PronType=Prs Weak=Pronoun
  reflexive-pronoun:
    is: personal Reflex=Yes Case=Acc Anaphor=Yes
    example: Mary wrote it herself.
    modifies:
      emphatic:
        cat: s np
        before: 0
        relation: obl:unmarked nmod:unmarked
        agree: Person Number Gender
        likelihood: 0.1
        links: it/emphasis = self
  indefinite: pronoun PronType=Ind
  # someone, nothing: an adjective follows them.
  compound-pronoun: indefinite Number=Sing Use=Postnominal
  floating:
    example: The boys have all left.
    modifies:
      floated: {cat: s, before: 1, relation: advmod obl:unmarked, likelihood: 0.5, links: it/subj = self}
      quantifier: {cat: np, before: 0, relation: det nmod:unmarked, features: Weak=Pronoun, links: it = self}
  expletive: {cat: expl, upos: PRON, predicate: none, features: Phrase=Nominal Weak=Pronoun}

  relative-word:
    is: bridge PronType=Rel Weak=Wh
    predicate: none
    focus: relative
    upward: poss nmod of-obj
  interrogative-word:
    is: bridge PronType=Int Weak=Wh
    focus: interrogative
    upward: det poss advmod amod
  # The same words where they open no clause: who is she? you saw what?
  in-situ:
    features: Wh=Yes PronType=Int Weak=Wh
    likelihood: 1
  free-relative:
    is: pronoun PronType=Rel
    example: Mary ate what she found.
    likelihood: 0.7
    impulses:
      relcl:
        must: 1
        cat: s
        mark: any
        before: 0
        relation: acl:relcl
        features: VerbForm=Fin Inverted=No
        alternatives:
          subject: {features: Subject=No, links: it/subj = self}
          other: {features: Subject=Yes, gap: yes, links: gap = self}
