# Italian verbs of dealing with people: helping, forcing, ruling and judging. Model-written.
words:
  abbandonare: transitive sem=act
  accogliere: transitive sem=act
  adottare: transitive sem=act
  aiutare:
    - transitive obj? a-inf-object in-obj sem=act
    - intransitive a-inf obj! sem=act likelihood=0.3
  approvare: transitive sem=act
  assumere: transitive obj? object-predicative che-clause sem=act
  collaborare: intransitive a-obj con-obj a-inf sem=act
  consentire:
    - transitive dative che-clause di-inf-dative sem=act
    - pronominal di-inf obj! sem=act likelihood=0.3
  contribuire: intransitive a-obj a-inf con-obj sem=act
  convincere:
    - transitive obj? di-obj che-clause a-inf-object di-inf-object sem=act
    - pronominal di-obj che-clause a-inf di-inf sem=act
  costringere: transitive a-obj a-inf-object sem=act
  difendere:
    - transitive da-obj contro-obj sem=act
    - pronominal da-obj contro-obj says sem=act
  eleggere: transitive object-predicative a-obj sem=act subj=agent
  impedire: transitive dative che-clause di-inf-dative sem=act
  impegnare:
    - pronominal a-obj in-obj per-obj a-inf sem=act
    - transitive in-obj a-inf-object sem=act
  imporre:
    - transitive dative che-clause di-inf-dative sem=act
    - pronominal su-obj dative sem=act likelihood=0.3
  incontrare:
    - transitive sem=act
    - pronominal con-obj sem=act
  intervenire: unaccusative locative su-obj says a-inf sem=act
  litigare: intransitive con-obj per-obj su-obj sem=act subj=animate
  obbligare: transitive a-obj a-inf-object sem=act
  partecipare: intransitive a-obj sem=act
  permettere:
    - transitive dative che-clause di-inf-dative sem=act
    - pronominal di-inf obj! sem=act likelihood=0.3
  proibire: transitive dative che-clause di-inf-dative sem=act
  proteggere:
    - transitive da-obj contro-obj sem=act
    - pronominal da-obj contro-obj says sem=act
  punire: transitive sem=act
  rispettare: transitive sem=act
  sposare:
    - transitive sem=act subj=agent
    - pronominal con-obj sem=act subj=animate
  tutelare: transitive sem=act
  vietare: transitive dative che-clause di-inf-dative sem=act
  vincere: transitive obj? contro-obj su-obj sem=act
  visitare: transitive sem=act
  votare: transitive obj? per-obj contro-obj su-obj sem=act subj=agent
