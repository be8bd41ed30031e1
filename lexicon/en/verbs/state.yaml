# Verbs of being, having and relation. Model-written.
words:
  abound: intransitive locative on-obj with-obj existential sem=state
  accompany: transitive with-obj by-obj sem=state
  accord:
    - intransitive to-obj with-obj sem=state
    - ditransitive sem=transfer likelihood=0.02
  ache: intransitive for-obj with-obj sem=state
  adjoin: transitive sem=state
  affect: transitive sem=state
  afflict: transitive sem=state
  afford:
    - transitive to-inf sem=state subj=agent
    - ditransitive iobj! sem=transfer likelihood=0.05
  average:
    - transitive sem=state
    - intransitive measure! sem=state likelihood=0.3
  await: transitive sem=state
  base: transitive on-obj upon-obj locative sem=state
  bear:
    - transitive ing-clause to-inf to-obj particle-out sem=state
    - intransitive on-obj with-obj upon-obj particle-down particle-up sem=state likelihood=0.1
  belong: intransitive to-obj locative with-obj sem=state
  benefit: transitive seldom-object from-obj sem=state
  border: transitive sem=state
  clash: intransitive with-obj sem=state
  coexist: intransitive with-obj sem=state
  coincide: intransitive with-obj sem=state
  complement: transitive sem=state
  comprise: transitive sem=state
  conflict: intransitive with-obj sem=state
  conserve: transitive locative particle-up particle-away sem=state
  consist: intransitive of-obj in-obj sem=state
  constitute: transitive sem=state
  contain: transitive sem=state
  continue:
    - transitive obj? with-obj says particle-on sem=state
    - intransitive raising raising-ing xcomp! sem=state
  cost:
    - intransitive measure! clausal-subject sem=state
    - ditransitive iobj! clausal-subject sem=state
  depend: intransitive on-obj upon-obj question sem=state
  deserve: transitive to-inf ing-clause sem=state
  deviate: intransitive from-obj in-obj with-obj on-obj among-obj between-obj sem=state
  differ: intransitive from-obj in-obj with-obj on-obj among-obj between-obj sem=state
  diverge: intransitive from-obj in-obj with-obj on-obj among-obj between-obj sem=state
  embody: transitive sem=state
  embroil: transitive in-obj with-obj sem=state
  encircle: transitive with-obj by-obj sem=state
  enclose: transitive with-obj by-obj sem=state
  encompass: transitive sem=state
  ensure: transitive that-clause mostly-clause sem=state
  envelop: transitive in-obj with-obj sem=state
  equal: transitive sem=state
  exceed: transitive sem=state
  exist: intransitive locative existential sem=state
  experience: transitive sem=state
  face:
    - transitive ing-clause with-obj sem=state
    - intransitive locative particle-up particle-off to-obj sem=state likelihood=0.1
  feature: transitive sem=state
  fit: transitive either-way into-obj with-obj locative particle-in particle-together sem=state
  flourish: intransitive locative on-obj with-obj existential sem=state
  frequent: transitive sem=state
  harbor: transitive locative particle-up particle-away sem=state
  hoard: transitive locative particle-up particle-away sem=state
  house: transitive locative particle-up particle-away sem=state
  impact: transitive sem=state
  implicate: transitive in-obj with-obj sem=state
  include: transitive ing-clause in-obj sem=state
  influence: transitive sem=state
  inhabit: transitive sem=state
  involve: transitive ing-clause in-obj with-obj sem=state
  itch: intransitive for-obj with-obj sem=state
  lack: transitive sem=state
  languish: intransitive locative on-obj with-obj existential sem=state
  last: intransitive measure for-obj sem=state
  lean: transitive seldom-object locative? on-obj upon-obj against-obj with-obj sem=state
  lie:
    - intransitive locative existential particle-down particle-back particle-around particle-ahead sem=state
    - intransitive to-obj about-obj sem=communication subj=agent|information
    - intransitive predicative xcomp! sem=state likelihood=0.1
  line:
    - transitive with-obj by-obj sem=state
    - transitive obj? particle-up particle-down particle-in particle-off particle-out particle-together locative
      sem=contact
  linger: intransitive locative on-obj with-obj existential sem=state
  live:
    - intransitive locative with-obj on-obj for-obj through-obj existential particle-on particle-up particle-together
      to-obj sem=state subj=animate|plant
    - transitive particle-out sem=state subj=animate likelihood=0.1
  loom: intransitive locative on-obj with-obj existential sem=state
  lurk: intransitive locative on-obj with-obj existential sem=state
  matter: intransitive to-obj clausal-subject question sem=state
  mirror: transitive sem=state
  need:
    - transitive to-inf ing-clause for-obj from-obj sem=state
    - transitive raising-object participle-object xcomp! sem=state likelihood=0.2
  occupy: transitive sem=state
  outnumber: transitive sem=state
  outweigh: transitive sem=state
  overlap: transitive sem=state
  own:
    - transitive sem=state subj=agent
    - intransitive particle-up to-obj prt! sem=communication subj=agent likelihood=0.02
  parallel: transitive sem=state
  persist: intransitive locative on-obj with-obj existential sem=state
  plague: transitive sem=state
  populate: transitive sem=state
  possess: transitive sem=state
  precede: transitive sem=state
  preserve: transitive locative particle-up particle-away sem=state
  prevail: intransitive locative on-obj with-obj existential sem=state
  profit: transitive seldom-object from-obj sem=state
  prosper: intransitive locative on-obj with-obj existential sem=state
  range: intransitive from-obj to-obj between-obj in-obj sem=state
  rely: [intransitive on-obj! sem=state, intransitive upon-obj! sem=state]
  remain:
    - intransitive predicative predicative-noun passive-participle raising xcomp! sem=state
    - intransitive locative existential sem=state
  represent: transitive as-predicative that-clause to-obj seldom-clause sem=state
  require:
    - transitive that-clause subjunctive ing-clause of-obj from-obj for-obj seldom-clause sem=state
    - transitive raising-object xcomp! sem=communication
  resemble: transitive sem=state
  reside: intransitive locative on-obj with-obj existential sem=state
  rest: transitive seldom-object locative on-obj upon-obj against-obj with-obj sem=state
  retain: transitive locative particle-up particle-away sem=state
  rhyme: transitive seldom-object with-obj sem=state
  rival: transitive sem=state
  seat: transitive locative sem=state
  seem:
    - intransitive raising predicative predicative-noun xcomp! to-obj sem=state
    - impersonal that-clause as-if-clause so-anaphor obj! to-obj sem=state
    - intransitive like-obj! sem=state
    - intransitive as-if-clause obj! sem=state likelihood=0.1
  sit:
    - intransitive locative particle-down particle-up particle-back particle-around particle-out particle-in sem=state
    - intransitive predicative xcomp! sem=state likelihood=0.05
    - transitive locative particle-down particle-out sem=motion likelihood=0.05
  situate: transitive locative sem=state
  sleep:
    - intransitive locative with-obj measure particle-in particle-over sem=state subj=animate
    - transitive particle-off prt! sem=state subj=animate likelihood=0.03
  smell:
    - intransitive predicative xcomp! sem=state
    - transitive obj? like-obj of-obj as-if-clause sem=perception
  sound:
    - intransitive predicative predicative-noun xcomp! to-obj sem=state
    - intransitive as-if-clause obj! sem=state
    - intransitive like-obj! sem=state
    - transitive obj? particle-out particle-off sem=perception likelihood=0.2
  span:
    - transitive sem=state
    - intransitive measure! sem=state likelihood=0.3
  stand:
    - intransitive locative for-obj existential particle-up particle-out particle-by particle-back particle-down
      particle-around particle-aside sem=state
    - transitive ing-clause to-inf sem=emotion subj=agent likelihood=0.2
    - intransitive predicative xcomp! sem=state likelihood=0.1
    - transitive locative! particle-up sem=motion likelihood=0.05
  station: transitive locative sem=state
  stay:
    - intransitive locative with-obj measure particle-away particle-up particle-out particle-in particle-on
      particle-together particle-back from-obj sem=state
    - intransitive predicative predicative-noun passive-participle xcomp! sem=state
  stink: intransitive at-obj sem=state likelihood=0.5
  stock: transitive locative particle-up particle-away sem=state
  store: transitive locative particle-up particle-away sem=state
  suffer: transitive either-way from-obj sem=state
  suffice: intransitive clausal-subject for-obj sem=state
  suit: transitive sem=state
  supplement: transitive sem=state
  surpass: transitive sem=state
  surround: transitive with-obj by-obj sem=state
  taste:
    - intransitive predicative xcomp! sem=state
    - transitive obj? like-obj of-obj sem=perception
  tend:
    - intransitive raising xcomp! sem=state
    - transitive obj? to-obj toward-obj sem=act likelihood=0.1
  thrive: intransitive locative on-obj with-obj existential sem=state
  throb: intransitive for-obj with-obj sem=state
  tingle: intransitive for-obj with-obj sem=state
  total:
    - transitive sem=state
    - intransitive measure! sem=state likelihood=0.3
  typify: transitive sem=state
  underlie: transitive sem=state
  vary:
    - intransitive from-obj in-obj with-obj on-obj among-obj between-obj sem=state
    - transitive obj? to-obj into-obj with-obj from-obj sem=change likelihood=0.3
  wait:
    - intransitive for-obj on-obj to-inf for-to-inf measure particle-around particle-up sem=state
    - transitive particle-out sem=state likelihood=0.05
  wear:
    - transitive sem=state subj=animate obj=clothing|artifact|substance|body-part
    - transitive obj? particle-out particle-off particle-down particle-away particle-on prt! sem=change likelihood=0.3
    - intransitive predicative xcomp! sem=change likelihood=0.03
  weigh:
    - intransitive measure! sem=state
    - transitive obj? on-obj against-obj particle-in particle-up particle-down particle-out sem=cognition
