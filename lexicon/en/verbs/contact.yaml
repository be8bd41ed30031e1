# Verbs of touching, hitting, cutting and fastening. Model-written.
words:
  anchor: transitive to-obj locative with-obj particle-up particle-down particle-on particle-together particle-in
    particle-off sem=contact
  assault: transitive sem=contact
  attach:
    - transitive to-obj sem=contact
    - intransitive to-obj! sem=contact likelihood=0.1
  bang: transitive seldom-object locative at-obj on-obj against-obj object-predicative particle-down particle-out
    particle-off particle-over particle-in particle-up particle-around particle-back particle-away sem=contact
  batter: transitive sem=contact
  beat: transitive obj? to-obj at-obj object-predicative particle-up particle-down particle-out particle-off
    particle-back sem=contact
  bite: transitive either-way locative at-obj on-obj against-obj object-predicative particle-down particle-out
    particle-off particle-over particle-in particle-up particle-around particle-back particle-away sem=contact
  blast: transitive obj? locative at-obj on-obj against-obj object-predicative particle-down particle-out particle-off
    particle-over particle-in particle-up particle-around particle-back particle-away sem=contact
  bomb: transitive sem=contact
  bombard: transitive sem=contact
  bottle: transitive obj? particle-up particle-down particle-in particle-off particle-out particle-together locative
    sem=contact
  box: transitive obj? particle-up particle-down particle-in particle-off particle-out particle-together locative
    sem=contact
  bump: transitive obj? locative at-obj on-obj against-obj object-predicative particle-down particle-out particle-off
    particle-over particle-in particle-up particle-around particle-back particle-away sem=contact
  bundle: transitive obj? particle-up particle-down particle-in particle-off particle-out particle-together locative
    sem=contact
  button: transitive to-obj locative with-obj particle-up particle-down particle-on particle-together particle-in
    particle-off sem=contact
  caress: transitive obj? on-obj with-obj particle-up particle-down sem=contact
  catch: transitive obj? ing-object particle-up particle-on particle-out with-obj in-obj sem=contact
  chain: transitive to-obj locative with-obj particle-up particle-down particle-on particle-together particle-in
    particle-off sem=contact
  chop: transitive obj? into-obj from-obj particle-up particle-off particle-down particle-out particle-away
    particle-back sem=contact
  clamp: transitive to-obj locative with-obj particle-up particle-down particle-on particle-together particle-in
    particle-off sem=contact
  clap: transitive seldom-object on-obj with-obj particle-up particle-down sem=contact
  clasp: transitive obj? on-obj with-obj particle-up particle-down sem=contact
  claw: transitive obj? on-obj with-obj particle-up particle-down sem=contact
  click: transitive either-way on-obj with-obj particle-up particle-down sem=contact
  cling: intransitive to-obj with-obj into-obj particle-on sem=contact
  clip: transitive obj? into-obj from-obj particle-up particle-off particle-down particle-out particle-away
    particle-back sem=contact
  clutch: transitive obj? on-obj with-obj particle-up particle-down sem=contact
  collide: intransitive to-obj with-obj into-obj particle-on sem=contact
  comb: transitive mostly-object sem=contact
  cover:
    - transitive with-obj in-obj for-obj particle-up sem=contact
    - intransitive for-obj! sem=act likelihood=0.05
  crowd: transitive obj? particle-up particle-down particle-in particle-off particle-out particle-together locative
    sem=contact
  cuddle: transitive obj? on-obj with-obj particle-up particle-down sem=contact
  cut:
    - transitive obj? into-obj from-obj through-obj to-obj particle-off particle-down particle-out particle-up
      particle-back particle-in particle-away on-obj sem=contact
    - transitive object-predicative xcomp! sem=contact likelihood=0.1
    - ditransitive iobj! sem=transfer likelihood=0.05
  embrace: transitive obj? on-obj with-obj particle-up particle-down sem=contact
  fasten: transitive to-obj locative with-obj particle-up particle-down particle-on particle-together particle-in
    particle-off sem=contact
  fence: transitive obj? particle-up particle-down particle-in particle-off particle-out particle-together locative
    sem=contact
  glue: transitive to-obj locative with-obj particle-up particle-down particle-on particle-together particle-in
    particle-off sem=contact
  grate: transitive obj? into-obj from-obj particle-up particle-off particle-down particle-out particle-away
    particle-back sem=contact
  grind: transitive obj? into-obj from-obj particle-up particle-off particle-down particle-out particle-away
    particle-back sem=contact
  grip: transitive obj? on-obj with-obj particle-up particle-down sem=contact
  hack: transitive obj? into-obj from-obj particle-up particle-off particle-down particle-out particle-away
    particle-back sem=contact
  hammer: transitive obj? locative at-obj on-obj against-obj object-predicative particle-down particle-out particle-off
    particle-over particle-in particle-up particle-around particle-back particle-away sem=contact
  handcuff: transitive sem=contact
  hang: transitive obj? locative? particle-up particle-out particle-on particle-around particle-back with-obj
    sem=contact
  hit: transitive obj? with-obj locative particle-back particle-up particle-off particle-out sem=contact
  hook: transitive to-obj locative with-obj particle-up particle-down particle-on particle-together particle-in
    particle-off sem=contact
  hug: transitive obj? on-obj with-obj particle-up particle-down sem=contact
  jam: transitive obj? particle-up particle-down particle-in particle-off particle-out particle-together locative
    sem=contact
  kick: transitive obj? locative at-obj on-obj against-obj object-predicative particle-down particle-out particle-off
    particle-over particle-in particle-up particle-around particle-back particle-away sem=contact
  kiss: transitive obj? on-obj with-obj particle-up particle-down sem=contact
  knock: transitive seldom-object locative at-obj on-obj against-obj object-predicative particle-down particle-out
    particle-off particle-over particle-in particle-up particle-around particle-back particle-away sem=contact
  lick: transitive obj? locative at-obj on-obj against-obj object-predicative particle-down particle-out particle-off
    particle-over particle-in particle-up particle-around particle-back particle-away sem=contact
  mark: transitive to-obj locative with-obj particle-up particle-down particle-on particle-together particle-in
    particle-off sem=contact
  massage: transitive obj? on-obj with-obj particle-up particle-down sem=contact
  maul: transitive sem=contact
  mow: transitive obj? into-obj from-obj particle-up particle-off particle-down particle-out particle-away particle-back
    sem=contact
  nail: transitive to-obj locative? with-obj particle-up particle-down particle-on particle-together particle-in
    particle-off sem=contact
  nudge: transitive obj? on-obj with-obj particle-up particle-down sem=contact
  pat: transitive obj? locative at-obj on-obj against-obj object-predicative particle-down particle-out particle-off
    particle-over particle-in particle-up particle-around particle-back particle-away sem=contact
  peck: transitive obj? on-obj with-obj particle-up particle-down sem=contact
  peel: transitive obj? into-obj from-obj particle-up particle-off particle-down particle-out particle-away
    particle-back sem=contact
  pet: transitive obj? on-obj with-obj particle-up particle-down sem=contact
  pick: transitive obj? for-obj from-obj as-predicative on-obj at-obj particle-up particle-out particle-off sem=contact
  pierce: transitive obj? on-obj with-obj particle-up particle-down sem=contact
  pin: transitive to-obj locative? with-obj particle-up particle-down particle-on particle-together particle-in
    particle-off sem=contact
  pinch: transitive obj? on-obj with-obj particle-up particle-down sem=contact
  pluck: transitive obj? into-obj from-obj particle-up particle-off particle-down particle-out particle-away
    particle-back sem=contact
  plug: transitive to-obj locative with-obj particle-up particle-down particle-on particle-together particle-in
    particle-off sem=contact
  poke: transitive obj? locative at-obj on-obj against-obj object-predicative particle-down particle-out particle-off
    particle-over particle-in particle-up particle-around particle-back particle-away sem=contact
  pound: transitive obj? locative at-obj on-obj against-obj object-predicative particle-down particle-out particle-off
    particle-over particle-in particle-up particle-around particle-back particle-away sem=contact
  press: transitive obj? locative at-obj on-obj against-obj object-predicative particle-down particle-out particle-off
    particle-over particle-in particle-up particle-around particle-back particle-away sem=contact
  prick: transitive obj? on-obj with-obj particle-up particle-down sem=contact
  prop: transitive to-obj locative with-obj particle-up particle-down particle-on particle-together particle-in
    particle-off sem=contact
  prune: transitive obj? into-obj from-obj particle-up particle-off particle-down particle-out particle-away
    particle-back sem=contact
  pull: transitive obj? locative object-predicative particle-out particle-up particle-off particle-down particle-over
    particle-back particle-away particle-in particle-together particle-apart particle-through particle-on sem=contact
  punch: transitive obj? locative at-obj on-obj against-obj object-predicative particle-down particle-out particle-off
    particle-over particle-in particle-up particle-around particle-back particle-away sem=contact
  push: transitive obj? locative for-obj to-inf-object object-predicative particle-back particle-out particle-away
    particle-up particle-down particle-forward particle-aside particle-around particle-on particle-through
    particle-ahead sem=contact
  rope: transitive obj? particle-up particle-down particle-in particle-off particle-out particle-together locative
    sem=contact
  rub: transitive obj? locative at-obj on-obj against-obj object-predicative particle-down particle-out particle-off
    particle-over particle-in particle-up particle-around particle-back particle-away sem=contact
  saw: transitive obj? into-obj from-obj particle-up particle-off particle-down particle-out particle-away particle-back
    sem=contact
  scrape: transitive obj? locative at-obj on-obj against-obj object-predicative particle-down particle-out particle-off
    particle-over particle-in particle-up particle-around particle-back particle-away sem=contact
  scratch: transitive obj? locative at-obj on-obj against-obj object-predicative particle-down particle-out particle-off
    particle-over particle-in particle-up particle-around particle-back particle-away sem=contact
  sever: transitive obj? into-obj from-obj particle-up particle-off particle-down particle-out particle-away
    particle-back sem=contact
  shear: transitive sem=contact likelihood=0.3
  shell:
    - transitive sem=contact
    - transitive particle-out prt! sem=act
  shoot:
    - transitive obj? at-obj locative object-predicative particle-down particle-up particle-off particle-out
      particle-back sem=contact
    - ditransitive iobj! sem=transfer likelihood=0.03
  shred: transitive obj? into-obj from-obj particle-up particle-off particle-down particle-out particle-away
    particle-back sem=contact
  slap: transitive obj? locative at-obj on-obj against-obj object-predicative particle-down particle-out particle-off
    particle-over particle-in particle-up particle-around particle-back particle-away sem=contact
  slay: transitive sem=contact
  slice: transitive obj? into-obj from-obj particle-up particle-off particle-down particle-out particle-away
    particle-back sem=contact
  smack: transitive obj? locative at-obj on-obj against-obj object-predicative particle-down particle-out particle-off
    particle-over particle-in particle-up particle-around particle-back particle-away sem=contact
  smother: transitive sem=contact
  snare: transitive sem=contact
  snip: transitive obj? into-obj from-obj particle-up particle-off particle-down particle-out particle-away
    particle-back sem=contact
  spank: transitive obj? on-obj with-obj particle-up particle-down sem=contact
  squeeze: transitive obj? locative at-obj on-obj against-obj object-predicative particle-down particle-out particle-off
    particle-over particle-in particle-up particle-around particle-back particle-away sem=contact
  stab: transitive obj? on-obj with-obj particle-up particle-down sem=contact
  stamp: transitive to-obj locative with-obj particle-up particle-down particle-on particle-together particle-in
    particle-off sem=contact
  staple: transitive to-obj locative with-obj particle-up particle-down particle-on particle-together particle-in
    particle-off sem=contact
  stick: transitive obj? locative? to-obj with-obj particle-out particle-around particle-up particle-together
    sem=contact
  sting: transitive obj? on-obj with-obj particle-up particle-down sem=contact
  stitch: transitive to-obj locative with-obj particle-up particle-down particle-on particle-together particle-in
    particle-off sem=contact
  strangle: transitive sem=contact
  strap: transitive to-obj locative with-obj particle-up particle-down particle-on particle-together particle-in
    particle-off sem=contact
  strike: transitive obj? at-obj as-predicative clausal-subject particle-down particle-out particle-up particle-back
    particle-off sem=contact
  stroke: transitive obj? on-obj with-obj particle-up particle-down sem=contact
  tag: transitive to-obj locative with-obj particle-up particle-down particle-on particle-together particle-in
    particle-off sem=contact
  tap: transitive obj? locative at-obj on-obj against-obj object-predicative particle-down particle-out particle-off
    particle-over particle-in particle-up particle-around particle-back particle-away sem=contact
  tape: transitive to-obj locative with-obj particle-up particle-down particle-on particle-together particle-in
    particle-off sem=contact
  thread: transitive sem=contact likelihood=0.3
  tickle: transitive obj? on-obj with-obj particle-up particle-down sem=contact
  tie: transitive to-obj locative with-obj particle-up particle-down particle-on particle-together particle-in
    particle-off sem=contact
  top: transitive obj? particle-up particle-down particle-in particle-off particle-out particle-together locative
    sem=contact
  touch: transitive obj? on-obj with-obj particle-up particle-down sem=contact
  trample: transitive sem=contact
  trap: transitive sem=contact
  trim: transitive obj? into-obj from-obj particle-up particle-off particle-down particle-out particle-away
    particle-back sem=contact
  unfasten: transitive sem=contact
  unplug: transitive sem=contact
  untie: transitive sem=contact
  unwrap: transitive sem=contact
  water: transitive mostly-object sem=contact
  whip: transitive obj? on-obj with-obj particle-up particle-down sem=contact
  wrap: transitive to-obj locative with-obj particle-up particle-down particle-on particle-together particle-in
    particle-off sem=contact
  wrestle: transitive seldom-object on-obj with-obj particle-up particle-down sem=contact
  zip: transitive to-obj locative with-obj particle-up particle-down particle-on particle-together particle-in
    particle-off sem=contact
