# Italian verbs of saying, asking, writing and showing. Model-written.
words:
  accennare:
    - intransitive a-obj dative che-clause di-inf di-inf-dative a-inf sem=communication
    - transitive dative sem=communication
  acclamare: transitive obj? per-obj sem=communication
  acconsentire: intransitive a-obj a-inf che-clause sem=communication subj=agent
  accusare: transitive obj? di-obj di-inf-object says sem=communication
  affermare:
    - transitive che-clause says di-inf sem=communication subj=agent|information
    - pronominal predicative sem=change likelihood=0.3
  aggiornare: transitive su-obj di-obj sem=communication
  aggiungere:
    - transitive dative a-obj che-clause says di-inf sem=communication
    - pronominal a-obj dative sem=change likelihood=0.3
  allertare: transitive di-obj su-obj che-clause sem=communication
  alludere: intransitive a-obj dative sem=communication
  ammettere: transitive che-clause says di-inf a-obj a-inf-object locative sem=communication
  ammiccare: intransitive a-obj dative sem=communication
  ammonire: transitive obj? che-clause says a-inf-object di-inf-object su-obj sem=communication
  ammutolire:
    - transitive sem=communication
    - unaccusative sem=communication likelihood=0.3
  annotare: transitive dative locative che-clause sem=communication subj=agent
  annuire: intransitive says sem=communication subj=agent
  annunciare: transitive obj? dative che-clause question says di-inf con-obj sem=communication
  annunziare: transitive obj? dative che-clause question says di-inf sem=communication
  anticipare: transitive obj? dative che-clause question says di-inf sem=communication
  apostrofare: transitive obj? per-obj sem=communication
  appellare:
    - pronominal a-obj dative contro-obj sem=communication
    - transitive sem=communication likelihood=0.1
  applaudire: transitive obj? dative sem=communication
  appuntare: transitive dative locative che-clause sem=communication subj=agent
  argomentare: transitive obj? che-clause says su-obj sem=communication
  arringare: transitive sem=communication
  articolare:
    - transitive sem=communication
    - pronominal in-obj sem=state
  assentire: intransitive says sem=communication subj=agent
  asserire: transitive obj? che-clause says di-inf object-predicative di-obj sem=communication
  assicurare:
    - transitive obj? dative che-clause says di-inf contro-obj sem=communication
    - pronominal che-clause di-inf di-obj sem=communication likelihood=0.3
  attestare:
    - transitive obj? che-clause says di-inf object-predicative di-obj sem=communication
    - pronominal su-obj a-obj sem=state likelihood=0.3
  augurare:
    - transitive dative che-clause di-inf-dative says sem=communication
    - pronominal che-clause di-inf obj! sem=communication
  auspicare: transitive che-clause di-inf sem=communication
  autenticare: transitive sem=communication subj=agent
  avvertire:
    - transitive obj? di-obj su-obj che-clause says di-inf-object sem=communication
    - pronominal di-obj su-obj question sem=communication likelihood=0.3
  avvisare:
    - transitive obj? di-obj su-obj che-clause says di-inf-object sem=communication
    - pronominal di-obj su-obj question sem=communication likelihood=0.3
  balbettare: transitive obj? dative che-clause says di-inf-dative contro-obj sem=communication subj=animate
  banalizzare: transitive obj? sem=communication
  battezzare:
    - transitive object-predicative dative sem=communication
    - pronominal predicative sem=communication
  battibeccare: intransitive con-obj di-obj su-obj sem=communication subj=agent
  benedire: transitive obj? per-obj sem=communication
  bestemmiare: transitive obj? contro-obj sem=communication subj=agent
  biascicare: transitive obj? dative che-clause says di-inf-dative contro-obj sem=communication subj=animate
  biasimare: transitive obj? per-obj sem=communication
  bisbigliare: transitive obj? dative che-clause says di-inf-dative contro-obj sem=communication subj=animate
  bisticciare: intransitive con-obj di-obj su-obj sem=communication subj=agent
  blaterare: intransitive con-obj di-obj su-obj sem=communication subj=agent
  bofonchiare: transitive obj? dative che-clause says di-inf-dative contro-obj sem=communication subj=animate
  bollare:
    - transitive object-predicative di-obj sem=communication
    - pronominal predicative per-obj sem=communication likelihood=0.3
  borbottare: transitive obj? dative che-clause says di-inf-dative contro-obj sem=communication subj=animate
  brindare: intransitive a-obj con-obj sem=communication
  brontolare: transitive obj? dative che-clause says di-inf-dative contro-obj sem=communication subj=animate
  calunniare: transitive obj? per-obj sem=communication
  canzonare: transitive obj? per-obj sem=communication
  celebrare: transitive obj? sem=communication
  censurare: transitive obj? per-obj sem=communication
  certificare: transitive obj? che-clause says di-inf object-predicative di-obj sem=communication
  chattare: intransitive con-obj di-obj su-obj sem=communication subj=agent
  chiacchierare: intransitive con-obj di-obj su-obj sem=communication subj=agent
  chiamare:
    - transitive obj? object-predicative a-inf-object a-obj sem=communication
    - pronominal predicative predicative! sem=state
  chiarire: transitive obj? dative che-clause question says di-inf sem=communication
  chiedere:
    - transitive obj? dative che-clause question says di-inf di-inf-dative di-obj sem=communication subj=agent|information
    - pronominal question says obj! sem=cognition
  ciarlare: intransitive con-obj di-obj su-obj sem=communication subj=agent
  citare: transitive object-predicative sem=communication
  citofonare: transitive obj? dative che-clause di-inf-dative sem=communication subj=agent
  colloquiare: intransitive con-obj di-obj su-obj sem=communication subj=agent
  comandare: transitive obj? dative che-clause says di-inf-dative sem=communication
  commemorare: transitive obj? sem=communication
  commentare: transitive obj? che-clause says su-obj sem=communication
  compilare: transitive dative locative che-clause sem=communication subj=agent
  compitare: transitive sem=communication
  complimentare: pronominal con-obj per-obj di-obj di-inf sem=communication subj=agent
  comunicare: transitive obj? dative che-clause question says di-inf con-obj sem=communication
  concertare: transitive obj? con-obj che-clause di-inf sem=communication subj=agent
  concordare:
    - intransitive con-obj su-obj che-clause in-obj sem=communication
    - transitive con-obj di-inf che-clause sem=communication
  confabulare: intransitive con-obj di-obj su-obj sem=communication subj=agent
  confermare:
    - transitive obj? dative che-clause question says di-inf con-obj sem=communication
    - pronominal predicative predicative! sem=state likelihood=0.3
  confessare:
    - transitive obj? dative che-clause question says di-inf sem=communication subj=agent
    - pronominal con-obj sem=communication subj=agent
  confidare:
    - transitive obj? dative che-clause question says di-inf sem=communication subj=agent
    - pronominal con-obj sem=communication subj=agent
    - intransitive in-obj che-clause di-inf sem=emotion
  confutare: transitive sem=communication
  congedare:
    - transitive sem=communication
    - pronominal da-obj sem=communication
  congratulare: pronominal con-obj per-obj di-obj di-inf sem=communication subj=agent
  consigliare: transitive dative che-clause question says di-inf-dative sem=communication
  consultare:
    - transitive locative su-obj sem=communication subj=agent
    - pronominal su-obj con-obj question sem=communication
  contattare: transitive locative su-obj sem=communication subj=agent
  contestare: transitive obj? dative che-clause says di-inf-dative di-inf-object di-obj per-obj sem=communication
  contraddire: transitive sem=communication
  contrattare: transitive obj? con-obj che-clause di-inf sem=communication subj=agent
  controbattere: transitive obj? dative a-obj che-clause says di-inf sem=communication subj=agent|information
  controfirmare: transitive sem=communication subj=agent
  conversare: intransitive con-obj di-obj su-obj sem=communication subj=agent
  convocare: transitive locative su-obj sem=communication subj=agent
  copiare: transitive obj? dative da-obj locative sem=communication
  criticare: transitive obj? per-obj sem=communication
  decantare: transitive obj? per-obj sem=communication
  declamare: transitive sem=communication
  declinare:
    - transitive obj? sem=communication
    - unaccusative sem=change likelihood=0.3
  decretare: transitive obj? che-clause says di-inf object-predicative di-obj sem=communication
  definire: transitive object-predicative question sem=communication
  delineare:
    - transitive obj? dative che-clause question sem=communication
    - pronominal predicative dative sem=event
  delirare: intransitive contro-obj su-obj sem=communication subj=agent
  demonizzare: transitive obj? per-obj sem=communication
  denigrare: transitive obj? per-obj sem=communication
  denominare:
    - transitive object-predicative dative sem=communication
    - pronominal predicative sem=communication
  denotare: transitive che-clause bare-inf di-inf sem=state
  denunciare: transitive dative che-clause says di-inf per-obj sem=communication
  denunziare: transitive dative che-clause says di-inf per-obj sem=communication
  deplorare: transitive obj? per-obj sem=communication
  deridere: transitive obj? per-obj sem=communication
  descrivere: transitive dative question object-predicative sem=communication
  designare:
    - transitive object-predicative di-obj sem=communication
    - pronominal predicative per-obj sem=communication likelihood=0.3
  dettagliare: transitive obj? dative che-clause question sem=communication
  dettare: transitive obj? dative sem=communication
  dialogare: intransitive con-obj di-obj su-obj sem=communication subj=agent
  dibattere:
    - transitive obj? di-obj su-obj question sem=communication subj=agent
    - pronominal locative sem=motion likelihood=0.3
  dichiarare:
    - transitive dative che-clause says di-inf object-predicative sem=communication subj=agent|information
    - pronominal predicative sem=communication likelihood=0.3
  diffamare: transitive obj? per-obj sem=communication
  digitare: transitive dative locative che-clause sem=communication subj=agent
  dileggiare: transitive obj? per-obj sem=communication
  dimostrare:
    - transitive dative che-clause question di-inf says object-predicative sem=communication
    - pronominal predicative predicative! dative sem=state likelihood=0.3
  diramare: transitive dative sem=communication
  dire:
    - transitive obj? dative che-clause question says di-inf di-inf-dative sem=communication subj=agent|information
    - transitive object-predicative sem=communication likelihood=0.3
    - transitive obj? dative che-clause di-obj su-obj sem=communication likelihood=0.15
    - pronominal predicative predicative! sem=communication likelihood=0.3
  discorrere: intransitive con-obj di-obj su-obj sem=communication subj=agent
  discutere: transitive obj? di-obj su-obj con-obj question sem=communication subj=agent
  disquisire: intransitive con-obj di-obj su-obj sem=communication subj=agent
  dissentire: intransitive da-obj su-obj con-obj sem=communication subj=agent
  dissertare: intransitive con-obj di-obj su-obj sem=communication subj=agent
  divagare: intransitive contro-obj su-obj sem=communication subj=agent
  divulgare: transitive dative sem=communication
  documentare: transitive obj? che-clause says di-inf object-predicative di-obj sem=communication
  domandare:
    - transitive obj? dative che-clause question says di-inf di-inf-dative di-obj sem=communication subj=agent|information
    - pronominal question says obj! sem=cognition
  drammatizzare: transitive obj? sem=communication
  eccepire: transitive obj? dative a-obj che-clause says di-inf sem=communication subj=agent|information
  elencare: transitive obj? dative che-clause question sem=communication
  elogiare: transitive obj? per-obj sem=communication
  encomiare: transitive obj? per-obj sem=communication
  enfatizzare: transitive obj? sem=communication
  enumerare: transitive obj? dative che-clause question sem=communication
  enunciare: transitive obj? che-clause says di-inf object-predicative di-obj sem=communication
  esagerare: transitive obj? con-obj in-obj a-inf sem=communication
  esclamare:
    - intransitive says che-clause con-obj sem=communication subj=agent
    - transitive sem=communication likelihood=0.1 subj=agent
  esemplificare: transitive obj? sem=communication
  esibire:
    - transitive dative sem=communication
    - pronominal locative sem=communication
  esigere: transitive obj? da-obj che-clause di-inf sem=communication
  esordire:
    - intransitive says che-clause con-obj sem=communication subj=agent
    - transitive sem=communication likelihood=0.1 subj=agent
    - intransitive in-obj locative sem=event
  esortare: transitive obj? a-obj a-inf-object says sem=communication
  esplicitare: transitive obj? dative che-clause question says di-inf sem=communication
  esporre:
    - transitive obj? dative che-clause question sem=communication
    - transitive a-obj locative sem=motion
    - pronominal a-obj sem=act likelihood=0.3
  esprimere:
    - transitive dative sem=communication
    - pronominal su-obj sem=communication
  esternare: transitive obj? dative che-clause question says di-inf sem=communication
  etichettare:
    - transitive object-predicative di-obj sem=communication
    - pronominal predicative per-obj sem=communication likelihood=0.3
  evidenziare: transitive dative che-clause question says di-inf sem=communication
  evocare: transitive obj? sem=communication
  farfugliare: transitive obj? dative che-clause says di-inf-dative contro-obj sem=communication subj=animate
  farneticare: intransitive contro-obj su-obj sem=communication subj=agent
  felicitare: pronominal con-obj per-obj di-obj di-inf sem=communication subj=agent
  firmare: transitive obj? dative sem=communication subj=agent
  fischiare: transitive obj? dative sem=communication
  formulare: transitive sem=communication
  garantire:
    - transitive obj? dative che-clause says di-inf contro-obj sem=communication
    - pronominal che-clause di-inf di-obj sem=communication likelihood=0.3
  generalizzare: transitive obj? sem=communication
  giurare: transitive obj? dative che-clause says di-inf su-obj sem=communication
  giustificare:
    - transitive con-obj sem=communication
    - pronominal con-obj per-obj says sem=communication likelihood=0.3
  glorificare: transitive obj? per-obj sem=communication
  gridare: transitive obj? dative che-clause says di-inf-dative contro-obj sem=communication subj=animate
  illustrare: transitive dative question object-predicative sem=communication
  implicare: transitive che-clause bare-inf di-inf sem=state
  implorare: transitive obj? dative di-inf-object che-clause says sem=communication
  imprecare: intransitive contro-obj su-obj sem=communication subj=agent
  incalzare: transitive obj? sem=communication
  incensare: transitive sem=communication
  incitare: transitive obj? a-obj a-inf-object says sem=communication
  incolpare: transitive di-obj di-inf-object sem=communication
  incoraggiare: transitive obj? a-obj a-inf-object says sem=communication
  indicare: transitive dative che-clause question di-inf di-inf-dative object-predicative sem=communication
  infangare: transitive obj? per-obj sem=communication
  informare:
    - transitive obj? di-obj su-obj che-clause says di-inf-object sem=communication
    - pronominal di-obj su-obj question sem=communication likelihood=0.3
  ingiungere: transitive obj? dative che-clause says di-inf-dative sem=communication
  ingiuriare: transitive obj? per-obj sem=communication
  inneggiare: intransitive a-obj dative sem=communication
  insegnare: transitive obj? dative che-clause question a-inf-dative sem=communication
  insinuare:
    - transitive che-clause di-inf dative sem=communication
    - pronominal locative sem=motion
  insistere: intransitive su-obj in-obj con-obj per-obj che-clause says a-inf sem=communication subj=agent
  insultare: transitive obj? per-obj sem=communication
  interloquire: intransitive con-obj di-obj su-obj sem=communication subj=agent
  interpellare: transitive locative su-obj sem=communication subj=agent
  interpretare: transitive object-predicative sem=communication
  interrogare:
    - transitive locative su-obj sem=communication subj=agent
    - pronominal su-obj con-obj question sem=communication
  intervistare: transitive locative su-obj sem=communication subj=agent
  intimare: transitive obj? dative che-clause says di-inf-dative sem=communication
  intitolare:
    - transitive object-predicative dative sem=communication
    - pronominal predicative sem=communication
  inveire: intransitive contro-obj su-obj sem=communication subj=agent
  invitare: transitive obj? locative a-obj a-inf-object sem=communication
  invocare: transitive obj? sem=communication
  invogliare: transitive obj? a-obj a-inf-object says sem=communication
  ironizzare: intransitive con-obj su-obj says sem=communication subj=agent
  irridere: transitive obj? per-obj sem=communication
  istigare: transitive obj? a-obj a-inf-object says sem=communication
  lagnare: pronominal di-obj con-obj per-obj che-clause di-inf sem=communication
  lamentare:
    - pronominal di-obj per-obj con-obj che-clause di-inf says sem=communication subj=animate
    - transitive che-clause di-inf sem=communication likelihood=0.3
  leggere:
    - transitive obj? dative che-clause question says di-obj sem=communication subj=agent obj=information
    - pronominal obj sem=communication likelihood=0.1 subj=agent obj=information
  lodare: transitive obj? per-obj sem=communication
  magnificare: transitive obj? per-obj sem=communication
  maledire: transitive obj? per-obj sem=communication
  manifestare:
    - transitive obj? dative che-clause question says di-inf sem=communication
    - intransitive per-obj contro-obj sem=act subj=agent
    - pronominal predicative sem=event likelihood=0.3
  mentire: intransitive dative su-obj sem=communication subj=agent
  menzionare: transitive obj? sem=communication
  messaggiare: transitive obj? dative che-clause di-inf-dative sem=communication subj=agent
  minacciare: transitive obj? di-obj con-obj che-clause says di-inf di-inf-object sem=communication
  minimizzare: transitive obj? sem=communication
  mormorare: transitive obj? dative che-clause says di-inf-dative contro-obj sem=communication subj=animate
  mostrare:
    - transitive dative che-clause question di-inf says object-predicative sem=communication
    - pronominal predicative predicative! dative sem=state likelihood=0.3
  motivare: transitive a-obj a-inf-object con-obj sem=communication
  narrare:
    - transitive obj? dative che-clause question sem=communication
    - intransitive di-obj! dative says sem=communication likelihood=0.3
  negare: transitive obj? dative che-clause di-inf sem=communication
  negoziare: transitive obj? con-obj che-clause di-inf sem=communication subj=agent
  nominare: transitive object-predicative sem=communication
  notificare: transitive obj? dative che-clause question says di-inf sem=communication
  obiettare: transitive obj? dative a-obj che-clause says di-inf sem=communication subj=agent|information
  offendere:
    - transitive obj? per-obj sem=communication
    - pronominal per-obj di-obj sem=emotion
  opinare: transitive che-clause sem=communication
  ordinare: transitive obj? dative che-clause says di-inf-dative sem=communication
  osannare: transitive obj? per-obj sem=communication
  ostentare: transitive dative sem=communication
  palesare: transitive obj? dative che-clause question says di-inf sem=communication
  parafrasare: transitive sem=communication
  parlamentare: intransitive con-obj di-obj su-obj sem=communication subj=agent
  parlare:
    - intransitive dative di-obj con-obj a-obj su-obj di-inf sem=communication subj=agent|information
    - transitive sem=communication likelihood=0.3 obj=information|communication
  patteggiare: transitive obj? con-obj che-clause di-inf sem=communication subj=agent
  pattuire: transitive obj? con-obj che-clause di-inf sem=communication subj=agent
  polemizzare: intransitive con-obj di-obj su-obj sem=communication subj=agent
  pontificare: intransitive contro-obj su-obj sem=communication subj=agent
  postare: transitive obj? dative che-clause says locative sem=communication subj=agent
  postulare: transitive obj? che-clause says di-inf object-predicative di-obj sem=communication
  preannunciare: transitive obj? dative che-clause question says di-inf sem=communication
  preannunziare: transitive obj? dative che-clause question says di-inf sem=communication
  preavvisare: transitive di-obj su-obj che-clause sem=communication
  precisare: transitive dative che-clause question says di-inf sem=communication
  preconizzare: transitive dative che-clause question di-inf sem=communication
  predicare: transitive obj? dative che-clause sem=communication
  predire: transitive dative che-clause question di-inf sem=communication
  pregare: transitive obj? di-inf-object per-obj sem=communication subj=agent
  premettere: transitive obj? dative che-clause question says di-inf sem=communication
  prescrivere: transitive dative che-clause di-inf-dative sem=communication subj=agent
  presentare:
    - transitive dative object-predicative sem=communication
    - pronominal dative locative predicative sem=communication
  presupporre: transitive che-clause bare-inf di-inf sem=state
  pretendere: transitive obj? da-obj che-clause di-inf sem=communication
  proclamare: transitive obj? che-clause says di-inf object-predicative di-obj sem=communication
  proferire: transitive sem=communication
  profetizzare: transitive dative che-clause question di-inf sem=communication
  profilare:
    - transitive obj? dative che-clause question sem=communication
    - pronominal predicative dative sem=event
  promettere: transitive obj? dative che-clause says di-inf su-obj sem=communication
  pronosticare: transitive dative che-clause question di-inf sem=communication
  pronunciare:
    - transitive sem=communication
    - pronominal su-obj contro-obj per-obj sem=communication
  pronunziare:
    - transitive sem=communication
    - pronominal su-obj contro-obj per-obj sem=communication
  propagandare: transitive dative sem=communication
  propalare: transitive dative sem=communication
  proporre:
    - transitive dative che-clause says di-inf di-inf-dative object-predicative sem=communication
    - pronominal di-inf predicative sem=communication likelihood=0.3
  prospettare:
    - transitive obj? dative che-clause question sem=communication
    - pronominal predicative dative sem=event
  protestare:
    - intransitive contro-obj per-obj con-obj che-clause says sem=communication subj=agent
    - transitive sem=communication likelihood=0.1
  protocollare: transitive sem=communication subj=agent
  pubblicare: transitive obj? sem=communication obj=information
  pubblicizzare: transitive dative sem=communication
  puntualizzare: transitive obj? dative che-clause question says di-inf sem=communication
  punzecchiare: transitive obj? sem=communication
  qualificare:
    - transitive object-predicative di-obj sem=communication
    - pronominal predicative per-obj sem=communication likelihood=0.3
  questionare: intransitive con-obj di-obj su-obj sem=communication subj=agent
  raccomandare: transitive dative che-clause question says di-inf-dative sem=communication
  raccontare: transitive obj? dative che-clause question says di-inf di-obj sem=communication subj=agent|information
  ragguagliare: transitive di-obj su-obj che-clause sem=communication
  rammentare: transitive obj? dative che-clause question says di-inf sem=communication
  rassicurare: transitive obj? su-obj di-obj che-clause says sem=communication
  recensire: transitive sem=communication subj=agent obj=information
  reclamare: transitive obj? da-obj che-clause di-inf sem=communication
  reclamizzare: transitive dative sem=communication
  recriminare: intransitive su-obj contro-obj che-clause says sem=communication
  redarguire: transitive obj? per-obj sem=communication
  redigere: transitive dative locative che-clause sem=communication subj=agent
  replicare: transitive obj? dative a-obj che-clause says di-inf sem=communication subj=agent|information
  rettificare: transitive sem=communication
  riassumere: transitive obj? dative che-clause question sem=communication
  ribadire: transitive dative che-clause question says di-inf sem=communication
  ribattere: transitive obj? dative a-obj che-clause says di-inf sem=communication subj=agent|information
  ribattezzare:
    - transitive object-predicative dative sem=communication
    - pronominal predicative sem=communication
  ricapitolare: transitive obj? dative che-clause question sem=communication
  richiamare:
    - transitive obj? a-obj locative sem=communication
    - pronominal a-obj! sem=communication likelihood=0.3
  richiedere: transitive dative che-clause di-inf di-inf-dative sem=communication
  ricontattare: transitive sem=communication
  riconvocare: transitive sem=communication
  ricopiare: transitive dative locative che-clause sem=communication subj=agent
  ridicolizzare: transitive obj? per-obj sem=communication
  ridire: transitive obj? dative che-clause su-obj sem=communication
  ridomandare: transitive dative che-clause question sem=communication
  riepilogare: transitive obj? dative che-clause question sem=communication
  rievocare: transitive obj? sem=communication
  riferire:
    - transitive obj? dative che-clause question says di-inf su-obj di-obj sem=communication
    - pronominal a-obj! dative sem=state
  riformulare: transitive sem=communication
  rileggere: transitive sem=communication subj=agent obj=information
  rimarcare: transitive obj? dative che-clause question says di-inf sem=communication
  rimbeccare: transitive obj? dative a-obj che-clause says di-inf sem=communication subj=agent|information
  rimbrottare: transitive obj? per-obj sem=communication
  rimpallare: transitive dative che-clause sem=communication
  rimproverare: transitive obj? dative che-clause says di-inf-dative di-inf-object di-obj per-obj sem=communication
  rinfacciare: transitive obj? dative che-clause says di-inf-dative di-inf-object di-obj per-obj sem=communication
  ringhiare: transitive obj? dative che-clause says di-inf-dative contro-obj sem=communication subj=animate
  ringraziare: transitive obj? di-obj per-obj di-inf-object says sem=communication subj=agent
  rinnegare: transitive sem=communication
  rinominare:
    - transitive object-predicative dative sem=communication
    - pronominal predicative sem=communication
  riparlare: intransitive di-obj con-obj dative sem=communication subj=agent
  ripetere: transitive obj? dative che-clause says di-inf di-inf-dative sem=communication
  riscrivere: transitive dative locative che-clause sem=communication subj=agent
  rispondere:
    - intransitive dative a-obj che-clause says di-inf di-inf-dative di-obj sem=communication subj=agent|information
    - transitive dative sem=communication likelihood=0.3
  ritelefonare: transitive obj? dative che-clause di-inf-dative sem=communication subj=agent
  ritrattare: transitive sem=communication
  ritwittare: transitive obj? dative che-clause says locative sem=communication subj=agent
  rivelare:
    - transitive dative che-clause question di-inf says object-predicative sem=communication
    - pronominal predicative predicative! dative sem=state likelihood=0.3
  rivendicare: transitive obj? da-obj che-clause di-inf sem=communication
  rivolgere:
    - transitive dative a-obj sem=communication
    - pronominal dative a-obj sem=communication
  salutare: transitive obj? sem=communication subj=agent
  sancire: transitive obj? che-clause says di-inf object-predicative di-obj sem=communication
  sbandierare: transitive dative sem=communication
  sbeffeggiare: transitive obj? per-obj sem=communication
  sbottare: intransitive either-auxiliary says che-clause con-obj a-inf sem=communication subj=agent
  sbraitare: transitive obj? dative che-clause says di-inf-dative contro-obj sem=communication subj=animate
  sbugiardare: transitive obj? sem=communication
  scandire: transitive sem=communication
  scarabocchiare: transitive dative locative che-clause sem=communication subj=agent
  schernire: transitive obj? per-obj sem=communication
  scherzare: intransitive con-obj su-obj says sem=communication subj=agent
  sciorinare: transitive dative che-clause sem=communication
  sconfessare: transitive sem=communication
  scongiurare: transitive obj? dative di-inf-object che-clause says sem=communication
  sconsigliare: transitive dative che-clause di-inf-dative sem=communication
  screditare: transitive obj? per-obj sem=communication
  scrivere: transitive obj? dative che-clause question says di-inf di-inf-dative di-obj su-obj sem=communication subj=agent|information obj=information
  scusare:
    - transitive obj? di-obj per-obj sem=communication
    - pronominal di-obj per-obj con-obj di-inf sem=communication
  sdrammatizzare: transitive obj? sem=communication
  segnalare: transitive dative che-clause question di-inf di-inf-dative object-predicative sem=communication
  sentenziare: transitive obj? che-clause says di-inf object-predicative di-obj sem=communication
  sfoggiare: transitive dative sem=communication
  sfogliare: transitive sem=communication subj=agent obj=information
  sfottere: transitive obj? per-obj sem=communication
  sgridare: transitive obj? per-obj sem=communication
  sibilare: transitive obj? dative che-clause says di-inf-dative contro-obj sem=communication subj=animate
  siglare: transitive sem=communication subj=agent
  sillabare: transitive sem=communication
  sintetizzare: transitive obj? dative che-clause question sem=communication
  smentire: transitive obj? che-clause di-inf sem=communication
  snocciolare: transitive dative che-clause sem=communication
  sollecitare: transitive obj? a-obj a-inf-object says sem=communication
  soprannominare:
    - transitive object-predicative dative sem=communication
    - pronominal predicative sem=communication
  sostenere: transitive che-clause says di-inf sem=communication
  sottacere: transitive sem=communication
  sottintendere: transitive che-clause bare-inf di-inf sem=state
  sottolineare: transitive dative che-clause question says di-inf sem=communication
  sottoscrivere: transitive sem=communication subj=agent
  sottotitolare: transitive sem=communication
  sparlare: intransitive di-obj sem=communication subj=agent
  specificare: transitive obj? dative che-clause question says di-inf sem=communication
  spettegolare: intransitive con-obj di-obj su-obj sem=communication subj=agent
  spiattellare: transitive dative che-clause sem=communication
  spiegare: transitive obj? dative che-clause question says di-inf sem=communication
  spifferare: transitive dative che-clause sem=communication
  sproloquiare: intransitive contro-obj su-obj sem=communication subj=agent
  spronare: transitive obj? a-obj a-inf-object says sem=communication
  sputtanare: transitive obj? sem=communication
  stigmatizzare: transitive obj? per-obj sem=communication
  stilare: transitive dative locative che-clause sem=communication subj=agent
  stimolare: transitive obj? a-obj a-inf-object says sem=communication
  stipulare: transitive obj? con-obj che-clause di-inf sem=communication subj=agent
  straparlare: intransitive contro-obj su-obj sem=communication subj=agent
  strapazzare: transitive obj? sem=communication
  strillare: transitive obj? dative che-clause says di-inf-dative contro-obj sem=communication subj=animate
  stuzzicare: transitive obj? sem=communication
  suggerire: transitive dative che-clause question says di-inf-dative sem=communication
  supplicare: transitive obj? dative di-inf-object che-clause says sem=communication
  sussurrare: transitive obj? dative che-clause says di-inf-dative contro-obj sem=communication subj=animate
  svelare: transitive obj? dative che-clause question says di-inf sem=communication
  tacciare: transitive di-obj di-inf-object sem=communication
  tacere:
    - intransitive su-obj di-obj sem=communication
    - transitive dative che-clause sem=communication likelihood=0.3
  tartassare: transitive obj? sem=communication
  telefonare: intransitive dative locative che-clause sem=communication subj=agent
  telegrafare: transitive obj? dative che-clause di-inf-dative sem=communication subj=agent
  testimoniare: transitive obj? che-clause says di-inf object-predicative di-obj sem=communication
  timbrare: transitive sem=communication subj=agent
  titolare:
    - transitive object-predicative dative sem=communication
    - pronominal predicative sem=communication
  tradurre:
    - transitive obj? dative in-obj da-obj sem=communication
    - pronominal in-obj! sem=change
  trascrivere: transitive dative locative che-clause sem=communication subj=agent
  trasmettere: transitive obj? dative locative sem=communication
  tratteggiare: transitive obj? dative che-clause question sem=communication
  twittare: transitive obj? dative che-clause says locative sem=communication subj=agent
  urlare: transitive obj? dative che-clause says di-inf-dative contro-obj sem=communication subj=animate
  vaneggiare: intransitive contro-obj su-obj sem=communication subj=agent
  vantare:
    - transitive sem=communication
    - pronominal di-obj con-obj di-inf che-clause sem=communication
  verbalizzare: transitive dative locative che-clause sem=communication subj=agent
  vidimare: transitive sem=communication subj=agent
  vilipendere: transitive obj? per-obj sem=communication
  vistare: transitive sem=communication subj=agent
  vociferare: intransitive che-clause di-obj sem=communication
  zittire:
    - transitive sem=communication
    - unaccusative sem=communication likelihood=0.3
