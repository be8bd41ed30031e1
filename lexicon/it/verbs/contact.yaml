# Italian verbs of touching, handling, hitting and fighting. Model-written.
words:
  abbottonare: transitive dative sem=contact
  abbracciare: transitive dative locative sem=contact subj=agent
  accapigliare: pronominal con-obj sem=contact subj=animate
  accarezzare: transitive dative locative sem=contact subj=agent
  accerchiare: transitive a-obj sem=contact
  acchiappare: transitive dative per-obj locative sem=contact
  acciuffare: transitive dative per-obj locative sem=contact
  accoltellare: transitive dative locative sem=contact
  afferrare: transitive dative per-obj locative sem=contact subj=agent
  affettare: transitive dative sem=contact obj=food|plant|substance subj=agent
  aggrappare: pronominal a-obj dative locative sem=contact
  aggredire: transitive a-obj sem=contact
  agguantare: transitive dative per-obj locative sem=contact
  ammanettare: transitive dative a-obj sem=contact
  ammazzare: transitive obj? dative sem=contact obj=animate Telic=Yes
  amputare: transitive dative da-obj sem=contact
  appigliare: pronominal a-obj dative locative sem=contact
  arrecare: transitive dative contro-obj sem=contact
  arrotolare: transitive dative sem=contact
  asfissiare:
    - transitive sem=contact
    - unaccusative sem=contact likelihood=0.3
  assalire: transitive a-obj sem=contact
  assaltare: transitive a-obj sem=contact
  assassinare: transitive sem=contact obj=animate Telic=Yes
  assediare: transitive a-obj sem=contact
  assestare: transitive dative contro-obj sem=contact
  assoggettare: transitive a-obj sem=contact
  attaccare:
    - transitive obj? dative locative a-obj sem=contact
    - pronominal a-obj dative sem=contact likelihood=0.3
  attorcigliare: transitive dative sem=contact
  avvinghiare:
    - pronominal a-obj dative locative sem=contact
    - transitive sem=contact likelihood=0.3
  avvitare: transitive obj? dative sem=contact
  azzannare: transitive dative locative sem=contact
  azzuffare: pronominal con-obj sem=contact subj=animate
  baciare: transitive dative locative sem=contact subj=agent
  bastonare: transitive obj? dative locative sem=contact
  battere:
    - transitive obj? dative locative sem=contact
    - pronominal per-obj contro-obj con-obj sem=contact likelihood=0.3
  beccare: transitive obj? dative locative sem=contact
  bendare: transitive dative a-obj sem=contact
  bersagliare: transitive di-obj con-obj sem=contact
  bombardare: transitive obj? di-obj con-obj sem=contact
  brandire: transitive dative per-obj locative sem=contact
  bucare: transitive obj? dative locative sem=contact Telic=Yes
  bussare: intransitive dative locative sem=contact
  calcare: transitive dative locative contro-obj sem=contact
  calciare: transitive obj? sem=contact subj=agent
  calpestare: transitive dative locative contro-obj sem=contact
  carezzare: transitive dative locative sem=contact
  catturare: transitive dative per-obj locative sem=contact
  centrare: transitive obj? di-obj con-obj sem=contact
  cliccare: transitive obj? su-obj sem=contact
  coccolare: transitive dative locative sem=contact
  cogliere: transitive dative per-obj locative object-predicative sem=contact
  collidere: intransitive contro-obj con-obj su-obj sem=contact
  colpire: transitive obj? dative clausal-subject sem=contact
  combattere: transitive obj? contro-obj con-obj per-obj sem=contact
  comprimere: transitive dative locative contro-obj sem=contact
  contrassegnare: transitive dative locative sem=contact
  cozzare: intransitive contro-obj con-obj su-obj sem=contact
  crivellare: transitive di-obj sem=contact
  crocifiggere: transitive sem=contact obj=animate
  cullare: transitive dative locative sem=contact
  decapitare: transitive sem=contact obj=animate
  decimare: transitive sem=contact obj=animate
  disarmare: transitive a-obj sem=contact
  domare: transitive a-obj sem=contact
  dragare: transitive sem=contact
  duellare: intransitive con-obj contro-obj per-obj sem=contact
  espugnare: transitive a-obj sem=contact
  falciare: transitive obj? dative da-obj sem=contact
  fasciare: transitive dative a-obj sem=contact
  ferire: transitive obj? dative locative sem=contact
  forare: transitive obj? dative locative sem=contact
  forzare: transitive a-inf-object sem=contact
  frugare: transitive obj? dative locative sem=contact
  frullare: transitive dative sem=contact obj=food|plant|substance
  frustare: transitive obj? dative locative sem=contact
  fucilare: transitive sem=contact obj=animate
  fulminare: transitive obj? di-obj con-obj sem=contact
  ghermire: transitive dative per-obj locative sem=contact
  giustiziare: transitive sem=contact obj=animate
  graffiare: transitive obj? dative locative sem=contact
  grattare: transitive obj? dative locative da-obj sem=contact
  grattugiare: transitive dative sem=contact obj=food|plant|substance subj=agent
  guerreggiare: intransitive con-obj contro-obj per-obj sem=contact
  imballare: transitive dative a-obj sem=contact
  imbavagliare: transitive dative a-obj sem=contact
  imbottigliare: transitive dative a-obj sem=contact
  imbrigliare: transitive dative a-obj sem=contact
  impacchettare: transitive dative a-obj sem=contact
  impallinare: transitive di-obj sem=contact
  impastare: transitive dative sem=contact obj=food|plant|substance
  impattare:
    - intransitive contro-obj con-obj su-obj sem=contact
    - transitive sem=contact likelihood=0.3
  impiccare: transitive sem=contact obj=animate
  imprimere: transitive dative locative sem=contact
  impugnare: transitive dative per-obj locative sem=contact subj=agent
  incartare: transitive dative a-obj sem=contact
  incatenare: transitive dative a-obj sem=contact
  incidere:
    - intransitive su-obj sem=event
    - transitive locative dative sem=contact
  infierire: intransitive su-obj contro-obj sem=contact
  infilzare: transitive dative locative sem=contact
  infliggere: transitive dative contro-obj sem=contact
  intaccare: transitive dative locative sem=contact
  intrappolare: transitive dative a-obj sem=contact
  lambire: transitive dative locative sem=contact
  lapidare: transitive sem=contact obj=animate
  leccare: transitive dative locative sem=contact subj=agent
  levigare: transitive dative locative da-obj sem=contact
  limare: transitive obj? dative locative da-obj sem=contact
  linciare: transitive dative locative sem=contact
  lisciare: transitive obj? dative locative da-obj sem=contact
  lottare: intransitive con-obj contro-obj per-obj sem=contact
  macellare: transitive sem=contact obj=animate
  macinare:
    - transitive dative sem=contact obj=food|plant|substance
    - intransitive dative sem=change likelihood=0.1
  malmenare: transitive dative locative sem=contact
  maltrattare: transitive sem=contact obj=animate
  maneggiare: transitive sem=contact
  manipolare: transitive sem=contact
  marcare: transitive dative locative sem=contact
  marchiare: transitive dative locative sem=contact
  massacrare: transitive sem=contact obj=animate
  massaggiare: transitive dative locative sem=contact
  menare: transitive obj? dative locative sem=contact
  mietere: transitive obj? dative da-obj sem=contact
  mitragliare: transitive obj? di-obj con-obj sem=contact
  mordere: transitive obj? dative locative sem=contact subj=agent
  morsicare: transitive obj? dative locative sem=contact
  mozzare: transitive dative da-obj sem=contact
  mutilare: transitive dative locative sem=contact
  palpare: transitive dative locative sem=contact
  parare: transitive obj? sem=contact
  pelare: transitive dative sem=contact obj=food|plant|substance
  percuotere: transitive dative locative sem=contact
  perforare: transitive dative locative sem=contact
  pestare: transitive obj? sem=contact
  picchiare: transitive obj? dative locative sem=contact
  pigiare: transitive dative locative contro-obj sem=contact
  pizzicare:
    - transitive dative locative sem=contact
    - intransitive dative sem=change likelihood=0.1
  potare: transitive obj? dative da-obj sem=contact obj=inanimate subj=agent
  premere:
    - transitive obj? dative locative sem=contact
    - intransitive su-obj per-obj sem=contact likelihood=0.3
    - unaccusative dative clausal-subject sem=emotion likelihood=0.3
  pressare: transitive dative locative contro-obj sem=contact
  pugnalare: transitive dative locative sem=contact
  pungere: transitive obj? dative locative sem=contact
  puntellare: transitive dative sem=contact
  raschiare: transitive obj? dative locative da-obj sem=contact
  rastrellare: transitive sem=contact
  recidere: transitive dative da-obj sem=contact
  reggere:
    - transitive dative sem=contact
    - intransitive a-obj sem=state likelihood=0.3
    - pronominal locative su-obj sem=contact
  respingere: transitive obj? sem=contact
  rimboccare: transitive dative sem=contact
  ritagliare: transitive dative da-obj sem=contact
  rovistare: transitive obj? dative locative sem=contact
  sbatacchiare: transitive locative sem=contact
  sbattere:
    - transitive dative locative contro-obj sem=contact
    - intransitive either-auxiliary locative contro-obj sem=contact
  sbottonare: transitive dative sem=contact
  sbranare: transitive sem=contact obj=animate
  sbucciare: transitive dative sem=contact obj=food|plant|substance subj=agent
  scalciare: transitive obj? sem=contact
  scalfire: transitive dative locative sem=contact
  scansare: transitive sem=contact
  scavare: transitive obj? dative locative sem=contact obj=inanimate subj=agent
  schiacciare: transitive dative locative contro-obj sem=contact
  schiaffeggiare: transitive dative locative sem=contact
  schivare: transitive sem=contact
  sconfiggere: transitive a-obj sem=contact
  scopare: transitive obj? dative locative da-obj sem=contact
  scorticare: transitive dative sem=contact
  sculacciare: transitive dative locative sem=contact
  scuoiare: transitive dative sem=contact
  segare: transitive obj? dative da-obj sem=contact
  setacciare: transitive sem=contact
  seviziare: transitive sem=contact obj=animate
  sferrare: transitive dative contro-obj sem=contact
  sfilacciare: transitive dative sem=contact
  sfiorare: transitive dative locative sem=contact
  sfregare: transitive obj? dative locative da-obj sem=contact
  sfregiare: transitive dative locative sem=contact
  sgominare: transitive a-obj sem=contact
  sgozzare: transitive sem=contact obj=animate
  silurare: transitive di-obj con-obj sem=contact
  slacciare: transitive dative sem=contact
  slegare: transitive dative sem=contact
  sminuzzare: transitive dative sem=contact obj=food|plant|substance
  soffocare:
    - transitive sem=contact
    - unaccusative sem=contact likelihood=0.3
  soggiogare: transitive a-obj sem=contact
  solleticare: transitive dative locative sem=contact
  sopraffare: transitive a-obj sem=contact
  sorreggere: transitive dative sem=contact
  sottomettere: transitive a-obj sem=contact
  sparare:
    - intransitive dative contro-obj su-obj sem=contact subj=agent
    - transitive dative contro-obj sem=contact likelihood=0.3 subj=agent
  spazzare: transitive obj? dative locative da-obj sem=contact obj=inanimate subj=agent
  spazzolare: transitive obj? dative locative da-obj sem=contact
  spellare: transitive dative sem=contact
  spennare: transitive dative sem=contact
  speronare: transitive di-obj con-obj sem=contact
  spintonare: transitive locative sem=contact
  spremere: transitive dative locative contro-obj sem=contact
  srotolare: transitive dative sem=contact
  sterminare: transitive sem=contact obj=animate
  stirare: transitive obj? dative sem=contact obj=inanimate subj=agent
  stracciare: transitive dative da-obj sem=contact
  strangolare: transitive sem=contact obj=animate
  strattonare: transitive locative sem=contact
  stringere:
    - transitive dative locative sem=contact
    - pronominal locative a-obj sem=contact
  stritolare: transitive dative locative contro-obj sem=contact
  strizzare: transitive dative locative contro-obj sem=contact
  strofinare: transitive obj? dative locative da-obj sem=contact
  strozzare: transitive sem=contact obj=animate
  stuprare: transitive sem=contact obj=animate
  suicidare: pronominal sem=contact subj=animate
  svitare: transitive obj? dative sem=contact
  tagliare: transitive obj? dative in-obj da-obj di-obj sem=contact obj=inanimate
  tamponare: transitive obj? di-obj con-obj sem=contact
  tastare: transitive dative locative sem=contact
  tatuare: transitive dative locative sem=contact
  tempestare: transitive obj? di-obj con-obj sem=contact
  toccare:
    - transitive obj? dative sem=contact
    - unaccusative dative clausal-subject di-inf-dative sem=event
  torcere: transitive dative sem=contact
  torturare: transitive sem=contact obj=animate
  tosare: transitive obj? dative da-obj sem=contact
  trafiggere: transitive dative locative sem=contact
  trapanare: transitive obj? dative locative sem=contact
  trapassare: transitive dative locative sem=contact
  travolgere: transitive di-obj con-obj sem=contact
  tritare: transitive dative sem=contact obj=food|plant|substance
  trucidare: transitive sem=contact obj=animate
  uccidere: transitive obj? dative sem=contact obj=animate Telic=Yes
  urtare:
    - transitive dative locative contro-obj sem=contact
    - intransitive either-auxiliary locative contro-obj sem=contact
  violentare: transitive sem=contact obj=animate
