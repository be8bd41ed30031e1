# English determiners and possessors.
classes:
  determiner:
    cat: det
    upos: DET
    functions: {subj: theme}
    modifies:
      det:
        cat: np
        before: 1
        features: Det!=Yes
        gives: Det=Yes Bare=No
        links: theme = it
        alternatives: {agreeing: {agree: Number}}
  article: determiner PronType=Art predicate=none
  counting:
    modifies:
      det:
        alternatives:
          agreeing: {features: Count=Yes}
          amount: {features: Amount=Yes Number=Plur}      # a few days, every two years
  asking-determiner:
    is: determiner in-situ
    modifies: {det: {gives: Wh=Yes}}
  predeterminer:
    is: determiner
    example: All the boys left.
    modifies:
      predet: {cat: np, before: 1, relation: det:predet, features: Det=Yes Weak=No, links: theme = it}
  possessor:
    modifies:
      poss:
        cat: np
        relation: nmod:poss
        before: 1
        features: Det!=Yes
        gives: Det=Yes Bare=No
        links: it/possessor = self
      # Mary's leaving surprised us.
      genitive-subject:
        cat: s
        relation: nsubj nmod:poss
        before: 1
        features: VerbForm=Ger Subject=No
        likelihood: 0.2
        links: it/subj = self
  possessive:
    is: possessor Poss=Yes PronType=Prs
    cat: det
    upos: PRON
  # Mary's is better.
  possessed: nominal Det=Yes Bare=No Number=Sing|Plur
  possessive-pronoun: pronoun Poss=Yes PronType=Prs
