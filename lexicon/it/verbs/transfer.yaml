# Italian verbs of giving, getting and trading. Model-written.
words:
  acquistare: transitive obj? dative da-obj sem=transfer subj=agent
  affidare:
    - transitive dative sem=transfer
    - pronominal a-obj dative sem=transfer likelihood=0.3
  assegnare: transitive dative sem=transfer
  attribuire: transitive dative sem=transfer
  comprare: transitive obj? dative da-obj sem=transfer subj=agent
  concedere: transitive dative che-clause di-inf-dative sem=transfer
  condividere: transitive con-obj sem=transfer
  conquistare: transitive sem=transfer
  consegnare: transitive dative sem=transfer
  dedicare:
    - transitive dative a-obj sem=transfer
    - pronominal a-obj dative a-inf sem=transfer
  dividere:
    - transitive obj? da-obj in-obj tra-obj con-obj sem=transfer
    - pronominal da-obj in-obj tra-obj su-obj sem=transfer
  donare: transitive dative sem=transfer
  fornire: transitive dative sem=transfer
  guadagnare: transitive obj? dative da-obj su-obj sem=transfer
  investire: transitive obj? in-obj su-obj di-obj sem=transfer
  offrire:
    - transitive obj? dative di-inf di-inf-dative sem=transfer
    - pronominal di-inf predicative sem=transfer likelihood=0.3
  ottenere: transitive obj? da-obj che-clause di-inf sem=transfer
  pagare: transitive obj? dative per-obj sem=transfer
  perdere:
    - transitive obj? dative contro-obj con-obj sem=transfer
    - pronominal locative sem=transfer likelihood=0.3
  raccogliere: transitive obj? da-obj sem=transfer
  regalare: transitive dative sem=transfer
  restituire: transitive dative sem=transfer
  ricevere: transitive obj? da-obj che-clause di-inf sem=transfer
  risparmiare: transitive obj? dative da-obj su-obj sem=transfer
  rubare: transitive obj? dative da-obj sem=transfer subj=agent
  separare:
    - transitive obj? da-obj in-obj tra-obj con-obj sem=transfer
    - pronominal da-obj in-obj tra-obj su-obj sem=transfer
  spendere: transitive obj? in-obj per-obj sem=transfer subj=agent obj=money|time|quantity|attribute
  vendere: transitive obj? dative sem=transfer subj=agent
