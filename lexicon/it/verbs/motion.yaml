# Italian verbs of moving, carrying and placing. Model-written.
words:
  abbassare:
    - transitive dative di-obj sem=motion
    - pronominal a-inf di-obj sem=motion
  accompagnare:
    - transitive locative a-inf-object con-obj sem=motion
    - pronominal a-obj con-obj sem=state likelihood=0.3
  allontanare:
    - transitive dative da-obj sem=motion
    - pronominal da-obj sem=motion
  alzare:
    - transitive dative da-obj sem=motion
    - pronominal da-obj sem=motion
  andare:
    - unaccusative locative dative a-inf predicative da-obj sem=motion
    - unaccusative dative clausal-subject di-inf-dative sem=emotion likelihood=0.3
    - pronominal locative a-inf sem=motion likelihood=0.3
  arrivare: unaccusative locative dative da-obj a-inf predicative sem=motion
  attraversare: transitive sem=motion
  avanzare:
    - intransitive either-auxiliary locative dative sem=motion
    - transitive dative sem=motion
  avvicinare:
    - transitive dative a-obj sem=motion
    - pronominal dative a-obj locative sem=motion
  buttare:
    - transitive dative locative contro-obj sem=motion
    - pronominal locative contro-obj a-inf sem=motion likelihood=0.3
  cadere: unaccusative locative dative da-obj predicative sem=motion
  camminare: intransitive locative sem=motion
  collocare:
    - transitive locative sem=motion
    - pronominal locative sem=motion
  condurre: transitive obj? locative a-inf-object sem=motion
  correre:
    - intransitive either-auxiliary locative dative a-inf sem=motion
    - transitive sem=motion likelihood=0.3
  dirigere:
    - transitive obj? locative sem=motion
    - pronominal locative sem=motion
  emergere: unaccusative da-obj clausal-subject sem=motion
  entrare: unaccusative locative dative a-inf sem=motion
  fermare:
    - transitive dative sem=motion
    - pronominal locative a-inf sem=motion
  fuggire:
    - unaccusative locative da-obj sem=motion
    - transitive sem=motion likelihood=0.1
  gettare:
    - transitive dative locative contro-obj sem=motion
    - pronominal locative contro-obj a-inf sem=motion likelihood=0.3
  girare:
    - intransitive either-auxiliary locative dative sem=motion
    - transitive dative sem=motion
    - pronominal locative sem=motion likelihood=0.3
  giungere: unaccusative locative dative da-obj a-inf predicative sem=motion
  guidare: transitive obj? locative a-inf-object sem=motion obj=vehicle|animate|event
  inserire:
    - transitive locative dative sem=motion
    - pronominal locative sem=motion likelihood=0.3
  introdurre:
    - transitive locative dative sem=motion
    - pronominal locative sem=motion likelihood=0.3
  inviare: transitive dative locative a-inf-object sem=transfer
  lanciare:
    - transitive dative locative contro-obj sem=motion
    - pronominal locative contro-obj a-inf sem=motion likelihood=0.3
  levare: transitive dative da-obj di-obj sem=motion
  mandare: transitive dative locative a-inf-object sem=transfer
  marciare: intransitive locative sem=motion
  muovere:
    - transitive dative locative sem=motion
    - pronominal locative da-obj sem=motion
    - intransitive da-obj! sem=motion likelihood=0.1
  navigare: intransitive locative sem=motion
  nuotare: intransitive locative sem=motion
  partire: unaccusative locative da-obj per-obj sem=motion
  passare:
    - unaccusative locative dative da-obj per-obj a-inf predicative sem=motion
    - transitive dative locative sem=transfer
  passeggiare: intransitive locative sem=motion
  porre:
    - transitive dative locative object-predicative sem=motion
    - pronominal locative predicative sem=motion likelihood=0.3
  portare:
    - transitive dative locative a-inf-object object-predicative sem=motion
    - intransitive a-obj! a-inf sem=event likelihood=0.3
    - intransitive a-inf obj! sem=event likelihood=0.1
  procedere: intransitive either-auxiliary a-obj a-inf con-obj contro-obj sem=motion
  provenire: unaccusative da-obj! sem=motion
  raggiungere: transitive sem=motion
  recare:
    - pronominal locative a-inf sem=motion
    - transitive dative sem=motion likelihood=0.3
  rientrare: unaccusative locative da-obj sem=motion
  riportare: transitive dative locative che-clause sem=motion
  risalire:
    - unaccusative locative a-obj sem=motion
    - transitive sem=motion likelihood=0.3
  ritirare:
    - transitive dative da-obj sem=motion
    - pronominal locative da-obj sem=motion
  ritornare: unaccusative locative dative da-obj a-inf predicative sem=motion
  salire:
    - unaccusative locative dative da-obj di-obj a-inf sem=motion
    - transitive sem=motion likelihood=0.3
  saltare:
    - intransitive either-auxiliary locative dative da-obj sem=motion
    - transitive sem=motion
  scappare: unaccusative locative dative da-obj di-obj a-inf sem=motion
  scendere:
    - unaccusative locative dative da-obj di-obj a-inf sem=motion
    - transitive sem=motion likelihood=0.3
  sedere:
    - pronominal locative sem=motion
    - intransitive either-auxiliary locative sem=motion
  seguire:
    - transitive obj? sem=motion
    - intransitive either-auxiliary a-obj dative che-clause sem=event likelihood=0.3
  sollevare:
    - transitive dative da-obj sem=motion
    - pronominal da-obj sem=motion
  sorpassare: transitive obj? sem=motion
  spingere:
    - transitive obj? locative a-inf-object a-obj sem=motion
    - pronominal locative a-inf sem=motion likelihood=0.3
  spostare:
    - transitive locative dative da-obj sem=motion
    - pronominal locative da-obj sem=motion
  superare: transitive sem=motion
  tirare: transitive obj? dative locative da-obj sem=motion
  togliere: transitive dative da-obj di-obj sem=motion
  tornare:
    - unaccusative locative dative da-obj a-inf predicative sem=motion
    - pronominal locative sem=motion likelihood=0.1
  trasferire:
    - transitive locative dative da-obj sem=motion
    - pronominal locative da-obj sem=motion
  uscire: unaccusative locative dative da-obj di-obj a-inf predicative sem=motion
  venire:
    - unaccusative locative dative a-inf da-obj predicative sem=motion
    - unaccusative dative di-inf-dative measure sem=event likelihood=0.3
    - pronominal locative sem=motion likelihood=0.1
  viaggiare: intransitive locative sem=motion
  volare: intransitive either-auxiliary locative dative sem=motion
