# Idioms headed by a verb, d to g. Meanings are model-written.
idioms:
  dig deep: draw-on-reserves(subject)
  do SOMEONE proud: bring-credit-to(subject, SOMEONE); no-passive
  do the honours/honors: act-as-host(subject)
  do the right thing: act-honourably(subject)
  do the trick: achieve-result(subject); no-passive; rigid
  draw a blank: find-nothing(subject)
  drop a hint: suggest-indirectly(subject); flexible
  fall by the wayside: drop-out(subject)
  fall from grace: lose-favour(subject)
  fall into place: begin-to-make-sense(subject)
  fall short: be-insufficient(subject)
  fall short of SOMETHING: be-insufficient(subject, SOMETHING)
  feel the pinch: suffer-hardship(subject)
  fly in the face of SOMETHING: defy(subject, SOMETHING)
  fly the flag: represent-proudly(subject)
  follow in SOMEONE'S footsteps: emulate(subject, SOMEONE)
  follow suit: do-likewise(subject); no-passive; rigid
  foot the bill: pay(subject); flexible
  get a grip: gain-control(subject); no-passive
  get a grip on SOMETHING: gain-control(subject, SOMETHING); no-passive
  get a move on: hurry(subject); no-passive; rigid
  get lost: go-away(subject)
  get off the ground: start-successfully(subject)
  get on SOMEONE'S nerves: irritate(subject, SOMEONE)
  get SOMETHING off the ground: launch(subject, SOMETHING)
  get stuck in: start-eagerly(subject)
  get the better of SOMEONE: overcome(subject, SOMEONE); no-passive
  get the picture: understand(subject); no-passive
  get to grips with SOMETHING: begin-to-master(subject, SOMETHING)
  get to the bottom of SOMETHING: find-cause-of(subject, SOMETHING)
  give SOMEONE pause: make-hesitate(subject, SOMEONE)
  give SOMEONE the slip: elude(subject, SOMEONE)
  give SOMETHING a miss: skip(subject, SOMETHING)
  give up the ghost: die(subject); no-passive; rigid
  go all the way: go-to-completion(subject)
  go downhill: deteriorate(subject)
  go from strength to strength: prosper-increasingly(subject)
  go hand in hand: be-closely-linked(subject)
  go it alone: act-independently(subject); no-passive; rigid
  go places: succeed(subject)
  go public: become-openly-known(subject)
  go round/around in circles: make-no-progress(subject)
  go straight: give-up-crime(subject)
  go through the motions: act-perfunctorily(subject)
  go to the wall: be-ruined(subject); rigid
  go to town: act-lavishly(subject); rigid
  go up in smoke: be-destroyed(subject)
  go without saying: be-obvious(subject)
  grind to a halt: stop-gradually(subject)
