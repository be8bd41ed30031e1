# How Italian is written. Model-written.
orthography:
  common: >
    il lo la i gli le un una uno di del della dei delle degli al alla ai alle da dal dalla nel nella nei sul sulla con
    per tra e ed è che non si ci mi ne ma o se come più anche sono ha hanno ho era essere stato questo questa suo sua
    a in l d dell all cui chi molto quando perché no
  abbreviations: >
    sig. sigg. sig.ra sig.na dott. dott.ssa dr. prof. prof.ssa proff. ing. avv. arch. geom. rag. on. sen. mons. gen.
    cav. comm. egr. gent. spett. preg. rev. ten. magg. cap. capp. art. artt. n. nn. nr. num. p. pp. pag. pagg.
    par. vol. voll. fig. figg. tab. tav. cfr. cf. v. vd. vs. es. ca. tel. sez. sec. secc. lett. ed. op. trad.
    rif. reg. cod. civ. pen. proc. cost. d.l. d.lgs. d.m. d.p.r. dlgs. l. co. s. ss. st. mr. mrs. jr. fr. prov. loc.
    min. max. tot. pres. dir. amm. doc. gg. genn. febbr. sett. ott. nov. dic. p.es. c.d. n.b. p.s.
  final_abbreviations: ecc. etc. a.C. d.C. s.p.a. s.r.l. cit. ibid. segg. sgg. inc. ltd.
  elided: o a e i
  accents:
    a': à
    e': è é
    i': ì
    o': ò
    u': ù
    è: é
    é: è
    á: à
    í: ì
    ó: ò
    ú: ù
    ita: ità
    che: ché
    piu: più
    puo: può
    gia: già
    cosi: così
    cioe: cioè
  variants:
    glie: gli
    ѐ: è                  # the Cyrillic letter, which keyboards without È offer in its place
    pò: po'
    ad: a
    ed: e
    od: o
    sig.: signore
    sigg.: signori
    sig.ra: signora
    sig.na: signorina
    dott.: dottore
    dr.: dottore
    dott.ssa: dottoressa
    prof.: professore
    prof.ssa: professoressa
    ing.: ingegnere
    avv.: avvocato
    arch.: architetto
    on.: onorevole
    sen.: senatore
    mons.: monsignore
    gen.: generale
    art.: articolo
    artt.: articoli
    n.: numero
    nn.: numeri
    nr.: numero
    pag.: pagina
    pagg.: pagine
    pp.: pagine
    par.: paragrafo
    vol.: volume
    fig.: figura
    tab.: tabella
    cap.: capitolo
    sez.: sezione
    sec.: secolo
    tel.: telefono
    es.: esempio
    ecc.: eccetera
    etc.: eccetera
    ecc: eccetera
    etc: eccetera
    ca.: circa

  # A category after a slash keeps the article from being read as a pronoun, and the other way round.
  fused:
    al: a il/det
    allo: a lo/det
    alla: a la/det
    all': a l'/det
    ai: a i/det
    agli: a gli/det
    alle: a le/det
    dal: da il/det
    dallo: da lo/det
    dalla: da la/det
    dall': da l'/det
    dai: da i/det
    dagli: da gli/det
    dalle: da le/det
    del: di il/det
    dello: di lo/det
    della: di la/det
    dell': di l'/det
    dei: di i/det
    degli: di gli/det
    delle: di le/det
    nel: in il/det
    nello: in lo/det
    nella: in la/det
    nell': in l'/det
    nei: in i/det
    negli: in gli/det
    nelle: in le/det
    sul: su il/det
    sullo: su lo/det
    sulla: su la/det
    sull': su l'/det
    sui: su i/det
    sugli: su gli/det
    sulle: su le/det
    col: con il/det
    coi: con i/det
    glielo: gli/clitic lo/clitic
    gliela: gli/clitic la/clitic
    glieli: gli/clitic li/clitic
    gliele: gli/clitic le/clitic
    gliene: gli/clitic ne/clitic
    gliel': gli/clitic l'/clitic
  enclitics:
    mi: mi/clitic
    ti: ti/clitic
    si: si/clitic
    ci: ci/clitic
    vi: vi/clitic
    lo: lo/clitic
    la: la/clitic
    li: li/clitic
    le: le/clitic
    gli: gli/clitic
    ne: ne/clitic
    melo: me/clitic lo/clitic
    mela: me/clitic la/clitic
    meli: me/clitic li/clitic
    mele: me/clitic le/clitic
    mene: me/clitic ne/clitic
    telo: te/clitic lo/clitic
    tela: te/clitic la/clitic
    teli: te/clitic li/clitic
    tele: te/clitic le/clitic
    tene: te/clitic ne/clitic
    selo: se/clitic lo/clitic
    sela: se/clitic la/clitic
    seli: se/clitic li/clitic
    sele: se/clitic le/clitic
    sene: se/clitic ne/clitic
    celo: ce/clitic lo/clitic
    cela: ce/clitic la/clitic
    celi: ce/clitic li/clitic
    cele: ce/clitic le/clitic
    cene: ce/clitic ne/clitic
    velo: ve/clitic lo/clitic
    vela: ve/clitic la/clitic
    veli: ve/clitic li/clitic
    vele: ve/clitic le/clitic
    vene: ve/clitic ne/clitic
    glielo: gli/clitic lo/clitic
    gliela: gli/clitic la/clitic
    glieli: gli/clitic li/clitic
    gliele: gli/clitic le/clitic
    gliene: gli/clitic ne/clitic
    mici: mi/clitic ci/clitic
    tici: ti/clitic ci/clitic
    vici: vi/clitic ci/clitic
    misi: mi/clitic si/clitic
    tisi: ti/clitic si/clitic
    cisi: ci/clitic si/clitic
    visi: vi/clitic si/clitic
    glisi: gli/clitic si/clitic
    lesi: le/clitic si/clitic
    glici: gli/clitic ci/clitic
  hosts:
    infinitive: {categories: v aux, features: VerbForm=Inf, pattern: r$}
    gerund: {categories: v aux, features: VerbForm=Ger}
    imperative: {categories: v aux, features: Mood=Imp, pattern: "..[aeio]$", likelihood: 0.3}
    short-imperative:  # dammi, but dagli
      categories: v aux
      features: Mood=Imp
      pattern: ^(ri)?(da|di|fa|sta|va)$
      doubles: mtcvln
      restores: "'"
    participle: {categories: v aux, features: VerbForm=Part Tense=Past, likelihood: 0.02}
    reflexive-participle: {categories: v aux, features: VerbForm=Part Tense=Past, enclitics: si, likelihood: 0.2}
    impersonal:  # vendesi, trattasi
      categories: v
      features: Mood=Ind Tense=Pres Person=3
      enclitics: si
      likelihood: 0.1
    ecco: {pattern: "^(ri)?ecco$"}
