# Verbs of doing, helping, hindering and social life. Model-written.
words:
  abandon: transitive sem=act subj=agent
  abduct: transitive for-obj sem=act subj=agent obj=agent
  abolish: transitive sem=act subj=agent
  abstain: intransitive from-obj sem=act subj=agent
  abuse: transitive sem=act subj=agent
  access: transitive sem=act
  accommodate: transitive sem=act
  accomplish: transitive sem=act
  achieve: transitive sem=act
  acquit: transitive to-obj for-obj of-obj sem=act subj=agent obj=agent
  act:
    - intransitive as-obj on-obj like-obj for-obj upon-obj as-if-clause predicative particle-up particle-out sem=act
    - transitive particle-out sem=act likelihood=0.05
  activate: transitive sem=act
  adhere: intransitive to-obj sem=act
  administer: transitive sem=act subj=agent
  adopt: transitive sem=act subj=agent
  advocate: transitive ing-clause sem=act
  aid: transitive obj? in-obj with-obj to-inf-object sem=act
  aim: transitive seldom-object at-obj for-obj to-inf sem=act
  alienate: transitive from-obj sem=act
  allow:
    - transitive raising-object xcomp! sem=act
    - ditransitive ing-clause for-obj that-clause sem=act
    - intransitive for-obj! sem=act likelihood=0.2
  ally: intransitive with-obj against-obj sem=act likelihood=0.1
  ambush: transitive sem=act subj=agent
  amount: intransitive to-obj sem=act
  appease: transitive sem=act
  apply: transitive either-way to-obj for-obj to-inf sem=act
  appoint: transitive object-predicative-noun as-predicative to-inf-object to-obj sem=act subj=agent
  apprehend: transitive for-obj sem=act subj=agent obj=agent
  appropriate: transitive sem=act
  arrange: transitive obj? to-inf for-to-inf that-clause for-obj with-obj sem=act subj=agent
  arrest: transitive for-obj sem=act subj=agent obj=agent
  aspire: intransitive to-inf for-obj to-obj against-obj with-obj sem=act subj=agent
  assassinate: transitive for-obj sem=act subj=agent obj=agent
  assign:
    - transitive to-inf-object for-obj to-obj sem=act
    - ditransitive to-obj for-obj particle-out sem=transfer
  assist: transitive obj? in-obj with-obj to-inf-object sem=act
  attack: transitive obj? sem=act
  attain: transitive sem=act
  attempt: transitive to-inf ing-clause sem=act subj=agent
  attend: transitive obj? to-obj sem=act subj=agent
  audit: transitive sem=act subj=agent
  authorise: transitive to-inf-object for-obj to-obj sem=act
  authorize: transitive to-inf-object for-obj to-obj sem=act
  avoid: transitive ing-clause sem=act
  back: transitive obj? to-obj particle-up particle-down particle-off particle-out sem=act subj=agent
  bail: transitive seldom-object particle-up particle-out particle-in particle-off to-obj sem=act
  bait: transitive sem=act likelihood=0.1
  ban: transitive ing-clause sem=act
  banish: transitive from-obj sem=act
  bar: transitive from-obj ing-clause sem=act
  bargain: transitive seldom-object for-obj with-obj against-obj on-obj sem=act subj=agent
  battle: transitive seldom-object for-obj with-obj against-obj on-obj sem=act subj=agent
  befall: transitive sem=act
  befriend: transitive sem=act subj=agent
  behave: intransitive like-obj as-obj as-if-clause sem=act subj=animate
  behold: transitive sem=act
  belch: intransitive at-obj particle-up particle-out particle-away particle-off sem=act subj=animate
  beset: transitive sem=act
  besiege: transitive sem=act subj=agent
  betray: transitive sem=act subj=agent
  beware: intransitive of-obj sem=act subj=agent
  bid: transitive seldom-object for-obj with-obj against-obj on-obj sem=act subj=agent
  bind: transitive to-inf-object into-obj to-obj sem=act
  blackmail: transitive into-obj sem=act subj=agent obj=agent
  bleat: intransitive at-obj particle-up particle-out particle-away particle-off sem=act subj=animate
  blink: intransitive at-obj particle-up particle-out particle-away particle-off sem=act subj=animate
  block: transitive sem=act
  bluff: transitive seldom-object particle-up particle-out particle-on for-obj sem=act subj=animate
  boot: transitive obj? particle-up particle-out particle-in particle-off to-obj sem=act
  boycott: transitive sem=act subj=agent
  brace: transitive obj? against-obj particle-up sem=act
  brainwash: transitive sem=act subj=agent
  breach: transitive sem=act subj=agent
  bribe: transitive sem=act subj=agent
  bully: transitive sem=act subj=agent
  butcher: transitive sem=act likelihood=0.1
  bypass: transitive sem=act subj=agent
  camp: intransitive locative particle-out particle-around particle-up sem=act subj=animate
  campaign: transitive seldom-object for-obj with-obj against-obj on-obj sem=act subj=agent
  capitalize: intransitive on-obj upon-obj sem=act
  captain: transitive sem=act subj=agent
  cater: intransitive to-obj sem=act
  censor: transitive sem=act subj=agent
  chair: transitive sem=act subj=agent
  challenge: transitive to-inf-object for-obj to-obj sem=act
  champion: transitive sem=act subj=agent
  chastise: transitive sem=act
  cheat: transitive either-way for-obj with-obj against-obj on-obj sem=act subj=agent
  chirp: intransitive at-obj particle-up particle-out particle-away particle-off sem=act subj=animate
  circumvent: transitive sem=act subj=agent
  coach: transitive mostly-object sem=act subj=agent
  coax: transitive into-obj sem=act subj=agent obj=agent
  coerce: transitive to-inf-object into-obj to-obj sem=act
  collaborate: intransitive in-obj with-obj on-obj at-obj sem=act subj=agent
  combat: transitive sem=act likelihood=0.1
  command:
    - transitive to-inf-object for-obj to-obj sem=act
    - transitive obj? that-clause says to-obj sem=communication subj=agent likelihood=0.2
  commence: transitive either-way ing-clause sem=act subj=agent
  commission: transitive to-inf-object for-obj to-obj sem=act
  commit: transitive obj? to-inf-object to-obj sem=act subj=agent
  compel: transitive to-inf-object into-obj to-obj sem=act
  compete: transitive seldom-object for-obj with-obj against-obj on-obj sem=act subj=agent
  complete: transitive sem=act
  comply: transitive seldom-object sem=act
  compound: transitive sem=act
  con: transitive into-obj sem=act subj=agent obj=agent
  condemn:
    - transitive to-inf-object into-obj to-obj sem=act
    - transitive for-obj as-predicative on-obj sem=communication subj=agent|information
  condition: transitive sem=act
  conduct: transitive mostly-object sem=act subj=agent
  conform: intransitive to-obj sem=act
  conquer: transitive mostly-object sem=act
  conspire: intransitive to-inf for-obj to-obj against-obj with-obj sem=act subj=agent
  contemplate: transitive obj? ing-clause sem=act subj=agent
  contest: transitive sem=act likelihood=0.1
  control: transitive sem=act
  convict: transitive to-obj for-obj of-obj sem=act subj=agent obj=agent
  cooperate: intransitive in-obj with-obj on-obj at-obj sem=act subj=agent
  coordinate: transitive sem=act subj=agent
  cope: intransitive with-obj in-obj sem=act
  cough:
    - intransitive at-obj particle-up particle-out particle-away particle-off sem=act subj=animate
    - transitive obj? particle-up sem=act subj=animate likelihood=0.2
  court: transitive sem=act subj=agent
  croak: intransitive at-obj particle-up particle-out particle-away particle-off sem=act subj=animate
  crow: intransitive at-obj particle-up particle-out particle-away particle-off sem=act subj=animate
  crown: transitive object-predicative-noun as-predicative to-inf-object to-obj sem=act subj=agent
  curb: transitive sem=act
  dare:
    - intransitive to-inf bare-inf sem=act subj=agent
    - transitive to-inf-object xcomp! sem=communication subj=agent
  date: transitive obj? from-obj to-obj particle-back sem=act
  deactivate: transitive sem=act
  deal:
    - intransitive with-obj in-obj sem=act
    - ditransitive to-obj particle-out sem=transfer likelihood=0.1
  deceive: transitive sem=act subj=agent
  dedicate: transitive obj? to-inf-object to-obj sem=act subj=agent
  defeat: transitive sem=act
  defend: transitive from-obj against-obj sem=act
  defer: transitive ing-clause sem=act
  defy: transitive sem=act subj=agent
  delay: transitive obj? ing-clause sem=act subj=agent
  delete: transitive from-obj sem=act
  demote: transitive to-obj as-predicative sem=act
  deport: transitive from-obj sem=act
  derive: transitive from-obj sem=act
  desert: transitive sem=act subj=agent
  design: transitive to-inf-object for-obj to-obj mostly-object sem=act
  designate: transitive object-predicative-noun as-predicative to-inf-object to-obj sem=act subj=agent
  destine: transitive to-inf-object into-obj to-obj sem=act
  detach: transitive from-obj sem=act
  detain: transitive for-obj sem=act subj=agent obj=agent
  deter: transitive sem=act
  devote: transitive obj? to-inf-object to-obj sem=act subj=agent
  direct: transitive to-inf-object for-obj to-obj mostly-object sem=act
  disable: transitive sem=act
  disapprove: intransitive of-obj sem=act subj=agent
  discharge: transitive from-obj sem=act
  discipline: transitive for-obj sem=act subj=agent obj=agent
  disconnect: transitive from-obj sem=act
  discontinue: transitive ing-clause sem=act
  discourage: transitive from-obj ing-clause sem=act
  disenfranchise: transitive sem=act
  dish: transitive particle-out prt! sem=act
  dismiss:
    - transitive from-obj sem=act
    - transitive as-predicative sem=cognition
  disobey: transitive obj? sem=act
  dispense: intransitive with-obj in-obj sem=act
  displace: transitive from-obj sem=act
  dispose: intransitive of-obj sem=act subj=agent
  disqualify: transitive from-obj sem=act
  disrupt: transitive sem=act
  dissuade: transitive from-obj sem=act
  distance: transitive from-obj on-obj with-obj sem=act likelihood=0.1
  distract: transitive from-obj sem=act
  divert: transitive from-obj sem=act
  divest: transitive sem=act
  divorce: transitive mostly-object sem=act subj=agent
  dominate: transitive mostly-object sem=act
  doom: transitive to-inf-object into-obj to-obj sem=act
  doze: intransitive at-obj particle-up particle-out particle-away particle-off sem=act subj=animate
  drool: intransitive at-obj particle-up particle-out particle-away particle-off sem=act subj=animate
  dupe: transitive into-obj sem=act subj=agent obj=agent
  elect:
    - transitive object-predicative-noun as-predicative to-inf-object to-obj sem=act subj=agent
    - intransitive to-inf that-clause obj! sem=cognition subj=agent
  eliminate: transitive from-obj sem=act
  elude: transitive sem=act subj=agent
  embark: intransitive on-obj upon-obj sem=act
  employ: transitive to-inf-object as-predicative for-obj sem=act subj=agent
  empower: transitive to-inf-object for-obj to-obj sem=act
  emulate: transitive sem=act subj=agent
  enable: transitive to-inf-object for-obj to-obj sem=act
  encourage: transitive to-inf-object for-obj to-obj sem=act
  endanger: transitive sem=act
  endeavor: intransitive to-inf for-obj to-obj against-obj with-obj sem=act subj=agent
  endure: transitive either-way sem=act
  enforce: transitive sem=act subj=agent
  engage:
    - transitive to-inf-object as-predicative for-obj sem=act subj=agent
    - intransitive in-obj with-obj on-obj at-obj sem=act subj=agent
  engineer: transitive to-inf-object for-obj to-obj sem=act
  enlist: transitive to-inf-object as-predicative for-obj sem=act subj=agent
  enrol: transitive seldom-object for-obj with-obj to-obj on-obj particle-up particle-in sem=act subj=agent
  enroll: transitive seldom-object for-obj with-obj to-obj on-obj particle-up particle-in sem=act subj=agent
  entail: transitive ing-clause sem=act
  entice: transitive to-inf-object into-obj to-obj sem=act
  entitle:
    - transitive to-inf-object for-obj to-obj sem=act
    - transitive object-predicative-noun object-predicative as-predicative sem=communication
  envisage: transitive ing-clause sem=act
  equip: transitive to-inf-object for-obj to-obj sem=act
  erase: transitive from-obj sem=act
  err: transitive seldom-object particle-up particle-out particle-on for-obj sem=act subj=animate
  evacuate: transitive from-obj sem=act
  evade: transitive sem=act subj=agent
  evict: transitive from-obj sem=act
  evidence: transitive sem=act likelihood=0.1
  excel: intransitive in-obj with-obj on-obj at-obj sem=act subj=agent
  exclude: transitive from-obj ing-clause sem=act
  execute: transitive sem=act subj=agent
  exempt: transitive from-obj ing-clause sem=act
  exercise: transitive either-way against-obj particle-up sem=act
  exert: transitive sem=act
  exile: transitive from-obj sem=act
  expel: transitive from-obj sem=act
  experiment: intransitive in-obj with-obj on-obj at-obj sem=act subj=agent
  exploit: transitive sem=act subj=agent
  extract: transitive from-obj sem=act
  extradite: transitive from-obj sem=act
  facilitate: transitive sem=act
  fail:
    - transitive obj? in-obj at-obj sem=act
    - intransitive raising xcomp! sem=act likelihood=1
  faint: intransitive at-obj particle-up particle-out particle-away particle-off sem=act subj=animate
  favor: transitive ing-clause sem=act
  favour: transitive ing-clause sem=act
  field: transitive sem=act likelihood=0.1
  fight: transitive either-way for-obj against-obj with-obj over-obj about-obj to-inf particle-back particle-off sem=act
    subj=agent
  file: transitive obj? for-obj with-obj to-obj on-obj particle-up particle-in sem=act subj=agent
  finalize: transitive sem=act subj=agent
  finance: transitive sem=act subj=agent
  finger: transitive sem=act likelihood=0.1
  fire:
    - transitive for-obj sem=act subj=agent obj=agent
    - transitive obj? at-obj particle-off particle-up particle-back particle-away sem=contact
  flesh: transitive particle-out prt! sem=act
  flog: transitive sem=act
  flout: transitive sem=act subj=agent
  foil: transitive sem=act subj=agent
  fool:
    - transitive into-obj sem=act subj=agent obj=agent
    - intransitive particle-around with-obj prt! sem=act subj=agent likelihood=0.3
  force: transitive to-inf-object object-predicative locative into-obj on-obj particle-out particle-back particle-down
    sem=act
  forfeit: transitive sem=act subj=agent
  forgo: transitive sem=act subj=agent
  forsake: transitive sem=act
  foster: transitive sem=act
  free:
    - transitive from-obj sem=act
    - transitive particle-up prt! sem=act likelihood=0.3
  fuck: transitive obj? particle-up particle-out particle-around with-obj sem=act
  fuel: transitive sem=act
  fulfil: transitive sem=act
  fulfill: transitive sem=act
  function: transitive seldom-object sem=act
  fund: transitive sem=act subj=agent
  further: transitive sem=act
  fuss: intransitive with-obj against-obj sem=act likelihood=0.1
  gag: transitive sem=act
  gamble: transitive seldom-object for-obj with-obj against-obj on-obj sem=act subj=agent
  gear: transitive obj? particle-up particle-out particle-in particle-off to-obj sem=act
  gild: transitive sem=act
  govern: transitive obj? sem=act
  graduate: transitive seldom-object from-obj as-obj to-obj sem=act subj=agent
  graze: intransitive locative particle-out particle-around particle-up sem=act subj=animate
  groom: transitive sem=act subj=agent
  guard: transitive from-obj against-obj mostly-object sem=act
  hamper: transitive sem=act
  handle: transitive sem=act
  harass: transitive sem=act subj=agent
  harness: transitive sem=act
  hassle: transitive sem=act likelihood=0.1
  hasten: intransitive to-inf with-obj to-obj locative sem=act
  hedge: transitive obj? particle-up particle-out particle-on for-obj sem=act subj=animate
  help:
    - transitive obj? to-inf bare-inf ing-clause with-obj in-obj particle-out clausal-subject sem=act
    - transitive to-inf-object bare-inf-object xcomp! sem=act
  hesitate: intransitive to-inf about-obj over-obj sem=act subj=agent
  hibernate: intransitive locative particle-out particle-around particle-up sem=act subj=animate
  hiccup: intransitive at-obj particle-up particle-out particle-away particle-off sem=act subj=animate
  hinder: transitive sem=act
  hinge: intransitive on-obj upon-obj sem=act
  hire: transitive to-inf-object as-predicative for-obj mostly-object sem=act subj=agent
  host: transitive sem=act subj=agent
  humor: transitive sem=act subj=agent
  imitate: transitive sem=act subj=agent
  impede: transitive sem=act
  imperil: transitive sem=act
  implement: transitive sem=act subj=agent
  imprison: transitive for-obj sem=act subj=agent obj=agent
  incite: transitive to-inf-object into-obj to-obj sem=act
  incur: transitive sem=act
  indict: transitive for-obj sem=act subj=agent obj=agent
  induce: transitive to-inf-object into-obj to-obj sem=act
  indulge: intransitive in-obj with-obj on-obj at-obj sem=act subj=agent
  infringe: transitive sem=act subj=agent
  initial: transitive sem=act
  initiate: transitive sem=act
  inspire: transitive to-inf-object into-obj to-obj mostly-object sem=act
  instigate: transitive sem=act
  instruct: transitive to-inf-object for-obj to-obj sem=act
  insulate: transitive from-obj against-obj sem=act
  insure: transitive from-obj against-obj sem=act
  interact: intransitive in-obj with-obj on-obj at-obj sem=act subj=agent
  interface: intransitive with-obj against-obj sem=act likelihood=0.1
  interfere: intransitive with-obj in-obj sem=act
  interrupt: transitive obj? sem=act
  intervene: transitive seldom-object sem=act
  invade: transitive obj? sem=act
  invite: transitive to-inf-object for-obj to-obj sem=act
  isolate: transitive from-obj sem=act
  jail: transitive for-obj sem=act subj=agent obj=agent
  jeopardize: transitive sem=act
  join: transitive obj? with-obj to-obj in-obj particle-in particle-up particle-together sem=act
  justify: transitive ing-clause sem=act
  kidnap: transitive for-obj sem=act subj=agent obj=agent
  labor: intransitive locative particle-out particle-around particle-up sem=act subj=animate
  legalise: transitive sem=act subj=agent
  legalize: transitive sem=act subj=agent
  liberate: transitive from-obj sem=act
  license: transitive to-inf-object for-obj to-obj sem=act
  litigate: transitive obj? sem=act
  lob: transitive sem=act
  lobby: transitive seldom-object for-obj with-obj against-obj on-obj sem=act subj=agent
  lodge:
    - intransitive locative particle-out particle-around particle-up sem=act subj=animate
    - transitive sem=act likelihood=0.2
  log: transitive obj? for-obj with-obj to-obj on-obj particle-up particle-in sem=act subj=agent
  lure: transitive to-inf-object into-obj to-obj sem=act
  major: intransitive in-obj with-obj on-obj at-obj sem=act subj=agent
  manage: transitive obj? to-inf sem=act
  manipulate: transitive sem=act
  marry: transitive obj? to-obj sem=act subj=agent
  massacre: transitive for-obj sem=act subj=agent obj=agent
  mate: intransitive at-obj particle-up particle-out particle-away particle-off sem=act subj=animate
  meddle: intransitive in-obj with-obj on-obj at-obj sem=act subj=agent
  meet: transitive obj? with-obj particle-up sem=act
  mentor: transitive sem=act subj=agent
  meow: intransitive at-obj particle-up particle-out particle-away particle-off sem=act subj=animate
  merit: transitive ing-clause sem=act
  mess: transitive obj? particle-up particle-out particle-around with-obj sem=act
  mimic: transitive sem=act subj=agent
  misbehave: intransitive like-obj as-obj as-if-clause sem=act subj=animate
  mislead: transitive sem=act
  misplace: transitive sem=act
  mistreat: transitive sem=act
  misuse: transitive sem=act
  molest: transitive sem=act subj=agent
  mollify: transitive sem=act
  monitor: transitive sem=act subj=agent
  motivate: transitive to-inf-object into-obj to-obj sem=act
  mug: transitive sem=act subj=agent
  murder: transitive for-obj sem=act subj=agent obj=agent
  nab: transitive sem=act
  nap: intransitive at-obj particle-up particle-out particle-away particle-off sem=act subj=animate
  necessitate: transitive ing-clause sem=act
  neglect:
    - transitive sem=act subj=agent
    - intransitive to-inf obj! sem=act subj=agent likelihood=0.3
  neigh: intransitive at-obj particle-up particle-out particle-away particle-off sem=act subj=animate
  nest: intransitive locative particle-out particle-around particle-up sem=act subj=animate
  nip: transitive sem=act
  nominate: transitive to-inf-object as-predicative for-obj sem=act subj=agent
  nurse: transitive mostly-object sem=act subj=agent
  nurture: transitive sem=act
  obey: transitive obj? sem=act
  obligate: transitive to-inf-object into-obj to-obj sem=act
  oblige: transitive to-inf-object into-obj to-obj sem=act
  obstruct: transitive sem=act
  omit: transitive from-obj sem=act
  operate: transitive seldom-object sem=act
  oppose: transitive ing-clause sem=act
  oppress: transitive sem=act subj=agent
  opt: intransitive to-inf for-obj to-obj against-obj with-obj particle-out sem=act subj=agent
  orchestrate: transitive sem=act subj=agent
  oust: transitive from-obj sem=act
  outdo: transitive sem=act
  outgrow: transitive sem=act
  outlaw: transitive sem=act subj=agent
  outlive: transitive sem=act
  outperform: transitive sem=act
  outsell: transitive sem=act
  outwit: transitive sem=act subj=agent
  overcharge: transitive sem=act
  overcome: transitive sem=act
  overdo: transitive sem=act
  override: transitive sem=act
  overrun: transitive sem=act
  oversee: transitive sem=act subj=agent
  overthrow: transitive sem=act
  overwrite: transitive sem=act
  pacify: transitive sem=act
  pamper: transitive sem=act subj=agent
  pant: intransitive at-obj particle-up particle-out particle-away particle-off sem=act subj=animate
  participate: intransitive in-obj with-obj on-obj at-obj sem=act subj=agent
  party: intransitive locative particle-out particle-around particle-up sem=act subj=animate
  patrol: transitive mostly-object sem=act subj=agent
  pee: intransitive at-obj particle-up particle-out particle-away particle-off sem=act subj=animate
  penalize: transitive for-obj sem=act subj=agent obj=agent
  perform: transitive obj? sem=act
  permit: transitive to-inf-object for-obj to-obj sem=act
  perpetrate: transitive sem=act subj=agent
  persecute: transitive sem=act subj=agent
  personalize: transitive sem=act
  pertain: intransitive to-obj sem=act
  pester: transitive sem=act
  phase: transitive obj? particle-up particle-out particle-in particle-off to-obj sem=act
  picket: transitive mostly-object sem=act subj=agent
  picnic: intransitive locative particle-out particle-around particle-up sem=act subj=animate
  pilot: transitive sem=act subj=agent
  pioneer: transitive sem=act subj=agent
  piss:
    - transitive obj? particle-up particle-out particle-on for-obj sem=act subj=animate
    - transitive particle-off prt! sem=emotion
  placate: transitive sem=act
  play:
    - transitive either-way with-obj for-obj against-obj on-obj particle-out particle-around particle-along
      particle-down particle-back particle-up particle-off sem=act
    - intransitive predicative xcomp! sem=act likelihood=0.03
  police: transitive sem=act subj=agent
  poll: transitive sem=act likelihood=0.1
  position: transitive to-inf-object for-obj to-obj sem=act
  postpone: transitive obj? ing-clause sem=act subj=agent
  practice: transitive either-way ing-clause sem=act subj=agent
  practise: transitive either-way ing-clause sem=act subj=agent
  preclude: transitive sem=act
  preside: intransitive over-obj at-obj sem=act subj=agent
  pressure: transitive to-inf-object into-obj to-obj sem=act
  pretend: transitive seldom-object that-clause to-inf mostly-clause sem=act subj=agent
  prevent: transitive from-obj ing-clause ing-object sem=act
  prey: intransitive on-obj upon-obj sem=act
  pride: transitive from-obj on-obj with-obj sem=act likelihood=0.1
  prioritise: transitive sem=act subj=agent
  prioritize: transitive sem=act subj=agent
  proceed: intransitive to-inf with-obj to-obj locative sem=act
  process: transitive sem=act
  program: transitive to-inf-object for-obj to-obj sem=act
  prohibit: transitive from-obj ing-clause sem=act
  promote: transitive to-obj as-predicative sem=act
  prompt: transitive to-inf-object into-obj to-obj sem=act
  prosecute: transitive for-obj sem=act subj=agent obj=agent
  protect: transitive from-obj against-obj sem=act
  protest:
    - transitive seldom-object for-obj with-obj against-obj on-obj sem=act subj=agent
    - intransitive says that-clause to-obj keeps-that sem=communication subj=agent likelihood=0.3
  provoke: transitive to-inf-object into-obj to-obj sem=act
  punish: transitive for-obj sem=act subj=agent obj=agent
  purport: intransitive to-inf obj! sem=act subj=agent likelihood=0.3
  purr: intransitive at-obj particle-up particle-out particle-away particle-off sem=act subj=animate
  pursue: transitive sem=act subj=agent
  quack: intransitive at-obj particle-up particle-out particle-away particle-off sem=act subj=animate
  qualify:
    - transitive to-inf-object for-obj to-obj sem=act
    - transitive obj? for-obj to-inf as-obj sem=state
  quit: transitive either-way ing-clause sem=act subj=agent
  rack: transitive obj? particle-up particle-out particle-in particle-off to-obj sem=act
  raid: transitive sem=act subj=agent
  rally: transitive seldom-object against-obj particle-up sem=act
  ramp: transitive obj? particle-up particle-out particle-in particle-off to-obj sem=act
  rape: transitive sem=act subj=agent
  ratify: transitive sem=act subj=agent
  react: intransitive to-obj with-obj against-obj sem=act
  rebel: transitive seldom-object for-obj with-obj against-obj on-obj sem=act subj=agent
  recruit: transitive to-inf-object for-obj to-obj mostly-object sem=act
  rectify: transitive sem=act
  reestablish: transitive sem=act
  refrain: intransitive from-obj sem=act subj=agent
  register: transitive obj? for-obj with-obj to-obj on-obj particle-up particle-in sem=act subj=agent
  regulate: transitive sem=act subj=agent
  rehearse: transitive either-way ing-clause sem=act subj=agent
  reign: transitive seldom-object sem=act
  reinstate: transitive sem=act subj=agent
  reintroduce: transitive sem=act
  reinvent: transitive sem=act
  relinquish: transitive sem=act subj=agent
  remedy: transitive sem=act
  renew: transitive sem=act subj=agent
  renounce: transitive sem=act subj=agent
  repeal: transitive sem=act subj=agent
  repress: transitive sem=act
  rescue: transitive from-obj sem=act
  resign: transitive seldom-object from-obj as-obj to-obj sem=act subj=agent
  resist: transitive obj? ing-clause sem=act subj=agent
  resolve:
    - transitive sem=act
    - intransitive to-inf that-clause obj! sem=cognition subj=agent
  resort: intransitive to-obj sem=act
  restrain: transitive from-obj ing-clause sem=act
  resume: transitive either-way ing-clause sem=act subj=agent
  retake: transitive sem=act
  retaliate: intransitive to-obj with-obj against-obj sem=act
  retire: transitive seldom-object from-obj as-obj to-obj sem=act subj=agent
  retrieve: transitive from-obj sem=act
  retrofit: transitive sem=act
  revert: intransitive to-obj sem=act
  revoke: transitive sem=act subj=agent
  revolt: transitive seldom-object for-obj with-obj against-obj on-obj sem=act subj=agent
  rig: transitive sem=act
  riot: transitive seldom-object for-obj with-obj against-obj on-obj sem=act subj=agent
  risk: transitive obj? ing-clause sem=act subj=agent
  roost: intransitive locative particle-out particle-around particle-up sem=act subj=animate
  root: transitive obj? particle-up particle-out particle-on for-obj sem=act subj=animate
  ruffle: transitive sem=act
  rule:
    - transitive either-way sem=act
    - transitive obj? on-obj against-obj that-clause particle-out sem=communication subj=agent
  sabotage: transitive sem=act subj=agent
  sack: transitive for-obj sem=act subj=agent obj=agent
  saddle: transitive from-obj on-obj with-obj sem=act likelihood=0.1
  safeguard: transitive sem=act
  sanction: transitive sem=act
  sandwich: transitive sem=act likelihood=0.1
  sap: transitive sem=act
  save: ditransitive obj? from-obj for-obj on-obj particle-up sem=act iobj=agent
  schedule: transitive to-inf-object for-obj to-obj sem=act
  score: transitive either-way against-obj particle-up sem=act
  scour: transitive sem=act
  scramble: intransitive to-inf for-obj to-obj against-obj with-obj sem=act subj=agent
  screw: transitive obj? particle-up particle-out particle-around with-obj sem=act
  secure: transitive sem=act
  seduce: transitive sem=act subj=agent
  seek: transitive to-inf for-obj from-obj particle-out sem=act subj=agent
  select: transitive to-inf-object as-predicative for-obj sem=act subj=agent
  sentence: transitive to-obj for-obj of-obj sem=act subj=agent obj=agent
  serve: ditransitive obj? as-obj to-obj with-obj in-obj on-obj to-inf particle-up sem=act iobj=agent
  service: transitive sem=act
  settle: transitive either-way on-obj particle-down particle-in for-obj with-obj locative sem=act
  shadow: transitive sem=act likelihood=0.1
  shelter: transitive from-obj against-obj sem=act
  shield: transitive from-obj against-obj sem=act
  shiver: intransitive at-obj particle-up particle-out particle-away particle-off sem=act subj=animate
  shore: transitive obj? particle-up particle-out particle-in particle-off to-obj sem=act
  shoulder: transitive sem=act likelihood=0.1
  shower: intransitive at-obj particle-up particle-out particle-away particle-off sem=act subj=animate
  shudder: intransitive at-obj particle-up particle-out particle-away particle-off sem=act subj=animate
  shun: transitive sem=act subj=agent
  side: intransitive with-obj against-obj sem=act likelihood=0.1
  single: transitive particle-out prt! sem=act
  skip: transitive obj? ing-clause sem=act subj=agent
  slack: transitive obj? particle-up particle-out particle-on for-obj sem=act subj=animate
  slaughter: transitive for-obj sem=act subj=agent obj=agent
  sneeze: intransitive at-obj particle-up particle-out particle-away particle-off sem=act subj=animate
  snore: intransitive at-obj particle-up particle-out particle-away particle-off sem=act subj=animate
  snub: transitive sem=act subj=agent
  snuff: transitive sem=act
  solve: transitive sem=act
  spare: transitive from-obj sem=act
  spark: transitive sem=act
  spearhead: transitive sem=act subj=agent
  specialise: intransitive in-obj with-obj on-obj at-obj sem=act subj=agent
  specialize: intransitive in-obj with-obj on-obj at-obj sem=act subj=agent
  spice: transitive sem=act likelihood=0.1
  spit:
    - intransitive at-obj particle-up particle-out particle-away particle-off sem=act subj=animate
    - transitive obj? particle-up sem=act subj=animate likelihood=0.2
  sponsor: transitive sem=act subj=agent
  spur: transitive to-inf-object into-obj to-obj sem=act
  spurn: transitive sem=act subj=agent
  squeal: intransitive at-obj particle-up particle-out particle-away particle-off sem=act subj=animate
  staff: transitive sem=act subj=agent
  star: transitive obj? in-obj as-obj sem=act
  stifle: transitive sem=act
  strive: intransitive to-inf for-obj sem=act subj=agent
  struggle: intransitive to-inf for-obj to-obj against-obj with-obj sem=act subj=agent
  subdue: transitive sem=act
  subscribe: transitive seldom-object for-obj with-obj to-obj on-obj particle-up particle-in sem=act subj=agent
  subsidize: transitive sem=act subj=agent
  succeed:
    - intransitive in-obj at-obj as-obj sem=act
    - transitive as-obj sem=act likelihood=0.1
  succumb: intransitive to-obj sem=act
  sue: transitive for-obj mostly-object sem=act subj=agent obj=agent
  summon: transitive to-inf-object for-obj to-obj sem=act
  supervise: transitive mostly-object sem=act subj=agent
  support: transitive ing-clause in-obj sem=act
  suppress: transitive sem=act
  survive: transitive seldom-object sem=act
  suspend: transitive from-obj sem=act
  sustain: transitive sem=act
  sweat: intransitive at-obj particle-up particle-out particle-away particle-off sem=act subj=animate
  tackle: transitive sem=act subj=agent
  tame: transitive sem=act subj=agent
  tamper: intransitive with-obj in-obj sem=act
  target: transitive obj? at-obj for-obj to-inf sem=act
  team: transitive obj? particle-up particle-out particle-in particle-off to-obj sem=act
  tempt: transitive to-inf-object into-obj to-obj sem=act
  thwart: transitive sem=act subj=agent
  toil: intransitive locative particle-out particle-around particle-up sem=act subj=animate
  tolerate: transitive ing-clause sem=act
  torture: transitive sem=act subj=agent
  toy: intransitive with-obj against-obj sem=act likelihood=0.1
  train: transitive obj? to-inf-object for-obj in-obj as-obj sem=act subj=agent
  trash: transitive sem=act likelihood=0.1
  treat: transitive as-predicative with-obj for-obj to-obj like-obj sem=act
  tremble: intransitive at-obj particle-up particle-out particle-away particle-off sem=act subj=animate
  trick: transitive into-obj sem=act subj=agent obj=agent
  trigger: transitive sem=act
  try:
    - transitive obj? to-inf ing-clause for-obj sem=act subj=agent
    - transitive particle-out particle-on prt! sem=act subj=agent likelihood=0.2
  tune: transitive obj? particle-up particle-out particle-in particle-off to-obj sem=act
  tutor: transitive sem=act subj=agent
  twitch: intransitive at-obj particle-up particle-out particle-away particle-off sem=act subj=animate
  undercut: transitive sem=act
  undergo: transitive sem=act
  undermine: transitive sem=act
  underpin: transitive sem=act
  undersell: transitive sem=act
  undertake:
    - transitive sem=act subj=agent
    - intransitive to-inf obj! sem=act subj=agent likelihood=0.3
  underwrite: transitive sem=act
  uphold: transitive sem=act
  urinate: intransitive at-obj particle-up particle-out particle-away particle-off sem=act subj=animate
  use:
    - transitive for-obj as-predicative to-inf-object sem=act
    - intransitive raising xcomp! sem=state likelihood=0.3
    - transitive particle-up prt! sem=consumption likelihood=0.1
  utilize: transitive sem=act subj=agent
  vacation: intransitive locative particle-out particle-around particle-up sem=act subj=animate
  veto: transitive sem=act subj=agent
  violate: transitive sem=act subj=agent
  vomit:
    - intransitive at-obj particle-up particle-out particle-away particle-off sem=act subj=animate
    - transitive obj? particle-up sem=act subj=animate likelihood=0.2
  vote:
    - intransitive for-obj against-obj on-obj to-inf sem=act subj=agent
    - transitive object-predicative-noun particle-down particle-in particle-out sem=act subj=agent likelihood=0.1
  wage: transitive sem=act subj=agent
  waive: transitive sem=act subj=agent
  ward: transitive particle-off prt! sem=act likelihood=0.1
  warrant: transitive ing-clause sem=act
  wean: transitive from-obj sem=act
  weather: transitive sem=act likelihood=0.1
  wed: transitive obj? to-obj sem=act subj=agent
  wield: transitive sem=act
  win: ditransitive obj? against-obj particle-over particle-back particle-out sem=act iobj=agent
  withdraw: transitive either-way from-obj as-obj to-obj sem=act subj=agent
  withhold: transitive sem=act
  withstand: transitive sem=act
  work:
    - intransitive locative on-obj with-obj for-obj as-obj at-obj to-inf sem=act
    - transitive sem=act likelihood=0.2
    - transitive obj? particle-out particle-up particle-off particle-together particle-through question that-clause prt!
      sem=act
  yawn: intransitive at-obj particle-up particle-out particle-away particle-off sem=act subj=animate
  zero: transitive obj? particle-up particle-out particle-in particle-off to-obj sem=act
