# The prefixes of German verbs. Model-written.
paradigms:
  separable:   # ankommen, angekommen, anzukommen, and kommt ... an
    categories: v
    prefixes: >
      ab an auf aus bei dar durch ein empor entgegen fern fest fort frei heim her heran heraus herein herum hervor hin
      hinaus hinein hinzu hoch kennen los mit nach nieder sicher statt teil um vor voran voraus vorbei vorher wahr weg
      weiter wieder zu zurück zusammen
    detached: VerbForm=Fin
    cells: {zu-infinitive: VerbForm=Inf Marker=zu}
    forms: {zu-infinitive: zu+LEMMA}
  inseparable:   # besuchen, besucht
    categories: v
    prefixes: be ent er ge hinter miss über unter ver voll wider zer
    drops: ge

  # A few prefixes go either way. Where two paradigms share one, the name that sorts first has it by default,
  # so the two below serve only the verbs that they list.
  stressed-prefix:
    parent: separable
    prefixes: über unter
    detached: VerbForm=Fin
    lemmas: überkochen unterbringen untergehen untertauchen
  unstressed-prefix:
    categories: v
    prefixes: durch um wieder
    drops: ge
    lemmas: durchqueren durchsuchen umarmen umfassen umgeben umkreisen wiederholen
