# Comparatives and superlatives in -er and -est. Longer words take more and most, which is syntax. Model-written.
paradigms:
  adjective:
    categories: adj
    endings: "-"
    lemmas: >
      main chief prime first third fourth fifth sixth eighth ninth tenth twelfth next last past left right wrong
      just real live dead male due worth top net key mass front back rear north south east west gone done known stuck
      lost rid mid joint lone sole spare daily elderly fluent hourly monthly nearby only primary weekly yearly
    cells:
      positive: Degree=Pos
      compared: [Degree=Cmp, Degree=Sup]
    forms: {positive: LEMMA}
  short-adjective:
    parent: adjective
    endings: "-"
    pattern: ^y?[b-df-hj-np-tv-xz]*[aeiouy]+[b-df-hj-np-tv-xz]*e?$|^[a-z]{2,5}[^aeiou]y$
    lemmas: >
      clever common friendly handsome mellow narrow pleasant polite quiet remote severe shallow stupid tender yellow
      unhappy unhealthy unlucky able feeble gentle humble idle little nimble noble simple stable subtle
    stems:
      ER: {e$: "", y$: i, ay$: ay, ey$: ey, oy$: oy}
    forms: {compared: ER+er ER+est}
  doubling-adjective:
    parent: short-adjective
    endings: b d g m n p t
    pattern: ^[b-df-hj-np-tv-z]+[aeiou][bdgmnpt]$
    stems:
      ER: {b$: bb, d$: dd, g$: gg, m$: mm, n$: nn, p$: pp, t$: tt}
  irregular-adjective:
    parent: adjective
    parts: CMP SUP
    forms: {compared: CMP SUP}
    irregular:
      bad: worse worst
      cruel: crueler/crueller cruelest/cruellest
      far: farther/further farthest/furthest
      good: better best
      old: older oldest/eldest
      shy: shyer/shier shyest/shiest
      sly: slyer slyest
      well: better _

  # Adverbs have no paradigm but these few, and so no Degree.
  compared-adverb:
    parent: short-adjective
    categories: adv
    lemmas: close deep early easy fast hard high late long loud low near quick slow soon straight tight wide
  irregular-adverb:
    parent: irregular-adjective
    categories: adv
    irregular:
      badly: worse worst
      far: farther/further farthest/furthest
      well: better best
