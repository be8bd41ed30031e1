# Italian verbs of giving, getting and trading. Model-written.
words:
  abusare: intransitive di-obj per-obj sem=transfer
  accaparrare:
    - pronominal obj sem=transfer
    - transitive dative sem=transfer
  accollare:
    - transitive dative sem=transfer
    - pronominal obj sem=transfer
  accordare:
    - transitive dative sem=transfer
    - pronominal con-obj su-obj per-obj sem=transfer
  accreditare: transitive dative locative sem=transfer
  accumulare: transitive sem=transfer
  acquisire: transitive obj? da-obj dative sem=transfer
  acquistare: transitive obj? dative da-obj sem=transfer subj=agent
  addossare:
    - transitive dative sem=transfer
    - pronominal obj sem=transfer
  affibbiare: transitive dative locative sem=transfer
  affidare:
    - transitive dative sem=transfer
    - pronominal a-obj dative sem=transfer likelihood=0.3
  affittare: transitive obj? dative da-obj sem=transfer subj=agent
  aggiudicare:
    - pronominal obj sem=transfer
    - transitive dative sem=transfer
  allocare: transitive dative per-obj sem=transfer
  appaltare: transitive obj? dative da-obj sem=transfer subj=agent
  appioppare: transitive dative locative sem=transfer
  approfittare: intransitive di-obj per-obj sem=transfer
  appropriare: pronominal di-obj! sem=transfer subj=agent
  approvvigionare:
    - transitive di-obj con-obj sem=transfer
    - pronominal di-obj con-obj per-obj sem=transfer
  armare:
    - transitive di-obj con-obj sem=transfer
    - pronominal di-obj con-obj per-obj sem=transfer
  assegnare: transitive dative sem=transfer
  attingere: transitive obj? da-obj dative sem=transfer
  attrezzare:
    - transitive di-obj con-obj per-obj sem=transfer
    - pronominal di-obj con-obj per-obj a-inf sem=transfer
  attribuire: transitive dative sem=transfer
  avvalere: pronominal di-obj! sem=transfer
  barattare:
    - transitive dative con-obj per-obj sem=transfer
    - pronominal obj sem=transfer likelihood=0.3
  beneficiare: intransitive di-obj per-obj sem=transfer
  capitalizzare: transitive sem=transfer
  carpire: transitive dative da-obj sem=transfer
  cedere:
    - transitive dative sem=transfer
    - intransitive dative a-obj sem=transfer
  cofinanziare: transitive sem=transfer
  collezionare: transitive sem=transfer
  commercializzare: transitive obj? dative da-obj sem=transfer subj=agent
  commerciare: transitive obj? in-obj con-obj sem=transfer subj=agent
  compensare: transitive obj? dative con-obj di-obj per-obj sem=transfer
  comprare:
    - transitive obj? dative da-obj sem=transfer subj=agent
    - pronominal obj sem=transfer likelihood=0.1 subj=agent
  concedere: transitive dative che-clause di-inf-dative sem=transfer
  condividere: transitive con-obj sem=transfer
  conferire: transitive dative locative sem=transfer
  confiscare: transitive dative da-obj sem=transfer
  conquistare: transitive sem=transfer
  consacrare:
    - transitive dative a-obj per-obj sem=transfer
    - pronominal per-obj a-obj sem=transfer likelihood=0.3
  consegnare: transitive dative sem=transfer
  conseguire:
    - transitive sem=transfer
    - unaccusative a-obj da-obj che-clause sem=event likelihood=0.3
  conservare: transitive dative locative da-obj object-predicative sem=transfer
  contraccambiare: transitive obj? dative con-obj di-obj per-obj sem=transfer
  corredare:
    - transitive di-obj con-obj sem=transfer
    - pronominal di-obj con-obj per-obj sem=transfer
  corrompere: transitive obj? sem=transfer
  cumulare: transitive sem=transfer
  custodire: transitive dative locative da-obj object-predicative sem=transfer
  dedicare:
    - transitive dative a-obj sem=transfer
    - pronominal a-obj dative a-inf sem=transfer
  defraudare:
    - transitive di-obj sem=transfer
    - pronominal di-obj sem=transfer likelihood=0.3
  delegare: transitive dative a-inf-object sem=transfer
  demandare: transitive dative a-inf-object sem=transfer
  depredare:
    - transitive di-obj sem=transfer
    - pronominal di-obj sem=transfer likelihood=0.3
  derubare:
    - transitive di-obj sem=transfer
    - pronominal di-obj sem=transfer likelihood=0.3
  destinare: transitive dative a-obj per-obj a-inf-object sem=transfer
  detassare: transitive sem=transfer
  detrarre: transitive dative da-obj sem=transfer
  devolvere: transitive dative locative sem=transfer
  disfare:
    - pronominal di-obj sem=transfer
    - transitive sem=transfer
  dispensare:
    - transitive dative locative sem=transfer
    - transitive da-obj sem=act
  distribuire: transitive dative tra-obj locative con-obj sem=transfer
  dividere:
    - transitive obj? da-obj in-obj tra-obj con-obj sem=transfer
    - pronominal da-obj in-obj tra-obj su-obj sem=transfer
  donare: transitive dative sem=transfer
  dotare:
    - transitive di-obj con-obj sem=transfer
    - pronominal di-obj con-obj per-obj sem=transfer
  elargire: transitive dative locative sem=transfer
  elemosinare: transitive obj? dative sem=transfer
  equipaggiare:
    - transitive di-obj con-obj sem=transfer
    - pronominal di-obj con-obj per-obj sem=transfer
  ereditare: transitive obj? da-obj dative sem=transfer
  erogare: transitive dative locative sem=transfer
  esportare: transitive obj? locative da-obj sem=transfer
  espropriare: transitive dative da-obj sem=transfer
  estorcere: transitive dative da-obj sem=transfer
  fatturare: transitive dative per-obj sem=transfer
  finanziare: transitive sem=transfer
  fornire: transitive dative sem=transfer
  frodare: transitive obj? sem=transfer
  fruire: intransitive di-obj per-obj sem=transfer
  fruttare: transitive obj? dative sem=transfer
  guadagnare:
    - transitive obj? dative da-obj su-obj sem=transfer
    - pronominal obj sem=transfer likelihood=0.1 subj=agent
  imbrogliare: transitive obj? sem=transfer
  immolare:
    - transitive dative a-obj per-obj sem=transfer
    - pronominal per-obj a-obj sem=transfer likelihood=0.3
  impadronire: pronominal di-obj! sem=transfer subj=agent
  impartire: transitive dative locative sem=transfer
  impossessare: pronominal di-obj! sem=transfer subj=agent
  imprestare: transitive obj? dative da-obj sem=transfer subj=agent
  incassare: transitive obj? da-obj dative sem=transfer
  indebitare:
    - pronominal con-obj per-obj sem=transfer
    - transitive sem=transfer likelihood=0.1
  indennizzare: transitive dative di-obj per-obj sem=transfer
  insignire:
    - transitive di-obj con-obj sem=transfer
    - pronominal di-obj con-obj per-obj sem=transfer
  intascare: transitive obj? da-obj dative sem=transfer
  intestare: transitive dative locative sem=transfer
  investire: transitive obj? in-obj su-obj di-obj sem=transfer
  ipotecare: transitive sem=transfer
  largire: transitive dative locative sem=transfer
  liquidare: transitive dative per-obj sem=transfer
  mendicare: transitive obj? dative sem=transfer
  mollare: transitive obj? dative sem=transfer
  monetizzare: transitive sem=transfer
  munire:
    - transitive di-obj con-obj sem=transfer
    - pronominal di-obj con-obj per-obj sem=transfer
  mutuare: transitive obj? da-obj dative sem=transfer
  noleggiare: transitive obj? dative da-obj sem=transfer subj=agent
  offrire:
    - transitive obj? dative di-inf di-inf-dative sem=transfer
    - pronominal di-inf predicative sem=transfer likelihood=0.3
  ottenere: transitive obj? da-obj che-clause di-inf sem=transfer
  pagare: transitive obj? dative per-obj sem=transfer
  perdere:
    - transitive obj? dative contro-obj con-obj sem=transfer
    - pronominal locative sem=transfer likelihood=0.3
  permutare:
    - transitive dative con-obj per-obj sem=transfer
    - pronominal obj sem=transfer likelihood=0.3
  pigliare: transitive obj? dative per-obj sem=transfer
  pignorare: transitive dative da-obj sem=transfer
  porgere: transitive dative locative sem=transfer
  prelevare: transitive obj? da-obj dative sem=transfer
  premiare: transitive obj? dative con-obj di-obj per-obj sem=transfer
  prenotare: transitive obj? dative sem=transfer
  preservare: transitive dative locative da-obj object-predicative sem=transfer
  prestare:
    - transitive dative sem=transfer
    - pronominal a-obj a-inf sem=transfer
  privare:
    - transitive di-obj sem=transfer
    - pronominal di-obj sem=transfer likelihood=0.3
  procacciare:
    - transitive dative sem=transfer
    - pronominal obj sem=transfer likelihood=0.3
  procurare:
    - transitive dative sem=transfer
    - pronominal obj sem=transfer likelihood=0.3
  profittare: intransitive di-obj per-obj sem=transfer
  profondere:
    - transitive in-obj sem=transfer
    - pronominal in-obj sem=transfer
  propinare: transitive dative locative sem=transfer
  provvedere:
    - intransitive a-obj a-inf sem=transfer
    - transitive di-obj sem=transfer likelihood=0.1
  raccogliere: transitive obj? da-obj sem=transfer
  racimolare: transitive obj? da-obj dative sem=transfer
  raggirare: transitive obj? sem=transfer
  rapinare: transitive obj? sem=transfer
  razziare: transitive obj? sem=transfer
  recapitare: transitive dative locative sem=transfer
  recepire: transitive da-obj sem=transfer
  recuperare: transitive obj? da-obj dative sem=transfer
  redistribuire: transitive dative tra-obj locative con-obj sem=transfer
  regalare: transitive dative sem=transfer
  remunerare: transitive obj? dative con-obj di-obj per-obj sem=transfer
  requisire: transitive dative da-obj sem=transfer
  restituire: transitive dative sem=transfer
  retribuire: transitive obj? dative con-obj di-obj per-obj sem=transfer
  riacquistare: transitive obj? da-obj dative sem=transfer
  riappropriare: pronominal di-obj! sem=transfer
  riassegnare: transitive dative da-obj sem=transfer
  riavere: transitive obj? da-obj dative sem=transfer
  ricambiare: transitive obj? dative con-obj di-obj per-obj sem=transfer
  ricattare: transitive obj? sem=transfer
  ricavare: transitive obj? da-obj dative sem=transfer
  ricevere: transitive obj? da-obj che-clause di-inf sem=transfer
  ricompensare: transitive obj? dative con-obj di-obj per-obj sem=transfer
  ricomprare: transitive obj? da-obj dative sem=transfer
  riconquistare: transitive obj? da-obj dative sem=transfer
  riconsegnare: transitive dative locative sem=transfer
  ridare: transitive dative locative sem=transfer
  ridistribuire: transitive dative tra-obj locative con-obj sem=transfer
  ridonare: transitive dative locative sem=transfer
  rifilare: transitive dative locative sem=transfer
  rifinanziare: transitive sem=transfer
  rifornire:
    - transitive di-obj con-obj sem=transfer
    - pronominal di-obj con-obj per-obj sem=transfer
  rilasciare: transitive dative sem=transfer
  rimborsare: transitive dative di-obj per-obj sem=transfer
  rimediare:
    - transitive obj? da-obj dative sem=transfer
    - intransitive a-obj sem=act
  ripagare: transitive obj? dative con-obj di-obj per-obj sem=transfer
  ripescare: transitive dative da-obj sem=transfer
  risarcire: transitive dative di-obj per-obj sem=transfer
  riscattare: transitive da-obj sem=transfer
  riscuotere: transitive obj? da-obj dative sem=transfer
  riservare:
    - transitive dative a-obj per-obj a-inf-object sem=transfer
    - pronominal obj di-inf sem=transfer likelihood=0.3
  risparmiare: transitive obj? dative da-obj su-obj sem=transfer
  rispedire: transitive dative locative sem=transfer
  rivendere: transitive obj? dative da-obj sem=transfer subj=agent
  rubare: transitive obj? dative da-obj sem=transfer subj=agent
  saccheggiare: transitive obj? sem=transfer
  sacrificare:
    - transitive dative a-obj per-obj sem=transfer
    - pronominal per-obj a-obj sem=transfer likelihood=0.3
  saldare: transitive dative per-obj sem=transfer
  sbarazzare:
    - pronominal di-obj sem=transfer
    - transitive sem=transfer
  sbolognare: transitive obj? dative sem=transfer
  sborsare: transitive dative per-obj sem=transfer
  scambiare:
    - transitive dative con-obj per-obj sem=transfer
    - pronominal obj sem=transfer likelihood=0.3
  scippare: transitive dative da-obj sem=transfer
  scontare: transitive obj? dative sem=transfer
  sdebitare:
    - pronominal con-obj per-obj sem=transfer
    - transitive sem=transfer likelihood=0.1
  separare:
    - transitive obj? da-obj in-obj tra-obj con-obj sem=transfer
    - pronominal da-obj in-obj tra-obj su-obj sem=transfer
  sequestrare: transitive dative da-obj sem=transfer
  serbare: transitive dative locative da-obj object-predicative sem=transfer
  sgraffignare: transitive dative da-obj sem=transfer
  smarrire:
    - transitive sem=transfer
    - pronominal locative sem=transfer likelihood=0.3
  smerciare: transitive obj? dative da-obj sem=transfer subj=agent
  smistare: transitive dative tra-obj locative con-obj sem=transfer
  somministrare: transitive dative locative sem=transfer
  sottopagare: transitive sem=transfer
  sottrarre:
    - transitive dative da-obj sem=transfer
    - pronominal a-obj dative sem=transfer
  sovvenzionare: transitive sem=transfer
  spacciare:
    - transitive obj? per-obj sem=transfer
    - pronominal per-obj! sem=transfer
  spartire: transitive dative tra-obj locative con-obj sem=transfer
  spedire: transitive dative locative sem=transfer
  spendere: transitive obj? in-obj per-obj sem=transfer subj=agent obj=money|time|quantity|attribute
  spogliare:
    - transitive di-obj sem=transfer
    - pronominal di-obj sem=transfer likelihood=0.3
  sponsorizzare: transitive sem=transfer
  stanziare: transitive dative per-obj sem=transfer
  stipendiare: transitive obj? dative con-obj di-obj per-obj sem=transfer
  strappare: transitive dative da-obj sem=transfer
  subaffittare: transitive obj? dative da-obj sem=transfer subj=agent
  subappaltare: transitive obj? dative da-obj sem=transfer subj=agent
  svaligiare: transitive obj? sem=transfer
  svendere: transitive obj? dative da-obj sem=transfer subj=agent
  tassare: transitive sem=transfer
  totalizzare: transitive sem=transfer
  trafficare: transitive obj? in-obj con-obj sem=transfer subj=agent
  trafugare: transitive dative da-obj sem=transfer
  tramandare: transitive dative locative sem=transfer
  trarre:
    - transitive obj? da-obj dative sem=transfer
    - transitive locative sem=motion likelihood=0.3
  trattenere:
    - transitive dative da-obj sem=transfer
    - pronominal locative da-obj a-inf sem=state
  tributare: transitive dative locative sem=transfer
  truffare: transitive obj? sem=transfer
  usufruire: intransitive di-obj per-obj sem=transfer
  usurpare: transitive dative da-obj sem=transfer
  vendere: transitive obj? dative sem=transfer subj=agent
