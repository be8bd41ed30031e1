# Italian verbs of thinking, knowing, judging and deciding. Model-written.
words:
  abbinare:
    - transitive a-obj con-obj dative sem=cognition subj=agent|abstract|phenomenon
    - pronominal a-obj con-obj dative sem=cognition
  abdicare: intransitive a-obj a-inf sem=cognition subj=agent
  accanire: pronominal a-inf in-obj su-obj contro-obj sem=cognition subj=agent
  accertare:
    - transitive obj? che-clause question di-inf sem=cognition subj=agent|abstract|phenomenon
    - pronominal di-obj che-clause question di-inf sem=cognition
  accettare: transitive obj? che-clause di-inf da-obj sem=cognition subj=agent|abstract|phenomenon
  acclarare: transitive che-clause question di-inf sem=cognition subj=agent|abstract|phenomenon
  accoppiare:
    - transitive a-obj con-obj dative sem=cognition subj=agent|abstract|phenomenon
    - pronominal a-obj con-obj dative sem=cognition
  accorgere: pronominal di-obj che-clause question di-inf sem=cognition subj=animate
  addebitare: transitive dative! di-obj sem=cognition subj=agent|abstract|phenomenon
  addizionare: transitive a-obj con-obj per-obj sem=cognition subj=agent|abstract|phenomenon
  almanaccare:
    - intransitive su-obj di-obj che-clause question di-inf sem=cognition subj=agent
    - transitive sem=cognition likelihood=0.3 subj=agent
  ambire:
    - intransitive a-obj a-inf sem=cognition
    - transitive sem=cognition likelihood=0.3 subj=agent|abstract|phenomenon
  analizzare: transitive question con-obj sem=cognition subj=agent|abstract|phenomenon
  anelare:
    - intransitive a-obj a-inf sem=cognition
    - transitive sem=cognition likelihood=0.3 subj=agent|abstract|phenomenon
  annoverare:
    - transitive object-predicative tra-obj in-obj sem=cognition subj=agent|abstract|phenomenon
    - pronominal predicative sem=cognition likelihood=0.3
  apprendere: transitive obj? che-clause question a-inf da-obj sem=cognition subj=animate
  approfondire: transitive obj? question sem=cognition subj=agent|abstract|phenomenon
  approssimare:
    - transitive a-obj sem=cognition subj=agent|abstract|phenomenon
    - pronominal a-obj sem=cognition
  appurare: transitive che-clause question di-inf sem=cognition subj=agent|abstract|phenomenon
  architettare: transitive di-inf sem=cognition subj=agent
  arguire: transitive da-obj che-clause question di-inf sem=cognition subj=agent|abstract|phenomenon
  ascrivere: transitive dative! di-obj sem=cognition subj=agent|abstract|phenomenon
  aspettare:
    - transitive obj? di-inf a-inf che-subjunctive sem=cognition subj=agent|abstract|phenomenon
    - pronominal obj da-obj sem=cognition
    - pronominal di-inf da-obj che-subjunctive obj! sem=cognition
  aspirare:
    - intransitive a-obj! sem=cognition
    - intransitive a-inf obj! sem=cognition likelihood=0.3
    - transitive sem=cognition likelihood=0.3 subj=agent|abstract|phenomenon
  assimilare:
    - transitive a-obj con-obj dative sem=cognition subj=agent|abstract|phenomenon
    - pronominal a-obj con-obj sem=cognition
  associare:
    - transitive a-obj con-obj dative sem=cognition subj=agent|abstract|phenomenon
    - pronominal a-obj con-obj dative sem=cognition
  attendere:
    - transitive obj? di-inf a-inf che-subjunctive sem=cognition subj=agent|abstract|phenomenon
    - pronominal obj da-obj sem=cognition
    - pronominal di-inf da-obj che-subjunctive obj! sem=cognition
  avvedere: pronominal di-obj che-clause question di-inf sem=cognition subj=agent
  azzeccare: transitive obj? sem=cognition subj=agent|abstract|phenomenon
  badare: intransitive a-obj dative a-inf che-clause sem=cognition subj=agent
  calcolare: transitive obj? che-clause question in-obj sem=cognition obj=inanimate subj=agent
  capacitare: pronominal di-obj che-clause question di-inf sem=cognition subj=agent
  capire: transitive obj? che-clause question di-inf di-obj da-obj sem=cognition subj=agent
  catalogare:
    - transitive object-predicative tra-obj in-obj sem=cognition subj=agent|abstract|phenomenon
    - pronominal predicative sem=cognition likelihood=0.3
  censire: transitive question sem=cognition subj=agent|abstract|phenomenon
  classificare:
    - transitive object-predicative tra-obj in-obj sem=cognition subj=agent|abstract|phenomenon
    - pronominal predicative sem=cognition likelihood=0.3
  codificare: transitive obj? sem=cognition subj=agent|abstract|phenomenon
  collaudare: transitive question sem=cognition subj=agent|abstract|phenomenon
  commisurare:
    - transitive a-obj con-obj dative sem=cognition subj=agent|abstract|phenomenon
    - pronominal a-obj con-obj sem=cognition
  comparare:
    - transitive a-obj con-obj dative sem=cognition subj=agent|abstract|phenomenon
    - pronominal a-obj con-obj sem=cognition
  comprendere: transitive obj? che-clause question di-inf sem=cognition subj=agent|abstract|phenomenon
  computare: transitive a-obj con-obj per-obj sem=cognition subj=agent|abstract|phenomenon
  concentrare:
    - transitive su-obj locative sem=cognition subj=agent|abstract|phenomenon
    - pronominal su-obj locative sem=cognition
  concepire: transitive che-clause di-inf object-predicative sem=cognition subj=agent|abstract|phenomenon
  concettualizzare: transitive sem=cognition subj=agent|abstract|phenomenon
  concludere:
    - transitive obj? che-clause says di-inf con-obj sem=cognition subj=agent|abstract|phenomenon Telic=Yes
    - pronominal con-obj sem=event Telic=Yes
  confondere:
    - transitive dative con-obj sem=cognition subj=agent|abstract|phenomenon
    - pronominal con-obj tra-obj sem=cognition
  confrontare:
    - transitive a-obj con-obj dative sem=cognition subj=agent|abstract|phenomenon
    - pronominal a-obj con-obj sem=cognition
  congetturare: transitive obj? che-clause di-inf di-obj object-predicative sem=cognition subj=agent
  connettere:
    - transitive a-obj con-obj dative sem=cognition subj=agent|abstract|phenomenon
    - pronominal a-obj con-obj dative sem=cognition
  conoscere: transitive question di-obj sem=cognition subj=agent
  considerare: transitive che-clause question extraposing sem=cognition subj=agent|abstract|phenomenon Naming=Yes
  constatare: transitive che-clause question di-inf sem=cognition subj=agent|abstract|phenomenon
  contare:
    - transitive obj? di-inf sem=cognition subj=agent|abstract|phenomenon
    - intransitive su-obj clausal-subject che-clause sem=state likelihood=1
  conteggiare: transitive a-obj con-obj per-obj sem=cognition subj=agent|abstract|phenomenon
  contemplare: transitive che-clause di-inf sem=cognition subj=agent|abstract|phenomenon
  contestualizzare: transitive obj? sem=cognition subj=agent|abstract|phenomenon
  controllare: transitive obj? dative che-clause question sem=cognition subj=agent|abstract|phenomenon
  correlare:
    - transitive a-obj con-obj dative sem=cognition subj=agent|abstract|phenomenon
    - pronominal a-obj con-obj dative sem=cognition
  costatare: transitive che-clause question di-inf sem=cognition subj=agent|abstract|phenomenon
  credere:
    - intransitive a-obj in-obj dative che-clause di-inf sem=cognition subj=agent
    - transitive extraposing sem=cognition likelihood=0.3 subj=agent Naming=Yes
  decidere:
    - transitive obj? che-clause question di-inf di-obj su-obj sem=cognition subj=agent|abstract|phenomenon
    - pronominal a-inf a-obj per-obj sem=cognition likelihood=0.3 subj=agent
  decifrare: transitive sem=cognition subj=agent|abstract|phenomenon
  decodificare: transitive sem=cognition subj=agent|abstract|phenomenon
  dedurre: transitive da-obj che-clause question di-inf sem=cognition subj=agent|abstract|phenomenon
  deliberare: transitive obj? che-clause di-inf su-obj sem=cognition subj=agent
  desumere: transitive da-obj che-clause question di-inf sem=cognition subj=agent|abstract|phenomenon
  determinare: transitive che-clause question in-obj sem=cognition subj=agent|abstract|phenomenon
  diagnosticare: transitive question sem=cognition subj=agent|abstract|phenomenon
  differenziare:
    - transitive obj? da-obj tra-obj sem=cognition subj=agent|abstract|phenomenon
    - pronominal da-obj per-obj sem=cognition likelihood=0.3
  diffidare:
    - intransitive di-obj da-obj sem=cognition subj=agent
    - transitive da-obj a-inf-object sem=communication likelihood=0.3 subj=agent|abstract|phenomenon
  dimenticare:
    - transitive obj? che-clause question di-inf sem=cognition subj=agent
    - pronominal di-obj che-clause question di-inf sem=cognition subj=agent
  discernere:
    - transitive obj? da-obj tra-obj sem=cognition subj=agent|abstract|phenomenon
    - pronominal da-obj per-obj sem=cognition likelihood=0.3
  discriminare:
    - transitive obj? da-obj tra-obj sem=cognition subj=agent|abstract|phenomenon
    - pronominal da-obj per-obj sem=cognition likelihood=0.3
  dissimulare: transitive obj? di-inf sem=cognition subj=agent|abstract|phenomenon
  distinguere:
    - transitive obj? da-obj tra-obj sem=cognition subj=agent|abstract|phenomenon
    - pronominal da-obj per-obj sem=cognition
  distogliere:
    - transitive da-obj sem=cognition subj=agent|abstract|phenomenon
    - pronominal da-obj sem=cognition likelihood=0.3
  distrarre:
    - transitive da-obj sem=cognition subj=agent|abstract|phenomenon
    - pronominal da-obj sem=cognition likelihood=0.3
  diversificare:
    - transitive obj? da-obj tra-obj sem=cognition subj=agent|abstract|phenomenon
    - pronominal da-obj per-obj sem=cognition likelihood=0.3
  dubitare: intransitive di-obj che-clause question di-inf sem=cognition subj=agent
  elucubrare:
    - intransitive su-obj di-obj che-clause question di-inf sem=cognition subj=agent
    - transitive sem=cognition likelihood=0.3 subj=agent
  equiparare:
    - transitive a-obj con-obj dative sem=cognition subj=agent|abstract|phenomenon
    - pronominal a-obj con-obj sem=cognition
  equivocare: transitive obj? sem=cognition subj=agent|abstract|phenomenon
  esaminare: transitive question con-obj sem=cognition subj=agent|abstract|phenomenon
  escludere: transitive da-obj che-clause di-inf sem=cognition subj=agent|abstract|phenomenon
  escogitare: transitive di-inf sem=cognition subj=agent
  esitare: intransitive a-inf su-obj sem=cognition subj=agent
  estrapolare: transitive sem=cognition subj=agent|abstract|phenomenon
  evincere: transitive da-obj che-clause question di-inf sem=cognition subj=agent|abstract|phenomenon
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
    - transitive su-obj locative sem=cognition subj=agent|abstract|phenomenon
    - pronominal su-obj locative sem=cognition
  fraintendere: transitive obj? sem=cognition subj=agent|abstract|phenomenon
  giudicare: transitive obj? che-clause question da-obj extraposing sem=cognition subj=agent Naming=Yes
  idealizzare: transitive sem=cognition subj=agent|abstract|phenomenon
  ideare: transitive che-clause di-inf sem=cognition subj=agent|abstract|phenomenon
  identificare: transitive question con-obj sem=cognition subj=agent|abstract|phenomenon
  ignorare: transitive che-clause question di-inf sem=cognition subj=agent|abstract|phenomenon
  illudere:
    - pronominal di-obj che-clause di-inf su-obj sem=cognition subj=agent
    - transitive di-inf-object sem=cognition subj=agent|abstract|phenomenon
  immaginare: transitive obj? che-clause question di-inf object-predicative sem=cognition subj=agent
  immedesimare: pronominal in-obj con-obj sem=cognition subj=agent
  imparare: transitive obj? che-clause question da-obj a-inf-climbing sem=cognition subj=animate obj=inanimate
  imperniare:
    - transitive su-obj locative sem=cognition subj=agent|abstract|phenomenon
    - pronominal su-obj! locative sem=cognition
  imputare: transitive dative! di-obj sem=cognition subj=agent|abstract|phenomenon
  incaponire: pronominal a-inf in-obj su-obj contro-obj sem=cognition subj=agent
  incentrare:
    - transitive su-obj locative sem=cognition subj=agent|abstract|phenomenon
    - pronominal su-obj! locative sem=cognition
  indagare: transitive obj? su-obj question sem=cognition subj=agent|abstract|phenomenon
  individuare: transitive question con-obj sem=cognition subj=agent|abstract|phenomenon
  indovinare: transitive obj? che-clause question di-inf sem=cognition subj=agent|abstract|phenomenon
  inferire: transitive da-obj che-clause question di-inf sem=cognition subj=agent|abstract|phenomenon
  ingannare:
    - transitive obj? sem=cognition subj=agent|abstract|phenomenon
    - pronominal su-obj sem=cognition likelihood=0.3
  inquadrare:
    - transitive object-predicative tra-obj in-obj sem=cognition subj=agent|abstract|phenomenon
    - pronominal predicative sem=cognition likelihood=0.3
  intendere:
    - transitive obj? che-clause bare-inf object-predicative per-obj sem=cognition subj=agent|abstract|phenomenon
    - pronominal di-obj con-obj su-obj sem=cognition likelihood=0.3
  interiorizzare: transitive sem=cognition subj=agent|abstract|phenomenon
  intestardire: pronominal a-inf in-obj su-obj contro-obj sem=cognition subj=agent
  intuire: transitive obj? che-clause question di-inf sem=cognition subj=agent|abstract|phenomenon
  inventare:
    - transitive che-clause di-inf sem=cognition obj=inanimate subj=agent Telic=Yes
    - pronominal obj che-clause di-inf sem=cognition likelihood=0.3 Telic=Yes
  inventariare: transitive question sem=cognition subj=agent|abstract|phenomenon
  investigare: transitive obj? su-obj question sem=cognition subj=agent|abstract|phenomenon
  ipotizzare: transitive obj? che-clause di-inf di-obj object-predicative sem=cognition subj=agent
  ispezionare: transitive question sem=cognition subj=agent|abstract|phenomenon
  meditare:
    - intransitive su-obj di-obj che-clause question di-inf sem=cognition subj=agent
    - transitive sem=cognition likelihood=0.3 subj=agent
  memorizzare: transitive obj? sem=cognition subj=agent|abstract|phenomenon
  mirare:
    - intransitive a-obj a-inf sem=cognition
    - transitive sem=cognition likelihood=0.3 subj=agent|abstract|phenomenon
  misurare:
    - transitive obj? che-clause question in-obj sem=cognition subj=agent|abstract|phenomenon
    - pronominal con-obj sem=cognition likelihood=0.3
    - intransitive measure sem=state likelihood=0.3
  moltiplicare: transitive a-obj con-obj per-obj sem=cognition subj=agent|abstract|phenomenon
  monitorare: transitive obj? question sem=cognition subj=agent|abstract|phenomenon
  numerare: transitive a-obj con-obj per-obj sem=cognition subj=agent|abstract|phenomenon
  omettere: transitive di-inf che-clause sem=cognition subj=agent|abstract|phenomenon
  optare: intransitive per-obj di-inf sem=cognition
  ostinare: pronominal a-inf in-obj su-obj contro-obj sem=cognition subj=agent
  padroneggiare: transitive sem=cognition subj=agent|abstract|phenomenon
  paragonare:
    - transitive a-obj con-obj dative sem=cognition subj=agent|abstract|phenomenon
    - pronominal a-obj con-obj sem=cognition
  pensare:
    - intransitive a-obj di-obj che-clause question says di-inf a-inf sem=cognition subj=agent
    - transitive di-obj object-predicative sem=cognition likelihood=0.3 subj=agent
  pianificare: transitive obj? di-inf sem=cognition subj=agent
  ponderare: transitive obj? question sem=cognition subj=agent|abstract|phenomenon
  predeterminare: transitive sem=cognition subj=agent|abstract|phenomenon
  prediligere: transitive tra-obj a-obj sem=cognition subj=agent|abstract|phenomenon
  prefiggere:
    - pronominal obj di-inf sem=cognition subj=agent
    - transitive sem=cognition likelihood=0.1 subj=agent|abstract|phenomenon
  prefigurare: transitive sem=cognition subj=agent|abstract|phenomenon
  prefissare: transitive sem=cognition subj=agent|abstract|phenomenon
  premeditare: transitive sem=cognition subj=agent|abstract|phenomenon
  presagire: transitive che-clause question di-inf sem=cognition subj=agent|abstract|phenomenon
  prescegliere: transitive tra-obj a-obj sem=cognition subj=agent|abstract|phenomenon
  prescindere: intransitive da-obj! sem=cognition
  presentire: transitive che-clause question di-inf sem=cognition subj=agent|abstract|phenomenon
  presumere: transitive obj? che-clause di-inf di-obj object-predicative sem=cognition subj=agent
  prevedere: transitive che-clause question di-inf sem=cognition subj=agent|abstract|phenomenon
  preventivare: transitive di-inf sem=cognition subj=agent
  privilegiare: transitive tra-obj a-obj sem=cognition subj=agent|abstract|phenomenon
  progettare: transitive obj? di-inf sem=cognition subj=agent obj=inanimate
  programmare: transitive obj? di-inf sem=cognition subj=agent
  propendere: intransitive per-obj di-inf sem=cognition
  puntare:
    - intransitive su-obj a-obj a-inf locative sem=cognition
    - transitive dative locative contro-obj sem=cognition subj=agent|abstract|phenomenon
  quantificare: transitive obj? che-clause question in-obj sem=cognition subj=agent|abstract|phenomenon
  raffrontare:
    - transitive a-obj con-obj dative sem=cognition subj=agent|abstract|phenomenon
    - pronominal a-obj con-obj sem=cognition
  ragionare:
    - intransitive su-obj di-obj che-clause question di-inf sem=cognition subj=agent
    - transitive sem=cognition likelihood=0.3 subj=agent
  rapportare:
    - transitive a-obj con-obj dative sem=cognition subj=agent|abstract|phenomenon
    - pronominal a-obj con-obj sem=cognition
  rassegnare:
    - pronominal a-obj a-inf sem=cognition
    - transitive dative sem=cognition likelihood=0.3 subj=agent|abstract|phenomenon
  ravvedere: pronominal su-obj sem=cognition subj=agent
  razionalizzare: transitive obj? sem=cognition subj=agent|abstract|phenomenon
  reinterpretare: transitive sem=cognition subj=agent|abstract|phenomenon
  reinventare: transitive che-clause di-inf sem=cognition subj=agent|abstract|phenomenon
  relativizzare: transitive obj? sem=cognition subj=agent|abstract|phenomenon
  reputare: transitive che-clause di-inf extraposing sem=cognition subj=agent|abstract|phenomenon Naming=Yes
  revisionare: transitive question sem=cognition subj=agent|abstract|phenomenon
  ricalcolare: transitive sem=cognition subj=agent|abstract|phenomenon
  ricercare: transitive obj? question sem=cognition subj=agent|abstract|phenomenon
  ricollegare:
    - transitive a-obj con-obj dative sem=cognition subj=agent|abstract|phenomenon
    - pronominal a-obj con-obj dative sem=cognition
  riconoscere:
    - transitive dative che-clause di-inf object-predicative da-obj sem=cognition subj=agent|abstract|phenomenon
    - pronominal in-obj! sem=cognition likelihood=0.3
  riconsiderare: transitive question sem=cognition subj=agent|abstract|phenomenon
  ricontrollare: transitive sem=cognition subj=agent|abstract|phenomenon
  ricordare:
    - transitive obj? dative che-clause question says di-inf di-inf-dative di-obj sem=cognition
      subj=agent|abstract|phenomenon
    - pronominal di-obj che-clause question di-inf sem=cognition subj=agent
    - pronominal obj sem=cognition likelihood=0.3 subj=agent
  ricredere: pronominal su-obj sem=cognition subj=agent
  ridiscutere: transitive sem=cognition subj=agent|abstract|phenomenon
  riesaminare: transitive question sem=cognition subj=agent|abstract|phenomenon
  rifiutare:
    - transitive obj? dative di-inf sem=cognition subj=agent|abstract|phenomenon
    - pronominal di-inf sem=cognition
  riflettere:
    - intransitive su-obj che-clause question says sem=cognition subj=agent
    - transitive sem=perception
    - pronominal su-obj in-obj sem=state likelihood=0.3
  rilevare: transitive obj? che-clause question di-inf sem=cognition subj=agent|abstract|phenomenon
  rimuginare:
    - intransitive su-obj di-obj che-clause question di-inf sem=cognition subj=agent
    - transitive sem=cognition likelihood=0.3 subj=agent
  rinunciare: intransitive a-obj a-inf sem=cognition subj=agent
  rinunziare: intransitive a-obj a-inf sem=cognition subj=agent
  ripensare:
    - intransitive a-obj che-clause sem=cognition subj=agent
    - transitive sem=cognition subj=agent|abstract|phenomenon
  ripromettere:
    - pronominal obj di-inf sem=cognition subj=agent
    - transitive sem=cognition likelihood=0.1 subj=agent|abstract|phenomenon
  riscontrare: transitive che-clause question di-inf sem=cognition subj=agent|abstract|phenomenon
  risolvere:
    - transitive dative sem=cognition subj=agent|abstract|phenomenon obj=inanimate Telic=Yes
    - pronominal in-obj a-inf sem=cognition likelihood=0.3 Telic=Yes
  ritenere: transitive che-clause di-inf bare-inf extraposing sem=cognition subj=agent|information Naming=Yes
  rivalutare: transitive question sem=cognition subj=agent|abstract|phenomenon
  saggiare: transitive question sem=cognition subj=agent|abstract|phenomenon
  sapere:
    - transitive obj? che-clause question di-inf bare-inf di-obj da-obj su-obj sem=cognition subj=agent
    - intransitive di-obj! sem=perception likelihood=0.3
    - transitive object-predicative sem=cognition likelihood=0.1 subj=agent|abstract|phenomenon
    - impersonal dative che-clause obj! sem=cognition likelihood=0.1
  sbagliare:
    - transitive obj? dative a-inf sem=cognition subj=agent|abstract|phenomenon
    - pronominal su-obj di-obj sem=cognition
  scandagliare: transitive question sem=cognition subj=agent|abstract|phenomenon
  scartare: transitive tra-obj a-obj sem=cognition subj=agent|abstract|phenomenon
  scegliere: transitive obj? question di-inf tra-obj object-predicative sem=cognition subj=agent
  schedare:
    - transitive object-predicative tra-obj in-obj sem=cognition subj=agent|abstract|phenomenon
    - pronominal predicative sem=cognition likelihood=0.3
  schematizzare: transitive sem=cognition subj=agent|abstract|phenomenon
  scommettere: transitive obj? su-obj che-clause con-obj di-inf sem=cognition subj=agent|abstract|phenomenon
  scoprire: transitive che-clause question di-inf object-predicative sem=cognition subj=agent|abstract|phenomenon
    Telic=Yes
  scordare:
    - transitive obj? che-clause question di-inf sem=cognition subj=agent
    - pronominal di-obj che-clause question di-inf sem=cognition subj=agent
  selezionare: transitive tra-obj a-obj sem=cognition subj=agent|abstract|phenomenon
  simulare: transitive obj? di-inf sem=cognition subj=agent|abstract|phenomenon
  sincerare: pronominal di-obj che-clause question di-inf sem=cognition subj=agent
  sognare: transitive obj? che-clause di-inf di-obj sem=cognition subj=animate
  sommare: transitive a-obj con-obj per-obj sem=cognition subj=agent|abstract|phenomenon
  sondare: transitive obj? question sem=cognition subj=agent|abstract|phenomenon
  soppesare: transitive question sem=cognition subj=agent|abstract|phenomenon
  sopravvalutare: transitive sem=cognition subj=agent|abstract|phenomenon
  sorteggiare: transitive tra-obj a-obj sem=cognition subj=agent|abstract|phenomenon
  sospettare: transitive obj? che-clause di-inf di-obj object-predicative sem=cognition subj=agent
  sottostimare: transitive sem=cognition subj=agent|abstract|phenomenon
  sottovalutare: transitive sem=cognition subj=agent|abstract|phenomenon
  sovrastimare: transitive sem=cognition subj=agent|abstract|phenomenon
  speculare: intransitive su-obj sem=cognition
  sperimentare: transitive obj? question sem=cognition subj=agent|abstract|phenomenon
  stabilire:
    - transitive che-clause question di-inf sem=cognition subj=agent|abstract|phenomenon
    - pronominal locative sem=motion likelihood=0.3
  statuire: transitive che-clause di-inf su-obj sem=cognition subj=agent
  stimare: transitive object-predicative che-clause di-inf sem=cognition subj=agent|abstract|phenomenon Naming=Yes
  studiare: transitive obj? question sem=cognition subj=agent obj=inanimate
  supporre: transitive obj? che-clause di-inf di-obj object-predicative sem=cognition subj=agent
  sviscerare: transitive question sem=cognition subj=agent|abstract|phenomenon
  temporeggiare: intransitive a-inf su-obj sem=cognition subj=agent
  tentennare: intransitive a-inf su-obj sem=cognition subj=agent
  teorizzare: transitive che-clause di-inf object-predicative sem=cognition subj=agent|abstract|phenomenon
  tergiversare: intransitive a-inf su-obj sem=cognition subj=agent
  testare: transitive question sem=cognition subj=agent|abstract|phenomenon
  tipizzare: transitive sem=cognition subj=agent|abstract|phenomenon
  titubare: intransitive a-inf su-obj sem=cognition subj=agent
  tralasciare: transitive di-inf che-clause sem=cognition subj=agent|abstract|phenomenon
  tramare: transitive obj? di-inf sem=cognition subj=agent
  trascurare: transitive di-inf che-clause sem=cognition subj=agent|abstract|phenomenon
  travisare: transitive sem=cognition subj=agent|abstract|phenomenon
  vagliare: transitive question sem=cognition subj=agent|abstract|phenomenon
  valutare: transitive obj? che-clause question object-predicative sem=cognition subj=agent|abstract|phenomenon
  verificare:
    - transitive obj? che-clause question sem=cognition subj=agent|abstract|phenomenon
    - pronominal sem=cognition
