# Italian verbs of working, playing and managing things. Model-written.
words:
  accludere: transitive a-obj dative sem=act
  adibire: transitive a-obj! sem=act
  adoperare:
    - transitive per-obj sem=act subj=agent
    - pronominal per-obj sem=act
  affannare:
    - pronominal a-inf per-obj in-obj con-obj sem=act
    - transitive sem=act likelihood=0.1
  affaticare:
    - pronominal a-inf per-obj in-obj con-obj sem=act
    - transitive sem=act likelihood=0.1
  affrontare: transitive sem=act
  agire: intransitive su-obj contro-obj da-obj sem=act
  allegare: transitive a-obj dative sem=act
  applicare: transitive a-obj dative sem=act
  arare: transitive obj? sem=act obj=inanimate subj=agent
  arbitrare: transitive obj? sem=act
  ardire: intransitive bare-inf di-inf obj! sem=act
  armeggiare: intransitive con-obj locative sem=act
  attuare: transitive sem=act
  bighellonare: intransitive con-obj locative sem=act
  calibrare: transitive sem=act
  cimentare:
    - pronominal a-inf per-obj in-obj con-obj sem=act
    - transitive sem=act likelihood=0.1
  compiere: transitive sem=act
  comportare:
    - transitive dative che-clause bare-inf di-inf sem=state
    - pronominal con-obj da-obj predicative sem=act
  concimare: transitive obj? sem=act
  crossare: transitive obj? sem=act
  dilettare:
    - pronominal di-obj con-obj a-inf sem=act
    - transitive sem=act likelihood=0.1
  dirimere: transitive sem=act
  disputare:
    - transitive sem=act
    - intransitive di-obj su-obj con-obj sem=act likelihood=0.3
  dosare: transitive sem=act
  dribblare: transitive obj? sem=act
  effettuare: transitive sem=act
  esercitare:
    - transitive obj? su-obj sem=act
    - pronominal a-obj in-obj a-inf sem=act
  espletare: transitive sem=act
  fissare: transitive obj? dative locative a-obj sem=act
  fronteggiare: transitive sem=act
  funzionare: intransitive da-obj sem=act
  gareggiare: intransitive con-obj contro-obj per-obj in-obj sem=act
  gestire: transitive sem=act
  giocare:
    - intransitive a-obj con-obj contro-obj in-obj sem=act subj=animate
    - transitive sem=act likelihood=0.3
  giocherellare: intransitive con-obj locative sem=act
  impiegare: transitive in-obj per-obj a-inf object-predicative sem=act
  implementare: transitive sem=act
  industriare:
    - pronominal a-inf per-obj in-obj con-obj sem=act
    - transitive sem=act likelihood=0.1
  ingegnare:
    - pronominal a-inf per-obj in-obj con-obj sem=act
    - transitive sem=act likelihood=0.1
  lavorare:
    - intransitive locative a-obj su-obj con-obj per-obj sem=act
    - transitive sem=act likelihood=0.3
  mungere: transitive obj? sem=act
  nascondere:
    - transitive dative locative che-clause di-inf question sem=act
    - pronominal locative dative sem=act
  operare:
    - intransitive locative su-obj sem=act
    - transitive dative di-obj a-obj sem=act
  oziare: intransitive con-obj locative sem=act
  palleggiare: transitive obj? sem=act
  pareggiare: transitive obj? con-obj contro-obj sem=act
  pescare: transitive obj? locative da-obj sem=act subj=agent
  poltrire: intransitive con-obj locative sem=act
  praticare: transitive obj? sem=act
  prodigare:
    - pronominal a-inf per-obj in-obj con-obj sem=act
    - transitive sem=act likelihood=0.1
  professare:
    - transitive sem=act
    - pronominal predicative predicative! sem=act likelihood=0.3
  registrare: transitive obj? dative locative a-obj sem=act
  riusare: transitive sem=act
  riutilizzare: transitive sem=act
  rivaleggiare: intransitive con-obj contro-obj per-obj in-obj sem=act
  sbizzarrire:
    - pronominal di-obj con-obj a-inf sem=act
    - transitive sem=act likelihood=0.1
  sbrogliare: transitive sem=act
  segnare: transitive obj? dative locative a-obj sem=act
  sforzare:
    - pronominal di-inf a-inf per-obj sem=act
    - transitive sem=act likelihood=0.3
  sgobbare: intransitive con-obj locative sem=act
  sintonizzare:
    - pronominal su-obj con-obj sem=act
    - transitive su-obj sem=act
  smanettare: intransitive con-obj locative sem=act
  stravincere: transitive obj? con-obj contro-obj sem=act
  svagare:
    - pronominal di-obj con-obj a-inf sem=act
    - transitive sem=act likelihood=0.1
  tarare: transitive sem=act
  trastullare:
    - pronominal di-obj con-obj a-inf sem=act
    - transitive sem=act likelihood=0.1
  trionfare: intransitive su-obj in-obj sem=act
  utilizzare: transitive a-obj dative object-predicative sem=act
  vendemmiare: transitive obj? sem=act
  zappare: transitive obj? sem=act
