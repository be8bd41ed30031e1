# How Italian idiom lines are written.
conventions:
  slots: {QUALCUNO: qualcuno, QUALCOSA: qualcosa}
  fillers: {QUALCUNO: agent}
  own: si proprio
  reflexives:
    mi: Person=1 Number=Sing
    ti: Person=2 Number=Sing
    si: Person=3
    sé: Person=3
    ci: Person=1 Number=Plur
    vi: Person=2 Number=Plur
  possessives:
    mio: Person=1 Number=Sing
    tuo: Person=2 Number=Sing
    suo: Person=3 Number=Sing
    nostro: Person=1 Number=Plur
    vostro: Person=2 Number=Plur
    loro: Person=3 Number=Plur
    proprio: ""
  alike: [tra fra, intorno attorno, a ad, e ed, di d', la l', uno un una un', ci ce c']
  content: v n adj adv name num
  particles: su giù fuori dentro dietro via sotto sopra contro oltre
  determiners: det
  canned: [canned-adverbial, unknown-noun likelihood=0.6]
