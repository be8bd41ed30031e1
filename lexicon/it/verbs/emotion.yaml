# Italian verbs of feeling and of causing feelings. Model-written.
words:
  amare: transitive obj? bare-inf che-clause sem=emotion subj=agent
  apprezzare: transitive obj? che-clause sem=emotion subj=agent
  arrabbiare: pronominal con-obj per-obj sem=emotion subj=animate
  desiderare: transitive obj? bare-inf che-clause di-inf sem=emotion subj=agent
  dispiacere:
    - unaccusative dative clausal-subject di-obj per-obj sem=emotion
    - impersonal di-inf-dative sem=emotion likelihood=0.3
    - pronominal di-obj per-obj che-clause di-inf sem=emotion likelihood=0.1
  godere:
    - intransitive di-obj a-inf sem=emotion
    - transitive sem=emotion
    - pronominal obj sem=emotion likelihood=0.3
  importare:
    - unaccusative dative di-obj clausal-subject sem=emotion
    - transitive da-obj sem=transfer
  interessare:
    - transitive obj? clausal-subject sem=emotion
    - intransitive either-auxiliary dative clausal-subject sem=emotion
    - pronominal a-obj di-obj sem=emotion
  odiare: transitive obj? bare-inf che-clause sem=emotion subj=agent
  piacere: unaccusative dative clausal-subject sem=emotion
  piangere:
    - intransitive di-obj per-obj sem=emotion subj=animate
    - transitive sem=emotion likelihood=0.3 subj=animate
  preferire:
    - transitive a-obj dative bare-inf che-clause object-predicative sem=emotion subj=agent
    - intransitive sem=emotion likelihood=0.1 subj=agent
  preoccupare:
    - pronominal di-obj per-obj che-clause di-inf sem=emotion subj=agent
    - transitive obj? clausal-subject sem=emotion
  ridere: intransitive di-obj dative sem=emotion subj=animate
  soffrire: transitive obj? di-obj per-obj a-inf sem=emotion subj=animate
  sopportare: transitive obj? che-clause di-inf bare-inf sem=emotion
  sorprendere:
    - transitive obj? clausal-subject sem=emotion
    - pronominal di-obj per-obj che-clause di-inf sem=emotion subj=animate
  sorridere: intransitive dative di-obj says sem=emotion
  spaventare:
    - transitive obj? clausal-subject sem=emotion obj=animate
    - pronominal di-obj per-obj sem=emotion subj=animate
  sperare: transitive obj? che-clause di-inf in-obj sem=emotion subj=agent
  stupire:
    - transitive obj? clausal-subject sem=emotion
    - pronominal di-obj per-obj che-clause di-inf sem=emotion subj=animate
  temere: transitive obj? che-clause di-inf per-obj sem=emotion subj=agent
