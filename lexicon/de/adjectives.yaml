# German adjectives. Their uninflected forms serve as adverbs too. Model-written.
words:
  abhängig: adjective von-obj
  absolut: adjective
  abstrakt: adjective
  acht: adjective attributive-only ordinal
  afrikanisch: adjective
  ägyptisch: adjective
  ähnlich: adjective dative
  aktiv: adjective
  aktuell: adjective
  allein: adjective predicative-only
  allgemein: adjective
  alt: adjective
  amerikanisch: adjective
  ander: adjective attributive-only
  angeblich: adjective
  angemessen: adjective
  angenehm: adjective clausal-subject dative
  ansässig: adjective
  antik: adjective
  arabisch: adjective
  arbeitslos: adjective
  arm: adjective an-dat-obj
  asiatisch: adjective
  aufmerksam: adjective
  äußer: adjective attributive-only
  ausführlich: adjective
  ausgezeichnet: adjective
  australisch: adjective
  automatisch: adjective
  begeistert: adjective von-obj
  bekannt: adjective clausal-subject dative
  beliebt: adjective
  bemerkenswert: adjective clausal-subject
  bequem: adjective
  bereit: adjective zu-obj adjective-zu-inf
  beruflich: adjective
  berühmt: adjective
  besonder: adjective attributive-only
  bestimmt: adjective
  beteiligt: adjective an-dat-obj
  beträchtlich: adjective
  bewusst: adjective genitive adjective-dass
  billig: adjective
  biologisch: adjective
  bisherig: adjective
  bitter: adjective
  blau: adjective
  blind: adjective
  blond: adjective
  böse: adjective
  braun: adjective
  brav: adjective
  breit: adjective
  britisch: adjective
  bunt: adjective
  charakteristisch: adjective für-obj
  chemisch: adjective
  chinesisch: adjective
  christlich: adjective
  damalig: adjective
  dankbar: adjective dative für-obj
  demokratisch: adjective
  deutlich: adjective
  deutsch: adjective
  dicht: adjective
  dick: adjective
  digital: adjective
  direkt: adjective
  drastisch: adjective
  dringend: adjective
  dritt: adjective attributive-only ordinal
  dumm: adjective
  dunkel: adjective
  dünn: adjective
  durchschnittlich: adjective
  durstig: adjective
  echt: adjective
  egal: adjective predicative-only clausal-subject dative
  ehemalig: adjective
  ehrlich: adjective
  eigen: adjective
  eigenständig: adjective
  eigentlich: adjective
  eindeutig: adjective
  einfach: adjective clausal-subject
  einsam: adjective
  einverstanden: adjective mit-obj
  einzeln: adjective
  einzig: adjective
  elektrisch: adjective
  elektronisch: adjective
  elft: adjective attributive-only ordinal
  endgültig: adjective
  eng: adjective
  englisch: adjective
  enorm: adjective
  entfernt: adjective von-obj
  entscheidend: adjective clausal-subject
  enttäuscht: adjective über-obj adjective-dass adjective-zu-inf
  erfolgreich: adjective
  erforderlich: adjective clausal-subject
  erheblich: adjective
  erneut: adjective
  entsprechend: adjective dative
  ernst: adjective
  erst: adjective attributive-only ordinal
  erstaunlich: adjective clausal-subject
  europäisch: adjective
  eventuell: adjective
  exakt: adjective
  extrem: adjective
  fähig: adjective zu-obj adjective-zu-inf
  falsch: adjective clausal-subject
  faul: adjective
  feige: adjective
  fein: adjective
  fern: adjective
  fertig: adjective mit-obj
  fest: adjective
  fett: adjective
  finanziell: adjective
  fix: adjective
  flach: adjective
  fleißig: adjective
  flexibel: adjective
  folgend: adjective
  französisch: adjective
  frech: adjective
  frei: adjective von-obj
  freiwillig: adjective
  fremd: adjective
  freundlich: adjective zu-obj
  freundschaftlich: adjective
  friedlich: adjective
  frisch: adjective
  froh: adjective über-obj adjective-dass adjective-zu-inf
  fröhlich: adjective
  früh: adjective
  fünft: adjective attributive-only ordinal
  furchtbar: adjective
  ganz: adjective
  geduldig: adjective
  geeignet: adjective für-obj
  gefährlich: adjective clausal-subject
  geheim: adjective
  geistig: adjective
  gelb: adjective
  gemeinsam: adjective
  gemütlich: adjective
  genau: adjective
  gerade: adjective
  gerecht: adjective
  gering: adjective
  gesamt: adjective
  gespannt: adjective auf-obj adjective-dass
  gesund: adjective
  gewaltig: adjective
  gewiss: adjective
  glatt: adjective
  gleich: adjective dative
  global: adjective
  glücklich: adjective über-obj adjective-dass adjective-zu-inf
  golden: adjective
  grau: adjective
  griechisch: adjective
  grob: adjective
  groß: adjective
  grün: adjective
  grundsätzlich: adjective
  gültig: adjective
  günstig: adjective
  gut: adjective clausal-subject
  halb: adjective
  hart: adjective
  hässlich: adjective
  häufig: adjective
  heftig: adjective
  heilig: adjective
  heiß: adjective
  hell: adjective
  herrlich: adjective
  hervorragend: adjective
  heutig: adjective
  hinter: adjective attributive-only
  historisch: adjective
  hoch: adjective
  höflich: adjective
  hübsch: adjective
  hungrig: adjective
  ideal: adjective
  identisch: adjective mit-obj
  illegal: adjective
  indirekt: adjective
  indisch: adjective
  industriell: adjective
  inner: adjective attributive-only
  intelligent: adjective
  intensiv: adjective
  interessant: adjective clausal-subject
  interessiert: adjective an-dat-obj
  international: adjective
  islamisch: adjective
  italienisch: adjective
  jährlich: adjective
  japanisch: adjective
  jeweilig: adjective
  jüdisch: adjective
  jung: adjective
  kalt: adjective
  kanadisch: adjective
  kaputt: adjective predicative-only
  katholisch: adjective
  klar: adjective clausal-subject dative
  klassisch: adjective
  klein: adjective
  klug: adjective
  knapp: adjective
  komisch: adjective
  komplett: adjective
  komplex: adjective
  kompliziert: adjective
  königlich: adjective
  konkret: adjective
  konservativ: adjective
  körperlich: adjective
  kostenlos: adjective
  kräftig: adjective
  krank: adjective
  kritisch: adjective
  kühl: adjective
  kulturell: adjective
  künftig: adjective
  künstlich: adjective
  kurz: adjective
  ländlich: adjective
  lang: adjective
  langsam: adjective
  langweilig: adjective clausal-subject
  lateinisch: adjective
  laut: adjective
  lebendig: adjective
  leer: adjective
  legal: adjective
  leicht: adjective clausal-subject
  leidenschaftlich: adjective
  leise: adjective
  letzt: adjective attributive-only ordinal
  liberal: adjective
  lieb: adjective
  lila: adjective
  link: adjective attributive-only
  literarisch: adjective
  locker: adjective
  lokal: adjective
  lustig: adjective
  mächtig: adjective
  männlich: adjective
  massiv: adjective
  medizinisch: adjective
  menschlich: adjective
  merkwürdig: adjective
  militärisch: adjective
  mittler: adjective attributive-only
  modern: adjective
  möglich: adjective clausal-subject
  monatlich: adjective
  müde: adjective
  musikalisch: adjective
  mutig: adjective
  nächst: adjective attributive-only ordinal
  nackt: adjective
  nah: adjective dative
  nass: adjective
  national: adjective
  natürlich: adjective
  negativ: adjective
  nervös: adjective
  nett: adjective
  neu: adjective
  neugierig: adjective auf-obj adjective-dass
  neunt: adjective attributive-only ordinal
  niederländisch: adjective
  niedrig: adjective
  nördlich: adjective
  normal: adjective clausal-subject
  nötig: adjective clausal-subject
  notwendig: adjective clausal-subject
  nützlich: adjective clausal-subject dative
  ober: adjective attributive-only
  offen: adjective
  offensichtlich: adjective clausal-subject
  öffentlich: adjective
  offiziell: adjective
  ökonomisch: adjective
  olympisch: adjective
  örtlich: adjective
  österreichisch: adjective
  östlich: adjective
  passiv: adjective
  peinlich: adjective clausal-subject dative
  perfekt: adjective
  persönlich: adjective
  plötzlich: adjective
  politisch: adjective
  polnisch: adjective
  populär: adjective
  positiv: adjective
  praktisch: adjective
  prima: adjective
  privat: adjective
  recht: adjective attributive-only
  rechtlich: adjective
  regelmäßig: adjective
  regional: adjective
  reich: adjective an-dat-obj
  reif: adjective
  rein: adjective
  relativ: adjective
  religiös: adjective
  republikanisch: adjective
  richtig: adjective clausal-subject
  riesig: adjective
  roh: adjective
  römisch: adjective
  rosa: adjective
  rot: adjective
  ruhig: adjective
  rund: adjective
  russisch: adjective
  sanft: adjective
  satt: adjective
  sauber: adjective
  sauer: adjective
  schade: adjective predicative-only clausal-subject dative
  scharf: adjective
  schief: adjective
  schlank: adjective
  schlecht: adjective clausal-subject
  schlimm: adjective clausal-subject
  schmal: adjective
  schmutzig: adjective
  schnell: adjective
  schön: adjective clausal-subject
  schrecklich: adjective
  schuldig: adjective genitive adjective-dass
  schwach: adjective
  schwanger: adjective
  schwarz: adjective
  schwedisch: adjective
  schwer: adjective clausal-subject
  schwierig: adjective clausal-subject
  sechst: adjective attributive-only ordinal
  selbstverständlich: adjective clausal-subject
  selten: adjective
  seltsam: adjective
  sicher: adjective vor-obj adjective-dass clausal-subject
  siebt: adjective attributive-only ordinal
  sinnvoll: adjective clausal-subject
  sogenannt: adjective
  sozial: adjective
  spanisch: adjective
  spannend: adjective clausal-subject
  spät: adjective
  speziell: adjective
  staatlich: adjective
  stabil: adjective
  städtisch: adjective
  ständig: adjective
  stark: adjective
  steil: adjective
  still: adjective
  stolz: adjective auf-obj adjective-dass
  streng: adjective
  südlich: adjective
  super: adjective
  süß: adjective
  täglich: adjective
  tapfer: adjective
  tatsächlich: adjective
  taub: adjective
  technisch: adjective
  teuer: adjective
  theoretisch: adjective
  tief: adjective
  toll: adjective
  tot: adjective
  total: adjective
  traditionell: adjective
  traurig: adjective über-obj adjective-dass adjective-zu-inf
  treu: adjective dative
  trocken: adjective
  türkisch: adjective
  typisch: adjective für-obj
  überrascht: adjective über-obj adjective-dass adjective-zu-inf
  überzeugt: adjective von-obj adjective-dass
  üblich: adjective clausal-subject
  übrig: adjective
  unabhängig: adjective von-obj
  unangemessen: adjective
  unbekannt: adjective clausal-subject dative
  ungewöhnlich: adjective clausal-subject
  unglaublich: adjective clausal-subject
  ungültig: adjective
  unklar: adjective clausal-subject
  unmittelbar: adjective
  unmöglich: adjective clausal-subject
  unter: adjective attributive-only
  unterschiedlich: adjective
  unwahrscheinlich: adjective clausal-subject
  ursprünglich: adjective
  vage: adjective
  verantwortlich: adjective für-obj
  verbreitet: adjective
  vereinigt: adjective
  vergangen: adjective
  vergleichbar: adjective mit-obj
  verheiratet: adjective mit-obj
  vernünftig: adjective
  verrückt: adjective
  verschieden: adjective
  verwandt: adjective mit-obj
  viert: adjective attributive-only ordinal
  voll: adjective von-obj
  völlig: adjective
  vollständig: adjective
  vorder: adjective attributive-only
  vorig: adjective attributive-only
  vorläufig: adjective
  vorsichtig: adjective
  wach: adjective
  wahr: adjective clausal-subject
  wahrscheinlich: adjective clausal-subject
  warm: adjective
  weiblich: adjective
  weich: adjective
  weiß: adjective
  weise: adjective
  weit: adjective
  weiter: adjective
  weltweit: adjective
  wertvoll: adjective
  wesentlich: adjective
  westlich: adjective
  wichtig: adjective clausal-subject
  wild: adjective
  winzig: adjective
  wirklich: adjective
  wirtschaftlich: adjective
  wissenschaftlich: adjective
  wöchentlich: adjective
  wunderbar: adjective
  würdig: adjective genitive adjective-dass
  wütend: adjective auf-obj adjective-dass
  zahlreich: adjective
  zahm: adjective
  zehnt: adjective attributive-only ordinal
  zentral: adjective
  zufrieden: adjective mit-obj
  zukünftig: adjective
  zusätzlich: adjective
  zuständig: adjective für-obj
  zweit: adjective attributive-only ordinal
  zwölft: adjective attributive-only ordinal
