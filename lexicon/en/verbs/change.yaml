# Verbs of change of state, and weather verbs. Model-written.
words:
  accelerate: transitive seldom-object by-obj to-obj from-obj into-obj measure sem=change
  accumulate: transitive either-way sem=change
  adapt: transitive seldom-object into-obj to-obj from-obj with-obj for-obj sem=change
  add: transitive obj? to-obj that-clause says particle-up particle-on particle-in seldom-clause sem=change
  adjourn: transitive seldom-object sem=change
  adjust: transitive obj? into-obj to-obj from-obj with-obj for-obj sem=change
  adorn: transitive with-obj in-obj particle-up sem=change
  advance: transitive seldom-object by-obj to-obj from-obj into-obj measure sem=change
  age: transitive seldom-object sem=change
  aggravate: transitive sem=change
  align: transitive obj? with-obj into-obj to-obj particle-up particle-in particle-together sem=change
  alleviate: transitive sem=change
  alter: transitive obj? into-obj to-obj from-obj with-obj for-obj sem=change
  amend: transitive sem=change
  amplify: transitive by-obj to-obj from-obj sem=change
  annex: transitive sem=change
  annihilate: transitive sem=change
  appear:
    - intransitive locative as-obj existential sem=change
    - intransitive raising predicative predicative-noun xcomp! to-obj sem=state
    - impersonal that-clause as-if-clause so-anaphor obj! to-obj sem=state
  arise: intransitive from-obj in-obj existential sem=change
  arm: transitive with-obj in-obj particle-up sem=change
  atrophy: transitive seldom-object sem=change likelihood=0.1
  augment: transitive by-obj to-obj from-obj sem=change
  automate: transitive sem=change
  awake: transitive seldom-object sem=change
  awaken: transitive seldom-object sem=change
  backfire: intransitive from-obj into-obj to-obj measure sem=change
  balance: transitive obj? sem=change
  bathe: transitive seldom-object object-predicative of-obj from-obj with-obj particle-up particle-out particle-off
    particle-away particle-down sem=change
  become:
    - intransitive predicative predicative-noun passive-participle xcomp! sem=change
    - intransitive of-obj! sem=change likelihood=0.02
  beef: transitive particle-up prt! sem=change likelihood=0.1
  begin:
    - transitive obj? with-obj as-obj says sem=change
    - intransitive raising raising-ing xcomp! sem=change
  bend: transitive either-way into-obj to-obj particle-up particle-off particle-apart particle-down particle-out
    sem=change
  blend: transitive either-way with-obj into-obj to-obj particle-up particle-in particle-together sem=change
  blind: transitive sem=change
  bloom: intransitive from-obj into-obj to-obj measure sem=change
  blossom: intransitive from-obj into-obj to-obj measure sem=change
  blur: transitive either-way sem=change
  bolster: transitive sem=change
  boost: transitive by-obj to-obj from-obj sem=change
  break:
    - transitive obj? into-obj with-obj from-obj through-obj particle-up particle-down particle-out particle-off
      particle-in particle-away particle-apart particle-through sem=change
    - intransitive predicative xcomp! sem=change likelihood=0.05
  brighten: transitive either-way particle-up particle-down particle-off particle-out particle-away particle-over
    into-obj to-obj sem=change
  broaden: transitive either-way by-obj to-obj from-obj into-obj measure sem=change
  brush: transitive obj? object-predicative of-obj from-obj with-obj particle-up particle-out particle-off particle-away
    particle-down sem=change
  burn: transitive either-way particle-up particle-down particle-off particle-out particle-away particle-over into-obj
    to-obj sem=change
  burst: transitive seldom-object into-obj to-obj particle-up particle-off particle-apart particle-down particle-out
    sem=change
  bust: transitive obj? into-obj to-obj particle-up particle-off particle-apart particle-down particle-out sem=change
  cancel: transitive obj? sem=change
  cap: transitive by-obj to-obj from-obj sem=change
  capsize: transitive seldom-object sem=change
  cause:
    - ditransitive to-obj clausal-subject sem=change
    - transitive raising-object xcomp! sem=change
  cave: intransitive particle-in prt! sem=change
  cease:
    - transitive seldom-object sem=change
    - intransitive raising raising-ing xcomp! sem=change
  centralize: transitive sem=change
  change: transitive obj? to-obj into-obj from-obj for-obj sem=change
  chip: transitive obj? into-obj to-obj particle-up particle-off particle-apart particle-down particle-out particle-in
    sem=change
  choke: transitive either-way sem=change
  clean: transitive obj? object-predicative of-obj from-obj with-obj particle-up particle-out particle-off particle-away
    particle-down sem=change
  clear: transitive either-way object-predicative of-obj from-obj with-obj particle-up particle-out particle-off
    particle-away particle-down sem=change
  clog: transitive with-obj in-obj particle-up sem=change
  close: transitive either-way particle-down particle-up particle-off particle-in particle-out on-obj sem=change
  clothe: transitive with-obj in-obj particle-up sem=change
  cloud: transitive obj? particle-up sem=change
  coat: transitive with-obj in-obj particle-up sem=change
  coil: transitive obj? particle-up sem=change
  collapse: transitive seldom-object into-obj to-obj particle-up particle-off particle-apart particle-down particle-out
    sem=change
  combine: transitive either-way with-obj into-obj to-obj particle-up particle-in particle-together sem=change
  complicate: transitive sem=change
  condense: transitive either-way sem=change
  configure: transitive sem=change
  confine: transitive by-obj to-obj from-obj sem=change
  connect: transitive either-way with-obj into-obj to-obj particle-up particle-in particle-together sem=change
  constrain: transitive by-obj to-obj from-obj sem=change
  contaminate: transitive sem=change
  contract: transitive either-way by-obj to-obj from-obj into-obj measure sem=change
  convene: transitive seldom-object sem=change
  convert: transitive obj? into-obj to-obj from-obj with-obj for-obj sem=change
  cool: transitive either-way particle-up particle-down particle-off particle-out particle-away particle-over into-obj
    to-obj sem=change
  correct: transitive sem=change
  corrode: transitive seldom-object sem=change
  corrupt: transitive sem=change
  couple: transitive obj? with-obj to-obj particle-up particle-together sem=change
  crack: transitive either-way into-obj to-obj particle-up particle-off particle-apart particle-down particle-out
    sem=change
  cram: transitive with-obj in-obj particle-up sem=change
  crash: transitive seldom-object into-obj to-obj particle-up particle-off particle-apart particle-down particle-out
    sem=change
  cripple: transitive sem=change
  crumble: transitive seldom-object into-obj to-obj particle-up particle-off particle-apart particle-down particle-out
    sem=change
  crush: transitive obj? into-obj to-obj particle-up particle-off particle-apart particle-down particle-out sem=change
  culminate: intransitive from-obj into-obj to-obj measure sem=change
  customize: transitive sem=change
  damage: transitive sem=change
  darken: transitive seldom-object particle-up particle-down particle-off particle-out particle-away particle-over
    into-obj to-obj sem=change
  dawn: intransitive on-obj upon-obj clausal-subject sem=change
  deafen: transitive sem=change
  decay: intransitive from-obj into-obj to-obj measure sem=change
  decline: transitive obj? to-inf by-obj to-obj sem=change
  decorate: transitive with-obj in-obj particle-up mostly-object sem=change
  decrease: transitive either-way by-obj to-obj from-obj into-obj measure sem=change
  deepen: transitive seldom-object by-obj to-obj from-obj into-obj measure sem=change
  demolish: transitive sem=change
  destroy: transitive sem=change
  deteriorate: intransitive from-obj into-obj to-obj measure sem=change
  detonate: transitive obj? sem=change
  die:
    - intransitive of-obj from-obj for-obj particle-out particle-down particle-off particle-away sem=change
      subj=animate|plant
    - intransitive predicative predicative-noun xcomp! sem=change subj=animate likelihood=0.05
    - intransitive to-inf obj! sem=emotion likelihood=0.03
  dilute: transitive sem=change
  dim: transitive either-way particle-up particle-down particle-off particle-out particle-away particle-over into-obj
    to-obj sem=change
  diminish: transitive seldom-object by-obj to-obj from-obj into-obj measure sem=change
  disappear: intransitive from-obj into-obj to-obj measure sem=change
  disarm: transitive sem=change
  dismantle: transitive sem=change
  disperse: transitive seldom-object sem=change
  dissipate: transitive seldom-object sem=change
  dissolve: transitive either-way particle-up particle-down particle-off particle-out particle-away particle-over
    into-obj to-obj sem=change
  distort: transitive sem=change
  divide: transitive obj? into-obj by-obj among-obj between-obj particle-up sem=change
  double: transitive either-way by-obj to-obj from-obj into-obj measure sem=change
  downgrade: transitive by-obj to-obj from-obj sem=change
  drain: transitive either-way object-predicative of-obj from-obj with-obj particle-up particle-out particle-off
    particle-away particle-down sem=change
  drench: transitive with-obj in-obj particle-up sem=change
  dress: transitive either-way as-obj in-obj particle-up particle-down sem=change
  drizzle: weather sem=weather
  drown: transitive either-way sem=change
  dry: transitive either-way particle-up particle-down particle-off particle-out particle-away particle-over into-obj
    to-obj sem=change
  dust: transitive obj? object-predicative of-obj from-obj with-obj particle-up particle-out particle-off particle-away
    particle-down sem=change
  dwindle: intransitive from-obj into-obj to-obj measure sem=change
  ease: transitive either-way by-obj to-obj from-obj into-obj measure sem=change
  elapse: intransitive from-obj into-obj to-obj measure sem=change
  elevate: transitive by-obj to-obj from-obj sem=change
  emerge: intransitive from-obj in-obj existential as-obj sem=change
  empty: transitive either-way object-predicative of-obj from-obj with-obj particle-up particle-out particle-off
    particle-away particle-down sem=change
  end:
    - transitive either-way with-obj in-obj sem=change
    - intransitive particle-up raising-ing predicative predicative-noun xcomp! prt! sem=change
    - intransitive particle-up locative with-obj as-obj prt! sem=change
  enhance: transitive by-obj to-obj from-obj sem=change
  enlarge: transitive by-obj to-obj from-obj sem=change
  enrich: transitive sem=change
  ensue: intransitive from-obj in-obj existential sem=change
  eradicate: transitive sem=change
  erode: transitive either-way sem=change
  erupt: intransitive from-obj into-obj to-obj measure sem=change
  escalate: transitive seldom-object by-obj to-obj from-obj into-obj measure sem=change
  evaporate: transitive seldom-object sem=change
  even: transitive obj? particle-up particle-down particle-off particle-out particle-away particle-over into-obj to-obj
    sem=change
  evolve: transitive seldom-object into-obj to-obj from-obj with-obj for-obj sem=change
  exacerbate: transitive sem=change
  expand: transitive obj? by-obj to-obj from-obj into-obj measure sem=change
  expire: intransitive from-obj into-obj to-obj measure sem=change
  explode: transitive seldom-object into-obj to-obj particle-up particle-off particle-apart particle-down particle-out
    sem=change
  extend: transitive obj? by-obj to-obj from-obj into-obj measure sem=change
  exterminate: transitive sem=change
  extinguish: transitive sem=change
  fade: transitive seldom-object particle-up particle-down particle-off particle-out particle-away particle-over
    into-obj to-obj sem=change
  falter: intransitive from-obj into-obj to-obj measure sem=change
  fill: transitive obj? with-obj particle-in particle-out particle-up sem=change
  finish: transitive obj? ing-clause with-obj particle-up particle-off sem=change
  fix: ditransitive on-obj for-obj particle-up sem=change
  fizzle: intransitive from-obj into-obj to-obj measure particle-out sem=change
  flatten: transitive obj? particle-up particle-down particle-off particle-out particle-away particle-over into-obj
    to-obj sem=change
  flood: transitive either-way sem=change
  fluctuate: intransitive from-obj into-obj to-obj measure sem=change
  flush: transitive obj? object-predicative of-obj from-obj with-obj particle-up particle-out particle-off particle-away
    particle-down sem=change
  fold: transitive either-way into-obj to-obj particle-up particle-off particle-apart particle-down particle-out
    sem=change
  fracture: transitive obj? into-obj to-obj particle-up particle-off particle-apart particle-down particle-out
    sem=change
  freeze: transitive either-way particle-up particle-down particle-off particle-out particle-away particle-over into-obj
    to-obj sem=change
  fuse: transitive obj? with-obj into-obj to-obj particle-up particle-in particle-together sem=change
  grow:
    - transitive seldom-object into-obj from-obj to-obj by-obj measure particle-up particle-out particle-back sem=change
    - intransitive predicative raising xcomp! sem=change likelihood=0.3
  halt: transitive either-way sem=change
  happen:
    - intransitive to-obj clausal-subject sem=event subj=abstract|phenomenon
    - intransitive raising xcomp! sem=state
    - impersonal that-clause obj! sem=event likelihood=0.1
  harden: transitive either-way particle-up particle-down particle-off particle-out particle-away particle-over into-obj
    to-obj sem=change
  harm: transitive sem=change
  heal: transitive either-way sem=change
  heat: transitive obj? particle-up particle-down particle-off particle-out particle-away particle-over into-obj to-obj
    sem=change
  heighten: transitive by-obj to-obj from-obj sem=change
  hurt: transitive obj? clausal-subject sem=change
  ignite: transitive either-way sem=change
  impair: transitive sem=change
  improve: transitive obj? by-obj to-obj from-obj into-obj measure sem=change
  incorporate: transitive sem=change
  increase: transitive obj? by-obj to-obj from-obj in-obj measure sem=change
  incubate: transitive obj? particle-up sem=change
  infect: transitive sem=change
  inflate: transitive by-obj to-obj from-obj sem=change
  injure: transitive sem=change
  integrate: transitive obj? with-obj into-obj to-obj particle-up particle-in particle-together sem=change
  intensify: transitive either-way by-obj to-obj from-obj into-obj measure sem=change
  invalidate: transitive sem=change
  kill: transitive obj? particle-off sem=change obj=animate|plant|time
  lace: transitive obj? particle-up sem=change
  lapse: intransitive from-obj into-obj to-obj measure sem=change
  lengthen: transitive either-way by-obj to-obj from-obj into-obj measure sem=change
  lessen: transitive either-way by-obj to-obj from-obj into-obj measure sem=change
  level: transitive obj? particle-up particle-down particle-off particle-out particle-away particle-over into-obj to-obj
    sem=change
  light: transitive obj? particle-up particle-down particle-off particle-out particle-away particle-over into-obj to-obj
    sem=change
  lighten: transitive obj? particle-up particle-down particle-off particle-out particle-away particle-over into-obj
    to-obj sem=change
  limit: transitive by-obj to-obj from-obj sem=change
  liquefy: transitive obj? particle-up sem=change
  litter: transitive with-obj in-obj particle-up sem=change
  lock: transitive obj? object-predicative particle-up particle-down particle-off particle-out particle-in particle-away
    sem=change
  loosen: transitive obj? particle-up particle-down particle-off particle-out particle-away particle-over into-obj
    to-obj sem=change
  lower: transitive by-obj to-obj from-obj sem=change
  maim: transitive sem=change
  malfunction: intransitive from-obj into-obj to-obj measure sem=change
  materialize: intransitive from-obj into-obj to-obj measure sem=change
  mature: transitive seldom-object sem=change
  maximize: transitive by-obj to-obj from-obj sem=change
  melt: transitive obj? particle-up particle-down particle-off particle-out particle-away particle-over into-obj to-obj
    sem=change
  mend: transitive mostly-object sem=change
  merge: transitive either-way with-obj into-obj to-obj particle-up particle-in particle-together sem=change
  mingle: transitive seldom-object with-obj into-obj to-obj particle-up particle-in particle-together sem=change
  minimize: transitive by-obj to-obj from-obj sem=change
  mitigate: transitive sem=change
  mix: transitive either-way with-obj into-obj to-obj particle-up particle-in particle-together sem=change
  mobilize: transitive obj? sem=change
  moderate: transitive obj? sem=change likelihood=0.1
  modernize: transitive mostly-object sem=change
  modify: transitive sem=change
  mop: transitive obj? object-predicative of-obj from-obj with-obj particle-up particle-out particle-off particle-away
    particle-down sem=change
  multiply: transitive either-way by-obj to-obj from-obj into-obj measure sem=change
  mutate: transitive seldom-object into-obj to-obj from-obj with-obj for-obj sem=change
  mutilate: transitive sem=change
  narrow:
    - transitive either-way by-obj to-obj from-obj into-obj measure sem=change
    - transitive obj? particle-down to-obj prt! sem=change
  nationalize: transitive sem=change
  neuter: transitive sem=change
  neutralize: transitive sem=change
  normalize: transitive sem=change
  nullify: transitive sem=change
  obliterate: transitive sem=change
  occur: intransitive to-obj existential clausal-subject sem=event
  offset: transitive sem=change
  open: transitive obj? to-obj for-obj with-obj particle-up sem=change
  optimize: transitive sem=change
  originate: intransitive from-obj in-obj existential sem=change
  overflow: transitive seldom-object sem=change
  pair: transitive obj? with-obj to-obj particle-up particle-together sem=change
  pale: transitive seldom-object sem=change
  paralyze: transitive sem=change
  partition: transitive obj? into-obj by-obj among-obj between-obj particle-up sem=change
  pause: transitive seldom-object sem=change
  pave: transitive with-obj in-obj particle-up sem=change
  peak: intransitive from-obj into-obj to-obj measure sem=change
  perfect: transitive sem=change
  perish: intransitive from-obj into-obj to-obj measure sem=change
  plummet: intransitive from-obj into-obj to-obj measure sem=change
  plunge: intransitive from-obj into-obj to-obj measure sem=change
  poison: transitive sem=change
  polish: transitive obj? object-predicative of-obj from-obj with-obj particle-up particle-out particle-off
    particle-away particle-down sem=change
  pollute: transitive sem=change
  privatize: transitive sem=change
  progress: intransitive from-obj into-obj to-obj measure sem=change
  proliferate: intransitive from-obj into-obj to-obj measure sem=change
  purify: transitive sem=change
  quiet: transitive obj? sem=change likelihood=0.1
  rain:
    - weather sem=weather
    - transitive obj? particle-down locative sem=motion likelihood=0.05
  rearrange: transitive sem=change
  recede: intransitive from-obj into-obj to-obj measure sem=change
  recharge: transitive obj? particle-up sem=change
  reconcile: transitive obj? with-obj into-obj to-obj particle-up particle-in particle-together sem=change
  recur: intransitive from-obj into-obj to-obj measure sem=change
  recycle: transitive mostly-object sem=change
  redefine: transitive sem=change
  reduce: transitive by-obj to-obj from-obj sem=change
  refine: transitive sem=change
  reform: transitive mostly-object sem=change
  refresh: transitive sem=change
  refurbish: transitive sem=change
  reinforce: transitive sem=change
  remodel: transitive sem=change
  rename: transitive sem=change
  render: transitive object-predicative object-predicative-noun to-obj sem=change
  renovate: transitive mostly-object sem=change
  reopen: transitive either-way sem=change
  reorganize: transitive sem=change
  repair: transitive sem=change
  replace: transitive with-obj by-obj as-predicative sem=change
  replenish: transitive sem=change
  reschedule: transitive obj? for-obj from-obj sem=change
  reset: transitive sem=change
  restart: transitive either-way sem=change
  restrict: transitive by-obj to-obj from-obj sem=change
  restructure: transitive sem=change
  result: intransitive in-obj from-obj sem=change
  reuse: transitive sem=change
  reverse: transitive obj? sem=change
  revise: transitive mostly-object sem=change
  revive: transitive either-way sem=change
  rewrite: transitive sem=change
  rinse: transitive obj? object-predicative of-obj from-obj with-obj particle-up particle-out particle-off particle-away
    particle-down sem=change
  rip: transitive obj? into-obj to-obj particle-up particle-off particle-apart particle-down particle-out sem=change
  ripen: transitive seldom-object sem=change
  rot: transitive seldom-object particle-up particle-down particle-off particle-out particle-away particle-over into-obj
    to-obj sem=change
  round: transitive obj? particle-up particle-down particle-off particle-out particle-away particle-over into-obj to-obj
    sem=change
  ruin: transitive sem=change
  rust: intransitive from-obj into-obj to-obj measure sem=change
  scrub: transitive obj? object-predicative of-obj from-obj with-obj particle-up particle-out particle-off particle-away
    particle-down sem=change
  seal: transitive obj? object-predicative particle-up particle-down particle-off particle-out particle-in particle-away
    sem=change
  sharpen: transitive obj? particle-up particle-down particle-off particle-out particle-away particle-over into-obj
    to-obj sem=change
  shatter: transitive either-way into-obj to-obj particle-up particle-off particle-apart particle-down particle-out
    sem=change
  shave: transitive either-way object-predicative of-obj from-obj with-obj particle-up particle-out particle-off
    particle-away particle-down sem=change
  shift: transitive either-way into-obj to-obj from-obj with-obj for-obj sem=change
  short-circuit: transitive obj? sem=change
  shorten: transitive obj? by-obj to-obj from-obj into-obj measure sem=change
  shrink: transitive seldom-object by-obj to-obj from-obj into-obj measure sem=change
  shut: transitive either-way object-predicative particle-up particle-down particle-off particle-out particle-in
    particle-away sem=change
  silence: transitive sem=change
  simplify: transitive sem=change
  sink: transitive seldom-object particle-in sem=change
  skyrocket: intransitive from-obj into-obj to-obj measure sem=change
  slam: transitive either-way object-predicative particle-up particle-down particle-off particle-out particle-in
    particle-away sem=change
  slash: transitive by-obj to-obj from-obj sem=change
  sleet: weather sem=weather
  slow: transitive seldom-object particle-up particle-down particle-off particle-out particle-away particle-over
    into-obj to-obj sem=change
  slump: intransitive from-obj into-obj to-obj measure sem=change
  smash: transitive obj? into-obj to-obj particle-up particle-off particle-apart particle-down particle-out sem=change
  smear: transitive with-obj in-obj particle-up sem=change
  smooth: transitive obj? particle-up particle-down particle-off particle-out particle-away particle-over into-obj
    to-obj sem=change
  snow: weather sem=weather
  soak: transitive with-obj in-obj particle-up sem=change
  soar: intransitive from-obj into-obj to-obj measure sem=change
  soften: transitive either-way particle-up particle-down particle-off particle-out particle-away particle-over into-obj
    to-obj sem=change
  sort:
    - transitive obj? into-obj by-obj among-obj between-obj particle-up sem=change
    - transitive particle-out prt! sem=cognition subj=agent
  sour: transitive seldom-object sem=change likelihood=0.1
  spay: transitive sem=change
  speed: transitive seldom-object particle-up particle-down particle-off particle-out particle-away particle-over
    into-obj to-obj sem=change
  spike: transitive obj? sem=change likelihood=0.1
  splinter: transitive obj? into-obj to-obj particle-up particle-off particle-apart particle-down particle-out
    sem=change
  split: transitive either-way into-obj to-obj particle-up particle-off particle-apart particle-down particle-out
    sem=change
  spoil: transitive sem=change
  sprinkle: transitive with-obj in-obj particle-up sem=change
  sprout: intransitive from-obj into-obj to-obj measure sem=change
  stabilize: transitive either-way sem=change
  stall: transitive seldom-object sem=change
  standardize: transitive sem=change
  start:
    - transitive obj? with-obj on-obj as-obj particle-up particle-out particle-off particle-over sem=change
    - intransitive raising raising-ing xcomp! sem=change
  starve: transitive seldom-object sem=change
  stem:
    - intransitive from-obj in-obj existential sem=change
    - transitive sem=act likelihood=0.2
  sterilize: transitive sem=change
  stimulate: transitive sem=change
  stop:
    - transitive obj? from-obj at-obj particle-by particle-in particle-off particle-over sem=change
    - intransitive raising-ing xcomp! sem=change
    - transitive ing-object xcomp! sem=change likelihood=0.1
  straighten: transitive obj? particle-up particle-down particle-off particle-out particle-away particle-over into-obj
    to-obj sem=change
  strain: transitive obj? sem=change likelihood=0.1
  strengthen: transitive obj? by-obj to-obj from-obj into-obj measure sem=change
  string: transitive obj? with-obj to-obj particle-up particle-together sem=change
  stuff: transitive with-obj in-obj particle-up sem=change
  style: transitive obj? particle-up sem=change
  subside: intransitive from-obj into-obj to-obj measure sem=change
  suffocate: transitive either-way sem=change
  surge: intransitive from-obj into-obj to-obj measure sem=change
  sweep: transitive obj? object-predicative of-obj from-obj with-obj particle-up particle-out particle-off particle-away
    particle-down sem=change
  swell: transitive seldom-object by-obj to-obj from-obj into-obj measure sem=change
  switch: transitive either-way into-obj to-obj from-obj with-obj for-obj particle-off particle-on sem=change
  tailor: transitive sem=change
  tear: transitive obj? into-obj to-obj particle-up particle-off particle-apart particle-down particle-out sem=change
  teethe: transitive seldom-object sem=change
  terminate: transitive obj? sem=change
  thaw: transitive seldom-object particle-up particle-down particle-off particle-out particle-away particle-over
    into-obj to-obj sem=change
  thicken: transitive either-way particle-up particle-down particle-off particle-out particle-away particle-over
    into-obj to-obj sem=change
  thin: transitive obj? particle-up particle-down particle-off particle-out particle-away particle-over into-obj to-obj
    sem=change
  thunder: weather sem=weather
  tidy: transitive obj? object-predicative of-obj from-obj with-obj particle-up particle-out particle-off particle-away
    particle-down sem=change
  tighten: transitive either-way particle-up particle-down particle-off particle-out particle-away particle-over
    into-obj to-obj sem=change
  tire: transitive seldom-object particle-up particle-down particle-off particle-out particle-away particle-over
    into-obj to-obj sem=change
  transcend: transitive sem=change
  transform: transitive obj? into-obj to-obj from-obj with-obj for-obj sem=change
  triple: transitive either-way by-obj to-obj from-obj into-obj measure sem=change
  tweak: transitive sem=change
  undo: transitive sem=change
  undress: transitive seldom-object as-obj in-obj particle-up particle-down sem=change
  unfold: transitive either-way sem=change
  unite: transitive either-way with-obj into-obj to-obj particle-up particle-in particle-together sem=change
  unlock: transitive obj? object-predicative particle-up particle-down particle-off particle-out particle-in
    particle-away sem=change
  unravel: transitive either-way sem=change
  upgrade: transitive by-obj to-obj from-obj sem=change
  vaccinate: transitive sem=change
  vacuum: transitive obj? object-predicative of-obj from-obj with-obj particle-up particle-out particle-off
    particle-away particle-down sem=change
  validate: transitive sem=change
  vanish: intransitive from-obj into-obj to-obj measure sem=change
  wake: transitive seldom-object from-obj to-obj particle-up sem=change
  wane: intransitive from-obj into-obj to-obj measure sem=change
  warm: transitive obj? particle-up particle-down particle-off particle-out particle-away particle-over into-obj to-obj
    sem=change
  wash: transitive obj? object-predicative of-obj from-obj with-obj particle-up particle-out particle-off particle-away
    particle-down sem=change
  weaken: transitive either-way by-obj to-obj from-obj into-obj measure sem=change
  wet: transitive obj? sem=change likelihood=0.1
  widen: transitive either-way by-obj to-obj from-obj into-obj measure sem=change
  wipe: transitive obj? object-predicative of-obj from-obj with-obj particle-up particle-out particle-off particle-away
    particle-down sem=change
  wither: transitive seldom-object particle-up particle-down particle-off particle-out particle-away particle-over
    into-obj to-obj sem=change
  worsen: transitive seldom-object by-obj to-obj from-obj into-obj measure sem=change
  wound: transitive sem=change
  wreck: transitive sem=change
