# Verb-particle constructions; an object slot stands before the particle. Meanings are model-written.
kind: verb-particle
idioms:
  add SOMETHING up: total(subject, SOMETHING)
  add up: make-sense(subject); prior 0.7
  back down: yield(subject)
  back off: retreat(subject)
  back out: withdraw(subject); prior 0.7
  back SOMETHING up: support(subject, SOMETHING)
  bail SOMEONE out: rescue(subject, SOMEONE)
  beat SOMEONE up: assault(subject, SOMEONE)
  black out: faint(subject)
  blow over: subside(subject); prior 0.7
  blow SOMETHING up: destroy-by-explosion(subject, SOMETHING)
  blow up: explode(subject)
  break down: stop-functioning(subject)
  break in: enter-by-force(subject)
  break out: erupt(subject)
  break SOMETHING down: decompose(subject, SOMETHING)
  break SOMETHING off: discontinue(subject, SOMETHING); prior 0.65
  break SOMETHING up: disperse(subject, SOMETHING)
  break up: separate(subject)
  bring SOMETHING about: cause(subject, SOMETHING)
  bring SOMETHING back: restore(subject, SOMETHING); prior 0.6
  bring SOMETHING down: topple(subject, SOMETHING); prior 0.65
  bring SOMETHING forward: reschedule-earlier(subject, SOMETHING); prior 0.65
  bring SOMETHING in: introduce(subject, SOMETHING); prior 0.6
  bring SOMETHING out: publish(subject, SOMETHING); prior 0.55
  bring SOMETHING up: mention-or-rear(subject, SOMETHING); prior 0.8
  brush SOMETHING off: dismiss(subject, SOMETHING); prior 0.6
  brush up on SOMETHING: revise(subject, SOMETHING)
  build SOMETHING up: develop(subject, SOMETHING)
  build up: accumulate(subject)
  burn down: be-destroyed-by-fire(subject)
  burn out: become-exhausted(subject)
  butt in: interrupt(subject)
  call SOMEONE back: phone-in-reply(subject, SOMEONE)
  call SOMEONE up: telephone(subject, SOMEONE)
  call SOMETHING off: cancel(subject, SOMETHING)
  calm down: relax(subject)
  calm SOMEONE down: soothe(subject, SOMEONE)
  carry on: continue(subject)
  carry SOMETHING out: perform(subject, SOMETHING)
  catch on: become-popular(subject)
  catch up: draw-level(subject)
  catch up with SOMEONE: reach(subject, SOMEONE)
  check in: register(subject)
  check out: leave-hotel(subject)
  check SOMETHING out: examine(subject, SOMETHING)
  cheer SOMEONE up: gladden(subject, SOMEONE)
  cheer up: become-happier(subject)
  chicken out: withdraw-in-fear(subject)
  chip in: contribute(subject)
  clean SOMETHING up: tidy(subject, SOMETHING)
  clear SOMETHING up: resolve(subject, SOMETHING)
  clear up: improve(subject)
  close down: cease-trading(subject)
  close SOMETHING down: terminate(subject, SOMETHING)
  come about: happen(subject)
  come along: progress(subject); prior 0.6
  come back: return(subject)
  come down with SOMETHING: contract-illness(subject, SOMETHING); prior 0.75
  come forward: volunteer(subject); prior 0.7
  come off: succeed(subject); prior 0.4
  come out: become-public(subject); prior 0.5
  come round/around: revive-or-relent(subject); prior 0.5
  come up: arise(subject); prior 0.6
  come up with SOMETHING: devise(subject, SOMETHING)
  cool down: lose-heat(subject)
  count SOMEONE in: include(subject, SOMEONE); prior 0.7
  cover SOMETHING up: conceal(subject, SOMETHING)
  crack down on SOMETHING: suppress(subject, SOMETHING)
  crop up: arise(subject)
  cross SOMETHING out: delete(subject, SOMETHING)
  cut back: economise(subject)
  cut down on SOMETHING: reduce(subject, SOMETHING)
  cut SOMETHING down: fell(subject, SOMETHING)
  cut SOMETHING off: disconnect(subject, SOMETHING); prior 0.7
  cut SOMETHING out: eliminate(subject, SOMETHING); prior 0.65
  die down: subside(subject)
  die out: become-extinct(subject)
  do away with SOMETHING: abolish(subject, SOMETHING)
  do SOMETHING up: fasten-or-renovate(subject, SOMETHING)
  doze off: fall-asleep(subject)
  drag on: continue-tediously(subject)
  draw SOMETHING up: draft(subject, SOMETHING)
  dress up: wear-fine-clothes(subject)
  drop by/in: visit(subject)
  drop off: fall-asleep(subject); prior 0.6
  drop out: quit(subject)
  drop SOMEONE off: deliver(subject, SOMEONE)
  dry up: cease-flowing(subject)
  eat out: dine-away(subject)
  end up: finish-as(subject)
  face up to SOMETHING: confront(subject, SOMETHING)
  fall apart: disintegrate(subject)
  fall back on SOMETHING: resort-to(subject, SOMETHING); prior 0.8
  fall behind: lag(subject)
  fall out: quarrel(subject); prior 0.55
  fall through: fail(subject); prior 0.7
  figure SOMETHING out: solve(subject, SOMETHING)
  fill SOMETHING in: complete(subject, SOMETHING)
  fill SOMETHING out: complete(subject, SOMETHING)
  fill SOMETHING up: make-full(subject, SOMETHING)
  find out: learn(subject)
  find SOMETHING out: discover(subject, SOMETHING)
  fit in: belong(subject)
  fizzle out: fade(subject)
  follow SOMETHING up: pursue(subject, SOMETHING)
  freak out: panic(subject)
  get along: be-friendly(subject)
  get around/round to SOMETHING: find-time-for(subject, SOMETHING)
  get away: escape(subject)
  get away with SOMETHING: escape-blame-for(subject, SOMETHING)
  get back: return(subject)
  get by: manage(subject)
  get on with SOMETHING: continue(subject, SOMETHING)
  get SOMETHING across: communicate(subject, SOMETHING); prior 0.7
  get SOMETHING back: recover(subject, SOMETHING)
  get together: meet(subject)
  get up: rise(subject)
  give in: yield(subject)
  give out: fail(subject); prior 0.7
  give SOMETHING away: donate-or-reveal(subject, SOMETHING)
  give SOMETHING back: return(subject, SOMETHING)
  give SOMETHING off: emit(subject, SOMETHING)
  give SOMETHING out: distribute(subject, SOMETHING)
  give SOMETHING up: relinquish(subject, SOMETHING)
  give up: abandon(subject)
  go ahead: proceed(subject)
  go along with SOMETHING: accept(subject, SOMETHING); prior 0.8
  go off: explode-or-sound(subject); prior 0.6
  go on: continue(subject); prior 0.75
  go out: socialise-or-be-extinguished(subject); prior 0.45
  go through with SOMETHING: complete(subject, SOMETHING)
  go under: fail(subject); prior 0.6
  grow up: mature(subject)
  hand SOMETHING down: bequeath(subject, SOMETHING)
  hand SOMETHING in: submit(subject, SOMETHING)
  hand SOMETHING out: distribute(subject, SOMETHING)
  hand SOMETHING over: surrender(subject, SOMETHING)
  hang around/about: loiter(subject)
  hang on: wait(subject); prior 0.7
  hang out: spend-time(subject); prior 0.8
  hang up: end-call(subject)
  head SOMETHING off: forestall(subject, SOMETHING)
  help out: assist(subject)
  hold off: delay(subject)
  hold on: wait(subject); prior 0.7
  hold out: resist(subject); prior 0.7
  hold SOMETHING back: restrain(subject, SOMETHING)
  hold SOMETHING up: delay-or-rob(subject, SOMETHING); prior 0.55
  hurry up: hasten(subject)
  iron SOMETHING out: resolve(subject, SOMETHING)
  join in: participate(subject)
  jot SOMETHING down: note(subject, SOMETHING)
  keep on: continue(subject); prior 0.7
  keep SOMETHING up: maintain(subject, SOMETHING)
  keep up: match-pace(subject)
  kick in: take-effect(subject)
  kick off: begin(subject)
  kick SOMEONE out: expel(subject, SOMEONE)
  knock SOMEONE out: stun-or-eliminate(subject, SOMEONE)
  knock SOMETHING down: demolish(subject, SOMETHING)
  lay SOMEONE off: dismiss(subject, SOMEONE)
  lay SOMETHING out: arrange(subject, SOMETHING)
  leave SOMETHING out: omit(subject, SOMETHING)
  let SOMEONE down: disappoint(subject, SOMEONE)
  let SOMEONE off: excuse(subject, SOMEONE)
  let up: abate(subject)
  line up: queue(subject)
  live up to SOMETHING: fulfil(subject, SOMETHING)
  lock SOMEONE up: imprison(subject, SOMEONE)
  log in/on: start-session(subject)
  log out/off: end-session(subject)
  look back: reminisce(subject); prior 0.55
  look down on SOMEONE: despise(subject, SOMEONE); prior 0.65
  look forward to SOMETHING: anticipate-gladly(subject, SOMETHING)
  look out: beware(subject); prior 0.45
  look SOMETHING over: inspect(subject, SOMETHING); prior 0.6
  look SOMETHING up: search-for(subject, SOMETHING); prior 0.75
  look up to SOMEONE: admire(subject, SOMEONE); prior 0.75
  make off: flee(subject)
  make SOMETHING out: discern(subject, SOMETHING)
  make SOMETHING up: invent-or-constitute(subject, SOMETHING)
  make up: reconcile(subject); prior 0.7
  make up for SOMETHING: compensate-for(subject, SOMETHING)
  mess SOMETHING up: spoil(subject, SOMETHING)
  mess up: blunder(subject)
  miss out: lose-opportunity(subject)
  mix SOMETHING up: confuse(subject, SOMETHING)
  move in: take-residence(subject); prior 0.7
  move on: proceed(subject)
  move out: leave-residence(subject); prior 0.7
  narrow SOMETHING down: restrict(subject, SOMETHING)
  nod off: fall-asleep(subject)
  open up: speak-freely(subject); prior 0.55
  opt out: decline(subject)
  own up: confess(subject)
  pass away: die(subject)
  pass out: faint(subject)
  pass SOMETHING on: transmit(subject, SOMETHING)
  pass SOMETHING up: forgo(subject, SOMETHING)
  pay off: prove-worthwhile(subject)
  pay SOMETHING back: repay(subject, SOMETHING)
  pay SOMETHING off: settle(subject, SOMETHING)
  phase SOMETHING out: discontinue-gradually(subject, SOMETHING)
  pick SOMETHING out: select(subject, SOMETHING)
  pick SOMETHING up: collect(subject, SOMETHING)
  pick up: improve(subject); prior 0.7
  pile up: accumulate(subject)
  play SOMETHING down: minimise(subject, SOMETHING)
  point SOMETHING out: indicate(subject, SOMETHING)
  pop up: appear(subject)
  pull out: withdraw(subject); prior 0.7
  pull over: stop-at-roadside(subject)
  pull SOMETHING off: achieve(subject, SOMETHING); prior 0.55
  pull through: recover(subject)
  pull up: halt(subject); prior 0.7
  put SOMETHING aside: reserve(subject, SOMETHING); prior 0.7
  put SOMETHING away: store(subject, SOMETHING)
  put SOMETHING down: deposit-or-suppress(subject, SOMETHING); prior 0.6
  put SOMETHING forward: propose(subject, SOMETHING)
  put SOMETHING off: postpone(subject, SOMETHING)
  put SOMETHING on: don(subject, SOMETHING); prior 0.6
  put SOMETHING out: extinguish(subject, SOMETHING); prior 0.65
  put SOMETHING together: assemble(subject, SOMETHING)
  put SOMETHING up: erect-or-lodge(subject, SOMETHING); prior 0.7
  put up with SOMETHING: tolerate(subject, SOMETHING)
  rip SOMEONE off: overcharge(subject, SOMEONE); prior 0.7
  round SOMETHING up: gather(subject, SOMETHING)
  rule SOMETHING out: exclude(subject, SOMETHING)
  run away: flee(subject)
  run out: be-used-up(subject); prior 0.75
  run out of SOMETHING: exhaust-supply-of(subject, SOMETHING); prior 0.75
  run SOMEONE over: hit-with-vehicle(subject, SOMEONE); prior 0.7
  see SOMEONE off: bid-farewell(subject, SOMEONE)
  sell out: exhaust-stock(subject)
  set off: depart(subject)
  set out: depart(subject)
  set SOMETHING aside: reserve(subject, SOMETHING)
  set SOMETHING off: trigger(subject, SOMETHING)
  set SOMETHING out: present(subject, SOMETHING)
  set SOMETHING up: establish(subject, SOMETHING)
  settle down: become-calm(subject)
  show off: boast(subject)
  show up: arrive(subject)
  shut down: cease-operating(subject)
  shut SOMETHING down: close(subject, SOMETHING)
  shut up: be-quiet(subject)
  sign up: enrol(subject)
  single SOMEONE out: select(subject, SOMEONE)
  sink in: be-understood(subject); prior 0.7
  sit down: take-seat(subject)
  slow down: decelerate(subject)
  sort SOMETHING out: resolve(subject, SOMETHING)
  speak up: talk-louder(subject)
  speed up: accelerate(subject)
  spell SOMETHING out: explain(subject, SOMETHING)
  split up: separate(subject)
  stand by: be-ready(subject); prior 0.6
  stand down: resign(subject)
  stand out: be-conspicuous(subject)
  stand up: rise(subject)
  stand up for SOMETHING: defend(subject, SOMETHING)
  stand up to SOMEONE: defy(subject, SOMEONE)
  stay up: remain-awake(subject)
  step down: resign(subject); prior 0.75
  step in: intervene(subject); prior 0.7
  step SOMETHING up: intensify(subject, SOMETHING)
  stick around: remain(subject)
  sum SOMETHING up: summarise(subject, SOMETHING)
  switch SOMETHING off: deactivate(subject, SOMETHING)
  switch SOMETHING on: activate(subject, SOMETHING)
  take off: become-airborne(subject)
  take over: assume-control(subject)
  take SOMETHING apart: dismantle(subject, SOMETHING)
  take SOMETHING away: remove(subject, SOMETHING)
  take SOMETHING back: retract(subject, SOMETHING); prior 0.5
  take SOMETHING in: absorb-or-deceive(subject, SOMETHING); prior 0.7
  take SOMETHING off: remove(subject, SOMETHING)
  take SOMETHING on: undertake(subject, SOMETHING); prior 0.75
  take SOMETHING out: extract(subject, SOMETHING); prior 0.7
  take SOMETHING over: acquire(subject, SOMETHING)
  take SOMETHING up: begin-or-occupy(subject, SOMETHING); prior 0.8
  talk SOMETHING over: discuss(subject, SOMETHING)
  tear SOMETHING down: demolish(subject, SOMETHING)
  tell SOMEONE off: scold(subject, SOMEONE)
  think SOMETHING over: consider(subject, SOMETHING)
  think SOMETHING up: invent(subject, SOMETHING)
  throw SOMETHING away: discard(subject, SOMETHING)
  throw SOMETHING out: reject(subject, SOMETHING); prior 0.7
  throw up: vomit(subject)
  track SOMEONE down: locate(subject, SOMEONE)
  try SOMETHING on: test-for-fit(subject, SOMETHING)
  try SOMETHING out: test(subject, SOMETHING)
  turn out: prove(subject)
  turn SOMETHING down: reject-or-lower(subject, SOMETHING)
  turn SOMETHING off: deactivate(subject, SOMETHING)
  turn SOMETHING on: activate(subject, SOMETHING)
  turn SOMETHING up: increase(subject, SOMETHING); prior 0.7
  turn up: arrive(subject)
  use SOMETHING up: exhaust(subject, SOMETHING)
  wake SOMEONE up: rouse(subject, SOMEONE)
  wake up: awaken(subject)
  walk out: leave-in-protest(subject); prior 0.45
  warm up: prepare-or-get-warmer(subject)
  wash up: clean-dishes(subject)
  watch out: beware(subject)
  wear off: fade(subject)
  wear SOMEONE out: exhaust(subject, SOMEONE)
  wind up: finish-as(subject)
  wipe SOMETHING out: annihilate(subject, SOMETHING)
  work out: succeed-or-exercise(subject)
  work SOMETHING out: calculate(subject, SOMETHING)
  wrap SOMETHING up: conclude(subject, SOMETHING); prior 0.6
  write SOMETHING down: record(subject, SOMETHING)
  write SOMETHING off: dismiss-as-lost(subject, SOMETHING)
