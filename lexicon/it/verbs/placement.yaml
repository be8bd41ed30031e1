# Italian verbs of moving, carrying and placing things. Model-written.
words:
  abbassare:
    - transitive dative di-obj sem=motion subj=agent|abstract|phenomenon|vehicle|place
    - pronominal a-inf di-obj sem=motion
  accantonare: transitive locative sem=motion
  accatastare: transitive locative sem=motion
  accelerare:
    - transitive obj? sem=motion
    - unaccusative sem=motion likelihood=0.3
  accompagnare:
    - transitive locative a-inf-object con-obj sem=motion subj=agent|abstract|phenomenon|vehicle|place
    - pronominal a-obj con-obj sem=state likelihood=0.3
  accostare:
    - transitive obj? dative a-obj sem=motion
    - pronominal dative a-obj sem=motion
  adagiare:
    - transitive dative locative sem=motion
    - pronominal locative sem=motion
  adunare:
    - transitive locative a-obj con-obj sem=motion
    - pronominal locative a-obj con-obj sem=motion
  affiggere: transitive dative locative a-obj sem=motion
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
  allacciare: transitive dative locative a-obj sem=motion
  allontanare:
    - transitive dative da-obj sem=motion
    - pronominal da-obj sem=motion
  allungare:
    - transitive dative locative di-obj sem=motion
    - pronominal locative di-obj sem=motion
  alzare:
    - transitive dative da-obj sem=motion subj=agent|abstract|phenomenon|vehicle|place
    - pronominal da-obj sem=motion
  ammainare: transitive sem=motion
  ammassare: transitive locative sem=motion
  ammucchiare: transitive locative sem=motion
  ancorare: transitive dative locative a-obj sem=motion
  annodare: transitive dative locative a-obj sem=motion
  appendere: transitive dative locative a-obj sem=motion subj=agent
  appiccicare: transitive dative locative a-obj sem=motion
  appoggiare:
    - transitive dative placing sem=motion
    - pronominal dative locative sem=motion
    - intransitive locative! sem=motion likelihood=0.3
  apporre: transitive dative locative a-obj sem=motion
  asportare: transitive dative da-obj sem=motion
  attraversare: transitive sem=motion obj=inanimate
  avviare:
    - transitive a-obj sem=motion
    - pronominal locative a-inf sem=motion
  avvicinare:
    - transitive dative a-obj sem=motion
    - pronominal dative a-obj locative sem=motion
  bandire: transitive locative da-obj sem=motion
  braccare: transitive sem=motion
  buttare:
    - transitive dative locative contro-obj sem=motion subj=agent
    - pronominal locative contro-obj a-inf sem=motion likelihood=0.3
  bypassare: transitive sem=motion
  cacciare:
    - transitive obj? locative da-obj di-obj sem=motion subj=agent
    - pronominal locative sem=motion likelihood=0.3
  canalizzare: transitive dative locative da-obj sem=motion
  capovolgere:
    - transitive dative locative sem=motion
    - pronominal locative sem=motion
  caricare:
    - transitive obj? dative locative di-obj sem=motion subj=agent|abstract|phenomenon|vehicle|place
    - pronominal di-obj sem=motion likelihood=0.3
  cavalcare: transitive obj? locative sem=motion
  cavare:
    - transitive dative da-obj sem=motion
    - pronominal locative con-obj sem=motion likelihood=0.1
  chinare:
    - transitive dative locative sem=motion
    - pronominal locative a-obj a-inf sem=motion
  circumnavigare: transitive sem=motion
  collocare:
    - transitive placing sem=motion
    - pronominal locative! sem=motion
  condurre: transitive obj? locative a-inf-object sem=motion
  conficcare:
    - transitive dative locative sem=motion
    - pronominal locative sem=motion
    - pronominal obj sem=motion likelihood=0.3
  confinare:
    - transitive locative sem=motion
    - intransitive con-obj! sem=state
  congiungere:
    - transitive locative a-obj con-obj sem=motion
    - pronominal locative a-obj con-obj sem=motion
  convogliare: transitive dative locative da-obj sem=motion
  cospargere: transitive dative locative di-obj di-obj! sem=motion
  costeggiare: transitive sem=motion
  delocalizzare: transitive obj? locative sem=motion
  deporre:
    - transitive placing dative sem=motion
    - intransitive che-clause contro-obj sem=communication likelihood=0.1
  deportare: transitive dative locative da-obj sem=motion
  depositare: transitive placing dative sem=motion
  dimenare:
    - transitive dative da-obj sem=motion
    - pronominal sem=motion likelihood=0.3
  diradare:
    - transitive sem=motion
    - pronominal sem=motion
  dirigere:
    - transitive obj? locative sem=motion
    - pronominal locative! sem=motion
  dirottare: transitive dative locative da-obj sem=motion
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
  doppiare: transitive sem=motion
  drizzare:
    - transitive dative locative a-obj sem=motion
    - pronominal locative a-obj sem=motion
  elevare:
    - transitive dative locative a-obj sem=motion
    - pronominal locative a-obj sem=motion
  ergere:
    - transitive dative locative a-obj sem=motion
    - pronominal locative a-obj sem=motion
  esiliare: transitive locative da-obj sem=motion
  espellere: transitive dative da-obj sem=motion
  espiantare: transitive dative da-obj sem=motion
  esplorare: transitive sem=motion obj=inanimate
  esternalizzare: transitive obj? locative sem=motion
  estirpare: transitive dative da-obj sem=motion
  estradare: transitive dative locative da-obj sem=motion
  estrarre: transitive dative da-obj sem=motion
  estromettere: transitive dative da-obj sem=motion
  evacuare: transitive obj? da-obj sem=motion
  fermare:
    - transitive dative sem=motion
    - pronominal locative a-inf sem=motion
    - intransitive locative! sem=motion likelihood=0.1 subj=vehicle
  ficcare:
    - transitive dative placing sem=motion
    - pronominal locative sem=motion
    - pronominal obj sem=motion likelihood=0.3
  frenare: transitive obj? sem=motion
  gettare:
    - transitive dative locative contro-obj sem=motion subj=agent|abstract|phenomenon|vehicle|place
    - pronominal locative contro-obj a-inf sem=motion likelihood=0.3
  guadare: transitive sem=motion
  guidare: transitive obj? locative a-inf-object sem=motion subj=agent|abstract obj=vehicle|animate|event
  imbarcare:
    - transitive locative sem=motion
    - pronominal locative sem=motion
  imboccare: transitive sem=motion
  immagazzinare: transitive locative sem=motion
  immergere:
    - transitive locative di-obj sem=motion
    - pronominal locative sem=motion
  immettere: transitive dative locative sem=motion
  impiantare: transitive dative locative sem=motion
  impilare: transitive locative sem=motion
  incanalare: transitive dative locative da-obj sem=motion
  incastonare: transitive dative locative sem=motion
  incastrare: transitive dative locative sem=motion
  inchiodare: transitive dative locative a-obj sem=motion
  inclinare:
    - transitive dative locative sem=motion
    - pronominal locative a-obj a-inf sem=motion
  incollare: transitive dative locative a-obj sem=motion
  incorporare: transitive dative locative sem=motion
  incrociare:
    - transitive sem=motion
    - pronominal con-obj sem=motion
  indirizzare:
    - transitive dative locative a-obj sem=motion
    - pronominal locative su-obj sem=motion
  infilare:
    - transitive dative placing sem=motion obj=inanimate
    - pronominal locative sem=motion
    - pronominal obj sem=motion likelihood=0.3
  iniettare: transitive dative locative sem=motion
  innalzare:
    - transitive dative locative a-obj sem=motion
    - pronominal locative a-obj sem=motion
  innestare: transitive dative locative sem=motion
  insediare:
    - transitive dative locative sem=motion
    - pronominal locative sem=motion
  inseguire: transitive sem=motion subj=agent
  inserire:
    - transitive placing dative sem=motion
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
    - transitive placing dative sem=motion
    - pronominal locative sem=motion likelihood=0.3
  invadere: transitive sem=motion
  inviare: transitive dative locative a-inf-object sem=transfer subj=agent|abstract|phenomenon
  inzuppare:
    - transitive locative di-obj sem=motion
    - pronominal locative sem=motion
  issare:
    - transitive dative locative a-obj sem=motion
    - pronominal locative a-obj sem=motion
  lanciare:
    - transitive dative locative contro-obj sem=motion subj=agent
    - pronominal locative contro-obj a-inf sem=motion likelihood=0.3
  levare: transitive dative da-obj di-obj sem=motion
  localizzare:
    - transitive dative locative sem=motion
    - pronominal locative sem=motion
  mandare: transitive dative locative a-inf-object sem=transfer subj=agent|abstract|phenomenon
  manovrare: transitive obj? sem=motion subj=agent
  montare:
    - transitive locative sem=motion obj=inanimate subj=agent
    - unaccusative locative dative sem=motion
  muovere:
    - transitive dative locative sem=motion subj=agent|abstract|phenomenon|vehicle|place
    - pronominal locative da-obj sem=motion
    - intransitive da-obj! sem=motion likelihood=0.1
  oltrepassare: transitive sem=motion
  orientare:
    - transitive dative locative a-obj sem=motion
    - pronominal locative su-obj sem=motion
  ormeggiare: transitive obj? locative sem=motion obj=vehicle
  paracadutare: transitive dative locative da-obj sem=motion
  parcheggiare: transitive obj? locative sem=motion obj=vehicle subj=agent
  pattugliare: transitive sem=motion
  pedinare: transitive sem=motion
  percorrere: transitive sem=motion obj=inanimate
  perlustrare: transitive sem=motion
  piantare:
    - transitive dative locative sem=motion obj=inanimate subj=agent
    - pronominal locative sem=motion likelihood=0.3
  piazzare:
    - transitive dative locative sem=motion
    - pronominal locative! sem=motion
  piegare:
    - transitive dative locative sem=motion obj=inanimate
    - pronominal locative a-obj a-inf sem=motion
    - intransitive locative sem=motion likelihood=0.3
  pilotare: transitive obj? sem=motion subj=agent obj=inanimate
  poggiare:
    - transitive dative locative sem=motion
    - pronominal dative locative sem=motion
    - intransitive locative sem=motion likelihood=0.3
  porre:
    - transitive dative placing object-predicative sem=motion
    - pronominal locative predicative sem=motion likelihood=0.3
  portare:
    - transitive dative locative a-inf-object object-predicative sem=motion
      subj=agent|abstract|phenomenon|vehicle|place
    - intransitive a-obj! a-inf sem=event likelihood=0.3
    - intransitive a-inf obj! sem=event likelihood=0.1
    - pronominal obj locative sem=motion likelihood=0.3
  posare:
    - transitive dative placing sem=motion subj=agent
    - pronominal locative sem=motion
    - intransitive locative per-obj sem=motion likelihood=0.3
  posizionare:
    - transitive dative locative sem=motion
    - pronominal locative! sem=motion
  posteggiare: transitive obj? locative sem=motion obj=vehicle
  precedere: transitive sem=motion
  proiettare:
    - transitive dative locative contro-obj sem=motion
    - pronominal locative contro-obj sem=motion likelihood=0.3
  protendere:
    - transitive dative locative di-obj sem=motion
    - pronominal locative di-obj sem=motion
  raccattare: transitive locative da-obj sem=motion
  radunare:
    - transitive locative a-obj con-obj sem=motion
    - pronominal locative a-obj con-obj sem=motion
  raggiungere: transitive sem=motion Telic=Yes
  raggruppare:
    - transitive locative a-obj con-obj sem=motion
    - pronominal locative a-obj con-obj sem=motion
  rallentare:
    - transitive obj? sem=motion
    - unaccusative sem=motion likelihood=0.3
  reimmettere: transitive dative locative sem=motion
  relegare: transitive locative sem=motion
  riaccompagnare: transitive locative dative a-obj sem=motion
  rialzare:
    - transitive dative locative a-obj sem=motion
    - pronominal locative a-obj sem=motion
  ribaltare:
    - transitive dative locative sem=motion
    - pronominal locative sem=motion
  ributtare: transitive dative locative sem=motion
  ricacciare: transitive dative locative sem=motion
  ricollocare:
    - transitive dative locative sem=motion
    - pronominal locative sem=motion
  ricondurre: transitive locative dative a-obj sem=motion
  ricongiungere:
    - transitive locative a-obj con-obj sem=motion
    - pronominal locative a-obj con-obj sem=motion
  rigirare:
    - transitive dative locative sem=motion
    - pronominal locative sem=motion
  rilanciare: transitive obj? says locative sem=motion
  rimettere:
    - transitive dative placing sem=motion
    - pronominal locative dative a-inf predicative sem=motion
  rimontare:
    - transitive obj? sem=motion
    - unaccusative locative sem=motion likelihood=0.3
  rimorchiare: transitive dative locative da-obj sem=motion
  rimpatriare:
    - transitive sem=motion
    - unaccusative sem=motion likelihood=0.3
  rimuovere: transitive dative da-obj sem=motion
  rinchiudere: transitive locative sem=motion
  rincorrere: transitive obj? sem=motion
  ripercorrere: transitive sem=motion
  ripiegare:
    - transitive sem=motion
    - intransitive su-obj locative sem=motion
  riporre: transitive placing dative sem=motion
  riportare: transitive dative locative che-clause sem=motion subj=agent|abstract|phenomenon|vehicle|place
  riposizionare:
    - transitive dative locative sem=motion
    - pronominal locative sem=motion
  risollevare:
    - transitive dative locative a-obj sem=motion
    - pronominal locative a-obj sem=motion
  ritirare:
    - transitive dative da-obj sem=motion
    - pronominal locative da-obj sem=motion
  ritrasferire: transitive dative locative sem=motion
  riunire:
    - transitive locative a-obj con-obj sem=motion
    - pronominal locative a-obj con-obj sem=motion
  riversare:
    - transitive dative locative sem=motion
    - pronominal locative sem=motion likelihood=0.3
  rivoltare:
    - transitive sem=motion
    - pronominal contro-obj dative sem=motion
  rizzare:
    - transitive dative locative a-obj sem=motion
    - pronominal locative a-obj sem=motion
  rovesciare:
    - transitive dative locative sem=motion subj=agent|abstract|phenomenon|vehicle|place
    - pronominal locative sem=motion
  sbalestrare: transitive dative da-obj sem=motion
  sballottare: transitive dative locative da-obj sem=motion
  sbalzare:
    - transitive dative locative contro-obj sem=motion
    - pronominal locative contro-obj sem=motion likelihood=0.3
  sbaragliare:
    - transitive locative sem=motion
    - pronominal locative sem=motion likelihood=0.3
  scacciare: transitive dative da-obj sem=motion
  scagliare:
    - transitive dative locative contro-obj sem=motion
    - pronominal locative contro-obj sem=motion likelihood=0.3
  scalare: transitive sem=motion obj=inanimate
  scalzare: transitive dative da-obj sem=motion
  scaraventare:
    - transitive dative locative contro-obj sem=motion
    - pronominal locative contro-obj sem=motion likelihood=0.3
  scaricare:
    - transitive obj? dative locative da-obj sem=motion subj=agent|abstract|phenomenon|vehicle|place
    - pronominal sem=motion likelihood=0.3
  scavalcare: transitive sem=motion
  scortare: transitive dative locative da-obj sem=motion
  scostare:
    - transitive dative da-obj sem=motion
    - pronominal dative da-obj sem=motion
  scrollare:
    - transitive dative da-obj sem=motion
    - pronominal sem=motion likelihood=0.3
  scuotere:
    - transitive dative da-obj sem=motion
    - pronominal sem=motion likelihood=0.3
  segregare: transitive locative sem=motion
  seguire:
    - transitive obj? sem=motion
    - intransitive either-auxiliary a-obj dative che-clause sem=event likelihood=0.3
  seminare: transitive obj? sem=motion obj=inanimate subj=agent
  seppellire: transitive locative sem=motion
  sfilare:
    - transitive dative da-obj sem=motion
    - intransitive either-auxiliary locative sem=motion
  sfoderare: transitive sem=motion
  sfrattare: transitive dative da-obj sem=motion
  sganciare:
    - transitive dative da-obj sem=motion
    - pronominal dative da-obj sem=motion
  sgomberare: transitive obj? da-obj di-obj sem=motion
  sgombrare: transitive obj? da-obj di-obj sem=motion
  sguainare: transitive sem=motion
  sguinzagliare: transitive sem=motion
  sistemare:
    - transitive dative locative sem=motion
    - pronominal locative sem=motion
  situare:
    - transitive dative locative locative! sem=motion
    - pronominal locative! sem=motion
  sloggiare: transitive obj? da-obj di-obj sem=motion
  smontare:
    - transitive dative sem=motion obj=inanimate subj=agent
    - intransitive either-auxiliary da-obj sem=motion likelihood=0.3
  smuovere:
    - transitive dative da-obj sem=motion
    - pronominal sem=motion likelihood=0.3
  solcare: transitive sem=motion
  sollevare:
    - transitive dative da-obj sem=motion subj=agent|abstract|phenomenon|vehicle|place
    - pronominal da-obj sem=motion
  sorpassare: transitive obj? sem=motion
  sorvolare:
    - transitive sem=motion
    - intransitive su-obj sem=motion
  sospingere: transitive dative locative da-obj sem=motion
  sotterrare: transitive locative sem=motion
  spalmare: transitive dative locative di-obj con-obj sem=motion
  spargere: transitive dative locative di-obj con-obj sem=motion
  sparpagliare: transitive dative locative di-obj con-obj sem=motion
  spiegazzare: transitive sem=motion
  spingere:
    - transitive obj? locative a-inf-object a-obj sem=motion subj=agent|abstract|phenomenon|vehicle|place
    - pronominal locative a-inf sem=motion likelihood=0.3
  spostare:
    - transitive locative dative da-obj sem=motion subj=agent|abstract|phenomenon|vehicle|place
    - pronominal locative da-obj sem=motion
  spruzzare: transitive dative locative di-obj con-obj sem=motion
  sradicare: transitive dative da-obj sem=motion
  staccare:
    - transitive dative da-obj sem=motion
    - pronominal dative da-obj sem=motion
    - intransitive sem=motion likelihood=0.3
  stendere:
    - transitive dative locative sem=motion
    - pronominal locative sem=motion
  stipare: transitive locative sem=motion
  stoccare: transitive locative sem=motion
  superare: transitive sem=motion
  sventolare:
    - transitive dative da-obj sem=motion
    - pronominal sem=motion likelihood=0.3
    - intransitive locative sem=motion likelihood=0.3
  tallonare: transitive sem=motion
  tendere:
    - transitive dative sem=motion
    - intransitive a-obj a-inf sem=state
  tirare: transitive obj? dative locative da-obj sem=motion subj=agent|abstract|phenomenon|vehicle|place
  togliere: transitive dative da-obj di-obj sem=motion subj=agent|abstract|phenomenon|vehicle|place
  traghettare: transitive dative locative da-obj sem=motion
  trainare: transitive dative locative da-obj sem=motion
  trapiantare: transitive dative locative sem=motion
  trascinare: transitive dative locative da-obj sem=motion subj=agent|abstract|phenomenon|vehicle|place
  trasferire:
    - transitive locative dative da-obj sem=motion
    - pronominal locative da-obj sem=motion
  traslare: transitive dative locative da-obj sem=motion
  trasportare: transitive dative locative da-obj sem=motion subj=agent|abstract|phenomenon|vehicle|place
  travasare: transitive dative locative da-obj sem=motion
  traversare: transitive sem=motion
  tumulare: transitive locative sem=motion
  ubicare:
    - transitive dative locative sem=motion
    - pronominal locative! sem=motion
  valicare: transitive sem=motion
  varcare: transitive sem=motion
  veicolare: transitive dative locative da-obj sem=motion
  versare:
    - transitive dative locative sem=motion obj=inanimate
    - pronominal locative sem=motion likelihood=0.3
    - intransitive in-obj! sem=state likelihood=0.1
  volgere:
    - transitive dative locative sem=motion
    - intransitive locative sem=motion
    - pronominal locative sem=motion
  voltare:
    - transitive dative locative sem=motion
    - pronominal locative a-obj a-inf sem=motion
    - intransitive locative sem=motion likelihood=0.3
