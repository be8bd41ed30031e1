# Nouns: substances and materials. Model-written.
words:
  acid: noun mass sem=substance
  air: noun mass bare-location sem=substance
  aluminum: noun mass uncountable sem=substance Number=Sing
  ammunition: noun mass uncountable sem=substance Number=Sing
  antibiotic: noun sem=substance
  ash: noun mass sem=substance
  aspirin: noun mass sem=substance
  atom: noun sem=substance
  bathwater: noun mass uncountable sem=substance Number=Sing
  bedding: noun mass uncountable sem=substance Number=Sing
  blood: noun mass uncountable sem=substance Number=Sing
  brass: noun mass uncountable sem=substance Number=Sing
  brick: noun mass sem=substance
  bronze: noun mass sem=substance
  bubble: noun sem=substance
  carbon: noun mass uncountable sem=substance Number=Sing
  cardboard: noun mass uncountable sem=substance Number=Sing
  cement: noun mass uncountable sem=substance Number=Sing
  chalk: noun mass uncountable sem=substance Number=Sing
  charcoal: noun mass uncountable sem=substance Number=Sing
  chemical: noun sem=substance
  clay: noun mass sem=substance
  cloth: noun mass sem=substance
  coal: noun mass sem=substance
  cocaine: noun mass uncountable sem=substance Number=Sing
  compound: noun sem=substance
  concrete: noun mass uncountable sem=substance Number=Sing
  copper: noun mass sem=substance
  cotton: noun mass uncountable sem=substance Number=Sing
  crap: noun mass uncountable sem=substance Number=Sing
  crude: noun mass sem=substance
  crystal: noun mass sem=substance
  debris: noun mass uncountable sem=substance Number=Sing
  diesel: noun mass sem=substance
  dioxide: noun mass uncountable sem=substance Number=Sing
  dirt: noun mass uncountable sem=substance Number=Sing
  dna: noun mass uncountable sem=substance Number=Sing
  drop: noun in-obj sem=substance
  drug: noun sem=substance
  dust: noun mass sem=substance
  dye: noun mass sem=substance
  electron: noun sem=substance
  element: noun sem=substance
  explosive: noun sem=substance
  fabric: noun mass sem=substance
  fat: noun mass sem=substance
  fertilizer: noun mass sem=substance
  fiber: noun mass sem=substance
  flake: noun sem=substance
  flooring: noun mass uncountable sem=substance Number=Sing
  fluid: noun mass sem=substance
  foam: noun mass sem=substance
  fuel: noun mass sem=substance
  fume: noun sem=substance
  garbage: noun mass uncountable sem=substance Number=Sing
  gas: noun mass sem=substance
  gasoline: noun mass uncountable sem=substance Number=Sing
  glass: noun mass sem=substance
  glue: noun mass sem=substance
  gold: noun mass uncountable sem=substance Number=Sing
  granite: noun mass uncountable sem=substance Number=Sing
  gravel: noun mass uncountable sem=substance Number=Sing
  grease: noun mass uncountable sem=substance Number=Sing
  heroin: noun mass uncountable sem=substance Number=Sing
  hormone: noun sem=substance
  hydrogen: noun mass uncountable sem=substance Number=Sing
  ice: noun mass sem=substance
  ink: noun mass sem=substance
  iron: noun mass sem=substance
  ivory: noun mass sem=substance
  junk: noun mass uncountable sem=substance Number=Sing
  lead: noun mass sem=substance
  leather: noun mass sem=substance
  linen: noun mass sem=substance
  liquid: noun mass sem=substance
  litter: noun mass sem=substance
  lotion: noun mass sem=substance
  lumber: noun mass uncountable sem=substance Number=Sing
  marble: noun mass sem=substance
  marijuana: noun mass uncountable sem=substance Number=Sing
  material: noun mass sem=substance
  medication: noun mass sem=substance
  medicine: noun mass sem=substance
  mercury: noun mass uncountable sem=substance Number=Sing
  metal: noun mass sem=substance
  mineral: noun sem=substance
  mix: noun mass sem=substance
  mixture: noun sem=substance
  moisture: noun mass uncountable sem=substance Number=Sing
  mold: noun mass sem=substance
  molecule: noun sem=substance
  mud: noun mass uncountable sem=substance Number=Sing
  nectar: noun mass uncountable sem=substance Number=Sing
  nitrogen: noun mass uncountable sem=substance Number=Sing
  nylon: noun mass sem=substance
  oil: noun mass sem=substance
  ore: noun mass sem=substance
  oxygen: noun mass uncountable sem=substance Number=Sing
  paint: noun mass sem=substance
  particle: noun sem=substance
  paste: noun mass sem=substance
  perfume: noun mass sem=substance
  petrol: noun mass uncountable sem=substance Number=Sing
  petroleum: noun mass uncountable sem=substance Number=Sing
  pewter: noun mass uncountable sem=substance Number=Sing
  pill: noun sem=substance
  plaster: noun mass sem=substance
  plastic: noun mass sem=substance
  platinum: noun mass uncountable sem=substance Number=Sing
  poison: noun mass sem=substance
  pollution: noun mass uncountable sem=substance Number=Sing
  polonium: noun mass uncountable sem=substance Number=Sing
  powder: noun mass sem=substance
  propane: noun mass uncountable sem=substance Number=Sing
  protein: noun mass sem=substance
  residue: noun mass sem=substance
  rubber: noun mass sem=substance
  rubbish: noun mass uncountable sem=substance Number=Sing
  rust: noun mass uncountable sem=substance Number=Sing
  saliva: noun mass uncountable sem=substance Number=Sing
  sand: noun mass sem=substance
  sediment: noun mass sem=substance
  sewage: noun mass uncountable sem=substance Number=Sing
  shampoo: noun mass sem=substance
  shit: noun mass sem=substance
  silk: noun mass sem=substance
  silver: noun mass uncountable sem=substance Number=Sing
  slate: noun mass sem=substance
  smoke: noun mass sem=substance
  snuff: noun mass uncountable sem=substance Number=Sing
  soap: noun mass sem=substance
  soil: noun mass sem=substance
  spray: noun mass sem=substance
  steam: noun mass uncountable sem=substance Number=Sing
  steel: noun mass sem=substance
  stuff: noun mass uncountable sem=substance Number=Sing
  substance: noun sem=substance
  sweat: noun mass uncountable sem=substance Number=Sing
  tear: noun sem=substance
  thread: noun mass sem=substance
  timber: noun mass sem=substance
  tin: noun mass sem=substance
  tobacco: noun mass uncountable sem=substance Number=Sing
  toxin: noun sem=substance
  trash: noun mass uncountable sem=substance Number=Sing
  uranium: noun mass uncountable sem=substance Number=Sing
  urine: noun mass uncountable sem=substance Number=Sing
  vaccine: noun sem=substance
  vapor: noun mass sem=substance
  velvet: noun mass uncountable sem=substance Number=Sing
  venom: noun mass sem=substance
  waste: noun mass sem=substance
  wax: noun mass sem=substance
  wood: noun mass sem=substance
  wool: noun mass uncountable sem=substance Number=Sing
  yarn: noun mass sem=substance
  zinc: noun mass uncountable sem=substance Number=Sing
