# Italian verbs of dealing with people: helping, forcing, ruling and judging. Model-written.
words:
  abbandonare: transitive dative sem=act
  abbonare:
    - pronominal a-obj locative sem=act
    - transitive a-obj locative sem=act
  abbuonare: transitive dative sem=act
  abilitare: transitive a-obj a-inf-object sem=act
  abolire: transitive dative sem=act
  abrogare: transitive dative sem=act
  accogliere: transitive sem=act
  accudire: transitive sem=act
  addestrare:
    - transitive a-obj a-inf-object in-obj su-obj sem=act
    - pronominal a-obj a-inf con-obj sem=act
  adempiere:
    - transitive sem=act
    - intransitive a-obj sem=act
  adire: transitive sem=act
  adottare: transitive sem=act
  adulare: transitive con-obj sem=act
  affiancare:
    - transitive dative a-obj sem=act
    - pronominal dative a-obj sem=act likelihood=0.3
  aiutare:
    - transitive obj? a-inf-object in-obj sem=act subj=agent|abstract|phenomenon|vehicle|place
    - intransitive a-inf obj! sem=act likelihood=0.3
  alleare: pronominal con-obj contro-obj sem=act
  allenare:
    - transitive a-obj a-inf-object in-obj su-obj sem=act
    - pronominal a-obj a-inf con-obj sem=act
  ammaestrare: transitive a-obj a-inf-object in-obj su-obj sem=act
  amministrare: transitive obj? sem=act
  anteporre:
    - transitive a-obj! sem=act
    - transitive dative! sem=act likelihood=0.3
    - pronominal dative a-obj che-clause sem=act
  approvare: transitive che-clause obj? sem=act
  archiviare: transitive dative sem=act
  arrendere: pronominal dative a-obj sem=act
  arrestare:
    - transitive per-obj sem=act subj=agent
    - pronominal sem=motion likelihood=0.3
  arrischiare:
    - pronominal a-inf sem=act
    - transitive che-clause says sem=act
  arruolare:
    - transitive locative object-predicative sem=act
    - pronominal locative sem=act
  assecondare: transitive sem=act
  assoldare: transitive locative object-predicative sem=act
  assolvere:
    - transitive da-obj sem=act
    - intransitive a-obj sem=act likelihood=0.3
  assumere: transitive obj? object-predicative che-clause sem=act
  astenere:
    - pronominal da-obj sem=act
    - transitive da-obj sem=act likelihood=0.1
  atteggiare: pronominal a-obj da-obj sem=act
  autodefinire: pronominal predicative predicative! sem=act
  autoproclamare: pronominal predicative predicative! sem=act
  autorizzare: transitive a-obj a-inf-object sem=act
  avallare: transitive dative sem=act
  avocare: transitive a-obj sem=act
  avvalorare: transitive dative sem=act
  azzardare:
    - pronominal a-inf sem=act
    - transitive che-clause says sem=act
  barare: intransitive di-obj contro-obj a-obj sem=act subj=agent
  bocciare: transitive sem=act
  bullizzare: transitive da-obj sem=act
  burlare:
    - pronominal di-obj! sem=act
    - transitive sem=act likelihood=0.3
  caldeggiare: transitive sem=act
  camuffare:
    - pronominal da-obj sem=act
    - transitive da-obj sem=act
  candidare:
    - pronominal a-obj per-obj locative predicative sem=act
    - transitive a-obj sem=act
  capeggiare: transitive sem=act
  capitanare: transitive sem=act
  capitolare: intransitive sem=act
  cassare: transitive sem=act
  castigare: transitive per-obj sem=act
  celare:
    - transitive dative locative sem=act
    - pronominal locative sem=act
  coadiuvare: transitive sem=act
  coalizzare:
    - pronominal con-obj contro-obj sem=act
    - transitive sem=act likelihood=0.3
  collaborare: intransitive a-obj con-obj a-inf sem=act
  commettere: transitive sem=act subj=agent
  comminare: transitive dative sem=act
  commissariare: transitive dative sem=act
  commissionare: transitive dative sem=act
  complottare: intransitive contro-obj con-obj per-obj sem=act
  comprovare: transitive dative sem=act
  condannare: transitive a-obj per-obj a-inf-object sem=act
  condonare: transitive dative sem=act
  congiurare: intransitive contro-obj con-obj per-obj sem=act
  consentire:
    - transitive dative che-clause di-inf-dative sem=act
    - pronominal di-inf obj! sem=act likelihood=0.3
    - intransitive a-obj! sem=act likelihood=0.3
  contrapporre:
    - transitive a-obj! sem=act
    - transitive dative sem=act likelihood=0.3
    - pronominal dative a-obj che-clause sem=act
  contravvenire: intransitive a-obj! sem=act
  contribuire: intransitive a-obj a-inf con-obj sem=act
  convalidare: transitive dative sem=act
  convincere:
    - transitive di-inf-object obj? di-obj a-inf-object che-object sem=act
    - pronominal di-obj che-clause a-inf di-inf sem=act
  cooperare: intransitive con-obj a-obj per-obj sem=act
  cooptare: transitive locative object-predicative sem=act
  coordinare: transitive sem=act
  corroborare: transitive dative sem=act
  corteggiare: transitive obj? con-obj sem=act
  cospirare: intransitive contro-obj con-obj per-obj sem=act
  costringere: transitive a-obj a-inf-object sem=act
  degnare:
    - pronominal di-inf sem=act
    - transitive di-obj sem=act
  delinquere: intransitive di-obj contro-obj a-obj sem=act subj=agent
  deputare: transitive a-obj a-inf-object sem=act
  derogare: intransitive a-obj! sem=act
  derubricare: transitive sem=act
  desecretare: transitive sem=act
  destituire: transitive da-obj sem=act
  detronizzare: transitive da-obj sem=act
  difendere:
    - transitive da-obj contro-obj sem=act
    - pronominal da-obj contro-obj says sem=act
  dimettere:
    - pronominal da-obj sem=act
    - transitive da-obj sem=act likelihood=0.3
  diplomare:
    - pronominal in-obj sem=act Telic=Yes
    - transitive sem=act likelihood=0.1 Telic=Yes
  disapprovare: transitive che-clause sem=act
  disattendere: transitive sem=act
  disciplinare: transitive sem=act
  disconoscere: transitive sem=act
  discreditare: transitive sem=act
  disdire: transitive dative sem=act
  disertare: transitive obj? da-obj sem=act
  disobbedire: intransitive dative a-obj sem=act
  dissequestrare: transitive sem=act
  dissuadere: transitive da-obj sem=act
  disubbidire: intransitive dative a-obj sem=act
  divorziare: intransitive either-auxiliary da-obj sem=act
  educare: transitive a-obj a-inf-object in-obj su-obj sem=act
  eleggere: transitive object-predicative a-obj sem=act subj=agent Naming=Yes
  eludere: transitive sem=act
  esaudire: transitive sem=act
  esentare: transitive da-obj sem=act
  esimere:
    - pronominal da-obj! sem=act
    - transitive da-obj sem=act likelihood=0.1
  esonerare: transitive da-obj sem=act
  espiare: transitive sem=act
  familiarizzare: intransitive con-obj a-obj per-obj sem=act
  festeggiare: transitive obj? con-obj sem=act subj=agent
  fidanzare:
    - pronominal con-obj sem=act
    - transitive sem=act likelihood=0.3
  flirtare: intransitive con-obj a-obj per-obj sem=act
  frapporre:
    - transitive tra-obj sem=act
    - pronominal tra-obj sem=act
  fraternizzare: intransitive con-obj a-obj per-obj sem=act
  frequentare: transitive obj? con-obj sem=act
  ghettizzare: transitive da-obj sem=act
  governare: transitive obj? sem=act
  graziare: transitive da-obj sem=act
  immatricolare:
    - pronominal a-obj locative sem=act
    - transitive a-obj locative sem=act
  immischiare: pronominal in-obj di-obj tra-obj sem=act
  impedire: transitive dative di-inf-dative che-subjunctive sem=act
  impegnare:
    - pronominal a-obj in-obj per-obj a-inf sem=act
    - transitive in-obj a-inf-object sem=act
  impicciare: pronominal in-obj di-obj tra-obj sem=act
  imporre:
    - transitive dative che-clause di-inf-dative sem=act
    - pronominal su-obj dative sem=act likelihood=0.3
  imprigionare: transitive per-obj sem=act
  incarcerare: transitive per-obj sem=act
  incaricare:
    - transitive di-obj di-inf-object sem=act
    - pronominal di-obj di-inf sem=act
  incontrare:
    - transitive sem=act
    - pronominal con-obj sem=act
  incoronare: transitive object-predicative sem=act Naming=Yes
  incriminare: transitive per-obj sem=act
  indottrinare: transitive sem=act
  ingaggiare: transitive locative object-predicative sem=act
  inquisire: transitive per-obj sem=act
  interagire: intransitive con-obj a-obj per-obj sem=act
  intercedere: transitive obj? tra-obj per-obj sem=act
  interdire: transitive da-obj sem=act
  interferire: intransitive con-obj in-obj sem=act
  internare: transitive per-obj sem=act
  interporre:
    - transitive tra-obj sem=act
    - pronominal tra-obj sem=act
  intervenire: unaccusative locative su-obj says a-inf sem=act
  intrallazzare: intransitive con-obj sem=act
  intrattenere:
    - transitive obj? con-obj sem=act
    - pronominal con-obj locative sem=act
  intromettere: pronominal in-obj di-obj tra-obj sem=act
  irrogare: transitive dative sem=act
  iscrivere:
    - pronominal a-obj locative sem=act
    - transitive a-obj locative sem=act
  istruire: transitive a-obj a-inf-object in-obj su-obj sem=act
  laureare:
    - pronominal in-obj sem=act Telic=Yes
    - transitive sem=act likelihood=0.1 Telic=Yes
  legiferare: intransitive su-obj in-obj sem=act
  legittimare: transitive a-obj a-inf-object sem=act
  licenziare: transitive obj? sem=act subj=agent
  litigare: intransitive con-obj per-obj su-obj sem=act subj=animate
  lottizzare: transitive da-obj sem=act
  mascherare:
    - pronominal da-obj sem=act
    - transitive da-obj sem=act
  masturbare: transitive obj? sem=act
  mediare: transitive obj? tra-obj per-obj sem=act
  militare: intransitive per-obj contro-obj locative sem=act
  mobilitare:
    - transitive sem=act
    - pronominal per-obj contro-obj sem=act
  multare: transitive per-obj sem=act
  normare: transitive sem=act
  obbedire:
    - intransitive dative a-obj sem=act
    - transitive sem=act likelihood=0.1 obj=agent
  obbligare: transitive a-obj a-inf-object sem=act
  occultare:
    - transitive dative locative sem=act
    - pronominal locative sem=act
  omaggiare: transitive con-obj sem=act
  onorare: transitive con-obj sem=act
  opporre:
    - transitive dative a-obj sem=act
    - pronominal dative a-obj che-clause sem=act
  ostracizzare: transitive da-obj sem=act
  ottemperare: intransitive a-obj! sem=act
  ovviare: intransitive a-obj! sem=act
  partecipare: intransitive a-obj sem=act
  patrocinare: transitive sem=act
  peccare: intransitive di-obj contro-obj a-obj sem=act subj=agent
  penalizzare: transitive per-obj sem=act
  pensionare: transitive da-obj sem=act
  permettere:
    - transitive dative di-inf-dative che-subjunctive sem=act
    - pronominal di-inf obj! sem=act likelihood=0.3
  perpetrare: transitive sem=act subj=agent
  perquisire: transitive per-obj sem=act
  perseguire: transitive per-obj sem=act
  perseguitare: transitive per-obj sem=act
  persuadere:
    - transitive di-obj a-inf-object di-inf-object che-object sem=act
    - pronominal di-obj che-clause sem=act
  piantonare: transitive sem=act
  precostituire: transitive sem=act
  preporre: transitive a-obj a-inf-object sem=act
  presenziare:
    - intransitive a-obj sem=act
    - transitive sem=act likelihood=0.3
  presidiare: transitive sem=act
  presiedere:
    - transitive obj? sem=act
    - intransitive a-obj! sem=act likelihood=0.3
  processare: transitive per-obj sem=act
  profanare: transitive sem=act
  proibire: transitive dative di-inf-dative che-subjunctive sem=act
  propugnare: transitive sem=act
  prosciogliere: transitive da-obj sem=act
  proteggere:
    - transitive da-obj contro-obj sem=act
    - pronominal da-obj contro-obj says sem=act
  punire: transitive sem=act
  querelare: transitive per-obj sem=act
  radiare: transitive da-obj sem=act
  rapire: transitive per-obj sem=act
  rappacificare:
    - pronominal con-obj sem=act
    - transitive sem=act likelihood=0.3
  ratificare: transitive dative sem=act
  reagire: intransitive a-obj con-obj contro-obj sem=act
  reclutare: transitive locative object-predicative sem=act
  redimere: transitive sem=act
  regolamentare: transitive sem=act
  regolare:
    - transitive sem=act
    - pronominal su-obj con-obj sem=act likelihood=0.3
  reinserire: transitive locative a-obj sem=act
  reintegrare: transitive locative a-obj sem=act
  reintrodurre: transitive locative a-obj sem=act
  reprimere: transitive sem=act
  rescindere: transitive dative sem=act
  responsabilizzare: transitive sem=act
  revocare: transitive dative sem=act
  riaccogliere: transitive locative a-obj sem=act
  riammettere: transitive locative a-obj sem=act
  ribellare: pronominal dative a-obj contro-obj sem=act
  ricandidare:
    - pronominal a-obj per-obj locative predicative sem=act
    - transitive a-obj sem=act
  riconciliare:
    - pronominal con-obj sem=act
    - transitive sem=act likelihood=0.3
  ricusare: transitive sem=act
  rieducare: transitive a-obj a-inf-object in-obj su-obj sem=act
  rieleggere: transitive object-predicative sem=act Naming=Yes
  rigettare: transitive sem=act
  ripudiare: transitive sem=act
  rispettare: transitive sem=act
  risposare:
    - pronominal con-obj sem=act
    - transitive sem=act likelihood=0.3
  rivalere: pronominal su-obj di-obj sem=act
  salvaguardare: transitive sem=act
  sanzionare: transitive per-obj sem=act
  scagionare: transitive da-obj sem=act
  scarcerare: transitive per-obj sem=act
  schiavizzare: transitive sem=act
  schierare:
    - pronominal con-obj contro-obj per-obj locative sem=act
    - transitive locative sem=act
  scioperare: intransitive per-obj contro-obj locative sem=act
  scomunicare: transitive per-obj sem=act
  scontentare: transitive clausal-subject sem=act
  scritturare: transitive locative object-predicative sem=act
  secretare: transitive sem=act
  sedare: transitive sem=act
  sensibilizzare: transitive a-obj a-inf-object in-obj su-obj sem=act
  sfidare: transitive a-obj a-inf-object sem=act
  sfruttare: transitive sem=act
  soccorrere: transitive sem=act
  socializzare: intransitive con-obj a-obj per-obj sem=act
  solidarizzare: intransitive con-obj a-obj per-obj sem=act
  sopperire: intransitive a-obj! sem=act
  sottoporre:
    - transitive a-obj dative sem=act
    - pronominal a-obj dative sem=act
  sovraintendere: intransitive a-obj! sem=act
  sovrintendere: intransitive a-obj! sem=act
  spalleggiare: transitive sem=act
  spodestare: transitive da-obj sem=act
  sposare:
    - transitive sem=act subj=agent
    - pronominal con-obj sem=act subj=animate
  squalificare: transitive per-obj sem=act
  subordinare: transitive a-obj a-inf-object sem=act
  suffragare: transitive dative sem=act
  supervisionare: transitive sem=act
  supplire: intransitive a-obj! sem=act
  supportare: transitive sem=act
  tradire: transitive obj? con-obj sem=act
  trasgredire: transitive obj? sem=act
  travestire:
    - pronominal da-obj sem=act
    - transitive da-obj sem=act
  trombare: transitive obj? sem=act
  tutelare: transitive sem=act
  ubbidire:
    - intransitive dative a-obj sem=act
    - transitive sem=act likelihood=0.1 obj=agent
  vendicare:
    - transitive sem=act
    - pronominal di-obj su-obj con-obj per-obj sem=act
  vessare: transitive sem=act
  vietare: transitive dative di-inf-dative che-subjunctive sem=act
  vincere: transitive obj? contro-obj su-obj sem=act
  vincolare: transitive a-obj a-inf-object sem=act
  violare: transitive sem=act
  visitare: transitive sem=act subj=agent
  viziare: transitive sem=act
  votare: transitive obj? per-obj contro-obj su-obj sem=act subj=agent
