# Verbs of giving, getting and trading. Model-written.
words:
  acquire: transitive from-obj for-obj sem=transfer subj=agent
  allocate: ditransitive to-obj for-obj particle-out sem=transfer
  allot: ditransitive to-obj for-obj particle-out sem=transfer
  auction: transitive at-obj for-obj particle-up particle-down particle-in particle-out sem=transfer subj=agent
  award: ditransitive to-obj for-obj particle-out sem=transfer
  bequeath: ditransitive to-obj for-obj particle-out sem=transfer
  bestow: transitive on-obj in-obj locative sem=transfer
  bill: ditransitive for-obj sem=transfer subj=agent
  book: ditransitive for-obj from-obj particle-up mostly-object sem=transfer iobj=agent
  borrow: transitive obj? from-obj for-obj particle-up sem=transfer
  budget: transitive at-obj for-obj particle-up particle-down particle-in particle-out sem=transfer subj=agent
  buy: ditransitive obj? from-obj for-obj particle-up particle-out particle-back particle-off into-obj sem=transfer
    subj=agent iobj=agent
  capture: transitive from-obj for-obj sem=transfer subj=agent
  cash: transitive at-obj for-obj particle-up particle-down particle-in particle-out sem=transfer subj=agent
  cede: transitive to-obj for-obj with-obj from-obj sem=transfer
  channel: transitive to-obj for-obj with-obj from-obj sem=transfer
  charge:
    - ditransitive obj? for-obj with-obj to-obj particle-up sem=transfer iobj=agent
    - intransitive locative sem=motion likelihood=0.1
  collect: transitive obj? from-obj for-obj particle-up sem=transfer
  compensate:
    - transitive for-obj with-obj sem=transfer subj=agent
    - transitive obj? for-obj sem=change likelihood=0.3
  confiscate: transitive from-obj for-obj sem=transfer subj=agent
  contribute: transitive either-way to-obj for-obj toward-obj sem=transfer
  cure: transitive of-obj sem=transfer
  deduct: transitive at-obj for-obj particle-up particle-down particle-in particle-out sem=transfer subj=agent
  delegate: transitive to-obj for-obj with-obj from-obj sem=transfer
  deliver: transitive obj? to-obj on-obj sem=transfer
  deposit: transitive on-obj in-obj locative sem=transfer
  deprive: transitive of-obj sem=transfer
  discount: transitive at-obj for-obj particle-up particle-down particle-in particle-out sem=transfer subj=agent
  dispatch: transitive to-obj for-obj with-obj from-obj sem=transfer
  distribute: transitive to-obj for-obj with-obj from-obj sem=transfer
  donate: transitive obj? to-obj for-obj toward-obj sem=transfer
  download:
    - transitive to-obj for-obj with-obj from-obj mostly-object sem=transfer
    - transitive obj? for-obj from-obj sem=change
  earn: ditransitive for-obj from-obj particle-up mostly-object sem=transfer iobj=agent
  entrust: transitive to-obj for-obj with-obj from-obj sem=transfer
  exchange: transitive obj? for-obj with-obj in-obj particle-in sem=transfer
  export: transitive to-obj for-obj with-obj from-obj mostly-object sem=transfer
  fetch: ditransitive for-obj from-obj particle-up sem=transfer
  fine: ditransitive for-obj sem=transfer subj=agent
  forward: ditransitive to-obj particle-on sem=transfer subj=agent
  furnish: transitive to-obj for-obj with-obj from-obj sem=transfer
  gain: ditransitive for-obj from-obj particle-up sem=transfer
  grab: transitive obj? from-obj for-obj particle-up sem=transfer
  grant: ditransitive to-obj for-obj particle-out sem=transfer
  hand:
    - ditransitive iobj! sem=transfer
    - transitive to-obj! sem=transfer likelihood=1 predicate=hand
    - transitive to-obj particle-out particle-over particle-back particle-in particle-down particle-off particle-on prt!
      sem=transfer likelihood=1
  harvest: transitive obj? from-obj for-obj particle-up sem=transfer
  import: transitive to-obj for-obj with-obj from-obj mostly-object sem=transfer
  impose: transitive on-obj in-obj locative sem=transfer
  inflict: transitive on-obj in-obj locative sem=transfer
  inherit: transitive from-obj for-obj sem=transfer subj=agent
  invest: transitive either-way in-obj on-obj into-obj sem=transfer subj=agent obj=money|time|quantity
  invoice: transitive at-obj for-obj particle-up particle-down particle-in particle-out sem=transfer subj=agent
  issue: ditransitive to-obj for-obj particle-out sem=transfer
  lease: ditransitive to-obj for-obj particle-out sem=transfer
  lend: ditransitive to-obj for-obj particle-out mostly-object sem=transfer iobj=agent
  levy: transitive on-obj in-obj locative sem=transfer
  loan: ditransitive to-obj for-obj particle-out sem=transfer
  lose: transitive obj? to-obj particle-out sem=transfer
  market: transitive at-obj for-obj particle-up particle-down particle-in particle-out sem=transfer subj=agent
  mortgage: transitive at-obj for-obj particle-up particle-down particle-in particle-out sem=transfer subj=agent
  obtain: transitive from-obj for-obj sem=transfer subj=agent
  offer: ditransitive obj? to-inf to-obj for-obj says particle-up sem=transfer iobj=agent
  owe: ditransitive to-obj for-obj particle-out sem=transfer
  pay:
    - ditransitive obj? for-obj to-obj sem=transfer subj=agent iobj=agent
    - transitive obj? particle-off particle-back particle-out particle-up particle-down for-obj prt! sem=transfer
    - transitive to-inf-object xcomp! sem=transfer subj=agent likelihood=0.1
    - intransitive clausal-subject sem=state likelihood=0.05
  present: transitive to-obj for-obj with-obj from-obj sem=transfer
  price: transitive at-obj for-obj particle-up particle-down particle-in particle-out sem=transfer subj=agent
  procure: transitive from-obj for-obj sem=transfer subj=agent
  provide:
    - ditransitive with-obj for-obj to-obj that-clause seldom-clause sem=transfer
    - intransitive for-obj! sem=transfer likelihood=0.2
  purchase: transitive from-obj for-obj sem=transfer subj=agent
  reap: transitive obj? from-obj for-obj particle-up sem=transfer
  receive: transitive from-obj sem=transfer
  reclaim: transitive from-obj for-obj sem=transfer subj=agent
  recoup: transitive from-obj for-obj sem=transfer subj=agent
  recover: transitive either-way from-obj for-obj particle-up sem=transfer
  redeem: transitive from-obj for-obj sem=transfer subj=agent
  refund: ditransitive to-obj for-obj particle-out sem=transfer
  regain: transitive from-obj for-obj sem=transfer subj=agent
  reimburse: transitive for-obj with-obj sem=transfer subj=agent
  relay: transitive to-obj for-obj with-obj from-obj sem=transfer
  release: transitive from-obj to-obj into-obj sem=transfer
  relieve: transitive of-obj sem=transfer
  rent: ditransitive to-obj for-obj particle-out mostly-object sem=transfer iobj=agent
  repay: transitive for-obj with-obj sem=transfer subj=agent
  reserve: ditransitive for-obj from-obj particle-up sem=transfer
  restore: transitive to-obj for-obj with-obj from-obj sem=transfer
  reward: transitive for-obj with-obj sem=transfer subj=agent
  rid: transitive of-obj sem=transfer
  rob: transitive of-obj sem=transfer
  route: transitive to-obj for-obj with-obj from-obj sem=transfer
  salvage: transitive from-obj for-obj sem=transfer subj=agent
  seize: transitive from-obj for-obj sem=transfer subj=agent
  sell: ditransitive obj? to-obj for-obj particle-out particle-off sem=transfer iobj=agent
  send:
    - ditransitive to-obj locative for-obj particle-out particle-back particle-in particle-off particle-over
      particle-away particle-up particle-down particle-along sem=transfer
    - transitive to-inf-object ing-object xcomp! sem=transfer likelihood=0.1
    - intransitive for-obj! sem=communication likelihood=0.05
  share: transitive obj? with-obj in-obj that-clause seldom-clause sem=transfer
  ship: ditransitive to-obj for-obj particle-out sem=transfer
  shop: transitive seldom-object for-obj at-obj particle-around sem=transfer subj=agent
  smuggle: transitive to-obj for-obj with-obj from-obj sem=transfer
  snatch: transitive obj? from-obj for-obj particle-up sem=transfer
  squander: transitive on-obj in-obj locative sem=transfer
  steal: transitive obj? from-obj for-obj particle-up sem=transfer
  strip: transitive of-obj sem=transfer
  submit: transitive obj? to-obj particle-in particle-up sem=transfer
  substitute: transitive obj? for-obj with-obj in-obj particle-in sem=transfer
  supply: transitive to-obj for-obj with-obj from-obj sem=transfer
  surrender: transitive either-way to-obj particle-in particle-up sem=transfer
  swap: transitive obj? for-obj with-obj in-obj particle-in sem=transfer
  tax: ditransitive for-obj sem=transfer subj=agent
  trade: transitive obj? for-obj with-obj in-obj particle-in sem=transfer
  transfer: transitive to-obj for-obj with-obj from-obj sem=transfer
  transmit: transitive to-obj for-obj with-obj from-obj sem=transfer
  transport: transitive to-obj for-obj with-obj from-obj sem=transfer
  upload: transitive to-obj for-obj with-obj from-obj mostly-object sem=transfer
  waste: transitive on-obj in-obj locative sem=transfer
  yield: transitive either-way to-obj particle-in particle-up sem=transfer
