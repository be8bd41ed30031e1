# The same grammar as small.fcfg: agreement, valency, and PPs that attach to nouns and verbs.
settings:
  root: s

features:
  Number: Sing Plur

classes:
  noun: {cat: n, upos: NOUN}
  pronoun: {cat: pron, upos: PRON}
  determiner:
    cat: det
    upos: DET
    modifies:
      det: {cat: np, agree: Number}
  intransitive:
    cat: v
    upos: VERB
    functions: {subj: agent}
    impulses:
      subj: {must: 1, cat: np, relation: nsubj, before: 1, agree: Number}
  transitive:
    is: intransitive
    functions: {obj: theme}
    impulses:
      obj: {must: 1, cat: np, before: 0}
  preposition:
    cat: prep
    upos: ADP
    sem-units: {self: '$(figure=figure, ground=ground)'}
    modifies:
      case: {cat: pp, marks: yes, links: ground = it}
  prepositional:
    modifies:
      obl: {cat: s, links: case/figure = it}
      nmod: {cat: np, links: case/figure = it}

words:
  I: pronoun Number=Plur      # it agrees as a plural does
  the: determiner
  a: determiner Number=Sing
  man: noun Number=Sing
  dog: noun Number=Sing
  dogs: noun Number=Plur lemma=dog
  park: noun Number=Sing
  hill: noun Number=Sing
  telescope: noun Number=Sing
  barks: intransitive Number=Sing lemma=bark
  bark: intransitive Number=Plur
  saw: transitive lemma=see
  chases: transitive Number=Sing lemma=chase
  in: preposition
  on: preposition
  with: preposition
