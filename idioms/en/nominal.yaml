# Idioms that are noun phrases or whole clauses. Meanings are model-written.
idioms:
  a hair's breadth: tiny-margin
  act of God: natural-disaster
  all bets are off: outcome-is-unpredictable; rigid
  all hell breaks loose: chaos-erupts
  anybody's guess: unknowable-matter; rigid
  anyone's guess: unknowable-matter; rigid
  anything goes: all-is-permitted; rigid
  as a rule: usually
  babe in arms: infant
  banana republic: corrupt-small-state
  bang for ONE'S buck: value-for-money
  bang for the buck: value-for-money
  basket case: hopeless-one
  bedroom eyes: seductive-look
  big girl's blouse: feeble-man
  big hitter: influential-person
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
  daylight robbery: overcharging; rigid
  dead wood: useless-members; rigid
  donkey work: drudgery
  Dutch courage: boldness-from-alcohol
  early bird: prompt-person
  eternal triangle: three-way-love-affair
  fair game: legitimate-target; rigid
  feeding frenzy: greedy-scramble
  fire in the/ONE'S belly: fierce-ambition
  flash in the pan: brief-success
  food for thought: matter-to-consider
  forbidden fruit: illicit-pleasure
  free rein: full-freedom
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
  Indian summer: late-warm-spell
  jack of all trades: generalist
  kiss of death: cause-of-ruin
  kiss of life: resuscitation
  lame duck: ineffective-one
  laughing stock: object-of-ridicule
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
  siren song/call: dangerous-lure
  sitting duck: easy-target
  slap on the wrist: mild-punishment
  slip of the tongue: spoken-error
  slippery slope: course-to-disaster
  slow burn: gradual-buildup
  small beer: trifle; rigid
  small potatoes: trifle; rigid
  small print: detailed-conditions
  smart alec/aleck: know-all
  sour grapes: envious-disdain; rigid
  sticky fingers: thieving-habit
  stroke of luck: fortunate-event
  sweet nothings: loving-murmurs
  teething troubles/problems: early-difficulties
  the ball is in SOMEONE'S court: must-act-next(SOMEONE)
  the die is cast: decision-is-irrevocable; rigid
  the icing on the cake: extra-benefit
  the joke is on SOMEONE: look-foolish(SOMEONE)
  the plot thickens: matters-grow-complicated; rigid
  time will tell: outcome-will-emerge
  top banana: leader
  two-way street: reciprocal-relation
  unknown quantity: unpredictable-one
  walk of life: social-background; flexible
  water under the bridge: past-matter; rigid
  watering hole: pub
  white hat: well-meaning-person
  word of mouth: informal-telling; rigid
  yesterday's news: stale-matter; rigid
  young blood: fresh-members
