# Italian verbs of feeling and of causing feelings. Model-written.
words:
  aborrire: transitive sem=emotion subj=agent
  accalorare:
    - pronominal per-obj sem=emotion
    - transitive sem=emotion likelihood=0.3
  accontentare:
    - transitive sem=emotion
    - pronominal di-obj di-inf sem=emotion subj=agent
  acquietare:
    - transitive obj? clausal-subject sem=emotion
    - pronominal con-obj sem=emotion likelihood=0.3
  addolorare:
    - transitive clausal-subject sem=emotion
    - pronominal di-obj per-obj che-clause di-inf sem=emotion subj=animate
  adirare: pronominal con-obj per-obj sem=emotion subj=animate
  adombrare:
    - pronominal sem=emotion
    - transitive sem=emotion likelihood=0.3
  adorare: transitive bare-inf che-clause sem=emotion subj=agent
  affascinare: transitive obj? clausal-subject sem=emotion
  affezionare: pronominal a-obj dative sem=emotion subj=animate
  affliggere: transitive obj? clausal-subject sem=emotion
  aggradare: unaccusative dative clausal-subject sem=emotion
  agognare: transitive sem=emotion subj=agent
  allarmare:
    - transitive obj? clausal-subject sem=emotion
    - pronominal per-obj di-obj con-obj sem=emotion subj=animate
  allettare: transitive obj? clausal-subject sem=emotion
  allibire: intransitive either-auxiliary di-obj per-obj sem=emotion subj=animate
  allietare:
    - transitive obj? clausal-subject sem=emotion
    - pronominal di-obj per-obj sem=emotion subj=animate likelihood=0.3
  alterare:
    - pronominal con-obj per-obj sem=emotion subj=animate
    - transitive sem=change
  amare: transitive obj? bare-inf che-clause sem=emotion subj=agent
  amareggiare: transitive obj? clausal-subject sem=emotion
  ammaliare: transitive obj? clausal-subject sem=emotion
  ammattire: unaccusative di-obj da-obj per-obj a-inf sem=emotion subj=animate
  angosciare:
    - transitive obj? clausal-subject sem=emotion
    - pronominal per-obj di-obj con-obj sem=emotion subj=animate
  angustiare: transitive obj? clausal-subject sem=emotion
  animare:
    - transitive sem=emotion
    - pronominal sem=emotion
  annoiare:
    - pronominal con-obj a-inf sem=emotion subj=animate
    - transitive obj? clausal-subject sem=emotion
  appagare: transitive obj? clausal-subject sem=emotion
  appassionare:
    - transitive obj? clausal-subject a-obj sem=emotion
    - pronominal a-obj di-obj sem=emotion
  apprezzare: transitive che-clause sem=emotion subj=agent
  arrabbiare: pronominal con-obj per-obj sem=emotion subj=animate
  assillare: transitive clausal-subject sem=emotion
  attanagliare: transitive clausal-subject sem=emotion
  atterrire: transitive obj? clausal-subject sem=emotion
  attirare: transitive obj? dative locative sem=emotion
  attrarre: transitive obj? dative locative sem=emotion
  avvilire:
    - transitive obj? clausal-subject sem=emotion
    - pronominal per-obj di-obj con-obj sem=emotion subj=animate
  bramare: transitive sem=emotion subj=agent
  calmare:
    - transitive obj? clausal-subject sem=emotion
    - pronominal con-obj sem=emotion likelihood=0.3
  commiserare: transitive sem=emotion subj=agent
  commuovere:
    - transitive obj? clausal-subject sem=emotion
    - pronominal per-obj di-obj con-obj sem=emotion subj=animate
  compatire: transitive sem=emotion subj=agent
  compiacere:
    - transitive clausal-subject sem=emotion
    - pronominal di-obj per-obj che-clause di-inf sem=emotion subj=animate
  compiangere: transitive sem=emotion subj=agent
  confortare:
    - transitive obj? clausal-subject sem=emotion
    - pronominal con-obj sem=emotion likelihood=0.3
  consolare:
    - transitive obj? clausal-subject sem=emotion
    - pronominal con-obj sem=emotion likelihood=0.3
  contentare:
    - transitive sem=emotion
    - pronominal di-obj di-inf sem=emotion subj=agent
  contrariare: transitive obj? clausal-subject sem=emotion
  conturbare: transitive obj? clausal-subject sem=emotion
  crucciare:
    - pronominal per-obj sem=emotion
    - transitive sem=emotion likelihood=0.3
  deliziare: transitive obj? clausal-subject sem=emotion
  deludere: transitive obj? clausal-subject sem=emotion
  demoralizzare:
    - transitive obj? clausal-subject sem=emotion
    - pronominal per-obj di-obj con-obj sem=emotion subj=animate
  deprimere:
    - transitive obj? clausal-subject sem=emotion
    - pronominal per-obj di-obj con-obj sem=emotion subj=animate
  desiderare: transitive bare-inf di-inf che-subjunctive sem=emotion subj=agent
  detestare: transitive bare-inf che-clause sem=emotion subj=agent
  disdegnare: transitive di-inf bare-inf sem=emotion
  disgustare: transitive obj? clausal-subject sem=emotion
  disorientare: transitive obj? clausal-subject sem=emotion
  disperare:
    - pronominal per-obj sem=emotion subj=animate
    - intransitive di-obj che-clause di-inf sem=emotion
  dispiacere:
    - unaccusative dative clausal-subject di-obj per-obj sem=emotion
    - impersonal di-inf-dative sem=emotion likelihood=0.3
    - pronominal di-obj per-obj che-clause di-inf sem=emotion likelihood=0.1
  disprezzare: transitive sem=emotion subj=agent
  disturbare: transitive obj? dative clausal-subject sem=emotion
  divertire:
    - pronominal con-obj a-inf di-obj sem=emotion subj=animate
    - transitive obj? clausal-subject sem=emotion
  dolere:
    - pronominal di-obj per-obj che-clause di-inf sem=emotion subj=agent
    - intransitive either-auxiliary dative clausal-subject sem=emotion
  eccitare:
    - transitive obj? clausal-subject sem=emotion
    - pronominal per-obj di-obj con-obj sem=emotion subj=animate
  elettrizzare: transitive obj? clausal-subject sem=emotion
  emozionare:
    - transitive obj? clausal-subject sem=emotion
    - pronominal per-obj di-obj con-obj sem=emotion subj=animate
  entusiasmare:
    - transitive obj? clausal-subject sem=emotion
    - pronominal per-obj di-obj con-obj sem=emotion subj=animate
  esaltare:
    - transitive obj? clausal-subject sem=emotion
    - pronominal per-obj di-obj con-obj sem=emotion subj=animate
  esasperare:
    - transitive obj? clausal-subject sem=emotion
    - pronominal per-obj di-obj con-obj sem=emotion subj=animate
  esilarare: transitive obj? clausal-subject sem=emotion
  esultare: intransitive di-obj per-obj says sem=emotion subj=agent
  fottere:
    - pronominal di-obj di-inf che-clause sem=emotion
    - transitive dative sem=emotion likelihood=0.3
  frastornare: transitive obj? clausal-subject sem=emotion
  fregare:
    - transitive dative sem=transfer subj=agent|abstract|phenomenon
    - pronominal di-obj di-inf che-clause sem=emotion
    - unaccusative dative di-obj clausal-subject sem=emotion
  fremere: intransitive di-obj per-obj sem=emotion
  frustrare: transitive obj? clausal-subject sem=emotion
  galvanizzare: transitive obj? clausal-subject sem=emotion
  garbare: unaccusative dative clausal-subject sem=emotion
  gioire: intransitive di-obj per-obj says sem=emotion subj=agent
  godere:
    - intransitive di-obj a-inf sem=emotion
    - transitive sem=emotion
    - pronominal obj sem=emotion likelihood=0.3
  gongolare: intransitive per-obj sem=emotion
  gradire: transitive bare-inf che-clause sem=emotion subj=agent
  gratificare: transitive obj? clausal-subject sem=emotion
  idolatrare: transitive sem=emotion subj=agent
  imbarazzare:
    - transitive obj? clausal-subject sem=emotion
    - pronominal per-obj di-obj con-obj sem=emotion subj=animate
  imbestialire: pronominal con-obj per-obj sem=emotion subj=animate
  impaurire:
    - transitive obj? clausal-subject sem=emotion
    - pronominal per-obj di-obj con-obj sem=emotion subj=animate
  impazzire: unaccusative di-obj da-obj per-obj a-inf sem=emotion subj=animate
  impietosire: transitive clausal-subject sem=emotion
  importare:
    - unaccusative dative di-obj clausal-subject sem=emotion
    - transitive da-obj sem=transfer subj=agent|abstract|phenomenon
  importunare: transitive obj? dative clausal-subject sem=emotion
  impressionare:
    - transitive obj? clausal-subject sem=emotion
    - pronominal per-obj di-obj con-obj sem=emotion subj=animate
  incantare: transitive obj? clausal-subject sem=emotion
  incavolare: pronominal con-obj per-obj sem=emotion subj=animate
  incazzare: pronominal con-obj per-obj sem=emotion subj=animate
  incupire:
    - pronominal sem=emotion
    - transitive sem=emotion likelihood=0.3
  incuriosire:
    - transitive obj? clausal-subject sem=emotion
    - pronominal per-obj di-obj con-obj sem=emotion subj=animate
  indignare:
    - transitive obj? clausal-subject sem=emotion
    - pronominal per-obj di-obj con-obj sem=emotion subj=animate
  indispettire: transitive obj? clausal-subject sem=emotion
  indisporre: transitive clausal-subject sem=emotion
  infastidire:
    - transitive obj? clausal-subject sem=emotion
    - pronominal per-obj di-obj con-obj sem=emotion subj=animate
  infatuare:
    - pronominal di-obj! sem=emotion subj=animate
    - transitive sem=emotion likelihood=0.1
  infervorare:
    - pronominal per-obj sem=emotion
    - transitive sem=emotion likelihood=0.3
  infischiare: pronominal di-obj di-inf che-clause sem=emotion
  infuriare:
    - pronominal con-obj per-obj sem=emotion subj=animate
    - intransitive sem=event likelihood=0.3
  innamorare:
    - pronominal di-obj sem=emotion subj=animate
    - transitive sem=emotion likelihood=0.1
  innervosire:
    - transitive obj? clausal-subject sem=emotion
    - pronominal per-obj di-obj con-obj sem=emotion subj=animate
  inorgoglire: transitive obj? clausal-subject sem=emotion
  inorridire:
    - intransitive either-auxiliary di-obj per-obj sem=emotion subj=animate
    - transitive sem=emotion likelihood=0.3
  inquietare:
    - transitive obj? clausal-subject sem=emotion
    - pronominal per-obj di-obj con-obj sem=emotion subj=animate
  insospettire:
    - transitive obj? clausal-subject sem=emotion
    - pronominal per-obj di-obj con-obj sem=emotion subj=animate
  intenerire:
    - transitive obj? clausal-subject sem=emotion
    - pronominal per-obj di-obj con-obj sem=emotion subj=animate
  interessare:
    - transitive obj? clausal-subject sem=emotion
    - intransitive either-auxiliary dative clausal-subject sem=emotion
    - pronominal a-obj di-obj sem=emotion
  intimidire: transitive obj? clausal-subject sem=emotion
  intimorire:
    - transitive obj? clausal-subject sem=emotion
    - pronominal per-obj di-obj con-obj sem=emotion subj=animate
  intrigare: transitive obj? clausal-subject sem=emotion
  invaghire:
    - pronominal di-obj! sem=emotion subj=animate
    - transitive sem=emotion likelihood=0.1
  invidiare: transitive dative per-obj sem=emotion subj=agent
  irritare:
    - transitive obj? clausal-subject sem=emotion
    - pronominal per-obj di-obj con-obj sem=emotion subj=animate
  lusingare: transitive obj? clausal-subject sem=emotion
  meravigliare:
    - transitive obj? clausal-subject sem=emotion
    - pronominal di-obj per-obj che-clause di-inf sem=emotion subj=animate
  molestare: transitive obj? dative clausal-subject sem=emotion
  mortificare: transitive obj? clausal-subject sem=emotion
  nauseare: transitive obj? clausal-subject sem=emotion
  odiare: transitive bare-inf che-clause sem=emotion subj=agent
  opprimere: transitive obj? clausal-subject sem=emotion
  ossessionare: transitive obj? clausal-subject sem=emotion
  palpitare: intransitive di-obj per-obj sem=emotion
  parteggiare:
    - intransitive per-obj! con-obj sem=emotion subj=agent
    - transitive sem=emotion likelihood=0.1
  patire: transitive obj? di-obj per-obj sem=emotion
  paventare: transitive che-clause di-inf sem=emotion
  pazientare: intransitive sem=emotion subj=agent
  penare: intransitive di-obj per-obj sem=emotion
  pentire: pronominal di-obj per-obj che-clause di-inf sem=emotion subj=agent
  perdonare: transitive obj? dative di-obj per-obj di-inf-dative di-inf-object sem=emotion subj=agent
  piacere: unaccusative dative clausal-subject sem=emotion
  piangere:
    - intransitive di-obj per-obj sem=emotion subj=animate
    - is: intransitive cognate-object sem=emotion likelihood=0.3 subj=animate
      impulses: {obj: {alternatives: {person: {cat: np, before: 0, features: Case=Acc Det!=Needed Sort=Person}}}}
  placare:
    - transitive obj? clausal-subject sem=emotion
    - pronominal con-obj sem=emotion likelihood=0.3
  preferire:
    - transitive a-obj! sem=emotion subj=agent
    - transitive dative bare-inf che-clause object-predicative sem=emotion likelihood=0.3 subj=agent
    - intransitive sem=emotion likelihood=0.1 subj=agent
  preoccupare:
    - pronominal di-obj per-obj che-clause di-inf sem=emotion subj=agent
    - transitive obj? clausal-subject sem=emotion
  rabbrividire: intransitive either-auxiliary di-obj per-obj sem=emotion subj=animate
  rabbuiare:
    - pronominal sem=emotion
    - transitive sem=emotion likelihood=0.3
  rallegrare:
    - transitive clausal-subject sem=emotion
    - pronominal di-obj per-obj che-clause di-inf sem=emotion subj=animate
  rammaricare: pronominal di-obj per-obj che-clause di-inf sem=emotion subj=agent
  rasserenare:
    - transitive obj? clausal-subject sem=emotion
    - pronominal con-obj sem=emotion likelihood=0.3
  rattristare:
    - transitive clausal-subject sem=emotion
    - pronominal di-obj per-obj che-clause di-inf sem=emotion subj=animate
  ridere: intransitive di-obj dative sem=emotion subj=animate
  rilassare:
    - transitive obj? clausal-subject sem=emotion
    - pronominal con-obj sem=emotion likelihood=0.3
  rimpiangere: transitive che-clause di-inf sem=emotion subj=agent
  rincrescere:
    - unaccusative dative clausal-subject di-obj sem=emotion
    - impersonal di-inf-dative sem=emotion likelihood=0.3
  rincuorare: transitive clausal-subject sem=emotion
  ripugnare: intransitive either-auxiliary dative clausal-subject sem=emotion
  rosicare:
    - intransitive per-obj sem=emotion
    - transitive sem=emotion likelihood=0.3
  sbalordire:
    - transitive obj? clausal-subject sem=emotion
    - pronominal di-obj per-obj che-clause di-inf sem=emotion subj=animate
  sbigottire: transitive obj? clausal-subject sem=emotion
  scandalizzare:
    - transitive obj? clausal-subject sem=emotion
    - pronominal di-obj per-obj che-clause di-inf sem=emotion subj=animate
  schifare: transitive obj? clausal-subject sem=emotion
  scioccare: transitive obj? clausal-subject sem=emotion
  scocciare:
    - transitive obj? dative clausal-subject sem=emotion
    - unaccusative dative clausal-subject sem=emotion likelihood=0.3
    - pronominal di-obj di-inf sem=emotion likelihood=0.3
  scombussolare: transitive obj? clausal-subject sem=emotion
  scomodare: transitive obj? dative clausal-subject sem=emotion
  sconcertare: transitive obj? clausal-subject sem=emotion
  sconvolgere: transitive obj? clausal-subject sem=emotion
  scoraggiare:
    - transitive obj? clausal-subject sem=emotion
    - pronominal per-obj di-obj con-obj sem=emotion subj=animate
  seccare:
    - transitive obj? dative clausal-subject sem=emotion
    - unaccusative dative clausal-subject sem=emotion likelihood=0.3
    - pronominal di-obj di-inf sem=emotion likelihood=0.3
  sedurre: transitive obj? clausal-subject sem=emotion
  sfogare:
    - transitive su-obj con-obj sem=emotion
    - pronominal con-obj su-obj says sem=emotion
  sgomentare: transitive obj? clausal-subject sem=emotion
  simpatizzare:
    - intransitive per-obj con-obj sem=emotion subj=agent
    - transitive sem=emotion likelihood=0.1
  smaniare: intransitive di-obj per-obj sem=emotion
  snobbare: transitive sem=emotion subj=agent
  soddisfare:
    - transitive obj? clausal-subject sem=emotion
    - intransitive a-obj sem=emotion likelihood=0.1
  soffrire: transitive obj? di-obj per-obj a-inf sem=emotion subj=animate
  sopportare: transitive obj? che-clause di-inf bare-inf sem=emotion
  sorprendere:
    - transitive obj? clausal-subject a-inf-object sem=emotion
    - pronominal di-obj per-obj che-clause di-inf a-inf sem=emotion subj=animate
  sorridere: intransitive dative di-obj says sem=emotion
  spasimare: intransitive di-obj per-obj sem=emotion
  spaventare:
    - transitive obj? clausal-subject sem=emotion obj=animate
    - pronominal di-obj per-obj sem=emotion subj=animate
  spazientire:
    - pronominal con-obj per-obj sem=emotion subj=animate
    - transitive sem=emotion likelihood=0.3
  sperare: transitive obj? che-clause di-inf in-obj sem=emotion subj=agent
  spiazzare: transitive obj? clausal-subject sem=emotion
  stancare:
    - pronominal di-obj a-inf di-inf sem=emotion subj=animate
    - transitive obj? clausal-subject sem=emotion
  strabiliare: transitive obj? clausal-subject sem=emotion
  straziare: transitive obj? clausal-subject sem=emotion
  stregare: transitive obj? clausal-subject sem=emotion
  stressare: transitive obj? clausal-subject sem=emotion
  struggere:
    - pronominal per-obj sem=emotion
    - transitive sem=emotion likelihood=0.3
  stufare:
    - pronominal di-obj a-inf di-inf sem=emotion subj=animate
    - transitive obj? clausal-subject sem=emotion
  stupefare: transitive obj? clausal-subject sem=emotion
  stupire:
    - transitive obj? clausal-subject sem=emotion
    - pronominal di-obj per-obj che-clause di-inf sem=emotion subj=animate
  subire: transitive da-obj sem=emotion
  sussultare: intransitive either-auxiliary di-obj per-obj sem=emotion subj=animate
  temere: transitive che-clause di-inf per-obj sem=emotion subj=agent
  terrorizzare: transitive obj? clausal-subject sem=emotion
  tifare:
    - intransitive per-obj con-obj sem=emotion subj=agent
    - transitive sem=emotion likelihood=0.1
  tollerare: transitive che-clause di-inf sem=emotion
  tormentare: transitive obj? clausal-subject sem=emotion
  tranquillizzare:
    - transitive obj? clausal-subject sem=emotion
    - pronominal con-obj sem=emotion likelihood=0.3
  trasalire: intransitive either-auxiliary di-obj per-obj sem=emotion subj=animate
  trasecolare: intransitive either-auxiliary di-obj per-obj sem=emotion subj=animate
  traumatizzare: transitive obj? clausal-subject sem=emotion
  trepidare: intransitive di-obj per-obj sem=emotion
  turbare:
    - transitive obj? clausal-subject sem=emotion
    - pronominal per-obj di-obj con-obj sem=emotion subj=animate
  umiliare: transitive obj? clausal-subject sem=emotion
  venerare: transitive sem=emotion subj=agent
  vergognare: pronominal di-obj per-obj che-clause di-inf a-inf sem=emotion subj=agent
