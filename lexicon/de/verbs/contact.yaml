# German verbs of touching, eating and drinking. Model-written.
words:
  abräumen: transitive separable obj? sem=contact
  abtrocknen: transitive separable obj? sem=contact
  abwaschen: transitive separable obj? sem=contact
  abziehen: transitive separable locative sem=contact
  anlegen: transitive separable locative sem=contact
  anziehen: transitive obj? separable dative sem=contact
  anzünden: transitive separable sem=contact
  atmen: transitive obj? sem=consumption
  aufbinden: transitive separable dative sem=contact
  aufessen: transitive separable obj? sem=consumption subj=animate
  aufheben: transitive separable locative sem=contact
  aufhängen: transitive separable locative sem=contact
  aufräumen: transitive separable locative sem=contact
  aufschließen: transitive separable dative obj? sem=contact
  aufstellen: transitive separable locative sem=contact
  auspacken: transitive separable locative sem=contact
  austrinken: transitive separable obj? sem=consumption subj=animate
  ausziehen: transitive obj? separable dative sem=contact
  bedecken: transitive mit-obj sem=contact
  beißen: transitive obj? dative locative sem=contact
  berühren: transitive dative locative sem=contact
  binden: transitive locative sem=contact
  bügeln: transitive obj? sem=contact
  decken: transitive mit-obj sem=contact
  drücken: transitive obj? dative locative sem=contact
  einfügen: transitive separable locative sem=contact
  einpacken: transitive separable locative sem=contact
  einschenken: transitive separable dative sem=contact
  einsetzen: transitive separable locative sem=contact
  ergreifen: transitive dative locative sem=contact
  ernähren: transitive von-obj mit-obj sem=consumption
  essen: transitive obj? obj=food|animal|plant subj=animate sem=consumption
  fangen: transitive dative locative sem=contact
  fassen: transitive dative locative sem=contact
  fegen: transitive obj? sem=contact
  festhalten: transitive separable dative locative sem=contact
  fressen: transitive obj? obj=food|animal|plant subj=animate sem=consumption
  frühstücken: transitive obj? subj=human sem=consumption
  fällen: transitive sem=contact
  fügen: transitive locative sem=contact
  füttern: transitive von-obj mit-obj sem=consumption
  gießen: transitive locative sem=contact
  graben: transitive obj? nach-obj sem=contact
  greifen: transitive obj? nach-obj zu-obj locative sem=contact
  halten: transitive obj? locative für-obj von-obj an-obj sem=contact
  hauen: transitive obj? locative sem=contact
  herumführen: transitive separable sem=contact
  hochkrempeln: transitive separable sem=contact
  kauen: transitive obj? sem=consumption subj=animate
  kratzen: transitive obj? sem=contact
  kämmen: transitive obj? dative sem=contact
  kleben: transitive locative sem=contact
  klopfen: intransitive locative dative sem=contact
  küssen: transitive dative locative sem=contact
  laden: transitive locative sem=contact
  melken: transitive obj? sem=contact
  mähen: transitive obj? sem=contact
  nehmen: transitive dative locative sem=contact
  packen: transitive dative locative sem=contact
  pflücken: transitive dative sem=contact
  putzen: transitive obj? dative sem=contact subj=agent
  rasieren: transitive obj? dative sem=contact
  rauchen: transitive obj? subj=human sem=consumption
  schießen: transitive obj? dative locative sem=contact
  schlagen: transitive obj? dative locative sem=contact
  schlucken: transitive sem=consumption
  schmecken: intransitive dative nach-obj predicative sem=consumption
  schneiden: transitive obj? dative locative sem=contact
  schälen: transitive sem=contact
  schütteln: transitive dative locative sem=contact
  spülen: transitive obj? sem=contact
  stechen: transitive obj? dative locative sem=contact
  stoßen: transitive obj? dative locative sem=contact
  streicheln: transitive dative locative sem=contact
  streichen: transitive locative sem=contact
  stricken: transitive dative obj? sem=creation
  treffen: transitive obj? auf-obj mit-obj sem=contact
  trinken: transitive obj? obj=drink subj=animate sem=consumption
  umarmen: transitive dative locative sem=contact
  verbergen: transitive vor-obj locative sem=contact
  verbrauchen: transitive sem=consumption
  verstecken: transitive vor-obj locative sem=contact
  waschen: transitive obj? dative sem=contact subj=agent
  wegwerfen: transitive separable sem=contact
  wischen: transitive locative sem=contact
  zudrücken: transitive separable sem=contact
