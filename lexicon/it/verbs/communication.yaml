# Italian verbs of saying, asking, writing and showing. Model-written.
words:
  accennare:
    - intransitive a-obj dative che-clause di-inf di-inf-dative a-inf sem=communication
    - transitive dative sem=communication subj=agent|abstract|phenomenon
  acclamare: transitive per-obj sem=communication subj=agent|abstract|phenomenon
  acconsentire: intransitive a-obj a-inf che-clause sem=communication subj=agent
  accusare: transitive obj? di-obj di-inf-object says sem=communication subj=agent|abstract|phenomenon
  affermare:
    - transitive che-clause says di-inf sem=communication subj=agent|information obj=inanimate
    - pronominal predicative sem=change likelihood=0.3
  aggiornare: transitive su-obj di-obj sem=communication subj=agent|abstract|phenomenon
  aggiungere:
    - transitive dative a-obj che-clause says di-inf sem=communication subj=agent|abstract|phenomenon
    - pronominal a-obj dative sem=change likelihood=0.3
  allertare: transitive di-obj su-obj che-clause sem=communication subj=agent|abstract|phenomenon
  alludere: intransitive a-obj dative sem=communication
  ammettere: transitive che-clause says di-inf a-obj a-inf-object locative sem=communication
    subj=agent|abstract|phenomenon
  ammiccare: intransitive a-obj dative sem=communication
  ammonire: transitive obj? che-clause says a-inf-object di-inf-object su-obj sem=communication
    subj=agent|abstract|phenomenon
  ammutolire:
    - transitive sem=communication subj=agent|abstract|phenomenon
    - unaccusative sem=communication likelihood=0.3
  annotare: transitive dative locative che-clause sem=communication subj=agent
  annuire: intransitive says sem=communication subj=agent
  annunciare: transitive obj? dative che-clause question says di-inf con-obj sem=communication
    subj=agent|abstract|phenomenon obj=inanimate
  annunziare: transitive obj? dative che-clause question says di-inf sem=communication subj=agent|abstract|phenomenon
  anticipare: transitive obj? dative che-clause question says di-inf sem=communication subj=agent|abstract|phenomenon
  apostrofare: transitive per-obj sem=communication subj=agent|abstract|phenomenon
  appellare:
    - pronominal a-obj dative contro-obj sem=communication
    - transitive sem=communication likelihood=0.1 subj=agent|abstract|phenomenon
  applaudire: transitive obj? dative sem=communication subj=agent|abstract|phenomenon
  appuntare: transitive dative locative che-clause sem=communication subj=agent
  argomentare: transitive obj? che-clause says su-obj sem=communication subj=agent|abstract|phenomenon
  arringare: transitive sem=communication subj=agent|abstract|phenomenon
  articolare:
    - transitive sem=communication subj=agent|abstract|phenomenon
    - pronominal in-obj sem=state
  assentire: intransitive says sem=communication subj=agent
  asserire: transitive obj? che-clause says di-inf object-predicative di-obj sem=communication
    subj=agent|abstract|phenomenon
  assicurare:
    - transitive obj? dative che-clause says di-inf contro-obj sem=communication subj=agent|abstract|phenomenon
    - pronominal che-clause di-inf di-obj sem=communication likelihood=0.3
  attestare:
    - transitive obj? che-clause says di-inf object-predicative di-obj sem=communication subj=agent|abstract|phenomenon
    - pronominal su-obj a-obj sem=state likelihood=0.3
  augurare:
    - transitive dative che-clause di-inf-dative says sem=communication subj=agent|abstract|phenomenon
    - pronominal che-clause di-inf obj! sem=communication
  auspicare: transitive che-clause di-inf sem=communication subj=agent|abstract|phenomenon
  autenticare: transitive sem=communication subj=agent
  avvertire:
    - transitive obj? di-obj su-obj says di-inf-object che-object sem=communication subj=agent|abstract|phenomenon
    - pronominal di-obj su-obj question sem=communication likelihood=0.3
  avvisare:
    - transitive obj? di-obj su-obj says di-inf-object che-object sem=communication subj=agent|abstract|phenomenon
    - pronominal di-obj su-obj question sem=communication likelihood=0.3
  balbettare: transitive obj? dative che-clause says di-inf-dative contro-obj sem=communication subj=animate
  banalizzare: transitive obj? sem=communication subj=agent|abstract|phenomenon
  battezzare:
    - transitive object-predicative dative obj? sem=communication subj=agent|abstract|phenomenon Naming=Yes
    - pronominal predicative sem=communication
  battibeccare: intransitive con-obj di-obj su-obj sem=communication subj=agent
  benedire: transitive obj? per-obj sem=communication subj=agent|abstract|phenomenon
  bestemmiare: transitive obj? contro-obj sem=communication subj=agent
  biascicare: transitive obj? dative che-clause says di-inf-dative contro-obj sem=communication subj=animate
  biasimare: transitive obj? per-obj sem=communication subj=agent|abstract|phenomenon
  bisbigliare: transitive obj? dative che-clause says di-inf-dative contro-obj sem=communication subj=animate
  bisticciare: intransitive con-obj di-obj su-obj sem=communication subj=agent
  blaterare: intransitive con-obj di-obj su-obj sem=communication subj=agent
  bofonchiare: transitive obj? dative che-clause says di-inf-dative contro-obj sem=communication subj=animate
  bollare:
    - transitive object-predicative di-obj sem=communication subj=agent|abstract|phenomenon
    - pronominal predicative per-obj sem=communication likelihood=0.3
  borbottare: transitive obj? dative che-clause says di-inf-dative contro-obj sem=communication subj=animate
  brindare: intransitive a-obj con-obj sem=communication
  brontolare: transitive obj? dative che-clause says di-inf-dative contro-obj sem=communication subj=animate
  calunniare: transitive per-obj sem=communication subj=agent|abstract|phenomenon
  canzonare: transitive per-obj sem=communication subj=agent|abstract|phenomenon
  celebrare: transitive obj? sem=communication subj=agent|abstract|phenomenon obj=inanimate
  censurare: transitive obj? per-obj sem=communication subj=agent|abstract|phenomenon
  certificare: transitive obj? che-clause says di-inf object-predicative di-obj sem=communication
    subj=agent|abstract|phenomenon
  chattare: intransitive con-obj di-obj su-obj sem=communication subj=agent
  chiacchierare: intransitive con-obj di-obj su-obj sem=communication subj=agent
  chiamare:
    - transitive obj? object-predicative a-inf-object a-obj sem=communication subj=agent|abstract|phenomenon Naming=Yes
    - pronominal copular predicative! sem=state
  chiarire: transitive obj? dative che-clause question says di-inf sem=communication subj=agent|abstract|phenomenon
  chiedere:
    - transitive obj? dative question says di-inf di-inf-dative di-obj che-subjunctive sem=communication
      subj=agent|information obj=inanimate
    - pronominal question says obj! sem=cognition
  ciarlare: intransitive con-obj di-obj su-obj sem=communication subj=agent
  citare: transitive object-predicative sem=communication subj=agent|abstract|phenomenon
  citofonare: transitive obj? dative che-clause di-inf-dative sem=communication subj=agent
  colloquiare: intransitive con-obj di-obj su-obj sem=communication subj=agent
  comandare: transitive obj? dative che-clause says di-inf-dative sem=communication subj=agent|abstract|phenomenon
  commemorare: transitive sem=communication subj=agent|abstract|phenomenon
  commentare: transitive obj? che-clause says su-obj sem=communication subj=agent|abstract|phenomenon
  compilare: transitive dative locative che-clause sem=communication subj=agent obj=inanimate
  compitare: transitive sem=communication subj=agent|abstract|phenomenon
  complimentare: pronominal con-obj per-obj di-obj di-inf sem=communication subj=agent
  comunicare: transitive obj? dative che-clause question says di-inf con-obj sem=communication
    subj=agent|abstract|phenomenon
  concertare: transitive obj? con-obj che-clause di-inf sem=communication subj=agent
  concordare:
    - intransitive con-obj su-obj che-clause in-obj sem=communication
    - transitive con-obj di-inf che-clause sem=communication subj=agent|abstract|phenomenon
  confabulare: intransitive con-obj di-obj su-obj sem=communication subj=agent
  confermare:
    - transitive obj? dative che-clause question says di-inf con-obj sem=communication subj=agent|abstract|phenomenon
    - pronominal copular predicative! sem=state likelihood=0.3
  confessare:
    - transitive obj? dative che-clause question says di-inf sem=communication subj=agent
    - pronominal con-obj sem=communication subj=agent
  confidare:
    - transitive obj? dative che-clause question says di-inf sem=communication subj=agent
    - pronominal con-obj sem=communication subj=agent
    - intransitive in-obj che-clause di-inf sem=emotion
  confutare: transitive sem=communication subj=agent|abstract|phenomenon
  congedare:
    - transitive sem=communication subj=agent|abstract|phenomenon
    - pronominal da-obj sem=communication
  congratulare: pronominal con-obj per-obj di-obj di-inf sem=communication subj=agent
  consigliare: transitive dative che-clause question says di-inf-dative sem=communication
    subj=agent|abstract|phenomenon
  consultare:
    - transitive locative su-obj sem=communication subj=agent
    - pronominal su-obj con-obj question sem=communication
  contattare: transitive locative su-obj sem=communication subj=agent
  contestare: transitive obj? dative che-clause says di-inf-dative di-inf-object di-obj per-obj sem=communication
    subj=agent|abstract|phenomenon
  contraddire: transitive sem=communication subj=agent|abstract|phenomenon
  contrattare: transitive obj? con-obj che-clause di-inf sem=communication subj=agent
  controbattere: transitive obj? dative a-obj che-clause says di-inf sem=communication subj=agent|information
  controfirmare: transitive sem=communication subj=agent
  conversare: intransitive con-obj di-obj su-obj sem=communication subj=agent
  convocare: transitive locative su-obj sem=communication subj=agent
  copiare: transitive obj? dative da-obj locative sem=communication obj=inanimate subj=agent
  criticare: transitive obj? per-obj sem=communication subj=agent|abstract|phenomenon
  decantare: transitive per-obj sem=communication subj=agent|abstract|phenomenon
  declamare: transitive sem=communication subj=agent|abstract|phenomenon
  declinare:
    - transitive obj? sem=communication subj=agent|abstract|phenomenon
    - unaccusative sem=change likelihood=0.3
  decretare: transitive obj? che-clause says di-inf object-predicative di-obj sem=communication
    subj=agent|abstract|phenomenon
  definire: transitive object-predicative question sem=communication subj=agent|abstract|phenomenon Naming=Yes
  delineare:
    - transitive dative che-clause question sem=communication subj=agent|abstract|phenomenon
    - pronominal predicative dative sem=event
  delirare: intransitive contro-obj su-obj sem=communication subj=agent
  demonizzare: transitive per-obj sem=communication subj=agent|abstract|phenomenon
  denigrare: transitive per-obj sem=communication subj=agent|abstract|phenomenon
  denominare:
    - transitive object-predicative dative sem=communication subj=agent|abstract|phenomenon Naming=Yes
    - pronominal predicative sem=communication
  denotare: transitive che-clause bare-inf di-inf sem=state
  denunciare: transitive dative che-clause says di-inf per-obj sem=communication subj=agent|abstract|phenomenon
  denunziare: transitive dative che-clause says di-inf per-obj sem=communication subj=agent|abstract|phenomenon
  deplorare: transitive per-obj sem=communication subj=agent|abstract|phenomenon
  deridere: transitive per-obj sem=communication subj=agent|abstract|phenomenon
  descrivere: transitive dative question object-predicative sem=communication subj=agent|abstract|phenomenon
  designare:
    - transitive object-predicative di-obj sem=communication subj=agent|abstract|phenomenon Naming=Yes
    - pronominal predicative per-obj sem=communication likelihood=0.3
  dettagliare: transitive obj? dative che-clause question sem=communication subj=agent|abstract|phenomenon
  dettare: transitive obj? dative sem=communication subj=agent|abstract|phenomenon obj=inanimate
  dialogare: intransitive con-obj di-obj su-obj sem=communication subj=agent
  dibattere:
    - transitive obj? di-obj su-obj question sem=communication subj=agent
    - pronominal locative sem=motion likelihood=0.3
  dichiarare:
    - transitive dative che-clause says di-inf object-predicative sem=communication subj=agent|information Naming=Yes
    - pronominal predicative sem=communication likelihood=0.3
  diffamare: transitive per-obj sem=communication subj=agent|abstract|phenomenon
  digitare: transitive dative locative che-clause sem=communication subj=agent
  dileggiare: transitive per-obj sem=communication subj=agent|abstract|phenomenon
  dimostrare:
    - transitive dative che-clause question di-inf says object-predicative sem=communication
      subj=agent|abstract|phenomenon obj=inanimate
    - pronominal copular predicative! dative sem=state likelihood=0.3
  diramare: transitive dative sem=communication subj=agent|abstract|phenomenon
  dire:
    - transitive obj? dative che-clause question says di-inf di-inf-dative sem=communication subj=agent|information
      obj=inanimate
    - transitive object-predicative sem=communication likelihood=0.3 subj=agent|abstract|phenomenon
    - transitive obj? dative che-clause di-obj su-obj sem=communication likelihood=0.15 subj=agent|abstract|phenomenon
      obj=inanimate
    - pronominal predicative predicative! sem=communication likelihood=0.3
  discorrere: intransitive con-obj di-obj su-obj sem=communication subj=agent
  discutere: transitive obj? di-obj su-obj con-obj question sem=communication subj=agent
  disquisire: intransitive con-obj di-obj su-obj sem=communication subj=agent
  dissentire: intransitive da-obj su-obj con-obj sem=communication subj=agent
  dissertare: intransitive con-obj di-obj su-obj sem=communication subj=agent
  divagare: intransitive contro-obj su-obj sem=communication subj=agent
  divulgare: transitive dative sem=communication subj=agent|abstract|phenomenon
  documentare: transitive obj? che-clause says di-inf di-obj sem=communication subj=agent|abstract|phenomenon
  domandare:
    - transitive obj? dative question says di-inf di-inf-dative di-obj che-subjunctive sem=communication
      subj=agent|information obj=inanimate
    - pronominal question says obj! sem=cognition
  drammatizzare: transitive obj? sem=communication subj=agent|abstract|phenomenon
  eccepire: transitive obj? dative a-obj che-clause says di-inf sem=communication subj=agent|information
  elencare: transitive dative che-clause question sem=communication subj=agent|abstract|phenomenon
  elogiare: transitive per-obj sem=communication subj=agent|abstract|phenomenon
  encomiare: transitive per-obj sem=communication subj=agent|abstract|phenomenon
  enfatizzare: transitive obj? sem=communication subj=agent|abstract|phenomenon
  enumerare: transitive dative che-clause question sem=communication subj=agent|abstract|phenomenon
  enunciare: transitive obj? che-clause says di-inf di-obj sem=communication subj=agent|abstract|phenomenon
  esagerare: transitive obj? con-obj in-obj a-inf sem=communication subj=agent|abstract|phenomenon
  esclamare:
    - intransitive says che-clause con-obj sem=communication subj=agent
    - transitive sem=communication likelihood=0.1 subj=agent
  esemplificare: transitive obj? sem=communication subj=agent|abstract|phenomenon
  esibire:
    - transitive dative sem=communication subj=agent|abstract|phenomenon
    - pronominal locative sem=communication
  esigere: transitive da-obj di-inf che-subjunctive sem=communication subj=agent|abstract|phenomenon
  esordire:
    - intransitive says che-clause con-obj sem=communication subj=agent
    - transitive sem=communication likelihood=0.1 subj=agent
    - intransitive in-obj locative sem=event
  esortare: transitive obj? a-obj a-inf-object says sem=communication subj=agent|abstract|phenomenon
  esplicitare: transitive obj? dative che-clause question says di-inf sem=communication subj=agent|abstract|phenomenon
  esporre:
    - transitive obj? dative che-clause question sem=communication subj=agent|abstract|phenomenon
    - transitive a-obj locative sem=motion
    - pronominal a-obj sem=act likelihood=0.3
  esprimere:
    - transitive dative sem=communication subj=agent|abstract|phenomenon
    - pronominal su-obj sem=communication
  esternare: transitive obj? dative che-clause question says di-inf sem=communication subj=agent|abstract|phenomenon
  etichettare:
    - transitive object-predicative di-obj sem=communication subj=agent|abstract|phenomenon
    - pronominal predicative per-obj sem=communication likelihood=0.3
  evidenziare: transitive dative che-clause question says di-inf sem=communication subj=agent|abstract|phenomenon
  evocare: transitive sem=communication subj=agent|abstract|phenomenon
  farfugliare: transitive obj? dative che-clause says di-inf-dative contro-obj sem=communication subj=animate
  farneticare: intransitive contro-obj su-obj sem=communication subj=agent
  felicitare: pronominal con-obj per-obj di-obj di-inf sem=communication subj=agent
  firmare: transitive obj? dative sem=communication subj=agent obj=inanimate
  fischiare: transitive obj? dative sem=communication subj=agent|abstract|phenomenon
  formulare: transitive sem=communication subj=agent|abstract|phenomenon
  garantire:
    - transitive obj? dative che-clause says di-inf contro-obj sem=communication subj=agent|abstract|phenomenon
    - pronominal che-clause di-inf di-obj sem=communication likelihood=0.3
  generalizzare: transitive obj? sem=communication subj=agent|abstract|phenomenon
  giurare: transitive obj? dative che-clause says di-inf su-obj sem=communication subj=agent|abstract|phenomenon
  giustificare:
    - transitive con-obj sem=communication subj=agent|abstract|phenomenon
    - pronominal con-obj per-obj says sem=communication likelihood=0.3
  glorificare: transitive per-obj sem=communication subj=agent|abstract|phenomenon
  gridare: transitive obj? dative che-clause says di-inf-dative contro-obj sem=communication subj=animate
  illustrare: transitive dative question sem=communication subj=agent|abstract|phenomenon
  implicare: transitive che-clause bare-inf di-inf sem=state
  implorare: transitive obj? dative di-inf-object che-clause says sem=communication subj=agent|abstract|phenomenon
  imprecare: intransitive contro-obj su-obj sem=communication subj=agent
  incalzare: transitive obj? sem=communication subj=agent|abstract|phenomenon
  incensare: transitive sem=communication subj=agent|abstract|phenomenon
  incitare: transitive obj? a-obj a-inf-object says sem=communication subj=agent|abstract|phenomenon
  incolpare: transitive di-obj di-inf-object sem=communication subj=agent|abstract|phenomenon
  incoraggiare: transitive obj? a-obj a-inf-object says sem=communication subj=agent|abstract|phenomenon
  indicare: transitive dative che-clause question di-inf di-inf-dative object-predicative sem=communication
    subj=agent|abstract|phenomenon
  infangare: transitive per-obj sem=communication subj=agent|abstract|phenomenon
  informare:
    - transitive obj? di-obj su-obj says di-inf-object che-object sem=communication subj=agent|abstract|phenomenon
    - pronominal di-obj su-obj question sem=communication likelihood=0.3
  ingiungere: transitive obj? dative che-clause says di-inf-dative sem=communication subj=agent|abstract|phenomenon
  ingiuriare: transitive per-obj sem=communication subj=agent|abstract|phenomenon
  inneggiare: intransitive a-obj dative sem=communication
  insegnare: transitive obj? dative che-clause question a-inf-dative sem=communication subj=agent|abstract|phenomenon
    obj=inanimate
  insinuare:
    - transitive che-clause di-inf dative sem=communication subj=agent|abstract|phenomenon
    - pronominal locative sem=motion
  insistere: intransitive su-obj in-obj con-obj per-obj che-clause says a-inf sem=communication subj=agent
  insultare: transitive obj? per-obj sem=communication subj=agent|abstract|phenomenon
  interloquire: intransitive con-obj di-obj su-obj sem=communication subj=agent
  interpellare: transitive locative su-obj sem=communication subj=agent
  interpretare: transitive object-predicative sem=communication subj=agent|abstract|phenomenon
  interrogare:
    - transitive locative su-obj sem=communication subj=agent
    - pronominal su-obj con-obj question sem=communication
  intervistare: transitive locative su-obj sem=communication subj=agent
  intimare: transitive obj? dative che-clause says di-inf-dative sem=communication subj=agent|abstract|phenomenon
  intitolare:
    - transitive object-predicative dative sem=communication subj=agent|abstract|phenomenon Naming=Yes
    - pronominal copular sem=communication
  inveire: intransitive contro-obj su-obj sem=communication subj=agent
  invitare: transitive obj? locative a-obj a-inf-object sem=communication subj=agent
  invocare: transitive obj? sem=communication subj=agent|abstract|phenomenon
  invogliare: transitive obj? a-obj a-inf-object says sem=communication subj=agent|abstract|phenomenon
  ironizzare: intransitive con-obj su-obj says sem=communication subj=agent
  irridere: transitive per-obj sem=communication subj=agent|abstract|phenomenon
  istigare: transitive obj? a-obj a-inf-object says sem=communication subj=agent|abstract|phenomenon
  lagnare: pronominal di-obj con-obj per-obj che-clause di-inf sem=communication
  lamentare:
    - pronominal di-obj per-obj con-obj che-clause di-inf says sem=communication subj=animate
    - transitive che-clause di-inf sem=communication likelihood=0.3 subj=agent|abstract|phenomenon
  leggere:
    - transitive obj? dative che-clause question says di-obj sem=communication subj=agent obj=information
    - pronominal obj sem=communication likelihood=0.1 subj=agent obj=information
  lodare: transitive per-obj sem=communication subj=agent
  magnificare: transitive per-obj sem=communication subj=agent|abstract|phenomenon
  maledire: transitive obj? per-obj sem=communication subj=agent|abstract|phenomenon
  manifestare:
    - transitive obj? dative che-clause question says di-inf sem=communication subj=agent|abstract|phenomenon
    - intransitive per-obj contro-obj sem=act subj=agent
    - pronominal predicative sem=event likelihood=0.3
  mentire: intransitive dative su-obj sem=communication subj=agent
  menzionare: transitive sem=communication subj=agent|abstract|phenomenon
  messaggiare: transitive obj? dative che-clause di-inf-dative sem=communication subj=agent
  minacciare: transitive obj? di-obj con-obj che-clause says di-inf di-inf-object sem=communication
    subj=agent|abstract|phenomenon
  minimizzare: transitive obj? sem=communication subj=agent|abstract|phenomenon
  mormorare: transitive obj? dative che-clause says di-inf-dative contro-obj sem=communication subj=animate
  mostrare:
    - transitive dative che-clause question di-inf says object-predicative sem=communication
    - pronominal predicative predicative! dative sem=state likelihood=0.3
  motivare: transitive a-obj a-inf-object con-obj sem=communication subj=agent|abstract|phenomenon
  narrare:
    - transitive obj? dative che-clause question sem=communication subj=agent|abstract|phenomenon obj=inanimate
    - intransitive di-obj! dative says sem=communication likelihood=0.3
  negare: transitive obj? dative che-clause di-inf sem=communication subj=agent|abstract|phenomenon
  negoziare: transitive obj? con-obj che-clause di-inf sem=communication subj=agent
  nominare: transitive object-predicative sem=communication subj=agent|abstract|phenomenon Naming=Yes
  notificare: transitive obj? dative che-clause question says di-inf sem=communication subj=agent|abstract|phenomenon
  obiettare: transitive obj? dative a-obj che-clause says di-inf sem=communication subj=agent|information
  offendere:
    - transitive obj? per-obj sem=communication subj=agent|abstract|phenomenon
    - pronominal per-obj di-obj sem=emotion
  opinare: transitive che-clause sem=communication subj=agent|abstract|phenomenon
  ordinare: transitive obj? dative says di-inf-dative che-subjunctive sem=communication obj=inanimate subj=agent
  osannare: transitive obj? per-obj sem=communication subj=agent|abstract|phenomenon
  ostentare: transitive dative sem=communication subj=agent|abstract|phenomenon
  palesare: transitive obj? dative che-clause question says di-inf sem=communication subj=agent|abstract|phenomenon
  parafrasare: transitive sem=communication subj=agent|abstract|phenomenon
  parlamentare: intransitive con-obj di-obj su-obj sem=communication subj=agent
  parlare:
    - intransitive dative di-obj con-obj a-obj su-obj di-inf sem=communication subj=agent|information
    - transitive sem=communication likelihood=0.3 obj=information|communication subj=agent|abstract|phenomenon
  patteggiare: transitive obj? con-obj che-clause di-inf sem=communication subj=agent
  pattuire: transitive con-obj che-clause di-inf sem=communication subj=agent
  polemizzare: intransitive con-obj di-obj su-obj sem=communication subj=agent
  pontificare: intransitive contro-obj su-obj sem=communication subj=agent
  postare: transitive obj? dative che-clause says locative sem=communication subj=agent
  postulare: transitive obj? che-clause says di-inf object-predicative di-obj sem=communication
    subj=agent|abstract|phenomenon
  preannunciare: transitive obj? dative che-clause question says di-inf sem=communication
    subj=agent|abstract|phenomenon
  preannunziare: transitive obj? dative che-clause question says di-inf sem=communication
    subj=agent|abstract|phenomenon
  preavvisare: transitive di-obj su-obj che-clause sem=communication subj=agent|abstract|phenomenon
  precisare: transitive dative che-clause question says di-inf sem=communication subj=agent|abstract|phenomenon
  preconizzare: transitive dative che-clause question di-inf sem=communication subj=agent|abstract|phenomenon
  predicare: transitive obj? dative che-clause sem=communication subj=agent|abstract|phenomenon
  predire: transitive dative che-clause question di-inf sem=communication subj=agent|abstract|phenomenon
  pregare: transitive obj? di-inf-object per-obj che-object sem=communication subj=agent
  premettere: transitive obj? dative che-clause question says di-inf sem=communication subj=agent|abstract|phenomenon
  prescrivere: transitive dative che-clause di-inf-dative sem=communication subj=agent obj=inanimate
  presentare:
    - transitive dative object-predicative sem=communication subj=agent|abstract|phenomenon
    - pronominal dative locative predicative sem=communication
  presupporre: transitive che-clause bare-inf di-inf sem=state
  pretendere: transitive obj? da-obj che-clause di-inf sem=communication subj=agent|abstract|phenomenon
  proclamare: transitive obj? che-clause says di-inf object-predicative di-obj sem=communication
    subj=agent|abstract|phenomenon Naming=Yes
  proferire: transitive sem=communication subj=agent|abstract|phenomenon
  profetizzare: transitive dative che-clause question di-inf sem=communication subj=agent|abstract|phenomenon
  profilare:
    - transitive obj? dative che-clause question sem=communication subj=agent|abstract|phenomenon
    - pronominal predicative dative sem=event
  promettere: transitive obj? dative che-clause says di-inf su-obj sem=communication subj=agent|abstract|phenomenon
    obj=inanimate
  pronosticare: transitive dative che-clause question di-inf sem=communication subj=agent|abstract|phenomenon
  pronunciare:
    - transitive sem=communication obj=inanimate subj=agent
    - pronominal su-obj contro-obj per-obj sem=communication
  pronunziare:
    - transitive sem=communication subj=agent|abstract|phenomenon
    - pronominal su-obj contro-obj per-obj sem=communication
  propagandare: transitive dative sem=communication subj=agent|abstract|phenomenon
  propalare: transitive dative sem=communication subj=agent|abstract|phenomenon
  proporre:
    - transitive dative che-clause says di-inf di-inf-dative object-predicative sem=communication
      subj=agent|abstract|phenomenon
    - pronominal di-inf predicative sem=communication likelihood=0.3
  prospettare:
    - transitive dative che-clause question sem=communication subj=agent|abstract|phenomenon
    - pronominal predicative dative sem=event
  protestare:
    - intransitive contro-obj per-obj con-obj che-clause says sem=communication subj=agent
    - transitive sem=communication likelihood=0.1 subj=agent|abstract|phenomenon
  protocollare: transitive sem=communication subj=agent
  pubblicare: transitive obj? sem=communication obj=information subj=agent
  pubblicizzare: transitive dative sem=communication subj=agent|abstract|phenomenon
  puntualizzare: transitive obj? dative che-clause question says di-inf sem=communication
    subj=agent|abstract|phenomenon
  punzecchiare: transitive obj? sem=communication subj=agent|abstract|phenomenon
  qualificare:
    - transitive object-predicative di-obj sem=communication subj=agent|abstract|phenomenon
    - pronominal predicative per-obj sem=communication likelihood=0.3
  questionare: intransitive con-obj di-obj su-obj sem=communication subj=agent
  raccomandare: transitive dative che-clause question says di-inf-dative sem=communication
    subj=agent|abstract|phenomenon
  raccontare: transitive obj? dative che-clause question says di-inf di-obj sem=communication subj=agent|information
    obj=inanimate
  ragguagliare: transitive di-obj su-obj che-clause sem=communication subj=agent|abstract|phenomenon
  rammentare: transitive obj? dative che-clause question says di-inf sem=communication subj=agent|abstract|phenomenon
  rassicurare: transitive obj? su-obj di-obj says che-object sem=communication subj=agent|abstract|phenomenon
  recensire: transitive sem=communication subj=agent obj=information
  reclamare: transitive obj? da-obj che-clause di-inf sem=communication subj=agent|abstract|phenomenon
  reclamizzare: transitive dative sem=communication subj=agent|abstract|phenomenon
  recriminare: intransitive su-obj contro-obj che-clause says sem=communication
  redarguire: transitive per-obj sem=communication subj=agent|abstract|phenomenon
  redigere: transitive dative locative che-clause sem=communication subj=agent obj=inanimate
  replicare: transitive obj? dative a-obj che-clause says di-inf sem=communication subj=agent|information
  rettificare: transitive sem=communication subj=agent|abstract|phenomenon
  riassumere: transitive obj? dative che-clause question sem=communication subj=agent|abstract|phenomenon
  ribadire: transitive dative che-clause question says di-inf sem=communication subj=agent|abstract|phenomenon
  ribattere: transitive obj? dative a-obj che-clause says di-inf sem=communication subj=agent|information
  ribattezzare:
    - transitive object-predicative dative sem=communication subj=agent|abstract|phenomenon Naming=Yes
    - pronominal predicative sem=communication
  ricapitolare: transitive obj? dative che-clause question sem=communication subj=agent|abstract|phenomenon
  richiamare:
    - transitive obj? a-obj locative sem=communication subj=agent|abstract|phenomenon
    - pronominal a-obj! sem=communication likelihood=0.3
  richiedere: transitive dative che-clause di-inf di-inf-dative sem=communication subj=agent|abstract|phenomenon
  ricontattare: transitive sem=communication subj=agent|abstract|phenomenon
  riconvocare: transitive sem=communication subj=agent|abstract|phenomenon
  ricopiare: transitive dative locative che-clause sem=communication subj=agent
  ridicolizzare: transitive per-obj sem=communication subj=agent|abstract|phenomenon
  ridire: transitive obj? dative che-clause su-obj sem=communication subj=agent|abstract|phenomenon
  ridomandare: transitive dative che-clause question sem=communication subj=agent|abstract|phenomenon
  riepilogare: transitive obj? dative che-clause question sem=communication subj=agent|abstract|phenomenon
  rievocare: transitive sem=communication subj=agent|abstract|phenomenon
  riferire:
    - transitive obj? dative che-clause question says di-inf su-obj di-obj sem=communication
      subj=agent|abstract|phenomenon
    - pronominal a-obj! dative sem=state
  riformulare: transitive sem=communication subj=agent|abstract|phenomenon
  rileggere: transitive sem=communication subj=agent obj=information
  rimarcare: transitive obj? dative che-clause question says di-inf sem=communication subj=agent|abstract|phenomenon
  rimbeccare: transitive obj? dative a-obj che-clause says di-inf sem=communication subj=agent|information
  rimbrottare: transitive obj? per-obj sem=communication subj=agent|abstract|phenomenon
  rimpallare: transitive dative che-clause sem=communication subj=agent|abstract|phenomenon
  rimproverare: transitive obj? dative che-clause says di-inf-dative di-inf-object di-obj per-obj sem=communication
    subj=agent
  rinfacciare: transitive obj? dative che-clause says di-inf-dative di-inf-object di-obj per-obj sem=communication
    subj=agent|abstract|phenomenon
  ringhiare: transitive obj? dative che-clause says di-inf-dative contro-obj sem=communication subj=animate
  ringraziare: transitive obj? di-obj per-obj di-inf-object says sem=communication subj=agent
  rinnegare: transitive sem=communication subj=agent|abstract|phenomenon
  rinominare:
    - transitive object-predicative dative sem=communication subj=agent|abstract|phenomenon Naming=Yes
    - pronominal predicative sem=communication
  riparlare: intransitive di-obj con-obj dative sem=communication subj=agent
  ripetere: transitive obj? dative che-clause says di-inf di-inf-dative sem=communication
    subj=agent|abstract|phenomenon
  riscrivere: transitive dative locative che-clause sem=communication subj=agent
  rispondere:
    - intransitive dative a-obj che-clause says di-inf di-inf-dative di-obj sem=communication subj=agent|information
    - transitive dative sem=communication likelihood=0.3 subj=agent|abstract|phenomenon
  ritelefonare: transitive obj? dative che-clause di-inf-dative sem=communication subj=agent
  ritrattare: transitive sem=communication subj=agent|abstract|phenomenon
  ritwittare: transitive obj? dative che-clause says locative sem=communication subj=agent
  rivelare:
    - transitive dative che-clause question di-inf says object-predicative sem=communication
      subj=agent|abstract|phenomenon
    - pronominal copular predicative! dative sem=state likelihood=0.3
  rivendicare: transitive da-obj che-clause di-inf sem=communication subj=agent|abstract|phenomenon
  rivolgere:
    - transitive dative a-obj sem=communication subj=agent|abstract|phenomenon
    - pronominal dative a-obj sem=communication
  salutare: transitive obj? sem=communication subj=agent
  sancire: transitive obj? che-clause says di-inf object-predicative di-obj sem=communication
    subj=agent|abstract|phenomenon
  sbandierare: transitive dative sem=communication subj=agent|abstract|phenomenon
  sbeffeggiare: transitive per-obj sem=communication subj=agent|abstract|phenomenon
  sbottare: intransitive either-auxiliary says che-clause con-obj a-inf sem=communication subj=agent
  sbraitare: transitive obj? dative che-clause says di-inf-dative contro-obj sem=communication subj=animate
  sbugiardare: transitive sem=communication subj=agent|abstract|phenomenon
  scandire: transitive sem=communication subj=agent|abstract|phenomenon
  scarabocchiare: transitive dative locative che-clause sem=communication subj=agent
  schernire: transitive per-obj sem=communication subj=agent|abstract|phenomenon
  scherzare: intransitive con-obj su-obj says sem=communication subj=agent
  sciorinare: transitive dative che-clause sem=communication subj=agent|abstract|phenomenon
  sconfessare: transitive sem=communication subj=agent|abstract|phenomenon
  scongiurare: transitive obj? dative di-inf-object che-clause says sem=communication subj=agent|abstract|phenomenon
  sconsigliare: transitive dative che-clause di-inf-dative sem=communication subj=agent|abstract|phenomenon
  screditare: transitive per-obj sem=communication subj=agent|abstract|phenomenon
  scrivere: transitive obj? dative che-clause question says di-inf di-inf-dative di-obj su-obj sem=communication
    subj=agent|information obj=information
  scusare:
    - transitive obj? di-obj per-obj sem=communication subj=agent|abstract|phenomenon
    - pronominal di-obj per-obj con-obj di-inf sem=communication
  sdrammatizzare: transitive obj? sem=communication subj=agent|abstract|phenomenon
  segnalare: transitive dative che-clause question di-inf di-inf-dative object-predicative sem=communication
    subj=agent|abstract|phenomenon
  sentenziare: transitive obj? che-clause says di-inf object-predicative di-obj sem=communication
    subj=agent|abstract|phenomenon
  sfoggiare: transitive dative sem=communication subj=agent|abstract|phenomenon
  sfogliare: transitive sem=communication subj=agent obj=information
  sfottere: transitive obj? per-obj sem=communication subj=agent|abstract|phenomenon
  sgridare: transitive per-obj sem=communication subj=agent
  sibilare: transitive obj? dative che-clause says di-inf-dative contro-obj sem=communication subj=animate
  siglare: transitive sem=communication subj=agent
  sillabare: transitive sem=communication subj=agent|abstract|phenomenon
  sintetizzare: transitive obj? dative che-clause question sem=communication subj=agent|abstract|phenomenon
  smentire: transitive obj? che-clause di-inf sem=communication subj=agent|abstract|phenomenon
  snocciolare: transitive dative che-clause sem=communication subj=agent|abstract|phenomenon
  sollecitare: transitive obj? a-obj a-inf-object says sem=communication subj=agent|abstract|phenomenon
  soprannominare:
    - transitive object-predicative dative predicative! sem=communication subj=agent|abstract|phenomenon Naming=Yes
    - pronominal predicative sem=communication
  sostenere: transitive che-clause says di-inf sem=communication subj=agent|abstract|phenomenon
  sottacere: transitive sem=communication subj=agent|abstract|phenomenon
  sottintendere: transitive che-clause bare-inf di-inf sem=state
  sottolineare: transitive dative che-clause question says di-inf sem=communication subj=agent|abstract|phenomenon
  sottoscrivere: transitive sem=communication subj=agent
  sottotitolare: transitive sem=communication subj=agent|abstract|phenomenon
  sparlare: intransitive di-obj sem=communication subj=agent
  specificare: transitive obj? dative che-clause question says di-inf sem=communication subj=agent|abstract|phenomenon
  spettegolare: intransitive con-obj di-obj su-obj sem=communication subj=agent
  spiattellare: transitive dative che-clause sem=communication subj=agent|abstract|phenomenon
  spiegare: transitive obj? dative che-clause question says di-inf sem=communication subj=agent|abstract|phenomenon
    obj=inanimate
  spifferare: transitive dative che-clause sem=communication subj=agent|abstract|phenomenon
  sproloquiare: intransitive contro-obj su-obj sem=communication subj=agent
  spronare: transitive obj? a-obj a-inf-object says sem=communication subj=agent|abstract|phenomenon
  sputtanare: transitive obj? sem=communication subj=agent|abstract|phenomenon
  stigmatizzare: transitive per-obj sem=communication subj=agent|abstract|phenomenon
  stilare: transitive dative locative che-clause sem=communication subj=agent
  stimolare: transitive obj? a-obj a-inf-object says sem=communication subj=agent|abstract|phenomenon
  stipulare: transitive con-obj che-clause di-inf sem=communication subj=agent
  straparlare: intransitive contro-obj su-obj sem=communication subj=agent
  strapazzare: transitive sem=communication subj=agent|abstract|phenomenon
  strillare: transitive obj? dative che-clause says di-inf-dative contro-obj sem=communication subj=animate
  stuzzicare: transitive obj? sem=communication subj=agent|abstract|phenomenon
  suggerire: transitive dative che-clause question says di-inf-dative sem=communication subj=agent|abstract|phenomenon
  supplicare:
    - transitive obj? dative di-inf-object che-clause says che-object sem=communication subj=agent|abstract|phenomenon
  sussurrare: transitive obj? dative che-clause says di-inf-dative contro-obj sem=communication subj=animate
  svelare: transitive obj? dative che-clause question says di-inf sem=communication subj=agent|abstract|phenomenon
  tacciare: transitive di-obj di-inf-object sem=communication subj=agent|abstract|phenomenon
  tacere:
    - intransitive su-obj di-obj sem=communication
    - transitive dative che-clause sem=communication likelihood=0.3 subj=agent|abstract|phenomenon
  tartassare: transitive sem=communication subj=agent|abstract|phenomenon
  telefonare: intransitive dative locative che-clause sem=communication subj=agent
  telegrafare: transitive obj? dative che-clause di-inf-dative sem=communication subj=agent
  testimoniare: transitive obj? che-clause says di-inf object-predicative di-obj sem=communication
    subj=agent|abstract|phenomenon
  timbrare: transitive sem=communication subj=agent
  titolare:
    - transitive object-predicative dative sem=communication subj=agent|abstract|phenomenon Naming=Yes
    - pronominal predicative sem=communication
  tradurre:
    - transitive obj? dative in-obj da-obj sem=communication obj=inanimate subj=agent
    - pronominal in-obj! sem=change
  trascrivere: transitive dative locative che-clause sem=communication subj=agent
  trasmettere: transitive obj? dative locative sem=communication subj=agent|abstract|phenomenon
  tratteggiare: transitive dative che-clause question sem=communication subj=agent|abstract|phenomenon
  twittare: transitive obj? dative che-clause says locative sem=communication subj=agent
  urlare: transitive obj? dative che-clause says di-inf-dative contro-obj sem=communication subj=animate
  vaneggiare: intransitive contro-obj su-obj sem=communication subj=agent
  vantare:
    - transitive sem=communication subj=agent|abstract|phenomenon
    - pronominal di-obj con-obj di-inf che-clause sem=communication
  verbalizzare: transitive dative locative che-clause sem=communication subj=agent
  vidimare: transitive sem=communication subj=agent
  vilipendere: transitive per-obj sem=communication subj=agent|abstract|phenomenon
  vistare: transitive sem=communication subj=agent
  vociferare: intransitive che-clause di-obj sem=communication
  zittire:
    - transitive sem=communication subj=agent|abstract|phenomenon
    - unaccusative sem=communication likelihood=0.3
