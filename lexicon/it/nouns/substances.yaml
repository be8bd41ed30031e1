# Italian nouns: substances and materials. Model-written.
words:
  aria: feminine sem=substance
  benzina: feminine sem=substance
  carbone: masculine sem=substance
  cuoio: masculine sem=substance
  droga: feminine sem=substance
  fango: masculine sem=substance
  farmaco: masculine sem=substance
  ferro: masculine sem=substance
  gas: masculine sem=substance
  gesso: masculine sem=substance
  legno: masculine sem=substance
  materiale: masculine sem=substance
  merda: feminine sem=substance
  oro: masculine sem=substance
  petrolio: masculine sem=substance
  sangue: masculine sem=substance
  sostanza: feminine sem=substance
  vetro: masculine sem=substance
