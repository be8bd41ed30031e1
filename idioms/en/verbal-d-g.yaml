# Idioms headed by a verb, d to g. Meanings are model-written.
idioms:
  dice with death: take-grave-risks(subject)
  die on the vine: fail-from-neglect(subject)
  dig deep: draw-on-reserves(subject)
  dig up dirt: find-scandal(subject); flexible
  dish the dirt: gossip(subject)
  do a bunk: abscond(subject); no-passive
  do a runner: abscond(subject); no-passive
  do me a favour/favor: oblige-speaker(subject)
  do SOMEONE proud: bring-credit-to(subject, SOMEONE); no-passive
  do SOMEONE'S head in: exasperate(subject, SOMEONE); no-passive
  do the honours/honors: act-as-host(subject)
  do the right thing: act-honourably(subject)
  do the trick: achieve-result(subject); no-passive; rigid
  dot/dotting/dotted the i's and cross/crossing/crossed the t's: finish-details(subject); fixed
  drag ONE'S feet/heels: delay(subject); no-passive
  draw a bead on SOMETHING: aim-at(subject, SOMETHING)
  draw a blank: find-nothing(subject)
  draw a line in the sand: set-limit(subject)
  draw stumps: end-play(subject)
  draw the line: set-limit(subject); flexible; prior 0.8; literal pencil ruler paper pen
  draw the short straw: get-worst-task(subject)
  drink like a fish: consume-much-alcohol(subject)
  drive SOMEONE up the wall: exasperate(subject, SOMEONE)
  drop a brick: speak-tactlessly(subject)
  drop a hint: suggest-indirectly(subject); flexible
  drop SOMEONE a line: write-to(subject, SOMEONE)
  drop the ball: blunder(subject); literal dog goalkeeper catch grass red tennis
  drop/die like flies: collapse-in-numbers(subject)
  drown ONE'S sorrows: drink-to-forget(subject)
  eat humble pie: admit-error(subject)
  eat like a horse: have-huge-appetite(subject)
  eat ONE'S heart out: be-envious(subject); no-passive
  eat ONE'S words: retract(subject)
  eat SOMEONE alive: overwhelm(subject, SOMEONE)
  eat SOMEONE out of house and home: consume-all-food-of(subject, SOMEONE)
  err on the side of SOMETHING: lean-towards(subject, SOMETHING)
  face the music: accept-consequences(subject); no-passive
  fall between two stools: miss-both-aims(subject)
  fall by the wayside: drop-out(subject)
  fall flat: fail(subject); prior 0.75; literal floor ground trip
  fall from grace: lose-favour(subject)
  fall in love: become-enamoured(subject); prior 0.99
  fall in/into line: conform(subject)
  fall into place: begin-to-make-sense(subject)
  fall off the back of a lorry/truck: be-stolen(subject)
  fall on deaf ears: be-ignored(subject)
  fall on stony ground: be-ignored(subject)
  fall short: be-insufficient(subject)
  fall short of SOMETHING: be-insufficient(subject, SOMETHING)
  feel the pinch: suffer-hardship(subject)
  fight fire with fire: retaliate-in-kind(subject)
  fight shy of SOMETHING: avoid(subject, SOMETHING)
  fight tooth and nail: struggle-fiercely(subject)
  fill SOMEONE'S shoes: replace(subject, SOMEONE)
  fill the bill: be-suitable(subject); no-passive
  find ONE'S feet: gain-confidence(subject); no-passive
  fish in troubled waters: profit-from-turmoil(subject)
  fit like a glove: suit-exactly(subject)
  fit the bill: be-suitable(subject); no-passive
  flog/beat a dead horse: pursue-lost-cause(subject)
  flutter the dovecotes: alarm-the-staid(subject)
  fly a kite: test-opinion(subject)
  fly in the face of SOMETHING: defy(subject, SOMETHING)
  fly off the handle: become-furious(subject)
  fly the flag: represent-proudly(subject)
  foam/froth at the mouth: rage(subject)
  follow in SOMEONE'S footsteps: emulate(subject, SOMEONE)
  follow ONE'S nose: go-by-instinct(subject); no-passive
  follow suit: do-likewise(subject); no-passive; rigid
  foot the bill: pay(subject); flexible
  force SOMEONE'S hand: compel-to-act(subject, SOMEONE)
  gain ground: advance(subject); prior 0.93
  gain/get the upper hand: prevail(subject); prior 0.99
  gather dust: lie-unused(subject); no-passive
  get a grip: gain-control(subject); no-passive
  get a grip on SOMETHING: gain-control(subject, SOMETHING); no-passive
  get a handle on SOMETHING: understand(subject, SOMETHING); no-passive
  get a kick out of SOMETHING: enjoy(subject, SOMETHING); no-passive; prior 0.97
  get a life: find-better-interests(subject); no-passive; rigid
  get a move on: hurry(subject); no-passive; rigid
  get away with murder: escape-all-blame(subject)
  get cracking: start-quickly(subject)
  get down to brass tacks: address-essentials(subject)
  get in on the ground floor: join-at-start(subject)
  get in touch: make-contact(subject); prior 0.98
  get it in the neck: be-punished(subject); no-passive
  get it up: have-erection(subject); no-passive; rigid
  get lost: go-away(subject)
  get off the ground: start-successfully(subject)
  get on SOMEONE'S nerves: irritate(subject, SOMEONE)
  get on SOMEONE'S wick: irritate(subject, SOMEONE)
  get on/along like a house on fire: be-great-friends(subject)
  get ONE'S act together: become-organised(subject); no-passive; prior 0.98
  get ONE'S hands dirty: do-rough-work(subject); no-passive
  get ONE'S head around/round SOMETHING: understand(subject, SOMETHING); no-passive; prior 0.96
  get ONE'S own back: take-revenge(subject); no-passive; prior 0.96
  get out of hand: become-uncontrollable(subject); prior 0.98
  get rid of SOMETHING: discard(subject, SOMETHING); prior 0.99
  get SOMEONE'S goat: irritate(subject, SOMEONE); no-passive
  get SOMETHING off ONE'S chest: confess(subject, SOMETHING); prior 0.95
  get SOMETHING off the ground: launch(subject, SOMETHING)
  get stuck in: start-eagerly(subject)
  get stuck into SOMETHING: tackle-eagerly(subject, SOMETHING)
  get the ball rolling: begin(subject); prior 0.96
  get the better of SOMEONE: overcome(subject, SOMEONE); no-passive
  get the boot: be-dismissed(subject); no-passive
  get the hang of SOMETHING: learn(subject, SOMETHING); no-passive; prior 0.99
  get the nod: be-approved(subject); no-passive
  get the picture: understand(subject); no-passive
  get the sack: be-dismissed(subject); no-passive; prior 0.9; literal potato flour coal
  get the show on the road: begin(subject)
  get the wrong end of the stick: misunderstand(subject); no-passive; prior 0.98
  get to grips with SOMETHING: begin-to-master(subject, SOMETHING)
  get to the bottom of SOMETHING: find-cause-of(subject, SOMETHING)
  get under SOMEONE'S skin: irritate(subject, SOMEONE)
  get up SOMEONE'S nose: irritate(subject, SOMEONE)
  get wind of SOMETHING: hear-about(subject, SOMETHING); no-passive
  get/put ONE'S skates on: hurry(subject); no-passive
  get/put SOMEONE'S back up: antagonise(subject, SOMEONE)
  get/sink ONE'S teeth into SOMETHING: tackle-eagerly(subject, SOMETHING); no-passive
  gild the lily: embellish-needlessly(subject)
  give as good as he/she gets: retaliate-equally(subject); no-passive
  give as good as you/I/we/they get: retaliate-equally(subject); no-passive
  give head: perform-oral-sex(subject); no-passive; rigid
  give it a whirl: try(subject); no-passive
  give rise to SOMETHING: cause(subject, SOMETHING); prior 0.99
  give SOMEONE a bloody nose: defeat-painfully(subject, SOMEONE)
  give SOMEONE a hand: help(subject, SOMEONE); prior 0.9
  give SOMEONE a hard time: harass(subject, SOMEONE); prior 0.97
  give SOMEONE a piece of ONE'S mind: scold(subject, SOMEONE); prior 0.99
  give SOMEONE a run for SOMEONE2'S money: rival(subject, SOMEONE); prior 0.99
  give SOMEONE grief: harass(subject, SOMEONE)
  give SOMEONE pause: make-hesitate(subject, SOMEONE)
  give SOMEONE the benefit of the doubt: trust-provisionally(subject, SOMEONE); prior 0.99
  give SOMEONE the cold shoulder: snub(subject, SOMEONE); prior 0.98
  give SOMEONE the creeps: unnerve(subject, SOMEONE); no-passive
  give SOMEONE the eye: ogle(subject, SOMEONE)
  give SOMEONE the slip: elude(subject, SOMEONE)
  give me/you/him/her/us/them what for: scold(subject); fixed
  give SOMETHING a miss: skip(subject, SOMETHING)
  give SOMETHING a wide berth: avoid(subject, SOMETHING); prior 0.96
  give up the ghost: die(subject); no-passive; rigid
  give way: yield(subject); no-passive; prior 0.97
  give/care a fig: mind-at-all(subject); no-passive
  go all the way: go-to-completion(subject)
  go bananas: become-frenzied(subject)
  go begging: be-unclaimed(subject)
  go belly up: fail(subject); prior 0.95; literal fish
  go by the board: be-abandoned(subject)
  go cold turkey: quit-abruptly(subject); prior 0.99
  go down a storm: be-well-received(subject)
  go down like a lead balloon: be-badly-received(subject)
  go down the pan: be-ruined(subject)
  go down the wrong way: cause-choking(subject)
  go downhill: deteriorate(subject)
  go Dutch: share-cost(subject)
  go for broke: risk-everything(subject)
  go for the jugular: attack-ruthlessly(subject)
  go from strength to strength: prosper-increasingly(subject)
  go great guns: progress-vigorously(subject); no-passive
  go halves: share-cost(subject)
  go hand in hand: be-closely-linked(subject)
  go haywire: malfunction(subject); prior 0.99
  go it alone: act-independently(subject); no-passive; rigid
  go native: adopt-local-ways(subject)
  go off the boil: lose-momentum(subject)
  go off the deep end: lose-control(subject); prior 0.9; literal pool dive swim
  go off the rails: go-astray(subject); prior 0.8; literal train carriage track
  go out of ONE'S way: make-special-effort(subject); prior 0.95
  go overboard: act-excessively(subject)
  go places: succeed(subject)
  go public: become-openly-known(subject)
  go round/around in circles: make-no-progress(subject)
  go spare: become-furious(subject)
  go straight: give-up-crime(subject)
  go the distance: last-to-the-end(subject); no-passive
  go the extra mile: make-special-effort(subject); no-passive
  go the whole hog: do-completely(subject); no-passive
  go through the motions: act-perfunctorily(subject)
  go through the roof: soar(subject); prior 0.8; literal tree branch fire bullet; cues price cost sale rent
  go to great lengths: try-hard(subject); prior 0.98
  go to ground: hide(subject)
  go to pieces: break-down(subject); prior 0.93
  go to SOMEONE'S head: intoxicate-or-make-vain(subject, SOMEONE)
  go to the dogs: deteriorate(subject)
  go to the wall: be-ruined(subject); rigid
  go to town: act-lavishly(subject); rigid
  go up in smoke: be-destroyed(subject)
  go west: be-lost(subject)
  go with the flow: accept-events(subject)
  go without saying: be-obvious(subject)
  go/come under the hammer: be-auctioned(subject)
  go/run to seed: deteriorate(subject)
  grasp at straws: try-desperately(subject)
  grasp the nettle: tackle-difficulty(subject)
  grease SOMEONE'S palm: bribe(subject, SOMEONE)
  grease/oil the wheels: ease-progress(subject)
  grin and bear it: endure-stoically(subject); no-passive
  grind to a halt: stop-gradually(subject)
