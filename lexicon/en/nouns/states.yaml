# Nouns: states and feelings. Model-written.
words:
  absence: noun mass from-obj sem=state
  access: noun mass to-obj? sem=state
  accordance: noun mass uncountable with-obj sem=state Number=Sing
  ache: noun sem=feeling
  addiction: noun mass to-obj sem=state
  admiration: noun mass uncountable for-obj? sem=feeling Number=Sing
  affair: noun with-obj sem=state
  affection: noun mass for-obj sem=feeling
  agony: noun mass sem=feeling
  amazement: noun mass uncountable sem=feeling Number=Sing
  ambition: noun mass noun-to-inf sem=feeling
  anger: noun mass sem=feeling
  annoyance: noun mass sem=feeling
  anxiety: noun mass sem=feeling
  appetite: noun mass for-obj? sem=feeling
  appreciation: noun mass sem=feeling
  attention: noun mass to-obj sem=feeling
  attraction: noun mass sem=feeling
  awareness: noun mass noun-that sem=feeling
  awe: noun mass uncountable sem=feeling Number=Sing
  bankruptcy: noun mass sem=state
  bias: noun mass sem=feeling
  boredom: noun mass uncountable sem=feeling Number=Sing
  burden: noun sem=state
  chaos: noun mass uncountable sem=state Number=Sing
  circumstance: noun sem=state
  comfort: noun mass sem=feeling
  commitment: noun mass noun-to-inf to-obj? sem=state
  compassion: noun mass uncountable sem=feeling Number=Sing
  compliance: noun mass uncountable with-obj sem=state Number=Sing
  concern: noun mass noun-that for-obj about-obj sem=feeling
  confidence: noun mass noun-that in-obj? sem=feeling
  confusion: noun mass sem=feeling
  connection: noun mass to-obj with-obj between-obj sem=state
  consciousness: noun mass sem=feeling
  constraint: noun sem=state
  contact: noun mass with-obj sem=state|human
  contempt: noun mass uncountable for-obj? sem=feeling Number=Sing
  control: noun mass over-obj sem=state
  correlation: noun mass between-obj sem=state
  craving: noun sem=feeling
  crisis: noun mass sem=state
  curiosity: noun mass sem=feeling
  custody: noun mass uncountable sem=state Number=Sing
  danger: noun mass noun-that to-obj sem=state
  death: noun mass sem=state
  dedication: noun mass sem=feeling
  delight: noun mass in-obj sem=feeling
  dependence: noun mass on-obj? sem=state
  depression: noun mass sem=feeling
  desire: noun mass noun-to-inf for-obj sem=feeling
  despair: noun mass uncountable sem=feeling Number=Sing
  determination: noun mass noun-to-inf sem=feeling
  devotion: noun mass uncountable to-obj sem=feeling Number=Sing
  dictatorship: noun mass sem=state
  disability: noun mass sem=state
  disappointment: noun mass sem=feeling
  discomfort: noun mass sem=feeling
  discrepancy: noun sem=state
  disgust: noun mass uncountable sem=feeling Number=Sing
  dismay: noun mass uncountable sem=feeling Number=Sing
  disorder: noun mass sem=state
  distress: noun mass uncountable sem=feeling Number=Sing
  doubt: noun mass noun-that noun-question about-obj sem=feeling
  dread: noun mass uncountable sem=feeling Number=Sing
  embarrassment: noun mass sem=feeling
  emergency: noun mass sem=state
  emotion: noun mass sem=feeling
  empathy: noun mass uncountable sem=feeling Number=Sing
  employment: noun mass uncountable sem=state Number=Sing
  enjoyment: noun mass uncountable sem=feeling Number=Sing
  enthusiasm: noun mass for-obj? sem=feeling
  envy: noun mass uncountable sem=feeling Number=Sing
  excitement: noun mass sem=feeling
  exile: noun mass sem=state
  existence: noun mass sem=state
  expectation: noun mass noun-that sem=feeling
  experience: noun mass in-obj with-obj sem=state
  exposure: noun mass to-obj sem=state
  extinction: noun mass sem=state
  failure: noun mass noun-to-inf sem=state
  fear: noun mass noun-that sem=feeling
  feel: noun sem=feeling likelihood=0.1
  feeling: noun mass noun-that about-obj sem=feeling
  fitness: noun mass uncountable sem=state Number=Sing
  freedom: noun mass noun-to-inf from-obj sem=state
  friendship: noun mass with-obj sem=state
  fright: noun mass sem=feeling
  frustration: noun mass sem=feeling
  fun: noun mass uncountable sem=feeling Number=Sing
  fury: noun mass uncountable sem=feeling Number=Sing
  gloom: noun mass uncountable sem=feeling Number=Sing
  gratitude: noun mass uncountable for-obj sem=feeling Number=Sing
  greed: noun mass uncountable sem=feeling Number=Sing
  grief: noun mass sem=feeling
  grudge: noun sem=feeling
  guilt: noun mass uncountable sem=feeling Number=Sing
  happiness: noun mass uncountable sem=feeling Number=Sing
  hardship: noun mass sem=state
  harmony: noun mass sem=state
  hassle: noun mass sem=state
  haste: noun mass uncountable sem=state Number=Sing
  hate: noun mass uncountable sem=feeling Number=Sing
  hatred: noun mass sem=feeling
  health: noun mass uncountable sem=state Number=Sing
  homosexuality: noun mass uncountable sem=state Number=Sing
  hope: noun mass noun-that for-obj sem=feeling
  horror: noun mass sem=feeling
  hostility: noun mass sem=feeling
  hunger: noun mass for-obj sem=feeling
  hurry: noun noun-to-inf sem=state
  impression: noun noun-that sem=feeling
  impulse: noun mass sem=feeling
  incentive: noun noun-to-inf sem=state
  independence: noun mass from-obj sem=state
  inspiration: noun mass sem=feeling
  instinct: noun mass sem=feeling
  intent: noun mass noun-to-inf sem=feeling
  intention: noun mass noun-to-inf sem=feeling
  involvement: noun mass in-obj? sem=state
  isolation: noun mass uncountable sem=state Number=Sing
  jealousy: noun mass uncountable sem=feeling Number=Sing
  jeopardy: noun mass uncountable sem=state Number=Sing
  joy: noun mass sem=feeling
  leisure: noun mass uncountable sem=state Number=Sing
  liberty: noun mass noun-to-inf sem=state
  life: noun mass sem=state
  limbo: noun mass uncountable sem=state Number=Sing
  limitation: noun mass sem=state
  living: noun mass sem=state
  loneliness: noun mass uncountable sem=feeling Number=Sing
  love: noun mass for-obj sem=feeling
  lust: noun mass sem=feeling
  marriage: noun mass sem=state
  membership: noun mass sem=state
  mess: noun sem=state
  misery: noun mass sem=feeling
  mood: noun sem=feeling
  morale: noun mass uncountable sem=feeling Number=Sing
  motivation: noun mass noun-to-inf sem=feeling
  need: noun mass noun-to-inf for-obj sem=state
  nostalgia: noun mass uncountable sem=feeling Number=Sing
  optimism: noun mass uncountable sem=feeling Number=Sing
  outrage: noun mass sem=feeling
  ownership: noun mass uncountable sem=state Number=Sing
  pain: noun mass sem=feeling
  panic: noun mass sem=feeling
  passion: noun mass for-obj? sem=feeling
  peace: noun mass uncountable sem=state Number=Sing
  peril: noun mass sem=state
  pity: noun mass sem=feeling
  pleasure: noun mass sem=feeling
  possession: noun mass sem=state
  poverty: noun mass uncountable sem=state Number=Sing
  preference: noun mass for-obj? sem=feeling
  pregnancy: noun mass sem=state
  prejudice: noun mass against-obj sem=feeling
  preparedness: noun mass uncountable sem=state Number=Sing
  presence: noun mass in-obj sem=state
  pressure: noun mass noun-to-inf on-obj sem=state
  pride: noun mass in-obj? sem=feeling
  privacy: noun mass uncountable sem=state Number=Sing
  prosperity: noun mass uncountable sem=state Number=Sing
  rage: noun mass sem=feeling
  reality: noun mass sem=state
  recession: noun mass sem=state
  regard: noun mass for-obj to-obj sem=feeling
  regret: noun mass sem=feeling
  relation: noun mass to-obj with-obj between-obj sem=state
  relationship: noun with-obj between-obj sem=state
  relief: noun mass from-obj sem=feeling
  reluctance: noun mass noun-to-inf sem=feeling
  remorse: noun mass uncountable sem=feeling Number=Sing
  resentment: noun mass sem=feeling
  respect: noun mass for-obj? to-obj sem=feeling
  restriction: noun mass on-obj? sem=state
  retirement: noun mass sem=state
  sadness: noun mass sem=feeling
  safety: noun mass uncountable sem=state Number=Sing
  satisfaction: noun mass with-obj sem=feeling
  security: noun mass sem=state
  sensation: noun mass sem=feeling
  sentiment: noun mass sem=feeling
  shame: noun mass sem=feeling
  shock: noun mass sem=feeling
  silence: noun mass sem=state
  situation: noun sem=state
  slavery: noun mass uncountable sem=state Number=Sing
  sleep: noun mass sem=state
  solidarity: noun mass uncountable sem=state Number=Sing
  sorrow: noun mass sem=feeling
  standing: noun mass in-obj sem=state
  state: noun bare-location sem=state|group
  strain: noun mass sem=state
  stress: noun mass sem=feeling
  success: noun mass in-obj sem=state
  suffering: noun mass sem=feeling
  surprise: noun mass noun-that sem=feeling
  survival: noun mass uncountable sem=state Number=Sing
  suspicion: noun mass noun-that sem=feeling
  sympathy: noun mass for-obj? with-obj sem=feeling
  temptation: noun mass noun-to-inf sem=feeling
  tension: noun mass sem=feeling
  terror: noun mass sem=feeling
  thirst: noun mass for-obj sem=feeling
  thrill: noun sem=feeling
  trouble: noun mass with-obj sem=state
  trust: noun mass in-obj sem=feeling
  understanding: noun mass noun-that sem=state
  unemployment: noun mass uncountable sem=state Number=Sing
  unity: noun mass sem=state
  urge: noun noun-to-inf sem=feeling
  vengeance: noun mass uncountable sem=feeling Number=Sing
  welfare: noun mass uncountable sem=state Number=Sing
  will: noun mass noun-to-inf sem=feeling likelihood=0.1
  wish: noun noun-that noun-to-inf sem=feeling
  wonder: noun mass noun-that sem=feeling
  worry: noun mass noun-that about-obj sem=feeling
