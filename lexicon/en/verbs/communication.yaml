# Verbs of saying and showing. Model-written.
words:
  account: intransitive for-obj to-obj sem=communication
  accuse: transitive of-obj sem=communication subj=agent|information obj=agent
  acknowledge: transitive that-clause says to-obj seldom-clause sem=communication subj=agent|information
  address: transitive with-obj as-predicative to-obj sem=communication subj=agent|information
  admit: transitive obj? that-clause ing-clause says to-obj into-obj mostly-clause sem=communication subj=agent
  advertise: transitive that-clause question says to-obj mostly-object keeps-that sem=communication
  advise:
    - ditransitive obj? that-clause subjunctive question ing-clause says on-obj of-obj about-obj against-obj
      sem=communication subj=agent|information iobj=agent
    - transitive to-inf-object xcomp! sem=communication subj=agent|information
  affirm: transitive that-clause says to-obj sem=communication subj=agent|information
  agree:
    - intransitive that-clause to-inf says with-obj to-obj on-obj upon-obj about-obj sem=communication subj=agent
    - transitive sem=communication subj=agent likelihood=0.03
  alert: transitive to-inf-object about-obj on-obj to-obj of-obj against-obj sem=communication obj=agent
  allege: transitive that-clause says to-obj mostly-clause sem=communication subj=agent|information
  allude: intransitive to-obj at-obj that-clause sem=communication
  annotate: transitive sem=communication
  announce: transitive that-clause question says to-obj sem=communication subj=agent|information
  answer: transitive obj? that-clause says to-obj for-obj particle-back keeps-that sem=communication
    subj=agent|information
  apologise: intransitive to-obj with-obj about-obj for-obj on-obj sem=communication subj=agent
  apologize: intransitive to-obj with-obj about-obj for-obj on-obj sem=communication subj=agent
  appeal: intransitive to-obj with-obj about-obj for-obj on-obj sem=communication subj=agent
  applaud: transitive for-obj as-predicative on-obj mostly-object sem=communication subj=agent|information
  approve: transitive obj? of-obj for-obj to-inf-object sem=communication subj=agent
  argue:
    - intransitive that-clause says with-obj about-obj for-obj against-obj over-obj sem=communication
      subj=agent|information
    - transitive sem=communication subj=agent likelihood=0.1
  articulate: transitive that-clause question says to-obj sem=communication
  ask:
    - ditransitive obj? question says that-clause subjunctive to-inf for-obj about-obj of-obj keeps-that
      sem=communication subj=agent iobj=agent
    - transitive to-inf-object xcomp! sem=communication subj=agent obj=agent
    - transitive obj? particle-out particle-around particle-in particle-over prt! sem=communication subj=agent
      likelihood=0.05
  assert: transitive that-clause says to-obj mostly-clause sem=communication subj=agent|information
  assure: ditransitive iobj! obj? that-clause question says of-obj about-obj mostly-clause sem=communication iobj=agent
  bark: transitive seldom-object that-clause says to-obj at-obj about-obj for-obj particle-out particle-back keeps-that
    sem=communication subj=animate
  beckon: transitive seldom-object to-obj at-obj says particle-off sem=communication subj=animate
  beg: transitive either-way to-inf for-obj says that-clause to-inf-object keeps-that sem=communication subj=agent
  bicker: intransitive to-obj with-obj about-obj for-obj on-obj sem=communication subj=agent
  blame: transitive for-obj as-predicative on-obj sem=communication subj=agent|information
  bless: transitive sem=communication
  blog: transitive seldom-object into-obj from-obj to-obj particle-out particle-up sem=communication
  blurt: transitive obj? that-clause says to-obj at-obj about-obj for-obj particle-out particle-back sem=communication
    subj=animate
  boast:
    - intransitive that-clause says to-obj about-obj on-obj of-obj keeps-that sem=communication subj=agent
    - transitive sem=state likelihood=0.3
  brag: intransitive that-clause says to-obj about-obj on-obj of-obj keeps-that sem=communication subj=agent
  brand: transitive object-predicative-noun object-predicative as-predicative sem=communication
  brief: transitive to-inf-object about-obj on-obj to-obj of-obj against-obj sem=communication obj=agent
  broadcast: transitive that-clause question says to-obj mostly-object keeps-that sem=communication
  cable: ditransitive obj? to-obj about-obj that-clause particle-back particle-out particle-in particle-over keeps-that
    sem=communication subj=agent iobj=agent
  call:
    - transitive obj? for-obj on-obj upon-obj about-obj says sem=communication subj=agent|information
    - transitive object-predicative-noun object-predicative xcomp! sem=communication
    - transitive obj? particle-back particle-up particle-out particle-off particle-in particle-over to-obj prt!
      sem=communication subj=agent
    - ditransitive iobj! sem=communication likelihood=0.03
  caution: transitive obj? to-inf-object about-obj on-obj to-obj of-obj against-obj that-clause says sem=communication
  celebrate: transitive mostly-object sem=communication
  certify: transitive object-predicative-noun object-predicative as-predicative sem=communication
  chant: transitive seldom-object that-clause says to-obj at-obj about-obj for-obj particle-out particle-back keeps-that
    sem=communication subj=animate
  chat: intransitive to-obj with-obj about-obj for-obj on-obj sem=communication subj=agent
  christen: transitive object-predicative-noun object-predicative as-predicative sem=communication
  claim:
    - transitive that-clause to-inf says from-obj mostly-clause sem=communication subj=agent|information
    - transitive raising-object xcomp! sem=communication likelihood=0.05
  clarify: transitive that-clause question says to-obj sem=communication
  commemorate: transitive sem=communication
  commend: transitive for-obj as-predicative on-obj sem=communication subj=agent|information
  comment: intransitive that-clause says to-obj about-obj on-obj of-obj sem=communication subj=agent
  communicate: transitive seldom-object that-clause says to-obj with-obj sem=communication subj=agent
  complain: intransitive that-clause says to-obj about-obj on-obj of-obj keeps-that sem=communication subj=agent
  compliment: transitive for-obj as-predicative on-obj sem=communication subj=agent|information
  concede: transitive that-clause says to-obj mostly-clause sem=communication subj=agent|information
  concur: intransitive with-obj on-obj about-obj that-clause sem=communication subj=agent
  confer: intransitive to-obj with-obj about-obj for-obj on-obj sem=communication subj=agent
  confess: transitive seldom-object that-clause says to-obj with-obj mostly-clause sem=communication subj=agent
  confide: transitive obj? that-clause says to-obj with-obj sem=communication subj=agent
  confirm: transitive obj? that-clause question says with-obj to-obj as-predicative sem=communication
  confront: transitive obj? about-obj on-obj with-obj sem=communication subj=agent
  congratulate: transitive for-obj as-predicative on-obj sem=communication subj=agent|information
  consent: intransitive to-obj to-inf sem=communication subj=agent
  consult: transitive obj? about-obj on-obj with-obj sem=communication subj=agent
  contact: transitive about-obj sem=communication subj=agent
  contend: transitive that-clause says to-obj mostly-clause sem=communication subj=agent|information
  contradict: transitive sem=communication
  converse: intransitive to-obj with-obj about-obj for-obj on-obj sem=communication subj=agent
  convey: transitive that-clause question says to-obj sem=communication
  convince:
    - ditransitive iobj! obj? that-clause question says of-obj about-obj sem=communication iobj=agent
    - transitive to-inf-object xcomp! sem=communication obj=agent
  copy: transitive obj? into-obj from-obj to-obj particle-out particle-up sem=communication
  correspond: intransitive to-obj with-obj about-obj for-obj on-obj sem=communication subj=agent
  counsel: transitive to-inf-object about-obj on-obj to-obj of-obj against-obj sem=communication obj=agent
  counter: transitive obj? that-clause says to-obj with-obj sem=communication subj=agent
  credit: transitive for-obj as-predicative on-obj sem=communication subj=agent|information
  criticise: transitive for-obj as-predicative on-obj mostly-object sem=communication subj=agent|information
  criticize: transitive for-obj as-predicative on-obj mostly-object sem=communication subj=agent|information
  cry: transitive seldom-object that-clause says to-obj at-obj about-obj for-obj particle-out particle-back keeps-that
    sem=communication subj=animate
  curse: transitive mostly-object sem=communication
  debate: transitive obj? question ing-clause with-obj about-obj on-obj over-obj sem=communication subj=agent
  declare:
    - transitive that-clause says on-obj seldom-clause sem=communication subj=agent|information
    - transitive raising-object object-predicative object-predicative-noun xcomp! sem=communication
      subj=agent|information
  decree: transitive that-clause says to-obj sem=communication subj=agent|information
  demand: transitive that-clause subjunctive to-inf says from-obj of-obj sem=communication
  demonstrate: transitive that-clause question says to-obj sem=communication
  denote: transitive defining sem=communication
  denounce: transitive for-obj as-predicative on-obj sem=communication subj=agent|information
  deny:
    - transitive that-clause ing-clause to-obj seldom-clause sem=communication subj=agent|information
    - ditransitive iobj! sem=transfer likelihood=0.3
  describe: transitive question as-predicative to-obj sem=communication subj=agent|information
  detail: transitive that-clause question says to-obj sem=communication
  dial: transitive obj? into-obj from-obj to-obj particle-out particle-up sem=communication
  dictate: transitive that-clause question says to-obj mostly-object sem=communication
  disagree: intransitive with-obj on-obj about-obj that-clause sem=communication subj=agent
  disclose: transitive that-clause question says to-obj sem=communication
  discredit: transitive sem=communication
  discuss: transitive obj? question ing-clause with-obj sem=communication subj=agent|information
  disprove: transitive sem=communication
  dispute: transitive obj? question ing-clause with-obj about-obj on-obj over-obj sem=communication subj=agent
  document: transitive that-clause question says to-obj sem=communication
  dub: transitive object-predicative-noun object-predicative as-predicative sem=communication
  e-mail: ditransitive obj? to-obj about-obj that-clause particle-back particle-out particle-in particle-over keeps-that
    sem=communication subj=agent iobj=agent
  edit: transitive obj? into-obj from-obj to-obj particle-out particle-up sem=communication
  educate: transitive to-inf-object about-obj on-obj to-obj of-obj against-obj sem=communication obj=agent
  elaborate: intransitive to-obj with-obj about-obj for-obj on-obj sem=communication subj=agent
  email: ditransitive seldom-object to-obj about-obj that-clause particle-back particle-out particle-in particle-over
    keeps-that sem=communication subj=agent iobj=agent
  emphasise: transitive that-clause question says to-obj seldom-clause sem=communication
  emphasize: transitive that-clause question says to-obj seldom-clause sem=communication
  endorse: transitive for-obj as-predicative on-obj sem=communication subj=agent|information
  enlighten: transitive to-inf-object about-obj on-obj to-obj of-obj against-obj sem=communication obj=agent
  enquire: intransitive question says about-obj into-obj after-obj sem=communication subj=agent
  evoke: transitive sem=communication
  exclaim: transitive seldom-object that-clause says to-obj at-obj about-obj for-obj particle-out particle-back
    keeps-that sem=communication subj=animate
  exhort: transitive to-inf-object that-clause subjunctive says on-obj sem=communication subj=agent|information
  explain: transitive obj? that-clause question says to-obj about-obj particle-away sem=communication
    subj=agent|information
  express: transitive that-clause question says to-obj sem=communication
  fault: transitive for-obj as-predicative on-obj sem=communication subj=agent|information
  fax: ditransitive obj? to-obj about-obj that-clause particle-back particle-out particle-in particle-over keeps-that
    sem=communication subj=agent iobj=agent
  flirt: intransitive to-obj with-obj about-obj for-obj on-obj sem=communication subj=agent
  forbid: ditransitive that-clause ing-clause to-inf-object sem=communication
  gasp: transitive seldom-object that-clause says to-obj at-obj about-obj for-obj particle-out particle-back keeps-that
    sem=communication subj=animate
  gesture: transitive seldom-object to-obj at-obj says particle-off sem=communication subj=animate
  gossip: intransitive that-clause says to-obj about-obj on-obj of-obj sem=communication subj=agent
  greet: transitive with-obj as-predicative to-obj sem=communication subj=agent|information
  groan: transitive seldom-object that-clause says to-obj at-obj about-obj for-obj particle-out particle-back keeps-that
    sem=communication subj=animate
  growl: transitive seldom-object that-clause says to-obj at-obj about-obj for-obj particle-out particle-back keeps-that
    sem=communication subj=animate
  grumble: intransitive that-clause says to-obj about-obj on-obj of-obj sem=communication subj=agent
  grunt: transitive seldom-object that-clause says to-obj at-obj about-obj for-obj particle-out particle-back keeps-that
    sem=communication subj=animate
  guarantee: ditransitive that-clause to-inf to-obj against-obj sem=communication
  heckle: transitive sem=communication
  highlight: transitive that-clause question says to-obj sem=communication
  hint: intransitive to-obj at-obj that-clause sem=communication
  hiss: transitive seldom-object that-clause says to-obj at-obj about-obj for-obj particle-out particle-back keeps-that
    sem=communication subj=animate
  holler: transitive seldom-object that-clause says to-obj at-obj about-obj for-obj particle-out particle-back
    keeps-that sem=communication subj=animate
  honor: transitive for-obj as-predicative on-obj sem=communication subj=agent|information
  honour: transitive for-obj as-predicative on-obj sem=communication subj=agent|information
  howl: transitive seldom-object that-clause says to-obj at-obj about-obj for-obj particle-out particle-back keeps-that
    sem=communication subj=animate|artifact|phenomenon
  hum: ditransitive seldom-object says to-obj about-obj particle-along particle-out sem=communication
    subj=animate|artifact|phenomenon iobj=agent
  illustrate: transitive that-clause question says to-obj seldom-clause sem=communication
  implore: transitive to-inf-object that-clause subjunctive says on-obj sem=communication subj=agent|information
  imply: transitive that-clause question says to-obj mostly-clause sem=communication
  index: transitive sem=communication
  indicate: transitive that-clause question to-obj mostly-clause sem=communication
  inform: ditransitive iobj! obj? that-clause question says of-obj about-obj sem=communication iobj=agent
  inquire: intransitive question says about-obj into-obj after-obj sem=communication subj=agent
  insist: intransitive that-clause subjunctive says on-obj upon-obj sem=communication subj=agent
  insult: transitive for-obj as-predicative on-obj sem=communication subj=agent|information
  interrogate: transitive obj? about-obj on-obj with-obj sem=communication subj=agent
  interview: transitive obj? about-obj on-obj with-obj sem=communication subj=agent
  introduce: transitive with-obj as-predicative to-obj sem=communication subj=agent|information
  invoke: transitive sem=communication
  joke: intransitive that-clause says to-obj about-obj on-obj of-obj keeps-that sem=communication subj=agent
  kid: transitive seldom-object at-obj with-obj particle-around sem=communication subj=agent
  label: transitive object-predicative-noun object-predicative as-predicative sem=communication
  lecture: transitive seldom-object about-obj on-obj with-obj sem=communication subj=agent
  mail: ditransitive obj? to-obj about-obj that-clause particle-back particle-out particle-in particle-over
    sem=communication subj=agent iobj=agent
  maintain: transitive that-clause says to-obj seldom-clause sem=communication subj=agent|information
  mean:
    - transitive defining that-clause ing-clause to-inf question says by-obj to-obj for-obj mostly-clause
      sem=communication
    - transitive raising-object xcomp! sem=cognition likelihood=0.2
    - intransitive sem=communication subj=agent likelihood=0.05
  mention:
    - transitive that-clause question ing-clause to-obj as-predicative seldom-clause sem=communication
      subj=agent|information
    - intransitive to-obj sem=communication likelihood=0.05
  message: ditransitive obj? to-obj about-obj that-clause particle-back particle-out particle-in particle-over
    sem=communication subj=agent iobj=agent
  moan: transitive seldom-object that-clause says to-obj at-obj about-obj for-obj particle-out particle-back keeps-that
    sem=communication subj=animate
  mock: transitive for-obj as-predicative on-obj sem=communication subj=agent|information
  motion: transitive seldom-object to-obj at-obj says particle-off sem=communication subj=animate
  mumble: transitive seldom-object that-clause says to-obj at-obj about-obj for-obj particle-out particle-back
    keeps-that sem=communication subj=animate
  murmur: transitive seldom-object that-clause says to-obj at-obj about-obj for-obj particle-out particle-back
    keeps-that sem=communication subj=animate
  mutter: transitive seldom-object that-clause says to-obj at-obj about-obj for-obj particle-out particle-back
    keeps-that sem=communication subj=animate
  name: transitive object-predicative-noun as-predicative after-obj for-obj sem=communication subj=agent|information
  narrate: transitive obj? into-obj from-obj to-obj particle-out particle-up sem=communication
  negotiate: transitive either-way question ing-clause with-obj about-obj on-obj over-obj sem=communication subj=agent
  nickname: transitive object-predicative-noun object-predicative as-predicative sem=communication
  nod: transitive seldom-object to-obj at-obj says particle-off sem=communication subj=animate
  note: transitive that-clause question says for-obj particle-down mostly-clause sem=communication
    subj=agent|information
  notify: ditransitive iobj! either-way that-clause question says of-obj about-obj sem=communication iobj=agent
  object: intransitive to-obj that-clause keeps-that sem=communication subj=agent
  order:
    - ditransitive obj? that-clause subjunctive says from-obj for-obj seldom-clause sem=communication subj=agent
      iobj=agent
    - transitive to-inf-object participle-object xcomp! sem=communication subj=agent
  outline: transitive that-clause question says to-obj sem=communication
  page: ditransitive obj? to-obj about-obj that-clause particle-back particle-out particle-in particle-over
    sem=communication subj=agent iobj=agent
  paraphrase: transitive obj? into-obj from-obj to-obj particle-out particle-up sem=communication
  paste: transitive obj? into-obj from-obj to-obj particle-out particle-up sem=communication
  persuade:
    - ditransitive iobj! obj? that-clause question says of-obj about-obj sem=communication iobj=agent
    - transitive to-inf-object xcomp! sem=communication obj=agent
  petition: transitive obj? to-inf-object question sem=communication subj=agent
  phone: ditransitive obj? to-obj about-obj that-clause particle-back particle-out particle-in particle-over keeps-that
    sem=communication subj=agent iobj=agent
  plead:
    - intransitive that-clause to-inf says for-obj to-obj with-obj keeps-that sem=communication subj=agent
    - intransitive predicative xcomp! to-obj sem=communication subj=agent likelihood=0.3
  pledge: transitive obj? that-clause to-inf says to-obj sem=communication subj=agent
  point:
    - intransitive at-obj to-obj toward-obj locative sem=communication
    - transitive particle-out that-clause question says to-obj prt! sem=communication subj=agent|information
    - transitive at-obj locative sem=motion likelihood=0.2
  post: transitive obj? locative to-obj sem=communication subj=agent
  praise: transitive for-obj as-predicative on-obj sem=communication subj=agent|information
  pray: intransitive that-clause to-inf says for-obj to-obj with-obj sem=communication subj=agent
  preach: transitive seldom-object that-clause says to-obj keeps-that sem=communication
  prescribe: transitive to-obj for-obj sem=communication subj=agent|information
  print: transitive obj? into-obj from-obj to-obj particle-out particle-up sem=communication
  proclaim: transitive object-predicative-noun object-predicative as-predicative that-clause says to-obj
    sem=communication
  profess: transitive that-clause says to-obj sem=communication subj=agent|information
  promise: ditransitive obj? that-clause promising says to-obj sem=communication subj=agent|information iobj=agent
  pronounce: transitive object-predicative-noun object-predicative as-predicative sem=communication
  propose: transitive obj? that-clause subjunctive to-inf ing-clause to-obj as-predicative sem=communication
    subj=agent|information
  publicize: transitive that-clause question says to-obj sem=communication
  publish: transitive obj? into-obj from-obj to-obj particle-out particle-up sem=communication
  quarrel: intransitive to-obj with-obj about-obj for-obj on-obj sem=communication subj=agent
  question: transitive obj? about-obj on-obj with-obj question that-clause keeps-that sem=communication subj=agent
  quip: intransitive that-clause says to-obj about-obj on-obj of-obj sem=communication subj=agent
  quiz: transitive obj? about-obj on-obj with-obj sem=communication subj=agent
  quote:
    - transitive that-clause says to-obj seldom-clause sem=communication subj=agent|information
    - ditransitive iobj! sem=communication subj=agent likelihood=0.1
  rank: transitive object-predicative-noun object-predicative as-predicative sem=communication
  rant: intransitive that-clause says to-obj about-obj on-obj of-obj sem=communication subj=agent
  rate: transitive object-predicative-noun object-predicative as-predicative sem=communication
  reassure: ditransitive iobj! obj? that-clause question says of-obj about-obj sem=communication iobj=agent
  rebuke: transitive for-obj as-predicative on-obj sem=communication subj=agent|information
  rebut: transitive sem=communication
  recant: transitive sem=communication
  recite: transitive obj? into-obj from-obj to-obj particle-out particle-up sem=communication
  recommend:
    - transitive that-clause subjunctive ing-clause to-obj for-obj as-predicative to-inf-object seldom-clause
      sem=communication subj=agent|information
    - intransitive to-inf sem=communication subj=agent likelihood=0.05
  record: transitive that-clause question says to-obj mostly-object sem=communication
  recount: transitive that-clause says to-obj sem=communication subj=agent|information
  refer:
    - intransitive to-obj! as-obj sem=communication
    - transitive to-obj sem=communication likelihood=0.3
  reference: transitive sem=communication
  refuse:
    - transitive obj? to-inf sem=communication
    - ditransitive iobj! sem=communication subj=agent likelihood=0.05
  refute: transitive sem=communication
  reiterate: transitive that-clause says to-obj sem=communication subj=agent|information
  reject: transitive sem=communication
  relate:
    - transitive that-clause question says to-obj sem=communication
    - transitive obj? to-obj sem=state
  remark: intransitive that-clause says to-obj about-obj on-obj of-obj sem=communication subj=agent
  remind:
    - ditransitive iobj! obj? that-clause question says of-obj about-obj sem=communication iobj=agent
    - transitive to-inf-object xcomp! sem=communication obj=agent
  repeat: transitive that-clause says to-obj seldom-clause sem=communication subj=agent|information
  reply: transitive seldom-object that-clause says to-obj with-obj keeps-that sem=communication subj=agent
  report:
    - transitive obj? that-clause question ing-clause says to-obj on-obj particle-back sem=communication
      subj=agent|information
    - transitive raising-object object-predicative as-predicative xcomp! sem=communication likelihood=0.2
  reprimand: transitive for-obj as-predicative on-obj sem=communication subj=agent|information
  request:
    - transitive that-clause subjunctive to-inf from-obj seldom-clause sem=communication subj=agent|information
    - transitive to-inf-object xcomp! sem=communication subj=agent likelihood=0.2
  respond: intransitive to-obj with-obj that-clause says sem=communication
  retort: transitive seldom-object that-clause says to-obj with-obj keeps-that sem=communication subj=agent
  retract: transitive sem=communication
  reveal: transitive that-clause question says to-obj seldom-clause sem=communication
  ridicule: transitive for-obj as-predicative on-obj sem=communication subj=agent|information
  ring:
    - ditransitive seldom-object to-obj about-obj that-clause particle-back particle-out particle-in particle-over
      sem=communication subj=agent iobj=agent
    - transitive obj? to-inf-object particle-up sem=communication subj=agent
    - intransitive locative with-obj particle-out sem=perception
  roar: transitive seldom-object that-clause says to-obj at-obj about-obj for-obj particle-out particle-back keeps-that
    sem=communication subj=animate|artifact|phenomenon
  salute: transitive for-obj as-predicative on-obj mostly-object sem=communication subj=agent|information
  say:
    - transitive that-clause question says so-anaphor to-obj about-obj mostly-clause sem=communication
      subj=agent|information
    - transitive raising-object xcomp! sem=communication likelihood=0.1
    - intransitive to-inf obj! sem=communication likelihood=0.05
  scold: transitive for-obj as-predicative on-obj mostly-object sem=communication subj=agent|information
  scream: transitive seldom-object that-clause says to-obj at-obj about-obj for-obj particle-out particle-back
    keeps-that sem=communication subj=animate
  scribble: transitive obj? into-obj from-obj to-obj particle-out particle-up sem=communication
  shout: transitive seldom-object that-clause says to-obj at-obj about-obj for-obj particle-out particle-back keeps-that
    sem=communication subj=animate
  show:
    - ditransitive that-clause question to-obj sem=communication
    - transitive obj? particle-up particle-off particle-around particle-in particle-out prt! sem=act
    - transitive raising-object ing-object as-predicative xcomp! sem=communication likelihood=0.2
    - intransitive sem=state likelihood=0.1
  shriek: transitive seldom-object that-clause says to-obj at-obj about-obj for-obj particle-out particle-back
    keeps-that sem=communication subj=animate
  shrug: transitive seldom-object to-obj at-obj says particle-off sem=communication subj=animate
  sigh: transitive seldom-object that-clause says to-obj at-obj about-obj for-obj particle-out particle-back keeps-that
    sem=communication subj=animate
  sign: transitive obj? for-obj with-obj particle-up particle-off particle-in particle-on particle-out particle-over
    sem=communication subj=agent
  signal:
    - transitive that-clause question says to-obj mostly-object keeps-that sem=communication
    - ditransitive that-clause subjunctive to-inf says to-obj for-obj keeps-that sem=communication subj=agent
      likelihood=0.3
  signify: transitive defining sem=communication
  sing: ditransitive either-way says to-obj about-obj particle-along particle-out sem=communication subj=animate
    iobj=agent
  slander: transitive sem=communication
  snap: transitive either-way that-clause says to-obj at-obj about-obj for-obj particle-out particle-back keeps-that
    sem=communication subj=animate
  sob: transitive seldom-object that-clause says to-obj at-obj about-obj for-obj particle-out particle-back keeps-that
    sem=communication subj=animate
  solicit: transitive sem=communication
  speak:
    - intransitive to-obj with-obj about-obj of-obj for-obj on-obj particle-up particle-out sem=communication
      subj=agent|information
    - transitive sem=communication subj=agent obj=information
  specify: transitive that-clause question says to-obj sem=communication
  speculate: intransitive that-clause says to-obj about-obj on-obj of-obj sem=communication subj=agent
  spell: transitive obj? into-obj from-obj to-obj particle-out particle-up sem=communication
  spout: transitive obj? that-clause says sem=communication
  stammer: transitive seldom-object that-clause says to-obj at-obj about-obj for-obj particle-out particle-back
    keeps-that sem=communication subj=animate
  state: transitive that-clause question says mostly-clause sem=communication subj=agent|information
  stipulate: transitive that-clause says to-obj sem=communication subj=agent|information
  stress: transitive that-clause question says to-obj seldom-clause sem=communication
  stutter: transitive seldom-object that-clause says to-obj at-obj about-obj for-obj particle-out particle-back
    keeps-that sem=communication subj=animate
  suggest: transitive that-clause subjunctive ing-clause question says to-obj mostly-clause sem=communication
  sum: transitive obj? particle-up to-obj sem=communication
  summarize: transitive obj? into-obj from-obj to-obj particle-out particle-up sem=communication
  swear: transitive seldom-object that-clause says to-obj with-obj mostly-clause sem=communication subj=agent
  symbolize: transitive sem=communication
  talk:
    - intransitive to-obj with-obj about-obj of-obj particle-back particle-on sem=communication subj=agent
    - transitive into-obj particle-over particle-out particle-up particle-down particle-through of-obj sem=communication
      subj=agent likelihood=0.1
  teach:
    - ditransitive obj? that-clause question to-obj about-obj keeps-that sem=communication iobj=agent
    - transitive to-inf-object xcomp! sem=communication
  tease: transitive for-obj as-predicative on-obj mostly-object sem=communication subj=agent|information
  telephone: ditransitive obj? to-obj about-obj that-clause particle-back particle-out particle-in particle-over
    keeps-that sem=communication subj=agent iobj=agent
  tell:
    - ditransitive iobj! obj? that-clause question says so-anaphor about-obj of-obj mostly-clause sem=communication
      subj=agent|information iobj=agent
    - transitive to-inf-object xcomp! sem=communication subj=agent|information obj=agent
    - transitive obj? to-obj from-obj that-clause question particle-apart particle-off sem=communication
  term: transitive object-predicative-noun object-predicative as-predicative sem=communication
  testify: intransitive that-clause says to-obj about-obj on-obj of-obj sem=communication subj=agent
  text: ditransitive obj? to-obj about-obj that-clause particle-back particle-out particle-in particle-over keeps-that
    sem=communication subj=agent iobj=agent
  thank: transitive for-obj sem=communication subj=agent obj=agent
  threaten: transitive obj? to-inf that-clause with-obj sem=communication
  title: transitive object-predicative-noun object-predicative as-predicative sem=communication
  toast: transitive sem=communication
  transcribe: transitive obj? into-obj from-obj to-obj particle-out particle-up sem=communication
  translate: transitive mostly-object into-obj from-obj to-obj particle-out particle-up sem=communication
  tweet: transitive obj? into-obj from-obj to-obj particle-out particle-up sem=communication
  type: transitive obj? into-obj from-obj to-obj particle-out particle-up sem=communication
  underline: transitive that-clause question says to-obj sem=communication
  underscore: transitive that-clause question says to-obj sem=communication
  update: transitive to-inf-object about-obj on-obj to-obj of-obj against-obj sem=communication obj=agent
  urge: transitive to-inf-object that-clause subjunctive says on-obj keeps-that sem=communication subj=agent|information
  utter: transitive that-clause says to-obj sem=communication subj=agent|information
  verify: transitive that-clause question says to-obj seldom-clause sem=communication
  voice: transitive that-clause says to-obj sem=communication subj=agent|information
  volunteer: transitive either-way that-clause to-inf says to-obj sem=communication subj=agent
  vouch: intransitive for-obj to-obj sem=communication
  vow: transitive obj? that-clause to-inf says to-obj mostly-clause sem=communication subj=agent
  warn:
    - ditransitive obj? that-clause says about-obj of-obj against-obj sem=communication iobj=agent
    - transitive to-inf-object xcomp! sem=communication
  welcome: transitive with-obj as-predicative to-obj sem=communication subj=agent|information
  whine: intransitive that-clause says to-obj about-obj on-obj of-obj sem=communication subj=agent
  whisper: transitive either-way that-clause says to-obj at-obj about-obj for-obj particle-out particle-back keeps-that
    sem=communication subj=animate
  whistle: ditransitive seldom-object says to-obj about-obj particle-along particle-out sem=communication
    subj=animate|artifact|phenomenon iobj=agent
  wink: transitive seldom-object to-obj at-obj says particle-off sem=communication subj=animate
  wire: ditransitive obj? to-obj about-obj that-clause particle-back particle-out particle-in particle-over keeps-that
    sem=communication subj=agent iobj=agent
  write:
    - ditransitive obj? that-clause says to-obj about-obj on-obj of-obj for-obj seldom-clause sem=communication
      subj=agent obj=information iobj=agent
    - transitive obj? particle-down particle-up particle-out particle-off particle-back particle-in prt!
      sem=communication subj=agent
  yell: transitive seldom-object that-clause says to-obj at-obj about-obj for-obj particle-out particle-back keeps-that
    sem=communication subj=animate
