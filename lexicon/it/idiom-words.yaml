# Words and senses that are seldom met outside an idiom. Model-written.
words:
  affilare: transitive dative sem=act
  bada: feminine likelihood=0.05
  cagnesco: adjective
  capolino: masculine
  cheto: adjective
  cilecca: feminine
  corner: masculine
  cucco: masculine
  Damocle: name sem=human Gender=Masc
  dorsale: adjective
  dunque: masculine likelihood=0.02
  escandescenza: feminine
  espiatorio: adjective
  fenice: feminine
  forfait: masculine
  galla: feminine
  ganghero: masculine
  giuggiola: feminine
  gonfio: adjective
  gordiano: adjective
  grana: feminine
  guanciale: masculine
  incomodo: masculine
  indorare: transitive dative sem=act
  ingranare: transitive dative sem=act
  ippica: feminine
  marinare: transitive dative sem=act
  meninge: feminine
  miliare: adjective
  Pandora: name sem=human Gender=Fem
  parlante: adjective likelihood=0.2
  picca: feminine
  Pirro: name sem=human Gender=Masc
  piva: feminine
  pomo: masculine
  precorrere: transitive dative sem=act
  Pulcinella: name sem=human Gender=Masc
  raso: adjective
  rimangiare: transitive dative sem=act
  riscaldato: adjective
  ritrito: adjective
  ruba: feminine likelihood=0.05
  scotto: masculine likelihood=0.2
  sfondato: adjective
  Sisifo: name sem=human Gender=Masc
  spassare: pronominal obj sem=act
  spasso: masculine
  storcere: transitive dative sem=act
  straccio: adjective likelihood=0.2
  svignare: pronominal obj sem=act
  tabula: feminine
  taralluccio: masculine
  tarpare: transitive dative sem=act
  terno: masculine
  tilt: masculine
  tombale: adjective
  tornasole: masculine
  trebisonda: feminine
  tu: masculine likelihood=0.01
  ungere: transitive dative sem=act
  vegeto: adjective
