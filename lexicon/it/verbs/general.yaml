# Italian the most general verbs: light verbs, verbs of having, and those that take an infinitive. Model-written.
words:
  avere:
    - transitive no-passive sem=state
    - transitive object-predicative no-passive sem=state likelihood=0.3 VerbForm=Fin|Inf|Part
  bisognare: impersonal che-clause bare-inf obj! sem=state
  cercare: transitive obj? dative di-inf aspectual sem=act subj=agent
  dare:
    - transitive dative a-inf-dative da-obj in-obj da-inf-dative sem=transfer subj=agent|abstract|phenomenon
    - intransitive su-obj! sem=state likelihood=0.3
    - pronominal a-obj! sem=act likelihood=0.3
    - intransitive dative di-obj! sem=act likelihood=0.1
    - transitive dative clausal-subject sem=event likelihood=0.1
    - pronominal obj da-obj di-obj sem=act likelihood=0.3
  dovere:
    - intransitive either-auxiliary bare-inf sem=state
    - transitive dative dative! sem=state likelihood=0.3
  evitare: transitive dative di-inf che-clause di-inf-dative sem=act
  fare:
    - transitive obj? dative di-obj da-obj che-clause sem=act
    - transitive causative dative sem=act likelihood=0.3
    - transitive object-predicative resultative sem=act likelihood=0.3 Naming=Yes
    - intransitive dative predicative predicative! resultative sem=state likelihood=0.2
    - intransitive dative says da-obj per-obj! sem=act likelihood=0.3
    - pronominal predicative predicative! resultative sem=change likelihood=0.3
    - impersonal predicative predicative! resultative sem=weather likelihood=0.3
    - pronominal obj sem=act likelihood=0.3
    - transitive dative clausal-subject sem=event likelihood=0.3
  lasciare:
    - transitive obj? dative locative object-predicative sem=act
    - transitive causative che-subjunctive sem=act likelihood=0.3
  mettere:
    - transitive dative placing sem=motion subj=agent|abstract|phenomenon|vehicle|place
    - pronominal locative a-inf predicative sem=motion
    - pronominal obj locative sem=motion likelihood=0.3
  osare: transitive obj? bare-inf sem=act subj=agent
  potere: intransitive either-auxiliary bare-inf sem=state
  prendere:
    - transitive dative locative da-obj per-obj sem=transfer subj=agent|abstract|phenomenon
    - intransitive a-inf obj! sem=event likelihood=0.3
    - pronominal con-obj di-obj per-obj sem=emotion likelihood=0.1
    - pronominal obj sem=act likelihood=0.1 subj=agent
  provare:
    - transitive obj? che-clause dative di-inf sem=act
    - intransitive a-inf-climbing obj! sem=act subj=agent
  rendere:
    - transitive dative resultative extraposing predicative! sem=change Naming=Yes
    - transitive dative dative! sem=transfer likelihood=0.3 subj=agent|abstract|phenomenon
    - intransitive cognate-object obj? sem=transfer likelihood=0.1
    - pronominal predicative predicative! resultative sem=change likelihood=0.3
    - pronominal obj di-obj che-object sem=cognition likelihood=0.3
  rischiare: transitive obj? di-inf che-clause sem=act
  riuscire:
    - unaccusative in-obj a-obj a-inf-climbing sem=act
    - unaccusative dative predicative clausal-subject di-inf-dative sem=event likelihood=0.3
  solere: intransitive either-auxiliary bare-inf obj! sem=state
  stare:
    - unaccusative locative dative predicative a-obj per-obj con-obj a-inf-climbing sem=state upos=VERB|AUX
    - unaccusative dative clausal-subject sem=state likelihood=0.1
    - pronominal locative predicative sem=state likelihood=0.1
  tenere:
    - transitive dative locative object-predicative sem=state
    - intransitive a-obj che-clause a-inf per-obj sem=emotion likelihood=0.3
    - pronominal locative predicative a-obj sem=state likelihood=0.3
    - pronominal obj sem=act likelihood=0.3
    - intransitive predicative! che-clause obj! sem=cognition likelihood=0.1
  tentare: transitive obj? di-inf a-inf-object sem=act
  trattare:
    - transitive obj? di-obj con-obj da-obj object-predicative sem=act
    - pronominal di-obj! sem=state
    - pronominal di-inf obj! sem=state likelihood=0.3
  trovare:
    - transitive dative locative che-clause extraposing sem=perception Telic=Yes
    - pronominal locative predicative a-inf sem=state
  usare:
    - transitive dative object-predicative sem=act subj=agent
    - intransitive bare-inf obj! sem=act likelihood=0.1
  volere:
    - transitive obj? bare-inf da-obj object-predicative dative che-subjunctive sem=emotion subj=agent
    - unaccusative bare-inf obj! sem=emotion likelihood=0.3 subj=agent
    - unaccusative locative! dative clausal-subject sem=state likelihood=0.3
