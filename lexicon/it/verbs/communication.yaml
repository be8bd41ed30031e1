# Italian verbs of saying, asking, writing and showing. Model-written.
words:
  accusare: transitive obj? di-obj di-inf-object says sem=communication
  affermare:
    - transitive che-clause says di-inf sem=communication subj=agent|information
    - pronominal predicative sem=change likelihood=0.3
  aggiungere:
    - transitive dative a-obj che-clause says di-inf sem=communication
    - pronominal a-obj dative sem=change likelihood=0.3
  ammettere: transitive che-clause says di-inf a-obj a-inf-object locative sem=communication
  annunciare: transitive obj? dative che-clause question says di-inf con-obj sem=communication
  assicurare:
    - transitive obj? dative che-clause says di-inf contro-obj sem=communication
    - pronominal che-clause di-inf di-obj sem=communication likelihood=0.3
  avvertire:
    - transitive obj? di-obj su-obj che-clause says di-inf-object sem=communication
    - pronominal di-obj su-obj question sem=communication likelihood=0.3
  avvisare:
    - transitive obj? di-obj su-obj che-clause says di-inf-object sem=communication
    - pronominal di-obj su-obj question sem=communication likelihood=0.3
  chiamare:
    - transitive obj? object-predicative a-inf-object a-obj sem=communication
    - pronominal predicative predicative! sem=state
  chiedere:
    - transitive obj? dative che-clause question says di-inf di-inf-dative di-obj sem=communication subj=agent|information
    - pronominal question says obj! sem=cognition
  citare: transitive object-predicative sem=communication
  commentare: transitive obj? che-clause says su-obj sem=communication
  comunicare: transitive obj? dative che-clause question says di-inf con-obj sem=communication
  confermare: transitive obj? dative che-clause question says di-inf con-obj sem=communication
  consigliare: transitive dative che-clause question says di-inf-dative sem=communication
  definire: transitive object-predicative question sem=communication
  descrivere: transitive dative question object-predicative sem=communication
  dichiarare:
    - transitive dative che-clause says di-inf object-predicative sem=communication subj=agent|information
    - pronominal predicative sem=communication likelihood=0.3
  dimostrare:
    - transitive dative che-clause question di-inf says object-predicative sem=communication
    - pronominal predicative predicative! dative sem=state likelihood=0.3
  dire:
    - transitive obj? dative che-clause question says di-inf di-inf-dative di-obj su-obj sem=communication subj=agent|information
    - transitive object-predicative sem=communication likelihood=0.3
    - pronominal predicative predicative! sem=communication likelihood=0.3
  discutere: transitive obj? di-obj su-obj con-obj question sem=communication subj=agent
  domandare:
    - transitive obj? dative che-clause question says di-inf di-inf-dative di-obj sem=communication subj=agent|information
    - pronominal question says obj! sem=cognition
  esprimere:
    - transitive dative sem=communication
    - pronominal su-obj sem=communication
  evidenziare: transitive dative che-clause question says di-inf sem=communication
  firmare: transitive obj? dative sem=communication subj=agent
  garantire:
    - transitive obj? dative che-clause says di-inf contro-obj sem=communication
    - pronominal che-clause di-inf di-obj sem=communication likelihood=0.3
  giurare: transitive obj? dative che-clause says di-inf su-obj sem=communication
  gridare: transitive obj? dative che-clause says di-inf-dative contro-obj sem=communication subj=animate
  illustrare: transitive dative question object-predicative sem=communication
  indicare: transitive dative che-clause question di-inf di-inf-dative object-predicative sem=communication
  informare:
    - transitive obj? di-obj su-obj che-clause says di-inf-object sem=communication
    - pronominal di-obj su-obj question sem=communication likelihood=0.3
  insegnare: transitive obj? dative che-clause question a-inf-dative sem=communication
  invitare: transitive obj? locative a-obj a-inf-object sem=communication
  lamentare:
    - pronominal di-obj per-obj con-obj che-clause di-inf says sem=communication subj=animate
    - transitive che-clause di-inf sem=communication likelihood=0.3
  leggere: transitive obj? dative che-clause question says di-obj sem=communication subj=agent obj=information
  mostrare:
    - transitive dative che-clause question di-inf says object-predicative sem=communication
    - pronominal predicative predicative! dative sem=state likelihood=0.3
  negare: transitive obj? dative che-clause di-inf sem=communication
  nominare: transitive object-predicative sem=communication
  ordinare: transitive obj? dative che-clause says di-inf-dative sem=communication
  parlare:
    - intransitive dative di-obj con-obj a-obj su-obj sem=communication subj=agent|information
    - transitive sem=communication likelihood=0.3 obj=information|communication
  precisare: transitive dative che-clause question says di-inf sem=communication
  pregare: transitive obj? di-inf-object per-obj sem=communication subj=agent
  prescrivere: transitive dative che-clause di-inf-dative sem=communication subj=agent
  presentare:
    - transitive dative object-predicative sem=communication
    - pronominal dative locative predicative sem=communication
  promettere: transitive obj? dative che-clause says di-inf su-obj sem=communication
  proporre:
    - transitive dative che-clause says di-inf di-inf-dative object-predicative sem=communication
    - pronominal di-inf predicative sem=communication likelihood=0.3
  protestare:
    - intransitive contro-obj per-obj con-obj che-clause says sem=communication subj=agent
    - transitive sem=communication likelihood=0.1
  pubblicare: transitive obj? sem=communication obj=information
  raccomandare: transitive dative che-clause question says di-inf-dative sem=communication
  raccontare: transitive obj? dative che-clause question says di-inf di-obj sem=communication subj=agent|information
  ribadire: transitive dative che-clause question says di-inf sem=communication
  richiedere: transitive dative che-clause di-inf di-inf-dative sem=communication
  riferire:
    - transitive obj? dative che-clause question says di-inf su-obj di-obj sem=communication
    - pronominal a-obj! dative sem=state
  ringraziare: transitive obj? di-obj per-obj di-inf-object says sem=communication subj=agent
  ripetere: transitive obj? dative che-clause says di-inf di-inf-dative sem=communication
  rispondere:
    - intransitive dative a-obj che-clause says di-inf di-inf-dative di-obj sem=communication subj=agent|information
    - transitive dative sem=communication likelihood=0.3
  rivelare:
    - transitive dative che-clause question di-inf says object-predicative sem=communication
    - pronominal predicative predicative! dative sem=state likelihood=0.3
  rivolgere:
    - transitive dative a-obj sem=communication
    - pronominal dative a-obj sem=communication
  salutare: transitive obj? sem=communication subj=agent
  scrivere: transitive obj? dative che-clause question says di-inf di-inf-dative di-obj su-obj sem=communication subj=agent obj=information
  scusare:
    - transitive obj? di-obj per-obj sem=communication
    - pronominal di-obj per-obj con-obj di-inf sem=communication
  segnalare: transitive dative che-clause question di-inf di-inf-dative object-predicative sem=communication
  sostenere: transitive che-clause says di-inf sem=communication
  sottolineare: transitive dative che-clause question says di-inf sem=communication
  spiegare: transitive obj? dative che-clause question says di-inf sem=communication
  suggerire: transitive dative che-clause question says di-inf-dative sem=communication
  telefonare: intransitive dative locative che-clause sem=communication subj=agent
  urlare: transitive obj? dative che-clause says di-inf-dative contro-obj sem=communication subj=animate
