# Nouns: events, changes, motions and transfers. Model-written.
words:
  accident: noun bare-location sem=event
  acquisition: noun mass sem=transfer
  adaptation: noun mass sem=change
  addition: noun mass to-obj sem=change
  adjustment: noun mass sem=change
  advance: noun mass sem=change
  advancement: noun mass sem=change
  adventure: noun mass sem=event
  allocation: noun mass sem=transfer
  alteration: noun sem=change
  appointment: noun with-obj sem=event
  appropriation: noun mass sem=transfer
  arrival: noun mass sem=motion
  auction: noun sem=event
  banquet: noun sem=event
  battle: noun mass sem=event
  bet: noun sem=transfer
  bid: noun noun-to-inf for-obj sem=transfer
  birth: noun mass sem=event
  blast: noun sem=event
  boom: noun sem=event
  breakdown: noun sem=change
  breakthrough: noun sem=event
  burn: noun sem=change
  burst: noun sem=change
  campaign: noun noun-to-inf against-obj sem=event
  cancellation: noun mass sem=change
  carnival: noun sem=event
  catastrophe: noun sem=event
  celebration: noun mass sem=event
  ceremony: noun mass sem=event
  championship: noun sem=event
  change: noun mass to-obj in-obj sem=change
  chase: noun sem=motion
  circulation: noun mass uncountable sem=motion Number=Sing
  clash: noun sem=event
  climb: noun sem=motion
  close: noun sem=change likelihood=0.1
  closing: noun mass sem=change
  closure: noun mass sem=change
  coincidence: noun mass sem=event
  collapse: noun mass sem=change
  collision: noun mass sem=event
  combat: noun mass uncountable sem=event Number=Sing
  combination: noun mass sem=change
  commerce: noun mass uncountable sem=transfer Number=Sing
  commute: noun sem=motion
  competition: noun mass sem=event
  completion: noun mass uncountable sem=change Number=Sing
  concert: noun sem=event
  conference: noun sem=event
  conflict: noun mass between-obj sem=event
  contest: noun sem=event
  conversion: noun mass sem=change
  correction: noun mass sem=change
  coup: noun sem=event
  crack: noun sem=change
  crash: noun sem=event
  cruise: noun sem=motion
  damage: noun mass to-obj? sem=change
  deal: noun with-obj sem=transfer|quantity
  decay: noun mass uncountable sem=change Number=Sing
  decline: noun mass in-obj sem=change
  decrease: noun in-obj? sem=change
  defeat: noun mass sem=event
  delivery: noun mass sem=transfer
  demonstration: noun mass sem=event
  departure: noun mass from-obj sem=motion
  deregulation: noun mass uncountable sem=change Number=Sing
  destruction: noun mass uncountable sem=change Number=Sing
  deterioration: noun mass uncountable in-obj sem=change Number=Sing
  development: noun mass sem=change
  disappearance: noun mass sem=change
  disaster: noun mass sem=event
  dispatch: noun mass sem=transfer
  disruption: noun mass sem=change
  distribution: noun mass sem=transfer
  dive: noun sem=motion
  divorce: noun mass sem=change
  download: noun sem=transfer
  drive: noun sem=motion|tool likelihood=0.1
  election: noun sem=event
  emergence: noun mass uncountable sem=change Number=Sing
  encounter: noun sem=event
  entry: noun mass into-obj sem=motion
  erosion: noun mass uncountable sem=change Number=Sing
  escape: noun mass from-obj sem=motion
  evacuation: noun mass sem=motion
  event: noun sem=event
  evolution: noun mass sem=change
  exchange: noun mass sem=transfer
  excursion: noun sem=motion
  exhibition: noun sem=event
  expansion: noun mass sem=change
  expedition: noun sem=motion
  explosion: noun sem=event
  export: noun mass sem=transfer
  extension: noun mass sem=change
  fair: noun sem=event likelihood=0.1
  fall: noun mass temporal in-obj sem=change|time
  farce: noun sem=event
  festival: noun sem=event
  fight: noun against-obj sem=event
  fix: noun sem=change likelihood=0.1
  flight: noun mass sem=motion
  flow: noun mass sem=motion
  fold: noun sem=change
  formation: noun mass sem=change
  forum: noun sem=event
  freeze: noun sem=change
  funeral: noun sem=event
  fusion: noun mass sem=change
  fuss: noun mass sem=event
  gain: noun mass sem=change
  game: noun sem=event
  gathering: noun sem=event
  growth: noun mass in-obj sem=change
  harm: noun mass sem=change
  hearing: noun sem=event
  hike: noun sem=motion
  immigration: noun mass uncountable sem=motion Number=Sing
  import: noun mass sem=transfer
  improvement: noun mass in-obj sem=change
  incident: noun sem=event
  increase: noun in-obj? sem=change
  innovation: noun mass sem=change
  insurgency: noun mass sem=event
  integration: noun mass sem=change
  interruption: noun mass sem=change
  journey: noun to-obj sem=motion
  jump: noun sem=motion
  landing: noun mass sem=motion
  lapse: noun sem=change
  launch: noun mass sem=motion
  lawsuit: noun sem=event
  leak: noun sem=change
  leap: noun sem=motion
  liquidation: noun mass sem=change
  loss: noun mass sem=change
  lottery: noun sem=event
  march: noun sem=motion
  marketing: noun mass uncountable sem=transfer Number=Sing
  match: noun sem=event|tool
  meeting: noun with-obj sem=event
  merger: noun sem=change
  midterm: noun sem=event
  migration: noun mass sem=motion
  miracle: noun sem=event
  modification: noun mass sem=change
  motion: noun mass sem=motion
  move: noun noun-to-inf sem=motion
  movement: noun mass sem=motion|group
  occurrence: noun sem=event
  opening: noun sem=change
  ordeal: noun sem=event
  outbreak: noun sem=event
  overflow: noun mass sem=change
  parade: noun sem=event
  picnic: noun sem=event
  poll: noun sem=event
  primary: noun sem=event
  proceedings: noun plural-only sem=event Number=Plur
  progress: noun mass uncountable in-obj sem=change Number=Sing
  purchase: noun mass sem=transfer
  pursuit: noun mass sem=motion
  rally: noun sem=event
  reaction: noun mass to-obj sem=change
  rebellion: noun mass sem=event
  reception: noun sem=event
  recovery: noun mass sem=change
  reduction: noun mass in-obj sem=change
  referendum: noun sem=event
  reform: noun mass sem=change
  release: noun mass sem=transfer
  removal: noun mass sem=change
  renewal: noun mass sem=change
  renovation: noun mass sem=change
  repair: noun mass sem=change
  restoration: noun mass sem=change
  retail: noun mass uncountable sem=transfer Number=Sing
  retreat: noun mass sem=motion
  return: noun mass to-obj sem=motion
  reunion: noun sem=event
  reversal: noun sem=change
  revision: noun mass sem=change
  revolt: noun sem=event
  revolution: noun mass sem=event
  ride: noun sem=motion
  riot: noun sem=event
  rip: noun sem=change
  rise: noun in-obj sem=change
  robbery: noun mass sem=transfer
  rotation: noun mass sem=motion
  round: noun sem=event
  ruin: noun mass sem=change
  run: noun sem=motion likelihood=0.1
  rush: noun sem=motion
  sale: noun mass sem=transfer
  scandal: noun sem=event
  seizure: noun mass sem=transfer
  seminar: noun sem=event
  separation: noun mass sem=change
  session: noun sem=event
  setback: noun sem=event
  shipment: noun mass sem=transfer
  shipping: noun mass uncountable sem=transfer Number=Sing
  shopping: noun mass uncountable sem=transfer Number=Sing
  siege: noun sem=event
  slide: noun sem=motion
  slip: noun sem=motion
  smuggling: noun mass uncountable sem=transfer Number=Sing
  spin: noun mass sem=motion
  split: noun sem=change
  spread: noun mass sem=change
  stabilization: noun mass uncountable sem=change Number=Sing
  stain: noun sem=change
  stroll: noun sem=motion
  struggle: noun noun-to-inf against-obj sem=event
  submission: noun mass sem=transfer
  surge: noun sem=change
  suspension: noun mass sem=change
  swap: noun sem=transfer
  swim: noun sem=motion
  swing: noun sem=motion
  termination: noun mass sem=change
  theft: noun mass sem=transfer
  tour: noun in-obj to-obj sem=motion
  tournament: noun sem=event
  trade: noun mass sem=transfer
  trading: noun mass uncountable sem=transfer Number=Sing
  transaction: noun sem=transfer
  transfer: noun mass sem=transfer
  transformation: noun mass sem=change
  transit: noun mass uncountable sem=motion Number=Sing
  transition: noun mass to-obj sem=change
  transmission: noun mass sem=transfer
  transport: noun mass sem=motion
  transportation: noun mass uncountable sem=motion Number=Sing
  travel: noun mass sem=motion
  trial: noun mass bare-location sem=event
  trickle: noun sem=change
  trip: noun to-obj sem=motion
  triumph: noun mass sem=event
  turn: noun sem=event
  upgrade: noun sem=change
  uprising: noun sem=event
  variation: noun mass sem=change
  victory: noun mass over-obj sem=event
  visit: noun to-obj sem=motion
  voyage: noun sem=motion
  walk: noun sem=motion
  war: noun mass on-obj with-obj between-obj against-obj sem=event
  warfare: noun mass uncountable sem=event Number=Sing
  wedding: noun sem=event
  withdrawal: noun mass from-obj sem=motion
