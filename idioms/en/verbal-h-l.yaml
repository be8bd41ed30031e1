# Idioms headed by a verb, h to l. Meanings are model-written.
idioms:
  hack it: cope(subject); no-passive; rigid
  hang by a thread: be-in-peril(subject)
  hang fire: delay(subject); no-passive
  hang tough: stay-resolute(subject)
  hate SOMEONE'S guts: detest(subject, SOMEONE); no-passive
  have a ball: enjoy-oneself(subject); no-passive
  have a bash: try(subject); no-passive
  have a bun in the oven: be-pregnant(subject); no-passive
  have a cow: become-upset(subject); no-passive; rigid
  have a few: drink-much(subject); no-passive
  have a foot in both camps: belong-to-rival-sides(subject); no-passive
  have a heart: be-merciful(subject); no-passive
  have a screw loose: be-crazy(subject); no-passive
  have a tiger by the tail: face-uncontrollable-task(subject); no-passive
  have an eye for SOMETHING: be-good-judge-of(subject, SOMETHING); no-passive
  have been around: be-experienced(subject)
  have it both ways: enjoy-incompatible-benefits(subject); no-passive; rigid
  have it easy: live-comfortably(subject); no-passive
  have kittens: panic(subject); no-passive; rigid
  have no truck with SOMETHING: refuse-to-deal-with(subject, SOMETHING); no-passive
  have ONE'S cake and eat it: enjoy-incompatible-benefits(subject); no-passive
  have ONE'S work cut out: face-hard-task(subject); no-passive
  have other/bigger fish to fry: be-otherwise-occupied(subject); no-passive
  have SOMEONE by the short and curlies: hold-at-mercy(subject, SOMEONE); no-passive
  have SOMEONE on toast: hold-at-mercy(subject, SOMEONE); no-passive
  have SOMEONE'S guts for garters: punish-severely(subject, SOMEONE); no-passive
  have SOMEONE'S number: see-through(subject, SOMEONE); no-passive
  have the hots for SOMEONE: desire(subject, SOMEONE); no-passive
  have the last laugh: be-vindicated(subject); no-passive
  have words: quarrel(subject); no-passive
  have words with SOMEONE: quarrel(subject, SOMEONE); no-passive
  head for the hills: flee(subject)
  head south: decline(subject)
  hear things: imagine-sounds(subject); no-passive; rigid
  hit a nerve: raise-sensitive-point(subject); flexible
  hit home: have-full-impact(subject); no-passive
  hit the bottle: drink-heavily(subject); no-passive; rigid
  hit the ceiling/roof: become-furious(subject); no-passive; rigid
  hit the ground running: start-at-full-pace(subject); no-passive
  hit the hay: go-to-bed(subject); no-passive; rigid
  hit the headlines: become-news(subject); no-passive
  hit the jackpot: win-greatly(subject)
  hit the mark: be-accurate(subject)
  hit the nail on the head: be-exactly-right(subject)
  hit the road: depart(subject); no-passive; rigid
  hit the sack: go-to-bed(subject); no-passive; rigid
  hit the skids: decline(subject); no-passive; rigid
  hit/strike the right note: be-appropriate(subject)
  hold all the aces/cards: have-every-advantage(subject)
  hold court: be-centre-of-attention(subject); no-passive
  hold ONE'S horses: wait(subject); no-passive; rigid
  hold ONE'S tongue: stay-silent(subject); no-passive
  hold SOMEONE'S hand: support(subject, SOMEONE)
  hold the fort: take-temporary-charge(subject)
  hold the line: stand-firm(subject)
  hold the purse strings: control-spending(subject)
  hold the ring: act-as-arbiter(subject)
  hold water: be-valid(subject); no-passive
  hope against hope: wish-despite-odds(subject)
  hum/hem and haw: hesitate(subject); no-passive
  hurt/harm a fly: do-least-harm(subject); no-passive; rigid
  jockey for position: manoeuvre-for-advantage(subject)
  join the club: share-same-plight(subject); no-passive; rigid
  jump ship: desert(subject); no-passive
  jump the gun: act-prematurely(subject)
  jump the queue: go-out-of-turn(subject)
  jump through hoops: meet-tiresome-demands(subject)
  jump to conclusions: judge-hastily(subject); flexible
  jump/climb on the bandwagon: join-trend(subject); flexible
  keep a low profile: avoid-attention(subject); flexible
  keep a straight face: refrain-from-laughing(subject); no-passive
  keep a/the lid on SOMETHING: restrain(subject, SOMETHING)
  keep body and soul together: subsist(subject); no-passive
  keep mum: stay-silent(subject)
  keep on trucking: persevere(subject)
  keep ONE'S chin up: stay-cheerful(subject); no-passive
  keep ONE'S eye on the ball: stay-attentive(subject); no-passive
  keep ONE'S eyes peeled/skinned: stay-watchful(subject); no-passive
  keep ONE'S fingers crossed: hope(subject)
  keep ONE'S head: stay-calm(subject); no-passive
  keep ONE'S head above water: stay-solvent(subject); no-passive
  keep ONE'S nose clean: avoid-trouble(subject); no-passive
  keep ONE'S options open: avoid-commitment(subject)
  keep ONE'S powder dry: stay-prepared(subject)
  keep SOMEONE in the dark: leave-uninformed(subject, SOMEONE)
  keep SOMEONE posted: inform-regularly(subject, SOMEONE)
  keep tabs on SOMETHING: monitor(subject, SOMETHING)
  keep the peace: maintain-order(subject)
  keep the wolf from the door: avert-poverty(subject)
  keep up appearances: pretend-all-is-well(subject)
  keep up with the Joneses: rival-neighbours(subject)
  kick against the pricks: resist-in-vain(subject)
  kick ass: dominate(subject); no-passive
  kick over the traces: rebel(subject)
  kick the bucket: die(subject); no-passive; rigid
  kick the habit: quit-addiction(subject); flexible
  kick up a fuss: protest-loudly(subject); flexible
  kick up a stink: protest-loudly(subject); flexible
  kick up ONE'S heels: enjoy-oneself(subject); no-passive
  kill the goose that lays the golden egg: destroy-source-of-wealth(subject)
  kill the goose that lays the golden eggs: destroy-source-of-wealth(subject)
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
  leave no stone unturned: search-exhaustively(subject)
  leave SOMEONE holding the baby/bag: burden-with-responsibility(subject, SOMEONE)
  leave SOMEONE in the lurch: abandon(subject, SOMEONE)
  leave well alone: refrain-from-meddling(subject); no-passive
  leave well enough alone: refrain-from-meddling(subject); no-passive
  lend a hand: help(subject)
  lend an ear: listen(subject); flexible
  lend SOMEONE a hand: help(subject, SOMEONE)
  let bygones be bygones: forgive-the-past(subject); no-passive
  let ONE'S hair down: relax(subject); no-passive
  let sleeping dogs lie: avoid-old-troubles(subject); no-passive
  let SOMEONE down gently: disappoint-tactfully(subject, SOMEONE)
  let the cat out of the bag: reveal-secret(subject)
  let the genie out of the bottle: unleash-the-irreversible(subject)
  lick SOMEONE'S boots: fawn-on(subject, SOMEONE)
  lie low: hide(subject)
  lie through ONE'S teeth: deceive-brazenly(subject)
  lift a finger: make-least-effort(subject); no-passive
  live a lie: conceal-true-self(subject); no-passive
  live and learn: gain-from-experience(subject); no-passive
  live in sin: cohabit-unmarried(subject)
  live it up: enjoy-luxury(subject); no-passive; rigid
  lock horns: clash(subject); no-passive
  lock horns with SOMEONE: clash(subject, SOMEONE); no-passive
  look on the bright side: be-optimistic(subject)
  look the other way: ignore-wrongdoing(subject); no-passive
  look the part: appear-suitable(subject); no-passive
  lose face: be-humiliated(subject)
  lose heart: be-discouraged(subject); no-passive
  lose ONE'S head: panic(subject); no-passive
  lose ONE'S marbles: go-mad(subject); no-passive
  lose ONE'S shirt: be-ruined(subject); no-passive
  lose the plot: become-irrational(subject); no-passive
