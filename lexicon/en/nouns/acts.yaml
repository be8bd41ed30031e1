# Nouns: acts and activities. Model-written.
words:
  abortion: noun mass sem=act
  abuse: noun mass sem=act
  acceptance: noun mass sem=act
  accomplishment: noun sem=act
  accounting: noun mass uncountable sem=act Number=Sing
  achievement: noun mass sem=act
  act: noun sem=act
  action: noun mass sem=act
  activity: noun mass sem=act
  acupuncture: noun mass uncountable sem=act Number=Sing
  adoption: noun mass sem=act
  aggression: noun mass uncountable sem=act Number=Sing
  agriculture: noun mass uncountable sem=act Number=Sing
  aid: noun mass to-obj sem=act
  analysis: noun mass sem=act
  arrangement: noun mass sem=act
  arrest: noun mass sem=act
  assassination: noun mass sem=act
  assault: noun mass sem=act
  assessment: noun mass sem=act
  assistance: noun mass uncountable in-obj sem=act Number=Sing
  attack: noun mass on-obj against-obj sem=act
  attempt: noun noun-to-inf sem=act
  attendance: noun mass uncountable sem=act Number=Sing
  audit: noun sem=act
  aviation: noun mass uncountable sem=act Number=Sing
  badminton: noun mass sem=act
  ballet: noun mass sem=act
  ban: noun on-obj? sem=act
  banking: noun mass uncountable sem=act Number=Sing
  baseball: noun mass sem=act
  basketball: noun mass sem=act
  beat: noun sem=act likelihood=0.1
  bite: noun sem=act
  blackmail: noun mass uncountable sem=act Number=Sing
  blow: noun sem=act
  boarding: noun mass uncountable sem=act Number=Sing
  bombing: noun mass sem=act
  booking: noun mass sem=act
  borrowing: noun mass sem=act
  bounce: noun sem=act
  boxing: noun mass uncountable sem=act Number=Sing
  boycott: noun sem=act
  breach: noun mass sem=act
  breeding: noun mass uncountable sem=act Number=Sing
  bullying: noun mass uncountable sem=act Number=Sing
  bump: noun sem=act
  burial: noun mass sem=act
  buy: noun sem=act likelihood=0.1
  buying: noun mass uncountable sem=act Number=Sing
  calculation: noun mass sem=act
  camping: noun mass uncountable sem=act Number=Sing
  capture: noun sem=act
  care: noun mass sem=act
  career: noun sem=act
  catch: noun sem=act likelihood=0.1
  censorship: noun mass uncountable sem=act Number=Sing
  census: noun sem=act
  challenge: noun in-obj to-obj sem=act
  chant: noun sem=act
  cheer: noun sem=act
  chess: noun mass uncountable sem=act Number=Sing
  chore: noun sem=act
  cleaning: noun mass sem=act
  collaboration: noun mass sem=act
  comparison: noun mass with-obj between-obj to-obj sem=act
  composition: noun mass sem=act
  compromise: noun mass sem=act
  con: noun sem=act
  concentration: noun mass sem=act
  conservation: noun mass uncountable sem=act Number=Sing
  consideration: noun mass sem=act
  conspiracy: noun mass sem=act
  construction: noun mass sem=act
  consumption: noun mass uncountable sem=act Number=Sing
  contraception: noun mass uncountable sem=act Number=Sing
  conviction: noun mass noun-that sem=act
  cooking: noun mass uncountable sem=act Number=Sing
  cooperation: noun mass with-obj sem=act
  coordination: noun mass uncountable sem=act Number=Sing
  corruption: noun mass uncountable sem=act Number=Sing
  counseling: noun mass uncountable sem=act Number=Sing
  creation: noun mass sem=act
  crime: noun mass against-obj sem=act
  cross: noun sem=act likelihood=0.1
  cure: noun for-obj? sem=act
  cut: noun in-obj sem=act
  dance: noun mass sem=act
  dating: noun mass uncountable sem=act Number=Sing
  decision: noun mass noun-that noun-to-inf noun-question on-obj sem=act
  defence: noun mass against-obj sem=act
  defense: noun mass against-obj sem=act
  deployment: noun mass sem=act
  detention: noun mass sem=act
  diagnosis: noun mass sem=act
  dining: noun mass uncountable sem=act Number=Sing
  diplomacy: noun mass uncountable sem=act Number=Sing
  discharge: noun mass sem=act
  discovery: noun mass noun-that sem=act
  discrimination: noun mass uncountable against-obj sem=act Number=Sing
  display: noun mass sem=act
  disposal: noun mass uncountable sem=act Number=Sing
  disregard: noun mass uncountable sem=act Number=Sing
  draw: noun sem=act likelihood=0.1
  drilling: noun mass uncountable sem=act Number=Sing
  drinking: noun mass uncountable sem=act Number=Sing
  driving: noun mass uncountable sem=act Number=Sing
  eating: noun mass uncountable sem=act Number=Sing
  edit: noun sem=act likelihood=0.1
  editing: noun mass uncountable sem=act Number=Sing
  education: noun mass sem=act
  emphasis: noun mass on-obj? sem=act
  endeavor: noun sem=act
  enforcement: noun mass uncountable sem=act Number=Sing
  engagement: noun mass sem=act
  entertainment: noun mass uncountable sem=act Number=Sing
  errand: noun sem=act
  error: noun mass sem=act
  evaluation: noun mass sem=act
  execution: noun mass sem=act
  exercise: noun mass sem=act
  experiment: noun mass sem=act
  exploitation: noun mass uncountable sem=act Number=Sing
  exploration: noun mass sem=act
  extradition: noun mass sem=act
  fabrication: noun mass sem=act
  farming: noun mass uncountable sem=act Number=Sing
  feat: noun sem=act
  feeding: noun mass sem=act
  fighting: noun mass uncountable sem=act Number=Sing
  filing: noun mass sem=act
  financing: noun mass uncountable sem=act Number=Sing
  finish: noun sem=act likelihood=0.1
  fishing: noun mass uncountable sem=act Number=Sing
  fit: noun sem=act likelihood=0.1
  focus: noun mass on-obj sem=act
  football: noun mass sem=act
  footstep: noun sem=act
  fraud: noun mass sem=act
  gambling: noun mass uncountable sem=act Number=Sing
  gasp: noun sem=act
  gaze: noun sem=act
  genocide: noun mass sem=act
  glance: noun sem=act
  glimpse: noun sem=act
  go: noun sem=act likelihood=0.1
  golf: noun mass uncountable sem=act Number=Sing
  graduation: noun mass sem=act
  grasp: noun sem=act
  grip: noun sem=act
  guess: noun sem=act likelihood=0.1
  haircut: noun sem=act
  handshake: noun sem=act
  harassment: noun mass uncountable sem=act Number=Sing
  heating: noun mass uncountable sem=act Number=Sing
  help: noun mass from-obj sem=act
  hibernation: noun mass uncountable sem=act Number=Sing
  hit: noun sem=act
  hoax: noun sem=act
  hobby: noun sem=act
  hockey: noun mass uncountable sem=act Number=Sing
  hold: noun sem=act likelihood=0.1
  hug: noun sem=act
  hunt: noun sem=act
  hunting: noun mass uncountable sem=act Number=Sing
  hygiene: noun mass uncountable sem=act Number=Sing
  identification: noun mass sem=act
  implementation: noun mass sem=act
  incitement: noun mass sem=act
  incubation: noun mass uncountable sem=act Number=Sing
  injection: noun mass sem=act
  inspection: noun mass sem=act
  installation: noun mass sem=act
  interaction: noun mass with-obj sem=act
  interference: noun mass uncountable sem=act Number=Sing
  interrogation: noun mass sem=act
  intervention: noun mass sem=act
  invasion: noun mass sem=act
  investigation: noun mass into-obj sem=act
  jihad: noun mass sem=act
  job: noun kind-noun sem=act
  journalism: noun mass uncountable sem=act Number=Sing
  judgement: noun mass sem=act
  judgment: noun mass sem=act
  judo: noun mass sem=act
  karate: noun mass sem=act
  kick: noun sem=act
  kill: noun sem=act likelihood=0.1
  killing: noun mass sem=act
  kiss: noun sem=act
  knock: noun sem=act
  labor: noun mass sem=act
  labour: noun mass sem=act
  learning: noun mass uncountable sem=act Number=Sing
  leave: noun mass sem=act likelihood=0.1
  liberation: noun mass uncountable sem=act Number=Sing
  lift: noun sem=act
  lodging: noun mass sem=act
  look: noun sem=act likelihood=0.1
  lurch: noun sem=act
  maintenance: noun mass uncountable sem=act Number=Sing
  making: noun mass sem=act
  manicure: noun sem=act
  manufacturing: noun mass uncountable sem=act Number=Sing
  massacre: noun sem=act
  massage: noun mass sem=act
  means: noun noun-to-inf sem=act
  meditation: noun mass sem=act
  mining: noun mass uncountable sem=act Number=Sing
  mission: noun noun-to-inf sem=act
  mistake: noun bare-location sem=act
  misunderstanding: noun mass sem=act
  modeling: noun mass uncountable sem=act Number=Sing
  murder: noun mass sem=act
  nap: noun sem=act
  neglect: noun mass uncountable sem=act Number=Sing
  nutrition: noun mass uncountable sem=act Number=Sing
  observation: noun mass noun-that sem=act
  occupation: noun mass sem=act
  offence: noun mass sem=act
  offense: noun mass sem=act
  offensive: noun sem=act
  operation: noun mass sem=act
  overthrow: noun sem=act
  parking: noun mass uncountable sem=act Number=Sing
  participation: noun mass uncountable in-obj? sem=act Number=Sing
  pass: noun sem=act likelihood=0.1
  pedicure: noun sem=act
  perception: noun mass sem=act
  performance: noun mass sem=act
  persecution: noun mass sem=act
  photography: noun mass uncountable sem=act Number=Sing
  planning: noun mass uncountable sem=act Number=Sing
  poker: noun mass uncountable sem=act Number=Sing
  pose: noun sem=act
  practice: noun mass sem=act
  precaution: noun sem=act
  preparation: noun mass for-obj sem=act
  preservation: noun mass uncountable sem=act Number=Sing
  prevention: noun mass uncountable sem=act Number=Sing
  printing: noun mass uncountable sem=act Number=Sing
  probe: noun sem=act
  processing: noun mass uncountable sem=act Number=Sing
  production: noun mass sem=act
  profession: noun sem=act
  programming: noun mass uncountable sem=act Number=Sing
  promotion: noun mass sem=act
  prosecution: noun mass sem=act
  protection: noun mass against-obj from-obj sem=act
  publishing: noun mass uncountable sem=act Number=Sing
  pull: noun sem=act likelihood=0.1
  punch: noun sem=act
  punishment: noun mass for-obj sem=act
  push: noun sem=act likelihood=0.1
  racing: noun mass uncountable sem=act Number=Sing
  raid: noun sem=act
  rap: noun sem=act
  rape: noun mass sem=act
  reach: noun sem=act likelihood=0.1
  read: noun sem=act likelihood=0.1
  reading: noun mass sem=act
  reasoning: noun mass uncountable sem=act Number=Sing
  rebound: noun sem=act
  recall: noun sem=act
  reconciliation: noun mass sem=act
  recording: noun mass sem=act
  recreation: noun mass uncountable sem=act Number=Sing
  recruiting: noun mass uncountable sem=act Number=Sing
  recruitment: noun mass uncountable sem=act Number=Sing
  reflection: noun mass sem=act
  registration: noun mass sem=act
  reign: noun sem=act
  remedy: noun for-obj? sem=act
  repeal: noun mass sem=act
  reproduction: noun mass sem=act
  rescue: noun mass sem=act
  research: noun mass on-obj into-obj sem=act
  reservation: noun mass sem=act
  resignation: noun mass sem=act
  resistance: noun mass to-obj? sem=act
  resolution: noun mass sem=act
  revenge: noun mass uncountable sem=act Number=Sing
  riddance: noun mass uncountable sem=act Number=Sing
  riding: noun mass uncountable sem=act Number=Sing
  ritual: noun mass sem=act
  routine: noun sem=act
  rugby: noun mass uncountable sem=act Number=Sing
  sacrifice: noun mass sem=act
  sampling: noun mass sem=act
  sanction: noun sem=act
  scam: noun sem=act
  scan: noun sem=act
  scare: noun sem=act
  scramble: noun sem=act
  scratch: noun sem=act
  search: noun for-obj sem=act
  service: noun mass sem=act
  settlement: noun mass sem=act
  shake: noun sem=act
  shooting: noun mass sem=act
  shot: noun sem=act
  shrug: noun sem=act
  sight: noun mass bare-location sem=act
  signing: noun mass sem=act
  simulation: noun mass sem=act
  sin: noun mass sem=act
  sip: noun sem=act
  skiing: noun mass uncountable sem=act Number=Sing
  slap: noun sem=act
  smirk: noun sem=act
  smoking: noun mass uncountable sem=act Number=Sing
  snub: noun sem=act
  soccer: noun mass uncountable sem=act Number=Sing
  sponsorship: noun mass sem=act
  sport: noun mass sem=act
  spur: noun sem=act
  stay: noun sem=act likelihood=0.1
  stir: noun sem=act
  stop: noun sem=act
  storage: noun mass uncountable sem=act Number=Sing
  strike: noun sem=act
  study: noun mass sem=act
  subscription: noun sem=act
  suicide: noun mass sem=act
  supervision: noun mass uncountable sem=act Number=Sing
  support: noun mass for-obj from-obj sem=act
  surgery: noun mass sem=act
  surrender: noun sem=act
  surveillance: noun mass uncountable sem=act Number=Sing
  swimming: noun mass uncountable sem=act Number=Sing
  take: noun sem=act likelihood=0.1
  talking: noun mass uncountable sem=act Number=Sing
  task: noun sem=act
  tasting: noun mass sem=act
  teaching: noun mass sem=act
  tennis: noun mass uncountable sem=act Number=Sing
  testing: noun mass uncountable sem=act Number=Sing
  therapy: noun mass sem=act
  thinking: noun mass uncountable sem=act Number=Sing
  throw: noun sem=act likelihood=0.1
  torture: noun mass sem=act
  touch: noun mass sem=act
  tourism: noun mass uncountable sem=act Number=Sing
  tow: noun sem=act
  training: noun mass sem=act
  treatment: noun mass sem=act
  trick: noun sem=act
  trot: noun sem=act
  try: noun sem=act likelihood=0.1
  tug: noun sem=act
  twist: noun sem=act
  usage: noun mass sem=act
  use: noun mass sem=act
  validation: noun mass sem=act
  valuation: noun mass sem=act
  verification: noun mass sem=act
  violation: noun mass sem=act
  violence: noun mass uncountable against-obj sem=act Number=Sing
  vision: noun mass sem=act
  visualization: noun mass sem=act
  volleyball: noun mass sem=act
  vote: noun for-obj sem=act
  voting: noun mass uncountable sem=act Number=Sing
  wait: noun sem=act likelihood=0.1
  waiting: noun mass uncountable sem=act Number=Sing
  wake: noun sem=act likelihood=0.1
  wash: noun sem=act likelihood=0.1
  whack: noun sem=act
  work: noun mass sem=act
  worship: noun mass uncountable sem=act Number=Sing
  writing: noun mass sem=act
  yoga: noun mass uncountable sem=act Number=Sing
