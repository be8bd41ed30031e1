# Canned phrases, which neither inflect nor admit other words. Meanings are model-written.
idioms:
  a blessing in disguise: hidden-benefit; fixed; prior 0.99
  a dime a dozen: commonplace(subject); fixed; prior 0.98
  a little bird tells me: I-heard-privately; fixed
  a little bird told me: I-heard-privately; fixed
  a penny for your thoughts: what-are-you-thinking; fixed
  a piece of cake: very-easy; fixed; prior 0.65; literal eat chocolate slice tea plate; cues exam test job easy
  a pretty penny: large-sum; fixed
  a storm in a teacup: needless-fuss; fixed; prior 0.99
  above board: honest(subject); fixed
  actions speak louder than words: deeds-count-most; fixed; prior 0.99
  alive and kicking: thriving(subject); fixed
  all along: from-the-start; fixed
  all and sundry: everyone; fixed
  all dressed up and nowhere to go: prepared-in-vain(subject); fixed
  all dressed up with nowhere to go: prepared-in-vain(subject); fixed
  all in a day's work: routine; fixed
  all of a sudden: abruptly; fixed; prior 0.99
  all over bar the shouting: virtually-decided(subject); fixed
  all over the map: widely-varying; fixed
  all over the place: everywhere-in-disorder; fixed
  all over the shop: everywhere-in-disorder; fixed
  all over the show: everywhere-in-disorder; fixed
  all the rage: fashionable(subject); fixed
  all things being equal: if-nothing-else-differs; fixed
  all wet: mistaken(subject); fixed
  along about: approximately; fixed
  an Englishman's home is his castle: dwellings-are-private; fixed
  and all that jazz: and-so-on; fixed
  and then some: and-even-more; fixed
  any port in a storm: any-help-will-do; fixed
  apples and oranges: incomparable-things; fixed
  armed to the teeth: heavily-equipped(subject); fixed
  as good as new: fully-restored(subject); fixed
  as luck would have it: by-chance; fixed
  as the crow flies: in-straight-line; fixed
  asleep at the wheel: inattentive(subject); fixed
  at a loss for words: speechless(subject); fixed
  at daggers drawn: hostile(subject); fixed
  at full tilt: at-top-speed; fixed
  at sixes and sevens: in-disarray(subject); fixed
  at the drop of a hat: without-hesitation; fixed
  at the eleventh hour: at-last-moment; fixed; prior 0.97
  at the end of the day: ultimately; fixed
  away with the fairies: daydreaming(subject); fixed
  bag and baggage: with-all-belongings; fixed
  bang to rights: caught-with-proof; fixed
  bar none: without-exception; fixed
  be my guest: go-ahead; fixed
  beer and skittles: pure-enjoyment; fixed
  before you can say Jack Robinson: very-quickly; fixed
  before you could say Jack Robinson: very-quickly; fixed
  beggars can't be choosers: the-needy-must-accept; fixed
  bells and whistles: extra-features; fixed
  belt and braces: doubly-safe; fixed
  better late than never: delay-beats-omission; fixed
  better safe than sorry: caution-is-wiser; fixed
  better the devil you know: familiar-evil-is-preferable; fixed
  between a rock and a hard place: facing-bad-choices(subject); fixed
  between the devil and the deep blue sea: facing-bad-choices(subject); fixed
  betwixt and between: intermediate; fixed
  birds of a feather: similar-people; fixed
  bits and bobs: small-items; fixed
  black and blue: bruised(subject); fixed
  blood and guts: graphic-violence; fixed
  blood and thunder: melodrama; fixed
  blood is thicker than water: family-comes-first; fixed
  Bob's your uncle: and-it-is-done; fixed
  born and bred: native(subject); fixed
  boys will be boys: male-mischief-is-expected; fixed
  bread and circuses: popular-distractions; fixed
  break a leg: good-luck; fixed; prior 0.4; literal fall hospital ski accident bone; cues stage audition show tonight
  bright and early: soon-after-dawn; fixed
  broad in the beam: wide-hipped(subject); fixed
  bugger all: nothing; fixed
  bums on seats: paying-audience; fixed
  by a long chalk: by-far; fixed
  by a long shot: by-far; fixed
  by and large: generally; fixed
  by any stretch of the imagination: not-conceivably; fixed
  by heart: from-memory; fixed
  by hook or by crook: by-any-means; fixed
  by hook or crook: by-any-means; fixed
  by leaps and bounds: rapidly; fixed
  by no stretch of the imagination: not-conceivably; fixed
  by the by: incidentally; fixed
  by the bye: incidentally; fixed
  by the same token: likewise; fixed
  by the way: incidentally; fixed; prior 0.85
  cap in hand: humbly; fixed
  carrot and stick: reward-and-threat; fixed
  carrots and sticks: rewards-and-threats; fixed
  chapter and verse: exact-details; fixed
  cheek by jowl: close-together; fixed
  clean as a whistle: spotless(subject); fixed
  clear as mud: obscure(subject); fixed
  close but no cigar: nearly-successful; fixed
  close, but no cigar: nearly-successful; fixed
  coals to Newcastle: superfluous-supply; fixed
  come hell or high water: whatever-happens; fixed
  come rain or shine: whatever-happens; fixed
  come to think of it: on-reflection; fixed
  could eat a horse: be-very-hungry; fixed
  cross my heart: I-promise; fixed
  cruising for a bruising: inviting-trouble(subject); fixed
  crystal clear: perfectly-plain(subject); fixed
  curiosity killed the cat: prying-is-dangerous; fixed
  cut and dried: settled(subject); fixed
  cut and thrust: lively-debate; fixed
  cut from the same cloth: alike(subject); fixed
  day in and day out: continually; fixed
  day in day out: continually; fixed
  day in, day out: continually; fixed
  dead and buried: finished(subject); fixed
  dead in the water: stalled(subject); fixed
  dead meat: doomed(subject); fixed
  dead men's shoes: posts-vacated-by-death; fixed
  dead to the world: fast-asleep(subject); fixed
  different strokes for different folks: tastes-vary; fixed
  discretion is the better part of valour: caution-beats-rashness; fixed
  discretion was the better part of valour: caution-beats-rashness; fixed
  dog eat dog: ruthlessly-competitive; fixed
  dog in the manger: spiteful-withholder; fixed
  dog tired: exhausted(subject); fixed
  don't give up the day job: you-lack-talent-for-this; fixed
  don't hold your breath: do-not-expect-it-soon; fixed
  don't know they're born: have-easy-life; fixed
  don't know you're born: have-easy-life; fixed
  doom and gloom: pessimism; fixed
  down and dirty: unscrupulous; fixed
  down and out: destitute(subject); fixed
  down at heel: shabby(subject); fixed
  down in the dumps: depressed(subject); fixed
  down in the mouth: dejected(subject); fixed
  down the hatch: drink-up; fixed
  down to earth: practical(subject); fixed; prior 0.75; literal fall rocket parachute
  dressed to kill: strikingly-clothed(subject); fixed
  dressed to the nines: elegantly-clothed(subject); fixed
  dressed up to the nines: elegantly-clothed(subject); fixed
  drunk as a lord: very-intoxicated(subject); fixed
  dry as dust: dull(subject); fixed
  dyed in the wool: inveterate; fixed
  easier said than done: hard-to-do(subject); fixed
  easy as falling off a log: very-simple(subject); fixed
  easy as pie: very-simple(subject); fixed
  easy does it: go-gently; fixed
  economical with the truth: misleading(subject); fixed
  every last: absolutely-all; fixed
  every man for himself: nobody-helps-others; fixed
  every man jack: everyone; fixed
  every nook and cranny: all-places; fixed
  every now and again: occasionally; fixed; prior 0.99
  every now and then: occasionally; fixed; prior 0.99
  every trick in the book: all-possible-means; fixed
  every which way: in-all-directions; fixed
  everything but the kitchen sink: almost-all-things; fixed
  everything except the kitchen sink: almost-all-things; fixed
  eyeball to eyeball: in-close-confrontation; fixed
  face to face: in-person; fixed
  fair and square: honestly; fixed
  famous last words: overconfident-remark; fixed
  far and away: by-a-wide-margin; fixed
  fast and furious: frantic(subject); fixed
  feast or famine: excess-or-lack; fixed
  few and far between: rare(subject); fixed
  first among equals: leading-peer; fixed
  first and foremost: above-all; fixed; prior 0.99
  first off: to-begin-with; fixed
  first up: to-begin-with; fixed
  fit as a fiddle: very-healthy(subject); fixed
  fit to be tied: furious(subject); fixed
  flat as a pancake: completely-level(subject); fixed
  for africa: in-abundance; fixed
  for crying out loud: how-exasperating; fixed
  for donkey's years: for-very-long; fixed
  for good measure: in-addition; fixed
  for keeps: permanently; fixed
  for my money: in-my-opinion; fixed
  for the hell of it: for-fun; fixed
  for the time being: temporarily; fixed
  free and easy: relaxed(subject); fixed
  from A to Z: completely; fixed
  from cradle to grave: throughout-life; fixed
  from pillar to post: hither-and-thither; fixed
  from rags to riches: from-poverty-to-wealth; fixed
  from scratch: from-the-beginning; fixed
  from the cradle to the grave: throughout-life; fixed
  from the word go: from-the-start; fixed
  full of beans: lively(subject); fixed
  full of the joys of spring: cheerful(subject); fixed
  full speed ahead: with-all-energy; fixed
  full steam ahead: with-all-energy; fixed
  full tilt: at-top-speed; fixed
  fun and games: frivolity; fixed
  game on: contest-begins; fixed
  give and take: mutual-concession; fixed
  gone with the wind: vanished(subject); fixed
  good as new: fully-restored(subject); fixed
  good riddance: welcome-departure; fixed
  great minds think alike: we-had-the-same-idea; fixed
  green with envy: very-jealous(subject); fixed
  hair of the dog: drink-for-hangover; fixed
  hammer and tongs: vigorously; fixed
  hand in glove: in-close-collusion; fixed
  hand to mouth: in-bare-subsistence; fixed
  hands down: easily; fixed
  hard as nails: very-tough(subject); fixed
  hard cheese: bad-luck; fixed
  head over heels: utterly; fixed
  heart and soul: wholly; fixed
  heart to heart: intimate-talk; fixed
  hell for leather: at-top-speed; fixed
  high and dry: stranded(subject); fixed
  high and low: everywhere; fixed
  high and mighty: arrogant(subject); fixed
  high as a kite: intoxicated(subject); fixed
  hit and miss: haphazard(subject); fixed
  hit or miss: haphazard(subject); fixed
  holy of holies: most-sacred-place; fixed
  home and dry: sure-of-success(subject); fixed
  hook, line and sinker: completely; fixed; prior 0.99
  horses for courses: each-suits-different-tasks; fixed
  hot and bothered: flustered(subject); fixed
  hot and heavy: passionate; fixed
  hot under the collar: angry(subject); fixed
  how's tricks: how-are-you; fixed
  if push comes to shove: in-the-last-resort; fixed
  in apple pie order: very-tidy(subject); fixed
  in apple-pie order: very-tidy(subject); fixed
  in black and white: in-writing; fixed
  in cahoots: colluding(subject); fixed
  in for a penny, in for a pound: commit-fully-once-begun; fixed
  in high dudgeon: indignantly; fixed
  in leaps and bounds: rapidly; fixed
  in my book: in-my-opinion; fixed
  in no uncertain terms: emphatically; fixed
  in one ear and out of the other: heard-but-ignored; fixed
  in one ear and out the other: heard-but-ignored; fixed
  in spades: abundantly; fixed
  in the altogether: naked(subject); fixed
  in the blink of an eye: instantly; fixed
  in the lap of luxury: amid-great-comfort; fixed
  in the nick of time: just-soon-enough; fixed
  in the wink of an eye: instantly; fixed
  in this day and age: nowadays; fixed
  in two shakes: very-soon; fixed
  in your dreams: that-will-not-happen; fixed
  in your face: aggressively-bold; fixed
  ins and outs: details; fixed; prior 0.99
  it never rains but it pours: troubles-come-together; fixed
  jam tomorrow: ever-deferred-reward; fixed
  Jekyll and Hyde: split-personality; fixed
  jobs for the boys: cronyism; fixed
  joined at the hip: inseparable(subject); fixed
  keen as mustard: very-eager(subject); fixed
  kicking and screaming: most-unwillingly; fixed
  kiss and tell: revealing-love-affairs; fixed
  kith and kin: friends-and-family; fixed
  land of Nod: sleep; fixed
  larger than life: flamboyant(subject); fixed
  last but not least: finally; fixed; prior 0.99
  left and right: everywhere; fixed
  let's be having you: come-along; fixed
  life and limb: physical-safety; fixed
  like a bat out of hell: very-fast; fixed
  like a bear with a sore head: irritable(subject); fixed
  like clockwork: with-regularity; fixed
  like father like son: children-resemble-parents; fixed
  like father, like son: children-resemble-parents; fixed
  like the clappers: very-fast; fixed
  live and let live: be-tolerant; fixed
  lock, stock and barrel: entirely; fixed; prior 0.99
  look before you leap: consider-risks-first; fixed
  make or break: decisive; fixed
  man and boy: lifelong; fixed
  many moons ago: long-before-now; fixed
  meat and potatoes: basics; fixed
  mind over matter: willpower; fixed
  more's the pity: unfortunately; fixed
  much of a muchness: very-similar(subject); fixed
  mum's the word: keep-it-secret; fixed
  my bad: I-apologise; fixed
  my foot: nonsense; fixed
  neck and neck: level(subject); fixed
  neither fish nor fowl: unclassifiable(subject); fixed
  neither here nor there: irrelevant(subject); fixed
  never say die: do-not-give-up; fixed
  never the twain shall meet: they-are-irreconcilable; fixed
  never you mind: it-is-not-your-concern; fixed
  nice as pie: very-pleasant(subject); fixed
  night and day: continuously; fixed
  nine times out of ten: usually; fixed
  nip and tuck: closely-contested; fixed
  no can do: I-cannot; fixed
  no dice: request-refused; fixed
  no great shakes: mediocre(subject); fixed
  no holds barred: without-restraint; fixed
  no laughing matter: serious-affair; fixed
  no man's land: unclaimed-area; fixed
  no peace for the wicked: work-never-ends; fixed
  no questions asked: without-inquiry; fixed
  no rest for the wicked: work-never-ends; fixed
  no smoke without fire: rumours-have-causes; fixed
  no strings attached: unconditionally; fixed
  no sweat: easily-done; fixed
  no time like the present: act-now; fixed
  no two ways about it: undoubtedly; fixed
  not a pretty sight: ugly(subject); fixed
  not all there: mentally-lacking(subject); fixed
  not cricket: unfair(subject); fixed
  not just a pretty face: also-intelligent(subject); fixed
  not know you are born: have-easy-life; fixed
  not much cop: mediocre(subject); fixed
  not on your life: certainly-not; fixed
  not to be sneezed at: worth-having(subject); fixed
  not to be sniffed at: worth-having(subject); fixed
  not to put too fine a point on it: frankly; fixed
  nothing doing: certainly-not; fixed
  nothing to it: very-easy; fixed
  nothing to write home about: unremarkable(subject); fixed
  now or never: at-last-chance; fixed
  nudge nudge wink wink: innuendo-intended; fixed
  nudge, nudge, wink, wink: innuendo-intended; fixed
  nuts and bolts: practical-details; fixed
  odds and ends: small-items; fixed
  off and on: intermittently; fixed
  off and running: under-way(subject); fixed
  oil and water: incompatible-things; fixed
  old as the hills: ancient(subject); fixed
  old hat: outdated(subject); fixed
  on and off: intermittently; fixed
  on cloud nine: elated(subject); fixed
  on second thought: after-reconsidering; fixed; prior 0.99
  on second thoughts: after-reconsidering; fixed; prior 0.99
  on tenterhooks: in-suspense(subject); fixed
  on the face of it: apparently; fixed
  on the lam: fleeing(subject); fixed
  on the other hand: by-contrast; fixed; prior 0.98
  on the spur of the moment: impulsively; fixed
  on the up and up: improving-or-honest(subject); fixed
  once and for all: definitively; fixed
  once bitten twice shy: hurt-teaches-caution; fixed
  once bitten, twice shy: hurt-teaches-caution; fixed
  once in a blue moon: very-rarely; fixed
  once in a while: occasionally; fixed
  one and the same: identical; fixed
  one for the road: final-drink; fixed
  one good turn deserves another: favours-should-be-returned; fixed
  one of those days: time-of-mishaps; fixed
  one of those things: unavoidable-mishap; fixed
  one over the eight: too-much-drink; fixed
  only time will tell: outcome-will-emerge; fixed
  other things being equal: if-nothing-else-differs; fixed
  out and about: active-outdoors(subject); fixed
  out cold: unconscious(subject); fixed
  out of kilter: unbalanced(subject); fixed
  out of sight out of mind: the-absent-are-forgotten; fixed
  out of sight, out of mind: the-absent-are-forgotten; fixed
  over my dead body: never-with-my-consent; fixed
  par for the course: typical(subject); fixed
  part and parcel: essential-element; fixed; prior 0.99
  peaches and cream: smooth-and-pleasant; fixed
  peed off: annoyed(subject); fixed
  penny for your thoughts: what-are-you-thinking; fixed
  perish the thought: may-it-not-happen; fixed
  pie in the sky: vain-hope; fixed
  pigs can fly: that-is-implausible; fixed
  pigs might fly: that-is-implausible; fixed
  piping hot: very-warm(subject); fixed
  plain as a pikestaff: obvious(subject); fixed
  pleased as punch: delighted(subject); fixed
  poacher turned gamekeeper: offender-become-enforcer; fixed
  poor as a church mouse: penniless(subject); fixed
  poor little rich girl: unhappy-heiress; fixed
  present company excepted: excluding-those-here; fixed
  pros and cons: arguments-either-way; fixed; prior 0.99
  public enemy number one: chief-menace; fixed
  pure and simple: nothing-else; fixed
  put up or shut up: prove-it-or-be-quiet; fixed
  quick as a flash: instantly; fixed
  rags to riches: poverty-to-wealth; fixed
  rain or shine: whatever-happens; fixed
  rank and file: ordinary-members; fixed
  rhyme nor reason: sense; fixed
  rhyme or reason: sense; fixed
  right as rain: perfectly-well(subject); fixed
  rock bottom: lowest-level; fixed
  rough and ready: crude-but-usable(subject); fixed
  rough and tumble: boisterous-struggle; fixed
  rough around the edges: unpolished(subject); fixed
  safe and sound: unharmed(subject); fixed; prior 0.99
  safe as houses: very-secure(subject); fixed
  same difference: it-is-equivalent; fixed
  saved by the bell: rescued-just-in-time(subject); fixed
  seeing is believing: only-sight-convinces; fixed
  share and share alike: divide-equally; fixed
  short and sweet: pleasantly-brief(subject); fixed
  sick and tired: fed-up(subject); fixed
  sick as a parrot: very-disappointed(subject); fixed
  sick to death: fed-up(subject); fixed
  silence is golden: saying-nothing-is-best; fixed
  silent as the grave: utterly-quiet(subject); fixed
  six feet under: buried(subject); fixed
  six foot under: buried(subject); fixed
  six of the best: caning; fixed
  slap and tickle: amorous-play; fixed
  sleight of hand: skilful-trickery; fixed
  smoke and mirrors: deception; fixed
  snug as a bug: very-cosy(subject); fixed
  snug as a bug in a rug: very-cosy(subject); fixed
  so far so good: satisfactory-until-now; fixed; prior 0.99
  something nasty in the woodshed: shocking-secret; fixed
  song and dance: fuss; fixed
  sooner or later: eventually; fixed; prior 0.99
  spare the rod and spoil the child: leniency-harms-the-young; fixed
  speak of the devil: here-comes-that-person; fixed
  spick and span: very-clean(subject); fixed; prior 0.99
  spot on: exactly-right(subject); fixed
  squeaky clean: beyond-reproach(subject); fixed
  stand up and be counted: declare-position; fixed
  state of the art: most-advanced; fixed
  still waters run deep: the-quiet-hide-much; fixed
  straight from the shoulder: frankly; fixed
  streets ahead: far-superior(subject); fixed
  stubborn as a mule: very-obstinate(subject); fixed
  sure as eggs: certainly; fixed
  sure as eggs is eggs: certainly; fixed
  sweetness and light: pleasantness; fixed
  swings and roundabouts: gains-offsetting-losses; fixed
  take it from me: believe-me; fixed
  take it or leave it: offer-is-final; fixed
  talk of the devil: here-comes-that-person; fixed
  ten a penny: commonplace(subject); fixed
  that makes two of us: I-feel-the-same; fixed
  the ayes have it: motion-is-carried; fixed
  the bee's knees: the-best; fixed
  the best of both worlds: combined-advantages; fixed; prior 0.99
  the biter bit: wrongdoer-paid-back; fixed
  the buck stops here: responsibility-is-mine; fixed
  the more the merrier: extra-people-are-welcome; fixed
  the rest is history: sequel-is-known; fixed
  the whole shooting match: everything; fixed
  the world and his wife: everyone; fixed
  them's the breaks: such-is-life; fixed
  there's no such thing as a free lunch: everything-has-a-cost; fixed
  there's the rub: that-is-the-difficulty; fixed
  thick and fast: in-rapid-succession; fixed
  thick as thieves: very-friendly(subject); fixed
  thin as a rake: very-skinny(subject); fixed
  third time lucky: success-after-two-failures; fixed
  through thick and thin: whatever-happens; fixed
  till the cows come home: indefinitely; fixed
  tired and emotional: drunk(subject); fixed
  tit for tat: retaliation; fixed
  to a nicety: precisely; fixed
  to a T: exactly; fixed
  to a tee: exactly; fixed
  to a turn: perfectly; fixed
  to all intents and purposes: effectively; fixed
  to beat the band: vigorously; fixed
  to boot: in-addition; fixed
  to die for: wonderful; fixed
  to say the least: at-minimum; fixed
  to the max: fully; fixed
  to the nth degree: extremely; fixed
  tongue in cheek: ironic; fixed
  too clever by half: annoyingly-smart(subject); fixed
  too many chiefs and not enough Indians: excess-of-managers; fixed
  too many cooks spoil the broth: excess-helpers-do-harm; fixed
  touch and go: uncertain(subject); fixed
  touch wood: may-luck-hold; fixed
  tough as old boots: very-hardy(subject); fixed
  tough titty: bad-luck; fixed
  town and gown: locals-and-academics; fixed
  tried and tested: proven; fixed
  tried and true: proven; fixed
  true blue: staunchly-loyal; fixed
  true to form: as-expected; fixed
  two a penny: commonplace(subject); fixed
  two heads are better than one: shared-thinking-helps; fixed
  under lock and key: securely-confined; fixed
  until the cows come home: indefinitely; fixed
  up against it: in-difficulty(subject); fixed
  up and running: operating(subject); fixed
  up for grabs: available(subject); fixed
  up hill and down dale: all-over-the-country; fixed
  up in arms: indignant(subject); fixed; prior 0.96
  up to here: overwhelmed(subject); fixed
  up to no good: misbehaving(subject); fixed
  up to snuff: good-enough(subject); fixed
  ups and downs: changing-fortunes; fixed; prior 0.96
  vale of tears: sorrowful-world; fixed
  warts and all: including-faults; fixed
  watch this space: expect-more-news; fixed
  way to go: well-done; fixed
  weak at the knees: overcome-by-emotion(subject); fixed
  wet behind the ears: inexperienced(subject); fixed
  what goes around comes around: deeds-are-repaid; fixed
  what's the damage: what-is-the-cost; fixed
  wheels within wheels: hidden-complications; fixed
  when all is said and done: ultimately; fixed
  when pigs fly: never; fixed; prior 0.99
  when push came to shove: in-the-last-resort; fixed
  when push comes to shove: in-the-last-resort; fixed
  when the chips are down: in-crisis; fixed
  with bated breath: in-suspense; fixed
  with flying colors: with-distinction; fixed; prior 0.99
  with flying colours: with-distinction; fixed; prior 0.99
  with knobs on: and-more-so; fixed
  without fail: unfailingly; fixed
  writ large: magnified; fixed
  yes and no: partly; fixed
  you could have knocked me down with a feather: I-was-astonished; fixed
  you pays your money and you takes your choice: options-are-equal; fixed
  you scratch my back and I'll scratch yours: let-us-trade-favours; fixed
  you scratch my back, I'll scratch yours: let-us-trade-favours; fixed
  your guess is as good as mine: I-do-not-know; fixed
