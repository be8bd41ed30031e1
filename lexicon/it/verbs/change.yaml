# Italian verbs of change of state. Model-written.
words:
  abbattere:
    - transitive dative sem=change Telic=Yes
    - pronominal su-obj sem=change likelihood=0.3 Telic=Yes
  abbellire: transitive obj? dative di-obj con-obj sem=change
  abbreviare:
    - transitive dative a-obj di-obj sem=change
    - pronominal a-obj di-obj locative sem=change
  abituare:
    - pronominal a-obj a-inf sem=change
    - transitive a-obj a-inf-object sem=change
  accendere:
    - transitive obj? dative sem=change obj=inanimate
    - pronominal dative sem=change
  accentrare: transitive sem=change
  accentuare:
    - transitive dative sem=change
    - pronominal sem=change likelihood=0.3
  accorciare:
    - transitive dative a-obj di-obj sem=change
    - pronominal a-obj di-obj locative sem=change
  accorpare:
    - transitive a-obj con-obj in-obj dative sem=change
    - pronominal a-obj con-obj in-obj sem=change
  accrescere:
    - transitive dative a-obj di-obj sem=change
    - pronominal a-obj di-obj locative sem=change
  acuire:
    - transitive dative sem=change
    - pronominal sem=change likelihood=0.3
  adattare:
    - transitive a-obj dative sem=change
    - pronominal a-obj dative a-inf sem=change
  addobbare: transitive dative di-obj con-obj sem=change
  addolcire: transitive dative sem=change
  adeguare:
    - transitive a-obj dative sem=change
    - pronominal a-obj dative a-inf sem=change
  adornare: transitive dative di-obj con-obj sem=change
  affievolire:
    - transitive dative sem=change
    - pronominal sem=change likelihood=0.3
  affinare:
    - transitive dative sem=change
    - pronominal sem=change likelihood=0.3
  affollare:
    - transitive dative di-obj sem=change
    - pronominal di-obj sem=change
  affrancare:
    - pronominal da-obj sem=change
    - transitive da-obj sem=change
  agevolare: transitive dative sem=change
  aggiustare: transitive dative sem=change obj=inanimate subj=agent
  aggravare:
    - transitive dative sem=change
    - pronominal sem=change likelihood=0.3
  aggrovigliare:
    - pronominal locative dative sem=change
    - transitive sem=change likelihood=0.3
  allagare: transitive dative di-obj con-obj sem=change
  allargare:
    - transitive dative a-obj di-obj sem=change
    - pronominal a-obj di-obj locative sem=change
  alleggerire:
    - transitive dative sem=change
    - pronominal sem=change likelihood=0.3
  allentare:
    - transitive dative sem=change
    - pronominal sem=change likelihood=0.3
  alleviare: transitive dative sem=change
  allineare:
    - transitive a-obj con-obj in-obj dative sem=change
    - pronominal a-obj con-obj in-obj sem=change
  alternare:
    - transitive a-obj con-obj in-obj dative sem=change
    - pronominal a-obj con-obj in-obj sem=change
  amalgamare:
    - transitive a-obj con-obj in-obj dative sem=change
    - pronominal a-obj con-obj in-obj sem=change
  ambientare:
    - transitive locative locative! sem=change
    - pronominal locative sem=change
  ammaccare: transitive dative sem=change
  ammalare: pronominal di-obj sem=change subj=animate
  ammantare: transitive dative di-obj con-obj in-obj sem=change
  ammodernare: transitive sem=change
  ammorbidire: transitive dative sem=change
  ammortizzare: transitive sem=change
  ammuffire:
    - unaccusative di-obj da-obj dative sem=change Telic=Yes
    - transitive sem=change Telic=Yes
  ampliare:
    - transitive dative a-obj di-obj sem=change
    - pronominal a-obj di-obj locative sem=change
  amplificare:
    - transitive dative sem=change
    - pronominal sem=change likelihood=0.3
  annaffiare: transitive dative di-obj con-obj sem=change obj=inanimate subj=agent
  annebbiare: transitive dative sem=change
  annerire:
    - unaccusative di-obj da-obj dative sem=change
    - transitive sem=change
  annettere:
    - transitive a-obj con-obj in-obj dative sem=change
    - pronominal a-obj con-obj in-obj sem=change
  annichilire: transitive dative sem=change
  annientare: transitive dative sem=change
  annullare: transitive dative sem=change
  appannare: transitive dative sem=change
  appassire: unaccusative di-obj dative sem=change Telic=Yes
  appesantire:
    - transitive dative sem=change
    - pronominal sem=change likelihood=0.3
  appianare: transitive dative sem=change
  appiattire: transitive dative sem=change
  aprire:
    - transitive obj? dative a-obj sem=change obj=inanimate
    - pronominal a-obj dative su-obj sem=change
    - intransitive sem=change likelihood=0.1
  ardere:
    - transitive dative sem=change
    - unaccusative dative di-obj sem=change
    - pronominal sem=change likelihood=0.3
  armonizzare:
    - transitive a-obj con-obj in-obj dative sem=change
    - pronominal a-obj con-obj in-obj sem=change
  arredare: transitive obj? dative di-obj con-obj sem=change
  arricchire:
    - transitive di-obj con-obj sem=change
    - pronominal di-obj con-obj sem=change
    - unaccusative sem=change likelihood=0.1
  arrossire: unaccusative di-obj per-obj da-obj sem=change subj=animate
  arrotondare: transitive dative sem=change
  arrugginire:
    - unaccusative di-obj da-obj dative sem=change
    - transitive sem=change
  asciugare:
    - transitive dative di-obj con-obj sem=change subj=agent
    - intransitive dative sem=change likelihood=0.1
  asfaltare: transitive sem=change
  assommare:
    - transitive sem=change
    - unaccusative a-obj sem=change
  assottigliare:
    - transitive dative sem=change
    - pronominal sem=change likelihood=0.3
  assuefare:
    - pronominal a-obj a-inf sem=change
    - transitive a-obj a-inf-object sem=change
  atrofizzare:
    - pronominal sem=change
    - transitive sem=change likelihood=0.3
  attenuare:
    - transitive dative sem=change
    - pronominal sem=change likelihood=0.3
  attivare:
    - transitive dative sem=change
    - pronominal per-obj sem=change likelihood=0.3
  aumentare:
    - unaccusative di-obj measure a-obj sem=change
    - transitive dative di-obj a-obj sem=change
  automatizzare: transitive sem=change
  avvelenare: transitive obj? dative di-obj con-obj sem=change
  avvizzire:
    - unaccusative di-obj dative sem=change
    - transitive sem=change likelihood=0.3
  avvolgere: transitive dative di-obj con-obj in-obj sem=change
  azionare:
    - transitive dative sem=change
    - pronominal per-obj sem=change likelihood=0.3
  azzerare: transitive dative sem=change
  bagnare: transitive dative di-obj con-obj sem=change
  bilanciare: transitive dative sem=change
  blindare: transitive sem=change
  bloccare: transitive dative da-obj sem=change
  bonificare: transitive dative da-obj di-obj sem=change
  bruciare:
    - transitive dative sem=change
    - unaccusative dative di-obj sem=change
    - pronominal sem=change likelihood=0.3
    - intransitive dative sem=change likelihood=0.1
  cambiare:
    - transitive obj? dative con-obj in-obj sem=change
    - unaccusative di-obj dative sem=change
  cancellare: transitive dative da-obj sem=change
  candeggiare: transitive sem=change
  carbonizzare:
    - transitive dative sem=change
    - pronominal sem=change likelihood=0.3
    - unaccusative either-auxiliary sem=change likelihood=0.3
  cementare:
    - transitive sem=change
    - pronominal sem=change
  centralizzare: transitive sem=change
  chiudere:
    - transitive obj? dative locative con-obj sem=change obj=inanimate
    - pronominal locative con-obj sem=change
  cicatrizzare:
    - pronominal dative sem=change
    - transitive sem=change likelihood=0.3
    - unaccusative either-auxiliary sem=change likelihood=0.3
  civilizzare: transitive sem=change
  coagulare:
    - transitive dative in-obj con-obj da-obj sem=change
    - pronominal in-obj con-obj sem=change likelihood=0.3
    - unaccusative either-auxiliary sem=change likelihood=0.3
  collassare:
    - unaccusative sem=change
    - transitive sem=change likelihood=0.3
  collegare:
    - transitive dative a-obj con-obj sem=change
    - pronominal a-obj dative con-obj sem=change
  colmare:
    - transitive dative di-obj sem=change
    - pronominal di-obj sem=change
  colonizzare: transitive obj? sem=change
  colorare: transitive obj? dative di-obj con-obj sem=change
  combinare:
    - transitive a-obj con-obj in-obj dative che-clause di-inf sem=change
    - pronominal a-obj con-obj in-obj sem=change
  commutare:
    - transitive in-obj a-obj sem=change
    - pronominal in-obj a-obj sem=change
  compattare:
    - transitive sem=change
    - pronominal sem=change
  completare: transitive a-obj con-obj sem=change Telic=Yes
  complicare:
    - transitive dative sem=change
    - pronominal sem=change likelihood=0.3
  compromettere: transitive dative sem=change
  conciliare:
    - transitive a-obj con-obj in-obj dative sem=change
    - pronominal a-obj con-obj in-obj sem=change
  concretizzare: transitive a-obj con-obj sem=change
  condensare:
    - transitive dative in-obj con-obj da-obj sem=change
    - pronominal in-obj con-obj sem=change likelihood=0.3
  conformare:
    - transitive a-obj dative sem=change
    - pronominal a-obj dative a-inf sem=change
  congelare:
    - transitive dative sem=change
    - unaccusative dative sem=change
  coniugare:
    - transitive a-obj con-obj in-obj dative sem=change
    - pronominal a-obj con-obj in-obj sem=change
  consolidare:
    - transitive dative sem=change
    - pronominal sem=change likelihood=0.3
  contagiare: transitive dative di-obj con-obj sem=change
  contaminare: transitive dative di-obj con-obj sem=change
  contemperare: transitive dative sem=change
  contraffare: transitive dative sem=change
  convertire:
    - transitive in-obj a-obj sem=change
    - pronominal in-obj a-obj sem=change
  coprire:
    - transitive dative di-obj con-obj sem=change
    - pronominal di-obj sem=change
  coronare: transitive a-obj con-obj sem=change
  correggere: transitive dative sem=change obj=inanimate subj=agent
  crepare: unaccusative di-obj a-obj per-obj sem=change
  crescere:
    - unaccusative di-obj measure predicative sem=change
    - transitive sem=change likelihood=0.3
  criminalizzare: transitive sem=change
  criptare: transitive sem=change
  cristallizzare:
    - transitive dative in-obj con-obj da-obj sem=change
    - pronominal in-obj con-obj sem=change likelihood=0.3
  crollare: unaccusative dative locative sem=change Telic=Yes
  danneggiare: transitive dative sem=change
  debellare: transitive dative sem=change
  decadere: unaccusative da-obj sem=change
  decedere: unaccusative di-obj a-obj per-obj sem=change
  decentrare: transitive sem=change
  declassare: transitive sem=change
  decongestionare: transitive sem=change
  decorare: transitive obj? dative di-obj con-obj sem=change
  decrescere: unaccusative di-obj dative sem=change
  defiscalizzare: transitive sem=change
  deflagrare: unaccusative sem=change
  deformare: transitive dative sem=change
  degenerare: intransitive either-auxiliary in-obj sem=change
  degradare:
    - transitive dative sem=change
    - pronominal sem=change likelihood=0.3
  delegittimare: transitive sem=change
  demolire: transitive dative sem=change obj=inanimate subj=agent Telic=Yes
  depenalizzare: transitive sem=change
  deperire: unaccusative di-obj dative sem=change
  deprezzare: transitive dative sem=change
  depurare: transitive dative da-obj di-obj sem=change
  destabilizzare: transitive dative sem=change
  destare:
    - transitive in-obj sem=change
    - pronominal da-obj sem=change
  deteriorare:
    - transitive dative sem=change
    - pronominal sem=change likelihood=0.3
  deturpare: transitive dative sem=change
  devastare: transitive dative sem=change
  diffondere:
    - transitive sem=change
    - pronominal sem=change
  digitalizzare: transitive sem=change
  dilatare:
    - transitive dative a-obj di-obj sem=change
    - pronominal a-obj di-obj locative sem=change
  diluire:
    - transitive dative in-obj con-obj da-obj sem=change
    - pronominal in-obj con-obj sem=change likelihood=0.3
  dimagrire: unaccusative di-obj dative sem=change
  dimezzare:
    - transitive dative a-obj di-obj sem=change
    - pronominal a-obj di-obj locative sem=change
  diminuire:
    - unaccusative di-obj measure a-obj sem=change
    - transitive dative di-obj a-obj sem=change
  disattivare:
    - transitive dative sem=change
    - pronominal per-obj sem=change likelihood=0.3
  dischiudere: transitive dative sem=change
  disgiungere:
    - transitive in-obj da-obj tra-obj sem=change
    - pronominal in-obj da-obj sem=change
  disgregare:
    - transitive dative in-obj sem=change
    - pronominal dative in-obj contro-obj sem=change
  disinfettare: transitive obj? dative da-obj di-obj sem=change
  disinnescare:
    - transitive dative sem=change
    - pronominal per-obj sem=change likelihood=0.3
  disintegrare:
    - transitive dative in-obj sem=change Telic=Yes
    - pronominal dative in-obj contro-obj sem=change Telic=Yes
  dissestare: transitive dative sem=change
  dissociare:
    - transitive in-obj da-obj tra-obj sem=change
    - pronominal in-obj da-obj sem=change
  dissolvere:
    - transitive dative in-obj con-obj da-obj sem=change
    - pronominal in-obj con-obj sem=change likelihood=0.3
  distillare: transitive sem=change
  distorcere: transitive dative sem=change
  distruggere: transitive dative da-obj sem=change Telic=Yes
  divampare: unaccusative sem=change
  divenire: unaccusative copular predicative! dative resultative sem=change
  diventare: unaccusative copular predicative! dative resultative sem=change
  eliminare: transitive dative da-obj sem=change
  emancipare:
    - pronominal da-obj sem=change
    - transitive da-obj sem=change
  emarginare:
    - transitive da-obj sem=change
    - pronominal da-obj sem=change likelihood=0.3
  emendare: transitive dative sem=change
  equilibrare: transitive dative sem=change
  espandere:
    - transitive dative a-obj di-obj sem=change
    - pronominal a-obj di-obj locative sem=change
  esplodere:
    - intransitive either-auxiliary dative in-obj sem=change Telic=Yes
    - transitive sem=change likelihood=0.3 Telic=Yes
  essiccare: transitive dative di-obj con-obj sem=change
  estendere:
    - transitive dative a-obj di-obj sem=change
    - pronominal a-obj di-obj locative sem=change
  estinguere:
    - transitive dative sem=change Telic=Yes
    - pronominal sem=change Telic=Yes
  evaporare: unaccusative di-obj dative sem=change
  evolvere:
    - intransitive either-auxiliary in-obj sem=change
    - pronominal in-obj sem=change
    - transitive sem=change likelihood=0.1
  facilitare: transitive dative sem=change
  fallire:
    - intransitive either-auxiliary in-obj sem=change
    - transitive sem=change
  falsare: transitive dative sem=change
  falsificare: transitive dative sem=change
  farcire:
    - transitive dative di-obj sem=change
    - pronominal di-obj sem=change
  fecondare: transitive sem=change
  fermentare:
    - intransitive either-auxiliary sem=change
    - transitive sem=change likelihood=0.3
  fertilizzare: transitive sem=change
  filtrare:
    - transitive obj? dative da-obj di-obj sem=change
    - unaccusative locative da-obj sem=motion likelihood=0.3
  finalizzare: transitive a-obj a-inf-object sem=change
  fiorire: unaccusative di-obj dative sem=change
  foderare: transitive dative di-obj con-obj in-obj sem=change
  fondere:
    - transitive dative in-obj con-obj da-obj sem=change
    - pronominal in-obj con-obj sem=change likelihood=0.3
    - intransitive dative sem=change likelihood=0.1
  formalizzare: transitive sem=change
  fracassare:
    - transitive dative in-obj sem=change
    - pronominal dative in-obj contro-obj sem=change
  frammentare:
    - transitive dative in-obj sem=change
    - pronominal dative in-obj contro-obj sem=change
  frantumare:
    - transitive dative in-obj sem=change Telic=Yes
    - pronominal dative in-obj contro-obj sem=change Telic=Yes
  fratturare:
    - transitive dative in-obj sem=change Telic=Yes
    - pronominal dative in-obj contro-obj sem=change Telic=Yes
  frazionare:
    - transitive in-obj da-obj tra-obj sem=change
    - pronominal in-obj da-obj sem=change
  gelare:
    - transitive dative sem=change
    - unaccusative dative sem=change
  germogliare: unaccusative di-obj dative sem=change
  ghiacciare:
    - transitive dative sem=change
    - unaccusative dative sem=change
  globalizzare: transitive sem=change
  gonfiare:
    - transitive dative di-obj sem=change
    - pronominal di-obj sem=change
  gremire:
    - transitive dative di-obj sem=change
    - pronominal di-obj sem=change
  guarire:
    - unaccusative di-obj da-obj dative sem=change Telic=Yes
    - transitive sem=change Telic=Yes
  guastare: transitive dative sem=change
  imbevere: transitive dative di-obj di-obj! sem=change
  imbiancare:
    - unaccusative di-obj da-obj dative sem=change
    - transitive sem=change obj=inanimate
  imbottire:
    - transitive dative di-obj sem=change
    - pronominal di-obj sem=change
  imbrattare: transitive dative di-obj con-obj obj? sem=change
  imbruttire:
    - unaccusative di-obj da-obj dative sem=change
    - transitive sem=change
  immobilizzare: transitive sem=change
  impallidire: unaccusative di-obj per-obj da-obj sem=change subj=animate
  impennare: pronominal sem=change
  impigliare:
    - pronominal locative dative sem=change
    - transitive sem=change likelihood=0.3
  implodere: unaccusative sem=change
  impoverire:
    - transitive di-obj con-obj sem=change
    - pronominal di-obj con-obj sem=change
    - unaccusative sem=change likelihood=0.1
  impregnare: transitive dative di-obj con-obj sem=change
  imputridire: unaccusative di-obj dative sem=change
  inaridire:
    - unaccusative di-obj da-obj dative sem=change
    - transitive sem=change
  inasprire:
    - transitive dative sem=change
    - pronominal sem=change likelihood=0.3
  incanutire: unaccusative di-obj dative sem=change
  incendiare:
    - transitive dative sem=change
    - pronominal sem=change likelihood=0.3
  incenerire:
    - transitive dative sem=change
    - pronominal sem=change likelihood=0.3
  inceppare:
    - pronominal sem=change
    - transitive sem=change likelihood=0.3
  incrementare:
    - transitive dative a-obj di-obj sem=change
    - pronominal a-obj di-obj locative sem=change
    - unaccusative di-obj sem=change likelihood=0.1
  incrinare:
    - transitive dative in-obj sem=change
    - pronominal dative in-obj contro-obj sem=change
  indebolire:
    - transitive dative sem=change
    - pronominal sem=change likelihood=0.3
  indicizzare: transitive sem=change
  indurire:
    - unaccusative di-obj da-obj dative sem=change
    - transitive sem=change
  industrializzare: transitive sem=change
  infestare:
    - transitive dative di-obj sem=change
    - pronominal di-obj sem=change
  infettare: transitive dative di-obj con-obj sem=change
  infiammare:
    - transitive obj? dative sem=change
    - pronominal sem=change likelihood=0.3
  inficiare: transitive dative sem=change
  infittire:
    - pronominal sem=change
    - transitive sem=change likelihood=0.3
  informatizzare: transitive sem=change
  infrangere:
    - transitive dative in-obj sem=change Telic=Yes
    - pronominal dative in-obj contro-obj sem=change Telic=Yes
  ingarbugliare:
    - pronominal locative dative sem=change
    - transitive sem=change likelihood=0.3
  ingiallire:
    - unaccusative di-obj da-obj dative sem=change
    - transitive sem=change
  inglobare:
    - transitive a-obj con-obj in-obj dative sem=change
    - pronominal a-obj con-obj in-obj sem=change
  ingrandire:
    - transitive dative a-obj di-obj sem=change
    - pronominal a-obj di-obj locative sem=change
  ingrassare:
    - unaccusative di-obj da-obj dative sem=change
    - transitive sem=change
  ingrossare:
    - unaccusative di-obj da-obj dative sem=change
    - transitive sem=change
  innaffiare: transitive dative di-obj con-obj sem=change obj=inanimate subj=agent
  innescare:
    - transitive dative sem=change
    - pronominal per-obj sem=change likelihood=0.3
  inondare: transitive dative di-obj con-obj sem=change
  inquinare: transitive obj? dative di-obj con-obj sem=change
  insabbiare: transitive sem=change
  insaporire: transitive dative sem=change
  insudiciare: transitive dative di-obj con-obj sem=change
  intasare: transitive dative sem=change
  integrare:
    - transitive a-obj con-obj in-obj dative sem=change
    - pronominal a-obj con-obj in-obj sem=change
  intensificare:
    - transitive dative sem=change
    - pronominal sem=change likelihood=0.3
  intiepidire:
    - transitive dative sem=change
    - pronominal sem=change likelihood=0.3
  intonacare: transitive sem=change
  intossicare: transitive obj? dative di-obj con-obj sem=change
  intrecciare:
    - transitive a-obj con-obj in-obj dative sem=change
    - pronominal a-obj con-obj in-obj sem=change
  inumidire: transitive dative di-obj con-obj sem=change
  invalidare: transitive dative sem=change
  invecchiare:
    - unaccusative di-obj da-obj dative sem=change
    - transitive sem=change
  invertire: transitive con-obj sem=change
  ionizzare: transitive sem=change
  irrigare: transitive dative di-obj con-obj sem=change
  irrigidire:
    - transitive dative sem=change
    - pronominal sem=change likelihood=0.3
  irrobustire:
    - transitive dative sem=change
    - pronominal sem=change likelihood=0.3
  isolare:
    - transitive da-obj sem=change
    - pronominal da-obj sem=change likelihood=0.3
  istituzionalizzare: transitive sem=change
  lacerare:
    - transitive dative in-obj sem=change
    - pronominal dative in-obj contro-obj sem=change
  ledere: transitive dative sem=change
  legalizzare: transitive sem=change
  legare:
    - transitive dative a-obj con-obj sem=change
    - pronominal a-obj dative con-obj sem=change
  lenire: transitive dative sem=change
  liberalizzare: transitive sem=change
  liberare:
    - transitive da-obj di-obj sem=change
    - pronominal di-obj da-obj sem=change
  lievitare: unaccusative di-obj dative sem=change
  limitare:
    - transitive dative a-obj sem=change
    - pronominal a-obj a-inf sem=change
  liquefare:
    - transitive dative in-obj con-obj da-obj sem=change
    - pronominal in-obj con-obj sem=change likelihood=0.3
  livellare: transitive dative sem=change
  logorare:
    - transitive dative sem=change
    - pronominal sem=change likelihood=0.3
  lucidare: transitive obj? dative da-obj di-obj sem=change obj=inanimate subj=agent
  macchiare:
    - transitive dative di-obj con-obj sem=change
    - pronominal di-obj con-obj sem=change
  manomettere: transitive dative sem=change
  marcire: unaccusative di-obj dative sem=change
  massimizzare: transitive dative sem=change
  materializzare: transitive a-obj con-obj sem=change
  maturare:
    - unaccusative di-obj da-obj dative sem=change
    - transitive sem=change
  meccanizzare: transitive sem=change
  mescolare:
    - transitive a-obj con-obj in-obj dative sem=change obj=inanimate subj=agent
    - pronominal a-obj con-obj in-obj sem=change
  metabolizzare: transitive sem=change
  migliorare:
    - transitive obj? sem=change
    - unaccusative di-obj sem=change
  militarizzare: transitive sem=change
  minare: transitive dative sem=change
  miscelare:
    - transitive a-obj con-obj in-obj dative sem=change
    - pronominal a-obj con-obj in-obj sem=change
  mischiare:
    - transitive a-obj con-obj in-obj dative sem=change
    - pronominal a-obj con-obj in-obj sem=change
  mitigare: transitive dative sem=change
  moderare: transitive dative sem=change
  modernizzare:
    - transitive dative sem=change
    - pronominal sem=change likelihood=0.3
  modificare: transitive dative da-obj sem=change
  monopolizzare: transitive sem=change
  morire: unaccusative di-obj da-obj per-obj predicative dative sem=change Telic=Yes
  murare: transitive sem=change
  mutare:
    - unaccusative di-obj in-obj da-obj sem=change
    - transitive in-obj sem=change
  nascere: unaccusative da-obj predicative dative sem=change Telic=Yes
  nazionalizzare: transitive sem=change
  neutralizzare: transitive dative sem=change
  normalizzare:
    - transitive dative sem=change
    - pronominal sem=change likelihood=0.3
  obnubilare: transitive dative sem=change
  offuscare: transitive dative sem=change
  omologare:
    - transitive a-obj dative sem=change
    - pronominal a-obj dative a-inf sem=change
  ornare: transitive dative di-obj con-obj sem=change
  oscurare: transitive dative sem=change
  ossidare: transitive sem=change
  ostruire: transitive dative sem=change
  ottenebrare: transitive dative sem=change
  ottimizzare: transitive dative sem=change
  otturare: transitive dative sem=change
  paralizzare: transitive obj? sem=change
  pavimentare: transitive sem=change
  peggiorare:
    - transitive obj? sem=change
    - unaccusative di-obj sem=change
  perfezionare:
    - transitive dative sem=change
    - pronominal sem=change likelihood=0.3
  perire: unaccusative di-obj a-obj per-obj sem=change
  personalizzare: transitive sem=change
  politicizzare: transitive sem=change
  polverizzare:
    - transitive dative in-obj sem=change Telic=Yes
    - pronominal dative in-obj contro-obj sem=change Telic=Yes
  popolare:
    - transitive dative di-obj sem=change
    - pronominal di-obj sem=change
  potenziare:
    - transitive dative sem=change
    - pronominal sem=change likelihood=0.3
  precarizzare: transitive sem=change
  pregiudicare: transitive dative sem=change
  privatizzare: transitive sem=change
  prolungare:
    - transitive dative a-obj di-obj sem=change
    - pronominal a-obj di-obj locative sem=change
  propagare:
    - pronominal locative a-obj sem=change
    - transitive sem=change
  prosciugare: transitive dative di-obj con-obj sem=change
  protrarre:
    - transitive dative a-obj di-obj sem=change
    - pronominal a-obj di-obj locative sem=change
  pulire: transitive obj? dative da-obj di-obj sem=change subj=agent
  purificare: transitive obj? dative da-obj di-obj sem=change
  quadruplicare:
    - transitive dative sem=change
    - unaccusative sem=change
  quotare: transitive sem=change
  raddoppiare:
    - transitive dative sem=change
    - unaccusative sem=change
  raddrizzare: transitive dative sem=change
  radicare:
    - pronominal locative sem=change
    - transitive locative sem=change likelihood=0.3
  raffinare:
    - transitive dative sem=change
    - pronominal sem=change likelihood=0.3
  rafforzare:
    - transitive dative sem=change
    - pronominal sem=change likelihood=0.3
  raffreddare:
    - transitive obj? dative sem=change
    - pronominal sem=change likelihood=0.3
  rammendare: transitive dative sem=change
  rarefare: pronominal sem=change
  rassettare: transitive sem=change
  rateizzare: transitive sem=change
  rattoppare: transitive dative sem=change
  ravvivare: transitive dative sem=change
  recintare: transitive sem=change
  regolarizzare: transitive sem=change
  restaurare: transitive dative sem=change obj=inanimate subj=agent
  restringere:
    - transitive dative a-obj di-obj sem=change
    - pronominal a-obj di-obj locative sem=change
  resuscitare:
    - unaccusative da-obj sem=change
    - transitive sem=change
  riabilitare: transitive dative sem=change
  riaccendere:
    - transitive obj? dative sem=change
    - pronominal dative sem=change
  riadattare: transitive sem=change
  rianimare: transitive dative sem=change
  riaprire:
    - transitive dative sem=change
    - intransitive sem=change likelihood=0.3
  riassestare: transitive sem=change
  riassettare: transitive sem=change
  riattivare:
    - transitive dative sem=change
    - pronominal per-obj sem=change likelihood=0.3
  riavviare:
    - transitive dative sem=change
    - pronominal per-obj sem=change likelihood=0.3
  ricapitalizzare: transitive sem=change
  ricaricare: transitive sem=change
  richiudere: transitive dative sem=change
  riciclare: transitive sem=change
  ricompattare:
    - transitive sem=change
    - pronominal sem=change
  riconvertire:
    - transitive in-obj a-obj sem=change
    - pronominal in-obj a-obj sem=change
  ricoprire: transitive dative di-obj con-obj in-obj sem=change
  ricrescere: unaccusative di-obj dative sem=change
  ridefinire: transitive dative sem=change
  ridestare:
    - transitive in-obj sem=change
    - pronominal da-obj sem=change
  ridimensionare: transitive dative sem=change
  ridisegnare: transitive dative sem=change
  ridurre:
    - transitive dative a-obj di-obj in-obj object-predicative a-inf-object sem=change
    - pronominal a-obj di-obj in-obj a-inf predicative sem=change
  rielaborare: transitive dative sem=change
  riempire:
    - transitive dative di-obj con-obj sem=change obj=inanimate
    - pronominal di-obj sem=change
  riequilibrare: transitive dative sem=change
  rifiorire: unaccusative di-obj dative sem=change
  riformare: transitive dative sem=change
  rigenerare: transitive dative sem=change
  rimarginare:
    - pronominal dative sem=change
    - transitive sem=change likelihood=0.3
  rimbambire:
    - unaccusative di-obj dative sem=change
    - transitive sem=change likelihood=0.3
  rimodellare: transitive dative sem=change
  rimodernare: transitive sem=change
  rimpiazzare: transitive con-obj sem=change
  rimpicciolire:
    - unaccusative di-obj da-obj dative sem=change
    - transitive sem=change
  rimpinguare: transitive sem=change
  rimpolpare: transitive sem=change
  rinascere: unaccusative da-obj sem=change
  rincarare:
    - unaccusative di-obj sem=change
    - transitive sem=change
  rincretinire: unaccusative di-obj dative sem=change
  rinforzare:
    - transitive dative sem=change
    - pronominal sem=change likelihood=0.3
  rinfrescare:
    - transitive obj? dative sem=change
    - pronominal sem=change likelihood=0.3
  ringiovanire:
    - unaccusative di-obj da-obj dative sem=change
    - transitive sem=change
  rinnovare:
    - transitive dative sem=change
    - pronominal sem=change likelihood=0.3
  rinsaldare:
    - transitive dative sem=change
    - pronominal sem=change likelihood=0.3
  rinsavire: unaccusative di-obj dative sem=change
  rinvenire:
    - unaccusative di-obj per-obj da-obj sem=change subj=animate
    - transitive locative sem=perception
  rinverdire:
    - unaccusative di-obj da-obj dative sem=change
    - transitive sem=change
  riordinare: transitive dative sem=change
  riorganizzare: transitive dative sem=change
  riparare:
    - transitive dative da-obj sem=change obj=inanimate subj=agent
    - pronominal locative da-obj sem=change
    - intransitive a-obj locative sem=change likelihood=0.3
  ripianare: transitive sem=change
  ripristinare: transitive dative sem=change
  ripulire: transitive obj? dative da-obj di-obj sem=change
  riqualificare: transitive dative sem=change
  risanare: transitive dative sem=change
  riscaldare:
    - transitive obj? dative sem=change
    - pronominal sem=change likelihood=0.3
  risciacquare: transitive obj? dative da-obj di-obj sem=change
  risorgere: unaccusative da-obj sem=change
  ristabilire: transitive dative sem=change
  ristrutturare: transitive dative sem=change
  risuscitare:
    - unaccusative da-obj sem=change
    - transitive sem=change
  risvegliare:
    - transitive in-obj sem=change
    - pronominal da-obj sem=change
  ritoccare: transitive dative sem=change
  riunificare:
    - transitive a-obj con-obj in-obj dative sem=change
    - pronominal a-obj con-obj in-obj sem=change
  rivestire: transitive dative di-obj con-obj in-obj sem=change
  rivitalizzare: transitive dative sem=change
  rivivere:
    - transitive sem=change
    - unaccusative locative sem=change
  rivoluzionare: transitive dative sem=change
  rompere:
    - transitive dative con-obj sem=change obj=inanimate Telic=Yes
    - pronominal dative sem=change Telic=Yes
  rottamare: transitive sem=change
  rovinare: transitive dative da-obj sem=change
  salvare:
    - transitive dative da-obj sem=change
    - pronominal da-obj sem=change
  sanare: transitive dative sem=change
  saturare:
    - transitive dative di-obj sem=change
    - pronominal di-obj sem=change
  sballare:
    - unaccusative sem=change
    - transitive sem=change likelihood=0.3
  sbancare: transitive sem=change
  sbaraccare: transitive obj? sem=change
  sbarrare: transitive dative sem=change
  sbiadire:
    - unaccusative di-obj da-obj dative sem=change
    - transitive sem=change
  sbiancare:
    - unaccusative di-obj per-obj da-obj sem=change subj=animate
    - transitive sem=change likelihood=0.3
  sbilanciare:
    - transitive sem=change
    - pronominal sem=change likelihood=0.3
  sbloccare:
    - transitive dative sem=change
    - pronominal per-obj sem=change likelihood=0.3
  sbocciare: unaccusative di-obj dative sem=change Telic=Yes
  sbriciolare:
    - transitive dative in-obj sem=change Telic=Yes
    - pronominal dative in-obj contro-obj sem=change Telic=Yes
  scadere: unaccusative dative in-obj sem=change
  scaldare:
    - transitive obj? dative sem=change
    - pronominal sem=change likelihood=0.3
  scardinare: transitive dative sem=change
  scemare: unaccusative di-obj dative sem=change
  scheggiare:
    - transitive dative in-obj sem=change
    - pronominal dative in-obj contro-obj sem=change
  schiarire: transitive dative sem=change
  schiudere: transitive dative sem=change
  sciacquare: transitive obj? dative da-obj di-obj sem=change
  scindere:
    - transitive in-obj da-obj tra-obj sem=change
    - pronominal in-obj da-obj sem=change
  sciogliere:
    - transitive dative in-obj con-obj da-obj sem=change
    - pronominal in-obj con-obj sem=change likelihood=0.3
  sciupare: transitive dative sem=change
  scolorire:
    - unaccusative di-obj da-obj dative sem=change
    - transitive sem=change
  scombinare: transitive dative sem=change
  scompigliare: transitive dative sem=change
  scomporre:
    - transitive in-obj da-obj tra-obj sem=change
    - pronominal in-obj da-obj sem=change
  scongelare:
    - transitive obj? dative sem=change
    - pronominal sem=change likelihood=0.3
  scoppiare: unaccusative dative di-obj da-obj in-obj a-inf sem=change Telic=Yes
  scorporare:
    - transitive in-obj da-obj tra-obj sem=change
    - pronominal in-obj da-obj sem=change
  scottare:
    - transitive obj? dative sem=change
    - pronominal sem=change likelihood=0.3
  scrostare: transitive dative sem=change
  scurire:
    - transitive dative sem=change
    - unaccusative either-auxiliary sem=change likelihood=0.3
  semplificare:
    - transitive dative sem=change
    - pronominal sem=change likelihood=0.3
  serrare: transitive dative sem=change
  sezionare:
    - transitive in-obj da-obj tra-obj sem=change Telic=Yes
    - pronominal in-obj da-obj sem=change Telic=Yes
  sfaldare: transitive dative sem=change
  sfasare:
    - transitive sem=change
    - pronominal sem=change likelihood=0.3
  sfasciare:
    - transitive dative in-obj sem=change
    - pronominal dative in-obj contro-obj sem=change
  sfigurare: transitive dative obj? sem=change Telic=Yes
  sfiorire: unaccusative di-obj dative sem=change Telic=Yes
  sfondare:
    - transitive dative sem=change
    - intransitive locative sem=change likelihood=0.3
  sfumare:
    - unaccusative in-obj sem=change
    - transitive sem=change likelihood=0.3
  sgonfiare:
    - transitive dative di-obj sem=change
    - pronominal di-obj sem=change
  sgretolare:
    - transitive dative in-obj sem=change
    - pronominal dative in-obj contro-obj sem=change
  sgualcire: transitive dative sem=change
  sigillare: transitive dative sem=change
  sincronizzare:
    - transitive a-obj con-obj in-obj dative sem=change
    - pronominal a-obj con-obj in-obj sem=change
  smacchiare: transitive dative da-obj di-obj sem=change
  smaltire: transitive sem=change
  smantellare: transitive dative sem=change
  smembrare:
    - transitive in-obj da-obj tra-obj sem=change
    - pronominal in-obj da-obj sem=change
  sminuire: transitive dative sem=change
  smorzare: transitive dative sem=change
  snaturare: transitive dative sem=change
  snellire: transitive dative sem=change
  socchiudere: transitive dative sem=change
  soccombere: unaccusative di-obj a-obj per-obj sem=change
  solidificare:
    - transitive dative in-obj con-obj da-obj sem=change
    - pronominal in-obj con-obj sem=change likelihood=0.3
  sommergere: transitive dative di-obj con-obj sem=change
  soppiantare: transitive con-obj sem=change
  sopprimere: transitive dative sem=change
  sostituire:
    - transitive dative a-obj con-obj sem=change
    - pronominal a-obj! sem=change likelihood=0.3
  sovrapporre:
    - transitive a-obj con-obj in-obj dative sem=change
    - pronominal a-obj con-obj in-obj sem=change
  sovvertire: transitive dative sem=change
  spaccare:
    - transitive dative in-obj sem=change Telic=Yes
    - pronominal dative in-obj contro-obj sem=change Telic=Yes
  spalancare: transitive dative sem=change obj=inanimate
  specializzare:
    - pronominal in-obj sem=change
    - transitive sem=change likelihood=0.3
  spegnere:
    - transitive obj? dative sem=change obj=inanimate
    - pronominal dative sem=change
  spezzare:
    - transitive dative in-obj sem=change obj=inanimate Telic=Yes
    - pronominal dative in-obj contro-obj sem=change Telic=Yes
  spianare: transitive dative sem=change
  spirare:
    - unaccusative sem=change
    - intransitive locative sem=weather likelihood=0.3
  spolverare: transitive obj? dative da-obj di-obj sem=change obj=inanimate subj=agent
  spopolare:
    - transitive dative di-obj sem=change
    - pronominal di-obj sem=change
    - intransitive locative sem=change likelihood=0.3
  sporcare: transitive obj? dative di-obj con-obj sem=change
  squarciare:
    - transitive dative in-obj sem=change Telic=Yes
    - pronominal dative in-obj contro-obj sem=change Telic=Yes
  squilibrare:
    - transitive sem=change
    - pronominal sem=change likelihood=0.3
  stabilizzare:
    - transitive dative sem=change
    - pronominal sem=change likelihood=0.3
  standardizzare: transitive sem=change
  stappare: transitive dative sem=change
  stemperare: transitive dative sem=change
  sterilizzare: transitive dative da-obj di-obj sem=change
  stravolgere: transitive dative sem=change
  stroncare: transitive dative sem=change
  strumentalizzare: transitive sem=change
  suddividere:
    - transitive in-obj da-obj tra-obj sem=change
    - pronominal in-obj da-obj sem=change
  surgelare:
    - transitive dative sem=change
    - pronominal sem=change likelihood=0.3
  surriscaldare:
    - transitive obj? dative sem=change
    - pronominal sem=change likelihood=0.3
  svalutare: transitive sem=change
  svecchiare: transitive sem=change
  svenire: unaccusative di-obj per-obj da-obj sem=change subj=animate
  sventrare: transitive dative sem=change
  svilire: transitive dative sem=change
  sviluppare:
    - transitive sem=change
    - pronominal sem=change
  svuotare:
    - transitive dative di-obj sem=change obj=inanimate
    - pronominal di-obj sem=change
  tappare: transitive dative sem=change
  tappezzare: transitive dative di-obj con-obj in-obj sem=change
  temperare: transitive dative sem=change
  tingere: transitive obj? dative di-obj con-obj sem=change
  tramutare:
    - transitive in-obj! a-obj sem=change
    - pronominal in-obj! a-obj sem=change
  transennare: transitive sem=change
  trasformare:
    - transitive in-obj sem=change
    - pronominal in-obj sem=change
  triplicare:
    - transitive dative sem=change
    - unaccusative sem=change
  troncare: transitive dative sem=change
  truccare: transitive dative sem=change
  ufficializzare: transitive sem=change
  ultimare: transitive a-obj con-obj sem=change
  unificare:
    - transitive a-obj con-obj in-obj dative sem=change
    - pronominal a-obj con-obj in-obj sem=change
  uniformare:
    - transitive a-obj dative sem=change
    - pronominal a-obj dative a-inf sem=change
  unire:
    - transitive dative a-obj con-obj sem=change
    - pronominal a-obj dative con-obj sem=change
  urbanizzare: transitive sem=change
  ustionare:
    - transitive dative sem=change
    - pronominal sem=change likelihood=0.3
  valorizzare: transitive dative sem=change
  vanificare: transitive dative sem=change
  vaporizzare: transitive sem=change
  variare:
    - unaccusative di-obj in-obj da-obj sem=change
    - transitive in-obj sem=change
  velare: transitive dative di-obj con-obj in-obj sem=change
  velocizzare: transitive dative sem=change
  verniciare: transitive obj? dative di-obj con-obj sem=change obj=inanimate subj=agent
  vuotare:
    - transitive dative di-obj sem=change obj=inanimate
    - pronominal di-obj sem=change
