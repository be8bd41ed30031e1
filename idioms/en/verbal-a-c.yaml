# Idioms headed by a verb, a to c. Meanings are model-written.
idioms:
  add insult to injury: worsen-offence(subject)
  back to the drawing board: starting-afresh(subject); rigid
  bear fruit: yield-results(subject)
  bear in mind: remember(subject)
  bear SOMETHING in mind: remember(subject, SOMETHING)
  beg the question: invite-or-assume-issue(subject); flexible
  break even: cover-costs(subject)
  break new ground: innovate(subject); flexible
  break ranks/rank: dissent-from-group(subject); no-passive
  break SOMEONE'S heart: sadden-deeply(subject, SOMEONE); flexible
  break the bank: cost-too-much(subject)
  bring up the rear: come-last(subject)
  buy time: gain-delay(subject)
  call it a day: stop-working(subject); no-passive; rigid
  call the shots: be-in-charge(subject)
  call the tune: be-in-charge(subject)
  carry the can: take-blame(subject)
  catch a cold: suffer-setback(subject); no-passive
  catch fire: ignite(subject); no-passive
  catch SOMEONE'S eye: attract-attention-of(subject, SOMEONE)
  change hands: get-new-owner(subject); no-passive; rigid
  come clean: confess(subject)
  come full circle: return-to-start(subject)
  come of age: reach-maturity(subject)
  come to a head: reach-crisis(subject)
  come to grief: meet-disaster(subject)
  come to grips with SOMETHING: begin-to-master(subject, SOMETHING)
  come to mind: be-thought-of(subject); rigid
  come to terms with SOMETHING: accept(subject, SOMETHING); no-passive
  come unstuck: fail(subject)
  cross swords: argue(subject); no-passive
  cross swords with SOMEONE: argue(subject, SOMEONE); no-passive
  cut corners: skimp(subject); flexible
