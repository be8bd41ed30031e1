# Italian verbs of thinking, knowing, judging and deciding. Model-written.
words:
  abbinare:
    - transitive a-obj con-obj dative sem=cognition
    - pronominal a-obj con-obj dative sem=cognition
  abdicare: intransitive a-obj a-inf sem=cognition subj=agent
  accanire: pronominal a-inf in-obj su-obj contro-obj sem=cognition subj=agent
  accertare:
    - transitive obj? che-clause question di-inf sem=cognition
    - pronominal di-obj che-clause question di-inf sem=cognition
  accettare: transitive obj? che-clause di-inf da-obj sem=cognition
  acclarare: transitive obj? che-clause question di-inf sem=cognition
  accoppiare:
    - transitive a-obj con-obj dative sem=cognition
    - pronominal a-obj con-obj dative sem=cognition
  accorgere: pronominal di-obj che-clause question di-inf sem=cognition subj=animate
  addebitare: transitive dative di-obj sem=cognition
  addizionare: transitive a-obj con-obj per-obj sem=cognition
  almanaccare:
    - intransitive su-obj di-obj che-clause question di-inf sem=cognition subj=agent
    - transitive sem=cognition likelihood=0.3 subj=agent
  ambire:
    - intransitive a-obj a-inf sem=cognition
    - transitive sem=cognition likelihood=0.3
  analizzare: transitive question con-obj sem=cognition
  anelare:
    - intransitive a-obj a-inf sem=cognition
    - transitive sem=cognition likelihood=0.3
  annoverare:
    - transitive object-predicative tra-obj in-obj sem=cognition
    - pronominal predicative sem=cognition likelihood=0.3
  apprendere: transitive obj? che-clause question a-inf da-obj sem=cognition subj=animate
  approfondire: transitive obj? question sem=cognition
  approssimare:
    - transitive a-obj sem=cognition
    - pronominal a-obj sem=cognition
  appurare: transitive obj? che-clause question di-inf sem=cognition
  architettare: transitive obj? di-inf sem=cognition subj=agent
  arguire: transitive da-obj che-clause question di-inf sem=cognition
  ascrivere: transitive dative di-obj sem=cognition
  aspettare:
    - transitive obj? che-clause di-inf a-inf sem=cognition
    - pronominal obj da-obj sem=cognition
    - pronominal che-clause di-inf da-obj obj! sem=cognition
  aspirare:
    - intransitive a-obj a-inf sem=cognition
    - transitive sem=cognition likelihood=0.3
  assimilare:
    - transitive a-obj con-obj dative sem=cognition
    - pronominal a-obj con-obj sem=cognition
  associare:
    - transitive a-obj con-obj dative sem=cognition
    - pronominal a-obj con-obj dative sem=cognition
  attendere:
    - transitive obj? che-clause di-inf a-inf sem=cognition
    - pronominal obj da-obj sem=cognition
    - pronominal che-clause di-inf da-obj obj! sem=cognition
  avvedere: pronominal di-obj che-clause question di-inf sem=cognition subj=agent
  azzeccare: transitive obj? sem=cognition
  badare: intransitive a-obj dative a-inf che-clause sem=cognition subj=agent
  calcolare: transitive obj? che-clause question in-obj sem=cognition
  capacitare: pronominal di-obj che-clause question di-inf sem=cognition subj=agent
  capire: transitive obj? che-clause question di-inf di-obj da-obj sem=cognition subj=agent
  catalogare:
    - transitive object-predicative tra-obj in-obj sem=cognition
    - pronominal predicative sem=cognition likelihood=0.3
  censire: transitive obj? question sem=cognition
  classificare:
    - transitive object-predicative tra-obj in-obj sem=cognition
    - pronominal predicative sem=cognition likelihood=0.3
  codificare: transitive obj? sem=cognition
  collaudare: transitive obj? question sem=cognition
  commisurare:
    - transitive a-obj con-obj dative sem=cognition
    - pronominal a-obj con-obj sem=cognition
  comparare:
    - transitive a-obj con-obj dative sem=cognition
    - pronominal a-obj con-obj sem=cognition
  comprendere: transitive obj? che-clause question di-inf sem=cognition
  computare: transitive a-obj con-obj per-obj sem=cognition
  concentrare:
    - transitive su-obj locative sem=cognition
    - pronominal su-obj locative sem=cognition
  concepire: transitive che-clause di-inf object-predicative sem=cognition
  concettualizzare: transitive sem=cognition
  concludere:
    - transitive obj? che-clause says di-inf con-obj sem=cognition
    - pronominal con-obj sem=event
  confondere:
    - transitive obj? dative con-obj sem=cognition
    - pronominal con-obj tra-obj sem=cognition
  confrontare:
    - transitive a-obj con-obj dative sem=cognition
    - pronominal a-obj con-obj sem=cognition
  congetturare: transitive obj? che-clause di-inf di-obj object-predicative sem=cognition subj=agent
  connettere:
    - transitive a-obj con-obj dative sem=cognition
    - pronominal a-obj con-obj dative sem=cognition
  conoscere: transitive question di-obj sem=cognition subj=agent
  considerare: transitive object-predicative che-clause question sem=cognition
  constatare: transitive obj? che-clause question di-inf sem=cognition
  contare:
    - transitive obj? di-inf sem=cognition
    - intransitive su-obj clausal-subject che-clause sem=state
  conteggiare: transitive a-obj con-obj per-obj sem=cognition
  contemplare: transitive che-clause di-inf sem=cognition
  contestualizzare: transitive obj? sem=cognition
  controllare: transitive obj? dative che-clause question sem=cognition
  correlare:
    - transitive a-obj con-obj dative sem=cognition
    - pronominal a-obj con-obj dative sem=cognition
  costatare: transitive obj? che-clause question di-inf sem=cognition
  credere:
    - intransitive a-obj in-obj dative che-clause di-inf sem=cognition subj=agent
    - transitive object-predicative sem=cognition likelihood=0.3 subj=agent
  decidere:
    - transitive obj? che-clause question di-inf di-obj su-obj sem=cognition
    - pronominal a-inf a-obj per-obj sem=cognition likelihood=0.3 subj=agent
  decifrare: transitive obj? sem=cognition
  decodificare: transitive obj? sem=cognition
  dedurre: transitive da-obj che-clause question di-inf sem=cognition
  deliberare: transitive obj? che-clause di-inf su-obj sem=cognition subj=agent
  desumere: transitive da-obj che-clause question di-inf sem=cognition
  determinare: transitive obj? che-clause question in-obj sem=cognition
  diagnosticare: transitive obj? question sem=cognition
  differenziare:
    - transitive obj? da-obj tra-obj sem=cognition
    - pronominal da-obj per-obj sem=cognition likelihood=0.3
  diffidare:
    - intransitive di-obj da-obj sem=cognition subj=agent
    - transitive da-obj a-inf-object sem=communication likelihood=0.3
  dimenticare:
    - transitive obj? che-clause question di-inf sem=cognition subj=agent
    - pronominal di-obj che-clause question di-inf sem=cognition subj=agent
  discernere:
    - transitive obj? da-obj tra-obj sem=cognition
    - pronominal da-obj per-obj sem=cognition likelihood=0.3
  discriminare:
    - transitive obj? da-obj tra-obj sem=cognition
    - pronominal da-obj per-obj sem=cognition likelihood=0.3
  dissimulare: transitive obj? di-inf sem=cognition
  distinguere:
    - transitive obj? da-obj tra-obj sem=cognition
    - pronominal da-obj per-obj sem=cognition
  distogliere:
    - transitive da-obj sem=cognition
    - pronominal da-obj sem=cognition likelihood=0.3
  distrarre:
    - transitive da-obj sem=cognition
    - pronominal da-obj sem=cognition likelihood=0.3
  diversificare:
    - transitive obj? da-obj tra-obj sem=cognition
    - pronominal da-obj per-obj sem=cognition likelihood=0.3
  dubitare: intransitive di-obj che-clause question di-inf sem=cognition subj=agent
  elucubrare:
    - intransitive su-obj di-obj che-clause question di-inf sem=cognition subj=agent
    - transitive sem=cognition likelihood=0.3 subj=agent
  equiparare:
    - transitive a-obj con-obj dative sem=cognition
    - pronominal a-obj con-obj sem=cognition
  equivocare: transitive obj? sem=cognition
  esaminare: transitive question con-obj sem=cognition
  escludere: transitive da-obj che-clause di-inf sem=cognition
  escogitare: transitive obj? di-inf sem=cognition subj=agent
  esitare: intransitive a-inf su-obj sem=cognition subj=agent
  estrapolare: transitive sem=cognition
  evincere: transitive da-obj che-clause question di-inf sem=cognition
  fantasticare:
    - intransitive su-obj di-obj che-clause question di-inf sem=cognition subj=agent
    - transitive sem=cognition likelihood=0.3 subj=agent
  fidare:
    - pronominal di-obj di-inf a-inf sem=cognition subj=agent
    - intransitive in-obj sem=cognition likelihood=0.1
  figurare:
    - intransitive locative tra-obj predicative sem=state
    - pronominal che-clause question di-inf sem=cognition
    - pronominal obj sem=cognition likelihood=0.3
  filosofare:
    - intransitive su-obj di-obj che-clause question di-inf sem=cognition subj=agent
    - transitive sem=cognition likelihood=0.3 subj=agent
  fingere:
    - transitive obj? che-clause di-inf sem=cognition subj=agent
    - pronominal predicative predicative! sem=cognition subj=agent
  focalizzare:
    - transitive su-obj locative sem=cognition
    - pronominal su-obj locative sem=cognition
  fraintendere: transitive obj? sem=cognition
  giudicare: transitive obj? object-predicative che-clause question da-obj sem=cognition subj=agent
  idealizzare: transitive obj? sem=cognition
  ideare: transitive che-clause di-inf object-predicative sem=cognition
  identificare: transitive question con-obj sem=cognition
  ignorare: transitive che-clause question di-inf sem=cognition
  illudere:
    - pronominal di-obj che-clause di-inf su-obj sem=cognition subj=agent
    - transitive di-inf-object sem=cognition
  immaginare: transitive obj? che-clause question di-inf object-predicative sem=cognition subj=agent
  immedesimare: pronominal in-obj con-obj sem=cognition subj=agent
  imparare: transitive obj? che-clause question a-inf da-obj sem=cognition subj=animate
  imperniare:
    - transitive su-obj locative sem=cognition
    - pronominal su-obj locative sem=cognition
  imputare: transitive dative di-obj sem=cognition
  incaponire: pronominal a-inf in-obj su-obj contro-obj sem=cognition subj=agent
  incentrare:
    - transitive su-obj locative sem=cognition
    - pronominal su-obj locative sem=cognition
  indagare: transitive obj? su-obj question sem=cognition
  individuare: transitive question con-obj sem=cognition
  indovinare: transitive obj? che-clause question di-inf sem=cognition
  inferire: transitive da-obj che-clause question di-inf sem=cognition
  ingannare:
    - transitive obj? sem=cognition
    - pronominal su-obj sem=cognition likelihood=0.3
  inquadrare:
    - transitive object-predicative tra-obj in-obj sem=cognition
    - pronominal predicative sem=cognition likelihood=0.3
  intendere:
    - transitive obj? che-clause bare-inf object-predicative per-obj sem=cognition
    - pronominal di-obj con-obj su-obj sem=cognition likelihood=0.3
  interiorizzare: transitive obj? sem=cognition
  intestardire: pronominal a-inf in-obj su-obj contro-obj sem=cognition subj=agent
  intuire: transitive obj? che-clause question di-inf sem=cognition
  inventare:
    - transitive che-clause di-inf object-predicative sem=cognition
    - pronominal obj che-clause di-inf sem=cognition likelihood=0.3
  inventariare: transitive obj? question sem=cognition
  investigare: transitive obj? su-obj question sem=cognition
  ipotizzare: transitive obj? che-clause di-inf di-obj object-predicative sem=cognition subj=agent
  ispezionare: transitive obj? question sem=cognition
  meditare:
    - intransitive su-obj di-obj che-clause question di-inf sem=cognition subj=agent
    - transitive sem=cognition likelihood=0.3 subj=agent
  memorizzare: transitive obj? sem=cognition
  mirare:
    - intransitive a-obj a-inf sem=cognition
    - transitive sem=cognition likelihood=0.3
  misurare:
    - transitive obj? che-clause question in-obj sem=cognition
    - pronominal con-obj sem=cognition likelihood=0.3
    - intransitive measure sem=state likelihood=0.3
  moltiplicare: transitive a-obj con-obj per-obj sem=cognition
  monitorare: transitive obj? question sem=cognition
  numerare: transitive a-obj con-obj per-obj sem=cognition
  omettere: transitive di-inf che-clause sem=cognition
  optare: intransitive per-obj di-inf sem=cognition
  ostinare: pronominal a-inf in-obj su-obj contro-obj sem=cognition subj=agent
  padroneggiare: transitive obj? sem=cognition
  paragonare:
    - transitive a-obj con-obj dative sem=cognition
    - pronominal a-obj con-obj sem=cognition
  pensare:
    - intransitive a-obj di-obj che-clause question says di-inf a-inf sem=cognition subj=agent
    - transitive di-obj object-predicative sem=cognition likelihood=0.3 subj=agent
  pianificare: transitive obj? di-inf sem=cognition subj=agent
  ponderare: transitive obj? question sem=cognition
  predeterminare: transitive sem=cognition
  prediligere: transitive tra-obj a-obj sem=cognition
  prefiggere:
    - pronominal obj di-inf sem=cognition subj=agent
    - transitive sem=cognition likelihood=0.1
  prefigurare: transitive sem=cognition
  prefissare: transitive sem=cognition
  premeditare: transitive sem=cognition
  presagire: transitive obj? che-clause question di-inf sem=cognition
  prescegliere: transitive tra-obj a-obj sem=cognition
  prescindere: intransitive da-obj! sem=cognition
  presentire: transitive obj? che-clause question di-inf sem=cognition
  presumere: transitive obj? che-clause di-inf di-obj object-predicative sem=cognition subj=agent
  prevedere: transitive che-clause question di-inf sem=cognition
  preventivare: transitive obj? di-inf sem=cognition subj=agent
  privilegiare: transitive tra-obj a-obj sem=cognition
  progettare: transitive obj? di-inf sem=cognition subj=agent
  programmare: transitive obj? di-inf sem=cognition subj=agent
  propendere: intransitive per-obj di-inf sem=cognition
  puntare:
    - intransitive su-obj a-obj a-inf locative sem=cognition
    - transitive dative locative contro-obj sem=cognition
  quantificare: transitive obj? che-clause question in-obj sem=cognition
  raffrontare:
    - transitive a-obj con-obj dative sem=cognition
    - pronominal a-obj con-obj sem=cognition
  ragionare:
    - intransitive su-obj di-obj che-clause question di-inf sem=cognition subj=agent
    - transitive sem=cognition likelihood=0.3 subj=agent
  rapportare:
    - transitive a-obj con-obj dative sem=cognition
    - pronominal a-obj con-obj sem=cognition
  rassegnare:
    - pronominal a-obj a-inf sem=cognition
    - transitive dative sem=cognition likelihood=0.3
  ravvedere: pronominal su-obj sem=cognition subj=agent
  razionalizzare: transitive obj? sem=cognition
  reinterpretare: transitive sem=cognition
  reinventare: transitive che-clause di-inf object-predicative sem=cognition
  relativizzare: transitive obj? sem=cognition
  reputare: transitive object-predicative che-clause di-inf sem=cognition
  revisionare: transitive obj? question sem=cognition
  ricalcolare: transitive sem=cognition
  ricercare: transitive obj? question sem=cognition
  ricollegare:
    - transitive a-obj con-obj dative sem=cognition
    - pronominal a-obj con-obj dative sem=cognition
  riconoscere:
    - transitive dative che-clause di-inf object-predicative da-obj sem=cognition
    - pronominal in-obj! sem=cognition likelihood=0.3
  riconsiderare: transitive obj? question sem=cognition
  ricontrollare: transitive sem=cognition
  ricordare:
    - transitive obj? dative che-clause question says di-inf di-inf-dative di-obj sem=cognition
    - pronominal di-obj che-clause question di-inf sem=cognition subj=agent
    - pronominal obj sem=cognition likelihood=0.3 subj=agent
  ricredere: pronominal su-obj sem=cognition subj=agent
  ridiscutere: transitive sem=cognition
  riesaminare: transitive obj? question sem=cognition
  rifiutare:
    - transitive obj? dative di-inf sem=cognition
    - pronominal di-inf sem=cognition
  riflettere:
    - intransitive su-obj che-clause question says sem=cognition subj=agent
    - transitive sem=perception
    - pronominal su-obj in-obj sem=state likelihood=0.3
  rilevare: transitive obj? che-clause question di-inf sem=cognition
  rimuginare:
    - intransitive su-obj di-obj che-clause question di-inf sem=cognition subj=agent
    - transitive sem=cognition likelihood=0.3 subj=agent
  rinunciare: intransitive a-obj a-inf sem=cognition subj=agent
  rinunziare: intransitive a-obj a-inf sem=cognition subj=agent
  ripensare:
    - intransitive a-obj che-clause sem=cognition subj=agent
    - transitive sem=cognition
  ripromettere:
    - pronominal obj di-inf sem=cognition subj=agent
    - transitive sem=cognition likelihood=0.1
  riscontrare: transitive obj? che-clause question di-inf sem=cognition
  risolvere:
    - transitive dative sem=cognition
    - pronominal in-obj a-inf sem=cognition likelihood=0.3
  ritenere: transitive object-predicative che-clause di-inf bare-inf sem=cognition subj=agent|information
  rivalutare: transitive obj? question sem=cognition
  saggiare: transitive obj? question sem=cognition
  sapere:
    - transitive obj? che-clause question di-inf bare-inf di-obj da-obj su-obj sem=cognition subj=agent
    - intransitive di-obj! sem=perception likelihood=0.3
    - transitive object-predicative sem=cognition likelihood=0.1
    - impersonal dative che-clause obj! sem=cognition likelihood=0.1
  sbagliare:
    - transitive obj? dative a-inf sem=cognition
    - pronominal su-obj di-obj sem=cognition
  scandagliare: transitive obj? question sem=cognition
  scartare: transitive tra-obj a-obj sem=cognition
  scegliere: transitive obj? question di-inf tra-obj object-predicative sem=cognition subj=agent
  schedare:
    - transitive object-predicative tra-obj in-obj sem=cognition
    - pronominal predicative sem=cognition likelihood=0.3
  schematizzare: transitive sem=cognition
  scommettere: transitive obj? su-obj che-clause con-obj di-inf sem=cognition
  scoprire: transitive che-clause question di-inf object-predicative sem=cognition
  scordare:
    - transitive obj? che-clause question di-inf sem=cognition subj=agent
    - pronominal di-obj che-clause question di-inf sem=cognition subj=agent
  selezionare: transitive tra-obj a-obj sem=cognition
  simulare: transitive obj? di-inf sem=cognition
  sincerare: pronominal di-obj che-clause question di-inf sem=cognition subj=agent
  sognare: transitive obj? che-clause di-inf di-obj sem=cognition subj=animate
  sommare: transitive a-obj con-obj per-obj sem=cognition
  sondare: transitive obj? question sem=cognition
  soppesare: transitive obj? question sem=cognition
  sopravvalutare: transitive obj? sem=cognition
  sorteggiare: transitive tra-obj a-obj sem=cognition
  sospettare: transitive obj? che-clause di-inf di-obj object-predicative sem=cognition subj=agent
  sottostimare: transitive obj? sem=cognition
  sottovalutare: transitive obj? sem=cognition
  sovrastimare: transitive obj? sem=cognition
  speculare: intransitive su-obj sem=cognition
  sperimentare: transitive obj? question sem=cognition
  stabilire:
    - transitive che-clause question di-inf sem=cognition
    - pronominal locative sem=motion likelihood=0.3
  statuire: transitive obj? che-clause di-inf su-obj sem=cognition subj=agent
  stimare: transitive object-predicative che-clause di-inf sem=cognition
  studiare: transitive obj? question sem=cognition subj=agent
  supporre: transitive obj? che-clause di-inf di-obj object-predicative sem=cognition subj=agent
  sviscerare: transitive obj? question sem=cognition
  temporeggiare: intransitive a-inf su-obj sem=cognition subj=agent
  tentennare: intransitive a-inf su-obj sem=cognition subj=agent
  teorizzare: transitive che-clause di-inf object-predicative sem=cognition
  tergiversare: intransitive a-inf su-obj sem=cognition subj=agent
  testare: transitive obj? question sem=cognition
  tipizzare: transitive sem=cognition
  titubare: intransitive a-inf su-obj sem=cognition subj=agent
  tralasciare: transitive di-inf che-clause sem=cognition
  tramare: transitive obj? di-inf sem=cognition subj=agent
  trascurare: transitive di-inf che-clause sem=cognition
  travisare: transitive obj? sem=cognition
  vagliare: transitive obj? question sem=cognition
  valutare: transitive obj? che-clause question object-predicative sem=cognition
  verificare:
    - transitive obj? che-clause question object-predicative sem=cognition
    - pronominal sem=cognition
