# Idioms that are noun phrases or whole clauses. Meanings are model-written.
idioms:
  act of God: natural-disaster
  anything goes: all-is-permitted; rigid
  as a rule: usually
  body blow: severe-setback
  child's play: easy-task; rigid
  claim to fame: reason-for-renown
  fair game: legitimate-target; rigid
  food for thought: matter-to-consider
  free rein: full-freedom
  full marks: high-praise
  green light: permission
  heart of gold: kind-nature
  hot air: empty-talk; rigid
  kiss of life: resuscitation
  lame duck: ineffective-one
  laughing stock: object-of-ridicule
  new blood: fresh-members
  pecking order: hierarchy
  plain sailing: easy-progress; rigid
  rare bird: unusual-specimen
  rule of thumb: rough-guide
  seal of approval: endorsement
  second nature: ingrained-habit; rigid
  short shrift: curt-treatment
  sign of the times: symptom-of-era
  slippery slope: course-to-disaster
  small print: detailed-conditions
  stroke of luck: fortunate-event
  the icing on the cake: extra-benefit
  time will tell: outcome-will-emerge
  walk of life: social-background; flexible
  word of mouth: informal-telling; rigid
