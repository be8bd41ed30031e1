# Idioms that open with a preposition or an adverb of place. Meanings are model-written.
idioms:
  above par: better-than-standard(subject); rigid
  across the board: affecting-all; rigid
  against the grain: contrary-to-inclination(subject)
  around the clock: continuously; rigid
  as a rule: usually
  at a canter: easily; rigid
  at a loose end: idle(subject); rigid
  at a snail's pace: very-slowly
  at a stretch: continuously-or-barely; rigid
  at cross purposes: misunderstanding-each-other(subject); rigid
  at death's door: nearly-dead(subject); rigid
  at loggerheads: in-dispute(subject); rigid
  at ONE'S wits' end: desperate(subject); rigid; prior 0.99
  at sea: confused(subject); rigid
  at SOMEONE'S fingertips: readily-available-to(subject, SOMEONE)
  at the/a crossroads: facing-decision(subject)
  at/in a pinch: if-necessary; rigid
  behind bars: imprisoned(subject)
  behind closed doors: privately
  behind SOMEONE'S back: unknown-to(SOMEONE)
  behind the curve: lagging(subject); rigid
  behind the eight ball: disadvantaged(subject); rigid
  behind the scenes: out-of-public-view
  below par: substandard(subject); rigid
  below the belt: unfair(subject); rigid
  beside myself/yourself/himself/herself/oneself/ourselves/themselves: distraught(subject); fixed
  beyond the pale: unacceptable(subject); rigid
  by dint of SOMETHING: by-means-of(SOMETHING); rigid
  by the book: according-to-rules; rigid
  by the seat of ONE'S pants: by-instinct; rigid
  by the skin of ONE'S teeth: narrowly; rigid; prior 0.99
  by/through the back door: by-underhand-means
  down the drain: wasted(subject); rigid
  down the road: in-future; rigid
  down the tubes/tube: ruined(subject); rigid
  down to the wire: until-last-moment; rigid
  for a song: cheaply; rigid
  from the horse's mouth: from-original-source; rigid
  in a fog: confused(subject)
  in a nutshell: briefly; rigid
  in a pickle: in-difficulty(subject); rigid; prior 0.97
  in a rut: stuck-in-routine(subject)
  in bed with SOMEONE: colluding-with(subject, SOMEONE); rigid
  in broad daylight: openly-by-day; rigid
  in business: ready-to-operate(subject); rigid
  in cold blood: ruthlessly; rigid
  in Dutch: in-trouble(subject); rigid
  in full swing: at-peak-activity(subject); rigid
  in hot water: in-trouble(subject)
  in light of SOMETHING: considering(SOMETHING); rigid
  in living memory: as-far-as-anyone-recalls; rigid
  in over ONE'S head: overwhelmed(subject); rigid; prior 0.95
  in SOMEONE'S blood: innate-to(subject, SOMEONE)
  in SOMEONE'S pocket: controlled-by(subject, SOMEONE)
  in stitches: laughing-helplessly(subject); rigid
  in tandem: together; rigid
  in the bag: assured(subject); rigid
  in the black: solvent(subject); rigid
  in the buff: naked(subject); rigid
  in the can: completed(subject); rigid
  in the clear: free-of-suspicion(subject); rigid
  in the club: pregnant(subject); rigid
  in the dark: uninformed(subject); rigid; prior 0.3; literal night light room see glow; cues about keep leave
  in the dock: on-trial(subject); rigid
  in the doghouse: in-disgrace(subject); rigid
  in the driver's seat: in-control(subject)
  in the driving seat: in-control(subject)
  in the family way: pregnant(subject); rigid
  in the fast lane: living-intensely; rigid
  in the final/last analysis: ultimately; rigid
  in the flesh: in-person; rigid
  in the hole: in-debt(subject); rigid
  in the light of SOMETHING: considering(SOMETHING); rigid
  in the limelight: receiving-attention(subject); prior 0.98
  in the long run: eventually
  in the long term: eventually
  in the longer run: eventually
  in the longer term: eventually
  in the loop: kept-informed(subject)
  in the offing: imminent(subject); rigid
  in the pink: healthy(subject); rigid
  in the pipeline: being-prepared(subject)
  in the raw: unrefined-or-naked; rigid
  in the red: in-debt(subject); rigid
  in the running: having-chance(subject); rigid
  in the saddle: in-control(subject)
  in the same boat: sharing-plight(subject); rigid; prior 0.9; literal row sail river
  in the same breath: together-in-speech
  in the short run: for-now
  in the soup: in-trouble(subject); rigid
  in the sticks: in-remote-country; rigid
  in the swim: involved-in-events(subject); rigid
  in the works: being-prepared(subject); rigid
  into thin air: without-trace; rigid
  off ONE'S rocker: crazy(subject); rigid
  off the beaten track/path: remote(subject); rigid
  off the cuff: impromptu; rigid
  off the hook: freed-from-blame(subject); rigid
  off the mark: inaccurate(subject); rigid
  off the record: unofficially; rigid
  off the shelf: ready-made(subject); rigid
  off the top of ONE'S head: without-preparation; rigid
  off the wall: eccentric(subject); rigid
  on a full stomach: just-after-eating; rigid
  on a roll: succeeding-repeatedly(subject)
  on a shoestring: on-little-money
  on a silver platter: without-effort; rigid
  on board: involved(subject); rigid
  on edge: nervous(subject); rigid
  on ice: postponed(subject); rigid
  on ONE'S high horse: self-righteous(subject); rigid
  on ONE'S last legs: nearly-finished(subject); rigid; prior 0.98
  on paper: in-theory; rigid
  on SOMEONE'S mind: preoccupying(subject, SOMEONE)
  on SOMEONE'S toes: alert(SOMEONE)
  on the back burner: postponed(subject)
  on the back of SOMETHING: as-result-of(SOMETHING); rigid
  on the ball: alert(subject); rigid
  on the blink: malfunctioning(subject); rigid
  on the button: exactly; rigid
  on the cards: likely(subject); rigid
  on the carpet: reprimanded(subject); rigid
  on the cuff: on-credit; rigid
  on the dot: punctually; rigid
  on the fence: undecided(subject); rigid; prior 0.55; literal bird cat garden paint
  on the fiddle: cheating(subject); rigid
  on the fly: while-under-way; rigid
  on the game: working-as-prostitute(subject); rigid
  on the hoof: while-moving; rigid
  on the hop: unprepared(subject); rigid
  on the horn: telephoning(subject); rigid
  on the horns of a dilemma: facing-bad-choices(subject); rigid
  on the house: free-of-charge(subject); rigid
  on the knocker: selling-door-to-door(subject); rigid
  on the level: honest(subject); rigid
  on the make: seeking-gain(subject); rigid
  on the mend: recovering(subject); rigid
  on the money: exactly-right(subject); rigid
  on the nod: without-debate; rigid
  on the nose: exactly; rigid
  on the pull: seeking-partner(subject); rigid
  on the rebound: after-failed-romance; rigid
  on the rocks: failing(subject); rigid
  on the ropes: near-defeat(subject); rigid
  on the run: fleeing(subject); rigid
  on the same page: in-agreement(subject); rigid
  on the same wavelength: thinking-alike(subject); rigid
  on the shelf: left-unwanted(subject); rigid
  on the side of the angels: morally-right(subject); rigid
  on the skids: declining(subject); rigid
  on the square: honest(subject); rigid
  on the stump: campaigning(subject); rigid
  on the take: accepting-bribes(subject); rigid
  on the tip of SOMEONE'S tongue: almost-recalled-by(subject, SOMEONE); rigid; prior 0.93
  on the trot: consecutively; rigid
  on the wagon: teetotal(subject); rigid
  on the warpath: angry(subject); rigid
  on thin ice: at-risk(subject)
  on top of the world: elated(subject); rigid
  on/at the double: quickly; rigid
  out of line: behaving-improperly(subject); rigid
  out of ONE'S depth: unequal-to-task(subject); prior 0.88; literal swim pool water
  out of ONE'S mind: crazy(subject); rigid
  out of order: unacceptable-or-broken(subject); rigid
  out of pocket: short-of-money(subject); rigid
  out of sight: hidden-or-superb(subject); rigid
  out of sorts: unwell(subject); rigid
  out of the blue: unexpectedly; rigid
  out of the box: ready-or-unconventional(subject); rigid
  out of the loop: uninformed(subject); rigid
  out of the picture: no-longer-involved(subject); rigid
  out of the question: impossible(subject); rigid
  out of the running: without-chance(subject); rigid
  out of the wood: past-danger(subject); rigid
  out of the woods: past-danger(subject); rigid
  out of thin air: from-nothing; rigid
  out of this world: wonderful(subject); rigid
  out on a limb: isolated-and-exposed(subject); rigid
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
  under a cloud: suspected(subject)
  under fire: criticised(subject)
  under SOMEONE'S belt: achieved-by(subject, SOMEONE)
  under SOMEONE'S nose: in-plain-view-of(SOMEONE); rigid; prior 0.8; literal moustache smell wave
  under SOMEONE'S thumb: dominated-by(subject, SOMEONE); rigid; prior 0.93
  under the gun: pressured(subject); rigid
  under the influence: intoxicated(subject); rigid
  under the rose: secretly; rigid
  under the sun: in-existence; rigid
  under the table: secretly; rigid
  under the weather: unwell(subject); rigid
  under the wire: just-in-time; rigid
  under the/a microscope: closely-examined(subject)
  up a gum tree: in-difficulty(subject); rigid
  up a tree: in-difficulty(subject); rigid
  up in the air: undecided(subject); rigid
  up ONE'S sleeve: in-reserve; rigid; prior 0.8; literal handkerchief arm
  up SOMEONE'S street/alley: well-suited-to(subject, SOMEONE)
  up the river: in-prison(subject); rigid
  up the spout: ruined-or-pregnant(subject); rigid
  up to par: good-enough(subject); rigid
  up to scratch: good-enough(subject); rigid
  up to speed: fully-informed(subject); rigid
  up to the hilt: fully; rigid
  with a vengeance: intensely; rigid
  with a view to SOMETHING: intending(SOMETHING); rigid
  with a will: energetically; rigid
  with open arms: warmly; rigid
  within an ace of SOMETHING: very-near(SOMETHING); rigid
  within living memory: as-far-as-anyone-recalls; rigid
