# Patches for the learned tag weights.
biases:
  ago: {words: fa, upos: ADV, after: secoli anni mesi settimane giorni ore minuti, times: 20}
