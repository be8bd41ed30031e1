# Italian nouns: people. Model-written.
words:
  abate: masculine sem=human
  abbonato: masculine sem=human likelihood=0.05
  abitante: common-gender sem=human
  aborigeno: masculine sem=human
  accademico: masculine sem=human
  accusato: masculine sem=human likelihood=0.05
  accusatore: masculine sem=human
  acquirente: common-gender sem=human
  acrobata: common-gender sem=human
  addetta: feminine sem=human
  addetto: masculine sem=human
  aderente: common-gender sem=human likelihood=0.05
  adolescente: common-gender sem=human
  adottante: common-gender sem=human
  adulta: feminine sem=human likelihood=0.1
  adulto: masculine sem=human
  affidatario: masculine sem=human
  affittuario: masculine sem=human
  africano: masculine sem=human
  agente: common-gender title sem=human
  aggressore: masculine sem=human
  agricoltore: masculine sem=human
  aiutante: common-gender sem=human
  albanese: common-gender sem=human
  albergatore: masculine sem=human
  alfiere: masculine sem=human
  alienante: common-gender sem=human
  alieno: masculine sem=human likelihood=0.05
  alleato: masculine sem=human
  allenatore: masculine sem=human
  allenatrice: feminine sem=human
  allevatore: masculine sem=human
  allieva: feminine sem=human
  allievo: masculine sem=human
  alpinista: common-gender sem=human
  alunna: feminine sem=human
  alunno: masculine sem=human
  amante: common-gender sem=human
  ambasciatore: masculine title sem=human
  ambasciatrice: feminine sem=human
  ambientalista: common-gender sem=human
  americana: feminine sem=human likelihood=0.1
  americano: masculine sem=human likelihood=0.1
  amica: feminine sem=human
  amico: masculine sem=human
  ammalata: feminine sem=human likelihood=0.05
  ammalato: masculine sem=human likelihood=0.05
  amministratore: masculine sem=human
  amministratrice: feminine sem=human
  ammiraglio: masculine title sem=human
  ammiratore: masculine sem=human
  ammiratrice: feminine sem=human
  analista: common-gender sem=human
  anarchico: masculine sem=human
  angelo: masculine sem=human
  animatore: masculine sem=human
  animatrice: feminine sem=human
  annunciatore: masculine sem=human
  annunciatrice: feminine sem=human
  antenato: masculine sem=human
  anticonformista: common-gender sem=human
  antropologo: masculine sem=human
  anziana: feminine sem=human likelihood=0.1
  anziano: masculine sem=human
  apostolo: masculine sem=human
  appaltatore: masculine sem=human
  appassionato: masculine sem=human likelihood=0.05
  appellante: common-gender sem=human
  apprendista: common-gender sem=human
  arabo: masculine sem=human|information
  arbitro: masculine sem=human
  archeologo: masculine sem=human
  architetto: masculine title sem=human
  arciere: masculine sem=human
  arcivescovo: masculine title sem=human
  argentino: masculine sem=human
  aristocratico: masculine sem=human
  armatore: masculine sem=human
  artigiano: masculine sem=human
  artista: common-gender sem=human
  ascoltatore: masculine sem=human
  asiatico: masculine sem=human
  aspirante: common-gender a-obj sem=human
  assassina: feminine sem=human
  assassino: masculine sem=human
  assessore: masculine title sem=human
  assicurato: masculine sem=human likelihood=0.05
  assistente: common-gender sem=human
  assistito: masculine sem=human likelihood=0.05
  asso: masculine sem=human
  astronauta: common-gender sem=human
  astronomo: masculine sem=human
  ateo: masculine sem=human
  atleta: common-gender sem=human
  attaccante: common-gender sem=human
  attentatore: masculine sem=human
  attivista: common-gender sem=human
  attore: masculine sem=human
  attrice: feminine sem=human
  australiano: masculine sem=human
  austriaco: masculine sem=human
  autista: common-gender sem=human
  automobilista: common-gender sem=human
  autore: masculine sem=human
  autrice: feminine sem=human
  avversaria: feminine sem=human likelihood=0.1
  avversario: masculine sem=human
  avvocatessa: feminine title sem=human
  avvocato: masculine title sem=human
  azionista: common-gender sem=human
  azzurro: masculine sem=human|attribute likelihood=0.05
  babbo: masculine sem=human
  badante: common-gender sem=human
  bagnino: masculine sem=human
  balia: feminine sem=human
  ballerina: feminine sem=human
  ballerino: masculine sem=human
  bambina: feminine sem=human
  bambino: masculine sem=human
  bancario: masculine sem=human
  banchiere: masculine sem=human
  bandito: masculine sem=human
  barbaro: masculine sem=human
  barbiere: masculine sem=human
  barbone: masculine sem=human
  barista: common-gender sem=human
  barone: masculine title sem=human
  baronessa: feminine title sem=human
  bastardo: masculine sem=human
  batterista: common-gender sem=human
  bebè: masculine sem=human
  belga: common-gender sem=human
  benefattore: masculine sem=human
  beneficiario: masculine sem=human
  benzinaio: masculine sem=human
  bianco: masculine sem=human|attribute likelihood=0.05
  bidella: feminine sem=human
  bidello: masculine sem=human
  big: common-gender sem=human
  bimba: feminine sem=human
  bimbo: masculine sem=human
  biografo: masculine sem=human
  biologa: feminine sem=human
  biologo: masculine sem=human
  bionda: feminine sem=human likelihood=0.05
  bisnonna: feminine sem=human
  bisnonno: masculine sem=human
  blogger: common-gender sem=human
  boia: masculine sem=human
  borghese: common-gender sem=human
  boscaiolo: masculine sem=human
  bosniaco: masculine sem=human
  boss: masculine sem=human
  bracciante: common-gender sem=human
  brasiliano: masculine sem=human
  brigadiere: masculine title sem=human
  brigante: masculine sem=human
  britannico: masculine sem=human
  broker: common-gender sem=human
  buffone: masculine sem=human
  bugiarda: feminine sem=human likelihood=0.1
  bugiardo: masculine sem=human
  bullo: masculine sem=human
  burocrate: common-gender sem=human
  cacciatore: masculine sem=human
  cacciatrice: feminine sem=human
  calciatore: masculine sem=human
  calciatrice: feminine sem=human
  califfo: masculine sem=human
  calzolaio: masculine sem=human
  cameriera: feminine sem=human
  cameriere: masculine sem=human
  camionista: common-gender sem=human
  camorrista: common-gender sem=human
  campione: masculine sem=human|quantity
  campionessa: feminine sem=human
  canadese: common-gender sem=human
  canaglia: feminine sem=human
  cancelliera: feminine title sem=human
  cancelliere: masculine title sem=human
  candidata: feminine sem=human
  candidato: masculine sem=human
  cantante: common-gender sem=human
  cantautore: masculine sem=human
  cantautrice: feminine sem=human
  capitalista: common-gender sem=human
  capitano: masculine title sem=human
  capo: masculine sem=human|body-part
  capofamiglia: common-gender sem=human
  capogruppo: common-gender sem=human
  caporale: masculine sem=human
  caporedattore: masculine sem=human
  caposcuola: common-gender sem=human
  capostazione: common-gender sem=human
  capoufficio: common-gender sem=human
  carabiniere: masculine sem=human
  carcerato: masculine sem=human likelihood=0.05
  cardinale: masculine title sem=human
  cardiologo: masculine sem=human
  carnefice: masculine sem=human
  caro: masculine sem=human likelihood=0.05
  carpentiere: masculine sem=human
  casalinga: feminine sem=human
  cassiera: feminine sem=human
  cassiere: masculine sem=human
  cattolico: masculine sem=human
  cavaliere: masculine title sem=human
  cecchino: masculine sem=human
  celebrità: feminine sem=human
  centravanti: masculine sem=human
  centrista: common-gender sem=human
  centrocampista: common-gender sem=human
  cercatore: masculine sem=human
  cessionario: masculine sem=human
  chef: common-gender sem=human
  chiacchierone: masculine sem=human
  chimico: masculine sem=human
  chirurgo: masculine sem=human
  chitarrista: common-gender sem=human
  ciabattino: masculine sem=human
  ciclista: common-gender sem=human
  cieco: masculine sem=human likelihood=0.05
  cinquantenne: common-gender sem=human
  cittadina: feminine sem=human|place
  cittadino: masculine sem=human
  civile: masculine sem=human likelihood=0.05
  clandestino: masculine sem=human
  cliente: common-gender sem=human
  coerede: common-gender sem=human
  coetanea: feminine sem=human
  coetaneo: masculine sem=human
  coglione: masculine sem=human
  cognata: feminine kin sem=human
  cognato: masculine kin sem=human
  coinquilina: feminine sem=human
  coinquilino: masculine sem=human
  collaboratore: masculine sem=human
  collaboratrice: feminine sem=human
  collega: common-gender title sem=human
  collezionista: common-gender sem=human
  colonizzatore: masculine sem=human
  colonnello: masculine title sem=human
  colono: masculine sem=human
  colpevole: common-gender sem=human
  coltivatore: masculine sem=human
  comandante: common-gender title sem=human
  comare: feminine sem=human
  combattente: common-gender sem=human
  comico: masculine sem=human
  commentatore: masculine sem=human
  commercialista: common-gender sem=human
  commerciante: common-gender sem=human
  commessa: feminine sem=human likelihood=0.1
  commesso: masculine sem=human
  commissaria: feminine title sem=human
  commissario: masculine title sem=human
  committente: common-gender sem=human
  compagna: feminine sem=human
  compagno: masculine title sem=human
  compare: masculine sem=human likelihood=0.02
  comparsa: feminine sem=human|event
  compatriota: common-gender sem=human
  complice: common-gender sem=human
  componente:
    - common-gender sem=human
    - feminine sem=quantity
  compositore: masculine sem=human
  compratore: masculine sem=human
  comproprietario: masculine sem=human
  comunista: common-gender sem=human
  concessionario: masculine sem=human
  concittadino: masculine sem=human
  concorrente: common-gender sem=human
  condannato: masculine sem=human likelihood=0.05
  condomino: masculine sem=human
  conducente: common-gender sem=human
  conduttore: masculine sem=human
  conduttrice: feminine sem=human
  congiunto: masculine sem=human likelihood=0.05
  coniuge: common-gender sem=human
  connazionale: common-gender sem=human
  conoscente: common-gender sem=human
  conquistatore: masculine sem=human
  conservatore: masculine sem=human
  consigliera: feminine sem=human
  consigliere: masculine title sem=human
  console: masculine sem=human
  consorte: common-gender sem=human
  consulente: common-gender sem=human
  consumatore: masculine sem=human
  consumatrice: feminine sem=human
  contabile: common-gender sem=human
  contadina: feminine sem=human
  contadino: masculine sem=human
  conte: common-gender title sem=human
  contessa: feminine title sem=human
  contestatore: masculine sem=human
  contrabbandiere: masculine sem=human
  contraente: common-gender sem=human
  contribuente: common-gender sem=human
  controllore: masculine sem=human
  convenuto: masculine sem=human likelihood=0.02
  convivente: common-gender sem=human
  coordinatore: masculine sem=human
  coordinatrice: feminine sem=human
  coprotagonista: common-gender sem=human
  corridore: masculine sem=human
  corriere: masculine sem=human
  corrispondente: common-gender sem=human
  corruttore: masculine sem=human
  corteggiatore: masculine sem=human
  costruttore: masculine sem=human
  creatore: masculine sem=human
  creatrice: feminine sem=human
  creatura: feminine sem=human
  credente: common-gender sem=human
  creditore: masculine sem=human
  cretina: feminine sem=human likelihood=0.1
  cretino: masculine sem=human
  criminale: common-gender sem=human
  cristiano: masculine sem=human
  critico: masculine sem=human
  croato: masculine sem=human
  cronista: common-gender sem=human
  cugina: feminine kin sem=human
  cugino: masculine kin sem=human
  cuoca: feminine sem=human
  cuoco: masculine sem=human
  curatore: masculine sem=human
  curatrice: feminine sem=human
  curdo: masculine sem=human
  custode: common-gender sem=human
  dama: feminine sem=human
  danzatore: masculine sem=human
  danzatrice: feminine sem=human
  datore: masculine sem=human
  dea: feminine sem=human
  debitore: masculine sem=human
  defunto: masculine sem=human
  delegato: masculine sem=human
  delinquente: common-gender sem=human
  democratico: masculine sem=human
  democristiano: masculine sem=human
  demone: masculine sem=human
  demonio: masculine sem=human
  dentista: common-gender sem=human
  deputata: feminine title sem=human
  deputato: masculine title sem=human
  despota: masculine sem=human
  destinatario: masculine sem=human
  detective: common-gender sem=human
  detentore: masculine sem=human
  detenuta: feminine sem=human likelihood=0.1
  detenuto: masculine sem=human
  detrattore: masculine sem=human
  diavolo: masculine sem=human
  diciottenne: common-gender sem=human
  difensore: masculine sem=human
  dilettante: common-gender sem=human
  dimostrante: common-gender sem=human
  dio: masculine sem=human
  dipendente: common-gender sem=human
  diplomatico: masculine sem=human
  diplomato: masculine sem=human likelihood=0.05
  direttore: masculine title sem=human
  direttrice: feminine title sem=human|information
  dirigente: common-gender sem=human
  disabile: common-gender sem=human
  discendente: common-gender sem=human
  discepolo: masculine sem=human
  disegnatore: masculine sem=human
  disgraziato: masculine sem=human likelihood=0.05
  disoccupata: feminine sem=human likelihood=0.1
  disoccupato: masculine sem=human
  dissidente: common-gender sem=human
  distributore: masculine sem=human
  dittatore: masculine sem=human
  diva: feminine sem=human
  divinità: feminine sem=human
  divo: masculine sem=human
  divorziata: feminine sem=human likelihood=0.02
  divorziato: masculine sem=human
  dj: common-gender sem=human
  docente: common-gender sem=human
  doge: masculine sem=human
  domestica: feminine sem=human likelihood=0.05
  domestico: masculine sem=human likelihood=0.05
  don: masculine title sem=human
  donatario: masculine sem=human
  donatore: masculine sem=human
  donatrice: feminine sem=human
  donna: feminine sem=human
  dottorando: masculine sem=human
  dottore: masculine title sem=human
  dottoressa: feminine title sem=human
  drammaturgo: masculine sem=human
  drogato: masculine sem=human likelihood=0.05
  droghiere: masculine sem=human
  duca: masculine title sem=human
  duchessa: feminine title sem=human
  ebanista: common-gender sem=human
  ebrea: feminine sem=human likelihood=0.1
  ebreo: masculine sem=human
  eccellenza: feminine kin sem=human|attribute
  economista: common-gender sem=human
  editore: masculine sem=human
  educatore: masculine sem=human
  educatrice: feminine sem=human
  egiziano: masculine sem=human
  egoista: common-gender sem=human
  eletto: masculine sem=human likelihood=0.05
  elettore: masculine sem=human
  elettrice: feminine sem=human
  elettricista: common-gender sem=human
  emigrante: common-gender sem=human
  emigrato: masculine sem=human likelihood=0.05
  eminenza: feminine sem=human
  emiro: masculine sem=human
  emissario: masculine sem=human
  enfiteuta: masculine sem=human
  entomologo: masculine sem=human
  erede: common-gender sem=human
  eretico: masculine sem=human
  eroe: masculine sem=human
  eroina: feminine mass sem=human|substance
  esecutore: masculine sem=human
  esibizionista: common-gender sem=human
  esiliato: masculine sem=human
  esperta: feminine sem=human
  esperto: masculine sem=human
  esploratore: masculine sem=human
  esponente: common-gender sem=human
  esportatore: masculine sem=human
  essere: masculine sem=human likelihood=0.3
  estetista: common-gender sem=human
  estranea: feminine sem=human likelihood=0.1
  estraneo: masculine sem=human likelihood=0.05
  estremista: common-gender sem=human
  esule: common-gender sem=human
  etrusco: masculine sem=human
  europeo: masculine sem=human likelihood=0.1
  euroscettico: masculine sem=human
  evasore: masculine sem=human
  ex: common-gender sem=human likelihood=0.05
  extracomunitario: masculine sem=human
  extraterrestre: common-gender sem=human
  fabbricante: common-gender sem=human
  fabbro: masculine sem=human
  facchino: masculine sem=human
  fachiro: masculine sem=human
  factotum: common-gender sem=human
  falegname: masculine sem=human
  familiare: common-gender sem=human
  fan: common-gender sem=human
  fanatico: masculine sem=human
  fanciulla: feminine sem=human
  fanciullo: masculine sem=human
  fantasma: masculine sem=human
  fantino: masculine sem=human
  farabutto: masculine sem=human
  faraone: masculine sem=human
  farmacista: common-gender sem=human
  fascista: common-gender sem=human
  fata: feminine sem=human likelihood=0.02
  fautore: masculine sem=human
  favorito: masculine sem=human likelihood=0.02
  fedele: common-gender sem=human
  fedelissimo: masculine sem=human
  femmina: feminine sem=human
  femminista: common-gender sem=human
  ferito: masculine sem=human
  ferroviere: masculine sem=human
  fesso: masculine sem=human
  fidanzata: feminine sem=human
  fidanzato: masculine sem=human
  fideiussore: masculine sem=human
  figlia: feminine kin sem=human
  figliastro: masculine sem=human
  figlio: masculine kin sem=human
  figliola: feminine sem=human
  figliolo: masculine sem=human
  filologo: masculine sem=human
  filosofa: feminine sem=human
  filosofo: masculine sem=human
  finalista: common-gender sem=human
  finanziere: masculine sem=human
  fioraio: masculine sem=human
  fiorentina: feminine sem=human likelihood=0.1
  fiorentino: masculine sem=human likelihood=0.1
  firmatario: masculine sem=human
  fisico: masculine sem=human|body-part
  fisioterapista: common-gender sem=human
  folle: common-gender sem=human likelihood=0.05
  folletto: masculine sem=human
  fondatore: masculine sem=human
  fondatrice: feminine sem=human
  forestiero: masculine sem=human
  fornaio: masculine sem=human
  fornitore: masculine sem=human
  fotografa: feminine sem=human
  fotografo: masculine sem=human
  frate: masculine title sem=human
  fratellino: masculine sem=human
  fratello: masculine kin sem=human
  fruttivendolo: masculine sem=human
  fumatore: masculine sem=human
  funzionaria: feminine sem=human
  funzionario: masculine sem=human
  furbo: masculine sem=human likelihood=0.05
  galantuomo: masculine sem=human
  garante: common-gender sem=human
  gay: common-gender sem=human
  gelataio: masculine sem=human
  gemella: feminine sem=human likelihood=0.1
  gemello: masculine sem=human
  gendarme: masculine sem=human
  generale: masculine title sem=human
  genero: masculine kin sem=human
  genio: masculine sem=human
  genitore: masculine sem=human
  gentiluomo: masculine sem=human
  geografo: masculine sem=human
  geologo: masculine sem=human
  geometra: common-gender title sem=human
  gestore: masculine sem=human
  giardiniere: masculine sem=human
  gigante: masculine sem=human
  ginecologo: masculine sem=human
  ginnasta: common-gender sem=human
  giocatore: masculine sem=human
  giocatrice: feminine sem=human
  gioielliere: masculine sem=human
  giornalaio: masculine sem=human
  giornalista: common-gender sem=human
  giovane: common-gender sem=human
  giovanotto: masculine sem=human
  giudice: common-gender title sem=human
  giurato: masculine sem=human likelihood=0.05
  giurista: common-gender sem=human
  gladiatore: masculine sem=human
  gnomo: masculine sem=human
  golfista: common-gender sem=human
  governante: common-gender sem=human
  governatore: masculine title sem=human
  governatrice: feminine sem=human
  grande: masculine sem=human likelihood=0.02
  greco: masculine sem=human|information
  grillino: masculine sem=human
  grossista: common-gender sem=human
  guardasigilli: common-gender sem=human
  guardia: feminine sem=human
  guardiano: masculine sem=human
  guerriero: masculine sem=human
  guerrigliero: masculine sem=human
  guida: feminine sem=human|document|act
  guidatore: masculine sem=human
  hostess: feminine sem=human
  ideatore: masculine sem=human
  idiota: common-gender sem=human
  idolo: masculine sem=human
  idraulico: masculine sem=human
  ignorante: common-gender sem=human likelihood=0.05
  illustratore: masculine sem=human
  imam: masculine sem=human
  imbecille: common-gender sem=human
  imbianchino: masculine sem=human
  imitatore: masculine sem=human
  immigrante: common-gender sem=human
  immigrata: feminine sem=human likelihood=0.1
  immigrato: masculine sem=human
  imperatore: masculine title sem=human
  imperatrice: feminine title sem=human
  impiegata: feminine sem=human
  impiegato: masculine sem=human
  importatore: masculine sem=human
  imprenditore: masculine sem=human
  imprenditrice: feminine sem=human
  imputata: feminine sem=human likelihood=0.1
  imputato: masculine sem=human
  indagato: masculine sem=human
  indiano: masculine sem=human
  indigeno: masculine sem=human
  individuo: masculine sem=human
  industriale: masculine sem=human
  infermiera: feminine sem=human
  infermiere: masculine sem=human
  infermo: masculine sem=human
  informatico: masculine sem=human
  ingegnere: masculine title sem=human
  innamorata: feminine sem=human likelihood=0.1
  innamorato: masculine sem=human
  innocente: common-gender sem=human likelihood=0.05
  innovatore: masculine sem=human
  inquilina: feminine sem=human
  inquilino: masculine sem=human
  inquirente: common-gender sem=human
  insegnante: common-gender sem=human
  intellettuale: common-gender sem=human
  interessato: masculine sem=human likelihood=0.05
  interlocutore: masculine sem=human
  intermediario: masculine sem=human
  interprete: common-gender sem=human
  invalido: masculine sem=human
  invasore: masculine sem=human
  inventore: masculine sem=human
  inventrice: feminine sem=human
  investigatore: masculine sem=human
  investigatrice: feminine sem=human
  investitore: masculine sem=human
  inviata: feminine sem=human likelihood=0.1
  inviato: masculine sem=human
  invitata: feminine sem=human likelihood=0.1
  invitato: masculine sem=human
  ipocrita: common-gender sem=human
  iracheno: masculine sem=human
  iraniano: masculine sem=human
  irlandese: common-gender sem=human
  iscritto: masculine sem=human likelihood=0.05
  ispettore: masculine title sem=human
  ispettrice: feminine sem=human
  ispiratore: masculine sem=human
  israeliano: masculine sem=human
  istruttore: masculine sem=human
  istruttrice: feminine sem=human
  italiana: feminine sem=human likelihood=0.1
  italiano: masculine mass sem=human|information
  kamikaze: common-gender sem=human
  killer: common-gender sem=human
  ladra: feminine sem=human
  ladro: masculine sem=human
  ladrone: masculine sem=human
  lady: feminine title sem=human
  laico: masculine sem=human likelihood=0.05
  latitante: common-gender sem=human
  lattaio: masculine sem=human
  lattante: common-gender sem=human
  laureando: masculine sem=human
  laureata: feminine sem=human likelihood=0.1
  laureato: masculine sem=human
  lavoratore: masculine sem=human
  lavoratrice: feminine sem=human
  leader: common-gender sem=human
  legale: masculine sem=human likelihood=0.05
  legatario: masculine sem=human
  leghista: common-gender sem=human
  legislatore: masculine sem=human
  lesbica: feminine sem=human
  letterato: masculine sem=human
  lettore: masculine sem=human
  lettrice: feminine sem=human
  liberale: common-gender sem=human
  libraio: masculine sem=human
  linguista: common-gender sem=human
  liquidatore: masculine sem=human
  lobbista: common-gender sem=human
  locatore: masculine sem=human
  lombardo: masculine sem=human likelihood=0.1
  lord: masculine title sem=human
  macchinista: common-gender sem=human
  macellaio: masculine sem=human
  madame: feminine title sem=human
  madre: feminine title kin sem=human
  madrina: feminine sem=human
  maestà: feminine kin sem=human
  maestra: feminine title sem=human
  maestro: masculine title sem=human
  mafioso: masculine sem=human
  maga: feminine sem=human
  maggiordomo: masculine sem=human
  maggiore: masculine title sem=human likelihood=0.05
  maggiorenne: common-gender sem=human
  magistrato: masculine sem=human
  magnate: masculine sem=human
  mago: masculine sem=human
  malata: feminine sem=human likelihood=0.1
  malato: masculine sem=human
  malvivente: common-gender sem=human
  mamma: feminine kin sem=human
  manager: common-gender sem=human
  mandante: common-gender sem=human
  mandatario: masculine sem=human
  manifestante: common-gender sem=human
  manovale: masculine sem=human
  marchesa: feminine title sem=human
  marchese: masculine title sem=human
  maresciallo: masculine title sem=human
  marinaio: masculine sem=human
  marito: masculine kin sem=human
  marocchino: masculine sem=human
  martire: common-gender sem=human
  marziano: masculine sem=human
  mascalzone: masculine sem=human
  maschio: masculine sem=human
  massaia: feminine sem=human
  massone: masculine sem=human
  matematico: masculine sem=human
  matricola: feminine sem=human
  matrigna: feminine sem=human
  matta: feminine sem=human likelihood=0.1
  matto: masculine sem=human
  meccanico: masculine sem=human
  mediatore: masculine sem=human
  medico: masculine sem=human
  membro: masculine sem=human
  mendicante: common-gender sem=human
  mercante: common-gender sem=human
  mercenario: masculine sem=human
  meridionale: common-gender sem=human likelihood=0.05
  messaggero: masculine sem=human
  messia: masculine sem=human
  messicano: masculine sem=human
  meteorologo: masculine sem=human
  mignotta: feminine sem=human
  migrante: common-gender sem=human
  milanese: common-gender sem=human likelihood=0.1
  miliardario: masculine sem=human
  milionario: masculine sem=human
  militante: common-gender sem=human
  militare: masculine sem=human likelihood=0.1
  miliziano: masculine sem=human
  minatore: masculine sem=human
  ministra: feminine title sem=human
  ministro: masculine title sem=human
  minore: common-gender sem=human
  minorenne: common-gender sem=human
  miss: feminine title sem=human
  missionario: masculine sem=human
  mister: masculine title sem=human
  mittente: common-gender sem=human
  modella: feminine sem=human
  moderato: masculine sem=human likelihood=0.05
  moderatore: masculine sem=human
  moderatrice: feminine sem=human
  moglie: feminine kin sem=human
  monaca: feminine sem=human
  monaco: masculine sem=human
  monarca: masculine sem=human
  monello: masculine sem=human
  monsignore: masculine title sem=human
  moralista: common-gender sem=human
  morta: feminine sem=human likelihood=0.1
  mortale: common-gender sem=human likelihood=0.05
  morto: masculine sem=human
  mostro: masculine sem=human
  motociclista: common-gender sem=human
  mugnaio: masculine sem=human
  muratore: masculine sem=human
  musa: feminine sem=human
  musicista: common-gender sem=human
  musulmano: masculine sem=human
  nano: masculine sem=human
  napoletana: feminine sem=human likelihood=0.1
  napoletano: masculine sem=human likelihood=0.1
  narratore: masculine sem=human
  narratrice: feminine sem=human
  nativo: masculine sem=human likelihood=0.05
  naturalista: common-gender sem=human
  naufrago: masculine sem=human
  navigante: common-gender sem=human
  navigatore: masculine sem=human
  nazionalista: common-gender sem=human
  nazista: common-gender sem=human
  negoziante: common-gender sem=human
  negoziatore: masculine sem=human
  nemica: feminine sem=human likelihood=0.1
  nemico: masculine sem=human
  neoassunto: masculine sem=human
  neonata: feminine sem=human
  neonato: masculine sem=human
  nero: masculine sem=human|attribute likelihood=0.05
  ninfa: feminine sem=human
  nipote: common-gender kin sem=human
  nobile: common-gender sem=human
  nomade: common-gender sem=human
  nonna: feminine title kin sem=human
  nonno: masculine title kin sem=human
  notaio: masculine title sem=human
  nuora: feminine kin sem=human
  nuotatore: masculine sem=human
  nuotatrice: feminine sem=human
  occidentale: common-gender sem=human likelihood=0.05
  oculista: common-gender sem=human
  olandese: common-gender sem=human
  ometto: masculine sem=human
  omicida: common-gender sem=human
  omosessuale: common-gender sem=human
  onorevole: common-gender title sem=human
  operaia: feminine sem=human
  operaio: masculine sem=human
  operatore: masculine sem=human
  operatrice: feminine sem=human
  opinionista: common-gender sem=human
  oppositore: masculine sem=human
  orafo: masculine sem=human
  oratore: masculine sem=human
  orco: masculine sem=human
  orfana: feminine sem=human likelihood=0.1
  orfano: masculine sem=human
  organizzatore: masculine sem=human
  organizzatrice: feminine sem=human
  orologiaio: masculine sem=human
  ospite: common-gender sem=human
  osservatore: masculine sem=human
  osservatrice: feminine sem=human
  ostaggio: masculine sem=human
  oste: masculine sem=human
  ostetrica: feminine sem=human
  ottimista: common-gender sem=human
  pacifista: common-gender sem=human
  padre: masculine title kin sem=human
  padrino: masculine sem=human
  padrona: feminine sem=human
  padrone: masculine sem=human
  paesano: masculine sem=human
  pagano: masculine sem=human
  pagliaccio: masculine sem=human
  palestinese: common-gender sem=human
  panettiere: masculine sem=human
  papa: masculine title sem=human
  papà: masculine kin sem=human
  parente: common-gender sem=human
  pargolo: masculine sem=human
  parlamentare: common-gender sem=human
  parlante: common-gender sem=human likelihood=0.05
  parroco: masculine sem=human
  parrucchiera: feminine sem=human
  parrucchiere: masculine sem=human
  partecipante: common-gender sem=human
  partigiano: masculine sem=human
  partner: common-gender sem=human
  passante: common-gender sem=human
  passeggera: feminine sem=human likelihood=0.1
  passeggero: masculine sem=human
  pasticcere: masculine sem=human
  pasticciere: masculine sem=human
  pastore: masculine sem=human
  patrigno: masculine sem=human
  patriota: common-gender sem=human
  patron: masculine sem=human
  patrono: masculine sem=human
  paziente: common-gender sem=human
  pazza: feminine sem=human likelihood=0.1
  pazzo: masculine sem=human
  peccatore: masculine sem=human
  pedagogo: masculine sem=human
  pediatra: common-gender sem=human
  pedone: masculine sem=human
  pellegrino: masculine sem=human
  pendolare: common-gender sem=human
  pensatore: masculine sem=human
  pensionata: feminine sem=human
  pensionato: masculine sem=human
  pentito: masculine sem=human likelihood=0.05
  perdente: common-gender sem=human likelihood=0.05
  perito: masculine sem=human
  persona: feminine sem=human
  personaggio: masculine sem=human
  pescatore: masculine sem=human
  pescivendolo: masculine sem=human
  pessimista: common-gender sem=human
  pianista: common-gender sem=human
  piccolo: masculine sem=human likelihood=0.02
  pilota: common-gender sem=human
  pioniere: masculine sem=human
  pirata: masculine sem=human
  pittore: masculine sem=human
  pittrice: feminine sem=human
  pizzaiolo: masculine sem=human
  playboy: masculine sem=human
  pm: common-gender sem=human
  poeta: masculine sem=human
  poetessa: feminine sem=human
  polacco: masculine sem=human
  politico: masculine sem=human likelihood=0.3
  poliziotta: feminine sem=human
  poliziotto: masculine sem=human
  pompiere: masculine sem=human
  pontefice: masculine sem=human
  populista: common-gender sem=human
  portatore: masculine sem=human
  portatrice: feminine sem=human
  portavoce: common-gender sem=human
  portiere: masculine sem=human
  portinaia: feminine sem=human
  portinaio: masculine sem=human
  portoghese: common-gender sem=human
  possessore: masculine sem=human
  postina: feminine sem=human
  postino: masculine sem=human
  poveraccio: masculine sem=human
  poveretta: feminine sem=human
  poveretto: masculine sem=human
  povero: masculine sem=human likelihood=0.1
  precario: masculine sem=human
  precettore: masculine sem=human
  precursore: masculine sem=human
  predecessore: masculine sem=human
  prefetto: masculine title sem=human
  pregiudicato: masculine sem=human
  premier: common-gender title sem=human
  presentatore: masculine sem=human
  presentatrice: feminine sem=human
  preside: common-gender sem=human
  presidente: common-gender title sem=human
  presidentessa: feminine title sem=human
  prestanome: common-gender sem=human
  prestatore: masculine sem=human
  prestigiatore: masculine sem=human
  prete: masculine sem=human
  pretore: masculine sem=human
  prigioniera: feminine sem=human likelihood=0.1
  prigioniero: masculine sem=human
  primario: masculine sem=human
  primogenito: masculine sem=human
  principe: masculine title sem=human
  principessa: feminine title sem=human
  principiante: common-gender sem=human
  privato: masculine sem=human likelihood=0.05
  proconsole: masculine sem=human
  procuratore: masculine title sem=human
  produttore: masculine sem=human
  produttrice: feminine sem=human
  professionista: common-gender sem=human
  professore: masculine title sem=human
  professoressa: feminine title sem=human
  profeta: masculine sem=human
  profugo: masculine sem=human
  progenitore: masculine sem=human
  progettista: common-gender sem=human
  programmatore: masculine sem=human
  programmatrice: feminine sem=human
  progressista: common-gender sem=human
  proletario: masculine sem=human
  promotore: masculine sem=human
  promotrice: feminine sem=human
  proponente: common-gender sem=human
  proprietaria: feminine sem=human
  proprietario: masculine sem=human
  prossimo: masculine sem=human likelihood=0.05
  prostituta: feminine sem=human
  protagonista: common-gender sem=human
  protestante: common-gender sem=human
  protettore: masculine sem=human
  provveditore: masculine sem=human
  psichiatra: common-gender sem=human
  psicologa: feminine sem=human
  psicologo: masculine sem=human
  pugile: common-gender sem=human
  pupo: masculine sem=human
  puttana: feminine sem=human
  quarantenne: common-gender sem=human
  querelante: common-gender sem=human
  questore: masculine title sem=human
  quindicenne: common-gender sem=human
  rabbino: masculine sem=human
  radicale: common-gender sem=human
  ragazza: feminine sem=human
  ragazzina: feminine sem=human
  ragazzino: masculine sem=human
  ragazzo: masculine sem=human
  ragioniere: masculine title sem=human
  rapinatore: masculine sem=human
  rapitore: masculine sem=human
  rappresentante: common-gender sem=human
  razzista: common-gender sem=human
  re: masculine title sem=human
  recluso: masculine sem=human
  recluta: feminine sem=human
  redattore: masculine sem=human
  redattrice: feminine sem=human
  reduce: common-gender sem=human
  regina: feminine title sem=human
  regista: common-gender sem=human
  relatore: two-genders title sem=human
  reo: masculine sem=human likelihood=0.05
  reporter: common-gender sem=human
  repubblicano: masculine sem=human
  residente: common-gender sem=human
  responsabile: common-gender sem=human
  rettore: masculine sem=human
  rettrice: feminine sem=human
  revisore: masculine sem=human
  ribelle: common-gender sem=human
  ricco: masculine sem=human likelihood=0.1
  ricercatore: masculine sem=human
  ricercatrice: feminine sem=human
  richiedente: common-gender sem=human
  ricorrente: common-gender sem=human likelihood=0.05
  rifugiato: masculine sem=human
  risparmiatore: masculine sem=human
  ristoratore: masculine sem=human
  rivale: common-gender sem=human
  rivoluzionario: masculine sem=human
  rom: common-gender sem=human
  romana: feminine sem=human likelihood=0.1
  romano: masculine sem=human likelihood=0.1
  romanziere: masculine sem=human
  rumeno: masculine sem=human
  russa: feminine sem=human likelihood=0.1
  russo: masculine sem=human|information
  sabotatore: masculine sem=human
  sacerdote: masculine sem=human
  sacerdotessa: feminine sem=human
  saggista: common-gender sem=human
  salumiere: masculine sem=human
  salvatore: masculine sem=human
  samaritano: masculine sem=human
  santa: feminine title sem=human
  santo: masculine title sem=human
  sapiente: common-gender sem=human likelihood=0.05
  sardo: masculine sem=human likelihood=0.1
  sarta: feminine sem=human
  sarto: masculine sem=human
  scalatore: masculine sem=human
  scapolo: masculine sem=human
  scema: feminine sem=human likelihood=0.1
  scemo: masculine sem=human
  sceneggiatore: masculine sem=human
  sceriffo: masculine sem=human
  schiava: feminine sem=human
  schiavo: masculine sem=human
  sciatore: masculine sem=human
  sciatrice: feminine sem=human
  scienziata: feminine sem=human
  scienziato: masculine sem=human
  sciocca: feminine sem=human likelihood=0.1
  sciocco: masculine sem=human
  scippatore: masculine sem=human
  scolara: feminine sem=human
  scolaro: masculine sem=human
  sconosciuta: feminine sem=human likelihood=0.1
  sconosciuto: masculine sem=human likelihood=0.05
  scozzese: common-gender sem=human
  scrittore: masculine sem=human
  scrittrice: feminine sem=human
  scultore: masculine sem=human
  scultrice: feminine sem=human
  sedicenne: common-gender sem=human
  seduttore: masculine sem=human
  segretaria: feminine title sem=human
  segretario: masculine title sem=human
  seguace: common-gender sem=human
  selvaggio: masculine sem=human likelihood=0.05
  senatore: two-genders title sem=human
  sentinella: feminine sem=human
  senzatetto: common-gender sem=human
  sequestratore: masculine sem=human
  serbo: masculine sem=human
  sergente: masculine title sem=human
  serva: feminine sem=human likelihood=0.1
  servitore: masculine sem=human
  servo: masculine sem=human
  sfigato: masculine sem=human
  sicario: masculine sem=human
  siciliana: feminine sem=human likelihood=0.1
  siciliano: masculine sem=human likelihood=0.1
  signora: feminine title sem=human
  signore: masculine title sem=human
  signorina: feminine title sem=human
  simile: masculine sem=human likelihood=0.05
  simpatizzante: common-gender sem=human
  sindaca: feminine title sem=human
  sindacalista: common-gender sem=human
  sindaco: masculine title sem=human
  single: common-gender sem=human
  singolo: masculine sem=human likelihood=0.05
  sir: masculine title sem=human
  sirena: feminine sem=human
  siriano: masculine sem=human
  soccorritore: masculine sem=human
  socia: feminine sem=human
  socialista: common-gender sem=human
  socio: masculine sem=human
  sociologo: masculine sem=human
  soggetto: masculine sem=human
  soldato: masculine sem=human
  soprano: common-gender sem=human likelihood=0.05
  sopravvissuto: masculine sem=human likelihood=0.05
  sordo: masculine sem=human likelihood=0.05
  sorella: feminine kin sem=human
  sorellina: feminine sem=human
  sospettato: masculine sem=human likelihood=0.05
  sostenitore: masculine sem=human
  sostenitrice: feminine sem=human
  sostituto: masculine sem=human
  sottoscritta: feminine sem=human likelihood=0.02
  sottoscritto: masculine sem=human likelihood=0.02
  sottosegretario: masculine title sem=human
  sovrana: feminine sem=human
  sovrano: masculine sem=human
  sovrintendente: common-gender sem=human
  spacciatore: masculine sem=human
  spagnola: feminine sem=human likelihood=0.1
  spagnolo: masculine sem=human|information
  spazzino: masculine sem=human
  specialista: common-gender sem=human
  spendaccione: masculine sem=human
  spettatore: masculine sem=human
  spettatrice: feminine sem=human
  spia: feminine sem=human
  sponsor: masculine sem=human
  sportivo: masculine sem=human likelihood=0.05
  sposa: feminine sem=human
  sposo: masculine sem=human
  star: feminine sem=human
  statista: common-gender sem=human
  stilista: common-gender sem=human
  storico: masculine sem=human
  straniera: feminine sem=human likelihood=0.1
  straniero: masculine sem=human
  strega: feminine sem=human
  stregone: masculine sem=human
  stronza: feminine sem=human
  stronzo: masculine sem=human
  strumentista: common-gender sem=human
  studente: common-gender sem=human
  studentessa: feminine sem=human
  studiosa: feminine sem=human
  studioso: masculine sem=human
  stupida: feminine sem=human likelihood=0.1
  stupido: masculine sem=human
  subordinato: masculine sem=human likelihood=0.05
  successore: masculine sem=human
  suddito: masculine sem=human
  sultano: masculine sem=human
  suocera: feminine kin sem=human
  suocero: masculine kin sem=human
  suora: feminine title sem=human
  supereroe: masculine sem=human
  superiore: masculine sem=human likelihood=0.05
  superstite: common-gender sem=human
  supplente: common-gender sem=human
  surfista: common-gender sem=human
  svedese: common-gender sem=human
  svizzero: masculine sem=human
  tabaccaio: masculine sem=human
  tassista: common-gender sem=human
  tata: feminine sem=human
  taxista: common-gender sem=human
  tecnico: masculine sem=human
  tedesca: feminine sem=human likelihood=0.1
  tedesco: masculine mass sem=human|information
  telecronista: common-gender sem=human
  telespettatore: masculine sem=human
  tenente: masculine title sem=human
  tennista: common-gender sem=human
  tenore: masculine sem=human
  teologo: masculine sem=human
  teorico: masculine sem=human likelihood=0.02
  terapeuta: common-gender sem=human
  terremotato: masculine sem=human
  terrorista: common-gender sem=human
  terzino: masculine sem=human
  tesoriere: masculine sem=human
  testatore: masculine sem=human
  teste: common-gender sem=human likelihood=0.02
  testimone: common-gender sem=human
  testimonial: common-gender sem=human
  tifosa: feminine sem=human
  tifoso: masculine sem=human
  tipo: masculine sem=human|attribute|quantity
  tiranno: masculine sem=human
  tiratore: masculine sem=human
  tirocinante: common-gender sem=human
  titolare: common-gender sem=human
  tizio: masculine sem=human
  torero: masculine sem=human
  torinese: common-gender sem=human likelihood=0.1
  toscano: masculine sem=human likelihood=0.1
  tossicodipendente: common-gender sem=human
  traditore: masculine sem=human
  traditrice: feminine sem=human
  tradizionalista: common-gender sem=human
  traduttore: masculine sem=human
  traduttrice: feminine sem=human
  trafficante: common-gender sem=human
  trentenne: common-gender sem=human
  truffatore: masculine sem=human
  turco: masculine sem=human
  turista: common-gender sem=human
  tutore: masculine sem=human
  tutrice: feminine sem=human
  ubriaco: masculine sem=human likelihood=0.05
  ucraino: masculine sem=human
  ufficiale: masculine sem=human
  ultima: feminine sem=human likelihood=0.02
  ultimo: masculine sem=human likelihood=0.3
  ultras: common-gender sem=human
  ultrà: common-gender sem=human
  umanista: common-gender sem=human
  umano: masculine sem=human likelihood=0.05
  uomo: masculine sem=human
  usciere: masculine sem=human
  usufruttuario: masculine sem=human
  utente: common-gender sem=human
  utilizzatore: masculine sem=human
  vagabondo: masculine sem=human
  vampiro: masculine sem=human
  vassallo: masculine sem=human
  vecchia: feminine sem=human likelihood=0.1
  vecchio: masculine sem=human likelihood=0.1
  vedova: feminine sem=human
  vedovo: masculine sem=human
  vegetariano: masculine sem=human
  velina: feminine sem=human
  venditore: masculine sem=human
  venditrice: feminine sem=human
  veneziana: feminine sem=human likelihood=0.1
  veneziano: masculine sem=human likelihood=0.1
  ventenne: common-gender sem=human
  vergine: feminine sem=human
  vescovo: masculine title sem=human
  veterano: masculine sem=human
  veterinario: masculine sem=human
  viaggiatore: masculine sem=human
  viaggiatrice: feminine sem=human
  vice: common-gender sem=human
  vicedirettore: masculine sem=human
  viceministro: masculine title sem=human
  vicepremier: common-gender sem=human
  vicepresidente: common-gender title sem=human
  vicesindaco: masculine sem=human
  vichingo: masculine sem=human
  vicina: feminine sem=human likelihood=0.1
  vicino: masculine sem=human likelihood=0.5
  vigile: common-gender sem=human
  vigliacco: masculine sem=human
  vincitore: masculine sem=human
  vincitrice: feminine sem=human
  violinista: common-gender sem=human
  visitatore: masculine sem=human
  visitatrice: feminine sem=human
  vittima: feminine sem=human
  vivo: masculine sem=human|state likelihood=0.02
  volontaria: feminine sem=human likelihood=0.1
  volontario: masculine sem=human
  votante: common-gender sem=human likelihood=0.05
  zar: masculine sem=human
  zia: feminine title kin sem=human
  zingara: feminine sem=human
  zingaro: masculine sem=human
  zio: masculine title kin sem=human
  zitella: feminine sem=human
  zoppo: masculine sem=human likelihood=0.05
