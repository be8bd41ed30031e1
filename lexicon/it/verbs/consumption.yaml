# Italian verbs of eating, drinking and using up. Model-written.
words:
  abbuffare:
    - pronominal di-obj sem=consumption subj=animate
    - transitive di-obj sem=consumption likelihood=0.3
  addentare: transitive obj? dative sem=consumption subj=animate obj=food
  alimentare:
    - transitive di-obj con-obj sem=consumption
    - pronominal di-obj con-obj sem=consumption
  allattare: transitive obj? sem=consumption subj=animate
  assaggiare: transitive obj? sem=consumption subj=animate obj=food
  assaporare: transitive obj? sem=consumption subj=animate obj=food
  assorbire: transitive dative in-obj sem=consumption
  banchettare: intransitive con-obj locative sem=consumption subj=animate
  bere:
    - transitive obj? dative sem=consumption subj=animate obj=drink
    - pronominal obj sem=consumption likelihood=0.1 subj=animate obj=drink
  brucare: transitive obj? locative sem=consumption
  cenare: intransitive con-obj locative sem=consumption subj=animate
  cibare:
    - transitive di-obj con-obj sem=consumption
    - pronominal di-obj con-obj sem=consumption
  consumare:
    - transitive obj? dative sem=consumption
    - pronominal sem=consumption likelihood=0.3
  corrodere: transitive dative in-obj sem=consumption
  deglutire: transitive obj? dative sem=consumption subj=animate obj=food
  degustare: transitive obj? sem=consumption subj=animate obj=food
  digerire: transitive obj? sem=consumption
  digiunare: intransitive con-obj locative sem=consumption subj=animate
  dilapidare: transitive dative in-obj sem=consumption
  dissetare:
    - transitive di-obj con-obj sem=consumption
    - pronominal di-obj con-obj sem=consumption
  dissipare: transitive dative in-obj sem=consumption
  divorare: transitive obj? dative sem=consumption subj=animate obj=food
  drogare:
    - pronominal di-obj con-obj sem=consumption subj=animate
    - transitive sem=consumption
  erodere: transitive dative in-obj sem=consumption
  esaurire:
    - transitive dative in-obj sem=consumption
    - pronominal in-obj sem=consumption
  fumare:
    - transitive obj? sem=consumption
    - pronominal obj sem=consumption likelihood=0.1 subj=agent
  gustare: transitive obj? sem=consumption subj=animate obj=food
  ingerire: transitive obj? dative sem=consumption subj=animate obj=food
  inghiottire: transitive obj? dative sem=consumption subj=animate obj=food
  ingoiare: transitive obj? dative sem=consumption subj=animate obj=food
  ingozzare:
    - pronominal di-obj sem=consumption subj=animate
    - transitive di-obj sem=consumption likelihood=0.3
  mangiare:
    - transitive obj? dative sem=consumption subj=animate obj=food
    - pronominal obj sem=consumption likelihood=0.1 subj=animate obj=food
  masticare: transitive obj? dative sem=consumption subj=animate obj=food
  mordicchiare: transitive obj? dative sem=consumption subj=animate obj=food
  nutrire:
    - transitive di-obj con-obj sem=consumption
    - pronominal di-obj con-obj sem=consumption
  pascolare: transitive obj? locative sem=consumption
  poppare: transitive obj? dative da-obj sem=consumption
  pranzare: intransitive con-obj locative sem=consumption subj=animate
  rimpinzare:
    - pronominal di-obj sem=consumption subj=animate
    - transitive di-obj sem=consumption likelihood=0.3
  rodere: transitive dative in-obj sem=consumption
  rosicchiare: transitive obj? dative sem=consumption subj=animate obj=food
  saziare:
    - transitive di-obj con-obj sem=consumption
    - pronominal di-obj con-obj sem=consumption
  scialacquare: transitive dative in-obj sem=consumption
  sfamare:
    - transitive di-obj con-obj sem=consumption
    - pronominal di-obj con-obj sem=consumption
  sgranocchiare: transitive obj? dative sem=consumption subj=animate obj=food
  sorbire: transitive sem=consumption subj=animate obj=drink
  sorseggiare: transitive sem=consumption subj=animate obj=drink
  sperperare: transitive dative in-obj sem=consumption
  sprecare: transitive dative in-obj sem=consumption
  succhiare: transitive obj? dative da-obj sem=consumption
  svezzare: transitive obj? sem=consumption subj=animate
  tracannare: transitive sem=consumption subj=animate obj=drink
  trangugiare: transitive obj? dative sem=consumption subj=animate obj=food
  ubriacare:
    - pronominal di-obj con-obj sem=consumption subj=animate
    - transitive sem=consumption
