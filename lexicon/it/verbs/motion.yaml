# Italian verbs of going and coming. Model-written.
words:
  accalcare:
    - pronominal locative sem=motion
    - transitive sem=motion likelihood=0.3
  accampare:
    - pronominal locative sem=motion
    - transitive locative sem=motion likelihood=0.3
  accasciare: pronominal locative sem=motion
  accedere: intransitive either-auxiliary a-obj locative sem=motion
  accodare: pronominal a-obj dative sem=motion
  accomodare:
    - pronominal locative sem=motion
    - transitive locative sem=motion likelihood=0.3
  accorrere: unaccusative locative dative da-obj a-inf sem=motion
  accovacciare: pronominal locative sem=motion
  accucciare: pronominal locative sem=motion
  acquattare: pronominal locative sem=motion
  addentrare: pronominal locative! sem=motion
  affacciare:
    - pronominal locative da-obj sem=motion
    - intransitive su-obj sem=state likelihood=0.3
    - transitive sem=motion likelihood=0.3
  affiorare: unaccusative dative locative da-obj clausal-subject sem=motion
  affluire: unaccusative locative dative da-obj a-inf sem=motion
  affogare:
    - unaccusative locative sem=motion
    - transitive locative sem=motion
  affondare:
    - unaccusative locative sem=motion Telic=Yes
    - transitive locative sem=motion Telic=Yes
  affrettare:
    - pronominal a-inf locative sem=motion
    - transitive sem=motion
  aleggiare: intransitive locative sem=motion
  ammarare: intransitive either-auxiliary locative da-obj sem=motion
  ancheggiare: intransitive locative sem=motion
  andare:
    - unaccusative locative dative predicative da-obj a-inf-climbing sem=motion
    - unaccusative dative clausal-subject di-inf-dative sem=emotion likelihood=0.3
    - pronominal locative a-inf-climbing sem=motion likelihood=0.3
    - unaccusative dative di-obj! sem=event likelihood=0.1
  annaspare: intransitive locative sem=motion
  annegare:
    - unaccusative locative sem=motion Telic=Yes
    - transitive locative sem=motion Telic=Yes
  appartare: pronominal da-obj locative sem=motion
  appollaiare: pronominal locative sem=motion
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
  arrivare: unaccusative locative dative da-obj a-inf predicative sem=motion Telic=Yes
  arroccare: pronominal locative su-obj sem=motion
  ascendere: unaccusative a-obj locative sem=motion
  assentare: pronominal da-obj locative sem=motion
  asserragliare: pronominal locative sem=motion
  assiepare: pronominal locative sem=motion
  assurgere: unaccusative a-obj! locative sem=motion
  attardare: pronominal locative su-obj a-inf sem=motion
  atterrare:
    - intransitive either-auxiliary locative sem=motion Telic=Yes
    - transitive sem=contact likelihood=0.3 Telic=Yes
  attraccare:
    - intransitive either-auxiliary locative da-obj sem=motion
    - transitive locative sem=motion likelihood=0.5
  avanzare:
    - intransitive either-auxiliary locative dative sem=motion
    - transitive dative sem=motion
    - unaccusative dative sem=state likelihood=0.3
  avventare: pronominal locative! sem=motion
  avventurare: pronominal locative sem=motion
  balzare: unaccusative locative dative da-obj sem=motion
  barcamenare:
    - pronominal da-obj tra-obj locative sem=motion
    - transitive da-obj sem=motion likelihood=0.3
  barcollare: intransitive locative sem=motion
  barricare:
    - pronominal locative sem=motion
    - transitive locative sem=motion likelihood=0.3
  bivaccare: intransitive locative a-inf sem=motion
  brancolare: intransitive locative sem=motion
  cadere: unaccusative locative dative da-obj predicative sem=motion
  calare:
    - unaccusative locative dative di-obj da-obj sem=motion
    - transitive locative sem=motion
    - pronominal locative sem=motion likelihood=0.3
  camminare: intransitive locative sem=motion
  campeggiare: intransitive locative a-inf sem=motion
  capitombolare: unaccusative locative dative da-obj sem=motion
  caracollare: intransitive locative sem=motion
  cascare: unaccusative locative dative da-obj sem=motion
  catapultare:
    - pronominal locative sem=motion
    - transitive locative sem=motion likelihood=0.3
  ciondolare: intransitive locative sem=motion
  circolare: intransitive either-auxiliary locative sem=motion
  colare:
    - intransitive either-auxiliary dative locative da-obj sem=motion
    - transitive sem=motion likelihood=0.3
  comparire: unaccusative dative locative da-obj clausal-subject sem=motion
  confluire: unaccusative locative dative da-obj a-inf sem=motion
  convergere: intransitive either-auxiliary su-obj locative sem=motion
  coricare:
    - pronominal locative sem=motion
    - transitive locative sem=motion likelihood=0.3
  correre:
    - intransitive either-auxiliary locative dative a-inf sem=motion
    - transitive sem=motion likelihood=0.3
  curvare:
    - intransitive either-auxiliary locative sem=motion
    - transitive locative sem=motion likelihood=0.5
  deambulare: intransitive locative sem=motion
  decollare: intransitive either-auxiliary locative da-obj sem=motion Telic=Yes
  defilare: pronominal da-obj locative sem=motion
  defluire: intransitive either-auxiliary locative da-obj sem=motion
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
  dipanare:
    - pronominal locative sem=motion
    - transitive sem=motion
  discendere:
    - unaccusative locative da-obj sem=motion
    - transitive sem=motion likelihood=0.3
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
  eclissare:
    - pronominal da-obj locative sem=motion
    - transitive sem=motion likelihood=0.3
  emergere: unaccusative da-obj clausal-subject sem=motion
  emigrare: intransitive either-auxiliary locative da-obj sem=motion
  entrare: unaccusative locative dative a-inf sem=motion
  errare: intransitive locative sem=motion
  esondare: intransitive either-auxiliary di-obj da-obj sem=motion
  espatriare: intransitive either-auxiliary locative da-obj sem=motion
  evadere:
    - unaccusative da-obj sem=motion
    - transitive obj? sem=motion
  filare:
    - unaccusative locative predicative sem=motion
    - transitive sem=motion likelihood=0.3
    - intransitive con-obj sem=motion likelihood=0.1
  fiondare: pronominal locative sem=motion
  fluire: intransitive either-auxiliary locative da-obj sem=motion
  fluttuare: intransitive locative sem=motion
  franare: unaccusative locative dative da-obj sem=motion
  fuggire:
    - unaccusative locative da-obj sem=motion
    - transitive sem=motion likelihood=0.1
  fuoriuscire: unaccusative dative locative da-obj sem=motion
  galleggiare: intransitive locative sem=motion
  galoppare: intransitive locative sem=motion
  gattonare: intransitive locative sem=motion
  genuflettere: pronominal dative locative sem=motion
  girare:
    - intransitive either-auxiliary locative dative sem=motion
    - transitive dative sem=motion
    - pronominal locative sem=motion likelihood=0.3
  gironzolare: intransitive locative sem=motion
  girovagare: intransitive locative sem=motion
  giungere: unaccusative locative dative da-obj a-inf predicative sem=motion Telic=Yes
  gocciolare:
    - intransitive either-auxiliary dative locative da-obj sem=motion
    - transitive sem=motion likelihood=0.3
  grondare:
    - intransitive either-auxiliary di-obj da-obj sem=motion
    - transitive sem=motion
  guizzare: unaccusative locative dative da-obj di-obj sem=motion
  imbattere: pronominal in-obj! sem=motion
  immigrare: intransitive either-auxiliary locative da-obj sem=motion
  impantanare: pronominal locative sem=motion
  inabissare:
    - pronominal locative sem=motion
    - transitive sem=motion likelihood=0.3
  incagliare: pronominal locative sem=motion
  incamminare: pronominal locative sem=motion
  incappare: unaccusative in-obj! sem=motion
  incespicare: intransitive either-auxiliary locative sem=motion
  inchinare:
    - pronominal dative locative sem=motion
    - transitive sem=motion likelihood=0.3
  inciampare: intransitive either-auxiliary locative sem=motion
  incorrere: unaccusative in-obj! sem=motion
  incuneare: pronominal locative! sem=motion
  indietreggiare:
    - intransitive either-auxiliary locative da-obj di-obj sem=motion
    - transitive sem=motion likelihood=0.3
  indugiare: intransitive locative a-inf sem=motion
  inerpicare: pronominal locative sem=motion
  inginocchiare: pronominal locative sem=motion
  inoltrare:
    - pronominal locative! sem=motion
    - transitive dative sem=transfer subj=agent|abstract|phenomenon
  intrufolare: pronominal locative! sem=motion
  irrompere: intransitive either-auxiliary locative sem=motion
  marciare: intransitive locative sem=motion
  migrare: intransitive either-auxiliary locative da-obj sem=motion
  naufragare: intransitive either-auxiliary locative sem=motion
  navigare: intransitive locative sem=motion
  nuotare: intransitive locative sem=motion
  ondeggiare: intransitive locative sem=motion
  oscillare: intransitive tra-obj da-obj locative sem=motion
  partire: unaccusative locative da-obj sem=motion
  passare:
    - unaccusative locative dative da-obj per-obj predicative a-inf-climbing sem=motion
    - transitive obj? dative locative sem=transfer subj=agent|abstract|phenomenon
  passeggiare: intransitive locative sem=motion
  pattinare: intransitive locative sem=motion
  pedalare: intransitive locative sem=motion
  penetrare:
    - unaccusative locative dative sem=motion
    - transitive sem=motion likelihood=0.3
  peregrinare: intransitive locative sem=motion
  pernottare: intransitive locative a-inf sem=motion
  pervenire: unaccusative locative dative da-obj a-inf sem=motion
  piombare:
    - unaccusative locative dative da-obj sem=motion
    - transitive sem=motion likelihood=0.3
  planare: intransitive locative sem=motion
  precipitare:
    - unaccusative locative da-obj sem=motion
    - transitive sem=motion likelihood=0.3
    - pronominal locative a-inf sem=motion
  procedere: intransitive either-auxiliary a-obj a-inf con-obj contro-obj sem=motion
  progredire: intransitive either-auxiliary in-obj sem=motion
  promanare: unaccusative dative locative da-obj! sem=motion
  proseguire:
    - intransitive either-auxiliary locative con-obj a-inf says sem=motion
    - transitive sem=motion
  prostrare:
    - pronominal dative locative sem=motion
    - transitive sem=motion likelihood=0.3
  provenire: unaccusative da-obj! sem=motion
  raggomitolare: pronominal locative sem=motion
  rannicchiare: pronominal locative sem=motion
  razzolare: intransitive locative sem=motion
  recare:
    - pronominal locative a-inf sem=motion
    - transitive dative sem=motion likelihood=0.3
  recedere: intransitive da-obj sem=motion
  regredire:
    - intransitive either-auxiliary locative da-obj di-obj sem=motion
    - transitive sem=motion likelihood=0.3
  remare: intransitive locative sem=motion
  retrocedere:
    - intransitive either-auxiliary locative da-obj di-obj sem=motion
    - transitive sem=motion likelihood=0.3
  riaffiorare: unaccusative dative locative da-obj clausal-subject sem=motion
  riandare: unaccusative locative a-obj sem=motion
  riapparire: unaccusative dative locative da-obj clausal-subject sem=motion
  ricadere: unaccusative locative dative da-obj sem=motion
  ricascare: unaccusative locative dative da-obj sem=motion
  ricomparire: unaccusative dative locative da-obj clausal-subject sem=motion
  ridiscendere:
    - unaccusative locative da-obj sem=motion
    - transitive sem=motion likelihood=0.3
  riemergere: unaccusative dative locative da-obj clausal-subject sem=motion
  rientrare: unaccusative locative da-obj sem=motion
  rifluire: intransitive either-auxiliary locative da-obj sem=motion
  rifuggire:
    - intransitive either-auxiliary da-obj! sem=motion
    - transitive sem=motion likelihood=0.3
  rifugiare: pronominal locative! sem=motion
  rimbalzare: intransitive either-auxiliary locative dative da-obj sem=motion
  rincasare: unaccusative sem=motion
  rintanare: pronominal locative sem=motion
  ripartire:
    - unaccusative locative da-obj per-obj sem=motion
    - transitive tra-obj in-obj sem=transfer likelihood=0.3 subj=agent|abstract|phenomenon
  ripassare:
    - unaccusative locative dative da-obj sem=motion
    - transitive obj? dative sem=motion obj=inanimate subj=agent
  ripiombare: unaccusative locative dative da-obj sem=motion
  risalire:
    - unaccusative locative a-obj sem=motion
    - transitive sem=motion likelihood=0.3
  ritornare: unaccusative locative dative da-obj predicative a-inf-climbing sem=motion
  rivenire: unaccusative locative sem=motion
  roteare:
    - intransitive either-auxiliary locative sem=motion
    - transitive sem=motion
  rotolare:
    - unaccusative locative da-obj sem=motion
    - transitive locative sem=motion likelihood=0.3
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
  sbandare: intransitive either-auxiliary locative sem=motion
  sbarcare:
    - unaccusative locative da-obj sem=motion
    - transitive locative sem=motion likelihood=0.3
  sboccare: unaccusative locative! sem=motion
  sbrigare:
    - pronominal a-inf sem=motion
    - transitive sem=motion
  sbucare: unaccusative dative locative da-obj sem=motion
  scappare: unaccusative locative dative da-obj di-obj a-inf sem=motion
  scaturire: unaccusative dative locative da-obj! sem=motion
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
  sculettare: intransitive locative sem=motion
  sdraiare:
    - pronominal locative sem=motion
    - transitive locative sem=motion likelihood=0.3
  sedere:
    - pronominal locative sem=motion
    - intransitive either-auxiliary locative sem=motion
  serpeggiare: intransitive locative sem=motion
  sfociare: unaccusative locative! sem=motion
  sfrecciare: unaccusative locative dative da-obj di-obj sem=motion
  sfuggire:
    - unaccusative dative da-obj di-obj clausal-subject sem=motion
    - transitive sem=motion likelihood=0.1
  sgambettare: intransitive locative sem=motion
  sgattaiolare: intransitive either-auxiliary locative dative da-obj sem=motion
  sgorgare: unaccusative dative locative da-obj sem=motion
  sguazzare: intransitive locative sem=motion
  sgusciare:
    - unaccusative locative dative da-obj di-obj sem=motion
    - transitive sem=motion likelihood=0.3
  slittare:
    - unaccusative locative dative da-obj di-obj sem=motion
    - intransitive locative sem=motion likelihood=0.1
  snodare:
    - pronominal locative sem=motion
    - transitive sem=motion
  sobbalzare: intransitive either-auxiliary locative dative da-obj sem=motion
  soffermare: pronominal locative su-obj a-inf sem=motion
  soggiornare: intransitive locative a-inf sem=motion
  sopraggiungere: unaccusative locative dative da-obj a-inf sem=motion
  sorgere: unaccusative dative locative da-obj predicative sem=motion Telic=Yes
  sostare: intransitive locative a-inf sem=motion
  sparire: unaccusative dative locative da-obj sem=motion
  spaziare: intransitive locative sem=motion
  sporgere:
    - pronominal locative da-obj sem=motion
    - transitive sem=motion likelihood=0.3
    - unaccusative locative da-obj sem=motion likelihood=0.3
  sprofondare:
    - unaccusative locative sem=motion
    - transitive locative sem=motion
  spuntare:
    - unaccusative dative locative da-obj sem=motion
    - transitive dative sem=motion likelihood=0.3
  stazionare: intransitive locative a-inf sem=motion
  sterzare: intransitive either-auxiliary locative sem=motion
  stramazzare: unaccusative locative dative da-obj sem=motion
  straripare: intransitive either-auxiliary di-obj da-obj sem=motion
  stravaccare: pronominal locative sem=motion
  strisciare:
    - intransitive either-auxiliary locative sem=motion
    - transitive locative sem=motion likelihood=0.3
  subentrare: unaccusative locative dative da-obj a-inf sem=motion
  svanire: unaccusative dative locative da-obj sem=motion
  svicolare: intransitive either-auxiliary locative sem=motion
  svincolare:
    - pronominal da-obj tra-obj locative sem=motion
    - transitive da-obj sem=motion likelihood=0.3
  svolazzare: intransitive locative sem=motion
  svoltare: intransitive either-auxiliary locative sem=motion
  tornare:
    - unaccusative locative dative da-obj predicative a-inf-climbing sem=motion
    - pronominal locative sem=motion likelihood=0.1
  traballare: intransitive locative sem=motion
  traboccare: intransitive either-auxiliary di-obj da-obj sem=motion
  tracimare: intransitive either-auxiliary di-obj da-obj sem=motion
  tramontare: unaccusative locative sem=motion
  transitare: intransitive either-auxiliary locative sem=motion
  trapelare: unaccusative dative locative da-obj clausal-subject sem=motion
  traslocare:
    - intransitive locative da-obj sem=motion
    - transitive sem=motion likelihood=0.3
  trasparire: unaccusative dative locative da-obj clausal-subject sem=motion
  trasudare:
    - intransitive either-auxiliary di-obj da-obj sem=motion
    - transitive sem=motion
  trottare: intransitive locative sem=motion
  tuffare:
    - pronominal locative sem=motion
    - transitive locative sem=motion likelihood=0.3
  uscire: unaccusative locative dative da-obj di-obj a-inf predicative sem=motion
  vacillare: intransitive locative sem=motion
  vagabondare: intransitive locative sem=motion
  vagare: intransitive locative sem=motion
  veleggiare: intransitive locative sem=motion
  venire:
    - unaccusative locative dative da-obj predicative a-inf-climbing sem=motion
    - unaccusative dative di-inf-dative measure sem=event likelihood=0.3
    - pronominal locative sem=motion likelihood=0.1
  viaggiare: intransitive locative sem=motion
  villeggiare: intransitive locative a-inf sem=motion
  virare: intransitive either-auxiliary locative sem=motion
  vogare: intransitive locative sem=motion
  volare: intransitive either-auxiliary locative dative sem=motion
  volteggiare: intransitive locative sem=motion
  zampillare: unaccusative dative locative da-obj either-auxiliary sem=motion
  zigzagare: intransitive locative sem=motion
  zoppicare: intransitive locative sem=motion
