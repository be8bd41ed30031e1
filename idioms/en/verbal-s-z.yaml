# Idioms headed by a verb, s to z. Meanings are model-written.
idioms:
  save the day: avert-disaster(subject)
  see eye to eye: agree(subject); no-passive
  see eye to eye with SOMEONE: agree(subject, SOMEONE); no-passive
  see red: become-furious(subject); no-passive; rigid
  see stars: be-dazed(subject); no-passive; rigid
  see the light: come-to-understand(subject)
  serve SOMEONE right: be-deserved-by(subject, SOMEONE); no-passive
  set eyes on SOMETHING: see(subject, SOMETHING); no-passive
  sit tight: wait-patiently(subject)
  sleep rough: live-homeless(subject)
  slip through the net: escape-notice(subject)
  speak volumes: reveal-much(subject); no-passive
  spring to mind: be-thought-of(subject)
  stake a/ONE'S claim: assert-right(subject); flexible
  stand SOMEONE in good stead: benefit(subject, SOMEONE)
  stand the test of time: endure(subject)
  steal the show: outshine-others(subject)
  steer clear: avoid(subject)
  steer clear of SOMETHING: avoid(subject, SOMETHING)
  strike a chord: evoke-sympathy(subject); flexible
  take a bath: lose-heavily(subject); no-passive
  take a dim view of SOMETHING: disapprove-of(subject, SOMETHING); flexible
  take a/the back seat: become-secondary(subject)
  take heart: be-encouraged(subject); no-passive
  take it easy: relax(subject); no-passive; rigid
  take root: become-established(subject)
  take SOMEONE to task: reprimand(subject, SOMEONE)
  take SOMEONE'S word for it: believe(subject, SOMEONE)
  take SOMETHING on board: accept(subject, SOMETHING)
  take stock: assess(subject)
  take stock of SOMETHING: assess(subject, SOMETHING)
  take the liberty: presume(subject)
  take the mickey/mick: mock(subject); rigid
  take the mickey/mick out of SOMEONE: mock(subject, SOMEONE); rigid
  take the piss: mock(subject); rigid
  take the piss out of SOMEONE: mock(subject, SOMEONE); rigid
  take the plunge: commit-boldly(subject)
  tell tales: inform-or-fib(subject); flexible
  think the world of SOMEONE: admire-greatly(subject, SOMEONE); no-passive
  think twice: reconsider(subject)
  throw in the towel: surrender(subject)
  tie the knot: marry(subject)
  turn a blind eye: ignore-deliberately(subject)
  turn a blind eye to SOMETHING: ignore-deliberately(subject, SOMETHING)
  turn heads: attract-attention(subject)
  turn SOMEONE'S head: make-conceited(subject, SOMEONE)
  turn the tables: reverse-advantage(subject)
  turn the tables on SOMEONE: reverse-advantage(subject, SOMEONE)
  turn the/a corner: begin-to-recover(subject)
  turn/stand SOMETHING on its head: invert(subject, SOMETHING)
  twist SOMEONE'S arm: pressure(subject, SOMEONE)
  walk free: escape-punishment(subject)
  wear the trousers: be-dominant-partner(subject); no-passive; rigid
  weather the storm: survive-crisis(subject); flexible
  win the day: prevail(subject)
  work wonders: be-very-effective(subject)
