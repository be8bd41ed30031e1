# Italian verbs of happening, beginning, ending and causing. Model-written.
words:
  accadere: unaccusative dative locative clausal-subject di-inf-dative sem=event
  accingere: pronominal a-inf a-obj sem=event
  appiccare: transitive dative sem=event
  apportare: transitive dative sem=event
  apprestare:
    - pronominal a-inf a-obj sem=event
    - transitive sem=event likelihood=0.1
  arginare: transitive sem=event
  avvenire: unaccusative clausal-subject sem=event
  avverare:
    - pronominal sem=event
    - transitive sem=event likelihood=0.3
  avvicendare:
    - pronominal locative a-obj sem=event
    - transitive sem=event likelihood=0.3
  boicottare: transitive sem=event
  cagionare: transitive dative in-obj sem=event
  capitare: unaccusative dative locative clausal-subject di-inf-dative sem=event
  causare: transitive dative sem=event
  cessare:
    - intransitive either-auxiliary di-inf da-obj sem=event
    - transitive sem=event
  cominciare:
    - transitive obj? con-obj da-obj a-inf-climbing sem=event Telic=Yes
    - unaccusative con-obj da-obj a-inf-climbing sem=event Telic=Yes
  concorrere: intransitive a-obj per-obj con-obj a-inf sem=event
  condizionare: transitive obj? a-obj sem=event
  continuare:
    - transitive obj? says con-obj a-inf-climbing sem=event
    - unaccusative con-obj a-inf-climbing sem=event
  culminare: intransitive either-auxiliary in-obj! con-obj sem=event
  debuttare: intransitive locative con-obj sem=event
  decorrere: unaccusative da-obj sem=event
  disincentivare: transitive a-obj sem=event
  faticare: intransitive a-inf per-obj sem=event
  favorire: transitive a-obj sem=event
  finire:
    - transitive obj? di-inf aspectual sem=event Telic=Yes
    - unaccusative locative dative predicative con-obj per-obj di-inf sem=event Telic=Yes
  fomentare: transitive dative in-obj sem=event
  incentivare: transitive a-obj a-inf-object con-obj sem=event
  incominciare:
    - transitive obj? da-obj a-inf-climbing sem=event
    - unaccusative da-obj a-inf-climbing sem=event
  inculcare: transitive dative in-obj sem=event
  incutere: transitive dative in-obj sem=event
  indurre: transitive a-obj in-obj a-inf-object sem=event
  influenzare: transitive obj? a-obj sem=event
  influire: intransitive su-obj sem=event
  infondere: transitive dative in-obj sem=event
  inibire: transitive sem=event
  iniziare:
    - transitive obj? con-obj da-obj a-inf-climbing sem=event Telic=Yes
    - unaccusative con-obj da-obj a-inf-climbing sem=event Telic=Yes
  insorgere: unaccusative contro-obj sem=event
  instillare: transitive dative in-obj sem=event
  intercorrere: unaccusative tra-obj sem=event
  interrompere:
    - transitive da-obj sem=event
    - pronominal sem=event likelihood=0.3
  intralciare: transitive sem=event
  intraprendere: transitive sem=event
  ispirare:
    - transitive dative sem=event
    - pronominal a-obj! dative sem=event
  originare:
    - transitive dative in-obj sem=event
    - intransitive either-auxiliary da-obj! sem=event likelihood=0.3
  ostacolare: transitive sem=event
  osteggiare: transitive sem=event
  perpetuare: transitive sem=event
  posporre: transitive dative a-obj di-obj locative sem=event
  posticipare: transitive dative a-obj di-obj locative sem=event
  precludere: transitive dative di-inf-dative sem=event
  preludere: intransitive a-obj! sem=event
  prevenire: transitive sem=event
  procrastinare: transitive dative a-obj di-obj locative sem=event
  promuovere:
    - transitive a-obj sem=event
    - transitive object-predicative sem=event likelihood=0.3
  propiziare: transitive dative in-obj sem=event
  prorogare: transitive dative a-obj di-obj locative sem=event
  provocare: transitive dative sem=event
  reiterare: transitive sem=event
  riaffermare:
    - transitive che-clause object-predicative sem=event
    - pronominal predicative sem=event likelihood=0.3
  ricominciare:
    - transitive obj? da-obj a-inf-climbing sem=event
    - unaccusative da-obj a-inf-climbing sem=event
  riconfermare:
    - transitive che-clause object-predicative sem=event
    - pronominal predicative sem=event likelihood=0.3
  ricorrere:
    - unaccusative a-obj contro-obj sem=event
    - intransitive a-obj sem=event likelihood=0.1
  rimandare: transitive dative a-obj di-obj locative sem=event
  rinviare: transitive dative a-obj di-obj locative sem=event
  ripercuotere: pronominal su-obj! contro-obj sem=event
  riprendere:
    - transitive obj? dative a-inf says sem=event
    - unaccusative a-inf sem=event likelihood=0.3
    - pronominal da-obj sem=event likelihood=0.3
  ripresentare:
    - transitive dative sem=event
    - pronominal dative locative predicative sem=event
  riproporre:
    - transitive dative sem=event
    - pronominal dative locative predicative sem=event
  ritardare: transitive obj? di-obj a-inf sem=event Telic=Yes
  ritorcere:
    - pronominal su-obj contro-obj sem=event
    - transitive sem=event likelihood=0.3
  sabotare: transitive sem=event
  scatenare:
    - transitive dative in-obj sem=event
    - pronominal contro-obj sem=event
  scattare:
    - unaccusative dative locative sem=event Telic=Yes
    - transitive dative sem=event Telic=Yes
  scoccare:
    - unaccusative sem=event
    - transitive sem=event likelihood=0.3
  seguitare: intransitive either-auxiliary a-inf-climbing sem=event
  smettere: transitive obj? di-inf aspectual sem=event
  sospendere:
    - transitive da-obj sem=event
    - pronominal sem=event likelihood=0.3
  stentare: intransitive a-inf per-obj sem=event
  succedere:
    - unaccusative dative locative clausal-subject di-inf-dative sem=event
    - pronominal sem=event likelihood=0.3
  suscitare: transitive dative in-obj sem=event
  susseguire: pronominal locative a-obj sem=event
  sventare: transitive sem=event
  svolgere:
    - transitive sem=event
    - pronominal sem=event
  tardare:
    - intransitive a-inf sem=event
    - transitive sem=event likelihood=0.3
  terminare:
    - transitive obj? di-inf sem=event Telic=Yes
    - unaccusative con-obj in-obj sem=event Telic=Yes
  trascorrere:
    - transitive a-inf sem=event obj=time
    - unaccusative sem=event subj=time
