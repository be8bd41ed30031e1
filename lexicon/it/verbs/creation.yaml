# Italian verbs of making and performing. Model-written.
words:
  basare:
    - transitive su-obj sem=creation
    - pronominal su-obj! sem=state
  cantare: transitive obj? dative says sem=creation subj=agent
  comporre:
    - transitive obj? sem=creation
    - pronominal di-obj! sem=state
  costruire: transitive obj? dative sem=creation
  creare: transitive obj? dative sem=creation
  cucinare: transitive obj? dative sem=creation subj=human obj=food
  fondare:
    - transitive su-obj sem=creation
    - pronominal su-obj! sem=state
  formare:
    - transitive sem=creation
    - pronominal sem=creation
  generare: transitive obj? dative sem=creation
  organizzare:
    - transitive dative sem=creation
    - pronominal sem=creation likelihood=0.3
  preparare:
    - transitive dative a-obj per-obj a-inf-object sem=creation
    - pronominal a-obj per-obj a-inf sem=creation
  produrre: transitive obj? dative sem=creation
  realizzare: transitive obj? dative sem=creation
  recitare: transitive obj? dative says sem=creation subj=agent
