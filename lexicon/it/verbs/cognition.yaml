# Italian verbs of thinking, knowing, judging and deciding. Model-written.
words:
  accettare: transitive obj? che-clause di-inf da-obj sem=cognition
  accorgere: pronominal di-obj che-clause question di-inf sem=cognition subj=animate
  analizzare: transitive question con-obj sem=cognition
  apprendere: transitive obj? che-clause question a-inf da-obj sem=cognition subj=animate
  aspettare:
    - transitive obj? che-clause di-inf a-inf sem=cognition
    - pronominal obj da-obj sem=cognition
    - pronominal che-clause di-inf da-obj obj! sem=cognition
  attendere:
    - transitive obj? che-clause di-inf a-inf sem=cognition
    - pronominal obj da-obj sem=cognition
    - pronominal che-clause di-inf da-obj obj! sem=cognition
  capire: transitive obj? che-clause question di-inf di-obj da-obj sem=cognition subj=agent
  comprendere: transitive obj? che-clause question di-inf sem=cognition
  concludere:
    - transitive obj? che-clause says di-inf con-obj sem=cognition
    - pronominal con-obj sem=event
  confondere:
    - transitive obj? dative con-obj sem=cognition
    - pronominal con-obj tra-obj sem=cognition
  conoscere: transitive question di-obj sem=cognition subj=agent
  considerare: transitive object-predicative che-clause question sem=cognition
  contare:
    - transitive obj? di-inf sem=cognition
    - intransitive su-obj clausal-subject che-clause sem=state
  controllare: transitive obj? dative che-clause question sem=cognition
  credere:
    - intransitive a-obj in-obj dative che-clause di-inf sem=cognition subj=agent
    - transitive object-predicative sem=cognition likelihood=0.3 subj=agent
  decidere:
    - transitive obj? che-clause question di-inf di-obj su-obj sem=cognition
    - pronominal a-inf a-obj per-obj sem=cognition likelihood=0.3 subj=agent
  dimenticare:
    - transitive obj? che-clause question di-inf sem=cognition subj=agent
    - pronominal di-obj che-clause question di-inf sem=cognition subj=agent
  distinguere:
    - transitive obj? da-obj tra-obj sem=cognition
    - pronominal da-obj per-obj sem=cognition
  esaminare: transitive question con-obj sem=cognition
  giudicare: transitive obj? object-predicative che-clause question da-obj sem=cognition subj=agent
  identificare: transitive question con-obj sem=cognition
  immaginare: transitive obj? che-clause question di-inf object-predicative sem=cognition subj=agent
  imparare: transitive obj? che-clause question a-inf da-obj sem=cognition subj=animate
  individuare: transitive question con-obj sem=cognition
  intendere:
    - transitive obj? che-clause bare-inf object-predicative per-obj sem=cognition
    - pronominal di-obj con-obj su-obj sem=cognition likelihood=0.3
  pensare:
    - intransitive a-obj di-obj che-clause question says di-inf a-inf sem=cognition subj=agent
    - transitive di-obj object-predicative sem=cognition likelihood=0.3 subj=agent
  prevedere: transitive che-clause question di-inf sem=cognition
  riconoscere:
    - transitive dative che-clause di-inf object-predicative da-obj sem=cognition
    - pronominal in-obj! sem=cognition likelihood=0.3
  ricordare:
    - transitive obj? dative che-clause question says di-inf di-inf-dative di-obj sem=cognition
    - pronominal di-obj che-clause question di-inf sem=cognition subj=agent
    - pronominal obj sem=cognition likelihood=0.3 subj=agent
  rifiutare:
    - transitive obj? dative di-inf sem=cognition
    - pronominal di-inf sem=cognition
  riflettere:
    - intransitive su-obj che-clause question says sem=cognition subj=agent
    - transitive sem=perception
    - pronominal su-obj in-obj sem=state likelihood=0.3
  risolvere:
    - transitive dative sem=cognition
    - pronominal in-obj a-inf sem=cognition likelihood=0.3
  ritenere: transitive object-predicative che-clause di-inf bare-inf sem=cognition subj=agent|information
  sapere:
    - transitive obj? che-clause question di-inf bare-inf di-obj da-obj su-obj sem=cognition subj=agent
    - intransitive di-obj! sem=perception likelihood=0.3
    - transitive object-predicative sem=cognition likelihood=0.1
  sbagliare:
    - transitive obj? dative a-inf sem=cognition
    - pronominal su-obj di-obj sem=cognition
  scegliere: transitive obj? question di-inf tra-obj object-predicative sem=cognition subj=agent
  scoprire: transitive che-clause question di-inf object-predicative sem=cognition
  scordare:
    - transitive obj? che-clause question di-inf sem=cognition subj=agent
    - pronominal di-obj che-clause question di-inf sem=cognition subj=agent
  sognare: transitive obj? che-clause di-inf di-obj sem=cognition subj=animate
  stabilire:
    - transitive che-clause question di-inf sem=cognition
    - pronominal locative sem=motion likelihood=0.3
  studiare: transitive obj? question sem=cognition subj=agent
  valutare: transitive obj? che-clause question object-predicative sem=cognition
  verificare: transitive obj? che-clause question object-predicative sem=cognition
