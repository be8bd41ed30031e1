# Idioms headed by a verb, m to r. Meanings are model-written.
idioms:
  make a beeline for SOMETHING: hurry-towards(subject, SOMETHING); prior 0.99
  make a clean break: separate-completely(subject)
  make a fool of SOMEONE: humiliate(subject, SOMEONE); prior 0.99
  make a go of SOMETHING: succeed-at(subject, SOMETHING); no-passive
  make a killing: profit-greatly(subject)
  make a meal of SOMETHING: overdo(subject, SOMETHING)
  make a monkey of SOMEONE: ridicule(subject, SOMEONE)
  make a monkey out of SOMEONE: ridicule(subject, SOMEONE)
  make a mountain out of a molehill: exaggerate(subject)
  make a move: act-or-leave(subject); flexible
  make a night of it: celebrate-until-late(subject); no-passive
  make a pig's ear of SOMETHING: bungle(subject, SOMETHING)
  make a pitch: try-to-persuade(subject); flexible
  make a scene: behave-embarrassingly(subject); prior 0.88; literal film director
  make a splash: attract-attention(subject); flexible
  make bricks without straw: work-lacking-means(subject)
  make do: manage(subject); no-passive; prior 0.95
  make ends meet: manage-financially(subject); no-passive
  make fun of SOMEONE: mock(subject, SOMEONE); prior 0.99
  make hay: exploit-opportunity(subject)
  make head or/nor tail of SOMETHING: understand(subject, SOMETHING); no-passive
  make headway: progress(subject); flexible; prior 0.99
  make heavy weather of SOMETHING: struggle-needlessly-with(subject, SOMETHING)
  make history: do-something-momentous(subject)
  make light of SOMETHING: treat-as-trivial(subject, SOMETHING)
  make light work of SOMETHING: do-easily(subject, SOMETHING)
  make money hand over fist: earn-rapidly(subject)
  make ONE'S mark: become-notable(subject); flexible; prior 0.93
  make ONESELF scarce: go-away(subject); no-passive
  make or break SOMETHING: decide-fate-of(subject, SOMETHING)
  make sense: be-intelligible(subject); no-passive; flexible; prior 0.99
  make short work of SOMETHING: finish-quickly(subject, SOMETHING)
  make SOMEONE'S blood boil: enrage(subject, SOMEONE); no-passive
  make SOMEONE'S day: delight(subject, SOMEONE)
  make the cut: qualify(subject)
  make the first move: take-initiative(subject)
  make the grade: reach-standard(subject)
  make the most of SOMETHING: exploit-fully(subject, SOMETHING); prior 0.99
  make tracks: leave(subject); no-passive; rigid
  make up ONE'S mind/minds: decide(subject); prior 0.99
  make waves: cause-stir(subject); flexible
  mark time: wait-idly(subject); no-passive
  mean business: be-serious(subject); no-passive
  meet ONE'S match: encounter-equal(subject); no-passive
  meet SOMEONE halfway: compromise-with(subject, SOMEONE)
  mend fences: restore-relations(subject); flexible
  miss a trick: overlook-opportunity(subject)
  miss the boat: lose-opportunity(subject); literal harbor ferry island pier dock
  move heaven and earth: make-every-effort(subject); no-passive
  move mountains: achieve-the-impossible(subject)
  move/shift the goalposts: change-rules-unfairly(subject)
  muddy the waters/water: confuse-issue(subject)
  name names: identify-culprits(subject)
  open a can of worms: create-complications(subject); prior 0.96; literal bait fishing
  open SOMEONE'S eyes: enlighten(subject, SOMEONE)
  open the floodgates: remove-restraint(subject)
  over-egg the pudding: overdo-things(subject)
  pack a punch: be-powerful(subject); no-passive; flexible
  paint the town red: revel(subject)
  paper over the cracks: conceal-faults(subject)
  part company: separate(subject); no-passive
  part company with SOMEONE: separate(subject, SOMEONE); no-passive
  pass muster: be-acceptable(subject); no-passive
  pass the buck: shift-responsibility(subject)
  pass the time of day: chat(subject); no-passive
  pave the way: prepare(subject); prior 0.97
  pay lip service to SOMETHING: support-insincerely(subject, SOMETHING); prior 0.99
  pay the piper: bear-cost(subject)
  pay through the nose: overpay(subject)
  pick holes: find-fault(subject)
  pick holes in SOMETHING: find-fault(subject, SOMETHING)
  pick SOMEONE'S brain: consult(subject, SOMEONE)
  pick SOMEONE'S brains: consult(subject, SOMEONE)
  pick up the pieces: recover-after-disaster(subject)
  pick up the tab: pay(subject)
  piss SOMEONE off: annoy(subject, SOMEONE)
  play ball: cooperate(subject); no-passive; rigid
  play devil's advocate: argue-opposite-view(subject); no-passive; prior 0.99
  play fast and loose: act-irresponsibly(subject)
  play for keeps: compete-in-earnest(subject)
  play for time: stall(subject)
  play games: act-insincerely(subject); flexible
  play gooseberry: intrude-on-couple(subject); no-passive
  play hard to get: feign-indifference(subject)
  play hookey/hooky: truant(subject); no-passive
  play into SOMEONE'S hands: unwittingly-help(subject, SOMEONE)
  play it cool: act-calmly(subject); no-passive; rigid
  play it safe: avoid-risk(subject); no-passive
  play ONE'S cards right: act-shrewdly(subject); no-passive; prior 0.95
  play possum: feign-death-or-sleep(subject); no-passive
  play safe: avoid-risk(subject); no-passive
  play second fiddle: be-subordinate(subject); no-passive; prior 0.95; literal orchestra quartet
  play silly buggers: behave-foolishly(subject); no-passive
  play SOMETHING by ear: improvise(subject, SOMETHING); prior 0.8; literal piano tune song guitar
  play the field: date-many(subject); no-passive
  play to the gallery: seek-popular-approval(subject)
  play with fire: take-foolish-risks(subject)
  point the/a finger: accuse(subject); flexible
  point the/a finger at SOMEONE: accuse(subject, SOMEONE); flexible
  pop the question: propose-marriage(subject)
  pour cold water on SOMETHING: discourage(subject, SOMETHING)
  pour oil on troubled waters: calm-dispute(subject)
  practise/practice what you preach: follow-own-advice(subject)
  press the flesh: shake-hands(subject); no-passive
  press the panic button: overreact-in-alarm(subject)
  prop up the bar: drink-at-length(subject); no-passive
  pull a face: grimace(subject); flexible
  pull a fast one: cheat(subject); no-passive
  pull faces: grimace(subject); flexible
  pull ONE'S punches: hold-back(subject); flexible; prior 0.93
  pull ONE'S socks up: try-harder(subject); no-passive; prior 0.8; literal shoe boot knee ankle
  pull ONE'S weight: do-fair-share(subject); no-passive; prior 0.96
  pull ONESELF together: regain-composure(subject); no-passive; prior 0.99
  pull out all the stops: make-every-effort(subject)
  pull rank: exploit-seniority(subject); no-passive
  pull SOMEONE'S leg: tease(subject, SOMEONE); literal injured broken dog vet doctor left table chair
  pull strings: use-influence(subject); flexible; literal puppet guitar kite violin
  pull the plug: terminate(subject); literal socket bath sink wall lamp
  pull the plug on SOMETHING: terminate(subject, SOMETHING)
  pull the rug from under SOMEONE: undermine(subject, SOMEONE); prior 0.96
  pull the wool over SOMEONE'S eyes: deceive(subject, SOMEONE)
  pull up stakes: move-away(subject); no-passive
  pump iron: lift-weights(subject); no-passive
  push the boat out: spend-lavishly(subject)
  push the envelope: extend-limits(subject)
  push the panic button: overreact-in-alarm(subject)
  push up daisies: be-dead(subject); no-passive
  push up the daisies: be-dead(subject); no-passive
  push/press SOMEONE'S buttons: provoke(subject, SOMEONE)
  put a damper/dampener on SOMETHING: subdue(subject, SOMETHING)
  put a foot wrong: make-mistake(subject); no-passive
  put a sock in it: be-quiet(subject); no-passive; rigid
  put a spanner in the works: disrupt-plans(subject); prior 0.99
  put all ONE'S eggs in one basket: risk-everything(subject); prior 0.97
  put down roots: settle(subject); flexible
  put ONE'S best foot forward: try-hardest(subject); no-passive
  put ONE'S cards on the table: be-frank(subject); prior 0.85; literal poker dealer deck
  put ONE'S feet up: rest(subject); no-passive; prior 0.8
  put ONE'S finger on SOMETHING: identify(subject, SOMETHING); no-passive; prior 0.8; literal button trigger map lip
  put ONE'S foot down: insist-or-accelerate(subject); no-passive
  put ONE'S foot in it: blunder(subject); no-passive
  put ONE'S foot in ONE'S mouth: blunder(subject); no-passive; prior 0.96; literal baby
  put ONE'S heads together: confer(subject); no-passive
  put ONE'S money where ONE'S mouth is: back-words-with-deeds(subject); no-passive; prior 0.99
  put paid to SOMETHING: end(subject, SOMETHING)
  put SOMEONE in mind of SOMETHING: remind(subject, SOMEONE, SOMETHING)
  put SOMEONE on the spot: embarrass(subject, SOMEONE); prior 0.95
  put SOMEONE out to pasture/grass: retire(subject, SOMEONE)
  put the boot in: attack-cruelly(subject)
  put the cart before the horse: reverse-proper-order(subject)
  put the kibosh on SOMETHING: stop(subject, SOMETHING)
  put the wind up SOMEONE: frighten(subject, SOMEONE)
  put two and two together: infer-the-obvious(subject); no-passive
  put words in/into SOMEONE'S mouth: misquote(subject, SOMEONE)
  put/place SOMEONE on a pedestal: idealise(subject, SOMEONE)
  put/set the cat among the pigeons: cause-uproar(subject)
  put/stick ONE'S oar in: meddle(subject); no-passive
  queer SOMEONE'S pitch: spoil-chances(subject, SOMEONE)
  queer the pitch: spoil-chances(subject)
  rack ONE'S brain/brains: think-hard(subject); no-passive; prior 0.99
  rain cats and dogs: pour(subject); no-passive; rigid; prior 0.99
  raise Cain: cause-uproar(subject); no-passive
  raise eyebrows: cause-surprise(subject); flexible; prior 0.8
  raise hell: cause-uproar(subject)
  raise the bar: lift-standards(subject); prior 0.9; literal jump vault gym
  raise the roof: make-great-noise(subject)
  rake over old coals: revive-past-quarrels(subject)
  rake over the coals: revive-past-quarrels(subject)
  reach for the stars: aim-high(subject)
  read between the lines: infer-unstated-meaning(subject)
  recharge ONE'S batteries: regain-energy(subject)
  reinvent the wheel: duplicate-effort(subject)
  rest on ONE'S laurels: be-complacent(subject)
  rewrite history: misrepresent-past(subject)
  ride high: be-successful(subject)
  ride roughshod over SOMETHING: disregard-arrogantly(subject, SOMETHING)
  ride shotgun: escort(subject); no-passive
  ride/head for a fall: invite-failure(subject)
  right up SOMEONE'S street/alley: well-suited-to(subject, SOMEONE)
  ring a bell: sound-familiar(subject); no-passive; flexible
  ring off the hook: get-constant-calls(subject)
  ring true: seem-credible(subject); prior 0.98
  rise from the ashes: revive(subject)
  rise through the ranks: be-promoted-steadily(subject)
  rise to the occasion: meet-challenge(subject)
  rob Peter to pay Paul: shift-debt(subject); no-passive
  rock the boat: disturb-situation(subject); literal wave wind lake river sail
  roll up ONE'S sleeves: prepare-to-work(subject)
  roll with the punches: adapt-to-setbacks(subject)
  rub salt in/into the wound: worsen-hurt(subject); prior 0.95
  rub shoulders: associate(subject); no-passive
  rub shoulders with SOMEONE: associate(subject, SOMEONE); no-passive
  rub SOMEONE the wrong way: irritate(subject, SOMEONE)
  rub SOMEONE up the wrong way: irritate(subject, SOMEONE)
  ruffle feathers: upset(subject); flexible
  ruffle SOMEONE'S feathers: upset(subject, SOMEONE); flexible
  rule the roost: dominate(subject)
  run a mile: shy-away(subject); no-passive; rigid
  run amok/amuck: rampage(subject)
  run before they can walk: attempt-too-much-early(subject)
  run before we can walk: attempt-too-much-early(subject)
  run before you can walk: attempt-too-much-early(subject)
  run into the sand/sands: stall(subject)
  run out of gas: lose-energy(subject)
  run out of steam: lose-energy(subject)
  run riot: be-uncontrolled(subject); no-passive
  run SOMEONE ragged: exhaust(subject, SOMEONE)
  run the gamut: cover-full-range(subject); flexible
  run the gauntlet: endure-attacks(subject)
  run the show: be-in-charge(subject); prior 0.88; literal theatre television
