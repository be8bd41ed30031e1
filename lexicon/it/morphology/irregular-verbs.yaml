# The verbs whose endings are irregular too. Model-written.
paradigms:
  essere:
    parent: verb
    lemmas: essere
    strip: essere
    apocope: {ano: an, ono: on, sero: ser, bero: ber, anno: an}
    stems: {SHORT: esser, PART: stat, FUT: sar}
    forms:
      gerund: -essendo
      present: -sono -sei -è -siamo/~-siam -siete -sono
      imperfect: -ero -eri -era -eravamo -eravate -erano
      past: -fui -fosti -fu -fummo -foste -furono
      subjunctive: -sia -siamo -siate -siano
      imperfect-subjunctive: -fossi -fosse -fossimo -foste -fossero
      imperative: -sii -siamo -siate
  avere:
    parent: ere-strong
    parts: PERF WE FUT
    irregular: {avere: ebb abb avr}
    forms:
      present: ho hai ha =/~WE+iam = hanno
      subjunctive: WE+ia = = WE+iano
      imperative: WE+i = WE+iate
  riavere:
    parent: avere
    irregular: {riavere: riebb riabb riavr}
    forms: {present: riò riai rià = = rianno}
  sapere:
    parent: avere
    strip: sapere
    parts: ROOT PERF WE FUT PART SHORT
    irregular: {-sapere: sap sepp sapp sapr saput saper}
    forms:
      present-participle: ROOT+iente ROOT+ienti
      present: -so -sai -sa WE+iamo = -sanno
  potere:
    parent: ere
    lemmas: potere
    stems: {ONE: {t$: ss}, WE: {t$: ss}, FUT: r}
    forms:
      present: = puoi può = = =
      imperative: _ _ _
  dovere:
    parent: ere
    parts: ONE TWO WE FUT
    irregular: {dovere: dev/debb dev dobb dovr}
    forms:
      present-participle: _ _
      subjunctive: debba/~deva = = debbano/~devano
      imperative: _ _ _
  volere:
    parent: ere-strong
    strip: volere
    parts: ROOT ONE WE PERF PART FUT SHORT
    irregular: {-volere: vol vogli vogl voll volut vorr voler}
    forms:
      present: = -vuoi -vuole/-vuol = = =
      imperative: WE+i = WE+iate
  solere:
    parent: ere
    lemmas: solere
    stems: {ONE: {l$: gli}, WE: {l$: gl}, PART: it}
    forms:
      present: = suoli suole/suol = = =
      imperative: _ _ _

  andare:
    parent: are
    lemmas: andare riandare
    strip: andare
    stems: {SHORT: andar, PART: andat, FUT: andr}
    forms:
      gerund: -andando
      present-participle: -andante -andanti
      present: -vado/~-vo -vai -va -andiamo -andate -vanno
      imperfect: -andavo -andavi -andava -andavamo -andavate -andavano
      past: -andai -andasti -andò -andammo -andaste -andarono
      subjunctive: -vada -andiamo -andiate -vadano
      imperative: -va'/-vai/~-va -andiamo -andate
      imperfect-subjunctive: -andassi -andasse -andassimo -andaste -andassero
  stare:
    parent: are
    lemmas: stare
    stems: {FUT: ar}
    forms:
      present: -o -ai -a = = -anno
      past: -etti -esti -ette -emmo -este -ettero
      subjunctive: -ia = = -iano
      imperfect-subjunctive: -essi -esse -essimo -este -essero
      imperative: -a'/-ai/~-a = =
  ristare:  # a compound writes the stress
    parent: stare
    lemmas: ristare sottostare soprastare
    forms: {present: -ò = -à = = -anno}
  dare:
    parent: stare
    lemmas: dare
    forms:
      present: -o/~-ò = -à = = -anno
      past: -iedi/= = -iede/= = = -iedero/=
      imperative: -a'/-ai/~-à = =
  ridare:
    parent: dare
    lemmas: ridare
    forms: {present: -ò/-o = = = = =}
  fare:
    parent: ere-strong
    strip: fare
    parts: ROOT ONE WE PERF PART FUT SHORT
    irregular: {fare: fac facci facc fec fatt far far}
    forms:
      present: =/~-fo -fai -fa = -fate -fanno
      imperative: -fa'/-fai/~-fa = -fate
  rifare:
    parent: fare
    irregular:
      -efare: efac efacci efacc efec efatt efar efar
      -traffare: traffac traffacci traffacc traffec traffatt traffar traffar
      -praffare: praffac praffacci praffacc praffec praffatt praffar praffar
      malfare: malfac malfacci malfacc malfec malfatt malfar malfar
      confare: confac confacci confacc confec confatt confar confar
      rifare: rifac rifacci rifacc rifec rifatt rifar rifar
      strafare: strafac strafacci strafacc strafec strafatt strafar strafar
    forms: {present: ONE+o/~-fò = -fà/-fa = = -fanno}
  disfare:  # also regular in the present and future
    parent: fare
    irregular: {-sfare: sfac sfacci/sf sfacc/sf sfec sfatt sfar/sfer sfar}
    forms:
      present: ONE+o -fai/-fi -fa/-fà = = -fanno/-fano
      subjunctive: -faccia/-fi = = -facciano/-fino
      imperative: -fa/-fai/-fa' = =
  ridire:
    parent: ere-strong
    strip: dire
    endings: ddire isdire maledire benedire
    lemmas: ridire indire interdire predire
    stems: {ROOT: dic, ONE: dic, TWO: dic, WE: dic, PERF: diss, PART: dett, FUT: dir, SHORT: dir}
    forms:
      present: = = = = -dite =
      imperative: = = -dite
  dire:
    parent: ridire
    lemmas: dire
    forms: {imperative: -di'/~-dì = =}
