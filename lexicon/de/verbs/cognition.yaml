# German verbs of thinking, perceiving and feeling. Model-written.
words:
  achten: intransitive auf-obj dass-clause sem=cognition subj=agent
  ahnen: transitive dass-clause sem=cognition subj=agent
  akzeptieren: transitive dass-clause sem=cognition subj=agent
  analysieren: transitive question sem=cognition subj=agent
  anerkennen: transitive separable dass-clause sem=cognition subj=agent
  anschauen: transitive separable dative als-obj sem=perception
  ansehen: transitive separable dative als-obj sem=perception
  ärgern:
    - reflexive über-obj dass-clause sem=emotion
    - transitive clausal-subject sem=emotion
  auffallen: unaccusative separable dative clausal-subject sem=perception
  aufpassen: intransitive separable auf-obj dass-clause sem=cognition subj=agent
  aufregen:
    - reflexive separable über-obj dass-clause sem=emotion
    - transitive separable clausal-subject sem=emotion
  ausschließen: transitive separable dass-clause sem=cognition subj=agent
  auswählen: transitive separable als-obj sem=cognition subj=agent
  beabsichtigen: transitive dass-clause zu-inf sem=cognition subj=agent
  beachten: transitive dass-clause sem=cognition subj=agent
  bedauern: transitive dass-clause zu-inf vor-obj sem=emotion
  beeindrucken: transitive obj? clausal-subject sem=emotion
  befürchten: transitive dass-clause zu-inf vor-obj sem=emotion
  begeistern: transitive obj? clausal-subject sem=emotion
  begreifen: transitive obj? dass-clause question sem=cognition subj=agent
  bemerken: transitive obj? dass-clause question sem=cognition subj=agent
  beobachten: transitive dass-clause question bare-inf-object sem=perception
  berechnen: transitive question sem=cognition subj=agent
  bereuen: transitive dass-clause zu-inf sem=cognition subj=agent
  berücksichtigen: transitive dass-clause sem=cognition subj=agent
  beruhigen: transitive obj? clausal-subject sem=emotion
  beschließen: transitive dass-clause zu-inf sem=cognition subj=agent
  besichtigen: transitive sem=perception
  bestimmen: transitive question sem=cognition subj=agent
  betrachten: transitive dative als-obj sem=perception
  beurteilen: transitive als-obj sem=cognition subj=agent
  bewerten: transitive als-obj sem=cognition subj=agent
  bewundern: transitive sem=emotion
  blicken: intransitive locative question sem=perception
  definieren: transitive als-obj sem=cognition subj=agent
  denken: transitive obj? an-obj über-obj dass-clause says sem=cognition subj=agent
  einfallen: unaccusative separable dative clausal-subject sem=perception
  entdecken: transitive obj? dass-clause question sem=cognition subj=agent
  entscheiden: transitive obj? für-obj gegen-obj über-obj dass-clause question zu-inf sem=cognition subj=agent
  entschließen: reflexive zu-obj zu-inf sem=cognition subj=agent
  enttäuschen: transitive obj? clausal-subject sem=emotion
  erfahren: transitive obj? dass-clause question sem=cognition subj=agent
  erinnern: transitive an-obj dass-clause question sem=cognition subj=agent
  erkennen: transitive obj? dass-clause question sem=cognition subj=agent
  erleben: transitive sem=perception
  ermitteln: transitive question sem=cognition subj=agent
  erschrecken: transitive obj? clausal-subject sem=emotion
  ertragen: transitive sem=emotion
  erwarten: transitive dass-clause sem=cognition subj=agent
  fernsehen: intransitive separable sem=perception
  festlegen: transitive separable question sem=cognition subj=agent
  feststellen: transitive obj? separable dass-clause question sem=cognition subj=agent
  finden: transitive object-predicative dass-clause says locative sem=cognition subj=agent
  forschen: intransitive nach-obj sem=cognition subj=agent
  freuen:
    - reflexive auf-obj über-obj dass-clause zu-inf sem=emotion
    - transitive clausal-subject sem=emotion
  fühlen:
    - transitive dass-clause bare-inf-object sem=perception
    - reflexive predicative! sem=perception
  fürchten: transitive dass-clause zu-inf vor-obj sem=emotion
  gefallen: intransitive dative! clausal-subject sem=emotion
  genießen: transitive zu-inf dass-clause sem=emotion
  glauben: transitive obj? dative an-obj dass-clause says zu-inf sem=cognition subj=agent
  gucken: intransitive locative question sem=perception
  hassen: transitive zu-inf dass-clause sem=emotion subj=agent
  herausfinden: transitive obj? separable dass-clause question sem=cognition subj=agent
  hoffen: intransitive auf-obj dass-clause says zu-inf sem=cognition subj=agent
  hören: transitive obj? dass-clause question bare-inf-object von-obj auf-obj sem=perception subj=agent
  ignorieren: transitive als-obj sem=cognition subj=agent
  interessieren: transitive für-obj clausal-subject sem=cognition
  interpretieren: transitive als-obj sem=cognition subj=agent
  irren: reflexive in-dat-obj sem=cognition subj=agent
  kennen: transitive sem=cognition subj=agent
  kennenlernen: transitive separable sem=cognition subj=agent
  klären: transitive question sem=cognition subj=agent
  konzentrieren: transitive auf-obj sem=cognition subj=agent
  lächeln: intransitive über-obj sem=emotion
  lachen: intransitive über-obj sem=emotion
  langweilen: transitive obj? clausal-subject sem=emotion
  leiden: transitive obj? an-dat-obj unter-obj sem=emotion
  lernen: transitive obj? dass-clause question zu-inf sem=cognition subj=agent
  lesen: transitive obj? dass-clause über-obj sem=cognition subj=agent
  lieben: transitive zu-inf dass-clause sem=emotion subj=agent
  meinen: transitive dass-clause says zu-inf sem=cognition subj=agent
  merken: transitive obj? dass-clause question sem=cognition subj=agent
  messen: transitive question sem=cognition subj=agent
  mögen: transitive sem=emotion
  nachdenken: intransitive separable über-obj question sem=cognition subj=agent
  planen: transitive dass-clause zu-inf sem=cognition subj=agent
  prüfen: transitive question sem=cognition subj=agent
  rechnen: transitive obj? mit-obj sem=cognition subj=agent
  riechen: transitive obj? nach-obj predicative sem=perception
  schämen: reflexive für-obj vor-obj sem=emotion
  schätzen: transitive dass-clause sem=cognition subj=agent
  schauen: intransitive locative question sem=perception
  sehen: transitive obj? dass-clause question bare-inf-object als-obj locative sem=perception subj=agent
  sehnen: reflexive nach-obj! sem=emotion
  sichten: transitive sem=perception
  spüren: transitive dass-clause question bare-inf-object sem=perception
  staunen: intransitive über-obj sem=emotion
  stören: transitive obj? clausal-subject sem=emotion
  studieren: transitive obj? sem=cognition subj=agent
  suchen: transitive obj? nach-obj sem=cognition subj=agent
  testen: transitive question sem=cognition subj=agent
  träumen: intransitive von-obj dass-clause sem=cognition subj=agent
  trösten: transitive sem=emotion
  üben: transitive obj? sem=cognition subj=agent
  überlegen: transitive obj? dative question zu-inf sem=cognition subj=agent
  überprüfen: transitive question sem=cognition subj=agent
  überraschen: transitive obj? clausal-subject sem=emotion
  übersehen: transitive sem=perception
  überwachen: transitive sem=perception
  überwältigen: transitive obj? clausal-subject sem=emotion
  unterschätzen: transitive dass-clause zu-inf sem=cognition subj=agent
  unterscheiden: transitive obj? von-obj zwischen-obj sem=cognition subj=agent
  untersuchen: transitive question sem=cognition subj=agent
  vergessen: transitive obj? dass-clause question zu-inf sem=cognition subj=agent
  vergleichen: transitive mit-obj sem=cognition subj=agent
  verlieben: reflexive in-obj sem=emotion
  vermissen: transitive sem=emotion
  vermuten: transitive dass-clause sem=cognition subj=agent
  verstehen: transitive obj? dass-clause question sem=cognition subj=agent
  vertrauen: intransitive dative auf-obj sem=cognition subj=agent
  verwechseln: transitive mit-obj sem=cognition subj=agent
  verzeihen: transitive obj? dative sem=emotion
  voraussetzen: transitive separable dass-clause sem=cognition subj=agent
  vorhaben: transitive separable dass-clause zu-inf sem=cognition subj=agent
  wählen: transitive obj? zu-obj sem=cognition subj=agent
  wahrnehmen: transitive separable sem=perception
  weinen: intransitive über-obj sem=emotion
  wissen: transitive obj? dass-clause question von-obj zu-inf sem=cognition subj=agent
  wundern:
    - reflexive über-obj dass-clause sem=emotion
    - transitive clausal-subject sem=emotion
  wünschen: transitive dative dass-clause zu-inf sem=emotion
  zuhören: intransitive separable dative sem=perception
  zuschauen: intransitive separable dative sem=perception
  zusehen: intransitive separable dative sem=perception
  zweifeln: intransitive an-dat-obj dass-clause question sem=cognition subj=agent
