# Italian nouns: animals and plants. Model-written.
words:
  albero: masculine sem=plant
  animale: masculine sem=animal
  cane: masculine sem=animal
  capra: feminine sem=animal
  cavalla: feminine sem=animal
  cavallo: masculine sem=animal
  erba: feminine sem=plant
  fiore: masculine sem=plant
  foglia: feminine sem=plant
  gatta: feminine sem=animal
  gatto: masculine sem=animal
  lupa: feminine sem=animal
  lupo: masculine sem=animal
  maiale: masculine sem=animal
  pianta: feminine sem=plant
  seme: masculine sem=plant
  topo: masculine sem=animal
  toro: masculine sem=animal
  uccello: masculine sem=animal
