# Italian verbs of being, staying and standing in a relation. Model-written.
words:
  abitare:
    - intransitive locative con-obj sem=state subj=animate
    - transitive sem=state likelihood=0.3 subj=animate
  appartenere: intransitive either-auxiliary dative a-obj sem=state
  bastare: unaccusative dative a-obj clausal-subject a-inf per-obj sem=state
  caratterizzare: transitive sem=state
  consistere: unaccusative in-obj di-obj sem=state
  contenere: transitive sem=state
  convenire:
    - unaccusative dative clausal-subject sem=state
    - intransitive either-auxiliary su-obj che-clause di-inf con-obj sem=communication likelihood=0.3
  corrispondere:
    - intransitive a-obj dative con-obj sem=state
    - transitive dative sem=transfer likelihood=0.3
  costare: unaccusative measure dative clausal-subject predicative sem=state
  costituire: transitive object-predicative sem=state
  derivare:
    - unaccusative da-obj dative clausal-subject sem=state
    - transitive da-obj sem=state likelihood=0.1
  dipendere:
    - unaccusative da-obj! clausal-subject sem=state
    - unaccusative sem=state likelihood=0.3
  durare: unaccusative measure dative sem=state
  esistere: unaccusative sem=state
  includere: transitive sem=state
  mancare:
    - unaccusative dative a-obj clausal-subject sem=state
    - intransitive di-obj di-inf sem=state likelihood=0.3
    - transitive sem=state likelihood=0.1
  mantenere:
    - transitive object-predicative dative sem=state
    - pronominal predicative sem=state likelihood=0.3
  meritare: transitive obj? di-inf che-clause bare-inf sem=state
  occorrere: unaccusative dative clausal-subject sem=state
  occupare:
    - transitive dative sem=state
    - pronominal di-obj! sem=act
    - pronominal di-inf obj! sem=act likelihood=0.3
  parere:
    - unaccusative dative predicative bare-inf sem=state
    - unaccusative dative clausal-subject predicative sem=state
    - impersonal di-inf-dative sem=state likelihood=0.3
  possedere: transitive sem=state
  rappresentare: transitive object-predicative sem=state
  restare:
    - unaccusative locative dative predicative a-inf da-obj sem=state
    - unaccusative dative clausal-subject sem=state likelihood=0.3
  riguardare: transitive sem=state
  rimanere:
    - unaccusative locative dative predicative a-inf da-obj sem=state
    - unaccusative dative clausal-subject sem=state likelihood=0.3
  risultare:
    - unaccusative dative predicative da-obj bare-inf sem=state
    - unaccusative dative clausal-subject predicative sem=state likelihood=0.3
  sembrare:
    - unaccusative dative predicative bare-inf sem=state
    - unaccusative dative clausal-subject predicative sem=state
    - impersonal di-inf-dative sem=state likelihood=0.3
  servire:
    - unaccusative dative a-obj clausal-subject a-inf da-obj per-obj sem=state
    - transitive obj? dative sem=act
    - pronominal di-obj! sem=act likelihood=0.3
  significare: transitive dative che-clause bare-inf sem=state
  valere:
    - unaccusative measure dative per-obj clausal-subject sem=state
    - transitive dative sem=state likelihood=0.3
  vivere:
    - intransitive either-auxiliary locative di-obj con-obj predicative sem=state
    - transitive sem=state likelihood=0.3
