# Italian verbs of giving, getting and trading. Model-written.
words:
  abusare: intransitive di-obj! per-obj sem=transfer
  accaparrare:
    - pronominal obj sem=transfer
    - transitive dative sem=transfer subj=agent|abstract|phenomenon
  accollare:
    - transitive dative sem=transfer subj=agent|abstract|phenomenon
    - pronominal obj sem=transfer
  accordare:
    - transitive dative a-obj sem=transfer subj=agent|abstract|phenomenon
    - pronominal con-obj su-obj per-obj sem=transfer
  accreditare: transitive dative locative sem=transfer subj=agent|abstract|phenomenon
  accumulare: transitive obj? sem=transfer subj=agent|abstract|phenomenon
  acquisire: transitive da-obj dative sem=transfer subj=agent|abstract|phenomenon
  acquistare: transitive dative da-obj sem=transfer subj=agent obj=inanimate
  addossare:
    - transitive dative dative! sem=transfer subj=agent|abstract|phenomenon
    - pronominal obj sem=transfer
  affibbiare: transitive dative locative sem=transfer subj=agent|abstract|phenomenon
  affidare:
    - transitive dative sem=transfer subj=agent|abstract|phenomenon
    - pronominal a-obj dative sem=transfer likelihood=0.3
  affittare: transitive dative da-obj sem=transfer subj=agent obj=inanimate
  aggiudicare:
    - pronominal obj sem=transfer
    - transitive dative sem=transfer subj=agent|abstract|phenomenon
  allocare: transitive dative per-obj sem=transfer subj=agent|abstract|phenomenon
  appaltare: transitive dative da-obj sem=transfer subj=agent
  appioppare: transitive dative locative sem=transfer subj=agent|abstract|phenomenon
  approfittare: intransitive di-obj per-obj sem=transfer
  appropriare: pronominal di-obj! sem=transfer subj=agent
  approvvigionare:
    - transitive di-obj con-obj sem=transfer subj=agent|abstract|phenomenon
    - pronominal di-obj con-obj per-obj sem=transfer
  armare:
    - transitive di-obj con-obj sem=transfer subj=agent|abstract|phenomenon
    - pronominal di-obj con-obj per-obj sem=transfer
  assegnare: transitive dative sem=transfer obj=inanimate subj=agent
  attingere: transitive obj? da-obj dative sem=transfer subj=agent|abstract|phenomenon
  attrezzare:
    - transitive di-obj con-obj per-obj sem=transfer subj=agent|abstract|phenomenon
    - pronominal di-obj con-obj per-obj a-inf sem=transfer
  attribuire: transitive dative sem=transfer subj=agent|abstract|phenomenon
  avvalere: pronominal di-obj! sem=transfer
  barattare:
    - transitive dative con-obj per-obj sem=transfer subj=agent|abstract|phenomenon
    - pronominal obj sem=transfer likelihood=0.3
  beneficiare: intransitive di-obj! per-obj sem=transfer
  capitalizzare: transitive sem=transfer subj=agent|abstract|phenomenon
  carpire: transitive dative da-obj sem=transfer subj=agent|abstract|phenomenon
  cedere:
    - transitive dative sem=transfer subj=agent|abstract|phenomenon
    - intransitive dative a-obj sem=transfer
  cofinanziare: transitive sem=transfer subj=agent|abstract|phenomenon
  collezionare: transitive sem=transfer subj=agent|abstract|phenomenon
  commercializzare: transitive dative da-obj sem=transfer subj=agent
  commerciare: transitive obj? in-obj con-obj sem=transfer subj=agent
  compensare: transitive obj? dative con-obj di-obj per-obj sem=transfer subj=agent|abstract|phenomenon
  comprare:
    - transitive dative da-obj sem=transfer subj=agent obj=inanimate
    - pronominal obj sem=transfer likelihood=0.1 subj=agent
  concedere: transitive dative che-clause di-inf-dative sem=transfer subj=agent|abstract|phenomenon
  condividere: transitive con-obj sem=transfer subj=agent|abstract|phenomenon
  conferire: transitive dative locative sem=transfer subj=agent|abstract|phenomenon
  confiscare: transitive dative da-obj sem=transfer subj=agent|abstract|phenomenon
  conquistare: transitive sem=transfer subj=agent|abstract|phenomenon
  consacrare:
    - transitive dative a-obj per-obj sem=transfer subj=agent|abstract|phenomenon
    - pronominal per-obj a-obj sem=transfer likelihood=0.3
  consegnare: transitive dative sem=transfer obj=inanimate subj=agent
  conseguire:
    - transitive sem=transfer subj=agent|abstract|phenomenon
    - unaccusative a-obj da-obj che-clause sem=event likelihood=0.3
  conservare: transitive dative locative da-obj object-predicative sem=transfer subj=agent|abstract|phenomenon
  contraccambiare: transitive obj? dative con-obj di-obj per-obj sem=transfer subj=agent|abstract|phenomenon
  corredare:
    - transitive di-obj! con-obj sem=transfer subj=agent|abstract|phenomenon
    - pronominal di-obj! con-obj per-obj sem=transfer
  corrompere: transitive obj? sem=transfer subj=agent|abstract|phenomenon
  cumulare: transitive sem=transfer subj=agent|abstract|phenomenon
  custodire: transitive dative locative da-obj sem=transfer subj=agent|abstract|phenomenon
  dedicare:
    - transitive dative a-obj sem=transfer subj=agent|abstract|phenomenon
    - pronominal a-obj dative a-inf sem=transfer
  defraudare:
    - transitive di-obj sem=transfer subj=agent|abstract|phenomenon
    - pronominal di-obj sem=transfer likelihood=0.3
  delegare: transitive dative a-inf-object sem=transfer subj=agent|abstract|phenomenon
  demandare: transitive dative a-inf-object sem=transfer subj=agent|abstract|phenomenon
  depredare:
    - transitive di-obj sem=transfer subj=agent|abstract|phenomenon
    - pronominal di-obj sem=transfer likelihood=0.3
  derubare:
    - transitive di-obj sem=transfer subj=agent|abstract|phenomenon
    - pronominal di-obj sem=transfer likelihood=0.3
  destinare: transitive dative a-obj per-obj a-inf-object sem=transfer subj=agent|abstract|phenomenon
  detassare: transitive sem=transfer subj=agent|abstract|phenomenon
  detrarre: transitive dative da-obj sem=transfer subj=agent|abstract|phenomenon
  devolvere: transitive dative! locative sem=transfer subj=agent|abstract|phenomenon
  disfare:
    - pronominal di-obj! sem=transfer
    - transitive sem=transfer subj=agent|abstract|phenomenon
  dispensare:
    - transitive dative locative sem=transfer subj=agent|abstract|phenomenon
    - transitive da-obj sem=act
  distribuire: transitive dative tra-obj locative con-obj sem=transfer subj=agent|abstract|phenomenon obj=inanimate
  dividere:
    - transitive obj? da-obj in-obj tra-obj con-obj sem=transfer subj=agent|abstract|phenomenon
    - pronominal da-obj in-obj tra-obj su-obj sem=transfer
  donare: transitive dative sem=transfer subj=agent|abstract|phenomenon obj=inanimate
  dotare:
    - transitive di-obj! con-obj sem=transfer subj=agent|abstract|phenomenon
    - pronominal di-obj! con-obj per-obj sem=transfer
  elargire: transitive dative locative sem=transfer subj=agent|abstract|phenomenon
  elemosinare: transitive obj? dative sem=transfer subj=agent|abstract|phenomenon
  equipaggiare:
    - transitive di-obj con-obj sem=transfer subj=agent|abstract|phenomenon
    - pronominal di-obj con-obj per-obj sem=transfer
  ereditare: transitive da-obj dative sem=transfer subj=agent|abstract|phenomenon
  erogare: transitive dative locative sem=transfer subj=agent|abstract|phenomenon
  esportare: transitive obj? locative da-obj sem=transfer subj=agent|abstract|phenomenon
  espropriare: transitive dative da-obj sem=transfer subj=agent|abstract|phenomenon
  estorcere: transitive dative da-obj sem=transfer subj=agent|abstract|phenomenon
  fatturare: transitive dative per-obj sem=transfer subj=agent|abstract|phenomenon
  finanziare: transitive sem=transfer subj=agent|abstract|phenomenon
  fornire: transitive dative sem=transfer subj=agent|abstract|phenomenon
  frodare: transitive obj? sem=transfer subj=agent|abstract|phenomenon
  fruire: intransitive di-obj! per-obj sem=transfer
  fruttare: transitive obj? dative sem=transfer subj=agent|abstract|phenomenon
  guadagnare:
    - transitive obj? dative da-obj su-obj sem=transfer subj=agent|abstract|phenomenon obj=inanimate
    - pronominal obj sem=transfer likelihood=0.1 subj=agent
  imbrogliare: transitive obj? sem=transfer subj=agent|abstract|phenomenon
  immolare:
    - transitive dative a-obj per-obj sem=transfer subj=agent|abstract|phenomenon
    - pronominal per-obj a-obj sem=transfer likelihood=0.3
  impadronire: pronominal di-obj! sem=transfer subj=agent
  impartire: transitive dative locative sem=transfer subj=agent|abstract|phenomenon
  impossessare: pronominal di-obj! sem=transfer subj=agent
  imprestare: transitive obj? dative da-obj sem=transfer subj=agent
  incassare: transitive obj? da-obj dative sem=transfer subj=agent|abstract|phenomenon obj=inanimate
  indebitare:
    - pronominal con-obj per-obj sem=transfer
    - transitive sem=transfer likelihood=0.1 subj=agent|abstract|phenomenon
  indennizzare: transitive dative di-obj per-obj sem=transfer subj=agent|abstract|phenomenon
  insignire:
    - transitive di-obj! con-obj sem=transfer subj=agent|abstract|phenomenon
    - pronominal di-obj con-obj per-obj sem=transfer
  intascare: transitive da-obj dative sem=transfer subj=agent|abstract|phenomenon
  intestare: transitive dative locative sem=transfer subj=agent|abstract|phenomenon
  investire:
    - transitive obj? in-obj su-obj di-obj sem=transfer subj=agent|abstract|phenomenon
    - transitive sem=contact subj=vehicle|agent|phenomenon obj=animate|vehicle|place
  ipotecare: transitive sem=transfer subj=agent|abstract|phenomenon
  largire: transitive dative locative sem=transfer subj=agent|abstract|phenomenon
  liquidare: transitive dative per-obj sem=transfer subj=agent|abstract|phenomenon
  mendicare: transitive obj? dative sem=transfer subj=agent|abstract|phenomenon
  mollare: transitive obj? dative sem=transfer subj=agent|abstract|phenomenon
  monetizzare: transitive sem=transfer subj=agent|abstract|phenomenon
  munire:
    - transitive di-obj! con-obj sem=transfer subj=agent|abstract|phenomenon
    - pronominal di-obj! con-obj per-obj sem=transfer
  mutuare: transitive da-obj dative sem=transfer subj=agent|abstract|phenomenon
  noleggiare: transitive dative da-obj sem=transfer subj=agent obj=inanimate
  offrire:
    - transitive obj? dative di-inf di-inf-dative da-inf-dative sem=transfer subj=agent|abstract|phenomenon
      obj=inanimate
    - pronominal di-inf predicative sem=transfer likelihood=0.3
  ottenere: transitive da-obj che-clause di-inf sem=transfer subj=agent|abstract|phenomenon
  pagare: transitive obj? dative per-obj sem=transfer subj=agent
  perdere:
    - transitive obj? dative contro-obj con-obj sem=transfer subj=agent|abstract|phenomenon
    - pronominal locative sem=transfer likelihood=0.3
  permutare:
    - transitive dative con-obj per-obj sem=transfer subj=agent|abstract|phenomenon
    - pronominal obj sem=transfer likelihood=0.3
  pigliare: transitive obj? dative per-obj sem=transfer subj=agent|abstract|phenomenon
  pignorare: transitive dative da-obj sem=transfer subj=agent|abstract|phenomenon
  porgere: transitive dative locative sem=transfer subj=agent|abstract|phenomenon
  prelevare: transitive obj? da-obj dative sem=transfer subj=agent|abstract|phenomenon
  premiare: transitive obj? dative con-obj di-obj per-obj sem=transfer subj=agent|abstract|phenomenon
  prenotare: transitive obj? dative sem=transfer obj=inanimate subj=agent
  preservare: transitive dative locative da-obj object-predicative sem=transfer subj=agent|abstract|phenomenon
  prestare:
    - transitive dative sem=transfer subj=agent|abstract|phenomenon obj=inanimate
    - pronominal a-obj a-inf sem=transfer
  privare:
    - transitive di-obj! sem=transfer subj=agent|abstract|phenomenon
    - pronominal di-obj sem=transfer likelihood=0.3
  procacciare:
    - transitive dative sem=transfer subj=agent|abstract|phenomenon
    - pronominal obj sem=transfer likelihood=0.3
  procurare:
    - transitive dative sem=transfer subj=agent|abstract|phenomenon
    - pronominal obj sem=transfer likelihood=0.3
  profittare: intransitive di-obj per-obj sem=transfer
  profondere:
    - transitive in-obj sem=transfer subj=agent|abstract|phenomenon
    - pronominal in-obj sem=transfer
  propinare: transitive dative locative sem=transfer subj=agent|abstract|phenomenon
  provvedere:
    - intransitive a-obj a-inf sem=transfer
    - transitive di-obj sem=transfer likelihood=0.1 subj=agent|abstract|phenomenon
  raccogliere: transitive da-obj sem=transfer subj=agent|abstract|phenomenon obj=inanimate
  racimolare: transitive da-obj dative sem=transfer subj=agent|abstract|phenomenon
  raggirare: transitive sem=transfer subj=agent|abstract|phenomenon
  rapinare: transitive obj? sem=transfer subj=agent|abstract|phenomenon
  razziare: transitive obj? sem=transfer subj=agent|abstract|phenomenon
  recapitare: transitive dative locative sem=transfer subj=agent|abstract|phenomenon
  recepire: transitive da-obj sem=transfer subj=agent|abstract|phenomenon
  recuperare: transitive obj? da-obj dative sem=transfer subj=agent|abstract|phenomenon
  redistribuire: transitive dative tra-obj locative con-obj sem=transfer subj=agent|abstract|phenomenon
  regalare: transitive dative sem=transfer subj=agent|abstract|phenomenon obj=inanimate
  remunerare: transitive dative con-obj di-obj per-obj sem=transfer subj=agent|abstract|phenomenon
  requisire: transitive dative da-obj sem=transfer subj=agent|abstract|phenomenon
  restituire: transitive dative sem=transfer subj=agent|abstract|phenomenon obj=inanimate
  retribuire: transitive dative con-obj di-obj per-obj sem=transfer subj=agent|abstract|phenomenon
  riacquistare: transitive da-obj dative sem=transfer subj=agent|abstract|phenomenon
  riappropriare: pronominal di-obj! sem=transfer
  riassegnare: transitive dative da-obj sem=transfer subj=agent|abstract|phenomenon
  riavere: transitive da-obj dative sem=transfer subj=agent|abstract|phenomenon
  ricambiare: transitive obj? dative con-obj di-obj per-obj sem=transfer subj=agent|abstract|phenomenon
  ricattare: transitive obj? sem=transfer subj=agent|abstract|phenomenon
  ricavare: transitive da-obj dative sem=transfer subj=agent|abstract|phenomenon
  ricevere: transitive obj? da-obj che-clause di-inf sem=transfer subj=agent|abstract|phenomenon
  ricompensare: transitive dative con-obj di-obj per-obj sem=transfer subj=agent|abstract|phenomenon
  ricomprare: transitive da-obj dative sem=transfer subj=agent|abstract|phenomenon
  riconquistare: transitive da-obj dative sem=transfer subj=agent|abstract|phenomenon
  riconsegnare: transitive dative locative sem=transfer subj=agent|abstract|phenomenon
  ridare: transitive dative locative sem=transfer subj=agent|abstract|phenomenon
  ridistribuire: transitive dative tra-obj locative con-obj sem=transfer subj=agent|abstract|phenomenon
  ridonare: transitive dative locative sem=transfer subj=agent|abstract|phenomenon
  rifilare: transitive dative locative sem=transfer subj=agent|abstract|phenomenon
  rifinanziare: transitive sem=transfer subj=agent|abstract|phenomenon
  rifornire:
    - transitive di-obj con-obj sem=transfer subj=agent|abstract|phenomenon
    - pronominal di-obj con-obj per-obj sem=transfer
  rilasciare: transitive dative sem=transfer subj=agent|abstract|phenomenon
  rimborsare: transitive dative di-obj per-obj sem=transfer subj=agent|abstract|phenomenon
  rimediare:
    - transitive obj? da-obj dative sem=transfer subj=agent|abstract|phenomenon
    - intransitive a-obj sem=act
  ripagare: transitive obj? dative con-obj di-obj per-obj sem=transfer subj=agent|abstract|phenomenon
  ripescare: transitive dative da-obj sem=transfer subj=agent|abstract|phenomenon
  risarcire: transitive dative di-obj per-obj sem=transfer subj=agent|abstract|phenomenon
  riscattare: transitive da-obj sem=transfer subj=agent|abstract|phenomenon
  riscuotere: transitive obj? da-obj dative sem=transfer subj=agent|abstract|phenomenon
  riservare:
    - transitive dative a-obj per-obj a-inf-object sem=transfer subj=agent|abstract|phenomenon
    - pronominal obj di-inf sem=transfer likelihood=0.3
  risparmiare: transitive obj? dative da-obj su-obj sem=transfer subj=agent|abstract|phenomenon obj=inanimate
  rispedire: transitive dative locative sem=transfer subj=agent|abstract|phenomenon
  rivendere: transitive obj? dative da-obj sem=transfer subj=agent
  rubare: transitive obj? dative da-obj sem=transfer subj=agent obj=inanimate
  saccheggiare: transitive sem=transfer subj=agent|abstract|phenomenon
  sacrificare:
    - transitive dative a-obj per-obj sem=transfer subj=agent|abstract|phenomenon
    - pronominal per-obj a-obj sem=transfer likelihood=0.3
  saldare: transitive dative per-obj sem=transfer subj=agent|abstract|phenomenon
  sbarazzare:
    - pronominal di-obj! sem=transfer
    - transitive sem=transfer subj=agent|abstract|phenomenon
  sbolognare: transitive dative sem=transfer subj=agent|abstract|phenomenon
  sborsare: transitive dative per-obj sem=transfer subj=agent|abstract|phenomenon
  scambiare:
    - transitive dative con-obj per-obj sem=transfer subj=agent|abstract|phenomenon
    - pronominal obj sem=transfer likelihood=0.3
  scippare: transitive dative da-obj sem=transfer subj=agent|abstract|phenomenon
  scontare: transitive obj? dative sem=transfer subj=agent|abstract|phenomenon
  sdebitare:
    - pronominal con-obj per-obj sem=transfer
    - transitive sem=transfer likelihood=0.1 subj=agent|abstract|phenomenon
  separare:
    - transitive da-obj in-obj tra-obj sem=transfer subj=agent|abstract|phenomenon
    - pronominal da-obj in-obj tra-obj su-obj sem=transfer
  sequestrare: transitive dative da-obj sem=transfer subj=agent|abstract|phenomenon
  serbare: transitive dative locative da-obj object-predicative sem=transfer subj=agent|abstract|phenomenon
  sgraffignare: transitive dative da-obj sem=transfer subj=agent|abstract|phenomenon
  smarrire:
    - transitive sem=transfer subj=agent|abstract|phenomenon
    - pronominal locative sem=transfer likelihood=0.3
  smerciare: transitive dative da-obj sem=transfer subj=agent
  smistare: transitive dative tra-obj locative con-obj sem=transfer subj=agent|abstract|phenomenon
  somministrare: transitive dative locative sem=transfer subj=agent|abstract|phenomenon
  sottopagare: transitive sem=transfer subj=agent|abstract|phenomenon
  sottrarre:
    - transitive dative da-obj sem=transfer subj=agent|abstract|phenomenon
    - pronominal a-obj dative sem=transfer
  sovvenzionare: transitive sem=transfer subj=agent|abstract|phenomenon
  spacciare:
    - transitive obj? per-obj sem=transfer subj=agent|abstract|phenomenon
    - pronominal per-obj! sem=transfer
  spartire: transitive dative tra-obj locative con-obj sem=transfer subj=agent|abstract|phenomenon
  spedire: transitive dative locative sem=transfer obj=inanimate subj=agent
  spendere: transitive obj? in-obj per-obj sem=transfer subj=agent obj=money|time|quantity|attribute
  spogliare:
    - transitive di-obj sem=transfer subj=agent|abstract|phenomenon
    - pronominal di-obj sem=transfer likelihood=0.3
  sponsorizzare: transitive sem=transfer subj=agent|abstract|phenomenon
  stanziare: transitive dative per-obj sem=transfer subj=agent|abstract|phenomenon
  stipendiare: transitive dative con-obj di-obj per-obj sem=transfer subj=agent|abstract|phenomenon
  strappare: transitive dative da-obj sem=transfer subj=agent|abstract|phenomenon obj=inanimate
  subaffittare: transitive dative da-obj sem=transfer subj=agent
  subappaltare: transitive dative da-obj sem=transfer subj=agent
  svaligiare: transitive sem=transfer subj=agent|abstract|phenomenon
  svendere: transitive obj? dative da-obj sem=transfer subj=agent
  tassare: transitive sem=transfer subj=agent|abstract|phenomenon
  totalizzare: transitive sem=transfer subj=agent|abstract|phenomenon
  trafficare: transitive obj? in-obj con-obj sem=transfer subj=agent
  trafugare: transitive dative da-obj sem=transfer subj=agent|abstract|phenomenon
  tramandare: transitive dative locative sem=transfer subj=agent|abstract|phenomenon
  trarre:
    - transitive da-obj dative sem=transfer subj=agent|abstract|phenomenon
    - transitive locative sem=motion likelihood=0.3
  trattenere:
    - transitive dative da-obj sem=transfer subj=agent|abstract|phenomenon
    - pronominal locative da-obj a-inf sem=state
  tributare: transitive dative locative sem=transfer subj=agent|abstract|phenomenon
  truffare: transitive obj? sem=transfer subj=agent|abstract|phenomenon
  usufruire: intransitive di-obj! per-obj sem=transfer
  usurpare: transitive dative da-obj sem=transfer subj=agent|abstract|phenomenon
  vendere: transitive obj? dative sem=transfer subj=agent obj=inanimate
