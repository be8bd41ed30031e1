# Nouns: attributes. Model-written.
words:
  ability: noun mass noun-to-inf sem=attribute
  accessibility: noun mass uncountable sem=attribute Number=Sing
  accuracy: noun mass uncountable sem=attribute Number=Sing
  advantage: noun mass over-obj sem=attribute
  angle: noun sem=attribute
  appearance: noun mass sem=attribute
  aroma: noun sem=attribute
  arrogance: noun mass uncountable sem=attribute Number=Sing
  attitude: noun mass toward-obj to-obj sem=attribute
  attribute: noun sem=attribute
  availability: noun mass uncountable sem=attribute Number=Sing
  beauty: noun mass sem=attribute
  behalf: noun sem=attribute
  behavior: noun mass sem=attribute
  behaviour: noun mass sem=attribute
  benefit: noun mass sem=attribute
  black: noun mass sem=attribute
  blue: noun mass sem=attribute
  bravery: noun mass uncountable sem=attribute Number=Sing
  brown: noun mass sem=attribute
  capability: noun mass noun-to-inf sem=attribute
  caution: noun mass sem=attribute
  certainty: noun mass noun-that sem=attribute
  chance: noun mass noun-that noun-to-inf sem=attribute
  character: noun mass sem=attribute|human
  characteristic: noun sem=attribute
  charm: noun mass sem=attribute
  circle: noun sem=attribute
  citizenship: noun mass uncountable sem=attribute Number=Sing
  clarity: noun mass uncountable sem=attribute Number=Sing
  color: noun mass sem=attribute
  colour: noun mass sem=attribute
  competence: noun mass uncountable sem=attribute Number=Sing
  complexity: noun mass sem=attribute
  conduct: noun mass uncountable sem=attribute Number=Sing
  confidentiality: noun mass uncountable sem=attribute Number=Sing
  consequence: noun sem=attribute
  consistency: noun mass sem=attribute
  contrast: noun mass between-obj sem=attribute
  convenience: noun mass sem=attribute
  cool: noun sem=attribute likelihood=0.05
  courage: noun mass noun-to-inf sem=attribute
  courtesy: noun mass sem=attribute
  creativity: noun mass uncountable sem=attribute Number=Sing
  credibility: noun mass uncountable sem=attribute Number=Sing
  cruelty: noun mass sem=attribute
  curve: noun sem=attribute
  defect: noun sem=attribute
  destiny: noun mass sem=attribute
  difference: noun mass in-obj between-obj sem=attribute
  difficulty: noun mass with-obj sem=attribute
  dignity: noun mass uncountable sem=attribute Number=Sing
  disadvantage: noun sem=attribute
  discipline: noun mass sem=attribute
  discretion: noun mass uncountable sem=attribute Number=Sing
  distinction: noun mass between-obj sem=attribute
  diversity: noun mass uncountable sem=attribute Number=Sing
  dominance: noun mass uncountable sem=attribute Number=Sing
  dot: noun sem=attribute
  drawback: noun sem=attribute
  duty: noun mass bare-location noun-to-inf sem=attribute
  ease: noun mass sem=attribute
  effect: noun mass on-obj? sem=attribute
  efficiency: noun mass sem=attribute
  effort: noun mass noun-to-inf sem=attribute
  elegance: noun mass uncountable sem=attribute Number=Sing
  energy: noun mass sem=attribute
  equality: noun mass uncountable sem=attribute Number=Sing
  equivalent: noun sem=attribute
  essence: noun mass sem=attribute
  evil: noun mass sem=attribute
  excellence: noun mass uncountable sem=attribute Number=Sing
  fairness: noun mass uncountable sem=attribute Number=Sing
  fame: noun mass uncountable sem=attribute Number=Sing
  fate: noun mass sem=attribute
  fault: noun mass sem=attribute
  favor: noun mass sem=attribute
  favorite: noun sem=attribute
  favour: noun mass sem=attribute
  favourite: noun sem=attribute
  flavor: noun mass sem=attribute
  flavour: noun mass sem=attribute
  flaw: noun sem=attribute
  flexibility: noun mass sem=attribute
  force: noun mass sem=attribute|group
  form: noun mass kind-noun sem=attribute|document
  function: noun mass sem=attribute
  functionality: noun mass sem=attribute
  gender: noun mass sem=attribute
  generosity: noun mass uncountable sem=attribute Number=Sing
  glory: noun mass sem=attribute
  good: noun mass sem=attribute likelihood=0.1
  grace: noun mass sem=attribute
  gravity: noun mass uncountable sem=attribute Number=Sing
  gray: noun mass sem=attribute
  green: noun mass sem=attribute
  grey: noun mass sem=attribute
  habit: noun mass sem=attribute
  hardness: noun mass uncountable sem=attribute Number=Sing
  honesty: noun mass uncountable sem=attribute Number=Sing
  honor: noun mass sem=attribute
  honour: noun mass sem=attribute
  hospitality: noun mass uncountable sem=attribute Number=Sing
  humor: noun mass sem=attribute
  humour: noun mass uncountable sem=attribute Number=Sing
  identity: noun mass sem=attribute
  ignorance: noun mass uncountable sem=attribute Number=Sing
  imagination: noun mass sem=attribute
  immunity: noun mass uncountable sem=attribute Number=Sing
  impact: noun mass on-obj? sem=attribute
  implication: noun noun-that sem=attribute
  importance: noun mass sem=attribute
  inability: noun noun-to-inf sem=attribute
  inequality: noun mass sem=attribute
  influence: noun mass on-obj? sem=attribute
  injustice: noun mass sem=attribute
  innocence: noun mass uncountable sem=attribute Number=Sing
  integrity: noun mass uncountable sem=attribute Number=Sing
  intensity: noun mass sem=attribute
  jurisdiction: noun mass sem=attribute
  justice: noun mass uncountable sem=attribute Number=Sing
  kindness: noun mass sem=attribute
  likelihood: noun mass noun-that sem=attribute
  loyalty: noun mass to-obj sem=attribute
  luck: noun mass uncountable with-obj sem=attribute Number=Sing
  luxury: noun mass sem=attribute
  magic: noun mass uncountable sem=attribute Number=Sing
  manner: noun sem=attribute
  mark: noun sem=attribute
  mercy: noun mass sem=attribute
  merit: noun mass sem=attribute
  mode: noun sem=attribute
  momentum: noun mass uncountable sem=attribute Number=Sing
  morality: noun mass uncountable sem=attribute Number=Sing
  nationality: noun mass sem=attribute
  nature: noun mass sem=attribute
  necessity: noun mass sem=attribute
  negative: noun sem=attribute
  obligation: noun mass noun-to-inf sem=attribute
  odor: noun mass sem=attribute
  opportunity: noun mass noun-to-inf for-obj sem=attribute
  opposite: noun sem=attribute
  original: noun sem=attribute
  pace: noun mass sem=attribute
  patience: noun mass noun-to-inf sem=attribute
  perfection: noun mass uncountable sem=attribute Number=Sing
  personality: noun mass sem=attribute
  pink: noun mass sem=attribute
  popularity: noun mass sem=attribute
  positive: noun sem=attribute
  potential: noun mass noun-to-inf for-obj sem=attribute
  power: noun mass noun-to-inf over-obj sem=attribute
  precision: noun mass uncountable sem=attribute Number=Sing
  prestige: noun mass uncountable sem=attribute Number=Sing
  privilege: noun mass sem=attribute
  probability: noun mass noun-that sem=attribute
  productivity: noun mass uncountable sem=attribute Number=Sing
  professionalism: noun mass uncountable sem=attribute Number=Sing
  purple: noun mass sem=attribute
  quality: noun mass sem=attribute
  race: noun mass sem=attribute
  readiness: noun mass uncountable noun-to-inf sem=attribute Number=Sing
  rectangle: noun sem=attribute
  red: noun mass sem=attribute
  relevance: noun mass uncountable sem=attribute Number=Sing
  reliability: noun mass uncountable sem=attribute Number=Sing
  reputation: noun mass for-obj sem=attribute
  resemblance: noun mass to-obj? sem=attribute
  responsibility: noun mass noun-to-inf for-obj? sem=attribute
  rhythm: noun mass sem=attribute
  right: noun noun-to-inf to-obj sem=attribute|place
  risk: noun mass noun-that sem=attribute
  role: noun in-obj kind-noun sem=attribute
  rudeness: noun mass uncountable sem=attribute Number=Sing
  sake: noun sem=attribute
  scent: noun sem=attribute
  sensitivity: noun mass sem=attribute
  sex: noun mass sem=attribute
  shade: noun mass sem=attribute
  shape: noun mass sem=attribute
  significance: noun mass sem=attribute
  similarity: noun mass between-obj to-obj sem=attribute
  simplicity: noun mass uncountable sem=attribute Number=Sing
  sincerity: noun mass uncountable sem=attribute Number=Sing
  skill: noun mass in-obj sem=attribute
  smell: noun sem=attribute
  sovereignty: noun mass uncountable sem=attribute Number=Sing
  spite: noun mass uncountable sem=attribute Number=Sing
  stability: noun mass sem=attribute
  status: noun mass sem=attribute
  stead: noun sem=attribute
  strength: noun mass noun-to-inf sem=attribute
  stripe: noun sem=attribute
  stupidity: noun mass uncountable sem=attribute Number=Sing
  sweetness: noun mass uncountable sem=attribute Number=Sing
  talent: noun mass for-obj? sem=attribute
  taste: noun mass for-obj sem=attribute
  temper: noun mass sem=attribute
  temperament: noun mass sem=attribute
  tendency: noun noun-to-inf sem=attribute
  texture: noun mass sem=attribute
  thickness: noun mass sem=attribute
  tolerance: noun mass sem=attribute
  tone: noun mass sem=attribute
  trait: noun sem=attribute
  triangle: noun sem=attribute
  uncertainty: noun mass noun-question sem=attribute
  validity: noun mass uncountable sem=attribute Number=Sing
  valour: noun mass uncountable sem=attribute Number=Sing
  value: noun mass sem=attribute
  vice: noun mass title sem=attribute
  virtue: noun mass sem=attribute
  volatility: noun mass uncountable sem=attribute Number=Sing
  vulnerability: noun mass sem=attribute
  weakness: noun mass sem=attribute
  white: noun mass sem=attribute
  willingness: noun mass noun-to-inf sem=attribute
  wit: noun mass sem=attribute
  workmanship: noun mass uncountable sem=attribute Number=Sing
  worth: noun mass uncountable sem=attribute Number=Sing
  yellow: noun mass sem=attribute
