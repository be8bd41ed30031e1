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
  selves: {words: stessi stesse, upos: ADJ, after: me te se sé noi voi lui lei loro, times: 1000}     # not stare
  # A participle before an article has an object.
  with-object:
    words: aperto chiuso rotto acceso spento pulito finito cotto scritto nascosto perso perduto usato preparato
    upos: VERB
    before: DET
    times: 100
  which: {words: quale quali, upos: PRON, after: il lo la i gli le, times: 1000}
  between-nouns: {upos: VERB, after: NOUN PROPN, before: il lo la l' i gli le un una uno un', times: 30}
  door: {words: porta, upos: NOUN, after: la, before: PUNCT, times: 100}
  with-agent: {upos: VERB, after: stato stata stati state fu furono viene vengono venne, before: da, times: 10000}
