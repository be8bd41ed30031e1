# Adjectives that take a clause, as subject or as complement. Model-written.
words:
  able: adjective adjective-to-inf
  about: adjective adjective-raising predicative-only likelihood=0.1
  absurd: adjective clausal-subject
  acceptable: adjective clausal-subject to-obj
  adamant: adjective adjective-that
  advisable: adjective clausal-subject
  afraid: adjective predicative-only adjective-that adjective-to-inf of-obj
  amazed: adjective adjective-that adjective-to-inf at-obj likelihood=0.3
  amazing: adjective clausal-subject
  angry: adjective adjective-that with-obj about-obj at-obj
  annoyed: adjective adjective-that with-obj likelihood=0.3
  annoying: adjective tough clausal-subject
  anxious: adjective adjective-that adjective-to-inf for-obj about-obj
  apparent: adjective clausal-subject
  appropriate: adjective clausal-subject for-obj
  apt: adjective adjective-raising
  ashamed: adjective predicative-only adjective-that adjective-to-inf of-obj
  available: adjective postnominal adjective-to-inf to-obj for-obj
  aware: adjective predicative-only adjective-that adjective-question of-obj
  awful: adjective clausal-subject
  awkward: adjective tough clausal-subject
  bad: adjective tough clausal-subject for-obj at-obj
  beautiful: adjective tough
  boring: adjective tough clausal-subject
  bound: adjective adjective-raising for-obj
  busy: adjective adjective-ing with-obj
  careful: adjective adjective-that adjective-question adjective-to-inf with-obj about-obj
  certain: adjective adjective-that adjective-question adjective-raising clausal-subject of-obj about-obj
  cheap: adjective tough clausal-subject
  clear: adjective adjective-question clausal-subject to-obj about-obj
  comfortable: adjective adjective-ing tough with-obj
  common: adjective clausal-subject
  competent: adjective adjective-to-inf
  conceivable: adjective clausal-subject
  concerned: adjective postnominal adjective-that with-obj about-obj likelihood=0.3
  confident: adjective adjective-that about-obj
  conscious: adjective adjective-that of-obj
  content: adjective adjective-to-inf with-obj likelihood=0.1
  convenient: adjective tough clausal-subject for-obj
  convinced: adjective adjective-that likelihood=0.3
  cool: adjective clausal-subject
  crazy: adjective adjective-to-inf clausal-subject about-obj
  critical: adjective clausal-subject of-obj
  crucial: adjective clausal-subject to-obj
  cruel: adjective clausal-subject to-obj
  curious: adjective adjective-question adjective-to-inf about-obj
  customary: adjective clausal-subject
  dangerous: adjective tough clausal-subject
  delicious: adjective tough
  delighted: adjective adjective-that adjective-to-inf with-obj likelihood=0.3
  desirable: adjective clausal-subject
  desperate: adjective adjective-to-inf for-obj
  determined: adjective adjective-to-inf likelihood=0.3
  difficult: adjective tough clausal-subject for-obj
  disappointed: adjective adjective-that adjective-to-inf with-obj likelihood=0.3
  disappointing: adjective clausal-subject
  disturbing: adjective clausal-subject
  doubtful: adjective clausal-subject
  due: adjective postnominal adjective-raising to-obj for-obj
  eager: adjective adjective-to-inf for-obj
  early: adjective dimension clausal-subject
  easy: adjective tough clausal-subject for-obj
  eligible: adjective adjective-to-inf for-obj
  embarrassing: adjective clausal-subject
  encouraging: adjective clausal-subject
  enjoyable: adjective tough
  entitled: adjective adjective-to-inf likelihood=0.3
  essential: adjective clausal-subject to-obj for-obj
  evident: adjective clausal-subject
  excited: adjective adjective-that adjective-to-inf about-obj likelihood=0.3
  exciting: adjective tough clausal-subject
  expensive: adjective tough clausal-subject
  fair: adjective clausal-subject to-obj
  false: adjective clausal-subject
  feasible: adjective clausal-subject
  fine: adjective clausal-subject with-obj
  first: adjective ordinal adjective-to-inf
  fit: adjective adjective-to-inf for-obj
  foolish: adjective adjective-to-inf clausal-subject
  fortunate: adjective adjective-that adjective-to-inf clausal-subject
  free: adjective adjective-to-inf of-obj from-obj
  frustrating: adjective clausal-subject
  fun: adjective tough clausal-subject
  funny: adjective clausal-subject
  glad: adjective adjective-that adjective-to-inf
  good: adjective tough clausal-subject to-obj for-obj with-obj at-obj
  grateful: adjective adjective-that to-obj for-obj
  great: adjective tough clausal-subject at-obj
  happy: adjective adjective-ing adjective-that adjective-to-inf for-obj with-obj about-obj
  hard: adjective tough clausal-subject for-obj on-obj
  heavy: adjective tough
  helpful: adjective clausal-subject to-obj
  hesitant: adjective adjective-to-inf
  hopeful: adjective adjective-that
  horrible: adjective tough clausal-subject
  illegal: adjective clausal-subject
  imperative: adjective clausal-subject
  important: adjective tough clausal-subject to-obj for-obj
  impossible: adjective tough clausal-subject
  inappropriate: adjective clausal-subject
  inclined: adjective adjective-to-inf
  incredible: adjective clausal-subject
  inevitable: adjective clausal-subject
  interested: adjective adjective-to-inf in-obj likelihood=0.3
  interesting: adjective tough clausal-subject
  ironic: adjective clausal-subject
  irrelevant: adjective clausal-subject to-obj
  keen: adjective adjective-to-inf on-obj
  kind: adjective adjective-to-inf clausal-subject of-obj to-obj
  last: adjective ordinal adjective-to-inf
  late: adjective dimension clausal-subject for-obj
  legal: adjective clausal-subject
  liable: adjective adjective-raising for-obj
  likely: adjective adjective-raising clausal-subject
  logical: adjective clausal-subject
  lovely: adjective clausal-subject
  lucky: adjective adjective-that adjective-to-inf clausal-subject
  mandatory: adjective clausal-subject
  natural: adjective clausal-subject
  necessary: adjective postnominal clausal-subject for-obj
  next: adjective ordinal adjective-to-inf to-obj
  nice: adjective tough clausal-subject of-obj to-obj
  normal: adjective clausal-subject
  obvious: adjective clausal-subject to-obj
  odd: adjective clausal-subject
  ok: adjective clausal-subject with-obj
  okay: adjective clausal-subject with-obj
  optimistic: adjective adjective-that about-obj
  painful: adjective tough clausal-subject
  plain: adjective clausal-subject
  plausible: adjective clausal-subject
  pleasant: adjective tough clausal-subject
  pleased: adjective adjective-that adjective-to-inf with-obj likelihood=0.3
  polite: adjective clausal-subject to-obj
  positive: adjective adjective-that
  possible: adjective postnominal clausal-subject
  practical: adjective clausal-subject
  preferable: adjective clausal-subject
  prepared: adjective adjective-to-inf for-obj likelihood=0.3
  pretty: adjective tough
  probable: adjective clausal-subject
  proud: adjective adjective-that adjective-to-inf of-obj
  qualified: adjective adjective-to-inf likelihood=0.3
  questionable: adjective clausal-subject
  quick: adjective adjective-to-inf
  rare: adjective clausal-subject
  ready: adjective adjective-to-inf tough for-obj
  reasonable: adjective clausal-subject
  refreshing: adjective clausal-subject
  relevant: adjective clausal-subject to-obj
  relieved: adjective adjective-that adjective-to-inf likelihood=0.3
  reluctant: adjective adjective-to-inf
  remarkable: adjective clausal-subject
  ridiculous: adjective clausal-subject
  right: adjective adjective-to-inf clausal-subject about-obj
  risky: adjective clausal-subject
  rude: adjective clausal-subject to-obj
  sad: adjective adjective-that adjective-to-inf clausal-subject about-obj
  safe: adjective tough clausal-subject for-obj from-obj
  satisfied: adjective adjective-that with-obj likelihood=0.3
  scared: adjective adjective-that adjective-to-inf of-obj likelihood=0.3
  sensible: adjective clausal-subject
  shocked: adjective adjective-that adjective-to-inf at-obj likelihood=0.3
  shocking: adjective clausal-subject
  significant: adjective clausal-subject
  silly: adjective clausal-subject
  simple: adjective tough clausal-subject
  slow: adjective adjective-to-inf
  smart: adjective adjective-to-inf clausal-subject
  sorry: adjective adjective-that adjective-to-inf for-obj about-obj
  strange: adjective clausal-subject
  stupid: adjective adjective-to-inf clausal-subject
  sufficient: adjective adjective-to-inf clausal-subject for-obj
  sure: adjective adjective-that adjective-question adjective-raising of-obj about-obj
  surprised: adjective adjective-that adjective-to-inf at-obj likelihood=0.3
  surprising: adjective clausal-subject
  suspicious: adjective adjective-that of-obj
  tempting: adjective clausal-subject
  terrible: adjective tough clausal-subject
  thankful: adjective adjective-that for-obj
  thrilled: adjective adjective-that adjective-to-inf likelihood=0.3
  tough: adjective tough clausal-subject
  tricky: adjective tough clausal-subject
  true: adjective clausal-subject to-obj
  typical: adjective clausal-subject of-obj
  unable: adjective adjective-to-inf
  unacceptable: adjective clausal-subject
  unaware: adjective adjective-that of-obj
  uncertain: adjective adjective-question clausal-subject about-obj
  unclear: adjective adjective-question clausal-subject
  understandable: adjective clausal-subject
  unfair: adjective clausal-subject
  unfortunate: adjective clausal-subject
  unknown: adjective clausal-subject
  unlikely: adjective adjective-raising clausal-subject
  unnecessary: adjective clausal-subject
  unpleasant: adjective tough clausal-subject
  unreasonable: adjective clausal-subject
  unsafe: adjective clausal-subject
  unsure: adjective adjective-question about-obj
  unusual: adjective clausal-subject
  unwilling: adjective adjective-to-inf
  upset: adjective adjective-that with-obj about-obj likelihood=0.3
  urgent: adjective clausal-subject
  useful: adjective tough clausal-subject to-obj for-obj
  useless: adjective clausal-subject
  usual: adjective clausal-subject
  vital: adjective clausal-subject to-obj
  weird: adjective clausal-subject
  welcome: adjective adjective-to-inf
  willing: adjective adjective-to-inf
  wise: adjective adjective-to-inf clausal-subject
  wonderful: adjective tough clausal-subject
  worried: adjective adjective-that about-obj likelihood=0.3
  worth: adjective adjective-np adjective-ing clausal-subject
  worthwhile: adjective clausal-subject
  wrong: adjective adjective-to-inf clausal-subject with-obj about-obj
