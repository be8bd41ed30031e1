# German verbs of saying. Model-written.
words:
  ablehnen: transitive separable zu-inf sem=communication subj=agent|information
  absagen: transitive separable dative obj? sem=communication subj=agent
  andeuten: transitive obj? separable dass-clause says sem=communication subj=agent|information
  angeben: transitive separable dass-clause says zu-inf sem=communication subj=agent|information
  anklagen: transitive separable genitive zu-inf-object sem=communication subj=agent|information
  ankündigen: transitive separable dass-clause says zu-inf sem=communication subj=agent|information
  anrufen: transitive obj? separable sem=communication subj=agent|information
  ansprechen: transitive separable sem=communication subj=agent|information
  antworten: intransitive dative auf-obj dass-clause says sem=communication subj=agent|information
  argumentieren: transitive obj? dass-clause says sem=communication subj=agent|information
  auffordern: transitive separable zu-obj zu-inf-object sem=communication subj=agent|information
  aufschreiben: transitive separable dative dass-clause question sem=communication subj=agent
  ausdrücken: transitive separable sem=communication subj=agent|information
  korrigieren: transitive obj? sem=communication
  pfeifen: transitive obj? sem=communication
  tadeln: transitive sem=communication subj=agent
  winken: intransitive dative sem=communication subj=animate
  zurückrufen: transitive separable obj? sem=communication subj=agent
  äußern: transitive dass-clause says zu-inf sem=communication subj=agent|information
  aussprechen: transitive separable sem=communication subj=agent|information
  beantragen: transitive von-obj dass-clause zu-inf says sem=communication subj=agent|information
  beantworten: transitive sem=communication subj=agent|information
  bedanken: reflexive bei-obj für-obj sem=communication subj=agent|information
  befehlen: transitive dative dass-clause zu-inf-dative sem=communication subj=agent|information
  befürworten: transitive obj? dass-clause says sem=communication subj=agent|information
  begründen: transitive sem=communication subj=agent|information
  begrüßen: transitive sem=communication subj=agent|information
  behaupten: transitive dass-clause says zu-inf sem=communication subj=agent|information
  beibringen: transitive separable dative giving sem=communication subj=agent|information
  beleidigen: transitive sem=communication subj=agent|information
  berichten: transitive obj? dative dass-clause question says von-obj über-obj an-obj sem=communication
    subj=agent|information
  beschreiben: transitive dative dass-clause question als-obj sem=communication subj=agent|information
  beschuldigen: transitive genitive zu-inf-object sem=communication subj=agent|information
  beschweren: reflexive über-obj bei-obj dass-clause sem=communication subj=agent|information
  besprechen: transitive sem=communication subj=agent|information
  bestätigen: transitive dative dass-clause question says zu-inf sem=communication subj=agent|information
  bestreiten: transitive dass-clause says zu-inf sem=communication subj=agent|information
  betonen: transitive dass-clause says zu-inf sem=communication subj=agent|information
  beweisen: transitive dative dass-clause question als-obj sem=communication subj=agent|information
  bezeichnen: transitive als-obj sem=communication subj=agent|information
  beziehen:
    - transitive sem=communication subj=agent|information
    - reflexive auf-obj! sem=communication subj=agent|information
  bitten: transitive obj? um-obj zu-inf-object says sem=communication subj=agent|information
  danken: intransitive dative für-obj sem=communication subj=agent|information
  darstellen: transitive separable dative dass-clause question als-obj sem=communication subj=agent|information
  deuten: transitive obj? auf-obj dass-clause sem=communication subj=agent|information
  diskutieren: transitive obj? über-obj mit-obj question sem=communication subj=agent|information
  drohen: intransitive dative mit-obj zu-inf sem=communication subj=agent|information
  einladen: transitive separable zu-obj zu-inf-object sem=communication subj=agent|information
  empfehlen: transitive dative giving dass-clause zu-inf-dative sem=communication subj=agent|information
  entschuldigen: reflexive bei-obj für-obj sem=communication subj=agent|information
  ergänzen: transitive dass-clause says zu-inf sem=communication subj=agent|information
  erklären: transitive dative giving dass-clause question says zu-inf sem=communication subj=agent|information
  erlauben: transitive dative dass-clause zu-inf-dative sem=communication subj=agent|information
  erläutern: transitive dass-clause says zu-inf sem=communication subj=agent|information
  ermutigen: transitive zu-obj zu-inf-object sem=communication subj=agent|information
  erwähnen: transitive dass-clause says zu-inf sem=communication subj=agent|information
  erwidern: transitive dass-clause says zu-inf sem=communication subj=agent|information
  erzählen: transitive obj? dative giving dass-clause question says von-obj über-obj an-obj sem=communication
    subj=agent|information
  flüstern: transitive obj? says nach-obj sem=communication subj=agent|information
  fordern: transitive von-obj dass-clause zu-inf says sem=communication subj=agent|information
  fragen: transitive obj? question says nach-obj sem=communication subj=agent|information
  gestatten: transitive dative dass-clause zu-inf-dative sem=communication subj=agent|information
  gestehen: transitive dative dass-clause question says zu-inf sem=communication subj=agent|information
  gratulieren: intransitive dative zu-obj sem=communication subj=agent|information
  grüßen: transitive obj? sem=communication subj=agent|information
  hinweisen: transitive obj? separable auf-obj dass-clause sem=communication subj=agent|information
  hinzufügen: transitive separable dass-clause says zu-inf sem=communication subj=agent|information
  informieren: transitive obj? über-obj dass-clause sem=communication subj=agent|information
  klagen: intransitive über-obj gegen-obj dass-clause says sem=communication subj=agent|information
  kommentieren: transitive obj? dass-clause says sem=communication subj=agent|information
  kritisieren: transitive sem=communication subj=agent|information
  kündigen: transitive obj? dative sem=communication subj=agent|information
  lehren: transitive obj? accusative-person sem=communication subj=agent|information
  loben: transitive sem=communication subj=agent|information
  lügen: intransitive sem=communication subj=agent|information
  markieren: transitive sem=communication subj=agent|information
  melden: transitive dative dass-clause question says zu-inf sem=communication subj=agent|information
  mitteilen: transitive separable dative giving dass-clause question says zu-inf sem=communication
    subj=agent|information
  nennen: transitive dative object-predicative object-predicative-noun sem=communication subj=agent|information
  präsentieren: transitive dative sem=communication subj=agent|information
  protestieren: intransitive gegen-obj sem=communication subj=agent|information
  raten: transitive obj? dative zu-obj zu-inf-dative sem=communication subj=agent|information
  reden: transitive obj? mit-obj über-obj von-obj zu-obj sem=communication subj=agent|information
  rufen: transitive obj? says nach-obj sem=communication subj=agent|information
  sagen: transitive dative dass-clause question says zu-obj über-obj sem=communication subj=agent|information
  schildern: transitive dative dass-clause question als-obj sem=communication subj=agent|information
  schimpfen: intransitive über-obj gegen-obj dass-clause says sem=communication subj=agent|information
  schreiben: transitive obj? dative giving dass-clause question says von-obj über-obj an-obj sem=communication
    subj=agent|information
  schreien: transitive obj? says nach-obj sem=communication subj=agent|information
  schummeln: intransitive sem=communication subj=agent|information
  schweigen: intransitive sem=communication subj=agent|information
  schwören: transitive dative dass-clause says zu-inf sem=communication subj=agent|information
  singen: transitive obj? says nach-obj sem=communication subj=agent|information
  sprechen: transitive obj? mit-obj über-obj von-obj zu-obj sem=communication subj=agent|information
  streiten: intransitive mit-obj über-obj um-obj sem=communication subj=agent|information
  überreden: transitive zu-obj zu-inf-object sem=communication subj=agent|information
  übersetzen: transitive obj? in-obj aus-obj sem=communication subj=agent|information
  überzeugen: transitive obj? von-obj dass-clause zu-inf-object sem=communication subj=agent|information
  unterhalten: transitive mit-obj über-obj sem=communication subj=agent|information
  unterrichten: transitive obj? accusative-person sem=communication subj=agent|information
  unterschreiben: transitive sem=communication subj=agent|information
  unterstreichen: transitive dass-clause says zu-inf sem=communication subj=agent|information
  unterzeichnen: transitive sem=communication subj=agent|information
  verabschieden: transitive von-obj sem=communication subj=agent|information
  verbieten: transitive dative dass-clause zu-inf-dative sem=communication subj=agent|information
  verhandeln: transitive obj? über-obj mit-obj question sem=communication subj=agent|information
  verkünden: transitive dass-clause says zu-inf sem=communication subj=agent|information
  verlangen: transitive von-obj dass-clause zu-inf says sem=communication subj=agent|information
  verraten: transitive dative giving dass-clause question says zu-inf sem=communication subj=agent|information
  versichern: transitive dative dass-clause question says zu-inf sem=communication subj=agent|information
  versprechen: transitive dative giving dass-clause says zu-inf sem=communication subj=agent|information
  verweisen: transitive obj? auf-obj dass-clause sem=communication subj=agent|information
  vorhersagen: transitive separable dass-clause says zu-inf sem=communication subj=agent|information
  vorlegen: transitive separable dative sem=communication subj=agent|information
  vorlesen: transitive separable dative giving sem=communication subj=agent|information
  vorschlagen: transitive separable dative dass-clause zu-inf-dative sem=communication subj=agent|information
  vorstellen:
    - transitive separable dative als-obj sem=communication subj=agent|information
    - reflexive-dative separable obj dass-clause question zu-inf sem=communication subj=agent|information
  vorwerfen: transitive separable dative dass-clause zu-inf-dative sem=communication subj=agent|information
  warnen: transitive obj? vor-obj dass-clause says sem=communication subj=agent|information
  weisen: transitive obj? auf-obj dass-clause sem=communication subj=agent|information
  werben: intransitive für-obj um-obj sem=communication subj=agent|information
  widersprechen: intransitive dative sem=communication subj=agent|information
  wiederholen: transitive sem=communication subj=agent|information
  zeigen: transitive obj? dative giving dass-clause question auf-obj sem=communication subj=agent|information
  zitieren: transitive sem=communication subj=agent|information
  zugeben: transitive separable dass-clause says zu-inf sem=communication subj=agent|information
  zustimmen: intransitive separable dative sem=communication subj=agent|information
