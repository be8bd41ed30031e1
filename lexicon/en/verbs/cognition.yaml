# Verbs of thinking and knowing. Model-written.
words:
  accept: transitive obj? that-clause as-predicative from-obj seldom-clause sem=cognition subj=agent
  analyse: transitive obj? question for-obj sem=cognition subj=agent|information
  analyze: transitive obj? question for-obj sem=cognition subj=agent|information
  anticipate: transitive that-clause question raising-object says sem=cognition
  appraise: transitive sem=cognition subj=agent
  ascertain: transitive that-clause question about-obj sem=cognition subj=agent
  ascribe: transitive to-obj with-obj sem=cognition
  assess: transitive obj? question for-obj sem=cognition subj=agent|information
  associate: transitive to-obj with-obj sem=cognition
  assume:
    - transitive that-clause so-anaphor mostly-clause sem=cognition subj=agent|information
    - transitive raising-object xcomp! sem=cognition subj=agent likelihood=0.2
  attribute: transitive to-obj with-obj sem=cognition
  believe:
    - transitive obj? that-clause so-anaphor in-obj says mostly-clause sem=cognition subj=agent
    - transitive raising-object object-predicative xcomp! sem=cognition subj=agent
  bet: ditransitive seldom-object that-clause on-obj against-obj mostly-clause sem=cognition subj=agent iobj=agent
  brood: intransitive on-obj upon-obj about-obj over-obj sem=cognition subj=agent
  calculate: transitive that-clause question raising-object says mostly-object sem=cognition
  categorize: transitive as-predicative sem=cognition
  center: transitive obj? on-obj upon-obj sem=cognition
  centre: transitive obj? on-obj upon-obj sem=cognition
  characterise: transitive as-predicative sem=cognition
  characterize: transitive as-predicative sem=cognition
  choose:
    - transitive obj? to-inf question between-obj from-obj for-obj sem=cognition subj=agent
    - transitive as-predicative to-inf-object xcomp! sem=cognition subj=agent likelihood=0.2
  cite: transitive as-predicative sem=cognition
  classify: transitive as-predicative sem=cognition
  compare: transitive obj? to-obj with-obj against-obj sem=cognition
  comprehend: transitive that-clause question about-obj sem=cognition subj=agent
  compute: transitive that-clause question raising-object says mostly-object sem=cognition
  conceive: transitive sem=cognition subj=agent
  concentrate: transitive seldom-object on-obj upon-obj sem=cognition
  conclude: transitive that-clause question raising-object says mostly-clause sem=cognition
  confuse: transitive for-obj with-obj sem=cognition subj=agent
  consider:
    - transitive ing-clause question that-clause for-obj keeps-that sem=cognition subj=agent|information
    - transitive raising-object object-predicative object-predicative-noun as-predicative xcomp! sem=cognition
      subj=agent
  construe: transitive as-predicative sem=cognition
  contrast: transitive obj? to-obj with-obj against-obj sem=cognition
  correlate: transitive obj? to-obj with-obj against-obj sem=cognition
  count: transitive obj? on-obj as-obj as-predicative for-obj toward-obj particle-down particle-up particle-out
    particle-in sem=cognition
  decide: transitive obj? that-clause question to-inf on-obj upon-obj against-obj between-obj mostly-clause
    sem=cognition subj=agent
  decipher: transitive sem=cognition subj=agent
  decode: transitive sem=cognition subj=agent
  deduce: transitive that-clause question raising-object says sem=cognition
  deem: transitive object-predicative object-predicative-noun raising-object as-predicative that-clause sem=cognition
    subj=agent
  define: transitive as-predicative sem=cognition
  deliberate: intransitive on-obj upon-obj about-obj over-obj sem=cognition subj=agent
  depict: transitive as-predicative sem=cognition
  detect: transitive that-clause question about-obj seldom-clause sem=cognition subj=agent
  determine: transitive that-clause question to-inf raising-object mostly-clause sem=cognition
  devise: transitive sem=cognition subj=agent
  diagnose: transitive as-predicative sem=cognition
  differentiate: transitive obj? from-obj between-obj sem=cognition
  discover: transitive that-clause question raising-object mostly-clause sem=cognition subj=agent
  discriminate: transitive obj? from-obj between-obj sem=cognition
  disregard: transitive sem=cognition subj=agent
  distinguish: transitive obj? from-obj between-obj sem=cognition
  doubt: transitive that-clause question about-obj mostly-clause sem=cognition subj=agent
  dream: transitive seldom-object that-clause to-inf of-obj about-obj particle-up sem=cognition subj=animate
  dwell: intransitive on-obj upon-obj about-obj over-obj sem=cognition subj=agent
  envision: transitive as-predicative sem=cognition
  equate: transitive obj? to-obj with-obj against-obj sem=cognition
  estimate: transitive that-clause question at-obj raising-object mostly-clause sem=cognition subj=agent|information
  evaluate: transitive obj? question for-obj sem=cognition subj=agent|information
  examine: transitive obj? question for-obj sem=cognition subj=agent|information
  expect:
    - transitive that-clause to-inf so-anaphor from-obj of-obj seldom-clause sem=cognition subj=agent
    - transitive raising-object xcomp! sem=cognition subj=agent
    - intransitive sem=cognition subj=agent likelihood=0.03
  explore: transitive obj? question for-obj sem=cognition subj=agent|information
  figure:
    - intransitive that-clause in-obj on-obj sem=cognition
    - transitive obj? particle-out that-clause question prt! sem=cognition subj=agent
  focus: transitive either-way on-obj upon-obj sem=cognition
  forecast: transitive that-clause question raising-object says mostly-object sem=cognition
  foresee: transitive that-clause question raising-object says sem=cognition
  forget: transitive obj? that-clause question to-inf ing-clause about-obj seldom-clause sem=cognition subj=agent
  formulate: transitive sem=cognition subj=agent
  gather:
    - transitive that-clause question about-obj sem=cognition subj=agent
    - transitive obj? particle-up particle-down particle-in particle-off particle-out particle-together locative
      sem=contact
  gauge: transitive obj? question for-obj sem=cognition subj=agent|information
  grasp: transitive that-clause question about-obj sem=cognition subj=agent
  guess: transitive obj? that-clause question so-anaphor says at-obj mostly-clause sem=cognition subj=agent
  hail:
    - transitive as-predicative sem=cognition
    - weather sem=weather
  identify: transitive as-predicative sem=cognition
  ignore: transitive sem=cognition subj=agent
  imagine:
    - transitive obj? that-clause question ing-clause so-anaphor sem=cognition subj=agent
    - transitive ing-object as-predicative raising-object xcomp! sem=cognition subj=agent likelihood=0.2
  infer: transitive that-clause question raising-object says mostly-clause sem=cognition
  inspect: transitive obj? question for-obj sem=cognition subj=agent|information
  intend:
    - transitive to-inf ing-clause that-clause for-obj as-predicative sem=cognition subj=agent
    - transitive raising-object xcomp! sem=cognition subj=agent
  interpret: transitive as-predicative sem=cognition
  investigate: transitive obj? question for-obj sem=cognition subj=agent|information
  iron:
    - transitive particle-out prt! sem=cognition subj=agent
    - transitive sem=contact
  judge: transitive obj? object-predicative object-predicative-noun raising-object as-predicative that-clause question
    between-obj from-obj by-obj on-obj sem=cognition subj=agent
  know:
    - transitive obj? that-clause question so-anaphor about-obj of-obj mostly-clause sem=cognition subj=agent
    - transitive raising-object as-predicative xcomp! sem=cognition subj=agent likelihood=0.3
  learn: transitive obj? that-clause question to-inf about-obj of-obj from-obj sem=cognition subj=agent
  liken: transitive to-obj with-obj sem=cognition
  link: transitive to-obj with-obj sem=cognition
  list: transitive as-predicative sem=cognition
  map: transitive particle-out prt! sem=cognition subj=agent
  master: transitive sem=cognition subj=agent
  match: transitive obj? to-obj with-obj against-obj sem=cognition
  measure:
    - transitive obj? question for-obj sem=cognition subj=agent|information
    - intransitive measure! sem=state likelihood=0.3
  meditate: intransitive on-obj upon-obj about-obj over-obj sem=cognition subj=agent
  memorize: transitive mostly-object sem=cognition subj=agent
  misinterpret: transitive sem=cognition subj=agent
  mistake: transitive for-obj with-obj sem=cognition subj=agent
  misunderstand: transitive sem=cognition subj=agent
  muse: transitive seldom-object that-clause question says on-obj upon-obj about-obj sem=cognition
  overestimate: transitive sem=cognition subj=agent
  overlook: transitive sem=cognition subj=agent
  perceive: transitive object-predicative object-predicative-noun raising-object as-predicative that-clause
    sem=cognition subj=agent
  picture: transitive obj? as-predicative ing-object sem=cognition
  plan: transitive either-way to-inf that-clause question on-obj for-obj particle-out particle-ahead seldom-clause
    sem=cognition subj=agent
  ponder: transitive obj? question for-obj sem=cognition subj=agent|information
  portray: transitive as-predicative sem=cognition
  predict: transitive that-clause question raising-object says sem=cognition
  presume: transitive object-predicative object-predicative-noun raising-object as-predicative that-clause mostly-clause
    sem=cognition subj=agent
  probe: transitive obj? question for-obj sem=cognition subj=agent|information
  project: transitive that-clause question raising-object says sem=cognition
  prove:
    - transitive that-clause question to-obj sem=cognition
    - intransitive raising predicative predicative-noun xcomp! sem=state
    - transitive raising-object object-predicative xcomp! sem=cognition likelihood=0.3
  read: ditransitive obj? that-clause question says to-obj about-obj particle-out particle-over particle-through
    particle-up particle-on seldom-clause sem=cognition subj=agent|information obj=information iobj=agent
  realise: transitive obj? that-clause question says mostly-clause sem=cognition subj=agent
  realize: transitive obj? that-clause question says mostly-clause sem=cognition subj=agent
  reason: transitive obj? that-clause question says on-obj upon-obj about-obj sem=cognition
  recall: transitive obj? that-clause question ing-clause as-predicative sem=cognition subj=agent
  reckon: transitive object-predicative object-predicative-noun raising-object as-predicative that-clause mostly-clause
    sem=cognition subj=agent
  recognise: transitive obj? that-clause question ing-clause as-predicative sem=cognition subj=agent
  recognize: transitive obj? that-clause question ing-clause as-predicative sem=cognition subj=agent
  recollect: transitive obj? that-clause question ing-clause as-predicative sem=cognition subj=agent
  reconsider: transitive obj? question for-obj sem=cognition subj=agent|information
  reflect: transitive obj? that-clause question says on-obj upon-obj about-obj seldom-clause sem=cognition
  regard: transitive as-predicative with-obj sem=cognition
  remember:
    - transitive obj? that-clause question ing-clause to-inf about-obj sem=cognition subj=agent
    - transitive ing-object as-predicative xcomp! sem=cognition subj=agent likelihood=0.1
  research: transitive obj? question for-obj sem=cognition subj=agent|information
  rethink: transitive sem=cognition subj=agent
  review: transitive obj? question sem=cognition subj=agent|information
  revisit: transitive sem=cognition subj=agent
  scan: transitive obj? question for-obj sem=cognition subj=agent|information
  screen: transitive obj? question for-obj sem=cognition subj=agent|information
  scrutinize: transitive obj? question for-obj sem=cognition subj=agent|information
  sense: transitive that-clause question about-obj seldom-clause sem=cognition subj=agent
  separate: transitive obj? from-obj between-obj sem=cognition
  study: transitive obj? question for-obj sem=cognition subj=agent|information
  suppose:
    - intransitive that-clause so-anaphor obj! sem=cognition subj=agent
    - transitive raising-object xcomp! sem=cognition
  survey: transitive obj? question for-obj sem=cognition subj=agent|information
  suspect: transitive that-clause so-anaphor of-obj raising-object mostly-clause sem=cognition subj=agent
  test:
    - transitive obj? question for-obj sem=cognition subj=agent|information
    - transitive particle-out prt! sem=act
  think:
    - intransitive that-clause says so-anaphor question about-obj of-obj sem=cognition subj=agent
    - transitive raising-object object-predicative object-predicative-noun sem=cognition subj=agent likelihood=0.1
    - intransitive of-obj! as-obj sem=cognition subj=agent likelihood=0.1
    - transitive obj? particle-over particle-up particle-through particle-out particle-back particle-ahead prt!
      sem=cognition subj=agent likelihood=0.1
  trace: transitive to-obj with-obj sem=cognition
  trust: transitive seldom-object that-clause in-obj with-obj to-obj to-inf-object sem=cognition subj=agent
  underestimate: transitive sem=cognition subj=agent
  understand:
    - transitive obj? that-clause question about-obj sem=cognition subj=agent
    - transitive raising-object as-predicative xcomp! sem=cognition subj=agent likelihood=0.05
  view: transitive as-predicative sem=cognition
  visualize: transitive as-predicative sem=cognition
  wonder: intransitive question says about-obj at-obj that-clause sem=cognition subj=agent
