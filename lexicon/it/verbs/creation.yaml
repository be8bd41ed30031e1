# Italian verbs of making and performing. Model-written.
words:
  abbozzare: transitive obj? dative locative sem=creation
  allestire: transitive dative sem=creation
  allevare: transitive sem=creation
  apparecchiare: transitive obj? sem=creation obj=inanimate subj=agent
  approntare: transitive dative sem=creation
  arrangiare:
    - transitive sem=creation
    - pronominal con-obj a-inf sem=act
  arrostire:
    - transitive obj? dative sem=creation obj=food|substance
    - unaccusative sem=creation likelihood=0.3 subj=food|substance
  assemblare: transitive dative sem=creation
  ballare: transitive obj? con-obj sem=creation subj=animate obj=information|event
  basare:
    - transitive su-obj sem=creation
    - pronominal su-obj! sem=state
  bollire:
    - intransitive either-auxiliary sem=creation subj=food|substance|artifact
    - transitive dative sem=creation obj=food|substance likelihood=0.5
  cantare: transitive obj? dative says sem=creation subj=agent obj=information|event
  canticchiare: transitive obj? dative sem=creation subj=animate
  clonare: transitive dative sem=creation
  coltivare: transitive obj? sem=creation obj=inanimate subj=agent
  comporre:
    - transitive obj? sem=creation obj=inanimate
    - pronominal di-obj! sem=state
  condire: transitive obj? con-obj sem=creation obj=food
  confezionare: transitive dative sem=creation
  configurare:
    - transitive su-obj sem=creation
    - pronominal predicative sem=state likelihood=0.3
  coniare: transitive dative sem=creation
  costruire: transitive dative obj? sem=creation obj=inanimate subj=agent
  creare: transitive obj? dative sem=creation
  cucinare: transitive obj? dative sem=creation subj=human obj=food
  cucire: transitive obj? dative locative sem=creation obj=inanimate subj=agent
  cuocere:
    - transitive obj? dative sem=creation obj=food|substance
    - unaccusative sem=creation likelihood=0.3 subj=food|substance
  danzare: transitive obj? con-obj sem=creation subj=animate
  dipingere: transitive obj? dative di-obj object-predicative sem=creation subj=agent
  disegnare: transitive obj? dative locative object-predicative sem=creation subj=agent
  duplicare: transitive dative sem=creation
  edificare: transitive dative sem=creation obj=inanimate subj=agent
  editare: transitive obj? dative sem=creation
  elaborare: transitive dative sem=creation
  emulare: transitive sem=creation
  erigere: transitive dative sem=creation
  eseguire: transitive sem=creation
  fabbricare: transitive dative sem=creation obj=inanimate subj=agent
  filmare: transitive obj? dative sem=creation subj=agent
  fischiettare: transitive obj? dative sem=creation subj=animate
  fondare:
    - transitive su-obj sem=creation
    - pronominal su-obj! sem=state
  forgiare: transitive dative sem=creation
  formare:
    - transitive sem=creation
    - pronominal sem=creation
  fotocopiare: transitive obj? dative sem=creation
  fotografare: transitive obj? dative sem=creation subj=agent
  friggere:
    - transitive obj? dative sem=creation obj=food|substance
    - unaccusative sem=creation likelihood=0.3 subj=food|substance
  generare: transitive dative sem=creation
  grigliare: transitive obj? con-obj sem=creation obj=food
  imbandire: transitive sem=creation
  imbastire: transitive dative sem=creation
  imitare: transitive sem=creation
  immortalare: transitive dative sem=creation
  impersonare: transitive sem=creation
  impostare:
    - transitive su-obj sem=creation
    - pronominal predicative sem=state likelihood=0.3
  improvvisare:
    - transitive obj? sem=creation
    - pronominal predicative predicative! sem=creation likelihood=0.3
  inaugurare: transitive sem=creation
  indire: transitive sem=creation
  infornare: transitive obj? con-obj sem=creation obj=food
  inscenare: transitive sem=creation
  instaurare: transitive sem=creation
  intagliare: transitive dative sem=creation
  intonare: transitive dative sem=creation subj=animate
  istituire: transitive sem=creation
  lessare:
    - transitive dative sem=creation obj=food|substance
    - unaccusative sem=creation likelihood=0.3 subj=food|substance
  mimare: transitive sem=creation
  modellare: transitive dative sem=creation
  musicare: transitive sem=creation
  organizzare:
    - transitive dative che-clause di-inf con-obj sem=creation obj=inanimate subj=agent
    - pronominal sem=creation likelihood=0.3
  parodiare: transitive sem=creation
  partorire: transitive obj? sem=creation subj=animate
  plasmare: transitive dative sem=creation
  predisporre: transitive a-obj a-inf-object sem=creation
  preparare:
    - transitive dative a-obj per-obj a-inf-object sem=creation subj=agent
    - pronominal a-obj per-obj a-inf sem=creation
  procreare: transitive obj? sem=creation subj=animate
  produrre: transitive obj? dative sem=creation obj=inanimate
  promulgare: transitive sem=creation
  raffigurare: transitive dative locative object-predicative sem=creation
  realizzare: transitive che-clause dative sem=creation
  recitare: transitive obj? dative says sem=creation subj=agent obj=inanimate
  ricamare: transitive obj? dative locative sem=creation obj=inanimate subj=agent
  ricomporre: transitive dative sem=creation
  ricostruire: transitive dative sem=creation
  ricreare: transitive dative sem=creation
  ricucire: transitive obj? dative locative sem=creation
  rifare:
    - transitive dative sem=creation
    - pronominal a-obj di-obj su-obj predicative sem=creation likelihood=0.3
  rifondare: transitive sem=creation
  riprodurre:
    - transitive dative sem=creation
    - pronominal sem=creation likelihood=0.3
  ristampare: transitive dative sem=creation
  ritrarre:
    - transitive object-predicative sem=creation
    - pronominal da-obj sem=motion likelihood=0.3
  rosolare:
    - transitive obj? dative sem=creation obj=food|substance
    - unaccusative sem=creation likelihood=0.3 subj=food|substance
  salare: transitive obj? con-obj sem=creation obj=food
  scannerizzare: transitive obj? dative sem=creation
  sceneggiare: transitive sem=creation
  scolare: transitive obj? con-obj sem=creation obj=food
  scolpire: transitive dative sem=creation obj=inanimate subj=agent
  sfornare: transitive dative sem=creation
  soffriggere:
    - transitive obj? dative sem=creation obj=food|substance
    - unaccusative sem=creation likelihood=0.3 subj=food|substance
  sparecchiare: transitive obj? sem=creation obj=inanimate subj=agent
  stampare: transitive obj? dative sem=creation obj=inanimate subj=agent
  strimpellare: transitive obj? dative sem=creation subj=animate
  strutturare: transitive dative sem=creation
  tessere: transitive obj? dative locative sem=creation
  tostare: transitive obj? con-obj sem=creation obj=food
  tracciare: transitive dative locative sem=creation
  varare: transitive sem=creation
  zuccherare: transitive obj? con-obj sem=creation obj=food
