# Italian verbs of perceiving, and of giving off light, sound or smell. Model-written.
words:
  abbagliare: transitive obj? dative di-obj sem=perception
  abbaiare: intransitive dative contro-obj sem=perception subj=animate
  accecare: transitive obj? dative di-obj sem=perception
  adocchiare: transitive bare-inf-object locative sem=perception
  ammirare: transitive per-obj sem=perception subj=agent
  annusare: transitive obj? dative sem=perception subj=animate
  apparire: unaccusative dative locative copular clausal-subject sem=perception
  ascoltare: transitive obj? che-clause bare-inf-object sem=perception subj=agent
  assistere:
    - intransitive a-obj sem=perception subj=agent
    - transitive in-obj sem=act
  assordare: transitive obj? dative di-obj sem=perception
  avvistare: transitive bare-inf-object locative sem=perception
  balenare: intransitive either-auxiliary dative locative sem=perception
  barrire: intransitive dative contro-obj sem=perception subj=animate
  belare: intransitive dative contro-obj sem=perception subj=animate
  brillare:
    - intransitive either-auxiliary dative di-obj locative sem=perception
  captare: transitive locative sem=perception
  cigolare: intransitive dative locative sem=perception
  cinguettare: intransitive dative contro-obj sem=perception subj=animate
  crepitare: intransitive dative locative sem=perception
  echeggiare: intransitive either-auxiliary dative locative di-obj sem=perception
  emanare:
    - transitive sem=perception
    - unaccusative da-obj! sem=perception likelihood=0.1
  emettere:
    - transitive sem=perception
    - unaccusative da-obj! sem=perception likelihood=0.1
  esalare:
    - transitive sem=perception
    - unaccusative da-obj! sem=perception likelihood=0.1
  fiutare: transitive obj? dative sem=perception subj=animate
  frusciare: intransitive dative locative sem=perception
  gorgogliare: intransitive dative locative sem=perception
  gracchiare: intransitive dative contro-obj sem=perception subj=animate
  gracidare: intransitive dative contro-obj sem=perception subj=animate
  grugnire: intransitive dative contro-obj sem=perception subj=animate
  guaire: intransitive dative contro-obj sem=perception subj=animate
  guardare:
    - transitive obj? dative locative question bare-inf-object a-obj che-clause sem=perception subj=agent
    - pronominal da-obj! sem=perception likelihood=0.3
    - pronominal obj sem=perception likelihood=0.1 subj=agent
  illuminare: transitive obj? dative di-obj sem=perception
  intercettare: transitive locative sem=perception
  intravedere: transitive bare-inf-object object-predicative locative sem=perception
  intravvedere: transitive bare-inf-object object-predicative locative sem=perception
  irradiare:
    - transitive sem=perception
    - unaccusative da-obj! sem=perception likelihood=0.1
  lampeggiare: intransitive either-auxiliary dative locative sem=perception
  latrare: intransitive dative contro-obj sem=perception subj=animate
  luccicare: intransitive either-auxiliary dative di-obj locative sem=perception
  miagolare: intransitive dative contro-obj sem=perception subj=animate
  muggire: intransitive dative contro-obj sem=perception subj=animate
  nitrire: intransitive dative contro-obj sem=perception subj=animate
  notare: transitive che-clause question says bare-inf-object sem=perception subj=agent
  occhieggiare: transitive obj? locative question sem=perception subj=animate
  odorare:
    - intransitive di-obj sem=perception
    - transitive sem=perception
  olezzare: intransitive dative di-obj sem=perception
  origliare: transitive obj? locative question sem=perception subj=animate
  osservare: transitive obj? che-clause question says bare-inf-object sem=perception subj=agent
  percepire: transitive che-clause object-predicative sem=perception
  pigolare: intransitive dative contro-obj sem=perception subj=animate
  profumare:
    - intransitive di-obj sem=perception
    - transitive sem=perception
  puzzare: intransitive dative di-obj sem=perception
  ragliare: intransitive dative contro-obj sem=perception subj=animate
  ravvisare: transitive locative sem=perception
  reperire: transitive locative sem=perception
  riascoltare: transitive locative sem=perception
  riecheggiare: intransitive either-auxiliary dative locative di-obj sem=perception
  rifulgere: intransitive either-auxiliary dative di-obj locative sem=perception
  rimbombare: intransitive either-auxiliary dative locative di-obj sem=perception
  rimirare: transitive locative question sem=perception subj=animate
  rintracciare: transitive locative sem=perception
  risaltare: intransitive locative per-obj sem=perception
  rischiarare: transitive obj? dative di-obj sem=perception
  risentire:
    - intransitive di-obj! sem=state
    - transitive sem=perception
    - pronominal per-obj di-obj sem=emotion likelihood=0.3
  rispecchiare:
    - transitive sem=perception
    - pronominal in-obj su-obj sem=perception likelihood=0.3
  risplendere: intransitive either-auxiliary dative di-obj locative sem=perception
  risuonare: intransitive either-auxiliary dative locative di-obj sem=perception
  ritrovare:
    - transitive locative object-predicative sem=perception
    - pronominal locative predicative a-inf con-obj sem=perception
    - pronominal obj sem=perception likelihood=0.3
  rivedere: transitive bare-inf-object object-predicative locative sem=perception
  riverberare:
    - transitive sem=perception
    - pronominal in-obj su-obj sem=perception likelihood=0.3
  rombare: intransitive dative locative sem=perception
  ronzare: intransitive dative locative sem=perception
  ruggire: intransitive dative contro-obj sem=perception subj=animate
  sbirciare: transitive obj? locative question sem=perception subj=animate
  scintillare: intransitive either-auxiliary dative di-obj locative sem=perception
  scorgere: transitive bare-inf-object object-predicative locative sem=perception
  scovare: transitive locative sem=perception
  scricchiolare: intransitive dative locative sem=perception
  scrosciare: intransitive dative locative sem=perception
  scrutare: transitive obj? locative question sem=perception subj=animate
  sentire:
    - transitive obj? che-clause question bare-inf-object object-predicative di-inf di-obj sem=perception subj=animate
    - pronominal copular di-inf sem=emotion
  sfavillare: intransitive either-auxiliary dative di-obj locative sem=perception
  sferragliare: intransitive dative locative sem=perception
  smascherare: transitive locative sem=perception
  sorvegliare: transitive obj? su-obj che-clause sem=perception
  spiare: transitive obj? locative question sem=perception subj=animate
  spiccare:
    - intransitive locative per-obj sem=perception
    - transitive sem=act likelihood=0.3
  splendere: intransitive either-auxiliary di-obj sem=perception
    subj=natural-object|phenomenon|artifact|body-part|substance|place
  sprigionare:
    - transitive sem=perception
    - unaccusative da-obj! sem=perception likelihood=0.1
  squadrare: transitive locative question sem=perception subj=animate
  squillare: intransitive either-auxiliary dative sem=perception
  squittire: intransitive dative contro-obj sem=perception subj=animate
  stagliare: pronominal locative sem=perception
  stanare: transitive locative sem=perception
  starnazzare: intransitive dative contro-obj sem=perception subj=animate
  strepitare: intransitive dative locative sem=perception
  stridere: intransitive dative locative sem=perception
  suonare:
    - transitive obj? dative sem=perception obj=inanimate
    - intransitive either-auxiliary dative predicative sem=perception
  ticchettare: intransitive dative locative sem=perception
  tintinnare: intransitive dative locative sem=perception
  udire: transitive obj? che-clause bare-inf-object sem=perception subj=animate
  ululare: intransitive dative contro-obj sem=perception subj=animate
  vedere:
    - transitive obj? che-clause question bare-inf-object object-predicative dative di-inf sem=perception subj=agent
    - pronominal con-obj! sem=perception likelihood=0.3
    - pronominal obj sem=perception likelihood=0.1 subj=agent
  vegliare: transitive obj? su-obj che-clause sem=perception
  vibrare: intransitive dative locative sem=perception
  vigilare: transitive obj? su-obj che-clause a-obj sem=perception
  visionare: transitive locative sem=perception
  visualizzare: transitive locative sem=perception
