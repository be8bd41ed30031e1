# Words and senses that are seldom met outside an idiom. Model-written.
words:
  Achilles: name sem=human Gender=Masc
  alec: noun sem=human
  aleck: noun sem=human
  amuck: adverb postverbal
  ante: noun sem=money
  applecart: noun sem=artifact
  batten: transitive obj? particle-down sem=act
  bay: noun bare-location likelihood=0.1
  beard: transitive sem=act likelihood=0.1
  beeline: noun sem=act
  bell: transitive sem=act likelihood=0.1
  berth: noun sem=artifact
  blaze: transitive sem=act likelihood=0.1
  bonnet: noun sem=artifact
  breadth: noun mass sem=attribute
  brownie: noun sem=food
  buff: noun
  bunk: noun sem=artifact
  burner: noun sem=artifact
  butt: intransitive particle-in sem=act likelihood=0.2
  bygones: noun plural-only Number=Plur
  Cain: name sem=human Gender=Masc
  canter: noun sem=act
  champ: noun sem=human
  chomp: intransitive sem=act
  cock: transitive sem=act likelihood=0.1
  cockle: noun sem=animal
  Coventry: name sem=place
  cramp: transitive sem=act
  cropper: noun sem=act
  curlies: noun plural-only Number=Plur
  dampener: noun sem=artifact
  daylight: noun
  dint: noun mass sem=attribute
  dodo: noun sem=animal
  dovecote: noun sem=artifact
  flier: noun sem=artifact
  flutter: transitive sem=act likelihood=0.1
  flyer: noun sem=artifact
  foot: transitive sem=act likelihood=0.1
  frenzy: noun mass sem=attribute
  froth: intransitive sem=act
  gasket: noun sem=artifact
  Gordian: adjective
  grease: transitive sem=act likelihood=0.1
  haw: intransitive sem=act
  haystack: noun sem=artifact
  haywire: adjective
  hem: intransitive sem=act
  hitter: noun sem=human
  Hobson: name sem=human Gender=Masc
  hookey: noun mass sem=attribute
  hooky: noun mass sem=attribute
  hoop: noun sem=artifact
  hots: noun plural-only Number=Plur
  jackpot: noun sem=money
  jot: [noun, transitive obj? particle-down sem=act]
  kibosh: noun
  knocker: noun sem=artifact
  limelight: noun mass sem=attribute
  loggerheads: noun plural-only Number=Plur
  mick: noun
  mickey: noun
  mould: noun sem=artifact
  mouth: noun bare-location likelihood=0.1
  muddy: transitive sem=act likelihood=0.1
  muster: noun mass sem=attribute
  odds: noun plural-only Number=Plur
  offing: noun
  oil: transitive sem=act likelihood=0.1
  ointment: noun mass sem=substance
  piper: noun sem=human
  platter: noun sem=artifact
  ploughshare: noun sem=artifact
  position: noun bare-location likelihood=0.1
  possum: noun sem=animal
  providence: noun mass sem=attribute
  Pyrrhic: adjective
  queer: transitive sem=act likelihood=0.1
  ragged: adjective
  rocker: noun sem=artifact
  roughshod: adverb postverbal
  Rubicon: name takes-the sem=place
  Samaritan: name demonym sem=human
  scarlet: adjective
  shrift: noun mass sem=attribute
  siren: noun sem=artifact
  snook: noun
  spanner: noun sem=artifact
  square: transitive sem=act likelihood=0.1
  stake: transitive sem=act likelihood=0.1
  storm: noun bare-location likelihood=0.1
  sweat: transitive sem=act likelihood=0.1
  tan: transitive sem=act
  tandem: noun sem=artifact
  telegraph: noun sem=artifact
  thumb: [transitive sem=act likelihood=0.1, noun bare-location likelihood=0.1]
  tinkle: noun sem=act
  toe: transitive sem=act likelihood=0.1
  trooper: noun sem=human
  unstuck: adjective
  unturned: adjective
  whoop: noun sem=act
