# Pronouns, wh-words and clitics.
classes:
  pronoun:
    is: nominal
    example: Qualcuno dorme.
    cat: pron
    upos: PRON
    features: Det=Yes Pronoun=Yes
  personal: pronoun PronType=Prs
  relative-word:
    example: Il libro che leggo è lungo.
    predicate: none
    focus: relative
    features: Relative=Yes
    upward: poss nmod di-obj
    downward: obj xcomp predicative
  interrogative-word:
    example: Con chi parli?
    focus: interrogative
    features: PronType=Int
    upward: det nmod advmod
    downward: obj xcomp predicative
  # The same words where they head no question of their own: chi è? hai visto cosa?
  in-situ:
    example: Chi è il sindaco?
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
          object: {features: VerbForm=Fin, gap: yes, links: gap = self}
          optional-object: {features: VerbForm=Fin, links: it/obj ~ self, likelihood: 0.3}

  clitic:
    example: Maria lo vede.
    cat: clitic
    upos: PRON
    features: Clitic=Yes PronType=Prs
  dative-clitic:
    is: clitic Weak=Personal
    example: Maria gli scrive.
    modifies:
      benefactive: {cat: s, relation: iobj expl, likelihood: 0.1, gives: Doubled=Dative, links: it/beneficiary = self}
  reflexive-clitic: clitic Weak=Reflexive predicate=none
  adverbial-clitic:
    is: clitic
    example: Ne leggo due.
    modifies:
      expl: {cat: s, relation: expl iobj obl, likelihood: 0.5, links: it/circumstance = self}
