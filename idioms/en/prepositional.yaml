# Idioms that open with a preposition or an adverb of place. Meanings are model-written.
idioms:
  across the board: affecting-all; rigid
  against the grain: contrary-to-inclination(subject)
  around the clock: continuously; rigid
  at a loose end: idle(subject); rigid
  at a stretch: continuously-or-barely; rigid
  at cross purposes: misunderstanding-each-other(subject); rigid
  at loggerheads: in-dispute(subject); rigid
  at sea: confused(subject); rigid
  at the/a crossroads: facing-decision(subject)
  at/in a pinch: if-necessary; rigid
  behind bars: imprisoned(subject)
  behind closed doors: privately
  behind SOMEONE'S back: unknown-to(SOMEONE)
  behind the scenes: out-of-public-view
  below par: substandard(subject); rigid
  by dint of SOMETHING: by-means-of(SOMETHING); rigid
  by the book: according-to-rules; rigid
  by/through the back door: by-underhand-means
  down the drain: wasted(subject); rigid
  down the road: in-future; rigid
  for a song: cheaply; rigid
  in a fog: confused(subject)
  in a nutshell: briefly; rigid
  in bed with SOMEONE: colluding-with(subject, SOMEONE); rigid
  in broad daylight: openly-by-day; rigid
  in business: ready-to-operate(subject); rigid
  in full swing: at-peak-activity(subject); rigid
  in hot water: in-trouble(subject)
  in light of SOMETHING: considering(SOMETHING); rigid
  in SOMEONE'S pocket: controlled-by(subject, SOMEONE)
  in tandem: together; rigid
  in the bag: assured(subject); rigid
  in the black: solvent(subject); rigid
  in the can: completed(subject); rigid
  in the clear: free-of-suspicion(subject); rigid
  in the club: pregnant(subject); rigid
  in the dock: on-trial(subject); rigid
  in the driver's seat: in-control(subject)
  in the driving seat: in-control(subject)
  in the final/last analysis: ultimately; rigid
  in the flesh: in-person; rigid
  in the hole: in-debt(subject); rigid
  in the light of SOMETHING: considering(SOMETHING); rigid
  in the long run: eventually
  in the long term: eventually
  in the loop: kept-informed(subject)
  in the offing: imminent(subject); rigid
  in the pink: healthy(subject); rigid
  in the pipeline: being-prepared(subject)
  in the red: in-debt(subject); rigid
  in the running: having-chance(subject); rigid
  in the saddle: in-control(subject)
  in the same breath: together-in-speech
  in the short run: for-now
  in the soup: in-trouble(subject); rigid
  in the works: being-prepared(subject); rigid
  off the beaten track/path: remote(subject); rigid
  off the hook: freed-from-blame(subject); rigid
  off the mark: inaccurate(subject); rigid
  off the record: unofficially; rigid
  off the shelf: ready-made(subject); rigid
  off the wall: eccentric(subject); rigid
  on a roll: succeeding-repeatedly(subject)
  on board: involved(subject); rigid
  on edge: nervous(subject); rigid
  on ice: postponed(subject); rigid
  on paper: in-theory; rigid
  on SOMEONE'S mind: preoccupying(subject, SOMEONE)
  on the back of SOMETHING: as-result-of(SOMETHING); rigid
  on the ball: alert(subject); rigid
  on the button: exactly; rigid
  on the cards: likely(subject); rigid
  on the carpet: reprimanded(subject); rigid
  on the game: working-as-prostitute(subject); rigid
  on the hop: unprepared(subject); rigid
  on the house: free-of-charge(subject); rigid
  on the level: honest(subject); rigid
  on the mend: recovering(subject); rigid
  on the money: exactly-right(subject); rigid
  on the nose: exactly; rigid
  on the rocks: failing(subject); rigid
  on the ropes: near-defeat(subject); rigid
  on the run: fleeing(subject); rigid
  on the shelf: left-unwanted(subject); rigid
  on the square: honest(subject); rigid
  on the trot: consecutively; rigid
  out of line: behaving-improperly(subject); rigid
  out of order: unacceptable-or-broken(subject); rigid
  out of pocket: short-of-money(subject); rigid
  out of sight: hidden-or-superb(subject); rigid
  out of sorts: unwell(subject); rigid
  out of the blue: unexpectedly; rigid
  out of the box: ready-or-unconventional(subject); rigid
  out of the picture: no-longer-involved(subject); rigid
  out of the question: impossible(subject); rigid
  out of the woods: past-danger(subject); rigid
  out of this world: wonderful(subject); rigid
  out to lunch: crazy(subject); rigid
  over SOMEONE'S head: beyond-grasp-of(subject, SOMEONE)
  over the counter: without-prescription; rigid
  over the hill: too-old(subject); rigid
  over the moon: delighted(subject); rigid
  over the top: excessive(subject); rigid
  round the clock: continuously; rigid
  round/around the bend: crazy(subject); rigid
  to the bone: thoroughly; rigid
  to the hilt: fully; rigid
  to the letter: precisely; rigid
  to the tune of SOMETHING: amounting-to(SOMETHING); rigid
  under fire: criticised(subject)
  under the influence: intoxicated(subject); rigid
  under the sun: in-existence; rigid
  under the table: secretly; rigid
  under the/a microscope: closely-examined(subject)
  up in the air: undecided(subject); rigid
  up the river: in-prison(subject); rigid
  up to scratch: good-enough(subject); rigid
  with a vengeance: intensely; rigid
  with a view to SOMETHING: intending(SOMETHING); rigid
  with a will: energetically; rigid
  with open arms: warmly; rigid
