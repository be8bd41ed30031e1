# Patches for the learned tag weights.
biases:
  ago: {words: fa, upos: ADV, after: secoli anni mesi settimane giorni ore minuti, times: 20}
  # The weights know partito mostly from politics.
  left:
    words: partito partita partiti partite
    upos: VERB
    after: è sono sei siamo siete era erano sarà sia già ho ha hanno abbiamo
    times: 100
  aux-to-comp: {words: avendo essendo, upos: AUX, before: DET PROPN PRON, times: 30}
