# How German idiom lines are written.
conventions:
  slots: {JEMAND: jemand, JEMANDEN: jemanden, JEMANDEM: jemandem, ETWAS: etwas}
  fillers: {JEMAND: agent, JEMANDEN: agent, JEMANDEM: agent}
  own: sich
  reflexives:
    mich: Person=1 Number=Sing
    mir: Person=1 Number=Sing
    dich: Person=2 Number=Sing
    dir: Person=2 Number=Sing
    sich: Person=3
    uns: Person=1 Number=Plur
    euch: Person=2 Number=Plur
  content: v n adj adv name num
  determiners: det
  verb: last
  canned: [canned-adverbial]
