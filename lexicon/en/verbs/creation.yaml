# Verbs of making and of consuming. Model-written.
words:
  absorb: transitive sem=consumption
  assemble: transitive from-obj for-obj into-obj with-obj sem=creation
  author: transitive from-obj for-obj into-obj with-obj sem=creation
  bake: ditransitive obj? for-obj particle-up sem=creation obj=food|animal|plant|substance iobj=agent
  boil: ditransitive either-way for-obj particle-up sem=creation obj=food|animal|plant|substance iobj=agent
  breathe: transitive seldom-object particle-in particle-out sem=consumption
  breed: transitive obj? into-obj from-obj particle-up sem=creation
  brew: ditransitive obj? for-obj particle-up sem=creation obj=food|animal|plant|substance iobj=agent
  build: ditransitive obj? on-obj into-obj from-obj particle-up particle-in sem=creation iobj=agent
  carve: ditransitive obj? for-obj from-obj into-obj particle-out particle-up particle-together sem=creation subj=agent
    iobj=agent
  chew: transitive obj? particle-up particle-down on-obj sem=consumption subj=animate obj=food|animal|plant
  color: transitive obj? object-predicative with-obj on-obj particle-over particle-in sem=creation
  colour: transitive obj? object-predicative with-obj on-obj particle-over particle-in sem=creation
  compile: transitive from-obj for-obj into-obj with-obj sem=creation
  compose: transitive from-obj for-obj into-obj with-obj mostly-object sem=creation
  construct: transitive from-obj for-obj into-obj with-obj sem=creation
  consume: transitive sem=consumption
  cook: ditransitive obj? for-obj particle-up sem=creation obj=food|animal|plant iobj=agent
  craft: ditransitive obj? for-obj from-obj into-obj particle-out particle-up particle-together sem=creation subj=agent
    iobj=agent
  create: transitive for-obj from-obj mostly-object sem=creation
  cultivate: transitive locative with-obj sem=creation
  deplete: transitive sem=consumption
  develop: transitive obj? into-obj from-obj sem=creation
  devour: transitive sem=consumption
  diet: intransitive on-obj particle-out sem=consumption subj=animate
  digest: transitive obj? particle-up particle-down on-obj sem=consumption subj=animate obj=food|animal|plant
  dine: intransitive on-obj particle-out sem=consumption subj=animate
  draft: transitive from-obj for-obj into-obj with-obj sem=creation
  draw: ditransitive obj? locative on-obj from-obj particle-up particle-out particle-back particle-in particle-down
    sem=creation iobj=agent
  drink: transitive either-way to-obj particle-up particle-down sem=consumption subj=animate obj=drink|substance
  duplicate: transitive from-obj for-obj into-obj with-obj sem=creation
  dye: transitive obj? object-predicative with-obj on-obj particle-over particle-in sem=creation
  eat: transitive either-way particle-up particle-out particle-away sem=consumption subj=animate obj=food|animal|plant
  emit: transitive from-obj for-obj into-obj with-obj sem=creation
  erect: transitive from-obj for-obj into-obj with-obj sem=creation
  establish: transitive that-clause question as-predicative seldom-clause sem=creation
  exhale: transitive seldom-object particle-in particle-out sem=consumption
  fabricate: transitive from-obj for-obj into-obj with-obj sem=creation
  fashion: transitive from-obj for-obj into-obj with-obj sem=creation
  fast: intransitive on-obj particle-out sem=consumption subj=animate
  feast: intransitive on-obj particle-out sem=consumption subj=animate
  feed: ditransitive obj? on-obj to-obj with-obj into-obj particle-up sem=consumption iobj=agent
  forge: transitive from-obj for-obj into-obj with-obj sem=creation
  form: transitive obj? into-obj from-obj particle-up sem=creation
  format: transitive from-obj for-obj into-obj with-obj sem=creation
  found: transitive from-obj for-obj into-obj with-obj sem=creation
  fry: ditransitive obj? for-obj particle-up sem=creation obj=food|animal|plant|substance iobj=agent
  generate: transitive from-obj for-obj into-obj with-obj sem=creation
  gnaw: transitive obj? particle-up particle-down on-obj sem=consumption subj=animate obj=food|animal|plant
  gobble: transitive obj? particle-up particle-down on-obj sem=consumption subj=animate obj=food|animal|plant
  grill: ditransitive obj? for-obj particle-up sem=creation obj=food|animal|plant|substance iobj=agent
  gulp: transitive obj? particle-down on-obj sem=consumption subj=animate obj=drink|substance
  hatch: transitive seldom-object into-obj from-obj particle-up sem=creation
  ingest: transitive sem=consumption
  inhale: transitive obj? particle-in particle-out sem=consumption
  install: transitive locative with-obj sem=creation
  institute: transitive from-obj for-obj into-obj with-obj sem=creation
  invent: transitive from-obj for-obj into-obj with-obj sem=creation
  knead: transitive obj? particle-up into-obj with-obj sem=creation
  knit: ditransitive obj? for-obj from-obj into-obj particle-out particle-up particle-together sem=creation subj=agent
    iobj=agent
  launch: transitive from-obj for-obj into-obj with-obj sem=creation
  lunch: intransitive on-obj particle-out sem=consumption subj=animate
  manufacture: transitive from-obj for-obj into-obj with-obj sem=creation
  marinate: transitive obj? particle-up into-obj with-obj sem=creation
  mash: transitive obj? particle-up into-obj with-obj sem=creation
  model: transitive from-obj for-obj into-obj with-obj sem=creation
  mold: transitive from-obj for-obj into-obj with-obj sem=creation
  munch: transitive obj? particle-up particle-down on-obj sem=consumption subj=animate obj=food|animal|plant
  nibble: transitive obj? particle-up particle-down on-obj sem=consumption subj=animate obj=food|animal|plant
  organise: transitive obj? into-obj from-obj particle-up sem=creation
  organize: transitive obj? into-obj from-obj particle-up sem=creation
  paint: transitive obj? object-predicative with-obj on-obj particle-over particle-in sem=creation
  plant: transitive locative with-obj mostly-object sem=creation
  pose: transitive from-obj for-obj into-obj with-obj mostly-object sem=creation
  prepare: transitive obj? to-inf for-obj to-inf-object sem=creation
  produce: transitive from-obj for-obj into-obj with-obj mostly-object sem=creation
  rebuild: transitive from-obj for-obj into-obj with-obj sem=creation
  reconstruct: transitive from-obj for-obj into-obj with-obj sem=creation
  recreate: transitive from-obj for-obj into-obj with-obj sem=creation
  replicate: transitive from-obj for-obj into-obj with-obj sem=creation
  reproduce: transitive from-obj for-obj into-obj with-obj sem=creation
  roast: ditransitive obj? for-obj particle-up sem=creation obj=food|animal|plant|substance iobj=agent
  sculpt: ditransitive obj? for-obj from-obj into-obj particle-out particle-up particle-together sem=creation subj=agent
    iobj=agent
  season: transitive obj? particle-up into-obj with-obj sem=creation
  sew: ditransitive obj? for-obj from-obj into-obj particle-out particle-up particle-together sem=creation subj=agent
    iobj=agent
  shape: transitive from-obj for-obj into-obj with-obj sem=creation
  simmer: transitive seldom-object particle-up into-obj with-obj sem=creation
  simulate: transitive from-obj for-obj into-obj with-obj sem=creation
  sip: transitive obj? particle-down on-obj sem=consumption subj=animate obj=drink|substance
  sketch: ditransitive obj? for-obj from-obj into-obj particle-out particle-up particle-together sem=creation subj=agent
    iobj=agent
  smoke: transitive either-way particle-in particle-out sem=consumption
  snack: intransitive on-obj particle-out sem=consumption subj=animate
  sow: transitive locative with-obj mostly-object sem=creation
  spawn: transitive from-obj for-obj into-obj with-obj sem=creation
  spend: transitive on-obj with-obj ing-object sem=consumption subj=agent obj=time|money|quantity
  stage: transitive from-obj for-obj into-obj with-obj sem=creation
  stain: transitive obj? object-predicative with-obj on-obj particle-over particle-in sem=creation
  steam: transitive obj? particle-up into-obj with-obj sem=creation
  stew: transitive obj? particle-up into-obj with-obj sem=creation
  structure: transitive from-obj for-obj into-obj with-obj sem=creation
  suck:
    - transitive seldom-object on-obj particle-up particle-in particle-out particle-down sem=consumption
    - intransitive at-obj sem=state likelihood=0.5
  swallow: transitive obj? particle-up particle-down on-obj sem=consumption subj=animate obj=food|animal|plant
  synthesize: transitive from-obj for-obj into-obj with-obj sem=creation
  weave: ditransitive obj? for-obj from-obj into-obj particle-out particle-up particle-together sem=creation subj=agent
    iobj=agent
  whisk: transitive obj? particle-up into-obj with-obj sem=creation
