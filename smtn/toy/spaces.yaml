# The three spaces of the teaching grammar.
spaces:
  s:
    about: A clause
    states:
      start:
        - {argument: np}
        - {main: v, to: rest}
      rest:
        - {argument: $EXP}
        - {modifier: pp}
        - {modifier: stop, to: end}
        - EXIT
      end:
        - EXIT

  np:
    about: A noun phrase. A singular one needs its determiner
    states:
      start:
        - {modifier: det, to: noun}
        - {jump: noun}
      noun:
        - {main: n, to: rest}
      rest:
        - {modifier: pp}
        - {exit: 1, test: Determined=Yes}
        - {exit: 1, test: Determined=No Number=Plur}

  pp:
    about: A preposition and its noun phrase
    states:
      start:
        - {modifier: prep, to: marked}
      marked:
        - {main: np, as: prepositional, to: end}
      end:
        - EXIT
