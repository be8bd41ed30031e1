# Light-verb constructions: the noun names the act and the verb adds little. Meanings are model-written.
kind: light-verb
idioms:
  catch a glimpse of SOMETHING: see-briefly(subject, SOMETHING); flexible
  come to a decision: decide(subject); flexible
  commit a crime: offend(subject); flexible
  conduct an investigation: investigate(subject); flexible
  do business: trade(subject); flexible
  do damage: harm(subject); flexible
  do harm: hurt(subject); flexible
  do research: investigate(subject); flexible
  do the cleaning: clean(subject); flexible
  do the dishes: wash-up(subject); flexible
  do the shopping: shop(subject); flexible
  draw a conclusion: conclude(subject); flexible
  give a description: describe(subject); flexible
  give a laugh: chuckle(subject); flexible
  give a lecture: teach(subject); flexible
  give a performance: perform(subject); flexible
  give a presentation: present(subject); flexible
  give a shout: yell(subject); flexible
  give a sigh: exhale(subject); flexible
  give a smile: beam(subject); flexible
  give a speech: address-audience(subject); flexible
  give a talk: speak(subject); flexible
  give advice: advise(subject); flexible
  give an answer: reply(subject); flexible
  give an explanation: explain(subject); flexible
  give birth: bear-young(subject); flexible
  give evidence: testify(subject); flexible
  give permission: permit(subject); flexible
  give SOMEONE a call/ring: telephone(subject, SOMEONE); flexible
  give SOMEONE a hug: embrace(subject, SOMEONE); flexible
  give SOMEONE a kiss: touch-with-lips(subject, SOMEONE); flexible
  give SOMEONE a lift: drive(subject, SOMEONE); flexible
  give SOMEONE advice: advise(subject, SOMEONE); flexible
  give SOMEONE permission: permit(subject, SOMEONE); flexible
  give SOMETHING a push: shove(subject, SOMETHING); flexible
  give SOMETHING a try: attempt(subject, SOMETHING); flexible
  have a bath: bathe(subject); no-passive; flexible
  have a chat: talk(subject); no-passive; flexible
  have a conversation: converse(subject); no-passive; flexible
  have a discussion: discuss(subject); no-passive; flexible
  have a dream: imagine-in-sleep(subject); no-passive; flexible
  have a drink: imbibe(subject); no-passive; flexible
  have a fight: quarrel(subject); no-passive; flexible
  have a go: try(subject); no-passive; flexible; prior 0.75
  have a laugh: be-amused(subject); no-passive; flexible
  have a look: inspect(subject); no-passive; flexible
  have a look at SOMETHING: inspect(subject, SOMETHING); no-passive; flexible
  have a nap: doze(subject); no-passive; flexible
  have a rest: relax(subject); no-passive; flexible
  have a shower: wash(subject); no-passive; flexible
  have a swim: bathe(subject); no-passive; flexible
  have a talk: converse(subject); no-passive; flexible
  have an argument: argue(subject); no-passive; flexible
  have an effect on SOMETHING: affect(subject, SOMETHING); no-passive; flexible
  have an impact on SOMETHING: affect(subject, SOMETHING); no-passive; flexible
  have fun: enjoy-oneself(subject); no-passive; flexible
  hold a meeting: meet(subject); flexible
  make a call: telephone(subject); flexible
  make a change: alter(subject); flexible
  make a choice: choose(subject); flexible
  make a comment: remark(subject); flexible
  make a comparison: compare(subject); flexible
  make a complaint: complain(subject); flexible
  make a confession: confess(subject); flexible
  make a contribution: contribute(subject); flexible
  make a decision: decide(subject); flexible
  make a difference: matter(subject); flexible
  make a discovery: discover(subject); flexible
  make a distinction: distinguish(subject); flexible
  make a mistake: err(subject); flexible
  make a noise: sound(subject); flexible
  make a payment: pay(subject); flexible
  make a prediction: predict(subject); flexible
  make a profit: gain(subject); flexible
  make a promise: pledge(subject); flexible
  make a proposal: propose(subject); flexible
  make a purchase: buy(subject); flexible
  make a recovery: recover(subject); flexible
  make a remark: comment(subject); flexible
  make a request: ask(subject); flexible
  make a reservation: reserve(subject); flexible
  make a speech: address-audience(subject); flexible
  make a statement: state(subject); flexible
  make a suggestion: suggest(subject); flexible
  make an announcement: announce(subject); flexible
  make an apology: apologise(subject); flexible
  make an appearance: appear(subject); flexible
  make an appointment: arrange-meeting(subject); flexible
  make an arrangement: arrange(subject); flexible
  make an assumption: assume(subject); flexible
  make an attempt: try(subject); flexible
  make an effort: try(subject); flexible
  make an impression: impress(subject); flexible
  make an offer: bid(subject); flexible
  make progress: advance(subject); flexible
  make use of SOMETHING: employ(subject, SOMETHING); flexible
  pay a visit: call-on(subject); flexible
  pay attention: attend(subject); flexible
  pay attention to SOMETHING: attend(subject, SOMETHING); flexible
  pay SOMEONE a compliment: praise(subject, SOMEONE); flexible
  pay SOMEONE a visit: call-on(subject, SOMEONE); flexible
  pay tribute to SOMEONE: honour(subject, SOMEONE); flexible
  play a role/part in SOMETHING: contribute-to(subject, SOMETHING); flexible
  put an end to SOMETHING: stop(subject, SOMETHING); flexible
  put pressure on SOMEONE: press(subject, SOMEONE); flexible
  put/place emphasis on SOMETHING: emphasise(subject, SOMETHING); flexible
  reach a conclusion: conclude(subject); flexible
  reach an agreement: agree(subject); flexible
  run a risk: be-endangered(subject); flexible
  set fire to SOMETHING: ignite(subject, SOMETHING); flexible
  take a bite: eat(subject); flexible
  take a break: pause(subject); flexible
  take a breath: inhale(subject); flexible
  take a chance: gamble(subject); flexible
  take a decision: decide(subject); flexible
  take a guess: estimate(subject); flexible
  take a look: inspect(subject); flexible
  take a look at SOMETHING: inspect(subject, SOMETHING); flexible
  take a nap: doze(subject); flexible
  take a photo/photograph/picture: capture-image(subject); flexible; prior 0.85; literal wall frame drawer
  take a rest: relax(subject); flexible
  take a risk: gamble(subject); flexible
  take a seat: sit(subject); flexible; prior 0.8; literal remove carry parliament
  take a shower: wash(subject); flexible
  take a sip: drink(subject); flexible
  take a step: move-or-act(subject); flexible
  take a trip: travel(subject); flexible
  take a walk: stroll(subject); flexible
  take action: act(subject); flexible
  take an exam: be-examined(subject); flexible
  take an interest in SOMETHING: be-interested-in(subject, SOMETHING); flexible
  take care: be-cautious(subject); flexible
  take charge: assume-command(subject); flexible
  take charge of SOMETHING: assume-command(subject, SOMETHING); flexible
  take control of SOMETHING: assume-command(subject, SOMETHING); flexible
  take effect: become-operative(subject); flexible
  take note of SOMETHING: notice(subject, SOMETHING); flexible
  take notes: write-down(subject); flexible; prior 0.85; literal bank wallet
  take notice of SOMETHING: heed(subject, SOMETHING); flexible
  take offence/offense: be-offended(subject); flexible
  take part: participate(subject); no-passive
  take part in SOMETHING: participate(subject, SOMETHING); no-passive
  take pride in SOMETHING: be-proud-of(subject, SOMETHING); flexible
  take responsibility: be-accountable(subject); flexible
  take revenge: retaliate(subject); flexible
  take turns: alternate(subject); flexible
