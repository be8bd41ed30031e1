# Verbs of perceiving, and of light and sound. Model-written.
words:
  beep: transitive seldom-object at-obj particle-out particle-off particle-up sem=perception
  blare: transitive seldom-object at-obj particle-out particle-off particle-up sem=perception
  blaze: intransitive locative with-obj particle-out particle-through sem=perception
  browse: transitive either-way for-obj through-obj particle-out particle-down particle-around sem=perception subj=agent
  buzz: intransitive locative with-obj particle-out particle-through sem=perception
  check: transitive obj? that-clause question for-obj with-obj on-obj particle-out particle-in particle-off particle-up
    particle-over particle-back keeps-that sem=perception
  chime: intransitive locative with-obj particle-out particle-through sem=perception
  conceal: transitive obj? locative from-obj particle-out particle-away sem=perception
  creak: intransitive locative with-obj particle-out particle-through sem=perception
  disguise: transitive sem=perception
  display: transitive to-obj as-predicative sem=perception
  echo:
    - intransitive locative with-obj particle-out particle-through sem=perception
    - transitive sem=act likelihood=0.2
  encounter: transitive locative sem=perception
  exhibit: transitive to-obj as-predicative sem=perception
  expose: transitive to-obj as-predicative sem=perception
  eye: transitive sem=perception
  feel:
    - intransitive predicative predicative-noun xcomp! sem=perception
    - transitive obj? that-clause as-if-clause like-obj about-obj for-obj sem=perception subj=animate
    - transitive bare-inf-object ing-object raising-object xcomp! sem=perception subj=animate likelihood=0.1
  film: transitive mostly-object sem=perception
  find:
    - ditransitive that-clause seldom-clause sem=perception subj=agent
    - transitive object-predicative object-predicative-noun raising-object ing-object participle-object xcomp!
      sem=cognition subj=agent
    - transitive obj? particle-out that-clause question about-obj prt! sem=cognition subj=agent
  fish: transitive seldom-object for-obj through-obj particle-out particle-down particle-around sem=perception
    subj=agent
  flash: transitive either-way at-obj particle-out particle-off particle-up sem=perception
  flicker: intransitive locative with-obj particle-out particle-through sem=perception
  forage: transitive seldom-object for-obj through-obj particle-out particle-down particle-around sem=perception
    subj=agent
  gaze: intransitive at-obj locative particle-up particle-down particle-back particle-around particle-away particle-out
    sem=perception subj=animate
  glance: intransitive at-obj locative particle-up particle-down particle-back particle-around particle-away
    particle-out sem=perception subj=animate
  glare: intransitive at-obj locative particle-up particle-down particle-back particle-around particle-away particle-out
    sem=perception subj=animate
  gleam: intransitive locative with-obj particle-out particle-through sem=perception
  glimpse: transitive ing-object bare-inf-object sem=perception subj=agent
  glitter: intransitive locative with-obj particle-out particle-through sem=perception
  glow: intransitive locative with-obj particle-out particle-through sem=perception
  google: transitive obj? for-obj through-obj particle-out particle-down particle-around sem=perception subj=agent
  hear:
    - transitive obj? that-clause question so-anaphor about-obj of-obj from-obj particle-back particle-out
      sem=perception subj=animate
    - transitive bare-inf-object ing-object participle-object xcomp! sem=perception subj=animate
  hide: transitive either-way locative? from-obj particle-out particle-away sem=perception
  honk: transitive seldom-object at-obj particle-out particle-off particle-up sem=perception
  hunt: transitive either-way for-obj through-obj particle-out particle-down particle-around sem=perception subj=agent
  jingle: intransitive locative with-obj particle-out particle-through sem=perception
  listen: intransitive to-obj for-obj particle-up particle-in sem=perception subj=animate
  locate: transitive locative sem=perception
  manifest: transitive to-obj as-predicative sem=perception
  mask: transitive sem=perception
  notice:
    - transitive obj? that-clause question sem=perception subj=agent
    - transitive bare-inf-object ing-object xcomp! sem=perception subj=agent likelihood=0.1
  obscure: transitive sem=perception
  observe: transitive obj? that-clause question bare-inf-object ing-object says seldom-clause sem=perception subj=agent
  overhear: transitive ing-object bare-inf-object sem=perception subj=agent
  peek: intransitive at-obj locative particle-up particle-down particle-back particle-around particle-away particle-out
    sem=perception subj=animate
  peep: intransitive at-obj locative particle-up particle-down particle-back particle-around particle-away particle-out
    sem=perception subj=animate
  peer: intransitive at-obj locative particle-up particle-down particle-back particle-around particle-away particle-out
    sem=perception subj=animate
  photograph: transitive mostly-object sem=perception
  rattle: intransitive locative with-obj particle-out particle-through sem=perception
  resound: intransitive locative with-obj particle-out particle-through sem=perception
  rumble: intransitive locative with-obj particle-out particle-through sem=perception
  scout: transitive obj? for-obj through-obj particle-out particle-down particle-around sem=perception subj=agent
  search: transitive seldom-object for-obj through-obj particle-out particle-down particle-around sem=perception
    subj=agent
  see:
    - transitive obj? that-clause question sem=perception subj=agent
    - transitive bare-inf-object ing-object participle-object as-predicative object-predicative xcomp! sem=perception
    - transitive particle-off particle-out particle-through prt! sem=act likelihood=0.03
    - intransitive to-obj about-obj through-obj sem=act likelihood=0.05
  shimmer: intransitive locative with-obj particle-out particle-through sem=perception
  shine: intransitive locative with-obj particle-out particle-through sem=perception
  showcase: transitive to-obj as-predicative sem=perception
  sight: transitive ing-object bare-inf-object sem=perception subj=agent
  sniff: transitive either-way at-obj particle-out sem=perception subj=animate
  sparkle: intransitive locative with-obj particle-out particle-through sem=perception
  spot: transitive ing-object bare-inf-object sem=perception subj=agent
  squeak: intransitive locative with-obj particle-out particle-through sem=perception
  squint: intransitive at-obj locative particle-up particle-down particle-back particle-around particle-away
    particle-out sem=perception subj=animate
  stare: intransitive at-obj locative particle-up particle-down particle-back particle-around particle-away particle-out
    sem=perception subj=animate
  surf: transitive seldom-object for-obj through-obj particle-out particle-down particle-around sem=perception
    subj=agent
  tick:
    - intransitive locative with-obj particle-out particle-through sem=perception
    - transitive particle-off prt! sem=emotion
  track:
    - transitive locative sem=perception
    - transitive particle-down prt! sem=perception
  twinkle: intransitive locative with-obj particle-out particle-through sem=perception
  uncover: transitive locative sem=perception
  unearth: transitive locative sem=perception
  unveil: transitive to-obj as-predicative sem=perception
  videotape: transitive sem=perception
  watch:
    - transitive obj? question for-obj over-obj particle-out sem=perception subj=animate
    - transitive bare-inf-object ing-object xcomp! sem=perception subj=animate
  witness: transitive ing-object bare-inf-object sem=perception subj=agent
