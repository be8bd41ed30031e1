# Adjectives that take no complement. Model-written.
words:
  ablaze: adjective predicative-only
  absolute: adjective
  abstract: adjective
  abundant: adjective
  abusive: adjective
  academic: adjective
  accidental: adjective
  accommodating: adjective
  accurate: adjective
  actual: adjective
  acute: adjective
  additional: adjective
  adequate: adjective
  administrative: adjective
  admirable: adjective
  adorable: adjective
  adrift: adjective predicative-only
  adult: adjective
  advanced: adjective likelihood=0.3
  adverse: adjective
  aerial: adjective
  affluent: adjective
  affordable: adjective
  afloat: adjective predicative-only
  aged: adjective likelihood=0.3
  aggressive: adjective
  aghast: adjective predicative-only
  agreeable: adjective
  agricultural: adjective
  alarming: adjective
  alert: adjective
  alike: adjective predicative-only
  alive: adjective predicative-only postnominal
  alleged: adjective likelihood=0.3
  alone: adjective predicative-only
  alright: adjective predicative-only
  alternative: adjective
  amateur: adjective
  ambiguous: adjective
  ambitious: adjective
  amiss: adjective predicative-only
  ample: adjective
  amused: adjective likelihood=0.3
  amusing: adjective
  analytical: adjective
  ancient: adjective
  annual: adjective
  anonymous: adjective
  antique: adjective
  appalled: adjective likelihood=0.3
  appealing: adjective
  apprehensive: adjective
  approximate: adjective
  aquatic: adjective
  arbitrary: adjective
  arctic: adjective
  arid: adjective
  armed: adjective likelihood=0.3
  arrogant: adjective
  artificial: adjective
  artistic: adjective
  asleep: adjective predicative-only
  astonished: adjective likelihood=0.3
  astounding: adjective
  atomic: adjective
  attractive: adjective
  audio: adjective
  authentic: adjective
  automatic: adjective
  autonomous: adjective
  average: adjective
  awake: adjective predicative-only
  awesome: adjective
  back: adjective attributive-only
  bald: adjective
  bankrupt: adjective
  bare: adjective
  barren: adjective
  basic: adjective
  bearded: adjective likelihood=0.3
  beloved: adjective
  big: adjective
  biological: adjective
  bitter: adjective
  bizarre: adjective
  black: adjective
  bland: adjective
  blank: adjective
  blatant: adjective
  bleak: adjective
  blind: adjective
  blond: adjective
  blonde: adjective
  bloody: adjective
  blue: adjective
  blunt: adjective
  bold: adjective
  bottom: adjective
  brave: adjective
  brief: adjective
  bright: adjective
  brilliant: adjective
  brisk: adjective
  broad: adjective dimension
  broke: adjective
  broken: adjective
  brown: adjective
  brutal: adjective
  burnt: adjective
  calm: adjective
  captive: adjective
  careless: adjective
  caring: adjective
  casual: adjective
  catastrophic: adjective
  cautious: adjective
  central: adjective
  certified: adjective likelihood=0.3
  challenging: adjective
  charming: adjective
  cheeky: adjective
  cheerful: adjective
  chemical: adjective
  chief: adjective attributive-only
  chilly: adjective
  chronic: adjective
  chubby: adjective
  circular: adjective
  civil: adjective
  civilian: adjective
  civilized: adjective
  classic: adjective
  classical: adjective
  classified: adjective likelihood=0.3
  clean: adjective
  clever: adjective
  clinical: adjective
  closed: adjective likelihood=0.3
  cloudy: adjective
  clumsy: adjective
  coarse: adjective
  coastal: adjective
  cognitive: adjective
  coherent: adjective
  cold: adjective
  collective: adjective
  colonial: adjective
  colorful: adjective
  colourful: adjective
  comforting: adjective
  comfy: adjective
  comic: adjective
  commercial: adjective
  communist: adjective
  compact: adjective
  compassionate: adjective
  compelling: adjective
  competitive: adjective
  complete: adjective
  complex: adjective
  complicated: adjective likelihood=0.3
  comprehensive: adjective
  compulsory: adjective
  concrete: adjective
  confidential: adjective
  confusing: adjective
  conscientious: adjective
  consecutive: adjective
  conservative: adjective
  considerable: adjective
  considerate: adjective
  constant: adjective
  constitutional: adjective
  constructive: adjective
  contemporary: adjective
  continental: adjective
  continuous: adjective
  contractual: adjective
  controversial: adjective
  conventional: adjective
  convincing: adjective
  cooperative: adjective
  corporate: adjective
  correct: adjective
  corrupt: adjective
  cosmic: adjective
  costly: adjective
  courteous: adjective
  covert: adjective
  cozy: adjective
  crappy: adjective
  creamy: adjective
  creative: adjective
  credible: adjective
  creepy: adjective
  criminal: adjective
  crisp: adjective
  crispy: adjective
  crooked: adjective
  crude: adjective
  cultural: adjective
  curly: adjective
  current: adjective
  custom: adjective
  cute: adjective
  cynical: adjective
  daily: adjective
  damaging: adjective
  damp: adjective
  dark: adjective
  dead: adjective
  deadly: adjective
  deaf: adjective
  dear: adjective
  decent: adjective
  decisive: adjective
  deep: adjective dimension
  defective: adjective
  defensive: adjective
  definite: adjective
  deliberate: adjective
  delicate: adjective
  delightful: adjective
  deluxe: adjective
  demanding: adjective
  democratic: adjective
  demographic: adjective
  dense: adjective
  dental: adjective
  depressed: adjective likelihood=0.3
  depressing: adjective
  destructive: adjective
  detailed: adjective likelihood=0.3
  devastating: adjective
  devout: adjective
  diagnostic: adjective
  digital: adjective
  diligent: adjective
  dim: adjective
  diplomatic: adjective
  dire: adjective
  direct: adjective
  dirty: adjective
  disgusting: adjective
  dishonest: adjective
  dismal: adjective
  disposable: adjective
  disrespectful: adjective
  distant: adjective
  distinctive: adjective
  distinguished: adjective likelihood=0.3
  distinguishing: adjective
  distracting: adjective
  diverse: adjective
  divine: adjective
  divorced: adjective likelihood=0.3
  dizzy: adjective
  domestic: adjective
  dominant: adjective
  double: adjective
  dramatic: adjective
  drastic: adjective
  dreadful: adjective
  drunk: adjective
  dry: adjective
  dual: adjective
  dubious: adjective
  dull: adjective
  dumb: adjective
  durable: adjective
  dusty: adjective
  dynamic: adjective
  dysfunctional: adjective
  east: adjective
  eastern: adjective
  ecological: adjective
  economic: adjective
  economical: adjective
  edible: adjective
  educated: adjective likelihood=0.3
  educational: adjective
  eerie: adjective
  effective: adjective
  efficient: adjective
  eighteenth: adjective ordinal
  eighth: adjective ordinal
  elaborate: adjective
  elder: adjective attributive-only
  elderly: adjective
  electoral: adjective
  electric: adjective
  electrical: adjective
  electronic: adjective
  elegant: adjective
  eleventh: adjective ordinal
  elite: adjective
  embarrassed: adjective likelihood=0.3
  emotional: adjective
  empirical: adjective
  empty: adjective
  endangered: adjective likelihood=0.3
  endless: adjective
  energetic: adjective
  enormous: adjective
  entertaining: adjective
  entire: adjective
  environmental: adjective
  erratic: adjective
  eternal: adjective
  ethical: adjective
  ethnic: adjective
  even: adjective likelihood=0.1
  eventual: adjective attributive-only
  everyday: adjective
  evil: adjective
  exact: adjective
  excellent: adjective
  exceptional: adjective
  excessive: adjective
  exclusive: adjective
  executive: adjective attributive-only
  exhausted: adjective likelihood=0.3
  exotic: adjective
  expert: adjective
  explicit: adjective
  explosive: adjective
  express: adjective likelihood=0.1
  extended: adjective likelihood=0.3
  extensive: adjective
  exterior: adjective
  external: adjective
  extra: adjective
  extraordinary: adjective
  extreme: adjective
  extremist: adjective
  fabulous: adjective
  faint: adjective
  fake: adjective
  fancy: adjective
  fantastic: adjective
  fascinating: adjective
  fascist: adjective
  fashionable: adjective
  fast: adjective
  fat: adjective
  fatal: adjective
  faulty: adjective
  favorable: adjective
  favorite: adjective
  favourable: adjective
  favourite: adjective
  federal: adjective
  feeble: adjective
  fellow: adjective attributive-only
  female: adjective
  feminine: adjective
  fertile: adjective
  fierce: adjective
  fifteenth: adjective ordinal
  fifth: adjective ordinal
  filthy: adjective
  final: adjective
  financial: adjective
  firm: adjective
  fiscal: adjective
  fixed: adjective likelihood=0.3
  flat: adjective
  flawless: adjective
  flexible: adjective
  fluffy: adjective
  focused: adjective likelihood=0.3
  foggy: adjective
  forbidden: adjective
  foreign: adjective
  foremost: adjective attributive-only
  formal: adjective
  former: adjective attributive-only
  formidable: adjective
  forthcoming: adjective
  forward: adjective
  foul: adjective
  fourteenth: adjective ordinal
  fourth: adjective ordinal
  fragile: adjective
  frail: adjective
  frank: adjective
  frequent: adjective
  fresh: adjective
  frightening: adjective
  front: adjective attributive-only
  frozen: adjective
  frustrated: adjective likelihood=0.3
  full-time: adjective
  functional: adjective
  fundamental: adjective
  furry: adjective
  further: adjective
  future: adjective
  fuzzy: adjective
  gay: adjective
  general: adjective
  generic: adjective
  generous: adjective
  genetic: adjective
  gentle: adjective
  genuine: adjective
  geographic: adjective
  geographical: adjective
  giant: adjective
  gifted: adjective
  glaring: adjective
  global: adjective
  gloomy: adjective
  glorious: adjective
  golden: adjective
  gone: adjective
  gorgeous: adjective
  governmental: adjective
  graceful: adjective
  gracious: adjective
  gradual: adjective
  grammatical: adjective
  grand: adjective
  graphic: adjective
  grave: adjective
  gray: adjective
  greasy: adjective
  greedy: adjective
  green: adjective
  grey: adjective
  grim: adjective
  gross: adjective
  grumpy: adjective
  gullible: adjective
  hairy: adjective
  handicapped: adjective
  handsome: adjective
  handwritten: adjective
  handy: adjective
  harmless: adjective
  harsh: adjective
  hasty: adjective
  healthy: adjective
  heartbreaking: adjective
  hearty: adjective
  hectic: adjective
  hefty: adjective
  helpless: adjective
  hidden: adjective
  high: adjective dimension
  high-tech: adjective
  hilarious: adjective
  historic: adjective
  historical: adjective
  hollow: adjective
  holy: adjective
  homeless: adjective
  homemade: adjective
  honorable: adjective
  hopeless: adjective
  horizontal: adjective
  horrendous: adjective
  horrific: adjective
  horrifying: adjective
  hospitable: adjective
  hot: adjective
  hourly: adjective
  huge: adjective
  human: adjective
  humane: adjective
  humanitarian: adjective
  humble: adjective
  humid: adjective
  hundredth: adjective ordinal
  icy: adjective
  ideological: adjective
  idle: adjective
  ill: adjective
  imaginable: adjective postnominal
  imaginary: adjective
  immaculate: adjective
  immature: adjective
  immediate: adjective
  immense: adjective
  immoral: adjective
  impatient: adjective
  impeccable: adjective
  imperial: adjective
  implicit: adjective
  imposing: adjective
  impressive: adjective
  improper: adjective
  inaccurate: adjective
  inactive: adjective
  inclusive: adjective
  incompetent: adjective
  incomplete: adjective
  inconvenient: adjective
  incorrect: adjective
  indefinite: adjective
  indigenous: adjective
  indirect: adjective
  individual: adjective
  indoor: adjective
  industrial: adjective
  ineffective: adjective
  inefficient: adjective
  inexpensive: adjective
  inexperienced: adjective
  infinite: adjective
  inflammatory: adjective
  influential: adjective
  informal: adjective
  informative: adjective
  informed: adjective likelihood=0.3
  inherent: adjective
  initial: adjective
  injured: adjective likelihood=0.3
  inner: adjective attributive-only
  innovative: adjective
  insane: adjective
  insecure: adjective
  inside: adjective attributive-only
  inspired: adjective likelihood=0.3
  inspiring: adjective
  instant: adjective
  insufficient: adjective
  insulting: adjective
  intact: adjective
  intellectual: adjective
  intelligent: adjective
  intense: adjective
  intensive: adjective
  intentional: adjective
  interior: adjective
  intermediate: adjective
  internal: adjective
  international: adjective
  intimidating: adjective
  intuitive: adjective
  invalid: adjective
  invasive: adjective
  investigative: adjective
  invisible: adjective
  irregular: adjective
  irresponsible: adjective
  irritated: adjective likelihood=0.3
  isolated: adjective likelihood=0.3
  joint: adjective
  judicial: adjective
  juicy: adjective
  junior: adjective
  just: adjective likelihood=0.1
  justified: adjective likelihood=0.3
  juvenile: adjective
  key: adjective likelihood=0.1
  kosher: adjective
  lame: adjective
  large: adjective
  lasting: adjective
  latter: adjective attributive-only
  lavish: adjective
  lawful: adjective
  lax: adjective
  lazy: adjective
  lean: adjective
  left: adjective
  legislative: adjective
  legitimate: adjective
  lengthy: adjective
  lesbian: adjective
  lethal: adjective
  level: adjective likelihood=0.1
  liberal: adjective
  light: adjective
  limited: adjective likelihood=0.3
  limp: adjective
  linguistic: adjective
  literary: adjective
  little: adjective
  live: adjective likelihood=0.1
  lively: adjective
  local: adjective
  lofty: adjective
  logistical: adjective
  lone: adjective attributive-only
  lonely: adjective
  long: adjective dimension
  long-term: adjective
  loose: adjective
  lost: adjective likelihood=0.3
  loud: adjective
  lousy: adjective
  loving: adjective
  low: adjective
  lucrative: adjective
  lunar: adjective
  luxurious: adjective
  magical: adjective
  magnificent: adjective
  main: adjective attributive-only
  mainstream: adjective
  major: adjective
  male: adjective
  manual: adjective
  marine: adjective
  maritime: adjective
  marvelous: adjective
  masculine: adjective
  mass: adjective attributive-only
  massive: adjective
  mathematical: adjective
  mature: adjective
  maximum: adjective
  meager: adjective
  meaningful: adjective
  meaningless: adjective
  mechanical: adjective
  medical: adjective
  medieval: adjective
  mediocre: adjective
  medium: adjective
  meek: adjective
  mellow: adjective
  memorable: adjective
  mental: adjective
  mere: adjective attributive-only
  merry: adjective
  messy: adjective
  metallic: adjective
  meticulous: adjective
  metropolitan: adjective
  mid: adjective attributive-only
  middle: adjective
  mighty: adjective
  mild: adjective
  militant: adjective
  military: adjective
  miniature: adjective
  minimal: adjective
  minimum: adjective
  minor: adjective
  miserable: adjective
  misleading: adjective
  mistaken: adjective
  mixed: adjective likelihood=0.3
  mobile: adjective
  moderate: adjective
  modern: adjective
  modest: adjective
  moist: adjective
  monetary: adjective
  monthly: adjective
  monumental: adjective
  moody: adjective
  moral: adjective
  mortal: adjective
  muddy: adjective
  multiple: adjective
  municipal: adjective
  muscular: adjective
  musical: adjective
  mutual: adjective
  mysterious: adjective
  mystical: adjective
  naive: adjective
  naked: adjective
  narrow: adjective
  nasty: adjective
  national: adjective
  nationalist: adjective
  nationwide: adjective
  naughty: adjective
  naval: adjective
  nearby: adjective
  neat: adjective
  negative: adjective
  net: adjective
  neurological: adjective
  neutral: adjective
  newborn: adjective
  nimble: adjective
  nineteenth: adjective ordinal
  ninth: adjective ordinal
  noble: adjective
  nocturnal: adjective
  noisy: adjective
  north: adjective
  northeastern: adjective
  northern: adjective
  northwestern: adjective
  notable: adjective
  noticeable: adjective
  novel: adjective
  nuclear: adjective
  numb: adjective
  numerous: adjective
  nutritional: adjective
  objective: adjective
  obscure: adjective
  obsolete: adjective
  occasional: adjective
  offended: adjective likelihood=0.3
  offensive: adjective
  official: adjective
  offline: adjective
  offshore: adjective
  old: adjective dimension
  old-fashioned: adjective
  ominous: adjective
  ongoing: adjective
  online: adjective
  only: adjective attributive-only
  operational: adjective
  optional: adjective
  oral: adjective
  orange: adjective
  ordinary: adjective
  organic: adjective
  organizational: adjective
  organized: adjective likelihood=0.3
  original: adjective
  other: adjective
  outdated: adjective
  outdoor: adjective
  outer: adjective attributive-only
  outgoing: adjective
  outrageous: adjective
  outside: adjective attributive-only
  outstanding: adjective
  overall: adjective
  overdue: adjective
  overpriced: adjective
  overseas: adjective
  overt: adjective
  overwhelming: adjective
  packed: adjective likelihood=0.3
  pale: adjective
  parliamentary: adjective
  part-time: adjective
  partial: adjective
  particular: adjective
  passive: adjective
  past: adjective
  pathetic: adjective
  payable: adjective
  peaceful: adjective
  peculiar: adjective
  pending: adjective
  permanent: adjective
  persistent: adjective
  personable: adjective
  personal: adjective
  pessimistic: adjective
  petty: adjective
  phenomenal: adjective
  philosophical: adjective
  physical: adjective
  picky: adjective
  pink: adjective
  pleasing: adjective
  plump: adjective
  poetic: adjective
  poisonous: adjective
  polar: adjective
  polished: adjective likelihood=0.3
  political: adjective
  poor: adjective
  portable: adjective
  postal: adjective
  potential: adjective
  powerful: adjective
  precious: adjective
  precise: adjective
  predictable: adjective
  pregnant: adjective
  prehistoric: adjective
  preliminary: adjective
  premier: adjective
  presidential: adjective
  previous: adjective
  pricey: adjective
  primary: adjective
  prime: adjective
  primitive: adjective
  principal: adjective attributive-only
  pristine: adjective
  private: adjective
  privileged: adjective
  prodigal: adjective
  productive: adjective
  professional: adjective
  profitable: adjective
  profound: adjective
  progressive: adjective
  prominent: adjective
  promising: adjective
  promotional: adjective
  prompt: adjective
  proper: adjective
  proprietary: adjective
  prospective: adjective
  prosperous: adjective
  protective: adjective
  provincial: adjective
  psychological: adjective
  public: adjective
  pure: adjective
  purple: adjective
  quaint: adjective
  quarterly: adjective
  queer: adjective
  quiet: adjective
  racial: adjective
  radical: adjective
  rainy: adjective
  random: adjective
  rapid: adjective
  rash: adjective
  rational: adjective
  raw: adjective
  real: adjective
  realistic: adjective
  rear: adjective attributive-only
  recent: adjective
  reckless: adjective
  red: adjective
  regional: adjective
  regrettable: adjective
  regular: adjective
  regulatory: adjective
  relative: adjective
  relaxed: adjective likelihood=0.3
  relaxing: adjective
  reliable: adjective
  religious: adjective
  remaining: adjective
  remote: adjective
  renewable: adjective
  rental: adjective
  republican: adjective
  reputable: adjective
  residential: adjective
  respected: adjective likelihood=0.3
  respectful: adjective
  respective: adjective
  restless: adjective
  retail: adjective
  retired: adjective likelihood=0.3
  reverse: adjective
  revolutionary: adjective
  rigid: adjective
  ripe: adjective
  robust: adjective
  rocky: adjective
  romantic: adjective
  roomy: adjective
  rotten: adjective
  rough: adjective
  round: adjective
  routine: adjective
  royal: adjective
  rural: adjective
  rusty: adjective
  ruthless: adjective
  sacred: adjective
  salty: adjective
  same: adjective
  sandy: adjective
  sane: adjective
  sarcastic: adjective
  satisfactory: adjective
  savage: adjective
  scant: adjective
  scarce: adjective
  scary: adjective
  scientific: adjective
  seasonal: adjective
  seasoned: adjective likelihood=0.3
  second: adjective ordinal
  secondary: adjective
  secret: adjective
  secretive: adjective
  sectarian: adjective
  secular: adjective
  secure: adjective
  select: adjective likelihood=0.1
  selfish: adjective
  senior: adjective
  senseless: adjective
  set: adjective likelihood=0.1
  seventeenth: adjective ordinal
  seventh: adjective ordinal
  severe: adjective
  sexual: adjective
  sexy: adjective
  shabby: adjective
  shady: adjective
  shaky: adjective
  shallow: adjective
  sharp: adjective
  sheer: adjective attributive-only
  shiny: adjective
  short-term: adjective
  shut: adjective likelihood=0.1
  shy: adjective
  silent: adjective
  simultaneous: adjective
  sincere: adjective
  single: adjective
  sixteenth: adjective ordinal
  sixth: adjective ordinal
  skillful: adjective
  skinny: adjective
  sleek: adjective
  sleepy: adjective
  slender: adjective
  slick: adjective
  slight: adjective
  slim: adjective
  slippery: adjective
  sloppy: adjective
  sly: adjective
  small: adjective
  smelly: adjective
  smooth: adjective
  smug: adjective
  sneaky: adjective
  snowy: adjective
  snug: adjective
  so-called: adjective attributive-only
  sober: adjective
  social: adjective
  socialist: adjective
  soft: adjective
  soggy: adjective
  solar: adjective
  sole: adjective attributive-only
  solemn: adjective
  solid: adjective
  solo: adjective
  soothing: adjective
  sophisticated: adjective
  sore: adjective
  sound: adjective likelihood=0.1
  sour: adjective
  south: adjective
  southeastern: adjective
  southern: adjective
  southwestern: adjective
  sovereign: adjective
  spacious: adjective
  spare: adjective
  sparse: adjective
  special: adjective
  specific: adjective
  spectacular: adjective
  speedy: adjective
  spicy: adjective
  spinal: adjective
  spiritual: adjective
  splendid: adjective
  spoiled: adjective likelihood=0.3
  spontaneous: adjective
  spooky: adjective
  spotless: adjective
  square: adjective
  stable: adjective
  stale: adjective
  standard: adjective
  stark: adjective
  startling: adjective
  statistical: adjective
  steady: adjective
  steep: adjective
  sterile: adjective
  stern: adjective
  sticky: adjective
  stiff: adjective
  stony: adjective
  stormy: adjective
  straight: adjective
  strategic: adjective
  stressful: adjective
  strict: adjective
  strong: adjective
  structural: adjective
  stubborn: adjective
  stunning: adjective
  sturdy: adjective
  stylish: adjective
  subjective: adjective
  substantial: adjective
  substantive: adjective
  subtle: adjective
  suburban: adjective
  sudden: adjective
  sunny: adjective
  super: adjective
  superb: adjective
  supreme: adjective
  surgical: adjective
  suspect: adjective
  sustainable: adjective
  sweeping: adjective
  sweet: adjective
  swift: adjective
  symbolic: adjective
  sympathetic: adjective
  synthetic: adjective
  systematic: adjective
  tactical: adjective
  talented: adjective
  tall: adjective dimension
  tame: adjective
  tart: adjective
  tasteless: adjective
  tasty: adjective
  technical: adjective
  technological: adjective
  tedious: adjective
  teen: adjective
  teenage: adjective
  temporary: adjective
  tender: adjective
  tense: adjective
  tenth: adjective ordinal
  terrific: adjective
  terrifying: adjective
  territorial: adjective
  terrorist: adjective
  theoretical: adjective
  thick: adjective dimension
  thin: adjective
  third: adjective ordinal
  thirsty: adjective
  thirteenth: adjective ordinal
  thirtieth: adjective ordinal
  thorough: adjective
  thoughtful: adjective
  tidy: adjective
  tight: adjective
  timely: adjective
  timid: adjective
  tiny: adjective
  tolerable: adjective
  top: adjective likelihood=0.1
  total: adjective
  toxic: adjective
  traditional: adjective
  tragic: adjective
  transparent: adjective
  tremendous: adjective
  trendy: adjective
  tribal: adjective
  triple: adjective
  trivial: adjective
  tropical: adjective
  troubled: adjective likelihood=0.3
  troubling: adjective
  twelfth: adjective ordinal
  twentieth: adjective ordinal
  twisted: adjective likelihood=0.3
  ugly: adjective
  ultimate: adjective
  unbelievable: adjective
  unchanged: adjective
  uncommon: adjective
  unconscious: adjective
  underground: adjective
  underlying: adjective
  understanding: adjective
  undesirable: adjective
  undisputed: adjective
  uneasy: adjective
  unemployed: adjective
  unequal: adjective
  uneven: adjective
  unexpected: adjective
  unforgettable: adjective
  unfriendly: adjective
  unhealthy: adjective
  unhelpful: adjective
  uniform: adjective
  united: adjective likelihood=0.3
  universal: adjective
  unjust: adjective
  unjustified: adjective
  unlimited: adjective
  unlucky: adjective
  unnamed: adjective
  unofficial: adjective
  unpopular: adjective
  unprecedented: adjective
  unpredictable: adjective
  unprofessional: adjective
  unreal: adjective
  unreliable: adjective
  unruly: adjective
  unstable: adjective
  unsuccessful: adjective
  unthinkable: adjective
  unwanted: adjective
  upcoming: adjective
  upper: adjective attributive-only
  upscale: adjective
  urban: adjective
  utmost: adjective attributive-only
  utter: adjective attributive-only
  vacant: adjective
  vague: adjective
  vain: adjective
  valid: adjective
  valuable: adjective
  variable: adjective
  varied: adjective likelihood=0.3
  various: adjective
  vast: adjective
  vegan: adjective
  vegetarian: adjective
  verbal: adjective
  vertical: adjective
  very: adjective attributive-only likelihood=0.1
  veterinary: adjective
  viable: adjective
  vicious: adjective
  vigorous: adjective
  vile: adjective
  vintage: adjective
  violent: adjective
  virtual: adjective
  visual: adjective
  vivid: adjective
  vocal: adjective
  voluntary: adjective
  vulgar: adjective
  warm: adjective
  waterproof: adjective
  weak: adjective
  wealthy: adjective
  weary: adjective
  weekly: adjective
  welcoming: adjective
  well: adjective likelihood=0.1
  well-known: adjective
  west: adjective
  western: adjective
  wet: adjective
  white: adjective
  whole: adjective
  wholesale: adjective
  wicked: adjective
  wide: adjective dimension
  widespread: adjective
  wild: adjective
  windy: adjective
  wireless: adjective
  witty: adjective
  wobbly: adjective
  wooden: adjective
  woolen: adjective
  worldwide: adjective
  worn: adjective
  worrying: adjective
  worthless: adjective
  wounded: adjective likelihood=0.3
  yearly: adjective
  yellow: adjective
  young: adjective
  yummy: adjective
