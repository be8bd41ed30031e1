# Italian verbs of touching, handling, hitting and fighting. Model-written.
words:
  ammazzare: transitive obj? dative sem=contact obj=animate
  attaccare:
    - transitive obj? dative locative a-obj sem=contact
    - pronominal a-obj dative sem=contact likelihood=0.3
  battere:
    - transitive obj? dative locative sem=contact
    - pronominal per-obj contro-obj con-obj sem=contact likelihood=0.3
  colpire: transitive obj? dative clausal-subject sem=contact
  combattere: transitive obj? contro-obj con-obj per-obj sem=contact
  sparare:
    - intransitive dative contro-obj su-obj sem=contact subj=agent
    - transitive dative contro-obj sem=contact likelihood=0.3 subj=agent
  tagliare: transitive obj? dative in-obj da-obj di-obj sem=contact
  toccare:
    - transitive obj? dative sem=contact
    - unaccusative dative clausal-subject di-inf-dative sem=event
  uccidere: transitive obj? dative sem=contact obj=animate
