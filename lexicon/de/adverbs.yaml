# German adverbs that are not also adjectives. Model-written.
words:
  abends: adverb time-adverb
  allein: adverb focusing postposed
  allerdings: adverb postposed
  allzu: adverb degree
  also: adverb postposed
  andererseits: adverb
  anders: adverb
  anfangs: adverb time-adverb
  anscheinend: adverb
  anschließend: adverb time-adverb
  auch: adverb focusing
  außen: adverb place-adverb
  außerdem: adverb
  äußerst: adverb degree
  ausgerechnet: adverb focusing
  bald: adverb time-adverb
  beinahe: adverb degree numeral-modifier
  beispielsweise: adverb focusing postposed
  bereits: adverb focusing
  besonders: adverb focusing
  bisher: adverb time-adverb
  bislang: adverb time-adverb
  bloß: adverb focusing
  circa: adverb degree numeral-modifier
  da: adverb place-adverb
  dabei: adverb pronominal-adverb mark=bei
  dadurch: adverb pronominal-adverb mark=durch
  dafür: adverb pronominal-adverb mark=für
  dagegen: adverb pronominal-adverb mark=gegen
  daheim: adverb place-adverb
  daher: adverb
  dahin: adverb place-adverb
  dahinter: adverb pronominal-adverb mark=hinter
  damals: adverb time-adverb
  damit: adverb pronominal-adverb mark=mit
  danach: adverb pronominal-adverb mark=nach
  daneben: adverb pronominal-adverb mark=neben
  dann: adverb time-adverb resumptive
  daran: adverb pronominal-adverb mark=an
  darauf: adverb pronominal-adverb mark=auf
  daraus: adverb pronominal-adverb mark=aus
  darin: adverb pronominal-adverb mark=in
  darüber: adverb pronominal-adverb mark=über
  darum: adverb pronominal-adverb mark=um
  darunter: adverb pronominal-adverb mark=unter
  davon: adverb pronominal-adverb mark=von
  davor: adverb pronominal-adverb mark=vor
  dazu: adverb pronominal-adverb mark=zu
  dazwischen: adverb pronominal-adverb mark=zwischen
  demnächst: adverb time-adverb
  dennoch: adverb
  derzeit: adverb time-adverb
  deshalb: adverb
  deswegen: adverb
  doch: adverb
  dort: adverb place-adverb
  dorthin: adverb place-adverb
  draußen: adverb place-adverb
  dreimal: adverb time-adverb
  drinnen: adverb place-adverb
  drüben: adverb place-adverb
  durchaus: adverb degree
  eben: adverb focusing
  ebenfalls: adverb focusing
  ebenso: adverb correlative
  eher: adverb degree
  einerseits: adverb
  einmal: adverb time-adverb
  einst: adverb time-adverb
  endlich: adverb time-adverb
  erst: adverb focusing
  erstens: adverb
  erstmals: adverb time-adverb
  etwa: adverb degree numeral-modifier postposed
  fast: adverb degree numeral-modifier
  ferner: adverb
  folglich: adverb
  fort: adverb place-adverb
  ganz: adverb degree
  gar: adverb degree
  genauso: adverb degree
  genug: adverb postposed
  geradeaus: adverb place-adverb
  gerade: adverb focusing
  gern: adverb
  gerne: adverb
  gestern: adverb time-adverb
  gleich: adverb time-adverb
  glücklicherweise: adverb
  hauptsächlich: adverb focusing
  her: adverb place-adverb
  heran: adverb place-adverb
  herein: adverb place-adverb
  hervor: adverb place-adverb
  heim: adverb place-adverb
  heraus: adverb place-adverb
  herum: adverb place-adverb
  heute: adverb time-adverb
  heutzutage: adverb time-adverb
  hier: adverb place-adverb
  hierher: adverb place-adverb
  hin: adverb place-adverb
  hinaus: adverb place-adverb
  hinein: adverb place-adverb
  hingegen: adverb postposed
  hinten: adverb place-adverb
  höchst: adverb degree
  höchstens: adverb degree numeral-modifier
  hoffentlich: adverb
  immer: adverb time-adverb
  innen: adverb place-adverb
  insbesondere: adverb focusing
  insgesamt: adverb degree numeral-modifier
  inzwischen: adverb time-adverb
  insofern: adverb
  irgendwann: adverb time-adverb
  irgendwie: adverb
  irgendwo: adverb place-adverb
  ja: adverb
  jahrelang: adverb time-adverb
  je: adverb time-adverb
  jedenfalls: adverb
  jedoch: adverb postposed
  jemals: adverb time-adverb
  jetzt: adverb time-adverb
  jeweils: adverb
  kaum: adverb degree
  keineswegs: adverb
  kürzlich: adverb time-adverb
  lange: adverb time-adverb
  längst: adverb time-adverb
  lediglich: adverb focusing
  leider: adverb
  lieber: adverb
  links: adverb place-adverb
  los: adverb
  mal: adverb time-adverb
  manchmal: adverb time-adverb
  mehrmals: adverb time-adverb
  meist: adverb time-adverb
  meistens: adverb time-adverb
  mindestens: adverb degree numeral-modifier
  miteinander: adverb
  mittags: adverb time-adverb
  mittlerweile: adverb time-adverb
  möglicherweise: adverb
  momentan: adverb time-adverb
  morgen: adverb time-adverb
  morgens: adverb time-adverb
  nachher: adverb time-adverb
  nachts: adverb time-adverb
  nahezu: adverb degree numeral-modifier
  nämlich: adverb postposed
  nebenan: adverb place-adverb
  neulich: adverb time-adverb
  nie: adverb time-adverb
  niemals: adverb time-adverb
  nirgends: adverb place-adverb
  noch: adverb focusing
  nochmals: adverb time-adverb
  normalerweise: adverb
  nun: adverb time-adverb
  nur: adverb focusing
  oben: adverb place-adverb
  offenbar: adverb
  oft: adverb time-adverb
  ohnehin: adverb
  rechts: adverb place-adverb
  recht: adverb degree
  rückwärts: adverb place-adverb
  schätzungsweise: adverb degree numeral-modifier
  schließlich: adverb time-adverb
  schon: adverb focusing
  sehr: adverb degree
  seitdem: adverb time-adverb
  selber: adverb postposed
  selbst: adverb focusing postposed
  sicherlich: adverb
  so: adverb correlative resumptive
  soeben: adverb time-adverb
  sofort: adverb time-adverb
  sogar: adverb focusing
  somit: adverb
  sonst: adverb
  sowieso: adverb
  stattdessen: adverb
  stets: adverb time-adverb
  tagsüber: adverb time-adverb
  teilweise: adverb degree
  trotzdem: adverb
  überall: adverb place-adverb
  überaus: adverb degree
  überhaupt: adverb
  übermorgen: adverb time-adverb
  überwiegend: adverb degree
  übrigens: adverb
  umsonst: adverb
  unbedingt: adverb
  ungefähr: adverb degree numeral-modifier
  unten: adverb place-adverb
  unterwegs: adverb place-adverb
  vergebens: adverb
  vermutlich: adverb
  vielleicht: adverb
  voran: adverb place-adverb
  voraus: adverb place-adverb
  vorbei: adverb place-adverb
  vorerst: adverb time-adverb
  vorgestern: adverb time-adverb
  vorher: adverb time-adverb
  vorn: adverb place-adverb
  vorne: adverb place-adverb
  vorwärts: adverb place-adverb
  weg: adverb place-adverb
  weiterhin: adverb time-adverb
  weitgehend: adverb degree
  wenigstens: adverb focusing
  wieder: adverb time-adverb
  wohl: adverb
  ziemlich: adverb degree
  zudem: adverb
  zuerst: adverb time-adverb
  zugleich: adverb
  zuhause: adverb place-adverb
  zuletzt: adverb time-adverb
  zumindest: adverb focusing
  zunächst: adverb time-adverb
  zurück: adverb place-adverb
  zusammen: adverb
  zuvor: adverb time-adverb
  zwar: adverb
  zweimal: adverb time-adverb
  zweitens: adverb
