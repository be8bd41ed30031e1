# Idioms that are noun phrases or whole clauses. Meanings are model-written.
idioms:
  a drop in the ocean/bucket: negligible-amount; prior 0.96
  a far cry from SOMETHING: very-unlike(SOMETHING); prior 0.99
  a fish out of water: misfit; prior 0.92
  a hair's breadth: tiny-margin
  a needle in a haystack: thing-hard-to-find; prior 0.98
  a pain in the neck: nuisance; prior 0.88; literal doctor whiplash shoulder
  a shot in the dark: wild-guess; prior 0.85; literal gun hear fire
  a wolf in sheep's clothing: disguised-enemy; prior 0.98
  Achilles heel: weak-point; prior 0.96; literal tendon injury
  act of God: natural-disaster
  all bets are off: outcome-is-unpredictable; rigid
  all hell breaks loose: chaos-erupts
  anybody's guess: unknowable-matter; rigid
  anyone's guess: unknowable-matter; rigid
  anything goes: all-is-permitted; rigid
  babe in arms: infant
  banana republic: corrupt-small-state
  bang for ONE'S buck: value-for-money
  bang for the buck: value-for-money
  basket case: hopeless-one
  bedroom eyes: seductive-look
  big girl's blouse: feeble-man
  big hitter: influential-person
  black sheep: disreputable-member; prior 0.85; literal flock wool farm lamb
  bleeding heart: overly-sympathetic-person
  body blow: severe-setback
  bottom drawer: trousseau
  boys in blue: police
  brass monkey: extreme-cold
  brass neck: effrontery
  bright young thing: fashionable-youth
  brownie point: credit-for-pleasing
  bush telegraph: rumour-network
  charity begins at home: help-your-own-first; rigid
  chicken feed: paltry-sum; rigid
  child's play: easy-task; rigid
  claim to fame: reason-for-renown
  close call: narrow-escape
  close shave: narrow-escape
  cock of the walk: dominant-person
  cog in the/a machine/wheel: minor-participant
  cold comfort: poor-consolation; rigid
  cold feet: loss-of-nerve; rigid
  confirmed bachelor: man-set-against-marriage
  couch potato: idle-viewer
  crocodile tears: false-sorrow
  cuckoo in the nest: unwelcome-intruder
  dark horse: unexpected-contender; prior 0.8; literal ride saddle stable
  daylight robbery: overcharging; rigid
  dead wood: useless-members; rigid
  donkey work: drudgery
  double-edged sword: mixed-blessing; prior 0.93; literal knight blade
  Dutch courage: boldness-from-alcohol
  early bird: prompt-person
  eternal triangle: three-way-love-affair
  fair game: legitimate-target; rigid
  feeding frenzy: greedy-scramble
  fire in the/ONE'S belly: fierce-ambition
  flash in the pan: brief-success
  fly in the ointment: drawback; prior 0.99
  food for thought: matter-to-consider
  forbidden fruit: illicit-pleasure
  free rein: full-freedom
  freer rein: more-freedom
  friends in high places: influential-contacts
  full marks: high-praise
  full whack: maximum-amount; rigid
  good offices: helpful-mediation; rigid
  good Samaritan: helpful-stranger
  greasy spoon: cheap-cafe
  green light: permission
  grist to SOMEONE'S mill: useful-material(SOMEONE)
  grist to/for the mill: useful-material
  heads will roll: people-will-be-dismissed
  heart of gold: kind-nature
  heavy hitter: influential-person
  Hobson's choice: lack-of-alternative; rigid
  hot air: empty-talk; rigid
  hot potato: awkward-issue; prior 0.75; literal butter bake eat oven
  Indian summer: late-warm-spell
  jack of all trades: generalist
  kiss of death: cause-of-ruin
  kiss of life: resuscitation
  lame duck: ineffective-one
  laughing stock: object-of-ridicule
  level playing field: fair-conditions; prior 0.97
  licence/license to print money: easy-source-of-profit
  light at the end of the tunnel: prospect-of-relief
  live wire: energetic-person
  lone wolf: solitary-person
  man of God: clergyman
  man of straw: person-without-substance
  man of the cloth: clergyman
  man's best friend: dog; rigid
  marching orders: dismissal
  marriage of convenience: expedient-alliance
  moment of truth: decisive-point
  money talks: wealth-has-influence; rigid
  neck of the woods: locality
  new blood: fresh-members
  odd man out: exception
  odd one out: exception
  old flame: former-lover
  one in the eye for SOMEONE: rebuff-to(SOMEONE)
  one-horse race: unequal-contest
  part of the furniture: familiar-presence; rigid
  party animal: reveller
  pecking order: hierarchy
  place in the sun: favoured-position
  plain Jane: unattractive-woman
  plain sailing: easy-progress; rigid
  plan B: fallback
  power behind the throne: hidden-ruler
  presence of mind: composure; rigid
  prodigal son: returning-wastrel
  Pyrrhic victory: ruinous-win
  rare bird: unusual-specimen
  red herring: distraction; prior 0.96; literal smoke fish
  red tape: bureaucracy; rigid; prior 0.95; literal roll stick
  rough edges: imperfections
  rule of thumb: rough-guide
  sad sack: inept-person
  scarlet woman: reputed-adulteress
  seal of approval: endorsement
  second childhood: dotage
  second nature: ingrained-habit; rigid
  short shrift: curt-treatment
  shrinking violet: shy-person
  sign of the times: symptom-of-era
  silver lining: consolation; prior 0.95; literal coat jacket
  siren song/call: dangerous-lure
  sitting duck: easy-target
  skeleton in the cupboard/closet: shameful-secret; prior 0.97
  slap on the wrist: mild-punishment
  slip of the tongue: spoken-error
  slippery slope: course-to-disaster
  slow burn: gradual-buildup
  small beer: trifle; rigid
  small potatoes: trifle; rigid
  small print: detailed-conditions
  smart alec/aleck: know-all
  SOMEONE'S cup of tea: taste-of(SOMEONE); prior 0.5; literal drink sip pour milk sugar; cues not really
  sour grapes: envious-disdain; rigid
  sticky fingers: thieving-habit
  stroke of luck: fortunate-event
  sweet nothings: loving-murmurs
  teething troubles/problems: early-difficulties
  the apple of SOMEONE'S eye: favourite-of(SOMEONE); prior 0.99
  the ball is in SOMEONE'S court: must-act-next(SOMEONE)
  the die is cast: decision-is-irrevocable; fixed
  the elephant in the room: ignored-obvious-problem; rigid; prior 0.98
  the icing on the cake: extra-benefit
  the joke is on me/you/him/her/us/them: made-to-look-foolish; fixed
  the last/final straw: decisive-provocation; rigid; prior 0.96
  the plot thickens: matters-grow-complicated; rigid
  the tip of the iceberg: small-visible-part; prior 0.96; literal ship arctic
  time will tell: outcome-will-emerge
  top banana: leader
  two-way street: reciprocal-relation
  unknown quantity: unpredictable-one
  walk of life: social-background; flexible
  water under the bridge: past-matter; rigid
  watering hole: pub
  wet blanket: spoilsport; prior 0.65; literal fire wrap dry bed
  white elephant: costly-useless-thing; prior 0.92; literal temple king
  white hat: well-meaning-person
  white lie: harmless-fib; prior 0.99
  wild goose chase: futile-search; prior 0.99
  word of mouth: informal-telling; rigid
  yesterday's news: stale-matter; rigid
  young blood: fresh-members
