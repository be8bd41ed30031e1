# German verbs of giving and getting. Model-written.
words:
  abgeben: transitive separable an-obj für-obj sem=transfer
  anbieten: transitive separable dative giving an-obj sem=transfer
  annehmen: transitive separable dass-clause zu-inf sem=transfer
  aufgeben: transitive separable sem=transfer
  aufnehmen: transitive separable sem=transfer
  ausgeben: transitive separable an-obj für-obj sem=transfer
  ausstatten: transitive separable mit-obj sem=transfer
  austauschen: transitive obj? separable gegen-obj mit-obj sem=transfer
  beanspruchen: transitive sem=transfer
  beitragen: transitive obj? separable zu-obj sem=transfer
  bekommen: transitive von-obj sem=transfer
  besorgen: transitive obj? dative sem=transfer
  bestellen: transitive obj? dative sem=transfer subj=agent
  bezahlen: transitive obj? dative für-obj sem=transfer subj=agent
  bieten: transitive dative an-obj sem=transfer
  buchen: transitive obj? dative sem=transfer
  einkaufen: transitive obj? separable dative sem=transfer
  einnehmen: transitive separable sem=transfer
  empfangen: transitive von-obj sem=transfer
  entziehen: transitive dative an-obj sem=transfer
  erben: transitive von-obj sem=transfer
  erhalten: transitive von-obj sem=transfer
  erlangen: transitive von-obj sem=transfer
  erwerben: transitive von-obj sem=transfer
  erzielen: transitive von-obj sem=transfer
  exportieren: transitive sem=transfer
  finanzieren: transitive sem=transfer
  geben:
    - transitive dative giving locative sem=transfer
    - impersonal obj sem=transfer
  gewähren: transitive dative an-obj sem=transfer
  gewinnen: transitive obj? gegen-obj an-obj sem=transfer
  hinterlassen: transitive dative an-obj sem=transfer
  importieren: transitive sem=transfer
  investieren: transitive obj? in-obj sem=transfer
  kaufen: transitive obj? dative sem=transfer subj=agent
  kriegen: transitive von-obj sem=transfer
  leihen: transitive dative giving an-obj sem=transfer
  leisten: transitive dative sem=transfer
  liefern: transitive dative giving an-obj sem=transfer
  mieten: transitive obj? dative sem=transfer subj=agent
  profitieren: intransitive von-obj sem=transfer
  sammeln: transitive obj? sem=transfer
  schenken: transitive dative giving an-obj sem=transfer subj=agent
  schicken: transitive dative giving locative sem=transfer subj=agent
  senden: transitive dative giving locative sem=transfer subj=agent
  servieren: transitive dative giving an-obj sem=transfer
  sparen: transitive obj? sem=transfer
  spenden: transitive obj? dative an-obj sem=transfer
  stehlen: transitive obj? dative an-obj sem=transfer subj=agent
  tauschen: transitive obj? gegen-obj mit-obj sem=transfer
  übergeben: transitive dative giving an-obj sem=transfer
  überlassen: transitive dative giving an-obj sem=transfer
  übernehmen: transitive von-obj sem=transfer
  übertragen: transitive dative an-obj sem=transfer
  verdanken: transitive dative an-obj sem=transfer
  verdienen: transitive obj? sem=transfer
  verfügen: intransitive über-obj! sem=transfer
  verkaufen: transitive obj? dative giving an-obj sem=transfer subj=agent
  verleihen: transitive dative an-obj sem=transfer
  verlieren: transitive obj? gegen-obj an-obj sem=transfer subj=agent
  vermieten: transitive obj? dative an-obj sem=transfer
  vermitteln: transitive dative an-obj sem=transfer
  versorgen: transitive mit-obj sem=transfer
  verteilen: transitive an-obj für-obj sem=transfer
  verzichten: intransitive auf-obj! sem=transfer
  weitergeben: transitive separable an-obj für-obj sem=transfer
  widmen: transitive dative giving an-obj sem=transfer
  zahlen: transitive obj? dative für-obj sem=transfer
  zurückgeben: transitive separable dative giving an-obj sem=transfer
  zurücklassen: transitive separable sem=transfer
