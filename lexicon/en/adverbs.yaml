# Adverbs. Regular ones in -ly are guessed, so only the common ones stand here. Model-written.
words:
  aboard: adverb place-adverb postverbal
  about: adverb numeral-modifier place-adverb postverbal likelihood=0.1
  above: adverb place-adverb postverbal likelihood=0.1
  abroad: adverb place-adverb postverbal
  abruptly: adverb
  absolutely: adverb degree
  abundantly: adverb
  accidentally: adverb
  accordingly: adverb sentence-adverb
  accurately: adverb
  across: adverb place-adverb postverbal likelihood=0.1
  actively: adverb
  actually: adverb sentence-adverb
  acutely: adverb
  additionally: adverb sentence-adverb
  adequately: adverb
  admittedly: adverb sentence-adverb
  after: adverb time-adverb postverbal likelihood=0.1
  afterward: adverb time-adverb
  afterwards: adverb time-adverb
  again: adverb time-adverb
  aggressively: adverb
  ahead: adverb place-adverb postverbal
  alike: adverb postverbal
  allegedly: adverb sentence-adverb
  almost: adverb degree focusing numeral-modifier preverbal
  alone: adverb postverbal
  along: adverb place-adverb postverbal likelihood=0.1
  aloud: adverb postverbal
  already: adverb time-adverb
  also: adverb focusing sentence-adverb
  alternatively: adverb sentence-adverb
  altogether: adverb degree
  always: adverb time-adverb
  amazingly: adverb degree
  amok: adverb postverbal
  angrily: adverb
  annually: adverb time-adverb
  anxiously: adverb
  any: adverb degree-only likelihood=0.1
  anyhow: adverb sentence-adverb
  anymore: adverb time-adverb postverbal
  anytime: adverb time-adverb postverbal
  anyway: adverb sentence-adverb
  anyways: adverb sentence-adverb
  anywhere: adverb place-adverb postverbal
  apart: adverb place-adverb postverbal
  apiece: adverb postverbal
  apparently: adverb sentence-adverb
  appropriately: adverb
  approximately: adverb numeral-modifier
  arguably: adverb sentence-adverb
  around: adverb numeral-modifier place-adverb postverbal
  asap: adverb time-adverb postverbal
  ashore: adverb place-adverb postverbal
  aside: adverb place-adverb postverbal
  automatically: adverb
  away: adverb place-adverb postverbal particle-adverb
  awfully: adverb degree
  awhile: adverb time-adverb postverbal
  back: adverb preposition-modifier place-adverb postverbal particle-adverb
  backward: adverb place-adverb postverbal
  backwards: adverb place-adverb postverbal
  bad: adverb postverbal likelihood=0.1
  badly: adverb degree
  barely: adverb degree preverbal
  basically: adverb sentence-adverb
  beautifully: adverb
  before: adverb time-adverb postverbal likelihood=0.1
  beforehand: adverb time-adverb postverbal
  behind: adverb place-adverb postverbal likelihood=0.1
  below: adverb place-adverb postverbal likelihood=0.1
  beneath: adverb place-adverb postverbal likelihood=0.1
  besides: adverb sentence-adverb
  beyond: adverb place-adverb postverbal likelihood=0.1
  bitterly: adverb
  boldly: adverb
  bravely: adverb
  briefly: adverb time-adverb
  brightly: adverb
  by: adverb place-adverb postverbal likelihood=0.1
  calmly: adverb
  carefully: adverb
  carelessly: adverb
  categorically: adverb
  cautiously: adverb
  certainly: adverb sentence-adverb
  cheaply: adverb
  cheerfully: adverb
  chiefly: adverb focusing
  clearly: adverb degree sentence-adverb
  cleverly: adverb
  close: adverb place-adverb postverbal
  closely: adverb degree
  coldly: adverb
  comfortably: adverb
  commercially: adverb degree
  commonly: adverb
  completely: adverb degree
  consequently: adverb sentence-adverb
  considerably: adverb degree
  consistently: adverb degree
  constantly: adverb time-adverb
  continually: adverb time-adverb
  continuously: adverb time-adverb
  conversely: adverb sentence-adverb
  correctly: adverb
  culturally: adverb degree
  currently: adverb time-adverb
  daily: adverb time-adverb postverbal
  damn: adverb degree-only
  deep: adverb preposition-modifier place-adverb
  deeply: adverb degree
  definitely: adverb sentence-adverb
  deliberately: adverb
  desperately: adverb
  differently: adverb
  directly: adverb degree preposition-modifier
  down: adverb place-adverb postverbal particle-adverb
  downhill: adverb place-adverb postverbal
  downright: adverb degree
  downstairs: adverb place-adverb postverbal
  downstream: adverb place-adverb postverbal
  downtown: adverb place-adverb postverbal
  downward: adverb place-adverb postverbal
  downwards: adverb place-adverb postverbal
  dramatically: adverb
  drastically: adverb
  eagerly: adverb
  early: adverb time-adverb
  easily: adverb
  east: adverb place-adverb postverbal
  easy: adverb postverbal likelihood=0.1
  economically: adverb degree
  effectively: adverb
  efficiently: adverb
  either: adverb postverbal
  electronically: adverb
  elsewhere: adverb place-adverb postverbal
  emotionally: adverb degree
  entirely: adverb degree
  environmentally: adverb degree
  equally: adverb degree
  especially: adverb degree focusing
  essentially: adverb degree sentence-adverb
  even: adverb degree focusing
  eventually: adverb time-adverb
  ever: adverb degree time-adverb
  everywhere: adverb place-adverb postverbal
  evidently: adverb sentence-adverb
  exactly: adverb focusing numeral-modifier
  exceptionally: adverb degree
  exclusively: adverb focusing
  explicitly: adverb
  exponentially: adverb
  extraordinarily: adverb degree
  extremely: adverb degree
  fairly: adverb degree
  faithfully: adverb
  far: adverb degree preposition-modifier place-adverb
  fast: adverb postverbal
  fiercely: adverb
  finally: adverb time-adverb
  financially: adverb degree
  fine: adverb postverbal likelihood=0.1
  firmly: adverb
  first: adverb time-adverb
  firstly: adverb sentence-adverb
  foolishly: adverb
  forever: adverb time-adverb
  formally: adverb
  formerly: adverb time-adverb
  forth: adverb place-adverb postverbal
  fortunately: adverb sentence-adverb
  forward: adverb place-adverb postverbal
  forwards: adverb place-adverb postverbal
  frankly: adverb sentence-adverb
  freely: adverb
  frequently: adverb time-adverb
  fully: adverb degree
  fundamentally: adverb degree
  furthermore: adverb sentence-adverb
  generally: adverb degree sentence-adverb
  generously: adverb
  gently: adverb
  genuinely: adverb degree
  gladly: adverb
  globally: adverb
  gracefully: adverb
  gradually: adverb
  greatly: adverb degree
  half: adverb degree
  halfway: adverb preposition-modifier place-adverb postverbal
  happily: adverb
  hard: adverb postverbal
  hardly: adverb degree preverbal
  harshly: adverb
  hastily: adverb
  heavily: adverb degree
  hence: adverb sentence-adverb
  here: adverb place-adverb
  hereby: adverb
  high: adverb place-adverb postverbal likelihood=0.1
  highly: adverb degree
  historically: adverb degree
  home: adverb place-adverb postverbal
  honestly: adverb sentence-adverb
  hopefully: adverb sentence-adverb
  however: adverb sentence-adverb
  hugely: adverb degree
  ideally: adverb sentence-adverb
  illegally: adverb
  immediately: adverb preposition-modifier time-adverb
  immensely: adverb degree
  importantly: adverb sentence-adverb
  in: adverb place-adverb postverbal particle-adverb likelihood=0.1
  incidentally: adverb sentence-adverb
  incorrectly: adverb
  increasingly: adverb degree
  incredibly: adverb degree
  indeed: adverb sentence-adverb
  indefinitely: adverb time-adverb
  independently: adverb
  indirectly: adverb
  individually: adverb
  indoors: adverb place-adverb postverbal
  inevitably: adverb sentence-adverb
  initially: adverb time-adverb
  inland: adverb place-adverb postverbal
  inside: adverb place-adverb postverbal
  instantly: adverb time-adverb
  instead: adverb sentence-adverb
  intensely: adverb degree
  intentionally: adverb
  interestingly: adverb sentence-adverb
  internationally: adverb
  ironically: adverb sentence-adverb
  jointly: adverb
  just: adverb degree focusing numeral-modifier preposition-modifier preverbal
  kinda: adverb degree
  kindly: adverb
  largely: adverb degree focusing
  last: adverb time-adverb likelihood=0.1
  lastly: adverb sentence-adverb
  late: adverb time-adverb
  lately: adverb time-adverb
  left: adverb place-adverb postverbal likelihood=0.1
  legally: adverb degree
  lightly: adverb
  likely: adverb sentence-adverb
  likewise: adverb sentence-adverb
  literally: adverb
  locally: adverb
  long: adverb preposition-modifier time-adverb
  loose: adverb postverbal
  loosely: adverb
  loud: adverb postverbal
  loudly: adverb
  low: adverb place-adverb postverbal likelihood=0.1
  luckily: adverb sentence-adverb
  mainly: adverb focusing
  manually: adverb
  maybe: adverb focusing sentence-adverb
  meanwhile: adverb time-adverb
  mentally: adverb degree
  merely: adverb focusing preverbal
  mildly: adverb degree
  moderately: adverb degree
  monthly: adverb time-adverb postverbal
  morally: adverb degree
  moreover: adverb sentence-adverb
  mostly: adverb degree focusing
  mutually: adverb degree
  namely: adverb focusing
  nationally: adverb
  nationwide: adverb place-adverb postverbal
  naturally: adverb degree sentence-adverb
  near: adverb place-adverb postverbal likelihood=0.1
  nearby: adverb place-adverb postverbal
  nearly: adverb degree focusing numeral-modifier preverbal
  neatly: adverb
  necessarily: adverb sentence-adverb
  nervously: adverb
  never: adverb time-adverb preverbal
  nevertheless: adverb sentence-adverb
  newly: adverb degree
  next: adverb time-adverb
  nicely: adverb
  no: adverb degree-only likelihood=0.1
  nonetheless: adverb sentence-adverb
  normally: adverb time-adverb
  north: adverb place-adverb postverbal
  notably: adverb focusing
  now: adverb time-adverb
  nowadays: adverb time-adverb
  nowhere: adverb place-adverb postverbal
  obviously: adverb degree sentence-adverb
  occasionally: adverb time-adverb
  off: adverb place-adverb postverbal particle-adverb
  officially: adverb
  offline: adverb place-adverb postverbal
  offshore: adverb place-adverb postverbal
  often: adverb time-adverb
  on: adverb place-adverb postverbal particle-adverb likelihood=0.1
  onboard: adverb place-adverb postverbal
  once: adverb time-adverb
  online: adverb place-adverb postverbal
  only: adverb focusing numeral-modifier
  onward: adverb place-adverb postverbal
  onwards: adverb place-adverb postverbal
  openly: adverb
  ordinarily: adverb
  originally: adverb time-adverb
  otherwise: adverb sentence-adverb
  out: adverb place-adverb postverbal particle-adverb
  outdoors: adverb place-adverb postverbal
  outrageously: adverb degree
  outside: adverb place-adverb postverbal
  over: adverb numeral-modifier place-adverb postverbal particle-adverb likelihood=0.1
  overall: adverb sentence-adverb
  overboard: adverb place-adverb postverbal
  overhead: adverb place-adverb postverbal
  overly: adverb degree
  overnight: adverb time-adverb postverbal
  overseas: adverb place-adverb postverbal
  overwhelmingly: adverb degree
  partially: adverb degree
  particularly: adverb degree focusing
  partly: adverb degree
  patiently: adverb
  peacefully: adverb
  perfectly: adverb degree
  perhaps: adverb focusing sentence-adverb
  permanently: adverb time-adverb
  persistently: adverb
  personally: adverb sentence-adverb
  physically: adverb degree
  plainly: adverb
  pleasantly: adverb degree
  plus: adverb sentence-adverb likelihood=0.1
  politely: adverb
  politically: adverb degree
  poorly: adverb degree
  possibly: adverb focusing sentence-adverb
  potentially: adverb degree
  practically: adverb degree focusing
  precisely: adverb focusing numeral-modifier
  predominantly: adverb degree
  preferably: adverb sentence-adverb
  presently: adverb time-adverb
  presumably: adverb sentence-adverb
  pretty: adverb degree-only
  previously: adverb time-adverb
  primarily: adverb focusing
  privately: adverb
  probably: adverb focusing sentence-adverb
  professionally: adverb
  profoundly: adverb degree
  promptly: adverb
  properly: adverb
  proudly: adverb
  publicly: adverb
  purely: adverb degree
  quick: adverb postverbal likelihood=0.1
  quickly: adverb
  quietly: adverb
  quite: adverb degree focusing
  randomly: adverb
  rapidly: adverb
  rarely: adverb time-adverb
  rather: adverb degree sentence-adverb
  readily: adverb
  real: adverb degree-only likelihood=0.1
  really: adverb degree sentence-adverb
  reasonably: adverb degree
  recently: adverb time-adverb
  regardless: adverb sentence-adverb
  regularly: adverb time-adverb
  relatively: adverb degree
  reluctantly: adverb
  remarkably: adverb degree
  repeatedly: adverb time-adverb
  reportedly: adverb sentence-adverb
  respectfully: adverb
  respectively: adverb
  right: adverb preposition-modifier place-adverb postverbal
  rightly: adverb
  roughly: adverb numeral-modifier
  round: adverb place-adverb postverbal
  routinely: adverb
  rudely: adverb
  sadly: adverb sentence-adverb
  safely: adverb
  scarcely: adverb degree preverbal
  second: adverb sentence-adverb likelihood=0.1
  secondly: adverb sentence-adverb
  secretly: adverb
  securely: adverb
  seemingly: adverb sentence-adverb
  seldom: adverb time-adverb
  separately: adverb
  seriously: adverb degree sentence-adverb
  severely: adverb degree
  sexually: adverb
  sharply: adverb
  shortly: adverb preposition-modifier time-adverb
  sideways: adverb place-adverb postverbal
  significantly: adverb degree
  silently: adverb
  similarly: adverb sentence-adverb
  simply: adverb degree focusing
  simultaneously: adverb time-adverb
  since: adverb time-adverb likelihood=0.1
  sincerely: adverb
  slightly: adverb degree
  slow: adverb postverbal likelihood=0.1
  slowly: adverb
  smoothly: adverb
  so: adverb correlative sentence-adverb
  socially: adverb degree
  softly: adverb
  solely: adverb focusing
  someday: adverb time-adverb
  somehow: adverb sentence-adverb
  someplace: adverb place-adverb postverbal
  sometime: adverb time-adverb
  sometimes: adverb time-adverb
  somewhat: adverb degree
  somewhere: adverb place-adverb postverbal
  soon: adverb preposition-modifier time-adverb
  south: adverb place-adverb postverbal
  specifically: adverb focusing
  steadily: adverb
  still: adverb degree time-adverb
  straight: adverb preposition-modifier place-adverb postverbal
  strictly: adverb degree
  strongly: adverb degree
  subsequently: adverb time-adverb
  substantially: adverb degree
  successfully: adverb
  suddenly: adverb time-adverb
  sufficiently: adverb degree
  super: adverb degree-only
  supposedly: adverb sentence-adverb
  sure: adverb sentence-adverb likelihood=0.1
  surely: adverb sentence-adverb
  surprisingly: adverb degree sentence-adverb
  swiftly: adverb
  systematically: adverb
  technically: adverb degree
  temporarily: adverb time-adverb
  terribly: adverb degree
  thankfully: adverb sentence-adverb
  that: adverb degree-only likelihood=0.1
  then: adverb time-adverb sentence-adverb
  theoretically: adverb sentence-adverb
  there: adverb place-adverb
  thereafter: adverb time-adverb
  thereby: adverb sentence-adverb
  therefore: adverb sentence-adverb
  third: adverb sentence-adverb likelihood=0.1
  thirdly: adverb sentence-adverb
  this: adverb degree-only likelihood=0.1
  thoroughly: adverb degree
  though: adverb sentence-adverb
  through: adverb place-adverb postverbal likelihood=0.1
  thus: adverb sentence-adverb
  tight: adverb postverbal
  tightly: adverb
  together: adverb place-adverb postverbal
  too:
    - adverb degree-only correlative
    - adverb postverbal
  totally: adverb degree
  traditionally: adverb
  tremendously: adverb degree
  truly: adverb degree
  twice: adverb time-adverb
  typically: adverb time-adverb
  ultimately: adverb time-adverb
  unanimously: adverb
  under: adverb numeral-modifier likelihood=0.1
  underground: adverb place-adverb postverbal
  underneath: adverb place-adverb postverbal
  understandably: adverb sentence-adverb
  undoubtedly: adverb sentence-adverb
  unfortunately: adverb sentence-adverb
  uniquely: adverb
  unusually: adverb degree
  up: adverb place-adverb postverbal particle-adverb
  uphill: adverb place-adverb postverbal
  upstairs: adverb place-adverb postverbal
  upstream: adverb place-adverb postverbal
  upward: adverb place-adverb postverbal
  upwards: adverb place-adverb postverbal
  usually: adverb time-adverb
  utterly: adverb degree
  vastly: adverb degree
  verbally: adverb
  very: adverb degree-only
  vigorously: adverb
  violently: adverb
  virtually: adverb degree focusing
  voluntarily: adverb
  warmly: adverb
  way: adverb degree-only preposition-modifier
  weekly: adverb time-adverb postverbal
  well: adverb degree preposition-modifier
  west: adverb place-adverb postverbal
  wholly: adverb degree
  wide: adverb postverbal likelihood=0.1
  widely: adverb degree
  wildly: adverb
  willingly: adverb
  wisely: adverb
  wonderfully: adverb
  worldwide: adverb place-adverb postverbal
  wrong: adverb postverbal
  wrongly: adverb
  yearly: adverb time-adverb postverbal
  yet: adverb time-adverb
