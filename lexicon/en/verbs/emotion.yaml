# Verbs of feeling and of causing feelings. Model-written.
words:
  admire: transitive for-obj as-predicative sem=emotion subj=agent
  adore: transitive ing-clause that-clause for-obj sem=emotion subj=agent
  alarm: transitive clausal-subject with-obj by-obj sem=emotion obj=agent
  amaze: transitive clausal-subject with-obj by-obj sem=emotion obj=agent
  amuse: transitive clausal-subject with-obj by-obj sem=emotion obj=agent
  anger: transitive clausal-subject with-obj by-obj sem=emotion obj=agent
  annoy: transitive clausal-subject with-obj by-obj sem=emotion obj=agent
  appall: transitive clausal-subject with-obj by-obj sem=emotion obj=agent
  appreciate:
    - transitive that-clause ing-clause question seldom-clause sem=emotion subj=agent
    - intransitive sem=change likelihood=0.03
  astonish: transitive clausal-subject with-obj by-obj sem=emotion obj=agent
  astound: transitive clausal-subject with-obj by-obj sem=emotion obj=agent
  baffle: transitive clausal-subject with-obj by-obj sem=emotion obj=agent
  bask: intransitive on-obj with-obj in-obj at-obj against-obj sem=emotion
  befuddle: transitive clausal-subject sem=emotion obj=agent
  bewilder: transitive clausal-subject with-obj by-obj sem=emotion obj=agent
  blush: intransitive at-obj with-obj over-obj about-obj for-obj says sem=emotion subj=animate
  bore: transitive clausal-subject with-obj by-obj sem=emotion obj=agent
  bother:
    - transitive with-obj about-obj clausal-subject sem=emotion
    - intransitive to-inf ing-clause with-obj about-obj sem=act subj=agent
  calm: transitive obj? particle-down particle-up sem=emotion
  captivate: transitive clausal-subject with-obj by-obj sem=emotion obj=agent
  care: intransitive about-obj for-obj that-clause question to-inf sem=emotion subj=agent
  charm: transitive clausal-subject with-obj by-obj sem=emotion obj=agent
  cheer: transitive either-way particle-down particle-up sem=emotion
  cherish: transitive for-obj as-predicative sem=emotion subj=agent
  chill: transitive obj? particle-out prt! sem=emotion
  chuckle: intransitive at-obj with-obj over-obj about-obj for-obj says sem=emotion subj=animate
  comfort: transitive clausal-subject with-obj by-obj sem=emotion obj=agent
  concern: transitive clausal-subject with-obj by-obj sem=emotion obj=agent
  crave: transitive to-inf that-clause sem=emotion subj=agent
  delight: transitive clausal-subject with-obj by-obj sem=emotion obj=agent
  depress: transitive clausal-subject with-obj by-obj sem=emotion obj=agent
  desire: transitive to-inf that-clause sem=emotion subj=agent
  despair: intransitive at-obj with-obj over-obj about-obj for-obj says sem=emotion subj=animate
  despise: transitive for-obj as-predicative sem=emotion subj=agent
  detest: transitive ing-clause that-clause for-obj sem=emotion subj=agent
  devastate: transitive clausal-subject with-obj by-obj sem=emotion obj=agent
  disappoint: transitive clausal-subject with-obj by-obj sem=emotion obj=agent
  disgust: transitive clausal-subject with-obj by-obj sem=emotion obj=agent
  dislike: transitive ing-clause that-clause for-obj sem=emotion subj=agent
  dismay: transitive clausal-subject with-obj by-obj sem=emotion obj=agent
  distress: transitive clausal-subject with-obj by-obj sem=emotion obj=agent
  distrust: transitive for-obj as-predicative sem=emotion subj=agent
  disturb: transitive clausal-subject with-obj by-obj sem=emotion obj=agent
  dread: transitive ing-clause that-clause for-obj sem=emotion subj=agent
  dumbfound: transitive clausal-subject sem=emotion obj=agent
  embarrass: transitive clausal-subject with-obj by-obj sem=emotion obj=agent
  enjoy:
    - transitive ing-clause sem=emotion subj=agent
    - intransitive sem=emotion subj=agent likelihood=0.02
  enrage: transitive clausal-subject with-obj by-obj sem=emotion obj=agent
  entertain: transitive clausal-subject with-obj by-obj mostly-object sem=emotion obj=agent
  envy: ditransitive for-obj sem=emotion subj=agent
  esteem: transitive for-obj as-predicative sem=emotion subj=agent
  excite: transitive clausal-subject with-obj by-obj sem=emotion obj=agent
  excuse: ditransitive for-obj sem=emotion subj=agent
  exhaust: transitive clausal-subject with-obj by-obj sem=emotion obj=agent
  fancy: transitive to-inf that-clause sem=emotion subj=agent
  fascinate: transitive clausal-subject with-obj by-obj sem=emotion obj=agent
  fear: transitive obj? that-clause to-inf ing-clause for-obj sem=emotion subj=agent
  flatter: transitive clausal-subject with-obj by-obj sem=emotion obj=agent
  forgive: ditransitive for-obj mostly-object sem=emotion subj=agent iobj=agent
  freak: transitive obj? particle-out prt! sem=emotion
  fret: intransitive at-obj with-obj over-obj about-obj for-obj says sem=emotion subj=animate
  frighten: transitive clausal-subject with-obj by-obj sem=emotion obj=agent
  frown: intransitive at-obj with-obj over-obj about-obj for-obj says sem=emotion subj=animate
  frustrate: transitive clausal-subject with-obj by-obj sem=emotion obj=agent
  fume: intransitive at-obj with-obj over-obj about-obj for-obj says sem=emotion subj=animate
  giggle: intransitive at-obj with-obj over-obj about-obj for-obj says sem=emotion subj=animate
  grieve: transitive seldom-object for-obj over-obj sem=emotion subj=agent
  grin: intransitive at-obj with-obj over-obj about-obj for-obj says sem=emotion subj=animate
  hate:
    - transitive to-inf ing-clause that-clause for-to-inf seldom-clause sem=emotion subj=agent
    - transitive raising-object xcomp! sem=emotion subj=agent likelihood=0.03
  haunt: transitive clausal-subject with-obj by-obj sem=emotion obj=agent
  hope: intransitive that-clause to-inf so-anaphor for-obj for-to-inf says sem=emotion subj=agent
  horrify: transitive clausal-subject with-obj by-obj sem=emotion obj=agent
  humiliate: transitive clausal-subject with-obj by-obj sem=emotion obj=agent
  idolize: transitive for-obj as-predicative sem=emotion subj=agent
  impress: transitive clausal-subject with-obj by-obj mostly-object sem=emotion obj=agent
  infuriate: transitive clausal-subject with-obj by-obj sem=emotion obj=agent
  interest: transitive clausal-subject with-obj by-obj sem=emotion obj=agent
  intimidate: transitive clausal-subject with-obj by-obj sem=emotion obj=agent
  intrigue: transitive clausal-subject with-obj by-obj sem=emotion obj=agent
  irritate: transitive clausal-subject with-obj by-obj sem=emotion obj=agent
  lament: transitive obj? for-obj over-obj sem=emotion subj=agent
  laugh:
    - intransitive at-obj about-obj says sem=emotion subj=human
    - transitive particle-off prt! sem=emotion subj=human likelihood=0.03
  like:
    - transitive to-inf ing-clause for-to-inf that-clause about-obj seldom-clause sem=emotion subj=agent
    - transitive raising-object object-predicative participle-object xcomp! sem=emotion subj=agent likelihood=0.2
    - intransitive sem=emotion subj=agent likelihood=0.05
  loathe: transitive ing-clause that-clause for-obj sem=emotion subj=agent
  long: intransitive for-obj to-inf for-to-inf sem=emotion subj=agent
  love:
    - transitive to-inf ing-clause that-clause for-to-inf question seldom-clause sem=emotion subj=agent
    - transitive raising-object xcomp! sem=emotion subj=agent likelihood=0.03
  marvel: intransitive at-obj with-obj over-obj about-obj for-obj says sem=emotion subj=animate
  mind: transitive obj? that-clause ing-clause question ing-object sem=emotion subj=agent
  miss: transitive obj? ing-clause particle-out on-obj sem=emotion
  mistrust: transitive for-obj as-predicative sem=emotion subj=agent
  mourn: transitive either-way for-obj over-obj sem=emotion subj=agent
  offend: transitive clausal-subject with-obj by-obj mostly-object sem=emotion obj=agent
  outrage: transitive clausal-subject with-obj by-obj sem=emotion obj=agent
  overwhelm: transitive clausal-subject with-obj by-obj sem=emotion obj=agent
  panic: intransitive at-obj with-obj over-obj about-obj for-obj says sem=emotion subj=animate
  pardon: ditransitive for-obj sem=emotion subj=agent
  perplex: transitive clausal-subject with-obj by-obj sem=emotion obj=agent
  pity: transitive for-obj as-predicative sem=emotion subj=agent
  please: transitive clausal-subject with-obj by-obj sem=emotion obj=agent
  prefer:
    - transitive to-inf ing-clause that-clause subjunctive for-to-inf to-obj over-obj seldom-clause sem=emotion
      subj=agent
    - transitive raising-object object-predicative xcomp! sem=emotion subj=agent likelihood=0.1
  prize: transitive for-obj as-predicative sem=emotion subj=agent
  puzzle: transitive clausal-subject with-obj by-obj sem=emotion obj=agent
  rage: intransitive on-obj with-obj in-obj at-obj against-obj sem=emotion
  regret: transitive ing-clause that-clause for-obj seldom-clause sem=emotion subj=agent
  rejoice: intransitive at-obj with-obj over-obj about-obj for-obj says sem=emotion subj=animate
  relax: transitive seldom-object particle-down particle-up sem=emotion
  relish: transitive ing-clause that-clause for-obj sem=emotion subj=agent
  renege: intransitive on-obj with-obj in-obj at-obj against-obj sem=emotion
  resent: transitive ing-clause that-clause for-obj seldom-clause sem=emotion subj=agent
  respect: transitive for-obj as-predicative sem=emotion subj=agent
  sadden: transitive clausal-subject with-obj by-obj sem=emotion obj=agent
  satisfy: transitive clausal-subject with-obj by-obj sem=emotion obj=agent
  scare: transitive into-obj particle-off particle-away clausal-subject sem=emotion obj=animate
  scowl: intransitive at-obj with-obj over-obj about-obj for-obj says sem=emotion subj=animate
  shame: transitive clausal-subject with-obj by-obj sem=emotion obj=agent
  shock: transitive clausal-subject with-obj by-obj sem=emotion obj=agent
  smile: intransitive at-obj with-obj over-obj about-obj for-obj says sem=emotion subj=animate
  smirk: intransitive at-obj with-obj over-obj about-obj for-obj says sem=emotion subj=animate
  sneer: intransitive at-obj with-obj over-obj about-obj for-obj says sem=emotion subj=animate
  soothe: transitive obj? particle-down particle-up sem=emotion
  startle: transitive clausal-subject with-obj by-obj sem=emotion obj=agent
  stump: transitive clausal-subject sem=emotion obj=agent
  stun: transitive clausal-subject with-obj by-obj sem=emotion obj=agent
  sulk: intransitive at-obj with-obj over-obj about-obj for-obj says sem=emotion subj=animate
  surprise: transitive clausal-subject with-obj by-obj sem=emotion obj=agent
  sympathize: intransitive at-obj with-obj over-obj about-obj for-obj says sem=emotion subj=animate
  terrify: transitive clausal-subject with-obj by-obj sem=emotion obj=agent
  thrill: transitive clausal-subject with-obj by-obj sem=emotion obj=agent
  torment: transitive clausal-subject with-obj by-obj sem=emotion obj=agent
  treasure: transitive for-obj as-predicative sem=emotion subj=agent
  trouble: transitive clausal-subject with-obj by-obj sem=emotion obj=agent
  upset: transitive clausal-subject with-obj by-obj sem=emotion obj=agent
  value: transitive for-obj as-predicative sem=emotion subj=agent
  want:
    - transitive obj? to-inf for-to-inf from-obj sem=emotion subj=agent
    - transitive raising-object participle-object object-predicative ing-object xcomp! sem=emotion subj=agent
    - transitive particle-back particle-out prt! sem=emotion likelihood=0.1
  weep: intransitive at-obj with-obj over-obj about-obj for-obj says sem=emotion subj=animate
  wince: intransitive at-obj with-obj over-obj about-obj for-obj says sem=emotion subj=animate
  wish:
    - intransitive subjunctive to-inf for-obj sem=emotion subj=agent
    - ditransitive iobj! sem=communication subj=agent
    - transitive raising-object object-predicative xcomp! sem=emotion subj=agent likelihood=0.1
  worry:
    - intransitive about-obj that-clause over-obj sem=emotion subj=agent
    - transitive clausal-subject sem=emotion obj=agent
  worship: transitive for-obj as-predicative mostly-object sem=emotion subj=agent
  yearn: intransitive for-obj to-inf for-to-inf sem=emotion subj=agent
