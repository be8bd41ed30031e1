# Italian verbs of the body and its care. Model-written.
words:
  abbronzare:
    - transitive dative sem=act
    - pronominal sem=act subj=animate
  abortire: intransitive either-auxiliary sem=act
  accavallare: transitive dative sem=act obj=body-part
  addormentare:
    - pronominal locative sem=act subj=animate
    - transitive sem=act likelihood=0.3
  aggrottare: transitive dative sem=act obj=body-part
  agonizzare: intransitive sem=act subj=animate
  anestetizzare: transitive dative sem=act
  ansimare: intransitive says di-obj per-obj sem=act subj=animate
  appisolare:
    - pronominal locative sem=act subj=animate
    - transitive sem=act likelihood=0.3
  arricciare: transitive dative sem=act obj=body-part
  assopire:
    - pronominal locative sem=act subj=animate
    - transitive sem=act likelihood=0.3
  boccheggiare: intransitive sem=act subj=animate
  cagare: transitive obj? dative locative sem=act subj=animate
  calzare:
    - transitive sem=act subj=animate obj=clothing
    - intransitive either-auxiliary dative sem=state likelihood=0.3
  curare:
    - transitive dative sem=act
    - pronominal di-obj di-inf che-clause sem=act likelihood=0.3
  debilitare: transitive dative sem=act
  defecare: intransitive sem=act subj=animate
  denudare:
    - transitive di-obj sem=act
    - pronominal sem=act subj=animate
  depilare:
    - transitive dative sem=act
    - pronominal sem=act subj=animate
  digrignare: transitive dative sem=act obj=body-part
  dormire:
    - intransitive locative sem=act subj=animate
    - intransitive cognate-object sem=act likelihood=0.1 subj=animate
  espirare: transitive obj? sem=act subj=animate
  fiatare: intransitive sem=act subj=animate
  formicolare: intransitive dative sem=act
  frignare: intransitive says di-obj per-obj sem=act subj=animate
  gemere: intransitive says di-obj per-obj sem=act subj=animate
  gesticolare: intransitive sem=act subj=animate
  ghignare: intransitive says di-obj per-obj sem=act subj=animate
  inalare: transitive obj? sem=act subj=animate
  inarcare: transitive dative sem=act obj=body-part
  indossare: transitive sem=act subj=animate obj=clothing
  ingessare: transitive dative sem=act
  insaponare:
    - transitive dative sem=act
    - pronominal sem=act subj=animate
  inspirare: transitive obj? sem=act subj=animate
  intontire: transitive dative sem=act
  ipnotizzare: transitive dative sem=act
  lacrimare: intransitive dative sem=act
  lavare: transitive obj? dative sem=act subj=agent
  medicare: transitive dative sem=act
  mugugnare: intransitive says di-obj per-obj sem=act subj=animate
  orinare: intransitive sem=act subj=animate
  pettinare:
    - transitive dative sem=act subj=agent
    - pronominal sem=act subj=animate
  piagnucolare: intransitive says di-obj per-obj sem=act subj=animate
  pisciare: transitive obj? dative locative sem=act subj=animate
  prudere: intransitive dative sem=act
  pulsare: intransitive dative sem=act
  radere:
    - transitive dative sem=act
    - pronominal sem=act subj=animate
  rantolare: intransitive sem=act subj=animate
  rasare:
    - transitive dative sem=act
    - pronominal sem=act subj=animate
  respirare: transitive obj? sem=act subj=animate
  riaddormentare:
    - pronominal locative sem=act subj=animate
    - transitive sem=act likelihood=0.3
  ricoverare: transitive locative sem=act
  ridacchiare: intransitive says di-obj per-obj sem=act subj=animate
  rifiatare: intransitive sem=act subj=animate
  rifocillare:
    - transitive di-obj con-obj sem=act
    - pronominal sem=act
  riposare:
    - intransitive locative sem=act
    - pronominal da-obj sem=act subj=animate
    - transitive sem=act likelihood=0.3
  ristorare:
    - transitive di-obj con-obj sem=act
    - pronominal sem=act
  russare: intransitive sem=act subj=animate
  ruttare: intransitive sem=act subj=animate
  sanguinare: intransitive dative sem=act
  sbadigliare: intransitive sem=act subj=animate
  sbarbare:
    - transitive dative sem=act
    - pronominal sem=act subj=animate
  sbuffare: intransitive says di-obj per-obj sem=act subj=animate
  schioccare: transitive dative sem=act obj=body-part
  scodinzolare: intransitive sem=act subj=animate
  sfinire: transitive dative sem=act
  sghignazzare: intransitive says di-obj per-obj sem=act subj=animate
  sgranare: transitive dative sem=act obj=body-part
  sgranchire: transitive dative sem=act obj=body-part
  singhiozzare: intransitive says di-obj per-obj sem=act subj=animate
  slogare:
    - pronominal obj sem=act obj=body-part
    - transitive dative sem=act likelihood=0.3
  sogghignare: intransitive says di-obj per-obj sem=act subj=animate
  sonnecchiare: intransitive sem=act subj=animate
  sospirare: intransitive says di-obj per-obj sem=act subj=animate
  spettinare:
    - transitive dative sem=act
    - pronominal sem=act subj=animate
  spossare: transitive dative sem=act
  sputare: transitive obj? dative locative sem=act
  starnutire: intransitive sem=act subj=animate
  stordire: transitive dative sem=act
  stremare: transitive dative sem=act
  sudare: transitive obj? sem=act
  svegliare:
    - pronominal sem=act subj=animate
    - transitive sem=act obj=animate
  svestire:
    - transitive di-obj sem=act
    - pronominal sem=act subj=animate
  tossire: intransitive sem=act subj=animate
  tramortire: transitive dative sem=act
  tremare: intransitive dative di-obj per-obj da-obj sem=act
  urinare: intransitive sem=act subj=animate
  vaccinare: transitive dative sem=act
  vestire:
    - pronominal di-obj da-obj sem=act
    - transitive obj? di-obj da-obj sem=act
  vomitare: transitive obj? dative locative sem=act
