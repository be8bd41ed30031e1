# Adjectives that govern a preposition. Model-written.
words:
  absent: adjective from-obj
  accessible: adjective to-obj
  accountable: adjective for-obj
  accustomed: adjective to-obj
  active: adjective in-obj
  addicted: adjective to-obj
  adept: adjective at-obj
  adjacent: adjective to-obj
  akin: adjective to-obj
  allergic: adjective to-obj
  applicable: adjective to-obj
  attentive: adjective to-obj
  beneficial: adjective to-obj
  bored: adjective with-obj likelihood=0.3
  capable: adjective of-obj
  characteristic: adjective of-obj
  close: adjective to-obj
  committed: adjective to-obj likelihood=0.3
  comparable: adjective to-obj
  compatible: adjective with-obj
  confused: adjective about-obj likelihood=0.3
  consistent: adjective with-obj
  contrary: adjective to-obj
  crowded: adjective with-obj likelihood=0.3
  dedicated: adjective to-obj likelihood=0.3
  dependent: adjective on-obj
  devoid: adjective of-obj
  devoted: adjective to-obj likelihood=0.3
  different: adjective from-obj
  dissatisfied: adjective with-obj
  distinct: adjective from-obj
  done: adjective with-obj
  enthusiastic: adjective about-obj
  envious: adjective of-obj
  equal: adjective to-obj
  equivalent: adjective to-obj
  exempt: adjective from-obj
  experienced: adjective in-obj likelihood=0.3
  faithful: adjective to-obj
  familiar: adjective to-obj with-obj
  famous: adjective for-obj
  far: adjective from-obj
  finished: adjective with-obj likelihood=0.3
  fluent: adjective in-obj
  fond: adjective of-obj
  friendly: adjective to-obj with-obj
  frightened: adjective of-obj likelihood=0.3
  full: adjective of-obj
  furious: adjective with-obj
  guilty: adjective of-obj
  harmful: adjective to-obj
  honest: adjective with-obj about-obj
  hostile: adjective to-obj
  hungry: adjective for-obj
  ideal: adjective for-obj
  identical: adjective to-obj
  ignorant: adjective of-obj
  immune: adjective to-obj
  impressed: adjective with-obj likelihood=0.3
  incapable: adjective of-obj
  inconsistent: adjective with-obj
  independent: adjective of-obj from-obj
  indicative: adjective of-obj
  indifferent: adjective to-obj
  inferior: adjective to-obj
  innocent: adjective of-obj
  intent: adjective on-obj
  involved: adjective postnominal with-obj in-obj likelihood=0.3
  jealous: adjective of-obj
  knowledgeable: adjective about-obj
  known: adjective to-obj
  loyal: adjective to-obj
  mad: adjective about-obj at-obj
  married: adjective to-obj likelihood=0.3
  mean: adjective to-obj likelihood=0.1
  mindful: adjective of-obj
  missing: adjective from-obj
  native: adjective to-obj
  near: adjective to-obj
  nervous: adjective about-obj
  new: adjective to-obj
  notorious: adjective for-obj
  obsessed: adjective with-obj
  open: adjective to-obj
  opposed: adjective to-obj likelihood=0.3
  opposite: adjective to-obj
  parallel: adjective to-obj
  passionate: adjective about-obj
  patient: adjective with-obj
  perfect: adjective for-obj
  popular: adjective with-obj
  present: adjective postnominal in-obj
  prior: adjective to-obj
  prone: adjective to-obj
  related: adjective to-obj likelihood=0.3
  reliant: adjective on-obj
  reminiscent: adjective of-obj
  renowned: adjective for-obj
  representative: adjective of-obj
  responsible: adjective postnominal for-obj
  responsive: adjective to-obj
  rich: adjective in-obj
  rid: adjective predicative-only of-obj
  sensitive: adjective to-obj
  separate: adjective from-obj
  serious: adjective about-obj
  short: adjective dimension of-obj
  sick: adjective of-obj
  similar: adjective to-obj
  skeptical: adjective of-obj about-obj
  skilled: adjective at-obj
  stuck: adjective with-obj likelihood=0.3
  subject: adjective to-obj likelihood=0.1
  subsequent: adjective to-obj
  successful: adjective in-obj
  suitable: adjective for-obj
  superior: adjective to-obj
  supportive: adjective of-obj
  susceptible: adjective to-obj
  terrified: adjective of-obj likelihood=0.3
  tired: adjective of-obj likelihood=0.3
  uncomfortable: adjective with-obj
  unfamiliar: adjective with-obj
  unhappy: adjective with-obj about-obj
  unique: adjective to-obj
  unrelated: adjective to-obj
  used: adjective to-obj likelihood=0.3
  visible: adjective to-obj
  vulnerable: adjective to-obj
  wary: adjective of-obj
  worthy: adjective of-obj
