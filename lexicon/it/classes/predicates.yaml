# What a phrase becomes under a copula.
classes:
  # A phrase under a copula.
  predicate:
    is: predication clausal-subject
    features: VerbForm=None Person=1|2|3 Aux=Essere Lead=No Trail=No Subject=No Object=No Voice=Act Joint=None
  adjectival-predicate: predicate
  nominal-predicate:
    is: predicate
    example: Maria è la direttrice.
    features: Gender=Masc|Fem Number=Sing|Plur Case=Nom|Acc|Dat
    links: subj = theme
  # A bare noun with no adjective or complement agrees as an adjective does.
  bare-predicate:
    is: predicate
    features: Case=Nom|Acc|Dat
    links: subj = theme
    impulses: {subj: {alternatives: {np: {features: Sort!=Person|Date}}}}
  plural-predicate:
    is: bare-predicate
    example: Le rose sono fiori.
    features: Gender=Masc|Fem
  role-predicate:
    is: predicate
    example: Maria è medico.
    features: Case=Nom|Acc|Dat Gender=Masc|Fem
    links: subj = theme
  prepositional-predicate:
    is: nominal-predicate
    example: Maria è in giardino.
    mark: none
    links: subj = case/figure
