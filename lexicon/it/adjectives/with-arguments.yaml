# Italian adjectives: those that govern a preposition or a clause. Model-written.
words:
  abile: adjective in-obj adjective-a-inf
  abituato: adjective a-obj adjective-a-inf
  accessibile: adjective a-obj
  accettabile: adjective clausal-subject
  adatto: adjective a-obj per-obj adjective-a-inf
  adeguato: adjective a-obj
  aderente: adjective a-obj
  adiacente: adjective a-obj
  affetto: adjective da-obj likelihood=0.05
  affine: adjective a-obj
  agevole: adjective clausal-subject
  alieno: adjective da-obj
  allergico: adjective a-obj
  alternativo: adjective a-obj
  amante: adjective di-obj likelihood=0.05
  amico: adjective di-obj likelihood=0.05
  ammissibile: adjective clausal-subject
  analogo: adjective a-obj
  ansioso: adjective adjective-di-inf
  antecedente: adjective a-obj
  anteriore: adjective a-obj
  aperto: adjective a-obj result
  applicabile: adjective a-obj
  appropriato: adjective a-obj
  arduo: adjective clausal-subject
  arrabbiato: adjective con-obj
  assente: adjective da-obj
  assurdo: adjective clausal-subject
  attento: adjective a-obj adjective-a-inf
  attiguo: adjective a-obj
  attinente: adjective a-obj
  atto: adjective a-obj adjective-a-inf likelihood=0.05
  attribuibile: adjective a-obj
  auspicabile: adjective clausal-subject
  autonomo: adjective da-obj
  avido: adjective di-obj
  avverso: adjective a-obj
  bello: adjective prenominal clausal-subject
  bisognoso: adjective di-obj adjective-di-inf
  bravo: adjective prenominal in-obj adjective-a-inf
  brutto: adjective prenominal clausal-subject
  buono: adjective prenominal con-obj adjective-a-inf
  capace: adjective di-obj adjective-di-inf
  caratteristico: adjective di-obj
  carente: adjective di-obj
  carico: adjective di-obj
  carino: adjective clausal-subject
  caro: adjective prenominal a-obj
  cattivo: adjective prenominal con-obj
  celebre: adjective per-obj
  certo: adjective prenominal di-obj adjective-che adjective-di-inf clausal-subject
  chiaro: adjective clausal-subject
  coerente: adjective con-obj
  colmo: adjective di-obj
  colpevole: adjective di-obj adjective-di-inf
  comodo: adjective clausal-subject
  compatibile: adjective con-obj
  competente: adjective in-obj
  complementare: adjective a-obj
  complicato: adjective clausal-subject
  comprensibile: adjective clausal-subject
  comprensivo: adjective di-obj
  comune: adjective a-obj
  concorde: adjective con-obj su-obj
  confinante: adjective con-obj
  conforme: adjective a-obj
  consapevole: adjective di-obj adjective-che adjective-di-inf
  conscio: adjective di-obj adjective-che adjective-di-inf
  consigliabile: adjective clausal-subject
  consistente: adjective in-obj
  consono: adjective a-obj
  contento: adjective di-obj adjective-che adjective-di-inf
  contiguo: adjective a-obj
  contrario: adjective a-obj adjective-a-inf
  conveniente: adjective clausal-subject
  convinto: adjective di-obj adjective-che adjective-di-inf
  corretto: adjective clausal-subject
  corrispondente: adjective a-obj
  cortese: adjective con-obj
  cosciente: adjective di-obj adjective-che adjective-di-inf
  cruciale: adjective clausal-subject
  curioso: adjective di-obj adjective-di-inf clausal-subject
  dannoso: adjective a-obj per-obj
  decisivo: adjective per-obj clausal-subject
  deciso: adjective adjective-a-inf
  dedito: adjective a-obj
  degno: adjective di-obj adjective-di-inf
  denso: adjective di-obj
  derivante: adjective da-obj
  desideroso: adjective di-obj adjective-di-inf
  determinato: adjective prenominal adjective-a-inf
  devoto: adjective a-obj
  differente: adjective da-obj
  difficile: adjective adjective-a-inf clausal-subject
  dipendente: adjective da-obj
  dispiaciuto: adjective adjective-che adjective-di-inf
  disponibile: adjective a-obj per-obj adjective-a-inf
  disposto: adjective a-obj adjective-a-inf
  distante: adjective da-obj
  distinto: adjective da-obj
  diverso: adjective da-obj
  divertente: adjective clausal-subject
  doloroso: adjective clausal-subject
  dotato: adjective di-obj
  doveroso: adjective clausal-subject
  dubbio: adjective clausal-subject likelihood=0.05
  dubbioso: adjective su-obj
  duro: adjective con-obj adjective-a-inf clausal-subject
  entusiasta: adjective di-obj adjective-di-inf
  equivalente: adjective a-obj
  esente: adjective da-obj
  esperto: adjective di-obj in-obj
  essenziale: adjective a-obj per-obj clausal-subject
  esterno: adjective a-obj
  estraneo: adjective a-obj da-obj
  evidente: adjective clausal-subject
  facile: adjective adjective-a-inf clausal-subject
  falso: adjective clausal-subject
  familiare: adjective a-obj
  famoso: adjective per-obj
  fantastico: adjective clausal-subject
  faticoso: adjective clausal-subject
  favorevole: adjective a-obj adjective-a-inf
  fedele: adjective a-obj
  felice: adjective di-obj adjective-che adjective-di-inf
  fiducioso: adjective in-obj adjective-che adjective-di-inf
  fiero: adjective di-obj adjective-che adjective-di-inf
  fondamentale: adjective per-obj clausal-subject
  frequente: adjective clausal-subject
  funzionale: adjective a-obj
  geloso: adjective di-obj
  generoso: adjective con-obj
  gentile: adjective prenominal con-obj clausal-subject
  ghiotto: adjective di-obj
  giusto: adjective clausal-subject
  goloso: adjective di-obj
  gradito: adjective a-obj
  grato: adjective a-obj di-obj per-obj adjective-che adjective-di-inf
  grave: adjective clausal-subject
  identico: adjective a-obj
  idoneo: adjective a-obj per-obj adjective-a-inf
  ignaro: adjective di-obj adjective-che
  ignoto: adjective a-obj
  illecito: adjective clausal-subject
  illegale: adjective clausal-subject
  imbarazzante: adjective clausal-subject
  immune: adjective da-obj
  impaziente: adjective adjective-di-inf
  impegnato: adjective adjective-a-inf
  impensabile: adjective clausal-subject
  importante: adjective per-obj clausal-subject
  impossibile: adjective clausal-subject
  improbabile: adjective clausal-subject
  imputabile: adjective a-obj
  inaccessibile: adjective a-obj
  inaccettabile: adjective clausal-subject
  inadatto: adjective a-obj adjective-a-inf
  inadeguato: adjective a-obj
  inammissibile: adjective clausal-subject
  incapace: adjective di-obj adjective-di-inf
  incerto: adjective su-obj
  incline: adjective a-obj adjective-a-inf
  incoerente: adjective con-obj
  incompatibile: adjective con-obj
  inconcepibile: adjective clausal-subject
  inconsapevole: adjective di-obj
  incredibile: adjective clausal-subject
  indeciso: adjective su-obj
  indegno: adjective di-obj adjective-di-inf
  indicativo: adjective di-obj
  indifferente: adjective a-obj
  indipendente: adjective da-obj
  indiscutibile: adjective clausal-subject
  indispensabile: adjective a-obj per-obj clausal-subject
  indubbio: adjective clausal-subject
  inerente: adjective a-obj
  inevitabile: adjective clausal-subject
  infedele: adjective a-obj
  inferiore: adjective a-obj
  ingiusto: adjective clausal-subject
  innamorato: adjective di-obj
  innegabile: adjective clausal-subject
  inopportuno: adjective clausal-subject
  insensibile: adjective a-obj
  inseparabile: adjective da-obj
  insoddisfatto: adjective di-obj
  insufficiente: adjective per-obj adjective-a-inf
  intento: adjective a-obj adjective-a-inf likelihood=0.05
  intenzionato: adjective adjective-a-inf
  interessante: adjective clausal-subject
  interessato: adjective a-obj adjective-a-inf
  interno: adjective a-obj
  intollerabile: adjective clausal-subject
  inutile: adjective clausal-subject
  invidioso: adjective di-obj
  invisibile: adjective a-obj
  lecito: adjective clausal-subject
  legale: adjective clausal-subject
  legato: adjective a-obj
  legittimo: adjective clausal-subject
  lento: adjective adjective-a-inf
  libero: adjective da-obj adjective-di-inf
  lieto: adjective di-obj adjective-che adjective-di-inf
  logico: adjective clausal-subject
  lontano: adjective da-obj
  maggiore: adjective prenominal di-obj
  malato: adjective di-obj
  memore: adjective di-obj
  meraviglioso: adjective clausal-subject
  meritevole: adjective di-obj adjective-di-inf
  migliore: adjective prenominal di-obj
  minore: adjective di-obj
  munito: adjective di-obj
  naturale: adjective clausal-subject
  necessario: adjective a-obj per-obj adjective-a-inf clausal-subject
  nocivo: adjective a-obj per-obj
  noioso: adjective clausal-subject
  normale: adjective clausal-subject
  noto: adjective a-obj per-obj clausal-subject
  obbediente: adjective a-obj
  obbligatorio: adjective clausal-subject
  onesto: adjective con-obj clausal-subject
  onorato: adjective adjective-di-inf
  opportuno: adjective clausal-subject
  opposto: adjective a-obj
  orgoglioso: adjective di-obj adjective-che adjective-di-inf
  ostile: adjective a-obj
  ovvio: adjective clausal-subject
  pacifico: adjective clausal-subject
  palese: adjective clausal-subject
  paradossale: adjective clausal-subject
  paragonabile: adjective a-obj
  parallelo: adjective a-obj
  pari: adjective a-obj
  passibile: adjective di-obj
  paziente: adjective con-obj
  pazzo: adjective di-obj
  peggiore: adjective prenominal di-obj
  pensabile: adjective clausal-subject
  pericoloso: adjective per-obj clausal-subject
  persuaso: adjective adjective-che
  pertinente: adjective a-obj
  piacevole: adjective clausal-subject
  pieno: adjective di-obj
  plausibile: adjective clausal-subject
  possibile: adjective clausal-subject
  posteriore: adjective a-obj
  povero: adjective prenominal di-obj
  pratico: adjective di-obj
  precedente: adjective a-obj
  preferibile: adjective a-obj clausal-subject
  prematuro: adjective clausal-subject
  preoccupante: adjective clausal-subject
  preoccupato: adjective per-obj adjective-che result
  presente: adjective a-obj adjective-a-inf
  prevedibile: adjective clausal-subject
  primo: adjective ordinal adjective-a-inf
  prioritario: adjective clausal-subject
  privo: adjective di-obj
  probabile: adjective clausal-subject
  pronto: adjective a-obj per-obj adjective-a-inf
  propenso: adjective a-obj adjective-a-inf
  propizio: adjective a-obj
  proporzionale: adjective a-obj
  prossimo: adjective prenominal a-obj adjective-a-inf
  proveniente: adjective da-obj
  prudente: adjective clausal-subject
  ragionevole: adjective clausal-subject
  rappresentativo: adjective di-obj
  raro: adjective clausal-subject
  reduce: adjective da-obj likelihood=0.05
  relativo: adjective a-obj
  reo: adjective di-obj adjective-di-inf likelihood=0.05
  resistente: adjective a-obj
  responsabile: adjective di-obj per-obj adjective-di-inf
  restio: adjective a-obj adjective-a-inf
  ricco: adjective di-obj in-obj
  riconducibile: adjective a-obj
  riconoscente: adjective a-obj
  ridicolo: adjective clausal-subject
  riluttante: adjective adjective-a-inf
  rischioso: adjective clausal-subject
  rispettoso: adjective di-obj
  rispondente: adjective a-obj
  saggio: adjective clausal-subject
  sazio: adjective di-obj
  sbagliato: adjective clausal-subject
  scandaloso: adjective clausal-subject
  scettico: adjective su-obj
  sciocco: adjective clausal-subject
  scontato: adjective clausal-subject
  scontento: adjective di-obj
  scortese: adjective con-obj
  secondo: adjective ordinal adjective-a-inf
  semplice: adjective clausal-subject
  sensibile: adjective a-obj
  severo: adjective con-obj
  sfavorevole: adjective a-obj
  sicuro: adjective di-obj adjective-che adjective-di-inf clausal-subject
  significativo: adjective clausal-subject
  simile: adjective a-obj
  sincero: adjective con-obj
  singolare: adjective clausal-subject
  soddisfatto: adjective di-obj adjective-che adjective-di-inf
  soggetto: adjective a-obj likelihood=0.05
  solidale: adjective con-obj
  solo: adjective prenominal adjective-a-inf
  sordo: adjective a-obj
  sorprendente: adjective clausal-subject
  sorpreso: adjective adjective-che adjective-di-inf result
  specializzato: adjective in-obj
  speranzoso: adjective adjective-che adjective-di-inf
  spiacente: adjective adjective-che adjective-di-inf
  spiacevole: adjective clausal-subject
  sprovvisto: adjective di-obj
  stanco: adjective di-obj adjective-che adjective-di-inf
  strano: adjective clausal-subject
  stufo: adjective di-obj adjective-che adjective-di-inf
  stupido: adjective clausal-subject
  stupito: adjective adjective-che result
  successivo: adjective a-obj
  sufficiente: adjective per-obj adjective-a-inf clausal-subject
  superfluo: adjective clausal-subject
  superiore: adjective a-obj
  suscettibile: adjective di-obj adjective-di-inf
  svelto: adjective adjective-a-inf
  terribile: adjective clausal-subject
  terzo: adjective ordinal adjective-a-inf
  timoroso: adjective di-obj adjective-che adjective-di-inf
  tipico: adjective di-obj
  triste: adjective adjective-che adjective-di-inf clausal-subject
  uguale: adjective a-obj
  ultimo: adjective prenominal ordinal adjective-a-inf
  umano: adjective clausal-subject
  unico: adjective prenominal adjective-a-inf
  urgente: adjective clausal-subject
  utile: adjective a-obj per-obj adjective-a-inf clausal-subject
  valido: adjective per-obj
  vano: adjective clausal-subject
  veloce: adjective adjective-a-inf
  vergognoso: adjective clausal-subject
  vero: adjective prenominal clausal-subject
  verosimile: adjective clausal-subject
  vicino: adjective a-obj adjective-a-inf
  vietato: adjective clausal-subject
  visibile: adjective a-obj
  vitale: adjective clausal-subject
  vulnerabile: adjective a-obj
  zeppo: adjective di-obj
