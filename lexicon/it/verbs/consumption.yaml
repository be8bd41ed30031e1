# Italian verbs of eating, drinking and using up. Model-written.
words:
  abbuffare:
    - pronominal di-obj sem=consumption subj=animate
    - transitive di-obj sem=consumption likelihood=0.3 subj=agent|abstract|phenomenon
  addentare: transitive dative sem=consumption subj=animate obj=food
  alimentare:
    - transitive di-obj con-obj sem=consumption subj=agent|abstract|phenomenon
    - pronominal di-obj con-obj sem=consumption
  allattare: transitive obj? sem=consumption subj=animate
  assaggiare: transitive obj? sem=consumption subj=animate obj=food
  assaporare: transitive sem=consumption subj=animate obj=food
  assorbire: transitive dative in-obj sem=consumption subj=agent|abstract|phenomenon
  banchettare: intransitive con-obj locative sem=consumption subj=animate
  bere:
    - transitive obj? dative sem=consumption subj=animate obj=drink
    - pronominal obj sem=consumption likelihood=0.1 subj=animate obj=drink
  brucare: transitive obj? locative sem=consumption subj=agent|abstract|phenomenon
  cenare: intransitive con-obj locative sem=consumption subj=animate
  cibare:
    - transitive di-obj con-obj sem=consumption subj=agent|abstract|phenomenon
    - pronominal di-obj! con-obj sem=consumption
  consumare:
    - transitive obj? dative sem=consumption subj=agent|abstract|phenomenon
    - pronominal sem=consumption likelihood=0.3
  corrodere: transitive dative in-obj sem=consumption subj=agent|abstract|phenomenon
  deglutire: transitive obj? dative sem=consumption subj=animate obj=food
  degustare: transitive obj? sem=consumption subj=animate obj=food
  digerire: transitive obj? sem=consumption subj=agent|abstract|phenomenon
  digiunare: intransitive con-obj locative sem=consumption subj=animate
  dilapidare: transitive dative in-obj sem=consumption subj=agent|abstract|phenomenon
  dissetare:
    - transitive di-obj con-obj sem=consumption subj=agent|abstract|phenomenon
    - pronominal di-obj con-obj sem=consumption
  dissipare: transitive dative in-obj sem=consumption subj=agent|abstract|phenomenon
  divorare: transitive dative sem=consumption subj=animate obj=food
  drogare:
    - pronominal di-obj con-obj sem=consumption subj=animate
    - transitive sem=consumption subj=agent|abstract|phenomenon
  erodere: transitive dative in-obj sem=consumption subj=agent|abstract|phenomenon
  esaurire:
    - transitive dative in-obj sem=consumption subj=agent|abstract|phenomenon Telic=Yes
    - pronominal in-obj sem=consumption Telic=Yes
  fumare:
    - transitive obj? sem=consumption subj=agent|abstract|phenomenon obj=inanimate
    - pronominal obj sem=consumption likelihood=0.1 subj=agent
  gustare: transitive obj? sem=consumption subj=animate obj=food
  ingerire: transitive dative sem=consumption subj=animate obj=food
  inghiottire: transitive obj? dative sem=consumption subj=animate obj=food
  ingoiare: transitive obj? dative sem=consumption subj=animate obj=food
  ingozzare:
    - pronominal di-obj sem=consumption subj=animate
    - transitive di-obj sem=consumption likelihood=0.3 subj=agent|abstract|phenomenon
  mangiare:
    - transitive obj? dative sem=consumption subj=animate obj=food|plant|animal
    - pronominal obj sem=consumption likelihood=0.1 subj=animate obj=food|plant|animal
  masticare: transitive obj? dative sem=consumption subj=animate obj=food
  mordicchiare: transitive obj? dative sem=consumption subj=animate obj=food
  nutrire:
    - transitive di-obj con-obj sem=consumption subj=agent|abstract|phenomenon
    - pronominal di-obj con-obj sem=consumption
  pascolare: transitive obj? locative sem=consumption subj=agent|abstract|phenomenon
  poppare: transitive obj? dative da-obj sem=consumption subj=agent|abstract|phenomenon
  pranzare: intransitive con-obj locative sem=consumption subj=animate
  rimpinzare:
    - pronominal di-obj sem=consumption subj=animate
    - transitive di-obj sem=consumption likelihood=0.3 subj=agent|abstract|phenomenon
  rodere: transitive dative in-obj sem=consumption subj=agent|abstract|phenomenon
  rosicchiare: transitive obj? dative sem=consumption subj=animate obj=food
  saziare:
    - transitive di-obj con-obj sem=consumption subj=agent|abstract|phenomenon
    - pronominal di-obj con-obj sem=consumption
  scialacquare: transitive dative in-obj sem=consumption subj=agent|abstract|phenomenon
  sfamare:
    - transitive di-obj con-obj sem=consumption subj=agent|abstract|phenomenon
    - pronominal di-obj con-obj sem=consumption
  sgranocchiare: transitive dative sem=consumption subj=animate obj=food
  sorbire: transitive sem=consumption subj=animate obj=drink
  sorseggiare: transitive sem=consumption subj=animate obj=drink
  sperperare: transitive dative in-obj sem=consumption subj=agent|abstract|phenomenon
  sprecare: transitive dative in-obj sem=consumption subj=agent|abstract|phenomenon
  succhiare: transitive obj? dative da-obj sem=consumption subj=agent|abstract|phenomenon
  svezzare: transitive sem=consumption subj=animate
  tracannare: transitive sem=consumption subj=animate obj=drink
  trangugiare: transitive dative sem=consumption subj=animate obj=food
  ubriacare:
    - pronominal di-obj con-obj sem=consumption subj=animate
    - transitive sem=consumption subj=agent|abstract|phenomenon
