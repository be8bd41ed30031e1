# Names in Italian: organisations and feasts. Model-written.
words:
  Apple: name sem=group
  Bce: name sem=group Gender=Fem
  Capodanno: name sem=time Gender=Masc
  Cgil: name sem=group Gender=Fem
  Cinquecento: name sem=time Gender=Masc
  Cisl: name sem=group Gender=Fem
  Confindustria: name sem=group Gender=Fem
  Cremlino: name sem=group Gender=Masc
  Epifania: name sem=time Gender=Fem
  Facebook: name sem=group
  Ferragosto: name sem=time Gender=Masc
  Fiat: name sem=group Gender=Fem
  Google: name sem=group
  Inps: name sem=group Gender=Masc
  Inter: name sem=group Gender=Fem
  Istat: name sem=group Gender=Masc
  Juventus: name sem=group Gender=Fem
  Microsoft: name sem=group
  Milan: name sem=group Gender=Masc
  Nasa: name sem=group Gender=Fem
  Natale: name sem=time Gender=Masc
  Nato: name sem=group Gender=Fem
  NATO: name sem=group Gender=Fem
  Novecento: name sem=time Gender=Masc
  Onu: name sem=group Gender=Fem
  ONU: name sem=group Gender=Fem
  Ottocento: name sem=time Gender=Masc
  Pasqua: name sem=time Gender=Fem
  Pd: name sem=group Gender=Masc
  PD: name sem=group Gender=Masc
  Pentagono: name sem=group Gender=Masc
  Quattrocento: name sem=time Gender=Masc
  Quirinale: name sem=group Gender=Masc
  Rai: name sem=group Gender=Fem
  Risorgimento: name sem=time Gender=Masc
  Seicento: name sem=time Gender=Masc
  Settecento: name sem=time Gender=Masc
  Trecento: name sem=time Gender=Masc
  Twitter: name sem=group
  Ue: name sem=group Gender=Fem
  UE: name sem=group Gender=Fem
  Uil: name sem=group Gender=Fem
  Unesco: name sem=group Gender=Fem
  Urss: name sem=group Gender=Fem
  Usa: name sem=group Gender=Masc Number=Plur
  USA: name sem=group Gender=Masc Number=Plur
  Viminale: name sem=group Gender=Masc
