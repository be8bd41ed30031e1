# A teaching grammar of ten English words. It stands alone, and docs/tutorial.md grows it.
settings:
  root: s

features:
  Number: Sing Plur

flags:
  Determined: No Yes

terms: {subj: subject, obj: object, det: determiner, Number=Sing: singular, Number=Plur: plural}

paradigms:
  noun:
    categories: n
    endings: "-"
    cells: {number: [Number=Sing, Number=Plur]}
    forms: {number: LEMMA -s}
  verb:
    categories: v
    endings: "-"
    cells: {present: [Number=Sing, Number=Plur]}
    forms: {present: -s LEMMA}

classes:
  noun:
    cat: n
    upos: NOUN
  determiner:
    cat: det
    upos: DET
    predicate: none
    modifies:
      det: {cat: np, agree: Number, gives: Determined=Yes}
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
      obj: {must: 1, cat: np, before: 0.1}
  preposition:
    cat: prep
    upos: ADP
    sem-units: {self: '$(figure=figure, ground=ground)'}
    modifies:
      case: {cat: pp, marks: yes, links: ground = it}
  # What a noun phrase becomes under a preposition.
  prepositional:
    modifies:
      obl: {cat: s, links: case/figure = it}
      nmod: {cat: np, likelihood: 0.5, links: case/figure = it}
  full-stop:
    cat: stop
    upos: PUNCT
    predicate: none
    modifies:
      punct: {cat: s}

words:
  the: determiner
  a: determiner Number=Sing
  moon: noun
  sage: noun
  dancer: noun
  telescope: noun
  shine: intransitive
  love: transitive
  see: transitive
  with: preposition
  ".": full-stop
