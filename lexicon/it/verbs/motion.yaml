# Italian verbs of moving, carrying and placing. Model-written.
words:
  abbassare:
    - transitive dative di-obj sem=motion
    - pronominal a-inf di-obj sem=motion
  accalcare:
    - pronominal locative sem=motion
    - transitive sem=motion likelihood=0.3
  accampare:
    - pronominal locative sem=motion
    - transitive locative sem=motion likelihood=0.3
  accantonare: transitive locative sem=motion
  accasciare: pronominal locative sem=motion
  accatastare: transitive locative sem=motion
  accedere: intransitive either-auxiliary a-obj locative sem=motion
  accelerare:
    - transitive obj? sem=motion
    - unaccusative sem=motion likelihood=0.3
  accodare: pronominal a-obj dative sem=motion
  accomodare:
    - pronominal locative sem=motion
    - transitive locative sem=motion likelihood=0.3
  accompagnare:
    - transitive locative a-inf-object con-obj sem=motion
    - pronominal a-obj con-obj sem=state likelihood=0.3
  accorrere: unaccusative locative dative da-obj a-inf sem=motion
  accostare:
    - transitive obj? dative a-obj sem=motion
    - pronominal dative a-obj sem=motion
  accovacciare: pronominal locative sem=motion
  accucciare: pronominal locative sem=motion
  acquattare: pronominal locative sem=motion
  adagiare:
    - transitive dative locative sem=motion
    - pronominal locative sem=motion
  addentrare: pronominal locative sem=motion
  adunare:
    - transitive locative a-obj con-obj sem=motion
    - pronominal locative a-obj con-obj sem=motion
  affacciare:
    - pronominal locative da-obj sem=motion
    - intransitive su-obj sem=state likelihood=0.3
    - transitive sem=motion likelihood=0.3
  affiggere: transitive dative locative a-obj sem=motion
  affiorare: unaccusative dative locative da-obj clausal-subject sem=motion
  affluire: unaccusative locative dative da-obj a-inf sem=motion
  affogare:
    - unaccusative locative sem=motion
    - transitive locative sem=motion
  affondare:
    - unaccusative locative sem=motion
    - transitive locative sem=motion
  affrettare:
    - pronominal a-inf locative sem=motion
    - transitive sem=motion
  agganciare: transitive dative locative a-obj sem=motion
  aggirare:
    - transitive sem=motion
    - pronominal locative sem=motion
  aggregare:
    - transitive locative a-obj con-obj sem=motion
    - pronominal locative a-obj con-obj sem=motion
  agitare:
    - transitive dative da-obj sem=motion
    - pronominal sem=motion likelihood=0.3
  aleggiare: intransitive locative sem=motion
  allacciare: transitive dative locative a-obj sem=motion
  allontanare:
    - transitive dative da-obj sem=motion
    - pronominal da-obj sem=motion
  allungare:
    - transitive dative locative di-obj sem=motion
    - pronominal locative di-obj sem=motion
  alzare:
    - transitive dative da-obj sem=motion
    - pronominal da-obj sem=motion
  ammainare: transitive sem=motion
  ammarare: intransitive either-auxiliary locative da-obj sem=motion
  ammassare: transitive locative sem=motion
  ammucchiare: transitive locative sem=motion
  ancheggiare: intransitive locative sem=motion
  ancorare: transitive dative locative a-obj sem=motion
  andare:
    - unaccusative locative dative a-inf predicative da-obj sem=motion
    - unaccusative dative clausal-subject di-inf-dative sem=emotion likelihood=0.3
    - pronominal locative a-inf sem=motion likelihood=0.3
    - unaccusative dative di-obj! sem=event likelihood=0.1
  annaspare: intransitive locative sem=motion
  annegare:
    - unaccusative locative sem=motion
    - transitive locative sem=motion
  annodare: transitive dative locative a-obj sem=motion
  appartare: pronominal da-obj locative sem=motion
  appendere: transitive dative locative a-obj sem=motion
  appiccicare: transitive dative locative a-obj sem=motion
  appoggiare:
    - transitive dative locative sem=motion
    - pronominal dative locative sem=motion
    - intransitive locative sem=motion likelihood=0.3
  appollaiare: pronominal locative sem=motion
  apporre: transitive dative locative a-obj sem=motion
  appostare:
    - pronominal locative sem=motion
    - transitive sem=motion likelihood=0.3
  approdare: unaccusative locative dative da-obj a-inf sem=motion
  arenare: pronominal locative sem=motion
  arrampicare:
    - pronominal locative sem=motion
    - intransitive locative sem=motion likelihood=0.3
  arrancare: intransitive locative sem=motion
  arretrare:
    - intransitive either-auxiliary locative da-obj di-obj sem=motion
    - transitive sem=motion likelihood=0.3
  arrivare: unaccusative locative dative da-obj a-inf predicative sem=motion
  arroccare: pronominal locative su-obj sem=motion
  ascendere: unaccusative a-obj locative sem=motion
  asportare: transitive dative da-obj sem=motion
  assentare: pronominal da-obj locative sem=motion
  asserragliare: pronominal locative sem=motion
  assiepare: pronominal locative sem=motion
  assurgere: unaccusative a-obj locative sem=motion
  attardare: pronominal locative su-obj a-inf sem=motion
  atterrare:
    - intransitive either-auxiliary locative sem=motion
    - transitive sem=contact likelihood=0.3
  attraccare: intransitive either-auxiliary locative da-obj sem=motion
  attraversare: transitive sem=motion
  avanzare:
    - intransitive either-auxiliary locative dative sem=motion
    - transitive dative sem=motion
    - unaccusative dative sem=state likelihood=0.3
  avventare: pronominal locative sem=motion
  avventurare: pronominal locative sem=motion
  avviare:
    - transitive a-obj sem=motion
    - pronominal locative a-inf sem=motion
  avvicinare:
    - transitive dative a-obj sem=motion
    - pronominal dative a-obj locative sem=motion
  balzare: unaccusative locative dative da-obj sem=motion
  bandire: transitive locative da-obj sem=motion
  barcamenare:
    - pronominal da-obj tra-obj locative sem=motion
    - transitive da-obj sem=motion likelihood=0.3
  barcollare: intransitive locative sem=motion
  barricare:
    - pronominal locative sem=motion
    - transitive locative sem=motion likelihood=0.3
  bivaccare: intransitive locative a-inf sem=motion
  braccare: transitive obj? sem=motion
  brancolare: intransitive locative sem=motion
  buttare:
    - transitive dative locative contro-obj sem=motion
    - pronominal locative contro-obj a-inf sem=motion likelihood=0.3
  bypassare: transitive sem=motion
  cacciare:
    - transitive obj? locative da-obj di-obj sem=motion
    - pronominal locative sem=motion likelihood=0.3
  cadere: unaccusative locative dative da-obj predicative sem=motion
  calare:
    - unaccusative locative dative di-obj da-obj sem=motion
    - transitive locative sem=motion
    - pronominal locative sem=motion likelihood=0.3
  camminare: intransitive locative sem=motion
  campeggiare: intransitive locative a-inf sem=motion
  canalizzare: transitive dative locative da-obj sem=motion
  capitombolare: unaccusative locative dative da-obj sem=motion
  capovolgere:
    - transitive dative locative sem=motion
    - pronominal locative sem=motion
  caracollare: intransitive locative sem=motion
  caricare:
    - transitive obj? dative locative di-obj sem=motion
    - pronominal di-obj sem=motion likelihood=0.3
  cascare: unaccusative locative dative da-obj sem=motion
  catapultare:
    - pronominal locative sem=motion
    - transitive locative sem=motion likelihood=0.3
  cavalcare: transitive obj? locative sem=motion
  cavare:
    - transitive dative da-obj sem=motion
    - pronominal locative con-obj sem=motion likelihood=0.1
  chinare:
    - transitive dative locative sem=motion
    - pronominal locative a-obj a-inf sem=motion
  ciondolare: intransitive locative sem=motion
  circolare: intransitive either-auxiliary locative sem=motion
  circumnavigare: transitive sem=motion
  colare:
    - intransitive either-auxiliary dative locative da-obj sem=motion
    - transitive sem=motion likelihood=0.3
  collocare:
    - transitive locative sem=motion
    - pronominal locative sem=motion
  comparire: unaccusative dative locative da-obj clausal-subject sem=motion
  condurre: transitive obj? locative a-inf-object sem=motion
  conficcare:
    - transitive dative locative sem=motion
    - pronominal locative sem=motion
    - pronominal obj sem=motion likelihood=0.3
  confinare:
    - transitive locative sem=motion
    - intransitive con-obj! sem=state
  confluire: unaccusative locative dative da-obj a-inf sem=motion
  congiungere:
    - transitive locative a-obj con-obj sem=motion
    - pronominal locative a-obj con-obj sem=motion
  convergere: intransitive either-auxiliary su-obj locative sem=motion
  convogliare: transitive dative locative da-obj sem=motion
  coricare:
    - pronominal locative sem=motion
    - transitive locative sem=motion likelihood=0.3
  correre:
    - intransitive either-auxiliary locative dative a-inf sem=motion
    - transitive sem=motion likelihood=0.3
  cospargere: transitive dative locative di-obj con-obj sem=motion
  costeggiare: transitive sem=motion
  curvare: intransitive either-auxiliary locative sem=motion
  deambulare: intransitive locative sem=motion
  decollare: intransitive either-auxiliary locative da-obj sem=motion
  defilare: pronominal da-obj locative sem=motion
  defluire: intransitive either-auxiliary locative da-obj sem=motion
  delocalizzare: transitive obj? locative sem=motion
  deporre:
    - transitive locative dative sem=motion
    - intransitive che-clause contro-obj sem=communication likelihood=0.1
  deportare: transitive dative locative da-obj sem=motion
  depositare: transitive locative dative sem=motion
  deragliare: intransitive either-auxiliary locative sem=motion
  desistere: intransitive da-obj sem=motion
  destreggiare:
    - pronominal da-obj tra-obj locative sem=motion
    - transitive da-obj sem=motion likelihood=0.3
  deviare:
    - intransitive da-obj locative sem=motion
    - transitive da-obj locative sem=motion
  dilagare: intransitive either-auxiliary locative da-obj sem=motion
  dileguare: pronominal da-obj locative sem=motion
  dilungare: pronominal locative su-obj a-inf sem=motion
  dimenare:
    - transitive dative da-obj sem=motion
    - pronominal sem=motion likelihood=0.3
  dipanare:
    - pronominal locative sem=motion
    - transitive sem=motion
  diradare:
    - transitive sem=motion
    - pronominal sem=motion
  dirigere:
    - transitive obj? locative sem=motion
    - pronominal locative sem=motion
  dirottare: transitive dative locative da-obj sem=motion
  discendere:
    - unaccusative locative da-obj sem=motion
    - transitive sem=motion likelihood=0.3
  discostare:
    - transitive dative da-obj sem=motion
    - pronominal dative da-obj sem=motion
  dislocare:
    - transitive dative locative sem=motion
    - pronominal locative sem=motion
  disperdere:
    - transitive locative sem=motion
    - pronominal locative sem=motion likelihood=0.3
  dispiegare: transitive sem=motion
  disseminare: transitive dative locative di-obj con-obj sem=motion
  distaccare:
    - transitive dative da-obj sem=motion
    - pronominal dative da-obj sem=motion
  distanziare: transitive sem=motion
  distendere:
    - transitive dative locative sem=motion
    - pronominal locative sem=motion
  districare:
    - pronominal da-obj tra-obj locative sem=motion
    - transitive da-obj sem=motion likelihood=0.3
  divergere: intransitive da-obj su-obj sem=motion
  divincolare:
    - pronominal da-obj tra-obj locative sem=motion
    - transitive da-obj sem=motion likelihood=0.3
  dondolare:
    - intransitive either-auxiliary locative sem=motion
    - transitive sem=motion
  doppiare: transitive sem=motion
  drizzare:
    - transitive dative locative a-obj sem=motion
    - pronominal locative a-obj sem=motion
  eclissare:
    - pronominal da-obj locative sem=motion
    - transitive sem=motion likelihood=0.3
  elevare:
    - transitive dative locative a-obj sem=motion
    - pronominal locative a-obj sem=motion
  emergere: unaccusative da-obj clausal-subject sem=motion
  emigrare: intransitive either-auxiliary locative da-obj sem=motion
  entrare: unaccusative locative dative a-inf sem=motion
  ergere:
    - transitive dative locative a-obj sem=motion
    - pronominal locative a-obj sem=motion
  errare: intransitive locative sem=motion
  esiliare: transitive locative da-obj sem=motion
  esondare: intransitive either-auxiliary di-obj da-obj sem=motion
  espatriare: intransitive either-auxiliary locative da-obj sem=motion
  espellere: transitive dative da-obj sem=motion
  espiantare: transitive dative da-obj sem=motion
  esplorare: transitive sem=motion
  esternalizzare: transitive obj? locative sem=motion
  estirpare: transitive dative da-obj sem=motion
  estradare: transitive dative locative da-obj sem=motion
  estrarre: transitive dative da-obj sem=motion
  estromettere: transitive dative da-obj sem=motion
  evacuare: transitive obj? da-obj sem=motion
  evadere:
    - unaccusative da-obj sem=motion
    - transitive obj? sem=motion
  fermare:
    - transitive dative sem=motion
    - pronominal locative a-inf sem=motion
  ficcare:
    - transitive dative locative sem=motion
    - pronominal locative sem=motion
    - pronominal obj sem=motion likelihood=0.3
  filare:
    - unaccusative locative predicative sem=motion
    - transitive sem=motion likelihood=0.3
    - intransitive con-obj sem=motion likelihood=0.1
  fiondare: pronominal locative sem=motion
  fluire: intransitive either-auxiliary locative da-obj sem=motion
  fluttuare: intransitive locative sem=motion
  franare: unaccusative locative dative da-obj sem=motion
  frenare: transitive obj? sem=motion
  fuggire:
    - unaccusative locative da-obj sem=motion
    - transitive sem=motion likelihood=0.1
  fuoriuscire: unaccusative dative locative da-obj sem=motion
  galleggiare: intransitive locative sem=motion
  galoppare: intransitive locative sem=motion
  gattonare: intransitive locative sem=motion
  genuflettere: pronominal dative locative sem=motion
  gettare:
    - transitive dative locative contro-obj sem=motion
    - pronominal locative contro-obj a-inf sem=motion likelihood=0.3
  girare:
    - intransitive either-auxiliary locative dative sem=motion
    - transitive dative sem=motion
    - pronominal locative sem=motion likelihood=0.3
  gironzolare: intransitive locative sem=motion
  girovagare: intransitive locative sem=motion
  giungere: unaccusative locative dative da-obj a-inf predicative sem=motion
  gocciolare:
    - intransitive either-auxiliary dative locative da-obj sem=motion
    - transitive sem=motion likelihood=0.3
  grondare:
    - intransitive either-auxiliary di-obj da-obj sem=motion
    - transitive sem=motion
  guadare: transitive sem=motion
  guidare: transitive obj? locative a-inf-object sem=motion obj=vehicle|animate|event
  guizzare: unaccusative locative dative da-obj di-obj sem=motion
  imbarcare:
    - transitive locative sem=motion
    - pronominal locative sem=motion
  imbattere: pronominal in-obj! sem=motion
  imboccare: transitive sem=motion
  immagazzinare: transitive locative sem=motion
  immergere:
    - transitive locative di-obj sem=motion
    - pronominal locative sem=motion
  immettere: transitive dative locative sem=motion
  immigrare: intransitive either-auxiliary locative da-obj sem=motion
  impantanare: pronominal locative sem=motion
  impiantare: transitive dative locative sem=motion
  impilare: transitive locative sem=motion
  inabissare:
    - pronominal locative sem=motion
    - transitive sem=motion likelihood=0.3
  incagliare: pronominal locative sem=motion
  incamminare: pronominal locative sem=motion
  incanalare: transitive dative locative da-obj sem=motion
  incappare: unaccusative in-obj! sem=motion
  incastonare: transitive dative locative sem=motion
  incastrare: transitive dative locative sem=motion
  incespicare: intransitive either-auxiliary locative sem=motion
  inchinare:
    - pronominal dative locative sem=motion
    - transitive sem=motion likelihood=0.3
  inchiodare: transitive dative locative a-obj sem=motion
  inciampare: intransitive either-auxiliary locative sem=motion
  inclinare:
    - transitive dative locative sem=motion
    - pronominal locative a-obj a-inf sem=motion
  incollare: transitive dative locative a-obj sem=motion
  incorporare: transitive dative locative sem=motion
  incorrere: unaccusative in-obj! sem=motion
  incrociare:
    - transitive sem=motion
    - pronominal con-obj sem=motion
  incuneare: pronominal locative sem=motion
  indietreggiare:
    - intransitive either-auxiliary locative da-obj di-obj sem=motion
    - transitive sem=motion likelihood=0.3
  indirizzare:
    - transitive dative locative a-obj sem=motion
    - pronominal locative su-obj sem=motion
  indugiare: intransitive locative a-inf sem=motion
  inerpicare: pronominal locative sem=motion
  infilare:
    - transitive dative locative sem=motion
    - pronominal locative sem=motion
    - pronominal obj sem=motion likelihood=0.3
  inginocchiare: pronominal locative sem=motion
  iniettare: transitive dative locative sem=motion
  innalzare:
    - transitive dative locative a-obj sem=motion
    - pronominal locative a-obj sem=motion
  innestare: transitive dative locative sem=motion
  inoltrare:
    - pronominal locative sem=motion
    - transitive dative sem=transfer
  insediare:
    - transitive dative locative sem=motion
    - pronominal locative sem=motion
  inseguire: transitive obj? sem=motion
  inserire:
    - transitive locative dative sem=motion
    - pronominal locative sem=motion likelihood=0.3
  installare:
    - transitive dative locative sem=motion
    - pronominal locative sem=motion
  intercalare: transitive dative locative sem=motion
  interrare: transitive locative sem=motion
  intingere:
    - transitive locative di-obj sem=motion
    - pronominal locative sem=motion
  introdurre:
    - transitive locative dative sem=motion
    - pronominal locative sem=motion likelihood=0.3
  intrufolare: pronominal locative sem=motion
  invadere: transitive sem=motion
  inviare: transitive dative locative a-inf-object sem=transfer
  inzuppare:
    - transitive locative di-obj sem=motion
    - pronominal locative sem=motion
  irrompere: intransitive either-auxiliary locative sem=motion
  issare:
    - transitive dative locative a-obj sem=motion
    - pronominal locative a-obj sem=motion
  lanciare:
    - transitive dative locative contro-obj sem=motion
    - pronominal locative contro-obj a-inf sem=motion likelihood=0.3
  levare: transitive dative da-obj di-obj sem=motion
  localizzare:
    - transitive dative locative sem=motion
    - pronominal locative sem=motion
  mandare: transitive dative locative a-inf-object sem=transfer
  manovrare: transitive obj? sem=motion subj=agent
  marciare: intransitive locative sem=motion
  migrare: intransitive either-auxiliary locative da-obj sem=motion
  montare:
    - transitive locative sem=motion
    - unaccusative locative dative sem=motion
  muovere:
    - transitive dative locative sem=motion
    - pronominal locative da-obj sem=motion
    - intransitive da-obj! sem=motion likelihood=0.1
  naufragare: intransitive either-auxiliary locative sem=motion
  navigare: intransitive locative sem=motion
  nuotare: intransitive locative sem=motion
  oltrepassare: transitive sem=motion
  ondeggiare: intransitive locative sem=motion
  orientare:
    - transitive dative locative a-obj sem=motion
    - pronominal locative su-obj sem=motion
  ormeggiare: transitive obj? locative sem=motion obj=vehicle
  oscillare: intransitive tra-obj da-obj locative sem=motion
  paracadutare: transitive dative locative da-obj sem=motion
  parcheggiare: transitive obj? locative sem=motion obj=vehicle
  partire: unaccusative locative da-obj per-obj sem=motion
  passare:
    - unaccusative locative dative da-obj per-obj a-inf predicative sem=motion
    - transitive obj? dative locative sem=transfer
  passeggiare: intransitive locative sem=motion
  pattinare: intransitive locative sem=motion
  pattugliare: transitive sem=motion
  pedalare: intransitive locative sem=motion
  pedinare: transitive obj? sem=motion
  penetrare:
    - unaccusative locative dative sem=motion
    - transitive sem=motion likelihood=0.3
  percorrere: transitive sem=motion
  peregrinare: intransitive locative sem=motion
  perlustrare: transitive sem=motion
  pernottare: intransitive locative a-inf sem=motion
  pervenire: unaccusative locative dative da-obj a-inf sem=motion
  piantare:
    - transitive dative locative sem=motion
    - pronominal locative sem=motion likelihood=0.3
  piazzare:
    - transitive dative locative sem=motion
    - pronominal locative sem=motion
  piegare:
    - transitive dative locative sem=motion
    - pronominal locative a-obj a-inf sem=motion
    - intransitive locative sem=motion likelihood=0.3
  pilotare: transitive obj? sem=motion subj=agent
  piombare:
    - unaccusative locative dative da-obj sem=motion
    - transitive sem=motion likelihood=0.3
  planare: intransitive locative sem=motion
  poggiare:
    - transitive dative locative sem=motion
    - pronominal dative locative sem=motion
    - intransitive locative sem=motion likelihood=0.3
  porre:
    - transitive dative locative object-predicative sem=motion
    - pronominal locative predicative sem=motion likelihood=0.3
  portare:
    - transitive dative locative a-inf-object object-predicative sem=motion
    - intransitive a-obj! a-inf sem=event likelihood=0.3
    - intransitive a-inf obj! sem=event likelihood=0.1
    - pronominal obj locative sem=motion likelihood=0.3
  posare:
    - transitive dative locative sem=motion
    - pronominal locative sem=motion
    - intransitive locative per-obj sem=motion likelihood=0.3
  posizionare:
    - transitive dative locative sem=motion
    - pronominal locative sem=motion
  posteggiare: transitive obj? locative sem=motion obj=vehicle
  precedere: transitive obj? sem=motion
  precipitare:
    - unaccusative locative da-obj sem=motion
    - transitive sem=motion likelihood=0.3
    - pronominal locative a-inf sem=motion
  procedere: intransitive either-auxiliary a-obj a-inf con-obj contro-obj sem=motion
  progredire: intransitive either-auxiliary in-obj sem=motion
  proiettare:
    - transitive dative locative contro-obj sem=motion
    - pronominal locative contro-obj sem=motion likelihood=0.3
  promanare: unaccusative dative locative da-obj sem=motion
  proseguire:
    - intransitive either-auxiliary locative con-obj a-inf says sem=motion
    - transitive sem=motion
  prostrare:
    - pronominal dative locative sem=motion
    - transitive sem=motion likelihood=0.3
  protendere:
    - transitive dative locative di-obj sem=motion
    - pronominal locative di-obj sem=motion
  provenire: unaccusative da-obj! sem=motion
  raccattare: transitive locative da-obj sem=motion
  radunare:
    - transitive locative a-obj con-obj sem=motion
    - pronominal locative a-obj con-obj sem=motion
  raggiungere: transitive sem=motion
  raggomitolare: pronominal locative sem=motion
  raggruppare:
    - transitive locative a-obj con-obj sem=motion
    - pronominal locative a-obj con-obj sem=motion
  rallentare:
    - transitive obj? sem=motion
    - unaccusative sem=motion likelihood=0.3
  rannicchiare: pronominal locative sem=motion
  razzolare: intransitive locative sem=motion
  recare:
    - pronominal locative a-inf sem=motion
    - transitive dative sem=motion likelihood=0.3
  recedere: intransitive da-obj sem=motion
  regredire:
    - intransitive either-auxiliary locative da-obj di-obj sem=motion
    - transitive sem=motion likelihood=0.3
  reimmettere: transitive dative locative sem=motion
  relegare: transitive locative sem=motion
  remare: intransitive locative sem=motion
  retrocedere:
    - intransitive either-auxiliary locative da-obj di-obj sem=motion
    - transitive sem=motion likelihood=0.3
  riaccompagnare: transitive locative dative a-obj sem=motion
  riaffiorare: unaccusative dative locative da-obj clausal-subject sem=motion
  rialzare:
    - transitive dative locative a-obj sem=motion
    - pronominal locative a-obj sem=motion
  riandare: unaccusative locative a-obj sem=motion
  riapparire: unaccusative dative locative da-obj clausal-subject sem=motion
  ribaltare:
    - transitive dative locative sem=motion
    - pronominal locative sem=motion
  ributtare: transitive dative locative sem=motion
  ricacciare: transitive dative locative sem=motion
  ricadere: unaccusative locative dative da-obj sem=motion
  ricascare: unaccusative locative dative da-obj sem=motion
  ricollocare:
    - transitive dative locative sem=motion
    - pronominal locative sem=motion
  ricomparire: unaccusative dative locative da-obj clausal-subject sem=motion
  ricondurre: transitive locative dative a-obj sem=motion
  ricongiungere:
    - transitive locative a-obj con-obj sem=motion
    - pronominal locative a-obj con-obj sem=motion
  ridiscendere:
    - unaccusative locative da-obj sem=motion
    - transitive sem=motion likelihood=0.3
  riemergere: unaccusative dative locative da-obj clausal-subject sem=motion
  rientrare: unaccusative locative da-obj sem=motion
  rifluire: intransitive either-auxiliary locative da-obj sem=motion
  rifuggire:
    - intransitive either-auxiliary da-obj sem=motion
    - transitive sem=motion likelihood=0.3
  rifugiare: pronominal locative sem=motion
  rigirare:
    - transitive dative locative sem=motion
    - pronominal locative sem=motion
  rilanciare: transitive obj? says locative sem=motion
  rimbalzare: intransitive either-auxiliary locative dative da-obj sem=motion
  rimettere:
    - transitive dative locative sem=motion
    - pronominal locative dative a-inf predicative sem=motion
  rimontare:
    - transitive obj? sem=motion
    - unaccusative locative sem=motion likelihood=0.3
  rimorchiare: transitive dative locative da-obj sem=motion
  rimpatriare:
    - transitive sem=motion
    - unaccusative sem=motion likelihood=0.3
  rimuovere: transitive dative da-obj sem=motion
  rincasare: unaccusative sem=motion
  rinchiudere: transitive locative sem=motion
  rincorrere: transitive obj? sem=motion
  rintanare: pronominal locative sem=motion
  ripartire:
    - unaccusative locative da-obj per-obj sem=motion
    - transitive tra-obj in-obj sem=transfer likelihood=0.3
  ripassare:
    - unaccusative locative dative da-obj sem=motion
    - transitive obj? dative sem=motion
  ripercorrere: transitive sem=motion
  ripiegare:
    - transitive sem=motion
    - intransitive su-obj locative sem=motion
  ripiombare: unaccusative locative dative da-obj sem=motion
  riporre: transitive locative dative sem=motion
  riportare: transitive dative locative che-clause sem=motion
  riposizionare:
    - transitive dative locative sem=motion
    - pronominal locative sem=motion
  risalire:
    - unaccusative locative a-obj sem=motion
    - transitive sem=motion likelihood=0.3
  risollevare:
    - transitive dative locative a-obj sem=motion
    - pronominal locative a-obj sem=motion
  ritirare:
    - transitive dative da-obj sem=motion
    - pronominal locative da-obj sem=motion
  ritornare: unaccusative locative dative da-obj a-inf predicative sem=motion
  ritrasferire: transitive dative locative sem=motion
  riunire:
    - transitive locative a-obj con-obj sem=motion
    - pronominal locative a-obj con-obj sem=motion
  rivenire: unaccusative locative sem=motion
  riversare:
    - transitive dative locative sem=motion
    - pronominal locative sem=motion likelihood=0.3
  rivoltare:
    - transitive sem=motion
    - pronominal contro-obj dative sem=motion
  rizzare:
    - transitive dative locative a-obj sem=motion
    - pronominal locative a-obj sem=motion
  roteare:
    - intransitive either-auxiliary locative sem=motion
    - transitive sem=motion
  rotolare:
    - unaccusative locative da-obj sem=motion
    - transitive locative sem=motion likelihood=0.3
    - pronominal locative sem=motion
  rovesciare:
    - transitive dative locative sem=motion
    - pronominal locative sem=motion
  ruotare:
    - intransitive either-auxiliary locative sem=motion
    - transitive sem=motion
  ruzzolare: unaccusative locative dative da-obj sem=motion
  salire:
    - unaccusative locative dative da-obj di-obj a-inf sem=motion
    - transitive sem=motion likelihood=0.3
  salpare: intransitive either-auxiliary locative da-obj sem=motion
  saltare:
    - intransitive either-auxiliary locative dative da-obj sem=motion
    - transitive sem=motion
  saltellare: intransitive locative sem=motion
  sbalestrare: transitive dative da-obj sem=motion
  sballottare: transitive dative locative da-obj sem=motion
  sbalzare:
    - transitive dative locative contro-obj sem=motion
    - pronominal locative contro-obj sem=motion likelihood=0.3
  sbandare: intransitive either-auxiliary locative sem=motion
  sbaragliare:
    - transitive locative sem=motion
    - pronominal locative sem=motion likelihood=0.3
  sbarcare:
    - unaccusative locative da-obj sem=motion
    - transitive locative sem=motion likelihood=0.3
  sboccare: unaccusative locative sem=motion
  sbrigare:
    - pronominal a-inf sem=motion
    - transitive sem=motion
  sbucare: unaccusative dative locative da-obj sem=motion
  scacciare: transitive dative da-obj sem=motion
  scagliare:
    - transitive dative locative contro-obj sem=motion
    - pronominal locative contro-obj sem=motion likelihood=0.3
  scalare: transitive sem=motion
  scalzare: transitive dative da-obj sem=motion
  scappare: unaccusative locative dative da-obj di-obj a-inf sem=motion
  scaraventare:
    - transitive dative locative contro-obj sem=motion
    - pronominal locative contro-obj sem=motion likelihood=0.3
  scaricare:
    - transitive obj? dative locative da-obj sem=motion
    - pronominal sem=motion likelihood=0.3
  scaturire: unaccusative dative locative da-obj sem=motion
  scavalcare: transitive sem=motion
  scendere:
    - unaccusative locative dative da-obj di-obj a-inf sem=motion
    - transitive sem=motion likelihood=0.3
  schiantare:
    - pronominal con-obj contro-obj locative sem=motion
    - transitive sem=motion likelihood=0.1
  schizzare:
    - unaccusative locative dative da-obj di-obj sem=motion
    - transitive dative di-obj sem=motion likelihood=0.3
  sciare: intransitive locative sem=motion
  scivolare:
    - unaccusative locative dative da-obj di-obj sem=motion
    - intransitive locative sem=motion likelihood=0.1
  scomparire: unaccusative dative locative da-obj sem=motion
  sconfinare: intransitive either-auxiliary locative sem=motion
  scontrare: pronominal con-obj contro-obj locative sem=motion
  scorrazzare: intransitive locative sem=motion
  scorrere:
    - unaccusative locative dative sem=motion
    - transitive sem=motion likelihood=0.3
  scortare: transitive dative locative da-obj sem=motion
  scostare:
    - transitive dative da-obj sem=motion
    - pronominal dative da-obj sem=motion
  scrollare:
    - transitive dative da-obj sem=motion
    - pronominal sem=motion likelihood=0.3
  sculettare: intransitive locative sem=motion
  scuotere:
    - transitive dative da-obj sem=motion
    - pronominal sem=motion likelihood=0.3
  sdraiare:
    - pronominal locative sem=motion
    - transitive locative sem=motion likelihood=0.3
  sedere:
    - pronominal locative sem=motion
    - intransitive either-auxiliary locative sem=motion
  segregare: transitive locative sem=motion
  seguire:
    - transitive obj? sem=motion
    - intransitive either-auxiliary a-obj dative che-clause sem=event likelihood=0.3
  seminare: transitive obj? sem=motion
  seppellire: transitive locative sem=motion
  serpeggiare: intransitive locative sem=motion
  sfilare:
    - transitive dative da-obj sem=motion
    - intransitive either-auxiliary locative sem=motion
  sfociare: unaccusative locative sem=motion
  sfoderare: transitive sem=motion
  sfrattare: transitive dative da-obj sem=motion
  sfrecciare: unaccusative locative dative da-obj di-obj sem=motion
  sfuggire:
    - unaccusative dative da-obj di-obj clausal-subject sem=motion
    - transitive sem=motion likelihood=0.1
  sgambettare: intransitive locative sem=motion
  sganciare:
    - transitive dative da-obj sem=motion
    - pronominal dative da-obj sem=motion
  sgattaiolare: intransitive either-auxiliary locative dative da-obj sem=motion
  sgomberare: transitive obj? da-obj di-obj sem=motion
  sgombrare: transitive obj? da-obj di-obj sem=motion
  sgorgare: unaccusative dative locative da-obj sem=motion
  sguainare: transitive sem=motion
  sguazzare: intransitive locative sem=motion
  sguinzagliare: transitive sem=motion
  sgusciare:
    - unaccusative locative dative da-obj di-obj sem=motion
    - transitive sem=motion likelihood=0.3
  sistemare:
    - transitive dative locative sem=motion
    - pronominal locative sem=motion
  situare:
    - transitive dative locative sem=motion
    - pronominal locative sem=motion
  slittare:
    - unaccusative locative dative da-obj di-obj sem=motion
    - intransitive locative sem=motion likelihood=0.1
  sloggiare: transitive obj? da-obj di-obj sem=motion
  smontare:
    - transitive dative sem=motion
    - intransitive either-auxiliary da-obj sem=motion likelihood=0.3
  smuovere:
    - transitive dative da-obj sem=motion
    - pronominal sem=motion likelihood=0.3
  snodare:
    - pronominal locative sem=motion
    - transitive sem=motion
  sobbalzare: intransitive either-auxiliary locative dative da-obj sem=motion
  soffermare: pronominal locative su-obj a-inf sem=motion
  soggiornare: intransitive locative a-inf sem=motion
  solcare: transitive sem=motion
  sollevare:
    - transitive dative da-obj sem=motion
    - pronominal da-obj sem=motion
  sopraggiungere: unaccusative locative dative da-obj a-inf sem=motion
  sorgere: unaccusative dative locative da-obj predicative sem=motion
  sorpassare: transitive obj? sem=motion
  sorvolare:
    - transitive sem=motion
    - intransitive su-obj sem=motion
  sospingere: transitive dative locative da-obj sem=motion
  sostare: intransitive locative a-inf sem=motion
  sotterrare: transitive locative sem=motion
  spalmare: transitive dative locative di-obj con-obj sem=motion
  spargere: transitive dative locative di-obj con-obj sem=motion
  sparire: unaccusative dative locative da-obj sem=motion
  sparpagliare: transitive dative locative di-obj con-obj sem=motion
  spaziare: intransitive locative sem=motion
  spiegazzare: transitive sem=motion
  spingere:
    - transitive obj? locative a-inf-object a-obj sem=motion
    - pronominal locative a-inf sem=motion likelihood=0.3
  sporgere:
    - pronominal locative da-obj sem=motion
    - transitive sem=motion likelihood=0.3
    - unaccusative locative da-obj sem=motion likelihood=0.3
  spostare:
    - transitive locative dative da-obj sem=motion
    - pronominal locative da-obj sem=motion
  sprofondare:
    - unaccusative locative sem=motion
    - transitive locative sem=motion
  spruzzare: transitive dative locative di-obj con-obj sem=motion
  spuntare:
    - unaccusative dative locative da-obj sem=motion
    - transitive dative sem=motion likelihood=0.3
  sradicare: transitive dative da-obj sem=motion
  staccare:
    - transitive dative da-obj sem=motion
    - pronominal dative da-obj sem=motion
    - intransitive sem=motion likelihood=0.3
  stazionare: intransitive locative a-inf sem=motion
  stendere:
    - transitive dative locative sem=motion
    - pronominal locative sem=motion
  sterzare: intransitive either-auxiliary locative sem=motion
  stipare: transitive locative sem=motion
  stoccare: transitive locative sem=motion
  stramazzare: unaccusative locative dative da-obj sem=motion
  straripare: intransitive either-auxiliary di-obj da-obj sem=motion
  stravaccare: pronominal locative sem=motion
  strisciare:
    - intransitive either-auxiliary locative sem=motion
    - transitive locative sem=motion likelihood=0.3
  subentrare: unaccusative locative dative da-obj a-inf sem=motion
  superare: transitive sem=motion
  svanire: unaccusative dative locative da-obj sem=motion
  sventolare:
    - transitive dative da-obj sem=motion
    - pronominal sem=motion likelihood=0.3
    - intransitive locative sem=motion likelihood=0.3
  svicolare: intransitive either-auxiliary locative sem=motion
  svincolare:
    - pronominal da-obj tra-obj locative sem=motion
    - transitive da-obj sem=motion likelihood=0.3
  svolazzare: intransitive locative sem=motion
  svoltare: intransitive either-auxiliary locative sem=motion
  tallonare: transitive obj? sem=motion
  tendere:
    - transitive dative sem=motion
    - intransitive a-obj a-inf sem=state
  tirare: transitive obj? dative locative da-obj sem=motion
  togliere: transitive dative da-obj di-obj sem=motion
  tornare:
    - unaccusative locative dative da-obj a-inf predicative sem=motion
    - pronominal locative sem=motion likelihood=0.1
  traballare: intransitive locative sem=motion
  traboccare: intransitive either-auxiliary di-obj da-obj sem=motion
  tracimare: intransitive either-auxiliary di-obj da-obj sem=motion
  traghettare: transitive dative locative da-obj sem=motion
  trainare: transitive dative locative da-obj sem=motion
  tramontare: unaccusative locative sem=motion
  transitare: intransitive either-auxiliary locative sem=motion
  trapelare: unaccusative dative locative da-obj clausal-subject sem=motion
  trapiantare: transitive dative locative sem=motion
  trascinare: transitive dative locative da-obj sem=motion
  trasferire:
    - transitive locative dative da-obj sem=motion
    - pronominal locative da-obj sem=motion
  traslare: transitive dative locative da-obj sem=motion
  traslocare:
    - intransitive locative da-obj sem=motion
    - transitive sem=motion likelihood=0.3
  trasparire: unaccusative dative locative da-obj clausal-subject sem=motion
  trasportare: transitive dative locative da-obj sem=motion
  trasudare:
    - intransitive either-auxiliary di-obj da-obj sem=motion
    - transitive sem=motion
  travasare: transitive dative locative da-obj sem=motion
  traversare: transitive sem=motion
  trottare: intransitive locative sem=motion
  tuffare:
    - pronominal locative sem=motion
    - transitive locative sem=motion likelihood=0.3
  tumulare: transitive locative sem=motion
  ubicare:
    - transitive dative locative sem=motion
    - pronominal locative sem=motion
  uscire: unaccusative locative dative da-obj di-obj a-inf predicative sem=motion
  vacillare: intransitive locative sem=motion
  vagabondare: intransitive locative sem=motion
  vagare: intransitive locative sem=motion
  valicare: transitive sem=motion
  varcare: transitive sem=motion
  veicolare: transitive dative locative da-obj sem=motion
  veleggiare: intransitive locative sem=motion
  venire:
    - unaccusative locative dative a-inf da-obj predicative sem=motion
    - unaccusative dative di-inf-dative measure sem=event likelihood=0.3
    - pronominal locative sem=motion likelihood=0.1
  versare:
    - transitive dative locative sem=motion
    - pronominal locative sem=motion likelihood=0.3
    - intransitive in-obj! sem=state likelihood=0.1
  viaggiare: intransitive locative sem=motion
  villeggiare: intransitive locative a-inf sem=motion
  virare: intransitive either-auxiliary locative sem=motion
  vogare: intransitive locative sem=motion
  volare: intransitive either-auxiliary locative dative sem=motion
  volgere:
    - transitive dative locative sem=motion
    - intransitive locative sem=motion
    - pronominal locative sem=motion
  voltare:
    - transitive dative locative sem=motion
    - pronominal locative a-obj a-inf sem=motion
    - intransitive locative sem=motion likelihood=0.3
  volteggiare: intransitive locative sem=motion
  zampillare: unaccusative dative locative da-obj sem=motion
  zigzagare: intransitive locative sem=motion
  zoppicare: intransitive locative sem=motion
