# Idioms headed by a verb, h to l. Meanings are model-written.
idioms:
  hack it: cope(subject); no-passive; rigid
  hang by a thread: be-in-peril(subject)
  hang fire: delay(subject); no-passive
  hang ONE'S head: be-ashamed(subject); no-passive; prior 0.8
  hang tough: stay-resolute(subject)
  hate SOMEONE'S guts: detest(subject, SOMEONE); no-passive
  have a ball: enjoy-oneself(subject); no-passive
  have a bash: try(subject); no-passive
  have a bee in ONE'S bonnet: be-obsessed(subject); no-passive; prior 0.99
  have a bone to pick: hold-grievance(subject); no-passive; prior 0.98
  have a bun in the oven: be-pregnant(subject); no-passive
  have a chip on ONE'S shoulder: be-resentful(subject); no-passive; prior 0.98
  have a cow: become-upset(subject); no-passive; rigid
  have a few: drink-much(subject); no-passive
  have a field day: exploit-gleefully(subject); no-passive; prior 0.9; literal school pupil
  have a finger in every pie: meddle-widely(subject); no-passive; prior 0.99
  have a foot in both camps: belong-to-rival-sides(subject); no-passive
  have a heart: be-merciful(subject); no-passive
  have a screw loose: be-crazy(subject); no-passive
  have a soft spot for SOMEONE: be-fond-of(subject, SOMEONE); no-passive; prior 0.99
  have a sweet tooth: like-sugary-food(subject); no-passive; prior 0.99
  have a tiger by the tail: face-uncontrollable-task(subject); no-passive
  have an axe/ax to grind: pursue-private-motive(subject); no-passive; prior 0.97
  have an eye for SOMETHING: be-good-judge-of(subject, SOMETHING); no-passive
  have been around: be-experienced(subject)
  have butterflies in ONE'S stomach: be-nervous(subject); no-passive; prior 0.99
  have it both ways: enjoy-incompatible-benefits(subject); no-passive; rigid
  have it easy: live-comfortably(subject); no-passive
  have kittens: panic(subject); no-passive; rigid
  have no truck with SOMETHING: refuse-to-deal-with(subject, SOMETHING); no-passive
  have ONE'S cake and eat it: enjoy-incompatible-benefits(subject); no-passive
  have ONE'S hands full: be-busy(subject); no-passive; prior 0.85; literal bag carry parcel
  have ONE'S head in the clouds: daydream(subject); no-passive; prior 0.98
  have ONE'S work cut out: face-hard-task(subject); no-passive
  have other/bigger fish to fry: be-otherwise-occupied(subject); no-passive
  have second thoughts: doubt-decision(subject); no-passive; prior 0.99
  have SOMEONE by the short and curlies: hold-at-mercy(subject, SOMEONE); no-passive
  have SOMEONE on toast: hold-at-mercy(subject, SOMEONE); no-passive
  have SOMEONE'S guts for garters: punish-severely(subject, SOMEONE); no-passive
  have SOMEONE'S number: see-through(subject, SOMEONE); no-passive
  have the hots for SOMEONE: desire(subject, SOMEONE); no-passive
  have the last laugh: be-vindicated(subject); no-passive
  have the upper hand: dominate(subject); no-passive; prior 0.99
  have words: quarrel(subject); no-passive
  have words with SOMEONE: quarrel(subject, SOMEONE); no-passive
  head for the hills: flee(subject)
  head south: decline(subject)
  hear things: imagine-sounds(subject); no-passive; rigid
  hit a nerve: raise-sensitive-point(subject); flexible
  hit a/the wall: reach-impasse(subject); no-passive; prior 0.45; literal car ball bullet crash brick; cues talk
    negotiation project progress
  hit home: have-full-impact(subject); no-passive
  hit it off: become-friends(subject); no-passive; rigid; prior 0.97
  hit the books: study(subject); no-passive; rigid; prior 0.92
  hit the bottle: drink-heavily(subject); no-passive; rigid
  hit the ceiling/roof: become-furious(subject); no-passive; rigid; literal ball balloon cork branch stone rain
  hit the ground running: start-at-full-pace(subject); no-passive
  hit the hay: go-to-bed(subject); no-passive; rigid
  hit the headlines: become-news(subject); no-passive
  hit the jackpot: win-greatly(subject)
  hit the mark: be-accurate(subject)
  hit the nail on the head: be-exactly-right(subject); literal hammer carpenter board rusty
  hit the road: depart(subject); no-passive; rigid
  hit the sack: go-to-bed(subject); no-passive; rigid; literal stick flour potato punch
  hit the skids: decline(subject); no-passive; rigid
  hit the spot: satisfy(subject); no-passive; rigid; prior 0.85
  hit/strike the right note: be-appropriate(subject)
  hold all the aces/cards: have-every-advantage(subject)
  hold court: be-centre-of-attention(subject); no-passive
  hold ONE'S breath: wait-anxiously(subject); no-passive; prior 0.6; literal water dive lung swim
  hold ONE'S horses: wait(subject); no-passive; rigid; literal rein stable groom
  hold ONE'S tongue: stay-silent(subject); no-passive
  hold SOMEONE'S hand: support(subject, SOMEONE)
  hold the fort: take-temporary-charge(subject)
  hold the line: stand-firm(subject)
  hold the purse strings: control-spending(subject)
  hold the ring: act-as-arbiter(subject)
  hold water: be-valid(subject); no-passive
  hope against hope: wish-despite-odds(subject)
  hum/hem and haw: hesitate(subject); no-passive
  hurt/harm a fly: be-at-all-violent(subject); no-passive; rigid
  jockey for position: manoeuvre-for-advantage(subject)
  join the club: share-same-plight(subject); no-passive; rigid
  judge a book by its cover: go-by-appearance(subject); prior 0.97
  jump ship: desert(subject); no-passive
  jump the gun: act-prematurely(subject)
  jump the queue: go-out-of-turn(subject)
  jump through hoops: meet-tiresome-demands(subject)
  jump to a/the conclusion: judge-hastily(subject); flexible
  jump to conclusions: judge-hastily(subject); flexible
  jump/climb on the bandwagon: join-trend(subject); flexible
  keep a low profile: avoid-attention(subject); flexible
  keep a straight face: refrain-from-laughing(subject); no-passive
  keep a/the lid on SOMETHING: restrain(subject, SOMETHING)
  keep an eye on SOMETHING: watch(subject, SOMETHING); flexible; prior 0.97
  keep an eye out: stay-watchful(subject); prior 0.97
  keep body and soul together: subsist(subject); no-passive
  keep in touch: stay-in-contact(subject); prior 0.98
  keep mum: stay-silent(subject)
  keep on trucking: persevere(subject)
  keep ONE'S chin up: stay-cheerful(subject); no-passive
  keep ONE'S cool: stay-calm(subject); no-passive; prior 0.98
  keep ONE'S eye on the ball: stay-attentive(subject); no-passive
  keep ONE'S eyes peeled/skinned: stay-watchful(subject); no-passive
  keep ONE'S fingers crossed: hope(subject)
  keep ONE'S head: stay-calm(subject); no-passive
  keep ONE'S head above water: stay-solvent(subject); no-passive
  keep ONE'S nose clean: avoid-trouble(subject); no-passive
  keep ONE'S options open: avoid-commitment(subject)
  keep ONE'S powder dry: stay-prepared(subject)
  keep ONE'S temper: stay-calm(subject); no-passive; prior 0.98
  keep ONE'S word: honour-promise(subject); prior 0.97
  keep SOMEONE in the dark: leave-uninformed(subject, SOMEONE)
  keep SOMEONE posted: inform-regularly(subject, SOMEONE)
  keep SOMETHING at bay: hold-off(subject, SOMETHING); prior 0.98
  keep SOMETHING in mind: remember(subject, SOMETHING); prior 0.98
  keep tabs on SOMETHING: monitor(subject, SOMETHING)
  keep the peace: maintain-order(subject)
  keep the wolf from the door: avert-poverty(subject)
  keep the wolves from the door: avert-poverty(subject)
  keep track of SOMETHING: follow(subject, SOMETHING); flexible; prior 0.98
  keep up appearances: pretend-all-is-well(subject)
  keep up with the Joneses: rival-neighbours(subject)
  kick against the pricks: resist-in-vain(subject)
  kick ass: dominate(subject); no-passive
  kick over the traces: rebel(subject)
  kick the bucket: die(subject); no-passive; rigid; literal water milk yard pond mop metal plastic empty
  kick the habit: quit-addiction(subject); flexible
  kick up a fuss: protest-loudly(subject); flexible
  kick up a stink: protest-loudly(subject); flexible
  kick up ONE'S heels: enjoy-oneself(subject); no-passive
  kill the goose that lays the golden egg: destroy-source-of-wealth(subject)
  kill the goose that lays the golden eggs: destroy-source-of-wealth(subject)
  kill time: occupy-wait(subject); prior 0.98
  kill two birds with one stone: achieve-double-aim(subject)
  kiss and make up: reconcile(subject); no-passive
  knock it off: stop(subject); no-passive; rigid
  knock SOMEONE'S block off: hit-hard(subject, SOMEONE)
  knock SOMEONE'S socks off: amaze(subject, SOMEONE)
  know no bounds: be-unlimited(subject); no-passive
  know the ropes: be-experienced(subject); no-passive
  know the score: understand-situation(subject); no-passive
  laugh all the way to the bank: profit-easily(subject)
  laugh like a drain: guffaw(subject)
  lay a finger on SOMEONE: harm(subject, SOMEONE)
  lay an egg: flop(subject)
  lay down the law: dictate(subject)
  lay eyes on SOMETHING: see(subject, SOMETHING); no-passive
  lay odds: bet(subject)
  lead SOMEONE up/down the garden path: mislead(subject, SOMEONE)
  learn the ropes: gain-experience(subject); prior 0.98
  leave no stone unturned: search-exhaustively(subject)
  leave SOMEONE holding the baby/bag: burden-with-responsibility(subject, SOMEONE)
  leave SOMEONE in the lurch: abandon(subject, SOMEONE)
  leave well alone: refrain-from-meddling(subject); no-passive
  leave well enough alone: refrain-from-meddling(subject); no-passive
  lend a hand: help(subject)
  lend an ear: listen(subject); flexible
  lend SOMEONE a hand: help(subject, SOMEONE)
  lend SOMEONE ONE'S ears/ear: listen-to(subject, SOMEONE)
  let bygones be bygones: forgive-the-past(subject); no-passive
  let ONE'S hair down: relax(subject); no-passive
  let sleeping dogs lie: avoid-old-troubles(subject); no-passive
  let SOMEONE down gently: disappoint-tactfully(subject, SOMEONE)
  let SOMEONE off the hook: excuse(subject, SOMEONE); prior 0.96; literal fish
  let the cat out of the bag: reveal-secret(subject); literal vet kitten paw scratch
  let the genie out of the bottle: unleash-the-irreversible(subject)
  lick SOMEONE'S boots: fawn-on(subject, SOMEONE)
  lie low: hide(subject)
  lie through ONE'S teeth: deceive-brazenly(subject)
  lift a finger: make-least-effort(subject); no-passive
  live a lie: conceal-true-self(subject); no-passive
  live and learn: gain-from-experience(subject); no-passive
  live from hand to mouth: barely-subsist(subject); prior 0.99
  live in sin: cohabit-unmarried(subject)
  live it up: enjoy-luxury(subject); no-passive; rigid
  lock horns: clash(subject); no-passive
  lock horns with SOMEONE: clash(subject, SOMEONE); no-passive
  look on the bright side: be-optimistic(subject)
  look the other way: ignore-wrongdoing(subject); no-passive
  look the part: appear-suitable(subject); no-passive
  lose face: be-humiliated(subject)
  lose ground: decline(subject); prior 0.93
  lose heart: be-discouraged(subject); no-passive
  lose ONE'S cool: get-angry(subject); no-passive; prior 0.98
  lose ONE'S head: panic(subject); no-passive
  lose ONE'S marbles: go-mad(subject); no-passive
  lose ONE'S mind: go-mad(subject); no-passive; prior 0.98
  lose ONE'S nerve: become-afraid(subject); no-passive; prior 0.98
  lose ONE'S shirt: be-ruined(subject); no-passive
  lose ONE'S temper: get-angry(subject); prior 0.99
  lose ONE'S way: get-lost(subject); no-passive
  lose sight of SOMETHING: forget(subject, SOMETHING); prior 0.75; literal crowd fog distance ship horizon
  lose the plot: become-irrational(subject); no-passive
  lose touch: cease-contact(subject); prior 0.95
  lose track of SOMETHING: cease-to-follow(subject, SOMETHING); flexible; prior 0.98
