# Idioms headed by a verb, s to z. Meanings are model-written.
idioms:
  sail close to the wind: verge-on-wrongdoing(subject)
  save face: keep-dignity(subject)
  save SOMEONE'S bacon: rescue(subject, SOMEONE)
  save SOMEONE'S skin: rescue(subject, SOMEONE)
  save the day: avert-disaster(subject)
  saw logs: snore(subject); no-passive; rigid; prior 0.4; literal wood timber forest mill fire; cues bed night sofa
    sleep
  say cheese: smile-for-photograph(subject); no-passive; rigid
  scrape the bottom of the barrel: use-last-resources(subject); prior 0.97
  scratch the surface: deal-superficially(subject)
  scream blue/bloody murder: protest-loudly(subject); no-passive
  see a man about a dog: go-on-unstated-errand(subject); no-passive; rigid
  see better days: be-worn-out(subject); no-passive
  see eye to eye: agree(subject); no-passive
  see eye to eye with SOMEONE: agree(subject, SOMEONE); no-passive
  see red: become-furious(subject); no-passive; rigid
  see stars: be-dazed(subject); no-passive; rigid
  see the elephant: gain-worldly-experience(subject); no-passive
  see the light: come-to-understand(subject)
  see the light of day: become-public(subject); no-passive
  seize the day: use-opportunity(subject)
  sell like hot cakes: be-in-great-demand(subject)
  sell ONE'S soul: betray-principles(subject)
  send SOMEONE packing: dismiss(subject, SOMEONE)
  send SOMEONE to Coventry: ostracise(subject, SOMEONE)
  separate/sort the sheep from the goats: tell-good-from-bad(subject)
  separate/sort the wheat from the chaff: tell-good-from-bad(subject)
  serve SOMEONE right: be-deserved-by(subject, SOMEONE); no-passive
  set eyes on SOMETHING: see(subject, SOMETHING); no-passive
  set ONE'S sights on SOMETHING: aim-for(subject, SOMETHING)
  set the record straight: correct-misbelief(subject); prior 0.99
  set the wheels in motion: start-process(subject)
  settle a score: take-revenge(subject); flexible
  shake a leg: hurry(subject); no-passive; rigid
  shed/throw/cast light on SOMETHING: clarify(subject, SOMETHING); flexible; prior 0.95; literal lamp candle window
  shoot from the hip: react-rashly(subject)
  shoot ONESELF in the foot: harm-own-cause(subject); prior 0.88; literal gun rifle pistol
  shoot the breeze: chat(subject); no-passive; rigid
  shoot the bull: chat(subject); no-passive; rigid
  shoot the messenger: blame-informant(subject)
  show a leg: get-out-of-bed(subject); no-passive; rigid
  show SOMEONE the door: dismiss(subject, SOMEONE)
  show SOMEONE the ropes: train(subject, SOMEONE); prior 0.96
  show the flag: make-token-appearance(subject)
  shuffle off this mortal coil: die(subject); no-passive
  shut/close the door on SOMETHING: exclude(subject, SOMETHING)
  sign on the dotted line: commit-formally(subject)
  sing SOMEONE'S praises: extol(subject, SOMEONE)
  sing the praises of SOMETHING: extol(subject, SOMETHING)
  sink or swim: fail-or-succeed-unaided(subject); no-passive
  sit on the fence: stay-neutral(subject); literal bird cat wooden garden crow
  sit pretty: be-well-placed(subject)
  sit tight: wait-patiently(subject)
  sleep like a log: slumber-soundly(subject)
  sleep rough: live-homeless(subject)
  slip SOMEONE'S mind: be-forgotten-by(subject, SOMEONE); no-passive; prior 0.98
  slip through the net: escape-notice(subject)
  smell a rat: suspect-deceit(subject); no-passive; literal cellar dead terrier cat
  smell blood: sense-weakness(subject); no-passive
  smell of the lamp: seem-laboured(subject)
  smoke like a chimney: use-much-tobacco(subject)
  snap SOMEONE'S head off: answer-angrily(subject, SOMEONE)
  spare/save SOMEONE'S blushes: avoid-embarrassing(subject, SOMEONE)
  speak ONE'S mind: be-frank(subject); no-passive
  speak volumes: reveal-much(subject); no-passive
  spend a penny: urinate(subject); no-passive; rigid
  spill the beans: reveal-secret(subject); literal carpet floor pot pan bowl plate kitchen green baked stove
  spin a yarn: tell-story(subject); flexible
  spit blood: rage(subject); no-passive
  spit it out: say-at-once(subject); no-passive; rigid
  split hairs: quibble(subject)
  split the difference: compromise(subject)
  spread ONESELF thin: overcommit(subject); no-passive
  spread ONESELF too thin: overcommit(subject); no-passive
  spring to mind: be-thought-of(subject)
  square the circle: do-the-impossible(subject)
  stab SOMEONE in the back: betray(subject, SOMEONE); prior 0.7; literal knife blade dagger police murder
  stake a claim to SOMETHING: assert-right-to(subject, SOMETHING); flexible
  stake a/ONE'S claim: assert-right(subject); flexible
  stand a chance: have-prospects(subject); no-passive; flexible; prior 0.99
  stand on ceremony: insist-on-formality(subject)
  stand SOMEONE in good stead: benefit(subject, SOMEONE)
  stand the test of time: endure(subject)
  stand/hold ONE'S ground: refuse-to-yield(subject); no-passive; prior 0.96
  start/get off on the right foot: begin-well(subject)
  start/get off on the wrong foot: begin-badly(subject)
  stay the course: persevere(subject); no-passive
  steal SOMEONE'S thunder: upstage(subject, SOMEONE)
  steal the show: outshine-others(subject)
  steer clear: avoid(subject)
  steer clear of SOMETHING: avoid(subject, SOMETHING)
  step on it: hurry(subject); no-passive; rigid
  step on SOMEONE'S toes: offend(subject, SOMEONE)
  stick ONE'S neck out: take-risk(subject); no-passive
  stick to ONE'S guns: stand-firm(subject)
  stick/stand out like a sore thumb: be-conspicuous(subject)
  stop at nothing: be-ruthless(subject)
  strain at the leash: be-impatient(subject)
  strain every nerve: try-hardest(subject)
  stretch ONE'S legs: take-a-walk(subject); no-passive; prior 0.8
  strike a chord: evoke-sympathy(subject); flexible
  strike it rich: become-wealthy(subject); no-passive; rigid
  strike while the iron is hot: act-at-right-moment(subject)
  swear like a trooper: curse-much(subject)
  sweat blood: toil(subject); no-passive
  sweat like a pig: perspire-heavily(subject)
  sweep SOMEONE off SOMEONE2'S feet: enchant(subject, SOMEONE)
  sweep SOMETHING under the carpet/rug: conceal(subject, SOMETHING); prior 0.93; literal dust broom crumb
  sweep the board: win-everything(subject)
  swim against the tide: oppose-trend(subject)
  swim/go with the tide: follow-trend(subject)
  take a bath: lose-heavily(subject); no-passive
  take a bow: acknowledge-applause(subject)
  take a dim view of SOMETHING: disapprove-of(subject, SOMETHING); flexible
  take a dive: fall-or-lose-deliberately(subject)
  take a flyer/flier: gamble(subject); no-passive
  take a hike: go-away(subject); no-passive; rigid
  take a leaf from SOMEONE'S book: imitate(subject, SOMEONE)
  take a leaf out of SOMEONE'S book: imitate(subject, SOMEONE)
  take a leak: urinate(subject); no-passive
  take a powder: leave-hastily(subject); no-passive; rigid
  take a rain check: postpone(subject); prior 0.97
  take a shine to SOMEONE: come-to-like(subject, SOMEONE); no-passive
  take a toll: cause-damage(subject); flexible; prior 0.95; literal road bridge booth
  take a/the back seat: become-secondary(subject)
  take advantage of SOMETHING: exploit(subject, SOMETHING); flexible; prior 0.98
  take care of SOMEONE: look-after(subject, SOMEONE); flexible; prior 0.97
  take heart: be-encouraged(subject); no-passive
  take it easy: relax(subject); no-passive; rigid
  take it on the chin: accept-bravely(subject); no-passive
  take its toll: cause-damage(subject); flexible; prior 0.95; literal road bridge booth
  take liberties: presume-too-much(subject); flexible
  take no prisoners: be-ruthless(subject)
  take ONE'S time: proceed-slowly(subject); no-passive; prior 0.95
  take place: happen(subject); no-passive; rigid; prior 0.97
  take root: become-established(subject)
  take sides: be-partisan(subject); no-passive; prior 0.95
  take SOMEONE by surprise: startle(subject, SOMEONE); prior 0.98
  take SOMEONE for a ride: swindle(subject, SOMEONE)
  take SOMEONE to task: reprimand(subject, SOMEONE)
  take SOMEONE to the cleaners: fleece(subject, SOMEONE)
  take SOMEONE under ONE'S wing: mentor(subject, SOMEONE); prior 0.96; literal hen chick
  take SOMEONE'S breath away: astonish(subject, SOMEONE); prior 0.95
  take SOMEONE'S word for it: believe(subject, SOMEONE)
  take SOMETHING as read: assume(subject, SOMETHING)
  take SOMETHING by storm: captivate(subject, SOMETHING); prior 0.85; literal castle fortress army siege
  take SOMETHING for granted: undervalue(subject, SOMETHING); prior 0.99
  take SOMETHING into account: consider(subject, SOMETHING); prior 0.98
  take SOMETHING on board: accept(subject, SOMETHING)
  take SOMETHING to heart: be-affected-by(subject, SOMETHING); prior 0.97
  take SOMETHING with a pinch/grain of salt: doubt(subject, SOMETHING); prior 0.96; literal soup recipe
  take stock: assess(subject)
  take stock of SOMETHING: assess(subject, SOMETHING)
  take the bait: be-lured(subject); prior 0.65; literal fish hook trout rod
  take the biscuit: be-the-extreme-case(subject); no-passive; rigid
  take the bull by the horns: confront-problem(subject)
  take the cake: be-the-extreme-case(subject); no-passive; rigid; literal oven plate chocolate kitchen birthday
  take the fall: accept-blame(subject); no-passive
  take the floor: begin-speaking-or-dancing(subject)
  take the liberty: presume(subject)
  take the mickey/mick: mock(subject); rigid
  take the mickey/mick out of SOMEONE: mock(subject, SOMEONE); rigid
  take the piss: mock(subject); rigid
  take the piss out of SOMEONE: mock(subject, SOMEONE); rigid
  take the plunge: commit-boldly(subject)
  take the rough with the smooth: accept-good-and-bad(subject); no-passive
  take the wind out of SOMEONE'S sails: deflate(subject, SOMEONE)
  take to the hills: flee(subject)
  take/pick up the gauntlet: accept-challenge(subject)
  take/plead the fifth: decline-to-answer(subject); no-passive
  talk dirty: speak-lewdly(subject)
  talk nineteen to the dozen: chatter(subject)
  talk shop: discuss-work(subject); no-passive
  talk the talk: sound-convincing(subject); no-passive
  talk turkey: negotiate-frankly(subject); no-passive
  tan SOMEONE'S hide: thrash(subject, SOMEONE)
  taste blood: savour-first-success(subject); no-passive
  tell it like it is: speak-frankly(subject); no-passive
  tell tales: inform-or-fib(subject); flexible
  tell tales out of school: betray-confidences(subject)
  tempt fate: invite-bad-luck(subject)
  tempt providence: invite-bad-luck(subject)
  test the water/waters: probe-opinion(subject); prior 0.8; literal sample bath laboratory pollution
  think outside the box: be-inventive(subject); prior 0.99
  think the world of SOMEONE: admire-greatly(subject, SOMEONE); no-passive
  think twice: reconsider(subject)
  throw a curve: surprise(subject)
  throw a spanner in/into the works: disrupt-plans(subject); prior 0.99
  throw a wobbly: have-tantrum(subject); no-passive
  throw caution to the wind/winds: act-recklessly(subject)
  throw cold water on SOMETHING: discourage(subject, SOMETHING)
  throw down the gauntlet: issue-challenge(subject)
  throw good money after bad: waste-further-funds(subject)
  throw in the towel: surrender(subject); literal wet laundry wash dirty
  throw ONE'S weight around/about: domineer(subject); no-passive
  throw out the baby with the bathwater: discard-good-with-bad(subject)
  throw SOMEONE a curve: surprise(subject, SOMEONE)
  throw SOMEONE to the wolves/lions: sacrifice(subject, SOMEONE)
  throw SOMEONE under the bus: sacrifice(subject, SOMEONE); prior 0.95
  throw the baby out with the bath water: discard-good-with-bad(subject)
  throw the baby out with the bathwater: discard-good-with-bad(subject)
  throw the book at SOMEONE: punish-severely(subject, SOMEONE)
  thumb ONE'S nose at SOMETHING: defy(subject, SOMETHING)
  tickle/tinkle the ivories: play-piano(subject)
  tie the knot: marry(subject); literal rope string tight sailor lace
  tighten ONE'S belt: economise(subject); prior 0.8; literal trousers buckle waist
  tilt at windmills: fight-imagined-foes(subject)
  tip the scales/balance: decide-outcome(subject)
  toe the line: conform(subject); flexible
  touch a nerve: raise-sensitive-point(subject); flexible
  touch base: make-contact(subject); no-passive
  touch base with SOMEONE: make-contact(subject, SOMEONE); no-passive
  tread on SOMEONE'S toes: offend(subject, SOMEONE)
  tread the boards: act-on-stage(subject); no-passive
  tread water: make-no-progress(subject); no-passive
  turn a blind eye: ignore-deliberately(subject)
  turn a blind eye to SOMETHING: ignore-deliberately(subject, SOMETHING)
  turn a deaf ear: refuse-to-listen(subject); prior 0.99
  turn a trick: serve-client-as-prostitute(subject); flexible
  turn back the clock: restore-past(subject); prior 0.9; literal hour autumn
  turn heads: attract-attention(subject)
  turn ONE'S back on SOMEONE: abandon(subject, SOMEONE); prior 0.75; literal door window walk
  turn over a new leaf: reform(subject)
  turn SOMEONE'S head: make-conceited(subject, SOMEONE)
  turn tail: flee(subject); no-passive
  turn the other cheek: refuse-to-retaliate(subject)
  turn the tables: reverse-advantage(subject)
  turn the tables on SOMEONE: reverse-advantage(subject, SOMEONE)
  turn the/a corner: begin-to-recover(subject)
  turn turtle: capsize(subject); no-passive
  turn up like a bad penny: reappear-unwanted(subject)
  turn up trumps: succeed-unexpectedly(subject)
  turn/stand SOMETHING on its head: invert(subject, SOMETHING)
  turn/tighten the screw: increase-pressure(subject); flexible
  twist SOMEONE'S arm: pressure(subject, SOMEONE); literal broken injured pain wrestler left
  twist/turn the knife: worsen-pain(subject)
  up sticks: move-away(subject); no-passive; rigid
  up/raise the ante: increase-demands(subject)
  upset the apple cart: spoil-plans(subject)
  upset the applecart: spoil-plans(subject)
  use/take a sledgehammer to crack a nut: apply-excessive-force(subject)
  wake up and smell the coffee: face-reality(subject); no-passive
  walk all over SOMEONE: mistreat(subject, SOMEONE)
  walk free: escape-punishment(subject)
  walk the plank: be-forced-out(subject); no-passive
  walk/tread on eggshells: act-warily(subject)
  warm the cockles of SOMEONE'S heart: gladden(subject, SOMEONE)
  wash ONE'S hands of SOMETHING: disown(subject, SOMETHING); prior 0.96
  watch ONE'S back: beware(subject); no-passive
  wear ONE'S heart on ONE'S sleeve: show-feelings(subject); prior 0.99
  wear the trousers: be-dominant-partner(subject); no-passive; rigid
  weather the storm: survive-crisis(subject); flexible
  whoop it up: celebrate-noisily(subject); no-passive; rigid
  win the day: prevail(subject)
  wipe SOMEONE'S eye: outdo(subject, SOMEONE)
  wipe the floor with SOMEONE: defeat-utterly(subject, SOMEONE)
  wipe the slate clean: start-afresh(subject)
  wither on the vine: fail-from-neglect(subject)
  work like a charm: succeed-perfectly(subject)
  work to rule: protest-by-strictness(subject)
  work wonders: be-very-effective(subject)
