# Verbs of moving and of putting. Model-written.
words:
  amble: intransitive locative sem=motion
  approach: transitive either-way locative from-obj for-obj sem=motion
  arrive: intransitive locative at-obj existential particle-back sem=motion
  ascend: transitive seldom-object locative from-obj for-obj sem=motion
  attract: transitive to-obj from-obj sem=motion
  barge: intransitive locative measure particle-up particle-down particle-out particle-off particle-over particle-back
    particle-away particle-around particle-in particle-by particle-along sem=motion subj=animate|vehicle
  bash: transitive obj? locative particle-up particle-over particle-out sem=motion
  bike: intransitive locative measure particle-up particle-down particle-out particle-off particle-over particle-back
    particle-away particle-around particle-in particle-by particle-along sem=motion subj=animate|vehicle
  bleed: transitive seldom-object locative particle-out sem=motion
  blow: transitive either-way locative particle-up particle-out particle-away particle-off particle-down particle-over
    sem=motion
  board: transitive obj? locative from-obj for-obj sem=motion
  bolt:
    - intransitive locative measure particle-up particle-down particle-out particle-off particle-over particle-back
      particle-away particle-around particle-in particle-by particle-along sem=motion subj=animate|vehicle
    - transitive obj? locative sem=motion likelihood=0.3
  bounce: transitive seldom-object locative measure particle-up particle-down particle-out particle-off particle-over
    particle-back particle-away particle-around particle-in particle-by particle-along sem=motion
  bow: intransitive locative to-obj particle-down particle-over particle-out sem=motion subj=animate
  budge: transitive seldom-object locative particle-up particle-over particle-out sem=motion
  burrow: transitive seldom-object locative for-obj particle-up particle-out particle-in sem=motion
  bury: transitive locative into-obj in-obj with-obj sem=motion
  carry:
    - transitive locative particle-out particle-on particle-away particle-off particle-around particle-over
      particle-back particle-through sem=motion
    - intransitive particle-on ing-clause with-obj prt! sem=act likelihood=0.2
  cart: transitive locative particle-up particle-down particle-out particle-off particle-away particle-back particle-in
    particle-around particle-along sem=motion
  cast: ditransitive locative at-obj to-obj particle-out particle-away particle-off particle-back particle-aside
    particle-down particle-in particle-up particle-around sem=motion
  chase: transitive locative particle-up particle-down particle-out particle-off particle-away particle-back particle-in
    particle-around particle-along sem=motion
  chuck: ditransitive locative at-obj to-obj particle-out particle-away particle-off particle-back particle-aside
    particle-down particle-in particle-up particle-around sem=motion
  circle: transitive either-way locative particle-up particle-off particle-out particle-down particle-around
    particle-back particle-away sem=motion
  circulate: transitive seldom-object locative particle-out sem=motion
  climb: transitive either-way locative measure particle-up particle-down particle-out particle-off particle-over
    particle-back particle-away particle-around particle-in particle-by particle-along sem=motion
  commute: intransitive locative particle-up particle-down particle-out particle-off particle-over particle-back
    particle-away particle-in particle-by sem=motion
  converge: intransitive locative particle-up particle-down particle-out particle-off particle-over particle-back
    particle-away particle-in particle-by sem=motion
  crawl: intransitive locative measure particle-up particle-down particle-out particle-off particle-over particle-back
    particle-away particle-around particle-in particle-by particle-along sem=motion subj=animate|vehicle
  creep: intransitive locative measure particle-up particle-down particle-out particle-off particle-over particle-back
    particle-away particle-around particle-in particle-by particle-along sem=motion subj=animate|vehicle
  cross:
    - transitive obj? locative from-obj for-obj sem=motion
    - intransitive particle-out particle-over particle-off prt! sem=motion likelihood=0.1
    - transitive particle-out particle-off prt! sem=contact likelihood=0.1
  crouch: intransitive locative to-obj particle-down particle-over particle-out sem=motion subj=animate
  cruise:
    - intransitive locative measure particle-up particle-down particle-out particle-off particle-over particle-back
      particle-away particle-around particle-in particle-by particle-along sem=motion subj=animate|vehicle
    - transitive locative sem=motion likelihood=0.1
  curl: intransitive locative to-obj particle-down particle-over particle-out sem=motion subj=animate
  cycle: intransitive locative measure particle-up particle-down particle-out particle-off particle-over particle-back
    particle-away particle-around particle-in particle-by particle-along sem=motion subj=animate|vehicle
  dance: transitive seldom-object with-obj to-obj locative particle-around sem=motion subj=animate
  dart: intransitive locative measure particle-up particle-down particle-out particle-off particle-over particle-back
    particle-away particle-around particle-in particle-by particle-along sem=motion subj=animate|vehicle
  dash: transitive seldom-object locative measure particle-up particle-down particle-out particle-off particle-over
    particle-back particle-away particle-around particle-in particle-by particle-along sem=motion
  depart: transitive seldom-object locative from-obj for-obj sem=motion
  deploy: transitive locative into-obj in-obj with-obj sem=motion
  descend: transitive seldom-object locative from-obj for-obj sem=motion
  detour: intransitive locative particle-up particle-down particle-out particle-off particle-over particle-back
    particle-away particle-in particle-by sem=motion
  dig: transitive either-way locative for-obj particle-up particle-out particle-in sem=motion
  dip: transitive locative into-obj in-obj with-obj sem=motion
  discard: transitive locative into-obj in-obj with-obj sem=motion
  dispel: transitive locative into-obj in-obj with-obj sem=motion
  dive: intransitive locative measure particle-up particle-down particle-out particle-off particle-over particle-back
    particle-away particle-around particle-in particle-by particle-along sem=motion subj=animate|vehicle
  dock: transitive seldom-object locative from-obj for-obj sem=motion
  drag: transitive locative particle-up particle-down particle-out particle-off particle-away particle-back particle-in
    particle-around particle-along particle-on sem=motion
  drift:
    - intransitive locative particle-up particle-down particle-out particle-off particle-over particle-back
      particle-away particle-in particle-by sem=motion
    - transitive locative sem=motion likelihood=0.1
  drill: transitive either-way locative for-obj particle-up particle-out particle-in sem=motion
  drip: transitive seldom-object locative particle-out sem=motion
  drive:
    - transitive either-way locative particle-away particle-off particle-up particle-down particle-out particle-back
      particle-around particle-by particle-over sem=motion
    - transitive object-predicative to-inf-object xcomp! sem=change likelihood=0.1
  drop:
    - transitive obj? locative measure by-obj particle-off particle-out particle-by particle-in particle-down
      particle-back of-obj sem=motion
    - ditransitive iobj! sem=transfer likelihood=0.05
    - intransitive predicative xcomp! sem=change likelihood=0.02
  duck: intransitive locative to-obj particle-down particle-over particle-out sem=motion subj=animate
  dump: transitive locative particle-up particle-down particle-out particle-off particle-away particle-back particle-in
    particle-around particle-along sem=motion
  eject: transitive locative particle-up particle-down particle-out particle-off particle-away particle-back particle-in
    particle-around particle-along sem=motion
  embed: transitive locative into-obj in-obj with-obj sem=motion
  emigrate: intransitive locative particle-up particle-down particle-out particle-off particle-over particle-back
    particle-away particle-in particle-by sem=motion
  enter: transitive obj? into-obj sem=motion
  escape: transitive seldom-object locative from-obj for-obj sem=motion
  escort: transitive locative particle-up particle-down particle-out particle-off particle-away particle-back
    particle-in particle-around particle-along sem=motion
  exit: transitive either-way locative from-obj for-obj sem=motion
  fall:
    - intransitive locative measure for-obj particle-down particle-off particle-out particle-apart particle-over
      particle-back particle-through particle-in particle-away sem=motion
    - intransitive predicative xcomp! sem=change likelihood=0.3
  ferry: transitive locative particle-up particle-down particle-out particle-off particle-away particle-back particle-in
    particle-around particle-along sem=motion
  filter: transitive obj? locative particle-out sem=motion
  flap: transitive either-way locative particle-up particle-off particle-out particle-down particle-around particle-back
    particle-away sem=motion
  flee: transitive seldom-object locative from-obj for-obj sem=motion
  flick: ditransitive locative at-obj to-obj particle-out particle-away particle-off particle-back particle-aside
    particle-down particle-in particle-up particle-around sem=motion
  fling: ditransitive locative at-obj to-obj particle-out particle-away particle-off particle-back particle-aside
    particle-down particle-in particle-up particle-around sem=motion
  flip: transitive either-way locative measure particle-up particle-down particle-out particle-off particle-over
    particle-back particle-away particle-around particle-in particle-by particle-along sem=motion
  float: transitive seldom-object locative measure particle-up particle-down particle-out particle-off particle-over
    particle-back particle-away particle-around particle-in particle-by particle-along sem=motion
  flock: intransitive locative measure particle-up particle-down particle-out particle-off particle-over particle-back
    particle-away particle-around particle-in particle-by particle-along sem=motion subj=animate|vehicle
  flop: transitive seldom-object locative particle-up particle-over particle-out sem=motion
  flow: intransitive locative particle-up particle-down particle-out particle-off particle-over particle-back
    particle-away particle-in particle-by sem=motion
  flutter: intransitive locative particle-up particle-down particle-out particle-off particle-over particle-back
    particle-away particle-in particle-by sem=motion
  fly: transitive seldom-object locative particle-away particle-off particle-out particle-back particle-in particle-over
    particle-around particle-by sem=motion
  follow: transitive either-way locative from-obj that-clause existential particle-up particle-through with-obj on-obj
    seldom-clause sem=motion
  gallop:
    - intransitive locative measure particle-up particle-down particle-out particle-off particle-over particle-back
      particle-away particle-around particle-in particle-by particle-along sem=motion subj=animate|vehicle
    - transitive locative sem=motion likelihood=0.1
  glide:
    - intransitive locative particle-up particle-down particle-out particle-off particle-over particle-back
      particle-away particle-in particle-by sem=motion
    - transitive locative sem=motion likelihood=0.1
  guide: transitive locative particle-up particle-down particle-out particle-off particle-away particle-back particle-in
    particle-around particle-along sem=motion
  gush: intransitive locative particle-up particle-down particle-out particle-off particle-over particle-back
    particle-away particle-in particle-by sem=motion
  haul: transitive locative particle-up particle-down particle-out particle-off particle-away particle-back particle-in
    particle-around particle-along mostly-object sem=motion
  head:
    - intransitive locative for-obj particle-out particle-back particle-off particle-over particle-down particle-up
      sem=motion
    - transitive particle-up particle-off sem=act
  heap: transitive obj? locative with-obj particle-up particle-down particle-off particle-out sem=motion
  heave: transitive locative particle-up particle-down particle-out particle-off particle-away particle-back particle-in
    particle-around particle-along sem=motion
  herd: transitive locative particle-up particle-down particle-out particle-off particle-away particle-back particle-in
    particle-around particle-along sem=motion
  hike: intransitive locative measure particle-up particle-down particle-out particle-off particle-over particle-back
    particle-away particle-around particle-in particle-by particle-along sem=motion subj=animate|vehicle
  hoist: transitive locative particle-up particle-down particle-out particle-off particle-away particle-back particle-in
    particle-around particle-along sem=motion
  hop: intransitive locative measure particle-up particle-down particle-out particle-off particle-over particle-back
    particle-away particle-around particle-in particle-by particle-along sem=motion subj=animate|vehicle
  hover: intransitive locative particle-up particle-down particle-out particle-off particle-over particle-back
    particle-away particle-in particle-by sem=motion
  hurl: ditransitive locative at-obj to-obj particle-out particle-away particle-off particle-back particle-aside
    particle-down particle-in particle-up particle-around sem=motion
  hurry: transitive seldom-object locative measure particle-up particle-down particle-out particle-off particle-over
    particle-back particle-away particle-around particle-in particle-by particle-along sem=motion
  immerse: transitive locative into-obj in-obj with-obj sem=motion
  immigrate: intransitive locative particle-up particle-down particle-out particle-off particle-over particle-back
    particle-away particle-in particle-by sem=motion
  inject: transitive locative into-obj in-obj with-obj sem=motion
  insert: transitive locative? into-obj in-obj with-obj sem=motion
  intercept: transitive locative into-obj in-obj with-obj sem=motion
  jog:
    - intransitive locative measure particle-up particle-down particle-out particle-off particle-over particle-back
      particle-away particle-around particle-in particle-by particle-along sem=motion subj=animate|vehicle
    - transitive locative sem=motion likelihood=0.1
  journey: intransitive locative particle-up particle-down particle-out particle-off particle-over particle-back
    particle-away particle-in particle-by sem=motion
  jump: transitive seldom-object locative measure particle-up particle-down particle-out particle-off particle-over
    particle-back particle-away particle-around particle-in particle-by particle-along sem=motion
  kneel: intransitive locative to-obj particle-down particle-over particle-out sem=motion subj=animate
  land: transitive seldom-object locative from-obj for-obj sem=motion
  lay: transitive locative? particle-out particle-down particle-off particle-aside particle-on particle-up sem=motion
  lead:
    - transitive either-way locative to-obj particle-up particle-on particle-away sem=motion
    - transitive to-inf-object xcomp! sem=act likelihood=0.2
  leak: transitive seldom-object locative particle-out sem=motion
  leap: transitive seldom-object locative measure particle-up particle-down particle-out particle-off particle-over
    particle-back particle-away particle-around particle-in particle-by particle-along sem=motion
  leave:
    - transitive obj? locative for-obj with-obj to-obj particle-out particle-off sem=motion
    - transitive object-predicative object-predicative-noun ing-object participle-object to-inf-object xcomp! sem=change
    - ditransitive iobj! sem=transfer likelihood=0.2
  lift: transitive locative particle-up particle-down particle-out particle-off particle-away particle-back particle-in
    particle-around particle-along mostly-object sem=motion
  limp: intransitive locative measure particle-up particle-down particle-out particle-off particle-over particle-back
    particle-away particle-around particle-in particle-by particle-along sem=motion subj=animate|vehicle
  load: transitive obj? locative with-obj particle-up particle-down particle-off particle-out sem=motion
  lug: transitive locative particle-up particle-down particle-out particle-off particle-away particle-back particle-in
    particle-around particle-along sem=motion
  lurch: intransitive locative sem=motion
  march: transitive seldom-object locative measure particle-up particle-down particle-out particle-off particle-over
    particle-back particle-away particle-around particle-in particle-by particle-along sem=motion
  migrate: intransitive locative particle-up particle-down particle-out particle-off particle-over particle-back
    particle-away particle-in particle-by sem=motion
  mine: transitive obj? locative for-obj particle-up particle-out particle-in sem=motion
  mount: transitive obj? locative from-obj for-obj sem=motion
  move:
    - transitive seldom-object locative measure particle-on particle-in particle-out particle-up particle-back
      particle-away particle-forward particle-around particle-over particle-ahead particle-along particle-down
      sem=motion
    - transitive to-inf-object xcomp! sem=emotion likelihood=0.05
  navigate: transitive obj? locative from-obj for-obj sem=motion
  near: transitive obj? locative to-obj sem=motion
  ooze: intransitive locative particle-up particle-down particle-out particle-off particle-over particle-back
    particle-away particle-in particle-by sem=motion
  orbit: transitive obj? locative from-obj for-obj sem=motion
  overtake: transitive locative into-obj in-obj with-obj mostly-object sem=motion
  overturn: transitive locative into-obj in-obj with-obj sem=motion
  pack: transitive obj? locative with-obj particle-up particle-down particle-off particle-out sem=motion
  paddle: transitive seldom-object locative measure particle-up particle-down particle-out particle-off particle-over
    particle-back particle-away particle-around particle-in particle-by particle-along sem=motion
  park: transitive either-way locative from-obj for-obj sem=motion
  pass:
    - transitive obj? locative for-obj particle-on particle-away particle-out particle-by particle-up particle-down
      particle-along particle-over particle-off particle-through particle-around sem=motion
    - ditransitive iobj! sem=transfer likelihood=0.1
  penetrate: transitive obj? locative from-obj for-obj sem=motion
  perch: intransitive locative to-obj particle-down particle-over particle-out sem=motion subj=animate
  pile: transitive obj? locative with-obj particle-up particle-down particle-off particle-out sem=motion
  pitch: ditransitive locative at-obj to-obj particle-out particle-away particle-off particle-back particle-aside
    particle-down particle-in particle-up particle-around mostly-object sem=motion iobj=agent
  place:
    - transitive locative! as-predicative with-obj sem=motion
    - transitive as-predicative with-obj sem=act obj=abstract likelihood=0.3
  plow: transitive obj? locative for-obj particle-up particle-out particle-in sem=motion
  pop: transitive either-way locative particle-up particle-off particle-out particle-down particle-around particle-back
    particle-away sem=motion
  pour:
    - transitive either-way locative? particle-out particle-in particle-down sem=motion
    - ditransitive iobj! sem=transfer subj=agent likelihood=0.1
    - weather sem=weather likelihood=0.1
  propel: transitive locative particle-up particle-down particle-out particle-off particle-away particle-back
    particle-in particle-around particle-along sem=motion
  puff: transitive seldom-object locative particle-up particle-over particle-out sem=motion
  pump: transitive obj? locative with-obj particle-up particle-down particle-off particle-out sem=motion
  race: transitive seldom-object locative measure particle-up particle-down particle-out particle-off particle-over
    particle-back particle-away particle-around particle-in particle-by particle-along sem=motion
  raise: transitive to-obj from-obj particle-up sem=motion
  rap: transitive obj? locative particle-up particle-over particle-out sem=motion
  reach: transitive obj? for-obj locative particle-out to-obj sem=motion
  rebound: intransitive locative sem=motion
  relocate: intransitive locative particle-up particle-down particle-out particle-off particle-over particle-back
    particle-away particle-in particle-by sem=motion
  remove: transitive from-obj sem=motion
  repel: transitive to-obj from-obj sem=motion
  retreat: intransitive locative particle-up particle-down particle-out particle-off particle-over particle-back
    particle-away particle-in particle-by sem=motion
  return:
    - intransitive locative to-obj from-obj sem=motion
    - transitive to-obj sem=transfer
  revolve: intransitive locative particle-up particle-down particle-out particle-off particle-over particle-back
    particle-away particle-in particle-by sem=motion
  ride: transitive seldom-object locative particle-out particle-away particle-off particle-around sem=motion
    subj=animate
  rise: intransitive locative measure by-obj from-obj to-obj particle-up sem=motion
  roam: intransitive locative measure particle-up particle-down particle-out particle-off particle-over particle-back
    particle-away particle-around particle-in particle-by particle-along sem=motion subj=animate|vehicle
  rock: transitive either-way locative measure particle-up particle-down particle-out particle-off particle-over
    particle-back particle-away particle-around particle-in particle-by particle-along sem=motion
  roll: transitive either-way locative measure particle-up particle-down particle-out particle-off particle-over
    particle-back particle-away particle-around particle-in particle-by particle-along sem=motion
  rotate: transitive seldom-object locative particle-up particle-off particle-out particle-down particle-around
    particle-back particle-away sem=motion
  row: transitive either-way locative measure particle-up particle-down particle-out particle-off particle-over
    particle-back particle-away particle-around particle-in particle-by particle-along sem=motion
  rush: transitive seldom-object locative measure particle-up particle-down particle-out particle-off particle-over
    particle-back particle-away particle-around particle-in particle-by particle-along sem=motion
  sail: transitive seldom-object locative measure particle-up particle-down particle-out particle-off particle-over
    particle-back particle-away particle-around particle-in particle-by particle-along sem=motion
  saunter: intransitive locative sem=motion
  scamper: intransitive locative sem=motion
  scatter: transitive either-way locative with-obj particle-up particle-down particle-off particle-out sem=motion
  scoop: transitive locative particle-up particle-down particle-out particle-off particle-away particle-back particle-in
    particle-around particle-along sem=motion
  scroll: transitive seldom-object locative particle-out sem=motion
  scurry: intransitive locative measure particle-up particle-down particle-out particle-off particle-over particle-back
    particle-away particle-around particle-in particle-by particle-along sem=motion subj=animate|vehicle
  seep: intransitive locative particle-up particle-down particle-out particle-off particle-over particle-back
    particle-away particle-in particle-by sem=motion
  shake: transitive either-way locative particle-up particle-off particle-out particle-down particle-around
    particle-back particle-away sem=motion
  shed: transitive locative into-obj in-obj with-obj sem=motion
  shove: transitive locative? particle-up particle-down particle-out particle-off particle-away particle-back
    particle-in particle-around particle-along mostly-object sem=motion
  shuffle: transitive either-way locative measure particle-up particle-down particle-out particle-off particle-over
    particle-back particle-away particle-around particle-in particle-by particle-along sem=motion
  sidle: intransitive locative sem=motion
  skate:
    - intransitive locative measure particle-up particle-down particle-out particle-off particle-over particle-back
      particle-away particle-around particle-in particle-by particle-along sem=motion subj=animate|vehicle
    - transitive locative sem=motion likelihood=0.1
  ski: intransitive locative measure particle-up particle-down particle-out particle-off particle-over particle-back
    particle-away particle-around particle-in particle-by particle-along sem=motion subj=animate|vehicle
  skid: intransitive locative particle-up particle-down particle-out particle-off particle-over particle-back
    particle-away particle-in particle-by sem=motion
  slide: transitive seldom-object locative measure particle-up particle-down particle-out particle-off particle-over
    particle-back particle-away particle-around particle-in particle-by particle-along sem=motion
  slip: transitive seldom-object locative measure particle-up particle-down particle-out particle-off particle-over
    particle-back particle-away particle-around particle-in particle-by particle-along sem=motion
  slither: intransitive locative sem=motion
  sneak:
    - intransitive locative measure particle-up particle-down particle-out particle-off particle-over particle-back
      particle-away particle-around particle-in particle-by particle-along sem=motion subj=animate|vehicle
    - transitive locative sem=motion likelihood=0.1
  spill: transitive obj? locative with-obj particle-up particle-down particle-off particle-out sem=motion
  spin: transitive seldom-object locative measure particle-up particle-down particle-out particle-off particle-over
    particle-back particle-away particle-around particle-in particle-by particle-along sem=motion
  splash: transitive either-way locative with-obj particle-up particle-down particle-off particle-out sem=motion
  spray: transitive obj? locative with-obj particle-up particle-down particle-off particle-out sem=motion
  spread: transitive obj? locative with-obj particle-up particle-down particle-off particle-out sem=motion
  spring: intransitive locative particle-up particle-down particle-out particle-off particle-over particle-back
    particle-away particle-in particle-by sem=motion
  sprint: intransitive locative measure particle-up particle-down particle-out particle-off particle-over particle-back
    particle-away particle-around particle-in particle-by particle-along sem=motion subj=animate|vehicle
  squat: intransitive locative to-obj particle-down particle-over particle-out sem=motion subj=animate
  stack: transitive obj? locative with-obj particle-up particle-down particle-off particle-out sem=motion
  stagger: intransitive locative measure particle-up particle-down particle-out particle-off particle-over particle-back
    particle-away particle-around particle-in particle-by particle-along sem=motion subj=animate|vehicle
  steer: transitive either-way locative measure particle-up particle-down particle-out particle-off particle-over
    particle-back particle-away particle-around particle-in particle-by particle-along sem=motion
  step: intransitive locative measure particle-up particle-down particle-out particle-off particle-over particle-back
    particle-away particle-around particle-in particle-by particle-along sem=motion subj=animate|vehicle
  stir: transitive either-way locative particle-up particle-off particle-out particle-down particle-around particle-back
    particle-away sem=motion
  stomp: intransitive locative measure particle-up particle-down particle-out particle-off particle-over particle-back
    particle-away particle-around particle-in particle-by particle-along sem=motion subj=animate|vehicle
  stoop: intransitive locative to-obj particle-down particle-over particle-out sem=motion subj=animate
  storm: intransitive locative measure particle-up particle-down particle-out particle-off particle-over particle-back
    particle-away particle-around particle-in particle-by particle-along sem=motion subj=animate|vehicle
  stream: intransitive locative particle-up particle-down particle-out particle-off particle-over particle-back
    particle-away particle-in particle-by sem=motion
  stretch: transitive either-way locative particle-up particle-off particle-out particle-down particle-around
    particle-back particle-away sem=motion
  stride: intransitive locative measure particle-up particle-down particle-out particle-off particle-over particle-back
    particle-away particle-around particle-in particle-by particle-along sem=motion subj=animate|vehicle
  stroll: intransitive locative measure particle-up particle-down particle-out particle-off particle-over particle-back
    particle-away particle-around particle-in particle-by particle-along sem=motion subj=animate|vehicle
  stumble: intransitive locative measure particle-up particle-down particle-out particle-off particle-over particle-back
    particle-away particle-around particle-in particle-by particle-along sem=motion subj=animate|vehicle
  submerge: transitive locative into-obj in-obj with-obj sem=motion
  surface: intransitive locative particle-up particle-down particle-out particle-off particle-over particle-back
    particle-away particle-in particle-by sem=motion
  swarm: intransitive locative measure particle-up particle-down particle-out particle-off particle-over particle-back
    particle-away particle-around particle-in particle-by particle-along sem=motion subj=animate|vehicle
  sway: transitive seldom-object locative measure particle-up particle-down particle-out particle-off particle-over
    particle-back particle-away particle-around particle-in particle-by particle-along sem=motion
  swerve: intransitive locative particle-up particle-down particle-out particle-off particle-over particle-back
    particle-away particle-in particle-by sem=motion
  swim:
    - intransitive locative measure particle-up particle-down particle-out particle-off particle-over particle-back
      particle-away particle-around particle-in particle-by particle-along sem=motion subj=animate|vehicle
    - transitive locative sem=motion likelihood=0.1
  swing: transitive either-way locative measure particle-up particle-down particle-out particle-off particle-over
    particle-back particle-away particle-around particle-in particle-by particle-along sem=motion
  swirl: transitive seldom-object locative particle-up particle-off particle-out particle-down particle-around
    particle-back particle-away sem=motion
  swoop: intransitive locative particle-up particle-down particle-out particle-off particle-over particle-back
    particle-away particle-in particle-by sem=motion
  throw:
    - ditransitive locative at-obj to-obj particle-away particle-out particle-off particle-in particle-down
      particle-back particle-up particle-around particle-together sem=motion
    - intransitive particle-up sem=motion subj=animate likelihood=0.1
  thrust: transitive locative particle-up particle-down particle-out particle-off particle-away particle-back
    particle-in particle-around particle-along sem=motion
  tilt: transitive either-way locative measure particle-up particle-down particle-out particle-off particle-over
    particle-back particle-away particle-around particle-in particle-by particle-along sem=motion
  tip: transitive obj? locative measure particle-up particle-down particle-out particle-off particle-over particle-back
    particle-away particle-around particle-in particle-by particle-along sem=motion
  tiptoe: intransitive locative measure particle-up particle-down particle-out particle-off particle-over particle-back
    particle-away particle-around particle-in particle-by particle-along sem=motion subj=animate|vehicle
  topple: transitive locative into-obj in-obj with-obj sem=motion
  toss: ditransitive locative at-obj to-obj particle-out particle-away particle-off particle-back particle-aside
    particle-down particle-in particle-up particle-around sem=motion
  tour: transitive obj? locative from-obj for-obj sem=motion
  tow: transitive locative particle-up particle-down particle-out particle-off particle-away particle-back particle-in
    particle-around particle-along sem=motion
  travel:
    - intransitive locative measure particle-around particle-back sem=motion
    - transitive sem=motion likelihood=0.1
  traverse: transitive obj? locative from-obj for-obj sem=motion
  tread: intransitive locative measure particle-up particle-down particle-out particle-off particle-over particle-back
    particle-away particle-around particle-in particle-by particle-along sem=motion subj=animate|vehicle
  trek: intransitive locative measure particle-up particle-down particle-out particle-off particle-over particle-back
    particle-away particle-around particle-in particle-by particle-along sem=motion subj=animate|vehicle
  trickle: intransitive locative particle-up particle-down particle-out particle-off particle-over particle-back
    particle-away particle-in particle-by sem=motion
  trip: transitive either-way locative particle-up particle-over particle-out sem=motion
  trot:
    - intransitive locative measure particle-up particle-down particle-out particle-off particle-over particle-back
      particle-away particle-around particle-in particle-by particle-along sem=motion subj=animate|vehicle
    - transitive locative sem=motion likelihood=0.1
  trudge: intransitive locative measure particle-up particle-down particle-out particle-off particle-over particle-back
    particle-away particle-around particle-in particle-by particle-along sem=motion subj=animate|vehicle
  tuck: transitive locative? particle-up particle-down particle-out particle-off particle-away particle-back particle-in
    particle-around particle-along sem=motion
  tug: transitive locative particle-up particle-down particle-out particle-off particle-away particle-back particle-in
    particle-around particle-along sem=motion
  tumble:
    - intransitive locative particle-up particle-down particle-out particle-off particle-over particle-back
      particle-away particle-in particle-by sem=motion
    - transitive locative sem=motion likelihood=0.1
  twist: transitive either-way locative measure particle-up particle-down particle-out particle-off particle-over
    particle-back particle-away particle-around particle-in particle-by particle-along sem=motion
  unload: transitive obj? locative with-obj particle-up particle-down particle-off particle-out sem=motion
  unpack: transitive obj? locative with-obj particle-up particle-down particle-off particle-out sem=motion
  uproot: transitive locative into-obj in-obj with-obj sem=motion
  usher: transitive locative particle-up particle-down particle-out particle-off particle-away particle-back particle-in
    particle-around particle-along sem=motion
  veer: intransitive locative particle-up particle-down particle-out particle-off particle-over particle-back
    particle-away particle-in particle-by sem=motion
  venture:
    - intransitive locative measure particle-up particle-down particle-out particle-off particle-over particle-back
      particle-away particle-around particle-in particle-by particle-along sem=motion subj=animate|vehicle
    - transitive sem=act likelihood=0.2
  visit: transitive obj? with-obj sem=motion subj=agent
  waddle: intransitive locative sem=motion
  wade: intransitive locative measure particle-up particle-down particle-out particle-off particle-over particle-back
    particle-away particle-around particle-in particle-by particle-along sem=motion subj=animate|vehicle
  wag: transitive obj? locative particle-up particle-off particle-out particle-down particle-around particle-back
    particle-away sem=motion
  walk:
    - intransitive locative measure particle-away particle-out particle-in particle-around particle-up particle-down
      particle-off particle-back particle-over particle-by sem=motion subj=animate
    - transitive locative sem=motion subj=animate likelihood=0.1
  wander: intransitive locative measure particle-up particle-down particle-out particle-off particle-over particle-back
    particle-away particle-around particle-in particle-by particle-along sem=motion subj=animate|vehicle
  wave: transitive either-way locative particle-up particle-off particle-out particle-down particle-around particle-back
    particle-away sem=motion
  whack: transitive obj? locative particle-up particle-over particle-out sem=motion
  whirl: transitive seldom-object locative measure particle-up particle-down particle-out particle-off particle-over
    particle-back particle-away particle-around particle-in particle-by particle-along sem=motion
  wiggle: transitive either-way locative particle-up particle-off particle-out particle-down particle-around
    particle-back particle-away sem=motion
  wind:
    - transitive either-way locative particle-up particle-down sem=motion
    - intransitive particle-up raising-ing predicative xcomp! prt! sem=change
  yank: transitive locative particle-up particle-down particle-out particle-off particle-away particle-back particle-in
    particle-around particle-along sem=motion
  zoom:
    - intransitive locative measure particle-up particle-down particle-out particle-off particle-over particle-back
      particle-away particle-around particle-in particle-by particle-along sem=motion subj=animate|vehicle
    - transitive locative sem=motion likelihood=0.1
