# Idioms headed by a verb, m to r. Meanings are model-written.
idioms:
  make a move: act-or-leave(subject); flexible
  make a splash: attract-attention(subject); flexible
  make ends meet: manage-financially(subject); no-passive
  make history: do-something-momentous(subject)
  make light of SOMETHING: treat-as-trivial(subject, SOMETHING)
  make or break SOMETHING: decide-fate-of(subject, SOMETHING)
  make SOMEONE'S day: delight(subject, SOMEONE)
  make the cut: qualify(subject)
  make the grade: reach-standard(subject)
  make waves: cause-stir(subject); flexible
  mean business: be-serious(subject); no-passive
  open SOMEONE'S eyes: enlighten(subject, SOMEONE)
  part company: separate(subject); no-passive
  part company with SOMEONE: separate(subject, SOMEONE); no-passive
  pass the buck: shift-responsibility(subject)
  pick up the pieces: recover-after-disaster(subject)
  piss SOMEONE off: annoy(subject, SOMEONE)
  play ball: cooperate(subject); no-passive; rigid
  play games: act-insincerely(subject); flexible
  point the/a finger: accuse(subject); flexible
  point the/a finger at SOMEONE: accuse(subject, SOMEONE); flexible
  pull a face: grimace(subject); flexible
  pull out all the stops: make-every-effort(subject)
  pull strings: use-influence(subject); flexible
  pull the plug: terminate(subject)
  pull the plug on SOMETHING: terminate(subject, SOMETHING)
  put paid to SOMETHING: end(subject, SOMETHING)
  read between the lines: infer-unstated-meaning(subject)
  ring a bell: sound-familiar(subject); no-passive; flexible
  rise to the occasion: meet-challenge(subject)
  rock the boat: disturb-situation(subject)
  rub shoulders: associate(subject); no-passive
  rub shoulders with SOMEONE: associate(subject, SOMEONE); no-passive
  run a mile: shy-away(subject); no-passive; rigid
  run amok/amuck: rampage(subject)
  run out of steam: lose-energy(subject)
  run riot: be-uncontrolled(subject); no-passive
