# Prepositions, conjunctions, the negation and interjections.
classes:
  # The simple prepositions also mark infinitives.
  infinitive-marker:
    is: complementizer
    upos: ADP
    modifies: {mark: {features: VerbForm=Inf}}
  infinitive-preposition:
    is: subordinator
    upos: ADP ADV SCONJ
    modifies: {mark: {features: VerbForm=Inf}}
  conjunction:
    is: subordinator
    upos: SCONJ ADV
    modifies: {mark: {features: VerbForm!=Inf}}
  subjunctive-conjunction:
    is: conjunction
    example: Maria esce benché piova.
    modifies: {mark: {features: VerbForm!=Inf Mood=Sub}}
  second-coordinator:
    is: coordinator
    example: Maria vede sia Gianni che Paolo.
    modifies: {cc: {cat: conjunct, features: VerbForm!=Fin}}
  adverbial-preposition: preposition upos=ADP|ADV

words:
  di:
    - {is: preposition, forms: {di: "", d': "", de: "", de': ""}, modifies: {case: {gives: Governed=Di}}}
    - {is: case-marker, forms: {di: "", d': "", de: "", de': ""}}
    - {is: infinitive-marker, forms: {di: "", d': ""}}
  a:
    - {is: preposition, modifies: {case: {gives: Governed=A}}}
    - case-marker
    - infinitive-marker
    - infinitive-preposition likelihood=0.2 predicate=a
    - letter likelihood=0.1
  da:
    - {is: preposition, modifies: {case: {gives: Governed=Da}}}
    - case-marker
    - infinitive-preposition
  in: [preposition, case-marker]
  su: [preposition, case-marker]
  con: [preposition, case-marker]
  per:
    - {is: preposition, modifies: {case: {gives: Governed=Per}}}
    - case-marker
    - infinitive-preposition
  contro: [adverbial-preposition, case-marker]
  tra: [preposition, case-marker]
  fra: [preposition mark=tra, case-marker mark=tra]
  senza: [preposition, infinitive-preposition]
  dopo: [adverbial-preposition, subordinator upos=ADP|SCONJ|ADV]
  come: [preposition upos=ADP|SCONJ|ADV, subordinator upos=SCONJ|ADP|ADV]
  nonostante: [preposition upos=ADP|SCONJ, conjunction]
  malgrado: [preposition, conjunction]
  salvo: [preposition likelihood=0.5, subordinator likelihood=0.1]
  durante: preposition
  verso: preposition
  secondo: preposition
  attraverso: preposition
  presso: preposition
  mediante: preposition
  tramite: preposition
  entro: preposition
  lungo: preposition
  tranne: preposition
  eccetto: preposition
  pro: preposition
  via: adverbial-preposition likelihood=0.1
  circa: adverbial-preposition likelihood=0.1
  sotto: adverbial-preposition
  sopra: adverbial-preposition
  dentro: adverbial-preposition
  dietro: adverbial-preposition
  oltre: adverbial-preposition
  fuori: adverbial-preposition
  fino: adverb focusing
  fin: adverb focusing
  sino: adverb focusing
  fa: {is: adverb likelihood=0.2, modifies: {advmod: {alternatives: {phrase: {likelihood: 1, before: 0}}}}}

  fino a: [preposition mark=fino, infinitive-preposition]
  sino a: preposition mark=fino
  fino in: preposition mark=fino
  fin da: preposition
  sin da: preposition
  grazie a: preposition
  rispetto a: preposition
  riguardo a: preposition
  davanti a: preposition mark=davanti
  dinanzi a: preposition
  innanzi a: preposition
  insieme a: preposition
  assieme a: preposition
  insieme con: preposition
  oltre a: [preposition, infinitive-preposition]
  intorno a: preposition mark=intorno
  attorno a: preposition mark=intorno
  vicino a: preposition mark=vicino
  accanto a: preposition mark=accanto
  dietro a: preposition mark=dietro
  dentro a: preposition mark=dentro
  incontro a: preposition
  addosso a: preposition
  quanto a: preposition
  in quanto a: preposition
  relativamente a: preposition
  fuori da: preposition mark=fuori
  fuori di: preposition mark=fuori
  lontano da: preposition
  prima di: [preposition, infinitive-preposition]
  invece di: [preposition, infinitive-preposition]
  dopo di: preposition
  senza di: preposition
  su di: preposition mark=su
  tra di: preposition mark=tra
  fra di: preposition mark=tra
  contro di: preposition mark=contro
  verso di: preposition mark=verso
  sopra di: preposition mark=sopra
  sotto di: preposition mark=sotto
  dentro di: preposition mark=dentro
  dietro di: preposition mark=dietro
  a il di là di: preposition
  a il di fuori di: preposition
  a il di sopra di: preposition
  a il di sotto di: preposition
  pur di: infinitive-preposition
  anziché: [subordinator, preposition]

  che:
    - is: complementizer
      forms: {che: "", ch': ""}
      modifies: {mark: {features: VerbForm=Fin}, cleft: {cat: s, before: 1, relation: mark}}
    - is: preposition upos=ADP|SCONJ Governed=Che likelihood=0.05      # più largo che lungo
      modifies: {case: {gives: Governed=Che}}
    - second-coordinator upos=CCONJ|SCONJ likelihood=0.1     # sia ... che
  se: [conjunction, complementizer]
  perché: conjunction
  quando: conjunction
  mentre: conjunction
  poiché: conjunction
  siccome: conjunction
  sebbene: subjunctive-conjunction
  benché: subjunctive-conjunction
  affinché: subjunctive-conjunction
  qualora: subjunctive-conjunction
  finché: conjunction
  purché: subjunctive-conjunction
  giacché: conjunction
  allorché: conjunction
  laddove: conjunction
  ove: conjunction
  seppure: conjunction
  seppur: conjunction
  appena: conjunction
  cosicché: conjunction
  sicché: conjunction
  allorquando: conjunction
  dacché: conjunction
  quantunque: subjunctive-conjunction
  ancorché: subjunctive-conjunction
  pur: conjunction
  pur se: conjunction
  anche se: conjunction
  come se: subjunctive-conjunction
  prima che: subjunctive-conjunction
  dopo che: conjunction
  senza che: subjunctive-conjunction
  dato che: conjunction
  visto che: conjunction
  da il momento che: conjunction
  a meno che: conjunction
  in quanto: conjunction
  per quanto: conjunction
  di quanto: conjunction
  non appena: conjunction
  una volta che: conjunction
  ogni volta che: conjunction
  da quando: conjunction
  fino a quando: conjunction
  fino a che: conjunction
  salvo che: conjunction
  tanto che: conjunction
  così che: conjunction
  in modo che: conjunction
  a condizione che: subjunctive-conjunction
  a patto che: subjunctive-conjunction
  man mano che: conjunction
  sempre che: conjunction
  sempreché: subjunctive-conjunction
  nonostante che: subjunctive-conjunction
  a che:
    - {is: complementizer, modifies: {mark: {features: VerbForm=Fin Mood=Sub}}}     # bada a che tutto vada bene
    - infinitive-preposition                                                        # nulla a che vedere

  e: coordinator
  ma: disjunctive                     # non solo Anna ma anche Luca è partito
  bensì: disjunctive
  nonché: coordinator
  eppure: coordinator upos=CCONJ|ADV
  o: [disjunctive, preconjunct likelihood=0.1]
  né: [disjunctive, preconjunct]
  sia: [second-coordinator likelihood=0.3, preconjunct likelihood=0.3]
  e/o: disjunctive
  "&": coordinator upos=CCONJ|SYM
  oppure: disjunctive
  ovvero: disjunctive
  ossia: disjunctive
  cioè: disjunctive
  quindi: disjunctive likelihood=0.2
  però: disjunctive likelihood=0.2
  dunque: disjunctive likelihood=0.2
  anzi: disjunctive likelihood=0.2
  tuttavia: disjunctive likelihood=0.2
  perciò: disjunctive likelihood=0.2
  pertanto: disjunctive likelihood=0.2
  così come: disjunctive
  piuttosto che: disjunctive
  oltre che: disjunctive
  vale a dire: disjunctive

  non: negation
  più di: adverb degree
  meno di: adverb degree
  sì: [interjection, adverb]
  no: [interjection, adverb]
  ah: interjection
  oh: interjection
  eh: interjection
  beh: interjection
  mah: interjection
  boh: interjection
  ehi: interjection
  ahimè: interjection
  ebbene: interjection
  ciao: interjection
  grazie: interjection
  prego: interjection
  buongiorno: interjection
  buonasera: interjection
  addio: interjection
  ok: interjection
  evviva: interjection
