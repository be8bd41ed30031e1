# Articles and the other words that determine a noun.
classes:
  determiner:
    example: Questo libro cade.
    cat: det
    upos: DET
    functions: {subj: theme}
    modifies:
      det:
        cat: np
        before: 1
        features: Det!=Yes
        agree: Gender Number
        gives: Det=Yes
        passes: Definite
        links: theme = it
  article: determiner PronType=Art predicate=none
  # These may also follow another determiner: i molti amici, un tale errore.
  quantifier:
    is: determiner PronType=Ind
    example: Molti amici dormono.
    upos: DET ADJ
    modifies:
      det: {relation: det amod}
      postdet: {cat: np, before: 1, relation: det amod, agree: Gender Number, likelihood: 0.3, links: theme = it}
  predeterminer:
    is: determiner PronType=Tot
    example: Tutti gli amici dormono.
    modifies:
      det: {likelihood: 0.2}
      predet:
        cat: np
        before: 1
        relation: det:predet
        features: Det=Free|Yes
        agree: Gender Number
        links: theme = it
  possessive:
    example: Il mio gatto dorme.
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
          kin: {features: Kin=Yes Number=Sing Det=Needed|Optional, gives: Det=Free}
          other-kin: {features: Kin=Yes Number=Sing Det=Free|Yes}
          plural-kin: {features: Kin=Yes Number=Plur}
          other: {features: Kin=No}
