# Canned phrases, which neither inflect nor admit other words. Meanings are model-written.
idioms:
  above board: honest(subject); fixed
  all along: from-the-start; fixed
  all and sundry: everyone; fixed
  all over the place: everywhere-in-disorder; fixed
  all the rage: fashionable(subject); fixed
  at the end of the day: ultimately; fixed
  bits and bobs: small-items; fixed
  born and bred: native(subject); fixed
  by and large: generally; fixed
  by heart: from-memory; fixed
  by the same token: likewise; fixed
  cap in hand: humbly; fixed
  come to think of it: on-reflection; fixed
  crystal clear: perfectly-plain(subject); fixed
  cut and dried: settled(subject); fixed
  cut and thrust: lively-debate; fixed
  doom and gloom: pessimism; fixed
  down and out: destitute(subject); fixed
  down at heel: shabby(subject); fixed
  easier said than done: hard-to-do(subject); fixed
  every last: absolutely-all; fixed
  face to face: in-person; fixed
  fast and furious: frantic(subject); fixed
  few and far between: rare(subject); fixed
  for africa: in-abundance; fixed
  for good measure: in-addition; fixed
  for the hell of it: for-fun; fixed
  for the time being: temporarily; fixed
  from scratch: from-the-beginning; fixed
  from the word go: from-the-start; fixed
  game on: contest-begins; fixed
  give and take: mutual-concession; fixed
  good riddance: welcome-departure; fixed
  hands down: easily; fixed
  high and low: everywhere; fixed
  in black and white: in-writing; fixed
  in my book: in-my-opinion; fixed
  in no uncertain terms: emphatically; fixed
  in the nick of time: just-soon-enough; fixed
  in this day and age: nowadays; fixed
  larger than life: flamboyant(subject); fixed
  left and right: everywhere; fixed
  make or break: decisive; fixed
  man and boy: lifelong; fixed
  neck and neck: level(subject); fixed
  neither here nor there: irrelevant(subject); fixed
  night and day: continuously; fixed
  nine times out of ten: usually; fixed
  no man's land: unclaimed-area; fixed
  nuts and bolts: practical-details; fixed
  odds and ends: small-items; fixed
  old hat: outdated(subject); fixed
  on and off: intermittently; fixed
  on the face of it: apparently; fixed
  on the spur of the moment: impulsively; fixed
  once and for all: definitively; fixed
  once in a while: occasionally; fixed
  one and the same: identical; fixed
  one of those things: unavoidable-mishap; fixed
  out and about: active-outdoors(subject); fixed
  rank and file: ordinary-members; fixed
  rock bottom: lowest-level; fixed
  rough and ready: crude-but-usable(subject); fixed
  rough and tumble: boisterous-struggle; fixed
  sick and tired: fed-up(subject); fixed
  song and dance: fuss; fixed
  spot on: exactly-right(subject); fixed
  state of the art: most-advanced; fixed
  thick and fast: in-rapid-succession; fixed
  tit for tat: retaliation; fixed
  to all intents and purposes: effectively; fixed
  to boot: in-addition; fixed
  to say the least: at-minimum; fixed
  tongue in cheek: ironic; fixed
  up and running: operating(subject); fixed
  up for grabs: available(subject); fixed
  way to go: well-done; fixed
  without fail: unfailingly; fixed
