spaces:
  s:
    states:
      start: [{argument: np}, {main: v, to: complements}]
      complements: [{argument: $EXP, to: adjuncts}, {jump: adjuncts}]
      adjuncts: [{modifier: pp}, EXIT]
  np:
    states:
      start: [{modifier: det, to: noun}, {main: pron, to: rest}]
      noun: [{main: n, to: rest}]
      rest: [{modifier: pp}, EXIT]
  pp:
    states:
      start: [{modifier: prep, to: marked}]
      marked: [{main: np, as: prepositional, to: end}]
      end: [EXIT]
