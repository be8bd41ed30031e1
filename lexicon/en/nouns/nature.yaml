# Nouns: natural objects and phenomena. Model-written.
words:
  aftershock: noun sem=phenomenon
  ailment: noun sem=phenomenon
  allergy: noun sem=phenomenon
  anthrax: noun mass uncountable sem=phenomenon Number=Sing
  arthritis: noun mass uncountable sem=phenomenon Number=Sing
  asteroid: noun sem=natural-object
  asthma: noun mass uncountable sem=phenomenon Number=Sing
  atmosphere: noun sem=natural-object|place
  avalanche: noun sem=phenomenon
  bang: noun sem=phenomenon
  bank: noun sem=natural-object|place|group
  bay: noun sem=natural-object|place
  beach: noun sem=natural-object|place
  blaze: noun sem=phenomenon
  blizzard: noun sem=phenomenon
  boulder: noun sem=natural-object
  breath: noun mass sem=phenomenon
  breeze: noun sem=phenomenon
  brook: noun sem=natural-object|place
  cancer: noun mass sem=phenomenon
  canyon: noun sem=natural-object|place
  cave: noun sem=natural-object|place
  cliff: noun sem=natural-object|place
  climate: noun mass sem=phenomenon
  cloud: noun sem=natural-object
  coast: noun sem=natural-object|place
  cold: noun mass sem=phenomenon likelihood=0.1
  comet: noun sem=natural-object
  cough: noun sem=phenomenon
  creek: noun sem=natural-object|place
  current: noun sem=phenomenon
  dark: noun mass sem=phenomenon likelihood=0.1
  darkness: noun mass sem=phenomenon
  daylight: noun mass uncountable sem=phenomenon Number=Sing
  desert: noun sem=natural-object|place
  dew: noun mass uncountable sem=phenomenon Number=Sing
  diabetes: noun mass uncountable sem=phenomenon Number=Sing
  diarrhea: noun mass uncountable sem=phenomenon Number=Sing
  disease: noun mass sem=phenomenon
  drought: noun mass sem=phenomenon
  earth: noun mass sem=natural-object|place
  earthquake: noun sem=phenomenon
  echo: noun sem=phenomenon
  ecosystem: noun sem=natural-object|place
  electricity: noun mass uncountable sem=phenomenon Number=Sing
  emission: noun mass sem=phenomenon
  epidemic: noun sem=phenomenon
  fallout: noun mass uncountable sem=phenomenon Number=Sing
  fatigue: noun mass uncountable sem=phenomenon Number=Sing
  fever: noun mass sem=phenomenon
  fire: noun mass sem=phenomenon
  flame: noun sem=phenomenon
  flash: noun sem=phenomenon
  flood: noun sem=phenomenon
  flooding: noun mass uncountable sem=phenomenon Number=Sing
  flu: noun mass sem=phenomenon
  fog: noun mass sem=phenomenon
  forest: noun sem=natural-object|place
  fossil: noun sem=natural-object
  friction: noun mass sem=phenomenon
  frost: noun mass sem=phenomenon
  galaxy: noun sem=natural-object|place
  gale: noun sem=phenomenon
  glacier: noun sem=natural-object|place
  glow: noun sem=phenomenon
  gulf: noun sem=natural-object|place
  hail: noun mass uncountable sem=phenomenon Number=Sing
  headache: noun sem=phenomenon
  heat: noun mass sem=phenomenon
  hill: noun sem=natural-object|place
  humidity: noun mass uncountable sem=phenomenon Number=Sing
  hurricane: noun sem=phenomenon
  iceberg: noun sem=natural-object
  illness: noun mass sem=phenomenon
  infection: noun mass sem=phenomenon
  injury: noun mass to-obj sem=phenomenon
  island: noun sem=natural-object|place
  jungle: noun sem=natural-object|place
  lake: noun sem=natural-object|place
  lesion: noun sem=phenomenon
  light: noun mass sem=phenomenon
  lighting: noun mass uncountable sem=phenomenon Number=Sing
  lightning: noun mass uncountable sem=phenomenon Number=Sing
  lowland: noun sem=natural-object|place
  lump: noun sem=natural-object
  malaria: noun mass uncountable sem=phenomenon Number=Sing
  marsh: noun sem=natural-object|place
  meteor: noun sem=natural-object
  mist: noun mass sem=phenomenon
  moon: noun sem=natural-object|place
  moonlight: noun mass uncountable sem=phenomenon Number=Sing
  moor: noun sem=natural-object|place
  mountain: noun sem=natural-object|place
  nausea: noun mass uncountable sem=phenomenon Number=Sing
  noise: noun mass sem=phenomenon
  ocean: noun sem=natural-object|place
  paralysis: noun mass uncountable sem=phenomenon Number=Sing
  peak: noun sem=natural-object|place
  pebble: noun sem=natural-object
  peninsula: noun sem=natural-object|place
  phenomenon: noun sem=phenomenon
  plague: noun mass sem=phenomenon
  plain: noun sem=natural-object|place
  planet: noun sem=natural-object|place
  plateau: noun sem=natural-object|place
  pneumonia: noun mass uncountable sem=phenomenon Number=Sing
  poisoning: noun mass uncountable sem=phenomenon Number=Sing
  pond: noun sem=natural-object|place
  pop: noun mass sem=phenomenon
  prairie: noun sem=natural-object|place
  puddle: noun sem=natural-object
  radiation: noun mass uncountable sem=phenomenon Number=Sing
  rain: noun mass sem=phenomenon
  rainbow: noun sem=phenomenon
  ray: noun sem=phenomenon
  reef: noun sem=natural-object|place
  ridge: noun sem=natural-object|place
  river: noun sem=natural-object|place
  roar: noun sem=phenomenon
  rock: noun mass sem=natural-object
  sea: noun bare-location sem=natural-object|place
  shadow: noun mass sem=phenomenon
  shine: noun mass sem=phenomenon
  shore: noun sem=natural-object|place
  sickness: noun mass sem=phenomenon
  sky: noun sem=natural-object|place
  sleet: noun mass uncountable sem=phenomenon Number=Sing
  snow: noun mass sem=phenomenon
  sound: noun mass sem=phenomenon
  spark: noun sem=phenomenon
  star: noun sem=natural-object|human|place
  stone: noun mass sem=natural-object
  storm: noun sem=phenomenon
  stream: noun sem=natural-object|place
  stroke: noun sem=phenomenon
  summit: noun sem=natural-object|place|event
  sun: noun sem=natural-object|place
  sunlight: noun mass uncountable sem=phenomenon Number=Sing
  sunshine: noun mass uncountable sem=phenomenon Number=Sing
  swamp: noun sem=natural-object|place
  symptom: noun sem=phenomenon
  syndrome: noun sem=phenomenon
  thunder: noun mass uncountable sem=phenomenon Number=Sing
  thunderstorm: noun sem=phenomenon
  tide: noun sem=phenomenon
  tornado: noun sem=phenomenon
  traffic: noun mass uncountable sem=phenomenon Number=Sing
  trauma: noun mass sem=phenomenon
  tsunami: noun sem=phenomenon
  universe: noun sem=natural-object|place
  valley: noun sem=natural-object|place
  vibration: noun mass sem=phenomenon
  volcano: noun sem=natural-object|place
  warming: noun mass uncountable sem=phenomenon Number=Sing
  warmth: noun mass sem=phenomenon
  waterfall: noun sem=natural-object|place
  wave: noun sem=phenomenon
  weather: noun mass uncountable sem=phenomenon Number=Sing
  web: noun sem=natural-object
  wind: noun mass sem=phenomenon
