# Italian verbs of happening, beginning, ending and causing. Model-written.
words:
  accadere: unaccusative dative locative clausal-subject di-inf-dative sem=event
  avvenire: unaccusative clausal-subject sem=event
  capitare: unaccusative dative locative clausal-subject di-inf-dative sem=event
  causare: transitive dative sem=event
  cominciare:
    - transitive obj? a-inf con-obj da-obj sem=event
    - unaccusative a-inf con-obj da-obj sem=event
  continuare:
    - transitive obj? a-inf says con-obj sem=event
    - unaccusative a-inf con-obj sem=event
  finire:
    - transitive obj? di-inf sem=event
    - unaccusative locative dative predicative con-obj per-obj di-inf sem=event
  iniziare:
    - transitive obj? a-inf con-obj da-obj sem=event
    - unaccusative a-inf con-obj da-obj sem=event
  provocare: transitive dative sem=event
  riprendere:
    - transitive obj? dative a-inf says sem=event
    - unaccusative a-inf sem=event likelihood=0.3
    - pronominal da-obj sem=event likelihood=0.3
  smettere: transitive obj? di-inf sem=event
  succedere: unaccusative dative locative clausal-subject di-inf-dative sem=event
  svolgere:
    - transitive sem=event
    - pronominal sem=event
  terminare:
    - transitive obj? di-inf sem=event
    - unaccusative con-obj in-obj sem=event
  trascorrere:
    - transitive a-inf sem=event obj=time
    - unaccusative sem=event subj=time
