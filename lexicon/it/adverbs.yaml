# Italian adverbs. Of those in -mente, which are guessed, only the common ones. Model-written.
words:
  abbastanza: adverb degree
  abbondantemente: adverb
  abilmente: adverb
  abitualmente: adverb time-adverb
  abusivamente: adverb
  accanto: adverb place-adverb
  accidentalmente: adverb
  accuratamente: adverb
  adagio: adverb
  addentro: adverb place-adverb
  addietro: adverb place-adverb
  addirittura: adverb focusing
  addosso: adverb place-adverb
  adeguatamente: adverb
  adesso: adverb time-adverb
  affatto: adverb degree
  affianco: adverb place-adverb likelihood=0.05
  agevolmente: adverb
  ahimè: adverb
  allegramente: adverb
  allora: adverb time-adverb
  almeno: adverb focusing
  alquanto: adverb degree
  altamente: adverb degree
  alto: adverb likelihood=0.05
  altresì: adverb
  altrettanto: adverb degree
  altrimenti: adverb
  altroché: adverb
  altrove: adverb place-adverb
  amaramente: adverb
  ampiamente: adverb degree
  analogamente: adverb
  anche: adverb focusing
  ancora: adverb time-adverb focusing degree
  annualmente: adverb time-adverb
  anteriormente: adverb time-adverb
  anticamente: adverb time-adverb
  anzi: adverb
  anzitempo: adverb time-adverb
  anzitutto: adverb focusing
  apertamente: adverb
  apparentemente: adverb degree
  appena: adverb time-adverb focusing degree
  appositamente: adverb
  apposta: adverb
  appresso: adverb place-adverb likelihood=0.05
  approssimativamente: adverb focusing
  appunto: adverb focusing
  assai: adverb degree
  assieme: adverb
  assolutamente: adverb degree
  attentamente: adverb
  attivamente: adverb
  attorno: adverb place-adverb
  attualmente: adverb time-adverb
  automaticamente: adverb
  autonomamente: adverb
  avanti: adverb place-adverb
  avantieri: adverb time-adverb
  basso: adverb likelihood=0.05
  ben: adverb focusing degree
  bene: adverb degree
  beninteso: adverb
  benissimo: adverb
  bocconi: adverb likelihood=0.05
  brevemente: adverb
  brillantemente: adverb
  bruscamente: adverb
  caldamente: adverb
  caro: adverb likelihood=0.05
  carponi: adverb
  casomai: adverb
  casualmente: adverb
  categoricamente: adverb
  cavalcioni: adverb
  certamente: adverb
  certo: adverb
  chiaramente: adverb degree
  chiaro: adverb likelihood=0.05
  chissà: adverb
  cioè: adverb
  ciononostante: adverb
  circa: adverb focusing
  civilmente: adverb
  clamorosamente: adverb
  collettivamente: adverb
  comodamente: adverb
  complessivamente: adverb
  completamente: adverb degree
  comunemente: adverb
  comunque: adverb
  concretamente: adverb
  conformemente: adverb
  congiuntamente: adverb
  conseguentemente: adverb
  contemporaneamente: adverb time-adverb
  contestualmente: adverb
  continuamente: adverb time-adverb
  contrariamente: adverb
  contro: adverb particle likelihood=0.05
  controcorrente: adverb
  contromano: adverb
  controvoglia: adverb
  coraggiosamente: adverb
  cordialmente: adverb
  correttamente: adverb
  cortesemente: adverb
  così: adverb degree
  costantemente: adverb time-adverb
  costituzionalmente: adverb
  culturalmente: adverb
  curiosamente: adverb
  daccapo: adverb
  dappertutto: adverb place-adverb
  dapprima: adverb time-adverb
  dapprincipio: adverb time-adverb
  davanti: adverb place-adverb
  davvero: adverb degree
  debitamente: adverb
  decisamente: adverb degree
  definitivamente: adverb time-adverb
  deliberatamente: adverb
  delicatamente: adverb
  democraticamente: adverb
  dentro: adverb place-adverb
  dianzi: adverb time-adverb
  dietro: adverb place-adverb
  difatti: adverb
  difficilmente: adverb
  dinanzi: adverb place-adverb
  direttamente: adverb degree
  dirimpetto: adverb place-adverb
  diritto: adverb likelihood=0.05
  discretamente: adverb degree
  disopra: adverb place-adverb
  disotto: adverb place-adverb
  disperatamente: adverb
  distrattamente: adverb
  diversamente: adverb
  dolcemente: adverb
  domani: adverb time-adverb
  dopo: adverb time-adverb
  dopodiché: adverb time-adverb
  dopodomani: adverb time-adverb
  dopotutto: adverb
  dovunque: adverb place-adverb
  drammaticamente: adverb
  drasticamente: adverb
  dritto: adverb likelihood=0.2
  dunque: adverb
  duramente: adverb
  ebbene: adverb
  eccessivamente: adverb degree
  eccetera: adverb
  eccezionalmente: adverb degree
  economicamente: adverb
  effettivamente: adverb
  efficacemente: adverb
  elegantemente: adverb
  enormemente: adverb degree
  ergo: adverb likelihood=0.05
  erroneamente: adverb
  esattamente: adverb focusing
  esclusivamente: adverb focusing
  esplicitamente: adverb
  espressamente: adverb
  essenzialmente: adverb focusing
  esternamente: adverb
  estremamente: adverb degree
  eternamente: adverb time-adverb
  eventualmente: adverb
  evidentemente: adverb
  facilmente: adverb
  faticosamente: adverb
  favorevolmente: adverb
  fedelmente: adverb
  felicemente: adverb
  fermamente: adverb
  finalmente: adverb time-adverb
  finanche: adverb focusing
  finanziariamente: adverb
  finora: adverb time-adverb
  fisicamente: adverb
  fondamentalmente: adverb
  formalmente: adverb
  forse: adverb focusing
  forte: adverb likelihood=0.2
  fortemente: adverb degree
  fortunatamente: adverb
  francamente: adverb
  frattanto: adverb time-adverb
  freddamente: adverb
  frequentemente: adverb time-adverb
  frettolosamente: adverb
  fuori: adverb place-adverb
  generalmente: adverb
  genericamente: adverb
  generosamente: adverb
  gentilmente: adverb
  giammai: adverb time-adverb
  già: adverb time-adverb focusing degree
  giornalmente: adverb time-adverb
  giuridicamente: adverb
  giustamente: adverb
  giusto: adverb likelihood=0.2
  giù: adverb place-adverb
  globalmente: adverb
  gradualmente: adverb
  granché: adverb
  gratis: adverb
  gratuitamente: adverb
  gravemente: adverb degree
  idealmente: adverb
  idem: adverb
  ieri: adverb time-adverb
  iersera: adverb time-adverb
  illegalmente: adverb
  immediatamente: adverb time-adverb degree
  immensamente: adverb degree
  implicitamente: adverb
  improvvisamente: adverb time-adverb
  inaspettatamente: adverb
  incontro: adverb place-adverb likelihood=0.05
  incredibilmente: adverb degree
  indebitamente: adverb
  indietro: adverb place-adverb
  indipendentemente: adverb
  indirettamente: adverb
  individualmente: adverb
  indubbiamente: adverb
  inesorabilmente: adverb
  inevitabilmente: adverb
  infatti: adverb
  infine: adverb time-adverb
  infinitamente: adverb degree
  ingiustamente: adverb
  inizialmente: adverb time-adverb
  innanzi: adverb place-adverb
  innanzitutto: adverb focusing
  inoltre: adverb
  insieme: adverb
  insomma: adverb
  intanto: adverb time-adverb
  intensamente: adverb
  intenzionalmente: adverb
  interamente: adverb degree
  internamente: adverb
  intorno: adverb place-adverb
  inutilmente: adverb
  invano: adverb
  invece: adverb
  invero: adverb
  inversamente: adverb degree
  ironicamente: adverb
  irrimediabilmente: adverb
  ivi: adverb place-adverb
  laggiù: adverb place-adverb
  largamente: adverb degree
  lassù: adverb place-adverb
  là: adverb place-adverb
  legalmente: adverb
  leggermente: adverb degree
  legittimamente: adverb
  lentamente: adverb
  letteralmente: adverb
  liberamente: adverb
  lievemente: adverb degree
  limitatamente: adverb
  lì: adverb place-adverb
  localmente: adverb
  logicamente: adverb
  lontano: adverb place-adverb
  lungamente: adverb
  magari: adverb focusing
  maggiormente: adverb degree
  mai: adverb time-adverb degree
  malamente: adverb
  male: adverb degree
  malissimo: adverb
  malvolentieri: adverb
  manco: adverb focusing likelihood=0.05
  manifestamente: adverb
  manualmente: adverb
  materialmente: adverb
  mediamente: adverb
  meglio: adverb
  mensilmente: adverb time-adverb
  mentalmente: adverb
  meravigliosamente: adverb
  mica: adverb focusing
  militarmente: adverb
  minimamente: adverb degree
  miracolosamente: adverb
  misteriosamente: adverb
  moderatamente: adverb degree
  momentaneamente: adverb time-adverb
  moralmente: adverb
  mortalmente: adverb
  naturalmente: adverb
  neanche: adverb focusing
  necessariamente: adverb
  negativamente: adverb
  nemmeno: adverb focusing
  neppure: adverb focusing
  nervosamente: adverb
  nettamente: adverb degree
  nientemeno: adverb focusing
  nondimeno: adverb
  normalmente: adverb
  notevolmente: adverb degree
  notoriamente: adverb
  nottetempo: adverb time-adverb
  nuovamente: adverb time-adverb
  obbligatoriamente: adverb
  obiettivamente: adverb
  occasionalmente: adverb time-adverb
  offline: adverb
  oggettivamente: adverb
  oggi: adverb time-adverb
  oggigiorno: adverb time-adverb
  oltralpe: adverb place-adverb
  oltre: adverb place-adverb focusing
  oltremare: adverb place-adverb
  oltremodo: adverb degree
  oltreoceano: adverb place-adverb
  oltretutto: adverb
  onestamente: adverb
  online: adverb
  opportunamente: adverb
  ora: adverb time-adverb
  oralmente: adverb
  oramai: adverb time-adverb
  originariamente: adverb time-adverb
  ormai: adverb time-adverb
  ostinatamente: adverb
  ovunque: adverb place-adverb
  ovviamente: adverb
  pacificamente: adverb
  palesemente: adverb
  paradossalmente: adverb
  parallelamente: adverb
  parimenti: adverb
  particolarmente: adverb focusing degree
  parzialmente: adverb degree
  pazientemente: adverb
  peggio: adverb
  penalmente: adverb
  peraltro: adverb
  perciò: adverb
  perfettamente: adverb degree
  perfino: adverb focusing
  pericolosamente: adverb
  periodicamente: adverb time-adverb
  perlomeno: adverb focusing
  perlopiù: adverb
  però: adverb
  persino: adverb focusing
  personalmente: adverb
  pertanto: adverb
  pesantemente: adverb
  pian: adverb
  piano: adverb likelihood=0.2
  pienamente: adverb degree
  piuttosto: adverb degree
  poc'anzi: adverb time-adverb
  poi: adverb time-adverb
  politicamente: adverb
  positivamente: adverb
  possibilmente: adverb
  posteriormente: adverb time-adverb
  potenzialmente: adverb degree
  praticamente: adverb focusing
  precedentemente: adverb time-adverb
  precipitosamente: adverb
  precisamente: adverb focusing
  preferibilmente: adverb
  pressappoco: adverb focusing
  pressoché: adverb focusing degree
  presto: adverb time-adverb
  presumibilmente: adverb
  prettamente: adverb degree
  prevalentemente: adverb focusing
  preventivamente: adverb
  prima: adverb time-adverb
  principalmente: adverb focusing
  privatamente: adverb
  probabilmente: adverb focusing
  profondamente: adverb degree
  progressivamente: adverb
  prontamente: adverb
  proporzionalmente: adverb
  propriamente: adverb
  proprio: adverb focusing degree
  prossimamente: adverb time-adverb
  provvisoriamente: adverb time-adverb
  prudentemente: adverb
  psicologicamente: adverb
  pubblicamente: adverb
  puntualmente: adverb
  pur: adverb
  puramente: adverb degree
  pure: adverb focusing
  purtroppo: adverb
  qua: adverb place-adverb
  quaggiù: adverb place-adverb
  quantomeno: adverb focusing
  quasi: adverb focusing degree
  quassù: adverb place-adverb
  qui: adverb place-adverb
  quindi: adverb
  quotidianamente: adverb time-adverb
  radicalmente: adverb degree
  ragionevolmente: adverb
  rapidamente: adverb
  raramente: adverb time-adverb
  realmente: adverb degree
  recentemente: adverb time-adverb
  reciprocamente: adverb
  regolarmente: adverb
  relativamente: adverb degree
  rigorosamente: adverb degree
  ripetutamente: adverb
  rispettivamente: adverb focusing
  saldamente: adverb
  saltuariamente: adverb time-adverb
  scarsamente: adverb degree
  scientificamente: adverb
  segretamente: adverb
  semmai: adverb
  semplicemente: adverb focusing
  sempre: adverb time-adverb degree
  sennò: adverb
  sensibilmente: adverb degree
  senz'altro: adverb
  separatamente: adverb
  serenamente: adverb
  seriamente: adverb degree
  settimanalmente: adverb time-adverb
  severamente: adverb
  sfortunatamente: adverb
  sicuramente: adverb
  significativamente: adverb
  silenziosamente: adverb
  simultaneamente: adverb time-adverb
  sinceramente: adverb
  sinora: adverb time-adverb
  sistematicamente: adverb
  socialmente: adverb
  sodo: adverb likelihood=0.05
  solamente: adverb focusing
  solitamente: adverb time-adverb
  solo: adverb focusing
  soltanto: adverb focusing
  sopra: adverb place-adverb
  soprattutto: adverb focusing
  sostanzialmente: adverb degree
  sottacqua: adverb
  sotto: adverb place-adverb
  sottobraccio: adverb
  sottomano: adverb
  sottosopra: adverb
  sottoterra: adverb
  sottovoce: adverb
  sovente: adverb time-adverb
  specialmente: adverb focusing
  specie: adverb focusing likelihood=0.05
  specificamente: adverb
  spesso: adverb time-adverb
  splendidamente: adverb
  spontaneamente: adverb
  stamane: adverb time-adverb
  stamani: adverb time-adverb
  stamattina: adverb time-adverb
  stanotte: adverb time-adverb
  stasera: adverb time-adverb
  statisticamente: adverb
  stavolta: adverb time-adverb
  storicamente: adverb
  stranamente: adverb
  straordinariamente: adverb degree
  strettamente: adverb degree
  su: adverb particle likelihood=0.2
  subito: adverb time-adverb degree
  successivamente: adverb time-adverb
  sufficientemente: adverb degree
  suppergiù: adverb focusing
  tacitamente: adverb
  talmente: adverb degree
  talora: adverb time-adverb
  talvolta: adverb time-adverb
  tantomeno: adverb focusing
  tardi: adverb time-adverb
  tecnicamente: adverb
  tempestivamente: adverb time-adverb
  temporaneamente: adverb time-adverb
  tendenzialmente: adverb
  tentoni: adverb likelihood=0.05
  teoricamente: adverb
  terribilmente: adverb degree
  testé: adverb time-adverb
  timidamente: adverb
  tipicamente: adverb degree
  tondo: adverb likelihood=0.05
  tosto: adverb time-adverb likelihood=0.05
  totalmente: adverb degree
  tradizionalmente: adverb
  tragicamente: adverb
  tranquillamente: adverb
  tremendamente: adverb degree
  tristemente: adverb
  tuttalpiù: adverb
  tuttavia: adverb
  tuttora: adverb time-adverb
  ufficialmente: adverb
  ugualmente: adverb degree
  ulteriormente: adverb
  ultimamente: adverb time-adverb
  umilmente: adverb
  unanimemente: adverb
  unicamente: adverb focusing
  unitamente: adverb
  universalmente: adverb
  vagamente: adverb degree
  validamente: adverb
  veloce: adverb likelihood=0.05
  velocemente: adverb
  veramente: adverb degree
  verbalmente: adverb
  verosimilmente: adverb
  via: adverb place-adverb
  viceversa: adverb
  vicino: adverb place-adverb
  viepiù: adverb
  violentemente: adverb
  virtualmente: adverb
  vivamente: adverb
  volentieri: adverb
  volontariamente: adverb
