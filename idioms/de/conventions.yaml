# How German idiom lines are written.
conventions:
  slots: {JEMAND: jemand, JEMANDEN: jemanden, JEMANDEM: jemandem, ETWAS: etwas}
  alike: [sich mich dich uns euch mir dir]
  content: v n adj adv name num
  verb: last
  canned: [canned-adverbial]
