# Italian verbs of being, staying and standing in a relation. Model-written.
words:
  abbisognare:
    - intransitive di-obj di-inf sem=state
    - transitive sem=state likelihood=0.3
  abbondare: intransitive either-auxiliary di-obj locative sem=state
  abitare:
    - intransitive locative! con-obj sem=state subj=animate
    - transitive sem=state likelihood=0.3 subj=animate
  accomunare: transitive a-obj sem=state
  addire: pronominal dative! sem=state
  aderire: intransitive a-obj dative sem=state
  albergare: intransitive locative! sem=state
  alloggiare:
    - intransitive locative! sem=state
    - transitive locative sem=state
  ammontare: unaccusative a-obj! sem=state
  appartenere: intransitive either-auxiliary dative a-obj sem=state
  assomigliare: intransitive either-auxiliary dative! in-obj sem=state
  attenere:
    - pronominal a-obj! sem=state
    - intransitive a-obj! sem=state likelihood=0.3
  attorniare:
    - transitive di-obj con-obj sem=state
    - pronominal di-obj sem=state likelihood=0.3
  bastare: unaccusative dative a-obj clausal-subject a-inf per-obj sem=state
  brulicare: intransitive di-obj! locative sem=state
  campare: intransitive either-auxiliary di-obj con-obj measure sem=state
  caratterizzare: transitive sem=state
  cingere:
    - transitive di-obj con-obj sem=state
    - pronominal di-obj sem=state likelihood=0.3
  circondare:
    - transitive di-obj con-obj sem=state
    - pronominal di-obj sem=state likelihood=0.3
  circoscrivere: transitive di-obj in-obj sem=state
  coabitare: intransitive either-auxiliary con-obj sem=state
  coesistere: intransitive either-auxiliary con-obj sem=state
  coincidere: intransitive con-obj sem=state
  coinvolgere: transitive in-obj sem=state
  collimare: intransitive con-obj sem=state
  combaciare: intransitive con-obj sem=state
  competere:
    - intransitive con-obj per-obj in-obj sem=act
    - unaccusative dative clausal-subject sem=state
  concernere: transitive in-obj no-passive sem=state
  confare: pronominal dative! sem=state
  connotare: transitive a-obj sem=state
  consistere: unaccusative in-obj! di-obj sem=state
  constare:
    - unaccusative di-obj! sem=state
    - unaccusative dative clausal-subject sem=state likelihood=0.1
  contenere: transitive sem=state
  contornare:
    - transitive di-obj con-obj sem=state
    - pronominal di-obj sem=state likelihood=0.3
  contraddistinguere: transitive a-obj sem=state
  contrastare:
    - transitive sem=state
    - intransitive con-obj sem=state
  convenire:
    - unaccusative dative clausal-subject sem=state
    - intransitive either-auxiliary su-obj che-clause di-inf con-obj sem=communication likelihood=0.3
  convivere: intransitive either-auxiliary con-obj sem=state
  corrispondere:
    - intransitive a-obj dative con-obj sem=state
    - transitive dative sem=transfer likelihood=0.3 subj=agent|abstract|phenomenon
  costare: unaccusative measure dative clausal-subject predicative sem=state
  costellare: transitive di-obj! in-obj sem=state
  costituire: transitive object-predicative sem=state
  delimitare: transitive di-obj in-obj sem=state
  derivare:
    - unaccusative da-obj! dative clausal-subject sem=state
    - transitive da-obj sem=state likelihood=0.1
  detenere: transitive locative sem=state
  difettare: intransitive di-obj! locative sem=state
  differire:
    - intransitive da-obj in-obj per-obj sem=state
    - transitive a-obj di-obj sem=event likelihood=0.3
  dimorare: intransitive locative! sem=state
  dipendere:
    - unaccusative da-obj! clausal-subject sem=state
    - unaccusative sem=state likelihood=0.3
  disporre:
    - intransitive di-obj! sem=state
    - transitive locative che-clause di-inf sem=act
    - pronominal locative a-inf sem=state likelihood=0.3
  distare: intransitive measure da-obj sem=state
  dominare: transitive obj? su-obj sem=state
  durare: unaccusative measure dative sem=state
  eccedere:
    - transitive sem=state
    - intransitive in-obj sem=state
  eccellere: intransitive either-auxiliary su-obj in-obj sem=state
  eguagliare: transitive sem=state
  equivalere: intransitive either-auxiliary a-obj dative a-inf sem=state
  esistere: unaccusative sem=state
  esulare: intransitive da-obj! sem=state
  fiancheggiare: transitive di-obj in-obj sem=state
  fungere: intransitive da-obj! sem=state
  giacere: intransitive either-auxiliary locative predicative sem=state
  giovare:
    - intransitive either-auxiliary dative clausal-subject sem=state
    - pronominal di-obj! sem=state likelihood=0.3
  gravare:
    - intransitive either-auxiliary su-obj dative sem=state
    - transitive di-obj sem=state likelihood=0.1
  imperare: intransitive locative su-obj sem=state
  imperversare: intransitive either-auxiliary locative su-obj sem=state
  incarnare: transitive a-obj sem=state
  includere: transitive sem=state
  incombere:
    - intransitive either-auxiliary su-obj dative sem=state
    - transitive di-obj sem=state likelihood=0.1
  languire: intransitive sem=state
  latitare: intransitive sem=state
  mancare:
    - unaccusative dative a-obj clausal-subject sem=state
    - intransitive di-obj di-inf sem=state likelihood=0.3
    - transitive sem=state likelihood=0.1
  mantenere:
    - transitive object-predicative dative sem=state
    - pronominal predicative sem=state likelihood=0.3
  meritare:
    - transitive obj? di-inf che-clause bare-inf sem=state
    - pronominal obj sem=state likelihood=0.1 subj=agent
  necessitare:
    - intransitive di-obj di-inf sem=state
    - transitive sem=state likelihood=0.3
  nuocere: intransitive dative clausal-subject sem=state
  occorrere: unaccusative dative clausal-subject sem=state
  occupare:
    - transitive dative sem=state
    - pronominal di-obj! sem=act
    - pronominal di-inf obj! sem=act likelihood=0.3
  ospitare: transitive locative sem=state
  parere:
    - unaccusative dative copular bare-inf sem=state
    - unaccusative dative clausal-subject copular sem=state
    - impersonal di-inf-dative sem=state likelihood=0.3
  pendere: intransitive either-auxiliary dative locative da-obj su-obj sem=state
  penzolare: intransitive either-auxiliary dative locative da-obj su-obj sem=state
  perdurare: unaccusative locative predicative sem=state
  permanere: unaccusative locative predicative sem=state
  permeare: transitive di-obj in-obj sem=state
  perseverare: intransitive in-obj a-inf sem=state
  persistere: intransitive in-obj a-inf sem=state
  personificare: transitive a-obj sem=state
  pervadere: transitive di-obj in-obj sem=state
  pesare:
    - intransitive either-auxiliary measure dative su-obj clausal-subject sem=state
    - transitive no-passive sem=state
  possedere: transitive sem=state
  predominare: intransitive either-auxiliary su-obj in-obj sem=state
  preesistere: unaccusative locative predicative sem=state
  prevalere: intransitive either-auxiliary su-obj in-obj sem=state
  primeggiare: intransitive either-auxiliary su-obj in-obj sem=state
  prosperare: intransitive either-auxiliary sem=state
  pullulare: intransitive locative di-obj! sem=state
  racchiudere: transitive di-obj in-obj sem=state
  rappresentare: transitive object-predicative sem=state
  rasentare: transitive sem=state
  rassomigliare: intransitive either-auxiliary dative! in-obj sem=state
  regnare: intransitive locative su-obj sem=state
  residuare: unaccusative da-obj sem=state
  resistere: intransitive a-obj dative a-inf sem=state
  restare:
    - unaccusative locative dative copular a-inf da-obj da-inf sem=state
    - unaccusative dative clausal-subject sem=state likelihood=0.3
    - pronominal locative copular sem=state likelihood=0.1
  ricalcare: transitive a-obj sem=state
  riguardare: transitive no-passive sem=state
  rimanere:
    - unaccusative locative dative copular a-inf da-obj da-inf sem=state
    - unaccusative dative clausal-subject sem=state likelihood=0.3
    - pronominal locative copular sem=state likelihood=0.1
  risiedere: intransitive locative! sem=state
  ristagnare: intransitive sem=state
  risultare:
    - unaccusative dative copular da-obj bare-inf sem=state
    - unaccusative dative clausal-subject copular sem=state likelihood=0.3
  scampare:
    - unaccusative a-obj dative sem=state
    - transitive sem=state likelihood=0.3
  scarseggiare: intransitive either-auxiliary di-obj locative sem=state
  sembrare:
    - unaccusative dative copular bare-inf sem=state
    - unaccusative dative clausal-subject copular sem=state
    - impersonal di-inf-dative sem=state likelihood=0.3
  servire:
    - unaccusative dative a-obj clausal-subject a-inf da-obj per-obj sem=state
    - transitive obj? dative sem=act
    - pronominal di-obj! sem=act likelihood=0.3
  significare: transitive dative che-clause bare-inf sem=state
  simboleggiare: transitive a-obj sem=state
  soggiacere: unaccusative a-obj dative sem=state
  somigliare: intransitive either-auxiliary dative! in-obj sem=state
  sopravvivere: unaccusative a-obj dative sem=state
  sormontare: transitive di-obj in-obj sem=state
  sottendere: transitive sem=state
  sottostare: unaccusative a-obj dative sem=state
  sovrastare: transitive di-obj in-obj sem=state
  spettare:
    - unaccusative dative! clausal-subject sem=state
    - impersonal di-inf-dative sem=state likelihood=0.3
  stagnare: intransitive sem=state
  surclassare: transitive sem=state
  sussistere: unaccusative locative predicative sem=state
  trascendere: transitive sem=state
  troneggiare: intransitive locative su-obj sem=state
  uguagliare: transitive sem=state
  urgere: intransitive clausal-subject sem=state
  valere:
    - unaccusative measure dative per-obj clausal-subject sem=state
    - transitive dative sem=state likelihood=0.3
  vertere: intransitive su-obj! sem=state
  vigere: intransitive locative sem=state
  vivere:
    - intransitive either-auxiliary locative di-obj con-obj predicative sem=state
    - transitive sem=state likelihood=0.3
