# Italian verbs of perceiving, and of giving off light, sound or smell. Model-written.
words:
  apparire: unaccusative dative locative predicative clausal-subject sem=perception
  ascoltare: transitive obj? bare-inf-object sem=perception subj=agent
  guardare:
    - transitive obj? dative locative question bare-inf-object a-obj sem=perception
    - pronominal da-obj! sem=perception likelihood=0.3
  notare: transitive obj? che-clause question says bare-inf-object sem=perception subj=agent
  osservare: transitive obj? che-clause question says bare-inf-object sem=perception subj=agent
  sentire:
    - transitive obj? che-clause question bare-inf-object object-predicative di-inf di-obj sem=perception subj=animate
    - pronominal predicative di-inf sem=emotion
  splendere: intransitive either-auxiliary di-obj sem=perception subj=natural-object|phenomenon|artifact|body-part|substance|place
  suonare:
    - transitive obj? dative sem=perception
    - intransitive either-auxiliary dative predicative sem=perception
  vedere:
    - transitive obj? che-clause question bare-inf-object object-predicative dative di-inf sem=perception subj=agent
    - pronominal con-obj! sem=perception likelihood=0.3
