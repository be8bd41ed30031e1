# Idioms headed by a verb, a to c. Meanings are model-written.
idioms:
  add fuel to the fire/flames: worsen-conflict(subject)
  add insult to injury: worsen-offence(subject)
  argue the toss: dispute-decision(subject); no-passive
  ask/cry for the moon: demand-the-impossible(subject)
  back to square one: starting-afresh(subject); rigid
  back to the drawing board: starting-afresh(subject); rigid
  bark up the wrong tree: pursue-mistaken-course(subject)
  batten down the hatches: prepare-for-trouble(subject)
  bear fruit: yield-results(subject)
  bear in mind: remember(subject)
  bear SOMETHING in mind: remember(subject, SOMETHING)
  beard the lion in his den: confront-the-powerful(subject)
  beat about/around the bush: speak-evasively(subject)
  beat the clock: finish-in-time(subject)
  beat the daylights out of SOMEONE: thrash(subject, SOMEONE)
  beat the living daylights out of SOMEONE: thrash(subject, SOMEONE)
  beat the rap: escape-conviction(subject)
  beat the/ONE'S meat: masturbate(subject); no-passive
  beat/turn swords into ploughshares: disarm(subject)
  beg the question: invite-or-assume-issue(subject); flexible
  bell the cat: take-risk-for-others(subject)
  bend over backwards: try-very-hard(subject); prior 0.93; literal gymnast yoga
  bend SOMEONE'S ear: talk-at-length-to(subject, SOMEONE)
  bite off more than you/he/she/they/I/we can chew: overreach(subject); no-passive; prior 0.98
  bite ONE'S tongue: refrain-from-speaking(subject); no-passive
  bite SOMEONE'S head off: answer-angrily(subject, SOMEONE)
  bite the big one: die(subject); no-passive; rigid
  bite the bullet: accept-unpleasantness(subject); literal lead tooth
  bite the dust: die-or-fail(subject); no-passive; rigid
  bite the hand that feeds SOMEONE: harm-benefactor(subject); prior 0.97
  blaze a/the trail: pioneer(subject); flexible
  blow a fuse: become-furious(subject); no-passive
  blow a gasket: become-furious(subject); no-passive
  blow hot and cold: vacillate(subject)
  blow ONE'S own trumpet/horn: boast(subject)
  blow ONE'S top: become-furious(subject); no-passive; prior 0.96
  blow SOMEONE'S cover: expose(subject, SOMEONE)
  blow SOMEONE'S mind: astound(subject, SOMEONE)
  blow the lid off SOMETHING: expose(subject, SOMETHING)
  blow the whistle: report-wrongdoing(subject); prior 0.65; literal referee match train guard; cues fraud corruption
    scandal
  blow/let off steam: release-tension(subject)
  bounce off the walls: be-overexcited(subject)
  bow and scrape: be-obsequious(subject); no-passive
  box clever: act-shrewdly(subject)
  break cover: emerge-from-hiding(subject); no-passive
  break even: cover-costs(subject)
  break new ground: innovate(subject); flexible
  break ONE'S word: renege(subject); prior 0.97
  break ranks/rank: dissent-from-group(subject); no-passive
  break SOMEONE'S heart: sadden-deeply(subject, SOMEONE); flexible
  break the back of SOMETHING: do-hardest-part-of(subject, SOMETHING)
  break the bank: cost-too-much(subject)
  break the ice: ease-first-contact(subject); literal lake pond river ship thick frozen hammer axe
  break the mould/mold: innovate(subject); prior 0.85; literal plaster clay cast
  break the news: announce(subject); prior 0.97
  breathe down SOMEONE'S neck: watch-oppressively(subject, SOMEONE)
  bring down the house: delight-audience(subject)
  bring home the bacon: earn-living(subject)
  bring SOMEONE to book: hold-accountable(subject, SOMEONE)
  bring SOMETHING to light: reveal(subject, SOMETHING); prior 0.97
  bring the house down: delight-audience(subject)
  bring up the rear: come-last(subject)
  build castles in the air: daydream(subject); flexible; prior 0.97
  burn ONE'S bridges/boats: preclude-return(subject); prior 0.93; literal army river
  burn ONE'S fingers: suffer-for-rashness(subject); prior 0.55; literal stove match oven pan hot; cues investor market
    share
  burn rubber: drive-fast(subject); no-passive
  burn the candle at both ends: overwork(subject)
  burn the midnight oil: work-late(subject)
  burst SOMEONE'S bubble: disillusion(subject, SOMEONE)
  bury ONE'S head in the sand: ignore-reality(subject); no-passive; prior 0.96; literal ostrich
  bury the hatchet: make-peace(subject); literal garden rusty shovel dig hole tree yard
  buy the farm: die(subject); no-passive; rigid; literal acre land cattle farmer price
  buy time: gain-delay(subject)
  call a spade a spade: speak-plainly(subject)
  call it a day: stop-working(subject); no-passive; rigid
  call it quits: agree-to-stop(subject); no-passive; rigid
  call SOMEONE names: insult(subject, SOMEONE); no-passive; prior 0.93
  call SOMEONE'S bluff: challenge-pretence-of(subject, SOMEONE)
  call the shots: be-in-charge(subject)
  call the tune: be-in-charge(subject)
  carry the can: take-blame(subject)
  carry the day: prevail(subject)
  cast ONE'S mind back: recall(subject)
  cast pearls before swine: waste-on-the-unappreciative(subject)
  cast/throw the first stone: lead-condemnation(subject)
  catch a cold: suffer-setback(subject); no-passive
  catch fire: ignite(subject); no-passive
  catch ONE'S breath: recover(subject); no-passive; prior 0.96
  catch SOMEONE napping: surprise(subject, SOMEONE)
  catch SOMEONE off guard: surprise(subject, SOMEONE); prior 0.99
  catch SOMEONE red-handed: discover-in-wrongdoing(subject, SOMEONE); prior 0.99
  catch SOMEONE'S eye: attract-attention-of(subject, SOMEONE)
  catch the sun: get-tanned(subject); no-passive
  champ/chomp at the bit: be-impatient(subject)
  change hands: get-new-owner(subject); no-passive; rigid
  change ONE'S mind: decide-otherwise(subject); prior 0.98
  change ONE'S tune: reverse-opinion(subject)
  chase ONE'S tail: bustle-fruitlessly(subject); no-passive
  chase rainbows: pursue-illusions(subject)
  chew the cud: ponder(subject); no-passive
  chew the fat: chat(subject); no-passive; rigid; literal steak bacon meat dog
  chop and change: vacillate(subject); no-passive
  chuck it down: rain-heavily(subject); no-passive; rigid
  circle the wagons: unite-defensively(subject)
  clean house: purge-organisation(subject); no-passive
  clear the air: end-a-tension(subject); prior 0.85; literal smoke rain storm filter
  clear the decks: prepare-for-action(subject)
  close ranks: unite-defensively(subject); no-passive
  clutch at straws: try-desperately(subject)
  cock a snook: show-contempt(subject)
  cock a snook at SOMEONE: show-contempt(subject, SOMEONE)
  collect dust: lie-unused(subject); no-passive
  come a cropper: fail-badly(subject); no-passive
  come clean: confess(subject)
  come down the pike: emerge(subject)
  come full circle: return-to-start(subject)
  come home to roost: rebound-on-doer(subject)
  come in from the cold: regain-acceptance(subject)
  come in handy: prove-useful(subject); prior 0.99
  come of age: reach-maturity(subject)
  come out in the wash: be-resolved-eventually(subject)
  come out of ONE'S shell: become-sociable(subject)
  come to a head: reach-crisis(subject)
  come to a pretty pass: reach-bad-state(subject)
  come to grief: meet-disaster(subject)
  come to grips with SOMETHING: begin-to-master(subject, SOMETHING)
  come to light: be-revealed(subject); prior 0.98
  come to mind: be-thought-of(subject); rigid
  come to terms with SOMETHING: accept(subject, SOMETHING); no-passive
  come true: be-realised(subject); prior 0.99
  come unstuck: fail(subject)
  come up roses: turn-out-well(subject)
  come up trumps: succeed-unexpectedly(subject)
  come up/out smelling of roses: emerge-untarnished(subject)
  come/go with the territory: be-inherent-drawback(subject)
  cook the books: falsify-accounts(subject)
  cool/kick ONE'S heels: be-kept-waiting(subject); no-passive
  cost an arm and a leg: be-very-expensive(subject); no-passive; rigid; prior 0.99
  cost the earth: be-very-expensive(subject); no-passive
  count ONE'S blessings: be-grateful(subject)
  count ONE'S chickens: presume-success(subject); prior 0.9; literal farmer coop
  count sheep: try-to-sleep(subject); no-passive
  cramp SOMEONE'S style: inhibit(subject, SOMEONE)
  crash and burn: fail-spectacularly(subject); no-passive
  cross ONE'S fingers: hope(subject)
  cross SOMEONE'S mind: occur-to(subject, SOMEONE); no-passive; prior 0.98
  cross swords: argue(subject); no-passive
  cross swords with SOMEONE: argue(subject, SOMEONE); no-passive
  cross the Rubicon: commit-irrevocably(subject)
  cry foul: allege-unfairness(subject); no-passive
  cry over spilt/spilled milk: regret-uselessly(subject); prior 0.98
  cry wolf: raise-false-alarm(subject); no-passive
  cry/say uncle: surrender(subject); no-passive
  curry favour: ingratiate-oneself(subject)
  curry favour with SOMEONE: ingratiate-oneself(subject, SOMEONE)
  cut a dash: look-stylish(subject); no-passive
  cut a rug: dance(subject); no-passive; rigid
  cut and run: leave-hastily(subject); no-passive
  cut both ways: have-opposite-effects(subject); no-passive
  cut corners: skimp(subject); flexible
  cut it fine: leave-little-margin(subject); no-passive
  cut loose: break-free(subject)
  cut no ice: have-little-effect(subject); no-passive
  cut ONE'S cloth: live-within-means(subject)
  cut ONE'S coat according to ONE'S cloth: live-within-means(subject)
  cut ONE'S losses: abandon-failing-venture(subject)
  cut ONE'S teeth: gain-first-experience(subject); no-passive; prior 0.85; literal baby gum
  cut SOMEONE some slack: be-lenient-with(subject, SOMEONE); prior 0.98
  cut the crap: stop-talking-nonsense(subject)
  cut the Gordian knot: solve-boldly(subject)
  cut the mustard: reach-standard(subject); no-passive
  cut to the chase: come-to-point(subject); prior 0.98
